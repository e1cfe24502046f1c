:- module(nltk_formulas,
          [ reduced/2,
            comparable_formula/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> Beta reduction, and the form in which formulas are compared

A formula as logic.pl describes it goes in, and its normal form comes out: (\P.P(kim))(\x.walk(x))
gives walk(kim). Boxes that are joined by "+" are merged.

Bound variables are numbers, so none is ever captured, and formulas that differ only in the names of
their bound variables are equal.
*/

%!  reduced(+Formula, -Normal) is det.
%
%   A hole whose variable has a value is filled with it. Raises nltk_fault(no_formula(Value)) if
%   that is a structure or the like.

reduced(Formula, Normal) :-
    meaning(Formula, [], Meaning),
    written(Meaning, 0, Normal).

% Normalisation by evaluation: a binder becomes a closure, which holds the values of its variables.
meaning(constant(Name), _, constant(Name)).
meaning(free(Variable, Kind), _, free(Variable, Kind)).
meaning(bound(Index), Values, Value) :-
    nth0(Index, Values, Value).
meaning(bind(Binder, Kind, Body), Values, closure(Binder, Kind, Body, Values)).
meaning(hole(Value), _, Meaning) :-
    (   var(Value)
    ->  Meaning = hole(Value)
    ;   ( Value = formula(Formula) ; Value = open(formula(Formula)) )
    ->  meaning(Formula, [], Meaning)
    ;   Value == irrelevant([])
    ->  Meaning = constant([])
    ;   atomic(Value)
    ->  format(atom(Name), '~w', [Value]),
        Meaning = constant(Name)
    ;   throw(nltk_fault(no_formula(Value)))
    ).
meaning(node(Label, Parts), Values, Meaning) :-
    maplist(part_meaning(Values), Parts, Meanings),
    (   Label == app,
        Meanings = [closure(lambda, _, Body, Outer), Argument]
    ->  meaning(Body, [Argument|Outer], Meaning)
    ;   Meaning = node(Label, Meanings)
    ).

part_meaning(Values, Part, Meaning) :-
    meaning(Part, Values, Meaning).

written(closure(Binder, Kind, Body, Values), Depth, bind(Binder, Kind, Normal)) :-
    !,
    meaning(Body, [level(Depth)|Values], Meaning),
    Deeper is Depth + 1,
    written(Meaning, Deeper, Normal).
written(level(Level), Depth, bound(Index)) :-
    !,
    Index is Depth - Level - 1.
written(node(Label, Meanings), Depth, Normal) :-
    !,
    maplist(part_written(Depth), Meanings, Parts),
    (   Label == merge,
        Parts = [node(drs, [node(_, Own)|First]), node(drs, [node(_, Others)|Second])]
    ->  include(is_among(Own), Others, Clashing),
        renamed(Clashing, Others-Second, Added-Further),
        append(Own, Added, Referents),
        append(First, Further, Conditions),
        Normal = node(drs, [node(referents, Referents)|Conditions])
    ;   Normal = node(Label, Parts)
    ).
written(Simple, _, Simple).

part_written(Depth, Meaning, Part) :-
    written(Meaning, Depth, Part).

is_among(Terms, Term) :-
    member(Other, Terms),
    Other == Term,
    !.

% Copy is Term with new variables for those of Referents.
renamed(Referents, Term, Copy) :-
    term_variables(Referents, Replaced),
    term_variables(Term, All),
    exclude(is_among(Replaced), All, Kept),
    copy_term(Kept-Term, Kept-Copy).

%!  comparable_formula(+Normal, -Comparable) is det.
%
%   Two formulas count as the same if their comparable forms are variants. That disregards the
%   kinds of variables, the order of a box's referents, and brackets within a run of "&" or of "|",
%   which NLTK does not print.

comparable_formula(bind(Binder, _, Body), bind(Binder, any, Comparable)) :-
    !,
    comparable_formula(Body, Comparable).
comparable_formula(free(Variable, _), free(Variable, any)) :-
    !.
comparable_formula(node(Label, Parts), Comparable) :-
    !,
    (   memberchk(Label, [and, or])
    ->  phrase(foldl(run(Label), Parts), Inner)
    ;   Label-Parts = implies-[node(drs, [node(_, Referents)|_]), _]
    ->  renamed(Referents, Parts, [node(drs, Box), Consequent]),
        comparable_box(Box, Antecedent),
        comparable_formula(Consequent, Then),
        Inner = [node(drs, Antecedent), Then]
    ;   Label-Parts = drs-[node(_, Referents)|_]
    ->  renamed(Referents, Parts, Box),
        comparable_box(Box, Inner)
    ;   maplist(comparable_formula, Parts, Inner)
    ),
    Comparable = node(Label, Inner).
comparable_formula(Simple, Simple).

run(Label, Formula) -->
    (   { Formula = node(Label, Parts) }
    ->  foldl(run(Label), Parts)
    ;   { comparable_formula(Formula, Comparable) },
        [Comparable]
    ).

comparable_box(Box, [node(referents, Ordered)|Conditions]) :-
    maplist(comparable_formula, Box, [node(_, Referents)|Conditions]),
    term_variables(Conditions-Referents, Mentioned),
    maplist(first_mention(Mentioned), Referents, Pairs),
    keysort(Pairs, Sorted),
    maplist(arg(2), Sorted, Ordered).

first_mention(Mentioned, Referent, Position-Referent) :-
    (   Referent = free(Variable, _),
        nth1(Position, Mentioned, Other),
        Other == Variable
    ->  true
    ;   Position = 0
    ).
