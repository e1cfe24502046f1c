:- module(tag_store,
          [ empty_store/2,
            add_rule/4,
            add_link/3,
            withdraw/4,
            store_dag/3,
            store_contents/3
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(realisation).

/** <module> The features of a derived tree that can still change

A store holds rules, each under a key and compiled into DAGs, and links between those DAGs. A link
is Port=Port, where the port Key/N is the Nth DAG of a rule. The top and bottom of a node are linked
until something adjoins there, so values are inherited at all times. Adjunction withdraws that
link, and links the top to the auxiliary tree's root and the bottom to its foot.

The realisations differ in how they take a link back. References are cut. Shared structure cannot be
taken apart, so every DAG is thrown away and compiled again from its rule.
*/

%!  empty_store(+Realisation, -Store) is det.

empty_store(Realisation, store(Realisation, Rules, Links)) :-
    empty_assoc(Rules),
    empty_assoc(Links).

%!  add_rule(+Key, +Rule, +Store0, -Store) is det.

add_rule(Key, Rule, store(Realisation, Rules0, Links), store(Realisation, Rules, Links)) :-
    compile_rule(Realisation, Rule, Dags),
    put_assoc(Key, Rules0, Rule-Dags, Rules).

%!  add_link(+Link, +Store0, -Store) is semidet.
%
%   Fails if the two DAGs are not compatible. Substitution is one link.

add_link(Link, Store0, store(Realisation, Rules, Links)) :-
    Store0 = store(Realisation, Rules, Links0),
    make_link(Store0, Link),
    put_assoc(Link, Links0, true, Links).

make_link(Store, Port=Other) :-
    store_dag(Store, Port, Dag),
    store_dag(Store, Other, OtherDag),
    arg(1, Store, Realisation),
    connect(Realisation, Dag, OtherDag).

%!  withdraw(+Keys:list, +Links:list, +Store0, -Store) is det.
%
%   Takes back some rules and links. Links must include those of the rules.

withdraw([], [], Store, Store) :-
    !.
withdraw(Keys, Cut, Store0, Store) :-
    Store0 = store(Realisation, Rules0, Links0),
    foldl(without, Keys, Rules0, Rules),
    foldl(without, Cut, Links0, Links),
    (   Realisation == references
    ->  maplist(cut(Store0), Cut),
        Store = store(references, Rules, Links)
    ;   map_assoc(recompiled, Rules, Fresh),
        Store = store(sharing, Fresh, Links),
        assoc_to_keys(Links, Kept),
        maplist(make_link(Store), Kept)
    ).

without(Key, Assoc0, Assoc) :-
    del_assoc(Key, Assoc0, _, Assoc).

cut(Store, Port=Other) :-
    store_dag(Store, Port, Dag),
    store_dag(Store, Other, OtherDag),
    tag_references:cut(Dag, OtherDag).

recompiled(Rule-_, Rule-Dags) :-
    compile_rule(sharing, Rule, Dags).

%!  store_dag(+Store, +Port, -Dag) is det.

store_dag(store(_, Rules, _), Key/N, Dag) :-
    get_assoc(Key, Rules, _-Dags),
    arg(N, Dags, Dag).

%!  store_contents(+Store, -Keys:ordset, -Links:ordset) is det.

store_contents(store(_, Rules, Links), Keys, List) :-
    assoc_to_keys(Rules, Keys),
    assoc_to_keys(Links, List).
