:- module(redraft_embedding,
          [ enter/2,                    % +Lane, -ReplyText
            start/2,                    % +File, -ReplyText
            locate_nouns/2,             % +FileText, -ReplyText
            serve/2,                    % +RequestText, -ReplyText
            serve_briefly/2,            % +RequestText, -ReplyText
            echo/2,                     % +RequestText, -ReplyText
            stop/2,                     % +Lane, -ReplyText
            finish/2,                   % +Text, -ReplyText
            serve_pipe/0
          ]).

/** <module> The predicates that Python calls

Each takes one text and gives one string, the JSON of `["ok", Value]` or of
`["error", Kind, Message]`. None fails or throws, so a bridge has no other case to handle.
The text is a string from pyswip and an atom from janus.

Several threads may serve at once. Each is a lane, and begins with enter/2.
*/

:- use_module(stopping).
:- use_module(wire).

:- dynamic lane_thread/2.               % Lane, Thread

:- meta_predicate guarded(1, -).

%!  enter(+Lane, -ReplyText:string) is det.
%
%   Makes this thread the one that serves Lane. Its engines and threads inherit its flags, so the
%   flag `redraft_lane` tells them whose work they do.

enter(Lane, ReplyText) :-
    guarded(become(Lane), ReplyText).

become(Text, ReplyText) :-
    atom_string(Lane, Text),
    forall(( usual_flag(Flag, Value), current_prolog_flag(Flag, Other), Other \== Value ),
           set_prolog_flag(Flag, Value)),
    allow_large_integers,
    create_prolog_flag(redraft_lane, Lane, [type(atom)]),
    thread_self(Thread),
    retractall(lane_thread(Lane, _)),
    assertz(lane_thread(Lane, Thread)),
    wire_write(["ok", null], ReplyText).

% A new thread copies the flags of the main one, which the program's own Prolog code may have set.
usual_flag(encoding, utf8).
usual_flag(debug_on_error, false).
usual_flag(debug, false).
usual_flag(occurs_check, false).
usual_flag(iso, false).
usual_flag(gc, true).
usual_flag(last_call_optimisation, true).
usual_flag(stack_limit, 1_073_741_824).
usual_flag(prefer_rationals, false).
usual_flag(float_overflow, error).
usual_flag(float_zero_div, error).
usual_flag(float_undefined, error).
usual_flag(float_underflow, ignore).
usual_flag(float_rounding, to_nearest).
usual_flag(char_conversion, false).
usual_flag(write_attributes, ignore).

%!  start(+File, -ReplyText:string) is det.
%
%   Load the service, or further requests for it, from File. The value is the version of SWI-Prolog
%   and its home folder.

start(File, ReplyText) :-
    guarded(load_service(File), ReplyText).

load_service(File, ReplyText) :-
    load_files(redraft_embedding:File, [if(not_loaded), imports([])]),
    current_prolog_flag(version_data, swi(Major, Minor, Patch, _)),
    format(string(Version), "~d.~d.~d", [Major, Minor, Patch]),
    current_prolog_flag(home, Folder),
    atom_string(Folder, Home),
    wire_write(["ok", [Version, Home]], ReplyText).

%!  locate_nouns(+FileText, -ReplyText:string) is det.
%
%   Notes where the extra `redraft[german]` has its table, which only Python can find. FileText is
%   a JSON string, empty if there is none.

locate_nouns(Text, ReplyText) :-
    guarded(note_nouns(Text), ReplyText).

note_nouns(Text, ReplyText) :-
    wire_read(Text, Name),
    atom_string(File, Name),
    set_flag(redraft_german_nouns, File),
    wire_write(["ok", null], ReplyText).

%!  serve(+RequestText, -ReplyText:string) is det.
%
%   Pass a request to the service that start/2 loaded.

serve(Text, ReplyText) :-
    text_to_string(Text, RequestText),
    service(Handler),
    guarded(call(Handler, RequestText), ReplyText),
    return_memory.

service(redraft_service:handle).

% The first lane keeps its stacks for the next long text. If all did, they would add up.
return_memory :-
    (   statistics(stack, Bytes),
        Bytes > 32_000_000,
        \+ current_prolog_flag(redraft_lane, '0')
    ->  garbage_collect,
        trim_stacks
    ;   true
    ).

