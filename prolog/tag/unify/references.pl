:- module(tag_references, []).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(ordsets)).
:- use_module(library(pairs)).
:- use_module(features).

/** <module> Unification with bidirectional references (Kilger, section 3.2)

Each elementary tree keeps its local DAGs. Connecting two DAGs tests that they are compatible and
sets a reference, which can be cut again. A value is read by following references.

A DAG is dag(Value, Subdags, Ancestors, References, Mark):

  - Value is `nil`, atoms(Set) or complex(Grammar);
  - Subdags and Ancestors are lists of Feature-Dag, with features as positions;
  - Mark is `none` between operations.

DAGs point both ways, so they are never copied or compared. All changes undo on backtracking.

The paper's two functions both walk over references, sisters and ancestors. Here that walk is
connected/2, which gives all the DAGs that unification would have made into one. compatible/1 looks
at such a set as a whole, since a test by pairs accepts three disjunctions with nothing in common,
and misses a clash through a unification point.

The public predicates are documented in realisation.pl.
*/

:- public
    compile/2,
    connect/2,
    cut/2,
    get_path/3,
    global_rule/2.

compile(Rule, Dags) :-
    plain(Rule, Copy-Disjunctions),
    term_singletons(Copy-Disjunctions, Unshared),
    maplist(unshared, Unshared),
    maplist(disjunction_dag, Disjunctions),
    Copy =.. [_|Structures],
    maplist(compiled, Structures, List),
    Dags =.. [dags|List].

unshared(unshared(_)).

disjunction_dag(made(Dag)-Atoms) :-
    new_dag(atoms(Atoms), [], Dag).

new_dag(Value, Subdags, dag(Value, Subdags, [], [], none)).

compiled(Value, Dag) :-
    (   var(Value)
    ->  new_dag(nil, [], Dag),
        Value = made(Dag)
    ;   atom(Value)
    ->  new_dag(atoms([Value]), [], Dag)
    ;   Value = made(Made)
    ->  Dag = Made
    ;   arg(1, Value, unshared(Dag)),
        (   var(Dag)
        ->  Value =.. [Grammar, _|Values],
            new_dag(complex(Grammar), Subdags, Dag),
            subdags(Values, 2, Dag, Subdags)
        ;   true
        )
    ).

subdags([], _, _, []).
subdags([Value|Values], Feature, Dag, Subdags) :-
    (   nonvar(Value),
        Value = unshared(_)
    ->  Subdags = Rest
    ;   compiled(Value, Subdag),
        push(3, Subdag, Feature-Dag),
        Subdags = [Feature-Subdag|Rest]
    ),
    Next is Feature + 1,
    subdags(Values, Next, Dag, Rest).

push(Field, Term, Element) :-
    arg(Field, Term, List),
    setarg(Field, Term, [Element|List]).

connect(One, Other) :-
    push(4, One, Other),
    push(4, Other, One),
    \+ \+ compatible(One).

cut(One, Other) :-
    drop_reference(One, Other),
    drop_reference(Other, One).

drop_reference(Dag, Partner) :-
    arg(4, Dag, References),
    once(( select(Reference, References, Rest), same_term(Reference, Partner) )),
    setarg(4, Dag, Rest).

%   compatible(+Dag) is semidet.
%
%   Nothing that can be read from Dag has contradictory values or contains itself.

compatible(Dag) :-
    connected(Dag, set(Dags, _, Visited)),
    (   Visited == true
    ->  true
    ;   Visited = true,
        foldl(common_value, Dags, nil, _),
        all_subdags(Dags, Subdags),
        pairs_values(Subdags, Below),
        maplist(compatible, Below)
    ).

common_value(dag(Value, _, _, _, _), SoFar, Common) :-
    (   Value == nil
    ->  Common = SoFar
    ;   ( SoFar == nil ; SoFar == Value )
    ->  Common = Value
    ;   Value = atoms(These),
        SoFar = atoms(Those),
        ord_intersection(These, Those, Atoms),
        Atoms \== [],
        Common = atoms(Atoms)
    ).

% One subdag for each feature that any of the DAGs has.
all_subdags(Dags, Subdags) :-
    maplist(arg(2), Dags, Lists),
    append(Lists, All),
    sort(1, @<, All, Subdags).

%   connected(+Dag, -Set) is semidet.
%
%   Set is set(Dags, Features, Note), and marks each of Dags. Features are those whose subdags have
%   been followed, and Note is the caller's. Fails if Dag is its own ancestor.

connected(Dag, Set) :-
    arg(5, Dag, Mark),
    (   Mark == none
    ->  Set = set(Dags, [], _),
        gather([Dag], Set, Found),
        Dags = Found
    ;   Set = Mark,
        arg(1, Set, Dags),
        nonvar(Dags)
    ).

gather([], _, []).
gather([Dag|Agenda], Set, Found) :-
    Dag = dag(_, _, Ancestors, References, Mark),
    (   Mark == none
    ->  setarg(5, Dag, Set),
        Found = [Dag|Rest],
        append(References, Agenda, Referred),
        sisters(Ancestors, Referred, Next),
        gather(Next, Set, Rest)
    ;   same_term(Mark, Set),
        gather(Agenda, Set, Found)
    ).

% Up to each ancestor, over to all that it is connected with, and down the same feature.
sisters([], Agenda, Agenda).
sisters([Feature-Ancestor|Ancestors], Agenda0, Agenda) :-
    connected(Ancestor, Set),
    Set = set(Dags, Followed, _),
    (   memberchk(Feature, Followed)
    ->  Agenda1 = Agenda0
    ;   push(2, Set, Feature),
        behind(Dags, Feature, Agenda0, Agenda1)
    ),
    sisters(Ancestors, Agenda1, Agenda).

behind([], _, Agenda, Agenda).
behind([dag(_, Subdags, _, _, _)|Dags], Feature, Agenda0, Agenda) :-
    (   memberchk(Feature-Subdag, Subdags)
    ->  behind(Dags, Feature, [Subdag|Agenda0], Agenda)
    ;   behind(Dags, Feature, Agenda0, Agenda)
    ).

get_path(Dag, Path, Atoms) :-
    findall(Value, value_behind(Path, Dag, Value), [atoms(Atoms)]).

value_behind(Path, Dag, Value) :-
    connected(Dag, set(Dags, _, _)),
    (   Path = [Feature|Rest]
    ->  behind(Dags, Feature, [], [Subdag|_]),
        value_behind(Rest, Subdag, Value)
    ;   foldl(common_value, Dags, nil, Value)
    ).

global_rule(Dags, Rule) :-
    findall(Values, maplist(readable, Dags, Values), [Structures]),
    Rule =.. [rule|Structures].

readable(Dag, Term) :-
    connected(Dag, set(Dags, _, Note)),
    (   nonvar(Note)
    ->  Note = read(Term)
    ;   Note = read(Term),
        foldl(common_value, Dags, nil, Value),
        value_term(Value, Dags, Term)
    ).

value_term(nil, _, _).
value_term(atoms(Atoms), _, Term) :-
    restrict(Term, Atoms).
value_term(complex(Grammar), Dags, Term) :-
    structure(Grammar, Term),
    all_subdags(Dags, Subdags),
    maplist(readable_feature(Term), Subdags).

readable_feature(Structure, Feature-Subdag) :-
    readable(Subdag, Value),
    arg(Feature, Structure, Value).
