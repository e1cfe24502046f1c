:- module(common_lists, [clippable/4, droppable_list/5]).
:- use_module('../language').
:- use_module(describing).
:- use_module(trees).
:- use_module(library(lists), [member/2]).

/** <module> Lists that revision may shorten

The members go in, and a chain comes out in which each looks after its own comma: "tea, [rice] and
salt", or "Ann, Bo and 3 others".
*/

%!  droppable_list(+Trees, +Conjunction, +Features:list, +Context, -Description) is det.
%
%   A chain of cells, as lists.fug expects it. Each has Features. One member always stays.

droppable_list(Trees, Conjunction, Features, Context, Description) :-
    (   Trees = [optional(First)|Others], \+ ( member(Other, Others), Other \= optional(_) )
    ->  Cells = [First|Others]
    ;   Cells = Trees
    ),
    cells(Cells, Conjunction, Features, Context, Description).

cells([], Conjunction, _, _, fd([cat-cell, conjunction-Conjunction|Sum])) :-
    ( word_for(and, Conjunction) -> Sum = [sum-yes] ; Sum = [] ).
cells([Tree|Trees], Conjunction, Signs, Context, fd([cat-cell, body-Body, next-Next|Mark])) :-
    priority(Tree, Priority),
    ( Tree = optional(_) -> Mark = [mark-fd([priority-Priority])|Signs] ; Mark = Signs ),
    described(Tree, Context, Body),
    cells(Trees, Conjunction, Signs, Context, Next).

%!  clippable(+Trees, +Signs, +Context, -Description) is det.
%
%   A chain of two or more members, as lists.fug expects it. Signs is signs(Between, BeforeAnd).

clippable([Tree|Trees], Signs, Context, fd([cat-clippable, first-First, next-Next])) :-
    described(Tree, Context, First),
    length(Trees, Left),
    links(Trees, 1, Left, Signs, Context, Next, _).

% Countable says whether every one of Trees is one thing, so that "others" can count them.
links([Tree|Trees], Seen, Left, Signs, Context, fd([cat-list_link|Link]), Countable) :-
    Link = [body-Body|Features],
    described(optional(Tree), Context, Body),
    Signs = signs(Sign, Serial),
    ( Seen > 1 -> LastSign = Serial ; LastSign = '' ),
    (   Trees == []
    ->  word_for(and, And),
        Features = [sign-LastSign, word-And|Choice],
        Later = true
    ;   Features = [sign-Sign, next-Next|Choice],
        More is Seen + 1,
        Fewer is Left - 1,
        links(Trees, More, Fewer, Signs, Context, Next, Later)
    ),
    agreement(Tree, Context, agreement(_, Number, _)),
    ( Number == singular -> Countable = Later ; Countable = false ),
    (   Countable == true, may_end_after(Seen), others(Left, Context, Others)
    ->  % Clipping comes after every optional part has gone.
        Choice = [others-Others, last_sign-LastSign, mark-fd([priority-1.0e9])]
    ;   Choice = []
    ).

% Revision tries each place in turn, so a long list has few of them.
may_end_after(Seen) :-
    ( Seen =< 30 -> true ; Seen =< 100 -> Seen mod 10 =:= 0 ; Seen mod 100 =:= 0 ).
