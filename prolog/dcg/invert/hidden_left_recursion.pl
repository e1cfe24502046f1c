:- module(dcg_hidden_left_recursion,
          [ without_empty_prefixes/3
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(occurs), [free_of_var/2]).

/** <module> Left recursion that hides behind empty daughters

In `n --> adjectives, n, pp` a parser meets `n` again in the same place whenever there are no
adjectives. Such a rule is split in two. In one the daughters before `n` are empty, so that its left
recursion is plain and can be normalised. In the other they must read a word.
*/

%!  without_empty_prefixes(+Hidden:list, +Program0, -Program) is semidet.
%
%   Hidden has Predicate-(Rule-Literal) for recursive calls that a parser may reach without reading
%   a word. Fails if none of their rules can be split.

without_empty_prefixes(Hidden, Program0, Program) :-
    findall(Predicate, member(Predicate-_, Hidden), Found),
    sort(Found, Predicates),
    foldl(split_rules(Hidden), Predicates, Program0, Program),
    member(Changed, Predicates),
    get_assoc(Changed, Program0, Before),
    get_assoc(Changed, Program, After),
    \+ same_length(Before, After),
    !.

split_rules(Hidden, Predicate, Program0, Program) :-
    get_assoc(Predicate, Program0, Rules0),
    findall(Rule,
            ( nth1(Number, Rules0, Written),
              (   member(Predicate-(Number-Literal), Hidden),
                  halves(Written, Literal, Halves)
              ->  member(Rule, Halves)
              ;   Rule = Written
              )
            ),
            Rules),
    put_assoc(Predicate, Program0, Rules, Program).

halves(Rule, Literal, [rule(Head, Reading, About), rule(Same, Empty, Copied)]) :-
    Rule = rule(Head, _, About),
    around(Rule, Literal, Start, Prefix, Middle, Rest),
    append(Prefix, [goal(Start \== Middle, advance)|Rest], Reading),
    copy_term(Rule, Copy),
    Copy = rule(Same, _, Copied),
    around(Copy, Literal, Place, Before, Later, After),
    convlist(words_of, Before, Lists),
    term_variables([Place, Later|Lists], Places),
    maplist(emptied(Places), Before, Emptied),
    Place = Later,
    once(( append(Readers, Helpers, After), \+ ( member(Helper, Helpers), reads(Helper) ) )),
    append([Readers, Emptied, Helpers], Empty).

% The empty daughters come after all that read, which mostly fail and so spare a search for them.
reads(call(g(_, _, [_, _], _))).
reads(unify(_, _)).

around(rule(g(_, _, [Start, _], _), Body, _), Literal, Start, Prefix, Middle, Rest) :-
    Count is Literal - 1,
    length(Prefix, Count),
    append(Prefix, Rest, Body),
    Rest = [call(g(_, _, [Middle, _], _))|_],
    var(Start),
    var(Middle),
    Start \== Middle.

words_of(call(g(_, _, Words, _)), Words).

% Fails for a cut, and for a terminal or any other goal that looks at the words.
emptied(Places, Literal, Emptied) :-
    (   Literal = call(g(Predicate, Arguments, [_, _], Trees))
    ->  Emptied = call(g(Predicate, Arguments, [[], []], Trees))
    ;   Literal \== cut,
        forall(member(Place, Places), free_of_var(Place, Literal)),
        Emptied = Literal
    ).
