:- module(english_forms, [looks_governed/2, plain_participle/1, bare_noun/2]).
:- use_module(redraft(morphology/english)).
:- use_module(redraft('../grammars/common/input/trees')).

/** <module> Where English forms look alike, so that a reader could take one for another */

%!  looks_governed(+Clause:list, +Verb-Tense) is semidet.
%
%   Verb, in this Tense, could be governed by an auxiliary of the Clause before it: "will leave and
%   like tea", "has moved and worked here".

looks_governed(Pairs, Verb-Tense) :-
    Verb \== be,
    ( Tense == past -> verb_form(Verb, past, Form) ; Form = Verb ),
    (   ( has(modal, Pairs) ; get(tense, Pairs, future) ; has(emphatic, Pairs) ),
        Form == Verb
    ;   (   has(perfect, Pairs)
        ;   \+ surface_subject(Pairs, active, _)
        ;   has(modal, Pairs), get(tense, Pairs, past)
        ),
        verb_form(Verb, past_participle, Form)
    ),
    !.

%!  plain_participle(+Verb) is semidet.
%
%   Its participle cannot be taken for a past tense: "stolen", but not "raced".

plain_participle(Verb) :-
    verb_form(Verb, past, Past),
    verb_form(Verb, past_participle, Participle),
    Past \== Participle.

%!  bare_noun(+Noun:list, -Kind) is det.
%
%   Kind is `many` for a plural or a mass noun, which "a" cannot precede, and otherwise `one`.

bare_noun(Pairs, Kind) :-
    (   (   get(number, Pairs, plural)
        ;   get(noun, Pairs, text(Noun)),
            ( mass_noun(Noun) ; plural_noun(Noun) ; regular_plural(Noun) )
        )
    ->  Kind = many
    ;   Kind = one
    ).
