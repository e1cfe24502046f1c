:- module(ale_hierarchy,
          [ compile_hierarchy/3,
            subtype/3,
            least_upper_bound/4
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/2, append/3, list_to_set/2, member/2, reverse/2]).
:- use_module('../read/faults').

/** <module> The order of the types, and their least upper bounds

Declarations such as `list sub [e_list, ne_list]` go in, and fill these tables in the grammar's
module:

  - type(Type, Place): each type, with the place of its declaration or else its first mention;
  - parent(Type, Parent, Place);
  - ancestors(Type, Ancestors): from `bot` down to Type itself. General types are stored first;
  - join(A, B, Bound): for each two types that are compatible though neither subsumes the other.
*/

%!  compile_hierarchy(+Module, +Types:list(pair), +Links:list) is det.
%
%   Types holds Type-Place, perhaps repeated. Links holds link(Parent, Child, Place).

compile_hierarchy(Module, Types, Links) :-
    forall(( member(Type-Place, Types), \+ Module:type(Type, _) ),
           assertz(Module:type(Type, Place))),
    forall(( member(link(Parent, Child, Place), Links), \+ Module:parent(Child, Parent, _) ),
           assertz(Module:parent(Child, Parent, Place))),
    forall(Module:parent(bot, Parent, Place), fault(Place, above_bot(Parent))),
    assertz(Module:ancestors(bot, [bot])),
    forall(Module:type(Type, _), ancestors(Module, [], Type, _)),
    compile_joins(Module).

ancestors(Module, Below, Type, Ancestors) :-
    (   Module:ancestors(Type, Known)
    ->  Ancestors = Known
    ;   append(Between, [Type|_], Below)
    ->  reverse(Between, Upward),
        append([Type|Upward], [Type], Cycle),
        Cycle = [_, Parent|_],
        Module:parent(Type, Parent, Place),
        reverse(Cycle, Downward),
        fault(Place, subtype_cycle(Downward))
    ;   findall(Parent, Module:parent(Type, Parent, _), Parents),
        maplist(ancestors(Module, [Type|Below]), Parents, Lines),
        merged(Lines, Above),
        append(Above, [Type], Ancestors),
        assertz(Module:ancestors(Type, Ancestors))
    ).

merged([], [bot]).
merged([Line|Lines], Above) :-
    (   Lines == []
    ->  Above = Line
    ;   append([Line|Lines], Repeated),
        list_to_set(Repeated, Above)
    ).

compile_joins(Module) :-
    findall((A-B)-Type, most_general_below(Module, A, B, Type), Found),
    keysort(Found, Sorted),
    store_joins(Sorted, Module).

% Type is below both A and B, and none of its parents is. Only multiple inheritance can do that.
most_general_below(Module, A, B, Type) :-
    Module:ancestors(Type, Ancestors),
    findall(Line, ( Module:parent(Type, Parent, _), Module:ancestors(Parent, Line) ), Lines),
    Lines = [_, _|_],
    append(Above, [Type], Ancestors),
    maplist(parents_under(Lines), Above, Marked),
    member(A-UnderA, Marked),
    member(B-UnderB, Marked),
    A @< B,
    UnderA /\ UnderB =:= 0.

parents_under([], Ancestor, Ancestor-0).
parents_under([Line|Lines], Ancestor, Ancestor-Bits) :-
    parents_under(Lines, Ancestor, _-Others),
    (   memberchk(Ancestor, Line)
    ->  Bits is Others << 1 \/ 1
    ;   Bits is Others << 1
    ).

store_joins([], _).
store_joins([(A-B)-Bound|Joins], Module) :-
    (   Joins = [(A-B)-_|_]
    ->  findall(Other, member((A-B)-Other, Joins), Others),
        findall(Place, ( member(Type, [A, B]), Module:type(Type, Place) ), Places),
        msort(Places, [_, Later]),
        fault(Later, no_least_upper_bound(A, B, [Bound|Others]))
    ;   assertz(Module:join(A, B, Bound)),
        assertz(Module:join(B, A, Bound)),
        store_joins(Joins, Module)
    ).

%!  subtype(+Module, +Specific, +General) is semidet.

subtype(Module, Specific, General) :-
    Module:ancestors(Specific, Ancestors),
    memberchk(General, Ancestors),
    !.

%!  least_upper_bound(+Module, +A, +B, -Bound) is semidet.
%
%   Bound is the most general type that both A and B subsume. Fails if they are incompatible.

least_upper_bound(Module, A, B, Bound) :-
    (   A == B
    ->  Bound = A
    ;   A == bot
    ->  Bound = B
    ;   B == bot
    ->  Bound = A
    ;   subtype(Module, B, A)
    ->  Bound = B
    ;   subtype(Module, A, B)
    ->  Bound = A
    ;   Module:join(A, B, Join)
    ->  Bound = Join
    ).
