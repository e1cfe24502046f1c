:- module(workbench_requests, []).
:- use_module(library(apply), [maplist/3]).
:- use_module('../../core/limits').
:- use_module('../../core/objects').
:- use_module('../../core/service/service', [loaded_grammar/2]).
:- use_module('../../core/service/stopping').
:- use_module(inspection).

/** <module> The requests behind `redraft check`, `explain` and `test --coverage`

Each is passed on to inspection.pl. `["check", ["toy.fug"], {}]` gets a list of findings such as
`["warning", "toy.fug:3:9: ..."]`. Python loads this file before the first such request.
*/

redraft_service:answer(check, [Paths, Stated], Findings) :-
    maplist(atom_string, Files, Paths),
    object_pairs(Stated, Settings),
    with_mutex(redraft_loading, grammar_findings(Files, Settings, Findings)).
redraft_service:answer(inspect, [Number|Items], Value) :-
    loaded_grammar(Number, Grammar),
    stoppable(inspect_request(Items, Grammar, Value)).

inspect_request(["story", Meaning, Options, Drafts, Paths], Engine:Grammar, Views) :-
    (   inspected(Engine, story(Grammar, Meaning, Options, Drafts, Paths, Found))
    ->  Views = Found
    ;   Views = null
    ).
inspect_request(["used", Meaning, Options, Drafts], Engine:Grammar, Keys) :-
    once(within_search_limit(
             findall(Key, inspected(Engine, used(Grammar, Meaning, Options, Drafts, Key)), Found))),
    sort(Found, Keys).
inspect_request(["unused", Paths, Used], Grammar, [Total, Unused]) :-
    maplist(atom_string, Files, Paths),
    unused_rules(Grammar, Files, Used, Total, Unused).
