:- module(message_wordings, [wording/3, other_wording/3]).
:- use_module(library(lists), [member/2, nth0/3]).

/** <module> A message as one run of text

A parser reads one wording at a time. Nodes and some choices go in, and nodes without parts come
out: "a[ b]{c|d}" gives the nodes of "a bc" with no choices, and of "a bd" with [5-1].

A choice is At-Index, where At is the offset of a part. An optional part is kept at index 0 and
dropped at 1.
*/

%!  wording(+Nodes:list, +Choices:list(pair), -Flat:list) is det.
%
%   A part that Choices do not name takes index 0.

wording(Nodes, Choices, Flat) :-
    phrase(flat(Nodes, Choices), Flat).

flat([], _) --> [].
flat([Node|Nodes], Choices) -->
    (   { part(Node, At, Wordings) }
    ->  { ( memberchk(At-Index, Choices) -> true ; Index = 0 ),
          nth0(Index, Wordings, Chosen)
        },
        flat(Chosen, Choices)
    ;   [Node]
    ),
    flat(Nodes, Choices).

part(either(At, Wordings), At, Wordings).
part(optional(At, _, Nodes), At, [Nodes, []]).

%!  other_wording(+Nodes:list, -Part, -Choices:list(pair)) is nondet.
%
%   Choices start with a later wording of Part. The rest are those that lead to Part.

other_wording(Nodes, Part, Choices) :-
    other_wording(Nodes, [], Part, Choices).

other_wording(Nodes, Outer, Part, Choices) :-
    member(Node, Nodes),
    part(Node, At, Wordings),
    nth0(Index, Wordings, Inner),
    (   Index =:= 0
    ->  other_wording(Inner, Outer, Part, Choices)
    ;   (   Part = Node, Choices = [At-Index|Outer]
        ;   other_wording(Inner, [At-Index|Outer], Part, Choices)
        )
    ).
