:- module(dcg_tracing,
          [ traced/2,
            with_places/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/remarks').
:- use_module('../messages', [file_and_line/2]).

/** <module> Tracing a derivation: the order of its rules, and the number of backtracks

A search goes in. After each answer, a trace line comes out for each rule applied, with its file and
line. A backtrack is a rule that was applied and then taken back.
*/

:- meta_predicate traced(+, 0), with_places(0, -).

%!  traced(+Grammar:dict, :Goal) is nondet.
%
%   Runs a traced program. After each answer, reports the rules of its derivation in the order in
%   which they were applied, and the work so far.

traced(Grammar, Goal) :-
    Trace = trace([], 0, 0),            % the derivation, rules applied, backtracks
    (   b_setval(dcg_trace, Trace),
        call(Goal),
        \+ \+ report(Grammar, Trace)
    ;   arg(2, Trace, Applied),
        trace_line('no more derivations: ~d rules applied in all', [Applied]),
        fail
    ).

%!  with_places(:Goal, -Places:list) is nondet.
%
%   Runs a traced program. Places are those of the rules in each derivation.

with_places(Goal, Places) :-
    duplicate_term(trace([], 0, 0), Trace),
    b_setval(dcg_trace, Trace),
    call(Goal),
    arg(1, Trace, Notes),
    findall(Place, member(note(_, _, _, Place), Notes), Places).

:- public applied/1.

applied(Note) :-
    b_getval(dcg_trace, Trace),
    arg(1, Trace, Earlier),
    setarg(1, Trace, [Note|Earlier]),
    count(2, Trace).
applied(_) :-
    b_getval(dcg_trace, Trace),
    count(3, Trace),
    fail.

count(Index, Trace) :-
    arg(Index, Trace, Count),
    Next is Count + 1,
    nb_setarg(Index, Trace, Next).

report(Grammar, trace(Reversed, Applied, Backtracks)) :-
    reverse(Reversed, Live),
    copy_term_nat(Live, Notes),
    numbervars(Notes, 0, _, [singletons(true)]),
    foldl(report_rule(Grammar), Notes, 1, _),
    foldl(own_words, Notes, Words, []),
    (   Grammar.tokens == words
    ->  maplist(term_to_word, Words, Texts),
        atomic_list_concat(Texts, ' ', Order),
        trace_line('order of words: ~w', [Order])
    ;   true
    ),
    trace_line('rules applied: ~d, backtracks: ~d', [Applied, Backtracks]).

term_to_word(Term, Word) :-
    format(string(Word), '~w', [Term]).

report_rule(Grammar, note(Predicate, Arguments, _, Place), Number, Next) :-
    (   Predicate = _/_
    ->  Next is Number + 1,
        node(Grammar.slashed, Predicate, Arguments, Node),
        file_and_line(Place, Where),
        file_base_name(Where, Short),
        Options = [quoted(true), numbervars(true), max_depth(12), module(Grammar.module)],
        trace_line('~t~d~3|. ~W  (~w)', [Number, Node, Options, Short])
    ;   Next = Number
    ).

node(Slashed, Name/Arity, Arguments, Node) :-
    (   memberchk(Name/Arity, Slashed),
        append(Features, [Semantics], Arguments)
    ->  Category =.. [Name|Features],
        Node = Category/Semantics
    ;   Node =.. [Name|Arguments]
    ).

own_words(note(_, _, Children, _), Words, Rest) :-
    foldl(child_words, Children, Words, Rest).

child_words(words(Own), Words, Rest) :-
    !,
    append(Own, Rest, Words).
child_words(node([], [span(From, To)]), Words, Rest) :-
    !,
    child_words(span(From, To), Words, Rest).
child_words(span(From, To), Words, Rest) :-
    append(Own, To, From),
    !,
    append(Own, Rest, Words).
child_words(_, Words, Words).
