:- module(fug_feature_order,
          [ own/2,
            conflated/5,
            join_orders/2,
            added/2,
            written_out/2
          ]).
:- use_module(records).
:- autoload(library(lists), [append/3]).

:- set_prolog_flag(optimise, true).

/** <module> The order in which features were added, under option(constituents, categories)

FUF takes a feature with a `cat` for a constituent only where its value is written out, not where a
path leads to it, and takes such features in the order they were added: in ((b ((cat np))) (a {b}))
only b is one. Unification forgets both, so a description keeps a note as the attribute of a slot:
latest first, `Slot` for a feature that was added and `-Slot` for one that became a path.
*/

%!  own(+Node, +Slot) is det.
%
%   The empty Slot is about to be given a description.

own(Node, Slot) :-
    slot(feature_order, Node, Note),
    (   get_attr(Note, fug_feature_order, Entries)
    ->  put_attr(Note, fug_feature_order, [Slot|Entries])
    ;   var(Note)
    ->  put_attr(Note, fug_feature_order, [Slot])
    ;   true
    ).

%!  conflated(+Left, +LeftSlot, +IsEmpty:boolean, +Right, +RightSlot) is det.
%
%   Two slots are about to be conflated. The left becomes a path if it is new, and else the right.

conflated(Left, LeftSlot, IsEmpty, Right, RightSlot) :-
    LeftPath is -LeftSlot,
    slot(feature_order, Left, Note),
    (   IsEmpty == true,
        \+ ( get_attr(Note, fug_feature_order, Entries), memberchk(LeftPath, Entries) )
    ->  own(Left, LeftPath),
        own(Right, RightSlot)
    ;   RightPath is -RightSlot,
        own(Right, RightPath)
    ).

%!  join_orders(+Node, +Other) is det.
%
%   Two descriptions of a network have become one.

join_orders(Node, Other) :-
    slot(feature_order, Node, Note),
    slot(feature_order, Other, Note).

attr_unify_hook(Entries, Other) :-
    (   get_attr(Other, fug_feature_order, Older)
    ->  append(Entries, Older, All),
        put_attr(Other, fug_feature_order, All)
    ;   true
    ).

%!  added(+Node, -Slots) is det.
%
%   Slots may hold descriptions written out in Node. They come oldest first, and may repeat.

added(Node, Slots) :-
    slot(feature_order, Node, Note),
    (   get_attr(Note, fug_feature_order, Entries)
    ->  oldest_first(Entries, [], Slots)
    ;   Slots = []
    ).

oldest_first([], Slots, Slots).
oldest_first([Entry|Older], Later, Slots) :-
    (   Entry > 0
    ->  oldest_first(Older, [Entry|Later], Slots)
    ;   oldest_first(Older, Later, Slots)
    ).

%!  written_out(+Node, +Slot) is semidet.
%
%   Slot, which added/2 has listed, never became a path.

written_out(Node, Slot) :-
    slot(feature_order, Node, Note),
    get_attr(Note, fug_feature_order, Entries),
    Path is -Slot,
    \+ memberchk(Path, Entries).