%!  serve_briefly(+RequestText, -ReplyText:string) is det.
%
%   As serve/2, but the reply is the empty string if the request is not soon done.

serve_briefly(Text, ReplyText) :-
    (   briefly(serve(Text, Reply))
    ->  ReplyText = Reply
    ;   ReplyText = ""
    ).

%!  echo(+RequestText, -ReplyText:string) is det.
%
%   The value is the request itself, read and written again: a check of the bridge alone.

echo(RequestText, ReplyText) :-
    guarded(reread(RequestText), ReplyText).

reread(RequestText, ReplyText) :-
    wire_read(RequestText, Value),
    wire_write(["ok", Value], ReplyText).

%!  stop(+Lane, -ReplyText:string) is det.
%
%   Called on another thread, asks Lane to give up its request.

stop(Lane, ReplyText) :-
    guarded(stop_serving(Lane), ReplyText).

stop_serving(Text, ReplyText) :-
    atom_string(Lane, Text),
    forall(lane_thread(Lane, Thread), stop_work(Thread)),
    wire_write(["ok", null], ReplyText).

%!  finish(+Text, -ReplyText:string) is det.
%
%   Does what a program's own Prolog code expects of a halt: its hooks run and its files are whole.

finish(_, ReplyText) :-
    guarded(prepare_to_exit, ReplyText).

prepare_to_exit(ReplyText) :-
    ignore(catch('$run_at_halt', _, true)),
    forall(stream_property(Stream, output), catch(flush_output(Stream), error(_, _), true)),
    wire_write(["ok", null], ReplyText).

%!  serve_pipe is det.
%
%   Does the same for a Python in another process, until the input ends. A request is three lines:
%   a number for the caller, the name of one of the predicates above, and its argument. Each caller
%   has a thread here. A reply is one line, with the caller's number, a space and the text.

serve_pipe :-
    current_output(Out),
    set_stream(Out, encoding(utf8)),
    set_stream(user_input, encoding(utf8)),
    % What a grammar prints must not be taken for a reply.
    set_stream(user_error, alias(user_output)),
    set_output(user_error),
    prompt(_, ''),
    repeat,
    read_string(user_input, "\n", "", _, Caller),
    read_string(user_input, "\n", "", _, Name),
    read_string(user_input, "\n", "", End, Text),
    (   End == -1
    ->  !
    ;   dispatch(Name, Text, Caller, Out),
        fail
    ).

dispatch("stop", Lane, _, _) :-
    !,
    stop(Lane, _).
dispatch(Name, Text, Caller, Out) :-
    atom_concat(redraft_caller_, Caller, Thread),
    (   is_thread(Thread)
    ->  true
    ;   thread_create(serve_caller(Caller, Out), _,
                      [alias(Thread), c_stack(67_108_864), detached(true)])
    ),
    thread_send_message(Thread, Name-Text).

serve_caller(Caller, Out) :-
    repeat,
    thread_get_message(Name-Text),
    piped(Name, Text, ReplyText),
    catch(( format(Out, "~s ~s~n", [Caller, ReplyText]), flush_output(Out) ), error(_, _), true),
    fail.

piped("enter", Text, ReplyText) :-
    enter(Text, ReplyText).
piped("start", Text, ReplyText) :-
    start(Text, ReplyText).
piped("locate_nouns", Text, ReplyText) :-
    locate_nouns(Text, ReplyText).
piped("serve", Text, ReplyText) :-
    serve(Text, ReplyText).
piped("echo", Text, ReplyText) :-
    echo(Text, ReplyText).

guarded(Goal, ReplyText) :-
    (   catch(call(Goal, ReplyText), Error, error_reply(Error, ReplyText))
    ->  true
    ;   wire_write(["error", "internal", "the Prolog side gave no reply"], ReplyText)
    ).

error_reply(error(resource_error(_), _), ReplyText) :-
    !,
    wire_write(["error", "limit", "Prolog ran out of memory"], ReplyText).
error_reply(Error, ReplyText) :-
    format(string(Message), "uncaught Prolog exception: ~W",
           [Error, [quoted(true), max_depth(12)]]),
    wire_write(["error", "internal", Message], ReplyText).
