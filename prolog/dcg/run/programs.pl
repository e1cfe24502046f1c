:- module(dcg_programs,
          [ add_grammar/4,
            grammar_part/3,
            inverted_for/3,
            runnable/4,
            compiled_from/3
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(gensym)).
:- use_module(library(lists)).
:- use_module(emit).
:- use_module('../read/goals', [guard_calls/3]).
:- use_module('../read/grammar').
:- use_module('../invert/inversion').
:- use_module(runtime, []).
:- use_module('../read/tokens', [vocabulary/2]).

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
    origin/3,                           % Module of a predicate, its Name, its Label
    installed/2.                        % Module, Name/Arity

%!  add_grammar(+Module, +Grammar:dict, +Start, +Algorithm) is det.

add_grammar(Module, Grammar, Start, Algorithm) :-
    grammar{tokens:Tokens, slashed:Slashed, declarations:Declarations} :< Grammar,
    findall(double_quotes(Value), member(double_quotes(Value), Declarations), Quotes),
    reverse([module(Module)|Quotes], [Latest|_]),
    Notation = notation{ module:Module, tokens:Tokens, slashed:Slashed,
                         syntax:[module(Module), Latest]
                       },
    forall(member(dynamic(Indicator), Declarations), own_predicate(Module, Indicator)),
    forall(gen_assoc(Indicator, Grammar.changed, _), own_predicate(Module, Indicator)),
    dynamic([Module:'$callable'/2, Module:'$known'/2]),
    forall(may_be_called(Grammar, Name/Arity), assertz(Module:'$callable'(Name, Arity))),
    forall(member(Name-Value, [grammar-Grammar, start-Start, algorithm-Algorithm,
                               notation-Notation]),
           assertz(stored_part(Module, Name, Value))).

% A goal built at run time may name a table of facts, or what the grammar itself holds as data.
may_be_called(Grammar, Name/Arity) :-
    predicate_clauses(Grammar, Name/Arity, Clauses),
    once(( forall(member(clause(Term, _, _), Clauses), arg(2, Term, true))
         ; between(0, Arity, Written),
           is_mentioned(Grammar, Name/Written)
         )).

own_predicate(Module, Name/Arity) :-
    functor(Head, Name, Arity),
    (   predicate_property(system:Head, system)
    ->  catch(redefine_system_predicate(Module:Head), error(permission_error(_, _, _), _), true)
    ;   true
    ),
    catch(dynamic(Module:Name/Arity), error(permission_error(_, _, _), _), true).

%!  grammar_part(+Module, +Name, -Value) is det.
%
%   Name is `grammar`, `start`, `algorithm` or `notation`; or known(Piece) for the constants whose
%   text begins with that piece.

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
grammar_part(Module, Name, Value) :-
    once(stored_part(Module, Name, Value)).

% This and store_program/4 run under a mutex, where a stop cannot leave them half done.
store_vocabulary(Module) :-
    once(stored_part(Module, grammar, Grammar)),
    findall(Term,
            ( predicate_clauses(Grammar, _, Clauses), member(clause(Term, _, _), Clauses) ),
            Terms),
    vocabulary(Terms, Entries),
    forall(member(First-Constants, Entries), assertz(Module:'$known'(First, Constants))),
    assertz(stored_part(Module, vocabulary, true)).

%!  inverted_for(+Module, +Method, -Inverted:dict) is det.

inverted_for(Module, Method, Inverted) :-
    (   stored_inversion(Module, Method, Stored)
    ->  Inverted = Stored
    ;   grammar_part(Module, grammar, Grammar),
        grammar_part(Module, start, Start),
        inverted(Grammar, Start, Method, Inverted),
        assertz(stored_inversion(Module, Method, Inverted))
    ).

%!  runnable(+Module, +Method, +Traced:boolean, -Program:dict) is det.
%
%   Program has the `faults` and `marks` of the inversion, and an `entry` to call with the meaning,
%   two word lists and the tree.

runnable(Module, Method, Traced, Program) :-
    (   stored_program(Module, Method, Traced, Stored)
    ->  Program = Stored
    ;   with_mutex(dcg_programs, store_program(Module, Method, Traced, Program))
    ).

store_program(Module, Method, Traced, Program) :-
    inverted_for(Module, Method, Inverted),
    emitted(Inverted, run(Module, Traced), Entry, Definitions),
    install_natives(Module, Inverted),
    gensym('dcg program ', Own),
    set_module(Own:base(Module)),
    module_property(dcg_runtime, exports(Runtime)),
    forall(member(Indicator, Runtime), Own:import(dcg_runtime:Indicator)),
    forall(( member(definition(_, _, Clauses), Definitions), member(clause(Term, _), Clauses) ),
           assertz(Own:Term)),
    maplist(note_origin(Own, Inverted.program), Definitions),
    sort(Inverted.marks, Marks),
    Program = program{entry:(Own:Entry), faults:Inverted.faults, marks:Marks},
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
    ;   installed(Module, Name/Arity)
    ->  Label = Name/Arity
    ).

install_natives(Module, Inverted) :-
    native_goals(Inverted, Goals),
    grammar_part(Module, grammar, Grammar),
    native_clauses(Grammar, Goals, Clauses),
    findall(Name/Arity,
            ( member(clause((Head :- _), _), Clauses),
              functor(Head, Name, Arity),
              \+ installed(Module, Name/Arity)
            ),
            Found),
    sort(Found, New),
    maplist(own_predicate(Module), New),
    forall(( member(clause((Head :- Written), _), Clauses),
             functor(Head, Name, Arity),
             memberchk(Name/Arity, New)
           ),
           ( guard_calls(Module, Written, Body), assertz(Module:(Head :- Body)) )),
    forall(member(Indicator, New), assertz(installed(Module, Indicator))).
