:- module(redraft_stopping,
          [ stoppable/1,
            restoring_limit/1,
            briefly/1,
            stoppable_post/3,
            stop_work/1
          ]).

/** <module> Interrupting a request, after a timeout or Ctrl-C

Work runs inside stoppable/1, and another thread ends it with stop_work/1.

A stop is a signal, so work that is never stopped pays nothing. It is ignored where it would leave
shared state half made: outside stoppable/1, while code loads, and while a mutex is held. The
sender therefore repeats it until the work ends, which also defeats a grammar's catch-all.
Stops that queue up, as during a garbage collection, count as one: the later ones would strike the
code that recovers from the first.
*/

:- dynamic waits_for/2.                 % Thread, the Engine that it is running

:- meta_predicate
    stoppable(0),
    restoring_limit(0),
    briefly(0).

%!  stoppable(:Goal) is nondet.
%
%   Calls Goal, which a stop ends with the exception `time_limit_exceeded`.

stoppable(Goal) :-
    call(Goal),
    keep_frame.

keep_frame.

%!  restoring_limit(:Goal) is semidet.
%
%   Calls Goal once, and leaves the limit on inferences as it was. A stop that strikes as
%   call_with_inference_limit/3 returns would leave its limit armed, so this goes around all
%   that is stoppable.

restoring_limit(Goal) :-
    call_with_inference_limit(Goal, 1_000_000_000_000_000, Result),
    !,
    Result \== inference_limit_exceeded.

%!  briefly(:Goal) is semidet.
%
%   Calls Goal once, and fails if it had to be stopped for taking more than about ten milliseconds.
%   The work is then lost, so that must be enough for most inputs that are tried in this way.

briefly(Goal) :-
    statistics(inferences, Now),
    Until is Now + 100_000,
    nb_setval(redraft_brief, Until),
    set_prolog_flag(heartbeat, 8192),
    once(Goal),
    nb_getval(redraft_brief, Until).

:- multifile prolog:heartbeat/0.

% If a heartbeat fails, so does the goal that it interrupted.
prolog:heartbeat :-
    nb_current(redraft_brief, Until),
    !,
    statistics(inferences, Now),
    (   Now > Until,
        may_stop
    ->  nb_setval(redraft_brief, 0),
        throw(time_limit_exceeded)
    ;   true
    ).

%!  stoppable_post(+Engine, +Term, -Reply) is semidet.
%
%   As engine_post/3, but meanwhile a stop for this thread goes to Engine too.

stoppable_post(Engine, Term, Reply) :-
    thread_self(Thread),
    setup_call_cleanup(assertz(waits_for(Thread, Engine), Clause),
                       engine_post(Engine, Term, Reply),
                       erase(Clause)).

%!  stop_work(+Thread) is det.
%
%   Sends a stop to Thread, and to the engine that it is running.

stop_work(Thread) :-
    get_time(Sent),
    % Not current_engine/1: it gives a second handle to an engine that another thread is just
    % making, and Prolog then aborts the process when that engine ends.
    forall(( Target = Thread ; waits_for(Thread, Target) ),
           if_there(thread_signal(Target, stop_here(Sent)))).

if_there(Goal) :-
    catch(Goal, error(existence_error(_, _), _), true).

stop_here(Sent) :-
    get_time(Now),
    (   \+ ( nb_current(redraft_stopped, Last), Sent =< Last, Last =< Now ),
        may_stop
    ->  nb_setval(redraft_stopped, Now),
        throw(time_limit_exceeded)
    ;   true
    ).

may_stop :-
    prolog_current_frame(Frame),
    prolog_frame_attribute(Frame, parent_goal, redraft_stopping:stoppable(_)),
    \+ prolog_load_context(source, _),
    % Prolog mislays an exception from within its autoloader.
    \+ prolog_frame_attribute(Frame, parent_goal, system:'$undefined_procedure'(_, _, _, _)),
    % Other lanes wait for a file from the moment that one sets out to load it.
    \+ prolog_frame_attribute(Frame, parent_goal, system:'$mt_load_file'(_, _, _, _)),
    \+ holds_mutex.

% Grammars are loaded one at a time, and an engine may make part of that stoppable.
holds_mutex :-
    thread_self(Self),
    mutex_property(Mutex, status(locked(Owner, _))),
    Mutex \== redraft_loading,
    Owner == Self.
