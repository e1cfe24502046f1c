:- module(english_message_agreement, [slot_changes/6]).
:- use_module(redraft('../grammars/common/messages/ranking')).
:- use_module(clauses).
:- use_module(forms).
:- use_module(phrases).
:- use_module(pronouns).
:- use_module(readings).
:- use_module(repetitions).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> The words that agree with each slot

Sentences go in, and changes come out. "{n} files" gives
[change(4, 5, "n", [one-"file", many-"files"])].

A slot's value is not known yet, and "{x} reports" parses differently for a number and for a name.
So each slot is analysed for both, while the others take their likeliest reading.
*/

%!  slot_changes(+Sentences, +Marks:list(pair), -Changes, -Likeliest, +Memo0, -Memo) is det.
%
%   Marks are as for resolve_pronouns/4. Likeliest are the links of the message's best
%   analysis. Memo keeps each sentence's parses for the next wording. Throws unclear(At, Word, Slot)
%   if two analyses tie and would print different texts.

slot_changes(Sentences, Marks, Changes, Likeliest, Memo0, Memo) :-
    foldl(parsed(Marks), Sentences, Parses, Memo0, Memo),
    maplist(best_links, Parses, Best),
    resolved(Sentences, Marks, Best, Likeliest),
    findall(Token, ( member(sentence(_, Own), Sentences), member(Token, Own) ), Tokens),
    Message = message(Sentences, Tokens, Best, Likeliest, Marks),
    findall(change(At, Length, Name, Forms),
            ( nth0(Index, Parses, parse(_, Cases)),
              member(Case, Cases),
              Case = case(_, Name, _, _, _),
              case_changes(Message, Index, Case, Found),
              member(forms(At, Length, Forms), Found)
            ),
            Changes).

resolved(Sentences, Marks, Analyses, Links) :-
    resolve_repetitions(Sentences, Analyses, Linked),
    resolve_pronouns(Sentences, Marks, Linked, Links).

best_links(parse([Links|_], _), Links).

%   A parse is parse(Best, Cases), and a case(At, Name, Value, Likely, Best) is the parse for one
%   sort of Value in one slot. Best lists the links of each analysis that ties for first.

parsed(Marks, Sentence, Parse, Memo0, Memo) :-
    (   memberchk(Sentence-Known, Memo0)
    ->  Parse = Known, Memo = Memo0
    ;   Sentence = sentence(Mood, Tokens),
        maplist(token_readings, Tokens, Words),
        phrase_chart(Words, Whole),
        foldl(heed_mark(Words), Marks, Whole, Chart),
        best_analyses(Chart, Mood, Best),
        findall(Case, slot_case(Tokens, Chart, Mood, Best, Case), Cases),
        Parse = parse(Best, Cases),
        Memo = [Sentence-Parse|Memo0]
    ).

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

best_analyses(Chart, Mood, Best) :-
    sentence_start(Start),
    ranked_analyses(Chart, Start, attach(Mood), Ranked),
    Ranked = [Least-_|_],
    findall(Links, member(Least-Links, Ranked), Best).

slot_case(Tokens, Chart, Mood, Free, case(At, Name, Value, Likely, Best)) :-
    member(slot(At, Name, Yields), Tokens),
    slot_value(Yields, Name, Value),
    (   \+ ( member(Links, Free),
             memberchk(read_as(At, Reading), Links),
             surcharge(Value, Reading, _)
           )
    ->  Likely = true, Best = Free
    ;   Likely = false,
        (   Value == number, \+ counts_something(Chart, At)
        ->  Best = Free
        ;   maplist(convlist(for_value(At, Value)), Chart, Weighted),
            best_analyses(Weighted, Mood, Best)
        )
    ).

slot_value(any, _, number).
slot_value(any, Name, other) :- \+ slot_use(Name, count).
slot_value(number, _, number).
slot_value(name, _, other).
slot_value(pronoun(subject), _, other).

value_kinds(number, [one, many]).
value_kinds(other, [singular, masculine, feminine, neuter, plural]).

% A number is seldom a name, and nothing else counts.
surcharge(number, name, 30).
surcharge(other, count, never).
surcharge(other, bare, never).

counts_something(Chart, At) :-
    member(Phrases, Chart),
    member(phrase(_, _, _, Links), Phrases),
    memberchk(read_as(At, count), Links),
    !.

for_value(At, Value, phrase(Length, Phrase, Cost0, Links), phrase(Length, Phrase, Cost, Links)) :-
    (   memberchk(read_as(At, Reading), Links), surcharge(Value, Reading, Extra)
    ->  Extra \== never, Cost is Cost0 + Extra
    ;   Cost = Cost0
    ).

% Of tied analyses for an unlikely value, only what they share is kept.
case_changes(Message, Index, case(At, Name, Value, Likely, Best), Changes) :-
    maplist(analysis_changes(Message, Index, At, Value), Best, [First|Others]),
    foldl(intersection, Others, First, Changes),
    (   Likely == true,
        member(Found, [First|Others]),
        member(forms(Place, Length, Forms), Found),
        \+ memberchk(forms(Place, Length, Forms), Changes),
        % A mark in the sentence shows that the author has settled it.
        Message = message(Sentences, Tokens, _, _, Marks),
        nth0(Index, Sentences, sentence(_, Own)),
        \+ ( member(Marked-_, Marks), memberchk(word(Marked, _, _), Own) ),
        memberchk(word(Place, _, Word), Tokens)
    ->  throw(unclear(Place, Word, Name))
    ;   true
    ).

analysis_changes(message(Sentences, Tokens, Best, Likeliest, Marks), Index, At, Value, Own,
                 Changes) :-
    nth0(Index, Best, Usual, Rest),
    (   Own == Usual
    ->  Links = Likeliest
    ;   nth0(Index, Analyses, Own, Rest),
        % A doubt that arises only for an unlikely value is not worth the author's time.
        catch(resolved(Sentences, Marks, Analyses, Links), unclear(_, _, _), Links = Own)
    ),
    value_kinds(Value, Kinds),
    findall(Change,
            ( member(Link, Links),
              controls(At, Link, Tokens, Links),
              link_forms(Link, Kinds, Tokens, Links, Change)
            ),
            Found),
    sort(Found, Changes).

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
