:- module(dcg_wordless_clauses,
          [ written_rule/5,
            body_call/2,
            call_label/2
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../read/grammar', [clause_parts/3, predicate_clauses/3]).

/** <module> A grammar's clauses without their words

The checks and the diagnosis ask only what calls what. So a grammar goes in, and comes out as bare
calls: the body of `vp(M) --> [sees], np(M)` becomes [call(np//1, [M])].

A call is call(Key, Arguments), where Key is Name//Arity or Name/Arity. A body is a list of calls
and either(Body, Body). Cuts, negations and goals that are built at run time are left out.
*/

%!  written_rule(+Grammar:dict, -Head, -Body, -Place, -Clause) is nondet.
%
%   Clause is Term-VariableNames, as it was read.

written_rule(Grammar, call(Key, Arguments), Body, Place, Term-Names) :-
    predicate_clauses(Grammar, _, Clauses),
    member(clause(Term, Place, Names), Clauses),
    clause_parts(Term, Head, Stated),
    ( Term = (_ --> _) -> Kind = (//) ; Kind = (/) ),
    call_of(Kind, Head, call(Key, Arguments)),
    phrase(body(Kind, Stated), Body).

call_of(Kind, Goal, call(Key, Arguments)) :-
    (   compound(Goal)
    ->  compound_name_arguments(Goal, Name, Arguments)
    ;   Name-Arguments = Goal-[]
    ),
    length(Arguments, Arity),
    Key =.. [Kind, Name, Arity].

body(Kind, Body) -->
    (   { \+ callable(Body) ; is_list(Body) ; memberchk(Body, [!, true, \+ _, _:_, [_|_]]) }
    ->  []
    ;   { memberchk(Body, [(First, Second), (First -> Second), (First *-> Second)]) }
    ->  body(Kind, First),
        body(Kind, Second)
    ;   { memberchk(Body, [(Left ; Right), '|'(Left, Right)]) }
    ->  { phrase(body(Kind, Left), One), phrase(body(Kind, Right), Other) },
        [either(One, Other)]
    ;   { Body = {Goal} }
    ->  body(/, Goal)
    ;   { call_of(Kind, Body, Call) },
        [Call]
    ).

%!  body_call(+Body, -Call) is nondet.

body_call(Body, Call) :-
    member(Item, Body),
    (   Item = either(One, Other)
    ->  append(One, Other, Both),
        body_call(Both, Call)
    ;   Call = Item
    ).

%!  call_label(+Key, -Label:atom) is det.

call_label(Key, Label) :-
    Key =.. [Slashes, Name, Arity],
    atomic_list_concat([Name, Slashes, Arity], Label).
