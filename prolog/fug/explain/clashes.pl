:- module(fug_clashes,
          [ failure_description/2
          ]).
:- use_module(library(apply), [convlist/3, foldl/4]).
:- use_module(library(lists), [append/3, last/2, member/2, reverse/2]).
:- use_module('../unify/description/records').
:- use_module('../unify/description/slots').
:- use_module(stepwise_run, [grammar_of/2, path_start/4]).
:- use_module(provenance).

/** <module> The values that clashed where unification failed

A failed operation of stepwise_run.pl goes in, and its reason comes out as a term. A _spot_ is
spot(Names, Holder, Slot), with its path innermost first. A _fact_ is fact(Names, Value, Source,
Conflations): what a spot holds, who put it there, and the places of the conflations that it came
through. Value is word(W), pattern(Text), `description`, `none` or `missing`. Source is
input(Names), grammar(Place) or `nobody`.
*/

%!  failure_description(+Id, -Description) is det.
%
%   Description is failure(Path, Cat, Reason, Place) for the constituent at Path. Reason is
%   unwanted(Fact, Wanted), unequal(Fact, Fact), untrue(Facts) or `unknown`.

failure_description(at(Operation, Place, Frame), failure(Path, Cat, Reason, Place)) :-
    Frame = frame(Node, Constituent, _),
    fields(constituent, Constituent, [path-Path]),
    slot(cat, Slot),
    get(finished, Node, Slot, Value),
    ( atom(Value) -> Cat = Value ; Cat = [] ),
    (   reason(Operation, Frame, Found)
    ->  Reason = Found
    ;   Reason = unknown
    ).

reason(Operation, Frame, unwanted(Fact, description)) :-
    \+ memberchk(Operation, [control(_, _, _), test(_, _, _)]),
    arg(_, Operation, Path),
    Path = _-[_|_],
    reach(Path, Frame, blocked(Spot)),
    fact(Frame, Spot, Fact),
    Fact \= fact(_, missing, _, _).
reason(value(Path, Value), Frame, unwanted(Fact, Wanted)) :-
    path_fact(Frame, Path, Fact),
    value_shown(Value, Wanted).
reason(Test, Frame, unwanted(Fact, Wanted)) :-
    memberchk(Test-Wanted, [ given(Path)-given, any(Path)-any, under(Path, Type)-under(Type),
                             below(Path, Type)-below(Type), special(Path, _, Term)-word(Term) ]),
    path_fact(Frame, Path, Fact).
reason(Goal, Frame, untrue(Facts)) :-
    ( Goal = control(_, Bindings, _) ; Goal = test(_, Bindings, _) ),
    convlist(binding_fact(Frame), Bindings, Facts).
reason(conflate(Left, Right), Frame, unequal(One, Other)) :-
    reach(Left, Frame, LeftEnd),
    reach(Right, Frame, RightEnd),
    between(0, 6, Depth),
    differing(LeftEnd, RightEnd, Depth, Frame, LeftSpot, RightSpot),
    fact(Frame, LeftSpot, One),
    fact(Frame, RightSpot, Other).
reason(fset(Path, Allowed), Frame, unwanted(Fact, closed)) :-
    reach(Path, Frame, End),
    inner_spot(Frame, End, Spot),
    Spot = spot(_, _, Slot),
    \+ slot(pattern, Slot),
    \+ memberchk(Slot, Allowed),
    fact(Frame, Spot, Fact),
    arg(2, Fact, Value),
    \+ memberchk(Value, [none, missing]).
reason(order(_, Base-Slots, Members), Frame, unwanted(Fact, pattern(Text))) :-
    slot(pattern, Slot),
    append(Slots, [Slot], Inner),
    path_fact(Frame, Base-Inner, Fact),
    pattern_text(Members, Text).

binding_fact(Frame, _-Path, Fact) :-
    path_fact(Frame, Path, Fact).

path_fact(Frame, Path, Fact) :-
    reach(Path, Frame, End),
    (   End = spot(_, _, _)
    ->  fact(Frame, End, Fact)
    ;   End = whole(Names, _)
    ->  Fact = fact(Names, description, nobody, [])
    ;   Path = Base-Slots,
        base_names(Base, Frame, Start),
        foldl(named(Frame), Slots, Start, Names),
        Fact = fact(Names, missing, nobody, [])
    ).

% End is a spot, whole(Names, Node), or blocked(Spot) if there is no description on the way.
reach(Base-Slots, Frame, End) :-
    path_start(Base, Frame, Node, _),
    base_names(Base, Frame, Names),
    descend(Slots, Frame, Names, Node, End).

descend([], _, Names, Node, whole(Names, Node)).
descend([Slot|Slots], Frame, Names0, Node, End) :-
    named(Frame, Slot, Names0, Names),
    Spot = spot(Names, Node, Slot),
    (   Slots == []
    ->  End = Spot
    ;   get(finished, Node, Slot, Inner),
        description(Inner)
    ->  descend(Slots, Frame, Names, Inner, End)
    ;   End = blocked(Spot)
    ).

base_names(Base, Frame, Names) :-
    Frame = frame(_, Constituent, _),
    (   Base == self
    ->  fields(constituent, Constituent, [path-Names])
    ;   Base == cell
    ->  fields(constituent, Constituent, [path-Labels]),
        Names = ['(a list)'|Labels]
    ;   path_start(Base, Frame, _, Ups),
        findall(Slot, member(Slot-_, Ups), Inward),
        reverse(Inward, Slots),
        foldl(named(Frame), Slots, [], Names)
    ).

