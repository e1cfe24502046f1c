:- module(gpsg_patterns,
          [ pattern/4,
            matches/3,
            admits/2,
            exclusive/2
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [intersection/3, member/2]).
:- use_module('../read/reader').
:- use_module(categories, [specification/3]).
:- use_module(input_language).

/** <module> Compiles and matches patterns over one local tree of the input

A _local tree_ is a node with its daughters. alarm(count:1) gives the pattern [feature(count, [1])].

A pattern is a list of conditions: feature(Name, Values), daughter(Category, Conditions),
not(Conditions), either(Left, Right) and compare(Test, Left, Right).
*/

%!  pattern(+Language, +Description, -Category, -Pattern) is det.
%
%   Language is language(Features, Daughters). Each is a list of pairs, by input category.

pattern(Language, Description, Category, Pattern) :-
    Language = language(Features, _),
    input_parts(Description, Features, Category, Items),
    conditions(Language, Category, mother, Items, Pattern).

conditions(Language, Category, Level, Term, Conditions) :-
    sequence(Term, Items),
    maplist(condition(Language, Category, Level), Items, Conditions).

condition(Language, Category, Level, Item, Condition) :-
    Language = language(Features, Daughters),
    (   var(Item)
    ->  fault(expected('a feature or a daughter', Item))
    ;   Item = (\+ Negated)
    ->  conditions(Language, Category, Level, Negated, Inner),
        Condition = not(Inner)
    ;   Item = (Left ; Right)
    ->  maplist(conditions(Language, Category, Level), [Left, Right], [First, Second]),
        Condition = either(First, Second)
    ;   compound(Item), Item =.. [Test, Left, Right], memberchk(Test, [<, >, =<, >=])
    ->  Condition = compare(Test, Left, Right)
    ;   specification(Item, Name, Stated)
    ->  input_feature(Features, Category, Name, Type, _),
        input_values(Name, Type, Stated, Values),
        Condition = feature(Name, Values)
    ;   input_parts(Item, Features, Name, Items),
        memberchk(Category-Allowed, Daughters),
        (   Level == daughter
        ->  fault(too_deep(Name))
        ;   \+ memberchk(Name, Allowed)
        ->  fault(no_daughter(Category, Name))
        ;   conditions(Language, Name, daughter, Items, Inner),
            Condition = daughter(Name, Inner)
        )
    ).

%!  matches(+Pattern, +Node, -Parts:list) is semidet.
%
%   Parts are what the pattern took notice of, each as Path-feature(Name) or Path-node.

matches(Pattern, Node, [Path-node|Parts]) :-
    arg(5, Node, Path),
    met(Pattern, Node, Parts, []),
    !.

met([], _, Parts, Parts).
met([Condition|Conditions], Node, Parts0, Parts) :-
    meets(Condition, Node, Parts0, Parts1),
    met(Conditions, Node, Parts1, Parts).

meets(feature(Name, Values), node(_, Features, _, _, Path, _), [Path-feature(Name)|Parts], Parts) :-
    memberchk(Name-Value, Features),
    (   Values = same(Same)
    ->  Same = Value
    ;   memberchk(Value, Values)
    ).
meets(daughter(Category, Conditions), node(_, _, Daughters, _, _, _), [Path-node|Parts0], Parts) :-
    Daughter = node(Category, _, _, _, Path, _),
    member(Daughter, Daughters),
    met(Conditions, Daughter, Parts0, Parts).
meets(not(Conditions), Node, Parts, Parts) :-
    \+ met(Conditions, Node, _, _).
meets(either(Left, Right), Node, Parts0, Parts) :-
    (   met(Left, Node, Parts0, Parts)
    ;   met(Right, Node, Parts0, Parts)
    ).
meets(compare(Test, Left, Right), _, Parts, Parts) :-
    number(Left),
    number(Right),
    compared(Test, Left, Right).

compared(<, Left, Right) :- Left < Right.
compared(>, Left, Right) :- Left > Right.
compared(=<, Left, Right) :- Left =< Right.
compared(>=, Left, Right) :- Left >= Right.

%!  admits(+Schema, +Pattern) is semidet.
%
%   Pattern may match a local tree of Schema.

admits(Schema, Pattern) :-
    maplist(possible(Schema), Pattern).

possible(Schema, Condition) :-
    Schema = schema(_, Mother, Slots, _),
    (   Condition = feature(Name, Values)
    ->  \+ disjoint(Mother, Name, Values)
    ;   Condition = daughter(Category, Conditions)
    ->  once(( member(slot(_, Category, Stated), Slots),
               \+ ( member(feature(Name, Values), Conditions), disjoint(Stated, Name, Values) )
             ))
    ;   Condition = either(Left, Right)
    ->  once(( admits(Schema, Left) ; admits(Schema, Right) ))
    ;   Condition = not([feature(Name, Values)]), is_list(Values), memberchk(Name-[Only], Mother)
    ->  \+ memberchk(Only, Values)
    ;   Condition = not([daughter(Category, [])])
    ->  \+ memberchk(slot(one, Category, _), Slots)
    ;   true
    ).

disjoint(Stated, Name, Values) :-
    member(Name-Others, Stated),
    is_list(Values),
    is_list(Others),
    intersection(Values, Others, []).

%!  exclusive(+Schema, +Patterns:pair) is semidet.
%
%   No local tree of Schema matches both patterns.

exclusive(schema(_, _, Slots, _), One-Other) :-
    member(Left, One),
    member(Right, Other),
    contradict(Slots, Left, Right),
    !.

contradict(_, feature(Name, Values), feature(Name, Others)) :-
    disjoint([Name-Others], Name, Values).
contradict(_, not([Negated]), Condition) :-
    ground(Negated),
    Negated == Condition.
contradict(_, Condition, not([Negated])) :-
    ground(Negated),
    Negated == Condition.
contradict(Slots, daughter(Category, One), daughter(Category, Other)) :-
    findall(Count, member(slot(Count, Category, _), Slots), [Only]),
    Only \== many,
    exclusive(schema(_, _, [], _), One-Other).
