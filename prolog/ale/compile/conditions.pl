:- module(ale_conditions,
          [ condition//3,
            condition_code/4
          ]).
:- use_module(library(apply), [exclude/3]).
:- use_module(descriptions).
:- use_module(emit).
:- use_module('../read/faults').
:- use_module('../types/hierarchy').
:- use_module('../types/structures').
:- use_module('../types/suspensions').

/** <module> The conditions of when/2

A condition `Structure = Description` is met once Description holds of Structure without adding
anything to it. A variable in Description waits for token identity, unless `Variable^` comes before
the condition: then its first use picks up the value there.
*/

:- meta_predicate
    await_type(+, +, +, ?, 0),
    await_atom(?, ?, 0),
    await_identity(?, ?, 0).

%!  condition(+Module, +Condition, -Core)// is det.

condition(Module, Condition, awaited(Core, Wide)) -->
    condition(Condition, Module, Core, Narrow, []),
    { term_variables(Condition, Variables),
      exclude(among(Narrow), Variables, Wide)
    }.

condition(Condition, _, _, _, _) -->
    { var(Condition) },
    !,
    { fault(expected('a condition', Condition)) }.
condition(Variable^Condition, Module, Core, [Variable|Narrow], Tail) -->
    !,
    condition(Condition, Module, Core, Narrow, Tail).
condition((A, B), Module, both(First, Second), Narrow, Tail) -->
    !,
    condition(A, Module, First, Narrow, Middle),
    condition(B, Module, Second, Middle, Tail).
condition((A ; B), Module, any(First, Second), Narrow, Tail) -->
    !,
    condition(A, Module, First, Narrow, Middle),
    condition(B, Module, Second, Middle, Tail).
condition(Left = Description, Module, Core, Narrow, Tail) -->
    { nonvar(Left), Left = Variable^Structure },
    !,
    condition(Variable^(Structure = Description), Module, Core, Narrow, Tail).
condition(Structure = Description, Module, holds(Structure, Conjuncts), Tail, Tail) -->
    { var(Structure) },
    !,
    exposed(Structure),
    description(scope(Module, condition, 0), Description, Conjuncts).
condition(Condition, _, _, _, _) -->
    { fault(expected('a condition such as Variable = Description', Condition)) }.

%!  condition_code(+Module, +Core, +Goal, -Code) is det.
%
%   Code calls Goal when the condition is met, which may be at once or never.

condition_code(Module, awaited(Core, Bound), Goal, Code) :-
    code(Core, Module, Bound, _, Goal, Code).

% Bound lists the variables that have a value by now.
code(both(A, B), Module, Bound0, Bound, Goal, Code) :-
    code(A, Module, Bound0, Bound1, Second, Code),
    code(B, Module, Bound1, Bound, Goal, Second).
code(any(A, B), Module, Bound, Bound, Goal, (First, Second)) :-
    Once = ( var(Met) -> Met = true, Goal ; true ),
    code(A, Module, Bound, _, Once, First),
    code(B, Module, Bound, _, Once, Second).
code(holds(Structure, Conjuncts), Module, Bound0, Bound, Goal, Code) :-
    (   Conjuncts = [Conjunct|Others]
    ->  conjunct_code(Conjunct, Structure, Module, Bound0, Bound1, Next, Code),
        code(holds(Structure, Others), Module, Bound1, Bound, Goal, Next)
    ;   Bound = Bound0,
        Code = Goal
    ).

conjunct_code(type(Type), Structure, Module, Bound, Bound, Goal, Code) :-
    Code = ale_conditions:await_type(Module, any, Type, Structure, Module:Goal).
conjunct_code(maximal(Type), Structure, Module, Bound, Bound, Goal, Code) :-
    Code = ale_conditions:await_type(Module, maximal, Type, Structure, Module:Goal).
conjunct_code(atom(Term), Structure, Module, Bound, Bound, Goal, Code) :-
    Code = ale_conditions:await_atom(a_(Term), Structure, Module:Goal).
conjunct_code(variable(Variable, Use), Structure, Module, Bound, [Variable|Bound], Goal, Code) :-
    (   Use \== single,
        among(Bound, Variable)
    ->  Code = ale_conditions:await_identity(Variable, Structure, Module:Goal)
    ;   Code = (Variable = Structure, Goal)
    ).
conjunct_code(feature(Feature, Type, Conjuncts), Structure, Module, Bound0, Bound, Goal, Code) :-
    match_code(Module, [feature(Feature, Type, [variable(Value, typed)])], Structure, Access),
    code(holds(Value, Conjuncts), Module, Bound0, Bound, Goal, Inner),
    conjunct_code(type(Type), Structure, Module, Bound, _, (Access, Inner), Code).
conjunct_code(either(A, B), Structure, Module, Bound0, Bound, Goal, Code) :-
    code(any(holds(Structure, A), holds(Structure, B)), Module, Bound0, Bound, Goal, Code).
conjunct_code(unequal(_), _, _, _, _, _, _) :-
    fault(not_in_condition('an inequation')).
conjunct_code(function(_, _), _, _, _, _, _, _) :-
    fault(not_in_condition('a function')).

:- public await_type/5, await_atom/3, await_identity/3.

await_type(Module, Wanted, Type, Structure, Goal) :-
    type_of(Module, Structure, bot, Present, Identity),
    (   least_upper_bound(Module, Present, Type, Bound)
    ->  (   Bound == Present,
            \+ ( Wanted == maximal, ( Present == bot ; Module:parent(_, Present, _) ) )
        ->  call(Goal)
        ;   suspend([Identity], await_type(Module, Wanted, Type, Structure, Goal))
        )
    ;   true
    ).

await_atom(Pattern, Structure, Goal) :-
    (   copy_term_nat(Structure, Plain),
        subsumes_term(Pattern, Plain)
    ->  Pattern = Structure,
        call(Goal)
    ;   term_variables(Structure, Variables),
        suspend(Variables, await_atom(Pattern, Structure, Goal))
    ).

await_identity(A, B, Goal) :-
    (   A == B
    ->  call(Goal)
    ;   unifiable(A, B, [Variable = Value|_])
    ->  suspend([Variable, Value], await_identity(A, B, Goal))
    ;   true
    ).
