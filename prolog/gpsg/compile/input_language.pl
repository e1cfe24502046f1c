:- module(gpsg_input_language,
          [ language_facts/2,
            input_feature/5,
            input_parts/4,
            input_values/4
          ]).
:- use_module(library(apply), [foldl/5, maplist/2, maplist/3]).
:- use_module(library(lists), [append/2, append/3, list_to_set/2, member/2]).
:- use_module('../../core/errors').
:- use_module('../read/reader').
:- use_module(categories).
:- use_module(syntax, [counted/3]).

/** <module> Compiles the rule schemata that declare an input language

Declarations such as `term ::= det, ?nom.` go in, and the facts of tables.pl come out.

A feature is feature(Name, Type, Use), where Use is `required`, `optional`, `hint`, `derived` or
default(Value). A schema is schema(Number, Mother, Slots, Text). Mother lists Name-Values, and a
slot is slot(Count, Category, Conditions), with conditions of the same form. Values is a list, or
same(Variable).
*/

%!  language_facts(+Declarations, -Facts:list) is det.

language_facts(Declarations, [input_root(Root)|Facts]) :-
    findall(Name-Features-Place,
            declared(Declarations, input(Name, Stated), features(Name, Stated, Features), Place),
            Declared),
    findall(Name,
            (   member(Name-_-_, Declared)
            ;   declared(Declarations, ::=(Mother, _), input_parts(Mother, _, Name, _), _)
            ),
            Named),
    list_to_set(Named, Names),
    maplist(category_features(Declared), Names, Language),
    findall(Name-Schema,
            (   declared(Declarations, ::=(Mother, Body),
                         schema(Language, Mother, Body, Name, Schema), _)
            ),
            Stated),
    findall(Name-schema(_, [], [], "no daughters"),
            ( member(Name, Names), \+ memberchk(Name-_, Stated) ),
            Leaves),
    append(Stated, Leaves, Schemata),
    foldl(numbered, Schemata, SchemaFacts, 1, _),
    maplist(category_fact(Schemata), Language, Categories),
    append(Categories, SchemaFacts, Facts),
    root(Declarations, Names, Root).

root(Declarations, Names, Root) :-
    findall(Name-Place,
            declared(Declarations, input_root(Name),
                     must_be_one_of('input category', Name, Names), Place),
            Roots),
    (   Roots = [Root-_]
    ->  true
    ;   Roots = [_, Name-Place|_]
    ->  at_place(Place, fault(twice('input root', Name)))
    ;   raise(grammar, gpsg(no_input_root))
    ).

numbered(Name-Schema, schema(Name, Schema), Number, Next) :-
    arg(1, Schema, Number),
    Next is Number + 1.

features(Category, Stated, Features) :-
    (   atom(Category)
    ->  sequence(Stated, Items),
        maplist(feature, Items, Features)
    ;   fault(expected('the name of an input category', Category))
    ).

feature(Item, feature(Name, Type, Use)) :-
    (   nonvar(Item), use(Item, Name:Values, Use), atom(Name)
    ->  value_type(Values, Type),
        ( Use = default(Value) -> must_have_type(Name, Type, Value) ; true )
    ;   fault(expected('name:type, ?name:type, name:type = default, hint(...) or derived(...)',
                       Item))
    ).

use(Name:Type, Name:Type, required).
use(?(Feature), Feature, optional).
use(Feature = Value, Feature, default(Value)).
use(hint(Feature), Feature, hint).
use(derived(Feature), Feature, derived).

% A category's features may be declared in several places, so that a language can be extended.
category_features(Declared, Name, Name-Features) :-
    findall(Feature-Place, ( member(Name-Some-Place, Declared), member(Feature, Some) ), Placed),
    (   append(_, [feature(Twice, _, _)-_|Later], Placed),
        memberchk(feature(Twice, _, _)-Place, Later)
    ->  at_place(Place, fault(twice(feature, Twice)))
    ;   findall(Feature, member(Feature-_, Placed), Features,
                [feature(position, [only, first, middle, last], derived)])
    ).

category_fact(Schemata, Name-Features, input_category(Name, Features, Daughters)) :-
    findall(Daughter,
            ( member(Name-schema(_, _, Slots, _), Schemata), member(slot(_, Daughter, _), Slots) ),
            All),
    list_to_set(All, Daughters).

schema(Language, Mother, Body, Name, schema(_, Conditions, Slots, Text)) :-
    conditions(Language, Mother, Name, Conditions),
    sequence(Body, Items),
    maplist(slots(Language, Name), Items, Nested),
    append(Nested, Slots),
    maplist(item_text, Items, Texts),
    (   Texts == []
    ->  Text = "no daughters"
    ;   atomic_list_concat(Texts, ', ', Joined),
        atom_string(Joined, Text)
    ).

item_text(Item, Text) :-
    counted(Item, _, Inner),
    input_parts(Inner, _, Name, _),
    (   Item == Inner
    ->  Text = Name
    ;   functor(Item, Sign, _),
        atom_concat(Sign, Name, Text)
    ).

slots(Language, Mother, Item, Slots) :-
    counted(Item, Counts, Inner),
    conditions(Language, Inner, Name, Conditions),
    memberchk(Mother-Features, Language),
    (   memberchk(feature(Name, _, _), Features)
    ->  fault(feature_and_daughter(Name, Mother))
    ;   maplist(slot(Name, Conditions), Counts, Slots)
    ).

slot(Name, Conditions, Count, slot(Count, Name, Conditions)).

conditions(Language, Description, Name, Conditions) :-
    input_parts(Description, Language, Name, Items),
    maplist(condition(Language, Name), Items, Conditions).

condition(Language, Category, Item, Name-Values) :-
    (   specification(Item, Name, Stated)
    ->  input_feature(Language, Category, Name, Type, _),
        input_values(Name, Type, Stated, Values)
    ;   fault(expected('a feature with its value', Item))
    ).

%!  input_parts(+Description, ?Language, -Name, -Items:list) is det.
%
%   Description is Name(Items...). If Language is given, it must have that category.

input_parts(Description, Language, Name, Items) :-
    (   atom(Description)
    ->  Name-Items = Description-[]
    ;   compound(Description), \+ is_list(Description), \+ specification(Description, _, _)
    ->  compound_name_arguments(Description, Name, Arguments),
        sequence(Arguments, Items)
    ;   fault(expected('a category of the input language', Description))
    ),
    (   var(Language)
    ->  true
    ;   findall(Known, member(Known-_, Language), Names),
        must_be_one_of('input category', Name, Names)
    ).

%!  input_feature(+Language, +Category, +Name, -Type, -Use) is det.
%
%   Language lists Category-Features.

input_feature(Language, Category, Name, Type, Use) :-
    memberchk(Category-Features, Language),
    findall(Known, member(feature(Known, _, _), Features), Names),
    format(atom(What), '~w feature', [Category]),
    must_be_one_of(What, Name, Names),
    memberchk(feature(Name, Type, Use), Features).

%!  input_values(+Name, +Type, +Stated, -Values) is det.
%
%   Values is the list of those that Stated allows, or same(Variable).

input_values(Name, Type, Stated, Values) :-
    (   var(Stated)
    ->  Values = same(Stated)
    ;   sequence(Stated, Values),
        maplist(must_have_type(Name, Type), Values)
    ).
