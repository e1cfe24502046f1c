:- module(gpsg_attachment_points,
          [ attach/4,
            attach_gap/6,
            asks_for/2,
            is_open/1,
            is_filler/1,
            is_unfilled/1,
            close_point/2,
            built_category/2
          ]).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(categories, [feature_class/3]).

/** <module> Attachment points: the daughters that a structure still lacks

The ID rule `s ---> np, h(vp)` opens two points, and a tree whose root unifies with `np` can fill
the first. conflicts.pl tries that out to order the rules, and generation does it for good.
syntax.pl describes a point. A tree is one of

  - local(Category, Origin, FreeFeet, Points, Daughters), whose Daughters are bound when it is
    complete, each to daughter(Link, Repetition, Tree);
  - word(Category, Origin, Paradigm);
  - gap(Category, Origin).
*/

%!  attach(+Points, +Kind, ?Category, ?Tree) is nondet.
%
%   Tree, whose root is Category, takes one of Points. If Kind is `moved`, that is a filler's.

attach(Points, Kind, Category, Tree) :-
    member(Point, Points),
    Point = point(Count, Wanted, Slot, After, link(_, _, Use), _),
    nonvar(After),
    is_open(Point),
    (   Kind == moved
    ->  Use = filler(_)
    ;   asks_for(Use, Category)
    ),
    (   Count = many(Shared)
    ->  \+ Wanted \= Category,
        copy_term(Shared-Wanted, Shared-Category),
        add_last(Slot, Tree)
    ;   Wanted = Category,
        Slot = Tree
    ).

add_last(List, Item) :-
    (   var(List)
    ->  List = [Item|_]
    ;   List = [_|Rest],
        add_last(Rest, Item)
    ).

%!  asks_for(+Use, +Category) is semidet.
%
%   A filler unifies with nearly anything, so it takes only a category that has one of its marks.

asks_for(plain, _).
asks_for(filler(Marks), Category) :-
    (   Marks == []
    ->  true
    ;   member(Mark, Marks), arg(Mark, Category, Value), nonvar(Value)
    ->  true
    ).

%!  attach_gap(+Signature, +Points, +Foot, ?Category, +Origin, -Missing) is nondet.
%
%   An empty Category takes a point. Its foot feature says what is Missing: the same category, but
%   for the foot features and the local ones.

attach_gap(Signature, Points, Foot, Category, Origin, Missing) :-
    member(Point, Points),
    \+ is_filler(Point),
    attach([Point], plain, Category, gap(Category, Origin)),
    feature_class(Signature, foot_features, Feet),
    feature_class(Signature, local_features, Local),
    append(Feet, Local, Unshared),
    Category =.. [Functor|Values],
    foldl(shared_value(Unshared), Values, 1-Shared, _-[]),
    Missing =.. [Functor|Shared],
    maplist(gap_foot(Category, Foot, Missing), Feet).

shared_value(Unshared, Value, Index-[Shared|Later], Next-Later) :-
    Next is Index + 1,
    (   memberchk(Index, Unshared)
    ->  true
    ;   Shared = Value
    ).

gap_foot(Category, Foot, Missing, Index) :-
    arg(Index, Category, Value),
    (   Index == Foot
    ->  unify_with_occurs_check(Value, Missing)
    ;   Value = none
    ).

%!  is_open(+Point) is semidet.

is_open(point(Count, _, Slot, _, _, _)) :-
    (   Count = many(_)
    ->  true
    ;   var(Slot)
    ).

%!  is_filler(+Point) is semidet.

is_filler(point(_, _, _, _, link(_, _, filler(_)), _)).

%!  is_unfilled(+Point) is semidet.
%
%   Point has to be expanded, and has not been.

is_unfilled(point(one, _, Slot, _, _, _)) :-
    var(Slot).

%!  close_point(+Point, -Daughters:list) is det.

close_point(point(Count, _, Slot, _, Link, _), Daughters) :-
    (   Count = many(_)
    ->  repetitions(Slot, Link, first, Daughters)
    ;   var(Slot)
    ->  Daughters = []
    ;   Daughters = [daughter(Link, first, Slot)]
    ).

repetitions(Trees, Link, Repetition, Daughters) :-
    (   var(Trees)
    ->  Daughters = []
    ;   Trees = [Tree|Later],
        Daughters = [daughter(Link, Repetition, Tree)|Rest],
        repetitions(Later, Link, again, Rest)
    ).

%!  built_category(+Action, -Category) is semidet.
%
%   Action builds structure, whose root is Category.

built_category(id(_, Category), Category).
built_category(lex(_, Category), Category).
built_category(gap(_, _, Category), Category).
