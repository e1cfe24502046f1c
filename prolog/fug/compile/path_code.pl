:- module(fug_path_code,
          [ native/1,
            in_line/1,
            empty_is_absent/1,
            keeps_order/2,
            native_none/2,
            reader/2,
            read_raw/5,
            node//5,
            holder//6,
            content//5,
            arc/3,
            is_description/2,
            by_calls/2,
            peek//3
          ]).
:- use_module(library(lists), [append/3]).
:- use_module('../unify/description/records').
:- use_module('../unify/description/steps', [regenerable/1]).

/** <module> Prolog code that walks a path

A path goes in, and a list of goals comes out. Env is env(Mode, Grammar, Width, Frame), and Frame is
frame(Node, Constituent, Step, Cell), the variables of the clause being made. Known lists what the
clause has already found, so that it walks each path once.

There are four modes. `plain` and `enumerating` work on native descriptions. `recording` builds the
network for a first draft, and `revising` adds to it later. Only `recording` has the common
cases of network.pl in line: elsewhere they save no time, and make the code slow to load.

With no network, Step is unused, or else is the `none` of empty_as_absent.pl.
*/

%!  native(+Mode) is semidet.
%
%   Code in Mode builds no network.

native(plain).
native(enumerating).

%!  in_line(+Env) is semidet.
%
%   The common cases of network.pl are written out.

in_line(env(recording, Grammar, _, _)) :-
    regenerable(Grammar).

%!  by_calls(+Env, -Compact) is det.
%
%   Code for Compact does the same by calling network.pl.

by_calls(env(_, Grammar, Width, Frame), env(revising, Grammar, Width, Frame)).

%!  is_description(?Value, -Goal) is det.
%
%   Goal holds if a feature's Value is a description. No other has a third argument.

is_description(Value, ( compound(Value), arg(3, Value, _) )).

%!  empty_is_absent(+Env) is semidet.

empty_is_absent(env(_, Grammar, _, _)) :-
    Grammar:option(empty, absent).

%!  keeps_order(+Env, +Slot) is semidet.
%
%   feature_order.pl must hear of what is put in Slot.

keeps_order(env(_, Grammar, _, _), Slot) :-
    Grammar:option(constituents, categories),
    \+ Grammar:leaf(Slot).

%!  native_none(+Env, -None) is det.

native_none(Env, None) :-
    (   empty_is_absent(Env)
    ->  Env = env(_, _, _, frame(_, _, None, _))
    ;   None = []
    ).

%!  reader(+Env, -Reader) is det.
%
%   Reader is what slots.pl takes.

reader(env(Mode, Grammar, _, frame(_, _, Step, _)), Reader) :-
    (   native(Mode)
    ->  Reader = native(Grammar)
    ;   Reader = Step
    ).

%!  read_raw(+Env, ?Node, +Slot, ?Value, -Goal) is det.
%
%   Goal reads a slot and records nothing.

read_raw(env(Mode, _, _, _), Node, Slot, Value, Goal) :-
    (   native(Mode)
    ->  Goal = arg(Slot, Node, Value)
    ;   Goal = fug_slots:get(finished, Node, Slot, Value)
    ).

%!  node(+Path, +Env, -Node, +Known0, -Known)// is det.
%
%   Goals that find the description at Path, and make it if there is none.

node(Path, _, Node, Known, Known) -->
    { memberchk(node(Path)-Node0, Known) },
    !,
    { Node = Node0 }.
node(Base-[], Env, Node, Known, [node(Base-[])-Node|Known]) -->
    !,
    base(Base, Env, Node).
node(Path, Env, Node, Known0, [node(Path)-Node|Known]) -->
    { Env = env(Mode, _, Width, frame(_, _, Step, _)) },
    holder(Path, Env, Holder, Slot, Known0, Known1),
    { (   keeps_order(Env, Slot)
      ->  Own = fug_feature_order:own(Holder, Slot)
      ;   Own = true
      )
    },
    (   { native(Mode), \+ empty_is_absent(Env), Own == true }
    ->  content(Path, Env, Node, Known1, Known),
        [( compound(Node) -> true ; functor(Node, fd, Width) )]
    ;   { native(Mode) }
    ->  content(Path, Env, Content, Known1, Known),
        { empty_is_absent(Env) -> Below = ( Node = Step ) ; Below = fail },
        [ (   var(Content) -> functor(Content, fd, Width), Own, Node = Content
          ;   compound(Content), Content \= open(_) -> Node = Content
          ;   Below
          )
        ]
    ;   { \+ in_line(Env) }
    ->  { read_raw(Env, Holder, Slot, Value, Read), Known = Known1 },
        (   { Own == true }
        ->  []
        ;   [Read, ( var(Value) -> Own ; true )]
        ),
        [fug_network:descend(Holder, Slot, Step, Node)]
    ;   { Known = Known1 },
        { is_description(Node, Description), arc(Writer, Step, Arc) },
        [ arg(Slot, Holder, Feature),
          (   var(Feature) -> functor(Node, fd, Width), Feature = f(Node, Step, [])
          ;   Feature = f(Node, Writer, _), Description, Arc -> true
          ;   fug_network:descend(Holder, Slot, Step, Node)
          )
        ]
    ).

