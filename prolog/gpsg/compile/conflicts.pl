:- module(gpsg_conflicts,
          [ conflict_facts/5
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2, nth0/3, select/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../../core/remarks').
:- use_module('../read/reader').
:- use_module(attachment_points, [asks_for/2, attach/4, built_category/2, is_open/1]).
:- use_module(partial_orders).
:- use_module(patterns).

/** <module> Conflict sets: the order in which pattern-action rules are tried

Two rules conflict if they can match the same local tree of an input. All the rules go in, and for
each schema of the input language its rules come out in order. For example, a rule that opens an
attachment point comes before one that fills it. Declared precedence binds, and each clause of
precedes/3 gives way to those before it.
*/

%!  conflict_facts(+Declarations, +Schemata, +IdRules, +Rules, -Facts:list) is det.
%
%   Facts has, for each schema, the rules that may match its local trees, in their order.

conflict_facts(Declarations, Schemata, IdRules, Rules, Facts) :-
    findall(pair(First, Second, Place),
            declared(Declarations, precedence(Names), declared_pair(Rules, Names, First, Second),
                     Place),
            Declared),
    findall(conflict_set(Number, Ordered),
            ( member(Category-Schema, Schemata),
              arg(1, Schema, Number),
              findall(Rule,
                      ( member(rule(Category, Rule, _), Rules),
                        arg(2, Rule, Pattern),
                        admits(Schema, Pattern)
                      ),
                      Set),
              ordered(Schema, Declared, IdRules, Set, Ordered),
              trace_conflicts(Category, Schema, Ordered)
            ),
            Facts).

trace_conflicts(Category, Schema, Rules) :-
    (   tracing,
        findall(Name,
                ( select(pa(Name, Pattern, _, _), Rules, Others),
                  once(( member(pa(_, Other, _, _), Others), \+ exclusive(Schema, Pattern-Other) ))
                ),
                Names),
        Names \== []
    ->  arg(4, Schema, Daughters),
        atomic_list_concat(Names, ' < ', Listed),
        trace_line('conflict set of ~w ::= ~w: ~w', [Category, Daughters, Listed])
    ;   true
    ).

% The members of an inner list are not ordered among themselves.
declared_pair(Rules, Groups, First, Second) :-
    (   is_list(Groups)
    ->  true
    ;   fault(expected('a list of rule names', Groups))
    ),
    sequence(Groups, Names),
    findall(Name, member(rule(_, pa(Name, _, _, _), _), Rules), Known),
    forall(member(Name, Names), must_be_one_of('pattern-action rule', Name, Known)),
    append(_, [Group|Later], Groups),
    sequence(Group, Firsts),
    sequence(Later, Seconds),
    member(First, Firsts),
    member(Second, Seconds).

ordered(Schema, Declared, IdRules, Set, Ordered) :-
    length(Set, Count),
    empty_order(Count, Empty),
    foldl(declared_order(Set), Declared, Empty, Bound),
    maplist(profile(IdRules), Set, Profiles),
    findall(Rank-Pair, derived_pair(Schema, Profiles, Rank, Pair), Ranked),
    keysort(Ranked, ByRank),
    pairs_values(ByRank, Pairs),
    foldl(prefer_before, Pairs, Bound, Order),
    once(linear_order(Order, Set, Ordered)).

declared_order(Set, pair(First, Second, Place), Order0, Order) :-
    (   nth0(Earlier, Set, pa(First, _, _, _)),
        nth0(Later, Set, pa(Second, _, _, _))
    ->  (   require_before(Earlier-Later, Order0, Order)
        ->  true
        ;   at_place(Place, fault(precedence_cycle(First, Second)))
        )
    ;   Order = Order0
    ).

% Mothers are what the rule may attach first, and Points what it may leave open.
profile(IdRules, pa(_, Pattern, _, Actions), profile(Pattern, Actions, Mothers, Points)) :-
    include(builds, Actions, Building),
    findall(Mother, ( Building = [First|_], built(First, IdRules, Mother, _) ), Mothers),
    findall(Point, ( foldl(left_open(IdRules), Building, [], Left), member(Point, Left) ), Points).

left_open(IdRules, Action, Points0, Points) :-
    built(Action, IdRules, Mother, Opened),
    (   Points0 == []
    ->  Points = Opened
    ;   once(attach(Points0, plain, Mother, filled)),
        include(is_open, Points0, Left),
        append(Opened, Left, Points)
    ).

builds(Action) :-
    built_category(Action, _).

built(id(Name, Mother), IdRules, Mother, Points) :-
    member(Name-Rule, IdRules),
    copy_term(Rule, rule(Mother, _, Points)).
built(lex(_, Category), _, Category, []).
built(gap(_, _, Category), _, Category, []).

derived_pair(Schema, Profiles, Rank, Pair) :-
    nth0(Earlier, Profiles, One),
    nth0(Later, Profiles, Other),
    Earlier < Later,
    arg(1, One, OnePattern),
    arg(1, Other, OtherPattern),
    \+ exclusive(Schema, OnePattern-OtherPattern),
    once(decided(One-Earlier, Other-Later, Rank, Pair)).

decided(One-Earlier, Other-Later, Rank, Pair) :-
    nth0(Rank, [displacement, mother_and_daughter, storage, gathering], Reason),
    (   \+ \+ precedes(Reason, One, Other)
    ->  \+ precedes(Reason, Other, One),
        Pair = Earlier-Later
    ;   \+ \+ precedes(Reason, Other, One),
        Pair = Later-Earlier
    ).
decided(_-Earlier, _-Later, as_written, Earlier-Later).

% A gap takes the attachment point, and leaves the category for the rule that builds the filler.
precedes(displacement, profile(_, Actions, _, _), profile(_, _, [_|_], _)) :-
    append(_, [gap(call_moved, _, _)|Later], Actions),
    include(builds, Later, []).
precedes(mother_and_daughter, profile(_, _, _, Points), profile(_, _, Mothers, _)) :-
    member(point(_, Daughter, _, _, link(_, _, Use), _), Points),
    member(Mother, Mothers),
    asks_for(Use, Mother),
    Mother = Daughter.
% A value is put before it is removed, and removed before another one replaces it.
precedes(storage, profile(_, Actions, _, _), profile(_, Others, _, _)) :-
    (   member(put(Key, Value), Actions),
        member(remove(Key, Values), Others),
        supplies(Value, Values)
    ;   member(remove(Key, Values), Actions),
        member(put(Key, Value), Others),
        \+ supplies(Value, Values)
    ).
precedes(gathering, profile(_, _, [], _), profile(_, _, [_|_], _)).

supplies(Value, Values) :-
    (   Values = same(_)
    ->  Value \== none
    ;   \+ \+ memberchk(Value, Values)
    ).
