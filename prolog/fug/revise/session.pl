:- module(fug_session,
          [ serve_draft/2
          ]).
:- use_module(library(apply), [foldl/5, include/3, maplist/3]).
:- use_module(library(lists), [nth0/3, reverse/2]).
:- use_module('../../core/limits', [within_search_limit/1]).
:- use_module('../../core/service/sessions').
:- use_module('../unify/choices').
:- use_module('../failure').
:- use_module(history).
:- use_module(omissions).
:- use_module('../unify/description/records').
:- use_module('../linearise/linearise').
:- use_module('../unify/description/slots').
:- use_module(regeneration, [justifies/2]).
:- use_module(revision).
:- use_module(room).
:- autoload(backtracking, [some_texts/6]).
:- use_module('../unify/description/steps').

/** <module> An open draft: the revision planner's commands go in, and these replies come out

  | start-[]                              | the first draft                                   |
  | choices-[Path, Kinds]                 | the choices around Path, or all if it is null     |
  | behind-[Names, Kinds]                 | the choices that justify the sentence at Names    |
  | value-[Names]                         | whether there is a feature at Names               |
  | revise-[Path, Id, To, Trial]          | the next draft and its Detours, or null           |
  | revise_feature-[Names, Kinds, Trial]  | likewise, with the culprit after the draft        |
  | revise_all-[Changes]                  | the draft after each [Path, Id, To], and which    |
  |                                       | held; only queries may follow, until keep or undo |
  | keep-[]                               | null                                              |
  | reach-[Kinds]                         | each choice, with the sentences that it justifies |
  | optional_parts-[]                     | each omission, its priority and its words' path   |
  | texts-[Kinds, Most, Brief]            | up to Most texts, and whether those are all       |
  | undo-[Count|Command]                  | that to Command, from before Count Trials         |

A choice is [Path, Id, Name, Kind, Alternative, Alternatives]. A Trial is the planner's: it leaves a
choice point to undo it by, and keeps its search near the culprit; "direct" in place of `true`
leaves every earlier choice alone. Detours counts the revisions so far that had to change an earlier choice too.
*/

%!  serve_draft(+Grammar, +Input) is failure.
%
%   Answers `start`, which has been read, and all later commands.

serve_draft(Grammar-Seed, Input) :-
    nb_setval(fug_undoing, []),
    make_room(Grammar, Input),
    or_explain(( first_draft(Grammar, Input, Seed, Draft), shown(Draft, Reply) ),
               search, Grammar-Seed, =(Input)),
    reply(Reply),
    serve(Draft).

serve(Draft) :-
    next_command(Command),
    obey(Command, Draft).

obey(undo-Rest, _) :-
    !,
    go_back(Rest).
obey(revise_all-[Changes], Draft) :-
    !,
    clear_garbage,
    (   guarded(swept(Changes, Draft, Next, Reply), Draft, Next, Reply),
        kept(Next)
    ->  reply(null),
        serve(Next)
    ;   undone(Draft)
    ).
obey(Command, Draft) :-
    (   revision(Command, Trial)
    ->  (   trial_effort(Trial, Effort)
        ->  (   guarded(revised(Command, Effort, Draft, Next, Reply), Draft, Next, Reply),
                serve(Next)
            ;   undone(Draft)
            )
        ;   guarded(revised(Command, full, Draft, Next, Reply), Draft, Next, Reply)
        ->  serve(Next)
        ;   reply(null),
            serve(Draft)
        )
    ;   \+ \+ guarded(query(Command, Draft, Reply), Draft, _, Reply),
        serve(Draft)
    ).

% To undo is to fail, so the command that is to follow must outlive backtracking.
go_back(Rest) :-
    nb_setval(fug_undoing, Rest),
    fail.

% A trial has either been undone, or has failed.
undone(Draft) :-
    (   nb_current(fug_undoing, [Count, Name|Arguments])
    ->  nb_setval(fug_undoing, []),
        (   Count > 1
        ->  succ(Fewer, Count),
            go_back([Fewer, Name|Arguments])
        ;   atom_string(Command, Name),
            obey(Command-Arguments, Draft)
        )
    ;   reply(null),
        serve(Draft)
    ).

% Once a sweep is kept nothing can undo it, so what it replaced is garbage.
kept(Draft) :-
    next_command(Command),
    (   Command == keep-[]
    ->  true
    ;   Command = undo-Rest
    ->  go_back(Rest)
    ;   \+ \+ guarded(query(Command, Draft, Reply), Draft, _, Reply),
        kept(Draft)
    ).

trial_effort(true, near).
trial_effort("direct", direct).

revision(revise-[_, _, _, Trial], Trial).
revision(revise_feature-[_, _, Trial], Trial).

% An error leaves the draft as it was, and open.
guarded(Goal, Draft, Next, Reply) :-
    catch(Goal, error(Formal, Context), true),
    !,
    (   var(Formal)
    ->  reply(Reply)
    ;   Next = Draft,
        reply_error(error(Formal, Context))
    ).

