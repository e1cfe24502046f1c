:- module(fug_constituents,
          [ constituents/3,
            member_values//5,
            enclosing/4,
            anchor/3,
            path_text/2,
            depth_limit/1
          ]).
:- use_module('../../core/errors').
:- use_module('description/feature_order').
:- use_module('description/records').
:- use_module('description/slots').
:- autoload(library(apply), [exclude/3]).
:- autoload(library(lists), [append/3, member/2, reverse/2]).

:- set_prolog_flag(optimise, true).

/** <module> Finding a phrase's constituents, with which the grammar is unified next

A unified description goes in, and those that its `cset` or else its `pattern` names come out:
[pattern:[subject, verb], ...] gives the values of subject and verb. Paths upwards start here too.
*/

%!  depth_limit(-Levels) is det.
%
%   Constituents nested deeper than this are taken for a loop.

depth_limit(5000).

%!  constituents(+Reader, +Constituent, -Children) is det.
%
%   Children are new entries for the choice history, one for each constituent that the grammar must
%   be unified with next.

constituents(Reader, Constituent, Children) :-
    fields(constituent, Constituent, [node-Node, ups-Ups, run-Run, depth-Depth]),
    fields(run, Run, [grammar-Grammar, constituents-Kind]),
    notice(Reader, Node),
    feature(Reader, Node, cset, Cset),
    (   var(Cset)
    ->  implicit(Reader, Node, Run, Members),
        members_values(Members, Reader, Run, Node, Ups, Listed, [])
    ;   stated(Cset, Reader, Run, Node, Ups, Listed)
    ),
    (   Kind == patterns
    ->  Found = Listed
    ;   fuf_order(Listed, Cset, Reader, Found)
    ),
    Below is Depth + 1,
    children(Found, Reader, Kind-Grammar, Constituent, Below, 1, Children),
    (   Children \== [], depth_limit(Limit), Below > Limit
    ->  endless(Reader, Constituent)
    ;   true
    ).

% FUF turns the list round when it takes some away, and then keeps the last mention of each.
fuf_order(Listed, Cset, Reader, Found) :-
    (   nonvar(Cset), Cset = cset(unset, _, _, [_|_])
    ->  reverse(Listed, Ordered)
    ;   Ordered = Listed
    ),
    last_mentions(Ordered, Reader, Found).

last_mentions([], _, []).
last_mentions([Found|Rest], Reader, Distinct) :-
    last_mentions(Rest, Reader, Later),
    (   arg(2, Found, Value), description(Value), \+ among(Later, Reader, Value)
    ->  Distinct = [Found|Later]
    ;   Distinct = Later
    ).

stated(cset(Exact, Basis, Plus, Minus), Reader, Run, Node, Ups, Found) :-
    (   Exact \== unset
    ->  members_values(Exact, Reader, Run, Node, Ups, Found, [])
    ;   (   Basis == unset
        ->  implicit(Reader, Node, Run, Members)
        ;   Members = Basis
        ),
        members_values(Members, Reader, Run, Node, Ups, All, Added),
        members_values(Plus, Reader, Run, Node, Ups, Added, []),
        members_values(Minus, Reader, Run, Node, Ups, Removed, []),
        exclude(removed(Reader, Removed), All, Found)
    ).

removed(Reader, Removed, found(_, Value, _)) :-
    compound(Value),
    among(Removed, Reader, Value).

among([found(_, Other, _)|Removed], Reader, Node) :-
    (   compound(Other),
        same_description(Reader, Node, Other)
    ->  true
    ;   among(Removed, Reader, Node)
    ).

implicit(Reader, Node, Run, Members) :-
    feature(Reader, Node, pattern, Pattern),
    (   var(Pattern)
    ->  Ordered = []
    ;   Pattern = pattern(Ordered, _)
    ),
    fields(run, Run, [grammar-Grammar, constituents-Kind]),
    (   Kind == patterns
    ->  Members = Ordered
    ;   with_category(Reader, Grammar, Node, [], Others, []),
        append(Ordered, Others, Members)
    ).

% The features that the grammar never names lie one description further down, under `extras`.
with_category(Reader, Grammar, Node, Prefix) -->
    { added(Node, Slots) },
    with_category(Slots, [], Reader, Grammar, Node, Prefix).

