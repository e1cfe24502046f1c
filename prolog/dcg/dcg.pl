:- module(dcg, []).
:- use_module(library(gensym)).
:- use_module(library(lists)).
:- use_module('../core/errors').
:- use_module('../core/remarks').
:- use_module('../core/service/stopping', [stoppable/1]).
:- use_module('../core/source/formats', [is_nltk_file/1]).
:- use_module('read/grammar', [grammar_from_files/4]).
:- use_module(messages, []).
:- use_module('run/programs').
:- use_module('read/reader', [read_data/5, within_size_limit/2]).
:- use_module('run/search').
:- use_module('read/start').
:- use_module('run/trees').
:- autoload(library(terms), [mapsubterms/3]).
:- autoload('inspect/why_not', [raise_why_not/2]).
:- autoload('inspect/toplevel_phrases', [offer_to_user/1]).
:- autoload('inspect/unknown_words', [unknown_words_text/3]).
:- autoload('nltk/nltk', [nltk_load/4, nltk_parse/3, nltk_request/4, nltk_solution/5]).
:- autoload('run/parsing', [parsed/3]).
:- autoload('run/listing', [inverted_text/2]).

/** <module> Definite clause grammars, run in both directions

After Martinovic and Strzalkowski, "Comparing Two Grammar-Based Generation Algorithms: A Case
Study". A meaning such as wrote(who, this) goes in and "who wrote this" comes out, or the reverse.
The predicates are those of core/engines.pl. A grammar passes through the folders in this order:

  1. read/ reads its files as data, and finds its start goal and its kind of terminals;
  2. invert/ orders the literals of each rule so that each has what it needs when it is called, by
     essential arguments (EAA) or by semantic heads (SHDGA);
  3. run/ makes Prolog clauses of the result, and runs or prints them;
  4. fallback/ searches for texts where that order loses them, and parses each candidate;
  5. inspect/ says why there is no text, and checks the grammar. It is loaded only when needed.

NLTK's grammars have a notation of their own, and their rules are pure. nltk/ reads them as definite
clause rules, and runs those on the charts of chart/. Such a grammar is nltk(Module).
*/

:- public setting/1, load/4, solution/4, bounded_solution/5, parse/3, request/4.

:- dynamic
    warned/1,                           % Module
    stated_start/2,                     % Module of a grammar that may be spelt, its setting
    spelt_as/2.                         % That Module, the same grammar read as characters

setting(start).
setting(algorithm).
setting(tokens).
setting(show).

load(Files, Settings, nltk(Module), Facts) :-
    Files = [First|_],
    is_nltk_file(First),
    !,
    nltk_load(Files, Settings, Module, Facts).
load(Files, Settings, Module, {}) :-
    (   memberchk(show-_, Settings)
    ->  raise(grammar, unknown_setting(show, [start, algorithm, tokens]))
    ;   true
    ),
    choice(Settings, algorithm, [eaa, shdga], Algorithm),
    choice(Settings, tokens, [auto, words, characters], Tokens),
    (   memberchk(start-Stated, Settings)
    ->  (   string(Stated)
        ->  true
        ;   raise(input, dcg(bad_setting(start, Stated, text)))
        )
    ;   Stated = default
    ),
    % All that is made belongs to the grammar's own module, so a timeout may strike anywhere.
    stoppable(loaded(Files, Tokens, Stated, Algorithm, Module)).

loaded(Files, Tokens, Stated, Algorithm, Module) :-
    gensym('dcg grammar ', Module),
    grammar_from_files(Files, Module, Tokens, Read),
    start_goal(Read, Stated, Grammar, Goal, Meaning),
    add_grammar(Module, Grammar, Goal-Meaning, Algorithm),
    ignore(runnable(Module, Algorithm, false, _)),
    (   Grammar.spelt == []
    ->  true
    ;   assertz(stated_start(Module, Stated))
    ).

