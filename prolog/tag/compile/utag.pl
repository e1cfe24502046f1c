:- module(tag_utag,
          [ ftag/3,
            top/2,
            bottom/2,
            tree_node/2,
            node_halves/4,
            category/4,
            close_node/2,
            close_where_possible/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../unify/features').

/** <module> The nodes of an elementary tree: from UTAG to FTAG (Kilger, section 5)

In a TAG with unification (UTAG), a node's equations speak of the node (0) and its sons (1, 2, ...).
In a feature-based TAG (FTAG), each node has a top and a bottom feature structure. A tree in either
style goes in, and an FTAG tree comes out: 0 is the node's bottom, and i the top of its ith son. So
a root has an empty top, and adjunction gives the node's own equations to the foot.

Nodes are numbered from 1 in preorder. The tops and bottoms are the arguments, or _slots_, of the
tree's rule (unify/features.pl). At the root, [1, case] becomes [3, case]: the top of node 2.
*/

%!  ftag(+Stated, -Root, -Equations:list) is det.
%
%   Root is node(Number, Name, Label, Kind, Constraint, Children). Each equation is Place-(Path =
%   Value), where a path starts with a slot.

ftag(Stated, Root, Equations) :-
    phrase(numbered(Stated, Root, 1, _), Equations).

numbered(node(Place, Name, Label, Kind, Constraint, Stated, Subtrees),
         node(Number, Name, Label, Kind, Constraint, Children), Number, Next) -->
    { First is Number + 1 },
    sons(Subtrees, Children, First, Next),
    foldl(equation(Place, Number, Children), Stated).

sons([], [], Next, Next) -->
    [].
sons([Subtree|Subtrees], [Child|Children], Number, Next) -->
    numbered(Subtree, Child, Number, Middle),
    sons(Subtrees, Children, Middle, Next).

equation(Place, Number, Children, Left = Right) -->
    { slot_path(Left, Number, Children, Path),
      (   Right = path(Stated)
      ->  slot_path(Stated, Number, Children, Other),
          Value = path(Other)
      ;   Value = Right
      )
    },
    [ Place-(Path = Value) ].

slot_path([Start|Attributes], Number, Children, [Slot|Attributes]) :-
    (   Start == top
    ->  top(Number, Slot)
    ;   ( Start == bottom ; Start == 0 )
    ->  bottom(Number, Slot)
    ;   nth1(Start, Children, Son),
        arg(1, Son, SonNumber),
        top(SonNumber, Slot)
    ).

%!  top(+Node:integer, -Slot:integer) is det.

top(Node, Slot) :-
    Slot is 2 * Node - 1.

%!  bottom(+Node:integer, -Slot:integer) is det.

bottom(Node, Slot) :-
    Slot is 2 * Node.

%!  tree_node(+Root, ?Node) is nondet.
%
%   Node is in the tree, in preorder.

tree_node(Node, Node).
tree_node(node(_, _, _, _, _, Children), Node) :-
    member(Child, Children),
    tree_node(Child, Node).

%!  node_halves(+Dags:compound, +Node:integer, -Top, -Bottom) is det.

node_halves(Dags, Node, Top, Bottom) :-
    top(Node, Upper),
    bottom(Node, Lower),
    arg(Upper, Dags, Top),
    arg(Lower, Dags, Bottom).

%!  close_node(+Rule, +Node:integer) is semidet.
%
%   Unifies the top and bottom of a node, in a rule that is still being made.

close_node(Rule, Node) :-
    node_halves(Rule, Node, Half, Half),
    acyclic_term(Half).

%!  close_where_possible(+Rule, +Node) is det.
%
%   Closes those of Node and the nodes below it that can be closed.

close_where_possible(Rule, node(Number, _, _, _, _, Children)) :-
    ignore(close_node(Rule, Number)),
    maplist(close_where_possible(Rule), Children).

%!  category(+Rule, +Node:integer, ?Label, -Category) is det.
%
%   Category is an atom that every tree attached at this node has too, or [] if there is none.

category(Rule, Node, Label, Category) :-
    (   atom(Label)
    ->  Category = Label
    ;   node_halves(Rule, Node, Top, _),
        functor(Top, Grammar, _),
        path_value(Grammar, [cat], Top, Value),
        atom(Value)
    ->  Category = Value
    ;   Category = []
    ).
