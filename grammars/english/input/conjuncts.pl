:- module(english_conjuncts,
          [with_semicolons/3, needs_semicolons/1, list_signs/3, others/3, joint_possessor/3]).
:- use_module(redraft('../grammars/common/input/context')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft(morphology/english), [grouped_digits/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).

/** <module> What the members of a list do to each other

Members that hold commas are parted by semicolons: "Ames, Iowa; Bend, Oregon; and Waco, Texas".
*/

%!  with_semicolons(+Trees, +Conjuncts0, -Conjuncts) is det.
%
%   Conjuncts0 describe Trees, of which there are three or more. A comma gives way to a semicolon.

with_semicolons(Trees, Conjuncts0, Conjuncts) :-
    (   (   needs_semicolons(Trees)
        ;   append(_, [fd([cat-quantity|Date]), _|_], Conjuncts0),      % May 6, 2024
            has(comma, Date)
        )
    ->  once(append(Earlier0, [Last], Conjuncts0)),
        maplist(semicolon_after, Earlier0, Earlier),
        append(Earlier, [Last], Conjuncts)
    ;   Conjuncts = Conjuncts0
    ).

%!  needs_semicolons(+Trees) is semidet.

needs_semicolons(Trees) :-
    Trees = [_, _, _|_],
    append(_, [Tree, _|_], Trees),
    holds_comma(Tree),
    !,
    \+ ( member(Other, Trees), sentential(Other) ).

semicolon_after(Description, both(Description, fd([punctuation-fd([after-(;)])]))).

holds_comma(Tree) :-
    once(wording(Tree, First)),
    (   ( First = text(Text) ; First = node(name, Named), get(name, Named, Text) ),
        sub_atom(Text, _, _, _, ', ')
    ;   First = node(prep, Prep),
        get(object, Prep, Object),
        holds_comma(Object)
    ;   First = node(_, Pairs),
        set_off(Pairs)
    ),
    !.

set_off(Pairs) :-
    get(appositive, Pairs, Tree),
    \+ get(restrictive, Pairs, yes),
    \+ ( wording(Tree, node(_, Inner)), has(parenthetical, Inner) ).
set_off(Pairs) :-
    get(relative, Pairs, Tree),
    once(wording(Tree, node(_, Inner))),
    \+ has(parenthetical, Inner),
    ( get(restrictive, Pairs, no) ; get(restrictive, Inner, no) ).

%!  list_signs(+Trees, +Context, -Signs) is det.
%
%   Signs is signs(Between, BeforeAnd).

list_signs(Trees, Context, Signs) :-
    context(style, Context, Style),
    (   needs_semicolons(Trees)
    ->  Signs = signs(;, ;)
    ;   memberchk(serial_comma-true, Style)
    ->  Signs = signs(',', ',')
    ;   Signs = signs(',', '')
    ).

%!  others(+Count, +Context, -Words) is det.

others(Count, _, Words) :-
    grouped_digits(Count, Figure),
    ( Count =:= 1 -> Noun = ' other' ; Noun = ' others' ),
    atom_concat(Figure, Noun, Words).

%!  joint_possessor(+Tree, +Description0, -Description) is det.
%
%   Beside a pronoun, each owner has an ending of its own: "Ann's and my menu".

joint_possessor(Tree, Description0, Description) :-
    (   coordination(Tree, _, Trees),
        Description0 = fd([cat-coordination|Features0]),
        (   member(node(pronoun, _), Trees)
        ->  Beside = fd([form-pronoun]),
            Shared = Last
        ;   last(Trees, node(ref, _))       % It may turn out to be a pronoun.
        ->  Beside = shared(Partner),
            Shared = shared(Partner, Last)
        )
    ->  maplist(owners(Beside, Last, Shared), Features0, Features),
        Description = fd([cat-coordination|Features])
    ;   Description = Description0
    ).

owners(Beside, Last, Shared, Key-Value0, Key-Value) :-
    (   Key == first
    ->  owner(Beside, Value0, Value)
    ;   Key == middle
    ->  maplist(owner(Beside), Value0, Value)
    ;   Key == last
    ->  Last = Value0,
        Value = Shared
    ;   Value = Value0
    ).

owner(Beside, Head, fd([cat-genitive, head-Head, beside-Beside])).
