:- encoding(utf8).
:- module(german_message_readings, [sentence_words/2, token_word/3]).
:- use_module(redraft(morphology/german)).
:- use_module(redraft(morphology/german/analysis)).
:- use_module(redraft(morphology/german/letters)).
:- use_module(redraft(morphology/german/verbs/prefixes), [particle/1]).
:- use_module(redraft(morphology/german/verbs/strong), [strong_verb/5]).
:- use_module(vocabulary).
:- use_module(writing, [for_all_genders/3]).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> What each word of a message could be

Tokens go in, and each comes out as w(At, Lower, Readings). A reading has a cost, which is 0 for
the likeliest: "fehlen" has finite(fehlen, present, plural, third)-0 and infinitive(fehlen)-0.

A noun's reading is noun(Agreement, Case, Senses). Senses has each Lemma-Gender that it could be a
form of, and is `unknown` if none is known. An adjectival noun is adjectival(Stem, Ending, Genders).
*/

%!  sentence_words(+Tokens:list, -Words:list) is det.
%!  token_word(+Place, +Token, -Word) is det.
%
%   Place is `first`, where a capital says nothing, or `later`.

sentence_words([], []).
sentence_words([Token|Tokens], [Word|Words]) :-
    token_word(first, Token, Word),
    (   Token = sign(_, _)
    ->  sentence_words(Tokens, Words)
    ;   maplist(token_word(later), Tokens, Words)
    ).

token_word(Place, Token, w(At, Key, Readings)) :-
    arg(1, Token, At),
    (   Token = word(_, _, Written)
    ->  uncapitalised(Written, Key),
        findall(Reading, word_reading(Place, Key, Written, Reading), Readings)
    ;   ( Token = sign(_, Key) -> true ; Key = '' ),
        findall(Reading, other_reading(Token, Reading), Readings)
    ).

other_reading(name(_), name-0).
other_reading(number(_, Digits), Reading) :-
    (   ( Digits == '1' -> Number = singular ; Number = plural ),
        Reading = numeral(Number)-0
    ;   Reading = name-3
    ).
other_reading(slot(_, Name, Yields), Reading) :-
    slot_use(Name, Use),
    slot_reading(Yields, Use, Reading).

slot_reading(any, count, Reading) :- slot_reading(number, count, Reading).
slot_reading(any, label, value-0).
slot_reading(any, any, Reading) :- member(Reading, [count-1, value-0, bare-6]).
slot_reading(number, _, Reading) :- member(Reading, [count-0, bare-4, value-12]).
slot_reading(name, _, value-0).
slot_reading(ordinal, _, Reading) :- member(Reading, [ordinal-0, name-10]).
slot_reading(amount, _, Reading) :- member(Reading, [name-2, adverb-6]).
slot_reading(time, _, Reading) :- member(Reading, [adverb-0, name-3]).
slot_reading(pronoun(subject), _, value([nominative])-0).
slot_reading(pronoun(object), _, value([accusative, dative])-0).
slot_reading(pronoun(owner), _, owner-0).

word_reading(Place, Key, Written, Reading) :-
    (   Key == Written
    ->  (   last_word(Written, [-], _, Last), has_capital(Last)
        ->  noun_reading(Written, Reading)
        ;   small_reading(Key, Reading)
        )
    ;   polite_reading(Written, Reading),
        ( Place == later -> true ; Written \== 'Sie' )
    ;   Place == first,
        (   closed_reading(Key, _)
        ->  small_reading(Key, Reading),
            Reading \= pronoun(personal, _, accusative)-_
        ;   small_reading(Key, Small-Own),
            (   known_noun(Written) -> Cost is Own + 4
            ;   Small == adverb, \+ adverb_shaped(Key) -> Cost is Own + 11  % "Firefox hat ..."
            ;   Cost = Own
            ),
            Reading = Small-Cost
        )
    ;   \+ polite_reading(Written, _),
        \+ ( Place == first, closed_reading(Key, _), \+ adverb(Key) ),
        \+ ( Place == first, ends_in(Key, [en]), auxiliary_form(Key) ),
        noun_reading(Written, Noun-Own),
        ( Place == first, \+ known_noun(Written) -> Cost is Own + 5 ; Cost = Own ),
        Reading = Noun-Cost
    ).

