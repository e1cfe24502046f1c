:- module(english_omission, [may_drop_that/3, may_drop_relative_pronoun/3]).
:- use_module('words/verbs').

/** <module> Licences to leave out "that"

The features of the clause's subject go in. One that has no value is `[]`.
*/

%!  may_drop_that(+Verb, +SubjectCategory, +SubjectWord) is semidet.
%
%   Verb is known to do without it, and the subject cannot be taken for Verb's object.
%
%   Yes: I think it works.
%   No:  I resent it works.
%   No:  We found the door closed.

may_drop_that(Verb, Category, Word) :-
    bridge_verb(Verb),
    (   sensing_verb(Verb)
    ->  Category == pronoun,
        memberchk(Word, ['I', he, she, we, they])
    ;   memberchk(Category, [pronoun, np, mention, text, expletive, expanded, coordination])
    ).

%!  may_drop_relative_pronoun(+SubjectCategory, +Determiner, +Number) is semidet.
%
%   The subject does not run together with the noun before it.
%
%   Yes: We sell the food the dogs eat.
%   No:  We sell the food dogs eat.

may_drop_relative_pronoun(Category, Determiner, Number) :-
    (   Category == np
    ->  ( Determiner \== [] -> true ; Number == singular )
    ;   memberchk(Category, [pronoun, mention, text])
    ).
