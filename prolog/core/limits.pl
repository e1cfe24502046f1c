:- module(redraft_limits,
          [ budget/2,
            call_within/3,
            within_budget/2,
            within_budget/3,
            within_search_limit/1,
            within_search_limit/2
          ]).
:- use_module(errors).

/** <module> Limits on the work that a search may do

Work is counted in inferences, so a limit falls at the same point on every machine. Each budget has
a name in budget/2. A goal and such a name go in; out comes a solution, or word that the budget is
spent.

    ?- within_budget(tag_plan, (repeat, fail), Outcome).
    Outcome = unknown.
*/

:- meta_predicate
    call_within(+, 0, -),
    within_budget(+, 0),
    within_budget(+, 0, ?),
    within_search_limit(0),
    within_search_limit(0, +).

%!  budget(+Name, -Inferences:integer) is det.
%
%   Cells is the size of the input, as term_size/2 gives it.

budget(search, 50_000_000).             % any one text or parse
budget(message, 10_000_000).            % analysing every wording of a message
budget(fug_repair, 20_000_000).         % redoing a choice and what rests on it
budget(fug_search, 500_000).            % looking for the choices that block an alternative
budget(fug_glance, 50_000).             % the same, among a few kinds of choice
budget(fug_proof, 600_000).             % listing every text, to show that none is shorter
% Looking for blockers among all earlier choices, where the first draft took Effort.
budget(fug_earlier(Effort), Inferences) :-
    Inferences is 5_000_000 + 20 * Effort.
% The same, once for each way to make the sentence before.
budget(fug_adjacent(Effort), Inferences) :-
    Inferences is 50_000_000 + 20 * Effort.
budget(fug_description, 100_000_000).   % a diagnosis again, describing the failures it found
budget(fug_diagnosis(Cells), Inferences) :-
    Inferences is 5_000_000 + 2000 * Cells.
% A FUF grammar that fails goes through every choice it has, long after the cause has shown.
budget(fuf_search(Cells), Inferences) :-
    Inferences is 4_000_000 + 1000 * Cells.
budget(fuf_diagnosis(Cells), Inferences) :-
    Inferences is 400_000 + 500 * Cells.
budget(dcg_search, 30_000_000).         % below `search`, so that the error can name a rule
budget(dcg_parse, 48_000_000).          % all the parsers that take over from each other
budget(dcg_first_try, 5_000_000).       % a search that may loop, before another takes over
budget(dcg_glance, 1_000_000).          % the same, where it may also lose answers
budget(dcg_candidates, 12_000_000).     % the search that parses its candidates
budget(dcg_conversion, 300_000).        % reading a text back, where that is only a precaution
budget(dcg_left_recursion, 10_000).     % seeing whether Prolog's own order ends after all
budget(dcg_test, 10_000).               % one goal of which nothing is known
budget(dcg_written(Words), Inferences) :-
    Inferences is 2_000_000 + 100 * Words.
budget(dcg_analysis(Clauses), Inferences) :-
    Inferences is 15_000_000 + 2000 * Clauses.
budget(dcg_diagnosis, 2_000_000).
budget(nltk_reduction, 1_000_000).      % the beta reduction of one formula
budget(ale_declaration, 20_000_000).    % compiling one declaration
budget(ale_index, 100_000).             % finding the paths that are worth indexing
budget(ale_look_ahead, 20_000).         % telling whether a longer chain of rules would do
budget(ale_diagnosis, 3_000_000).
budget(tag_plan, 600_000).              % one way to go on with an incremental utterance
budget(tag_plans, 6_000_000).           % all such ways, for one new piece
budget(tag_search, 2_000_000).          % one question within a diagnosis
budget(tag_diagnosis, 16_000_000).

%!  call_within(+Budget, :Goal, -Outcome) is nondet.
%
%   Outcome is `true` for each solution of Goal, and `spent` if the next costs more than Budget.
%   Goal is stopped by the exception `inference_limit_exceeded`, which it must let pass.

call_within(Budget, Goal, Outcome) :-
    budget(Budget, Inferences),
    call_with_inference_limit(Goal, Inferences, Result),
    (   Result == inference_limit_exceeded
    ->  Outcome = spent
    ;   Outcome = true
    ).

%!  within_budget(+Budget, :Goal) is semidet.
%
%   Calls Goal once. Fails if it takes too long.

within_budget(Budget, Goal) :-
    within_budget(Budget, Goal, true).

%!  within_budget(+Budget, :Goal, ?Outcome) is semidet.
%
%   Calls Goal once. Outcome is `true`, `false`, or `unknown` if it took too long to tell.

within_budget(Budget, Goal, Outcome) :-
    (   call_within(Budget, Goal, Result)
    ->  ( Result == spent -> Outcome = unknown ; Outcome = true )
    ;   Outcome = false
    ).

%!  within_search_limit(:Goal) is nondet.
%!  within_search_limit(:Goal, +Budget) is nondet.
%
%   Raises an error if any one solution costs more than the budget `search`, or a lower Budget.

within_search_limit(Goal) :-
    within_search_limit(Goal, search).

within_search_limit(Goal, Budget) :-
    budget(search, Most),
    budget(Budget, Wanted),
    ( Wanted < Most -> Lower-Limit = Budget-Wanted ; Lower-Limit = search-Most ),
    call_within(Lower, Goal, Outcome),
    (   Outcome == spent
    ->  raise(limit, search_limit(Limit))
    ;   true
    ).

% Autoloading is charged to no budget. One that ran out there would leave a file half loaded for
% the rest of the process. Prolog has no public way to lift a limit, so its internals are called.

:- multifile user:exception/3.
:- dynamic user:exception/3.

:- if(current_predicate(system:'$inference_limit_false'/1)).
user:exception(undefined_predicate, Indicator, retry) :-
    '$inference_limit'(1_000_000_000_000_000, Limit),
    (   integer(Limit),         % No limit is `infinite`, or in Prolog 9 the largest integer.
        Limit < 0x7fff_ffff_ffff_ffff
    ->  \+ '$inference_limit_false'(0x7fff_ffff_ffff_ffff),
        statistics(inferences, Before),
        call_cleanup(autoloaded(Indicator), resume_limit(Limit, Before))
    ;   '$inference_limit_false'(Limit)         % It fails, and Prolog autoloads as usual.
    ).

autoloaded(Indicator) :-
    \+ current_prolog_flag(autoload, false),
    strip_module(user:Indicator, Module, Plain),
    '$autoload'(Module:Plain),
    !.

resume_limit(Limit, Before) :-
    statistics(inferences, After),
    Later is Limit + After - Before,
    \+ '$inference_limit_false'(Later).
:- endif.

redraft_errors:detail(search_limit(Limit)) -->
    [ 'the search was stopped at its limit of ~D inferences'-[Limit] ].
