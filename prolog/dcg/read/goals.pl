:- module(dcg_goals,
          [ map_goals/3,
            map_daughters/3,
            extended/3,
            separate_scopes/2,
            guard_calls/3,
            own_predicate/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(run_time_calls, []).

/** <module> Rewriting each goal in the body of a clause

A body goes in, and comes out with the same control structure and each goal mapped: `(a, \+ b)`
becomes `(A, \+ B)`. This serves to keep the predicates of a grammar's modules apart, and to check
goals that are built at run time.
*/

:- meta_predicate
    map_goals(2, +, -),
    map_daughters(2, +, -).

%!  map_goals(:Map, +Body0, -Body) is det.
%
%   Applies Map to each goal of a clause body, variables too, inside and after meta-calls.

map_goals(Map, Goal0, Goal) :-
    (   meta_arguments(Goal0, Kinds)
    ->  Goal0 =.. [Name|Arguments0],
        maplist(map_argument(Map), Kinds, Arguments0, Arguments),
        Goal1 =.. [Name|Arguments]
    ;   Goal1 = Goal0
    ),
    call(Map, Goal1, Goal).

map_argument(Map, Kind, Argument0, Argument) :-
    (   Kind == ^,
        subsumes_term(_^_, Argument0)
    ->  Argument0 = Bound^Inner0,
        Argument = Bound^Inner,
        map_argument(Map, ^, Inner0, Inner)
    ;   ( Kind == 0 ; Kind == ^ )
    ->  map_goals(Map, Argument0, Argument)
    ;   Argument = Argument0
    ).

meta_arguments(Goal, Kinds) :-
    compound(Goal),
    Goal \= _:_,
    predicate_property(dcg_goals:Goal, meta_predicate(Declaration)),
    Declaration =.. [_|Kinds].

%!  map_daughters(:Map, +Body0, -Body) is det.
%
%   Applies Map to each part of a grammar rule's body that is not a control construct.

map_daughters(Map, Body0, Body) :-
    (   compound(Body0),
        compound_name_arguments(Body0, Name, Parts0),
        length(Parts0, Arity),
        memberchk(Name/Arity, [(',')/2, (;)/2, ('|')/2, (->)/2, (*->)/2, (\+)/1])
    ->  maplist(map_daughters(Map), Parts0, Parts),
        compound_name_arguments(Body, Name, Parts)
    ;   call(Map, Body0, Body)
    ).

%!  extended(+Closure, +Extra:list, -Goal) is det.
%
%   Goal is Closure with Extra as further arguments.

extended(Closure, Extra, Goal) :-
    Closure =.. Parts0,
    append(Parts0, Extra, Parts),
    Goal =.. Parts.

%!  separate_scopes(+Clauses0, -Clauses) is det.
%
%   All the files of a grammar share one module. So where two of their own modules define the same
%   predicate, the later one is renamed, and a goal loses the name of its module.

separate_scopes(Clauses0, Clauses) :-
    findall(Indicator-Scope,
            ( member(clause(Term, Scope, _, _), Clauses0), defines(Term, Indicator) ),
            Pairs0),
    list_to_set(Pairs0, Pairs1),
    keysort(Pairs1, Pairs),
    group_pairs_by_key(Pairs, Groups),
    findall(Scope-Indicator,
            ( member(Indicator-[_|Later], Groups), member(Scope, Later) ),
            Clashes),
    pairs_values(Pairs, Found),
    sort([user|Found], Scopes),
    (   Scopes == [user]
    ->  Clauses = Clauses0
    ;   maplist(rename_clause(Scopes-Clashes), Clauses0, Clauses)
    ).

defines((Head :- _), Name/Arity) :-
    functor(Head, Name, Arity).
defines((Left --> _), Name/Arity) :-
    (   Left = (Head, _)
    ->  true
    ;   Head = Left
    ),
    functor(Head, Name, Visible),
    Arity is Visible + 2.

rename_clause(Clashes, clause(Term0, Scope, Place, Names), clause(Term, Scope, Place, Names)) :-
    (   Term0 = (Head0 :- Body0)
    ->  Term = (Head :- Body),
        renamed(Clashes, Scope, 0, Head0, Head),
        map_goals(renamed(Clashes, Scope, 0), Body0, Body)
    ;   Term0 = (Head0 --> Body0),
        Term = (Head --> Body),
        map_daughters(renamed(Clashes, Scope, 2), Head0, Head),
        map_daughters(renamed(Clashes, Scope, 2), Body0, Body)
    ).

renamed(Clashes, Scope, Hidden, Goal0, Goal) :-
    (   \+ callable(Goal0)
    ->  Goal = Goal0
    ;   Goal0 = {Inner0}
    ->  Goal = {Inner},
        map_goals(renamed(Clashes, Scope, 0), Inner0, Inner)
    ;   Goal0 = Qualifier:Inner,
        atom(Qualifier),
        Clashes = Scopes-_,
        memberchk(Qualifier, Scopes)
    ->  renamed(Clashes, Qualifier, Hidden, Inner, Goal)
    ;   Goal0 =.. [Name|Arguments],
        length(Arguments, Visible),
        Arity is Visible + Hidden,
        Clashes = _-Pairs,
        memberchk(Scope-Name/Arity, Pairs)
    ->  atomic_list_concat([Scope, Name], '_', Own),
        Goal =.. [Own|Arguments]
    ;   Goal0 =.. [Name, Closure0|Arguments],
        closure_extra(Name, Hidden, Arguments, Extra)
    ->  renamed(Clashes, Scope, Extra, Closure0, Closure),
        Goal =.. [Name, Closure|Arguments]
    ;   Goal = Goal0
    ).

% How many arguments the usual higher-order goals add to their first.
closure_extra(Name, Hidden, Arguments, Extra) :-
    length(Arguments, Count),
    (   memberchk(Name, [call, maplist, foldl])
    ->  Extra is Count + Hidden
    ;   memberchk(Name-Extra, [phrase-2, sequence-3, include-1, exclude-1])
    ).

%!  guard_calls(+Module, +Body0, -Body) is det.
%
%   A goal that is built at run time may come from the meaning, which is data. So Body first checks
%   each such goal with run_time_calls.pl.

guard_calls(Module, Body0, Body) :-
    map_goals(guarded(Module), Body0, Body).

guarded(Module, Goal0, Goal) :-
    (   var(Goal0)
    ->  Goal = (dcg_run_time_calls:may_call(Module, 0, Goal0), call(Goal0))
    ;   Goal0 = _:_,
        \+ ( Goal0 = Qualifier:Inner, atom(Qualifier), nonvar(Inner) )
    ->  Goal = (dcg_run_time_calls:may_call(Module, 0, Goal0), Goal0)
    ;   meta_arguments(Goal0, Kinds)
    ->  Goal0 =.. [Name|Arguments0],
        foldl(guarded_argument(Module, Name), Kinds, Arguments0, Arguments, Goal, Checked),
        Checked =.. [Name|Arguments]
    ;   Goal = Goal0
    ).

guarded_argument(Module, Name, Kind, Argument0, Argument, Goal, Rest) :-
    (   Kind == //
    ->  map_daughters(guarded_daughter(Module), Argument0, Argument),
        Goal = Rest
    ;   Argument = Argument0,
        (   closure_arity(Name, Kind, Count),
            is_open(Count, Argument)
        ->  Goal = (dcg_run_time_calls:may_call(Module, Count, Argument), Rest)
        ;   Goal = Rest
        )
    ).

closure_arity(apply, :, 1).
closure_arity(>>, :, 0).
closure_arity(_, Count, Count) :-
    integer(Count),
    Count > 0.

% Whether what the closure calls is only known at run time.
is_open(Count, Closure) :-
    (   var(Closure)
    ->  true
    ;   callable(Closure),
        length(Extra, Count),
        extended(Closure, Extra, Goal),
        guard_calls(any, Goal, Guarded),
        Guarded \== Goal
    ).

guarded_daughter(Module, Daughter0, Daughter) :-
    (   subsumes_term({_}, Daughter0)
    ->  Daughter0 = {Goals0},
        Daughter = {Goals},
        guard_calls(Module, Goals0, Goals)
    ;   is_open(2, Daughter0)
    ->  Daughter = ({dcg_run_time_calls:may_call(Module, //, Daughter0)}, Daughter0)
    ;   Daughter = Daughter0
    ).

%!  own_predicate(+Module, +Indicator) is det.
%
%   Makes the predicate Module's own and dynamic, even if Prolog or a library has one of that name.

own_predicate(Module, Name/Arity) :-
    functor(Head, Name, Arity),
    (   current_predicate(Module:Name/Arity),
        \+ predicate_property(Module:Head, implementation_module(Module))
    ->  catch(redefine_system_predicate(Module:Head), error(permission_error(_, _, _), _), true)
    ;   true
    ),
    catch(dynamic(Module:Name/Arity), error(permission_error(_, _, _), _), true).
