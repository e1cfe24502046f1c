:- module(fug_network,
          [ look/4,
            look_along/4,
            look_at/5,
            current/2,
            watch/3,
            assign/4,
            descend/4,
            conflate/5,
            conflate_all/2,
            merge_descriptions/3,
            overwrite/4,
            representative/3
          ]).
:- use_module(feature_order).
:- use_module(records).
:- use_module(empty_as_absent).
:- use_module(steps).
:- use_module(values).
:- autoload(library(nb_set), [add_nb_set/2]).

:- set_prolog_flag(optimise, true).

/** <module> The dependency network: features that know which choice wrote them and which read them

In a run with a network, a slot is unbound or holds a feature node f(Value, Writer, Older). Writer
is the step that added it, or `input`. Older is the node that it refined, or `[]`. Value is final,
open(_), or the conflation node to(Node, Slot), which sends every access on to another slot.

A step that reads a feature, or passes through a conflation, becomes a dependent of its writer. A
step that finds a slot empty or open _watches_ it, and is retracted if an earlier step fills it.

Regeneration runs steps in the middle of a finished description, so it must hide the future: a node
written by a later step is invisible to reading, and writing over it retracts that step. The nodes
of retracted steps are invisible too, and setarg/3 removes them when the slot is next written.
*/

%!  look(+Node, +Slot, +Step, -Value) is det.
%
%   Value is what Step sees in a slot, and stays unbound if that is nothing.

look(Node, Slot, Step, Value) :-
    arg(Slot, Node, Feature),
    (   var(Feature)
    ->  watch(Node, Slot, Step)
    ;   Feature = f(Held, input, _),
        ( atomic(Held) -> true ; arg(3, Held, _) )
    ->  Value = Held
    ;   look_at(Feature, Node, Slot, Step, Value)
    ).

%!  look_along(+Slots, +Node, +Step, -Value) is det.
%
%   As look/4, at the end of a path. Under an atomic value there is `[]`.

look_along([Slot|Slots], Node, Step, Value) :-
    look(Node, Slot, Step, Found),
    (   Slots == []
    ->  Value = Found
    ;   compound(Found)
    ->  look_along(Slots, Found, Step, Value)
    ;   var(Found)
    ->  true
    ;   Value = []
    ).

%!  look_at(+Feature, +Node, +Slot, +Step, -Value) is det.
%
%   As look/4, given the slot's content.

look_at([], Node, Slot, Step, _) :-
    watch(Node, Slot, Step).
look_at(f(Held, Writer, Older), Node, Slot, Step, Value) :-
    (   rests_on(Writer, Step)
    ->  (   Held = to(Target, TargetSlot)
        ->  look(Target, TargetSlot, Step, Value)
        ;   Held = open(Open)
        ->  watch(Node, Slot, Step),
            shown(Open, Value)
        ;   Value = Held
        )
    ;   look_at(Older, Node, Slot, Step, Value)
    ).

% Draws the arc, unless Writer is retracted or in the future. A step of this cycle is neither.
rests_on(Writer, Step) :-
    (   Writer == input
    ->  true
    ;   fields(step, Writer, [cycle-Cycle, dependents-Dependents]),
        fields(step, Step, [cycle-Now]),
        (   Cycle == Now
        ->  true
        ;   \+ retracted(Writer),
            \+ later(Writer, Step),
            blame(Writer)
        ),
        set(step, Writer, dependents, [Step|Dependents])
    ).

% After a revision has failed, it is tried again to learn which kept choices it ran into.
blame(Writer) :-
    fields(step, Writer, [constituent-Constituent, id-Id]),
    fields(constituent, Constituent, [run-Run, path-Path]),
    fields(run, Run, [blame-Blamed]),
    (   Blamed == off
    ->  true
    ;   add_nb_set(Path-Id, Blamed)
    ).

%!  current(+Feature, -Value) is det.
%
%   Value is what a slot holds in the finished description. Nothing is recorded.

current([], _).
current(f(Held, Writer, Older), Value) :-
    (   Writer \== input,
        retracted(Writer)
    ->  current(Older, Value)
    ;   Held = to(Node, Slot)
    ->  arg(Slot, Node, Feature),
        (   var(Feature)
        ->  true
        ;   current(Feature, Value)
        )
    ;   Held = open(Open)
    ->  shown(Open, Value)
    ;   Value = Held
    ).

%!  watch(+Node, +Slot, +Step) is det.
%
%   Step rests on what Slot lacks. Slot may be `all`.

watch(Node, Slot, Step) :-
    slot(watchers, Node, Watchers),
    (   var(Watchers)
    ->  Watchers = w(Slot, Step, [])
    ;   slot(watchers, Index),
        setarg(Index, Node, w(Slot, Step, Watchers))
    ).

