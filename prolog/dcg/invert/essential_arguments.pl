:- module(dcg_essential_arguments,
          [ essential_arguments/2
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(library(terms), [term_subsumer/3]).
:- use_module(analysis).
:- use_module(abstract_terms, [know/2, stored/2]).

/** <module> Minimal sets of essential arguments, for `redraft invert` to print

An argument set is essential if generation ends once those arguments are bound. An inverted grammar
goes in, and each predicate's smallest such sets come out: for np(Number, Meaning), just Meaning.
The ordering does not need them, since it asks the analysis about each literal as it finds it.
*/

%!  essential_arguments(+Inverted:dict, -Table) is det.
%
%   Table maps a predicate to Arguments-Sets. Arguments is what its heads have in common, and each
%   set lists variables of that. Given those, generation ends, and picks its lexical entries by
%   them as far as any arguments can.

essential_arguments(Inverted, Table) :-
    inverted{program:Program, uses:Uses} :< Inverted,
    findall(Name/Arity, gen_assoc(_, Uses, use(Name/Arity, _, _, _)), Found),
    sort(Found, Predicates),
    maplist(essentials(Program), Predicates, Pairs),
    list_to_assoc(Pairs, Table).

essentials(Program, Predicate, Predicate-(Outline-Sets)) :-
    outline(Program, Predicate, Outline),
    term_variables(Outline, Gaps),
    findall(Set-call(Predicate, Pattern, _), probe(Outline, Gaps, Set, Pattern), Probes),
    pairs_values(Probes, Calls),
    Settings = settings{direction:generate, order:ready, unfold:0, synonyms:counted},
    analyse(Program, Settings, Calls, Uses),
    findall(Width-Set,
            ( member(Set-call(_, _, Use), Probes),
              get_assoc(Use, Uses, use(_, summary(_, 0, Width), _, _))
            ),
            Ending),
    pairs_keys(Ending, Widths),
    findall(Set, ( member(Width-Set, Ending), is_narrow(Width, Widths) ), Ready),
    exclude(has_subset(Ready), Ready, Minimal),
    maplist(maplist(gap(Gaps)), Minimal, Sets).

% A few synonyms are no guess, so long as they are few for the size of the lexicon.
is_narrow(Width, Widths) :-
    min_list(Widths, Least),
    max_list(Widths, Most),
    ( Width =:= Least ; (Width - 1) ** 2 < Most - 1 ),
    !.

% Only feature lists are opened: any other argument counts as one, whatever its heads share.
outline(Program, Predicate, Outline) :-
    findall(Arguments,
            ( member(Defined, [Predicate, base(Predicate)]),
              get_assoc(Defined, Program, Rules),
              member(rule(g(_, Arguments, _, _), _, _), Rules)
            ),
            [First|Rest]),
    !,
    foldl(term_subsumer, Rest, First, Common),
    maplist(opened, Common, Outline).
outline(_, _, []).

opened(Common, Argument) :-
    (   is_list(Common),
        Common \== [],
        maplist(feature, Common, Features)
    ->  Argument = Features
    ;   true
    ).

feature(Common, Feature) :-
    compound(Common),
    Common =.. [Separator, Name, _],
    memberchk(Separator, [:, =]),
    atom(Name),
    Feature =.. [Separator, Name, _].

probe(Outline, Gaps, Set, Pattern) :-
    length(Gaps, Count),
    findall(Number, between(1, Count, Number), Numbers),
    (   Count =< 4
    ->  Largest = Count
    ;   Largest = 2
    ),
    between(0, Largest, Size),
    length(Set, Size),
    subsequence(Numbers, Set),
    maplist(gap(Gaps), Set, Given),
    know(known(true, true, whole), Given),
    stored(Outline, Pattern).

subsequence(_, []).
subsequence(List, [First|Rest]) :-
    append(_, [First|After], List),
    subsequence(After, Rest).

gap(Gaps, Number, Gap) :-
    nth1(Number, Gaps, Gap).

has_subset(Sets, Set) :-
    member(Smaller, Sets),
    Smaller \== Set,
    subset(Smaller, Set).
