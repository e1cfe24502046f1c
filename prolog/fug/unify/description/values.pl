:- module(fug_values,
          [ meet/5,
            merges/3,
            shown/2,
            cset_value/3,
            typed/3
          ]).
:- use_module(patterns).
:- autoload(library(lists), [member/2, subtract/3, append/3]).

/** <module> Values that later information can refine

Most values are final: an atomic, `[]` for none, or a description. The others are _open_:

  - type(Name), for a type that has subtypes;
  - any(), which stands in for a value still to come;
  - special(Goal, Term), of a procedural type;
  - pattern(Members, Node) and cset(Exact, Basis, Plus, Minus), where an absent part is `unset`.
*/

%!  typed(+Grammar, +Atomic, -Value) is det.
%
%   Value is open(type(Atomic)) if Atomic has subtypes, and otherwise Atomic.

typed(Grammar, Atomic, Value) :-
    (   Grammar:type(Atomic, inner)
    ->  Value = open(type(Atomic))
    ;   Value = Atomic
    ).

%!  shown(+Open, -Value) is det.
%
%   What a reader sees of an open value: a type's name, and nothing of any().

shown(Open, Value) :-
    (   Open = type(Name)
    ->  Value = Name
    ;   Open = any()
    ->  true
    ;   Value = Open
    ).

%!  cset_value(+Part, +Members, -Open) is det.

cset_value(exact, Members, cset(Members, unset, [], [])).
cset_value(basis, Members, cset(unset, Members, [], [])).
cset_value(plus, Members, cset(unset, unset, Members, [])).
cset_value(minus, Members, cset(unset, unset, [], Members)).

%!  meet(+Old, +New, +Grammar, -Value, -Merges) is nondet.
%
%   Value, which is final or open(_), holds the information of the open value Old and of the value
%   New. Only patterns meet in more than one way. Merges lists merge(Node, Slots, Slots) for the
%   constituents that must then be conflated.

meet(any(), New, _, New, []) :-
    New \== [].
meet(type(Old), New, Grammar, Value, []) :-
    (   New = open(any())
    ->  Value = open(type(Old))
    ;   (   New = open(type(Name))
        ->  true
        ;   atomic(New),
            Name = New
        ),
        Grammar:common_subtype(Old, Name, Common)
    ->  typed(Grammar, Common, Value)
    ).
meet(special(Goal, Old), New, Grammar, open(special(Goal, Both)), []) :-
    (   New = open(any())
    ->  Both = Old
    ;   New = open(special(Goal, Term)),
        Grammar:goals(Module),
        call(Module:Goal, Old, Term, Both)
    ->  true
    ).
meet(pattern(Old, Node), open(pattern(New, _)), _, open(pattern(Members, Node)), Merges) :-
    unify_patterns(Old, New, Members, Pairs),
    merges(Pairs, Node, Merges).
meet(cset(Exact1, Basis1, Plus1, Minus1), open(cset(Exact2, Basis2, Plus2, Minus2)), Grammar,
     open(cset(Exact, Basis, Plus, Minus)), []) :-
    (   Grammar:option(constituents, categories)
    ->  fuf_joined(Basis1, Basis2, Basis),
        fuf_joined(Plus1, Plus2, Plus),
        \+ ( member(Added, Plus), ( memberchk(Added, Minus1) ; memberchk(Added, Minus2) ) )
    ;   joined(Basis1, Basis2, Basis),
        joined(Plus1, Plus2, Plus)
    ),
    joined(Minus1, Minus2, Minus),
    joined(Exact1, Exact2, Exact),
    (   Exact == unset
    ->  true
    ;   covers(Exact1, Exact),
        covers(Exact2, Exact),
        \+ ( member(Member, Minus), memberchk(Member, Exact) )
    ).

%!  merges(+Pairs, +Node, -Merges) is det.
%
%   Places the Pairs of unify_patterns/4 in the description that holds the pattern.

merges([], _, []).
merges([Left-Right|Pairs], Node, [merge(Node, Left, Right)|Merges]) :-
    merges(Pairs, Node, Merges).

joined(Old, New, Members) :-
    (   New == unset
    ->  Members = Old
    ;   ( Old == unset ; Old == [] )
    ->  Members = New
    ;   subtract(New, Old, Added),
        append(Old, Added, Members)
    ).

% The order is that of Lisp's `union` on SBCL. It decides which constituent is unified first, and
% SURGE has come to rely on it.
fuf_joined(Old, New, Members) :-
    (   Old == unset, New == unset
    ->  Members = unset
    ;   ( Old == unset -> Left = [] ; Left = Old ),
        ( New == unset -> Right = [] ; Right = New ),
        length(Left, LeftLength),
        length(Right, RightLength),
        (   LeftLength < RightLength
        ->  pushed(Right, Left, Left, Members)
        ;   pushed(Left, Right, Right, Members)
        )
    ).

pushed([], _, Members, Members).
pushed([Member|Rest], Shorter, Members0, Members) :-
    (   memberchk(Member, Shorter)
    ->  pushed(Rest, Shorter, Members0, Members)
    ;   pushed(Rest, Shorter, [Member|Members0], Members)
    ).

covers(Stated, Members) :-
    (   Stated == unset
    ->  true
    ;   subtract(Members, Stated, [])
    ).
