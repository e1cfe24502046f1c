:- module(english_british, [regional_forms/4]).

/** <module> The inflected forms that are spelled otherwise outside America: "travelled", "got" */

:- use_module(library(lists), [append/3, member/2]).
:- use_module(letters).

%!  regional_forms(+Locale, +Category, +Word, -Forms:list(pair)) is det.
%
%   Forms holds Name-Form for a `verb` or an `adjective` whose forms are not all the American ones.
%   Canada doubles the "l" too, but keeps "gotten" and "learned".

regional_forms(Locale, Category, Word, Forms) :-
    (   Locale \== 'en-US',
        forms(Category, Locale, Word, Found)
    ->  Forms = Found
    ;   Forms = []
    ).

forms(adjective, _, cruel, [comparative-crueller, superlative-cruellest]).
forms(verb, Locale, Verb, [past-Past, past_participle-Participle, present_participle-Gerund]) :-
    atomic_list_concat([First|Rest], ' ', Verb),
    word_forms(Locale, First, Words),
    findall(Form, ( member(Word, Words), atomic_list_concat([Word|Rest], ' ', Form) ),
            [Past, Participle, Gerund]).

word_forms(Locale, Verb, [Past, Participle, Gerund]) :-
    (   doubles(Verb)
    ->  sub_atom(Verb, _, 1, 0, Last),
        atomic_list_concat([Verb, Last, ed], Past),
        Participle = Past,
        atomic_list_concat([Verb, Last, ing], Gerund)
    ;   Locale \== 'en-CA',
        listed(Stem, StemPast, StemGerund),
        member(Prefix, ['', re, 're-', mis, un]),
        atom_concat(Prefix, Stem, Verb)
    ->  atom_concat(Prefix, StemPast, Past),
        Participle = Past,
        atom_concat(Prefix, StemGerund, Gerund)
    ).

listed(age, aged, ageing).
listed(get, got, getting).
listed(learn, learnt, learning).
listed(smell, smelt, smelling).
listed(spell, spelt, spelling).
listed(spill, spilt, spilling).
listed(spoil, spoilt, spoiling).

%   A final "l" doubles after one vowel, stressed or not. "Dial" and "fuel" have two syllables.

doubles(Verb) :-
    (   ends_with(Verb, [worship, kidnap])
    ->  true
    ;   \+ ends_with(Verb, [parallel]),
        atom_chars(Verb, Chars),
        append(_, [Before, Vowel, l], Chars),
        vowel(Vowel),
        ( vowel(Before) -> ends_with(Verb, [ial, ual, uel]) ; true )
    ->  true
    ).
