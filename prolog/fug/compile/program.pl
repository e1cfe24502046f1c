:- module(fug_program,
          [ program/3
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/2, maplist/3]).
:- use_module(library(hashtable)).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module('../../core/errors').
:- use_module('../../core/text/spelling', []).
:- use_module('../unify/description/records').

/** <module> From the intermediate form to a program

Declarations go in, and one program comes out, with each use/2 expanded and each feature numbered:
`subject:number:plural` becomes value(self-[12, 13], plural), if those are the features' slots.

Every notation is read into a list of Declaration-Place. A description is a list of items:

  | at(Path, Description)                 | Description holds at Path                          |
  | is(Atomic), none, any, given          | values                                             |
  | term(Term, Place)                     | a value of a procedural type                       |
  | under(Type), below(Type)              | a value already there is Type or under it; under it |
  | conflate(Path, Path)                  | both paths lead to one value                       |
  | alt(Name, Options, [Id-Description], Place) | a disjunction                                |
  | use(Name, Place)                      | the description given by define(Name, Description) |
  | pattern(Members)              | member(Path), merge(Path), each(Path), word(Text), dots, pound |
  | cset(Part, Members)                   | Part is exact, basis, plus or minus                |
  | fset(Features)                        | no other feature has a value                       |
  | each(Description, Place)              | holds of every element of the list here            |
  | control(Goal, [Var-Path], Place), test(...) | Goal holds now; at the end                   |
  | place(Place)                          | the items after it are written there               |

A Path is a list of f(Feature), up, list_top and root, read from the description it stands in.

The program has no names and no nesting of features. Its paths are Base-Slots, where Base is `self`
(the constituent), `root`, up(Moves) or `cell` (a list cell inside each/2). Its shape is

  - body(Operations, Parts): the operations up to the first choice, and what follows them.
  - A part is segment(Id, Operations), order(Id, Path, Members) or
    choice(Id, Name, Options, [alternative(Id, Name, Body)], Place).

Ids rise in the order of execution, which the network relies on.
*/

%!  program(+Declarations, +Places, -Program) is det.
%
%   Program is program(Body, Features, Width), where Features lists Name-Slot. Places is `bare`, or
%   `placed` to keep each place/1 as an operation, which only explain/ and inspect/ can run.

program(Declarations, Places, program(Body, Features, Width)) :-
    ht_new(Slots),
    ht_new(Definitions),
    first_free_slot(Free),
    State = state(Slots, Definitions, Free, 1, Places),
    findall(Name-Slot, engine_feature(Name, Slot), Reserved),
    maplist(reserve(Slots), Reserved),
    maplist(declare(State), Declarations),
    (   ht_get(Definitions, grammar, Description)
    ->  true
    ;   raise(grammar, no_grammar)
    ),
    body(Description, self-[], [grammar], State, Body),
    ht_pairs(Slots, Features),
    arg(3, State, Next),
    Width is Next - 1.

engine_feature(Name, Slot) :-
    reserved_slot(cat, First),
    reserved_slot(Name, Slot),
    Slot >= First.

reserve(Slots, Name-Slot) :-
    ht_put(Slots, Name, Slot).

declare(State, Declaration-Place) :-
    (   Declaration = define(Name, Description)
    ->  arg(2, State, Definitions),
        (   ht_put_new(Definitions, Name, Description)
        ->  true
        ;   raise(grammar, at(Place, defined_twice(Name)))
        )
    ;   Declaration = procedural(Feature, Goal)
    ->  arg(2, State, Definitions),
        ht_put(Definitions, procedural(Feature), Goal),
        slot_of(State, Feature, _)
    ;   Declaration = features(Features)
    ->  maplist(slot_of(State), Features, _)
    ;   Declaration = inflect(_, Features, _)
    ->  maplist(slot_of(State), Features, _)
    ;   Declaration = style_options(Features)
    ->  maplist(slot_of(State), [style|Features], _)
    ;   true
    ).

slot_of(State, Feature, Slot) :-
    arg(1, State, Slots),
    (   ht_get(Slots, Feature, Slot)
    ->  true
    ;   count(3, State, Slot),
        ht_put(Slots, Feature, Slot)
    ).

new_id(State, Id) :-
    count(4, State, Id).

count(Counter, State, Number) :-
    arg(Counter, State, Number),
    Next is Number + 1,
    setarg(Counter, State, Next).

