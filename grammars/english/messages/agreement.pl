:- module(english_message_agreement, [sentence_chart/3, resolved/4, value_changes/5]).
:- use_module(forms).
:- use_module(phrases).
:- use_module(pronouns).
:- use_module(readings).
:- use_module(repetitions).
:- use_module(vocabulary, [compound_noun/2, said_of_a_number/1, said_of_people/1]).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> The English steps of common/messages/agreement.pl

Tokens go in and a chart comes out. Then links go in, and the forms of the words that follow a slot
come out: "{n} files" gives [forms(4, 5, [one-"file", many-"files"])].
*/

%!  sentence_chart(+Tokens:list, +Marks:list(pair), -Chart:list) is det.

sentence_chart(Tokens, Marks, Chart) :-
    maplist(token_readings, Tokens, Read),
    in_parallel(Read, Words),
    phrase_chart(Words, Whole),
    foldl(heed_mark(Words), Marks, Whole, Marked),
    in_one_number(Marked, Chart).

% An author keeps to one number. After "{n} patient is waiting", "{m} visit starts" has a verb.
in_one_number(Chart0, Chart) :-
    findall(Slot-Number,
            ( member(Phrases, Chart0), member(Phrase, Phrases), counts(Phrase, Slot, Number) ),
            Counts),
    (   member(Slot-singular, Counts),
        \+ ( member(Slot-Number, Counts), Number \== singular ),
        \+ ( member(Other-plural, Counts), \+ memberchk(Other-singular, Counts) )
    ->  maplist(maplist(against_plural), Chart0, Chart)
    ;   Chart = Chart0
    ).

counts(phrase(_, group(Number-count(Slot), head(_, Noun, _)), _, _), Slot, Number) :-
    Noun \== ''.

against_plural(Phrase, phrase(Length, Group, Cost, Links)) :-
    Phrase = phrase(Length, Group, Own, Links),
    ( counts(Phrase, _, plural) -> Cost is Own + 12 ; Cost = Own ).

% "{n} orders ship today, and {m} ship tomorrow": after a clause in the plural, a singular noun is
% less likely than a verb whose subject has left its noun out.
in_parallel(Read, Words) :-
    findall(Word,
            ( append(Before, [Own|After], Read),
              ( likelier_verb(Before, Own, After, Changed) -> Word = Changed ; Word = Own )
            ),
            Words).

likelier_verb(Before, w(At, Word, Readings), After, w(At, Word, Changed)) :-
    memberchk(verb(plural, _)-Rarity, Readings),
    Rarity < 20,
    selectchk(noun(singular, Noun)-Usual, Readings, noun(singular, Noun)-Cost, Changed),
    append(Clause, [w(_, Joiner, _), Count], Before),
    memberchk(Joiner, [and, but, while, ',']),
    may_count(Count),
    \+ ( After = [Next|_], ( has_reading(noun(plural, _), Next) ; is_finite(Next) ) ),
    plural_clause(Clause),
    Cost is Usual + 40.

plural_clause(Words) :-
    append(_, [Count|Counted], Words),
    may_count(Count),
    append(_, [Noun, Verb|_], Counted),
    has_reading(noun(plural, _), Noun),
    ( has_reading(verb(plural, _), Verb) ; has_reading(auxiliary(plural, _), Verb) ),
    !.

may_count(w(_, _, Readings)) :-
    memberchk(count(_)-Cost, Readings),
    Cost < 10.

is_finite(Word) :-
    member(Reading, [auxiliary(_, _), verb(past, _), verb(singular, _)]),
    has_reading(Reading, Word),
    !.

has_reading(Reading, w(_, _, Readings)) :-
    memberchk(Reading-0, Readings).

% A noun or verb that the author says agrees is a head or a finite verb, and no modifier.
heed_mark(Words, At-Mark, Chart0, Chart) :-
    (   Mark \== fixed,
        nth0(Marked, Words, w(At, _, Readings)),
        memberchk(noun(_, _)-_, Readings)
    ->  findall(Phrases,
                ( nth0(Start, Chart0, All),
                  Reach is Marked - Start,
                  convlist(heeding(At, Reach), All, Phrases)
                ),
                Chart)
    ;   Chart = Chart0
    ).

heeding(At, Reach, phrase(Length, Phrase, Own, Links), phrase(Length, Phrase, Cost, Links)) :-
    (   ( Reach < 0 ; Reach >= Length ; Phrase == stray ) -> Cost = Own
    ;   Phrase = finite(_, Number, _) -> Number \== any, Cost = Own
    ;   memberchk(agrees(At, noun, _, Controller), Links),
        ( Controller == none -> Cost is Own + 10 ; Cost = Own )
    ).

