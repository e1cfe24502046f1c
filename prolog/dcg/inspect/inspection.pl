:- module(dcg_inspection, []).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(occurs), [occurrences_of_var/3, sub_term/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../core/errors', []).
:- use_module('../../core/text/spelling').
:- use_module('../../core/text/lookalikes').
:- use_module('../../core/source/places').
:- use_module('../read/grammar', [is_changing/2, is_mentioned/2, predicate_clauses/3]).
:- use_module('../run/programs').
:- use_module('../read/reader', [read_data/5]).
:- use_module('../run/search', [applied_rules/4]).
:- use_module(wordless_clauses).
:- autoload('../nltk/findings', [nltk_finding/3, nltk_rule/4, nltk_used/4]).

/** <module> Checks and rule coverage for a definite clause grammar

A loaded grammar goes in. Out come its faults, such as a rule that nothing uses, and the rules that
a text has used. The predicates are those of debugger/workbench/inspection.pl.
*/

:- public finding/4, rule/5, used/5.

finding(nltk(Module), _, Place, Detail) :-
    !,
    nltk_finding(Module, Place, Detail).
finding(Module, _, Place, Detail) :-
    grammar_part(Module, grammar, Grammar),
    findall(rule(Head, Body, Where, Clause), written_rule(Grammar, Head, Body, Where, Clause),
            Rules),
    fault(Grammar, Rules, Word, Around, Detail),
    word_place(Around, Word, Place).
finding(Module, _, Place, dcg_finding(not_ready(Name))) :-
    grammar_part(Module, algorithm, Algorithm),
    runnable(Module, Algorithm, false, Program),
    get_dict(faults, Program, Faults),
    member(fault(Place, _, not_ready(Name)), Faults).

fault(Grammar, Rules, Name, Place, Detail) :-
    member(rule(_, Body, Place, _), Rules),
    body_call(Body, call(Key, Arguments)),
    arg(1, Key, Name),
    (   memberchk(rule(call(Key, _), _, _, _), Rules)
    ->  \+ is_dynamic(Grammar, Key),
        \+ ( member(rule(call(Key, Head), _, _, _), Rules),
             copy_term(Head, Fresh),
             unify_with_occurs_check(Fresh, Arguments)
           ),
        Detail = dcg_finding(unmatched(Key))
    ;   \+ is_available(Grammar, Key),
        findall(Known, member(rule(call(Known, _), _, _, _), Rules), Keys),
        Detail = dcg_finding(undefined(Key, Keys))
    ).
fault(Grammar, Rules, Name, Place, dcg_finding(uncalled(Name//Arity, Meant))) :-
    findall(Key, ( member(rule(_, Body, _, _), Rules), body_call(Body, call(Key, _)) ), Found),
    sort(Found, Called),
    member(rule(call(Name//Arity, _), _, Place, _), Rules),
    \+ memberchk(Name//Arity, Called),
    \+ ( between(0, Arity, Stated), is_mentioned(Grammar, Name/Stated) ),
    \+ ( get_dict(first, Grammar, First), functor(First, Name, Arity) ),
    once(( member(Meant, Called),
           Meant = Other//_,
           memberchk(rule(call(Meant, _), _, _, _), Rules),
           ( Other == Name ; lookalike(Name, Other) )
         )).
fault(_, Rules, Name, Place, dcg_finding(singleton(Name))) :-
    member(rule(_, _, Place, Term-Names), Rules),
    member(Name=Variable, Names),
    var(Variable),
    \+ sub_atom(Name, 0, _, _, '_'),
    occurrences_of_var(Variable, Term, 1).
fault(_, Rules, Value, Place, misspelt(value, Value, Meant)) :-
    findall(Key/Number-(Atom-Where), stated_value(Rules, Key, Number, Atom, Where), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(_-Values, Groups),
    length(Values, Count),
    Count =< 400,
    misspelt(Values, Value, Place, Meant),
    findall(Other, member(Meant-Other, Values), [_, _|_]),
    \+ ( member(_-(Value-Elsewhere), Pairs), Elsewhere \== Place ).

% A constant that is also a word of its rule is no feature value.
stated_value(Rules, Key, Number, Atom, Place) :-
    member(rule(Head, Body, Place, Term-_), Rules),
    ( Head = call(Key, Arguments) ; body_call(Body, call(Key, Arguments)) ),
    Key = _//_,
    nth1(Number, Arguments, Atom),
    atom(Atom),
    \+ ( sub_term(Words, Term), is_list(Words), member(Word, Words), Word == Atom ).

indicator(Name/Arity, Name/Arity).
indicator(Name//Visible, Name/Arity) :-
    Arity is Visible + 2.

is_dynamic(Grammar, Key) :-
    indicator(Key, Indicator),
    get_dict(declarations, Grammar, Declarations),
    ( is_changing(Grammar, Indicator) -> true ; memberchk(dynamic(Indicator), Declarations) ).

is_available(Grammar, Key) :-
    indicator(Key, Name/Arity),
    get_dict(module, Grammar, Module),
    functor(Goal, Name, Arity),
    (   predicate_clauses(Grammar, Name/Arity, _)
    ;   is_dynamic(Grammar, Key)
    ;   Name == call
    ;   predicate_property(Module:Goal, visible)
    ),
    !.

rule(nltk(Module), _, [Key], Label, Place) :-
    !,
    nltk_rule(Module, Key, Label, Place).
rule(Module, _, [Key], Label, Place) :-
    grammar_part(Module, grammar, Grammar),
    written_rule(Grammar, call(Name//Arity, _), _, Place, _),
    place_key(Place, Key),
    format(string(Label), 'rule for ~w//~d', [Name, Arity]).

used(nltk(Module), Input, _, Drafts, Key) :-
    !,
    member([Text|_], Drafts),
    string(Text),
    nltk_used(Module, Input, Text, Key).
used(Module, Input, _, Drafts, Key) :-
    grammar_part(Module, notation, Notation),
    get_dict(syntax, Notation, Syntax),
    ( string(Input) -> read_data(Input, Syntax, meaning, Meaning, _) ; Meaning = Input ),
    numbervars(Meaning, 0, _),
    member([Text|_], Drafts),
    once(applied_rules(Module, Meaning, Text, Places)),
    member(Place, Places),
    place_key(Place, Key).

place_key(place(File, Offset), Key) :-
    atomics_to_string([File, :, Offset], Key).

redraft_errors:detail(dcg_finding(Detail)) -->
    message(Detail).

message(undefined(Key, Keys)) -->
    { call_label(Key, Label), arg(1, Key, Name) },
    [ 'nothing defines ~w'-[Label] ],
    (   { member(Other, Keys), arg(1, Other, Name) }
    ->  { call_label(Other, Known) },
        [ '; there is only ~w'-[Known] ]
    ;   { findall(Known, ( member(Other, Keys), arg(1, Other, Known) ), Names) },
        suggestion(Name, Names)
    ).
message(unmatched(Key)) -->
    { call_label(Key, Label) },
    [ 'this can never apply: no rule for ~w has arguments that unify with these'-[Label] ].
message(uncalled(Key, Meant)) -->
    { call_label(Key, Label), call_label(Meant, Other) },
    [ 'no rule uses ~w; did you mean ~w?'-[Label, Other] ].
message(singleton(Name)) -->
    [ 'the variable ~w stands only once; write _~w if that is meant'-[Name, Name] ].
message(not_ready(Name)) -->
    { compound(Name) -> call_label(Name, Label) ; Label = Name },
    [ 'nothing binds the essential arguments of ~w here, so generation may not end'-[Label] ].
