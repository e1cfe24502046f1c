:- module(ale_emit,
          [ structure_code/4,
            structures_code/4,
            match_code/4
          ]).
:- use_module(library(lists), [append/3, same_length/2]).
:- use_module('../encoding').
:- use_module('../types/hierarchy').
:- use_module('../types/structures').
:- use_module('../types/suspensions', []).

/** <module> From the core form of a description to Prolog code

Types are inferred here, so most of a description becomes one term. The goals beside it run in
stages: `sharing` (unifications), `typing` (crossing types), `constraints`, and then `rest`
(inequations, disjunctions and functions). What can fail cheaply thus comes before what can branch.
*/

%!  structure_code(+Module, +Conjuncts, -Term, -Goal) is det.
%!  structures_code(+Module, +ListOfConjuncts, -Terms, -Goal) is det.
%
%   A structure satisfies Conjuncts if it unifies with Term and Goal then succeeds. Goal is `fail`
%   if the types alone rule that out.

structure_code(Module, Conjuncts, Term, Goal) :-
    structures_code(Module, [Conjuncts], [Term], Goal).

structures_code(Module, Descriptions, Terms, Goal) :-
    (   roots(Descriptions, Module, Terms, Staged, [])
    ->  by_stage(Staged, Goals, Typing, Typing, Constraints, Constraints, Rest, Rest),
        conjunction(Goals, Goal)
    ;   same_length(Descriptions, Terms),
        Goal = fail
    ).

%!  match_code(+Module, +Conjuncts, ?Structure, -Goal) is det.
%
%   Goal makes Structure satisfy Conjuncts.

match_code(Module, Conjuncts, Structure, (Structure = Term, Goal)) :-
    structure_code(Module, Conjuncts, Term, Goal).

roots([], _, []) -->
    [].
roots([Conjuncts|Descriptions], Module, [Term|Terms]) -->
    node(Conjuncts, Module, bot, Term),
    roots(Descriptions, Module, Terms).

by_stage([], A, A, B, B, C, C, []).
by_stage([Stage-Goal|Staged], A0, A, B0, B, C0, C, D0) :-
    staged(Stage, Goal, A0-B0-C0-D0, A1-B1-C1-D1),
    by_stage(Staged, A1, A, B1, B, C1, C, D1).

staged(sharing, Goal, [Goal|A]-B-C-D, A-B-C-D).
staged(typing, Goal, A-[Goal|B]-C-D, A-B-C-D).
staged(constraints, Goal, A-B-[Goal|C]-D, A-B-C-D).
staged(rest, Goal, A-B-C-[Goal|D], A-B-C-D).

node(Stated, Module, Restriction, Term) -->
    { (   atom(Restriction)
      ->  sorted(Stated, Module, Restriction, Type, Features, Variables, Others)
      ;   Restriction = a_(Pattern),
          sorted([atom(Pattern)|Stated], Module, bot, Type, Features, Variables, Others)
      )
    },
    (   { Variables = [Self|Aliases] }
    ->  aliases(Aliases, Self)
    ;   []
    ),
    (   { Type == bot ; Type == a_ }
    ->  { Term = Self }
    ;   { Module:shape(Type, Self, Skeleton, Slots, Checks) },
        (   { Variables == [], Others == [], Checks == [] }
        ->  { Term = Skeleton }
        ;   { Term = Self },
            [sharing-(Self = Skeleton)]
        ),
        slots(Slots, Features, Module),
        checks(Checks)
    ),
    others(Others, Module, Self).

sorted([], _, Type, Type, [], [], []).
sorted([Conjunct|Conjuncts], Module, Type0, Type, Features0, Variables0, Others0) :-
    sort_conjunct(Conjunct, Implied, Features0, Features, Variables0, Variables, Others0, Others),
    least_upper_bound(Module, Type0, Implied, Type1),
    sorted(Conjuncts, Module, Type1, Type, Features, Variables, Others).

sort_conjunct(type(Type), Type, F, F, V, V, O, O).
sort_conjunct(feature(Feature, Type, Value), Type, [Feature-Value|F], F, V, V, O, O).
sort_conjunct(variable(Variable, _), bot, F, F, [Variable|V], V, O, O).
sort_conjunct(atom(Term), a_, F, F, V, V, [atom(Term)|O], O).
sort_conjunct(either(A, B), bot, F, F, V, V, [either(A, B)|O], O).
sort_conjunct(unequal(A), bot, F, F, V, V, [unequal(A)|O], O).
sort_conjunct(function(Name, As), bot, F, F, V, V, [function(Name, As)|O], O).

aliases([], _) -->
    [].
aliases([Alias|Aliases], Self) -->
    [sharing-(Alias = Self)],
    aliases(Aliases, Self).

checks(Checks, Staged, Rest) :-
    append(Checks, Rest, Staged).

slots([], _, _) -->
    [].
slots([slot(Feature, Restriction, Lazy, Term)|Slots], Features, Module) -->
    { value_conjuncts(Features, Feature, Conjuncts) },
    (   { Lazy == lazy, Conjuncts == [] }
    ->  []
    ;   { Lazy == lazy, Conjuncts = [variable(Variable, Use)], Use \== typed }
    ->  { Term = Variable }
    ;   node(Conjuncts, Module, Restriction, Term)
    ),
    slots(Slots, Features, Module).

value_conjuncts([], _, []).
value_conjuncts([Other-Value|Features], Feature, Conjuncts) :-
    (   Other == Feature
    ->  append(Value, Rest, Conjuncts)
    ;   Rest = Conjuncts
    ),
    value_conjuncts(Features, Feature, Rest).

others([], _, _) -->
    [].
others([Other|Others], Module, Self) -->
    other(Other, Module, Self),
    others(Others, Module, Self).

other(atom(Term), _, Self) -->
    [sharing-(Self = a_(Term))].
other(either(Left, Right), Module, Self) -->
    { match_code(Module, Left, Self, First),
      match_code(Module, Right, Self, Second)
    },
    [rest-(First ; Second)].
other(unequal(Conjuncts), Module, Self) -->
    { structure_code(Module, Conjuncts, Term, Goal) },
    [rest-Goal, rest-(ale_suspensions:differ(Self, Term))].
other(function(Name, Arguments), Module, Self) -->
    { structures_code(Module, Arguments, Terms, Goal),
      append(Terms, [Self], All),
      predicate_goal(function, Name, All, Call)
    },
    [rest-Goal, rest-Call].
