:- module(chart_lengths,
          [ with_lengths/3,
            grow/2,
            has_length/3,
            phrase_edge/3,
            is_exhausted/3
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [member/2]).
:- use_module(forest).

/** <module> A chart of all that a grammar can say, by length

A prefix tree of rules goes in. Out comes a forest with one edge for each category that has a
phrase, and the numbers of words that such phrases can have: np(sg) has 1 or 2, say. All unification
is done here, once for each pair of nodes, so reading sentences off the forest meets no dead ends.

The chart grows by one word at a time. A node is made at its shortest length, from two that are
already known, as in Knuth, "A Generalization of Dijkstra's Algorithm". So it also serves a grammar
that has endlessly many categories.
*/

:- meta_predicate with_lengths(:, -, 0).

%!  with_lengths(:Rules, -Chart, :Goal) is nondet.
%
%   Rules is as for the parser, but Complete may fail for a category that is of no use.

with_lengths(Caller:rules(Module, Complete), Chart, Goal) :-
    Chart = chart(Forest, Store, Module, Caller:Complete),
    Forest = forest(Store, _),
    with_forest(Forest,
                [ edge/3, item/4, shortest/2, lengths/2, raises/2, grown/1, useful/1, said/3 ],
                Goal).

%!  grow(+Chart, +Length:integer) is det.
%
%   Makes the chart complete for phrases of up to Length words.

grow(Chart, Length) :-
    arg(2, Chart, Store),
    forall(( between(0, Length, Next), \+ Store:grown(Next) ),
           ( \+ new_nodes(Chart, Next),
             forall(( Store:link(Node, Way), is_joined_at(Store, Way, Next) ),
                    add_length(Store, Node, Next)),
             asserta(Store:grown(Next))
           )).

% This and the next two record all that follows, and then fail.
new_nodes(Chart, 0) :-
    add_item(Chart, 0, 0, [], start, 0).
new_nodes(Chart, Length) :-
    Chart = chart(_, Store, Module, Complete),
    between(1, Length, Last),
    First is Length - Last,
    Store:item(First, State, Bindings, Item),
    (   Last == 1,
        Module:word_step(Word, State, Next),
        add_item(Chart, Length, Next, Bindings, word(Item, Word), 0)
    ;   First > 0,
        Module:step(State, Category, Bindings, Next, Needed, Number),
        Store:edge(Category, Last, Edge),
        check_acyclic(Complete, Number, Needed),
        add_item(Chart, Length, Next, Needed, phrase(Item, Edge), 0)
    ).

add_item(Chart, Length, State, Bindings, Way, Laps) :-
    Chart = chart(_, Store, Module, Complete),
    is_new(Chart, item(State, Bindings), Length, Way, Item),
    assertz(Store:item(Length, State, Bindings, Item)),
    (   Module:finish(State, Bindings, Head, Number),
        call(Complete, Number, Laps, Head, Category),
        add_edge(Chart, Length, Category, rule(Number, Item), Laps)
    ;   Module:step(State, Category, Bindings, Next, Needed, Number),
        Store:edge(Category, 0, Edge),
        check_acyclic(Complete, Number, Needed),
        add_item(Chart, Length, Next, Needed, phrase(Item, Edge), Laps)
    ).

add_edge(Chart, Length, Category, Way, Laps) :-
    Chart = chart(_, Store, Module, Complete),
    is_new(Chart, edge(Category), Length, Way, Edge),
    assertz(Store:edge(Category, Length, Edge)),
    Store:item(0, State, Bindings, Item),
    Module:step(State, Category, Bindings, Next, Needed, Number),
    check_acyclic(Complete, Number, Needed),
    More is Laps + 1,
    add_item(Chart, Length, Next, Needed, phrase(Item, Edge), More).

% Only a link with an empty part can be met twice.
is_new(chart(Forest, Store, _, _), Key, Length, Way, Node) :-
    forest_node(Forest, Key, Node, Age),
    (   Way = phrase(Item, Edge),
        ( Store:shortest(Item, 0) ; Store:shortest(Edge, 0) )
    ->  new_fact(Forest, link(Node, Way))
    ;   assertz(Store:link(Node, Way))
    ),
    forall(whole_part(Store, Way, Part), assertz(Store:raises(Part, Node))),
    (   Age == new
    ->  assertz(Store:shortest(Node, Length)),
        add_length(Store, Node, Length)
    ;   add_length(Store, Node, Length),
        fail
    ).

% Part may have all the words of the node that is made in this way.
whole_part(_, rule(_, Item), Item).
whole_part(Store, phrase(Item, Edge), Part) :-
    member(Part-Other, [Item-Edge, Edge-Item]),
    Store:shortest(Other, 0).

is_joined_at(Store, word(Item, _), Length) :-
    Before is Length - 1,
    Store:lengths(Item, Before).
is_joined_at(Store, phrase(Item, Edge), Length) :-
    once(( Store:lengths(Item, First),
           First > 0,
           Last is Length - First,
           Last > 0,
           Store:lengths(Edge, Last)
         )).

add_length(Store, Node, Length) :-
    (   Store:lengths(Node, Length)
    ->  true
    ;   assertz(Store:lengths(Node, Length)),
        forall(Store:raises(Node, Above), add_length(Store, Above, Length))
    ).

%!  has_length(+Chart, +Node, ?Length) is nondet.

has_length(chart(_, Store, _, _), Node, Length) :-
    Store:lengths(Node, Length).

%!  phrase_edge(+Chart, ?Category, ?Edge) is nondet.

phrase_edge(chart(_, Store, _, _), Category, Edge) :-
    Store:edge(Category, _, Edge).

%!  is_exhausted(+Chart, +Roots:list, +Length) is semidet.
%
%   The chart will get no more edges, and none of Roots has a phrase of more than Length words.
%   A node is made of two others, so any long one has a part with more than half its words. If there
%   is none between some length and twice that, there is none beyond.

is_exhausted(chart(Forest, Store, _, _), Roots, Length) :-
    aggregate_all(max(Least), Store:shortest(_, Least), Latest),
    Length > 2 * Latest,
    forall(member(Root, Roots), mark_useful(Forest, Root)),
    \+ ( Store:useful(Node), Store:lengths(Node, Long), 2 * Long >= Length ).

mark_useful(Forest, Node) :-
    arg(1, Forest, Store),
    (   new_fact(Forest, useful(Node))
    ->  forall(( Store:link(Node, Way), way_part(Way, Part) ), mark_useful(Forest, Part))
    ;   true
    ).

way_part(rule(_, Item), Item).
way_part(word(Item, _), Item).
way_part(phrase(Item, _), Item).
way_part(phrase(_, Edge), Edge).