adverb_shaped(Word) :-
    ends_in(Word, [ al, bar, dings, ell, ens, falls, haft, ig, isch, iv, lich, los, mals, nd, reich,
                    sam, seits, t, tags, voll, weise
                  ]).

known_noun(Word) :-
    once(noun_analysis(Word, _, _, _, _, _)).

polite_reading(Word, pronoun(polite, plural, Case)-Cost) :-
    personal_pronoun(polite, plural, _, Case, Word),
    memberchk(Case-Cost, [nominative-0, accusative-6, dative-0]).
polite_reading(Word, determiner('Ihr', Agreement, Case)-0) :-
    determiner_analysis(Word, 'Ihr', Agreement, Case).

noun_reading(Word, Reading) :-
    (   for_all_genders(Word, Singular, Plural)
    ->  ( Word == Plural -> Agreement = plural ; Agreement = feminine ),
        case(Case),
        Reading = noun(Agreement, Case, [Singular-feminine])-0
    ;   adjectival(Word, Found),
        \+ noun_analysis(Word, _, _, _, _, 0),
        \+ ( noun_analysis(Word, Lemma, _, plural, _, _), ends_in(Lemma, [bereich, recht]) )
    ->  Reading = Found-0
    ;   known_noun(Word)
    ->  (   member(Agreement, [plural, masculine, feminine, neuter]),
            case(Case),
            likeliest_senses(Word, Agreement, Case, Rank, Senses),
            ( Agreement == plural -> Cost is 3 * Rank ; Cost is 3 * Rank + 2 ),
            least_rank(Word, Least),
            Relative is Cost - 3 * Least,
            Reading = noun(Agreement, Case, Senses)-Relative
        ;   Reading = name-14
        ;   % "Schließen" is not only the plural of "Schließe".
            ends_in(Word, [en, eln, ern]),
            \+ noun_analysis(Word, _, _, singular, _, _),
            Reading = activity(Word)-4
        )
    ;   (   member(Agreement-Cost, [plural-1, masculine-3, feminine-4, neuter-5]),
            case(Case),
            Reading = noun(Agreement, Case, unknown)-Cost
        ;   Reading = name-2
        )
    ).

case(Case) :-
    member(Case, [nominative, accusative, dative, genitive]).

least_rank(Word, Least) :-
    between(0, 3, Least),
    noun_analysis(Word, _, _, _, _, Least),
    !.

likeliest_senses(Word, Agreement, Case, Rank, Senses) :-
    ( Agreement == plural -> Number = plural ; Number = singular, Gender = Agreement ),
    between(0, 3, Rank),
    findall(Lemma-Gender, noun_analysis(Word, Lemma, Gender, Number, Case, Rank), Found),
    Found = [_|_],
    !,
    % "1 Daten" would be no German: a noun with a singular goes first.
    ( exclude(rare_sense(Found), Found, Senses), Senses = [_|_] -> true ; Senses = Found ).

rare_sense(_, _-plural).
rare_sense(Senses, Lemma-_) :-                          % "Skriptum" beside "Skript"
    ends_in(Lemma, [um, us], Stem),
    memberchk(Stem-_, Senses).

adjectival(Word, adjectival(Stem, Ending, Genders)) :-
    adjective_analysis(Word, Stem, Ending),
    atom_concat(Stem, e, Lemma),
    (   adjectival_noun(Lemma, [])
    ->  ( known_gender(Lemma, [], Gender) -> Genders = [Gender] ; Genders = [masculine, feminine] )
    ;   uncapitalised(Stem, Participle),                % "Helfende" holds no "Ende"
        atom_concat(Verb, d, Participle),
        strong_verb(Verb, _, _, _, _),
        Genders = [masculine, feminine]
    ).

