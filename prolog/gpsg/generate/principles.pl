:- module(gpsg_principles,
          [ instantiate/3,
            complete/3,
            restrict/3
          ]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module('../compile/attachment_points').
:- use_module('../compile/categories').
:- use_module('../compile/tables').
:- use_module(progress).

/** <module> Feature instantiation, bottom-up

A local tree whose daughters are built goes in, and its categories gain values. A phrase shares its
head's tense, say (the head feature convention), and its daughters' gaps (the foot feature
principle). Sisters agree, and the feature co-occurrence restrictions (FCRs) are applied.
*/

%!  instantiate(+Grammar, +Progress, +Tree) is semidet.
%
%   Closes a local tree whose daughters are complete.

instantiate(Grammar, Progress, local(Mother, Origin, FreeFeet, Points, Daughters)) :-
    Context = context(Grammar, Progress, Origin),
    maplist(close_point, Points, Nested),
    append(Nested, Daughters),
    maplist(head_features(Context, Mother), Daughters),
    signature_of(Grammar, Signature),
    feature_class(Signature, foot_features, Feet),
    maplist(foot_feature(Context, Mother, FreeFeet, Daughters), Feet),
    constrain(Context, Mother, Daughters),
    advance(Progress).

violation(context(_, Progress, Origin), Detail) :-
    dead_end(Progress, =(violation(Origin, Detail))).

head_features(Context, Mother, daughter(link(Heads, _, _), _, Tree)) :-
    arg(1, Tree, Category),
    maplist(share(Context, head, Mother, Category), Heads).

share(Context, Principle, One, Other, Index) :-
    arg(Index, One, Value),
    arg(Index, Other, OtherValue),
    (   unify_with_occurs_check(Value, OtherValue)
    ->  true
    ;   violation(Context, clash(Principle, Index, Value, OtherValue))
    ).

% The mother has the foot features of all her daughters, and no others. So two gaps are one.
foot_feature(Context, Mother, FreeFeet, Daughters, Foot) :-
    foldl(pass_up(Context, Mother, Foot), Daughters, none, Passed),
    arg(Foot, Mother, Value),
    (   ( Passed == passed ; Value = none ; \+ memberchk(Foot, FreeFeet) )
    ->  true
    ;   violation(Context, no_foot(Foot, Value))
    ).

pass_up(Context, Mother, Foot, daughter(link(_, FreeFeet, _), _, Tree), Passed0, Passed) :-
    arg(1, Tree, Category),
    (   memberchk(Foot, FreeFeet), \+ arg(Foot, Category, none)
    ->  share(Context, foot, Mother, Category, Foot),
        Passed = passed
    ;   Passed = Passed0
    ).

constrain(Context, Mother, Daughters) :-
    Context = context(Grammar, _, _),
    maplist(daughter_category, Daughters, Categories),
    (   Categories = [_, _|_]
    ->  statements(Grammar, agreement, Agreements),
        maplist(agree(Context, Categories), Agreements)
    ;   true
    ),
    maplist(restricted(Context), [Mother|Categories]).

daughter_category(daughter(_, _, Tree), Category) :-
    arg(1, Tree, Category).

agree(Context, Sisters, Agreement) :-
    controllers(Sisters, Sisters, Context, Agreement).

controllers([], _, _, _).
controllers([Category|Later], Sisters, Context, Agreement) :-
    Agreement = agreement(Controller, Target, Indexes),
    (   holds(Controller, Category)
    ->  maplist(target(Context, Category, Target, Indexes), Sisters)
    ;   true
    ),
    controllers(Later, Sisters, Context, Agreement).

target(Context, Controller, Target, Indexes, Sister) :-
    (   holds(Target, Sister)
    ->  maplist(share(Context, agreement, Controller, Sister), Indexes)
    ;   true
    ).

restricted(Context, Category) :-
    Context = context(Grammar, _, _),
    restrict(Grammar, Category, Broken),
    (   Broken == none
    ->  true
    ;   violation(Context, fcr(Broken, Category))
    ).

%!  restrict(+Grammar, +Category, ?Broken) is semidet.
%
%   Adds to Category what the FCRs imply. Broken is the text of one that it breaks, or `none`.

restrict(Grammar, Category, Broken) :-
    statements(Grammar, fcr, Restrictions),
    restrictions(Restrictions, Category, Outcome),
    Broken = Outcome.

restrictions([], _, none).
restrictions([fcr(If, Then, Text)|Restrictions], Category, Broken) :-
    (   ( holds(If, Category) -> consequence(Then, Category) ; true )
    ->  restrictions(Restrictions, Category, Broken)
    ;   Broken = Text
    ).

consequence(never(Test), Category) :-
    \+ holds(Test, Category).
consequence(one_of(Alternatives), Category) :-
    findall(Alternative, ( member(Alternative, Alternatives), \+ Alternative \= Category ), Fits),
    (   Fits = [Only]
    ->  Category = Only
    ;   Fits \== []
    ).

%!  complete(+Grammar, +Progress, +Tree) is semidet.
%
%   A value that came from above may call for more agreement and more FCRs. Those are applied
%   until nothing changes, before and after the defaults.

complete(Grammar, Progress, Tree) :-
    phrase(bottom_up(Tree), Trees),
    maplist(arg(1), Trees, Categories),
    saturate(Grammar, Progress, Trees, Categories),
    statements(Grammar, default, Defaults),
    maplist(default(Grammar, Categories), Defaults),
    saturate(Grammar, Progress, Trees, Categories).

bottom_up(Tree) -->
    (   { Tree = local(_, _, _, _, Daughters) }
    ->  foldl(daughter_bottom_up, Daughters)
    ;   []
    ),
    [Tree].

daughter_bottom_up(daughter(_, _, Tree)) -->
    bottom_up(Tree).

saturate(Grammar, Progress, Trees, Categories) :-
    term_variables(Categories, Before),
    maplist(constrain_again(Grammar, Progress), Trees),
    term_variables(Categories, After),
    (   Before == After
    ->  true
    ;   saturate(Grammar, Progress, Trees, Categories)
    ).

constrain_again(Grammar, Progress, Tree) :-
    (   Tree = local(Mother, Origin, _, _, Daughters)
    ->  constrain(context(Grammar, Progress, Origin), Mother, Daughters)
    ;   true
    ).

default(Grammar, Categories, Default) :-
    maplist(apply_default(Grammar, Default), Categories).

apply_default(Grammar, default(If, Then), Category) :-
    (   holds(If, Category), copy_term(Then, Category), restrict(Grammar, Category, none)
    ->  true
    ;   true
    ).