base(self, env(_, _, _, frame(Node, _, _, _)), Node) -->
    [].
base(cell, env(_, _, _, frame(_, _, _, Node)), Node) -->
    [].
base(root, env(_, _, _, frame(_, Constituent, _, _)), Node) -->
    { record_term(constituent, [run-Run], ConstituentShape),
      record_term(run, [root-Node], RunShape)
    },
    [Constituent = ConstituentShape, Run = RunShape].
base(up(Moves), env(_, _, _, frame(_, Constituent, _, _)), Node) -->
    [fug_constituents:enclosing(up(Moves), Constituent, Node, _)].

%!  holder(+Path, +Env, -Holder, -Slot, +Known0, -Known)// is det.

holder(Base-Slots, Env, Holder, Slot, Known0, Known) -->
    { once(append(Front, [Slot], Slots)) },
    node(Base-Front, Env, Holder, Known0, Known).

%!  content(+Path, +Env, -Content, +Known0, -Known)// is det.
%
%   With no network, goals that find the slot at Path.

content(Path, Env, Content, Known0, Known) -->
    (   { Path = _-[] }
    ->  node(Path, Env, Content, Known0, Known)
    ;   { memberchk(content(Path)-Found, Known0) }
    ->  { Content = Found, Known = Known0 }
    ;   holder(Path, Env, Holder, Slot, Known0, Known1),
        [arg(Slot, Holder, Content)],
        { Known = [content(Path)-Content|Known1] }
    ).

%!  arc(?Writer, ?Step, -Goal) is det.
%
%   Goal draws the arc from Writer in a first draft. The input is never retracted, so nothing need
%   be recorded about reading it.

arc(Writer, Step, ( Writer == input -> true ; Get, Set )) :-
    field_goal(step, Writer, dependents, Dependents, Get),
    macro(set(step, Writer, dependents, [Step|Dependents]), Set).

%!  peek(+Path, +Env, -Value)// is det.
%
%   Goals that read the Value at Path, as fug_slots:get_path/4 does, and add nothing.

peek(Base-Slots, Env, Value) -->
    base(Base, Env, Node),
    (   { Slots == [] }
    ->  { Value = Node }
    ;   { empty_is_absent(Env) }
    ->  { peek_goal(Slots, Env, Node, Read, Goal), reader(Env, Reader) },
        [Goal, ( compound(Read) -> fug_slots:settled(Reader, Read, Value) ; Value = Read )]
    ;   { Env = env(Mode, _, _, frame(_, _, Step, _)), \+ native(Mode), Step \== finished }
    ->  (   { Slots = [Slot] }
        ->  [fug_network:look(Node, Slot, Step, Value)]
        ;   [fug_network:look_along(Slots, Node, Step, Value)]
        )
    ;   { peek_goal(Slots, Env, Node, Value, Goal) },
        [Goal]
    ).

peek_goal([Slot|Slots], Env, Node, Value, Goal) :-
    (   Slots == []
    ->  read_goal(Env, Node, Slot, Value, Goal)
    ;   read_goal(Env, Node, Slot, Child, Read),
        peek_goal(Slots, Env, Child, Value, Inner),
        Goal = ( Read, ( compound(Child) -> Inner ; var(Child) -> true ; Value = [] ) )
    ).

read_goal(Env, Node, Slot, Value, Goal) :-
    Env = env(Mode, _, _, frame(_, _, Step, _)),
    (   native(Mode)
    ->  Goal = ( arg(Slot, Node, Content),
                 (   var(Content) -> true
                 ;   Content = open(Open)
                 ->  ( atomic(Open) -> Value = Open ; fug_native:open_value(Open, Value) )
                 ;   Value = Content
                 ) )
    ;   Goal = fug_slots:get(Step, Node, Slot, Value)
    ).
