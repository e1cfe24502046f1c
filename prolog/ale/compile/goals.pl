:- module(ale_goals,
          [ goal//4,
            goal_code/3
          ]).
:- use_module(library(apply), [foldl/5]).
:- use_module(conditions).
:- use_module(descriptions).
:- use_module(emit).
:- use_module('../encoding').
:- use_module('../read/faults').

/** <module> Compiling the goals of ALE's definite clause language

The body of an `if` clause or of a rule's `goal>` goes in, such as `append(Xs, [np], Ys)`. Out comes
Prolog code that builds the arguments from their descriptions and then makes the call.
*/

%!  goal(+Module, +Place, +Goal, -Core)// is det.
%
%   Core is Goal, checked, with its descriptions in core form. The list is as in descriptions.pl.

goal(Module, Place, Goal, Core) -->
    (   { callable(Goal) }
    ->  form(Goal, Module, Place, Core)
    ;   { fault(expected('a goal', Goal)) }
    ).

form(Goal, _, _, plain(Goal)) -->
    { memberchk(Goal, [true, fail, !]) },
    !.
form(Goal, Module, Place, control(Name, Cores)) -->
    { Goal =.. [Name|Goals],
      functor(Goal, Name, Arity),
      memberchk(Name/Arity, [(',')/2, (;)/2, (->)/2, (\+)/1])
    },
    !,
    foldl(goal(Module, Place), Goals, Cores).
form(prolog(Goal), Module, _, plain(ale_faults:hook(Hooks:Goal))) -->
    !,
    { Module:hooks(Hooks),
      note_side_effects(Module)
    },
    exposed(Goal).
form(when(Condition, Goal), Module, Place, when(Awaited, Core)) -->
    !,
    { note_side_effects(Module) },
    condition(Module, Condition, Awaited),
    goal(Module, Place, Goal, Core).
form(Goal, Module, Place, Core) -->
    { Goal =.. [Name|Descriptions],
      functor(Goal, Name, Arity)
    },
    foldl(description(scope(Module, grammar, 0)), Descriptions, Arguments),
    {   Module:relation(Name, Arity)
    ->  Core = relation(Name, Arguments)
    ;   built_in(Name/Arity, Test)
    ->  Core = built_in(Test, Arguments)
    ;   caution(Place, undefined_relation(Name/Arity)),
        Core = plain(fail)
    }.

built_in((=@)/2, ==).
built_in((=)/2, =).

note_side_effects(Module) :-
    (   Module:side_effects
    ->  true
    ;   assertz(Module:side_effects)
    ).

%!  goal_code(+Module, +Core, -Code) is det.

goal_code(Module, Core, Code) :-
    code(Core, Module, Code).

code(plain(Goal), _, Goal).
code(control(Name, Cores), Module, Code) :-
    codes(Cores, Module, Codes),
    Code =.. [Name|Codes].
code(when(Awaited, Core), Module, Code) :-
    code(Core, Module, Goal),
    condition_code(Module, Awaited, Goal, Code).
code(relation(Name, Arguments), Module, (Building, Call)) :-
    structures_code(Module, Arguments, Terms, Building),
    predicate_goal(goal, Name, Terms, Call).
code(built_in(Test, Arguments), Module, (Building, Call)) :-
    structures_code(Module, Arguments, Terms, Building),
    Call =.. [Test|Terms].

codes([], _, []).
codes([Core|Cores], Module, [Code|Codes]) :-
    code(Core, Module, Code),
    codes(Cores, Module, Codes).
