:- module(common_rewriting, [in_wordings/3, in_members/3, negatives_last/4]).
:- use_module(trees).
:- autoload(library(apply), [maplist/3, partition/4]).
:- autoload(library(lists), [append/3, select/4]).

:- meta_predicate in_wordings(2, +, -), in_members(2, +, -), negatives_last(1, 2, +, -).

/** <module> Changing a phrase inside its alternatives and its lists

A tree goes in, and comes out with the same shape. For example, a case can be given to both wordings
of an optional one_of.
*/

%!  in_wordings(:Change, +Tree0, -Tree) is det.
%!  in_members(:Change, +Tree0, -Tree) is det.
%
%   call(Change, Phrase0, Phrase) changes each wording of Tree0, or each member of a list in it. A
%   phrase for which it fails stays as it is.

in_wordings(Change, Tree0, Tree) :-
    (   Tree0 = optional(Inner0)
    ->  in_wordings(Change, Inner0, Inner),
        Tree = optional(Inner)
    ;   Tree0 = host(Inner0, Host)
    ->  in_wordings(Change, Inner0, Inner),
        Tree = host(Inner, Host)
    ;   Tree0 = one_of(Path, Trees0)
    ->  maplist(in_wordings(Change), Trees0, Trees),
        Tree = one_of(Path, Trees)
    ;   call(Change, Tree0, Changed)
    ->  Tree = Changed
    ;   Tree = Tree0
    ).

in_members(Change, Tree0, Tree) :-
    in_wordings(member_changed(Change), Tree0, Tree).

member_changed(Change, Tree0, Tree) :-
    (   coordination(Tree0, Kind, Trees0)
    ->  Tree0 = node(_, Pairs0),
        maplist(in_members(Change), Trees0, Trees),
        select(Kind-_, Pairs0, Kind-Trees, Pairs),
        Tree = node(Kind, Pairs)
    ;   call(Change, Tree0, Tree)
    ).

%!  negatives_last(:Negative, :Covers, +Stated:list, -Members:list) is det.
%
%   A list keeps its order, unless a Negative member Covers the positive one after it.

negatives_last(Negative, Covers, Stated, Members) :-
    (   append(_, [Tree, Next|_], Stated),
        call(Negative, Tree),
        \+ call(Negative, Next),
        call(Covers, Tree, Next)
    ->  partition(Negative, Stated, Last, First),
        append(First, Last, Members)
    ;   Members = Stated
    ).
