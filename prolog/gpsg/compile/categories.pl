:- module(gpsg_categories,
          [ signature/2,
            feature_class/3,
            feature_index/3,
            feature_at/4,
            specification/3,
            value_type/2,
            has_type/2,
            must_have_type/3,
            category/4,
            category_test/3,
            holds/2,
            category_pairs/3,
            category_text/3
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module('../read/reader').

/** <module> Complex categories: a major category with features

A description in a grammar, such as np(case:nom, +plu), becomes either categories, to unify with, or
a test, which asks what a category already says. A category is a term with one argument for each
feature, so that unification is Prolog's own. The first three are the major category, `word` and
`slash`.
*/

%!  signature(+Declarations, -Signature) is det.
%
%   Signature lists the major categories, and the features with their types and classes.

signature(Declarations, signature(Majors, Features, Classes)) :-
    findall(Major, declared(Declarations, categories(Names), name_in(Names, Major), _), Majors),
    findall(Name-Type-Place,
            declared(Declarations, feature(Names, Values),
                     ( name_in(Names, Name), feature_type(Values, Type) ), Place),
            Stated),
    foldl(add_feature, Stated, [feature(word, 2, text), feature(slash, 3, category)], Features),
    Bare = signature(Majors, Features, []),
    maplist(class(Declarations, Bare),
            [head_features-[], foot_features-[3], local_features-[2]], Classes).

feature_type(Values, Type) :-
    (   Values == category
    ->  Type = category
    ;   value_type(Values, Type)
    ).

%!  value_type(+Declared, -Type) is det.
%
%   Type is `text`, `integer` or a list of values.

value_type(Declared, Type) :-
    (   Declared == boolean
    ->  Type = [+, -]
    ;   ( Declared == text ; Declared == integer )
    ->  Type = Declared
    ;   is_list(Declared), sequence(Declared, Type), Type \== [], maplist(has_type(text), Type)
    ->  true
    ;   fault(expected('boolean, integer, text or a list of values', Declared))
    ).

%!  has_type(+Type, @Value) is semidet.

has_type(text, Value) :- ( atom(Value) -> true ; number(Value) ).
has_type(integer, Value) :- integer(Value).
has_type([First|Others], Value) :- nonvar(Value), memberchk(Value, [First|Others]).

%!  must_have_type(+Name, +Type, @Value) is det.

must_have_type(Name, Type, Value) :-
    ( has_type(Type, Value) -> true ; fault(value(Name, Value, Type)) ).

add_feature(Name-Type-Place, Features0, Features) :-
    (   memberchk(feature(Name, _, _), Features0)
    ->  at_place(Place, fault(twice(feature, Name)))
    ;   length(Features0, Count),
        Index is Count + 2,
        append(Features0, [feature(Name, Index, Type)], Features)
    ).

class(Declarations, Signature, Class-Given, Class-Indexes) :-
    Declaration =.. [Class, Names],
    findall(Index,
            declared(Declarations, Declaration,
                     ( name_in(Names, Name), feature_index(Signature, Name, Index) ), _),
            Stated, Given),
    sort(Stated, Indexes).

%!  feature_class(+Signature, +Class, -Indexes:list) is det.
%
%   Class is `head_features`, `foot_features` or `local_features`.

feature_class(signature(_, _, Classes), Class, Indexes) :-
    memberchk(Class-Indexes, Classes).

%!  feature_index(+Signature, +Name, -Index) is det.

feature_index(signature(_, Features, _), Name, Index) :-
    (   atom(Name), memberchk(feature(Name, Index, _), Features)
    ->  true
    ;   findall(Known, member(feature(Known, _, _), Features), Names),
        must_be_one_of(feature, Name, Names)
    ).

%!  feature_at(+Signature, +Index, -Name, -Type) is semidet.

feature_at(signature(_, Features, _), Index, Name, Type) :-
    memberchk(feature(Name, Index, Type), Features).

%!  specification(@Term, -Name, -Value) is semidet.
%
%   Term gives a feature a value, as in case:nom, +plu or plu:+.

specification(Term, Name, Value) :-
    nonvar(Term),
    written(Term, Name, Stated),
    atom(Name),
    (   string(Stated)
    ->  atom_string(Value, Stated)
    ;   Value = Stated
    ).

written(Name:Value, Name, Value).
written(+Name, Name, +).
written(-Name, Name, -).
written(:+(Name), Name, +).
written(:-(Name), Name, -).

%!  category(+Signature, +Description, -Category, -Stated:list) is multi.
%
%   There is a Category for each choice from the description's lists of values. Stated lists the
%   indexes of the features that Description mentions.

category(Signature, Description, Category, Stated) :-
    Signature = signature(_, Features, _),
    length(Features, Count),
    Arity is Count + 1,
    functor(Category, '$category', Arity),
    (   ( var(Description) ; functor(Description, '$category', Arity, compound) )
    ->  Description = Category,
        Stated = []
    ;   Description = (Named = Other)
    ->  category(Signature, Named, First, Stated0),
        category(Signature, Other, Second, Stated1),
        agreed(Category, First, Description),
        agreed(Category, Second, Description),
        append(Stated0, Stated1, Stated)
    ;   parts(Signature, Description, Major, Specifications),
        arg(1, Category, Major),
        maplist(specify(Signature, Category), Specifications, Stated)
    ).

parts(Signature, Description, Major, Specifications) :-
    (   nonvar(Description), Description = Main/Missing
    ->  parts(Signature, Main, Major, Others),
        Specifications = [slash:Missing|Others]
    ;   callable(Description), \+ specification(Description, _, _), \+ is_list(Description)
    ->  (   atom(Description)
        ->  Name-Arguments = Description-[]
        ;   compound_name_arguments(Description, Name, Arguments)
        ),
        sequence(Arguments, Specifications),
        (   Name == any
        ->  true
        ;   Signature = signature(Majors, _, _),
            must_be_one_of(category, Name, Majors),
            Major = Name
        )
    ;   fault(expected('a category, such as np or np(case:nom)', Description))
    ).

specify(Signature, Category, Specification, Index) :-
    specified(Signature, Specification, Index, Name, Type, Stated),
    (   var(Stated)
    ->  Value = Stated
    ;   Type == category, Stated \== none
    ->  category(Signature, Stated, Value, _)
    ;   values(Name, Type, Stated, Values),
        member(Value, Values)
    ),
    arg(Index, Category, Slot),
    agreed(Slot, Value, Specification).

agreed(One, Other, Description) :-
    (   unify_with_occurs_check(One, Other)
    ->  true
    ;   fault(contradiction(Description))
    ).

specified(Signature, Specification, Index, Name, Type, Stated) :-
    (   specification(Specification, Name, Stated)
    ->  feature_index(Signature, Name, Index),
        feature_at(Signature, Index, Name, Type)
    ;   fault(expected('a feature with its value, such as case:nom or +plu', Specification))
    ).

values(_, category, none, [none]) :-
    !.
values(Name, Type, Stated, Values) :-
    sequence(Stated, Values),
    ( Values == [] -> fault(value(Name, [], Type)) ; maplist(must_have_type(Name, Type), Values) ).

%!  category_test(+Signature, +Description, -Test) is det.
%
%   Description may be a list, meaning any of them, and may negate a feature with \+.

category_test(Signature, Description, Test) :-
    (   is_list(Description)
    ->  sequence(Description, Descriptions),
        maplist(category_test(Signature), Descriptions, Tests),
        Test = [either(Tests)]
    ;   parts(Signature, Description, Major, Specifications),
        maplist(feature_test(Signature), Specifications, Tests),
        (   var(Major)
        ->  Test = Tests
        ;   Test = [is(1, [Major])|Tests]
        )
    ).

feature_test(Signature, Specification, Test) :-
    (   nonvar(Specification), Specification = (\+ Negated)
    ->  feature_test(Signature, Negated, Inner),
        Test = not([Inner])
    ;   specified(Signature, Specification, Index, Name, Type, Stated),
        (   Type == category, Stated \== none
        ->  category_test(Signature, Stated, Inner),
            Test = inside(Index, Inner)
        ;   values(Name, Type, Stated, Values),
            Test = is(Index, Values)
        )
    ).

%!  holds(+Test, +Category) is semidet.
%
%   Category says what Test asks. A feature without a value says nothing.

holds([], _).
holds([Test|Tests], Category) :-
    passes(Test, Category),
    holds(Tests, Category).

passes(is(Index, Values), Category) :-
    arg(Index, Category, Value),
    nonvar(Value),
    memberchk(Value, Values).
passes(inside(Index, Test), Category) :-
    arg(Index, Category, Value),
    compound(Value),
    holds(Test, Value).
passes(not(Test), Category) :-
    \+ holds(Test, Category).
passes(either(Tests), Category) :-
    member(Test, Tests),
    holds(Test, Category),
    !.

%!  category_pairs(+Signature, +Category, -Pairs:list) is det.
%
%   Pairs has cat:Major, and Name:Value for each feature that has an atomic value.

category_pairs(signature(_, Features, _), Category, [cat:Major|Pairs]) :-
    major(Category, Major),
    findall(Name:Value,
            ( member(feature(Name, Index, Type), Features),
              Type \== category,
              arg(Index, Category, Value),
              nonvar(Value)
            ),
            Pairs).

major(Category, Major) :-
    arg(1, Category, Stated),
    (   var(Stated)
    ->  Major = any
    ;   Major = Stated
    ).

%!  category_text(+Signature, +Category, -Text:string) is det.
%
%   Category as a grammar would write it, as in s(-plu)/np(case:acc).

category_text(Signature, Category, Text) :-
    description(Signature, Category, Main),
    arg(3, Category, Missing),
    (   compound(Missing)
    ->  description(Signature, Missing, Gap),
        notation_text(Main/Gap, Text)
    ;   notation_text(Main, Text)
    ).

description(Signature, Category, Description) :-
    category_pairs(Signature, Category, [cat:Major|Pairs]),
    maplist(shortened, Pairs, Specifications),
    Description =.. [Major|Specifications].

shortened(Name:Value, Specification) :-
    (   memberchk(Value, [+, -])
    ->  Specification =.. [Value, Name]
    ;   Specification = Name:Value
    ).
