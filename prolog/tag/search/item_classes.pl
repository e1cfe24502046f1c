:- module(tag_item_classes,
          [ classes/3,
            class_item/2
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../unify/features').
:- use_module('../compile/grammar').
:- use_module('../compile/utag').

/** <module> Equivalence classes of the trees that the search need not tell apart

The filter's items go in, and classes come out. The search builds with classes, so "cold", "old" and
"black" at one noun cost 3 steps and not 3! orders. surface.pl assigns the words afterwards.

Items have the same _shape_ if they look alike to all other trees, as synonyms do. Parts of the
input are _members_ of one _group_ if their items have the same shapes. A _class_ is one shape of
one group. The search takes a group's members in a fixed order.

A class is class(Id, Rule, Sites, Masks, Words, Reach):

  - Sites is a list of site(Node, Operation, Category, Constraint, ClassIds, Reach);
  - Masks has one mask for each member of the group;
  - Words is words(Group, Wording, Turns, Members). Members has a list of items for each member, and
    Turns lists Member-Spellings. Classes of one group and Wording have the same words;
  - Reach is the mask of all that could be covered by this class and the trees attached below it.
*/

%!  classes(+Usable:list, +Required:integer, -Classes:compound) is det.
%
%   The Nth argument of Classes has the Id N. No group lies partly in Required and partly outside.

classes(Usable, Required, Classes) :-
    maplist(keyed_by_mask, Usable, Keyed),
    grouped(Keyed, ByMask),
    pairs_keys(ByMask, Masks),
    foldl(overlap, Masks, 0-0, _-Contested),
    maplist(part(Contested, Required), ByMask, Parts),
    grouped(Parts, Groups),
    foldl(group_classes, Groups, Lists, 1, _),
    append(Lists, Unsorted),
    keysort(Unsorted, Sorted),
    pairs_values(Sorted, Drafts),
    foldl(number_class, Drafts, IdLists, 1, _),
    append(IdLists, IdPairs),
    list_to_assoc(IdPairs, ClassOf),
    maplist(class(ClassOf), Drafts, List),
    compound_name_arguments(Classes, classes, List),
    reaches(List).

% Keys keep the order of their values, and values that of the list.
grouped(Pairs, Groups) :-
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups).

keyed_by_mask(Usable, Mask-(Shape-Usable)) :-
    Usable = usable(_, Item, Rule, Sites),
    Item = item(_, Mask, Tree, _+Paradigm, _),
    Tree = tree(_, _, Root, Anchor, Foot),
    findall(Node,
            (   member(site(Node, _, _, _, _), Sites)
            ;   tree_node(Root, node(Node, _, _, valued, _, _))
            ;   member(Node, [1, Foot]), integer(Node)
            ;   Paradigm \== [], Node = Anchor
            ),
            Nodes),
    maplist(halves(Rule), Nodes, Visible),
    node_halves(Rule, 1, Top, _),
    functor(Top, Grammar, _),
    ( paradigm(Grammar, Paradigm, Forms, _) -> true ; Forms = none ),
    variant_key(shape(Tree, Forms, Visible), Shape).

halves(Rule, Node, Node-Top-Bottom) :-
    node_halves(Rule, Node, Top, Bottom).

overlap(Mask, Seen0-Twice0, Seen-Twice) :-
    Twice is Twice0 \/ (Seen0 /\ Mask),
    Seen is Seen0 \/ Mask.

part(Contested, Required, Mask-Shaped, Signature-part(Mask, ByShape)) :-
    grouped(Shaped, ByShape),
    (   ( Mask =:= 0 ; Mask /\ Contested =\= 0 )
    ->  Signature = alone(Mask)
    ;   pairs_keys(ByShape, Shapes),
        Needed is sign(Mask /\ Required),
        Signature = like(Shapes, Needed)
    ).

group_classes(_-Parts, Drafts, Group, Next) :-
    Next is Group + 1,
    maplist(arg(1), Parts, Masks),
    maplist(arg(2), Parts, Rows),
    foldl(turn, Rows, Turns, 1, _),
    columns(Rows, Columns),
    maplist(draft(Group, Masks, Turns), Columns, Drafts).

turn(Row, Member-Key, Member, Next) :-
    Next is Member + 1,
    pairs_values(Row, Cells),
    maplist(spellings, Cells, Spellings),
    variant_sha1(Spellings, Key).

columns(Rows, Columns) :-
    (   maplist(first_cell, Rows, Column, Rests)
    ->  Columns = [Column|More],
        columns(Rests, More)
    ;   Columns = []
    ).

first_cell([_-Cell|Cells], Cell, Cells).

draft(Group, Masks, Turns, Cells, Order-draft(_Id, Cells, Masks, Words)) :-
    Cells = [[usable(Order, _, _, _)|_]|_],
    maplist(distinct_items, Cells, Lists),
    compound_name_arguments(Members, members, Lists),
    maplist(spellings, Cells, Spellings),
    variant_sha1(Spellings, Wording),
    Words = words(Group, Wording, Turns, Members).

spellings(Cell, Spellings) :-
    findall(Spelling, member(usable(_, item(_, _, _, Spelling, _), _, _), Cell), All),
    list_to_set(All, Spellings).

distinct_items(Cell, Items) :-
    spellings(Cell, Spellings),
    maplist(first_spelled(Cell), Spellings, Items).

first_spelled(Cell, Spelling, Item) :-
    Item = item(_, _, _, Spelling, _),
    memberchk(usable(_, Item, _, _), Cell).

number_class(draft(Id, Cells, _, _), Pairs, Id, Next) :-
    Next is Id + 1,
    findall(Item-Id, ( member(Cell, Cells), member(usable(Item, _, _, _), Cell) ), Pairs).

class(ClassOf, draft(Id, Cells, Masks, Words), class(Id, Rule, Sites, Masks, Words, _Reach)) :-
    Cells = [[usable(_, _, Rule, ItemSites)|_]|_],
    maplist(class_site(ClassOf), ItemSites, Sites).

class_site(ClassOf, site(Node, Operation, Category, Constraint, Items),
           site(Node, Operation, Category, Constraint, Ids, _Reach)) :-
    convlist(class_of(ClassOf), Items, All),
    sort(All, Ids).

class_of(ClassOf, Item, Id) :-
    get_assoc(Item, ClassOf, Id).

% Sweeps in alternate directions until nothing grows, so a long chain takes few of them.
reaches(List) :-
    maplist(own_reach, List, Masks),
    compound_name_arguments(Reaches, reaches, Masks),
    maplist(successors, List, Edges),
    sweep(Edges, Reaches),
    maplist(set_reach(Reaches), List).

own_reach(class(_, _, _, Masks, _, _), Mask) :-
    sum_list(Masks, Mask).

successors(class(Id, _, Sites, _, _, _), Id-Ids) :-
    maplist(arg(5), Sites, Lists),
    append(Lists, All),
    sort(All, Ids).

sweep(Edges, Reaches) :-
    foldl(grow(Reaches), Edges, same, Outcome),
    (   Outcome == same
    ->  true
    ;   reverse(Edges, Back),
        sweep(Back, Reaches)
    ).

grow(Reaches, Id-Ids, Outcome0, Outcome) :-
    arg(Id, Reaches, Old),
    foldl(add_reach(Reaches), Ids, Old, New),
    (   New =:= Old
    ->  Outcome = Outcome0
    ;   nb_setarg(Id, Reaches, New),
        Outcome = grown
    ).

add_reach(Reaches, Id, Mask0, Mask) :-
    arg(Id, Reaches, Reach),
    Mask is Mask0 \/ Reach.

set_reach(Reaches, class(Id, _, Sites, _, _, Reach)) :-
    arg(Id, Reaches, Reach),
    maplist(set_site_reach(Reaches), Sites).

set_site_reach(Reaches, site(_, _, _, _, Ids, Reach)) :-
    foldl(add_reach(Reaches), Ids, 0, Reach).

%!  class_item(+Class, -Item) is det.
%
%   The first item of a class, which stands for all of them.

class_item(class(_, _, _, _, words(_, _, _, Members), _), Item) :-
    arg(1, Members, [Item|_]).
