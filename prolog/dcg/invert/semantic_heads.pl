:- module(dcg_semantic_heads,
          [ semantic_heads/3
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_var/2]).
:- use_module(library(terms), [term_subsumer/3]).

/** <module> Finding the semantic heads of a grammar's rules

The rules go in, and each one's head daughter comes out: in `s/M --> np/X, vp(X)/M` it is `vp`.

The semantic head of a rule is the daughter whose semantics is the mother's. The slash notation says
where a nonterminal keeps its semantics. Elsewhere it is the place to which the meaning flows from
the start goal. A poor guess costs time, but no answers.
*/

%!  semantic_heads(+Program, +Slashed:list, -Heads:list) is det.
%
%   Heads has Predicate-(Rule-Literal) for each chain rule, as with_chains/3 takes them.

semantic_heads(Program, Slashed, Heads) :-
    list_to_assoc([start-([Meaning]-Meaning)], Start),
    places([start], Program, Slashed, Start, Places),
    findall(Predicate-(Number-Literal),
            ( gen_assoc(Predicate, Program, Rules),
              Predicate \== start,
              nth1(Number, Rules, rule(Mother, Body, _)),
              semantics(Places, Mother, Semantics),
              once(( nth1(Literal, Body, call(Daughter)),
                     semantics(Places, Daughter, Shared),
                     Shared == Semantics,
                     \+ takes_apart(Mother, Daughter)
                   ))
            ),
            Heads).

% A rule that walks down a list of complements ends from the top down, but not from the bottom up.
takes_apart(g(Predicate, Above, _, _), g(Predicate, Below, _, _)) :-
    has_part(Above, Below),
    \+ has_part(Below, Above).

has_part(Wholes, Parts) :-
    nth1(Number, Parts, Part),
    nth1(Number, Wholes, Whole),
    var(Part),
    compound(Whole),
    sub_var(Part, Whole),
    !.

semantics(Places, g(Predicate, Arguments, _, _), Semantics) :-
    get_assoc(Predicate, Places, Place),
    copy_term(Place, Arguments-Semantics).

% A place is Outline-Variable: what all the nonterminal's literals have in common, and a gap in it.
places([], _, _, Places, Places).
places([Predicate|Agenda0], Program, Slashed, Places0, Places) :-
    get_assoc(Predicate, Program, Rules),
    findall(Lower, ( daughter(Rules, _, _, g(Lower, _, _, _)), \+ get_assoc(Lower, Places0, _) ),
            Found),
    list_to_set(Found, New),
    foldl(add_place(Program, Slashed, Rules), New, Places0, Places1),
    append(Agenda0, New, Agenda),
    places(Agenda, Program, Slashed, Places1, Places).

daughter(Rules, Mother, Body, Daughter) :-
    member(rule(Mother, Body, _), Rules),
    member(call(Daughter), Body),
    Daughter = g(_, _, [_, _], _).

add_place(Program, Slashed, Rules, Predicate, Places0, Places) :-
    (   place(Program, Slashed, Rules, Places0, Predicate, Place)
    ->  true
    ;   Place = none
    ),
    put_assoc(Predicate, Places0, Place, Places).

place(_, Slashed, Rules, _, Name/Arity, Outline-Last) :-
    memberchk(Name/Arity, Slashed),
    !,
    once(daughter(Rules, _, _, g(Name/Arity, Arguments, _, _))),
    same_length(Arguments, Outline),
    last(Outline, Last).
place(Program, _, Rules, Places, Predicate, Outline-Gap) :-
    Predicate \= daughter(_),
    outline(Program, Predicate, Outline),
    term_variables(Outline, Gaps),
    findall(Votes-Number,
            ( nth1(Number, Gaps, Candidate),
              aggregate_all(sum(Vote), vote(Rules, Places, Predicate, Outline-Candidate, Vote),
                            Votes)
            ),
            Ranked),
    max_member(_-Best, Ranked),
    nth1(Best, Gaps, Gap).

outline(Program, Predicate, Outline) :-
    findall(Arguments,
            ( gen_assoc(_, Program, Rules),
              member(rule(Head, Body, _), Rules),
              member(call(g(Predicate, Arguments, _, _)), [call(Head)|Body])
            ),
            [First|Rest]),
    foldl(term_subsumer, Rest, First, Outline).

vote(Rules, Places, Predicate, Place, Vote) :-
    daughter(Rules, Mother, Body, g(Predicate, Arguments, _, _)),
    semantics(Places, Mother, Above),
    copy_term(Place, Arguments-Below),
    \+ ground(Below),
    (   Below == Above
    ->  Vote = 4
    ;   shares(Below, Above)
    ->  Vote = 2
    ;   member(Sister, Body),
        Sister \= call(g(Predicate, _, _, _)),
        shares(Sister, Above),
        shares(Sister, Below)
    ->  Vote = 1
    ).

shares(One, Other) :-
    term_variables(One, Variables),
    member(Variable, Variables),
    sub_var(Variable, Other),
    !.
