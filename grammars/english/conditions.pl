:- module(english_conditions,
          [ finite_form/1, takes_that/3, light/1, recipient_form/5, benefactive/1,
            past_by_perfect/2, may_be_pronoun/1, may_open/5, serial_comma/3
          ]).
:- use_module(lexicon).

/** <module> Conditions that the rules test with control(...)

A rule and its else-branch test the same condition, so those with several parts are named here. A
feature that has no value is `[]`.
*/

%!  finite_form(+Form) is semidet.

finite_form(Form) :-
    memberchk(Form, [finite, subjunctive, imperative]).

%!  takes_that(+Role, +Form, +Elided) is semidet.

takes_that(Role, Form, []) :-
    memberchk(Role, [subject, object, complement]),
    memberchk(Form, [finite, subjunctive]).

%!  light(+Form) is semidet.
%
%   A phrase of this Form is a pronoun.

light(pronoun).
light(reflexive).

%!  recipient_form(+Verb, +ObjectCat, +ObjectForm, +RecipientGap, +Form) is semidet.
%
%   The recipient is `bare`, takes a `prep`, or may do `either`.

recipient_form(Verb, Object, ObjectForm, Gap, Form) :-
    (   \+ takes_two_objects(Verb)
    ->  Found = prep
    ;   \+ dative(Verb, _)
    ->  Found = bare
    ;   memberchk(Object, [[], clause])
    ->  ( addresses(Verb) -> Found = bare ; Found = prep )
    ;   ( ObjectForm == pronoun ; Gap \== [] ; Object == hole )
    ->  Found = prep
    ;   Found = either
    ),
    Form = Found.

addresses(Verb) :-
    memberchk(Verb, [tell, show, teach, promise, pay, email, 'e-mail', text, feed, serve, owe]).

%!  benefactive(+Verb) is semidet.

benefactive(Verb) :-
    recipient_prep(Verb, for).

%!  past_by_perfect(+Modal, +Tense) is semidet.

past_by_perfect(Modal, past) :-
    memberchk(Modal, [must, should, ought]).

%!  may_be_pronoun(+Cat) is semidet.

may_be_pronoun(pronoun).
may_be_pronoun(expletive).
may_be_pronoun(mention).

%!  may_open(+Role, +Fixed, +Inner, +Question, +Form) is semidet.
%
%   A modifier may come first in the clause, and would belong to it alone.

may_open([], [], [], [], Form) :-
    memberchk(Form, [finite, imperative]).

%!  serial_comma(+Style, +Middle, +Earlier) is semidet.
%
%   The style asks for it, and the list has three members or more.

serial_comma(true, Middle, Earlier) :-
    Middle-Earlier \== []-[].
