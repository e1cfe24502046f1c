:- module(gpsg_partial_orders,
          [ empty_order/2,
            require_before/3,
            prefer_before/3,
            linear_order/3
          ]).
:- use_module(library(apply), [foldl/4, foldl/6, maplist/3]).
:- use_module(library(lists), [nth0/3, select/3]).

:- set_prolog_flag(optimise, true).

/** <module> Partial orders, for sisters and for rules in conflict

Pairs that must be in order go in, and the lists that obey them come out. Items are numbered from 0,
so with the pair 1-0, [a, b] gives [b, a]. An order lists, for each item, the bit set of the item
itself and of all that precede it.
*/

%!  empty_order(+Count, -Order) is det.

empty_order(Count, Order) :-
    length(Order, Count),
    foldl(own_bit, Order, 1, _).

own_bit(Bit, Bit, Next) :-
    Next is Bit << 1.

%!  require_before(+Pair, +Order0, -Order) is semidet.
%
%   Pair is First-Second. Fails if Order0 has them the other way round.

require_before(First-Second, Order0, Order) :-
    nth0(First, Order0, Earlier),
    getbit(Earlier, Second) =:= 0,
    maplist(after(Second, Earlier), Order0, Order).

after(Second, Earlier, Set0, Set) :-
    (   getbit(Set0, Second) =:= 1
    ->  Set is Set0 \/ Earlier
    ;   Set = Set0
    ).

%!  prefer_before(+Pair, +Order0, -Order) is det.
%
%   As require_before/3, but gives way to Order0.

prefer_before(Pair, Order0, Order) :-
    (   require_before(Pair, Order0, Order1)
    ->  Order = Order1
    ;   Order = Order0
    ).

%!  linear_order(+Order, +Items:list, -Sorted:list) is multi.
%
%   Sorted obeys Order. The first solution keeps as near to the order of Items as it can.

linear_order(Order, Items, Sorted) :-
    foldl(entry, Order, Items, Entries, 1, _),
    placed(Entries, 0, Sorted).

entry(Set, Item, entry(Bit, Earlier, Item), Bit, Next) :-
    Earlier is Set xor Bit,
    Next is Bit << 1.

placed([], _, []).
placed([First|Others], Done0, [Item|Sorted]) :-
    select(entry(Bit, Earlier, Item), [First|Others], Entries),
    Earlier /\ Done0 =:= Earlier,
    Done is Done0 \/ Bit,
    placed(Entries, Done, Sorted).
