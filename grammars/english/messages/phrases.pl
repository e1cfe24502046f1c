:- module(english_message_phrases, [phrase_chart/2]).
:- use_module(redraft(morphology/english), [mass_noun/1]).
:- use_module(function_words, [also_open/1, fixed_phrase/3]).
:- use_module(vocabulary).
:- use_module(library(lists)).

:- set_prolog_flag(optimise, true).

/** <module> The noun groups and other small phrases that start at each word

Words with their readings go in, and a chart for ranked_analyses/4 comes out. At "{n} build reports"
it has the groups "{n}", "{n} build" and "{n} build reports", each with a cost.

A noun group runs from its determiner to its head, and is group(Agreement, Head):

  - Agreement is Number-Controller. A Number is `singular`, `plural`, `any` or usually(Number). A
    Controller is count(At), value(At) or person(At) for a slot, pronoun(At), owned(At) for a noun
    that has its owner's number, repeated(At) for one that may have been counted before, or `none`.
  - Head is head(At, Noun, Shape), and Shape tells how the group starts.

A phrase's links say what follows from it: agrees(At, Category, Number, Controller) for a word,
read_as(At, Reading) for a slot, and repeats(At, Noun, Number, Determiner) for "these files".
*/

%!  phrase_chart(+Words:list, -Chart:list) is det.

phrase_chart([], []).
phrase_chart([Word|Words], [Phrases|Chart]) :-
    length(Words, After),
    findall(phrase(Length, Phrase, Cost, Links),
            ( small_phrase(Phrase, Sum, Links, [Word|Words], Rest),
              length(Rest, Left),
              Length is After + 1 - Left,
              Cost is Sum
            ),
            Found),
    sort([phrase(1, stray, 70, [])|Found], Phrases),
    phrase_chart(Words, Chart).

small_phrase(Reading, Cost, []) -->
    [w(_, _, Readings)],
    { member(Reading-Cost, Readings), stands_alone(Reading) }.
small_phrase(Phrase, Cost + Extra, []) -->
    [w(At, Word, Readings)],
    { member(Reading-Cost, Readings), verbal(Reading, At, Readings, Phrase) },
    verb_fit(Reading, Word, Readings, Extra).
small_phrase(Reading, -5, []) -->
    several_words(Reading),
    { stands_alone(Reading) }.
% The comma in a list of verbs: "start, run and stop".
small_phrase(conjunction(and), -6, [], [w(_, ',', _)|Words], Words) :-
    Words = [w(_, _, First), w(_, Joiner, _), w(_, _, Second)|_],
    memberchk(Joiner, [and, or]),
    member(Number, [singular, plural]),
    memberchk(verb(Number, _)-0, First),
    memberchk(verb(Number, _)-0, Second).
% ", which is 3 more than last week"
small_phrase(comment, -8, []) -->
    word(','), word(which),
    \+ \+ ( ( [] ; word(is) ; word(was) ),
            (   word(Word), { comments_on_clause(Word) }
            ;   reading(_, count(sure), _)
            ;   reading(_, numeral(_), _)
            ) ).
small_phrase(Phrase, Cost, Links) -->
    noun_group(Group, Cost, Inner),
    (   reading(At, genitive, _),
        { Group = group(Number-Controller, head(_, _, Shape)), Shape \= pronoun(_) },
        { Phrase = owner, Links = [agrees(At, genitive, Number, Controller)|Inner] }
    ;   { Phrase = Group, Links = Inner }
    ).
% "{n} active users last month" has no verb.
small_phrase(adverb, -12, []) -->
    word(last),
    ( [] ; word(_), \+ \+ reading(_, noun(plural, _), _) ),
    reading(_, noun(_, Unit), _),
    { memberchk(Unit, [week, month, quarter, year]) },
    \+ [_].
% In "{n} minutes walk" and "{n} days delay", the time does nothing.
small_phrase(adverb, Cost - 10, Links) -->
    \+ \+ ( [_], reading(_, noun(plural, Unit), _), { time_unit(Unit) } ),
    counted(none, group(_, head(_, Unit, _)), Cost, Links),
    { time_unit(Unit) },
    reading(_, noun(singular, Noun), 0),
    { \+ memberchk(Noun, [count, match, overlap, pass]) },
    \+ [_].
% "{n} days before event start" is no subject.
small_phrase(adverb, Cost - 14, Links) -->
    \+ \+ ( [_], reading(_, noun(plural, Unit), _), { unit_noun(Unit) }, word(Word),
            { memberchk(Word, [after, before]) } ),
    counted(none, group(_, head(_, Noun, _)), Cost, Links),
    { Noun \== '' }.

