:- module(german_nouns,
          [ noun_gender/3,
            known_gender/3,
            noun_form/6,
            counted_form/4,
            plural_only/2,
            adjectival_noun/2,
            measure_noun/1,
            name_genitive/2,
            sense_gender/2,
            sense_form/7
          ]).
:- encoding(utf8).
:- use_module('../../core/errors').
:- use_module(determiners, [ending/4]).
:- use_module(letters).
:- use_module('nouns/common', [measure/1]).
:- use_module('nouns/dictionary', [has_dictionary/0]).
:- use_module('nouns/rules').
:- use_module('nouns/senses').
:- use_module(library(lists), [list_to_set/2, member/2]).

/** <module> The gender and the forms of nouns

A noun and its features go in, and a form comes out: "Kunde" in the dative singular is `Kunden`.

Given may hold gender(Gender), plural(Word), genitive(Word), declension(Class), where Class is
strong, weak, mixed or adjectival, and words(Pairs). Each pair is a noun and a list like Given,
which also serves the compounds that end in it. A grammar with a lexicon of its own gives the
gender and class(Class), as in nouns/rules.pl, and then nothing is looked up.
*/

%!  noun_gender(+Noun, +Given, -Gender) is det.
%!  known_gender(+Noun, +Given, -Gender) is semidet.
%
%   Gender is `plural` for a noun with no singular. Where it is not known for sure, the first raises
%   an error that says how to give it, and the second fails.

noun_gender(Noun, Given, Gender) :-
    genders(Noun, Given, Genders),
    (   Genders = [Only]
    ->  Gender = Only
    ;   unsure(Noun, Genders)
    ).

known_gender(Noun, Given, Gender) :-
    genders(Noun, Given, [Gender]).

genders(Noun, Given, Genders) :-
    noun_senses(Noun, Given, Senses),
    (   Senses = [noun([Gender|_], _, _, _, _)]
    ->  Genders = [Gender]
    ;   findall(Gender, ( member(Sense, Senses), sense_gender(Sense, Gender) ), All),
        list_to_set(All, Genders)
    ).

%!  sense_gender(+Sense, -Gender) is nondet.

sense_gender(noun([Gender|_], _, _, _, _), Gender).
sense_gender(adjectival(Genders), Gender) :-
    member(Gender, Genders).

unsure(Noun, Genders) :-
    (   Genders \== []
    ->  raise(input, several_genders(Noun, Genders))
    ;   has_dictionary
    ->  raise(input, unknown_gender(Noun, ''))
    ;   raise(input, unknown_gender(Noun, ', or install the dictionary, redraft[german]'))
    ).

%!  noun_form(+Noun, +Given, +Number, +Case, +Declension, -Form) is det.
%
%   Declension matters to adjectival nouns only. If the form depends on a gender that is not known,
%   this raises the error of noun_gender/3.

noun_form(Noun, Given, Number, Case, Declension, Form) :-
    noun_senses(Noun, Given, Senses),
    (   Senses = [Sense|_],
        known_gender(Noun, Given, Gender)
    ->  sense_form(Sense, Noun, Gender, Number, Case, Declension, Form)
    ;   findall(Word-Cited,
                ( possible_gender(Senses, Noun, Gender),
                  noun_form(Noun, [gender(Gender)|Given], Number, Case, Declension, Word),
                  noun_form(Noun, [gender(Gender)|Given], Number, nominative, Declension, Cited)
                ),
                Words),
        sort(Words, [Only-_])
    ->  Form = Only
    ;   noun_gender(Noun, Given, _)
    ).

possible_gender([], Noun, Gender) :-
    possible_genders(Noun, Genders),
    member(Gender, Genders).
possible_gender([First|Rest], _, Gender) :-
    member(Sense, [First|Rest]),
    sense_gender(Sense, Gender).

%!  sense_form(+Sense, +Noun, +Gender, +Number, +Case, +Declension, ?Form) is semidet.

