:- module(ale_inspection, []).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(gensym), [gensym/2]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module('../../core/errors', []).
:- use_module('../../core/remarks', [take_remarks/1]).
:- use_module('../ale', []).
:- use_module('../compile/lexicon', [satisfier/3]).
:- use_module('../run/tagged_trees').
:- use_module('../read/reader').

/** <module> Checks, rule coverage and feature structures of an ALE grammar

A loaded grammar goes in. Out come its faults, the rules and entries that a text has used, and the
text's feature structure. The predicates are those of debugger/workbench/inspection.pl.
*/

:- public finding/4, rule/5, used/5, story/6.

finding(grammar(Module, _, _), Files, Place, ale_finding(Detail)) :-
    maplist(gensym, [ale_checked_, ale_checked_hooks_], [Scratch, Hooks]),
    read_grammar(Files, Scratch, Hooks, Declarations, _),
    % Loading has already given the reader's warnings.
    take_remarks(_),
    fault(Module, Declarations, Place, Detail).

fault(Module, Declarations, Place, no_daughter(Name, Number)) :-
    findall(Mother,
            (   declared(Declarations, rule(_, ===>(Description, _)), _),
                described(Module, Description, Mother)
            ),
            Mothers),
    declared(Declarations, rule(Name, ===>(_, Body)), Place),
    comma_list(Body, Items),
    findall(Stated, ( member(Kind > Stated, Items), memberchk(Kind, [cat, sem_head]) ), Daughters),
    nth1(Number, Daughters, Stated),
    \+ \+ described(Module, Stated, _),
    \+ ( described(Module, Stated, Daughter),
         ( member(Daughter, Mothers) ; Module:entry(_, Daughter, _) ; Module:empty(Daughter, _) )
       ).
fault(Module, Declarations, Place, no_input(Name)) :-
    declared(Declarations, lex_rule(Name, morphs(Rule, _)), Place),
    ( Rule = if(**>(Description, _), _) -> true ; Rule = **>(Description, _) ),
    \+ ( described(Module, Description, Input), Module:entry(_, Input, _) ).

described(Module, Description, Structure) :-
    copy_term(Description, Copy),
    satisfier(scope(Module, grammar, 0), Copy, Structure).

rule(grammar(Module, _, _), _, [Key], Key, Place) :-
    Module:rule(_, Name, Place),
    string_concat("rule ", Name, Key).
rule(grammar(Module, _, _), _, Keys, Label, Place) :-
    Module:entries_of(Word, First-Last, Place),
    findall(Key,
            (   between(First, Last, Number),
                Module:entry(Number, _, [_, _, _, Text]),
                string_concat("word ", Text, Key)
            ),
            Keys),
    format(string(Label), 'entry for "~w"', [Word]).

used(Grammar, Meaning, _, Drafts, Key) :-
    member([Text|_], Drafts),
    once(ale:solution(Grammar, Meaning, Text, Tree)),
    tree_key(Tree, Key).

tree_key([Label, _, _|Children], Key) :-
    (   Children = [Word], string(Word)
    ->  string_concat("word ", Word, Key)
    ;   (   string_concat("rule ", Label, Key)
        ;   member(Child, Children),
            tree_key(Child, Key)
        )
    ).

story(Grammar, Meaning, _, Drafts, _, Views) :-
    maplist(view(Grammar, Meaning), Drafts, Views).

view(Grammar, Meaning, [Text|_], View) :-
    (   Text \== null,
        ale:generated(Grammar, Meaning, Structure, Text, _)
    ->  arg(1, Grammar, Module),
        outline(Module, declared, Structure, Outline, _),
        phrase(entries(Outline, _, 0, _), Matrix),
        View = [Matrix, [], []]
    ;   View = null
    ).

entries(same(tag(Number, _)), Id, Next, Next) -->
    { tagged(Number, Id) }.
entries(node(tag(Number, _), Type, Features), Id, First, Next) -->
    { ( Number == none -> Id = First ; tagged(Number, Id) ),
      Second is First + 1,
      ( Type = a_(Term) -> format(string(Text), '~p', [Term]) ; atom_string(Type, Text) )
    },
    [[Id, Text, Pairs]],
    features(Features, Pairs, Second, Next).

tagged(Number, Id) :-
    Id is -Number - 1.

features([], [], Next, Next) -->
    [].
features([feature(Name, _, Outline)|Features], [[Label, Id]|Pairs], First, Next) -->
    { atom_string(Name, Label) },
    entries(Outline, Id, First, Middle),
    features(Features, Pairs, Middle, Next).

redraft_errors:detail(ale_finding(no_daughter(Name, Number))) -->
    [ 'the rule ~w can never apply: no entry and no rule gives its daughter ~d'-[Name, Number] ].
redraft_errors:detail(ale_finding(no_input(Name))) -->
    [ 'the lexical rule ~w can never apply: no entry fits its input'-[Name] ].
