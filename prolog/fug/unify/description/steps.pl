:- module(fug_steps,
          [ regenerable/1,
            new_step/5,
            observer/2,
            retracted/1,
            retract_step/2,
            retract_constituents/1,
            later/2,
            constituent_key/2,
            mark_fragile/1
          ]).
:- use_module(records).

:- set_prolog_flag(optimise, true).

/** <module> The dependency network's choice nodes: retracting one retracts all that rests on it

A _step_ is a choice, or a run of operations between two choices. Its `dependents` read a feature
that it wrote, and its `daughters` are the steps inside its alternative. Its state is

  - `valid`;
  - `changed`: it is the culprit;
  - `out`: something that justified it is gone;
  - `unknown`: it stands, but a step inside it does not.

A retracted step never comes back: regeneration makes a new one, stamped with the new cycle. Steps
are ordered in time as a fresh run would execute them, whichever cycle made them.
*/

%!  regenerable(+Grammar) is semidet.
%
%   Grammar's choices are made in depth-first order, and rest only on what the network records.
%   Regeneration needs both.

regenerable(Grammar) :-
    Grammar:option(traversal, depth_first),
    Grammar:option(constituents, patterns),
    Grammar:option(empty, present),
    \+ Grammar:option(waits, true),
    \+ Grammar:failure_class(_, _).

%!  new_step(+Constituent, +Mother, +Id, +Task, -Step) is det.
%
%   Task stays unbound for a compiled step. For a choice made at run time it holds the alternatives.

new_step(Constituent, Mother, Id, Task, Step) :-
    fields(constituent, Constituent, [run-Run]),
    fields(run, Run, [cycle-Cycle]),
    fields(step, Step, [ state-valid, dependents-[], cycle-Cycle, constituent-Constituent,
                         mother-Mother, id-Id, task-Task ]).

%!  observer(+Run, -Step) is det.
%
%   Step comes after all others and only reads. It is retracted when what it read changes.

observer(Run, Step) :-
    fields(run, Run, [top-Top]),
    new_step(Top, none, observer, none, Step).

%!  retracted(+Step) is semidet.

retracted(Step) :-
    fields(step, Step, [state-State]),
    (   State == out
    ->  true
    ;   State == changed
    ).

%!  retract_step(+Step, +State) is det.
%
%   Gives Step the State `changed` or `out`, makes all that it justifies `out`, and all that
%   encloses those `unknown`. The features that they wrote stop counting at once.

retract_step(Step, State) :-
    retract_dependents([Step]),
    set(step, Step, state, State).

retract_dependents([]).
retract_dependents([Step|Steps]) :-
    (   fields(step, Step, [state-out])
    ->  true
    ;   fields(step, Step, [ state-State, dependents-Dependents, daughters-Daughters, mother-Mother,
                             constituent-Constituent, id-Id ]),
        State \== changed
    ->  set(step, Step, state, out),
        (   Id == observer
        ->  true
        ;   unsettle(Mother, Constituent),
            retract_daughters(Daughters),
            retract_dependents(Dependents)
        )
    ;   true
    ),
    retract_dependents(Steps).

% An unbound list or element is a step that was not needed.
retract_daughters(Steps) :-
    (   nonvar(Steps),
        Steps = [Step|Rest]
    ->  (   nonvar(Step),
            fields(step, Step, [state-State, dependents-Dependents, daughters-Daughters]),
            State \== out,
            State \== changed
        ->  set(step, Step, state, out),
            retract_daughters(Daughters),
            retract_dependents(Dependents)
        ;   true
        ),
        retract_daughters(Rest)
    ;   true
    ).

unsettle(Step, Constituent) :-
    (   Step == none
    ->  unsettle_constituent(Constituent)
    ;   fields(step, Step, [state-valid, mother-Mother])
    ->  set(step, Step, state, unknown),
        unsettle(Mother, Constituent)
    ;   true
    ).

unsettle_constituent(Constituent) :-
    (   fields(constituent, Constituent, [state-valid, parent-Parent])
    ->  set(constituent, Constituent, state, unknown),
        unsettle_constituent(Parent)
    ;   true
    ).

%!  retract_constituents(+Constituents) is det.
%
%   Retracts constituents that no pattern holds any more, with all those inside them.

retract_constituents([]).
retract_constituents([Constituent|Constituents]) :-
    fields(constituent, Constituent, [body-Body, expansion-Expansion, children-Children]),
    set(constituent, Constituent, state, out),
    retract_step(Body, out),
    retract_step(Expansion, out),
    retract_constituents(Children),
    retract_constituents(Constituents).

%!  later(+Step, +Other) is semidet.
%
%   A fresh run would execute Step after Other.

later(Step, Other) :-
    fields(step, Step, [constituent-Constituent, id-Id]),
    fields(step, Other, [constituent-OtherConstituent, id-OtherId]),
    OtherId \== observer,
    (   Id == observer
    ->  true
    ;   same_term(Constituent, OtherConstituent)
    ->  Id @> OtherId
    ;   follows(Constituent, OtherConstituent)
    ).

% Depth-first order, found by climbing to the nearest ancestor that two constituents share.
follows(Constituent, Other) :-
    fields(constituent, Constituent, [depth-Depth, parent-Parent, rank-Rank]),
    fields(constituent, Other, [depth-OtherDepth, parent-OtherParent, rank-OtherRank]),
    (   ( Depth =< 0 ; OtherDepth =< 0 )
    ->  Depth > OtherDepth
    ;   Depth > OtherDepth
    ->  (   same_term(Parent, Other)
        ->  true
        ;   follows(Parent, Other)
        )
    ;   Depth < OtherDepth
    ->  \+ same_term(Constituent, OtherParent),
        follows(Constituent, OtherParent)
    ;   same_term(Parent, OtherParent)
    ->  Rank > OtherRank
    ;   follows(Parent, OtherParent)
    ).

%!  constituent_key(+Constituent, -Key:list(rational)) is det.
%
%   Key lists the ranks from the root down, so keys sort in depth-first order.

constituent_key(Constituent, Key) :-
    ranks(Constituent, [], Key).

ranks(Constituent, Below, Key) :-
    fields(constituent, Constituent, [parent-Parent, rank-Rank]),
    (   Parent == none
    ->  Key = Below
    ;   ranks(Parent, [Rank|Below], Key)
    ).

%!  mark_fragile(+Step) is det.
%
%   Step gave up an alternative because of a failure somewhere after it. The network cannot say
%   what that rests on, so Step is decided again whenever an earlier choice changes.

mark_fragile(Step) :-
    fields(step, Step, [constituent-Constituent]),
    fields(constituent, Constituent, [run-Run]),
    fields(run, Run, [fragile-Fragile]),
    set(run, Run, fragile, [Step|Fragile]).
