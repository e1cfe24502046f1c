:- module(chart_prefix_tree,
          [ store_prefix_tree/1
          ]).
:- use_module(library(apply), [include/3]).
:- use_module(library(occurs), [sub_var/2]).

/** <module> Pure rules as a tree of their shared beginnings

A module's facts rule(Number, Head, Body) go in. Out come facts that take one daughter at a time, so
that a chart does the work for `s --> np, vp` and `s --> np, aux, vp` once, up to where they part:

  - step(State, Category, Bindings, NextState, NextBindings, Number);
  - word_step(Word, State, NextState);
  - finish(State, Bindings, Head, Number).

Every rule begins in state 0. Bindings lists the variables that the rest of the rule still needs.
*/

%!  store_prefix_tree(+Module) is det.

store_prefix_tree(Module) :-
    dynamic([Module:step/6, Module:word_step/3, Module:finish/4]),
    setup_call_cleanup(trie_new(States),
                       forall(Module:rule(Number, Head, Body),
                              add_steps(Body, 0, [], rule(Module, States, Number, Head))),
                       trie_destroy(States)).

add_steps([], State, Bindings, rule(Module, _, Number, Head)) :-
    assertz(Module:finish(State, Bindings, Head, Number)).
add_steps([Daughter|Body], State, Bindings, Rule) :-
    Rule = rule(Module, States, Number, Head),
    (   Daughter = [Word]
    ->  Needed = Bindings,
        Step = word_step(Word, State, Next)
    ;   term_variables(Bindings-Daughter, Known),
        include(is_in(Head-Body), Known, Needed),
        Step = step(State, Daughter, Bindings, Next, Needed, Number)
    ),
    Key = after(State, Bindings, Daughter, Needed),
    (   trie_lookup(States, Key, Next)
    ->  true
    ;   trie_property(States, value_count(Count)),
        Next is Count + 1,
        trie_insert(States, Key, Next),
        assertz(Module:Step)
    ),
    add_steps(Body, Next, Needed, Rule).

is_in(Term, Variable) :-
    sub_var(Variable, Term).
