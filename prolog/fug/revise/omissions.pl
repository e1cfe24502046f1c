:- module(fug_omissions, [optional_parts/2]).
:- use_module('../unify/description/records').
:- use_module(history).
:- use_module(library(apply), [convlist/3, foldl/4, maplist/3]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [reverse/2]).
:- use_module(library(pairs), [pairs_values/2]).

/** <module> The parts of a draft that could be dropped

A run goes in, and its `omission` choices come out, each with the `mark:priority` of the constituent
that made it and the place of its words. A choice that is made away from its words shares a
`mark:id` with the constituent that has them.
*/

%!  optional_parts(+Run, -Parts:list) is det.
%
%   Parts lists part(Step, Priority, Path) in the order of the text.

optional_parts(Run, []) :-
    choices(Run, all, [omission], Steps),
    Steps == [],
    !.
optional_parts(Run, Parts) :-
    fields(run, Run, [top-Top]),
    fields(constituent, Top, [children-Roots]),
    phrase(constituents(Roots), Constituents),
    empty_assoc(None),
    foldl(placed(Run), Constituents, Placed, 0-None, _-Places),
    convlist(own_parts(Run, Places), Placed, Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, Groups),
    foldl(spliced, Groups, Parts, []).

constituents([]) -->
    [].
constituents([Constituent|Others]) -->
    { fields(constituent, Constituent, [children-Children]) },
    [Constituent],
    constituents(Children),
    constituents(Others).

placed(Run, Constituent, Number-Constituent, Number-Places0, Next-Places) :-
    Next is Number + 1,
    (   marked(Run, Constituent, id, Id)
    ->  put_assoc(Id, Places0, Number-Constituent, Places)
    ;   Places = Places0
    ).

own_parts(Run, Places, Own-Constituent, Number-Parts) :-
    choices(Run, own(Constituent), [omission], Steps),
    Steps \== [],
    (   marked(Run, Constituent, id, Id)
    ->  get_assoc(Id, Places, Number-Holder)
    ;   Number-Holder = Own-Constituent
    ),
    (   marked(Run, Constituent, priority, Stated), number(Stated)
    ->  Priority = Stated
    ;   Priority = 0
    ),
    fields(constituent, Holder, [path-Labels]),
    reverse(Labels, Path),
    maplist(part(Priority, Path), Steps, Parts).

part(Priority, Path, Step, part(Step, Priority, Path)).

spliced([], Parts, Parts).
spliced([Part|Group], [Part|Parts], Rest) :-
    spliced(Group, Parts, Rest).

marked(Run, Constituent, Name, Value) :-
    fields(constituent, Constituent, [node-Node]),
    value_below(Run, Node, [mark, Name], Value),
    atomic(Value),
    Value \== [].
