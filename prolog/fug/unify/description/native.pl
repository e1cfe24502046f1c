:- module(fug_native,
          [ native_value/3,
            open_value/2,
            refine/3,
            replace_open/4
          ]).
:- use_module(empty_as_absent).
:- use_module(values).

/** <module> Descriptions as plain Prolog terms, for a run with no dependency network

Here a slot holds its value itself, and conflation is Prolog's own unification. An open value (see
values.pl) is open(Variable), with the value as the variable's attribute, so that unification can
refine it. A type without subtypes is open(Name), to unify with its supertypes. any() is an
attribute of the slot itself, to unify with everything.
*/

%!  native_value(+Value, +Grammar, ?Slot) is nondet.
%
%   Unifies Slot with an atomic Value or a description.

native_value(Value, Grammar, Slot) :-
    (   atomic(Value),
        Grammar:type(Value, Kind)
    ->  (   Kind == leaf
        ->  Slot = open(Value)
        ;   refine(Slot, type(Value), Grammar)
        )
    ;   Value == [],
        Grammar:option(empty, absent)
    ->  nothing(Slot)
    ;   Slot = Value
    ).

%!  open_value(+Content, -Value) is det.
%
%   Value is what a reader sees of open(Content).

open_value(Content, Value) :-
    (   get_attr(Content, fug_native, _-Open)
    ->  (   Open = type(Name)
        ->  Value = Name
        ;   Value = Open
        )
    ;   Value = Content
    ).

%!  refine(?Slot, +Open, +Grammar) is nondet.
%
%   Adds the information of an open value to Slot.

refine(Slot, Open, Grammar) :-
    (   Open = any()
    ->  (   var(Slot)
        ->  put_attr(Slot, fug_native, Grammar-Open)
        ;   Slot \== [],
            \+ void(Slot)
        )
    ;   var(Slot)
    ->  put_attr(Content, fug_native, Grammar-Open),
        Slot = open(Content)
    ;   Slot = open(Content),
        attr_unify_hook(Grammar-Open, Content)
    ).

%!  replace_open(+Slot, +Open, +Merges, +Grammar) is nondet.
%
%   Puts Open in the place of the open value that it refines, and conflates what meet/5 asked for.

replace_open(open(Content), Open, Merges, Grammar) :-
    put_attr(Content, fug_native, Grammar-Open),
    conflate_all(Merges).

attr_unify_hook(Grammar-Open, Other) :-
    (   Open = any()
    ->  Other \== [],
        \+ void(Other)
    ;   get_attr(Other, fug_native, _-Old)
    ->  meet(Old, open(Open), Grammar, Value, Merges),
        (   Value = open(Refined)
        ->  put_attr(Other, fug_native, Grammar-Refined)
        ;   del_attr(Other, fug_native),
            Other = Value
        ),
        conflate_all(Merges)
    ;   Open = type(Name),
        Grammar:common_subtype(Name, Other, Other)
    ->  true
    ).

conflate_all([]).
conflate_all([merge(Node, Left, Right)|Merges]) :-
    native_path(Left, Node, Value),
    native_path(Right, Node, Value),
    conflate_all(Merges).

% The descriptions on the way are made where they are missing.
native_path([], Node, Node).
native_path([Index|Slots], Node, End) :-
    arg(Index, Node, Content),
    (   Slots == []
    ->  End = Content
    ;   functor(Node, fd, Width),
        functor(Content, fd, Width),
        native_path(Slots, Content, End)
    ).
