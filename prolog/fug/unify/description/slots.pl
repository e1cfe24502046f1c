:- module(fug_slots,
          [ get/4,
            get_path/4,
            content/5,
            put/4,
            forbid/3,
            description/1,
            same_description/3,
            list_cells/3,
            settled/3,
            link/5
          ]).
:- use_module(records).
:- use_module(empty_as_absent).
:- use_module(native).
:- use_module(network).
:- use_module(values).
:- autoload(library(lists), [member/2]).

/** <module> Reading and writing a feature, with or without a dependency network

A description and a slot go in, and the value comes out: get/4 on the slot of `cat` in [cat:np]
gives np. A reader or writer is native(Grammar) in a run with no network, and a step in a run with
one. The reader `finished` sees a finished network and records nothing.

A value that is read is unbound (nothing there), `[]` (none), another atomic, a description, a
pattern or a cset.
*/

%!  get(+Reader, +Node, +Slot, -Value) is det.

get(Reader, Node, Slot, Value) :-
    watched(Reader, Node, Slot, Value).

%!  content(+Reader, +Content, +Node, +Slot, -Value) is det.
%
%   As get/4, given the bound Content of the slot.

content(Reader, Content, Node, Slot, Value) :-
    (   Reader = native(_)
    ->  (   Content = open(Open)
        ->  ( atomic(Open) -> Value = Open ; open_value(Open, Value) )
        ;   slot(identity, Content, Identity),
            Identity == void
        ->  Value = []
        ;   Value = Content
        )
    ;   Reader == finished
    ->  current(Content, Value)
    ;   look_at(Content, Node, Slot, Reader, Value)
    ).

%!  get_path(+Slots, +Reader, +From, -Value) is det.
%
%   Value is at the end of a path. Under an atomic value there is none.

get_path([], _, Value, Value).
get_path([Slot|Slots], Reader, From, Value) :-
    (   var(From)
    ->  true
    ;   \+ description(From)
    ->  Value = []
    ;   get(Reader, From, Slot, Next),
        get_path(Slots, Reader, Next, Value)
    ).

%!  put(+Writer, +Node, +Slot, +Value) is nondet.
%
%   Unifies a slot with an atomic Value, a description or open(_).

put(Writer, Node, Slot, Value) :-
    (   Writer = native(Grammar)
    ->  arg(Slot, Node, Content),
        (   Value = open(Open)
        ->  refine(Content, Open, Grammar)
        ;   native_value(Value, Grammar, Content)
        )
    ;   atomic(Value)
    ->  fields(step, Writer, [constituent-Constituent]),
        fields(constituent, Constituent, [run-Run]),
        fields(run, Run, [grammar-Grammar]),
        typed(Grammar, Value, Typed),
        assign(Node, Slot, Typed, Writer)
    ;   assign(Node, Slot, Value, Writer)
    ).

%!  forbid(+Slots, +Writer, +Node) is semidet.
%
%   Unifies each of Slots with `none`. In a first cycle nothing can be watching them.

forbid(Slots, Writer, Node) :-
    (   fields(step, Writer, [cycle-Cycle]), Cycle == 0
    ->  forbid(Slots, f([], Writer, []), Writer, Node)
    ;   forbid(Slots, slowly, Writer, Node)
    ).

forbid([], _, _, _).
forbid([Slot|Slots], None, Writer, Node) :-
    arg(Slot, Node, Feature),
    (   var(Feature), None \== slowly
    ->  Feature = None
    ;   put(Writer, Node, Slot, [])
    ),
    forbid(Slots, None, Writer, Node).

%!  description(@Value) is semidet.

description(Value) :-
    compound(Value),
    functor(Value, fd, _).

%!  same_description(+Reader, +Node, +Other) is semidet.
%
%   The two descriptions have been conflated.

same_description(Reader, Node, Other) :-
    (   Reader = native(_)
    ->  slot(identity, Node, Identity),
        slot(identity, Other, OtherIdentity),
        Identity == OtherIdentity
    ;   representative(Node, Reader, End),
        representative(Other, Reader, OtherEnd),
        same_term(End, OtherEnd)
    ).

%!  list_cells(+Reader, +List, -Cells) is det.
%
%   Cells are the descriptions that hold the elements of List, each under `car`.

list_cells(Reader, List, Cells) :-
    (   compound(List)
    ->  Cells = [List|Rest],
        slot(cdr, Slot),
        get(Reader, List, Slot, Next),
        list_cells(Reader, Next, Rest)
    ;   Cells = []
    ).

%!  settled(+Reader, ?Read, -Value) is det.
%
%   Value is what the value Read amounts to under option(empty, absent): nothing at all, or `[]`, if
%   it is a description with no value inside.

settled(Reader, Read, Value) :-
    (   \+ description(Read)
    ->  Value = Read
    ;   Reader = native(_)
    ->  (   nothing(Nothing), Read \= Nothing
        ->  Value = Read
        ;   void(Read)
        ->  Value = []
        ;   true
        )
    ;   slot(done, First),
        get(Reader, Read, First, Done),
        (   Done == []
        ->  Value = []
        ;   has_value(Reader, [], Read)
        ->  Value = Read
        ;   true
        )
    ).

%!  link(+Writer, +Left, +LeftSlot, +Right, +RightSlot) is semidet.
%
%   Two slots are about to be conflated. Marks the description in which FUF would write a path.

link(Writer, Left, LeftSlot, Right, RightSlot) :-
    get(Writer, Left, LeftSlot, LeftValue),
    get(Writer, Right, RightSlot, RightValue),
    slot(linked, Linked),
    (   ( atomic(LeftValue) ; atomic(RightValue) )
    ->  true
    ;   var(LeftValue)
    ->  put(Writer, Left, Linked, true)
    ;   put(Writer, Right, Linked, true)
    ).

has_value(Reader, Above, Node) :-
    slot(done, First),
    functor(Node, _, Width),
    between(First, Width, Slot),
    arg(Slot, Node, Feature),
    nonvar(Feature),
    get(Reader, Node, Slot, Value),
    nonvar(Value),
    Value \== [],
    (   description(Value)
    ->  \+ ( member(Other, [Node|Above]), same_term(Other, Value) ),
        has_value(Reader, [Node|Above], Value)
    ;   true
    ),
    !.
