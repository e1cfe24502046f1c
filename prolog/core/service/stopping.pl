:- module(redraft_stopping,
          [ stoppable/1,
            stop_work/1,
            stop_here/1
          ]).

/** <module> Interrupting a request, after a timeout or Ctrl-C

Work runs inside stoppable/1, and another thread ends it with stop_work/1.

A stop is a signal, so work that is never stopped pays nothing. It is ignored where it would leave
shared state half made: outside stoppable/1, while code loads, and while a mutex is held. The
sender therefore repeats it until the work ends, which also defeats a grammar's catch-all.
*/

:- meta_predicate stoppable(0).

%!  stoppable(:Goal) is nondet.
%
%   Calls Goal, which a stop ends with the exception `time_limit_exceeded`.

stoppable(Goal) :-
    call(Goal),
    keep_frame.

keep_frame.

%!  stop_work(+Thread) is det.
%
%   Sends a stop to Thread, and to the engines that it is running.

stop_work(Thread) :-
    forall(( Target = Thread ; current_engine(Target), runs_on(Target, Thread) ),
           if_there(thread_signal(Target, stop_here(thread)))).

runs_on(Engine, Thread) :-
    catch(thread_property(Engine, thread(Host)), error(_, _), fail),
    (   Host == Thread
    ->  true
    ;   is_engine(Host)
    ).

if_there(Goal) :-
    catch(Goal, error(existence_error(_, _), _), true).

%!  stop_here(+Signal) is det.
%
%   The handler of a stop.

stop_here(_) :-
    prolog_current_frame(Frame),
    (   prolog_frame_attribute(Frame, parent_goal, redraft_stopping:stoppable(_)),
        \+ prolog_load_context(source, _),
        % Prolog mislays an exception from within its autoloader.
        \+ prolog_frame_attribute(Frame, parent_goal, system:'$undefined_procedure'(_, _, _, _)),
        \+ holds_mutex
    ->  throw(time_limit_exceeded)
    ;   true
    ).

holds_mutex :-
    thread_self(Self),
    mutex_property(_, status(locked(Owner, _))),
    Owner == Self.
