:- module(nltk_values,
          [ evaluated/2,
            comparable/2,
            is_computed/1
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(pairs)).
:- use_module(library(terms), [mapargs/3]).
:- use_module('../../core/limits').
:- use_module(formulas).

/** <module> The values that are computed, where others are unified

A category goes in once its daughters are found, and comes out with its formulas reduced and its
tuples and sets joined: the value (?a + ?b), with a tuple for each variable, becomes one tuple.

A finished value is formula(Formula), tuple(Values) or set(Values). One that still waits for a
variable is open(formula(Formula)) or open(group(Kind, Parts)). As in NLTK, nothing looks into an
open value to bind its variables, so it matches no finished one.
*/

%!  is_computed(@Value) is semidet.

is_computed(Value) :-
    compound(Value),
    compound_name_arity(Value, Name, 1),
    memberchk(Name, [formula, tuple, set, open]).

%!  evaluated(+Value, -Evaluated) is det.
%
%   Raises nltk_fault(Reason) if a formula cannot be made.

evaluated(Value, Evaluated) :-
    (   \+ compound(Value)
    ->  Evaluated = Value
    ;   Value = open(Open)
    ->  finished(Open, Evaluated)
    ;   Value = formula(_)
    ->  Evaluated = Value
    ;   mapargs(evaluated, Value, Evaluated)
    ).

finished(formula(Formula), Value) :-
    (   within_budget(nltk_reduction, reduced(Formula, Normal))
    ->  true
    ;   throw(nltk_fault(no_normal_form))
    ),
    (   \+ ground(Normal),
        sub_term(Part, Normal),
        subsumes_term(hole(_), Part)
    ->  Value = open(formula(Normal))
    ;   Value = formula(Normal)
    ).
finished(group(Kind, Parts), Value) :-
    phrase(foldl(part(Kind), Parts), Joined),
    (   maplist(known_item, Joined, Items)
    ->  ( Kind == set -> in_order(Items, Members), Value = set(Members) ; Value = tuple(Items) )
    ;   Value = open(group(Kind, Joined))
    ).

part(Kind, Part) -->
    { Part =.. [Role, Stated], evaluated(Stated, Value) },
    (   { Role == item }
    ->  [item(Value)]
    ;   { var(Value) }
    ->  [spliced(Value)]
    ;   { Value =.. [Kind, Items], is_list(Items) }
    ->  foldl(item, Items)
    ;   { Value = open(group(Kind, Parts)) }
    ->  Parts
    ;   [item(Value)]
    ).

item(Value) -->
    [item(Value)].

known_item(item(Value), Value) :-
    nonvar(Value),
    Value \= open(_).

% The order must not depend on where variables happen to lie in memory.
in_order(Items, Ordered) :-
    list_to_set(Items, Distinct),
    map_list_to_pairs(without_variables, Distinct, Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Ordered).

without_variables(Value, Key) :-
    comparable(Value, Comparable),
    copy_term(Comparable, Key),
    term_variables(Key, Variables),
    maplist(=(any), Variables).

%!  comparable(+Value, -Comparable) is det.
%
%   Two values count as the same if their comparable forms are variants.

comparable(Value, Comparable) :-
    (   \+ compound(Value)
    ->  Comparable = Value
    ;   Value = formula(Formula)
    ->  comparable_formula(Formula, Plain),
        Comparable = formula(Plain)
    ;   mapargs(comparable, Value, Comparable)
    ).
