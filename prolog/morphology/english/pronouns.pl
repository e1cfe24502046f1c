:- module(english_pronouns, [personal_pronoun/3, demonstrative_pronoun/3, wh_pronoun/5]).

/** <module> Pronouns, from their features

personal_pronoun(first-plural, objective, us). A Case is `subjective`, `objective`, `possessive` or
`reflexive`.
*/

%!  personal_pronoun(+Who, +Case, -Word:atom) is det.
%
%   Who is Person-Number, or in the third person singular the gender.

personal_pronoun(Who, Case, Word) :-
    once(( personal(Who, Forms),
           arg(Index, cases(subjective, objective, possessive, reflexive), Case)
         )),
    arg(Index, Forms, Word).

personal(first-singular, forms('I', me, mine, myself)).
personal(first-plural, forms(we, us, ours, ourselves)).
personal(second-singular, forms(you, you, yours, yourself)).
personal(second-plural, forms(you, you, yours, yourselves)).
personal(third-plural, forms(they, them, theirs, themselves)).
personal(masculine, forms(he, him, his, himself)).
personal(feminine, forms(she, her, hers, herself)).
personal(neuter, forms(it, it, its, itself)).

%!  demonstrative_pronoun(+Distance, +Number, -Word:atom) is det.

demonstrative_pronoun(Distance, Number, Word) :-
    memberchk(Distance-Number-Word,
              [near-singular-this, near-plural-these, far-singular-that, far-plural-those]).

%!  wh_pronoun(+Type, +Restrictive, +Animate, +Case, -Word:atom) is det.
%
%   Type is `question` or `relative`. Restrictive and Animate hold if they are `yes`.

wh_pronoun(Type, Restrictive, Animate, Case, Word) :-
    (   Restrictive == yes, Type == question -> Word = which
    ;   Restrictive == yes, Animate \== yes -> Word = that
    ;   Case == possessive -> Word = whose
    ;   Animate \== yes -> ( Type == question -> Word = what ; Word = which )
    ;   Case == objective -> Word = whom
    ;   Word = who
    ).
