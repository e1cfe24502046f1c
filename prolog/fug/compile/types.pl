:- module(fug_types,
          [ type_clauses/2
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(ordsets), [ord_intersection/3, ord_memberchk/2]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(ugraphs), [transitive_closure/2, vertices_edges_to_ugraph/3]).
:- use_module('../../core/errors').

/** <module> Type hierarchies, compiled to tables */

%!  type_clauses(+Declarations, -Clauses) is det.
%
%   Clauses are type(Name, Kind), where Kind is `leaf` or `inner`, and common_subtype(A, B, Type)
%   for each two types that unify.

type_clauses(Declarations, Clauses) :-
    findall(Super-Sub, ( member(type(Super, Subs)-_, Declarations), member(Sub, Subs) ), Edges),
    vertices_edges_to_ugraph([], Edges, Graph),
    transitive_closure(Graph, Strict),
    forall(( member(Type-Below, Strict), ord_memberchk(Type, Below) ),
           ( memberchk(type(Type, _)-Place, Declarations),
             raise(grammar, at(Place, cyclic_type(Type)))
           )),
    findall(Type-Under, ( member(Type-Below, Strict), sort([Type|Below], Under) ), Closure),
    list_to_assoc(Closure, Table),
    findall(type(Type, Kind), ( member(Type-Below, Strict), kind(Below, Kind) ), Types),
    findall(common_subtype(Left, Right, Common),
            ( member(Left-LeftUnder, Closure),
              member(Right-RightUnder, Closure),
              ord_intersection(LeftUnder, RightUnder, Shared),
              most_general(Shared, Table, Common)
            ),
            Meets),
    append(Types, Meets, Clauses).

kind([], leaf).
kind([_|_], inner).

most_general(Shared, Table, Type) :-
    member(Type, Shared),
    \+ ( member(Other, Shared),
         Other \== Type,
         get_assoc(Other, Table, Under),
         ord_memberchk(Type, Under)
       ),
    !.

redraft_errors:detail(cyclic_type(Type)) -->
    [ 'the type "~w" is its own subtype'-[Type] ].
