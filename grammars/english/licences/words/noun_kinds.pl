:- module(english_noun_kinds, [noun_kinds/2, listed_noun/2, kind_is_a/2]).
:- use_module(noun_kinds/abstractions, []).
:- use_module(noun_kinds/contents, []).
:- use_module(noun_kinds/entries, [listed_noun/2]).
:- use_module(noun_kinds/events, []).
:- use_module(noun_kinds/groups, []).
:- use_module(noun_kinds/objects, []).
:- use_module(noun_kinds/persons, []).
:- use_module(noun_kinds/places, []).
:- use_module(noun_kinds/stuffs, []).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- autoload('noun_kinds/shapes', [ending_kinds/2, nickname_head/2, noun_prefix/1]).
:- autoload(redraft(morphology/english/compounds), [compound_head/4]).
:- autoload(redraft(morphology/english/singulars), [noun_singular/2]).

/** <module> What kinds of thing an English noun may stand for

A noun in lower case goes in, singular or plural, and a kind comes out for each of its common
senses: noun_kinds(banks, [group, building, land]). The nouns are listed in noun_kinds/.
*/

%!  noun_kinds(+Noun, -Kinds:list) is semidet.
%
%   The usual sense comes first. Each kind is as listed, so test a wider one with kind_is_a/2.
%   Fails for an unknown noun, unless its ending or the last part of its compound settles it.

noun_kinds(Noun, Kinds) :-
    (   listed_as_written(Noun, Found)
    ->  Kinds = Found
    ;   noun_singular(Noun, Singular),
        singular_kinds(Singular, Found)
    ->  Kinds = Found
    ).

singular_kinds(Noun, Kinds) :-
    (   listed_as_written(Noun, Kinds)
    ->  true
    ;   compound_head(Noun, Before, Head, After), After \== ''             % head of sales
    ->  atom_concat(Before, Head, Front),
        noun_kinds(Front, Kinds)
    ;   sub_atom(Noun, _, 1, Length, ' ')
    ->  sub_atom(Noun, _, Length, 0, Rest),
        noun_kinds(Rest, Kinds)
    ;   sub_atom(Noun, _, 1, Length, -)
    ->  sub_atom(Noun, _, Length, 0, Rest),
        noun_kinds(Rest, Kinds),
        \+ nickname_head(Rest, Kinds)
    ;   closed_compound(Noun, Kinds)
    ->  true
    ;   ending_kinds(Noun, Kinds)
    ).

% "Sous chef" is listed as "sous-chef", "cry-baby" as "crybaby", and a word with an accent without.
listed_as_written(Noun, Kinds) :-
    (   listed_noun(Noun, Kinds)
    ;   split_string(Noun, " -", "", [First, Second|Others]),
        member(Joint, [-, '']),
        atomic_list_concat([First, Second|Others], Joint, Joined),
        listed_noun(Joined, Kinds)
    ;   atom_codes(Noun, Codes),
        maplist(without_accent, Codes, Letters),
        atom_codes(Plain, Letters),
        listed_noun(Plain, Kinds)
    ),
    !.

% The string has a letter for each code from 0xE0 to 0xFC, in Latin-1's order.
without_accent(Code, Letter) :-
    (   between(0xE0, 0xFC, Code)
    ->  Index is Code - 0xDF,
        string_code(Index, "aaaaaaaceeeeiiiidnooooo/ouuuu", Letter)
    ;   Letter = Code
    ).

% Both parts must be known, or a "martinet" would be a net.
closed_compound(Noun, Kinds) :-
    between(2, 12, Length),
    sub_atom(Noun, 0, Length, Left, Front),
    Left >= 3,
    sub_atom(Noun, Length, _, 0, Head),
    listed_noun(Head, Kinds),
    (   noun_prefix(Front)
    ->  Left >= 4
    ;   Length >= 3, Length + Left >= 7,
        listed_noun(Front, _),
        % A "safecracker" is no cracker.
        ( Kinds == [person] -> true ; \+ sub_atom(Head, _, _, 0, er) )
    ),
    \+ nickname_head(Head, Kinds).

%!  kind_is_a(?Kind, ?Wider) is nondet.
%
%   Every kind is itself, and each narrow one is one of six wide ones. A noun that fits no narrow
%   kind has a wide one: "change" is an `event`.

kind_is_a(Kind, Wider) :-
    kinds(Wide, Narrow),
    (   Kind = Wide, Wider = Wide
    ;   ( atom(Kind) -> memberchk(Kind, Narrow) ; member(Kind, Narrow) ),
        ( Wider = Kind ; Wider = Wide )
    ).

kinds(being, [person, group, animal]).
kinds(object, [ body, plant, food, drink, liquid, substance, medicine, clothing, furniture,
                container, tool, machine, vehicle, weapon, part, goods, item ]).
kinds(place, [building, room, route, land, waters, region, venue]).
kinds(content, [document, message, artwork, software, data]).
kinds(event, [meeting, contest, task, journey, incident, weather, ailment, sound, meal]).
kinds(abstract, [money, measure, time, plan, idea, field, role, right, feeling, quality, energy]).