%   settle(+Node, +Slot, +Step, -EndNode, -EndSlot, -Held): follows conflations to the slot that
%   Step may write, clearing away what is retracted or lies in its future.

settle(Node, Slot, Step, EndNode, EndSlot, Held) :-
    arg(Slot, Node, Feature),
    (   var(Feature)
    ->  EndNode = Node,
        EndSlot = Slot
    ;   Feature = f(Value, Writer, Older),
        (   rests_on(Writer, Step)
        ->  (   Value = to(Target, TargetSlot)
            ->  settle(Target, TargetSlot, Step, EndNode, EndSlot, Held)
            ;   EndNode = Node,
                EndSlot = Slot,
                Held = Value
            )
        ;   retract_step(Writer, out),
            (   Older == []
            ->  setarg(Slot, Node, _)
            ;   setarg(Slot, Node, Older)
            ),
            settle(Node, Slot, Step, EndNode, EndSlot, Held)
        )
    ).

write_slot(Node, Slot, Value, Step) :-
    arg(Slot, Node, Feature),
    (   var(Feature)
    ->  Feature = f(Value, Step, [])
    ;   setarg(Slot, Node, f(Value, Step, Feature))
    ),
    fields(step, Step, [cycle-Cycle]),
    slot(watchers, Node, Watchers),
    (   Cycle \== 0,
        nonvar(Watchers)
    ->  notify(Watchers, Slot, Step, Remaining),
        slot(watchers, Index),
        setarg(Index, Node, Remaining)
    ;   true
    ).

notify([], _, _, []).
notify(w(Watched, Watcher, Watchers), Slot, Step, Remaining) :-
    (   retracted(Watcher)
    ->  Remaining = Rest
    ;   ( Watched == Slot ; Watched == all ),
        later(Watcher, Step)
    ->  retract_step(Watcher, out),
        Remaining = Rest
    ;   Remaining = w(Watched, Watcher, Rest)
    ),
    notify(Watchers, Slot, Step, Rest).

%!  assign(+Node, +Slot, +Value, +Step) is nondet.
%
%   Step unifies a slot with Value, which is final or open(_).

assign(Node0, Slot0, Value, Step) :-
    settle(Node0, Slot0, Step, Node, Slot, Held),
    combine(Held, Value, Node, Slot, Step).

combine(Held, Value, Node, Slot, Step) :-
    (   var(Held)
    ->  write_slot(Node, Slot, Value, Step)
    ;   Held = open(Open)
    ->  met(Open, Value, Step, Met, Merges),
        (   Met == Held
        ->  true
        ;   write_slot(Node, Slot, Met, Step)
        ),
        conflate_all(Merges, Step)
    ;   Value = open(Open)
    ->  met(Open, Held, Step, _, _)
    ;   atomic(Held), atomic(Value)
    ->  Held == Value
    ;   compound(Held), compound(Value)
    ->  merge_descriptions(Held, Value, Step)
    ;   empty_is_absent(Step),
        (   Held == []
        ->  empty_out(Value, Step)
        ;   Value == [],
            empty_out(Held, Step),
            write_slot(Node, Slot, [], Step)
        )
    ).

empty_is_absent(Step) :-
    step_run(Step, Run),
    fields(run, Run, [grammar-Grammar]),
    Grammar:option(empty, absent).

% Makes every feature `none`. The first slot doubles as the sign that this has been done.
empty_out(Node, Step) :-
    slot(done, First),
    look(Node, First, Step, Done),
    (   Done == []
    ->  true
    ;   functor(Node, fd, Width),
        empty_slots(First, Width, Node, Step)
    ).

empty_slots(Slot, Width, Node, Step) :-
    assign(Node, Slot, [], Step),
    (   Slot == Width
    ->  true
    ;   succ(Slot, Next),
        empty_slots(Next, Width, Node, Step)
    ).

met(Open, Value, Step, Met, Merges) :-
    step_run(Step, Run),
    fields(run, Run, [grammar-Grammar]),
    (   Open = pattern(_, _)
    ->  Tried = tried(false),
        meet(Open, Value, Grammar, Met, Merges),
        (   Tried = tried(true)
        ->  mark_fragile(Step)
        ;   nb_setarg(1, Tried, true)
        )
    ;   meet(Open, Value, Grammar, Met, Merges)
    ).

step_run(Step, Run) :-
    fields(step, Step, [constituent-Constituent]),
    fields(constituent, Constituent, [run-Run]).

%!  overwrite(+Node, +Slot, +Value, +Step) is det.
%
%   Step puts Value in the place of the open value that it refines.

