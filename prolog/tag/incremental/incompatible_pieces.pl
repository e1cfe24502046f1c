:- module(tag_incompatible_pieces,
          [ refuse_incompatible/7
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(ordsets)).
:- use_module('../../core/errors').
:- use_module('../../core/limits').
:- use_module('../unify/features').
:- use_module('../read/input').
:- use_module('../compile/grammar').
:- use_module('../compile/settings').
:- use_module('../compile/utag').
:- use_module('../search/intervening_trees').
:- use_module('../search/item_classes').
:- use_module('../search/search').
:- use_module('../search/selection').
:- use_module('../explain/clashes').
:- use_module('../explain/why_not').
:- use_module(continuations).

/** <module> Telling an incompatible piece of input from one that has come early

Pieces may come in any order, so one that has no place yet just waits. It is refused with an error
only if it can never fit, like plural(y) after milk(y). That is when its tree belongs to another by
category and index, and they clash whichever trees are chosen, even with trees between them
(search/intervening_trees.pl) and with entries whose other literals are still to come. Trees that
seem to belong together may yet find other partners, so continuations.pl has to rule that out too.
*/

%!  refuse_incompatible(+Grammar, +Start, +Intervening, +Input, +Selection, +Joined:integer,
%!                      +Stood:boolean) is det.
%
%   Raises an error if trees that belong together by category and index clash, in a way that no
%   further input can mend. The goals in Joined are known to fit together. In doubt, it succeeds.
%   Stood says whether the input was a whole sentence before its latest piece.

refuse_incompatible(Grammar, Start, Intervening, Input, Selection, Joined, Stood) :-
    (   (   within_budget(tag_diagnosis, word_clash(Grammar, Input, Selection, Clash))
        ;   within_budget(tag_diagnosis,
                          tree_clash(Grammar, Intervening, Input, Selection, Joined, Clash)),
            arg(2, Selection, Goals),
            Unplaced is Goals /\ \Joined,
            within_budget(tag_diagnosis, may_continue(Grammar, Start, Input, Unplaced, Stood),
                          false)
        )
    ->  raise(no_text, Clash)
    ;   true
    ).

word_clash(Grammar, Input, _, tag_clash(OneText, OtherText, clash(Path, Left, Right))) :-
    include(morphological(Grammar), Input, Goals),
    append(_, [One|Later], Goals),
    member(Other, Later),
    maplist(morph_features(Grammar), [One, Other], [Index-These, Same-Those]),
    Index == Same,
    clash(These, Those, Path, Left, Right),
    maplist(literal_text, [One, Other], [OneText, OtherText]).
word_clash(Grammar, Input, Selection, Clash) :-
    rejection(Selection, _),
    within_budget(tag_search, select_items(Grammar, Input, part, Wider)),
    rejection(Wider, Clash).

tree_clash(Grammar, Intervening, Input, selection(Items, _, _), Joined, Clash) :-
    items_mask(Items, Coverable),
    Coverable =\= Joined,
    any_start(Grammar, Start),
    ordinary_features(Grammar, Input, Items, Features),
    within_budget(tag_search, belonging_together(Start, Items, Features, Masks)),
    member(Mask, Masks),
    Mask /\ \Joined =\= 0,
    unsolvable(Intervening, Start, Items, Mask),
    within_budget(tag_search, select_items(Grammar, Input, part, selection(Wider, _, _))),
    include(viable(Intervening), Wider, Viable),
    unsolvable(Intervening, Start, Viable, Mask),
    find_clash(provisional(Intervening), Start, Items, Mask, Features, Clash).

morph_features(Grammar, said(literal(_, Predicate, [Index|_]), _), Index-Structure) :-
    morph(Grammar, Predicate, Plain),
    revived(Plain, Structure).

belonging_together(Start, Items, Features, Masks) :-
    without_features(Features, Items, Skeletons, Start-_),
    nothing_intervenes(Intervening),
    search_space(partial(Intervening), Skeletons, 0, Loose),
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

unsolvable(Intervening, Start, Items, Required) :-
    without_features([], Items, Inflected, Start-_),
    within_budget(tag_search, solvable(provisional(Intervening), Start, Inflected, Required, _),
                  false).
