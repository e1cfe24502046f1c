:- encoding(utf8).
:- module(german_message_phrases, [sentence_chart/3]).
:- use_module(redraft(morphology/german), [declension_after/3]).
:- use_module(redraft(morphology/german/determiners), [ending/4]).
:- use_module(readings).
:- use_module(vocabulary).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- autoload('../licences/words/nouns', [person/1]).

/** <module> The phrases that could start at each word

A sentence's tokens go in, and a chart for common/messages/ranking.pl comes out. In "{n} neue
Dateien fehlen", a nominal of three words starts at the slot, in the nominative or the accusative.

A noun phrase leaves the link group(Id, Head, Agreement, Case, Parts). Id is the place of its head,
which is noun(Senses), pronoun(Kind), relative, value, bare, name, unit or elided. Parts are its
words that decline, each as At-Part: determiner(Base), count, adjective(Stem, Ending), noun, etc.
*/

%!  sentence_chart(+Tokens:list, +Marks:list(pair), -Chart:list) is det.

sentence_chart(Tokens, Marks, Chart) :-
    sentence_words(Tokens, Free),
    maplist(heeded(Marks), Free, Heeded),
    time_spent(Heeded, Timed),
    doer_or_done(Timed, Words),
    (   member(w(_, _, Readings), Words),
        member(Reading-_, Readings),
        Reading =.. [Form, Verb|_],
        memberchk(Form, [finite, infinitive, participle]),
        goal_verb(Verb)
    ->  Usual = accusative
    ;   Usual = dative
    ),
    chart(Words, Usual, Chart).

% A word that the author says agrees is no infinitive and no adverb.
heeded(Marks, w(At, Key, All), w(At, Key, Readings)) :-
    (   memberchk(At-Mark, Marks),
        Mark \== fixed,
        exclude(unchanging, All, Readings),
        Readings = [_|_]
    ->  true
    ;   Readings = All
    ).

unchanging(Reading-_) :-
    functor(Reading, Name, _),
    memberchk(Name, [infinitive, participle, adverb, name]).

% In "{n} Sekunden warten", the seconds do not wait.
time_spent(Words0, Words) :-
    (   append(Before, [w(At, Noun, All), w(Next, Verb, Own)|After], Words0),
        memberchk(Verb, [abwarten, pausieren, schlafen, verzögern, warten]),
        memberchk(noun(_, _, [Lemma-_|_])-_, All),
        time_noun(Lemma)
    ->  exclude(subsumes_term(noun(_, nominative, _)-_), All, Readings),
        exclude(subsumes_term(adjective(_, _)-_), Own, Verbal),
        append(Before, [w(At, Noun, Readings), w(Next, Verb, Verbal)|After], Words)
    ;   Words = Words0
    ).

% "{n} Personen schreiben" tells what they do, and "{n} Dateien schreiben" what is to be done.
doer_or_done(Words0, Words) :-
    (   append(Before, [Noun, w(At, Verb, All)], Words0),
        (   human_verb(Verb)
        ;   Verb == laden, last(Before, w(_, Adjective, _)),
            memberchk(Adjective, [ältere, frühere, neuere, vorherige, weitere])
        ),
        Noun = w(_, _, Own),
        memberchk(noun(plural, _, [Lemma-_|_])-_, Own)
    ->  (   person(node(noun, [noun-text(Lemma)]))
        ->  Unlikely = infinitive(_)
        ;   Unlikely = finite(_, _, _, _)
        ),
        maplist(dearer(Unlikely), All, Readings),
        append(Before, [Noun, w(At, Verb, Readings)], Words)
    ;   Words = Words0
    ).

dearer(Unlikely, Reading-Own, Reading-Cost) :-
    ( subsumes_term(Unlikely, Reading) -> Cost is Own + 4 ; Cost = Own ).

