:- module(bench_paper,
          [ network_cost/0
          ]).
:- use_module(library(apply), [foldl/4, maplist/3, maplist/4]).
:- use_module(library(lists), [member/2]).
:- use_module('../prolog/core/service/wire').
:- use_module('../prolog/fug/grammar').
:- use_module('../prolog/fug/revise/history').
:- use_module('../prolog/fug/unify/choices').
:- use_module('../prolog/fug/unify/description/records').
:- use_module('../prolog/fug/linearise/linearise').
:- use_module('../prolog/fug/revise/regeneration').
:- use_module('../prolog/fug/unify/unifier').

/** <module> The CPU time of the network, measured inside the engine as in the paper's Table 2 */

%!  network_cost is det.
%
%   Reads the JSON [GrammarFile, Culprit, Input]. Prints the microseconds of a first draft, from JSON
%   to JSON, in the modes plain, enumerating and recording; and of state propagation from the first
%   choice named Culprit.

network_cost :-
    read_string(user_input, _, Request),
    wire_read(Request, [FileText, NameText, Input]),
    maplist(atom_string, [File, Name], [FileText, NameText]),
    format(string(Json), "~W", [Input, [quoted(true), spacing(next_argument)]]),
    load_grammar([File], Grammar),
    unified(Grammar, recording, Input, Run),
    linearise(Run, _, _, _),
    choices(Run, all, [stylistic], Steps),
    once(( member(Culprit, Steps),
           fields(step, Culprit, [id-Id]),
           choice_kind(Grammar, Id, Name, _)
         )),
    least_times([ draft(Grammar, plain, Json),
                  draft(Grammar, enumerating, Json),
                  draft(Grammar, recording, Json),
                  propagate(Run, Culprit, none)
                ],
                Times),
    print(Times).

unified(Grammar, Mode, Input, Run) :-
    new_run(Grammar, Mode, 0, Run),
    once(unify_input(Input, Run)).

draft(Grammar, Mode, Json) :-
    wire_read(Json, Input),
    unified(Grammar, Mode, Input, Run),
    linearise(Run, Text, Tree, _),
    wire_write([Text, Tree], _).

% The goals take turns, so that a busy spell of the machine cannot favour one.
least_times(Goals, Least) :-
    findall(Times, ( between(1, 40, _), maplist(microseconds, Goals, Times) ), [First|Rounds]),
    foldl(maplist(lesser), Rounds, First, Least).

lesser(A, B, Least) :-
    Least is min(A, B).

microseconds(Goal, Time) :-
    statistics(cputime, Start),
    forall(between(1, 25, _), Goal),
    statistics(cputime, End),
    Time is (End - Start) / 25 * 1e6.
