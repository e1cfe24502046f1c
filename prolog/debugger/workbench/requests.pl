:- module(workbench_requests,
          [ check_request/3,
            inspect_request/3
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module('../../core/limits').
:- use_module(inspection).

/** <module> The requests behind `redraft check`, `explain` and `test --coverage`

Each is passed on to inspection.pl. `["check", ["toy.fug"], {}]` gets a list of findings such as
`["warning", "toy.fug:3:9: ..."]`.
*/

%!  check_request(+Files, +Settings, -Findings) is det.

check_request(Files, Settings, Findings) :-
    grammar_findings(Files, Settings, Findings).

%!  inspect_request(+Items:list, +Grammar, -Value) is semidet.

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
