:- module(fug_tracing,
          [ watched_run/3
          ]).
:- use_module('../../core/errors').
:- use_module('../../core/source/places').
:- use_module('../unify/constituents', [path_text/2]).
:- use_module('../input').
:- use_module('../unify/description/records').
:- use_module('../explain/stepwise_run').
:- use_module('../explain/clashes').
:- use_module('../explain/why_not', []).

/** <module> A trace of some disjunctions, with the reason for each alternative that fails */

longest_trace(2000).

%!  watched_run(+Grammar:pair, +Meaning, +Names) is det.
%
%   Prints what the disjunctions do whose name is in Names, which may be `all`.

watched_run(Grammar-Seed, Meaning, Names) :-
    prepared_input(Grammar, Meaning, {}, Input),
    catch(observed_run(Grammar, Seed, Input, Names, show(count(0))),
          trace_too_long,
          format('  (the trace was cut here)~n')).

show(Count, Event) :-
    arg(1, Count, Before),
    (   longest_trace(Before)
    ->  throw(trace_too_long)
    ;   Lines is Before + 1,
        nb_setarg(1, Count, Lines),
        event(Event)
    ).

event(tried(Name, Alternative, Constituent, Place)) :-
    fields(constituent, Constituent, [path-Path]),
    path_text(Path, Where),
    place_text(Place, Line),
    file_base_name(Line, Short),
    format('  try ~w:~w at ~w  (~w)~n', [Name, Alternative, Where, Short]).
event(failed(Id)) :-
    failure_description(Id, failure(_, _, Reason, _)),
    error_text(error(redraft(no_text, fug_brief_reason(Reason)), _), _, Text),
    format('    fails: ~w~n', [Text]).
event(taken(Name, Alternative)) :-
    format('    ~w:~w holds~n', [Name, Alternative]).
