:- module(nltk_relevance,
          [ store_roles/1,
            relevance/3,
            abstracted/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(ordsets)).
:- use_module(encoding, [features_of/3]).
:- use_module(fragments).
:- use_module(grammar, [production/4]).
:- use_module(values).

/** <module> Forgetting the values that cannot matter to a goal

Every phrase has a meaning of its own, so a chart that kept them all would never end. But most
features of that sort are only carried upwards, and no rule tests them. A goal and a category go in.
The category comes out with irrelevant([]) for each such value that can be no part of the goal. For
the goal bark(cyril), N[SEM=<\x.dog(x)>] and N[SEM=<\x.cat(x)>] become the same.

The phrase itself is kept, since a rule above it may drop its value.
*/

%!  store_roles(+Module) is det.
%
%   Stores the features that rules test, those whose structure they take apart, and whether any
%   lambda drops its argument.

store_roles(Module) :-
    findall(Uses, ( production(Module, _, Mother, Daughters), uses(Mother, Daughters, Uses) ), All),
    sort(All, Rules),
    closure(tested, Rules, [], Tested),
    closure(opened, Rules, [], Opened),
    (   production(Module, _, Mother, Daughters),
        sub_term(bind(lambda, _, Body), Mother-Daughters),
        \+ has_variable(Body, 0)
    ->  Lambdas = dropping
    ;   Lambdas = keeping
    ),
    assertz(Module:roles(Tested, Opened, Lambdas)).

has_variable(bound(Index), Index).
has_variable(bind(_, _, Body), Index) :-
    Next is Index + 1,
    has_variable(Body, Next).
has_variable(node(_, Parts), Index) :-
    member(Part, Parts),
    has_variable(Part, Index).

% A use is use(Side, Path, What), with the innermost feature first. A tag counts as a variable.
uses(Mother, Daughters, Uses) :-
    findall(use(Side, Path, What),
            ( ( Side-Category = mother-Mother ; Side = daughter, member(Category, Daughters) ),
              Category = structure([_|Features]),
              member(Feature=Value, Features),
              use(Value, [Feature], Path, What),
              ( Side == daughter -> true ; What = var(_) )
            ),
            Uses).

use(Value, Path0, Path, What) :-
    (   Value = var(_)
    ->  Path-What = Path0-Value
    ;   Value = tag(Number)
    ->  Path-What = Path0-var(Number)
    ;   Value = tagged(Number, Inner)
    ->  ( Path-What = Path0-var(Number) ; use(Inner, Path0, Path, What) )
    ;   Value = structure(Features)
    ->  (   Path-What = Path0-structure
        ;   member(Feature=Inner, Features),
            use(Inner, [Feature|Path0], Path, What)
        )
    ;   Path = Path0,
        ( What = constant ; sub_term(var(Name), Value), What = var(Name) )
    ).

closure(Role, Rules, Known, Features) :-
    findall(Feature, ( member(Uses, Rules), has_role(Role, Uses, Known, Feature) ), Found),
    sort(Found, Sorted),
    ord_union(Known, Sorted, More),
    ( More == Known -> Features = Known ; closure(Role, Rules, More, Features) ).

has_role(tested, Uses, _, Feature) :-
    member(use(daughter, [Feature|_], constant), Uses).
has_role(tested, Uses, Tested, Feature) :-
    select(use(Side, [Feature|_], var(Name)), Uses, Others),
    member(use(OtherSide, Path, var(Name)), Others),
    (   Side-OtherSide == daughter-daughter
    ;   member(Above, Path),
        ord_memberchk(Above, Tested)
    ).
has_role(tested, Uses, Tested, Feature) :-
    member(use(_, [Feature|Path], _), Uses),
    member(Above, Path),
    ord_memberchk(Above, Tested).
has_role(opened, Uses, _, Feature) :-
    member(use(daughter, [Feature|_], structure), Uses).
has_role(opened, Uses, Opened, Feature) :-
    member(use(_, [Feature|_], var(Name)), Uses),
    member(use(_, [Other|_], var(Name)), Uses),
    ord_memberchk(Other, Opened).

%!  relevance(+Module, +Goal, -Relevance) is det.

relevance(Module, Goal, relevance(Module, Tested, Opened, Parts, Target)) :-
    Module:roles(Tested, Opened, Lambdas),
    comparable(Goal, Comparable),
    findall(Part, ( compound(Goal), arg(_, Comparable, Value), part(Value, Part) ), Parts),
    findall(Formula, member(formula(Formula), Parts), Formulas),
    target(Formulas, Lambdas, Target).

part(Value, Part) :-
    nonvar(Value),
    (   Part = Value
    ;   Value = formula(Formula)
    ->  sub_term(Constant, Formula),
        nonvar(Constant),
        Constant = constant(Name),
        ( Part = Name ; atom_number(Name, Part) )
    ;   compound(Value),
        arg(_, Value, Inner),
        part(Inner, Part)
    ).

%!  abstracted(+Relevance, +Category, -Abstract) is det.

abstracted(Relevance, Category, Abstract) :-
    (   atom(Category)
    ->  Abstract = Category
    ;   arg(1, Relevance, Module),
        features_of(Module, Category, Features),
        maplist(feature_value(Relevance), Features, Values),
        functor(Category, Name, _),
        Abstract =.. [Name|Values]
    ).

feature_value(Relevance, Feature-Value, Abstract) :-
    Relevance = relevance(_, Tested, Opened, _, _),
    (   ( var(Value) ; memberchk(Feature, ['*slash*', '*type*'|Tested]) )
    ->  Abstract = Value
    ;   functor(Value, '$structure', _)
    ->  abstracted(Relevance, Value, Inner),
        ( memberchk(Feature, Opened) -> Abstract = Inner ; value(Relevance, Inner, Abstract) )
    ;   value(Relevance, Value, Abstract)
    ).

value(relevance(_, _, _, Parts, Target), Value, Abstract) :-
    (   Value = formula(Formula)
    ->  ( fragment(Target, Formula, Kept) -> Abstract = formula(Kept) ; true )
    ;   Value = open(formula(Formula))
    ->  ( fragment(Target, Formula, Kept) -> Abstract = open(formula(Kept)) ; true )
    ;   comparable(Value, Comparable),
        \+ \+ ( member(Part, Parts), may_become(Comparable, Part) )
    ->  Abstract = Value
    ;   true
    ),
    ( var(Abstract) -> Abstract = irrelevant([]) ; true ).

may_become(Value, Part) :-
    (   Value = tuple(Items)
    ->  (   Part = tuple(All)
        ->  append(_, Rest, All),
            append(Items, _, Rest)
        ;   Part = open(_)
        )
    ;   Value = set(Items)
    ->  ( Part = set(All) -> subtract(Items, All, []) ; Part = open(_) )
    ;   Value = open(_)
    ->  is_computed(Part)
    ;   unify_with_occurs_check(Value, Part)
    ).