overwrite(Node0, Slot0, Value, Step) :-
    settle(Node0, Slot0, Step, Node, Slot, _),
    write_slot(Node, Slot, Value, Step).

%!  descend(+Node, +Slot, +Step, -Child) is semidet.
%
%   Child is the description in a slot, made by Step if there was none.

descend(Node0, Slot0, Step, Child) :-
    settle(Node0, Slot0, Step, Node, Slot, Held),
    (   ( var(Held) ; Held = open(any()) )
    ->  functor(Node, fd, Width),
        functor(Child, fd, Width),
        write_slot(Node, Slot, Child, Step)
    ;   compound(Held),
        Held \= open(_)
    ->  Child = Held
    ;   empty_is_absent(Step),
        nothing(Child)
    ).

%!  conflate(+Node1, +Slot1, +Node2, +Slot2, +Step) is nondet.
%
%   An empty slot is pointed at the other side, whose value is not even read. So a step that only
%   passes features on stands when they change. Two values are unified.

conflate(Left0, LeftSlot0, Right0, RightSlot0, Step) :-
    settle(Left0, LeftSlot0, Step, Left, LeftSlot, LeftHeld),
    (   var(LeftHeld),
        \+ leads_to(Right0, RightSlot0, Left, LeftSlot)
    ->  write_slot(Left, LeftSlot, to(Right0, RightSlot0), Step)
    ;   settle(Right0, RightSlot0, Step, Right, RightSlot, RightHeld),
        join(Left, LeftSlot, LeftHeld, Right, RightSlot, RightHeld, Step)
    ).

% Conflation nodes of any time count here, so that they never form a ring.
leads_to(Node, Slot, End, EndSlot) :-
    arg(Slot, Node, Feature),
    (   Slot == EndSlot,
        same_term(Node, End)
    ->  true
    ;   nonvar(Feature),
        Feature = f(to(Next, NextSlot), _, _),
        leads_to(Next, NextSlot, End, EndSlot)
    ).

join(Left, LeftSlot, LeftHeld, Right, RightSlot, RightHeld, Step) :-
    (   nonvar(RightHeld),
        \+ RightHeld = open(_)
    ->  combine(LeftHeld, RightHeld, Left, LeftSlot, Step)
    ;   nonvar(LeftHeld),
        \+ LeftHeld = open(_)
    ->  combine(RightHeld, LeftHeld, Right, RightSlot, Step)
    ;   LeftSlot == RightSlot,
        same_term(Left, Right)
    ->  true
    ;   write_slot(Left, LeftSlot, to(Right, RightSlot), Step),
        (   var(LeftHeld)
        ->  true
        ;   combine(RightHeld, LeftHeld, Right, RightSlot, Step)
        )
    ).

%!  merge_descriptions(+Left, +Right, +Step) is nondet.
%
%   Two descriptions become one by conflating every slot. Their identities go first, which is what
%   ends the recursion in a cyclic description.

merge_descriptions(Left, Right, Step) :-
    slot(identity, Identity),
    settle(Left, Identity, Step, LeftEnd, _, _),
    settle(Right, Identity, Step, RightEnd, _, _),
    (   same_term(LeftEnd, RightEnd)
    ->  true
    ;   write_slot(RightEnd, Identity, to(LeftEnd, Identity), Step),
        join_orders(Left, Right),
        functor(Left, fd, Width),
        slot(done, First),
        merge_slots(First, Width, Left, Right, Step)
    ).

merge_slots(Slot, Width, Left, Right, Step) :-
    conflate(Right, Slot, Left, Slot, Step),
    (   Slot == Width
    ->  true
    ;   succ(Slot, Next),
        merge_slots(Next, Width, Left, Right, Step)
    ).

%!  representative(+Node, +Step, -End) is det.
%
%   End is the same term for all descriptions that were conflated with Node before Step.

representative(Node, Step, End) :-
    slot(identity, Identity),
    settle(Node, Identity, Step, End, _, _),
    watch(End, Identity, Step).

%!  conflate_all(+Merges, +Step) is nondet.
%
%   Conflates the constituents that the unification of two patterns put in one position.

conflate_all([], _).
conflate_all([merge(Node, LeftSlots, RightSlots)|Merges], Step) :-
    last_slot(LeftSlots, Node, Step, Left, LeftSlot),
    last_slot(RightSlots, Node, Step, Right, RightSlot),
    conflate(Left, LeftSlot, Right, RightSlot, Step),
    conflate_all(Merges, Step).

last_slot([Slot|Slots], Node, Step, End, EndSlot) :-
    (   Slots == []
    ->  End = Node,
        EndSlot = Slot
    ;   descend(Node, Slot, Step, Child),
        last_slot(Slots, Child, Step, End, EndSlot)
    ).