revised(revise-[Path, Json, Wanted, _], Effort, Draft, Next, [Text, Tree, Detours]) :-
    moved(Effort, [Path, Json, Wanted], Draft, Next),
    Next = draft(_, Run, _),
    fields(run, Run, [detours-Detours]),
    within_search_limit(shown(Next, [Text, Tree])).
revised(revise_feature-[Strings, KindNames, _], Effort, Draft, Next, [Text, Tree, Choice]) :-
    maplist(atom_string, Names, Strings),
    maplist(atom_string, Kinds, KindNames),
    revise_feature(Draft, Names, Kinds, Effort, Culprit, Next),
    Draft = draft(_, Run, _),
    choice_json(Run, Culprit, Choice),
    within_search_limit(shown(Next, [Text, Tree])).

swept(Changes, Draft, Next, [Text, Tree, Held]) :-
    foldl(changed_if_possible, Changes, Held, Draft, Next),
    within_search_limit(shown(Next, [Text, Tree])).

changed_if_possible(Change, Held, Draft, Next) :-
    (   moved(near, Change, Draft, Next)
    ->  Held = true
    ;   Held = false,
        Next = Draft
    ).

shown(draft(_, Run, _), [Text, Tree]) :-
    linearise(Run, Text, Tree, _).

query(choices-[Path, KindNames], draft(_, Run, _), Reply) :-
    maplist(atom_string, Kinds, KindNames),
    (   Path == null
    ->  Scope = all
    ;   Scope = around(Path)
    ),
    choices(Run, Scope, Kinds, Steps),
    maplist(choice_json(Run), Steps, Reply).
query(behind-[Strings, KindNames], draft(_, Run, _), Reply) :-
    maplist(atom_string, Kinds, KindNames),
    maplist(atom_string, Names, Strings),
    (   Kinds == [input]
    ->  Scope = input
    ;   Scope = all
    ),
    choices(Run, Scope, Kinds, Steps),
    value_at(Run, Names, Node),
    (   description(Node),
        sentence_observer(Node, Observer)
    ->  include(behind(Observer), Steps, Behind)
    ;   Behind = Steps
    ),
    maplist(choice_json(Run), Behind, Reply).
query(reach-[KindNames], draft(_, Run, _), Reply) :-
    maplist(atom_string, Kinds, KindNames),
    choices(Run, all, Kinds, Steps),
    fields(run, Run, [top-Top]),
    observed([Top], Sentences, []),
    maplist(reach(Run, Sentences), Steps, Reply).
query(optional_parts-[], draft(_, Run, _), Reply) :-
    optional_parts(Run, Parts),
    maplist(part_json(Run), Parts, Reply).
query(texts-[KindNames, Most, Brief], draft(Input, Run, _), Reply) :-
    maplist(atom_string, Kinds, KindNames),
    fields(run, Run, [grammar-Grammar, seed-Seed, forbidden-Forbidden]),
    ( Brief == true -> Budget = fug_proof ; Budget = search ),
    some_texts(Grammar-forbidding(Forbidden, Seed), Input, Kinds, Most, Budget, Reply).
query(value-[Strings], draft(_, Run, _), Found) :-
    maplist(atom_string, Names, Strings),
    value_at(Run, Names, Value),
    (   var(Value)
    ->  Found = false
    ;   Found = true
    ).

part_json(Run, part(Step, Priority, Path), [Choice, Priority, Path]) :-
    choice_json(Run, Step, Choice).

behind(Observer, Step) :-
    justifies(Step, retracted(Observer)).

observed([]) -->
    [].
observed([Constituent|Constituents]) -->
    { fields(constituent, Constituent, [node-Node, path-Labels, children-Children]) },
    (   { description(Node), sentence_observer(Node, Observer), \+ retracted(Observer) }
    ->  [Observer-Labels]
    ;   observed(Children)
    ),
    observed(Constituents).

reach(Run, Sentences, Step, [Choice, Paths]) :-
    choice_json(Run, Step, Choice),
    findall(Path, ( retract_step(Step, changed), lost_sentence(Sentences, Path) ), Paths).

lost_sentence([Observer-Labels|Sentences], Path) :-
    (   fields(step, Observer, [state-out]),
        reverse(Labels, Path)
    ;   lost_sentence(Sentences, Path)
    ).

choice_json(Run, Step, [Path, Json, NameText, KindText, Index, Names]) :-
    fields(run, Run, [grammar-Grammar]),
    fields(step, Step, [alternative-Present, task-Task]),
    step_key(Step, Id-Labels),
    (   Id = input(Json)
    ->  Task = one_of(_, _, Keys, _),
        maplist(atom_string, Keys, Inward)
    ;   Json = Id,
        Inward = Labels
    ),
    reverse(Inward, Path),
    choice_kind(Grammar, Id, Name, Kind),
    atom_string(Name, NameText),
    atom_string(Kind, KindText),
    step_alternatives(Grammar, Step, Alternatives),
    once(nth0(Index, Alternatives, Present-_)),
    maplist(alternative_name, Alternatives, Names).

alternative_name(_-Name, Text) :-
    atom_string(Name, Text).
