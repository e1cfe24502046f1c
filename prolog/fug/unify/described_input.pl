:- module(fug_described_input,
          [ describe//5
          ]).
:- use_module('description/feature_order').
:- use_module('description/records').
:- use_module('description/empty_as_absent').
:- use_module('description/slots').
:- use_module('description/network').
:- use_module('description/values').
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [append/2, append/3, member/2]).

:- set_prolog_flag(optimise, true).

/** <module> Loading an input that was written in FUF's notation

Items of the intermediate form go into the working description: [at([f(cat)], [is(np)])] sets `cat`.
They may have paths, patterns and features that the grammar never names. These features get slots in
a further description under `extras`, and so on down if there are many. The global `fug_extras`
lists Name-Slots for them, and `fug_words` the irregular words that came with the input.

A place is Holder, Slot and Ups, which lists Slot-Holder for the places around it, innermost first.
*/

%!  describe(+Description, +Holder, +Slot, +Ups, +Context)// is nondet.
%
%   Unifies a place with Description, and describes a one_of/4 for each disjunction in it. Context
%   is Run-Writer.

describe([], _, _, _, _) -->
    [].
describe([Item|Items], Holder, Slot, Ups, Context) -->
    item(Item, Holder, Slot, Ups, Context),
    describe(Items, Holder, Slot, Ups, Context).

item(at(Path, Description), Holder0, Slot0, Ups0, Context) -->
    { follow(Path, Context, Holder0, Slot0, Ups0, Holder, Slot, Ups) },
    describe(Description, Holder, Slot, Ups, Context).
item(is(Value), Holder, Slot, _, _-Writer) -->
    { put(Writer, Holder, Slot, Value) }.
item(none, Holder, Slot, _, _-Writer) -->
    { put(Writer, Holder, Slot, []) }.
item(any, Holder, Slot, _, _-Writer) -->
    { put(Writer, Holder, Slot, open(any())) }.
item(special(Goal, Term), Holder, Slot, _, _-Writer) -->
    { put(Writer, Holder, Slot, open(special(Goal, Term))) }.
item(conflate([], Path), Holder, Slot, Ups, Context) -->
    { follow(Path, Context, Holder, Slot, Ups, Source, SourceSlot, _),
      Context = _-Writer,
      (   is_empty(Writer, Holder, Slot)
      ->  conflated(Holder, Slot, true, Source, SourceSlot)
      ;   conflated(Holder, Slot, false, Source, SourceSlot)
      ),
      link(Writer, Holder, Slot, Source, SourceSlot),
      (   Writer = native(_)
      ->  arg(Slot, Holder, Content),
          arg(SourceSlot, Source, Content)
      ;   conflate(Holder, Slot, Source, SourceSlot, Writer)
      )
    }.
item(pattern(Stated), Holder, Slot, _, Context) -->
    { enter(Context, Holder, Slot, Node),
      maplist(member_of(Context), Stated, Members),
      slot(pattern, Pattern),
      Context = _-Writer,
      put(Writer, Node, Pattern, open(pattern(Members, Node)))
    }.
item(cset(Part, Stated), Holder, Slot, _, Context) -->
    { enter(Context, Holder, Slot, Node),
      maplist(member_of(Context), Stated, Members),
      cset_value(Part, Members, Value),
      slot(cset, Cset),
      Context = _-Writer,
      put(Writer, Node, Cset, open(Value))
    }.
item(fset(Features), Holder, Slot, _, Context) -->
    { enter(Context, Holder, Slot, Node),
      Context = Run-Writer,
      fields(run, Run, [width-Width]),
      findall(Open, ( member(Name, Features), slots(Run, Name, [Open|_]) ), Allowed),
      slot(extras, First),
      findall(Index, ( between(First, Width, Index), \+ memberchk(Index, Allowed) ), Banned),
      forbid(Banned, Writer, Node)
    }.
item(either(Name, Descriptions), Holder, Slot, Ups, _) -->
    { maplist(alternative(Ups), Descriptions, Alternatives) },
    [one_of(Holder, Slot, Name, Alternatives)].
item(start(Words), _, _, _, _) -->
    { b_setval(fug_extras, []),
      b_setval(fug_words, Words)
    }.

alternative(Ups, Description, described(Description, Ups)).

follow([], _, Holder, Slot, Ups, Holder, Slot, Ups).
follow([Step|Steps], Context, Holder0, Slot0, Ups0, Holder, Slot, Ups) :-
    (   Step = f(Name)
    ->  Context = Run-_,
        slots(Run, Name, Slots),
        inward(Slots, Context, Holder0, Slot0, Holder1, Slot1),
        follow(Steps, Context, Holder1, Slot1, [Slot0-Holder0|Ups0], Holder, Slot, Ups)
    ;   Ups0 = [Slot1-Holder1|Ups1],
        \+ ( Step == list_start, \+ slot(cdr, Slot0) )
    ->  (   Step == root
        ->  Rest = [root|Steps]
        ;   ( Step == list_start ; Step == list_top, slot(car, Slot0) )
        ->  Rest = [list_start|Steps]
        ;   Rest = Steps
        ),
        follow(Rest, Context, Holder1, Slot1, Ups1, Holder, Slot, Ups)
    ;   follow(Steps, Context, Holder0, Slot0, Ups0, Holder, Slot, Ups)
    ).

inward([], _, Holder, Slot, Holder, Slot).
inward([Next|Slots], Context, Holder0, Slot0, Holder, Slot) :-
    enter(Context, Holder0, Slot0, Node),
    inward(Slots, Context, Node, Next, Holder, Slot).

enter(Run-Writer, Holder, Slot, Node) :-
    (   Writer = native(_)
    ->  arg(Slot, Holder, Content),
        (   var(Content)
        ->  own(Holder, Slot),
            fields(run, Run, [width-Width]),
            functor(Content, fd, Width),
            Node = Content
        ;   description(Content)
        ->  Node = Content
        ;   nothing(Node),
            Node \== []
        )
    ;   ( is_empty(Writer, Holder, Slot) -> own(Holder, Slot) ; true ),
        descend(Holder, Slot, Writer, Node)
    ).

is_empty(Writer, Holder, Slot) :-
    (   Writer = native(_)
    ->  arg(Slot, Holder, Value)
    ;   get(finished, Holder, Slot, Value)
    ),
    var(Value).

slots(Run, Name, Slots) :-
    fields(run, Run, [grammar-Grammar, width-Width]),
    (   Grammar:feature(Name, Slot)
    ->  Slots = [Slot]
    ;   b_getval(fug_extras, Extras),
        (   memberchk(Name-Known, Extras)
        ->  Slots = Known
        ;   slot(extras, Below),
            first_free_slot(First),
            (   Extras = [_-Last|_]
            ->  once(append(Front, [Previous], Last)),
                (   Previous < Width
                ->  Next is Previous + 1,
                    append(Front, [Next], Slots)
                ;   append(Front, [Below, First], Slots)
                )
            ;   Slots = [Below, First]
            ),
            b_setval(fug_extras, [Name-Slots|Extras])
        )
    ).

member_of(Run-_, Stated, Member) :-
    (   Stated =.. [Kind, Path]
    ->  maplist(arg(1), Path, Names),
        maplist(slots(Run), Names, Lists),
        append(Lists, Slots),
        atomic_list_concat(Names, '.', Joined),
        atom_string(Joined, Label),
        Member =.. [Kind, Label, here, Slots]
    ;   Member = Stated
    ).
