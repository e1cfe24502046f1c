:- module(precompile,
          [ precompile/0
          ]).

/** <module> Compiling the bundled grammars into an installation

    swipl -p redraft=INSTALLATION/prolog -g precompile -t halt precompile.pl

Every bundled grammar is loaded. Those of the FUG engine, the only one with a cache, leave their
code for each mode in INSTALLATION/compiled.
*/

:- use_module(library(lists), [member/2]).
:- use_module(redraft(core/engines), [load_grammar/4]).
:- use_module(redraft(core/source/cache), [cache_for_shipping/0]).
:- use_module(redraft(core/source/grammar_files), [bundled_grammars/1, bundled_main_file/2]).
:- use_module(redraft(fug/grammar), [grammar_code/3, grammar_mode/1]).
:- use_module(redraft(fug/explain/placed_program), [placed_program/2]).

%!  precompile is det.

precompile :-
    cache_for_shipping,
    bundled_grammars(Names),
    forall(member(Name, Names), compile_grammar(Name)).

compile_grammar(Name) :-
    bundled_main_file(Name, File),
    load_grammar([File], [], Loaded, _),
    (   Loaded = fug:(Grammar-_Seed)
    ->  forall(grammar_mode(Mode), grammar_code(Grammar, Mode, _)),
        placed_program(Grammar, _)
    ;   true
    ).
