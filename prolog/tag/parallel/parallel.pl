:- module(tag_parallel,
          [ with_team/3,
            team_selection/4,
            team_space/5,
            team_derivation/7
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../../core/limits').
:- use_module('../unify/realisation').
:- use_module('../search/filter').
:- use_module('../search/search', [search_space/5]).
:- use_module('../search/selection').
:- use_module(active_objects).
:- use_module(attachment).
:- use_module(dependents).
:- use_module(repertoire).
:- use_module(threads).

/** <module> Parallel generation (Kilger, section 4.2)

An input goes in, and derivations come out, built by a _team_ with an active object for each piece.
For "sleep(e x) dog(x) def(x)", three objects pick their trees. The determiner applies to the noun
and the noun to the verb, and they attach by messages (attachment.pl).

This module is the _coordinator_. It starts the objects, passes their applications round, and is the
regent of the tree that becomes the root. It attaches nothing else, and first sees a derivation when
that is whole.

A team is team(Pool, Realisation, Desk, Briefed). Briefed is briefed(Repertoire), with the
coordinator's own, once the objects have those of the latest space.
*/

:- meta_predicate with_team(+, -, 0).

% More would only hold more copies of the input in memory.
objects_at_once(32).

%!  with_team(+Realisation, -Team, :Goal) is nondet.
%
%   No thread of Team outlives Goal.

with_team(Realisation, team(Pool, Realisation, Desk, false), Goal) :-
    with_threads(run_object(Realisation), Pool,
                 ( address(Pool, 0, Address), new_desk(Address, 0, Desk), Goal )).

%!  team_selection(+Team, +Grammar, +Input, -Selection) is det.
%
%   Starts an object for each new goal of Input, and has all of them pick their trees.

team_selection(Team, Grammar, Input, Selection) :-
    wanted_goals(Grammar, Input, whole, Wanted),
    length(Input, Count),
    numlist(1, Count, Numbers),
    maplist(pick_letter(Wanted), Numbers, Letters),
    circulate(Team, Letters, Lists),
    pick_trees(Wanted, 0, Idle),
    append([Idle|Lists], Picked),
    picked_selection(Wanted, Picked, Selection).

pick_letter(Wanted, Number, Number-pick(Wanted)).

%!  team_space(+Team, +Mode, +Items:list, +Required:integer, -Space) is det.
%
%   As search_space/4. Each object applies with a copy of its roots, and tests the applications of
%   the others against its own nodes.

team_space(Team, Mode, Items, Required, Space) :-
    nb_setarg(4, Team, false),
    search_space(applications(Team), Mode, Items, Required, Space).

applications(Team, Round, Trees, Refined) :-
    map_list_to_pairs(tree_object, Trees, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    ( Groups = [0-Idle|Others] -> true ; Idle-Others = []-Groups ),
    maplist(application_letter(Round), Others, Letters),
    circulate(Team, Letters, Lists),
    refine_trees(Round, Idle, Kept),
    append([Kept|Lists], All),
    sort(1, @<, All, Refined).

tree_object(usable(_, Item, _, _), Number) :-
    item_object(Item, Number).

application_letter(Round, Number-Trees, Number-applications(Round, Trees)).

%!  team_derivation(+Team, +Budget, +Space, +Realisation, +Top, +Required, -Result) is nondet.
%
%   As derivation/6, for Top = Start-Root. The objects may spend Budget on each solution.

team_derivation(Team, Budget, Space, Realisation, start(_, Wanted)-Root, Required, Result) :-
    Team = team(Pool, Own, Desk, _),
    Space = space(Mode, Classes, _),
    arg(6, Root, Reach),
    Required /\ \Reach =:= 0,
    brief(Team, Mode, Classes, Repertoire),
    address(Pool, 0, Address),
    new_object(Own, Address, Repertoire, Coordinator),
    class_applicant(Root, Applicant),
    budget(Budget, Allowance),
    watched(Pool,
            phrase_from(Coordinator, Desk, Allowance, Applicant, Wanted, Required,
                        phrase(Covered, Copy, Outline))),
    compile_rule(Realisation, Copy, Compiled),
    Compiled =.. [_|Dags],
    outline_derivation(Classes, Outline, Dags, Derivation),
    Result = Covered-Derivation.

brief(Team, Mode, Classes, Repertoire) :-
    Team = team(Pool, _, _, Briefed),
    (   Briefed = briefed(Repertoire),
        running(Pool)
    ->  free_objects(Team)
    ;   repertoires(Mode, Classes, [0-Repertoire|Repertoires]),
        maplist(partners_letter, Repertoires, Letters),
        circulate(Team, Letters, _),
        nb_setarg(4, Team, briefed(Repertoire))
    ).

partners_letter(Number-Repertoire, Number-partners(Repertoire)).

% The objects of a derivation stay attached until its caller wants something else.
free_objects(team(Pool, _, Desk, _)) :-
    (   running(Pool)
    ->  budget(search, Allowance),
        renew_allowance(Desk, Allowance),
        watched(Pool, release_all(Desk))
    ;   forget_dependents(Desk)
    ).

% Sends each Number-Message, in rising order of numbers, and gives the answers in that order.
circulate(Team, Letters, Answers) :-
    free_objects(Team),
    arg(1, Team, Pool),
    address(Pool, 0, Address),
    ( last(Letters, Count-_) -> true ; Count = 0 ),
    watched(Pool, ( start_threads(Pool, Count), batches(Letters, Address, Answers) )).

batches(Letters, Address, Answers) :-
    objects_at_once(Most),
    (   length(Batch, Most),
        append(Batch, Later, Letters)
    ->  exchange(Batch, Address, Answers, More),
        batches(Later, Address, More)
    ;   exchange(Letters, Address, Answers, [])
    ).

exchange(Letters, Address, Answers, More) :-
    forall(member(Number-Message, Letters), post(Address, Number, Message)),
    foldl(await_answer(Address), Letters, Answers, More).

await_answer(Address, Number-_, [Answer|More], More) :-
    await(Address, Number, done(Answer)).
