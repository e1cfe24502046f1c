:- module(gpsg_mapping,
          [ structure/4
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../compile/attachment_points').
:- use_module('../compile/categories', [feature_class/3]).
:- use_module('../compile/tables').
:- use_module(actions, [current_points/3]).
:- use_module(completeness).
:- use_module(principles).
:- use_module(progress).
:- use_module(selection).

/** <module> Maps an input to a syntactic structure

A checked input goes in, and a tree of categories and words comes out, not yet ordered. The input is
traversed from the top: a clause's rules open attachment points, and those of its terms fill them.

Each local tree is visited once, and each of its rules applies at most once, so generation ends.
A part of the input that no applied rule took notice of is a dead end (completeness), and so is an
attachment point that stays open (coherence).
*/

%!  structure(+Grammar, +Progress, +Node, -Tree) is nondet.
%
%   Tree is a fully instantiated structure for the input Node. Its branches are not yet ordered.

structure(Grammar, Progress, Node, Tree) :-
    start_category(Grammar, Start),
    signature_of(Grammar, Signature),
    feature_class(Signature, foot_features, Feet),
    maplist(absent_by_default(Start), Feet),
    Top = point(one, Start, Tree, start, link([], [], plain), origin(start, [])),
    visit(Node, Grammar-Progress, outcome([], none, []), [Top], work([], none, [], []), Work),
    Work = work(_, Stored, Opened, Trees),
    close_trees(Grammar-Progress, [Top|Opened], Trees, none),
    (   Stored = stored(_, Category, Origin)
    ->  dead_end(Progress, =(unused(Origin, Category)))
    ;   complete(Grammar, Progress, Tree)
    ).

absent_by_default(Category, Foot) :-
    ignore(arg(Foot, Category, none)).

% Above is the outcome at the mother (see completeness.pl). Work gains the points that are left for
% later sisters, and the local trees that they belong to.
visit(Node, Grammar-Progress, Above, Inherited, Work0, Work) :-
    Node = node(_, _, Daughters, _, Path, _),
    Work0 = work(Store0, Stored0, _, _),
    Site = site(Grammar, Progress, origin(none, Path), Inherited),
    advance(Progress),
    apply_most(Node, Site, work(Store0, Stored0, [], []), Built, Skipped, Outcome),
    verbalised(Node, Progress, Skipped, Outcome, Above),
    Built = work(Store1, Stored1, Opened, Trees),
    current_points(Inherited, Opened, Points),
    (   member(Point, Opened), is_open(Point)
    ->  Kind = opening
    ;   Kind = inheriting
    ),
    foldl(visit_daughter(Grammar-Progress, Outcome, Points), Daughters,
          work(Store1, Stored1, [], Trees), Below),
    advance(Progress),
    arg(2, Outcome, Hindrance),
    leave(Grammar-Progress, Daughters, Kind, Opened, Hindrance, Work0, Below, Work).

visit_daughter(Context, Above, Points, Node, Work0, Work) :-
    arg(3, Work0, Left),
    append(Left, Points, Inherited),
    visit(Node, Context, Above, Inherited, Work0, Work).

% A local tree that opens points has to see them filled, unless it is a leaf: a functor, whose
% arguments are its sisters.
leave(Context, Daughters, Kind, Opened, Hindrance, Before, Below, After) :-
    After = work(Store, Stored, Left, Trees),
    Before = work(Store0, _, Left0, Trees0),
    Below = work(Store1, Stored, LeftBelow, Unclosed),
    append(LeftBelow, Opened, All),
    include(is_open, All, Open),
    (   ( Open == [] ; Daughters \== [], Kind == opening )
    ->  close_trees(Context, Open, Unclosed, Hindrance),
        Left-Trees = Left0-Trees0
    ;   append(Open, Left0, Left),
        append(Unclosed, Trees0, Trees)
    ),
    (   Daughters == []
    ->  Store = Store1
    ;   Context = Grammar-_,
        statements(Grammar, scoped, Scoped),
        outlasting(Store1, Store0, Scoped, Store)
    ).

outlasting(Slots, Outer, Scoped, Store) :-
    (   same_term(Slots, Outer)
    ->  Store = Outer
    ;   Slots = [Slot|Older],
        arg(1, Slot, Key),
        (   memberchk(Key, Scoped)
        ->  Store = Rest
        ;   Store = [Slot|Rest]
        ),
        outlasting(Older, Outer, Scoped, Rest)
    ).

% Trees are newest first, which is bottom-up.
close_trees(Grammar-Progress, Points, Trees, Hindrance) :-
    (   (   member(Point, Points), is_unfilled(Point), \+ is_filler(Point)
        ;   member(Point, Points), is_unfilled(Point)
        )
    ->  Point = point(_, Category, _, _, _, Origin),
        dead_end(Progress, =(left_open(Origin, Category, Hindrance)))
    ;   maplist(instantiate(Grammar, Progress), Trees)
    ).
