:- module(tag_budgets,
          [ budget/2,
            within_budget/3
          ]).

/** <module> Limits on work that is useful but not needed

Better plans and better error messages are given up well before the search limit is reached.
*/

:- meta_predicate within_budget(+, 0, ?).

%!  budget(?Task, ?Inferences:integer) is nondet.

budget(plan, 600_000).
budget(plans, 6_000_000).
budget(search, 2_000_000).
budget(diagnosis, 16_000_000).

%!  within_budget(+Task, :Goal, ?Outcome) is semidet.
%
%   Calls Goal once. Outcome is `true`, `false`, or `unknown` if it took too long to tell.

within_budget(Task, Goal, Outcome) :-
    budget(Task, Budget),
    (   call_with_inference_limit(Goal, Budget, Result)
    ->  ( Result == inference_limit_exceeded -> Outcome = unknown ; Outcome = true )
    ;   Outcome = false
    ).
