:- module(tag_filter,
          [ filter_items/4,
            refine_trees/3,
            allowed/2,
            join/6,
            wait_at/4
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../unify/realisation').
:- use_module('../compile/utag').
:- use_module(adjunction_invariants).
:- use_module(intervening_trees).

/** <module> Filtering out the selected trees that can be in no derivation

Works out, pair by pair, which items could be attached at which nodes. A node where nothing can
adjoin has its top and bottom unified for good. An item goes if that fails, or if one of its
substitution nodes cannot be filled, as when a verb's tree wants a clause and the input has none.
Each round makes the next one stricter.

The Mode says what is sought (see intervening_trees.pl for its argument):

  - `complete`: a finished tree;
  - partial(Intervening): substitution nodes may stay open, and a node may wait for an adjunction;
  - provisional(Intervening): as before, and a later tree may also come between any two that meet.

The result is a list of usable(Id, Item, Rule, Sites). Rule is a copy of the item's with all that
was learned. A site is site(Node, Operation, Category, Constraint, Ids).
*/

most_rounds(6).

:- meta_predicate filter_items(3, +, +, -).

%!  filter_items(:Refine, +Mode, +Items:list, -Usable:list) is det.
%
%   Refine is refine_trees/3, or has others call that for their own trees.

filter_items(Refine, Mode, Items, Usable) :-
    foldl(usable, Items, All, 1, _),
    most_rounds(Rounds),
    rounds(Rounds, Refine, Mode, All, Usable).

usable(Item, usable(Id, Item, Rule, Sites), Id, Next) :-
    Next is Id + 1,
    Item = item(_, _, tree(_, _, Root, _, _), _, Stated),
    copy_term(Stated, Rule),
    findall(site(Node, Operation, Category, Constraint, unknown(Label)),
            ( tree_node(Root, node(Node, _, Label, Kind, Constraint, _)),
              (   Kind == subst
              ->  Operation = substitute
              ;   Constraint \== null,
                  Operation = adjoin
              ),
              category(Rule, Node, Label, Category)
            ),
            Sites).

rounds(Left, Refine, Mode, Usable0, Usable) :-
    invariants(Mode, Usable0, Invariants),
    include(share_invariants(Invariants), Usable0, Shared),
    maplist(offer, Shared, Offers),
    partition(is_initial, Offers, Initial, Auxiliary),
    (   last(Offers, offer(_, _, _, _, _, Count))
    ->  functor(ById, offers, Count),
        maplist(place_offer(ById), Offers)
    ;   true
    ),
    call(Refine, round(Mode, pools(Initial, Auxiliary, ById)), Shared, Usable1),
    (   ( Left =:= 1 ; size(Usable0, Size), size(Usable1, Size) )
    ->  Usable = Usable1
    ;   Fewer is Left - 1,
        rounds(Fewer, Refine, Mode, Usable1, Usable)
    ).

%!  refine_trees(+Round, +Usable0:list, -Usable:list) is det.
%
%   Tests the roots of all trees, which Round has, against the nodes of those in Usable0.

refine_trees(round(Mode, Pools), Usable0, Usable) :-
    convlist(refined(Mode, Pools), Usable0, Usable).

size(Usable, Size) :-
    aggregate_all(count, ( member(usable(_, _, _, Sites), Usable), member(_, [item|Sites]) ), Size).

invariants(complete, Usable, selected(Table)) :-
    !,
    findall(Category-Features,
            ( member(usable(_, Item, Rule, _), Usable),
              arg(3, Item, tree(auxiliary, _, Root, _, Foot)),
              arg(3, Root, Label),
              category(Rule, 1, Label, Category),
              invariant_features(Rule, Foot, Features)
            ),
            Pairs),
    by_category(common_features, Pairs, Table).
invariants(Mode, _, possible(Intervening)) :-
    arg(1, Mode, Intervening).

share_invariants(Invariants, usable(_, _, Rule, Sites)) :-
    maplist(share_at_site(Invariants, Rule), Sites).

share_at_site(Invariants, Rule, site(Node, Operation, Category, _, _)) :-
    (   Operation == adjoin,
        invariant(Invariants, Category, Features)
    ->  node_halves(Rule, Node, Top, Bottom),
        share_features(Features, Top, Bottom)
    ;   true
    ).

invariant(selected(Table), Category, Features) :-
    (   for_category(Table, Category, Features)
    ->  true
    ;   Features = all
    ).
invariant(possible(Intervening), Category, Features) :-
    may_intervene(Intervening, adjoin, Category, effect(Features, _)).

offer(usable(Id, item(_, Mask, tree(Type, Names, Root, _, Foot), _, _), Rule, _),
      offer(Label, Top, Below, Names, Mask, Id)) :-
    arg(3, Root, Label),
    node_halves(Rule, 1, Top, _),
    (   Type == initial
    ->  Below = none
    ;   node_halves(Rule, Foot, _, Below)
    ).

is_initial(offer(_, _, none, _, _, _)).

place_offer(ById, Offer) :-
    arg(6, Offer, Id),
    arg(Id, ById, Offer).

refined(Mode, Pools, usable(Id, Item, Rule, Sites0), usable(Id, Item, Rule, Sites)) :-
    arg(2, Item, Mask),
    Host = host(Id, Mask, Rule),
    partition(is_slot, Sites0, Slots, Others),
    % Most items that go, go for a substitution node, so those come first.
    append(Slots, Others, Ordered),
    foldl(refined_site(Mode, Pools, Host), Ordered, Unsorted, []),
    sort(1, @<, Unsorted, Sites).

is_slot(site(_, substitute, _, _, _)).

refined_site(Mode, Pools, Host, Site, Sites, Rest) :-
    Site = site(Node, Operation, Category, Constraint, _),
    findall(Id, fits(Mode, Pools, Host, Site, Id), Ids),
    (   ( Ids \== [] ; may_wait(Mode, Operation, Category, Constraint) )
    ->  Sites = [site(Node, Operation, Category, Constraint, Ids)|Rest]
    ;   Constraint = optional(_),
        arg(3, Host, Rule),
        close_node(Rule, Node),
        Sites = Rest
    ).

fits(Mode, Pools, host(Own, Covers, Rule), Site, Id) :-
    Site = site(Node, Operation, Category, Constraint, Known),
    node_halves(Rule, Node, Top, Bottom),
    Offer = offer(_, Root, Foot, Names, Mask, Id),
    (   Mode = provisional(_)
    ->  offered(Known, Operation, Pools, Offer),
        (   Operation == substitute
        ->  join(Mode, sharing, substitute, Category, Top, Root)
        ;   Root = Top,
            join(Mode, sharing, adjoin, Category, Foot, Bottom)
        )
    ;   Root = Top,
        ( Operation == substitute -> true ; Foot = Bottom ),
        offered(Known, Operation, Pools, Offer)
    ),
    Id \== Own,
    Mask /\ Covers =:= 0,
    allowed(Constraint, Names).

offered(Known, Operation, pools(Initial, Auxiliary, ById), Offer) :-
    (   Known = unknown(Label)
    ->  arg(1, Offer, Label),
        ( Operation == substitute -> member(Offer, Initial) ; member(Offer, Auxiliary) )
    ;   member(Id, Known),
        arg(Id, ById, Alive),
        nonvar(Alive),
        Offer = Alive
    ).

%!  allowed(+Constraint, +Names:list(atom)) is semidet.
%
%   A node's adjunction constraint admits the tree with these Names.

allowed(Constraint, [Name, Family|_]) :-
    (   Constraint =.. [_, Trees],
        Trees \== any
    ->  once(( memberchk(Name, Trees) ; memberchk(Family, Trees) ))
    ;   true
    ).

%!  join(+Mode, +Realisation, +Operation, +Category, +Upper, +Lower) is semidet.
%
%   Connects two DAGs that an intervening tree could come between.

join(Mode, Realisation, Operation, Category, Upper, Lower) :-
    (   Mode = provisional(Intervening),
        may_intervene(Intervening, Operation, Category, Effect)
    ->  fit_across(Effect, Upper, Lower)
    ;   connect(Realisation, Upper, Lower)
    ).

%!  wait_at(+Mode, +Site, ?Top, ?Bottom) is semidet.
%
%   Leaves a site of item_classes.pl for later pieces of the input. Top and Bottom are its feature
%   structures, which share what no adjunction changes.

wait_at(Mode, site(_, Operation, Category, Constraint, _, _), Top, Bottom) :-
    may_wait(Mode, Operation, Category, Constraint),
    (   Operation == adjoin
    ->  % A provisional search has allowed for intervening trees in closing the node.
        \+ ( Mode = provisional(_), Constraint = optional(_) ),
        arg(1, Mode, Intervening),
        (   may_intervene(Intervening, adjoin, Category, Effect)
        ->  fit_across(Effect, Top, Bottom)
        ;   true
        )
    ;   true
    ).

may_wait(Mode, Operation, Category, Constraint) :-
    Mode \== complete,
    (   ( Operation == substitute ; Constraint = obligatory(_) )
    ->  true
    ;   arg(1, Mode, Intervening),
        may_intervene(Intervening, adjoin, Category, effect(Features, _)),
        Features \== all
    ).
