:- module(gpsg_progress,
          [ new_progress/1,
            advance/1,
            dead_end/2,
            undoable/2,
            found_text/1,
            first_that_works/3,
            furthest_dead_end/2,
            effort/3
          ]).
:- use_module('../../core/remarks').

/** <module> How far one generation has come, and its furthest dead end

The search reports its steps and dead ends here. If there is no text, the furthest dead end gives
the error, since it is the one most likely to be the input's fault.

The term is progress(Reached, Furthest, DeadEnd, Steps, Backtracks, Texts). Backtracking undoes only
Reached.
*/

%!  new_progress(-Progress) is det.

new_progress(Progress) :-
    duplicate_term(progress(0, -1, none, 0, 0, 0), Progress).

%!  advance(+Progress) is det.

advance(Progress) :-
    arg(1, Progress, Reached0),
    Reached is Reached0 + 1,
    setarg(1, Progress, Reached).

%!  dead_end(+Progress, :Reason) is failure.
%
%   call(Reason, Detail) says why the search cannot go on. It is asked only at a new furthest point.

:- meta_predicate dead_end(+, 1).

dead_end(Progress, Reason) :-
    Progress = progress(Reached, Furthest, _, _, _, _),
    Reached > Furthest,
    once(call(Reason, Detail)),
    nb_setarg(2, Progress, Reached),
    nb_setarg(3, Progress, Detail),
    fail.

%!  undoable(+Progress, +Step) is multi.
%
%   Counts a step that was taken, and a backtrack when it is taken back.

undoable(Progress, Step) :-
    (   count(4, Progress)
    ;   count(5, Progress),
        trace_line('undo ~w', [Step]),
        fail
    ).

%!  found_text(+Progress) is det.

found_text(Progress) :-
    count(6, Progress).

%!  first_that_works(+Progress, +Items:list, -Item) is nondet.
%
%   The next of Items is tried only if those before it led to no text.

first_that_works(Progress, [First|Others], Item) :-
    arg(6, Progress, Texts),
    (   Item = First
    ;   arg(6, Progress, Texts),
        first_that_works(Progress, Others, Item)
    ).

count(Index, Progress) :-
    arg(Index, Progress, Count0),
    Count is Count0 + 1,
    nb_setarg(Index, Progress, Count).

%!  furthest_dead_end(+Progress, -Detail) is det.

furthest_dead_end(Progress, Detail) :-
    arg(3, Progress, Detail).

%!  effort(+Progress, -Steps, -Backtracks) is det.

effort(progress(_, _, _, Steps, Backtracks, _), Steps, Backtracks).
