:- module(gpsg, []).
:- use_module(library(lists), [append/2]).
:- use_module('../core/limits', [within_search_limit/1]).
:- use_module('read/reader', [read_declarations/2]).
:- use_module('compile/categories', [signature/2]).
:- use_module('compile/input_language', [language_facts/2]).
:- use_module('compile/lexicon', [lexicon_facts/3]).
:- use_module('compile/rules').
:- use_module('compile/syntax', [syntax_facts/3]).
:- use_module('compile/tables').
:- use_module('generate/input').
:- use_module('generate/mapping').
:- use_module('generate/progress').
:- use_module('generate/surface').
:- use_module('explain/messages', [refuse_with/2]).

/** <module> Generation with a generalised phrase structure grammar (GPSG) and pattern-action rules

After Busemann, "Structure-Driven Generation from Separate Semantic Representations". A tree of an
application's own data goes in, and text comes out: with the rules of docs/gpsg.md,
alarm(device:engine) gives "An engine has failed." The predicates are those of core/engines.pl.

Data passes through the folders in this order, and none imports a later one.

  1. read/ turns grammar files into declarations.
  2. compile/ makes tables of the syntax, the lexicon, the input language and the rules.
  3. generate/ checks an input (input.pl), maps it to a syntactic structure (mapping.pl), and orders
     and inflects that (surface.pl).
  4. explain/ words the errors, and says why an input has no text.
  5. inspect/ serves the debugger.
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
    new_progress(Progress),
    generation(Grammar, Progress, Meaning, Text, Tree).

generation(Grammar, Progress, Meaning, Text, Tree) :-
    checked_input(Grammar, Meaning, Node),
    (   structure(Grammar, Progress, Node, Structure),
        surface(Grammar, Progress, Structure, Text, Tree)
    *-> found_text(Progress)
    ;   furthest_dead_end(Progress, DeadEnd),
        refuse_with(Grammar, DeadEnd)
    ).

% How many local trees, words and gaps were attached, and taken back, before the first text.
request(effort, Grammar, [Meaning], {"steps":Steps, "backtracks":Backtracks}) :-
    new_progress(Progress),
    once(within_search_limit(generation(Grammar, Progress, Meaning, _, _))),
    effort(Progress, Steps, Backtracks).
