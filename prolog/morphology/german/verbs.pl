:- module(german_verbs,
          [ finite_verb/7,
            joined_verb/4,
            imperative/5,
            verb_form/4,
            modal_verb/1
          ]).
:- encoding(utf8).
:- use_module('../../core/errors').
:- use_module(letters).
:- use_module(memo).
:- use_module('../word_lists').
:- use_module('verbs/prefixes').
:- use_module('verbs/strong').
:- use_module(library(apply), [maplist/3]).

/** <module> The forms of verbs

An infinitive and its features go in, and a form comes out: "ankommen" gives `kam` and `an`, or
`angekommen`. A bar forces a split, as in "um|fahren", and words may precede: "Rad fahren".

Given may hold separable(Particle), separable(true), separable(false), conjugation(weak),
conjugation(strong), and present(Word), past(Word) and participle(Word). The finite forms are those
of the third person singular, with or without the particle.
*/

%!  finite_verb(+Verb, +Given, +Tense, +Person, +Number, -Finite, -Particle) is det.
%
%   Tense is present, past, subjunctive1 or subjunctive2. Particle is '' if there is none.

finite_verb(Infinitive, Given, Tense, Person, Number, Finite, Particle) :-
    conjugation(Infinitive, Given, verb(Front, Tenses, _, _, _)),
    memberchk(Tense-Forms, Tenses),
    once(cell(Person, Number, Cell)),
    arg(Cell, Forms, Finite),
    apart(Front, Particle).

cell(first, singular, 1).
cell(second, singular, 2).
cell(third, singular, 3).
cell(first, plural, 4).
cell(second, plural, 5).
cell(third, plural, 6).
cell(polite, _, 6).

% stellt wieder her
apart(Front, Particle) :-
    (   atom_concat(wieder, Second, Front),
        particle(Second)
    ->  atom_concat('wieder ', Second, Particle)
    ;   ends_in(Front, [' ', ''], Particle)
    ).

%!  joined_verb(+Verb, +Given, +Finite, -Word) is det.
%
%   Word is Finite with its particle, as at the end of a clause.

joined_verb(Infinitive, Given, Finite, Word) :-
    conjugation(Infinitive, Given, verb(Front, _, _, _, _)),
    atom_concat(Front, Finite, Word).

%!  imperative(+Verb, +Given, +Address, -Finite, -Particle) is det.
%
%   Address is du, ihr, 'Sie' or wir.

imperative(Infinitive, Given, Address, Finite, Particle) :-
    (   Address == du
    ->  conjugation(Infinitive, Given, verb(Front, _, Finite, _, _)),
        apart(Front, Particle)
    ;   Address == ihr
    ->  finite_verb(Infinitive, Given, present, second, plural, Finite, Particle)
    ;   finite_verb(Infinitive, Given, subjunctive1, third, plural, Finite, Particle)
    ).

%!  verb_form(+Verb, +Given, +Form, -Word) is det.
%
%   Form is infinitive, zu_infinitive, past_participle or present_participle.

verb_form(Infinitive, Given, Form, Word) :-
    conjugation(Infinitive, Given, verb(Front, _, _, Verb, Participle)),
    non_finite(Form, Front, Verb, Participle, End),
    atom_concat(Front, End, Word).

non_finite(infinitive, _, Verb, _, Verb).
non_finite(past_participle, _, _, Participle, Participle).
non_finite(present_participle, _, Verb, _, Word) :-
    (   ends_in(Verb, [sein, tun])
    ->  atom_concat(Start, n, Verb),
        atom_concat(Start, end, Word)
    ;   atom_concat(Verb, d, Word)
    ).
non_finite(zu_infinitive, Front, Verb, _, Word) :-
    (   ( Front == '' ; ends_in(Front, [' ']) )
    ->  atom_concat('zu ', Verb, Word)
    ;   atom_concat(zu, Verb, Word)
    ).

%!  modal_verb(?Verb) is nondet.

:- word_list(modal_verb, "dürfen können mögen möchten müssen sollen wollen").

