:- module(fug_revision,
          [ first_draft/4,
            moved/4,
            revise_feature/6
          ]).
:- use_module('../../core/errors').
:- use_module('../unify/choices').
:- use_module('../unify/house_style').
:- use_module('../grammar').
:- use_module(history).
:- use_module('../unify/description/records').
:- use_module(regeneration).
:- use_module('../unify/description/steps').
:- use_module('../unify/unifier').
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [append/3, member/2, nth0/3, reverse/2, selectchk/3]).
:- autoload(replay, [replay/4, search_earlier/4]).
:- autoload(library(apply), [foldl/4]).
:- autoload(library(nb_set), [empty_nb_set/1, gen_nb_set/2]).
:- autoload(library(pairs), [pairs_keys/2, pairs_values/2]).

/** <module> Changing one choice of a draft

A draft is draft(Input, Run, Pins). Pins holds the alternatives that revisions have asked for, so
that a choice which must be made again keeps them if it can.

An alternative is sought in up to three ways, each wider than the last:

  1. with every earlier choice as it is;
  2. unless the effort is `direct`, with another alternative for an earlier choice that the first
     way ran into;
  3. if the effort is `full`, by a chronological search through the earlier choices.

So a `full` effort fails only if no alternative works however the stylistic choices are made, and is
an error if it cannot tell.

A grammar that waits, or goes breadth first, has no fixed order of steps to regenerate in. Its draft
is replayed from the input with the earlier choices held.
*/

%!  first_draft(+Grammar, +Input, +Seed, -Draft) is semidet.

first_draft(Grammar, Input, Seed, draft(Pristine, Run, Pins)) :-
    % Loading binds the variables that mark shared descriptions.
    copy_term(Input, Pristine),
    empty_assoc(Pins),
    (   regenerable(Grammar),
        Seed \= forbidding(_, _)
    ->  new_run(Grammar, recording, Seed, Run)
    ;   new_run(Grammar, revising, Seed, Run)
    ),
    statistics(inferences, Before),
    once(unify_input(Input, Run)),
    statistics(inferences, After),
    Effort is After - Before,
    fields(run, Run, [effort-Effort]).

%!  moved(+Effort, +Move, +Draft0, -Draft) is nondet.
%
%   Move is [Labels, Id, Index], where Index is null for each other alternative in turn.

moved(Effort, [Path, Json, Index], Draft0, Draft) :-
    Draft0 = draft(_, Run, _),
    ( is_list(Json) -> Id = input(Json) ; Id = Json ),
    reverse(Path, Labels),
    find_step(Run, Labels, Id, Culprit),
    fields(step, Culprit, [alternative-Present]),
    nonvar(Present),
    (   Index == null
    ->  To = next
    ;   fields(run, Run, [grammar-Grammar]),
        step_alternatives(Grammar, Culprit, Alternatives),
        nth0(Index, Alternatives, Alternative-_),
        To = to(Alternative)
    ),
    conclusively(Effort, Search, revise_choice(Draft0, Culprit, To, Search, Draft)).

:- meta_predicate conclusively(+, -, 0).

% Search is the effort, or full(Depth, Doubt, Defaults). A search that ran out of budget sets Doubt,
% or if it was among defaults turns Defaults from `open` to `held`.
% Every alternative gets a glance before any is searched for at length.
conclusively(direct, direct, Goal) :-
    call(Goal).
conclusively(near, near, Goal) :-
    call(Goal).
conclusively(full, Search, Goal) :-
    duplicate_term(full(glance, false, open), Search),
    (   call(Goal)
    *-> true
    ;   arg(2, Search, true),
        nb_setarg(1, Search, thorough),
        nb_setarg(2, Search, false),
        (   call(Goal)
        *-> true
        ;   arg(2, Search, true),
            raise(limit, undecided)
        )
    ).

%!  revise_choice(+Draft0, +Culprit, +To, +Effort, -Draft) is nondet.
%
%   Draft has another alternative for the step Culprit: to(Id), or for `next` each workable one in
%   turn, starting after the present one. Effort is `direct`, `near` or full/3.

revise_choice(Draft0, Culprit, To, Effort, Draft) :-
    Draft0 = draft(_, Run, _),
    fields(run, Run, [grammar-Grammar]),
    grammar_code(Grammar, revising, Code),
    set(run, Run, code, Code),
    other_alternatives(Run, Culprit, Others),
    (   To = to(Alternative)
    ->  memberchk(Alternative, Others)
    ;   member(Alternative, Others)
    ),
    fields(step, Culprit, [id-Id]),
    (   uniform(Run, Id, Name)
    ->  once(change_house(Draft0, Culprit, Name, Alternative, Effort, Draft))
    ;   once(change(Draft0, Culprit, Alternative, Effort, Draft))
    ).