body(Description, Focus, Open, State, body(First, Parts)) :-
    phrase(items(Description, Focus, Open, State), Flat),
    leading_operations(Flat, First, Rest),
    parts(Rest, Parts).

leading_operations([op(_, Operation)|Flat], [Operation|Operations], Rest) :-
    !,
    leading_operations(Flat, Operations, Rest).
leading_operations(Rest, [], Rest).

parts([], []).
parts([First|Flat], [Part|Parts]) :-
    (   First = op(Id, _)
    ->  leading_operations([First|Flat], Operations, Rest),
        Part = segment(Id, Operations)
    ;   Part = First,
        Rest = Flat
    ),
    parts(Rest, Parts).

% Focus is Base-Trail, with the Feature-Slot pairs of Trail innermost first. Open lists the
% definitions being expanded.

items([], _, _, _) -->
    [].
items([Item|Items], Focus, Open, State) -->
    (   { operation(Item, Focus, Open, State, Operation) }
    ->  { new_id(State, Id) },
        [op(Id, Operation)]
    ;   structure(Item, Focus, Open, State)
    ),
    items(Items, Focus, Open, State).

structure(place(Place), _, _, State) -->
    ( { arg(5, State, placed) } -> [op(none, place(Place))] ; [] ).
structure(at(Path, Description), Focus, Open, State) -->
    { follow(Path, State, Focus, Inner) },
    items(Description, Inner, Open, State).
structure(use(Name, Place), Focus, Open, State) -->
    { definition(Name, Place, Open, State, Description) },
    items(Description, Focus, [Name|Open], State).
structure(pattern(Members0), Focus, _, State) -->
    { new_id(State, Id),
      focus_path(Focus, Path),
      maplist(pattern_member(Focus, State), Members0, Members)
    },
    [order(Id, Path, Members)].
structure(alt(Name, Options0, Alternatives0, Place), Focus, Open, State) -->
    { new_id(State, Id),
      maplist(annotation(Focus, Open, State, Place), Options0, Options),
      maplist(alternative(Focus, Open, State), Alternatives0, Alternatives)
    },
    [choice(Id, Name, Options, Alternatives, Place)].

definition(Name, Place, Open, State, Description) :-
    arg(2, State, Definitions),
    (   memberchk(Name, Open)
    ->  raise(grammar, at(Place, recursive(Name)))
    ;   ht_get(Definitions, Name, Shared)
    ->  copy_term(Shared, Description)
    ;   ht_keys(Definitions, Keys),
        include(atom, Keys, Known),
        raise(grammar, at(Place, unknown(definition, Name, Known)))
    ).

alternative(Focus, Open, State, Name-Description, alternative(Id, Name, Body)) :-
    new_id(State, Id),
    body(Description, Focus, Open, State, Body).

annotation(Focus, Open, State, Place, Option0, Option) :-
    (   Option0 = index(Path0)
    ->  path(Focus, State, Path0, Path),
        Option = index(Path)
    ;   Option0 =.. [Name, Description],
        memberchk(Name, [wait, ignore_when, ignore_unless])
    ->  operations_only(Description, Focus, Open, State, Name, Place, Operations),
        Option =.. [Name, Operations]
    ;   Option = Option0
    ).

operations_only(Description, Focus, Open, State, Construct, Place, Operations) :-
    body(Description, Focus, Open, State, body(Operations, Parts)),
    (   Parts == [],
        \+ memberchk(each(_, _, _), Operations)
    ->  true
    ;   raise(grammar, at(Place, too_rich(Construct)))
    ).

operation(is(Value), Focus, _, _, value(Path, Value)) :-
    focus_path(Focus, Path).
operation(term(Term, Place), Focus, _, State, special(Path, Goal, Term)) :-
    focus_path(Focus, Path),
    arg(2, State, Definitions),
    (   Focus = _-[Feature-_|_],
        ht_get(Definitions, procedural(Feature), Goal)
    ->  true
    ;   raise(grammar, at(Place, not_procedural))
    ).
operation(none, Focus, _, _, value(Path, [])) :-
    focus_path(Focus, Path).
operation(any, Focus, _, _, any(Path)) :-
    focus_path(Focus, Path).
operation(given, Focus, _, _, given(Path)) :-
    focus_path(Focus, Path).
operation(under(Type), Focus, _, _, under(Path, Type)) :-
    focus_path(Focus, Path).
operation(below(Type), Focus, _, _, below(Path, Type)) :-
    focus_path(Focus, Path).