choice(Settings, Name, [Default|Others], Value) :-
    (   memberchk(Name-Stated, Settings)
    ->  (   member(Value, [Default|Others]),
            atom_string(Value, Text),
            Text == Stated
        ->  true
        ;   atomic_list_concat([Default|Others], ' or ', Allowed),
            raise(input, dcg(bad_setting(Name, Stated, Allowed)))
        )
    ;   Value = Default
    ).

bounded_solution(nltk(Module), Input, MostWords, Text, Tree) :-
    nltk_solution(Module, Input, MostWords, Text, Tree).

solution(nltk(Module), Input, Text, Tree) :-
    !,
    nltk_solution(Module, Input, none, Text, Tree).
solution(Module, Input, Text, Tree) :-
    grammar_part(Module, notation, Notation),
    meaning(Notation, Input, Meaning),
    grammar_part(Module, algorithm, Algorithm),
    warn_once(Module, Algorithm),
    (   generated(Module, Meaning, Text, Derivation)
    *-> true
    ;   is_list(Input),
        mapsubterms(string_as_atom, Meaning, WithAtoms),
        WithAtoms \== Meaning,
        generated(Module, WithAtoms, Text, Derivation)
    *-> true
    ;   raise_why_not(Module, Meaning)
    ),
    derivation_tree(Notation.tokens, Derivation, Text, Tree).

% JSON has no atoms.
string_as_atom(String, Atom) :-
    string(String),
    atom_string(Atom, String).

% A variable in a meaning is a bound variable of its logic, so it must not match anything else.
meaning(Notation, Input, Meaning) :-
    (   string(Input)
    ->  read_data(Input, Notation.syntax, meaning, Meaning, _),
        numbervars(Meaning, 0, _)
    ;   is_also_prolog(Input)
    ->  format(string(Text), '~q', [Input]),
        meaning(Notation, Text, Meaning)
    ;   raise(input, dcg(not_text))
    ).

% A meaning such as [3, 4] arrives as JSON.
is_also_prolog(Value) :-
    (   is_list(Value)
    ->  forall(member(Item, Value), is_also_prolog(Item))
    ;   atomic(Value),
        Value \== {}
    ).

% Faults only concern generation, so someone who just parses hears nothing of them.
warn_once(Module, Method) :-
    (   warned(Module)
    ->  true
    ;   assertz(warned(Module)),
        warn_of_faults(Module, Method)
    ).

warn_of_faults(Module, Method) :-
    (   runnable(Module, Method, false, Program)
    ->  forall(member(Fault, Program.faults), warn_of(dcg(Fault)))
    ;   warn_of(dcg(not_reordered))
    ).

parse(nltk(Module), Sentence, Text) :-
    !,
    nltk_parse(Module, Sentence, Text).
parse(Module, Sentence, Text) :-
    within_size_limit(sentence, Sentence),
    (   parsed(Module, Sentence, Found)
    *-> true
    ;   spelt(Module, Other),
        catch(parsed(Other, Sentence, Found), error(redraft(grammar, _), _), fail)
    ),
    copy_term_nat(Found, Meaning),
    numbervars(Meaning, 0, _),
    Options = [quoted(true), numbervars(true), module(Module)],
    format(string(Text), '~W', [Meaning, Options]).

% To Prolog, "walk", "ed" is the one word "walked".
spelt(Module, Other) :-
    stated_start(Module, Stated),
    (   spelt_as(Module, Other)
    ->  true
    ;   grammar_part(Module, spelt, Files),
        loaded(Files, characters, Stated, eaa, Other),
        assertz(spelt_as(Module, Other))
    ).

request(Name, nltk(Module), Arguments, Value) :-
    !,
    nltk_request(Name, Module, Arguments, Value).
request(why_no_parse, Module, [Sentence], Text) :-
    unknown_words_text(Module, Sentence, Text).
request(offer_to_user, Module, [], true) :-
    offer_to_user(Module).
request(invert, Module, [], Text) :-
    grammar_part(Module, algorithm, Algorithm),
    inverted_for(Module, Algorithm, _),
    warn_of_faults(Module, Algorithm),
    inverted_text(Module, Text).
