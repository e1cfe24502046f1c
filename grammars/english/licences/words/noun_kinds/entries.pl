:- module(english_noun_entries, [nouns/2]).

/** <module> The entries of the noun lexicon, compiled to indexed facts

Each file of this folder lists nouns under the kinds of all their common senses, the usual one
first. A noun stands in one list only, and a hyphen stands for a space too.

    :- nouns([animal, food], "chicken duck").
*/

%!  nouns(+Kinds:list, +Nouns:string) is det.
%
%   A directive that defines entry(Noun, Kinds) for each of the Nouns.

nouns(Kinds, Nouns) :-
    split_string(Nouns, " \n", " \n", Strings),
    entries(Strings, Kinds, Entries),
    compile_aux_clauses(Entries).

entries([], _, []).
entries([String|Strings], Kinds, [entry(Noun, Kinds)|Entries]) :-
    atom_string(Noun, String),
    entries(Strings, Kinds, Entries).