operation(conflate(Left0, Right0), Focus, _, State, conflate(Left, Right)) :-
    path(Focus, State, Left0, Left),
    path(Focus, State, Right0, Right).
operation(cset(Part, Members0), Focus, _, State, cset(Path, Part, Members)) :-
    focus_path(Focus, Path),
    maplist(pattern_member(Focus, State), Members0, Members).
operation(fset(Features), Focus, _, State, fset(Path, Slots)) :-
    focus_path(Focus, Path),
    maplist(slot_of(State), Features, Slots).
operation(control(Goal, Bindings0, Place), Focus, _, State, control(Goal, Bindings, Place)) :-
    maplist(binding(Focus, State), Bindings0, Bindings).
operation(test(Goal, Bindings0, Place), Focus, _, State, test(Goal, Bindings, Place)) :-
    maplist(binding(Focus, State), Bindings0, Bindings).
operation(each(Description, Place), Focus, Open, State, each(Id, Path, Operations)) :-
    focus_path(Focus, Path),
    new_id(State, Id),
    slot(car, Car),
    operations_only(Description, cell(Focus)-[car-Car], Open, State, each, Place, Operations).

binding(Focus, State, Variable-Path0, Variable-Path) :-
    path(Focus, State, Path0, Path).

% A member that lies under the pattern's own description is the same whichever path led there.
pattern_member(Focus, State, Member0, Member) :-
    (   Member0 =.. [Kind, Path],
        Kind \== word
    ->  follow(Path, State, Focus, Base-Trail),
        (   Focus = Base-Outer,
            append(Inner, Outer, Trail)
        ->  From = here,
            Prefix = []
        ;   focus_path(Base-[], From-_),
            Inner = Trail,
            Prefix = [^]
        ),
        reverse(Inner, Steps),
        findall(Feature, member(Feature-_, Steps), Features),
        findall(Slot, member(_-Slot, Steps), Slots),
        append(Prefix, Features, Names),
        atomic_list_concat(Names, '.', Joined),
        atom_string(Joined, Label),
        Member =.. [Kind, Label, From, Slots]
    ;   Member = Member0
    ).

path(Focus, State, Steps, Path) :-
    follow(Steps, State, Focus, End),
    focus_path(End, Path).

focus_path(Base0-Trail, Base-Slots) :-
    (   Base0 = cell(_)
    ->  Base = cell
    ;   Base = Base0
    ),
    foldl(push_slot, Trail, [], Slots).

push_slot(_-Slot, Slots, [Slot|Slots]).

follow([], _, Focus, Focus).
follow([Step|Steps], State, Focus0, Focus) :-
    (   Step = f(Feature)
    ->  slot_of(State, Feature, Slot),
        Focus0 = Base-Trail,
        Focus1 = Base-[Feature-Slot|Trail]
    ;   Step == root
    ->  Focus1 = root-[]
    ;   climb(Step, Focus0, Focus1)
    ),
    follow(Steps, State, Focus1, Focus).

% An element of each/2 is enclosed by the description that holds the list.
climb(Move, cell(List)-[_], Focus) :-
    !,
    (   Move == up
    ->  climb(up, List, Focus)
    ;   Focus = List
    ).
climb(Move, Base-[], Above-[]) :-
    !,
    base_above(Base, Move, Above).
climb(list_top, Base-[car-_|Trail], Focus) :-
    !,
    climb(list_start, Base-Trail, Focus).
climb(list_start, Base-Trail, Focus) :-
    !,
    (   Trail = [cdr-_|Rest]
    ->  climb(list_start, Base-Rest, Focus)
    ;   Focus = Base-Trail
    ).
climb(_, Base-[_|Trail], Base-Trail).

base_above(self, Move, up([Move])).
base_above(root, _, root).
base_above(up(Moves0), Move, up(Moves)) :-
    append(Moves0, [Move], Moves).

redraft_errors:detail(no_grammar) -->
    [ 'no grammar is defined: one definition must be "grammar := ..."' ].
redraft_errors:detail(defined_twice(Name)) -->
    [ '"~w" is defined twice'-[Name] ].
redraft_errors:detail(recursive(Name)) -->
    [ '"~w" uses itself; to repeat a rule, put a constituent in a pattern'-[Name] ].
redraft_errors:detail(not_procedural) -->
    [ 'term(...) is for a feature that a procedural directive names' ].
redraft_errors:detail(too_rich(Construct)) -->
    [ '~w(...) cannot hold a disjunction, a pattern or each(...)'-[Construct] ].
