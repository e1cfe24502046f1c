:- module(common_sharing, [shares/3, loosely_shares/2, licensed/3, listing/1, conjuncts/5]).
:- use_module('../language').
:- use_module('../licences/connectives').
:- use_module('../licences/phrases').
:- use_module('../licences/shared_subjects').
:- use_module('../licences/statements').
:- use_module(trees).
:- use_module(library(lists), [append/3, member/2, nextto/3]).

/** <module> The most that two statements have a licence to say once for both

Two trees go in, and the part that they can share comes out. "Ann buys tea" and "Ann buys rice"
share the `verb`.
*/

%!  shares(+Tree, +Next, -Share) is det.
%
%   Share is `none`, the `subject`, the subject and the `verb`, or the subject and the `object`.

shares(Tree, Next, Share) :-
    (   \+ licensed(may_share_subject, Tree, Next)
    ->  Share = none
    ;   member(Share-Licence, [verb-may_share_verb, object-may_share_object]),
        licensed(Licence, Tree, Next),
        \+ uneven(Tree),
        \+ uneven(Next)
    ->  true
    ;   licensed(may_join_predicates, Tree, Next)
    ->  Share = subject
    ;   Share = none
    ).

%!  loosely_shares(+Tree, +Next) is semidet.
%
%   They may share their subject alone.

loosely_shares(Tree, Next) :-
    licensed(may_share_subject, Tree, Next),
    licensed(may_join_predicates, Tree, Next).

%!  licensed(:Licence, +Tree, +Next) is semidet.
%
%   Both are clauses, and Licence holds whichever wordings are chosen.

:- meta_predicate licensed(2, +, +).

licensed(Licence, Tree, Next) :-
    forall(( wording(Tree, First), wording(Next, Second) ),
           (   First = node(clause, Pairs),
               Second = node(clause, Others),
               call(Licence, Pairs, Others)
           )).

% Its wordings would need different links.
uneven(Tree) :-
    findall(Shape,
            ( wording(Tree, node(_, Pairs)),
              ( listing(Pairs) -> List = yes ; List = no ),
              value(negated, Pairs, no, Negated),
              value(modifiers, Pairs, [], Modifiers),
              Shape = shape(List, Negated, Modifiers)
            ),
            Shapes),
    sort(Shapes, [_, _|_]).

%!  listing(+Clause:list) is semidet.
%
%   Its object is a plain list, which another object could lengthen.

listing(Pairs) :-
    get(object, Pairs, node(and, [and-[_, _|_]])).

%!  conjuncts(+Stated, +Clauses:list, -Conjunction, -Conjuncts:list, -Of) is det.
%
%   How to word clauses that the input itself joins. Of is `predicates` if their subject is said
%   once, `clauses` if a comma must keep them apart, and otherwise `phrases`.

conjuncts(and, Trees, but, [First, Second], clauses) :-
    append(Before, [Tree, Next|After], Trees),
    covers_command(Tree, Next),
    !,                                  % Do not open the valve, but call us and wait.
    append(Before, [Tree], Earlier),
    First = node(and, [and-Earlier]),
    Second = node(and, [and-[Next|After]]).
conjuncts(Conjunction, Trees, Conjunction, Trees, Of) :-
    (   Conjunction \== nor,
        forall(nextto(Tree, Next, Trees), one_subject(Conjunction, Tree, Next))
    ->  Of = predicates
    ;   Conjunction \== nor,
        nextto(Tree, Next, Trees),
        (   mood(Tree, statement)
        ->  ( licensed(may_share_subject, Tree, Next) ; \+ may_coordinate(Tree, Next) )
        ;   covers_command(Tree, Next)
        )
    ->  Of = clauses
    ;   Of = phrases
    ).

% "Every pupil passed or failed" is not "every pupil passed or every pupil failed".
one_subject(Conjunction, Tree, Next) :-
    licensed(may_share_subject, Tree, Next),
    (   Conjunction == or
    ->  forall(( wording(Tree, node(_, Pairs)), theme(Pairs, _, Theme) ), referring(Theme))
    ;   true
    ),
    (   Conjunction == but
    ->  licensed(may_link_predicates, Tree, Next)
    ;   licensed(may_join_predicates, Tree, Next)
    ).
