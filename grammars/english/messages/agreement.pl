:- module(english_message_agreement, [sentence_chart/3, resolved/4, value_changes/5]).
:- use_module(forms).
:- use_module(phrases).
:- use_module(pronouns).
:- use_module(readings).
:- use_module(repetitions).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> The English steps of common/messages/agreement.pl

Tokens go in and a chart comes out. Then links go in, and the forms of the words that follow a slot
come out: "{n} files" gives [forms(4, 5, [one-"file", many-"files"])].
*/

%!  sentence_chart(+Tokens:list, +Marks:list(pair), -Chart:list) is det.

sentence_chart(Tokens, Marks, Chart) :-
    maplist(token_readings, Tokens, Words),
    phrase_chart(Words, Whole),
    foldl(heed_mark(Words), Marks, Whole, Chart).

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
    resolve_repetitions(Sentences, Analyses, Linked),
    resolve_pronouns(Sentences, Marks, Linked, Links).

%!  value_changes(+At, +Value, +Tokens:list, +Links:list, -Changes:list) is det.

value_changes(At, Value, Tokens, Links, Changes) :-
    value_kinds(Value, Kinds),
    findall(Change,
            ( member(Link, Links),
              controls(At, Link, Tokens, Links),
              link_forms(Link, Kinds, Tokens, Links, Change)
            ),
            Found),
    sort(Found, Changes).

value_kinds(number, [one, many]).
value_kinds(other, [singular, masculine, feminine, neuter, plural]).

controls(At, agrees(Place, Category, Number, Controller), Tokens, Links) :-
    Controller \= pronoun(_),
    compound(Controller),
    arg(1, Controller, At),
    % "{n} is too large" is about the number, unless an earlier count lends it a noun, or something
    % has happened: "{n} was skipped".
    (   Number == singular, memberchk(read_as(At, bare), Links)
    ->  once(( member(agrees(Noun, noun, _, count(_)), Links), Noun < At ; event(Place, Tokens) ))
    ;   Category = predicate(_), Controller \= person(_)
    ->  \+ ( member(agrees(_, verb, Other, Controller), Links), Other \== Number )
    ;   true
    ).

event(At, Tokens) :-
    append(_, [word(At, Verb, _), Next|_], Tokens),
    memberchk(Verb, [was, has]),
    token_readings(Next, w(_, _, Readings)),
    memberchk(verb(participle, _)-_, Readings).
