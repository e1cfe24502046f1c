:- module(morphology_word_lists, [word_list/2]).

/** <module> Lists of words, compiled to indexed facts */

%!  word_list(+Name, +Words) is det.
%
%   A directive that defines the fact Name(Word) for each of the Words, a
%   string of words separated by white space. This loads several times faster
%   than the same facts written as clauses. If Name has arguments, Word follows
%   them: `colour(warm)` gives colour(warm, red).

word_list(Name, Words) :-
    split_string(Words, " \n", " \n", Strings),
    Name =.. Start,
    facts(Strings, Start, Facts),
    compile_aux_clauses(Facts).

facts([], _, []).
facts([String|Strings], Start, [Fact|Facts]) :-
    atom_string(Word, String),
    ending_in(Start, Word, Parts),
    Fact =.. Parts,
    facts(Strings, Start, Facts).

% append/3, which would load library(lists) for every lexicon.
ending_in([], Word, [Word]).
ending_in([Part|Start], Word, [Part|Parts]) :-
    ending_in(Start, Word, Parts).
