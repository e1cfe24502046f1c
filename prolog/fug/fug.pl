:- module(fug,
          [ setting/1,
            load/4,
            generate/5,
            request/4,
            serve/4
          ]).
:- use_module('../core/limits', [within_search_limit/1]).
:- use_module('../core/errors').
:- use_module('../core/source/source', [source_text/2]).
:- use_module('../core/remarks').
:- use_module(failure).
:- use_module(grammar).
:- use_module(input).
:- use_module('linearise/linearise').
:- use_module('unify/description/steps', [regenerable/1]).
:- use_module('unify/unifier').
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [append/3, member/2]).
:- autoload('revise/backtracking', [pinned_text/4, serve_paraphrases/2]).
:- autoload('../core/service/sessions', [next_command/1, reply/1]).
:- autoload('fuf/suites', [suite_tests/2]).
:- autoload('revise/session', [serve_draft/2]).

/** <module> The engine for functional unification grammars

Implements the interface of core/engines.pl, after Inui, Tokunaga and Tanaka, "Dependency-directed
Unification of Functional Unification Grammar in Text Generation".

A grammar's files and an input go in, and text comes out. A grammar passes once through these,
which grammar.pl runs and caches:

  1. read/ turns .fug files into declarations, as fuf/ does for FUF's Lisp;
  2. compile/ turns those into tables and Prolog clauses.

Each input then passes through these:

  3. input.pl makes it the first working description;
  4. unify/ runs the clauses on it, constituent by constituent;
  5. linearise/ inflects the words and writes them out;
  6. revise/, if the text has a problem, takes back one choice and repeats 4 and 5 for what changed.

explain/ says why an input has no text. inspect/ looks at any stage, for the debugging tools.
*/

%!  setting(?Name) is nondet.

setting(seed).

%!  load(+Files, +Settings, -Grammar, -Facts) is det.

load(Files, Settings, Grammar-Seed,
     {"rules":Rules, "classes":Classes, "kinds":Kinds, "notation":Notation,
      "style_options":Custom, "choices":Choices, "messages":Messages,
      "conventions":Conventions,
      "regenerates":Regenerates}) :-
    (   memberchk(seed-Seed, Settings)
    ->  ( integer(Seed) -> true ; raise(grammar, bad_seed) )
    ;   Seed = 0
    ),
    with_revision_file(Files, All),
    load_grammar(All, Grammar),
    ( Grammar:option(input, fuf) -> Notation = true ; Notation = false ),
    ( message_goal(Grammar, _) -> Messages = true ; Messages = false ),
    conventions(Grammar, Conventions),
    ( regenerable(Grammar) -> Regenerates = true ; Regenerates = false ),
    findall(Rule, rule_json(Grammar, Rule), Rules),
    findall(Choice, choice_json(Grammar, Choice), Repeated),
    sort([["one_of", "input"]|Repeated], Choices),
    findall(Option, custom_option_json(Grammar, Option), Custom),
    findall(Pair,
            ( Grammar:disjunction(_, Name, _, Names, _),
              member(Class, Names),
              maplist(atom_string, [Class, Name], Pair)
            ),
            Classes),
    findall(Text,
            ( member(Kind, [stylistic, omission]),
              once(Grammar:disjunction(_, _, Kind, _, _)),
              atom_string(Kind, Text)
            ),
            Kinds).

% FUF's notation cannot say which choices are a matter of style, so a file beside it does.
with_revision_file(Files, All) :-
    Files = [Main|_],
    file_name_extension(Base, Extension, Main),
    atom_concat(Base, '.revision.fug', Beside),
    (   Extension \== fug,
        exists_file(Beside)
    ->  append(Files, [Beside], All)
    ;   All = Files
    ).

choice_json(Grammar, [Name, Kind]) :-
    Grammar:named_choice(Atom, Sort),
    atom_string(Atom, Name),
    atom_string(Sort, Kind).

custom_option_json(Grammar, Option) :-
    Grammar:custom_option(Name, Type),
    json_value([Name, Type], Option).

json_value(Term, Json) :-
    (   is_list(Term)
    ->  maplist(json_value, Term, Json)
    ;   number(Term)
    ->  Json = Term
    ;   atom_string(Term, Json)
    ).

