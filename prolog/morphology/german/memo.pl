:- module(german_memo, [remembered/2]).

/** <module> Working a word out once

A text uses its words many times, so their analyses are kept. The store is emptied when it is full,
which bounds a server's memory.
*/

:- autoload(library(terms), [term_size/2]).
:- meta_predicate remembered(1, -).
:- dynamic known/3.                     % Hash, Goal, Result

%!  remembered(:Goal, -Result) is semidet.
%
%   Result is the first answer of call(Goal, Result), where Goal is ground.

remembered(Goal, Result) :-
    term_hash(Goal, Hash),
    (   nonvar(Hash),
        known(Hash, Goal, Found)
    ->  true
    ;   once(call(Goal, Found)),
        keep(Hash, Goal, Found)
    ),
    Result = Found.

keep(Hash, Goal, Result) :-
    (   nonvar(Hash),
        term_size(Goal, Size),
        Size < 200
    ->  flag(german_memo, Count, (Count + 1) mod 5000),
        ( Count =:= 0 -> retractall(known(_, _, _)) ; true ),
        assertz(known(Hash, Goal, Result))
    ;   true
    ).
