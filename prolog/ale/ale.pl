:- module(ale, []).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [list_to_set/2, member/2]).
:- use_module('../core/errors').
:- use_module('../core/limits').
:- use_module('../core/remarks').
:- use_module('run/chart').
:- use_module('compile/compiler').
:- use_module('read/faults').
:- use_module('run/generator').
:- use_module('compile/lexicon').
:- use_module('run/printing').
:- use_module('read/syntax').
:- autoload('inspect/why_not', [raise_why_not/4]).

/** <module> The ALE engine: typed feature structures, head-driven generation and chart parsing

A description such as `(sentence, sem:(pred:decl, args:[...]))` goes in and a text such as "mary
calls john up" comes out, or the reverse. The predicates are those of core/engines.pl. A grammar
passes through the folders in this order:

  1. read/ reads its files into declarations;
  2. types/ builds the type hierarchy and the signature, and encoding.pl gives each type a term;
  3. compile/ turns descriptions, clauses, rules and the lexicon into Prolog clauses;
  4. run/ generates and parses with them, and prints feature structures;
  5. inspect/ says why there is no text, and checks the grammar. It is loaded only when needed.

A loaded grammar is grammar(Module, Start, Options): the module of its code, the text of its start
category or `none`, and the generator's options.
*/

:- public setting/1, load/4, solution/4, parse/3, request/4, generated/5.

setting(start).
setting(chain_length).
setting(lex_rule_depth).
setting(index).
setting(memo).

load(Files, Settings, grammar(Module, Start, options(Bound, Indexed, Memoised)), {}) :-
    setting(Settings, lex_rule_depth, count, stated, Depth),
    setting(Settings, index, boolean, true, Indexed),
    setting(Settings, memo, boolean, auto, Wanted),
    setting(Settings, start, text, none, Start),
    compile_grammar(Files, Depth, Module),
    Module:chain_length(Stated),
    setting(Settings, chain_length, count, Stated, Bound),
    (   Module:side_effects
    ->  Memoised = false
    ;   Memoised = Wanted
    ),
    check_start(Module, Start).

setting(Settings, Name, Kind, Default, Value) :-
    (   memberchk(Name-Value, Settings)
    ->  (   valid(Kind, Value)
        ->  true
        ;   kind(Kind, Expected),
            fault(bad_setting(Name, Expected, Value))
        )
    ;   Value = Default
    ).

valid(count, Value) :- integer(Value), Value >= 0.
valid(boolean, Value) :- memberchk(Value, [true, false]).
valid(text, Value) :- string(Value).

kind(count, 'a whole number from 0').
kind(boolean, 'true or false').
kind(text, 'a description').

check_start(Module, Start) :-
    catch(\+ \+ within_search_limit(consistent(start(Module, Start, _))),
          error(redraft(_, Detail), _),
          fault(in_start(Detail))).

start(Module, Start, Structure) :-
    (   Start == none
    ->  true
    ;   described(Module, Start, Described),
        Structure = Described
    ).

described(Module, Text, Structure) :-
    read_description(Text, Module, Description),
    catch(satisfier(scope(Module, input, 0), Description, Structure),
          error(redraft(grammar, Detail), _),
          (   Detail = at(_, _)
          ->  raise(grammar, Detail)
          ;   raise(input, Detail)
          )).

:- meta_predicate consistent(0).

consistent(Goal) :-
    (   call(Goal)
    *-> true
    ;   raise(input, ale(inconsistent_input))
    ).

solution(Grammar, Meaning, Text, Tree) :-
    generated(Grammar, Meaning, _, Text, Tree).

generated(grammar(Module, Start, Options), Meaning, Structure, Text, Tree) :-
    (   \+ Module:generates
    ->  fault(no_semantics)
    ;   \+ string(Meaning)
    ->  raise(input, ale(not_text))
    ;   derivation(Module, root(Module, Start, Meaning, Structure), Options, Tree)
    *-> words(Tree, Words, []),
        atomic_list_concat(Words, ' ', Joined),
        atom_string(Joined, Text)
    ;   raise_why_not(Module, root(Module, Start, Meaning, _), Options, Meaning)
    ).

root(Module, Start, Meaning, Structure, Structure) :-
    consistent(described(Module, Meaning, Structure)),
    start(Module, Start, Structure).

words([_, _, _|Children]) -->
    children_words(Children).

children_words([]) -->
    [].
children_words([Child|Children]) -->
    (   { Child == "" }
    ->  []
    ;   { string(Child) }
    ->  [Child]
    ;   words(Child)
    ),
    children_words(Children).

parse(Grammar, Sentence, Meaning) :-
    Grammar = grammar(Module, _, _),
    parsed(Grammar, Sentence, Structure),
    description_text(Module, Structure, Meaning).

request(matrices, Grammar, [Sentence], Matrices) :-
    once(within_search_limit(findall(Matrix, matrix(Grammar, Sentence, Matrix), Found))),
    list_to_set(Found, Matrices).

matrix(Grammar, Sentence, Matrix) :-
    Grammar = grammar(Module, _, _),
    parsed(Grammar, Sentence, Structure),
    matrix_text(Module, Structure, Matrix).

parsed(grammar(Module, Start, _), Sentence, Structure) :-
    split_string(Sentence, " \t\r\n", " \t\r\n", Pieces),
    exclude(==(""), Pieces, Tokens),
    maplist(token_word, Tokens, Words),
    known_words(Words, Module),
    analysis(Module, Words, Structure),
    start(Module, Start, Structure).

token_word(Token, Word) :-
    atom_string(Word, Token).

known_words(Words, Module) :-
    (   member(Word, Words),
        \+ Module:spelling(Word, _, _),
        \+ ( member(First, Words), Module:spelling(First, Others, _), memberchk(Word, Others) )
    ->  initial(Word, Initial),
        findall(Known, ( Module:spelling(Known, _, _), initial(Known, Initial) ), Repeated),
        sort(Repeated, Vocabulary),
        warn_of(unknown(word, Word, Vocabulary)),
        fail
    ;   true
    ).

% Comparing a word with all of a large lexicon would take seconds.
initial(Word, Initial) :-
    sub_atom(Word, 0, 1, _, Letter),
    downcase_atom(Letter, Initial).