rule_json(Grammar, [Problem, Scope, Path|Culprit]) :-
    Grammar:rule(Name, Where, What),
    atom_string(Name, Problem),
    (   Where = path(Steps)
    ->  Scope = "path",
        maplist(step_json, Steps, Path)
    ;   atom_string(Where, Scope),
        Path = []
    ),
    culprit_json(What, Culprit).

culprit_json(feature(Steps), [null, null, Path]) :-
    maplist(step_json, Steps, Path).
culprit_json(choice(Name, To), [Choice, Alternative, null]) :-
    atom_string(Name, Choice),
    (   To = to(Wanted)
    ->  atom_string(Wanted, Alternative)
    ;   Alternative = null
    ).

step_json(f(Feature), Text) :-
    atom_string(Feature, Text).
step_json(up, "^").
step_json(list_top, "^").
step_json(root, "@").

%!  generate(+Grammar, +Meaning, +Options, +Detail, -Draft) is det.

generate(Grammar-Seed, Meaning, Options, Detail, Draft) :-
    run_setup(Options, Seed, Setup),
    effort_limit(Grammar, Meaning, Limit),
    plain_draft(Grammar-Seed, Setup, Limit, prepared_input(Grammar, Meaning, Options), Detail,
                Draft).

plain_draft(Grammar-Seed, Setup, Limit, MakeInput, Detail, [Text, Sent]) :-
    (   ( tracing ; Grammar:failure_class(_, _) ; Setup \== Seed )
    ->  Mode = enumerating
    ;   Mode = plain
    ),
    new_run(Grammar, Mode, Setup, Run),
    or_explain(first_text(Run, MakeInput, Text, Tree, Marked), Limit, Grammar-Seed, MakeInput),
    (   Text == "", Grammar:option(linearisation, fuf)
    ->  raise(no_text, no_words)
    ;   ( Detail == tree ; Marked == true )
    ->  Sent = Tree
    ;   Sent = null
    ).

first_text(Run, MakeInput, Text, Tree, Marked) :-
    call(MakeInput, Input),
    unify_input(Input, Run),
    !,
    linearise(Run, Text, Tree, Marked).

%!  serve(+Purpose, +Grammar, +Meaning, +Options) is failure.
%
%   A draft's session may open with plain-[Detail], which is answered as by generate/5. So a draft
%   that proves to need a network is not prepared again.

serve(Purpose, Grammar-Seed, Meaning, Options) :-
    once(within_search_limit(prepared_input(Grammar, Meaning, Options, Input))),
    run_setup(Options, Seed, Setup),
    (   Purpose == draft
    ->  next_command(Command),
        (   Command = plain-[Wanted]
        ->  atom_string(Detail, Wanted),
            effort_limit(Grammar, Meaning, Limit),
            \+ \+ ( plain_draft(Grammar-Seed, Setup, Limit, =(Input), Detail, Draft),
                    reply(Draft)
                  ),
            next_command(start-[])
        ;   Command = start-[]
        ),
        serve_draft(Grammar-Setup, Input)
    ;   Purpose == paraphrases
    ->  serve_paraphrases(Grammar-Setup, Input)
    ;   raise(grammar, cannot(Purpose))
    ).

%!  request(+Name, +Grammar, +Arguments, -Value) is semidet.

request(pinned, Grammar, [Meaning, Choices], Text) :-
    pinned_text(Grammar, Meaning, Choices, Text).
request(message, Grammar-_, [Text], Slots) :-
    message_goal(Grammar, Goal),
    call(Goal, Text, Slots).
request(suite, _, [Path], Tests) :-
    atom_string(File, Path),
    suite_tests(File, Tests).

% A language that is not read as English exports the name of its conventions.json.
conventions(Grammar, Text) :-
    Grammar:goals(Module),
    (   current_predicate(Module:conventions_file/1)
    ->  Module:conventions_file(File),
        source_text(File, Text)
    ;   Text = null
    ).

% A grammar that takes messages exports this from its own Prolog.
message_goal(Grammar, Module:message_slots) :-
    Grammar:goals(Module),
    current_predicate(Module:message_slots/2).

redraft_errors:detail(no_words) -->
    [ 'the input unifies with the grammar, but the result has no words' ].
redraft_errors:detail(bad_seed) -->
    [ 'the seed must be a whole number' ].
