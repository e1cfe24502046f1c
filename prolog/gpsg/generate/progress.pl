:- module(gpsg_progress,
          [ new_record/1,
            advance/1,
            dead_end/2,
            undoable/2,
          found_text/1,
          first_that_works/3,
            furthest_dead_end/2,
            effort/3
          ]).
:- use_module('../../core/remarks').

/** <module> What one generation remembers across backtracking

Progress is undone by backtracking. The counts and the furthest dead end, which is the one most
likely to be the input's fault, are not.
*/

%!  new_record(-Record) is det.

new_record(Record) :-
    duplicate_term(record(0, -1, none, 0, 0, 0), Record).

%!  advance(+Record) is det.

advance(Record) :-
    arg(1, Record, Progress0),
    Progress is Progress0 + 1,
    setarg(1, Record, Progress).

%!  dead_end(+Record, :Reason) is failure.
%
%   call(Reason, Detail) says why the search cannot go on. It is asked only at a new furthest point.

:- meta_predicate dead_end(+, 1).

dead_end(Record, Reason) :-
    Record = record(Progress, Furthest, _, _, _, _),
    Progress > Furthest,
    once(call(Reason, Detail)),
    nb_setarg(2, Record, Progress),
    nb_setarg(3, Record, Detail),
    fail.

%!  undoable(+Record, +Step) is multi.
%
%   Counts a step that was taken, and a backtrack when it is taken back.

undoable(Record, Step) :-
    (   count(4, Record)
    ;   count(5, Record),
        trace_line('undo ~w', [Step]),
        fail
    ).

%!  found_text(+Record) is det.

found_text(Record) :-
    count(6, Record).

%!  first_that_works(+Record, +Items:list, -Item) is nondet.
%
%   The next of Items is tried only if those before it led to no text.

first_that_works(Record, [First|Others], Item) :-
    arg(6, Record, Texts),
    (   Item = First
    ;   arg(6, Record, Texts),
        first_that_works(Record, Others, Item)
    ).

count(Index, Record) :-
    arg(Index, Record, Count0),
    Count is Count0 + 1,
    nb_setarg(Index, Record, Count).

%!  furthest_dead_end(+Record, -Detail) is det.

furthest_dead_end(Record, Detail) :-
    arg(3, Record, Detail).

%!  effort(+Record, -Steps, -Backtracks) is det.

effort(record(_, _, _, Steps, Backtracks, _), Steps, Backtracks).
