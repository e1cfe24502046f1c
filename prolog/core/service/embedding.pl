:- module(redraft_embedding,
          [ start/2,                    % +File, -ReplyText
            serve/2,                    % +RequestText, -ReplyText
            echo/2,                     % +RequestText, -ReplyText
            stop/2,                     % +Text, -ReplyText
            serve_pipe/0
          ]).

/** <module> The predicates that Python calls

Each takes one text and gives one string, the JSON of `["ok", Value]` or of
`["error", Kind, Message]`. None fails or throws, so a bridge has no other case to handle.
The text is a string from pyswip and an atom from janus.
*/

:- use_module(stopping).
:- use_module(wire).

:- dynamic serving_thread/1.

:- meta_predicate guarded(1, -).

%!  start(+File, -ReplyText:string) is det.
%
%   Load the service, or further requests for it, from File. The value is the version of SWI-Prolog
%   and its home folder.

start(File, ReplyText) :-
    guarded(load_service(File), ReplyText).

load_service(File, ReplyText) :-
    set_prolog_flag(encoding, utf8),
    set_prolog_flag(debug_on_error, false),
    thread_self(Thread),
    ( serving_thread(Thread) -> true ; asserta(serving_thread(Thread)) ),
    load_files(redraft_embedding:File, [if(not_loaded), imports([])]),
    current_prolog_flag(version_data, swi(Major, Minor, Patch, _)),
    format(string(Version), "~d.~d.~d", [Major, Minor, Patch]),
    current_prolog_flag(home, Folder),
    atom_string(Folder, Home),
    wire_write(["ok", [Version, Home]], ReplyText).

%!  serve(+RequestText, -ReplyText:string) is det.
%
%   Pass a request to the service that start/2 loaded.

serve(Text, ReplyText) :-
    text_to_string(Text, RequestText),
    service(Handler),
    guarded(call(Handler, RequestText), ReplyText).

service(redraft_service:handle).

%!  echo(+RequestText, -ReplyText:string) is det.
%
%   The value is the request itself, read and written again: a check of the bridge alone.

echo(RequestText, ReplyText) :-
    guarded(reread(RequestText), ReplyText).

reread(RequestText, ReplyText) :-
    wire_read(RequestText, Value),
    wire_write(["ok", Value], ReplyText).

%!  stop(+Text, -ReplyText:string) is det.
%
%   Called on another thread, asks the one that called start/2 to give up its request.

stop(_, ReplyText) :-
    guarded(stop_serving, ReplyText).

stop_serving(ReplyText) :-
    serving_thread(Thread),
    stop_work(Thread),
    wire_write(["ok", null], ReplyText).

%!  serve_pipe is det.
%
%   Does the same for a Python in another process. Each line of input is the name of one of the
%   predicates above, and the next its argument. SIGUSR1 takes the place of stop/2.

serve_pipe :-
    current_output(Out),
    set_stream(Out, encoding(utf8)),
    set_stream(user_input, encoding(utf8)),
    % What a grammar prints must not be taken for a reply.
    set_stream(user_error, alias(user_output)),
    set_output(user_error),
    prompt(_, ''),
    on_signal(usr1, _, stop_here),
    repeat,
    read_string(user_input, "\n", "", _, Name),
    read_string(user_input, "\n", "", End, Text),
    (   End == -1
    ->  !
    ;   piped(Name, Text, ReplyText),
        format(Out, "~s~n", [ReplyText]),
        flush_output(Out),
        fail
    ).

piped("start", Text, ReplyText) :-
    start(Text, ReplyText).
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
