:- module(fug_tpattern,
          [ unify_tpatterns/3
          ]).
:- use_module('../core/errors').
:- use_module('../core/text/spelling', []).
:- autoload(library(apply), [foldl/4, maplist/3]).
:- autoload(library(lists), [append/3, member/2, union/3]).
:- autoload(library(ugraphs), [transitive_closure/2, vertices_edges_to_ugraph/3]).

/** <module> Temporal patterns, a procedural type

A pattern is a list of [Time, Relation, Time], such as [[':rt0', ':precedes', ':st']]; the colons
are optional. Two patterns unify if all their relations can hold at once, which is how SURGE gets
from times to a tense. `none` between two times forbids any relation to be stated between them.

A time has a start and an end, which may coincide, so that one can include another.
*/

:- dynamic known/3.                     % Hash, Old-New, Outcome

%!  unify_tpatterns(+Old, +New, -Both) is semidet.

unify_tpatterns(Old, New, Both) :-
    % A grammar unifies the same few patterns in every clause.
    term_hash(Old-New, Hash),
    (   known(Hash, Old-New, Outcome)
    ->  true
    ;   ( unified(Old, New, Relations) -> Outcome = Relations ; Outcome = clash ),
        (   predicate_property(known(_, _, _), number_of_clauses(Count)), Count >= 10_000
        ->  true
        ;   assertz(known(Hash, Old-New, Outcome))
        )
    ),
    Outcome \== clash,
    Both = Outcome.

unified(Old, New, Relations) :-
    relations(Old, OldRelations),
    relations(New, NewRelations),
    union(OldRelations, NewRelations, Relations),
    \+ ( member([Time, none, Other], Relations),
         ( member([Time, Stated, Other], Relations) ; member([Other, Stated, Time], Relations) ),
         Stated \== none
       ),
    foldl(order_of_ends, Relations, Orders, []),
    consistent(Orders).

relations(Pattern, Relations) :-
    (   Pattern = [First|_], atom(First)
    ->  relations([Pattern], Relations)
    ;   is_list(Pattern), maplist(relation, Pattern, Plain)
    ->  Relations = Plain
    ;   raise(input, expected('a tpattern such as ((:rt0 :precedes :st))'))
    ).

relation(Stated, [Time, Relation, Other]) :-
    is_list(Stated),
    maplist(without_colon, Stated, [Time, Relation, Other]),
    (   ends(Relation, _, _, _)
    ->  true
    ;   findall(Known, ends(Known, _, _, _), Names),
        raise(input, unknown('temporal relation', Relation, Names))
    ).

without_colon(Keyword, Name) :-
    atom(Keyword),
    ( atom_concat(:, Plain, Keyword) -> Name = Plain ; Name = Keyword ).

order_of_ends([Time, Relation, Other], Orders, Rest) :-
    once(ends(Relation, Time, Other, Stated)),
    append([start(Time) =< end(Time), start(Other) =< end(Other)|Stated], Rest, Orders).

ends(precedes, A, B, [end(A) < start(B)]).
ends(before, A, B, [end(A) < start(B)]).
ends(after, A, B, [end(B) < start(A)]).
ends(meets, A, B, [end(A) =< start(B), start(B) =< end(A)]).
ends(equals, A, B, [start(A) =< start(B), start(B) =< start(A), end(A) =< end(B),
                    end(B) =< end(A)]).
ends(equal, A, B, Orders) :- ends(equals, A, B, Orders).
ends(includes, A, B, [start(A) =< start(B), end(B) =< end(A)]).
ends(during, A, B, [start(B) =< start(A), end(A) =< end(B)]).
ends(in, A, B, Orders) :- ends(during, A, B, Orders).
ends(overlaps, A, B, [start(A) =< end(B), start(B) =< end(A)]).
ends(any, _, _, []).
ends(none, _, _, []).

% No end may lead back to one that is strictly before it.
consistent(Orders) :-
    findall(From-To, ( member(Order, Orders), Order =.. [_, From, To] ), Edges),
    vertices_edges_to_ugraph([], Edges, Graph),
    transitive_closure(Graph, Closure),
    \+ ( member(Earlier < Later, Orders),
         memberchk(Later-Reached, Closure),
         memberchk(Earlier, Reached)
       ).
