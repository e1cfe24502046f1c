:- module(german_analysis,
          [ noun_analysis/6,
            adjective_analysis/3,
            determiner_analysis/4,
            verb_analysis/4,
            participle_analysis/2
          ]).
:- encoding(utf8).
:- use_module(determiners).
:- use_module(letters).
:- use_module(memo).
:- use_module(nouns, [sense_form/7, sense_gender/2]).
:- use_module('nouns/common', [common_noun/3]).
:- use_module('nouns/rules', [suffix_sense/3]).
:- use_module('nouns/senses', [noun_senses/3, ranked_senses/3]).
:- use_module(verbs).
:- use_module('verbs/prefixes', [particle/1]).
:- use_module('verbs/strong').
:- use_module('../word_lists').
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, map_list_to_pairs/3]).

/** <module> From a form to the words that have it

A form goes in, and each of its lemmas comes out, with its features: "Bändern" is the dative plural
of the neuter "Band". Endings are undone to find candidates, and those are inflected again.
*/

%!  noun_analysis(+Form, -Lemma, -Gender, -Number, -Case, -Rank) is nondet.
%
%   Rank is 0 for an everyday noun, 1 for one of the dictionary, 2 for one known by its last
%   part, and 3 by its suffix. Fails for a noun that is not known, and for an adjectival one.

noun_analysis(Form, Lemma, Gender, Number, Case, Rank) :-
    remembered(noun_analyses(Form), Analyses),
    member(noun(Lemma, Gender, Number, Case, Rank), Analyses).

noun_analyses(Form, Analyses) :-
    (   last_word(Form, [-], Start, Last),
        has_capital(Last)                               % not "Add-ons"
    ->  findall(noun(Lemma, Gender, Number, Case, Rank),
                ( noun_analysis(Last, End, Gender, Number, Case, Rank),
                  atom_concat(Start, End, Lemma)
                ),
                Analyses)
    ;   findall(Lemma, noun_candidate(Form, Lemma), All),
        sort(All, Lemmas),
        member(Source, [ranked_senses, derived_senses]),
        findall(Analysis, ( member(Lemma, Lemmas), declines_to(Source, Lemma, Form, Analysis) ),
                Found),
        ( Found = [_|_] ; Source == derived_senses )
    ->  sort(Found, Regular),
        likeliest_heads(Regular, Likeliest),
        findall(Analysis,
                ( loan_plural(Form, Likeliest, Analysis)
                ; Likeliest == [], \+ loan_plural(Form, [], _), evident_plural(Form, Analysis)
                ),
                Analyses, Likeliest)
    ).

% Of compounds, the longest last part wins, and then an everyday one: "Suchphrasen" holds no
% "Rasen", and "Aufgabenlisten" no "List".
likeliest_heads(Analyses, Likeliest) :-
    (   \+ memberchk(noun(_, _, _, _, 0), Analyses),
        map_list_to_pairs(head_rank, Analyses, Ranked),
        keysort(Ranked, Sorted),
        group_pairs_by_key(Sorted, [(_-Rank)-Kept|_]),
        ( Rank == 0 -> true ; memberchk(noun(_, _, plural, _, _), Kept) )
    ->  Likeliest = Kept
    ;   Likeliest = Analyses
    ).

head_rank(noun(Lemma, _, _, _, _), Before-Rank) :-
    (   sub_atom(Lemma, Before, Length, 0, End),
        Before >= 3,
        Length >= 3,
        capitalised(End, Head),
        ranked_senses(Head, Rank, [_|_]),
        ( Length >= 4 ; Rank == 0 )
    ->  true
    ;   Before-Rank = whole-1
    ).

% A loan may keep a plural that the dictionary lacks: "Reports", "Stories", "Indices".
loan_plural(Form, Known, noun(Lemma, Gender, plural, Case, Rank)) :-
    \+ memberchk(noun(_, _, plural, _, _), Known),
    member(Old-New, [s-'', ies-y, ices-ex]),
    atom_concat(Stem, Old, Form),
    atom_concat(Stem, New, Lemma),
    ranked_senses(Lemma, Rank, Senses),
    member(noun([Gender|_], [_|_], _, '', _), Senses),
    Gender \== plural,
    \+ ( Old == s, Rank == 0 ),
    member(Case, [nominative, accusative, dative, genitive]).

