:- module(dcg_programs,
          [ add_grammar/4,
            grammar_part/3,
            inverted_for/3,
            runnable/4,
            compiled_from/3
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(gensym)).
:- use_module(library(lists)).
:- use_module('../../core/errors').
:- use_module('../../core/limits').
:- use_module(emit).
:- use_module(natives).
:- use_module('../read/grammar').
:- use_module('../invert/inversion').
:- use_module(runtime, []).
:- use_module('../read/tokens', [vocabulary/2]).
:- autoload('../read/left_corners', [is_left_recursive/1]).

/** <module> The loaded grammars, and the programs compiled from them on first use

A grammar and a method (`eaa`, `shdga` or `parse`) go in, and a program that can be run comes out.

A grammar's module holds those of its clauses that run as written. Each program has a module of its
own below that one. What a call needs is stored apart from the grammar, so that its cost does not
grow with the lexicon.
*/

:- dynamic
    stored_part/3,                      % Module, Name, Value
    stored_inversion/3,                 % Module, Method, Inverted
    stored_program/4,                   % Module, Method, Traced, Program
    origin/3.                           % Module of a predicate, its Name, its Label

%!  add_grammar(+Module, +Grammar:dict, +Start, +Algorithm) is det.

add_grammar(Module, Grammar, Start, Algorithm) :-
    grammar{tokens:Tokens, slashed:Slashed, declarations:Declarations} :< Grammar,
    findall(double_quotes(Value), member(double_quotes(Value), Declarations), Quotes),
    reverse([module(Module)|Quotes], [Latest|_]),
    Notation = notation{ module:Module, tokens:Tokens, slashed:Slashed,
                         syntax:[module(Module), Latest]
                       },
    declare_predicates(Grammar),
    dynamic(Module:'$known'/2),
    forall(member(Name-Value, [grammar-Grammar, start-Start, algorithm-Algorithm,
                               notation-Notation, globals-Grammar.globals,
                               spelt-Grammar.spelt]),
           assertz(stored_part(Module, Name, Value))).

%!  grammar_part(+Module, +Name, -Value) is det.
%
%   Name is `grammar`, `start`, `algorithm`, `notation`, `globals` or `spelt`; or known(Piece) for
%   the constants whose text begins with that piece. Asking for `written` makes all the clauses
%   callable in Module, and gives how they recur: `tabled`, `left_recursive` or `plain`.

grammar_part(Module, known(Piece), Known) :-
    !,
    (   stored_part(Module, vocabulary, _)
    ->  true
    ;   with_mutex(dcg_programs, store_vocabulary(Module))
    ),
    (   Module:'$known'(Piece, Found)
    ->  Known = Found
    ;   Known = []
    ).
grammar_part(Module, written, Recursion) :-
    \+ stored_part(Module, written, _),
    !,
    with_mutex(dcg_programs, store_written(Module, Recursion)).
grammar_part(Module, Name, Value) :-
    once(stored_part(Module, Name, Value)).

% These and store_program/5 run under a mutex, where a stop cannot leave them half done.
store_written(Module, Recursion) :-
    grammar_part(Module, grammar, Grammar),
    install_all(Grammar),
    (   memberchk(table(_), Grammar.declarations)
    ->  Recursion = tabled
    ;   is_left_recursive(Grammar)
    ->  Recursion = left_recursive
    ;   Recursion = plain
    ),
    assertz(stored_part(Module, written, Recursion)).

store_vocabulary(Module) :-
    once(stored_part(Module, grammar, Grammar)),
    findall(Term,
            ( predicate_clauses(Grammar, _, Clauses), member(clause(Term, _, _), Clauses) ),
            Terms),
    vocabulary(Terms, Entries),
    forall(member(First-Constants, Entries), assertz(Module:'$known'(First, Constants))),
    assertz(stored_part(Module, vocabulary, true)).

%!  inverted_for(+Module, +Method, -Inverted:dict) is det.
%
%   Raises an error if the analysis passes its bound.

inverted_for(Module, Method, Inverted) :-
    (   inversion(Module, Method, Inverted)
    ->  true
    ;   raise(limit, dcg(too_wide))
    ).

inversion(Module, Method, Inverted) :-
    (   stored_inversion(Module, Method, Stored)
    ->  true
    ;   grammar_part(Module, grammar, Grammar),
        grammar_part(Module, start, Start),
        aggregate_all(sum(Count), ( predicate_clauses(Grammar, _, All), length(All, Count) ), Size),
        (   within_budget(dcg_analysis(Size), inverted(Grammar, Start, Method, Found))
        ->  Stored = Found
        ;   Stored = none
        ),
        assertz(stored_inversion(Module, Method, Stored))
    ),
    Stored \== none,
    Inverted = Stored.

%!  runnable(+Module, +Method, +Traced:boolean, -Program:dict) is semidet.
%
%   Program has the `faults`, `doubts`, `marks` and `may_loop` of the inversion, and an `entry` to
%   call with the meaning, two word lists and the tree. Fails if the analysis passes its bound.

runnable(Module, Method, Traced, Program) :-
    (   stored_program(Module, Method, Traced, Stored)
    ->  Program = Stored
    ;   inversion(Module, Method, Inverted),
        with_mutex(dcg_programs, store_program(Module, Method, Traced, Inverted, Program))
    ).

store_program(Module, Method, Traced, Inverted, Program) :-
    emitted(Inverted, run(Module, Traced), Entry, Definitions),
    native_goals(Inverted, Goals),
    grammar_part(Module, grammar, Grammar),
    install_reached(Grammar, Goals),
    gensym('dcg program ', Own),
    set_module(Own:base(Module)),
    module_property(dcg_runtime, exports(Runtime)),
    forall(member(Indicator, Runtime), Own:import(dcg_runtime:Indicator)),
    forall(( member(definition(_, _, Clauses), Definitions), member(clause(Term, _), Clauses) ),
           assertz(Own:Term)),
    maplist(note_origin(Own, Inverted.program), Definitions),
    sort(Inverted.marks, Marks),
    Program = program{ entry:(Own:Entry), faults:Inverted.faults, doubts:Inverted.doubts,
                       marks:Marks, may_loop:Inverted.may_loop
                     },
    assertz(stored_program(Module, Method, Traced, Program)).

note_origin(Own, Program, definition(Predicate, _, Clauses)) :-
    findall(Name, ( member(clause((Head :- _), _), Clauses), functor(Head, Name, _) ), Found),
    sort(Found, Names),
    (   get_assoc(Predicate, Program, [rule(_, _, About)|_])
    ->  get_dict(label, About, Label),
        forall(member(Name, Names), assertz(origin(Own, Name, Label)))
    ;   true
    ).

%!  compiled_from(+Module, +Name, -Label) is semidet.
%
%   The predicate Name of Module stands for the grammar's predicate Label.

compiled_from(Module, Name, Label) :-
    (   origin(Module, Name, Label)
    ->  true
    ;   once(native_label(Module, Name, Label))
    ).
