:- module(tag_structure_sharing, []).
:- use_module(library(apply)).
:- use_module(features).

/** <module> Unification with structure sharing (Kilger, section 3.1)

Connecting two DAGs unifies them, so that a derived tree has one global DAG and a value is read
where it stands. A connection cannot be cut: see store.pl for recompilation. The predicates are
documented in realisation.pl.
*/

:- public
    compile/2,
    connect/2,
    get_path/3,
    global_rule/2.

compile(Rule, Dags) :-
    copy_term(Rule, Dags).

connect(Dag, Dag) :-
    acyclic_term(Dag).

get_path(Dag, Path, Atoms) :-
    foldl(subdag, Path, Dag, Value),
    possible_values(Value, Atoms).

subdag(Position, Dag, Subdag) :-
    compound(Dag),
    arg(Position, Dag, Subdag).

global_rule(Dags, Rule) :-
    copy_term(Dags, Copies),
    Rule =.. [rule|Copies].
