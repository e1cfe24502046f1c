:- module(fug_regeneration,
          [ regenerate/2,
            propagate/3,
            justifies/2,
            outcome/3,
            search_budget/2
          ]).
:- use_module('../../core/limits', [within_budget/3]).
:- use_module('../unify/goals').
:- use_module('../input').
:- use_module('../unify/description/records').
:- use_module('../unify/description/steps').
:- use_module('../unify/unifier').
:- autoload(library(lists), [append/3, member/2]).

/** <module> Regeneration: making again only the choices that a revision retracted

A run whose culprit (the choice at fault) has been retracted goes in, and comes out complete. A walk
down the choice history passes over what is `valid`, enters what is `unknown`, and runs again what
is `out` or `changed`.

A step that is run again may fail for want of another alternative in a choice that the walk passed
over. The walk then starts afresh with every step up to that one released, so the search is as
complete as chronological backtracking, and no wider than the failures it meets.

The run's `progress` is `before` the culprit, `clean`, or after the last thing passed over:
body(Constituent) or all(Constituent).
*/

%!  regenerate(+Run, +Culprit) is semidet.
%
%   Decides Culprit again, as the run's pins direct, and repairs what rested on it. On failure
%   nothing has changed.

regenerate(Run, Culprit) :-
    attempt(Run, Culprit, none).

attempt(Run, Culprit, Horizon) :-
    catch(once(cycle(Run, Culprit, Horizon)), widen(Wider), true),
    (   var(Wider)
    ->  true
    ;   attempt(Run, Culprit, Wider)
    ).

cycle(Run, Culprit, Horizon) :-
    propagate(Run, Culprit, Horizon),
    fields(run, Run, [top-Top]),
    set(run, Run, progress, before),
    renew_constituent(Top, Run),
    job(Run, checks_hold(Run)).

%!  propagate(+Run, +Culprit, +Horizon) is det.
%
%   Starts a cycle: retracts Culprit, what it justifies, and the steps after it up to the
%   constituent key Horizon, which may be `none`.

propagate(Run, Culprit, Horizon) :-
    fields(run, Run, [cycle-Last, fragile-Fragile, top-Top]),
    succ(Last, Cycle),
    set(run, Run, cycle, Cycle),
    retract_step(Culprit, changed),
    release_fragile(Fragile, Culprit, Standing),
    set(run, Run, fragile, Standing),
    (   Horizon == none
    ->  true
    ;   fields(step, Culprit, [constituent-Constituent]),
        constituent_key(Constituent, Start),
        fields(constituent, Top, [body-Input, children-Roots]),
        release_steps([Input], Culprit),
        release(Roots, Culprit, Start, Horizon)
    ).

release_fragile([], _, []).
release_fragile([Step|Steps], Culprit, Standing) :-
    (   retracted(Step)
    ->  Standing = Rest
    ;   later(Step, Culprit)
    ->  retract_step(Step, out),
        Standing = Rest
    ;   Standing = [Step|Rest]
    ),
    release_fragile(Steps, Culprit, Rest).

% Start and Horizon are what is left of two keys below these constituents, or `past` once the
% constituents are known to lie after the start, or before the horizon.
release([], _, _, _).
release([Constituent|Constituents], Culprit, Start, Horizon) :-
    fields(constituent, Constituent, [rank-Rank, body-Body, children-Children]),
    (   before_horizon(Horizon, Rank, InnerHorizon)
    ->  (   after_start(Start, Rank, InnerStart)
        ->  release_steps([Body], Culprit),
            release(Children, Culprit, InnerStart, InnerHorizon)
        ;   true
        ),
        release(Constituents, Culprit, Start, Horizon)
    ;   true
    ).

before_horizon(past, _, past).
before_horizon([Last|Inner], Rank, Horizon) :-
    (   Rank == Last
    ->  Horizon = Inner
    ;   Rank @< Last,
        Horizon = past
    ).

after_start(past, _, past).
after_start([], _, past).
after_start([First|Inner], Rank, Start) :-
    (   Rank == First
    ->  Start = Inner
    ;   Rank @> First,
        Start = past
    ).

release_steps(Steps, Culprit) :-
    (   nonvar(Steps),
        Steps = [Step|Rest]
    ->  (   var(Step)
        ->  true
        ;   later(Step, Culprit)
        ->  retract_step(Step, out)
        ;   fields(step, Step, [daughters-Daughters]),
            release_steps(Daughters, Culprit)
        ),
        release_steps(Rest, Culprit)
    ;   true
    ).

:- meta_predicate job(+, 0).

job(Run, Goal) :-
    fields(run, Run, [progress-Progress]),
    (   atom(Progress)
    ->  set(run, Run, progress, clean),
        call(Goal)
    ;   call(Goal)
    ;   horizon(Progress, Horizon),
        throw(widen(Horizon))
    ).

horizon(body(Constituent), Key) :-
    constituent_key(Constituent, Key).
horizon(all(Constituent), Horizon) :-
    constituent_key(Constituent, Key),
    append(Key, [last], Horizon).

pass_over(Run, Kept) :-
    (   fields(run, Run, [progress-before])
    ->  true
    ;   set(run, Run, progress, Kept)
    ).

renew_constituent(Constituent, Run) :-
    (   fields(constituent, Constituent, [state-valid])
    ->  pass_over(Run, all(Constituent))
    ;   fields(constituent, Constituent, [body-Body, expansion-Expansion]),
        renew_step(Body, Constituent, Run, NewBody),
        set(constituent, Constituent, body, NewBody),
        (   Expansion \== none,
            retracted(Expansion)
        ->  expand_again(Constituent)
        ;   true
        ),
        fields(constituent, Constituent, [children-Children]),
        renew_children(Children, Run),
        set(constituent, Constituent, state, valid)
    ).

