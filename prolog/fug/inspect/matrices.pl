:- module(fug_matrices,
          [ run_matrix/4
          ]).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [member/2]).
:- use_module('../compile/compiler', [program_segment/3]).
:- use_module('../unify/constituents', [enclosing/4]).
:- use_module('../grammar', [grammar_program/2]).
:- use_module('../revise/history').
:- use_module('../unify/description/records').
:- use_module('../unify/description/slots').
:- use_module(dependencies, [run_steps/2]).
:- use_module('../explain/provenance').

/** <module> A finished description as an attribute-value matrix, with its structure sharing

A run goes in, and the Matrix of debugger/workbench/inspection.pl comes out. Descriptions are
numbered in their `text` slot, which findall/3 then restores.
*/

%!  run_matrix(+Run, +Paths:list, -Matrix:list, -Ids:list) is det.
%
%   Ids has for each of Paths the Id of its description, or null.

run_matrix(Run, Paths, Matrix, Ids) :-
    findall(Entries-Found, matrix(Run, Paths, Entries, Found), [All-Ids]),
    All = [Root|Others],
    sort(1, @<, Others, Distinct),
    Matrix = [Root|Distinct].

matrix(Run, Paths, Entries, Ids) :-
    fields(run, Run, [grammar-Grammar, root-Value]),
    share_words(Run),
    findall(Slot-Name, stated_feature(Grammar, Slot, Name), Unsorted),
    sort(Unsorted, Features),
    Context = context(Features, 0),
    once(phrase(value(Value, Context, "word", _), Entries)),
    findall(Id, ( member(Path, Paths), path_id(Run, Path, Id) ), Ids).

% The network need not link two slots that hold the same word, but a reader wants to see it.
share_words(Run) :-
    fields(run, Run, [grammar-Grammar]),
    grammar_program(Grammar, program(Body, _, _)),
    findall(Id-Operations, program_segment(Body, Id, Operations), Pairs),
    list_to_assoc(Pairs, Table),
    run_steps(Run, Steps),
    maplist(share_in_step(Table), Steps).

share_in_step(Table, Step) :-
    fields(step, Step, [id-Id, alternative-Alternative, task-Task, constituent-Constituent]),
    (   var(Task),
        ( nonvar(Alternative) -> Key = Alternative ; Id \== 0, Key = Id ),
        get_assoc(Key, Table, Operations)
    ->  maplist(share(Constituent), Operations)
    ;   true
    ).

share(Constituent, Operation) :-
    (   Operation = conflate(Left, Right),
        word_slot(Constituent, Left, Node-Slot),
        word_slot(Constituent, Right, Other-OtherSlot),
        \+ ( same_term(Node, Other), Slot == OtherSlot )
    ->  setarg(Slot, Node, f(to(Other, OtherSlot), input, []))
    ;   true
    ).

word_slot(Constituent, Base-Slots, End) :-
    enclosing(Base, Constituent, Start, _),
    holder(Slots, Start, Holder, Slot),
    traced_slot(Holder, Slot, _, End, Value),
    atomic(Value),
    Value \== [].

path_id(Run, Path, Id) :-
    value_at(Run, Path, Value),
    (   description(Value),
        identity_of(Value, Node),
        slot(text, Node, Mark),
        nonvar(Mark),
        Mark = numbered(Id, _)
    ->  true
    ;   Id = null
    ).

number_of(Node, Context, Id, Listed) :-
    slot(text, Slot),
    arg(Slot, Node, Mark),
    (   nonvar(Mark), Mark = numbered(Id, Listed)
    ->  true
    ;   arg(2, Context, Last),
        Id is Last + 1,
        setarg(2, Context, Id),
        setarg(Slot, Node, numbered(Id, Listed))
    ).

value(Value, Context, Own, Id) -->
    (   { description(Value) }
    ->  { identity_of(Value, Node), number_of(Node, Context, Id, Listed) },
        (   { Listed == true }
        ->  []
        ;   { Listed = true },
            [[Id, null, Features]],
            features(Value, Context, Features)
        )
    ;   { Id = Own, leaf_text(Value, Text) },
        [[Id, Text, []]]
    ).

features(Node, Context, Features) -->
    (   { proper_list(Node, 0, Cells) }
    ->  elements(Cells, 0, Context, Features)
    ;   { arg(1, Context, Known), extras(Node, Extras) },
        slots(Known, Node, Context, Features, Rest),
        extra_slots(Extras, Context, Rest)
    ).

% The limit is for a list that leads back into itself.
proper_list(Node, Length, [Node|Cells]) :-
    Length < 100_000,
    slot(car, Car),
    slot(cdr, Cdr),
    slot(cat, Cat),
    get(finished, Node, Cat, Category),
    var(Category),
    get(finished, Node, Car, First),
    nonvar(First),
    get(finished, Node, Cdr, Next),
    (   Next == []
    ->  Cells = []
    ;   description(Next),
        Longer is Length + 1,
        proper_list(Next, Longer, Cells)
    ).

elements([], _, _, []) -->
    [].
elements([Cell|Cells], Index, Context, [Feature|Features]) -->
    { slot(car, Car), Next is Index + 1 },
    slots([Car-Index], Cell, Context, [Feature], []),
    elements(Cells, Next, Context, Features).

% The features of an input in FUF's notation that the grammar never names.
extras(Node, Extras) :-
    (   nb_current(fug_extras, Named), is_list(Named)
    ->  foldl(extra(Node), Named, [], Extras)
    ;   Extras = []
    ).

extra(Node, Name-Slots, Extras0, Extras) :-
    (   holder(Slots, Node, Holder, Slot)
    ->  Extras = [Holder-(Slot-Name)|Extras0]
    ;   Extras = Extras0
    ).

holder([Slot|Slots], Node, Holder, Last) :-
    (   Slots == []
    ->  Holder-Last = Node-Slot
    ;   get(finished, Node, Slot, Inner),
        description(Inner),
        holder(Slots, Inner, Holder, Last)
    ).

extra_slots([], _, []) -->
    [].
extra_slots([Holder-Feature|Extras], Context, Features) -->
    slots([Feature], Holder, Context, Features, Rest),
    extra_slots(Extras, Context, Rest).

slots([], _, _, Features, Features) -->
    [].
slots([Slot-Name|Known], Node, Context, Features0, Features) -->
    (   { arg(Slot, Node, Content),
          nonvar(Content),
          traced_slot(Node, Slot, _, End-EndSlot, Value),
          nonvar(Value)
        }
    ->  { identity_of(End, Owner),
          number_of(Owner, Context, Number, _),
          atomics_to_string([Number, ".", EndSlot], Own),
          atom_string(Name, Label),
          Features0 = [[Label, Id]|Rest]
        },
        value(Value, Context, Own, Id)
    ;   { Rest = Features0 }
    ),
    slots(Known, Node, Context, Rest, Features).

leaf_text(Value, Text) :-
    (   Value == []
    ->  Text = "none"
    ;   Value = pattern(Members, _)
    ->  pattern_text(Members, Text)
    ;   Value = special(_, Term)
    ->  format(string(Text), '~w', [Term])
    ;   format(string(Text), '~w', [Value])
    ).