% The dictionary has no plural for many nouns in -ung, and few compounds of loans: "Ticketpools".
evident_plural(Form, noun(Lemma, Gender, plural, Case, 3)) :-
    (   ends_in(Form, [ungen, heiten, keiten, schaften, täten, tionen])
    ->  atom_concat(Lemma, en, Form),
        Gender = feminine
    ;   atom_concat(Lemma, s, Form),
        sub_atom(Lemma, Before, Length, 0, End),
        Before >= 2,
        ( Length >= 4 ; Length =:= 3, Before >= 4 ),
        capitalised(End, Head),
        ( common_noun(Head, Gender, s) ; Head-Gender = 'Post'-masculine )
    ->  true
    ),
    member(Case, [nominative, accusative, dative, genitive]).

derived_senses(Lemma, Rank, Senses) :-
    \+ sub_atom(Lemma, _, _, _, -),
    noun_senses(Lemma, [], Senses),
    ( suffix_sense(Lemma, _, _) -> Rank = 3 ; Rank = 2 ).

declines_to(Source, Lemma, Form, noun(Lemma, Gender, Number, Case, Rank)) :-
    call(Source, Lemma, Rank, Senses),
    member(Sense, Senses),
    Sense = noun(Genders, Plurals, Genitive, Dative, Accusative),
    sense_gender(Sense, Gender),
    (   Number = plural,
        member(Plural, Plurals)
    ;   Number = singular,
        Gender \== plural
    ),
    member(Case, [nominative, accusative, dative, genitive]),
    (   sense_form(noun(Genders, [Plural], Genitive, Dative, Accusative), Lemma, Gender, Number,
                   Case, weak, Form)
    ->  true
    ;   Number-Case == singular-genitive,
        Gender \== feminine,
        ends_in(Form, [es, s], Lemma)
    ).

noun_candidate(Form, Lemma) :-
    member(Old-New, [ ''-'', s-'', es-'', ses-'', n-'', en-'', ns-'', ens-'', e-'', er-'', ern-'',
                      se-'', sen-'', nen-'', ien-'', ten-'', ta-'', en-um, en-us, en-a, en-o, en-on,
                      en-is, en-os, a-um, a-on, i-us, i-o, izes-ex, izes-ix, izen-ix, leute-mann,
                      leuten-mann
                    ]),
    atom_concat(Stem, Old, Form),
    \+ syllables(Stem, 0),
    (   atom_concat(Stem, New, Lemma)
    ;   New == '',
        memberchk(Old, ['', n, e, en, er, ern]),
        without_umlaut(Stem, Lemma)
    ).

without_umlaut(Word, Plain) :-
    member(Umlaut-Vowel, [ä-a, ö-o, ü-u, ä-aa, 'Ä'-'A', 'Ö'-'O']),
    sub_atom(Word, Before, 1, After, Umlaut),
    sub_atom(Word, 0, Before, _, Start),
    sub_atom(Word, _, After, 0, End),
    atomic_list_concat([Start, Vowel, End], Plain).

%!  adjective_analysis(+Form, -Stem, -Ending) is semidet.
%
%   Form could be a declined adjective. Stem takes any other ending: "hoh", "neuer", "erst".

adjective_analysis(Form, Stem, Ending) :-
    member(Ending, [en, er, em, es, e]),
    atom_concat(Stem, Ending, Form),
    \+ syllables(Stem, 0),
    !.

%!  determiner_analysis(+Form, -Base, -Agreement, -Case) is nondet.

determiner_analysis(Form, Base, Agreement, Case) :-
    remembered(determiner_forms, Forms),
    memberchk(Form-Analyses, Forms),
    member(Base-Agreement-Case, Analyses).

determiner_forms(Forms) :-
    findall(Form-Analyses, bagof(Analysis, determiner_cell(Form, Analysis), Analyses), Forms).

determiner_cell(Form, Base-Agreement-Case) :-
    determiner(Base),
    member(Agreement, [masculine, feminine, neuter, plural]),
    member(Case, [nominative, accusative, dative, genitive]),
    determiner_form(Base, Agreement, Case, Form).

%!  verb_analysis(+Form, -Infinitive, -Tense, -Number) is nondet.
%
%   Form, with any particle joined to it, is a third person in the present, the past or the second
%   subjunctive. Any word with a verb's ending has an analysis, and a strong verb's comes alone.

verb_analysis(Form, Infinitive, Tense, Number) :-
    remembered(verb_analyses(Form), Analyses),
    member(verb(Infinitive, Tense, Number), Analyses).

verb_analyses(Form, Analyses) :-
    member(Source, [strong_candidate, weak_candidate]),
    findall(verb(Infinitive, Tense, Number),
            ( call(Source, Form, Infinitive),
              member(Tense, [present, past, subjunctive2]),
              member(Number, [singular, plural]),
              finite_verb(Infinitive, [], Tense, third, Number, Finite, _),
              joined_verb(Infinitive, [], Finite, Form),
              \+ ( Tense == subjunctive2,
                   finite_verb(Infinitive, [], past, third, Number, Finite, _)
                 )
            ),
            Found),
    ( Found = [_|_] ; Source == weak_candidate ),
    !,
    sort(Found, Analyses).