renew_children([], _).
renew_children([Child|Children], Run) :-
    fields(constituent, Child, [body-Body, state-State]),
    (   var(Body)
    ->  job(Run, unify_constituent(Child)),
        renew_children(Children, Run)
    ;   State == valid
    ->  pass_over_children(Children, Child, Run)
    ;   renew_constituent(Child, Run),
        renew_children(Children, Run)
    ).

% A long text has thousands that stand, and only the last of them in a row need be noted.
pass_over_children(Children, Last, Run) :-
    (   Children = [Child|Rest],
        fields(constituent, Child, [body-Body, state-State]),
        State == valid,
        nonvar(Body)
    ->  pass_over_children(Rest, Child, Run)
    ;   pass_over(Run, all(Last)),
        renew_children(Children, Run)
    ).

renew_step(Step, Constituent, Run, Renewed) :-
    fields(step, Step, [state-State, daughters-Daughters]),
    (   State == valid
    ->  pass_over(Run, body(Constituent)),
        Renewed = Step
    ;   State == unknown
    ->  pass_over(Run, body(Constituent)),
        renew_steps(Daughters, Constituent, Run, NewDaughters),
        set(step, Step, daughters, NewDaughters),
        set(step, Step, state, valid),
        Renewed = Step
    ;   job(Run, run_again(Step, Run, Renewed))
    ).

renew_steps([], _, _, []).
renew_steps([Step|Steps], Constituent, Run, [Renewed|Rest]) :-
    (   var(Step)
    ->  true
    ;   renew_step(Step, Constituent, Run, Renewed)
    ),
    renew_steps(Steps, Constituent, Run, Rest).

run_again(Old, Run, New) :-
    fields(step, Old, [id-Id, mother-Mother, constituent-Constituent, task-Task]),
    (   Id == 0
    ->  body_step(Constituent, New)
    ;   Id = input(_)
    ->  input_choice(Task, Id, Constituent, Run, Mother, New)
    ;   fields(run, Run, [code-Code]),
        fields(constituent, Constituent, [node-Node]),
        Code:step(Id, Node, Constituent, Mother, New)
    ).

% A child keeps its history if it is still the same description, in the same place and order.
expand_again(Constituent) :-
    fields(constituent, Constituent, [children-Old]),
    expansion_step(Constituent, Expansion, Found),
    keep_children(Found, Old, Children),
    rank_new(Children, 0),
    set(constituent, Constituent, expansion, Expansion),
    set(constituent, Constituent, children, Children).

keep_children([], Gone, []) :-
    retract_constituents(Gone).
keep_children([New|Found], Old, [Child|Children]) :-
    (   append(Gone, [Kept|Remaining], Old),
        same_place(New, Kept)
    ->  retract_constituents(Gone),
        Child = Kept
    ;   Child = New,
        Remaining = Old
    ),
    keep_children(Found, Remaining, Children).

same_place(New, Old) :-
    fields(constituent, New, [node-Node, path-[Label|_], ups-Ups]),
    fields(constituent, Old, [node-OldNode, path-[Label|_], ups-OldUps]),
    same_term(Node, OldNode),
    same_ups(Ups, OldUps).

same_ups(Ups, Others) :-
    (   same_term(Ups, Others)
    ->  true
    ;   Ups = [Slot-Node|Rest],
        Others = [Slot-Other|OtherRest],
        same_term(Node, Other),
        same_ups(Rest, OtherRest)
    ).

% Kept children keep their ranks, so new ones take fractions in between.
rank_new([], _).
rank_new([Child|Children], Below) :-
    fields(constituent, Child, [body-Body, rank-Own]),
    (   nonvar(Body)
    ->  Rank = Own
    ;   (   member(Next, Children),
            fields(constituent, Next, [body-NextBody, rank-Above]),
            nonvar(NextBody)
        ->  Rank is (Below + Above) rdiv 2
        ;   Rank is floor(Below) + 1
        ),
        set(constituent, Child, rank, Rank)
    ),
    rank_new(Children, Rank).

%!  justifies(+Choice, :Gone) is semidet.
%
%   Gone holds once Choice is retracted, with the constituents that it put in a pattern. The draft
%   stays as it was.

:- meta_predicate justifies(+, 0).

justifies(Choice, Gone) :-
    \+ \+ ( retract_step(Choice, changed),
            fields(step, Choice, [constituent-Constituent]),
            fields(constituent, Constituent, [run-Run]),
            fields(run, Run, [top-Top]),
            retract_unplaced([Top]),
            call(Gone)
          ).

retract_unplaced([]).
retract_unplaced([Constituent|Constituents]) :-
    fields(constituent, Constituent, [state-State, expansion-Expansion, children-Children]),
    (   State \== unknown
    ->  true
    ;   Expansion \== none,
        retracted(Expansion)
    ->  retract_constituents(Children)
    ;   retract_unplaced(Children)
    ),
    retract_unplaced(Constituents).

%!  outcome(+Budget, :Goal, ?Outcome) is semidet.
%
%   As within_budget/3, even if the budget runs out inside one of the grammar's goals.

:- meta_predicate outcome(+, 0, ?).

outcome(Budget, Goal, Outcome) :-
    catch(within_budget(Budget, Goal, Outcome),
          error(redraft(limit, at(_, endless_goal)), _),
          Outcome = unknown).

%!  search_budget(+Kinds, -Budget) is det.
%
%   Most stylistic alternatives that fail simply do not apply, so at first they get only a glance.

search_budget(Kinds, Budget) :-
    (   memberchk(default, Kinds)
    ->  Budget = fug_search
    ;   Budget = fug_glance
    ).