with_category([], _, _, _, _, _) -->
    [].
with_category([Slot|Slots], Taken, Reader, Grammar, Node, Prefix) -->
    (   { arg(Slot, Node, Content),
          compound(Content),
          content(Reader, Content, Node, Slot, Value),
          description(Value),
          ( slot(extras, Slot) ; watched(Reader, Value, cat, Cat), nonvar(Cat), Cat \== [] ),
          \+ memberchk(Slot, Taken),
          written_out(Node, Slot)
        }
    ->  (   { slot(extras, Slot) }
        ->  with_category(Reader, Grammar, Value, [Slot|Prefix])
        ;   { append(Prefix, [Slot], Path), feature_label(Grammar, Path, Label) },
            [member(Label, here, Path)]
        ),
        with_category(Slots, [Slot|Taken], Reader, Grammar, Node, Prefix)
    ;   with_category(Slots, Taken, Reader, Grammar, Node, Prefix)
    ).

feature_label(Grammar, Path, Label) :-
    (   Path = [Slot]
    ->  Grammar:feature(Name, Slot)
    ;   b_getval(fug_extras, Extras),
        memberchk(Name-Path, Extras)
    ),
    !,
    atom_string(Name, Label).

members_values([], _, _, _, _) -->
    [].
members_values([Member|Members], Reader, Run, Node, Ups) -->
    (   { absent(Member, Node) }
    ->  []
    ;   member_values(Member, Reader, Run, Node, Ups)
    ),
    members_values(Members, Reader, Run, Node, Ups).

%!  member_values(+Member, +Reader, +Run, +Node, +Ups)// is det.
%
%   Describes found(Label, Value, Ups) for each value that a member of Node's pattern stands for.
%   Reader has noticed Node.

member_values(member(Label, From, Slots), Reader, Run, Node, Ups0) -->
    (   { From == here, Slots = [Slot] }
    ->  { feature(Reader, Node, Slot, Value), Ups = [Slot-Node|Ups0] }
    ;   { reach(From, Slots, Reader, Run, Node, Ups0, Value, Ups) }
    ),
    (   { var(Value) }
    ->  []
    ;   [found(Label, Value, Ups)]
    ).
member_values(merge(Label, From, Slots), Reader, Run, Node, Ups) -->
    member_values(member(Label, From, Slots), Reader, Run, Node, Ups).
member_values(each(Label, From, Slots), Reader, Run, Node, Ups0) -->
    { reach(From, Slots, Reader, Run, Node, Ups0, List, Ups),
      list_cells(Reader, List, Cells)
    },
    elements(Cells, 0, Label, Reader, Ups).
member_values(word(_), _, _, _, _) -->
    [].
member_values(dots, _, _, _, _) -->
    [].
member_values(pound, _, _, _, _) -->
    [].

elements([], _, _, _, _) -->
    [].
elements([Cell|Cells], Index, Label, Reader, Ups) -->
    { watched(Reader, Cell, car, Value),
      atomics_to_string([Label, ".", Index], Numbered),
      Next is Index + 1
    },
    (   { var(Value) }
    ->  []
    ;   [found(Numbered, Value, Ups)]
    ),
    elements(Cells, Next, Label, Reader, Ups).

reach(From, Slots, Reader, Run, Node, Ups0, Value, Ups) :-
    (   From == here
    ->  walk(Slots, Reader, Node, Ups0, Value, Ups)
    ;   fields(run, Run, [places-Places]),
        memberchk(place(From, Start, StartUps), Places),
        walk(Slots, Reader, Start, StartUps, Value, Ups)
    ).

walk([], _, Value, Ups, Value, Ups).
walk([Slot|Slots], Reader, Node, Ups0, Value, Ups) :-
    (   compound(Node)
    ->  get(Reader, Node, Slot, Next),
        walk(Slots, Reader, Next, [Slot-Node|Ups0], Value, Ups)
    ;   true
    ).