strong_candidate(sind, sein).
strong_candidate(Form, Infinitive) :-
    member(Ending, ['', n, en]),
    atom_concat(Singular, Ending, Form),
    prefixes_and(Singular, Prefixes, End),
    (   strong_verb(End, _, _, _, _),
        Verb = End
    ;   strong_verb(Verb, End, _, _, _)
    ;   strong_verb(Verb, _, End, _, _)
    ;   strong_verb(Verb, _, _, End, _)
    ),
    atom_concat(Prefixes, Verb, Infinitive).

prefixes_and(Word, '', Word).
prefixes_and(Word, Prefixes, End) :-
    sub_atom(Word, 0, Length, After, Prefix),
    Length >= 2,
    After >= 2,
    ( memberchk(Prefix, [be, ent, er, ge, ver, zer, miss]) -> true ; particle(Prefix) ),
    sub_atom(Word, Length, _, 0, Rest),
    prefixes_and(Rest, More, End),
    atom_concat(Prefix, More, Prefixes).

% "warten" is a present, but "sparten" a past.
weak_candidate(Form, Infinitive) :-
    (   ends_in(Form, [ten, te], Start)
    ->  atom_concat(Start, ten, Plural),
        (   (   stem_in_t(Plural)
            ;   ends_in(Start, [t, d, a, ä, o, ö, i, u, ü]), \+ ends_in(Start, [au, äu, eu, ei])
            )
        ->  Infinitive = Plural
        ;   weak_infinitive(Start, Infinitive)
        )
    ;   ends_in(Form, [en, eln, ern])
    ->  Infinitive = Form
    ;   atom_concat(Start, t, Form),
        weak_infinitive(Start, Infinitive)
    ),
    \+ syllables(Infinitive, 0).

weak_infinitive(Start, Infinitive) :-
    \+ syllables(Start, 0),
    (   (   ends_in(Start, [e])
        ;   ends_in(Start, [el, er]),
            \+ ends_in(Start, [iel, ier, eer, beschwer, erschwer, quer]),
            \+ syllables(Start, 1)
        ;   ends_in(Start, [auer, euer, eier])
        )
    ->  atom_concat(Start, n, Infinitive)
    ;   atom_concat(Start, en, Infinitive)
    ).

stem_in_t(Plural) :-
    prefixes_and(Plural, _, Root),
    root_in_t(Root),
    !.

:- word_list(root_in_t, "
    achten antworten arbeiten ausarten begleiten beinhalten bereiten beten betten bluten booten
    breiten bürsten chatten deuten dichten duften entarten ernten falten fasten flüchten fluten
    frachten fristen fruchten fürchten gestalten gestatten gewährleisten haften härten heften
    heiraten hosten husten hüten ketten kneten kosten lasten lauten läuten leisten leiten leuchten
    listen löten lüften mieten mounten muten nichten orten pachten pflichten posten rasten retten
    richten rosten rösten routen rüsten schalten schichten schlichten schütten sichten spalten
    sprinten starten statten stiften streiten tasten testen töten trachten trösten updaten veralten
    veranstalten verwalten verzichten voten warten weiten werten wetten wichten wirten züchten").

%!  participle_analysis(+Form, -Infinitive) is semidet.
%
%   Form could be a past participle.

participle_analysis(Form, Infinitive) :-
    remembered(participle_of(Form), Found),
    Found = [Infinitive].

participle_of(Form, Found) :-
    (   participle_candidate(Form, Infinitive),
        verb_form(Infinitive, [], past_participle, Form)
    ->  Found = [Infinitive]
    ;   Found = []
    ).

participle_candidate(Form, Infinitive) :-
    prefixes_and(Form, Prefixes, End),
    ( Marked = End ; atom_concat(ge, End, Marked) ),
    strong_verb(Verb, _, _, _, Marked),
    atom_concat(Prefixes, Verb, Infinitive).
participle_candidate(Form, Infinitive) :-
    atom_concat(Start, t, Form),
    \+ ( strong_candidate(Form, Verb), \+ stays_weak(Verb), verb_analysis(Form, Verb, _, _) ),
    (   prefixes_and(Start, Particles, End),
        atom_concat(ge, Rest, End),
        atom_concat(Particles, Rest, Stem)
    ;   Stem = Start
    ),
    weak_infinitive(Stem, Infinitive).
