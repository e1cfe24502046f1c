:- module(bench_ale,
          [ measure/0
          ]).
:- use_module(library(apply), [foldl/4, maplist/3, maplist/4]).
:- use_module('../prolog/core/service/wire').
:- use_module('../prolog/ale/ale', []).

/** <module> CPU time inside the ALE engine, from the text of a description to all its sentences */

%!  measure is det.
%
%   Reads a JSON list of [Files, Setting, Value, Input]. Prints [Compile, Generate, Texts] for each:
%   the seconds that loading took, the least seconds for all its texts, and those texts.

measure :-
    read_string(user_input, _, Request),
    wire_read(Request, Jobs),
    maplist(prepared, Jobs, Prepared),
    findall(Times, ( between(1, 15, _), maplist(mean_seconds, Prepared, Times) ), [First|Rounds]),
    foldl(maplist(lesser), Rounds, First, Least),
    maplist(result, Prepared, Least, Results),
    wire_write(Results, Text),
    write(Text).

prepared([Paths, Name, Value, Input], job(Compile, Goal, Texts, Repeats)) :-
    maplist(atom_string, [Setting|Files], [Name|Paths]),
    seconds(ale:load(Files, [Setting-Value], Grammar, _), Compile),
    Goal = findall(Text, ale:solution(Grammar, Input, Text, _), Texts),
    call(Goal),
    seconds(Goal, Once),
    Repeats is max(1, min(200, truncate(0.02 / max(Once, 1.0e-6)))).

result(job(Compile, _, Texts, _), Generate, [Compile, Generate, Texts]).

lesser(A, B, Least) :-
    Least is min(A, B).

mean_seconds(job(_, Goal, _, Repeats), Mean) :-
    seconds(forall(between(1, Repeats, _), Goal), Total),
    Mean is Total / Repeats.

seconds(Goal, Seconds) :-
    statistics(cputime, Start),
    once(Goal),
    statistics(cputime, End),
    Seconds is End - Start.
