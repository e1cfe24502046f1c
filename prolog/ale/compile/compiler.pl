:- module(ale_compiler,
          [ compile_grammar/3
          ]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module('../../core/source/source').
:- use_module(clauses).
:- use_module('../encoding').
:- use_module('../read/faults').
:- use_module(index).
:- use_module(lexicon).
:- use_module('../read/reader').
:- use_module(rules).
:- use_module('../types/signature').

/** <module> Compiling an ALE grammar: the steps, in order

File names go in. Out comes a new module that holds the grammar as Prolog clauses: its signature,
encoding, definite clauses, rules, lexicon and index, each compiled with the help of those before.
*/

:- dynamic compiled/4.                  % Files, Depth, Sources, Module

default(chain_length, 4).
default(lex_rule_depth, 2).

%!  compile_grammar(+Files:list(atom), +Depth, -Module) is det.
%
%   Depth bounds the lexical rules, or is `stated` to leave that to the grammar. A grammar whose
%   files have not changed is compiled once in a process.

compile_grammar(Files, Depth, Module) :-
    (   compiled(Files, Depth, Sources, Module),
        forall(member(File-Digest, Sources), ( exists_file(File), source_digest(File, Digest) ))
    ->  true
    ;   flag(ale_grammar, Number, Number + 1),
        atom_concat(ale_grammar_, Number, Module),
        atom_concat(ale_hooks_, Number, Hooks),
        catch(compile(Files, Depth, Module, Hooks, Sources),
              Error,
              ( discard(Module), discard(Hooks), throw(Error) )),
        asserta(compiled(Files, Depth, Sources, Module))
    ).

compile(Files, Wanted, Module, Hooks, Sources) :-
    allow_cautions,
    forall(( table(Indicators), member(Indicator, Indicators) ), dynamic(Module:Indicator)),
    assertz(Module:hooks(Hooks)),
    read_grammar(Files, Module, Hooks, Declarations, Sources),
    compile_signature(Module, Declarations),
    compile_encoding(Module),
    compile_clauses(Module, Declarations),
    compile_rules(Module, Declarations),
    bound(Declarations, chain_length, Length),
    assertz(Module:chain_length(Length)),
    bound(Declarations, lex_rule_depth, Stated),
    (   Wanted == stated
    ->  compile_lexicon(Module, Declarations, Stated)
    ;   compile_lexicon(Module, Declarations, Wanted)
    ),
    (   semantics_predicate(Module, Declarations, Name, Place)
    ->  compile_semantics(Module, Declarations, Name, Place),
        compile_index(Module)
    ;   true
    ).

% What the parts of the compiler fill in, grouped by the part that describes it.
table([type/2, parent/3, ancestors/2, join/3]).
table([restriction/4, feature/3, appropriate/2, extensional/1, constrained/1, finite/1]).
table([crossing/1, layout/5, lazy/1, unconstrained/1, shape/5, belongs/3]).
table([macro/2, function/2, relation/2, promoted/2, side_effects/0]).
table([lexical_rule/3, derive/5, entry/3, entries/1, spelling/3, empty/2, decide/2, probe/2]).
table([rule/3, non_chain_rule/7, chain_rule/8, chain_step/3, begin/1, consume/3, list_cell/4]).
table([entries_of/3, cautioned/1, gap/1, opening/1, empties_closed/0]).
table([hooks/1, chain_length/1, semantics/2, generates/0]).

discard(Module) :-
    forall(( current_predicate(_, Module:Head),
             \+ predicate_property(Module:Head, imported_from(_)),
             predicate_property(Module:Head, dynamic)
           ),
           retractall(Module:Head)).

% The last declaration counts.
bound(Declarations, Name, Value) :-
    findall(Stated-Place,
            ( declared(Declarations, Term, Place), states(Term, Name, Stated) ),
            Found),
    (   last(Found, Value-Place)
    ->  (   integer(Value),
            Value >= 0
        ->  true
        ;   fault(Place, expected('a whole number from 0', Value))
        )
    ;   default(Name, Value)
    ).

states(chain_length(Length), chain_length, Length).
states(max_chain_length(Length), chain_length, Length).
states(lex_rule_depth(Depth), lex_rule_depth, Depth).

semantics_predicate(Module, Declarations, Name, Place) :-
    (   declared(Declarations, semantics(Name), Place)
    ->  (   \+ atom(Name)
        ->  fault(Place, expected('the name of a predicate', Name))
        ;   Module:relation(Name, 2)
        ->  true
        ;   caution(Place, semantics_undefined(Name)),
            fail
        )
    ;   Name = sem_select,
        once(declared(Declarations, if(sem_select(_, _), _), Place))
    ).

% Only a predicate that calls others can loop or raise an error, and need watching.
compile_semantics(Module, Declarations, Name, Place) :-
    predicate_goal(goal, Name, [Structure, Semantics], Call),
    Head =.. [Name, _, _],
    (   declared(Declarations, if(Head, Body), _),
        Body \== true
    ->  Code = ale_faults:blamed(semantics(Name), Place, Module:Call)
    ;   Code = Call
    ),
    add_clause(Module, semantics(Structure, Semantics), Code),
    assertz(Module:generates).