verb_fit(Reading, Word, Readings, Cost, Words, Words) :-
    (   Reading = verb(plural, _), memberchk(adjective-0, Readings), \+ also_open(Word)
    ->  Cost = 16                                       % "{n} tabs open" tells of a state
    ;   Reading = verb(plural, linking), memberchk(verb(past, _)-_, Readings),
        Words = [w(_, _, Next)|Later], memberchk(adjective-0, Next),
        \+ ( Later = [w(_, _, After)|_], memberchk(noun(_, _)-0, After) )
    ->  Cost = -1                                       % "{n} sensors read high" has either tense
    ;   Reading = verb(Number, _), memberchk(Number, [singular, plural]),
        Words = [w(_, Place, _)|_], memberchk(Place, [here, there, elsewhere, nowhere]),
        memberchk(noun(_, Stem)-_, Readings), pointing_verb(Stem)
    ->  Cost = -20
    ;   Reading = verb(_, _), memberchk(Word, [request, requests]),     % the verb needs an object
        Words = [w(_, Link, _)|_], memberchk(Link, [for, from])
    ->  Cost = 20
    ;   Reading = verb(singular, _), Words = [w(_, soon, _)|_]
    ->  Cost = -20
    ;   Cost = 0
    ).

stands_alone(preposition).
stands_alone(to).
stands_alone(conjunction(_)).
stands_alone(subordinator).
stands_alone(relative).
stands_alone(there).
stands_alone(please).
stands_alone(adverb).
stands_alone(floating).
stands_alone(adjective).
stands_alone(sign(_)).

verbal(auxiliary(Number, Type), At, _, finite(At, Number, auxiliary(Type))).
verbal(verb(Form, Type), At, Readings, Phrase) :-
    (   Form == past
    ->  Phrase = finite(At, any, lexical(Type, clear))
    ;   memberchk(Form, [singular, plural])
    ->  (   ( memberchk(noun(_, _)-0, Readings) ; memberchk(adjective-0, Readings) )
        ->  Look = nounlike
        ;   Look = clear
        ),
        Phrase = finite(At, Form, lexical(Type, Look))
    ;   Phrase = nonfinite(Form, Type)
    ).

reading(At, Reading, Cost) -->
    [w(At, _, Readings)],
    { memberchk(Reading-Cost, Readings) }.

word(Word) --> [w(_, Word, _)].

several_words(Reading) -->
    word(First),
    { fixed_phrase(First, Rest, Reading) },
    words(Rest).

words([]) --> [].
words([Word|Words]) --> word(Word), words(Words).

ahead(Word), [Word] --> [Word].

%   noun_group(-Group, -Cost, -Links)//

noun_group(group(Number-Controller, head(At, Word, pronoun(Role))), 4, []) -->
    [w(At, Word, Readings)],
    { memberchk(pronoun(Number, Role)-_, Readings),
      ( memberchk(Word, [it, they, them, this, that, these, those, itself, themselves, theirs])
      ->  Controller = pronoun(At)
      ;   Controller = none
      )
    }.
noun_group(group(any-person(At), head(At, '', pronoun(Role))), 0, []) -->
    reading(At, pronoun_slot(Role), _).
noun_group(group(usually(Number)-value(At), head(At, '', name)), Cost, [read_as(At, name)]) -->
    reading(At, value(Number), Cost).
% In "the {team} have won", the author knows that the value is a plural.
noun_group(group(plural-none, head(At, '', name)), 20, [read_as(At, name)]) -->
    word(the),
    reading(At, value(singular), 0),
    \+ \+ ( ( [] ; reading(_, adverb, 0) ),
            ( reading(_, auxiliary(plural, _), _) ; reading(_, verb(plural, _), 0) ) ).
noun_group(Group, Cost, Links) -->
    ( [] ; several_words(predeterminer) ),
    determiner(Determiner),
    (   counted(Determiner, Group, Cost, Links)
    ;   uncounted(Determiner, Group, Cost, Links)
    ).

determiner(none) --> [].
determiner(determiner(At, Word, Number)) -->
    [w(At, Word, Readings)],
    { memberchk(determiner(Number)-_, Readings) }.

