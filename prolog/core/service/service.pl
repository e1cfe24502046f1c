:- module(redraft_service,
          [ handle/2,
            loaded_grammar/2
          ]).
:- use_module('../source/compiled_modules').    % First, so that it serves for the others.
:- use_module('../engines').
:- use_module('../errors').
:- use_module('../objects').
:- use_module('../remarks').
:- use_module(stopping).
:- use_module(wire).
:- autoload('../source/grammar_files', [bundled_grammars/1, main_file/4]).
:- autoload(sessions, [ask_session/3, close_session/1, open_session/2]).
:- autoload(solutions, [first_solution/4, meanings/3, serve_solutions/3]).

/** <module> The requests that the Python side can make

JSON text goes in and comes out: `["parse", 0, "who wrote this"]` asks grammar 0 for meanings, and
gets `["ok", ["wrote(who,this)"]]`.

A request is data. Its first item picks one of the clauses of answer/3, and nothing else in it is
ever called. A part above the core, such as the debugger's workbench, may add clauses of its own.
*/

:- multifile answer/3.

%!  loaded_grammar(?Number:integer, ?Grammar) is nondet.
%
%   Requests name the grammar Engine:Name by Number.

:- dynamic loaded_grammar/2.

%!  handle(+Request:string, -Reply:string) is det.
%
%   Reply is the JSON text ["ok", Value] or ["error", Kind, Message]. If the engine made remarks,
%   it is ["remarks", Remarks, Reply].

handle(Request, Reply) :-
    collect_remarks,
    (   restoring_limit(catch(outcome(Value, ( wire_read(Request, Items), answer(Items, Value) ),
                                      Outcome),
                              time_limit_exceeded,
                              fail))
    ->  true
    ;   Outcome = ["error", "limit", "the search was stopped"]
    ),
    take_remarks(Remarks),
    (   Remarks == []
    ->  wire_write(Outcome, Reply)
    ;   wire_write(["remarks", Remarks, Outcome], Reply)
    ).

:- meta_predicate outcome(?, 0, -).

% Whatever Goal does, it has exactly one outcome, unless the whole request is stopped.
outcome(Value, Goal, Outcome) :-
    (   catch(Goal, Ball, true)
    ->  (   var(Ball)
        ->  Outcome = ["ok", Value]
        ;   ends_request(Ball)
        ->  throw(Ball)
        ;   error_text(Ball, Kind, Text),
            atom_string(Kind, Name),
            Outcome = ["error", Name, Text]
        )
    ;   Outcome = ["error", "internal", "the request failed"]
    ).

ends_request(time_limit_exceeded).
ends_request('$aborted').
ends_request(unwind(_)).

answer([Name|Arguments], Value) :-
    atom_string(Command, Name),
    (   answer(Command, Arguments, Value)
    ->  true
    ;   throw(error(domain_error(request, Command), _))
    ).

answer(traced, Items, Value) :-
    setup_call_cleanup(set_tracing(true), answer(Items, Value), set_tracing(false)).
answer(find, Stated, Found) :-
    atoms(Stated, [Kind, Name, Path]),
    main_file(Kind, Name, Path, File),
    atom_string(File, Found).
answer(bundled, [], Names) :-
    bundled_grammars(Atoms),
    findall(Name, ( in(Atom, Atoms), atom_string(Atom, Name) ), Names).
answer(load_engine, [Path], Name) :-
    atom_string(File, Path),
    with_mutex(redraft_loading, load_engine(File, Engine)),
    atom_string(Engine, Name).
answer(load, [Paths, Stated], [Number, Revises, Facts]) :-
    atoms(Paths, Files),
    object_pairs(Stated, Settings),
    with_mutex(redraft_loading, numbered_grammar(Files, Settings, Grammar, Facts, Number)),
    (   revises(Grammar)
    ->  Revises = true
    ;   Revises = false
    ).
answer(generate, [Number, Meaning, Options, Wanted], Draft) :-
    loaded_grammar(Number, Grammar),
    (   revises(Grammar)
    ->  Grammar = Engine:Name,
        atom_string(Detail, Wanted),
        stoppable(Engine:generate(Name, Meaning, Options, Detail, Draft))
    ;   stoppable(first_solution(Grammar, Meaning, Options, Draft))
    ).
answer(batch, Requests, Outcomes) :-
    findall(Outcome,
            ( in(Items, Requests), outcome(Value, answer(Items, Value), Outcome) ),
            Outcomes).
answer(parse, [Number, Sentence], Meanings) :-
    loaded_grammar(Number, Grammar),
    stoppable(meanings(Grammar, Sentence, Meanings)).
answer(engine, [Number, Wanted|Arguments], Value) :-
    loaded_grammar(Number, Engine:Name),
    atom_string(Request, Wanted),
    (   current_predicate(Engine:request/4),
        stoppable(Engine:request(Request, Name, Arguments, Value))
    ->  true
    ;   raise(grammar, cannot(Request))
    ).
answer(open, [Number, Wanted, Meaning, Options], Handle) :-
    loaded_grammar(Number, Grammar),
    Grammar = Engine:Name,
    atom_string(Purpose, Wanted),
    (   Purpose == paraphrases, \+ revises(Grammar)
    ->  open_session(serve_solutions(Grammar, Meaning, Options), Handle)
    ;   current_predicate(Engine:serve/4), ( Purpose == draft -> revises(Grammar) ; true )
    ->  open_session(Engine:serve(Purpose, Name, Meaning, Options), Handle)
    ;   raise(grammar, cannot(Purpose))
    ).
answer(ask, [Handle, Name|Arguments], Value) :-
    atom_string(Command, Name),
    ask_session(Handle, Command-Arguments, Value).
answer(close, [Handle], null) :-
    close_session(Handle).

numbered_grammar(Files, Settings, Grammar, Facts, Number) :-
    load_grammar(Files, Settings, Grammar, Facts),
    (   loaded_grammar(Number, Grammar)
    ->  true
    ;   flag(redraft_grammar, Number, Number + 1),
        assertz(loaded_grammar(Number, Grammar))
    ).

revises(Engine:_) :-
    current_predicate(Engine:generate/5).

atoms([], []).
atoms([String|Strings], [Atom|Atoms]) :-
    atom_string(Atom, String),
    atoms(Strings, Atoms).

% member/2 would put library(lists) on the start-up path.
in(Item, [First|Rest]) :-
    (   Item = First
    ;   in(Item, Rest)
    ).

redraft_errors:detail(cannot(Request)) -->
    (   { only_for(Request, What, Kinds) }
    ->  [ '~w needs ~w'-[What, Kinds] ]
    ;   [ 'this kind of grammar does not offer "~w"'-[Request] ]
    ).

only_for(parse, parsing, 'a DCG or an ALE grammar').
only_for(message, 'a message', 'a grammar that can analyse one, such as english').
only_for(suite, 'a def-test file', 'a functional unification grammar').
only_for(invert, inversion, 'a DCG').
only_for(matrices, 'a parse as a matrix', 'an ALE grammar').
only_for(draft, 'revision by hand', 'a functional unification grammar').
only_for(incremental, 'incremental generation', 'a tree adjoining grammar').
