:- module(ale_encoding,
          [ compile_encoding/1,
            predicate_goal/4
          ]).
:- use_module(library(apply), [exclude/3, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(library(pairs), [pairs_keys/2, pairs_keys_values/3]).
:- use_module('types/structures', []).

/** <module> Feature structures as Prolog terms, so that =/2 unifies them

A type is _crossing_ if it is compatible with a type that is neither above nor below it. The other
types form a tree, and each is a _record_: a term with a slot for each feature that it adds, then a
_hole_ for the record of a subtype. `bot` is just a hole. So a `vp` below `verbal` below `sign` is

    sign(Sem, verbal(Form, vp(Subcat, _)))

The innermost hole is the structure's identity. An extensional type has none, so ==/2 is token
identity. An atom is a_(Term). The record of a crossing type is an attribute of the hole of its
_anchor_, the nearest type above it that is not crossing; see structures.pl.

A constrained type adds a slot that is bound once its constraint has been applied. A feature's slot
is _lazy_ if it may be left unbound to stand for the most general value that the feature can have.

The tables made here are

  - layout(Type, Term, Slots, Hole, Record): Slots holds Name-Variable, for all of Term and Record;
  - shape(Type, Self, Term, Features, Checks): what emit.pl builds a node from. Features holds
    slot(Feature, Restriction, Lazy, Variable). Checks holds the Stage-Goal that must follow
    Self = Term;
  - belongs(Record, Hole, Self): makes the structure Self at least of the crossing type of Record.
*/

%!  compile_encoding(+Module) is det.

compile_encoding(Module) :-
    forall(( Module:join(Type, _, _), \+ Module:crossing(Type) ), assertz(Module:crossing(Type))),
    assertz(Module:layout(bot, Hole, [], Hole, none)),
    forall(( Module:ancestors(Type, Ancestors), Type \== bot ),
           add_layout(Module, Type, Ancestors)),
    forall(Module:feature(Feature, _, Value), note_laziness(Module, Feature, Value)),
    forall(( Module:ancestors(Type, Ancestors), Type \== bot ),
           (   add_shape(Module, Type, Ancestors),
               add_projections(Module, Type, Ancestors)
           )),
    forall(Module:crossing(Type), add_membership(Module, Type)).

%!  predicate_goal(+Kind:atom, +Name, +Arguments:list, -Goal) is det.
%
%   Goal calls the compiled predicate for Name. Its functor cannot clash with any of Prolog's.

predicate_goal(Kind, Name, Arguments, Goal) :-
    atomic_list_concat([Kind, ' ', Name], Functor),
    Goal =.. [Functor|Arguments].

anchor(Module, Ancestors, Anchor) :-
    append(Above, [_], Ancestors),
    !,
    exclude(Module:crossing, Above, Plain),
    last(Plain, Anchor).

add_layout(Module, Type, Ancestors) :-
    anchor(Module, Ancestors, Anchor),
    Module:layout(Anchor, Term, Inherited, Opening, _),
    slot_names(Module, Type, Ancestors, Names),
    exclude(named_in(Inherited), Names, Added),
    pairs_keys_values(Own, Added, Variables),
    append(Inherited, Own, Slots),
    (   Module:crossing(Type)
    ->  Record =.. [Type|Variables],
        Hole = Opening
    ;   Module:extensional(Type)
    ->  Record =.. [Type|Variables],
        Opening = Record
    ;   append(Variables, [Hole], Arguments),
        Record =.. [Type|Arguments],
        Opening = Record
    ),
    assertz(Module:layout(Type, Term, Slots, Hole, Record)).

slot_names(Module, Type, Ancestors, Names) :-
    Module:appropriate(Type, Pairs),
    pairs_keys(Pairs, Features),
    findall(applied(Above), ( member(Above, Ancestors), Module:constrained(Above) ), Flags),
    append(Features, Flags, Names).

named_in(Slots, Name) :-
    memberchk(Name-_, Slots).

note_laziness(Module, Feature, Value) :-
    (   can_be_implicit(Value, Module)
    ->  assertz(Module:lazy(Feature))
    ;   true
    ).

can_be_implicit(a_(Pattern), _) :-
    !,
    var(Pattern).
can_be_implicit(Type, Module) :-
    \+ Module:extensional(Type),
    \+ holds_constraint(Module, Type).

holds_constraint(Module, Type) :-
    \+ \+ Module:constrained(_),
    \+ Module:unconstrained(Type),
    (   Module:layout(Type, _, Slots, _, _),
        memberchk(applied(_)-_, Slots)
    ->  true
    ;   Module:appropriate(Type, Pairs),
        member(_-Value, Pairs),
        atom(Value),
        holds_constraint(Module, Value)
    ->  true
    ;   assertz(Module:unconstrained(Type)),
        fail
    ).

add_shape(Module, Type, Ancestors) :-
    Module:layout(Type, Term, Slots, Hole, Record),
    Module:appropriate(Type, Pairs),
    maplist(feature_slot(Module, Slots), Pairs, Features),
    include(Module:constrained, Ancestors, Constrained),
    maplist(constraint_check(Slots, Self), Constrained, Constraints),
    (   Module:crossing(Type)
    ->  Checks = [typing-belongs(Record, Hole, Self)|Constraints]
    ;   Checks = Constraints
    ),
    assertz(Module:shape(Type, Self, Term, Features, Checks)).

feature_slot(Module, Slots, Feature-Value, slot(Feature, Value, Lazy, Variable)) :-
    memberchk(Feature-Variable, Slots),
    (   Module:lazy(Feature),
        Module:feature(Feature, _, Introduced),
        Introduced =@= Value
    ->  Lazy = lazy
    ;   Lazy = explicit
    ).

constraint_check(Slots, Self, Type, constraints-(var(Flag) -> Flag = true, Constraint ; true)) :-
    memberchk(applied(Type)-Flag, Slots),
    predicate_goal(cons, Type, [Self], Constraint).

% For each crossing type whose attribute this record may meet: which slots the two have in common.
add_projections(Module, Type, Ancestors) :-
    forall(( member(Crossing, Ancestors),
             Module:crossing(Crossing),
             Module:ancestors(Crossing, Above),
             anchor(Module, Above, Anchor),
             anchor(Module, Ancestors, Anchor)
           ),
           (   Module:layout(Type, _, Slots, _, Record),
               Module:layout(Crossing, _, Fewer, _, General),
               maplist(slot_in(Slots), Fewer),
               projection(General, Record, Fact),
               assertz(Module:Fact)
           )).

slot_in(Slots, Slot) :-
    memberchk(Slot, Slots).

projection(General, Specific, Goal) :-
    General =.. [Type|Variables],
    predicate_goal(is, Type, [Specific|Variables], Goal).

add_membership(Module, Type) :-
    Module:layout(Type, _, _, _, Record),
    projection(Record, Hole, Projection),
    assertz(Module:(belongs(Record, Hole, Self) :-
                        (   var(Hole)
                        ->  ale_structures:narrow(Module, Record, Hole, Self)
                        ;   Projection
                        ))).
