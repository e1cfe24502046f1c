:- module(gpsg_syntax,
          [ syntax_facts/3,
            counted/3
          ]).
:- use_module(library(apply), [exclude/3, foldl/5, include/3, maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [append/2, intersection/3, member/2, subtract/3]).
:- use_module('../read/reader').
:- use_module(categories).

/** <module> Compiles the syntax of a GPSG

Declarations go in, and the facts of tables.pl come out. An immediate dominance (ID) rule, such as
`s ---> np, h(vp)`, names the daughters of a phrase, and linear precedence (LP) statements, such as
`np < vp`, order them. Feature co-occurrence restrictions (FCRs), defaults and agreement add values.

An ID rule becomes rule(Mother, FreeFeet, Points), with an attachment point for each daughter:

    point(Count, Category, Slot, After, link(Heads, FreeFeet, Use), Origin)

  - Count is `one`, `optional` or many(Shared), where Shared are the variables that all the
    repetitions share with the rest of the rule.
  - Slot is bound to the daughter's tree; for `many` it is an open list of them.
  - After is the Slot of an equal daughter that is filled first, or `start`.
  - Heads are the features that the daughter shares with the mother by the head feature convention,
    and FreeFeet the foot features of which the rule says nothing.
  - Use is filler(Marks) for the daughter that a sister lacks, and otherwise `plain`.
  - Origin is the rule's name and the part of the input that invoked it.
*/

%!  syntax_facts(+Declarations, +Signature, -Facts:list) is det.

syntax_facts(Declarations, Signature, Facts) :-
    findall(id_rule(Name, Rule),
            declared(Declarations, ::(Name, --->(Mother, Daughters)),
                     id_rule(Signature, Mother, Daughters, Rule), _),
            Rules),
    findall(start_category(Start),
            declared(Declarations, start(Stated), category(Signature, Stated, Start, _), _),
            Stated),
    (   Stated == []
    ->  category(Signature, any, Empty, _),
        Starts = [start_category(Empty)]
    ;   Starts = Stated
    ),
    findall(statements(Kind, Statements),
            ( statement_kind(Kind, Term),
              findall(Statement,
                      declared(Declarations, Term, statement(Term, Signature, Statement), _),
                      Statements)
            ),
            Tables),
    append([Starts, Rules, Tables], Facts).

statement_kind(lp, _ < _).
statement_kind(preference, prefer(_)).
statement_kind(fcr, fcr(_)).
statement_kind(default, default(_)).
statement_kind(agreement, agreement(_, _, _)).

statement(Left < Right, Signature, Before < After) :-
    category_test(Signature, Left, Before),
    category_test(Signature, Right, After).
statement(prefer(Order), Signature, Statement) :-
    (   nonvar(Order), Order = (_ < _)
    ->  statement(Order, Signature, Statement)
    ;   fault(expected('an order, such as np < pp', Order))
    ).
statement(fcr(Implication), Signature, fcr(If, Then, Text)) :-
    implication(Implication, Signature, If, Consequence),
    notation_text(Implication, Text),
    (   nonvar(Consequence), Consequence = (\+ Barred)
    ->  category_test(Signature, Barred, Test),
        Then = never(Test)
    ;   sequence(Consequence, Descriptions),
        findall(Category,
                ( member(Description, Descriptions),
                  category(Signature, Description, Category, _)
                ),
                Categories),
        Then = one_of(Categories)
    ).
statement(default(Implication), Signature, default(If, Category)) :-
    implication(Implication, Signature, If, Consequence),
    category(Signature, Consequence, Category, _).
statement(agreement(Controller, Target, Names), Signature, agreement(From, To, Indexes)) :-
    category_test(Signature, Controller, From),
    category_test(Signature, Target, To),
    sequence(Names, Features),
    maplist(feature_index(Signature), Features, Indexes).

implication(Implication, Signature, If, Consequence) :-
    (   nonvar(Implication), Implication = '=>'(Condition, Consequence)
    ->  category_test(Signature, Condition, If)
    ;   fault(expected('category => category', Implication))
    ).

id_rule(Signature, MotherStated, Body, rule(Mother, FreeFeet, Points)) :-
    sequence(Body, Items),
    maplist(daughter(Signature), Items, Nested),
    append(Nested, Daughters),
    category(Signature, MotherStated, Mother, Stated),
    free_feet(Signature, Stated, FreeFeet),
    foldl(point(Signature, Mother-Stated, Daughters), Daughters, Points, [], _),
    maplist(foresee_head_features(Mother), Points).

% What a rule says of its head is known of its mother, and the reverse, before anything is built.
% Rules in conflict are ordered by that: S -> X, S[fin]/X cannot stand below V, S[psp].
foresee_head_features(Mother, point(Count, Head, _, _, link(Heads, _, _), _)) :-
    (   Count == one
    ->  maplist(foresee(Mother, Head), Heads)
    ;   true
    ).

foresee(Mother, Head, Index) :-
    arg(Index, Mother, Above),
    arg(Index, Head, Below),
    ignore(( ( atomic(Above) ; atomic(Below) ), Above = Below )).

%!  counted(+Item, -Counts:list, -Inner) is det.
%
%   Item is Inner, ?Inner, *Inner or +Inner.

counted(Item, Counts, Inner) :-
    (   nonvar(Item), repetition(Item, Counts0, Inner0)
    ->  Counts-Inner = Counts0-Inner0
    ;   Counts-Inner = [one]-Item
    ).

repetition(?(Inner), [optional], Inner).
repetition(*(Inner), [many], Inner).
repetition(+(Inner), [one, many], Inner).

daughter(Signature, Item, Daughters) :-
    counted(Item, Counts, Inner),
    (   nonvar(Inner), Inner = h(Description)
    ->  Role = head
    ;   Description-Role = Inner-other
    ),
    maplist(daughter(Signature, Description, Role), Counts, Daughters).

daughter(Signature, Description, Role, Count, daughter(_Slot, Count, Role, Category, Stated)) :-
    category(Signature, Description, Category, Stated).

point(Signature, Mother-MotherStated, Daughters, Daughter, Point, Earlier, [Daughter|Earlier]) :-
    Daughter = daughter(Slot, Counted, Role, Category, Stated),
    Point = point(Count, Category, Slot, After, link(Heads, FreeFeet, Use), _),
    exclude(==(Daughter), Daughters, Sisters),
    shared_variables(Category, Mother-Sisters, Shared),
    (   Counted == many
    ->  Count = many(Shared)
    ;   Count = Counted
    ),
    (   member(daughter(Previous, one, Role, Twin, _), Earlier),
        Shared-Twin =@= Shared-Category
    ->  After = Previous
    ;   After = start
    ),
    (   Role == head
    ->  feature_class(Signature, head_features, HeadFeatures),
        intersection(MotherStated, Stated, Exempt),
        subtract(HeadFeatures, Exempt, Heads)
    ;   Heads = []
    ),
    free_feet(Signature, Stated, FreeFeet),
    use(Signature, Category, Sisters, Use).

shared_variables(Term, Other, Shared) :-
    term_variables(Term, Variables),
    term_variables(Other, Others),
    include(is_among(Others), Variables, Shared).

is_among(Variables, Variable) :-
    member(Other, Variables),
    Other == Variable,
    !.

free_feet(Signature, Stated, Free) :-
    feature_class(Signature, foot_features, Feet),
    subtract(Feet, Stated, Free).

use(Signature, Category, Sisters, Use) :-
    feature_class(Signature, foot_features, Feet),
    (   member(daughter(_, _, _, Sister, _), Sisters),
        member(Foot, Feet),
        arg(Foot, Sister, Missing),
        Missing =@= Category
    ->  findall(Index, ( arg(Index, Category, Value), Index > 1, atomic(Value) ), Marks),
        Use = filler(Marks)
    ;   Use = plain
    ).