small_reading(Word, Reading) :-
    (   closed_reading(Word, _)
    ->  (   closed_reading(Word, Reading)
        ;   memberchk(Word, [sein, meinen, einigen]),
            Reading = infinitive(Word)-2
        ;   memberchk(Word, [weiter, viel, wenig]),
            Reading = adverb-0
        )
    ;   atom_concat(un, Participle, Word),              % "ungelesen"
        participle_analysis(Participle, _)
    ->  Reading = adverb-0
    ;   open_reading(Word, Reading)
    ).

closed_reading(Word, determiner(Base, Agreement, Case)-0) :-
    determiner_analysis(Word, Base, Agreement, Case),
    \+ memberchk(Base, [viel, wenig, 'Ihr']).
closed_reading(Word, pronoun(Kind, Agreement, Case)-Cost) :-
    personal_pronoun(Person, Number, Gender, Case, Word),
    Case \== genitive,
    ( Gender == feminine -> Cost = 1 ; Cost = 0 ),
    (   Person == third
    ->  Kind = personal,
        ( Number == plural -> Agreement = plural ; Agreement = Gender )
    ;   Kind = Person,
        ( Number == plural -> Agreement = plural ; Agreement = neuter )
    ).
closed_reading(Word, pronoun(other, neuter, Case)-Cost) :-
    (   (   indefinite_pronoun(Base, Case, Word), Base \== man
        ;   interrogative_pronoun(_, Case, Word)
        ),
        Cost = 0
    ;   Word-Case-Cost = man-nominative-0
    ;   memberchk(Word, [das, dies]), member(Case, [nominative, accusative]), Cost = 3
    ),
    Case \== genitive.
closed_reading(Word, pronoun(demonstrative, Agreement, Case)-8) :-
    determiner_analysis(Word, dieser, Agreement, Case),
    Case \== genitive.
closed_reading(Word, pronoun(other, Agreement, Case)-8) :-
    member(Base, [alle, beide, einige, kein, jeder, viele, ein]),
    determiner_analysis(Word, Base, Agreement, Case),
    Case \== genitive,
    \+ memberchk(Word, [ein, kein]).
closed_reading(sich, reflexive-0).
closed_reading(Word, their-0) :-
    memberchk(Word, [deren, dessen]).
closed_reading(Word, relative(Agreement, Case)-0) :-
    (   relative_pronoun(Agreement, Case, Word)
    ;   determiner_analysis(Word, welcher, Agreement, Case),
        Case \== genitive
    ).
closed_reading(Word, preposition(Case)-Cost) :-
    preposition_case(Word, Governed),
    (   Governed == two_way
    ->  member(Case-Cost, [dative-0, accusative-0])
    ;   Case-Cost = Governed-0
    ;   memberchk(Governed-Case, [genitive-dative, accusative-dative, dative-accusative]),
        Cost = 9
    ).
closed_reading(Word, merged(Agreement, Case)-0) :-
    contraction(_, Article, Word),
    determiner_analysis(Article, der, Agreement, Case),
    ( Article == das -> Case == accusative ; Case == dative ).
closed_reading(Word, preposition(Case)-Cost) :-
    memberchk(Word, [als, wie]),
    member(Case-Cost, [nominative-0, accusative-2, dative-4]).
closed_reading(Word, subjunction(Kind)-0) :-
    subjunction(Word, Kind).
closed_reading(Word, conjunction-0) :-
    memberchk(Word, [und, oder, sowie, aber, sondern, denn]).
closed_reading(Word, adverb-0) :-
    once(( adverb(Word) ; focus_word(Word), \+ preposition_case(Word, _) ; Word == aber )).
closed_reading(Word, particle(Word)-1) :-
    once(( preposition_case(Word, _) ; adverb(Word) ; Word == ein )),
    particle(Word).
