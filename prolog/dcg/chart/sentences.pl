:- module(chart_sentences,
          [ sentence/5
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(assoc)).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../../core/errors').
:- use_module('../../core/remarks').
:- use_module(lengths).

/** <module> The sentences of a category, shortest first

A chart of lengths and a test for categories go in. Out comes each list of words, such as
[kim, walks], with one derivation. Repeats are dropped in each phrase, so a sentence that has a
million derivations costs little more than one that has one.
*/

:- meta_predicate sentence(+, 1, +, -, -).

% Where there is no bound on words, and no end in sight.
most_words(200).
most_sentences(100_000).

% A phrase with more wordings than this is worked out again, rather than kept.
most_kept(2000).

%!  sentence(+Chart, :IsWanted, +Bound, -Words:list, -Tree) is nondet.
%
%   Bound is the most words, or `none`. Tree is a derivation as run/trees.pl takes it. Words is not
%   empty, and comes once for each category that passes IsWanted. Fails only if there are no more.

sentence(Chart, IsWanted, Bound, Words, Tree) :-
    duplicate_term(count(0), Count),
    length_to_try(Chart, IsWanted, Bound, 1, Length, Roots),
    member(Root, Roots),
    has_length(Chart, Root, Length),
    wording(Chart, Root, Length, Words, [Tree]),
    arg(1, Count, Before),
    After is Before + 1,
    nb_setarg(1, Count, After),
    (   Bound == none,
        most_sentences(Before)
    ->  catch(forall(length_to_try(Chart, IsWanted, none, Length, _, _), true),
              error(redraft(limit, _), _),
              raise(limit, endless_sentences(Before)))
    ;   true
    ).

length_to_try(Chart, IsWanted, Bound, Least, Length, Roots) :-
    (   Bound \== none
    ->  Least =< Bound
    ;   most_words(Most),
        ( Least =< Most -> true ; raise(limit, long_sentences(Most)) )
    ),
    grow(Chart, Least),
    findall(Edge, ( phrase_edge(Chart, Category, Edge), call(IsWanted, Category) ), Edges),
    trace_length(Chart, Least, Edges),
    (   Length-Roots = Least-Edges
    ;   \+ is_exhausted(Chart, Edges, Least),
        Next is Least + 1,
        length_to_try(Chart, IsWanted, Bound, Next, Length, Roots)
    ).

trace_length(Chart, Length, Roots) :-
    (   tracing
    ->  findall(Edge, ( phrase_edge(Chart, _, Edge), has_length(Chart, Edge, Length) ), Edges),
        findall(Edge, ( member(Edge, Edges), memberchk(Edge, Roots) ), Wanted),
        length(Edges, Count),
        length(Wanted, Hits),
        trace_line('length ~d: ~D categories, ~D wanted', [Length, Count, Hits])
    ;   true
    ).

wording(_, _, 0, [], []) :-
    !.
wording(Chart, Node, Length, Words, Trees) :-
    arg(2, Chart, Store),
    (   Store:said(Node, Length, Wordings)
    ->  member(Words-Trees, Wordings)
    ;   empty_assoc(None),
        phrase(splits(Chart, Length, [], Node, None, _), Splits),
        (   Splits = [Only]
        ->  by_split(Only, Chart, Length, Words, Trees)
        ;   Search = ( member(Split, Splits), by_split(Split, Chart, Length, Words, Trees) ),
            setup_call_cleanup(trie_new(Seen),
                               remembered(Search, Seen, Store, Node-Length, Words-Trees),
                               trie_destroy(Seen))
        )
    ).

% Gives each wording once, and stores them all when there are no more.
remembered(Search, Seen, Store, Node-Length, Words-Trees) :-
    most_kept(Most),
    (   call(Search),
        \+ trie_lookup(Seen, Words, _),
        trie_property(Seen, value_count(Count)),
        ( Count < Most -> Kept = Count-Trees ; Kept = many ),
        trie_insert(Seen, Words, Kept)
    ;   trie_property(Seen, value_count(Count)),
        Count =< Most,
        findall(Order-(Said-Below), trie_gen(Seen, Said, Order-Below), Numbered),
        keysort(Numbered, Sorted),
        pairs_values(Sorted, Wordings),
        assertz(Store:said(Node, Length, Wordings)),
        fail
    ).

% Goes down through each node that has all the words, but only once, since rules may form a circle.
% Gives the places where the words part, each with the names of the phrases on the way to it.
splits(Chart, Length, Names, Node, Visited0, Visited) -->
    (   { get_assoc(Node, Visited0, _) }
    ->  { Visited = Visited0 }
    ;   { put_assoc(Node, Visited0, true, Visited1),
          findall(Way, way(Chart, Node, Length, Way), Found),
          msort(Found, Ways)
        },
        ways_splits(Ways, Chart, Length, Names, Visited1, Visited)
    ).

ways_splits([], _, _, _, Visited, Visited) -->
    [].
ways_splits([Way|Ways], Chart, Length, Names, Visited0, Visited) -->
    (   { Way = rule(_, Name, Item) }
    ->  splits(Chart, Length, [Name|Names], Item, Visited0, Visited1)
    ;   { Way = phrase(0, _, Whole) ; Way = phrase(Length, Whole, _) }
    ->  splits(Chart, Length, Names, Whole, Visited0, Visited1)
    ;   [Names-Way],
        { Visited1 = Visited0 }
    ),
    ways_splits(Ways, Chart, Length, Names, Visited1, Visited).

way(Chart, Node, Length, Way) :-
    arg(2, Chart, Store),
    Store:link(Node, Link),
    (   Link = phrase(Item, Edge)
    ->  has_length(Chart, Item, First),
        Last is Length - First,
        has_length(Chart, Edge, Last),
        Way = phrase(First, Item, Edge)
    ;   Link = word(Item, _)
    ->  Before is Length - 1,
        has_length(Chart, Item, Before),
        Way = Link
    ;   Link = rule(Number, Item),
        has_length(Chart, Item, Length),
        once(phrase_edge(Chart, Category, Node)),
        functor(Category, Name, _),
        Way = rule(Number, Name, Item)
    ).

by_split(Names-Way, Chart, Length, Words, Trees) :-
    (   Way = word(Item, Word)
    ->  First is Length - 1,
        wording(Chart, Item, First, Earlier, Sisters),
        Later-Youngest = [Word]-[words([Word])]
    ;   Way = phrase(First, Item, Edge),
        Last is Length - First,
        wording(Chart, Item, First, Earlier, Sisters),
        wording(Chart, Edge, Last, Later, Youngest)
    ),
    append(Earlier, Later, Words),
    append(Sisters, Youngest, Children),
    foldl(under, Names, Children, Trees).

under(Name, Children, [node(Name, Children)]).

redraft_errors:detail(endless_sentences(Count)) -->
    [ 'the list was stopped after ~D sentences, since it may have no end; '-[Count],
      'bound it with max_words (--max-words)'
    ].
redraft_errors:detail(long_sentences(Most)) -->
    [ 'the search was stopped at sentences of ~d words, since it may have no end; '-[Most],
      'bound it with max_words (--max-words)'
    ].
