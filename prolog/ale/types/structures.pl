:- module(ale_structures,
          [ category/3,
            type_of/5,
            feature_values/4,
            crossing_record/2,
            plain_copy/3,
            store/2,
            small_tree/1,
            conjunction/2
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- autoload(library(terms), [mapargs/3]).
:- use_module(hierarchy).
:- use_module(suspensions).

/** <module> Feature structures at run time

A structure goes in, and its type or its features come out. Prolog unifies structures itself (see
encoding.pl), and comes here only for crossing types, which is where multiple inheritance shows. The
hole of such a structure has the attribute crossing(Module, Record, Structure).
*/

:- public narrow/4, restore/3.

attr_unify_hook(crossing(Module, Record, Self), Other) :-
    Module:belongs(Record, Other, Self).

narrow(Module, New, Hole, Self) :-
    (   get_attr(Hole, ale_structures, crossing(_, Old, _))
    ->  functor(Old, OldType, _),
        functor(New, NewType, _),
        least_upper_bound(Module, OldType, NewType, Type),
        (   Type == OldType
        ->  Module:belongs(New, Old, Self)
        ;   Type == NewType
        ->  put_attr(Hole, ale_structures, crossing(Module, New, Self)),
            Module:belongs(Old, New, Self),
            wake(Hole)
        ;   promote(Module, Type, Old, New, Hole, Self)
        )
    ;   put_attr(Hole, ale_structures, crossing(Module, New, Self)),
        wake(Hole)
    ).

% Type is more specific than either side, so it may bring restrictions and constraints of its own.
promote(Module, Type, Old, New, Hole, Self) :-
    Module:layout(Type, _, _, _, Record),
    Module:belongs(Old, Record, Self),
    Module:belongs(New, Record, Self),
    (   Module:crossing(Type)
    ->  Module:belongs(Record, Hole, Self)
    ;   Hole = Record
    ),
    Module:promoted(Type, Self).

%!  crossing_record(+Hole, -Record) is semidet.

crossing_record(Hole, Record) :-
    get_attr(Hole, ale_structures, crossing(_, Record, _)).

%!  category(+Module, +Structure, -Category:string) is det.

category(Module, Structure, Category) :-
    type_of(Module, Structure, bot, Type, _),
    atom_string(Type, Category).

%!  type_of(+Module, +Structure, +Implicit, -Type, -Identity) is det.
%
%   Implicit is the type of a Structure that is unbound. That of an atom is `a_`. Identity is a
%   variable, or Structure's innermost record if it is extensional.

type_of(Module, Structure, Implicit, Type, Identity) :-
    (   var(Structure)
    ->  Identity = Structure,
        (   get_attr(Structure, ale_structures, crossing(_, Record, _))
        ->  functor(Record, Type, _)
        ;   Type = Implicit
        )
    ;   functor(Structure, Name, Arity),
        (   Name \== a_,
            \+ Module:extensional(Name)
        ->  arg(Arity, Structure, Hole),
            type_of(Module, Hole, Name, Type, Identity)
        ;   Type = Name,
            Identity = Structure
        )
    ).

%!  feature_values(+Module, +Structure, +Type, -Values:list) is det.
%
%   Values holds value(Feature, Restriction, Value) for Structure, which has exactly Type. It is
%   not changed: one that is unbound gets values that belong to nothing.

feature_values(Module, Structure, Type, Values) :-
    Module:layout(Type, Term, Slots, Hole, Record),
    (   var(Structure),
        \+ crossing_record(Structure, _)
    ->  true
    ;   Term = Structure,
        ignore(crossing_record(Hole, Record))
    ),
    Module:appropriate(Type, Pairs),
    maplist(feature_value(Slots), Pairs, Values).

feature_value(Slots, Feature-Restriction, value(Feature, Restriction, Value)) :-
    memberchk(Feature-Value, Slots).

%!  plain_copy(+Term, -Copy, -Goals:list) is det.
%
%   Copy has no attributes. Goals, called in the grammar's module, put them back.

plain_copy(Term, Copy, Goals) :-
    term_attvars(Term, Variables),
    (   Variables == []
    ->  Copy = Term,
        Goals = []
    ;   foldl(typing_goal, Variables, Live, Suspended),
        suspended_goals(Variables, Suspended),
        copy_term_nat(Term-Live, Copy-Goals)
    ).

typing_goal(Hole) -->
    (   { get_attr(Hole, ale_structures, crossing(_, Record, Self)) }
    ->  [belongs(Record, Hole, Self)]
    ;   []
    ).

%!  store(+Module, +Fact) is det.
%
%   Asserts a clause that gives the structures in Fact, with their types, inequations and cycles.

store(Module, Fact) :-
    plain_copy(Fact, Copy, Goals),
    conjunction(Goals, Body),
    (   small_tree(Copy-Body)
    ->  assertz(Module:(Copy :- Body))
    ;   fast_term_serialized(Copy-Body, Bytes),
        mapargs(key_only, Copy, Head),
        assertz(Module:(Head :- ale_structures:restore(Module, Bytes, Head)))
    ).

key_only(Argument, Key) :-
    (   atomic(Argument)
    ->  Key = Argument
    ;   true
    ).

restore(Module, Bytes, Head) :-
    fast_term_serialized(Clause, Bytes),
    Clause = Head-Body,
    call(Module:Body).

%!  small_tree(+Term) is semidet.
%
%   Term is of modest size with its shared parts spelt out, as assertz/1 and hashing do. One with
%   a cycle is not.

small_tree(Term) :-
    \+ \+ ( size_abstract_term(20_000, Term, Abstract), Abstract == Term ).

%!  conjunction(+Goals:list, -Conjunction) is det.

conjunction([], true).
conjunction([Goal|Goals], Conjunction) :-
    conjunction(Goals, Goal, Conjunction).

conjunction([], Goal, Goal).
conjunction([Next|Goals], Goal, (Goal, Conjunction)) :-
    conjunction(Goals, Next, Conjunction).
