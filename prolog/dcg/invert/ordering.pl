:- module(dcg_ordering,
          [ rule_plans/4,
            is_good_enough/2
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(abstract_terms).
:- use_module(readiness).
:- use_module(rules, [view/3]).

/** <module> Ordering the literals of a rule

A rule and what its caller binds go in. Out comes a plan, which calls the readiest literal first:
given M, `s(M) --> np(X), vp(X, M)` calls `vp` before `np`.

A rule is held twice: as its source, which the plan is made of, and as an abstract copy, which
tracks what is known. An item is item(Origin, Source, Abstract), where Origin is the number of the
rule and of the literal.

When no literal is ready, one is replaced by the bodies of its own rules, so that literals move
between rules. That undoes the deadlock in which each of two sisters waits for a part of the other.

A plan is plan(Head, Steps, About). A step is call(G, Use, Edge), run(Goal, Class),
later(Condition, Step), unify(X, Y), `cut`, note(Note) or fault(About, Reason). Edge is `smaller`,
or same(Origin, Shape) for a recursive call whose input is no smaller than the head's.
*/

%!  rule_plans(+Context:dict, +NumberedRule, +Pattern, -Plans:list(pair)) is det.
%
%   Plans has Plan-outcome(Answer, Level, Width) for each rule that this one becomes.

rule_plans(Context0, Number-Rule, Pattern, Plans) :-
    copy_term(Rule, rule(Head, Body, About)),
    copy_term(Head-Body, AbstractHead-AbstractBody),
    restored(Pattern, Arguments),
    unknown_variables(Arguments, Wanted),
    view(Context0.direction, AbstractHead, Written),
    (   unify_with_occurs_check(Written, Arguments)
    ->  Head = g(Predicate, _, _, _),
        foldl(item(Number), Body, AbstractBody, Items, 1, _),
        (   memberchk(fixed, About.marks)
        ->  Policy = fixed
        ;   Context0.direction == parse
        ->  Policy = parse
        ;   Policy = Context0.order
        ),
        Context = Context0.put(_{policy:Policy, unfolded:[Predicate]}),
        State = state{ head:Head, arguments:Arguments, wanted:Wanted, about:About,
                       steps:[note(About.note)], level:0, widths:[]
                     },
        ordered(Items, Context, State, States),
        maplist(plan, States, Plans)
    ;   Plans = []
    ).

item(Rule, Source, Abstract, item(Rule-Number, Source, Abstract), Number, Next) :-
    Next is Number + 1.

plan(State, plan(Head, Steps, About)-outcome(Arguments, Level, Width)) :-
    state{ head:Head, arguments:Arguments, about:About, steps:Reversed, level:Level,
           widths:Widths
         } :< State,
    reverse(Reversed, Steps),
    max_list([1|Widths], Width).

ordered([], _, State, [State]).
ordered([Item|Items], Context, State, States) :-
    (   next(Context.policy, [Item|Items], Context, State, Chosen, Rating, Rest)
    ->  findall(Done,
                ( take(Chosen, Rating, Context, State, State1),
                  ordered(Rest, Context, State1, Finished),
                  member(Done, Finished)
                ),
                InPlace),
        (   Context.policy == ready,
            \+ is_good_enough(Rating.level, Rating.width),
            unfolded([Item|Items], Context, State, Unfolded),
            cost(Unfolded, Cost),
            cost(InPlace, CostInPlace),
            Cost @< CostInPlace
        ->  States = Unfolded
        ;   States = InPlace
        )
    ;   States = []
    ).

%!  is_good_enough(+Level, +Width) is semidet.
%
%   Moving literals between rules makes more clauses, which a few blind tries are not worth.

is_good_enough(0, Width) :-
    Width =< 12.

cost(States, Cost) :-
    findall(Level-Blind,
            ( member(State, States),
              state{level:Level, widths:Widths} :< State,
              exclude(>=(3), Widths, Wide),
              sum_list(Wide, Blind)
            ),
            Costs),
    max_member(Cost, [0-0|Costs]).

% Fails if a literal that it looks at can never succeed.
next(fixed, [Item|Rest], Context, State, Item, Rating, Rest) :-
    rating(Item, Rest, Context, State, Rating).
next(parse, Items, Context, State, Item, Rating, Rest) :-
    first_such(can_parse, Items, Context, State, Item, Rating, Rest).
next(written, Items, Context, State, Item, Rating, Rest) :-
    partition(is_daughter, Items, Daughters, Helpers),
    (   member(Item, Helpers),
        without(Item, Items, Rest),
        rating(Item, Rest, Context, State, Rating),
        Rating.rank @< 2-0
    ->  true
    ;   Daughters == []
    ->  next(ready, Items, Context, State, Item, Rating, Rest)
    ;   first_such(can_expand, Items, Context, State, Item, Rating, Rest),
        can_expand(Item, Rating)
    ->  true
    ;   next(ready, Items, Context, State, Item, Rating, Rest)
    ).
next(ready, Items, Context, State, Item, Rating, Rest) :-
    (   append(Before, [Last], Items),
        Before \== [],
        is_climb(Last)
    ->  Candidates = Before
    ;   Candidates = Items
    ),
    partition(is_unguided, Candidates, Unguided, Guided),
    best(Guided, Items, Context, State, none, Best),
    (   Best = _-Good,
        Good.rank @< 2-0
    ->  Item-Rating = Best
    ;   best(Unguided, Items, Context, State, Best, Item-Rating)
    ),
    without(Item, Items, Rest).

% Rating such a call means analysing all below it with nothing given, so it is put off.
is_unguided(item(_, _, call(g(_, Arguments, _, _)))) :-
    \+ has_input(Arguments),
    unknown_variables(Arguments, [_|_]).

best([], _, _, _, Best, Best).
best([Item|Candidates], Items, Context, State, Best0, Best) :-
    without(Item, Items, Others),
    rating(Item, Others, Context, State, Rating),
    (   Best0 = _-Rating0,
        Rating0.rank @=< Rating.rank
    ->  best(Candidates, Items, Context, State, Best0, Best)
    ;   Rating.rank == 0-0
    ->  Best = Item-Rating
    ;   best(Candidates, Items, Context, State, Item-Rating, Best)
    ).

first_such(Test, Items, Context, State, Item, Rating, Rest) :-
    first_such(Items, Test, Items, Context, State, Item, Rating, Rest).

first_such([], _, [Item|Rest], Context, State, Item, Rating, Rest) :-
    rating(Item, Rest, Context, State, Rating).
first_such([Next|Later], Test, Items, Context, State, Item, Rating, Rest) :-
    without(Next, Items, Others),
    (   is_climb(Next),
        Others \== []
    ->  first_such(Later, Test, Items, Context, State, Item, Rating, Rest)
    ;   rating(Next, Others, Context, State, Rated),
        (   call(Test, Next, Rated)
        ->  Item-Rating-Rest = Next-Rated-Others
        ;   first_such(Later, Test, Items, Context, State, Item, Rating, Rest)
        )
    ).

% A parser keeps the author's order, except for a helper that has nothing to work on yet.
can_parse(Item, Rating) :-
    (   ( is_daughter(Item) ; Rating.level =:= 0 )
    ->  true
    ;   Item = item(_, _, call(g(_, Arguments, _, _))),
        term_attvars(Arguments, [_|_])
    ).

% SHDGA takes daughters from left to right, ready or not, unless that would never end.
can_expand(Item, Rating) :-
    (   is_daughter(Item)
    ->  Rating.rank @< 5-0
    ;   Rating.level =:= 0
    ).

is_daughter(item(_, call(g(_, _, [_|_], _)), _)).

is_climb(item(_, call(g(up(_, _), _, _, _)), _)).

without(Item, Items, Rest) :-
    exclude(==(Item), Items, Rest).

take(Item, Rating, Context, State0, State) :-
    rating{step:Step, effect:Effect, passed_on:Level1, width:Width} :< Rating,
    call(Effect),
    (   fault(Item, Rating, Context, State0, Reason)
    ->  Steps = [Step, fault(State0.about, Reason)|State0.steps]
    ;   Steps = [Step|State0.steps]
    ),
    Level is max(State0.level, Level1),
    State = State0.put(_{steps:Steps, level:Level, widths:[Width|State0.widths]}).

% The fault lies with the rule that had input, and could not pass any of it on.
fault(item(_, Literal, _), Rating, Context, State, not_ready(Literal)) :-
    Context.policy \== fixed,
    Rating.level > 0,
    ( Rating.level =:= 2 ; Rating.input == false, Rating.passed_on > 0 ),
    has_input(State.arguments).

unfolded(Items, Context0, State, States) :-
    Items = [_, _|_],
    length(Context0.unfolded, Depth),
    Depth =< Context0.unfold,
    findall(Rank-Index, unfoldable(Items, Context0, State, Index, Rank), Ranked),
    max_member(_-Worst, Ranked),
    length(Before, Worst),
    append(Before, [item(_, call(G), call(Abstract))|After], Items),
    G = g(Predicate, _, _, _),
    get_assoc(Predicate, Context0.program, Rules),
    Context = Context0.put(unfolded, [Predicate|Context0.unfolded]),
    findall(Done,
            ( member(Rule, Rules),
              spliced(Rule, G, Abstract, State, State1, Inner),
              append([Before, Inner, After], All),
              ordered(All, Context, State1, Finished),
              member(Done, Finished)
            ),
            States).

% The literal to open up is one that the input reaches, but that holds the worst guess inside.
unfoldable(Items, Context, State, Index, Level-Width) :-
    nth0(Index, Items, Item, Others),
    Item = item(_, _, call(g(Predicate, Arguments, _, _))),
    \+ memberchk(Predicate, [up(_, _), daughter(_)|Context.unfolded]),
    has_input(Arguments),
    unknown_variables(Arguments, [_|_]),
    get_assoc(Predicate, Context.program, Rules),
    can_unfold(Rules),
    rating(Item, Others, Context, State, Rating),
    rating{level:Level, width:Width} :< Rating,
    \+ is_good_enough(Level, Width).

can_unfold(Rules) :-
    length(Rules, Count),
    Count =< 8,
    memberchk(rule(_, [_|_], _), Rules),
    \+ ( member(rule(_, Body, About), Rules),
         ( memberchk(fixed, About.marks) ; memberchk(call(g(up(_, _), _, _, _)), Body) )
       ).

spliced(Rule, G, Abstract, State0, State, Items) :-
    copy_term(Rule, rule(Head, Body, Inner)),
    copy_term(Head-Body, AbstractHead-AbstractBody),
    unify_with_occurs_check(AbstractHead, Abstract),
    unify_with_occurs_check(Head, G),
    flag(dcg_unfolding, Number, Number + 1),
    foldl(item(unfolded(Number)), Body, AbstractBody, Items, 1, _),
    append(State0.about.names, Inner.names, Names),
    State = State0.put(_{ about:State0.about.put(names, Names),
                          steps:[note(Inner.note)|State0.steps]
                        }).
