:- module(redraft_sessions,
          [ open_session/2,
            ask_session/3,
            close_session/1,
            next_command/1,
            reply/1,
            reply_error/1
          ]).
:- use_module('../errors').
:- use_module(stopping).
:- use_module(wire, [allow_large_integers/0]).

/** <module> Computations that stay alive between requests

A goal goes in, and a handle comes out. Each command sent to the handle gets one reply: an open
draft is revised, say, or the next paraphrase is found.

A session runs in a Prolog engine of its own, so that its bindings, setarg/3 changes and choice
points survive. Growing a new engine's stacks costs more than a short text does, so a few engines
are kept for the next session.
*/

:- dynamic session/2.                   % Handle, Engine
% An engine must be resumed on the thread on which it first ran.
:- thread_local idle/1.                 % Engine

:- meta_predicate open_session(0, -).

idle_engines(4).
idle_stack_bytes(64_000_000).

%!  open_session(:Serve, -Handle:integer) is det.
%
%   Serve alternates between next_command/1 and reply/1. Once it has ended, every reply is null.

open_session(Serve, Handle) :-
    (   retract(idle(Engine))
    ->  true
    ;   engine_create(_, work, Engine)
    ),
    engine_post(Engine, Serve, ready),
    flag(redraft_session, Handle, Handle + 1),
    assertz(session(Handle, Engine)).

%!  ask_session(+Handle, +Command, -Value) is det.

ask_session(Handle, Command, Value) :-
    (   session(Handle, Engine)
    ->  stoppable_post(Engine, Command, Reply)
    ;   raise(limit, cut_short)
    ),
    (   Reply = failed(Error)
    ->  throw(Error)
    ;   Reply = value(Value)
    ).

%!  close_session(+Handle) is det.

close_session(Handle) :-
    forall(retract(session(Handle, Engine)),
           (   catch(engine_post(Engine, close, closed(Bytes)), _, fail),
               idle_engines(Enough),
               predicate_property(idle(_), number_of_clauses(Idle)),
               Idle < Enough,
               idle_stack_bytes(Most),
               Bytes * (Idle + 1) =< Most
           ->  assertz(idle(Engine))
           ;   is_engine(Engine)
           ->  engine_destroy(Engine)
           ;   true
           )).

work :-
    allow_large_integers,
    % Collecting garbage is dear while a whole network is alive, so leave room for a short text.
    set_prolog_stack(global, min_free(262_144)),
    set_prolog_stack(trail, min_free(32_768)),
    repeat,
    engine_fetch(Serve),
    engine_yield(ready),
    restoring_limit(catch(serve_to_the_end(Serve), session_closed, true)),
    % The key `stack` would count every thread's.
    statistics(global, Global),
    statistics(trail, Trail),
    statistics(local, Local),
    Bytes is Global + Trail + Local,
    engine_yield(closed(Bytes)),
    fail.

serve_to_the_end(Serve) :-
    ignore(catch(stoppable(Serve), error(Formal, Context), reply_error(error(Formal, Context)))),
    repeat,
    next_command(_),
    reply(null),
    fail.

%!  next_command(-Command) is det.
%
%   Waits, inside a session, for Name-Arguments.

next_command(Command) :-
    engine_fetch(Posted),
    (   Posted == close
    ->  throw(session_closed)
    ;   Command = Posted
    ).

%!  reply(+Value) is det.

reply(Value) :-
    engine_yield(value(Value)).

%!  reply_error(+Error) is det.
%
%   Has the asker throw Error. The session goes on.

reply_error(Error) :-
    engine_yield(failed(Error)).

redraft_errors:detail(cut_short) -->
    [ 'an earlier call on this draft was interrupted, which closed it' ].
