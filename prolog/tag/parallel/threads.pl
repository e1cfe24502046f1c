:- module(tag_threads,
          [ with_threads/3,
            start_threads/2,
            running/1,
            watched/2,
            address/3,
            post/3,
            await/3,
            report/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/errors').

/** <module> The threads of the active objects, and the post between them

A goal goes in, and runs with a _pool_ of numbered threads, none of which outlives it. An address
is at(Pool, Number). Number 0 is the goal itself, the _coordinator_. After post(at(p, 0), 2, hello),
await(at(p, 2), 0, Message) gives `hello`.

Every wait also ends on an error that was reported to the waiter. So one failing thread, or a
timeout in the coordinator, brings all the others down, wherever they are in their exchanges.
*/

:- meta_predicate
    with_threads(1, -, 0),
    watched(+, 0).

%!  with_threads(:Serve, -Pool, :Goal) is nondet.
%
%   Each thread that Goal starts runs call(Serve, Address).

with_threads(Serve, Pool, Goal) :-
    (   current_prolog_flag(threads, true)
    ->  true
    ;   raise(grammar, 'parallel generation needs a SWI-Prolog with threads'-[])
    ),
    flag(redraft_tag_pool, Number, Number + 1),
    Pool = pool(Number, Serve, 0),
    % The search limit can strike in a clean-up too, but not in both.
    call_cleanup(call_cleanup(Goal, stop_threads(Pool)), stop_threads(Pool)).

%!  address(+Pool, ?Number:integer, -Address) is det.

address(pool(Name, _, _), Number, at(Name, Number)).

% Named in advance, a thread can be found again wherever an error strikes.
queue(at(Name, Number), Queue) :-
    atomic_list_concat([redraft_tag, Name, Number], '_', Queue).

%!  running(+Pool) is semidet.
%
%   Threads have been started, and not stopped since.

running(pool(_, _, Started)) :-
    Started > 0.

%!  start_threads(+Pool, +Count:integer) is det.
%
%   Starts those of the threads 1 to Count that are not running.

start_threads(Pool, Count) :-
    Pool = pool(_, Serve, Started),
    forall(between(Started, Count, Number),
           ( Next is Number + 1,
             nb_setarg(3, Pool, Next),
             address(Pool, Number, Address),
             start(Address, Serve)
           )).

start(Address, Serve) :-
    queue(Address, Queue),
    (   Address = at(_, 0)
    ->  message_queue_create(_, [alias(Queue)])
    ;   catch(thread_create(run(Serve, Address), _, [alias(Queue)]),
              error(resource_error(_), _),
              raise(limit, 'the system has no thread for another piece of this input'-[]))
    ).

run(Serve, Address) :-
    catch(( call(Serve, Address)
          ->  true
          ;   throw(error(determinism_error(Serve, det, fail, guard), _))
          ),
          error(Formal, Context),
          report(Address, error(Formal, Context))).

%!  watched(+Pool, :Goal) is nondet.
%
%   Calls Goal. An exception leaves exchanges half done, so it stops all the threads.

watched(Pool, Goal) :-
    catch(Goal, Ball, ( stop_threads(Pool), throw(Ball) )).

% A timeout is signalled again and again, but spares work under a mutex (core/service/stopping.pl).
stop_threads(Pool) :-
    with_mutex(redraft_tag_threads, join_threads(Pool)).

join_threads(Pool) :-
    arg(3, Pool, Started),
    Count is Started - 1,
    findall(Thread, ( between(1, Count, Number), address(Pool, Number, At), queue(At, Thread) ),
            Threads),
    maplist(interrupt, Threads),
    forall(member(Thread, Threads), if_there(thread_join(Thread, _))),
    address(Pool, 0, Coordinator),
    queue(Coordinator, Queue),
    if_there(message_queue_destroy(Queue)),
    nb_setarg(3, Pool, 0).

% The letter is for a thread that waits, and the signal for one that works.
interrupt(Thread) :-
    if_there(thread_send_message(Thread, letter(_, raise(stopped)))),
    if_there(thread_signal(Thread, stop_working)).

% Other threads would wait for ever for a file that this one had set out to load.
stop_working :-
    prolog_current_frame(Frame),
    (   prolog_frame_attribute(Frame, parent_goal, tag_threads:run(_, _)),
        \+ prolog_frame_attribute(Frame, parent_goal, system:'$undefined_procedure'(_, _, _, _))
    ->  throw(stopped)
    ;   true
    ).

:- meta_predicate if_there(0).

% In the clean-up after a timeout, Prolog raises that again in place of any error.
if_there(Goal) :-
    catch(catch(Goal, error(existence_error(_, _), _), true), time_limit_exceeded, true).

%!  post(+Address, +Receiver:integer, +Message) is det.
%
%   Sends a copy of Message from Address.

post(at(Name, Sender), Receiver, Message) :-
    queue(at(Name, Receiver), Queue),
    thread_send_message(Queue, letter(Sender, Message)).

%!  await(+Address, ?Sender:integer, -Message) is det.
%
%   Waits at Address for the next message from Sender.

await(Address, Sender, Message) :-
    queue(Address, Queue),
    thread_get_message(Queue, letter(Sender, Received)),
    (   Received = raise(Ball)
    ->  throw(Ball)
    ;   Message = Received
    ).

%!  report(+Address, +Ball) is erroneous.
%
%   Has the coordinator throw Ball, and waits to be stopped.

report(Address, Ball) :-
    Address = at(Name, _),
    post(at(Name, _Anyone), 0, raise(Ball)),
    await(Address, nobody, _).
