:- module(fug_patterns,
          [ unify_patterns/4
          ]).
:- autoload(library(lists), [member/2]).
:- autoload(library(solution_sequences), [distinct/2]).

/** <module> Unification of patterns, which order constituents

Two patterns go in, and each order that fits both comes out: [a, dots] and [dots, b] give [a, dots,
b]. `dots` stands for any number of constituents and `pound` for at most one. A member is
member(Label, From, Slots), each(...) alike, word(Text), or merge(...), which may share its position
with another member by being conflated with it.
*/

%!  unify_patterns(+Old, +New, -Members, -Merges:list(pair)) is nondet.
%
%   Members is an order that both patterns allow; each order comes once. Merges pairs the slots of
%   the members that were given one position.

unify_patterns(Old, New, Members, Merges) :-
    (   Old == New
    ->  Members = Old,
        Merges = []
    ;   remembered(Old, New, Orders)
    ->  member(Members-Merges, Orders)
    ;   new_order(Old, New, Members-Merges)
    ).

:- dynamic known/3.                     % Hash, Old-New, Orders

% A grammar unifies the same patterns again and again. Fails if there are too many orders to keep.
remembered(Old, New, Orders) :-
    term_hash(Old-New, Hash),
    (   known(Hash, Old-New, Orders)
    ->  true
    ;   once(findnsols(33, Order, new_order(Old, New, Order), Found)),
        (   length(Found, 33) -> Orders = many ; Orders = Found ),
        (   predicate_property(known(_, _, _), number_of_clauses(Count)), Count >= 20_000
        ->  retractall(known(_, _, _))
        ;   true
        ),
        assertz(known(Hash, Old-New, Orders))
    ),
    Orders \== many.

new_order(Old, New, Members-Merges) :-
    distinct(Members-Merges, order(Old, New, Old-New, Members, Merges)).

order([], Right, _, [], []) :-
    all_optional(Right).
order([Left|Lefts], Right, Whole, Members, Merges) :-
    (   Right = [Next|Rights]
    ->  heads(Left, Next, Lefts, Rights, Whole, Members, Merges)
    ;   all_optional([Left|Lefts]),
        Members = [],
        Merges = []
    ).

all_optional([]).
all_optional([Member|Members]) :-
    atom(Member),
    all_optional(Members).

heads(Left, Right, Lefts, Rights, Whole, Members, Merges) :-
    (   atom(Left), atom(Right)
    ->  gaps(Left, Right, Lefts, Rights, Whole, Members, Merges)
    ;   atom(Left)
    ->  (   order(Lefts, [Right|Rights], Whole, Members, Merges)
        ;   Whole = Old-_,
            absent(Right, Old),
            Members = [Right|Rest],
            after_filling(Left, Lefts, Remaining),
            order(Remaining, Rights, Whole, Rest, Merges)
        )
    ;   atom(Right)
    ->  (   order([Left|Lefts], Rights, Whole, Members, Merges)
        ;   Whole = _-New,
            absent(Left, New),
            Members = [Left|Rest],
            after_filling(Right, Rights, Remaining),
            order(Lefts, Remaining, Whole, Rest, Merges)
        )
    ;   one_position(Left, Right, Member, Merges, Later),
        Members = [Member|Rest],
        order(Lefts, Rights, Whole, Rest, Later)
    ).

gaps(Left, Right, Lefts, Rights, Whole, [Gap|Members], Merges) :-
    (   Left == dots, Right == dots
    ->  Gap = dots,
        (   order(Lefts, [dots|Rights], Whole, Members, Merges)
        ;   Rights \== [],
            order([dots|Lefts], Rights, Whole, Members, Merges)
        )
    ;   Gap = pound,
        after_filling(Left, Lefts, Remaining),
        after_filling(Right, Rights, Others),
        order(Remaining, Others, Whole, Members, Merges)
    ).
gaps(pound, _, Lefts, Rights, Whole, Members, Merges) :-
    Rights \== [],
    order([pound|Lefts], Rights, Whole, Members, Merges).
gaps(_, pound, Lefts, Rights, Whole, Members, Merges) :-
    Lefts \== [],
    order(Lefts, [pound|Rights], Whole, Members, Merges).

after_filling(dots, Members, [dots|Members]).
after_filling(pound, Members, Members).

% A constituent has one position, so a gap cannot swallow one that its own pattern places.
absent(Member, Pattern) :-
    \+ ( member(Other, Pattern), same_member(Member, Other) ).

same_member(Left, Right) :-
    compound(Right),
    (   Left = word(_)
    ->  Left == Right
    ;   arg(3, Left, Slots), arg(3, Right, Slots),
        arg(2, Left, From), arg(2, Right, From)
    ).

one_position(Left, Right, Member, Merges, Later) :-
    (   same_member(Left, Right)
    ->  Merges = Later,
        (   Left = merge(_, _, _)
        ->  Member = Right
        ;   Member = Left
        )
    ;   (   Left = merge(_, here, Merged)
        ->  Member = Right
        ;   Right = merge(_, here, Merged),
            Member = Left
        ),
        Member =.. [Kind, _, here, Slots],
        Kind \== each,
        Merges = [Merged-Slots|Later]
    ).