named(Frame, Slot, Names, [Name|Names]) :-
    grammar_of(Frame, Grammar),
    (   stated_feature(Grammar, Slot, Known)
    ->  Name = Known
    ;   Name = '...'
    ).

end_value(whole(_, Node), Node).
end_value(spot(_, Holder, Slot), Value) :-
    get(finished, Holder, Slot, Value).

inner_spot(Frame, End, spot([Name|Names], Node, Slot)) :-
    end_value(End, Node),
    description(Node),
    arg(1, End, Names),
    grammar_of(Frame, Grammar),
    stated_feature(Grammar, Slot, Name),
    arg(Slot, Node, Content),
    nonvar(Content).

differing(Left, Right, Depth, Frame, LeftSpot, RightSpot) :-
    end_value(Left, One),
    end_value(Right, Other),
    nonvar(One),
    nonvar(Other),
    (   description(One), description(Other)
    ->  Depth > 0,
        \+ same_term(One, Other),
        Less is Depth - 1,
        inner_spot(Frame, Left, Inner),
        Inner = spot([Name|_], _, Slot),
        arg(1, Right, Names),
        differing(Inner, spot([Name|Names], Other, Slot), Less, Frame, LeftSpot, RightSpot)
    ;   value_shown(One, First),
        value_shown(Other, Second),
        First \== Second,
        grammar_of(Frame, Grammar),
        \+ ( atomic(One), atomic(Other), Grammar:common_subtype(One, Other, _) ),
        LeftSpot-RightSpot = Left-Right
    ).

value_shown(Value, Shown) :-
    (   var(Value)
    ->  Shown = missing
    ;   Value == []
    ->  Shown = none
    ;   atomic(Value)
    ->  Shown = word(Value)
    ;   Value = pattern(Members, _)
    ->  pattern_text(Members, Text),
        Shown = pattern(Text)
    ;   Value = special(_, Term)
    ->  Shown = word(Term)
    ;   Shown = description
    ).

fact(_, whole(Names, _), fact(Names, description, nobody, [])).
fact(Frame, spot(Names, Holder, Slot), fact(Names, Shown, Source, Conflations)) :-
    get(finished, Holder, Slot, Value),
    value_shown(Value, Shown),
    (   var(Value)
    ->  Source-Conflations = nobody-[]
    ;   source(Frame, Holder-Slot, 20, Source, Conflations)
    ).

source(Frame, Holder-Slot, Fuel, Source, Conflations) :-
    traced_slot(Holder, Slot, Writers, End, Value),
    once(append(Links, [Writer], Writers)),
    convlist(writer_place, Links, Through),
    (   \+ writer_place(Writer, _)
    ->  input_names(Frame, End, Names),
        Source = input(Names),
        Conflations = Through
    ;   writer_place(Writer, Place),
        (   Fuel > 0,
            copied_from(Writer, End, Value, Original)
        ->  Less is Fuel - 1,
            source(Frame, Original, Less, Source, Further),
            append(Through, [Place|Further], Conflations)
        ;   Source = grammar(Place),
            Conflations = Through
        )
    ).

writer_place(Writer, Place) :-
    fields(step, Writer, [id-at(_, Place, _)]).

% A conflation may copy a value to its other side, in place of linking the two.
copied_from(Writer, _-Slot, Value, Holder-Found) :-
    fields(step, Writer, [id-at(conflate(Left, Right), _, Frame)]),
    between(0, 3, Depth),
    member(Path, [Right, Left]),
    reach(Path, Frame, End),
    spot_below(Depth, Frame, End, spot(_, Holder, Found)),
    ( Depth =:= 0 -> true ; Found == Slot ),
    traced_slot(Holder, Found, Writers, _, Held),
    ( atomic(Value) -> Held == Value ; same_term(Held, Value) ),
    last(Writers, Other),
    \+ same_term(Other, Writer),
    !.

spot_below(Depth, Frame, End, Spot) :-
    (   Depth =:= 0
    ->  Spot = End
    ;   Less is Depth - 1,
        inner_spot(Frame, End, Inner),
        spot_below(Less, Frame, Inner, Spot)
    ).

% The keys of the input that lead to a slot, or [] if there are none.
input_names(Frame, Holder-Slot, Names) :-
    Frame = frame(_, Constituent, _),
    fields(constituent, Constituent, [run-Run]),
    fields(run, Run, [root-Root]),
    (   findall(Found, once(route(Root, Holder, Frame, [], Found)), [Above])
    ->  named(Frame, Slot, Above, Names)
    ;   Names = []
    ).

% The watchers of a description give way to a mark, so that a cycle ends.
route(Node, Holder, Frame, Names0, Names) :-
    (   same_term(Node, Holder)
    ->  Names = Names0
    ;   slot(watchers, Index),
        arg(Index, Node, Mark),
        Mark \== searched,
        setarg(Index, Node, searched),
        slot(extras, First),
        functor(Node, _, Width),
        between(First, Width, Slot),
        arg(Slot, Node, Feature),
        nonvar(Feature),
        Feature = f(Inner, Writer, _),
        description(Inner),
        \+ writer_place(Writer, _),
        named(Frame, Slot, Names0, Names1),
        route(Inner, Holder, Frame, Names1, Names)
    ).
