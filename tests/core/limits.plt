:- module(test_limits, []).
:- use_module(library(plunit)).
:- use_module('../../prolog/core/limits').

% Module autoloads row/1 from a file that takes far more than the budget `dcg_test` to load.
autoloads_table(Module) :-
    tmp_file_stream(File, Out, [extension(pl)]),
    format(Out, ':- module(~w_table, [row/1]).~n', [Module]),
    forall(between(1, 2000, Row), format(Out, 'row(~d).~n', [Row])),
    close(Out),
    format(string(Text), ':- module(~w, []). :- autoload(~q, [row/1]).', [Module, File]),
    setup_call_cleanup(open_string(Text, In), load_files(Module, [stream(In)]), close(In)).

:- begin_tests(limits).

test(autoloading_is_charged_to_no_budget, Outcome == true) :-
    Module = limits_first,
    autoloads_table(Module),
    within_budget(dcg_test, Module:row(2000), Outcome).

test(the_budget_holds_after_autoloading, Outcome == unknown) :-
    Module = limits_second,
    autoloads_table(Module),
    within_budget(dcg_test, ( Module:row(1), between(1, 1_000_000, _), fail ), Outcome).

:- end_tests(limits).
