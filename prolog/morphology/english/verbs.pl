:- module(english_verbs, [verb_form/3, finite_verb/5]).

/** <module> The forms of verbs */

:- use_module(exceptions, [verb_exception/5]).
:- use_module(letters).
:- use_module(spelling).

%!  verb_form(+Base, +Form, -Word) is det.
%
%   Form is `base`, `third_singular`, `past`, `past_participle` or
%   `present_participle`. Of several words the first inflects ("picked up"), of
%   hyphenated ones the last ("co-wrote"). Modals belong to finite_verb/5: here
%   the past of "can" is "canned".

verb_form(Base, base, Word) :-
    !,
    Word = Base.
verb_form(Base, Form, Word) :-
    (   plain_word(Base)
    ->  (   run_together(Base, Phrasal)
        ->  verb_form(Phrasal, Form, Result)
        ;   word_form(Form, Base, Result)
        )
    ;   first_word(Base, Verb, Rest)
    ->  verb_form(Verb, Form, Inflected),
        atom_concat(Inflected, Rest, Result)
    ;   atomic_list_concat(Parts, -, Base),
        hyphenated_form(Parts, Form, InflectedParts),
        atomic_list_concat(InflectedParts, -, Result)
    ),
    Word = Result.

%   Nouns that stand for a verb and its particle, which part again to inflect: "backed up".

run_together(backup, 'back up').
run_together(checkout, 'check out').
run_together(cleanup, 'clean up').
run_together(login, 'log in').
run_together(logoff, 'log off').
run_together(logon, 'log on').
run_together(logout, 'log out').
run_together(lookup, 'look up').
run_together(rollback, 'roll back').
run_together(rollout, 'roll out').
run_together(setup, 'set up').
run_together(shutdown, 'shut down').
run_together(signup, 'sign up').
run_together(timeout, 'time out').

first_word(Text, First, Rest) :-
    sub_atom(Text, Length, 1, _, ' '),
    !,
    sub_atom(Text, 0, Length, _, First),
    sub_atom(Text, Length, _, 0, Rest).

hyphenated_form([Part|Parts], Form, [Inflected|Rest]) :-
    (   ( Parts == [] ; Parts = [Particle], particle_after(Part, Particle) )
    ->  suffix(Form, Suffix),
        inflect_as_written(word_form(Form), Suffix, Part, Inflected),
        Rest = Parts
    ;   Inflected = Part,
        hyphenated_form(Parts, Form, Rest)
    ).

%   "logged-in", but "re-upped".

particle_after(Verb, Particle) :-
    memberchk(Particle, [in, out, on, off, up, down]),
    \+ verb_prefix(_, Verb).

suffix(third_singular, s).
suffix(past, ed).
suffix(past_participle, ed).
suffix(present_participle, ing).

word_form(Form, Base, Word) :-
    (   listed_form(Form, Base, Listed)
    ->  Word = Listed
    ;   sub_atom(Base, 0, 2, _, Start),
        verb_prefix(Start, Prefix),
        atom_concat(Prefix, Stem, Base),
        stem_form(Form, Stem, Inflected)
    ->  atom_concat(Prefix, Inflected, Word)
    ;   strong_compound(Base, Front, Stem)
    ->  word_form(Form, Stem, Inflected),
        atom_concat(Front, Inflected, Word)
    ;   regular_form(Form, Base, Word)
    ).

%   Another word and a strong verb, run together: "joyride", "spoonfeed". These verbs seldom end a
%   word by accident.

strong_compound(Base, Front, Stem) :-
    sub_atom(Base, _, 3, 0, Key),
    strong_stem(Key, Stem),
    atom_concat(Front, Stem, Base),
    sub_atom(Front, 2, 1, _, _),
    \+ ends_with(Base, [oride, dride, eride, tride, aride, thread]),
    ( only_after(Stem, Fronts) -> memberchk(Front, Fronts) ; true ),
    !.

only_after(cast, [narrow, simul, tele]).
only_after(see, [sight]).
only_after(sit, [baby, cat, dog, house, pet]).

%   strong_stem(?LastThreeLetters, ?Verb)

