:- module(chart_parser,
          [ with_chart/5,
            spanning/3,
            derivations/4,
            applied_rule/3,
            widest_clash/2
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2, nth0/3]).
:- use_module(forest).

/** <module> A bottom-up chart parser for pure rules

Words and a prefix tree of rules go in. Out come the categories that span the words, such as s for
[kim, walks], and their derivations. Ambiguity costs nothing until derivations are asked for, and
left recursion and empty rules do no harm.

The chart is filled from the last word to the first. So when a rule's first daughter is found, all
that may follow it is already known, and only the items that have no words yet must wait.
*/

:- meta_predicate with_chart(:, +, +, -, 0), derivations(+, 4, +, -).

%!  with_chart(:Rules, +Words:list, +Detail, -Chart, :Goal) is nondet.
%
%   Rules is rules(Module, Complete). For each rule that is found, its category is made by
%   call(Complete, Number, Laps, Head, Category). Laps counts the rules below it that have the same
%   words. Detail is `categories`, or `derivations` if more than spanning/3 will be asked.

with_chart(Caller:rules(Module, Complete), Words, Detail, Chart, Goal) :-
    length(Words, Count),
    compound_name_arguments(Sentence, words, Words),
    Chart = chart(Forest, Store, Module, Caller:Complete, Sentence, Detail),
    Forest = forest(Store, _),
    with_forest(Forest, [edge/4, waiting/4, item/5, built/2], filled(Chart, Count, Goal)).

filled(Chart, Count, Goal) :-
    forall(( between(0, Count, Back), From is Count - Back ),
           \+ add_item(Chart, From, From, 0, [], start, 0)),
    call(Goal).

% These two record all that follows from a node, and then fail.
add_item(Chart, From, To, State, Bindings, Way, Laps) :-
    Chart = chart(Forest, Store, Module, Complete, Sentence, Detail),
    forest_node(Forest, item(From, To, State, Bindings), Item, Age),
    note_link(Detail, Forest, Item, Way),
    Age == new,
    ( From == To -> assertz(Store:waiting(From, State, Bindings, Item)) ; true ),
    ( Detail == derivations -> assertz(Store:item(Item, From, To, State, Bindings)) ; true ),
    (   Module:finish(State, Bindings, Head, Number),
        call(Complete, Number, Laps, Head, Category),
        add_edge(Chart, From, To, Category, rule(Number, Item), Laps)
    ;   Further is To + 1,
        arg(Further, Sentence, Word),
        Module:word_step(Word, State, Next),
        add_item(Chart, From, Further, Next, Bindings, word(Item, Word), 0)
    ;   (   From == To
        ->  Store:edge(Category, To, End, Edge),
            Module:step(State, Category, Bindings, Next, Needed, Number)
        ;   Module:step(State, Category, Bindings, Next, Needed, Number),
            Store:edge(Category, To, End, Edge)
        ),
        ( End == To -> Still = Laps ; Still = 0 ),
        check_acyclic(Complete, Number, Needed),
        add_item(Chart, From, End, Next, Needed, phrase(Item, Edge), Still)
    ).

add_edge(Chart, From, To, Category, Way, Laps) :-
    Chart = chart(Forest, Store, Module, Complete, _, Detail),
    forest_node(Forest, edge(From, To, Category), Edge, Age),
    note_link(Detail, Forest, Edge, Way),
    Age == new,
    assertz(Store:edge(Category, From, To, Edge)),
    Store:waiting(From, State, Bindings, Item),
    Module:step(State, Category, Bindings, Next, Needed, Number),
    check_acyclic(Complete, Number, Needed),
    More is Laps + 1,
    add_item(Chart, From, To, Next, Needed, phrase(Item, Edge), More).

note_link(categories, _, _, _).
note_link(derivations, Forest, Node, Way) :-
    ignore(new_fact(Forest, link(Node, Way))).

%!  spanning(+Chart, -Category, -Edge) is nondet.

spanning(chart(_, Store, _, _, Sentence, _), Category, Edge) :-
    compound_name_arity(Sentence, _, Count),
    Store:edge(Category, 0, Count, Edge).

%!  derivations(+Chart, :Build, +Edge, -Results:list) is det.
%
%   Results has one for each derivation, made by call(Build, Number, Category, Children, Result). A
%   child is a word or such a result. No phrase has itself below it, so there are finitely many.

derivations(Chart, Build, Edge, Results) :-
    arg(2, Chart, Store),
    results(Store-Build, [], Edge, Results).

% Above lists the edges around this one that have the same words.
results(Store-Build, Above, Edge, Results) :-
    (   Above == [],
        Store:built(Edge, Known)
    ->  Results = Known
    ;   once(Store:edge(Category, From, To, Edge)),
        findall(Result,
                ( \+ memberchk(Edge, Above),
                  Store:link(Edge, rule(Number, Item)),
                  daughters(Store, Item, Daughters, []),
                  maplist(choices(Store-Build, From-To, [Edge|Above]), Daughters, Choices),
                  maplist(member, Children, Choices),
                  call(Build, Number, Category, Children, Result)
                ),
                Results),
        ( Above == [] -> assertz(Store:built(Edge, Results)) ; true )
    ).

daughters(Store, Item, Daughters, Later) :-
    Store:link(Item, Way),
    (   Way = word(Before, Word)
    ->  daughters(Store, Before, Daughters, [word(Word)|Later])
    ;   Way = phrase(Before, Edge)
    ->  daughters(Store, Before, Daughters, [edge(Edge)|Later])
    ;   Daughters = Later
    ).

choices(_, _, _, word(Word), [Word]).
choices(Store-Build, From-To, Around, edge(Edge), Results) :-
    ( Store:edge(_, From, To, Edge) -> Above = Around ; Above = [] ),
    results(Store-Build, Above, Edge, Results).

%!  applied_rule(+Chart, +Edge, -Number) is nondet.
%
%   Each rule of the first derivation that was found.

applied_rule(Chart, Edge, Number) :-
    arg(2, Chart, Store),
    once(Store:link(Edge, rule(Own, Item))),
    (   Number = Own
    ;   once(daughters(Store, Item, Daughters, [])),
        member(edge(Below), Daughters),
        applied_rule(Chart, Below, Number)
    ).

%!  widest_clash(+Chart, -Clash) is semidet.
%
%   Clash is clash(Number, Needed, Found, Words). That rule would have covered the most words, but
%   its daughter Needed does not unify with the phrase of that name that was Found in its place.

widest_clash(chart(_, Store, Module, _, Sentence, _), clash(Number, Needed, Found, Words)) :-
    aggregate_all(max(Width, at(Number, Needed, Found, To, End)),
                  ( Store:item(_, From, To, State, Bindings),
                    From < To,
                    Module:step(State, Needed, Bindings, _, _, Number),
                    functor(Needed, Name, Arity),
                    functor(Found, Name, Arity),
                    Store:edge(Found, To, End, _),
                    End > To,
                    \+ Store:edge(Needed, To, End, _),
                    Width is End - From
                  ),
                  max(_, at(Number, Needed, Found, To, End))),
    Sentence =.. [_|All],
    findall(Word, ( nth0(Index, All, Word), Index >= To, Index < End ), Words).
