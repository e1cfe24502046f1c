:- module(common_extents, [with_neighbours/2, joins_half/3]).
:- use_module('../input/trees').
:- use_module(phrases).
:- use_module(statements).
:- use_module(library(lists), [last/2, member/2]).

/** <module> Where a relation would seem to cover the statement beside it

A list of statements goes in, and comes out with such relations marked. In "The firm failed. As a
result, Ann resigned. Bob resigned", nothing shows that the result ends with Ann.
*/

%!  with_neighbours(+Items0:list, -Items:list) is det.
%
%   A relation is `crowded` if in two sentences a neighbour would pass for part of it. The value
%   is the half that must then not come first: `nucleus`, `satellite` or `both`.
%
%   Yes: Ann resigned because the firm failed. Bob resigned.
%   No:  The firm failed. As a result, Ann resigned. Bob resigned.
%   No:  Ann resigned. Bob resigned. This is because the firm failed.
%   No:  The guests came. As a result, Ann cooked. Bob cleaned. Cy slept.

with_neighbours(Items0, Items) :-
    marked(Items0, none, Items).

marked([], _, []).
marked([Item0|Items0], Before, [Item|Items]) :-
    (   Item0 == pause
    ->  Item = pause,
        marked(Items0, Before, Items)
    ;   ( member(After, Items0), After \== pause -> true ; After = none ),
        crowded(Item0, Before, After, Item),
        marked(Items0, Item0, Items)
    ).

crowded(Tree0, Before, After, Tree) :-
    (   Tree0 = optional(Inner0)
    ->  crowded(Inner0, Before, After, Inner),
        Tree = optional(Inner)
    ;   Tree0 = node(relation, Pairs),
        findall(First,
                ( member(First-Second, [nucleus-satellite, satellite-nucleus]),
                  once(( joins_half(Tree0, First, before(Before))
                       ; joins_half(Tree0, Second, after(After)) )) ),
                Orders),
        Orders \== []
    ->  ( Orders = [Only] -> Crowded = Only ; Crowded = both ),
        Tree = node(relation, [crowded-Crowded|Pairs])
    ;   Tree = Tree0
    ).

%!  joins_half(+Relation, ?Half, +Neighbour) is nondet.
%
%   Neighbour, before(Tree) or after(Tree), looks like one more member of this Half of a cause, a
%   concession or an aim.
%
%   No:  Ann resigned; Bob resigned because the firm failed.

joins_half(Relation, Half, Neighbour) :-
    wording(Relation, node(relation, Pairs)),
    get(relation, Pairs, Name),
    memberchk(Name, [cause, concession, purpose]),
    \+ ( phrase_in(node(relation, Pairs), _, Inner), wording(Inner, node(relation, _)) ),
    member(Half, [nucleus, satellite]),
    get(Half, Pairs, Tree),
    wording(Tree, Wording),
    ( Wording = series(Members) -> true ; Members = [Wording] ),
    edge(Neighbour, Members, Other, Edge),
    wording(Edge, node(clause, Own)),
    wording(Other, node(clause, Others)),
    forall(member(Key, [tense, mood, modal, perfect, progressive, negated]),
           alike(Key, Own, Others)),
    (   alike(verb, Own, Others),
        (   alike(subject, Own, Others)
        ;   alike(object, Own, Others), alike(complement, Own, Others)
        )
    ;   Members = [_, _|_],
        forall(member(Each, [Other|Members]), about_a_name(Each)),
        \+ ( member(Each, Members), wording(Each, node(_, Clause)), alike(subject, Clause, Others) )
    ).

edge(before(Other), [First|_], Other, First).
edge(after(Other), Members, Other, Last) :-
    last(Members, Last).

about_a_name(Statement) :-
    once(wording(Statement, node(clause, Pairs))),
    theme(Pairs, _, Theme),
    once(sense(Theme, Sense)),
    ( Sense = text(Text) -> name_like(Text) ; Sense = node(name, _) ).
