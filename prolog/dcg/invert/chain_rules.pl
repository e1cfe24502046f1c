:- module(dcg_chain_rules,
          [ with_chains/3
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_var/2]).
:- use_module(library(terms), [term_subsumer/3]).
:- use_module(rules, [most_general/2]).

/** <module> Applying chain rules from the bottom up

A program of rules.pl goes in, and comes out with its chain rules rewritten.

A chain rule has one daughter that is its head. A goal that has chain rules is rewritten to find a
pivot, which is a goal that a non-chain rule expands, and then to climb from it:

    Goal :- base(Pivot), up(Pivot, Goal).       % for each link from a pivot to the goal
    up(Goal, Goal).
    up(Head, Goal) :- Sisters, up(Mother, Goal).  % for each chain rule below the goal

The link relation holds what all chains from a pivot to a goal pass on unchanged. With semantic
heads this is SHDGA. With the recursive daughters of left-recursive rules, it is EAA's normal form.
*/

%!  with_chains(+Heads:list, +Program0, -Program) is det.
%
%   Heads has Predicate-(Rule-Literal), both numbered from 1, for each chain rule.

with_chains(Heads, Program0, Program) :-
    findall(Predicate, member(Predicate-_, Heads), Found),
    sort(Found, Mothers),
    findall(Chain,
            ( member(Predicate, Mothers), chain(Heads, Program0, Predicate, Chain) ),
            Chains),
    foldl(add_base(Heads), Mothers, Program0, Program1),
    foldl(add_goal(Mothers, Chains), Mothers, Program1, Program).

chain(Heads, Program, Predicate, chain(Mother, Head, Sisters, About)) :-
    get_assoc(Predicate, Program, Rules),
    nth1(Number, Rules, rule(Mother, Body, About)),
    memberchk(Predicate-(Number-Literal), Heads),
    nth1(Literal, Body, call(Head), Sisters).

add_base(Heads, Predicate, Program0, Program) :-
    get_assoc(Predicate, Program0, Rules),
    findall(rule(Base, Body, About),
            ( nth1(Number, Rules, rule(Head, Body, About)),
              \+ memberchk(Predicate-(Number-_), Heads),
              as_base(Head, Base)
            ),
            Bases),
    put_assoc(base(Predicate), Program0, Bases, Program).

as_base(g(Predicate, Arguments, Words, Trees), g(base(Predicate), Arguments, Words, Trees)).

add_goal(Mothers, Chains, Predicate, Program0, Program) :-
    once(( member(chain(Example, _, _, Written), Chains), Example = g(Predicate, _, _, _) )),
    About = Written.put(_{names:[], marks:[], note:none}),
    most_general(Example, Goal),
    links(Chains, [Goal-Goal], Links),
    findall(Rule, ( member(Link, Links), pivot_rule(Link, Mothers, Program0, About, Rule) ), Rules),
    put_assoc(Predicate, Program0, Rules, Program1),
    foldl(add_climb(Chains, Links, Goal, About), Links, Program1, Program).

% One link, Lower-Goal, for each predicate below the goal. They grow more general until all fit.
links(Chains, Links0, Links) :-
    (   member(Link, Links0),
        member(Chain, Chains),
        lower_link(Link, Chain, New),
        \+ ( member(Old, Links0), subsumes_term(Old, New) )
    ->  New = g(Predicate, _, _, _)-_,
        (   append(Before, [Old|After], Links0),
            Old = g(Predicate, _, _, _)-_
        ->  term_subsumer(Old, New, General),
            append(Before, [General|After], Links1)
        ;   append(Links0, [New], Links1)
        ),
        links(Chains, Links1, Links)
    ;   Links = Links0
    ).

lower_link(Upper-Goal0, chain(Mother0, Head0, _, _), Lower-Goal) :-
    arg(1, Upper, Predicate),
    arg(1, Mother0, Predicate),
    copy_term(Upper-Goal0, Mother-Goal1),
    copy_term(Mother0-Head0, Mother1-Head),
    unify_with_occurs_check(Mother, Mother1),
    without_trees(Head, Lower),
    without_trees(Goal1, Goal).

without_trees(g(Predicate, Arguments, Words, Trees0), g(Predicate, Arguments, Words, Trees)) :-
    same_length(Trees0, Trees).

pivot_rule(Pivot-Goal, Mothers, Program, About, rule(Goal, [call(Base), call(Up)], About)) :-
    Pivot = g(Predicate, _, _, _),
    (   memberchk(Predicate, Mothers)
    ->  get_assoc(base(Predicate), Program, [_|_]),
        as_base(Pivot, Base)
    ;   Base = Pivot
    ),
    climb(Pivot, Goal, Up).

climb(g(Lower, Arguments1, Words1, Trees1), g(Upper, Arguments2, Words2, Trees2),
      g(up(Lower, Upper), Arguments, Words, Trees)) :-
    append(Arguments1, Arguments2, Arguments),
    (   Words1 = [_, End]
    ->  Words1 = [Start, _],
        Words = [End, Start|Words2]
    ;   Words = Words2
    ),
    append(Trees1, Trees2, Trees).

add_climb(Chains, Links, Goal, About, g(Lower, _, _, _)-_, Program0, Program) :-
    Goal = g(Upper, _, _, _),
    findall(Rule, climb_rule(Lower, Chains, Links, Goal, About, Rule), Found),
    partition(uses_up_structure, Found, Eager, Others),
    append(Eager, Others, Rules),
    put_assoc(up(Lower, Upper), Program0, Rules, Program).

% A step that says a part of the meaning is tried before the climb ends and leaves that to others.
uses_up_structure(rule(g(Predicate, From, _, _), Body, _)) :-
    last(Body, call(g(Predicate, To, _, _))),
    nth1(Number, To, Part),
    nth1(Number, From, Whole),
    var(Part),
    compound(Whole),
    sub_var(Part, Whole),
    !.

climb_rule(Lower, _, _, Goal, About, rule(Arrived, [], About)) :-
    Goal = g(Lower, _, _, _),
    climb(Goal, Goal, Arrived).
climb_rule(Lower, Chains, Links, _, _, rule(From, Body, About)) :-
    member(chain(Mother, Head, Sisters, About), Chains),
    Head = g(Lower, _, _, _),
    member(Link-Goal, Links),
    unify_with_occurs_check(Link, Mother),
    climb(Head, Goal, From),
    climb(Mother, Goal, To),
    append(Sisters, [call(To)], Body).
