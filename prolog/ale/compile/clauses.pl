:- module(ale_clauses,
          [ compile_clauses/2,
            add_clause/3,
            next_number/3
          ]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3, nth1/4]).
:- use_module(descriptions).
:- use_module(emit).
:- use_module('../encoding').
:- use_module('../read/faults').
:- use_module(goals).
:- use_module('../read/reader').
:- use_module('../types/signature').
:- use_module('../types/structures').

/** <module> Macros, functions, type constraints and definite clauses

It fills the tables macro(Head, Body), function(Name, Arity) and relation(Name, Arity), and compiles
promoted(Type, Structure), which gives a structure all that comes with a type it was unified up to.
*/

%!  compile_clauses(+Module, +Declarations) is det.

compile_clauses(Module, Declarations) :-
    forall(member(Term-Place, Declarations), ignore(announce(Term, Place, Module))),
    forall(member(Term-Place, Declarations), ignore(define_declared(Term, Place, Module))),
    forall(Module:constrained(Type), compile_constraints(Module, Declarations, Type)),
    findall(Type, Module:join(_, _, Type), Repeated),
    sort(Repeated, Joins),
    forall(member(Type, Joins),
           (   structure_code(Module, [type(Type)], Term, Code),
               add_clause(Module, promoted(Type, Term), Code)
           )).

%!  add_clause(+Module, +Head, +Body) is det.

add_clause(Module, Head, Body) :-
    phrase(conjuncts(Body), Goals),
    conjunction(Goals, Tidy),
    assertz(Module:(Head :- Tidy)).

conjuncts((A, B)) -->
    !,
    conjuncts(A),
    conjuncts(B).
conjuncts(true) -->
    !.
conjuncts(Goal) -->
    [Goal].

%!  next_number(+Module, +Table, -Number) is det.
%
%   Number is one more than the number of clauses in Table.

next_number(Module, Table, Number) :-
    predicate_property(Module:Table, number_of_clauses(Count)),
    Number is Count + 1.

announce(macro(Head, Body), Place, Module) :-
    head(Head, Place, _, _),
    assertz(Module:macro(Head, Body)).
announce(+++>(Head, _), Place, Module) :-
    head(Head, Place, Name, Arity),
    note(Module:function(Name, Arity)).
announce(fun(Modes), Place, Module) :-
    head(Modes, Place, Name, Arity),
    Inputs is Arity - 1,
    note(Module:function(Name, Inputs)).
announce(if(Head, _), Place, Module) :-
    head(Head, Place, Name, Arity),
    note(Module:relation(Name, Arity)).

head(Head, Place, Name, Arity) :-
    (   callable(Head),
        Head \= (_, _)
    ->  functor(Head, Name, Arity)
    ;   fault(Place, expected('a name, with or without arguments', Head))
    ).

note(Fact) :-
    (   call(Fact)
    ->  true
    ;   assertz(Fact)
    ).

define_declared(Term, Place, Module) :-
    Term \= --->(_, _),
    bounded(declaration, Place, define(Term, Place, Module)).

define(if(Head, Body), Place, Module) :-
    Head =.. [Name|Descriptions],
    define(goal, Name, Descriptions, Body, Place, Module).
define(+++>(Head, Result), Place, Module) :-
    Head =.. [Name|Arguments],
    append(Arguments, [Result], Descriptions),
    define(function, Name, Descriptions, true, Place, Module).
% `fun append(+, +, -)` makes a function of a relation.
define(fun(Modes), Place, Module) :-
    Modes =.. [Name|Signs],
    (   findall(Index, ( nth1(Index, Signs, Sign), Sign == (-) ), [Output])
    ->  functor(Modes, Name, Arity),
        functor(Relation, Name, Arity),
        Relation =.. [_|Arguments],
        nth1(Output, Arguments, Result, Inputs),
        append(Inputs, [Result], Descriptions),
        define(function, Name, Descriptions, Relation, Place, Module)
    ;   fault(expected('modes with one - for the result', Modes))
    ).

define(Kind, Name, Descriptions, Body, Place, Module) :-
    clause_code(Module, Place, Descriptions, Body, Terms, Code),
    predicate_goal(Kind, Name, Terms, Head),
    add_clause(Module, Head, Code).

clause_code(Module, Place, Descriptions, Body, Terms, (Matching, Code)) :-
    phrase(( foldl(description(scope(Module, grammar, 0)), Descriptions, Arguments),
             goal(Module, Place, Body, Core)
           ),
           Uses),
    settle_variables(Uses),
    structures_code(Module, Arguments, Terms, Matching),
    goal_code(Module, Core, Code).

% Each constraint is a predicate of its own, so that a cut in one stays there.
compile_constraints(Module, Declarations, Type) :-
    findall(Constraint-Place,
            ( declared(Declarations, cons(Name, Constraint), Place), symbol(Name, Type) ),
            Constraints),
    findall(Structure-(ale_faults:nested(constraint(Type), Place, Module:Call)),
            (   nth1(Number, Constraints, Constraint-Place),
                format(atom(Kind), 'cons ~d', [Number]),
                bounded(constraint(Type), Place,
                        define_constraint(Constraint, Kind, Type, Place, Module)),
                predicate_goal(Kind, Type, [Structure], Call)
            ),
            Parts),
    maplist(applied_to(Self), Parts, Calls),
    conjunction(Calls, Body),
    predicate_goal(cons, Type, [Self], Head),
    add_clause(Module, Head, Body).

applied_to(Self, Self-Call, Call).

define_constraint(Constraint, Kind, Type, Place, Module) :-
    (   nonvar(Constraint),
        Constraint = goal(Description, Body)
    ->  true
    ;   Description = Constraint,
        Body = true
    ),
    define(Kind, Type, [Description], Body, Place, Module).
