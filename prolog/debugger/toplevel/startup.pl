:- module(toplevel_startup,
          [ welcome/0
          ]).
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(commands).

/** <module> Starting the toplevel

Prints the list of commands, and loads what the command line names. After
`swipl prolog/redraft.pl -- toy.dcg start=s` it calls load(['toy.dcg'], [start=s]).
*/

%!  welcome is det.
%
%   Lists the commands, and loads the grammar that the command line names. Nothing is listed for a
%   program that only loads this as a library.

welcome :-
    (   current_prolog_flag(associated_file, File),
        module_property(redraft, file(File)),
        \+ current_prolog_flag(toplevel_goal, halt)
    ->  set_stream(user_output, encoding(utf8)),
        set_stream(user_error, encoding(utf8)),
        set_stream(user_input, encoding(utf8)),
        set_prolog_flag(answer_write_options,
                        [quoted(true), portray(true), max_depth(30), spacing(next_argument)]),
        commands,
        set_prolog_flag(verbose, silent),
        arguments(Arguments),
        partition(is_setting, Arguments, Stated, Grammars),
        maplist(setting, Stated, Settings),
        ( Grammars == [] -> true ; ignore(load(Grammars, Settings)) )
    ;   true
    ).

% Only newer versions of Prolog put the program's name first.
arguments(Arguments) :-
    current_prolog_flag(argv, Stated),
    current_prolog_flag(os_argv, [Program|_]),
    ( Stated = [Program|Rest] -> Arguments = Rest ; Arguments = Stated ).

is_setting(Argument) :-
    sub_atom(Argument, _, _, _, =),
    \+ access_file(Argument, exist).

setting(Argument, Name=Value) :-
    once(sub_atom(Argument, Before, 1, After, =)),
    sub_atom(Argument, 0, Before, _, Name),
    sub_atom(Argument, _, After, 0, Text),
    ( atom_number(Text, Number) -> Value = Number ; Value = Text ).
