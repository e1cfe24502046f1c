:- module(fug_draft_queries,
          [ draft_summary/2,
            feature_answer/4,
            word_answers/3,
            resting_on/4,
            revision_of/5
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2, nth0/3, nth1/3, reverse/2]).
:- use_module(library(ordsets), [ord_subtract/3, ord_union/3]).
:- use_module('../../core/errors').
:- use_module('../../core/text/spelling', []).
:- use_module('../revise/history').
:- use_module('../unify/description/records').
:- use_module('../linearise/linearise').
:- use_module('../unify/description/slots').
:- use_module('../revise/revision', [moved/4]).
:- use_module(dependencies).
:- use_module('../explain/provenance').
:- use_module(draft_views).

/** <module> The debugger's questions about a draft: why this word, and what rests on that choice?

Choices are numbered from 1 here. Reasons is reasons(Direct, Further): the choices that wrote
something, and all that those rest on.
*/

%!  draft_summary(+Draft, -Choices:list) is det.
%
%   Each is choice(Path, Name, Kind, Alternative, Alternatives, Place).

draft_summary(draft(_, Run, _), Choices) :-
    fields(run, Run, [grammar-Grammar]),
    choice_places(Grammar, Places),
    draft_choices(Run, Steps),
    maplist(summary(Run, Places), Steps, Choices).

summary(Run, Places, Step, choice(Path, Name, Kind, Alternative, Alternatives, Place)) :-
    choice_facts(Run, Step, choice(_, Path, Name, Kind, Alternative, Alternatives)),
    step_place(Places, Step, Place).

%!  feature_answer(+Draft, +Names, -Value:text, -Reasons) is semidet.

feature_answer(draft(_, Run, _), Names, Shown, Reasons) :-
    (   append(Above, [pattern], Names)
    ->  value_at(Run, Above, Node),
        description(Node),
        slot(pattern, Slot),
        get(finished, Node, Slot, Value)
    ;   value_at(Run, Names, Value)
    ),
    nonvar(Value),
    (   Value == []
    ->  Shown = none
    ;   Value = pattern(Members, _)
    ->  pattern_text(Members, Shown)
    ;   atomic(Value)
    ->  Shown = Value
    ;   Shown = 'a description'
    ),
    dependencies(Run, [feature(Names)], RestsOn, [Direct]),
    reasons(RestsOn, Direct, Reasons).

reasons(RestsOn, Direct, reasons(Near, Far)) :-
    Graph =.. [graph|RestsOn],
    foldl(behind(Graph), Direct, [], All),
    ord_subtract(All, Direct, Further),
    maplist(succ, Direct, Near),
    maplist(succ, Further, Far).

behind(Graph, Choice, Seen0, Seen) :-
    (   memberchk(Choice, Seen0)
    ->  Seen = Seen0
    ;   ord_union([Choice], Seen0, Seen1),
        succ(Choice, Index),
        arg(Index, Graph, Before),
        foldl(behind(Graph), Before, Seen1, Seen)
    ).

%!  word_answers(+Draft, +Word, -Answers:list) is det.
%
%   Answers has answer(Word, Path, Reasons) for each place where Word stands, in any letter case.

word_answers(draft(_, Run, _), Stated, Answers) :-
    string_lower(Stated, Wanted),
    words(Run, All),
    include(holds_word(Wanted), All, Words),
    word_reasons(Run, Words, Answers).

holds_word(Wanted, Word-_) :-
    string_lower(Word, Lower),
    ( Lower == Wanted -> true ; split_string(Lower, " ", "", Pieces), memberchk(Wanted, Pieces) ).

words(Run, Words) :-
    linearise(Run, _, Tree, _),
    findall(Word, tree_word(Tree, [], Word), Words).

tree_word([Label|Rest], Above, Word) :-
    (   integer(Label)
    ->  Rest = [Own, _, [_|Phrase]],
        tree_word([Own|Phrase], Above, Word)
    ;   Rest = [_, _|Children],
        ( Label == "" -> Labels = Above ; append(Above, [Label], Labels) ),
        member(Child, Children),
        (   string(Child)
        ->  Child \== "",
            Word = Child-Labels
        ;   tree_word(Child, Labels, Word)
        )
    ).

% A word rests on its own phrase, and on each phrase around it having its place.
word_reasons(Run, Words, Answers) :-
    findall(phrase(Outer), ( member(_-Labels, Words), append(Outer, _, Labels) ), Repeated),
    sort(Repeated, Questions),
    dependencies(Run, Questions, RestsOn, Supports),
    findall(answer(Word, Path, Reasons),
            (   member(Word-Labels, Words),
                findall(Support,
                        (   append(Outer, _, Labels),
                            once(nth0(Index, Questions, phrase(Outer))),
                            nth0(Index, Supports, Support)
                        ),
                        Lists),
                append(Lists, Found),
                sort(Found, Direct),
                reasons(RestsOn, Direct, Reasons),
                ( Labels == [] -> Path = 'the root' ; atomic_list_concat(Labels, '.', Path) )
            ),
            Answers).

%!  resting_on(+Draft, +Number, -Choices:list, -Words:list) is det.

resting_on(draft(_, Run, _), Number, Choices, Resting) :-
    draft_choices(Run, Steps),
    nth1(Number, Steps, Culprit),
    retracted_with(Run, Culprit, Retracted),
    maplist(succ, Retracted, Choices),
    words(Run, Words),
    word_reasons(Run, Words, Answers),
    findall(Word,
            (   member(answer(Word, _, reasons(Direct, Further)), Answers),
                once(( memberchk(Number, Direct) ; memberchk(Number, Further) ))
            ),
            Resting).

%!  revision_of(+Draft, +Number, +To, -Move, -Outcome) is semidet.
%
%   To is `next` or to(Name). Move is as moved/4 takes it, and Outcome is
%   revised(Text, Kept, Total).

revision_of(Draft, Number, To, Move, revised(Text, Kept, Total)) :-
    Draft = draft(_, Run, _),
    draft_choices(Run, Steps),
    nth1(Number, Steps, Culprit),
    choice_facts(Run, Culprit, choice(Id, _, _, _, _, Alternatives)),
    (   To = to(Wanted)
    ->  (   nth0(Index, Alternatives, Name), atomic(Wanted), atom_string(Name, Same),
            atom_string(Wanted, Same)
        ->  true
        ;   raise(input, unknown(alternative, Wanted, Alternatives))
        )
    ;   Index = null
    ),
    step_key(Culprit, _-Labels),
    reverse(Labels, Path),
    ( Id = input(Json) -> true ; Json = Id ),
    Move = [Path, Json, Index],
    once(moved(full, Move, Draft, draft(_, Next, _))),
    linearise(Next, Text, _, _),
    draft_choices(Next, Now),
    include(was_kept(Next), Now, Standing),
    length(Standing, Kept),
    length(Now, Total).
