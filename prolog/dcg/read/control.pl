:- module(dcg_control,
          [ alternative/2,
            is_choice/3,
            is_condition/3,
            open_branch/3,
            has_cut/1,
            starts_with_cut/1,
            shared_variables/3
          ]).
:- use_module(library(apply)).
:- use_module(library(occurs), [occurrences_of_var/3]).

/** <module> Disjunctions, conditions and cuts, in clauses and grammar rules alike

A body goes in, and its branches come out, or whether it has a cut. `a --> b ; c` gives the two
rules `a --> b` and `a --> c`.
*/

%!  alternative(+Clause0, -Clause) is multi.
%
%   A disjunction that is the whole body, or that holds a cut, makes a clause of each branch.

alternative(Term0, Term) :-
    Term0 =.. [Neck, Head, Body0],
    (   is_plain_choice(Body0, Left, Right)
    ->  ( Branch = Left ; Branch = Right ),
        Term1 =.. [Neck, Head, Branch],
        alternative(Term1, Term)
    ;   without_cutting_choices(Body0, Body),
        Term =.. [Neck, Head, Body]
    ).

is_plain_choice(Body, Left, Right) :-
    is_choice(Body, Left, Right),
    \+ is_condition(Left, _, _).

%!  is_choice(@Body, -Left, -Right) is semidet.
%
%   Body is a disjunction, or a condition with or without its else.

is_choice(Body, Left, Right) :-
    nonvar(Body),
    (   ( Body = (Left ; Right) ; Body = '|'(Left, Right) )
    ->  true
    ;   is_condition(Body, _, _),
        Left = Body,
        Right = fail
    ).

%!  is_condition(@Body, -If, -Then) is semidet.

is_condition(Body, If, Then) :-
    nonvar(Body),
    ( Body = (If -> Then) ; Body = (If *-> Then) ),
    !.

without_cutting_choices(Body0, Body) :-
    (   \+ has_cut(Body0)
    ->  Body = Body0
    ;   Body0 = (First0, Second0)
    ->  Body = (First, Second),
        without_cutting_choices(First0, First),
        without_cutting_choices(Second0, Second)
    ;   Body0 = {Inner0}
    ->  Body = {Inner},
        without_cutting_choices(Inner0, Inner)
    ;   is_choice(Body0, Left, Right)
    ->  open_branch(Left, Right, Branch),
        without_cutting_choices(Branch, Body)
    ;   Body = Body0
    ).

%!  open_branch(+Left, +Right, -Branch) is multi.
%
%   Each branch of a choice, with no commitment to a condition's first answer.

open_branch(Left, Right, Branch) :-
    (   is_condition(Left, If, Then)
    ->  ( Branch = (If, Then) ; Right \== fail, Branch = (\+ If, Right) )
    ;   ( Branch = Left ; Branch = Right )
    ).

%!  has_cut(@Body) is semidet.
%
%   Body has a cut that cuts the clause it is in.

has_cut(Body) :-
    nonvar(Body),
    (   Body == !
    ->  true
    ;   is_condition(Body, _, Then)
    ->  has_cut(Then)
    ;   ( Body = (_, _) ; Body = {_} ; is_choice(Body, _, _) ),
        arg(_, Body, Part),
        has_cut(Part)
    ->  true
    ).

%!  starts_with_cut(@Body) is semidet.
%
%   The body of a grammar rule has a cut before any daughter.

starts_with_cut(Body) :-
    nonvar(Body),
    (   Body = (First, Second)
    ->  (   starts_with_cut(First)
        ->  true
        ;   subsumes_term({_}, First),
            starts_with_cut(Second)
        )
    ;   has_cut(Body)
    ).

%!  shared_variables(+Part, +Clause, -Shared:list) is det.
%
%   The variables of Part that the rest of Clause has too.

shared_variables(Part, Clause, Shared) :-
    term_variables(Part, Variables),
    include(occurs_outside(Part, Clause), Variables, Shared).

occurs_outside(Part, Clause, Variable) :-
    occurrences_of_var(Variable, Part, Inside),
    occurrences_of_var(Variable, Clause, Everywhere),
    Everywhere > Inside.