% The other choices of the culprit's name are made again, and follow it wherever they can.
change_house(Draft0, Culprit, Name, Alternative, Effort, Draft) :-
    Draft0 = draft(_, Run0, _),
    fields(run, Run0, [grammar-Grammar, house-House]),
    fields(step, Culprit, [id-Id]),
    house_names(Grammar, Id, Named),
    ( Named = [Alternative-_|_] -> Taken = [] ; memberchk(Alternative-Taken, Named) ),
    set(run, Run0, house, [Name-Taken|House]),
    change(Draft0, Culprit, Alternative, Effort, Draft),
    Draft = draft(_, Run, Pins),
    (   regenerable(Grammar)
    ->  choices(Run, all, [stylistic, default], Steps),
        follow_house(Steps, Name, Run, Pins)
    ;   true
    ).

follow_house([], _, _, _).
follow_house([Step|Steps], Name, Run, Pins) :-
    fields(step, Step, [id-Id, alternative-Present]),
    (   uniform(Run, Id, Name),
        \+ retracted(Step),
        fields(run, Run, [grammar-Grammar]),
        step_alternatives(Grammar, Step, Named),
        pairs_keys(Named, All),
        house_order(Run, Id, Name, All, [Wanted|_]),
        Wanted \== Present
    ->  ignore(workable(fug_repair, repair(Run, Step, Pins, all)))
    ;   true
    ),
    follow_house(Steps, Name, Run, Pins).

other_alternatives(Run, Step, Others) :-
    fields(run, Run, [grammar-Grammar]),
    fields(step, Step, [id-Id, alternative-Present]),
    \+ forbidden(Run, Id),
    step_alternatives(Grammar, Step, Named),
    pairs_keys(Named, All),
    once(append(Before, [Present|After], All)),
    append(After, Before, Others).

change(draft(Input, Run0, Pins0), Culprit, Alternative, Effort, draft(Input, Run, Pins)) :-
    fields(run, Run0, [grammar-Grammar]),
    step_key(Culprit, Key),
    put_assoc(Key, Pins0, culprit(Alternative), Forced),
    preferring(Culprit, Alternative, Pins0, Pins1),
    (   regenerable(Grammar),
        Run = Run0,
        (   workable(fug_repair, repair(Run, Culprit, Forced, all)),
            Pins = Pins1
        ;   Effort \== direct,
            unblock(Run, Culprit, Alternative, Forced, Pins1, Pins)
        )
    ;   \+ regenerable(Grammar),
        workable(fug_repair, replay(Input, Run0, Forced, Run)),
        Pins = Pins1
    ;   Effort = full(Depth, Doubt, _),
        % One search that is too long is enough for a choice with many alternatives.
        \+ ( Depth == thorough, Doubt == true ),
        blockers_allowed(Run0, Culprit, only(Kinds, _)),
        searched(search(Input, Run0, Culprit, Forced, Kinds), Effort, Run, Outcome),
        ( Outcome == unknown -> nb_setarg(2, Effort, true) ; true ),
        Outcome == true,
        Pins = Pins1
    ).

% A grammar that is replayed, such as SURGE, has no network to narrow the search, and too many
% defaults to try them all. Past the budget, its answer rests on the stylistic choices alone.
searched(Search, Effort, Run, Outcome) :-
    Search = search(Input, Old, Culprit, Pins, Kinds),
    Effort = full(Depth, _, Defaults),
    fields(run, Old, [grammar-Grammar]),
    (   Depth == thorough,
        \+ regenerable(Grammar),
        selectchk(default, Kinds, Stylistic)
    ->  (   Defaults == open,
            search_earlier(Search, Depth, Run, Outcome),
            Outcome \== unknown
        ->  true
        ;   nb_setarg(3, Effort, held),
            (   choices(Old, all, Stylistic, [])
            ->  Outcome = false
            ;   search_earlier(search(Input, Old, Culprit, Pins, Stylistic), Depth, Run, Outcome)
            )
        )
    ;   search_earlier(Search, Depth, Run, Outcome)
    ).

preferring(Step, Alternative, Pins0, Pins) :-
    step_key(Step, Key),
    put_assoc(Key, Pins0, prefer(Alternative), Pins1),
    fields(step, Step, [id-Id, constituent-Constituent]),
    fields(constituent, Constituent, [node-Node]),
    (   compound(Node)
    ->  ( get_assoc(nodes(Id), Pins1, Earlier) -> true ; Earlier = [] ),
        put_assoc(nodes(Id), Pins1, [Node-Alternative|Earlier], Pins)
    ;   Pins = Pins1
    ).

:- meta_predicate workable(+, 0).

% An alternative whose search thrashes counts as unworkable.
workable(Budget, Goal) :-
    outcome(Budget, Goal, true).

