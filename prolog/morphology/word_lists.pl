:- module(morphology_word_lists, [word_list/2]).

/** <module> Lists of words, compiled to indexed facts */

%!  word_list(+Name, +Words) is det.
%
%   A directive that defines the fact Name(Word) for each of the Words, a
%   string of words separated by white space. This loads several times faster
%   than the same facts written as clauses.

word_list(Name, Words) :-
    split_string(Words, " \n", " \n", Strings),
    facts(Strings, Name, Facts),
    compile_aux_clauses(Facts).

facts([], _, []).
facts([String|Strings], Name, [Fact|Facts]) :-
    atom_string(Word, String),
    Fact =.. [Name, Word],
    facts(Strings, Name, Facts).
