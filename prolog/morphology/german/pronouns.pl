:- module(german_pronouns,
          [ personal_pronoun/5,
            reflexive_pronoun/4,
            relative_pronoun/3,
            interrogative_pronoun/3,
            indefinite_pronoun/3
          ]).
:- use_module(determiners, [ending/4]).
:- use_module(library(lists), [member/2]).

/** <module> Pronouns

Features go in and a word comes out, or the other way round: personal_pronoun(third, singular,
masculine, dative, ihm).
*/

%!  personal_pronoun(?Person, ?Number, ?Gender, ?Case, ?Form) is nondet.

personal_pronoun(Person, Number, Gender, Case, Form) :-
    personal(Person, Number, Gender, Forms),
    in_case(Case, Forms, Form).

personal(first, singular, _, cases(ich, mich, mir, meiner)).
personal(first, plural, _, cases(wir, uns, uns, unser)).
personal(second, singular, _, cases(du, dich, dir, deiner)).
personal(second, plural, _, cases(ihr, euch, euch, euer)).
personal(third, singular, masculine, cases(er, ihn, ihm, seiner)).
personal(third, singular, feminine, cases(sie, sie, ihr, ihrer)).
personal(third, singular, neuter, cases(es, es, ihm, seiner)).
personal(third, plural, _, cases(sie, sie, ihnen, ihrer)).
personal(polite, _, _, cases('Sie', 'Sie', 'Ihnen', 'Ihrer')).

in_case(nominative, cases(Form, _, _, _), Form).
in_case(accusative, cases(_, Form, _, _), Form).
in_case(dative, cases(_, _, Form, _), Form).
in_case(genitive, cases(_, _, _, Form), Form).

%!  reflexive_pronoun(?Person, ?Number, ?Case, ?Form) is nondet.
%
%   Case is accusative or dative.

reflexive_pronoun(Person, Number, Case, Form) :-
    member(Case, [accusative, dative]),
    (   member(Person, [third, polite]),
        Form = sich
    ;   member(Person, [first, second]),
        personal_pronoun(Person, Number, _, Case, Form)
    ).

%!  relative_pronoun(?Agreement, ?Case, ?Form) is nondet.

relative_pronoun(Agreement, Case, Form) :-
    member(Agreement, [masculine, feminine, neuter, plural]),
    in_case(Case, _, _),
    ending(relative, Agreement, Case, Form).

%!  interrogative_pronoun(?Base, ?Case, ?Form) is nondet.

interrogative_pronoun(wer, Case, Form) :-
    in_case(Case, cases(wer, wen, wem, wessen), Form).
interrogative_pronoun(was, Case, Form) :-
    in_case(Case, cases(was, was, was, wessen), Form).

%!  indefinite_pronoun(?Base, ?Case, ?Form) is nondet.

indefinite_pronoun(Base, Case, Form) :-
    indefinite(Base, Forms),
    in_case(Case, Forms, Form).

indefinite(man, cases(man, einen, einem, eines)).
indefinite(jemand, cases(jemand, jemanden, jemandem, jemandes)).
indefinite(niemand, cases(niemand, niemanden, niemandem, niemandes)).
indefinite(etwas, cases(etwas, etwas, etwas, etwas)).
indefinite(nichts, cases(nichts, nichts, nichts, nichts)).
indefinite(alles, cases(alles, alles, allem, alles)).
