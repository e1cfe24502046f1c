:- module(nltk_fragments,
          [ target/3,
            fragment/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(terms), [mapsubterms/3]).
:- use_module(formulas, [comparable_formula/2]).

/** <module> Whether a formula can end up as a part of another

Beta reduction cannot be run backwards, but much of a formula survives it unchanged. The formula to
be said and that of a phrase go in, and a verdict comes out. \Q.all x.(dog(x) -> Q(x)) can only be a
part of something that has `all x.(dog(x) -> ...)` in it.

A part is _rigid_ if no reduction can change its outermost symbol. It is _flexible_ if it begins
with a variable that may yet be replaced. A flexible part may turn into anything, but its arguments
must still appear somewhere, unless the grammar has a lambda that drops its argument.
*/

%!  target(+Formulas:list, +Lambdas, -Target) is det.
%
%   Formulas are in comparable form. Lambdas is `dropping` or `keeping`.

target([], _, none) :-
    !.
target(Formulas, Lambdas, target(Parts, Symbols, Lambdas)) :-
    findall(Part, ( member(Formula, Formulas), subformula(Formula, Part) ), Parts),
    symbols(Formulas, Symbols).

subformula(Formula, Formula).
subformula(bind(_, _, Body), Part) :-
    subformula(Body, Part).
subformula(node(_, Parts), Part) :-
    member(Inner, Parts),
    subformula(Inner, Part).

% What a reduction can neither make nor merge away, in order and with repeats.
symbols(Formulas, Symbols) :-
    findall(Symbol, ( sub_term(Part, Formulas), nonvar(Part), symbol(Part, Symbol) ), Found),
    msort(Found, Symbols).

symbol(constant(Name), constant(Name)).
symbol(bind(Binder, _, _), Binder) :-
    Binder \== lambda.
symbol(node(Label, [_|Others]), Label) :-
    (   Label == not
    ->  true
    ;   memberchk(Label, [and, or, implies, iff, equals]),
        member(_, Others)
    ).

%!  fragment(+Target, +Formula, -Kept) is semidet.
%
%   Fails if Formula can be no part of Target. In Kept, all the constants that Target lacks, which
%   a lambda would have to drop, are the same one.

fragment(target(Parts, Symbols, Lambdas), Formula, Kept) :-
    comparable_formula(Formula, Comparable),
    phrase(outermost(Comparable, [], Lambdas), Patterns),
    symbols(Patterns, Needed),
    is_subsequence(Needed, Symbols, ==),
    forall(member(Pattern, Patterns), once(( member(Part, Parts), fits(Pattern, Part) ))),
    ( Lambdas == dropping -> mapsubterms(foreign(Symbols), Formula, Kept) ; Kept = Formula ).

foreign(Symbols, Part, constant([])) :-
    nonvar(Part),
    Part = constant(_),
    \+ memberchk(Part, Symbols).

% Gives the patterns of the rigid parts. For each binder around, Scope says what its variable is:
% `open` to replacement, `outer` if a quantifier outside the pattern binds it, or else `inner`.
outermost(bind(lambda, _, Body), Scope, Lambdas) -->
    !,
    outermost(Body, [open|Scope], Lambdas).
outermost(Formula, Scope0, Lambdas) -->
    { maplist(from_outside, Scope0, Scope) },
    pattern(Formula, Scope, Lambdas, Pattern),
    ( { Pattern == any } -> [] ; [Pattern] ).

from_outside(Role0, Role) :-
    ( Role0 == inner -> Role = outer ; Role = Role0 ).

pattern(constant(Name), _, _, constant(Name)) -->
    [].
pattern(hole(_), _, _, any) -->
    [].
pattern(free(_, _), _, _, any) -->
    [].
pattern(bound(Index), Scope, _, Pattern) -->
    { nth0(Index, Scope, inner) -> Pattern = bound(Index) ; Pattern = any }.
pattern(bind(Binder, _, Body), Scope, Lambdas, bind(Binder, any, Pattern)) -->
    pattern(Body, [inner|Scope], Lambdas, Pattern).
pattern(node(Label, Parts), Scope, Lambdas, Pattern) -->
    (   { Label == app, is_flexible(node(app, Parts), Scope) }
    ->  ( { Lambdas == keeping } -> foldl(apart(Scope, Lambdas), Parts) ; [] ),
        { Pattern = any }
    ;   { Label == merge }
    ->  foldl(apart(Scope, Lambdas), Parts),
        { Pattern = any }
    ;   foldl(inner_pattern(Scope, Lambdas), Parts, Patterns),
        { Pattern = node(Label, Patterns) }
    ).

apart(Scope, Lambdas, Formula) -->
    outermost(Formula, Scope, Lambdas).

inner_pattern(Scope, Lambdas, Formula, Pattern) -->
    pattern(Formula, Scope, Lambdas, Pattern).

is_flexible(hole(_), _).
is_flexible(bound(Index), Scope) :-
    nth0(Index, Scope, open).
is_flexible(node(app, [Function, _]), Scope) :-
    is_flexible(Function, Scope).

% A run of "&" or "|", and a box, may still take in more.
fits(any, _).
fits(constant(Name), constant(Name)).
fits(bound(Index), bound(Index)).
fits(bind(Binder, _, Pattern), bind(Binder, _, Body)) :-
    fits(Pattern, Body).
fits(node(Label, Patterns), node(Label, Parts)) :-
    (   Label == referents
    ->  true
    ;   memberchk(Label, [and, or, drs])
    ->  is_subsequence(Patterns, Parts, fits)
    ;   maplist(fits, Patterns, Parts)
    ).

is_subsequence([], _, _).
is_subsequence([Wanted|More], [Item|Items], Test) :-
    (   call(Test, Wanted, Item)
    ->  is_subsequence(More, Items, Test)
    ;   is_subsequence([Wanted|More], Items, Test)
    ).