conjugation(Infinitive, Given, Conjugation) :-
    remembered(conjugated(Infinitive, Given), Found),
    Conjugation = Found.

conjugated(Infinitive, Given, verb(Front, Tenses, Imperative, Verb, Participle)) :-
    separated(Infinitive, Given, Front, Verb),
    (   ends_in(Verb, [n])
    ->  true
    ;   raise(input, 'expected an infinitive such as "kommen", not "~w"'-[Infinitive])
    ),
    principal_parts(Front, Verb, Given, parts(Third, Past, Subjunctive, Participle)),
    verb_stem(Verb, Stem),
    present(Verb, Stem, Third, Present),
    first_subjunctive(Verb, Stem, Reported),
    past(Past, Pasts),
    second_subjunctive(Subjunctive, Unreal),
    Tenses = [present-Present, past-Pasts, subjunctive1-Reported, subjunctive2-Unreal],
    singular_imperative(Verb, Stem, Third, Imperative).

principal_parts(Front, Verb, Given, parts(Third, Past, Subjunctive, Participle)) :-
    atom_concat(Front, Verb, Whole),
    (   (   memberchk(conjugation(Class), Given)
        ->  Class == strong
        ;   \+ stays_weak(Whole),
            \+ stays_weak(Verb)
        ),
        strong_parts(Verb, Usual)
    ->  true
    ;   weak_parts(Verb, Usual)
    ),
    Usual = parts(Third0, Past0, Subjunctive0, Participle0),
    stated(present, Given, Front, Third0, Third),
    stated(past, Given, Front, Past0, Past),
    stated(participle, Given, Front, Participle0, Participle),
    (   Past == Past0
    ->  Subjunctive = Subjunctive0
    ;   ends_in(Past, [te])
    ->  Subjunctive = Past
    ;   ( umlauted(Past, Changed) -> true ; Changed = Past ),
        atom_concat(Changed, e, Subjunctive)
    ).

stated(Name, Given, Front, Usual, Form) :-
    Option =.. [Name, Words],
    (   memberchk(Option, Given)
    ->  (   atom_concat(Front, Rest, Words)
        ->  atomic_list_concat([Form|_], ' ', Rest)
        ;   atomic_list_concat([Form|_], ' ', Words)
        )
    ;   Form = Usual
    ).

strong_parts(Verb, Parts) :-
    (   strong_verb(Verb, Third, Past, Subjunctive, Participle)
    ->  Parts = parts(Third, Past, Subjunctive, Participle)
    ;   unstressed_prefix(Verb, Prefix, Root),
        strong_parts(Root, parts(Third, Past, Subjunctive, Marked))
    ->  (   atom_concat(ge, Bare, Marked), \+ sub_atom(Root, 0, _, _, ge)
        ->  true
        ;   memberchk(Root, [geben, gehen, gelten])
        ->  atom_concat(ge, Bare, Marked)
        ;   Bare = Marked
        ),
        maplist(atom_concat(Prefix), [Third, Past, Subjunctive, Bare], Forms),
        Parts =.. [parts|Forms]
    ;   replaced(Verb, ss, ß, Respelled),
        strong_verb(Respelled, Third, Past, Subjunctive, Participle)
    ->  maplist(swiss_spelling, [Third, Past, Subjunctive, Participle], Forms),
        Parts =.. [parts|Forms]
    ).

weak_parts(Verb, parts(Third, Past, Past, Participle)) :-
    verb_stem(Verb, Stem0),
    ( Verb == knien -> Stem = knie ; Stem = Stem0 ),
    suffixed(Stem, t, Third),
    atom_concat(Third, e, Past),
    (   (   ends_in(Verb, [ieren]), \+ memberchk(Verb, [schmieren, zieren, stieren])
        ;   unstressed_prefix(Verb, _, _)
        ;   unstressed_start(Verb)
        )
    ->  Participle = Third
    ;   atom_concat(ge, Third, Participle)
    ).