strong_stem(ake, make).
strong_stem(ake, shake).
strong_stem(ast, cast).
strong_stem(eak, break).
strong_stem(eak, speak).
strong_stem(ead, read).
strong_stem(eed, breed).
strong_stem(eed, feed).
strong_stem(eep, keep).
strong_stem(eep, sleep).
strong_stem(eep, sweep).
strong_stem(ell, sell).
strong_stem(eze, freeze).
strong_stem(ght, fight).
strong_stem(ide, ride).
strong_stem(ild, build).
strong_stem(ind, bind).
strong_stem(ind, find).
strong_stem(ink, think).
strong_stem(ite, write).
strong_stem(ive, drive).
strong_stem(low, blow).
strong_stem(oot, shoot).
strong_stem(raw, draw).
strong_stem(row, grow).
strong_stem(row, throw).
strong_stem(run, run).
strong_stem(see, see).
strong_stem(sit, sit).

listed_form(third_singular, Base, Word) :- verb_exception(Base, Word, _, _, _).
listed_form(past, Base, Word) :- verb_exception(Base, _, Word, _, _).
listed_form(past_participle, Base, Word) :- verb_exception(Base, _, _, Word, _).
listed_form(present_participle, Base, Word) :- verb_exception(Base, _, _, _, Word).

%   After a prefix, a stem inflects as it does alone: "rewrote", "unzipped".
%   The endings left out are seldom stems: "revel", "reckon", "render".

stem_form(Form, Stem, Word) :-
    (   listed_form(Form, Stem, Word)
    ->  \+ memberchk(Stem, [be, ok])
    ;   closed_syllable(Stem),
        \+ ends_with(Stem, [el, en, er, on, or]),
        regular_form(Form, Stem, Word)
    ).

regular_form(third_singular, Base, Word) :-
    !,
    (   sub_atom(Base, _, 1, 0, o),
        sub_atom(Base, _, 1, 1, Before),
        consonant(Before)
    ->  atom_concat(Base, es, Word)
    ;   add_s(Base, Word)
    ).
regular_form(Form, Base, Word) :-
    suffix(Form, Suffix),
    add_suffix(Base, Suffix, Word).

%   verb_prefix(?FirstTwoLetters, ?Prefix)

verb_prefix(au, auto).
verb_prefix(ba, back).
verb_prefix(be, be).
verb_prefix(co, co).
verb_prefix(co, counter).
verb_prefix(cr, cross).
verb_prefix(de, de).
verb_prefix(di, dis).
verb_prefix(do, down).
verb_prefix(fo, for).
verb_prefix(fo, fore).
verb_prefix(ha, hand).
verb_prefix(in, in).
verb_prefix(in, inter).
verb_prefix(mi, mis).
verb_prefix(of, off).
verb_prefix(ou, out).
verb_prefix(ov, over).
verb_prefix(pr, pre).
verb_prefix(re, re).
verb_prefix(su, sub).
verb_prefix(un, un).
verb_prefix(un, under).
verb_prefix(up, up).
verb_prefix(wi, with).

%!  finite_verb(+Base, +Tense, +Person, +Number, -Word) is det.
%
%   Tense is `present` or `past`; Person is `first`, `second` or `third`;
%   Number is `singular` or `plural`. Base may be a modal.

finite_verb(Base, Tense, Person, Number, Word) :-
    (   auxiliary(Base, Tense, Person, Number, Auxiliary)
    ->  Word = Auxiliary
    ;   first_word(Base, Verb, Rest)
    ->  finite_verb(Verb, Tense, Person, Number, Inflected),
        atom_concat(Inflected, Rest, Word)
    ;   Tense == past
    ->  verb_form(Base, past, Word)
    ;   Person == third, Number == singular
    ->  verb_form(Base, third_singular, Word)
    ;   Word = Base
    ).

auxiliary(be, present, first, singular, am).
auxiliary(be, present, third, singular, is).
auxiliary(be, present, _, _, are).
auxiliary(be, past, first, singular, was).
auxiliary(be, past, third, singular, was).
auxiliary(be, past, _, _, were).
auxiliary(Modal, present, _, _, Modal) :- modal_past(Modal, _).
auxiliary(Modal, past, _, _, Past) :- modal_past(Modal, Past).

modal_past(can, could).
modal_past(could, could).
modal_past(may, might).
modal_past(might, might).
modal_past(must, must).
modal_past(ought, ought).
modal_past(shall, should).
modal_past(should, should).
modal_past(will, would).
modal_past(would, would).
