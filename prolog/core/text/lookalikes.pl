:- module(redraft_lookalikes,
          [ misspelt/4,
            lookalike/2
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../errors', []).
:- use_module(spelling, [did_you_mean//1]).

/** <module> Names that look like typing mistakes

The names that a grammar mentions go in. Out come those that stand only once and are one keystroke
from another, such as `nubmer` beside `number`. `redraft check` warns of them.
*/

%!  misspelt(+Mentions:list(pair), -Name, -Place, -Meant) is nondet.
%
%   Mentions lists Name-Place, where Place is `none` for a name that is known to be right. Name
%   stands once, and is one slip away from Meant. Of two that stand once, the later is blamed.

misspelt(Mentions, Name, Place, Meant) :-
    sort(Mentions, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(Name-[Place], Groups),
    Place \== none,
    once(( member(Meant-Places, Groups),
           lookalike(Name, Meant),
           \+ ( Places = [Other], Other \== none, Other @> Place )
         )).

%!  lookalike(+Name, +Other) is semidet.
%
%   Two letters are swapped, or one is added, dropped or changed. The latter is mostly meant in a
%   short name, a numbered one or a plural, or at the start of a name, so there it does not count.

lookalike(Name, Other) :-
    atom(Name),
    atom(Other),
    Name \== Other,
    atom_chars(Name, Letters),
    atom_chars(Other, Others),
    atom_length(Other, Length),
    difference(Letters, Others, Left, Right),
    (   Left = [A, B|Rest], Right = [B, A|Rest]
    ->  Changed = [A, B]
    ;   Left \== Letters,
        slip(Left, Right, Length, Changed)
    ),
    maplist(letter, Changed),
    !.

difference([Letter|Letters], [Letter|Others], Left, Right) :-
    !,
    difference(Letters, Others, Left, Right).
difference(Left, Right, Left, Right).

slip([A|Rest], [B|Rest], Length, [A, B]) :-
    Length >= 5.
slip(Left, Right, Length, [Letter]) :-
    Length >= 4,
    ( append([Letter], Right, Left), Rest = Right ; append([Letter], Left, Right), Rest = Left ),
    Letter-Rest \== s-[].

letter(Character) :-
    \+ char_type(Character, digit).

redraft_errors:detail(misspelt(What, Name, Meant)) -->
    [ 'the ~w "~w" stands only here'-[What, Name] ],
    did_you_mean(Meant).
