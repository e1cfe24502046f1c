:- module(fug_placed_program,
          [ placed_program/2,
            declarations/2,
            alternative_place/3
          ]).
:- use_module('../../core/source/cache').
:- use_module('../grammar', [grammar_program/2]).
:- autoload('../compile/program', [program/3]).
:- autoload('../read/sources', [read_sources/3]).

/** <module> A grammar's program, with the file and offset of each operation

The sources are read again, and give a program with the same Ids as the compiled one. An operation
place(Place) says where those after it are written.
*/

%!  placed_program(+Grammar, -Program) is det.
%
%   If the files have changed since Grammar was loaded, only its disjunctions have places.

placed_program(Grammar, Program) :-
    (   cache_read(placed(Grammar), Program)
    ->  true
    ;   declarations(Grammar, Declarations)
    ->  program(Declarations, placed, Program),
        cache_write(placed(Grammar), Program)
    ;   grammar_program(Grammar, Program)
    ).

%!  declarations(+Grammar, -Declarations) is semidet.
%
%   Reads the files of Grammar again. Fails if they have changed.

declarations(Grammar, Declarations) :-
    Grammar:sources(Files, Digests),
    b_setval(fug_placing, true),
    catch(read_sources(Files, Declarations, Now), error(redraft(_, _), _), fail),
    b_setval(fug_placing, false),
    Now == Digests.

%!  alternative_place(+Alternative, +Around, -Place) is det.

alternative_place(alternative(_, _, body(Operations, _)), Around, Place) :-
    (   Operations = [place(Own)|_]
    ->  Place = Own
    ;   Place = Around
    ).
