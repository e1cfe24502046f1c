:- module(fug_agenda,
          [ freeze_choice/4,
            wake/1,
            force/1
          ]).
:- use_module('description/records').
:- autoload(library(lists), [append/3]).

/** <module> The agenda of disjunctions that wait for a feature

A disjunction marked (:wait {number}) is frozen here, and decided once `number` has a value.
*/

:- meta_predicate freeze_choice(+, +, 0, 0).

%!  freeze_choice(+Constituent, +Awaited, :Ready, :Choose) is det.
%
%   Awaited is Node-Slots, a path that must have a value before Ready can hold, or `unknown`. While
%   a slot on it is unbound, Ready is not even asked.

freeze_choice(Constituent, Awaited, Ready, Choose) :-
    obstacle(Awaited, Obstacle),
    fields(constituent, Constituent, [run-Run]),
    fields(run, Run, [agenda-Agenda0]),
    append(Agenda0, [frozen(Obstacle, Awaited, Ready, Choose)], Agenda),
    set(run, Run, agenda, Agenda),
    fields(run, Run, [waited-true]).

obstacle(unknown, none).
obstacle(Node-Slots, Content) :-
    first_unbound(Slots, Node, Content).

first_unbound(Slots, Node, Content) :-
    (   compound(Node), Slots = [Slot|Rest], arg(Slot, Node, Next)
    ->  first_unbound(Rest, Next, Content)
    ;   Content = Node
    ).

%!  wake(+Run) is nondet.
%
%   Decides the frozen disjunctions that are ready, oldest first.

wake(Run) :-
    fields(run, Run, [agenda-Agenda]),
    first_ready(Agenda, From),
    (   From = [frozen(_, _, _, Choose)|Later]
    ->  without(Agenda, From, Later, Rest),
        set(run, Run, agenda, Rest),
        call(Choose),
        wake(Run)
    ;   true
    ).

% Seldom is any ready, so the agenda is copied only then.
first_ready(Agenda, From) :-
    (   Agenda = [frozen(Content, Awaited, Ready, _)|Later]
    ->  (   nonvar(Content),
            obstacle(Awaited, Obstacle),
            nonvar(Obstacle),
            call(Ready)
        ->  From = Agenda
        ;   first_ready(Later, From)
        )
    ;   From = []
    ).

without(Agenda, From, Later, Rest) :-
    (   same_term(Agenda, From)
    ->  Rest = Later
    ;   Agenda = [Frozen|Others],
        Rest = [Frozen|Kept],
        without(Others, From, Later, Kept)
    ).

%!  force(+Run) is nondet.
%
%   Empties the agenda: the oldest disjunction stops waiting, which may wake others.

force(Run) :-
    (   fields(run, Run, [agenda-[frozen(_, _, _, Choose)|Rest]])
    ->  set(run, Run, agenda, Rest),
        call(Choose),
        wake(Run),
        force(Run)
    ;   true
    ).
