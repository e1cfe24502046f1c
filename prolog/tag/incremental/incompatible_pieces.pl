:- module(tag_incompatible_pieces,
          [ check_features/5
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(ordsets)).
:- use_module('../../core/errors').
:- use_module('../search/intervening_trees').
:- use_module('../search/budgets').
:- use_module('../inspect/clashes').
:- use_module('../search/item_classes').
:- use_module('../inspect/why_not').
:- use_module('../unify/features').
:- use_module('../compile/grammar').
:- use_module('../read/input').
:- use_module('../search/search').
:- use_module('../search/selection').
:- use_module('../settings').

/** <module> Telling an incompatible piece from one that has come early

Pieces may come in any order, so a piece that has no place yet just waits. It is refused only if its
tree belongs to another by category and index, and they clash whichever trees are chosen, even with
bridges (intervening_trees.pl) and with entries whose other literals are still to come.
*/

%!  check_features(+Grammar, +Bridges, +Input, +Selection, +Joined:integer) is det.
%
%   Raises an error if trees that belong together by category and index clash, in a way that no
%   further input can mend. The goals in Joined are known to fit together. In doubt, it succeeds.

check_features(Grammar, Bridges, Input, Selection, Joined) :-
    (   within_budget(diagnosis, lasting_clash(Grammar, Bridges, Input, Selection, Joined, Clash),
                      true)
    ->  raise(no_text, Clash)
    ;   true
    ).

lasting_clash(Grammar, _, Input, _, _, tag_clash(OneText, OtherText, clash(Path, Left, Right))) :-
    include(morphological(Grammar), Input, Goals),
    append(_, [One|Later], Goals),
    member(Other, Later),
    maplist(morph_features(Grammar), [One, Other], [Index-These, Same-Those]),
    Index == Same,
    clash(These, Those, Path, Left, Right),
    maplist(literal_text, [One, Other], [OneText, OtherText]).
lasting_clash(Grammar, _, Input, Selection, _, Clash) :-
    rejection(Selection, _),
    within_budget(search, select_items(Grammar, Input, part, Wider), true),
    rejection(Wider, Clash).
lasting_clash(Grammar, Bridges, Input, selection(Items, _, _), Joined, Clash) :-
    items_mask(Items, Coverable),
    Coverable =\= Joined,
    any_start(Grammar, Start),
    ordinary_features(Grammar, Input, Items, Features),
    within_budget(search, belonging_together(Start, Items, Features, Masks), true),
    member(Mask, Masks),
    Mask /\ \Joined =\= 0,
    unsolvable(Bridges, Start, Items, Mask),
    within_budget(search, select_items(Grammar, Input, part, selection(Wider, _, _)), true),
    include(viable(Bridges), Wider, Viable),
    unsolvable(Bridges, Start, Viable, Mask),
    find_clash(lenient(Bridges), Start, Items, Mask, Features, Clash).

morph_features(Grammar, said(literal(_, Predicate, [Index|_]), _), Index-Structure) :-
    morph(Grammar, Predicate, Plain),
    revived(Plain, Structure).

belonging_together(Start, Items, Features, Masks) :-
    without_features(Features, Items, Skeletons, Start-_),
    no_bridges(Bridges),
    search_space(partial(Bridges), Skeletons, 0, Loose),
    narrowed_space(share_an_index, Loose, Space),
    findall(Covered, greedy_derivation(Space, Start, Covered-_), All),
    sort(All, Distinct),
    exclude(inside_another(Distinct), Distinct, Masks).

% A tree without an index fits any node of its category, but does not belong there.
share_an_index(Host, Node, Class) :-
    (   arg(4, Class, [0])
    ->  true
    ;   class_item(Class, item(_, _, tree(_, _, _, _, Foot), _, _)),
        ( Foot == none -> Joint = 1 ; Joint = Foot ),
        indices(Host, Node, Indices),
        indices(Class, Joint, Others),
        ord_intersect(Indices, Others)
    ).

indices(Class, Node, Indices) :-
    arg(2, Class, Rule),
    class_item(Class, item(_, _, tree(_, _, Root, _, _), _, _)),
    findall(Position-Atom,
            ( close_where_possible(Rule, Root),
              node_halves(Rule, Node, Top, Bottom),
              member(Half, [Top, Bottom]),
              atomic_feature(Half, Position, [Atom]),
              functor(Half, Grammar, _),
              \+ feature(Grammar, cat, Position)
            ),
            All),
    sort(All, Indices).

inside_another(Masks, Mask) :-
    member(Other, Masks),
    Other =\= Mask,
    Mask /\ \Other =:= 0.

unsolvable(Bridges, Start, Items, Required) :-
    without_features([], Items, Inflected, Start-_),
    within_budget(search, solvable(lenient(Bridges), Start, Inflected, Required, _), false).
