:- module(fug_refutation,
          [ refutation/3,
            reads//2
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(emit).

/** <module> Code that says why an alternative failed

A choice rests not only on what its alternative read, but on whatever ruled out those before it, and
backtracking erases that. So the body of an alternative goes in, and out comes code that runs after
it has failed: for [number:plural], code that reads `number` on behalf of the choice.
*/

%!  refutation(+Body, +Env, -Goal) is det.
%
%   Goal succeeds if the description as it stands rules out Body, and then leaves arcs from the
%   features that do so.

refutation(Body, Usual, Goal) :-
    Body = body(Operations, _),
    by_calls(Usual, Env),
    clashes(Operations, untouched, Env, Quick),
    simple_prefix(Body, Prefix),
    (   needs_trial(Prefix)
    ->  goal(trial(Prefix, Env), Trial),
        phrase(reads(Prefix, Env), Reads),
        conjunction([\+ Trial|Reads], Slow),
        append(Quick, [Slow], Goals)
    ;   Goals = Quick
    ),
    first_of(Goals, Goal).

first_of([], fail).
first_of([Goal|Goals], ( Goal -> true ; Rest )) :-
    first_of(Goals, Rest).

% A clash of values refutes wherever it stands. A missing value does so only until the alternative
% has written something, which might have supplied it.
clashes([], _, _, []).
clashes([Operation|Operations], State0, Env, Goals) :-
    (   goal(clash(Operation, State0, Env), Goal)
    ->  Goals = [Goal|Rest]
    ;   Goals = Rest
    ),
    (   pure(Operation)
    ->  State = State0
    ;   State = touched
    ),
    clashes(Operations, State, Env, Rest).

pure(given(_)).
pure(under(_, _)).
pure(below(_, _)).
pure(control(_, _, _)).

clash(value(Path, Wanted), _, Env) -->
    peek(Path, Env, Value),
    { Env = env(_, Grammar, _, _),
      satisfies(value(Path, Wanted), Grammar, Value, Fits)
    },
    [nonvar(Value), \+ Fits].
clash(conflate(Left, Right), _, Env) -->
    peek(Left, Env, LeftValue),
    peek(Right, Env, RightValue),
    { Env = env(_, Grammar, _, _) },
    [ nonvar(LeftValue), nonvar(RightValue),
      ( atomic(LeftValue) -> true ; atomic(RightValue) ),
      LeftValue \== RightValue,
      \+ Grammar:common_subtype(LeftValue, RightValue, _)
    ].
clash(control(Goal, Bindings, Place), untouched, Env) -->
    { phrase(operations([control(Goal, Bindings, Place)], Env, [], _), Goals),
      once(append(Reads, [Holds], Goals)),
      conjunction(Reads, Read)
    },
    [Read, \+ Holds].
clash(Test, untouched, Env) -->
    { Env = env(_, Grammar, _, _),
      satisfies(Test, Grammar, Value, Passes),
      arg(1, Test, Path)
    },
    peek(Path, Env, Value),
    [\+ Passes].

% The opening items of a body whose outcome rests on the values at their own paths alone.
simple_prefix(Body, Prefix) :-
    body_items(Body, Items),
    leading_simple(Items, Prefix).

body_items(body(Operations, Parts), Items) :-
    foldl(part_items, Parts, Rest, []),
    append(Operations, Rest, Items).

part_items(Part, Items, Rest) :-
    (   Part = segment(_, Operations)
    ->  append(Operations, Rest, Items)
    ;   Items = [Part|Rest]
    ).

leading_simple(Items, Prefix) :-
    (   Items = [Item|Rest],
        simple(Item, Simple)
    ->  Prefix = [Simple|Others],
        leading_simple(Rest, Others)
    ;   Prefix = []
    ).

simple(Item, Item) :-
    ( pure(Item) ; Item = value(_, _) ),
    !.
simple(choice(_, _, Options, Alternatives, _), either(Lists)) :-
    \+ ( member(Option, Options),
         functor(Option, Name, _),
         memberchk(Name, [wait, ignore_when, ignore_unless])
       ),
    length(Alternatives, Count),
    Count =< 16,
    maplist(simple_alternative, Alternatives, Lists).

simple_alternative(alternative(_, _, Body), Simple) :-
    body_items(Body, Items),
    maplist(simple, Items, Simple).

needs_trial(Prefix) :-
    (   memberchk(either(_), Prefix)
    ->  true
    ;   append(_, [value(_, _), Test|_], Prefix),
        pure(Test)
    ->  true
    ).

trial([], _) -->
    [].
trial([Item|Items], Env) -->
    (   { Item = either(Lists) }
    ->  { branches(Lists, Env, Goal) },
        [Goal]
    ;   operations([Item], Env, [], _)
    ),
    trial(Items, Env).

branches([], _, fail).
branches([Items|Lists], Env, ( Goal ; Rest )) :-
    phrase(trial(Items, Env), Goals),
    conjunction([true|Goals], Goal),
    branches(Lists, Env, Rest).

%!  reads(+Operations, +Env)// is det.
%
%   Goals that read every path of Operations, for the sake of the arcs that this leaves.

reads(Items, Env) -->
    { findall(Path, ( member(Item, Items), item_path(Item, Path) ), All),
      sort(All, Paths)
    },
    foldl(read_path(Env), Paths).

read_path(Env, Path) -->
    peek(Path, Env, _).

item_path(Item, Path) :-
    (   Item = either(Lists)
    ->  member(Items, Lists),
        member(Inner, Items),
        item_path(Inner, Path)
    ;   ( Item = control(_, Bindings, _) ; Item = test(_, Bindings, _) )
    ->  member(_-Path, Bindings)
    ;   Item = conflate(Left, Right)
    ->  member(Path, [Left, Right])
    ;   arg(1, Item, Path)
    ).