chart([], _, []).
chart([Word|Words], Usual, [Phrases|Chart]) :-
    length([Word|Words], Left),
    findall(key(Length, Phrase, Own)-(Cost-Links),
            ( phrase(constituent(Usual, Phrase, Cost, Links), [Word|Words], Rest),
              length(Rest, After),
              Length is Left - After,
              include(telling, Links, Own)
            ),
            Found),
    sort(0, @=<, Found, Sorted),
    sort(1, @<, Sorted, Cheapest),
    findall(phrase(Length, Phrase, Cost, Links),
            member(key(Length, Phrase, _)-(Cost-Links), Cheapest),
            Phrases),
    chart(Words, Usual, Chart).

% Analyses that differ only in words that no slot governs are as good as each other.
telling(read_as(_, _)).
telling(group(_, _, _, _, Parts)) :-
    memberchk(_-count, Parts).

word(Reading, At, Cost) -->
    [w(At, _, Readings)],
    { member(Reading-Cost, Readings) }.

key(Key) -->
    [w(_, Key, _)].

constituent(_, Phrase, Cost, Links) -->
    (   nominal(Nominal, Cost, Links),
        { Phrase = Nominal }
    ;   ( key(',') -> { Word = ',', Own = 6 } ; key(Word), { Own = 1 } ),
        { memberchk(Word, [',', und, sowie, oder, /]) },
        nominal(nominal(Id, Agreement, Case, _), Inner, Links),
        { Phrase = conjunct(Word, Id, Agreement, Case), Cost is Own + Inner }
    ).
constituent(Usual, oblique(Id, Agreement, Case), Cost, Links) -->
    oblique(Usual, Id, Agreement, Case, Cost, Links).
constituent(_, relative(Id, Agreement, Role), Cost, [Link|Links]) -->
    ( key(',') ; key('(') ),
    (   word(relative(Agreement, Role), Id, Cost),
        { Role \== genitive, Case = Role, Links = [] }
    ;   word(preposition(Case), _, Own),
        word(relative(Agreement, Case), Id, _),
        { Role = oblique, Cost is Own + 2, Links = [] }
    ;   word(relative(Agreement, genitive), Id, _),
        nominal(nominal(Inner, Its, InnerCase, noun), Cost, Links),
        { Case = genitive, Role = owner(nominal(Inner, Its, InnerCase, noun)) }
    ),
    { Link = group(Id, relative, Agreement, Case, [Id-relative]) }.
% Authors often forget the comma: "{n} Konten denen du folgst".
constituent(_, relative(Id, Agreement, Case), 16, [Link]) -->
    word(relative(Agreement, Case), Id, _),
    \+ word_once(noun(_, _, _)),
    { Case \== genitive, Link = group(Id, relative, Agreement, Case, [Id-relative]) }.
constituent(Usual, aside, Cost, Links) -->
    key(','),
    ( nominal(nominal(_, _, nominative, _), Cost, Links) ; oblique(Usual, _, _, _, Cost, Links) ),
    key(',').
constituent(_, subjunction(Kind, Place), 0, []) -->
    ( ( key(',') ; key('(') ), { Place = later } ; { Place = first } ),
    word(subjunction(Kind), _, _).
constituent(_, zu_infinitive(Verb), Cost, []) -->
    key(zu),
    word(infinitive(Verb), _, Cost).
% What the preposition needs is in the next field of a form: "{n} Dateien kopieren nach:".
constituent(_, infinitive(Verb), -6, []) -->
    word(infinitive(Verb), _, 0),
    [w(_, Preposition, _)],
    \+ [_],
    { memberchk(Preposition, [als, für, in, nach, von]), verb_class(Verb, transitive) }.
% "die gültig sind, aber hier fehlen": the clause goes on past this comma.
constituent(_, conjunction, -1, []) -->
    key(','), ( key(aber) ; key(sondern) ).
constituent(_, adverb, 0, []) -->
    key(von), word_once(adverb), key(an).                % "von nun an"
