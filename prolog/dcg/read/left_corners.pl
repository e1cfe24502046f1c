:- module(dcg_left_corners,
          [ is_left_recursive/1
          ]).
:- use_module(library(lists)).
:- use_module(library(ordsets)).
:- use_module(library(ugraphs), [top_sort/2, vertices_edges_to_ugraph/3]).
:- use_module(control, [is_choice/3]).
:- use_module(grammar, [clause_parts/3, predicate_clauses/3]).

/** <module> Whether Prolog's own order is likely to loop

A grammar goes in, and is tested for a nonterminal that can begin with itself, as in
`np --> np, pp`. Arguments are not looked at, so such a rule may still end.
*/

%!  is_left_recursive(+Grammar:dict) is semidet.

is_left_recursive(Grammar) :-
    findall(Name/Arity-Body,
            ( predicate_clauses(Grammar, _, Clauses),
              member(clause((Left --> Body), _, _), Clauses),
              \+ subsumes_term([_|_], Body),
              clause_parts((Left --> Body), Head, _),
              functor(Head, Name, Arity)
            ),
            Rules),
    empty_nonterminals(Rules, [], Empty),
    findall(Mother-Corner, ( member(Mother-Body, Rules), corner(Body, Empty, Corner) ), Edges),
    vertices_edges_to_ugraph([], Edges, Graph),
    \+ top_sort(Graph, _).

empty_nonterminals(Rules, Empty0, Empty) :-
    findall(Mother, ( member(Mother-Body, Rules), once(may_be_empty(Body, Empty0)) ), Found),
    sort(Found, Empty1),
    (   Empty1 == Empty0
    ->  Empty = Empty0
    ;   empty_nonterminals(Rules, Empty1, Empty)
    ).

may_be_empty(Body, Empty) :-
    nonvar(Body),
    (   memberchk(Body, [[], !, {_}, \+ _])
    ->  true
    ;   is_sequence(Body, First, Second)
    ->  once(may_be_empty(First, Empty)),
        may_be_empty(Second, Empty)
    ;   is_choice(Body, Left, Right)
    ->  ( may_be_empty(Left, Empty) ; may_be_empty(Right, Empty) )
    ;   functor(Body, Name, Arity),
        ord_memberchk(Name/Arity, Empty)
    ).

corner(Body, Empty, Corner) :-
    nonvar(Body),
    (   is_sequence(Body, First, Second)
    ->  (   corner(First, Empty, Corner)
        ;   once(may_be_empty(First, Empty)),
            corner(Second, Empty, Corner)
        )
    ;   is_choice(Body, Left, Right)
    ->  ( corner(Left, Empty, Corner) ; corner(Right, Empty, Corner) )
    ;   functor(Body, Name, Arity),
        Corner = Name/Arity
    ).

is_sequence(Body, First, Second) :-
    memberchk(Body, [(First, Second), (First -> Second), (First *-> Second)]).
