:- module(dcg_unknown_words,
          [ unknown_words_text/3
          ]).
:- use_module(library(apply), [include/3]).
:- use_module(library(lists), [list_to_set/2, member/2]).
:- use_module('../../core/errors').
:- use_module('../read/grammar', [predicate_clauses/3]).
:- use_module('../read/tokens', [sentence_words/3, vocabulary/2]).
:- use_module('../run/programs', [grammar_part/3]).
:- use_module(word_messages, []).

/** <module> The words of a sentence that a grammar does not have

A sentence with no parse goes in, and a remark comes out, such as
`the word "chses" is not in the grammar; did you mean "chases"?`
*/

%!  unknown_words_text(+Module, +Sentence:string, -Text:string) is det.
%
%   Text is empty if the grammar has every word, or reads characters.

unknown_words_text(Module, Sentence, Text) :-
    grammar_part(Module, grammar, Grammar),
    (   Grammar.tokens == words,
        known_words(Grammar, Known),
        sentence_words(entries(Known), Sentence, Words),
        include(is_unknown(Known), Words, Found),
        list_to_set(Found, Unknown),
        Unknown \== []
    ->  error_text(error(redraft(no_text, dcg_unknown_words(Unknown, Known)), _), _, Text)
    ;   Text = ""
    ).

known_words(Grammar, Known) :-
    findall(Term, ( predicate_clauses(Grammar, _, Clauses), member(clause(Term, _, _), Clauses) ),
            Terms),
    vocabulary(Terms, Vocabulary),
    findall(Word,
            ( member(First-Entries, Vocabulary),
              member(Rest-_, Entries),
              member(Word, [First|Rest])
            ),
            Words),
    sort(Words, Known).

entries(Known, Word, Entries) :-
    ( memberchk(Word, Known) -> Entries = [Word] ; Entries = [] ).

% A number, or a stem and an ending, may be read by a rule that does not spell it out.
is_unknown(Known, Word) :-
    \+ memberchk(Word, Known),
    \+ catch(atom_number(Word, _), error(_, _), fail),
    \+ ( atom_length(Word, Length),
         Length < 40,
         atom_concat(Stem, Ending, Word),
         memberchk(Ending, Known),
         memberchk(Stem, Known),
         atom_length(Ending, Short),
         Short =< 3
       ).