constituent(_, measure, Cost, Links) -->
    nominal(nominal(_, _, accusative, Sort), Cost, Links),
    { memberchk(Sort, [counted, measure]) },
    key(Adjective),
    { extent_adjective(Adjective) }.
constituent(_, Phrase, Cost, []) -->
    word(Reading, At, Cost),
    { single(Reading, At, Phrase) }.
constituent(_, Phrase, 0, []) -->
    key(Sign),
    { memberchk(Sign-Phrase, [','-comma, '('-open, ')'-close, (/)-adverb]) }.
constituent(_, stray, 45, []) -->
    [_].

single(finite(Verb, Tense, Number, Person), At, finite(At, Verb, Tense, Number, Person)).
single(infinitive(Verb), _, infinitive(Verb)).
single(participle(Verb), _, participle(Verb)).
single(particle(Word), _, particle(Word)).
single(adverb, _, adverb).
single(reflexive, _, reflexive).
single(conjunction, _, conjunction).

% "in {n} Tag" could be either case. Usual is the likelier in this sentence.
oblique(Usual, Id, Agreement, Case, Cost, Links) -->
    (   [w(_, Preposition, Readings)],
        { member(preposition(Case)-Own, Readings) },
        (   nominal(nominal(Id, Agreement, Case, Sort), Inner, Links)
        ;   word(adverb, Id, Bare),
            { Agreement-Sort-Links = none-name-[], Inner is Bare + 8 }
        ),
        { (   \+ ( memberchk(preposition(dative)-0, Readings),
                   memberchk(preposition(accusative)-0, Readings)
                 )
          ->  Unusual = 0
          ;   likely_case(Preposition, Sort, Usual, Case)
          ->  Unusual = 0
          ;   Unusual = 1
          )
        }
    ;   word(merged(Agreement, Case), At, Own),
        body(der, Agreement, Case, _, Id, Head, Parts, Inner, Read),
        { Links = [group(Id, Head, Agreement, Case, [At-merged|Parts])|Read], Unusual = 0 }
    ),
    { Cost is Own + Inner + Unusual }.

likely_case(Preposition, Sort, Usual, Case) :-
    (   Preposition == über -> Case = accusative
    ;   Sort == measure -> ( Preposition == auf -> Case = accusative ; Case = dative )
    ;   memberchk(Preposition, [in, auf, an]) -> Case = Usual
    ;   Case = dative
    ).

%   nominal(-Nominal, -Cost, -Links)//
%
%   Nominal is nominal(Id, Agreement, Case, Sort). Agreement may be `any`. Sort is noun, counted,
%   measure, name, `es`, or pronoun(Person).

nominal(nominal(Id, Agreement, Case, Sort), Cost,
        [group(Id, Head, Agreement, Case, Parts)|Read]) -->
    focus(Focus),
    (   (   word(determiner(Base, Agreement, Case), At, _),
            { Parts = [At-determiner(Base)|Inner] }
        ;   word(owner, At, _),
            { Base = sein, Parts = [At-owner|Inner] }
        ;   word(their, At, _),
            { Base = none, Parts = [At-their|Inner] }
        ;   { Base = none, Parts = Inner }
        ),
        body(Base, Agreement, Case, Sort, Id, Head, Inner, Own, Read)
    ;   alone(Id, Head, Agreement, Case, Sort, Own, Read),
        { Head = pronoun(_) -> Parts = [Id-pronoun] ; Parts = [] }
    ),
    { Cost is Focus + Own }.

% "Zeile {n}" is a name, whatever follows it.
nominal(nominal(Id, any, Case, name), 0, [read_as(At, label)]) -->
    [w(Id, Key, _)],
    { label_noun(Key) },
    [w(At, _, Readings)],
    { memberchk(count-_, Readings),
      member(Case, [nominative, accusative, dative, genitive])
    }.