sense_form(adjectival(_), Noun, Gender, Number, Case, Declension, Form) :-
    ends_in(Noun, [er, es, e, ''], Stem),
    ( Number == plural -> Agreement = plural ; Agreement = Gender ),
    ending(Declension, Agreement, Case, Ending),
    atom_concat(Stem, Ending, Form).
sense_form(noun(_, Plurals, Genitive, Dative, Accusative), Noun, Gender, Number, Case, _, Form) :-
    (   ( Number == plural ; Gender == plural )
    ->  (   Plurals = [Plural|_]
        ->  true
        ;   unlisted_plural(Noun, Gender, Plural)
        ),
        plural_in_case(Case, Plural, Form)
    ;   Case == genitive
    ->  Form = Genitive
    ;   memberchk(Case-Ending, [nominative-'', dative-Dative, accusative-Accusative]),
        atom_concat(Noun, Ending, Form)
    ).

% The dictionary gives "Datenverkehr" no plural, but one who asks for it gets that of "Verkehr".
unlisted_plural(Noun, Gender, Plural) :-
    (   sub_atom(Noun, Before, Length, 0, End),
        Before >= 2,
        Length >= 4,
        capitalised(End, Head),
        listed_senses(Head, Senses),
        memberchk(noun([Gender|_], [HeadPlural|_], _, _, _), Senses)
    ->  sub_atom(Noun, 0, Before, _, Start),
        ( Head == End -> Last = HeadPlural ; uncapitalised(HeadPlural, Last) ),
        atom_concat(Start, Last, Plural)
    ;   suffix_sense(Noun, _, noun([Gender], [Found], _, _, _))
    ->  Plural = Found
    ;   usual_sense(Noun, Gender, noun(_, [Plural], _, _, _))
    ).

plural_in_case(Case, Plural, Form) :-
    (   Case == dative,
        ends_in(Plural, [e, el, er]),
        \+ ends_in(Plural, [ae])
    ->  atom_concat(Plural, n, Form)
    ;   Form = Plural
    ).

%!  counted_form(+Noun, +Given, +Case, -Form) is det.
%
%   The form after a number other than one: "3 Euro", "in 3 Metern", "3 Tassen".

counted_form(Noun, Given, Case, Form) :-
    (   measure_noun(Noun),
        \+ memberchk(plural(_), Given)
    ->  Form = Noun
    ;   noun_form(Noun, Given, plural, Case, strong, Form)
    ).

%!  measure_noun(+Noun) is semidet.

measure_noun(Noun) :-
    (   last_word(Noun, [-], _, Last)
    ->  measure(Last)
    ;   measure(Noun)
    ).

%!  plural_only(+Noun, +Given) is semidet.
%!  adjectival_noun(+Noun, +Given) is semidet.

plural_only(Noun, Given) :-
    known_gender(Noun, Given, plural).

adjectival_noun(Noun, Given) :-
    noun_senses(Noun, Given, [adjectival(_)|_]).

%!  name_genitive(+Name, -Form) is det.

name_genitive(Name, Form) :-
    (   ends_in(Name, [s, ß, x, z, ce, 'S', 'X', 'Z'])
    ->  atom_concat(Name, '’', Form)
    ;   atom_concat(Name, s, Form)
    ).

redraft_errors:detail(unknown_gender(Noun, Advice)) -->
    [ 'the gender of "~w" is not known: '-[Noun] ],
    how_to_give([masculine, feminine, neuter]),
    [ '~w'-[Advice] ].
redraft_errors:detail(several_genders(Noun, Genders)) -->
    [ '"~w" has more than one gender: '-[Noun] ],
    how_to_give(Genders).

how_to_give(Genders) -->
    { findall(Gender, ( member(Gender, Genders), Gender \== plural ), Singular),
      atomic_list_concat(Singular, '" or "', Choice)
    },
    [ 'give its "gender" ("~w"), on the noun or in "words"'-[Choice] ].
