:- module(check_prolog,
          [ check_files/0
          ]).

/** <module> SWI-Prolog's `check`, on each file alone

    swipl -g check_files -t halt scripts/check_prolog.pl -- FILE...

Each file gets a process of its own, so that a missing import is not hidden by another file's. The
processes are forked from this one, which has already loaded the checker and the usual libraries.
*/

:- use_module(library(check), [check/0]).
:- use_module(library(lists), [member/2]).
:- use_module(library(unix), [fork/1, wait/2]).

%!  check_files is semidet.
%
%   Fails if any file that the command line names gives an error or a warning.

check_files :-
    % Only a process with one thread can fork.
    set_prolog_gc_thread(false),
    forall(member(Library, [aggregate, apply, assoc, occurs, ordsets, pairs, prolog_format]),
           use_module(library(Library), [])),
    check,
    current_prolog_flag(argv, Arguments),
    findall(File, ( member(File, Arguments), is_prolog(File), \+ passes(File) ), Faulty),
    forall(member(File, Faulty), format(user_error, "Prolog lint failed: ~w~n", [File])),
    Faulty == [].

% Newer versions of Prolog put the program's name among the arguments.
is_prolog(File) :-
    file_name_extension(_, Extension, File),
    memberchk(Extension, [pl, plt]).

passes(File) :-
    fork(Child),
    (   Child == child
    ->  catch(( load_files(user:File, []), check ), Error, print_message(error, Error)),
        ( statistics(errors, 0), statistics(warnings, 0) -> halt(0) ; halt(1) )
    ;   wait(Child, Status),
        Status == exited(0)
    ).