% In "die {team} haben gewonnen", the article gives the number.
nominal(nominal(Id, plural, nominative, name), 2, [read_as(Id, name)]) -->
    key(die),
    word(value, Id, 0),
    \+ \+ word_once(finite(_, _, plural, _)),
    \+ word_once(noun(_, _, _)).

focus(0) --> [].
focus(0) --> focusing.
focus(0) --> focusing, focusing.

focusing -->
    (   key(Word), { focus_word(Word) }
    ;   { approximation(Words) }, foldl(key, Words)
    ).

alone(Id, Head, Agreement, Case, Sort, Cost, Read) -->
    [w(Id, Key, Readings)],
    { member(Reading-Own, Readings),
      standing_alone(Reading, Key, Id, Head, Agreement, Cases, Sort, Read),
      member(Case, Cases)
    },
    % "für {n} Stunden sperren" does not lock hours.
    (   { memberchk(count-0, Readings) }, \+ \+ word_once(noun(plural, _, _))
    ->  { Cost is Own + 20 }
    ;   { Cost = Own }
    ).

standing_alone(pronoun(Kind, Agreement, Case), Key, _, pronoun(Kind), Agreement, [Case], Sort,
               []) :-
    (   memberchk(Key, [es, das, dies]) -> Sort = es
    ;   memberchk(Kind, [first, second]) -> Sort = pronoun(Kind)
    ;   Sort = pronoun(third)
    ).
standing_alone(value, _, At, value, any, Cases, name, [read_as(At, name)]) :-
    Cases = [nominative, accusative, dative, genitive].
standing_alone(value(Cases), _, At, value, any, Cases, pronoun(third), [read_as(At, name)]).
standing_alone(bare, _, At, bare, any, [nominative, accusative, dative], counted,
               [read_as(At, bare)]).
standing_alone(name, _, _, name, any, [nominative, accusative, dative, genitive], name, []).

% What follows the determiner: "letzten {n} neuen Dateien".
body(Base, Agreement, Case, Sort, Id, Head, Parts, Cost, Read) -->
    adjectives(2, Early, EarlyCost),
    quantity(Early, Quantity, Agreement, QuantityCost),
    { early_cost(Base, Quantity, Early, Unlikely) },
    adjectives(4, Late, LateCost),
    (   head(Quantity, Late, Agreement, Case, Id, Head, Own, HeadCost)
    ;   { Base \== none, Quantity == none },            % "vor dem Schließen"
        word(activity(Word), Id, HeadCost),
        { Agreement-Head-Own = neuter-noun([Word-neuter])-[Id-noun] }
    ),
    { member(Agreement, [plural, masculine, feminine, neuter]),
      member(Case, [nominative, accusative, dative, genitive]),
      append([Early, Late, Own], Declined),
      once(( declension(Base, Quantity, Agreement, Declension, DeclensionCost),
             forall(member(_-adjective(_, Ending), Declined),
                    ending(Declension, Agreement, Case, Ending))
           )),
      \+ ( Case-Base-Quantity == genitive-none-none, Declined = [_-noun], Agreement \== plural ),
      ( Quantity = count(At) -> Parts = [At-count|Declined], Read = [read_as(At, count)]
      ; Parts = Declined, Read = []
      ),
      sort_of(Quantity, Head, Sort),
      ( Base == none, Case == genitive, Early-Late == []-[] -> Unmarked = 12 ; Unmarked = 0 ),
      sum_list([EarlyCost, Unlikely, QuantityCost, LateCost, HeadCost, DeclensionCost, Unmarked],
               Cost)
    }.

% "weitere {n} Dateien" is one phrase, but "entfernte {n} Dateien" has a verb.
early_cost(Base, Quantity, Early, Cost) :-
    (   Early == []
    ->  Cost = 0
    ;   Quantity \== none,
        (   Base == none, member(_-adjective(Stem, _), Early), \+ before_count(Stem)
        ->  Cost = 25
        ;   Cost = 0
        )
    ).

