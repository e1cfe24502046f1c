:- module(tag_continuations,
          [ may_continue/5
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(ordsets)).
:- use_module('../unify/features').
:- use_module('../compile/utag').
:- use_module('../search/filter').
:- use_module('../search/selection').
:- use_module('../explain/clashes').

/** <module> Whether any further input could make a sentence of the pieces so far

An input with some literals that have no place goes in, and yes or no comes out. An adverb that
clashes with the only verb so far may still adjoin to a verb that comes later, so there it is yes.

Every entry of the grammar may come, any number of times and with any indices. Phrases are built
from them bottom-up, until one holds all the _tracked_ literals or no new kind of phrase turns up.
Those are the literals that share an index with an unplaced one. All else is taken on trust, as is a
substitution node that holds none of them. So a yes may be wrong, but a no is not.

A phrase is phrase(Label, Names, Top, Foot, Mask): only what other trees can see of it. Foot is
`none` for an initial tree.
*/

%!  may_continue(+Grammar, +Start, +Input, +Unplaced:integer, +Stood:boolean) is semidet.
%
%   May not end, so it needs a budget. If a sentence of the start category Stood complete, a later
%   noun or other head is taken to have an index of its own. Otherwise "all" could wait for ever
%   beside "milk", for a second phrase about the same thing.

may_continue(Grammar, Start, Input, Unplaced, Stood) :-
    tracked(Grammar, Input, Unplaced, Tracked),
    possible_items(Grammar, Input, Possible),
    ( Stood == true, names_a_category(Start) -> Heads = new ; Heads = any ),
    findall(Tree,
            ( member(Indices-Item, Possible),
              variant_item(Heads, Start, Indices, Item, Variant),
              open_tree(Tracked, Variant, Tree)
            ),
            All),
    distinct_variants(All, Trees),
    trie_new(Seen),
    grows_to(Start, Tracked, Trees, Seen, []).

names_a_category(start(Label, rule(Features))) :-
    once(( atom(Label) ; atomic_feature(Features, _, _) )).

tracked(Grammar, Input, Unplaced, Tracked) :-
    findall(Bit-Indices,
            ( nth0(Bit, Input, Goal),
              Goal = said(literal(Handle, _, Arguments), _),
              \+ morphological(Grammar, Goal),
              include(atom, [Handle|Arguments], Named),
              sort(Named, Indices)
            ),
            Literals),
    findall(Own, ( member(Bit-Own, Literals), getbit(Unplaced, Bit) =:= 1 ), Sets),
    ord_union(Sets, Shared),
    aggregate_all(sum(1 << Bit),
                  ( member(Bit-Own, Literals),
                    once(( getbit(Unplaced, Bit) =:= 1 ; ord_intersect(Own, Shared) ))
                  ),
                  Tracked).

% A word of the input comes in each of its forms. One that is still to come is left uninflected.
variant_item(Heads, Start, Indices, Item, Variant) :-
    Item = item(_, Mask, tree(Type, _, Root, _, _), _, _),
    (   Mask =\= 0
    ->  without_features([], [Item], Forms, Start-_),
        member(Variant, Forms)
    ;   Variant = Item,
        (   Heads == new,
            Type == initial,
            \+ tree_node(Root, node(_, _, _, subst, _, _))
        ->  maplist(new_index, Indices)
        ;   true
        )
    ).

new_index(Index) :-
    ignore(Index = 'an index to come').

% A tree is Phrase-Sites, where the sites are still to be filled.
open_tree(Tracked, item(_, Covers, Tree, _, Rule), phrase(Label, Names, Top, Foot, Mask)-Sites) :-
    Tree = tree(Type, [Name, Family|_], Root, _, FootNode),
    arg(3, Root, Label),
    node_halves(Rule, 1, Top, _),
    (   Type == initial
    ->  Names-Foot = []-none
    ;   Names = [Name, Family],
        node_halves(Rule, FootNode, _, Foot)
    ),
    Mask is Covers /\ Tracked,
    findall(Node, ( tree_node(Root, Node), is_site(Node) ), Nodes),
    maplist(site(Rule), Nodes, Sites).

is_site(node(_, _, _, Kind, Constraint, _)) :-
    once(( Kind == subst ; Constraint \== null )).

site(Rule, node(Number, _, Label, Kind, Constraint, _), Site) :-
    node_halves(Rule, Number, Top, Bottom),
    (   Kind == subst
    ->  Site = substitute(Label, Top)
    ;   Site = adjoin(Label, Top, Bottom, Constraint)
    ).

grows_to(Start, Tracked, Trees, Seen, Known) :-
    findall(Phrase,
            ( member(Tree, Trees),
              finished([Tree], Known, Phrases),
              member(Phrase, Phrases),
              Phrase \= phrase(_, _, _, none, 0),
              variant_key(Phrase, Key),
              trie_insert(Seen, Key)
            ),
            New),
    (   Start = start(Label, rule(Wanted)),
        \+ \+ memberchk(phrase(Label, _, Wanted, none, Tracked), New)
    ->  true
    ;   New \== [],
        append(New, Known, More),
        grows_to(Start, Tracked, Trees, Seen, More)
    ).

% Fills the first site of each tree in every way. What came there is then forgotten, so that few
% different trees are left for the next site.
finished(Trees, Known, Phrases) :-
    (   Trees = [_-[_|_]|_]
    ->  findall(Next, ( member(Tree, Trees), filled(Tree, Known, Next) ), All),
        distinct_variants(All, Distinct),
        finished(Distinct, Known, Phrases)
    ;   findall(Phrase, member(Phrase-[], Trees), Phrases)
    ).

filled(phrase(Label, Names, Top, Foot, Mask0)-[Site|Sites], Known,
       phrase(Label, Names, Top, Foot, Mask)-Sites) :-
    attached(Site, Known, Added),
    Added /\ Mask0 =:= 0,
    acyclic_term(Site),
    Mask is Mask0 \/ Added.

attached(substitute(_, _), _, 0).
attached(substitute(Label, Top), Known, Mask) :-
    member(phrase(Label, _, Top, none, Mask), Known).
attached(adjoin(_, Half, Half, optional(_)), _, 0).
attached(adjoin(Label, Top, Bottom, Constraint), Known, Mask) :-
    member(phrase(Label, Names, Top, Bottom, Mask), Known),
    allowed(Constraint, Names).

distinct_variants(Terms, Distinct) :-
    trie_new(Seen),
    include(is_new(Seen), Terms, Distinct).

is_new(Seen, Term) :-
    variant_key(Term, Key),
    trie_insert(Seen, Key).
