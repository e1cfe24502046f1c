:- module(ale_messages, []).
:- use_module('../core/errors', []).
:- autoload(library(apply), [maplist/3]).
:- autoload('../core/text/enumeration', [listed//2]).

/** <module> The wording of the ALE engine's errors and warnings

A detail ale(Detail) goes in, and message lines come out: ale(bot_has(features)) reads "bot cannot
have features".
*/

:- op(550, xfy, :).
:- op(540, fy, a_).

:- multifile redraft_errors:detail//1.

redraft_errors:detail(ale(Detail)) -->
    message(Detail).

% Reading
message(syntax(Reason)) -->
    [ 'syntax error: ' ], reason(Reason).
message(not_a_declaration(Term)) -->
    term(Term), [ ' is neither a declaration nor a Prolog clause' ].
message(stray_keyword(Keyword, Form)) -->
    [ '"~w" belongs in a declaration of the form ~w'-[Keyword, Form] ].
message(no_declarations(File)) -->
    [ '~w has no types, lexical entries or rules'-[File] ].
message(no_file(Name)) -->
    [ 'cannot find the file ' ], term(Name).
message(directive_skipped(Directive)) -->
    [ 'the directive ' ], term(Directive), [ ' is not available here, and was skipped' ].
message(directive_failed(Directive)) -->
    [ 'the directive ' ], term(Directive), [ ' failed' ].
message(expected(What, Term)) -->
    [ 'expected ~w, but found '-[What] ], term(Term).
message(form(What, Form)) -->
    [ '~w has the form ~w'-[What, Form] ].
% The signature
message(above_bot(Type)) -->
    [ 'bot is the most general type, so it cannot be a subtype of ~w'-[Type] ].
message(subtype_cycle(Types)) -->
    { atomic_list_concat(Types, ' sub ', Cycle) },
    [ 'the type hierarchy has a cycle: ~w'-[Cycle] ].
message(no_least_upper_bound(A, B, Bounds)) -->
    [ 'the types ~w and ~w have no least upper bound: their most general common subtypes are '-
      [A, B]
    ],
    terms(Bounds),
    [ '; add one type that is below ~w and ~w, and above those'-[A, B] ].
message(bot_has(What)) -->
    [ 'bot cannot have ~w'-[What] ].
message(feature_repeated(Feature, Type)) -->
    [ 'the feature ~w is introduced twice at the type ~w'-[Feature, Type] ].
message(introduced_twice(Feature, Types)) -->
    [ 'the feature ~w is introduced more than once, at the types '-[Feature] ], terms(Types),
    [ '; introduce it at one type above them' ].
message(incompatible_restrictions(Feature, Type, Values)) -->
    [ 'at the type ~w, the feature ~w is restricted to the incompatible types '-[Type, Feature] ],
    terms(Values).
message(appropriateness_cycle(Steps)) -->
    { Steps = [Type-_|_],
      maplist(step_text, Steps, Texts),
      atomic_list_concat(Texts, Path)
    },
    [ 'appropriateness has a cycle, so every ~w would hold another: ~w~w'-[Type, Path, Type] ].
message(extensional_not_maximal(Type)) -->
    [ 'the type ~w has subtypes, so it cannot be extensional'-[Type] ].
% Descriptions and goals
message(macro_loop(Macro)) -->
    [ 'the macro ~w expands without end'-[Macro] ].
message(macro_without_at(Call)) -->
    term(Call), [ ' is a macro, and needs an @ before it' ].
message(not_in_condition(What)) -->
    [ 'the condition of when/2 cannot hold ~w'-[What] ].
message(undefined_relation(Indicator)) -->
    [ 'no definite clause defines ~w, so this goal fails'-[Indicator] ].
message(no_prolog_predicate(Indicator)) -->
    [ 'the Prolog predicate ~w is not defined'-[Indicator] ].
message(thrown(Ball)) -->
    [ 'the grammar\'s Prolog code threw ' ], term(Ball).
message(runaway(What)) -->
    [ 'the search reached its limit in ' ], part(What), [ ', which may loop' ].
% The lexicon and the rules
message(unsatisfiable(What)) -->
    [ 'nothing satisfies ' ], part(What), [ ', so it is left out' ].
message(no_daughters(Rule)) -->
    part(rule(Rule)), [ ' has no cat>, cats> or sem_head>' ].
message(several_heads(Rule)) -->
    part(rule(Rule)), [ ' has more than one sem_head>' ].
message(stray_sem_goal(Rule)) -->
    part(rule(Rule)), [ ' has a sem_goal> that is not next to a sem_head>' ].
message(open_daughters(Rule)) -->
    [ 'in ' ], part(rule(Rule)),
    [ ', cats> was reached with no list of known length, so the rule did not apply' ].
message(no_semantics) -->
    [ 'this grammar cannot generate: it has neither a "semantics" directive nor sem_select/2' ].
message(semantics_undefined(Name)) -->
    [ 'no definite clause defines the semantics predicate ~w/2'-[Name] ].
% Searching
message(chain_bound(Bound)) -->
    [ 'the search was cut short by the maximum chain length of ~d'-[Bound],
      '; raise it with ":- chain_length(N)." or the setting chain_length'
    ].
message(no_text_within(Bound)) -->
    [ 'no text was found, but ' ], message(chain_bound(Bound)).
message(too_deep(Rule, Limit)) -->
    part(rule(Rule)),
    [ ' reached the limit of ~D nested goals: it loops, or the input says too little'-[Limit] ].
message(endless_daughter(Rule)) -->
    [ 'the search reached its limit in ' ], part(rule(Rule)),
    [ ': it loops, or too little of the meaning of a daughter is known' ].
message(endless_edges(Rule)) -->
    part(rule(Rule)), [ ' makes new categories for the same words without end' ].
message(endless_empties(Rule)) -->
    part(rule(Rule)), [ ' makes new categories from empty ones without end' ].
% Inputs and settings
message(not_text) -->
    [ 'the input of an ALE grammar is a description, given as text' ].
message(no_description) -->
    [ 'the input is empty; expected a description' ].
message(several_descriptions) -->
    [ 'the input has more than one description; join the parts with commas' ].
message(input_too_large(Limit)) -->
    [ 'the description is longer than the limit of ~D characters'-[Limit] ].
message(quasi_quotation) -->
    [ 'a description cannot hold a quasi quotation' ].
message(function_in_input(Function)) -->
    [ 'an input cannot call the function ~w'-[Function] ].
message(input_syntax(Reason, Text, Offset)) -->
    { From is max(0, Offset - 30),
      Length is Offset - From,
      sub_string(Text, From, Length, _, Before),
      normalize_space(string(Shown), Before),
      Column is Offset + 1
    },
    [ 'syntax error in the description, near character ~d'-[Column] ],
    (   { Shown == "" }
    ->  []
    ;   [ ', after "~s"'-[Shown] ]
    ),
    [ ': ' ], reason(Reason).
message(inconsistent_input) -->
    [ 'no feature structure satisfies this description' ].
message(bad_setting(Name, What, Value)) -->
    [ 'the setting ~w must be ~w, not '-[Name, What] ], term(Value).
message(in_start(Detail)) -->
    [ 'in the start category: ' ], redraft_errors:detail(Detail).

part(declaration) --> [ 'this declaration' ].
part(directive) --> [ 'this directive' ].
part(empty) --> [ 'this empty category' ].
part(entry(Word)) --> [ 'the lexical entry for "~w"'-[Word] ].
part(rule(Name)) --> [ 'the rule ~w'-[Name] ].
part(lexical_rule(Name)) --> [ 'the lexical rule ~w'-[Name] ].
part(constraint(Type)) --> [ 'the constraint on ~w'-[Type] ].
part(semantics(Name)) --> [ 'the semantics predicate ~w'-[Name] ].

step_text(Type-Feature, Text) :-
    format(atom(Text), '~w intro ~w:', [Type, Feature]).

reason(Reason) -->
    (   { atom(Reason) }
    ->  { atomic_list_concat(Words, '_', Reason),
          atomic_list_concat(Words, ' ', Text)
        },
        [ '~w'-[Text] ]
    ;   [ '~w'-[Reason] ]
    ).

terms(Terms) -->
    { maplist(term_text, Terms, Texts) },
    listed(Texts, and).

term(Term) -->
    { term_text(Term, Text) },
    [ '~s'-[Text] ].

term_text(Term, Text) :-
    copy_term(Term, Copy),
    numbervars(Copy, 0, _, [singletons(true)]),
    format(string(Text), '~W',
           [Copy, [quoted(true), numbervars(true), max_depth(8), module(ale_messages)]]).
