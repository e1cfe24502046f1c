:- module(gpsg, []).
:- use_module(library(lists), [append/2]).
:- use_module('../core/engines', [within_search_limit/1]).
:- use_module('compile/categories', [signature/2]).
:- use_module('read/input').
:- use_module('compile/input_language', [language_facts/2]).
:- use_module('compile/lexicon', [lexicon_facts/3]).
:- use_module('generate/mapping').
:- use_module(messages, [refuse_with/2]).
:- use_module('read/reader', [read_declarations/2]).
:- use_module('generate/progress').
:- use_module('compile/rules').
:- use_module('generate/surface').
:- use_module('compile/syntax', [syntax_facts/3]).
:- use_module('compile/tables').

/** <module> Generation with GPSG and pattern-action rules

After Busemann, "Structure-Driven Generation from Separate Semantic Representations". The predicates
are those that core/engines.pl asks of an engine.
*/

:- public load/4, solution/4, request/4.

load(Files, _, Grammar, {}) :-
    read_declarations(Files, Declarations),
    signature(Declarations, Signature),
    syntax_facts(Declarations, Signature, Syntax),
    lexicon_facts(Declarations, Signature, Lexicon),
    language_facts(Declarations, Language),
    append([Syntax, Language], Known),
    mapping_facts(Declarations, Signature, Known, Mapping),
    append([[signature_of(Signature), statements(files, Files)], Known, Lexicon, Mapping], Facts),
    install(Facts, Grammar).

solution(Grammar, Meaning, Text, Tree) :-
    new_record(Record),
    generation(Grammar, Record, Meaning, Text, Tree).

generation(Grammar, Record, Meaning, Text, Tree) :-
    checked_input(Grammar, Meaning, Node),
    (   structure(Grammar, Record, Node, Structure),
        surface(Grammar, Record, Structure, Text, Tree)
    *-> found_text(Record)
    ;   furthest_dead_end(Record, DeadEnd),
        refuse_with(Grammar, DeadEnd)
    ).

% How many local trees, words and gaps were attached, and taken back, before the first text.
request(effort, Grammar, [Meaning], {"steps":Steps, "backtracks":Backtracks}) :-
    new_record(Record),
    once(within_search_limit(generation(Grammar, Record, Meaning, _, _))),
    effort(Record, Steps, Backtracks).
