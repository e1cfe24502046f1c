:- module(tag_features,
          [ declare_features/2,
            feature/3,
            structure/2,
            path_value/4,
            restrict/2,
            restrict_to_union/2,
            possible_values/2,
            atomic_feature/3,
            plain/2,
            revived/2,
            variant_key/2,
            clash/5
          ]).
:- use_module(library(apply)).
:- use_module(library(ordsets)).

/** <module> Feature structures as terms

A feature structure is a term with one argument for each feature of its grammar, after a first one
that stays unbound and gives it an identity. Its name is the grammar's key: if grammar g has `case`
and `num`, then [num:sg] is g(_, _, sg). A value is an atom, a feature structure or a variable. An
atomic disjunction is an attributed variable that holds the atoms it may be.

A _rule_ is a term rule(S1, ..., Sn) with the feature structures of one tree. It is never bound:
each use of the tree makes its own DAGs from it (realisation.pl).
*/

:- dynamic
    feature/3,
    width/2.                            % Grammar, Arity

%!  declare_features(+Grammar:atom, +Names:list(atom)) is det.

declare_features(Grammar, Names) :-
    retractall(feature(Grammar, _, _)),
    retractall(width(Grammar, _)),
    foldl(declare_feature(Grammar), Names, 1, Arity),
    assertz(width(Grammar, Arity)).

declare_feature(Grammar, Name, Before, Position) :-
    Position is Before + 1,
    assertz(feature(Grammar, Name, Position)).

%!  feature(?Grammar, ?Name:atom, ?Position:integer) is nondet.

%!  structure(+Grammar, ?Structure) is semidet.
%
%   Structure is a feature structure. If it was unbound, it is now an empty one.

structure(Grammar, Structure) :-
    (   var(Structure)
    ->  once(width(Grammar, Arity)),
        functor(Structure, Grammar, Arity)
    ;   compound(Structure)
    ).

%!  path_value(+Grammar, +Path:list(atom), ?Structure, ?Value) is semidet.
%
%   Unifies Value with what lies behind Path, making the structures on the way.

path_value(Grammar, Path, Structure, Value) :-
    foldl(step(Grammar), Path, Structure, Value).

step(Grammar, Name, Structure, Value) :-
    structure(Grammar, Structure),
    once(feature(Grammar, Name, Position)),
    arg(Position, Structure, Value).

%!  restrict(?Value, +Atoms:ordset) is semidet.
%
%   Value is one of Atoms.

restrict(Value, Atoms) :-
    (   Atoms = [Atom]
    ->  Value = Atom
    ;   Atoms \== [],
        put_attr(Disjunction, tag_features, Atoms),
        Value = Disjunction
    ).

%!  restrict_to_union(?Value, +Members:list) is semidet.
%
%   Value is one of the atoms that Members may be. It stays open if any of them is.

restrict_to_union(Value, Members) :-
    (   maplist(possible_values, Members, Sets)
    ->  ord_union(Sets, Atoms),
        restrict(Value, Atoms)
    ;   true
    ).

attr_unify_hook(Atoms, Other) :-
    (   get_attr(Other, tag_features, Others)
    ->  ord_intersection(Atoms, Others, Common),
        del_attr(Other, tag_features),
        restrict(Other, Common)
    ;   var(Other)
    ->  put_attr(Other, tag_features, Atoms)
    ;   atom(Other),
        memberchk(Other, Atoms)
    ).

attribute_goals(Value) -->
    { get_attr(Value, tag_features, Atoms) },
    [ restrict(Value, Atoms) ].

%!  possible_values(?Value, -Atoms:ordset) is semidet.
%
%   Value is an atom or a disjunction.

possible_values(Value, Atoms) :-
    (   atom(Value)
    ->  Atoms = [Value]
    ;   get_attr(Value, tag_features, Atoms)
    ).

%!  atomic_feature(+Structure, -Position:integer, ?Atoms:ordset) is nondet.
%
%   A feature at any depth that has an atom or a disjunction as its value.

atomic_feature(Structure, Position, Atoms) :-
    arg(N, Structure, Value),
    (   compound(Value)
    ->  atomic_feature(Value, Position, Atoms)
    ;   possible_values(Value, Atoms),
        Position = N
    ).

%!  plain(+Term, -Plain) is det.
%
%   Plain is a copy without attributes, which can be stored: Copy-Disjunctions, a list of
%   Variable-Atoms.

plain(Term, Copy-Disjunctions) :-
    term_attvars(Term, Variables),
    maplist(disjunction, Variables, Pairs),
    copy_term_nat(Term-Pairs, Copy-Disjunctions).

disjunction(Variable, Variable-Atoms) :-
    get_attr(Variable, tag_features, Atoms).

%!  revived(+Plain, -Term) is semidet.

revived(Term-Disjunctions, Term) :-
    maplist(restricted, Disjunctions).

restricted(Value-Atoms) :-
    restrict(Value, Atoms).

%!  variant_key(+Term, -Key:atom) is det.
%
%   Terms have the same key if they differ only in the names of their variables.

variant_key(Term, Key) :-
    plain(Term, Plain),
    variant_sha1(Plain, Key).

%!  clash(+One, +Other, -Path:list(atom), -OneValue, -OtherValue) is semidet.
%
%   Two feature structures do not unify, and first differ behind Path. Each value is a list of
%   atoms, or `structure`.

clash(One, Other, Path, OneValue, OtherValue) :-
    One \= Other,
    copy_term(One-Other, Left-Right),
    difference(Left, Right, Path, OneValue, OtherValue).

difference(Left, Right, Path, LeftValue, RightValue) :-
    (   compound(Left),
        compound(Right)
    ->  Path = [Name|Rest],
        differing_feature(2, Left, Right, Name, LeftPart, RightPart),
        difference(LeftPart, RightPart, Rest, LeftValue, RightValue)
    ;   Path = [],
        shown(Left, LeftValue),
        shown(Right, RightValue)
    ).

differing_feature(Position, Left, Right, Name, LeftPart, RightPart) :-
    arg(Position, Left, One),
    arg(Position, Right, Other),
    (   unify_with_occurs_check(One, Other)
    ->  Next is Position + 1,
        differing_feature(Next, Left, Right, Name, LeftPart, RightPart)
    ;   functor(Left, Grammar, _),
        once(feature(Grammar, Name, Position)),
        LeftPart = One,
        RightPart = Other
    ).

shown(Value, Shown) :-
    (   possible_values(Value, Atoms)
    ->  Shown = Atoms
    ;   Shown = structure
    ).
