:- module(fug_emit,
          [ operations//4,
            satisfies/4,
            pattern//6,
            goal/2,
            conjunction/2
          ]).
:- use_module(library(apply), [foldl/5, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, last/2]).
:- reexport(path_code, [by_calls/2, native/1, peek//3]).
:- use_module(path_code).
:- use_module('../unify/description/records').
:- use_module('../unify/description/values').

/** <module> Prolog code for single operations

An operation of program.pl goes in and a list of goals comes out: with no network, `cat:np` becomes
arg(Slot, Node, Content), Content = np. Env and Known are as in path_code.pl.
*/

%!  goal(:Nonterminal, -Goal) is semidet.
%!  conjunction(+Goals:list, -Goal) is det.

:- meta_predicate goal(//, -).

goal(Nonterminal, Goal) :-
    once(phrase(Nonterminal, Goals)),
    conjunction(Goals, Goal).

conjunction([], true).
conjunction([Goal|Goals], Body) :-
    (   Goals == []
    ->  Body = Goal
    ;   Body = (Goal, Rest),
        conjunction(Goals, Rest)
    ).

%!  operations(+Operations, +Env, +Known0, -Known)// is det.

operations([], _, Known, Known) -->
    [].
operations([Operation|Operations], Env, Known0, Known) -->
    operation(Operation, Env, Known0, Known1),
    operations(Operations, Env, Known1, Known).

operation(value(Path, Value), Env, Known0, Known) -->
    { Env = env(_, Grammar, _, frame(_, Constituent, _, _)),
      typed(Grammar, Value, Typed)
    },
    (   { Path = _-Slots, last(Slots, Slot), Grammar:failure_class(Slot, _) }
    ->  holder(Path, Env, _, _, Known0, Known),
        { goal(put(Path, Typed, Env, Known, _), Put),
          field_goal(constituent, Constituent, run, Run, GetRun)
        },
        [( Put -> true ; GetRun, fug_goals:jump(Run, Slot) )]
    ;   put(Path, Typed, Env, Known0, Known)
    ).
operation(special(Path, Goal, Term), Env, Known0, Known) -->
    put(Path, open(special(Goal, Term)), Env, Known0, Known).
operation(given(Path), Env, Known0, Known) -->
    test(given(Path), Env, Known0, Known).
operation(under(Path, Type), Env, Known0, Known) -->
    test(under(Path, Type), Env, Known0, Known).
operation(below(Path, Type), Env, Known0, Known) -->
    test(below(Path, Type), Env, Known0, Known).
operation(any(Path), Env, Known0, Known) -->
    (   { Path = _-[] }
    ->  { Known = Known0 }
    ;   put(Path, open(any()), Env, Known0, Known1),
        postpone(\==(Value, []), [Value-Path], none, Env, Known1, Known)
    ).
operation(test(Goal, Bindings, Place), Env, Known0, Known) -->
    postpone(Goal, Bindings, Place, Env, Known0, Known).
operation(control(Goal0, Bindings0, Place), Env, Known, Known) -->
    { copy_term(Goal0-Bindings0, Goal-Bindings),
      Env = env(_, Grammar, _, _)
    },
    arguments(Bindings, Env),
    (   { plain_test(Goal, Test) }
    ->  [( Test -> true )]
    ;   { Grammar:goals(Module) },
        [fug_goals:holds(Module:Goal, Place)]
    ).
operation(conflate(Left, Right), Env, Known0, Known) -->
    noted_conflation(Left, Right, Env, Known0, Known2),
    link(Left, Right, Env, Known2, Known1),
    (   { Env = env(Mode, _, _, _), native(Mode) }
    ->  content(Left, Env, LeftContent, Known1, Known3),
        content(Right, Env, RightContent, Known3, Known),
        [LeftContent = RightContent]
    ;   conflation(Left, Right, Env, Known1, Known)
    ).
operation(cset(Base-Slots, Part, Members0), Env, Known0, Known) -->
    members(Members0, Env, Members),
    { cset_value(Part, Members, Cset),
      slot(cset, Slot),
      append(Slots, [Slot], Inner)
    },
    put(Base-Inner, open(Cset), Env, Known0, Known).
operation(fset(Path, Allowed), Env, Known0, Known) -->
    node(Path, Env, Node, Known0, Known),
    { Env = env(Mode, _, Width, frame(_, _, Step, _)),
      slot(extras, First),
      findall(Slot, ( between(First, Width, Slot), \+ memberchk(Slot, Allowed) ), Banned)
    },
    (   { native(Mode) }
    ->  { functor(Shape, fd, Width),
          native_none(Env, None),
          maplist(none_at(Shape, None), Banned)
        },
        [Node = Shape]
    ;   [fug_slots:forbid(Banned, Step, Node)]
    ).
operation(each(Id, Path, _), Env, Known, Known) -->
    peek(Path, Env, List),
    { Env = env(_, _, _, frame(Node, Constituent, Step, _)),
      reader(Env, Reader)
    },
    [ fug_slots:list_cells(Reader, List, Cells),
      each(Cells, Id, Node, Constituent, Step)
    ].

none_at(Shape, None, Slot) :-
    arg(Slot, Shape, None).

noted_conflation(Left, Right, Env, Known0, Known) -->
    (   { Left = _-LeftSlots, last(LeftSlots, LeftSlot), keeps_order(Env, LeftSlot) }
    ->  holder(Left, Env, Holder, _, Known0, Known1),
        (   { Right = _-RightSlots, last(RightSlots, RightSlot) }
        ->  holder(Right, Env, Source, _, Known1, Known),
            { read_raw(Env, Holder, LeftSlot, Value, Read) },
            [ Read,
              (   var(Value)
              ->  fug_feature_order:conflated(Holder, LeftSlot, true, Source, RightSlot)
              ;   fug_feature_order:conflated(Holder, LeftSlot, false, Source, RightSlot)
              )
            ]
        ;   { Path is -LeftSlot, Known = Known1 },
            [fug_feature_order:own(Holder, Path)]
        )
    ;   { Known = Known0 }
    ).

link(Left, Right, Env, Known0, Known) -->
    (   { empty_is_absent(Env), Left = _-[_|_], Right = _-[_|_] }
    ->  holder(Left, Env, Holder, Slot, Known0, Known1),
        holder(Right, Env, Source, SourceSlot, Known1, Known2),
        { reader(Env, Writer),
          Link = fug_slots:link(Writer, Holder, Slot, Source, SourceSlot)
        },
        (   { nonvar(Writer) }
        ->  content(Left, Env, Content, Known2, Known3),
            content(Right, Env, Other, Known3, Known),
            { slot(linked, Linked) },
            [ (   atomic(Other) -> true
              ;   var(Content), var(Other) -> arg(Linked, Holder, true)
              ;   Link
              )
            ]
        ;   { Known = Known2 },
            [Link]
        )
    ;   { Known = Known0 }
    ).

arguments([], _) -->
    [].
arguments([Argument-Path|Bindings], Env) -->
    peek(Path, Env, Value),
    [( atomic(Value) -> Argument = Value ; var(Value) -> Argument = [] ; Argument = fd() )],
    arguments(Bindings, Env).

% A goal that can neither raise an error nor loop needs no guard.
plain_test(Goal, Test) :-
    compound(Goal),
    compound_name_arguments(Goal, Name, Arguments),
    (   memberchk(Name-Arguments, [(',')-[_, _], (;)-[_, _], (->)-[_, _], (\+)-[_]])
    ->  maplist(plain_test, Arguments, Tests),
        compound_name_arguments(Test, Name, Tests)
    ;   Goal = memberchk(Value, List)
    ->  var(Value),
        is_list(List),
        maplist(atomic, List),
        one_of(List, Value, Test)
    ;   memberchk(Name-Arguments, [ (==)-[_, _], (\==)-[_, _], atom-[_], number-[_], integer-[_] ]),
        Test = Goal
    ).

one_of([], _, fail).
one_of([Word|Words], Value, ( Value == Word -> true ; Others )) :-
    one_of(Words, Value, Others).

postpone(Goal0, Bindings0, Place, Env, Known0, Known) -->
    { copy_term(Goal0-Bindings0, Goal-Bindings),
      Env = env(_, Grammar, _, frame(_, Constituent, _, _)),
      Grammar:goals(Module),
      reader(Env, Writer)
    },
    anchors(Bindings, Env, Anchored, Known0, Known),
    [fug_goals:postpone(Constituent, check(Writer, Module:Goal, Anchored, Place))].

anchors([], _, [], Known, Known) -->
    [].
anchors([Argument-(Base-Slots)|Bindings], Env, [at(Argument, Node, Slots)|Anchored],
        Known0, Known) -->
    node(Base-[], Env, Node, Known0, Known1),
    anchors(Bindings, Env, Anchored, Known1, Known).

% Tests

test(Test, Env, Known0, Known) -->
    { arg(1, Test, Path),
      Env = env(Mode, Grammar, _, _)
    },
    (   { native(Mode), native_test(Test, Env, Content, Goal) }
    ->  content(Path, Env, Content, Known0, Known)
    ;   peek(Path, Env, Value),
        { satisfies(Test, Grammar, Value, Goal), Known = Known0 }
    ),
    [Goal].

native_test(given(_), Env, Content, ( nonvar(Content), Differs )) :-
    native_none(Env, None),
    (   None == []
    ->  Differs = ( Content \== [] )
    ;   Differs = ( Content \= None )
    ).
native_test(under(_, Type), env(_, Grammar, _, _), Content, Content == Type) :-
    \+ Grammar:type(Type, _).

%!  satisfies(+Test, +Grammar, ?Value, -Goal) is det.
%
%   Goal succeeds if the Value that was read passes Test. For value(_, _), it must be there already.

satisfies(given(_), _, Value, ( nonvar(Value), Value \== [] )).
satisfies(under(_, Type), Grammar, Value, Goal) :-
    (   Grammar:type(Type, inner)
    ->  Goal = ( atomic(Value), Grammar:common_subtype(Type, Value, Value) -> true )
    ;   Goal = ( Value == Type )
    ).
satisfies(below(Path, Type), Grammar, Value, ( Value \== Type, Goal )) :-
    satisfies(under(Path, Type), Grammar, Value, Goal).
satisfies(value(_, Wanted), Grammar, Value, Goal) :-
    (   Grammar:type(Wanted, _)
    ->  Goal = ( atomic(Value), Grammar:common_subtype(Wanted, Value, _) -> true )
    ;   Goal = ( Value == Wanted )
    ).

% Writing

put(_-[], _, _, Known, Known) -->
    !,
    [fail].
put(Path, Value, Env, Known0, Known) -->
    { Env = env(Mode, Grammar, _, _), native(Mode) },
    !,
    content(Path, Env, Content, Known0, Known),
    (   { Value = open(Open) }
    ->  [fug_native:refine(Content, Open, Grammar)]
    ;   { Grammar:type(Value, leaf) }
    ->  [Content = open(Value)]
    ;   { Value == [] }
    ->  { native_none(Env, None) },
        [Content = None]
    ;   [Content = Value]
    ).
put(Path, Value, Env, Known0, Known) -->
    holder(Path, Env, Holder, Slot, Known0, Known),
    { Env = env(_, _, _, frame(_, _, Step, _)),
      Slow = fug_network:assign(Holder, Slot, Value, Step)
    },
    (   { atomic(Value), in_line(Env) }
    ->  { arc(Writer, Step, Arc) },
        [ arg(Slot, Holder, Feature),
          (   var(Feature) -> Feature = f(Value, Step, [])
          ;   Feature = f(Held, Writer, _), atomic(Held), Arc -> Held == Value
          ;   Slow
          )
        ]
    ;   [Slow]
    ).

conflation(Left, Right, Env, Known0, Known) -->
    { Env = env(_, _, _, frame(_, _, Step, _)) },
    (   { Left = _-[], Right = _-[] }
    ->  node(Left, Env, LeftNode, Known0, Known1),
        node(Right, Env, RightNode, Known1, Known),
        [fug_network:merge_descriptions(LeftNode, RightNode, Step)]
    ;   { Left = _-[] }
    ->  conflation(Right, Left, Env, Known0, Known)
    ;   holder(Left, Env, Holder, Slot, Known0, Known1),
        (   { Right = _-[] }
        ->  node(Right, Env, Node, Known1, Known),
            [fug_network:assign(Holder, Slot, Node, Step)]
        ;   { \+ in_line(Env) }
        ->  holder(Right, Env, Source, SourceSlot, Known1, Known),
            [fug_network:conflate(Holder, Slot, Source, SourceSlot, Step)]
        ;   holder(Right, Env, Source, SourceSlot, Known1, Known),
            { is_description(Held, Description), arc(Writer, Step, Arc) },
            [ arg(Slot, Holder, Feature),
              arg(SourceSlot, Source, Found),
              (   var(Feature), nonvar(Found), Found = f(Held, Writer, _),
                  ( atomic(Held) -> Writer == input ; Description, Arc )
              ->  Feature = f(Held, Step, [])
              ;   var(Feature),
                  ( var(Found) -> Feature \== Found ; Found = f(Word, _, _), atomic(Word) )
              ->  Feature = f(to(Source, SourceSlot), Step, [])
              ;   fug_network:conflate(Holder, Slot, Source, SourceSlot, Step)
              )
            ]
        )
    ).

%!  pattern(+Id, +Path, +Members, +Env, +Known0, -Known)// is det.
%
%   Goals that unify the pattern of the description at Path with Members.

pattern(Id, Path, Members0, Env, Known0, Known) -->
    node(Path, Env, Node, Known0, Known),
    members(Members0, Env, Members),
    { Env = env(Mode, Grammar, _, frame(_, Constituent, Step, _)),
      slot(pattern, Slot),
      reader(Env, Writer),
      Choose = fug_choices:order(Writer, Constituent, Id, Node, Members)
    },
    (   { Mode == plain }
    ->  [arg(Slot, Node, Content), fug_native:refine(Content, pattern(Members, Node), Grammar)]
    ;   { in_line(Env) }
    ->  [ arg(Slot, Node, Feature),
          ( var(Feature) -> Feature = f(open(pattern(Members, Node)), Step, []) ; Choose )
        ]
    ;   [Choose]
    ).

members(Members0, Env, Members) -->
    foldl(anchor_member(Env), Members0, Members).

anchor_member(Env, Member0, Member) -->
    (   { Member0 =.. [Kind, Label, From, Slots], From \== here }
    ->  { Env = env(_, _, _, frame(_, Constituent, _, _)),
          Member =.. [Kind, Label, Anchor, Slots]
        },
        [fug_constituents:anchor(From, Constituent, Anchor)]
    ;   { Member = Member0 }
    ).
