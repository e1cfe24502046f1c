:- module(message_agreement, [slot_changes/7]).
:- use_module(ranking).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> The words that agree with each slot

Sentences go in, and changes come out. "{n} files" gives
[change(4, 5, "n", [one-"file", many-"files"])].

A slot's value is not known yet, and "{x} reports" parses differently for a number and for a name.
So each slot is analysed for both, while the others take their likeliest reading.

The language's Parser defines these:

  - sentence_chart(+Tokens, +Marks, -Chart), sentence_start(-State) and attach(+Mood, ...), for
    ranking.pl. Each use of a slot has the link read_as(At, How): `count`, `bare` or `name`;
  - resolved(+Sentences, +Marks, +Analyses, -Links), which joins the sentences' links;
  - value_changes(+At, +Value, +Tokens, +Links, -Changes), with each forms(At, Length, Forms) that
    follows the slot at At, when its Value is a `number` or `other`;
  - slot_use(+Name, ?Use), where Use is `count` for a name such as "n".
*/

%!  slot_changes(+Parser, +Sentences, +Marks, -Changes, -Likeliest, +Memo0, -Memo) is det.
%
%   A mark is At-Slot or At-fixed, for a word. Likeliest are the links of the message's best
%   analysis. Memo keeps each sentence's parses for the next wording. Throws unclear(At, Word, Slot)
%   if two analyses tie and would print different texts.

slot_changes(Parser, Sentences, Marks, Changes, Likeliest, Memo0, Memo) :-
    foldl(parsed(Parser, Marks), Sentences, Parses, Memo0, Memo),
    maplist(best_links, Parses, Best),
    Parser:resolved(Sentences, Marks, Best, Likeliest),
    findall(Token, ( member(sentence(_, Own), Sentences), member(Token, Own) ), Tokens),
    Message = message(Sentences, Tokens, Best, Likeliest, Marks),
    findall(change(At, Length, Name, Forms),
            ( nth0(Index, Parses, parse(_, Cases)),
              member(Case, Cases),
              Case = case(_, Name, _, _, _),
              case_changes(Parser, Message, Index, Case, Found),
              member(forms(At, Length, Forms), Found)
            ),
            Changes).

best_links(parse([Links|_], _), Links).

%   A parse is parse(Best, Cases), and a case(At, Name, Value, Likely, Best) is the parse for one
%   sort of Value in one slot. Best lists the links of each analysis that ties for first.

parsed(Parser, Marks, Sentence, Parse, Memo0, Memo) :-
    (   memberchk(Sentence-Known, Memo0)
    ->  Parse = Known, Memo = Memo0
    ;   Sentence = sentence(Mood, Tokens),
        Parser:sentence_chart(Tokens, Marks, Chart),
        best_analyses(Parser, Chart, Mood, Best),
        findall(Case, slot_case(Parser, Tokens, Chart, Mood, Best, Case), Cases),
        Parse = parse(Best, Cases),
        Memo = [Sentence-Parse|Memo0]
    ).

best_analyses(Parser, Chart, Mood, Best) :-
    Parser:sentence_start(Start),
    ranked_analyses(Chart, Start, Parser:attach(Mood), Ranked),
    Ranked = [Least-_|_],
    findall(Links, member(Least-Links, Ranked), Best).

slot_case(Parser, Tokens, Chart, Mood, Free, case(At, Name, Value, Likely, Best)) :-
    member(slot(At, Name, Yields), Tokens),
    slot_value(Parser, Yields, Name, Value),
    (   \+ ( member(Links, Free),
             memberchk(read_as(At, Reading), Links),
             surcharge(Value, Reading, _)
           )
    ->  Likely = true, Best = Free
    ;   Likely = false,
        (   Value == number, \+ counts_something(Chart, At)
        ->  Best = Free
        ;   maplist(convlist(for_value(At, Value)), Chart, Weighted),
            best_analyses(Parser, Weighted, Mood, Best)
        )
    ).

slot_value(_, any, _, number).
slot_value(Parser, any, Name, other) :- \+ Parser:slot_use(Name, count).
slot_value(_, number, _, number).
slot_value(_, name, _, other).
slot_value(_, pronoun(subject), _, other).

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
case_changes(Parser, Message, Index, case(At, Name, Value, Likely, Best), Changes) :-
    maplist(analysis_changes(Parser, Message, Index, At, Value), Best, [First|Others]),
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

analysis_changes(Parser, message(Sentences, Tokens, Best, Likeliest, Marks), Index, At, Value,
                 Own, Changes) :-
    nth0(Index, Best, Usual, Rest),
    (   Own == Usual
    ->  Links = Likeliest
    ;   nth0(Index, Analyses, Own, Rest),
        % A doubt that arises only for an unlikely value is not worth the author's time.
        catch(Parser:resolved(Sentences, Marks, Analyses, Links), unclear(_, _, _), Links = Own)
    ),
    Parser:value_changes(At, Value, Tokens, Links, Changes).
