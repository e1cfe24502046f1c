:- module(fug_history,
          [ choices/4,
            find_step/4,
            step_key/2,
            step_alternatives/3,
            mothers/2,
            value_at/3,
            value_below/4
          ]).
:- use_module('../unify/choices').
:- use_module('../unify/house_style').
:- use_module('../unify/description/records').
:- use_module('../unify/description/slots').
:- autoload(library(lists), [member/2, nth0/3, reverse/2]).

/** <module> Looking things up in the choice history of a draft

A run goes in, and its choices or values come out: value_at(Run, [subject, lex], Word). A Path here
lists the labels of constituents from the root down.
*/

%!  choices(+Run, +Scope, +Kinds, -Steps) is det.
%
%   Steps are the choices of these Kinds that have another alternative, in depth-first order. Scope
%   is `all`, `input`, around(Path) for those at, above and within a constituent, or
%   own(Constituent). Those that the run forbids are left out.

choices(Run, Scope, Kinds, Steps) :-
    fields(run, Run, [top-Top, grammar-Grammar]),
    fields(constituent, Top, [body-Input, children-[Root]]),
    % Nearly all choices are defaults, and are seldom asked for. Sorted, that kind comes first.
    sort(Kinds, Sorted),
    Filter = filter(Run, Grammar, Sorted),
    (   Scope == all
    ->  within([Top], Filter, Steps, [])
    ;   Scope == input
    ->  steps([Input], Filter, Steps, [])
    ;   Scope = own(Constituent)
    ->  fields(constituent, Constituent, [body-Body]),
        steps([Body], Filter, Steps, [])
    ;   Scope = around(Path),
        around(Path, Root, Filter, Steps, [])
    ).

around([], Constituent, Filter) -->
    within([Constituent], Filter).
around([Label|Path], Constituent, Filter) -->
    { fields(constituent, Constituent, [body-Body]) },
    steps([Body], Filter),
    (   { descendant([Label], Constituent, Child) }
    ->  around(Path, Child, Filter)
    ;   []
    ).

within([], _) -->
    [].
within([Constituent|Constituents], Filter) -->
    { fields(constituent, Constituent, [body-Body, children-Children]) },
    steps([Body], Filter),
    within(Children, Filter),
    within(Constituents, Filter).

steps([], _) -->
    [].
steps([Step|Steps], Filter) -->
    (   { nonvar(Step),
          fields(step, Step, [id-Id, alternative-Alternative, daughters-Daughters])
        }
    ->  (   { nonvar(Alternative),
              Filter = filter(Run, Grammar, Kinds),
              (   Grammar:kind(Id, Kind)
              ->  memberchk(Kind, Kinds)
              ;   Id = input(_)
              ->  memberchk(input, Kinds)
              ;   Kinds = [default|_],
                  choice_kind(Grammar, Id, _, _)
              ),
              \+ forbidden(Run, Id),
              step_alternatives(Grammar, Step, [_, _|_])
            }
        ->  [Step]
        ;   []
        ),
        (   { var(Daughters) }
        ->  []
        ;   steps(Daughters, Filter)
        )
    ;   []
    ),
    steps(Steps, Filter).

%!  step_alternatives(+Grammar, +Step, -Alternatives:list(pair)) is det.
%
%   Alternatives lists Id-Name for the disjunction that Step decided.

step_alternatives(Grammar, Step, Alternatives) :-
    fields(step, Step, [id-Id, task-Task]),
    (   var(Task)
    ->  once(Grammar:disjunction(Id, _, _, _, Alternatives))
    ;   (   Task = one_of(_, _, _, Terms)
        ->  length(Terms, Count)
        ;   Task = orders(Count)
        ),
        findall(Number-Number, between(1, Count, Number), Alternatives)
    ).

%!  step_key(+Step, -Key) is det.
%
%   Key is Id-Labels, with Labels innermost first. It names the same step in every cycle.

step_key(Step, Id-Labels) :-
    fields(step, Step, [id-Id, constituent-Constituent]),
    fields(constituent, Constituent, [path-Labels]).

%!  find_step(+Run, +Labels, +Id, -Step) is semidet.

find_step(Run, Labels, Id, Step) :-
    fields(run, Run, [top-Top]),
    (   Id = input(_)
    ->  Constituent = Top
    ;   fields(constituent, Top, [children-[Root]]),
        reverse(Labels, Path),
        descendant(Path, Root, Constituent)
    ),
    fields(constituent, Constituent, [body-Body]),
    step_in(Body, Id, Step),
    !.

descendant([], Constituent, Constituent).
descendant([Label|Path], Constituent, Descendant) :-
    fields(constituent, Constituent, [children-Children]),
    fields(constituent, Labelled, [path-[Label|_]]),
    member(Labelled, Children),
    descendant(Path, Labelled, Descendant).

step_in(Step, Id, Found) :-
    nonvar(Step),
    fields(step, Step, [id-Own, daughters-Daughters]),
    (   Own == Id
    ->  Found = Step
    ;   nonvar(Daughters),
        member(Daughter, Daughters),
        step_in(Daughter, Id, Found)
    ).

%!  mothers(+Step, -Steps) is det.
%
%   Steps are Step and the choices that enclose it in its constituent, innermost first.

mothers(Step, Steps) :-
    (   Step == none
    ->  Steps = []
    ;   fields(step, Step, [mother-Mother]),
        Steps = [Step|Rest],
        mothers(Mother, Rest)
    ).

%!  value_at(+Run, +Names:list(atom), -Value) is det.
%
%   Value is at a path of features from the root. A number counts the elements of a list from 0.

value_at(Run, Names, Value) :-
    fields(run, Run, [root-Root]),
    value_below(Run, Root, Names, Value).

%!  value_below(+Run, +Node, +Names:list(atom), -Value) is det.

value_below(Run, Node, Names, Value) :-
    fields(run, Run, [grammar-Grammar]),
    follow(Names, Grammar, Node, Value).

follow([], _, Value, Value).
follow([Name|Names], Grammar, Node, Value) :-
    (   description(Node),
        (   Grammar:feature(Name, Slot),
            get(finished, Node, Slot, Next),
            nonvar(Next)
        ;   atom_number(Name, Index),
            integer(Index),
            Index >= 0,
            list_cells(finished, Node, Cells),
            nth0(Index, Cells, Cell),
            slot(car, Car),
            get(finished, Cell, Car, Next)
        )
    ->  follow(Names, Grammar, Next, Value)
    ;   true
    ).
