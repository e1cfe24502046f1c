:- module(chart_forest,
          [ with_forest/3,
            forest_node/4,
            new_fact/2,
            check_acyclic/3
          ]).
:- use_module(library(gensym)).
:- use_module(library(modules), [in_temporary_module/3]).
:- use_module('../../core/errors').

/** <module> The store of one search: numbered nodes, and facts about them

A key such as edge(np(sg), 0, 2) goes in, and its number comes out, which is the same for all keys
that differ only in the names of their variables.

A node is an _edge_, a whole phrase, or an _item_, the beginning of a rule. The fact link(Node, Way)
gives each way to make one. For an edge that is rule(Number, Item). For an item it is `start`,
word(Item, Word) or phrase(Item, Edge), where Item is the one before the last daughter.
*/

:- meta_predicate with_forest(-, +, 0), check_acyclic(4, +, +).

most_nodes(200_000).

%!  with_forest(-Forest, +Indicators:list, :Goal) is nondet.
%
%   Forest is forest(Store, Keys) while Goal runs. Store is a module with those dynamic predicates.

with_forest(forest(Store, Keys), Indicators, Goal) :-
    gensym('dcg forest ', Store),
    setup_call_cleanup(trie_new(Keys),
                       in_temporary_module(Store, dynamic(Store:[link/2|Indicators]), run(Goal)),
                       trie_destroy(Keys)).

% Called directly, Goal would look for its closures in the temporary module.
run(Goal) :-
    call(Goal).

%!  forest_node(+Forest, +Key, -Node:integer, -Age) is det.
%
%   Age is `new` or `old`.

forest_node(forest(_, Keys), Key, Node, Age) :-
    (   trie_lookup(Keys, Key, Node)
    ->  Age = old
    ;   trie_property(Keys, value_count(Node)),
        most_nodes(Most),
        ( Node < Most -> true ; raise(limit, full_chart(Most)) ),
        trie_insert(Keys, Key, Node),
        Age = new
    ).

%!  new_fact(+Forest, +Fact) is semidet.
%
%   Stores Fact, whose first argument is a node. Fails if it is already there.

new_fact(forest(Store, _), Fact) :-
    \+ Store:Fact,
    assertz(Store:Fact).

%!  check_acyclic(:Complete, +Number, +Bindings:list) is det.
%
%   A cyclic term cannot be stored, so the maker of that rule's categories is left to refuse it.

check_acyclic(Complete, Number, Bindings) :-
    ( acyclic_term(Bindings) -> true ; call(Complete, Number, 0, Bindings, _) ).

redraft_errors:detail(full_chart(Most)) -->
    [ 'the search was stopped at its limit of ~D entries in its chart'-[Most] ].
