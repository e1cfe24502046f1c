:- module(tag, []).
:- use_module(library(apply)).
:- use_module('../core/limits').
:- use_module('../core/remarks').
:- use_module('read/files').
:- use_module('read/input').
:- use_module('compile/grammar').
:- use_module('compile/settings').
:- use_module('search/search').
:- use_module('search/selection').
:- use_module('search/surface').
:- use_module('parallel/algorithms').
:- autoload('explain/why_not', [raise_no_text/4]).
:- autoload('incremental/incremental', [serve_pieces/5]).
:- autoload('explain/tree_listing', [trace_items/1]).

/** <module> Generation with tree adjoining grammars (TAG) and unification

After Kilger, "Realization of Tree Adjoining Grammars with Unification". Flat semantics goes in and
sentences come out: with tag-german, "taste(e x) coffee(x)" gives "Kaffee schmeckt". The predicates
are those of core/engines.pl.

Data passes through the folders in this order, and none imports a later one. All of them use the
feature structures of unify/.

  1. read/ turns grammar files into statements, and a meaning into goals.
  2. compile/ checks the statements and stores them as tables of trees and words.
  3. search/ selects the trees for a meaning, filters them, combines them and reads off the words.
  4. explain/ says why a meaning has no text, and lists trees for a trace.
  5. parallel/ has active objects do the work of search/, each on its own thread.
  6. incremental/ generates piece by piece, in either way.
  7. inspect/ serves the debugger.
*/

:- public
    setting/1,
    load/4,
    solution/4,
    request/4,
    leaves/4,
    serve/4.

% Python reads a tree by recursion, which has a limit.
deepest_phrase(500).

setting(start).
setting(algorithm).
setting(realisation).

load(Files, Settings, tag(Grammar, Start, Algorithm, Realisation), {"latin1":Latin}) :-
    choice(grammar, algorithm, Settings, [sequential, parallel], Algorithm),
    % The first is the default: benchmarks/tag.py finds it cheaper on trees of any usual size.
    choice(grammar, realisation, Settings, [sharing, references], Realisation),
    grammar_sources(Files, Sources),
    compile_grammar(Sources, Grammar),
    ( memberchk(start-Start, Settings) -> true ; Start = default ),
    start_setting(Grammar, Start, _),
    ( notation(Grammar, geni) -> Latin = true ; Latin = false ).

solution(Loaded, Meaning, Text, Tree) :-
    read_input(Meaning, Input),
    Loaded = tag(Grammar, Stated, _, _),
    start_setting(Grammar, Stated, Start),
    forall(( stray_morphology(Grammar, Input, Goal), literal_text(Goal, Stray) ),
           warn('~w has no effect: no literal has its index as handle or first argument', [Stray])),
    (   realised(Loaded, Start, Input, any, Words, Tree, _)
    *-> atomic_list_concat(Words, ' ', Atom),
        atom_string(Atom, Text)
    ;   select_items(Grammar, Input, whole, Selection),
        raise_no_text(Grammar, Start, Input, Selection)
    ).

realised(Loaded, Start, Input, Wanted, Words, Tree, Leaves) :-
    Loaded = tag(Grammar, _, Algorithm, Realisation),
    trie_new(Worded),
    with_builder(Algorithm, Realisation, Builder,
                 derived(Builder, Grammar, Realisation, Start, Input, Derivation)),
    layout(Derivation, Whole, Leaves),
    deepest_phrase(Depth),
    shallow(Depth, Whole, Tree),
    inflect(read_dags(Realisation), Leaves),
    wording_key(Leaves, Key),
    trie_insert(Worded, Key),
    assign_words(Leaves, Wanted),
    sentence(Leaves, Words).

derived(Builder, Grammar, Realisation, Start, Input, Derivation) :-
    build_selection(Builder, Grammar, Input, selection(Items, Goals, _)),
    ( tracing -> trace_items(Items) ; true ),
    build_space(Builder, complete, Items, Goals, Space),
    root(Space, Start, Root),
    build_derivation(Builder, search, Space, Realisation, Start-Root, Goals, _-Derivation).

request(incremental, _, [], true).
% Whether a sentence is among the paraphrases, without going through all the orders of modifiers.
request(says, Loaded, [Meaning, Sentence], Answer) :-
    (   within_search_limit(leaves(Loaded, Meaning, Sentence, _))
    ->  Answer = true
    ;   Answer = false
    ).

leaves(Loaded, Meaning, Sentence, Leaves) :-
    read_input(Meaning, Input),
    Loaded = tag(Grammar, Stated, _, _),
    start_setting(Grammar, Stated, Start),
    split_string(Sentence, " \t\r\n", "", Pieces),
    exclude(==(""), Pieces, Wanted),
    realised(Loaded, Start, Input, Wanted, _, _, Leaves).

serve(incremental, tag(Grammar, Stated, Algorithm, Realisation), Options, _) :-
    start_setting(Grammar, Stated, Start),
    serve_pieces(Grammar, Start, Algorithm, Realisation, Options).
