:- module(english_phrase_kinds, [phrase_kind/2, phrase_kinds/2, known_kinds/2]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases'), [sense/2]).
:- use_module(redraft('../grammars/common/licences/referents'), [lower_words/2]).
:- use_module('words/noun_kinds').
:- autoload('words/proper_names', [name_kinds/2]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2]).

/** <module> What kinds of thing a reader might take a noun phrase for

A checked phrase goes in, and kinds of words/noun_kinds.pl come out: "a cup of tea" is a
`container` or a `drink`, and "Ann" is a `person`.
*/

%!  phrase_kind(+Phrase, ?Kind) is nondet.

phrase_kind(Phrase, Kind) :-
    phrase_kinds(Phrase, Kinds),
    ( atom(Kind) -> memberchk(Kind, Kinds) ; member(Kind, Kinds) ).

%!  phrase_kinds(+Phrase, -Kinds:list) is det.
%
%   The usual kind comes first. An unknown phrase has every kind that it could be.

phrase_kinds(Phrase, Kinds) :-
    (   known_kinds(Phrase, Known)
    ->  Kinds = Known
    ;   findall(Kind, ( kind_is_a(Kind, Kind), \+ ruled_out(Phrase, Kind) ), Kinds)
    ).

% A name is given to someone, to a place or to a product.
ruled_out(Phrase, Kind) :-
    once(described(Phrase, First)),
    (   First = node(name, _)
    ;   First = text(Text), \+ sub_atom(Text, _, _, _, ' '), \+ downcase_atom(Text, Text)
    ),
    \+ kind_is_a(Kind, being),
    \+ kind_is_a(Kind, place),
    \+ memberchk(Kind, [artwork, software, goods, machine, vehicle, medicine]).

%!  known_kinds(+Phrase, -Kinds:list) is semidet.
%
%   Fails unless the kinds of every wording, and of every member of a list, are known.

known_kinds(Phrase, Kinds) :-
    findall(Wording, described(Phrase, Wording), Wordings),
    all_kinds(Wordings, wording_kinds, All),
    list_to_set(All, Kinds).

% An entity's short form, such as a surname, says less than its full description.
described(Phrase, Described) :-
    wording(Phrase, Wording),
    once(sense(Wording, Described)).

all_kinds([], _, []).
all_kinds([Phrase|Phrases], Find, All) :-
    once(call(Find, Phrase, Kinds)),
    append(Kinds, Others, All),
    all_kinds(Phrases, Find, Others).

wording_kinds(text(Text), Kinds) :-
    text_kinds(Text, Kinds).
wording_kinds(node(Type, Pairs), Kinds) :-
    (   coordination(node(Type, Pairs), _, Members)
    ->  all_kinds(Members, known_kinds, Kinds)
    ;   get(gender, Pairs, Gender), Gender \== neuter
    ->  (   node_kinds(Type, Pairs, [animal|_])
        ->  Kinds = [animal]
        ;   Kinds = [person]
        )
    ;   node_kinds(Type, Pairs, Kinds)
    ).

node_kinds(noun, Pairs, Kinds) :-
    get(noun, Pairs, Head),
    head_kinds(Head, Own),
    (   get(modifiers, Pairs, [node(prep, Prep)|_]), get(prep, Prep, of), get(object, Prep, Whole),
        measures_out(Own)
    ->  phrase_kinds(Whole, Inner),
        append(Own, Inner, Kinds)
    ;   Kinds = Own
    ).
node_kinds(name, Pairs, Kinds) :-
    get(name, Pairs, Name),
    lower_words(Name, Words),
    name_kinds(Words, Kinds).
node_kinds(pronoun, Pairs, Kinds) :-
    \+ has(possessive, Pairs),
    get(pronoun, Pairs, Pronoun),
    downcase_atom(Pronoun, Lower),
    pronoun_kinds(Lower, Kinds).
node_kinds(Type, Pairs, Kinds) :-
    memberchk(Type, [amount, percent, fraction]),
    ( get(of, Pairs, Whole) -> known_kinds(Whole, Kinds) ; Kinds = [measure] ).
node_kinds(money, _, [money]).
node_kinds(date, _, [time]).
node_kinds(time, _, [time]).
node_kinds(duration, _, [time]).
node_kinds(quote, _, [message]).
node_kinds(clause, _, [idea]).

head_kinds(text(Text), Kinds) :-
    downcase_atom(Text, Noun),
    noun_kinds(Noun, Kinds).
head_kinds(node(Type, Pairs), Kinds) :-
    coordination(node(Type, Pairs), _, Heads),
    all_kinds(Heads, head_kinds, Kinds).

% "A cup of tea" and "a number of users" are also what follows "of".
measures_out(Kinds) :-
    member(Kind, [container, measure, part]),
    memberchk(Kind, Kinds),
    !.

pronoun_kinds(Pronoun, [person]) :-
    memberchk(Pronoun, [ i, me, you, he, him, she, her, who, whom, someone, somebody, anyone,
                         anybody, everyone, everybody, nobody, 'no one' ]).
pronoun_kinds(Pronoun, [person, group]) :-
    memberchk(Pronoun, [we, us]).

% A string is a name if its last word has a capital. Its head stands before any preposition.
text_kinds(Text, Kinds) :-
    lower_words(Text, Words),
    (   Words = [Only], pronoun_kinds(Only, Found)
    ->  Kinds = Found
    ;   append(Before, After, Words), Before = [_|_],
        ( After = [Link, _|_] -> linking_word(Link) ; After == [] )
    ->  append(_, [Head], Before),
        (   sub_atom(Text, _, _, _, Head), \+ sub_atom(Head, 0, 1, _, #), \+ atom_number(Head, _)
        ->  atomic_list_concat(Before, ' ', Noun),
            noun_kinds(Noun, Kinds),
            \+ ( After = [of|_], measures_out(Kinds) ),
            \+ memberchk(and, Words)
        ;   name_kinds(Words, Kinds)
        )
    ).

linking_word(Word) :-
    memberchk(Word, [ about, at, by, for, from, in, near, of, on, that, to, under, which, who, with,
                      without ]).