declension(Base, _, Agreement, Declension, 0) :-
    declension_after(Base, Agreement, Declension).
declension(none, Quantity, Agreement, mixed, 0) :-
    Quantity \== none,
    Agreement \== plural.
declension(Base, _, plural, Declension, 15) :-
    ( Base == none -> Declension = weak ; Declension = strong ).

quantity(_, none, _, 0) --> [].
quantity(_, Quantity, Agreement, Cost) -->
    ( focus(_) ; word_once(participle(_)) ),
    (   word(count, At, Cost),
        { Quantity = count(At) }
    ;   word(numeral(Number), _, Cost),
        { Quantity = numeral,
          (   Number == plural
          ->  Agreement = plural
          ;   member(Agreement, [masculine, feminine, neuter])
          )
        }
    ).

adjectives(_, [], 0) --> [].
adjectives(Most, Parts, Cost) -->
    { Most > 0, Left is Most - 1 },
    modifiers(2, Before),
    (   word(adjective(Stem, Ending), At, Own),
        { Parts = [At-adjective(Stem, Ending)|Rest] }
    ;   word(ordinal, At, Own),
        { Parts = [At-ordinal|Rest] }
    ),
    ( key(Word), { memberchk(Word, [',', und, oder]), Rest = [_|_] } ; [] ),
    adjectives(Left, Rest, After),
    { Cost is Before + Own + After }.

% "nicht mehr benötigte", "von Ihnen erstellte"
modifiers(_, 0) --> [].
modifiers(Most, Cost) -->
    { Most > 0, Left is Most - 1 },
    (   word(adverb, _, Own), { Own < 10 }
    ;   word(participle(_), _, _), { Own = 4 }
    ;   (   word_once(preposition(_)), ( word_once(determiner(_, _, _)) ; [] )
        ;   word_once(merged(_, _))
        ),
        [w(_, _, Readings)],
        { once(( member(Object, [noun(_, _, _), pronoun(_, _, _), name, value]),
                 memberchk(Object-_, Readings)
               ))
        },
        { Own = 7 }
    ),
    modifiers(Left, Rest),
    { Cost is Own + Rest + 2 }.

word_once(Reading) -->
    [w(_, _, Readings)],
    { memberchk(Reading-_, Readings) }.

head(_, _, Agreement, Case, Id, Head, [Id-Part], Cost) -->
    (   { Before = 0 }
    ;   word(name, _, Own), { Own < 10, Before is Own + 2 }
    ;   word(value, _, 0), { Before = 8 }               % "{shop} Pakete"
    ),
    word(Reading, Id, Last),
    { (   Reading = noun(Agreement, Case, Senses),
          Head-Part = noun(Senses)-noun
      ;   Reading = adjectival(Stem, Ending, Genders),
          findall(Stem-Gender, member(Gender, Genders), Senses),
          Head-Part = noun(Senses)-adjective(Stem, Ending)
      ;   Reading = unit,
          Head-Part = unit-unit
      ),
      Cost is Before + Last
    }.
head(none, _, _, _, Id, name, [], Cost) -->
    word(name, Id, Own),
    { Cost is Own + 5 }.
head(Quantity, Adjectives, Agreement, _, Id, elided, [], Cost) -->
    \+ word_once(noun(_, _, _)),
    { last(Adjectives, Id-_),
      member(Agreement-Own, [plural-0, masculine-2, feminine-2, neuter-2]),
      ( Quantity == none -> Cost is Own + 26 ; Cost is Own + 20 )
    }.

sort_of(Quantity, Head, Sort) :-
    (   Head = noun([Lemma-_|_]), unit_noun(Lemma) -> Sort = measure
    ;   Head == unit -> Sort = measure
    ;   Quantity == none -> Sort = noun
    ;   Sort = counted
    ).
