:- module(tag_utag,
          [ ftag/3,
            top/2,
            bottom/2,
            tree_node/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> From UTAG to FTAG (Kilger, section 5)

In a UTAG, a node's specification list speaks of the node (0) and its sons (1, 2, ...). In an FTAG,
each node has a top and a bottom. The 0-subdag of a node is its bottom, and the i-subdag is the top
of its ith son. So a root has an empty top, and adjunction gives the node's own list to the foot.

The nodes of a tree are numbered from 1 in preorder, and each has two _slots_ in the tree's rule.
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
