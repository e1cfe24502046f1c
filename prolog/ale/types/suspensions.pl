:- module(ale_suspensions,
          [ differ/2,
            suspend/2,
            wake/1,
            suspended_goals/2
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/2]).
:- use_module(library(lists), [reverse/2]).

/** <module> Goals that wait for a feature structure to change

A goal and the structures that it waits for go in, and it is called when one of them is bound or
gets a more specific type. An inequation `=\= X` is such a goal: it fails once its sides are one.

library(when) would not do: a hole also changes when its crossing type is narrowed (encoding.pl
explains both words).
*/

:- meta_predicate suspend(+, 0).

%!  differ(?A, ?B) is semidet.
%
%   The structures A and B never become token-identical.

differ(A, B) :-
    (   unifiable(A, B, Bindings)
    ->  Bindings = [Variable = Value|_],
        suspend([Variable, Value], differ(A, B))
    ;   true
    ).

%!  suspend(+Terms:list, :Goal) is det.
%
%   Calls Goal once, when any of those Terms that are variables is bound or narrowed.

suspend(Terms, Goal) :-
    maplist(watch(waiting(_, Goal)), Terms).

watch(Waiting, Term) :-
    (   nonvar(Term)
    ->  true
    ;   get_attr(Term, ale_suspensions, Others)
    ->  exclude(woken, Others, Pending),
        put_attr(Term, ale_suspensions, [Waiting|Pending])
    ;   put_attr(Term, ale_suspensions, [Waiting])
    ).

woken(waiting(Woken, _)) :-
    nonvar(Woken).

%!  wake(?Hole) is nondet.

wake(Hole) :-
    (   get_attr(Hole, ale_suspensions, Waiting)
    ->  del_attr(Hole, ale_suspensions),
        attr_unify_hook(Waiting, Hole)
    ;   true
    ).

attr_unify_hook(Waiting, _) :-
    reverse(Waiting, OldestFirst),
    maplist(resume, OldestFirst).

resume(waiting(Woken, Goal)) :-
    (   var(Woken)
    ->  Woken = true,
        call(Goal)
    ;   true
    ).

%!  suspended_goals(+Variables:list, -Goals:list) is det.
%
%   Goals are those that still wait on any of Variables. Calling one suspends it again.

suspended_goals(Variables, Goals) :-
    foldl(pending, Variables, Repeated, []),
    sort(Repeated, Goals).

pending(Variable) -->
    (   { get_attr(Variable, ale_suspensions, Waiting) }
    ->  foldl(pending_goal, Waiting)
    ;   []
    ).

pending_goal(waiting(Woken, Goal)) -->
    (   { var(Woken) }
    ->  [Goal]
    ;   []
    ).
