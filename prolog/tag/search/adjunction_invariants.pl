:- module(tag_adjunction_invariants,
          [ invariant_features/3,
            same_features/3,
            common_features/2,
            share_features/3,
            by_category/3,
            for_category/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../unify/features').
:- use_module('../compile/utag').

/** <module> The features that adjunction leaves alone

If every auxiliary tree of a category passes a feature from its foot to its root, then the top and
bottom of each node of that category agree in it, whatever adjoins there. Adjectives do so with a
noun's number. The top and bottom can share such a feature at once, so clashes show early.

The rules of auxiliary trees go in, and a set of features comes out. That is `all`, or a list of
Position-Set in order.
*/

:- meta_predicate by_category(2, +, -).

%!  invariant_features(+Rule, +Foot:integer, -Features) is det.

invariant_features(Rule, Foot, Features) :-
    node_halves(Rule, 1, Top, Bottom),
    node_halves(Rule, Foot, _, Below),
    same_features(Top, Below, Upper),
    same_features(Bottom, Below, Lower),
    either(Upper, Lower, Features).

%!  same_features(?One, ?Other, -Features) is det.

same_features(One, Other, Features) :-
    (   One == Other
    ->  Features = all
    ;   compound(One),
        compound(Other)
    ->  findall(Position-Inner,
                ( arg(Position, One, Left),
                  arg(Position, Other, Right),
                  same_features(Left, Right, Inner),
                  Inner \== []
                ),
                Features)
    ;   Features = []
    ).

either(One, Other, Features) :-
    (   ( One == all ; Other == all )
    ->  Features = all
    ;   append(One, Other, Both),
        keysort(Both, Sorted),
        group_pairs_by_key(Sorted, Groups),
        maplist(in_any, Groups, Features)
    ).

in_any(Position-Sets, Position-Set) :-
    foldl(either, Sets, [], Set).

%!  common_features(+Sets:list, -Features) is det.

common_features(Sets, Features) :-
    sort(Sets, Distinct),
    foldl(both, Distinct, all, Features).

both(One, Other, Features) :-
    (   One == all
    ->  Features = Other
    ;   Other == all
    ->  Features = One
    ;   findall(Position-Inner,
                ( member(Position-Left, One),
                  memberchk(Position-Right, Other),
                  both(Left, Right, Inner),
                  Inner \== []
                ),
                Features)
    ).

%!  share_features(+Features, +Top, +Bottom) is semidet.

share_features(Features, Top, Bottom) :-
    functor(Top, Grammar, _),
    share(Features, Grammar, Top, Bottom),
    acyclic_term(Top-Bottom).

share(all, _, Value, Value).
share([], _, _, _).
share([Position-Inner|Features], Grammar, One, Other) :-
    (   ( compound(One) ; compound(Other) )
    ->  structure(Grammar, One),
        structure(Grammar, Other),
        arg(Position, One, Left),
        arg(Position, Other, Right),
        share(Inner, Grammar, Left, Right),
        share(Features, Grammar, One, Other)
    ;   true
    ).

%!  by_category(:Combine, +Pairs:list(pair), -Table) is det.
%
%   Combines the values that Pairs has for each category. The category [] may turn out to be any.

by_category(Combine, Pairs, Table) :-
    pairs_keys(Pairs, Keys),
    sort([[], other(_)|Keys], Categories),
    convlist(category_row(Combine, Pairs), Categories, Table).

category_row(Combine, Pairs, Category, Category-Row) :-
    findall(Value,
            ( member(Key-Value, Pairs), once(( Category == [] ; Key == [] ; Key == Category )) ),
            Values),
    Values \== [],
    call(Combine, Values, Row).

%!  for_category(+Table, +Category, -Row) is semidet.

for_category(Table, Category, Row) :-
    (   memberchk(Category-Found, Table)
    ->  Row = Found
    ;   memberchk(other(_)-Row, Table)
    ).
