:- module(english_unfit_rivals, [wanted/4, unwanted/2]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/referents')).
:- use_module('words/participants').
:- autoload(phrase_kinds, [known_kinds/2]).
:- autoload('words/noun_kinds', [kind_is_a/2]).
:- autoload('words/people', [occasion_noun/1]).
:- use_module(library(lists), [member/2]).

/** <module> Rivals for "it" that the pronoun's own verb rules out

An entity and its statement go in, and the kinds of thing that could stand in its place come out.
In "Ann found a wallet in the park and handed it in", nobody thinks of the park.
*/

%!  wanted(+Tree, +Statement, +Context, -Kinds:list) is semidet.
%
%   Tree is the subject or the object of a verb that takes only these Kinds. It is of one of them
%   itself, so the verb is in none of its figurative senses.

wanted(Tree, node(clause, Pairs), Context, Kinds) :-
    get(verb, Pairs, text(Base)),
    once(( member(Role, [subject, object]), get(Role, Pairs, Tree) )),
    (   ( get(particle, Pairs, Word) ; Base == be, adjective(Pairs, Word) )
    ->  atom(Word),
        atomic_list_concat([Base, Word], '_', Verb)
    ;   Verb = Base
    ),
    findall(Kind, ( takes(Role, Listed, Verb), member(Kind, Listed) ), Kinds),
    Kinds \== [],
    description(Tree, Context, Described),
    known_kinds(Described, Own),
    Own \= [person|_],
    overlap(Own, Kinds).

adjective(Pairs, Word) :-
    get(complement, Pairs, Complement),
    ( Complement = text(Word) ; Complement = node(adjective, Own), get(adjective, Own, Word) ).

%!  unwanted(+Stated:pair, +Kinds:list) is semidet.
%
%   In no sense is the phrase of Stated, Position-Tree, of one of the Kinds.
%
%   Yes: Ann found a wallet in the park and handed it in.
%   Yes: We moved the meeting to Thursday. It will start at noon.
%   No:  Ann found a wallet in a bag and handed it in.
%   No:  The tower stands on a hill. Visitors climb it.

unwanted(Position-Tree, Kinds) :-
    (   Position == oblique, name_of(Tree, Name), \+ downcase_atom(Name, Name)
    ->  name_kinds(Name, Tree, Own)
    ;   known_kinds(Tree, Own)
    ),
    \+ overlap(Own, Kinds),
    % A map or a painting is a solid thing too.
    \+ ( overlap(Own, [artwork, document]), overlap([item], Kinds) ).

% After a preposition, a name that could be anything's is taken for a place's.
name_kinds(Name, Tree, Kinds) :-
    (   lower_words(Name, [Day]), occasion_noun(Day)
    ->  Kinds = []
    ;   known_kinds(Tree, Known)
    ->  ( memberchk(abstract, Known) -> Kinds = [region] ; Kinds = Known )
    ;   Kinds = [region, venue]
    ).

overlap(Kinds, Others) :-
    member(Kind, Kinds),
    member(Other, Others),
    ( kind_is_a(Kind, Other) ; kind_is_a(Other, Kind) ),
    !.
