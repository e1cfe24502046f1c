:- module(tag_links,
          [ key_trees/2,
            derivation_links/2,
            closing_link/3,
            site_slots/3,
            partner_slots/2
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module('../unify/features').
:- use_module('../compile/utag').
:- use_module(item_classes).
:- use_module(search).

/** <module> A derivation as links between elementary trees

A derivation of search.pl goes in, and the trees and links that unify/store.pl holds come out. A
noun substituted at node 2 of a verb's tree gives Verb/3 = Noun/1: the tops of that node and of the
noun's root (compile/utag.pl numbers the slots).
*/

%!  key_trees(+Derivation, -Trees:list(pair)) is det.
%
%   Binds the key of each tree of Derivation. Trees is a list of Key-Item. A tree whose word has not
%   been assigned has the item that stands for its class.

key_trees(Derivation, Trees) :-
    derived_trees(Derivation, All),
    empty_assoc(Uses),
    foldl(key_tree, All, Trees, Uses, _).

% A tree whose features have changed, by a morphological literal, is another tree.
key_tree(derived(Class, Assigned, Key, _, _), Key-Item, Uses0, Uses) :-
    ( var(Assigned) -> class_item(Class, Item) ; Item = Assigned ),
    Item = item(Selected, _, _, _, Rule),
    variant_key(Selected-Rule, Hash),
    ( get_assoc(Hash, Uses0, Before) -> Use is Before + 1 ; Use = 1 ),
    put_assoc(Hash, Uses0, Use, Uses),
    Key = tree(Hash, Use).

%!  derivation_links(+Derivation, -Links:list) is det.

derivation_links(Derivation, Links) :-
    derived_trees(Derivation, All),
    phrase(foldl(tree_links, All), Links).

tree_links(derived(Class, _, Key, _, Outcomes)) -->
    { class_item(Class, item(_, _, tree(_, _, Root, _, _), _, _)) },
    findall(Link,
            ( tree_node(Root, node(Node, _, _, _, Constraint, _)),
              Constraint \== null,
              \+ ( memberchk(Node-Outcome, Outcomes), Outcome \== closed ),
              closing_link(Key, Node, Link)
            )),
    foldl(site_links(Key), Outcomes).

site_links(Key, Node-Outcome) -->
    (   { Outcome =.. [Operation, derived(Class, _, Partner, _, _)] }
    ->  { class_item(Class, Item),
          site_slots(Operation, Node, Slots),
          partner_slots(Item, Others)
        },
        foldl(slot_link(Key, Partner), Slots, Others)
    ;   []
    ).

slot_link(Key, Partner, Slot, Other) -->
    [Key/Slot = Partner/Other].

%!  closing_link(+Key, +Node:integer, -Link) is det.
%
%   The link between the halves of a node where nothing has adjoined.

closing_link(Key, Node, Key/Top = Key/Bottom) :-
    top(Node, Top),
    bottom(Node, Bottom).

%!  site_slots(+Operation, +Node:integer, -Slots:list) is det.
%
%   The halves of a node that another tree is linked to.

site_slots(substitute, Node, [Top]) :-
    top(Node, Top).
site_slots(adjoin, Node, [Top, Bottom]) :-
    top(Node, Top),
    bottom(Node, Bottom).

%!  partner_slots(+Item, -Slots:list) is det.
%
%   The top of the root, and the bottom of the foot if there is one.

partner_slots(item(_, _, tree(_, _, _, _, Foot), _, _), [Root|Rest]) :-
    top(1, Root),
    (   Foot == none
    ->  Rest = []
    ;   bottom(Foot, Slot),
        Rest = [Slot]
    ).