% "these last {n} backup copies", "more than {n} new"
counted(Determiner, group(Number-Controller, Head), Cost, [read_as(At, How)|Links]) -->
    before_count(Determiner, Between, Before),
    reading(At, count(Sureness), Own),
    \+ ( word(or), ( word(more) ; word(fewer) ; word(less) ) ),
    (   nominal(count(At), Number, Controller, Modifiers, HeadAt-Noun, Rest, Inner),
        { How = count,
          counted_cost(Determiner, Between, Sureness, Number, Modifiers, Fit),
          ( Determiner = determiner(_, _, _) -> Shape = counted(definite) ; Shape = counted(bare) ),
          Head = head(HeadAt, Noun, Shape)
        }
    ;   headless(How, Number, Rest),
        { Controller = count(At), Inner = [], Head = head(At, '', counted(bare)),
          ( Determiner == none -> Fit = 0 ; Fit = 10 )
        }
    ),
    { Cost = Before + Own + Rest + Fit,
      (   Determiner = determiner(Place, _, Written), Written == Number
      ->  Links = [agrees(Place, determiner, Number, Controller)|Inner]
      ;   Links = Inner
      )
    }.

before_count(_, nothing, 0) --> [].
before_count(_, nothing, -3) --> several_words(approximator).
before_count(Determiner, adjective, Cost) -->
    (   { Determiner == none }
    ->  reading(_, adjective, Own), { Cost = Own + 10 }
    ;   modifier(Kind, Own, Same-Same),
        { memberchk(Kind, [adjective, gerund]), Cost = Own + 2 },
        ( [] ; reading(_, adjective, 0) )
    ).

% How well a number before these words can be counting the last of them.
counted_cost(Determiner, Between, Sureness, Number, Modifiers, Cost) :-
    ( Determiner = determiner(_, Word, Wanted) -> true ; Word = none, Wanted = any ),
    (   memberchk(Word, [a, an]), Between == nothing                    % a {n} day trial
    ->  Cost = 90
    ;   Modifiers = [noun(Unit)|_], unit_noun(Unit), Number \== plural  % your {n} day trial
    ->  Cost = 60
    ;   Modifiers = [noun(Unit)|_], unit_noun(Unit), Word \== none
    ->  Cost = 25
    ;   Word == that                                                    % means that {n} file
    ->  Cost = 20
    ;   Wanted \== any, Wanted \== Number, Number \== any,
        \+ memberchk(Word, [a, an, another, each, every])
    ->  Cost = 40
    ;   Number \== singular
    ->  Cost = 0
    ;   Sureness == unsure, Word \== none                               % the {line} train
    ->  Cost = 45
    ;   Cost = 7
    ).

headless(count, any, 0) -->
    ahead(w(_, Word, _)),
    { memberchk(Word, [of, out]) },
    \+ several_words(attribute),
    !.
headless(bare, usually(plural), Cost, Words, Words) :-
    (   Words = [w(_, Word, Next)|Later]
    ->  (   memberchk(noun(_, _)-0, Next), \+ memberchk(verb(past, _)-_, Next) -> Cost = 36
        ;   memberchk(adjective-_, Next), memberchk(verb(plural, _)-_, Next),   % {n} secure links
            Later = [w(_, _, After)|_], memberchk(noun(_, _)-0, After) -> Cost = 36
        ;   command_verb(Word),
            \+ ( Later = [w(_, _, Object)|_], \+ memberchk(noun(_, _)-0, Object) ) -> Cost = 44
        ;   phrase(attributes, Words, [w(_, _, After)|_]),
            memberchk(noun(_, _)-_, After) -> Cost = 34
        ;   memberchk(noun(_, _)-18, Next) -> Cost = 24
        ;   Cost = 14
        )
    ;   Cost = 14
    ).
headless(count, any, 12) -->
    word(Word),
    { memberchk(Word, [more, new]) },
    \+ ( word(or), attributes, reading(_, noun(_, _), 0) ).

% "selected", "not yet translated", "added or changed"
attributes --> several_words(attribute).
attributes -->
    ( [] ; negation ; word(Adverb), { sub_atom(Adverb, _, _, 0, ly) } ),
    ( reading(_, verb(participle, _), _) -> [] ; reading(_, verb(gerund, _), _) ),
    ( [] ; word(Word), { memberchk(Word, [and, or, ',']) }, attributes ).

negation --> word(not), ( [] ; word(yet) ).
negation --> word(no), word(longer).
negation --> word(to), word(be).

