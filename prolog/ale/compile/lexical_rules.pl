:- module(ale_lexical_rules,
          [ compile_lexical_rules/2,
            lexical_closure/6
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), []).
:- use_module(clauses).
:- use_module(descriptions).
:- use_module(emit).
:- use_module('../read/faults').
:- use_module(goals).
:- use_module('../read/reader').
:- use_module('../types/signature').

/** <module> Lexical rules and their morphs

A lexical rule makes new entries from old ones, and its morphs respell the word, as in
`X becomes (X, s)`.

Each becomes a clause of lexical_rule(Number, Name, Place) and one of
derive(Number, Word, Structure, NewWord, NewStructure).
*/

%!  compile_lexical_rules(+Module, +Declarations) is det.

compile_lexical_rules(Module, Declarations) :-
    forall(declared(Declarations, lex_rule(Name, Rule), Place),
           bounded(lexical_rule(Name), Place, compile_rule(Module, Name, Rule, Place))).

%!  lexical_closure(+Module, +Depth, +Word, +Structure, -NewWord, -NewStructure) is multi.
%
%   The entry itself, then all that up to Depth applications of lexical rules make of it.

lexical_closure(_, _, Word, Structure, Word, Structure).
lexical_closure(Module, Depth, Word, Structure, NewWord, NewStructure) :-
    Depth > 0,
    Left is Depth - 1,
    Module:lexical_rule(Number, Name, Place),
    blamed(lexical_rule(Name), Place, Module:derive(Number, Word, Structure, Form, Derived)),
    lexical_closure(Module, Left, Form, Derived, NewWord, NewStructure).

compile_rule(Module, Name, Rule, Place) :-
    rule_parts(Rule, In, Out, Condition, Morphs),
    Scope = scope(Module, grammar, 0),
    phrase(( description(Scope, In, Input),
             goal(Module, Place, Condition, Core),
             description(Scope, Out, Output)
           ),
           Uses),
    settle_variables(Uses),
    structure_code(Module, Input, Structure, Matching),
    goal_code(Module, Core, Code),
    match_code(Module, Output, Derived, Building),
    Module:hooks(Hooks),
    morphs_code(Morphs, Hooks, Letters, NewLetters, Morphing),
    next_number(Module, lexical_rule(_, _, _), Number),
    assertz(Module:lexical_rule(Number, Name, Place)),
    add_clause(Module, derive(Number, Word, Structure, Form, Derived),
               ( Matching, Code, Building, atom_chars(Word, Letters), Morphing,
                 ale_lexical_rules:spelt(NewLetters, Form)
               )).

rule_parts(Rule, In, Out, Condition, Morphs) :-
    (   subsumes_term(morphs(if(**>(_, _), _), _), Rule)
    ->  Rule = morphs(if(**>(In, Out), Condition), Morphs)
    ;   subsumes_term(morphs(**>(_, _), _), Rule)
    ->  Rule = morphs(**>(In, Out), Morphs),
        Condition = true
    ;   fault(form('a lexical rule', 'Name lex_rule In **> Out morphs Morphs'))
    ).

% The first morph that matches is the only one used. Each has variables of its own.
morphs_code(Morphs, Hooks, Letters, NewLetters, (Matches -> NewLetters = New ; Otherwise)) :-
    (   nonvar(Morphs),
        Morphs = (Shared, Others)
    ->  morphs_code(Others, Hooks, Letters, NewLetters, Otherwise)
    ;   Shared = Morphs,
        Otherwise = fail
    ),
    copy_term(Shared, Morph),
    (   subsumes_term(when(becomes(_, _), _), Morph)
    ->  Morph = when(becomes(From, To), Goal),
        Matches = (lists:append(Old, Letters), ale_faults:hook(Hooks:Goal))
    ;   subsumes_term(becomes(_, _), Morph)
    ->  Morph = becomes(From, To),
        Matches = lists:append(Old, Letters)
    ;   fault(expected('a morph such as (X, y) becomes (X, ies)', Morph))
    ),
    phrase(segments(From), Old),
    phrase(segments(To), New).

segments(Pattern) -->
    (   { var(Pattern) }
    ->  [Pattern]
    ;   { Pattern = (First, Rest) }
    ->  segments(First),
        segments(Rest)
    ;   { letters(Pattern, Letters) }
    ->  [Letters]
    ;   { symbol(Pattern, Atom) }
    ->  { atom_chars(Atom, Letters) },
        [Letters]
    ;   { fault(expected('an atom, a variable or a list of letters', Pattern)) }
    ).

letters(Tail, Tail) :-
    ( var(Tail) ; Tail == [] ),
    !.
letters([Item|Items], [Letter|Letters]) :-
    (   var(Item)
    ->  Letter = Item
    ;   symbol(Item, Letter)
    ),
    letters(Items, Letters).

:- public spelt/2.

spelt(Segments, Word) :-
    (   maplist(segment_text, Segments, Texts)
    ->  atomic_list_concat(Texts, Word)
    ;   fault(expected('the morph to give lists of letters', Segments))
    ).

segment_text(Letters, Text) :-
    is_list(Letters),
    maplist(symbol, Letters, Atoms),
    atomic_list_concat(Atoms, Text).
