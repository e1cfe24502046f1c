:- module(fug_grammar,
          [ load_grammar/2,
            grammar_code/3,
            grammar_mode/1,
            grammar_program/2
          ]).
:- use_module('../core/source/cache').
:- use_module('../core/errors').
:- use_module('../core/source/imports', []).
:- use_module('../core/source/source').
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [append/3, member/2]).
:- autoload('compile/compiler', [compile_program/5]).
:- autoload('compile/program', [program/3]).
:- autoload('read/sources', [read_sources/3]).
:- autoload('compile/tables', [table_clauses/4]).
:- autoload('compile/types', [type_clauses/2]).

/** <module> Loading a grammar, from the cache where possible

File names go in, and the name of a module comes out, such as `fug_3f2a...` after a hash of the
sources. It holds the facts of compile/tables.pl. The grammar's own Prolog is imported into a second
module, which goals/1 names, so that no name of the engine's is barred to it. The code for each mode
is a further module, made when first needed. With a warm cache, neither the reader nor the compiler
is loaded.
*/

:- dynamic
    program_of/2,                       % Grammar, serialised program
    code_of/3.                          % Grammar, Mode, Module

%!  load_grammar(+Files:list(atom), -Grammar:atom) is det.

load_grammar(Files, Grammar) :-
    with_mutex(fug_grammar, load_or_compile(Files, Grammar)).

load_or_compile(Files, Grammar) :-
    compiler_digest(Compiler),
    Key = fug(Compiler, Files),
    (   cache_read(Key, Compiled),
        Compiled = compiled(_, Digests, _, _, _),
        forall(member(File-Digest, Digests), unchanged(File, Digest))
    ->  true
    ;   compile_tables(Files, Compiler, Compiled),
        cache_write(Key, Compiled)
    ),
    Compiled = compiled(Grammar, _, Imports, Tables, Program),
    memberchk(goals(Own), Tables),
    % FUF's goals look up the grammar's Lisp functions in the module that calls them.
    set_module(Grammar:base(system)),
    set_module(Own:base(Grammar)),
    forall(member(Import, Imports), import_into(Own, Import)),
    (   program_of(Grammar, _)
    ->  true
    ;   findall(prepare(Goal), prepare_goal(Tables, Own, Goal), Prepare),
        append(Prepare, Tables, Clauses),
        install(Grammar, [ type/2, common_subtype/3, option/2, disjunction/5, phrasal/1, lexical/1,
                           inflection/3, prepare/1, style_option/1, custom_option/2, rule/3, leaf/1,
                           procedural/2, marked/2, lisp/3, failure_class/2, uniform/2,
                           like/2, plain/2, local/1, adjacent/2, kind/2, named_choice/2 ],
                Clauses),
        assertz(program_of(Grammar, Program))
    ).

prepare_goal(Tables, Own, Goal) :-
    memberchk(preparation(Stated, Extension), Tables),
    (   Extension = extension(Extend, Declarations)
    ->  once(call(Own:Extend, Declarations, Own:Stated, Goal))
    ;   Goal = Stated
    ).

unchanged(File, Digest) :-
    catch(source_digest(File, Now), error(_, _), fail),
    Now == Digest.

compile_tables(Files, Compiler, compiled(Grammar, Digests, Imports, Clauses, Serialised)) :-
    read_sources(Files, Declarations, Digests),
    variant_sha1(Compiler-Digests, Hash),
    atom_concat(fug_, Hash, Grammar),
    atom_concat(Grammar, '_goals', Own),
    findall(Name-Place, member(use_module(Name)-Place, Declarations), Imports),
    type_clauses(Declarations, Types),
    program(Declarations, bare, Program),
    in_temporary_module(Scratch,
                        fug_grammar:install(Scratch, [common_subtype/3], Types),
                        fug_grammar:table_clauses(Declarations, Program, Scratch, Tables)),
    append([sources(Files, Digests), goals(Own)|Types], Tables, Clauses),
    pack_term(Program, Serialised).

import_into(Grammar, Name-Place) :-
    statistics(errors, Before),
    catch(load_files(Grammar:Name, [if(changed), must_be_module(true), encoding(utf8)]),
          error(Formal, Context),
          raise(grammar, at(Place, exception(error(Formal, Context))))),
    (   statistics(errors, Before)
    ->  true
    ;   raise(grammar, at(Place, faulty_module(Name)))
    ).

