:- module(dcg_supervision,
          [ watched/3,
            limited/2,
            new_tally/1,
            tallied/2
          ]).
:- use_module(library(apply)).
:- use_module('../../core/errors').
:- use_module('../../core/limits').
:- use_module(programs, [compiled_from/3]).

/** <module> Running a grammar within limits on work and time

A search goes in, and its answers come out. One that does not end is stopped, with an error that
names the rules that may loop: "the search was stopped at its limit of 20 seconds, in the rules for
np//1". A tally records how a search ended, so that another can take over.
*/

:- meta_predicate watched(+, +, 0), limited(+, 0), tallied(0, +).

% With the occurs check, one inference on a huge term can be slow, so time has a limit too.
seconds(dcg_search, 20).
seconds(dcg_parse, 20).
seconds(dcg_candidates, 10).
seconds(dcg_first_try, 5).
seconds(dcg_glance, 3).

:- multifile prolog:heartbeat/0.

prolog:heartbeat :-
    (   nb_current(dcg_deadline, Deadline),
        number(Deadline)
    ->  prolog_current_frame(Frame),
        note_busy_rule(Frame, 12),
        statistics(cputime, Now),
        (   Now > Deadline
        ->  nb_setval(dcg_deadline, none),
            throw(error(dcg_overtime, _))
        ;   true
        )
    ;   true
    ).

% Where the search was last seen is the best guess at the rule that loops.
note_busy_rule(Frame, Reach) :-
    (   prolog_frame_attribute(Frame, predicate_indicator, Module:Name/_),
        compiled_from(Module, Name, Label)
    ->  nb_setval(dcg_busy, Label)
    ;   Reach > 0,
        prolog_frame_attribute(Frame, parent, Parent)
    ->  Less is Reach - 1,
        note_busy_rule(Parent, Less)
    ;   true
    ).

%!  watched(+Budget, +Faults:list, :Goal) is nondet.
%
%   Each answer of Goal has the Budget of core/limits.pl, and a time to match. Whatever Goal raises
%   becomes an error for the user, which lists those Faults that could explain a loop.

watched(Budget, Faults, Goal) :-
    seconds(Budget, Seconds),
    catch(limited(Budget, supervised(Seconds, Goal)), Error, failed(Error, Seconds, Faults)).

failed(Error, Seconds, Faults) :-
    include(may_loop, Faults, Suspects),
    (   Error = error(dcg_overtime, _)
    ->  stopped(seconds(Seconds), Suspects)
    ;   reworded(Error, Suspects)
    ).

stopped(Limit, Faults) :-
    nb_getval(dcg_busy, Busy),
    raise(limit, dcg(stopped(Limit, Busy, Faults))).

may_loop(fault(_, _, not_ready(_))).

%!  limited(+Budget, :Goal) is nondet.
%
%   Throws dcg_spent(Inferences) if an answer costs more than Budget. For use within watched/3.

limited(Budget, Goal) :-
    call_within(Budget, Goal, Outcome),
    (   Outcome == spent
    ->  budget(Budget, Inferences),
        throw(error(dcg_spent(Inferences), _))
    ;   true
    ).

%!  new_tally(-Tally) is det.
%!  tallied(:Goal, +Tally) is nondet.
%
%   Tally is tally(Count, End). It counts the answers of Goal, and outlives backtracking. End
%   becomes `complete`, or raised(Error), in which case tallied/2 fails.

new_tally(Tally) :-
    duplicate_term(tally(0, complete), Tally).

tallied(Goal, Tally) :-
    nb_setarg(2, Tally, complete),
    catch(Goal, Error, noted(Error, Tally)),
    arg(1, Tally, Count),
    Next is Count + 1,
    nb_setarg(1, Tally, Next).

noted(Error, Tally) :-
    (   is_passed_on(Error)
    ->  throw(Error)
    ;   nb_setarg(2, Tally, raised(Error)),
        fail
    ).

% Each answer has its own time, and what a grammar prints must not end up among the texts.
supervised(Seconds, Goal) :-
    current_output(Output),
    current_prolog_flag(heartbeat, Beat),
    setup_call_cleanup(enter(Seconds),
                       ( Goal, ( leave(Output, Beat) ; enter(Seconds), fail ) ),
                       leave(Output, Beat)).

enter(Seconds) :-
    nb_setval(dcg_busy, none),
    set_output(user_error),
    statistics(cputime, Now),
    Deadline is Now + Seconds,
    nb_setval(dcg_deadline, Deadline),
    set_prolog_flag(heartbeat, 4096).

leave(Output, Beat) :-
    set_prolog_flag(heartbeat, Beat),
    nb_setval(dcg_deadline, none),
    set_output(Output).

reworded(error(dcg_spent(Inferences), _), Faults) :-
    !,
    stopped(inferences(Inferences), Faults).
reworded(error(resource_error(_), _), Faults) :-
    !,
    stopped(memory, Faults).
reworded(error(dcg_endless(Rule, Count), _), Faults) :-
    !,
    raise(limit, dcg(endless(Rule, Count, Faults))).
reworded(error(dcg_stuck(Qualified), _), Faults) :-
    !,
    strip_module(Qualified, _, Checked),
    without_checks(Checked, Goal),
    numbervars(Goal, 0, _),
    raise(grammar, dcg(stuck(Goal, Faults))).
reworded(error(existence_error(procedure, Qualified), _), _) :-
    !,
    (   Qualified = _:Indicator
    ->  true
    ;   Indicator = Qualified
    ),
    raise(grammar, dcg(undefined(Indicator))).
reworded(Error, _) :-
    (   ( is_passed_on(Error) ; Error = error(redraft(_, _), _) )
    ->  throw(Error)
    ;   raise(grammar, dcg(raised(Error)))
    ).

without_checks(Checked, Goal) :-
    (   Checked = (dcg_run_time_calls:_, Rest)
    ->  without_checks(Rest, Goal)
    ;   Goal = Checked
    ).

is_passed_on(error(dcg_overtime, _)).
is_passed_on(error(signal(_, _), _)).
is_passed_on(inference_limit_exceeded).
is_passed_on(time_limit_exceeded).
is_passed_on('$aborted').
is_passed_on(unwind(_)).