children([], _, _, _, _, _, []).
children([found(Label, Node, Ups)|Found], Reader, Rules, Parent, Depth, Rank, Children) :-
    (   compound(Node)
    ->  watched(Reader, Node, cat, Cat),
        needs_grammar(Cat, Reader, Rules, Node, Needed)
    ;   Needed = false
    ),
    (   Needed == true
    ->  fields(constituent, Parent, [run-Run, path-Path]),
        fields(constituent, Child, [ run-Run, node-Node, ups-Ups, path-[Label|Path], depth-Depth,
                                     parent-Parent, state-valid, rank-Rank ]),
        Children = [Child|Rest]
    ;   Children = Rest
    ),
    Next is Rank + 1,
    children(Found, Reader, Rules, Parent, Depth, Next, Rest).

% A word of a category that the grammar has no rules for goes straight to inflection.
needs_grammar(Cat, Reader, Kind-Grammar, Node, Needed) :-
    (   Kind == categories
    ->  (   ( atomic(Cat), Cat \== [] ; settled(Reader, Node, Value), compound(Value) )
        ->  Needed = true
        ;   Needed = false
        )
    ;   atomic(Cat), Grammar:lexical(Cat)
    ->  Needed = false
    ;   atomic(Cat), Grammar:phrasal(Cat)
    ->  Needed = true
    ;   watched(Reader, Node, lex, Lex),
        (   var(Lex)
        ->  Needed = true
        ;   Needed = false
        )
    ).

endless(Reader, Constituent) :-
    fields(constituent, Constituent, [node-Node, path-Path]),
    feature(Reader, Node, cat, Cat),
    raise(limit, endless(Cat, Path)).

%!  enclosing(+Base, +Constituent, -Node, -Ups) is det.
%
%   Node is the description that a path starts from. Nothing is above the root.

enclosing(self, Constituent, Node, Ups) :-
    fields(constituent, Constituent, [node-Node, ups-Ups]).
enclosing(root, Constituent, Node, []) :-
    fields(constituent, Constituent, [run-Run]),
    fields(run, Run, [root-Node]).
enclosing(up(Moves), Constituent, Node, Ups) :-
    fields(constituent, Constituent, [node-Node0, ups-Ups0]),
    climb(Moves, Node0, Ups0, Node, Ups).

climb([], Node, Ups, Node, Ups).
climb([Move|Moves], Node0, Ups0, Node, Ups) :-
    (   Ups0 = [Slot-Above|Higher]
    ->  (   Higher = [Hidden-_|_], slot(extras, Hidden)
        ->  climb([Move|Moves], Above, Higher, Node, Ups)
        ;   Move == list_start, \+ slot(cdr, Slot)
        ->  climb(Moves, Node0, Ups0, Node, Ups)
        ;   ( Move == list_start ; Move == list_top, slot(car, Slot) )
        ->  climb([list_start|Moves], Above, Higher, Node, Ups)
        ;   climb(Moves, Above, Higher, Node, Ups)
        )
    ;   Node = Node0,
        Ups = []
    ).

%!  anchor(+Base, +Constituent, -Anchor:integer) is det.
%
%   A number for the description that Base stands for, which keeps patterns ground.

anchor(Base, Constituent, Anchor) :-
    enclosing(Base, Constituent, Node, Ups),
    fields(constituent, Constituent, [run-Run]),
    fields(run, Run, [places-Places]),
    (   member(place(Anchor, Known, KnownUps), Places),
        same_term(Known, Node),
        KnownUps == Ups
    ->  true
    ;   length(Places, Anchor),
        set(run, Run, places, [place(Anchor, Node, Ups)|Places])
    ).

%!  path_text(+Path, -Text) is det.
%
%   Text names a constituent in a message, given its labels innermost first.

path_text(Path, Text) :-
    (   Path == []
    ->  Text = 'the root'
    ;   length(Inner, 12),
        append(Inner, [_|_], Path)
    ->  path_text(Inner, Tail),
        atom_concat(..., Tail, Text)
    ;   reverse(Path, Labels),
        atomic_list_concat(Labels, '.', Text)
    ).

redraft_errors:detail(endless(Cat, Path)) -->
    { depth_limit(Limit), path_text(Path, Text) },
    (   { atomic(Cat) }
    ->  [ 'the rule for cat:~w loops'-[Cat] ]
    ;   [ 'the grammar loops' ]
    ),
    [ ': constituents are nested over ~D deep, at ~w'-[Limit, Text] ].
