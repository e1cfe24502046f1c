:- module(redraft_remarks,
          [ warn/2,
            warn_of/1,
            tracing/0,
            trace_line/2,
            set_tracing/1,
            collect_remarks/0,
            take_remarks/1
          ]).
:- use_module(errors, [error_text/3]).

/** <module> Warnings and trace lines

A remark is what an engine says besides its result, as in warn('no rule uses ~w', [np]). It is
printed on standard error, unless the service or the toplevel is collecting. Then take_remarks/1
gives [["warning", "no rule uses np"]].
*/

:- dynamic
    traced/1,                           % Lane
    collecting/0,
    remark/3.                           % Lane, Level, Text

% Requests on several threads keep their remarks apart. An engine has the flag of its maker.
lane(Lane) :-
    (   current_prolog_flag(redraft_lane, Own)
    ->  Lane = Own
    ;   Lane = none
    ).

trace_limit(100_000).

%!  warn(+Format, +Arguments) is det.
%
%   The result may not be all that was asked for. The same warning is given once a request.

warn(Format, Arguments) :-
    format(string(Text), Format, Arguments),
    lane(Lane),
    (   remark(Lane, "warning", Text)
    ->  true
    ;   say("warning", Text)
    ).

%!  warn_of(+Detail) is det.
%
%   Gives as a warning what would be the error Detail.

warn_of(Detail) :-
    error_text(error(redraft(grammar, Detail), _), _, Text),
    warn('~s', [Text]).

%!  tracing is semidet.

tracing :-
    traced(Lane),
    lane(Lane),
    !.

%!  set_tracing(+On:boolean) is det.

set_tracing(On) :-
    lane(Lane),
    retractall(traced(Lane)),
    trace_counter(Counter),
    flag(Counter, _, 0),
    (   On == true
    ->  assertz(traced(Lane))
    ;   true
    ).

trace_counter(Counter) :-
    lane(Lane),
    atom_concat(redraft_trace_lines_, Lane, Counter).

%!  trace_line(+Format, +Arguments) is det.
%
%   Adds a line to the trace, if one is wanted.

trace_line(Format, Arguments) :-
    (   tracing
    ->  trace_counter(Counter),
        flag(Counter, Count, Count + 1),
        trace_limit(Limit),
        (   Count < Limit
        ->  format(string(Text), Format, Arguments),
            say("trace", Text)
        ;   warn('the trace was cut after ~D lines', [Limit])
        )
    ;   true
    ).

say(Level, Text) :-
    (   collecting
    ->  lane(Lane),
        assertz(remark(Lane, Level, Text))
    ;   format(user_error, '~s~n', [Text])
    ).

%!  collect_remarks is det.

collect_remarks :-
    (   collecting
    ->  true
    ;   assertz(collecting)
    ).

%!  take_remarks(-Remarks:list) is det.
%
%   Remarks lists [Level, Text] for those collected since the last call.

take_remarks(Remarks) :-
    (   remark(_, _, _)
    ->  lane(Lane),
        findall([Level, Text], retract(remark(Lane, Level, Text)), Remarks)
    ;   Remarks = []
    ).
