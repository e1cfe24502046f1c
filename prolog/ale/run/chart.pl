:- module(ale_chart,
          [ analysis/3
          ]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module('../../core/errors').
:- use_module('../compile/rules').
:- use_module('../types/structures').

/** <module> A bottom-up chart parser

Words such as [mary, calls, john, up] go in, and each structure that spans them all comes out.

The chart is filled from the last word to the first, so the daughters to the right of a new edge are
all there, and no active edge needs storing. An edge is End-Structure, in the list of the position
where it starts. One that is a variant of another is dropped.

Empty categories are closed under the rules once for each grammar. That gives gap(Structure) for
all that can be empty, and opening(State) for each rule with any empty daughters it can begin with.
*/

:- public await_daughters/5.

% The longest series of rules that may apply without taking in another word.
stack_limit(200).

%!  analysis(+Module, +Words:list(atom), -Structure) is nondet.

analysis(Module, Words, Structure) :-
    with_mutex(ale_chart, close_empties(Module)),
    (   Words == []
    ->  Module:gap(Structure)
    ;   length(Words, Length),
        functor(Chart, chart, Length),
        fill(Words, 1, Module, Chart),
        arg(1, Chart, Edges),
        End is Length + 1,
        member(End-Structure, Edges)
    ).

fill([], _, _, _).
fill([Word|Words], Start, Module, Chart) :-
    Next is Start + 1,
    fill(Words, Next, Module, Chart),
    findall(edge(End, Structure, word, 0),
            (   Module:spelling(Word, Others, Number),
                append(Others, _, Words),
                length(Others, More),
                End is Next + More,
                Module:entry(Number, Structure, _)
            ),
            Agenda),
    findall(State, Module:opening(State), Openings),
    empty_assoc(Found),
    add_edges(Agenda, parser(Module, Chart, Openings), Found, Edges),
    arg(Start, Chart, Edges).

% Found holds the structures from this start, by their end and a hash.
add_edges([], _, _, []).
add_edges([edge(End, Structure, Rule, Stacked)|Agenda], Parser, Found, Edges) :-
    Parser = parser(Module, _, _),
    structure_hash(Structure, Hash),
    (   get_assoc(End-Hash, Found, Known)
    ->  true
    ;   Known = []
    ),
    (   has_variant(Known, Structure)
    ->  add_edges(Agenda, Parser, Found, Edges)
    ;   check_stacking(Module, Rule, Stacked, endless_edges),
        put_assoc(End-Hash, Found, [Structure|Known], More),
        Edges = [End-Structure|Others],
        findall(Edge, mother(Parser, End, Structure, Stacked, Edge), Next, Agenda),
        add_edges(Next, Parser, More, Others)
    ).

structure_hash(Structure, Hash) :-
    plain_copy(Structure, Copy, Goals),
    (   small_tree(Copy-Goals)
    ->  variant_hash(Copy-Goals, Hash)
    ;   Hash = large
    ).

has_variant([Known|Others], Term) :-
    (   Known =@= Term
    ->  true
    ;   has_variant(Others, Term)
    ).

check_stacking(Module, Rule, Stacked, Fault) :-
    (   stack_limit(Stacked)
    ->  Module:rule(Rule, Label, Place),
        Detail =.. [Fault, Label],
        raise(limit, at(Place, ale(Detail)))
    ;   true
    ).

mother(parser(Module, Chart, Openings), Middle, Daughter, Below, Edge) :-
    member(State, Openings),
    Module:consume(State, Daughter, Next),
    complete(Next, Module, Chart, Middle, End, Rule, Mother),
    (   End == Middle
    ->  Stacked is Below + 1
    ;   Stacked = 0
    ),
    Edge = edge(End, Mother, Rule, Stacked).

complete(State, Module, Chart, Start, End, Rule, Mother) :-
    (   State = done(Rule, Mother)
    ->  End = Start
    ;   (   arg(Start, Chart, Edges),
            member(Middle-Daughter, Edges)
        ;   Module:gap(Daughter),
            Middle = Start
        ),
        Module:consume(State, Daughter, Next),
        complete(Next, Module, Chart, Middle, End, Rule, Mother)
    ).

await_daughters(Module, Rule, List, Then, Next) :-
    daughter_list(Module, Rule, List, Cell),
    (   Cell = [Daughter|Others]
    ->  Next = cats(Rule, Daughter, Others, Then)
    ;   Module:consume(Then, _, Next)
    ).

% This waits for the first parse, since it need not end in a grammar that is meant for generation.
close_empties(Module) :-
    (   Module:empties_closed
    ->  true
    ;   findall(0-State, Module:begin(State), Begun, Stated),
        findall(0-done(none, Structure), Module:empty(Structure, _), Stated),
        closure(Begun, Module, [], Gaps, [], Openings),
        reverse(Gaps, GapsInOrder),
        reverse(Openings, OpeningsInOrder),
        retractall(Module:gap(_)),
        retractall(Module:opening(_)),
        forall(member(Gap, GapsInOrder), store(Module, gap(Gap))),
        forall(member(Opening, OpeningsInOrder), store(Module, opening(Opening))),
        assertz(Module:empties_closed)
    ).

closure([], _, Gaps, Gaps, Openings, Openings).
closure([Stacked-Item|Agenda], Module, Gaps0, Gaps, Openings0, Openings) :-
    Higher is Stacked + 1,
    (   Item = done(Rule, Gap)
    ->  (   has_variant(Gaps0, Gap)
        ->  closure(Agenda, Module, Gaps0, Gaps, Openings0, Openings)
        ;   check_stacking(Module, Rule, Stacked, endless_empties),
            findall(Higher-Next, ( member(State, Openings0), Module:consume(State, Gap, Next) ),
                    More, Agenda),
            closure(More, Module, [Gap|Gaps0], Gaps, Openings0, Openings)
        )
    ;   has_variant(Openings0, Item)
    ->  closure(Agenda, Module, Gaps0, Gaps, Openings0, Openings)
    ;   findall(Stacked-Next, ( member(Gap, Gaps0), Module:consume(Item, Gap, Next) ),
                More, Agenda),
        closure(More, Module, Gaps0, Gaps, [Item|Openings0], Openings)
    ).