uncounted(Determiner, group(Number-Controller, head(At, Noun, Shape)), Cost, Links) -->
    ahead(w(First, _, _)),
    (   { Determiner = determiner(Place, Word, Wanted) }
    ->  { memberchk(Word, [a, an]) -> Start = indefinite(Place) ; Start = definite }
    ;   ( [] ; several_words(approximator) ),
        reading(_, numeral(Wanted), _),
        { Start = name }
    ;   { Wanted = any, Start = bare(First) }
    ),
    nominal(none, Own, _, Modifiers, At-Noun, Inner, Links0),
    next_words(Next),
    (   { Number = Own, Shape = Start,
          (   Start == definite, owner(Place-Word, Noun, Own, Modifiers, Next, Owner)
          ->  Controller = owned(Owner), Links = [agrees(At, noun, Own, Controller)]
          ;   Start == definite, Modifiers == [], Noun \== '',
              memberchk(Word, [the, this, these, that, those])
          ->  Controller = repeated(At), Links = [repeats(At, Noun, Own, Place)]
          ;   Controller = none, Links = Links0
          ),
          (   Wanted \== any, Own \== any, Own \== Wanted -> Extra = 30
          ;   Start = bare(_), Own == singular -> Extra = 4
          ;   Extra = 0
          )
        }
    ;   { Own == singular, Number = singular, Shape = name, Controller = none },
        label(Noun, Extra, Links0, Links)
    ),
    { Cost = Inner + Extra }.
uncounted(none, group(any-none, head(At, '', name)), 8, []) -->
    reading(At, numeral(_), _).
uncounted(none, group(any-none, head(At, '', name)), Cost + 32, [read_as(At, label)]) -->
    reading(At, label, Cost).

next_words(Words, Words, Words).

% "their names" and "the names of {n} people"
owner(Place-Determiner, Noun, Number, Modifiers, Next, Owner) :-
    one_each(Noun, Sort),
    (   memberchk(Determiner-Number, [its-singular, their-plural])
    ->  ( Modifiers == [] -> true ; Modifiers == [adjective], Number == plural ),
        % "their names and addresses" must not change by halves.
        \+ ( Next = [w(_, and, _), w(_, _, Joined)|_], memberchk(noun(Number, _)-0, Joined),
             \+ memberchk(verb(_, _)-0, Joined) ),
        Owner = Place
    ;   Determiner == the, Sort == label,
        Next = [w(_, of, _), w(Owner, _, Slot), w(_, _, Counted)|_],
        memberchk(count(sure)-0, Slot),
        memberchk(noun(Number, _)-0, Counted)
    ).

% "version {v}", "user {name}", "room 12"
label(Noun, Cost, Links, [read_as(At, How)|Links]) -->
    reading(At, label, Own),
    { label_noun(Noun) -> How = label, Cost = Own - 2 ; How = name, Cost = Own * 2 + 6 }.
label(_, 6, Links, Links) -->
    reading(_, numeral(_), _).

%   nominal(+Count, -Number, -Controller, -Modifiers, -Head, -Cost, -Links)//

nominal(Count, Number, Controller, Modifiers, At-Noun, Before + Own, Links) -->
    modifiers(5, start, Modifiers, Before, Links, Heads),
    [w(At, _, Readings)],
    (   { memberchk(noun(Number, Noun)-Rarity, Readings), Controller = Count },
        { Heads = [agrees(At, noun, Number, Count)|Joined] },
        (   rate(Noun)
        ->  { Joining = 0, Joined = [] }
        ;   joined_head(Count, Number, Joining, Joined)
        ),
        next_words(Next),
        { head_cost(Count, Modifiers, Number, Readings, Next, Rarity, Fit), Own = Fit + Joining }
    ;   { memberchk(name-Own, Readings), Heads = [] },
        { Number = any, Controller = none, Noun = '' }
    ;   { Count \== none, \+ memberchk(noun(_), Modifiers), memberchk(value(_)-Named, Readings) },
        { Heads = [read_as(At, name)] },
        { Number = any, Controller = Count, Noun = '', Own = Named + 5 }
    ).

% Just after a number, a noun is likely. But "{n} good commits" is not about goods.
head_cost(Count, Modifiers, Number, Readings, Next, Rarity, Cost) :-
    memberchk(noun(Number, Noun)-_, Readings),
    (   last(Modifiers, noun(Modifier)), compound_noun(Modifier, Noun),
        \+ ( Next = [w(_, Word, _)|_], memberchk(Word, [as, to]) )
    ->  Cost = -20
    ;   last(Modifiers, noun(_)), Rarity =:= 0, memberchk(verb(base, _)-_, Readings),
        Next = [w(_, _, Verb)|_], memberchk(auxiliary(_, _)-_, Verb)        % {n} tea set was sold
    ->  Cost = 0
    ;   Count \== none, last(Modifiers, noun(_)), memberchk(verb(gerund, _)-_, Readings),
        ( counted_gerund(Noun) -> last(Modifiers, noun(person)) ; true )
    ->  Cost = Rarity + 24
    ;   Number \== plural, memberchk(verb(participle, _)-_, Readings),
        ( Modifiers \== [] ; Count == none ; Rarity > 0 ),
        ( memberchk(verb(past, _)-_, Readings) ; \+ memberchk(verb(base, _)-_, Readings) )
    ->  Cost = Rarity + 24
    ;   Count == none, memberchk(Noun, [maximum, minimum]), Next = [w(_, is, _)|_]
    ->  Cost = -6
    ;   Number \== plural, memberchk(adjective-0, Readings)
    ->  Cost = Rarity + 12
    ;   Count \== none, ( Number == any ; Noun == data ),
        mass_noun(Noun)                                         % {n} software updates
    ->  Cost = Rarity + 16
    ;   Count \== none, Modifiers == []
    ->  Cost = max(0, Rarity - 9)
    ;   Cost = Rarity
    ).

