:- module(tag_relaxation,
          [ relaxation/2,
            uncounted/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../compile/utag').
:- use_module(item_classes).

/** <module> A relaxed search space, in which modifiers are not counted

A modifier is an auxiliary tree that could adjoin to a copy of itself. If n of them differ, as
prepositional phrases do, a search that fails for some other reason tries all their 2^n subsets.

The search's classes go in, and a _relaxation_ of them comes out: a modifier may be used any number
of times, and nothing is attached to it but at its root. That leaves few states, so the search looks
ahead there. Whatever fails in the relaxation fails in full.
*/

%!  relaxation(+Classes:compound, -Relaxation) is det.
%
%   Relaxation is relaxation(Classes, Modifiers), or `none` if there are too few modifiers.

relaxation(Classes, Relaxation) :-
    compound_name_arguments(Classes, Name, List),
    include(is_modifier, List, Modifiers),
    (   Modifiers = [_, _, _|_]
    ->  maplist(relaxed, List, Loose),
        compound_name_arguments(Relaxed, Name, Loose),
        Relaxation = relaxation(Relaxed, Modifiers)
    ;   Relaxation = none
    ).

is_modifier(Class) :-
    Class = class(_, Rule, [site(1, adjoin, _, _, _, _)|_], _, _, _),
    class_item(Class, item(_, _, tree(auxiliary, _, _, _, Foot), _, _)),
    \+ \+ ( copy_term(Rule, Next),
            node_halves(Rule, 1, Top, Bottom),
            node_halves(Next, 1, Top, _),
            node_halves(Next, Foot, _, Bottom)
          ).

% A group of two members that cover nothing is never used up, and does not count as idle.
relaxed(Class, Loose) :-
    (   is_modifier(Class)
    ->  Class = class(Id, Rule, [Root|_], _, Words, Reach),
        Loose = class(Id, Rule, [Root], [0, 0], Words, Reach)
    ;   Loose = Class
    ).

%!  uncounted(+Modifiers:list, +Covered:integer, -Mask:integer) is det.
%
%   The literals that the relaxation need not cover: those of unused modifiers and their dependents.

uncounted(Modifiers, Covered, Mask) :-
    foldl(add_modifier(Covered), Modifiers, 0, Mask).

add_modifier(Covered, class(_, _, [_|Sites], Masks, _, _), Mask0, Mask) :-
    (   member(Member, Masks),
        Member /\ Covered =:= 0
    ->  sum_list(Masks, Own),
        foldl(add_reach, Sites, Own, Skipped),
        Mask is Mask0 \/ Skipped
    ;   Mask = Mask0
    ).

add_reach(site(_, _, _, _, _, Reach), Mask0, Mask) :-
    Mask is Mask0 \/ Reach.
