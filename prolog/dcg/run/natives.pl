:- module(dcg_natives,
          [ declare_predicates/1,
            install_reached/2,
            install_all/1,
            native_label/3
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module('../read/builtins', [goal_class/2]).
:- use_module('../read/goals', [extended/3, guard_calls/3, own_predicate/2]).
:- use_module('../read/grammar').

/** <module> The clauses of a grammar that run as they were written

A grammar goes in, and its clauses are added to its module when they are first needed. After that,
phrase(Module:s(Meaning), Words) does what it would in plain Prolog, except that a goal built at run
time is checked first.
*/

:- dynamic installed/3.                 % Module, Name/Arity, Label

%!  declare_predicates(+Grammar:dict) is det.
%
%   Prepares the grammar's module, and lists there what run_time_calls.pl needs to know.

declare_predicates(Grammar) :-
    grammar{module:Module, declarations:Declarations, changed:Changed} :< Grammar,
    forall(member(dynamic(Indicator), Declarations), own_predicate(Module, Indicator)),
    forall(gen_assoc(Indicator, Changed, _), own_predicate(Module, Indicator)),
    dynamic([Module:'$callable'/2, Module:'$own'/2]),
    forall(predicate_clauses(Grammar, Name/Arity, _), assertz(Module:'$own'(Name, Arity))),
    forall(may_be_called(Grammar, Name/Arity), assertz(Module:'$callable'(Name, Arity))).

% A goal built at run time may be a nonterminal, a table, a helper that has no effects of its own,
% or what the grammar itself holds as data.
may_be_called(Grammar, Name/Arity) :-
    predicate_clauses(Grammar, Name/Arity, Clauses),
    once(( memberchk(clause((_ --> _), _, _), Clauses)
         ; forall(member(clause((_ :- Body), _, _), Clauses), is_plain(Body, Grammar))
         ; between(0, Arity, Written),
           is_mentioned(Grammar, Name/Written)
         )).
may_be_called(Grammar, Indicator) :-
    member(dynamic(Indicator), Grammar.declarations),
    \+ predicate_clauses(Grammar, Indicator, _).
may_be_called(Grammar, (/)/4) :-
    Grammar.slashed \== [].

is_plain(Body, Grammar) :-
    callable(Body),
    functor(Body, Name, Arity),
    (   memberchk(Name/Arity, [(',')/2, (;)/2, (->)/2, (\+)/1])
    ->  forall(arg(_, Body, Part), is_plain(Part, Grammar))
    ;   ( Body == true ; Body == ! )
    ->  true
    ;   predicate_clauses(Grammar, Name/Arity, Clauses)
    ->  forall(member(clause(Term, _, _), Clauses), arg(2, Term, true))
    ;   goal_class(Body, Class),
        memberchk(Class, [binding, comparison, moded])
    ).

%!  install_reached(+Grammar:dict, +Goals:list) is det.
%!  install_all(+Grammar:dict) is det.
%
%   Adds the clauses that Goals may reach, or all of them.

install_reached(Grammar, Goals) :-
    native_clauses(Grammar, Goals, Clauses),
    findall(Name/Arity, ( member(clause((Head :- _), _), Clauses), functor(Head, Name, Arity) ),
            Found),
    sort(Found, Indicators),
    maplist(install(Grammar), Indicators).

install_all(Grammar) :-
    forall(predicate_clauses(Grammar, Indicator, _), install(Grammar, Indicator)),
    get_dict(module, Grammar, Module),
    forall(( member(Name/Arity, Grammar.slashed), Count is Arity - 3 ),
           ( functor(Category, Name, Count),
             extended(Category, [Semantics, S0, S], Goal),
             assertz(Module:(/(Category, Semantics, S0, S) :- Goal))
           )),
    forall(member(table(Specs), Grammar.declarations),
           catch(table(Module:Specs), error(_, _), true)).

% As in Prolog, a clause for a control construct is passed over.
install(Grammar, Name/Arity) :-
    get_dict(module, Grammar, Module),
    (   installed(Module, Name/Arity, _)
    ->  true
    ;   own_predicate(Module, Name/Arity),
        predicate_clauses(Grammar, Name/Arity, Clauses),
        forall(member(clause(Term, _, _), Clauses),
               catch(add_clause(Module, Term), error(permission_error(_, _, _), _), true)),
        (   is_nonterminal(Grammar, Name/Arity)
        ->  Visible is Arity - 2,
            Label = Name//Visible
        ;   Label = Name/Arity
        ),
        assertz(installed(Module, Name/Arity, Label))
    ).

add_clause(Module, Term) :-
    plain_clause(Term, Plain),
    ( Plain = (Head :- Written) -> true ; Head-Written = Plain-true ),
    guard_calls(Module, Written, Body),
    assertz(Module:(Head :- Body)).

%!  native_label(?Module, ?Name, -Label) is nondet.
%
%   Module has the grammar's clauses for Label, which is Name/Arity or Name//Arity.

native_label(Module, Name, Label) :-
    installed(Module, Name/_, Label).
