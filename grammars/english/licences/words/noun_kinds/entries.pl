:- module(english_noun_entries, [nouns/2, listed_noun/2]).

/** <module> The entries of the noun lexicon, kept as indexed facts

Each file of this folder lists nouns under the kinds of all their common senses, the usual one
first. A noun stands in one list only, and a hyphen stands for a space too.

    :- nouns([animal, food], "chicken duck").
*/

%!  listed_noun(?Noun, ?Kinds:list) is nondet.

:- dynamic listed_noun/2.

%!  nouns(+Kinds:list, +Nouns:string) is det.
%
%   A directive that lists each of the Nouns. To assert them takes half as long as to compile them.

nouns(Kinds, Nouns) :-
    split_string(Nouns, " \n", " \n", Strings),
    list_each(Strings, Kinds).

list_each([], _).
list_each([String|Strings], Kinds) :-
    atom_string(Noun, String),
    assertz(listed_noun(Noun, Kinds)),
    list_each(Strings, Kinds).