:- word_list(unstressed_start, "
    empören frohlocken interviewen kasteien krakeelen kredenzen liebkosen malochen miauen offenbaren
    posaunen prophezeien recyceln rumoren schmarotzen stibitzen trompeten").

suffixed(Stem, Ending, Form) :-
    (   needs_e(Stem)
    ->  atomic_list_concat([Stem, e, Ending], Form)
    ;   atom_concat(Stem, Ending, Form)
    ).

% arbeitet, öffnet, rechnet; but lernt, wohnt, stimmt
needs_e(Stem) :-
    ends_in(Stem, [d, t, chn, fn, gn, dn, tm, dm, kn, bn, pn, mn]).

present(Verb, Stem, Third, Forms) :-
    (   irregular_present(Verb, Forms)
    ->  true
    ;   unstressed_prefix(Verb, Prefix, Root),
        irregular_present(Root, RootForms)
    ->  RootForms =.. [forms|Words],
        maplist(atom_concat(Prefix), Words, Prefixed),
        Forms =.. [forms|Prefixed]
    ;   with_e(Verb, Stem, First),
        second_singular(Stem, Third, Second),
        ( Verb == knien -> Plural = Third ; suffixed(Stem, t, Plural) ),
        Forms = forms(First, Second, Third, Verb, Plural, Verb)
    ).

% ich sammle
with_e(Verb, Stem, Form) :-
    (   ends_in(Verb, [eln], Start)
    ->  atom_concat(Start, le, Form)
    ;   atom_concat(Stem, e, Form)
    ).

second_singular(Stem, Third, Form) :-
    (   ends_in(Stem, [s, ß, x, z, rst]), \+ ends_in(Third, [et])
    ->  Form = Third
    ;   ends_in(Stem, [t]), \+ ends_in(Third, [et])
    ->  atom_concat(Third, st, Form)
    ;   ends_in(Third, [t, ''], Start),
        atom_concat(Start, st, Form)
    ).

first_subjunctive(sein, _, forms(sei, seist, sei, seien, seiet, seien)) :-
    !.
first_subjunctive(Verb, Stem, forms(Singular, Second, Singular, Plural, Yours, Plural)) :-
    atom_concat(Stem, e, Singular),
    atom_concat(Stem, est, Second),
    atom_concat(Stem, et, Yours),
    ( ends_in(Verb, [eln, ern]) -> Plural = Verb ; atom_concat(Stem, en, Plural) ).

past(Past, Forms) :-
    (   ends_in(Past, [e])
    ->  Endings = [st, n, t]
    ;   ends_in(Past, [d, t])
    ->  Endings = [est, en, et]
    ;   ends_in(Past, [s, ß, z])
    ->  Endings = [est, en, t]
    ;   Endings = [st, en, t]
    ),
    with_endings(Past, Endings, Forms).

second_subjunctive(Singular, Forms) :-
    with_endings(Singular, [st, n, t], Forms).

with_endings(Singular, Endings, forms(Singular, Second, Singular, Plural, Yours, Plural)) :-
    maplist(atom_concat(Singular), Endings, [Second, Plural, Yours]).

singular_imperative(Verb, Stem, Third, Form) :-
    (   memberchk(Verb-Form, [sein-sei, werden-werde, wissen-wisse])
    ->  true
    ;   raised(Stem, Third)
    ->  ( ends_in(Stem, [t]) -> Form = Third ; ends_in(Third, [t, ''], Form) )
    ;   ( needs_e(Stem) ; ends_in(Verb, [eln, ern, igen]), \+ ends_in(Verb, [eigen]) )
    ->  with_e(Verb, Stem, Form)
    ;   Form = Stem
    ).

% The present turns "e" into "i", as in "gibt". An umlaut, as in "fährt", does not carry over.
raised(Stem, Third) :-
    atom_chars(Stem, Old),
    atom_chars(Third, New),
    first_difference(Old, New, i).

first_difference([Old|Olds], [New|News], Letter) :-
    (   Old == New
    ->  first_difference(Olds, News, Letter)
    ;   Letter = New
    ).
