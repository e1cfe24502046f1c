:- module(fug_goals,
          [ holds/2,
            argument/2,
            postpone/2,
            checks_hold/1,
            jump/2,
            land/1
          ]).
:- use_module('../../core/errors').
:- use_module('description/records').
:- use_module('description/slots').
:- use_module('description/steps').
:- autoload(library(lists), [last/2]).

/** <module> Calling a grammar's Prolog conditions: `control` now, `test` and `any` at the end */

:- meta_predicate holds(0, +).

%!  holds(:Goal, +Place) is semidet.
%
%   Calls a goal that the grammar states at Place.

holds(Goal, Place) :-
    catch(Goal, Error, blame_goal(Error, Place)),
    !.

blame_goal(inference_limit_exceeded, Place) :-
    !,
    raise(limit, at(Place, endless_goal)).
blame_goal(error(Formal, Context), Place) :-
    Formal \= redraft(_, _),
    !,
    unqualified(Formal, Plain),
    raise(grammar, at(Place, exception(error(Plain, Context)))).
blame_goal(Error, _) :-
    throw(Error).

% A grammar's module is named by a hash, which would tell its writer nothing.
unqualified(Formal, Plain) :-
    (   Formal = existence_error(procedure, _:Predicate)
    ->  Plain = existence_error(procedure, Predicate)
    ;   Plain = Formal
    ).

%!  argument(?Value, -Argument) is det.
%
%   A goal is given `[]` for a missing value and fd() for a description, so it can bind nothing.

argument(Value, Argument) :-
    (   var(Value)
    ->  Argument = []
    ;   atomic(Value)
    ->  Argument = Value
    ;   Argument = fd()
    ).

%!  postpone(+Constituent, +Check) is det.

postpone(Constituent, Check) :-
    fields(constituent, Constituent, [run-Run]),
    fields(run, Run, [checks-Checks]),
    set(run, Run, checks, [Check|Checks]).

%!  checks_hold(+Run) is semidet.
%
%   The finished description passes every check that a standing step postponed.

checks_hold(Run) :-
    fields(run, Run, [checks-Checks, grammar-Grammar]),
    Grammar:option(empty, Empty),
    all_hold(Checks, Empty, Run).

all_hold([], _, _).
all_hold([Check|Checks], Empty, Run) :-
    all_hold(Checks, Empty, Run),
    (   passes(Check, Empty)
    ->  true
    ;   Check = check(_, _, [at(_, _, Slots)], _),
        last(Slots, Slot),
        jump(Run, Slot)
    ).

passes(check(Writer, Goal, Arguments, Place), Empty) :-
    (   Writer = native(_)
    ->  \+ \+ ( arguments(Arguments, Writer, Empty), holds(Goal, Place) )
    ;   retracted(Writer)
    ->  true
    ;   \+ \+ ( arguments(Arguments, finished, Empty), holds(Goal, Place) )
    ).

%!  jump(+Run, +Slot) is failure.
%
%   A feature has failed. If it has classes, only the choices of those are tried again, until one of
%   them lands.

jump(Run, Slot) :-
    fields(run, Run, [grammar-Grammar, jumps-Jumps]),
    Jumps \== never,
    Grammar:failure_class(Slot, Classes),
    succ(Jumps, Next),
    keep(run, Run, jumps, Next),
    keep(run, Run, class, Classes),
    fail.

%!  land(+Run) is det.

land(Run) :-
    keep(run, Run, class, none).

arguments([], _, _).
arguments([at(Argument, Node, Slots)|Arguments], Reader, Empty) :-
    get_path(Slots, Reader, Node, Read),
    (   Empty == absent
    ->  settled(Reader, Read, Value)
    ;   Value = Read
    ),
    argument(Value, Argument),
    arguments(Arguments, Reader, Empty).

redraft_errors:detail(endless_goal) -->
    [ 'the search ran past its limit inside this goal' ].
