:- module(tag_repertoire,
          [ repertoires/3,
            item_object/2,
            class_applicant/2,
            repertoire_mode/2,
            repertoire_tree/3,
            applicant_reach/2,
            free_object/5,
            idle_tree/3,
            read_slots/3,
            outline_derivation/4
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../compile/utag').
:- use_module('../search/item_classes').
:- use_module('../search/links').
:- use_module('../search/selection').

/** <module> What each active object knows: its trees, and who has applied for their nodes

The classes of search/item_classes.pl go in, and a _repertoire_ for each object comes out. That of
sleep(e x) has one tree, and at its subject node the object of dog(x) as the one _applicant_.

Object N stands for the Nth goal, and has the trees whose first goal that is. A tree that covers
nothing is _idle_. It has no piece of input and so no object, and every regent can manage it itself.

  - A tree is tree(Name, Mask, Rule, ports(Joints, WordSlots), Sites, Reach). Joints are the slots
    that meet the regent's node, and WordSlots those that its words are inflected from.
  - A site is site(Node, Operation, Category, Constraint, Applicants, Reach-Later), where Later is
    the reach of the sites after it.
  - An applicant is applicant(Tree, Kind, Mask, Reach). Kind is `idle`, `single`, or `alike` for
    objects that could stand in for each other. Mask has the goals of them all.
*/

%!  repertoires(+Mode, +Classes:compound, -Repertoires:list(pair)) is det.
%
%   Lists Number-Repertoire for the coordinator, 0, and then for each object that has a tree.

repertoires(Mode, Classes, [0-repertoire(Mode, Idle)|Repertoires]) :-
    compound_name_arguments(Classes, _, List),
    maplist(class_applicant, List, Row),
    compound_name_arguments(Applicants, applicants, Row),
    maplist(class_trees(Applicants), List, Lists),
    append(Lists, Owned),
    keysort(Owned, Sorted),
    group_pairs_by_key(Sorted, Groups),
    ( Groups = [0-Idle|Others] -> true ; Idle-Others = []-Groups ),
    maplist(with_idle_trees(Mode, Idle), Others, Repertoires).

with_idle_trees(Mode, Idle, Number-Own, Number-repertoire(Mode, Trees)) :-
    append(Own, Idle, Trees).

class_trees(Applicants, Class, Trees) :-
    Class = class(Id, Rule, Sites, _, words(_, _, _, Members), Reach),
    class_item(Class, Item),
    partner_slots(Item, Joints),
    word_slots(Item, WordSlots),
    reverse(Sites, Backwards),
    foldl(own_site(Applicants), Backwards, []-0, Own-_),
    compound_name_arguments(Members, _, Lists),
    maplist(member_tree(Id, tree(_, _, Rule, ports(Joints, WordSlots), Own, Reach)), Lists, Trees).

member_tree(Id, tree(_, _, Rule, Ports, Sites, Reach), [Item|_],
            Number-(Id-tree(Name, Mask, Rule, Ports, Sites, Reach))) :-
    item_object(Item, Number),
    item_name(Item, Name),
    arg(2, Item, Mask).

own_site(Applicants, site(Node, Operation, Category, Constraint, Ids, Reach), Sites-Later,
         [site(Node, Operation, Category, Constraint, Own, Reach-Later)|Sites]-Reached) :-
    maplist(nth_argument(Applicants), Ids, Own),
    Reached is Later \/ Reach.

nth_argument(Term, N, Argument) :-
    arg(N, Term, Argument).

word_slots(Item, Slots) :-
    arg(3, Item, tree(_, _, Root, Anchor, _)),
    findall(Slot,
            (   item_forms(Item, [_|_]),
                bottom(Anchor, Slot)
            ;   tree_node(Root, node(Node, _, _, valued, _, _)),
                node_slot(Node, Slot)
            ),
            Slots).

node_slot(Node, Slot) :-
    ( top(Node, Slot) ; bottom(Node, Slot) ).

%!  item_object(+Item, -Number:integer) is det.

item_object(item(_, Mask, _, _, _), Number) :-
    first_goal(Mask, Number).

first_goal(Mask, Number) :-
    ( Mask =:= 0 -> Number = 0 ; Number is lsb(Mask) + 1 ).

%!  class_applicant(+Class, -Applicant) is det.

class_applicant(class(Id, _, _, Masks, _, Reach), applicant(Id, Kind, Mask, Reach)) :-
    sum_list(Masks, Mask),
    (   Mask =:= 0
    ->  Kind = idle
    ;   Masks = [_]
    ->  Kind = single
    ;   Kind = alike
    ).

%!  repertoire_mode(+Repertoire, -Mode) is det.

repertoire_mode(repertoire(Mode, _), Mode).

%!  repertoire_tree(+Repertoire, +Id, -Tree) is semidet.

repertoire_tree(repertoire(_, Trees), Id, Tree) :-
    memberchk(Id-Tree, Trees).

%!  applicant_reach(+Applicant, -Reach:integer) is det.

applicant_reach(applicant(_, _, _, Reach), Reach).

%!  free_object(+Applicant, +Taken:integer, +Needed:integer, -Id, -Number:integer) is semidet.
%
%   Object Number is not in use, and might cover Needed with its tree Id.

free_object(applicant(Id, Kind, Mask, Reach), Taken, Needed, Id, Number) :-
    Needed /\ \Reach =:= 0,
    Free is Mask /\ \Taken,
    Free =\= 0,
    ( Kind == single -> Free =:= Mask ; true ),
    first_goal(Free, Number).

%!  idle_tree(+Applicant, +Needed:integer, -Id) is semidet.

idle_tree(applicant(Id, idle, _, Reach), Needed, Id) :-
    Needed /\ \Reach =:= 0.

%!  read_slots(+WordSlots:list, +Outcomes:list, -Slots:list) is det.
%
%   The slots that an offer has a copy of: those of the words, and of the nodes that still wait.

read_slots(WordSlots, Outcomes, Slots) :-
    findall(Slot, ( member(Node-waiting, Outcomes), node_slot(Node, Slot) ), Gaps),
    append(WordSlots, Gaps, All),
    sort(All, Slots).

%!  outline_derivation(+Classes, +Outline, +Dags:list, -Derivation) is det.
%
%   Derivation is as in search/search.pl, with those of its DAGs that the offer had copies of.

outline_derivation(Classes, Outline, Dags, Derivation) :-
    phrase(derived(Classes, Outline, Derivation), Dags).

derived(Classes, outline(Id, Outlined), derived(Class, _, _, Dags, Outcomes)) -->
    { arg(Id, Classes, Class),
      class_item(Class, Item),
      word_slots(Item, WordSlots),
      read_slots(WordSlots, Outlined, Slots),
      arg(2, Class, Rule),
      functor(Rule, _, Count),
      functor(Dags, dags, Count),
      maplist(nth_argument(Dags), Slots, Own)
    },
    foldl(dag, Own),
    foldl(outcome(Classes), Outlined, Outcomes).

dag(Dag) -->
    [Dag].

outcome(Classes, Node-Outlined, Node-Outcome) -->
    (   { Outlined =.. [Operation, Outline] }
    ->  derived(Classes, Outline, Derivation),
        { Outcome =.. [Operation, Derivation] }
    ;   { Outcome = Outlined }
    ).