closed_reading(zu, adverb-2).
closed_reading(Word, numeral(plural)-0) :-
    memberchk(Word, [zwei, drei, vier, fünf, sechs, sieben, acht, neun, zehn, elf, zwölf]).
closed_reading(Word, finite(Verb, present, Number, Person)-0) :-
    memberchk(Word-Verb-Number-Person, [bin-sein-singular-first, bist-sein-singular-second,
                                        seid-sein-plural-second]).
closed_reading(worden, participle(werden)-0).

open_reading(Word, adjective(Stem, Ending)-Cost) :-
    adjective_analysis(Word, Stem, Ending),
    ( auxiliary_form(Word) -> Cost = 40 ; Cost = 0 ).
open_reading(Word, finite(Verb, Tense, Number, third)-Cost) :-
    verb_analysis(Word, Verb, Tense, Number),
    (   only_participle(Word, Verb) -> Cost = 30
    ;   Tense == present -> Cost = 0
    ;   ends_in(Word, [ziehen]) -> Cost = 30            % seldom a past of "zeihen"
    ;   Cost = 2
    ).
open_reading(Word, finite(Verb, present, singular, Person)-Cost) :-
    (   atom_concat(Stem, e, Word)
    ->  Person-Cost = first-5
    ;   ends_in(Word, [est, st], Stem),
        Person-Cost = second-5
    ),
    (   member(Verb, [haben, werden, können, müssen, wollen, sollen, dürfen, möchten]),
        finite_verb(Verb, [], present, Person, singular, Word, _)
    ->  true
    ;   atom_concat(Stem, en, Verb)
    ).
open_reading(Word, infinitive(Verb)-Cost) :-
    (   zu_infinitive(Word, Verb)
    ->  Cost = 0
    ;   verb_analysis(Word, Word, present, plural),
        Verb = Word,
        ( only_participle(Word, Word) -> Cost = 30 ; Cost = 0 )
    ).
open_reading(Word, participle(Verb)-0) :-
    participle_analysis(Word, Verb).
open_reading(Word, particle(Word)-0) :-
    particle(Word).
open_reading(Word, adverb-Cost) :-
    (   auxiliary_form(Word) -> Cost = 50
    ;   ends_in(Word, [en, eln, ern, e, em, es]) -> Cost = 24
    ;   ends_in(Word, [t]), \+ ( sub_atom(Word, 0, _, _, un), \+ sub_atom(Word, 0, _, _, unter) )
    ->  Cost = 16
    ;   verb_analysis(Word, _, _, _) -> Cost = 16
    ;   Cost = 1
    ).
open_reading(Word, name-Cost) :-
    (   ends_in(Word, [en, eln, ern, e, t]) -> Cost = 30
    ;   ends_in(Word, [ing]), Word \== gering -> Cost = 6       % "{n} pending Jobs"
    ;   Cost = 10
    ).
open_reading(Word, unit-0) :-
    memberchk(Word, [mal, cm, g, kg, km, l, m, min, ml, mm, ms, px, s, kB, kWh, dpi, fps]).

% "gelöscht" is no form of "gelöschen", but "gehört" is one of "gehören".
only_participle(Word, Verb) :-
    participle_analysis(Word, Other),
    Other \== Verb,
    \+ ends_in(Other, [zeihen]),
    \+ auxiliary_form(Word),
    \+ verb_in_ge(Verb).

zu_infinitive(Word, Verb) :-
    ends_in(Word, [n]),
    sub_atom(Word, Before, _, After, zu),
    Before > 0,
    sub_atom(Word, 0, Before, _, Particle),
    sub_atom(Word, _, After, 0, Root),
    atom_concat(Particle, Root, Verb),
    verb_form(Verb, [], zu_infinitive, Word).

auxiliary_form(Word) :-
    verb_analysis(Word, Verb, _, _),
    ( modal_verb(Verb) ; memberchk(Verb, [sein, haben, werden]) ),
    !.