repair(Run, Step, Pins, Retry) :-
    set(run, Run, pins, Pins),
    set(run, Run, retry, Retry),
    regenerate(Run, Step).

% A default may give way to another default, but never to a matter of style.
blockers_allowed(Run, Culprit, Retry) :-
    fields(run, Run, [grammar-Grammar]),
    fields(step, Culprit, [id-Id]),
    (   choice_kind(Grammar, Id, _, default)
    ->  Retry = only([input, stylistic, default], any)
    ;   Retry = only([input, stylistic], any)
    ).

unblock(Run, Culprit, Alternative, Forced, Pins0, Pins) :-
    blockers_allowed(Run, Culprit, Retry),
    blockers(Run, Culprit, Forced, Retry, Blockers),
    member(Blocker, Blockers),
    fields(step, Blocker, [id-Blocking]),
    \+ uniform(Run, Blocking, _),
    other_alternatives(Run, Blocker, Others),
    member(Other, Others),
    step_key(Blocker, Key),
    put_assoc(Key, Forced, force(Other), Both),
    Retry = only(Kinds, _),
    search_budget(Kinds, Budget),
    workable(Budget, repair(Run, Blocker, Both, Retry)),
    step_key(Culprit, Id-Labels),
    find_step(Run, Labels, Id, Step),
    % Unless it rested on the blocker, the culprit still stands as it was.
    (   fields(step, Step, [alternative-Taken]),
        Taken == Alternative
    ->  true
    ;   same_term(Step, Culprit),
        workable(Budget, repair(Run, Culprit, Both, all))
    ),
    fields(run, Run, [detours-Detours]),
    succ(Detours, More),
    set(run, Run, detours, More),
    preferring(Blocker, Other, Pins0, Pins).

% The earlier choices that wrote what the failed repair read, latest first.
blockers(Run, Culprit, Forced, only(Kinds, _), Blockers) :-
    empty_nb_set(Blamed),
    \+ ( set(run, Run, blame, Blamed),
         workable(fug_search, repair(Run, Culprit, Forced, all))
       ),
    findall(Read, gen_nb_set(Blamed, Read), Reads),
    foldl(writers(Run), Reads, Writers, []),
    mothers(Culprit, Own),
    fields(run, Run, [grammar-Grammar]),
    timed_choices(Writers, Grammar, Kinds, Culprit, Own, Timed),
    sort(1, @>, Timed, Sorted),
    pairs_values(Sorted, Blockers).

writers(Run, Labels-Id, Steps, Rest) :-
    (   find_step(Run, Labels, Id, Step)
    ->  mothers(Step, Mothers),
        append(Mothers, Rest, Steps)
    ;   Steps = Rest
    ).

timed_choices([], _, _, _, _, []).
timed_choices([Step|Steps], Grammar, Kinds, Culprit, Own, Timed) :-
    fields(step, Step, [id-Id, alternative-Alternative, constituent-Constituent]),
    (   nonvar(Alternative),
        choice_kind(Grammar, Id, _, Kind),
        memberchk(Kind, Kinds),
        later(Culprit, Step),
        \+ ( member(Mother, Own), same_term(Mother, Step) )
    ->  constituent_key(Constituent, Key),
        Timed = [(Key-Id)-Step|Rest]
    ;   Timed = Rest
    ),
    timed_choices(Steps, Grammar, Kinds, Culprit, Own, Rest).

%!  revise_feature(+Draft0, +Names, +Kinds, +Effort, -Culprit, -Draft) is nondet.
%
%   Changes the latest choice of these Kinds that justifies the feature at the path Names, so that
%   the feature is gone or has another value. A feature of the input has no such choice.

revise_feature(Draft0, Names, Kinds, Effort, Culprit, Draft) :-
    conclusively(Effort, Search, without_feature(Draft0, Names, Kinds, Search, Culprit, Draft)).

without_feature(Draft0, Names, Kinds, Effort, Culprit, Draft) :-
    Draft0 = draft(_, Run0, _),
    value_at(Run0, Names, Value),
    nonvar(Value),
    choices(Run0, all, Kinds, Choices),
    reverse(Choices, LatestFirst),
    member(Culprit, LatestFirst),
    justifies(Culprit, \+ has_value(Run0, Names, Value)),
    revise_choice(Draft0, Culprit, next, Effort, Draft),
    Draft = draft(_, Run, _),
    \+ has_value(Run, Names, Value).

has_value(Run, Names, Value) :-
    value_at(Run, Names, Now),
    (   compound(Value)
    ->  compound(Now)
    ;   Now == Value
    ).

redraft_errors:detail(undecided) -->
    [ 'the search reached its limit before it could tell whether the alternative works' ].
