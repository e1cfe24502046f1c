:- module(needs,
          [ print_needs/0
          ]).

/** <module> Which of SWI-Prolog's libraries the code uses

    swipl -p redraft=prolog -g print_needs -t halt needs.pl -- MODULE...

Modules go in, as paths or as `library(NAME)`. Out comes a line for each file of the system that
they load or would autoload, such as `/usr/lib/swi-prolog/library/lists.pl`.
*/

:- use_module(library(lists), [member/2]).
:- use_module(library(prolog_codewalk), [prolog_walk_code/1]).

%!  print_needs is det.

print_needs :-
    current_prolog_flag(argv, Arguments),
    forall(( member(Argument, Arguments), module_named(Argument, Module) ), use_module(Module, [])),
    prolog_walk_code([autoload(true), source(false), module_class([user])]),
    current_prolog_flag(home, Home),
    forall(( source_file(File), sub_atom(File, 0, _, _, Home) ), writeln(File)).

% A file may name a library that only another version of Prolog has.
module_named(Argument, Module) :-
    (   sub_atom(Argument, 0, _, _, 'library(')
    ->  term_to_atom(Module, Argument),
        exists_source(Module)
    ;   file_name_extension(_, pl, Argument),
        Module = Argument
    ).