% Predicates in MayBeEmpty fail quietly when Clauses has none for them.
install(Module, MayBeEmpty, Clauses) :-
    set_module(Module:base(system)),
    dynamic(Module:MayBeEmpty),
    forall(member(Clause, Clauses), assertz(Module:Clause)),
    findall(Module:Name/Arity,
            ( current_predicate(Module:Name/Arity),
              functor(Head, Name, Arity),
              \+ predicate_property(Module:Head, imported_from(_)),
              predicate_property(Module:Head, number_of_clauses(Count)),
              Count > 0
            ),
            Filled),
    compile_predicates(Filled).

%!  grammar_mode(?Mode) is nondet.
%
%   A grammar has code for each Mode.

grammar_mode(plain).
grammar_mode(enumerating).
grammar_mode(recording).
grammar_mode(revising).

%!  grammar_code(+Grammar, +Mode, -Code:atom) is det.
%
%   Code is the module with the clauses of Grammar for Mode.

grammar_code(Grammar, Mode, Code) :-
    (   code_of(Grammar, Mode, Code)
    ->  true
    ;   % Backtracking frees what was read, which the draft's next collection would go through.
        \+ \+ with_mutex(fug_grammar, load_code(Grammar, Mode, _)),
        once(code_of(Grammar, Mode, Code))
    ).

load_code(Grammar, Mode, Code) :-
    code_of(Grammar, Mode, Code),
    !.
load_code(Grammar, Mode, Code) :-
    once(grammar_mode(Mode)),
    atomic_list_concat([Grammar, Mode], '_', Code),
    (   cache_read(Code, Clauses)
    ->  true
    ;   grammar_program(Grammar, Program),
        compile_program(Program, Mode, Grammar, Code, Compiled),
        (   Mode == plain
        ->  Clauses = Compiled
        ;   maplist(deferred, Compiled, Clauses)
        ),
        cache_write(Code, Clauses)
    ),
    (   Mode == plain
    ->  install(Code, [], Clauses)
    ;   install_deferring(Code, Clauses)
    ),
    assertz(code_of(Grammar, Mode, Code)).

% A text reaches a small part of a grammar, and the code for a network is large. So each clause for
% an alternative or a step stays packed until its first call, which puts it before the clause that
% unpacks. Its cut makes it harmless that two threads may both do that.
deferrable(alt(_, _, _, _)).
deferrable(step(_, _, _, _, _)).
deferrable(refuted(_, _, _)).

deferred(Clause, Deferred) :-
    (   Clause = (Head :- Body),
        deferrable(Head)
    ->  functor(Head, Name, _),
        arg(1, Head, Id),
        pack_term((Head :- !, Body), Bytes),
        Deferred = packed(Id, Name, Bytes)
    ;   Deferred = Clause
    ).

install_deferring(Code, Clauses) :-
    install(Code, [packed/3], Clauses),
    forall(( deferrable(Head), functor(Head, Name, _), arg(1, Head, Id) ),
           assertz(Code:(Head :- fug_grammar:unpack(Code, Name, Id), Head))).

:- public unpack/3.

unpack(Code, Name, Id) :-
    once(Code:packed(Id, Name, Bytes)),
    unpack_term(Bytes, Clause),
    asserta(Code:Clause).

%!  grammar_program(+Grammar, -Program) is det.

grammar_program(Grammar, Program) :-
    once(program_of(Grammar, Serialised)),
    unpack_term(Serialised, Program).

:- dynamic known_compiler/1.

% Compiled code depends on the run-time modules as well as on the compiler proper.
compiler_digest(Digest) :-
    (   known_compiler(Digest)
    ->  true
    ;   module_property(fug_grammar, file(Here)),
        file_directory_name(Here, Folder),
        findall(Part, ( engine_file(Folder, File), file_hash(File, Part) ), Digests),
        variant_sha1(Digests, Digest),
        assertz(known_compiler(Digest))
    ).

file_hash(File, Hash) :-
    file_bytes(File, Bytes),
    variant_sha1(Bytes, Hash).

engine_file(Folder, File) :-
    directory_files(Folder, Unsorted),
    msort(Unsorted, Names),
    member(Name, Names),
    atomic_list_concat([Folder, /, Name], Path),
    (   file_name_extension(_, pl, Name)
    ->  File = Path
    ;   \+ sub_atom(Name, 0, _, _, '.'),
        exists_directory(Path),
        engine_file(Path, File)
    ).

redraft_errors:detail(faulty_module(Name)) -->
    [ 'the module ~w has errors'-[Name] ].