% "{n} bits/sample" and "{n} requests/second" count only the first.
rate(Noun, Words, Words) :-
    Words = [w(_, /, _), w(_, _, Readings)|_],
    memberchk(noun(singular, Per)-_, Readings),
    ( unit_noun(Noun) -> true ; unit_noun(Per) ).

% "{n} files and folders"
joined_head(_, _, 0, []) --> [].
joined_head(count(Slot), Number, Cost, [agrees(At, noun, Number, count(Slot))]) -->
    word(Word),
    { memberchk(Word, [and, or, /]) },
    [w(At, _, Readings)],
    { memberchk(noun(Number, _)-Rarity, Readings),
      ( memberchk(verb(_, _)-0, Readings) -> Cost = Rarity + 3 ; Cost = Rarity - 4 )
    }.

modifiers(_, _, [], 0, Links, Links) --> [].
modifiers(Most, Last, [Kind|Kinds], Own + Order + Later, Links, Tail) -->
    { Most > 0, Left is Most - 1 },
    (   { Joined = false }
    ;   { ( Last == adjective ; Last = noun(_) ), Joined = true },
        word(Word),
        { memberchk(Word, [and, or, ',', /]) }
    ),
    modifier(Kind, Own, Links-Rest),
    { (   Joined == true, Last == adjective
      ->  ( Kind == adjective -> Order = 2 ; Word == or, Kind = noun(_), Order = 8 )
      ;   Joined == true, Word == (/)                             % read/write errors
      ->  \+ ( member(noun(Unit), [Last, Kind]), unit_noun(Unit) ), Order = 0
      ;   Joined == true -> Kind = noun(_), Word \== ',', Own < 20, Order = 5
      ;   Last = noun(_), Kind == adjective -> Order = 28       % adjectives come first
      ;   Last == gerund, Kind == adjective -> Order = 20
      ;   Order = 0
      )
    },
    modifiers(Left, Kind, Kinds, Later, Rest, Tail).

modifier(name, 5, [read_as(At, label)|Rest]-Rest) -->
    reading(At, count(_), _),
    reading(_, noun(singular, Unit), _),
    { unit_noun(Unit) },
    ahead(w(_, _, Next)),
    { memberchk(noun(singular, _)-0, Next), \+ memberchk(adjective-0, Next) }.
modifier(adjective, 2, Links-Links) -->
    several_words(attribute).
modifier(adjective, 10, Links-Links) -->
    negation,
    reading(_, verb(participle, _), _).
modifier(Kind, Cost, Links-Rest) -->
    [w(At, Word, Readings)],
    (   { findall(Own-Found, modifier_reading(Word, Readings, Found, Own), Ways),
          msort(Ways, [Cost-Kind|_]),
          Links = Rest
        }
    ->  []
    ;   { memberchk(label-Own, Readings) }
    ->  { Kind = name, Cost = Own * 2 + 4, Links = [read_as(At, name)|Rest] }
    ;   { memberchk(adverb-Own, Readings) },
        modifier(adjective, Next, Links-Rest),
        { Kind = adjective, Cost = Own + Next + 6 }
    ).

modifier_reading(Word, Readings, Kind, Cost) :-
    member(Reading-Rarity, Readings),
    modifying(Reading, Word, Kind, Own),
    ( Reading = noun(singular, _) -> Cost is min(Rarity, 14) + Own ; Cost is Rarity + Own ).

modifying(adjective, _, adjective, 1).
modifying(verb(participle, Type), _, adjective, 7) :- Type \== be, Type \== have.
modifying(verb(gerund, Type), _, gerund, 8) :- Type \== be, Type \== have.
modifying(name, _, name, 3).
modifying(numeral(_), _, name, 15).
modifying(noun(Number, Noun), Word, noun(Noun), Cost) :-
    ( Number \== plural -> Cost = 3 ; plural_modifier(Word, Own) -> Cost = Own ; Cost = 42 ).
