:- module(tag_realisation,
          [ compile_rule/3,
            connect/3,
            get_path/4,
            global_rule/3
          ]).
:- use_module(references, []).
:- use_module(structure_sharing, []).

/** <module> One interface to Kilger's two implementations of unification

She calls them _realisations_: `sharing` (structure_sharing.pl) and `references` (references.pl).
Each makes DAGs, its own form of feature structures, from a rule. After [num:sg] is connected with
an empty DAG, `sg` can be read from both. These operations only add information. Adjunction into a
finished tree also takes some away, and is in store.pl.
*/

%!  compile_rule(+Realisation, +Rule, -Dags:compound) is det.
%
%   Dags has a new DAG for each argument of Rule.

compile_rule(sharing, Rule, Dags) :-
    tag_structure_sharing:compile(Rule, Dags).
compile_rule(references, Rule, Dags) :-
    tag_references:compile(Rule, Dags).

%!  connect(+Realisation, +Dag, +Other) is semidet.
%
%   From now on the two have the same values. Fails if they are not compatible.

connect(sharing, Dag, Other) :-
    tag_structure_sharing:connect(Dag, Other).
connect(references, Dag, Other) :-
    tag_references:connect(Dag, Other).

%!  get_path(+Realisation, +Dag, +Path:list(integer), -Atoms:ordset) is semidet.
%
%   The atom or disjunction behind Path. Fails if there is none yet.

get_path(sharing, Dag, Path, Atoms) :-
    tag_structure_sharing:get_path(Dag, Path, Atoms).
get_path(references, Dag, Path, Atoms) :-
    tag_references:get_path(Dag, Path, Atoms).

%!  global_rule(+Realisation, +Dags:list, -Rule) is det.
%
%   Rule is a copy of all that can be read from Dags, with what they share.

global_rule(sharing, Dags, Rule) :-
    tag_structure_sharing:global_rule(Dags, Rule).
global_rule(references, Dags, Rule) :-
    tag_references:global_rule(Dags, Rule).