%!  resolved(+Sentences:list, +Marks:list(pair), +Analyses:list(list), -Links:list) is det.

resolved(Sentences, Marks, Analyses, Links) :-
    maplist(clear_heads(Marks), Sentences, Analyses),
    resolve_repetitions(Sentences, Analyses, Linked),
    resolve_pronouns(Sentences, Marks, Linked, Links).

% With no verb to settle it, "{n} test run" may be "5 test runs" or "5 tests run".
clear_heads(Marks, sentence(_, Tokens), Links) :-
    (   append(_, [slot(Slot, Name, _), First, Second|After], Tokens),
        First = word(At, Modifier, Written),
        Second = word(Head, Noun, _),
        \+ compound_noun(Modifier, Noun),
        memberchk(agrees(Head, noun, singular, count(Slot)), Links),
        ( After == [] ; After = [sign(_, _)|_] ),
        memberchk(mention(head(Head, _, _), _, Role), Links),
        memberchk(Role, [subject, joined]),
        token_readings(Second, w(_, _, Own)),
        memberchk(verb(participle, _)-_, Own),
        token_readings(First, w(_, _, Readings)),
        memberchk(noun(singular, _)-0, Readings),
        \+ ( member(Marked, [At, Head]), memberchk(Marked-_, Marks) )
    ->  throw(unclear(At, Written, Name))
    ;   true
    ).

%!  value_changes(+At, +Value, +Tokens:list, +Links:list, -Changes:list) is det.

value_changes(At, Value, Tokens, Links, Changes) :-
    value_kinds(Value, Kinds),
    findall(Change,
            (   member(Link, Links),
                controls(At, Link, Tokens, Links),
                link_forms(Link, Kinds, Tokens, Links, Change)
            ;   Value == number,
                all_of_one(At, Tokens, Links, Change)
            ),
            Found),
    sort(Found, Changes).

% "All {n} tests pass" gives "The 1 test passes". Authors do keep "See all 1 result".
all_of_one(At, Tokens, Links, forms(Start, Length, [one-The, many-Written])) :-
    memberchk(mention(_, plural-count(At), subject), Links),
    append(_, [word(Start, all, All)|After], Tokens),
    member(Between, [[], [word(_, the, _)], [word(_, of, _), word(_, the, _)]]),
    append(Between, [slot(At, _, _)|_], After),
    findall(Word, member(word(_, _, Word), Between), Words),
    atomic_list_concat([All|Words], ' ', Stretch),
    atom_length(Stretch, Length),
    At =:= Start + Length + 1,
    atom_string(Stretch, Written),
    memberchk(All-The, [all-"the", 'All'-"The", 'ALL'-"THE"]).

value_kinds(number, [one, many]).
value_kinds(other, [singular, masculine, feminine, neuter, plural]).

controls(At, agrees(Place, Category, Number, Controller), Tokens, Links) :-
    Controller \= pronoun(_),
    compound(Controller),
    arg(1, Controller, At),
    % "{n} is too large" is about the number, unless an earlier count lends it a noun, or something
    % has happened: "{n} was skipped".
    (   Number == singular, memberchk(read_as(At, bare), Links)
    ->  once((   member(agrees(Noun, noun, _, count(_)), Links), Noun < At
             ;   member(agrees(Verb, verb, _, Controller), Links),
                 Verb =< Place, event(Verb, Tokens)
             ))
    ;   Category = predicate(_), Controller \= person(_)
    ->  \+ ( member(agrees(_, verb, Other, Controller), Links), Other \== Number )
    ;   true
    ).

event(At, Tokens) :-
    append(_, [word(At, First, Written)|After], Tokens),
    (   memberchk(First, [does, 'doesn\'t'])
    ->  ( After = [word(_, not, _), word(_, Verb, _)|_] -> true ; After = [word(_, Verb, _)|_] )
    ;   Written == First,
        atom_concat(Verb, s, First)
    ),
    said_of_people(Verb).
event(At, Tokens) :-
    append(_, [word(At, Verb, _), Next|_], Tokens),
    token_readings(Next, w(_, Word, Readings)),
    once((   memberchk(verb(participle, _)-_, Readings)
         ;   memberchk(verb(gerund, _)-_, Readings)
         ;   memberchk(Word, [absent, offline, online, overdue, present, ready, unread])
         )),
    ( Verb == is -> \+ said_of_a_number(Word) ; memberchk(Verb, [was, has]) ).
