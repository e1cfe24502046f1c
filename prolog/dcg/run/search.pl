:- module(dcg_search,
          [ generated/4,
            applied_rules/4,
            parsed/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/errors').
:- use_module('../../core/limits').
:- use_module('../../core/remarks').
:- use_module(programs).
:- use_module(runtime).
:- use_module('../read/tokens').
:- use_module(tracing).

/** <module> Generating and parsing, within limits on work and time

A meaning goes in and each text comes out, or a sentence and each meaning. A search that does not
end is stopped, with an error that names the rules that may loop.
*/

% With the occurs check, one inference on a huge term can be slow, so time has a limit too.
seconds(20).

:- multifile prolog:heartbeat/0.

prolog:heartbeat :-
    (   nb_current(dcg_deadline, Deadline),
        number(Deadline)
    ->  prolog_current_frame(Frame),
        note_busy_rule(Frame, 12),
        statistics(cputime, Now),
        (   Now > Deadline
        ->  nb_setval(dcg_deadline, none),
            throw(error(dcg_overtime, _))
        ;   true
        )
    ;   true
    ).

% Where the search was last seen is the best guess at the rule that loops.
note_busy_rule(Frame, Reach) :-
    (   prolog_frame_attribute(Frame, predicate_indicator, Module:Name/_),
        compiled_from(Module, Name, Label)
    ->  nb_setval(dcg_busy, Label)
    ;   Reach > 0,
        prolog_frame_attribute(Frame, parent, Parent)
    ->  Less is Reach - 1,
        note_busy_rule(Parent, Less)
    ;   true
    ).

%!  generated(+Module, +Meaning, -Text:string, -Tree) is nondet.
%
%   Meaning is ground. Tree is a derivation as trees.pl takes it.

generated(Module, Meaning, Text, Tree) :-
    grammar_part(Module, algorithm, Algorithm),
    grammar_part(Module, notation, Notation),
    chosen_program(Module, Algorithm, Program),
    program{entry:Entry, marks:Marks} :< Program,
    Open = open(none),
    Search = dcg_search(generate, Tokens, call(Entry, Meaning, Tokens, [], Tree)),
    (   watched(Notation, Program, ( Search, worded(Notation, Open, Tokens, Text),
                                     is_confirmed(Module, Marks, Meaning, Tokens)
                                   )),
        nb_setarg(1, Open, answered)
    ;   Open = open(words(Unfinished)),
        numbervars(Unfinished, 0, _, [singletons(true)]),
        raise(no_text, dcg(open_words(Unfinished)))
    ).

%!  applied_rules(+Module, +Meaning, +Text:string, -Places:list) is nondet.
%
%   Places are those of the rules in a derivation of Text.

applied_rules(Module, Meaning, Text, Places) :-
    grammar_part(Module, algorithm, Algorithm),
    grammar_part(Module, notation, Notation),
    runnable(Module, Algorithm, true, Program),
    program{entry:Entry} :< Program,
    Search = dcg_search(generate, Tokens, call(Entry, Meaning, Tokens, [], _)),
    watched(Notation, Program, with_places(Search, Places)),
    worded(Notation, open(unwanted), Tokens, Found),
    Found == Text.

chosen_program(Module, Method, Program) :-
    (   tracing
    ->  runnable(Module, Method, true, Program)
    ;   runnable(Module, Method, false, Program)
    ).

worded(Notation, Open, Tokens, Text) :-
    (   \+ ( member(Token, Tokens), subsumes_term('$VAR'(_), Token) ),
        tokens_text(Notation.tokens, Tokens, Padded)
    ->  split_string(Padded, "", " ", [Text])
    ;   Open == open(none),
        copy_term_nat(Tokens, Copy),
        nb_setarg(1, Open, words(Copy)),
        fail
    ).

% Generation leaves out cuts and the like, so the parser has the last word. Where cuts test the
% meaning before any word is read, the grammar was written to be given it.
is_confirmed(Module, Marks, Meaning, Tokens) :-
    (   memberchk(impure, Marks)
    ->  runnable(Module, parse, false, Parser),
        program{entry:Entry} :< Parser,
        length(Tokens, Count),
        \+ \+ ( ( true ; memberchk(early_cut, Marks), Read = Meaning ),
                catch(dcg_search(parse(Count), Read, call(Entry, Read, Tokens, [], _)),
                      error(dcg_stuck(_), _),
                      true),
                unify_with_occurs_check(Read, Meaning)
              )
    ;   true
    ).

%!  parsed(+Module, +Sentence:string, -Meaning) is nondet.

parsed(Module, Sentence, Meaning) :-
    grammar_part(Module, notation, Notation),
    chosen_program(Module, parse, Program),
    program{entry:Entry} :< Program,
    Found = found(false),
    sentence_readings(Notation.tokens, known(Module), Sentence, Readings),
    (   Found == found(true)
    ->  !,
        fail
    ;   member(Tokens, Readings),
        length(Tokens, Count),
        Search = dcg_search(parse(Count), Meaning, call(Entry, Meaning, Tokens, [], _)),
        watched(Notation, Program, Search),
        nb_setarg(1, Found, true)
    ).

known(Module, Piece, Known) :-
    grammar_part(Module, known(Piece), Known).

watched(Notation, Program, Search) :-
    (   tracing
    ->  Goal = traced(Notation, Search)
    ;   Goal = Search
    ),
    include(may_loop, Program.faults, Faults),
    catch(call_within(dcg_search, supervised(Goal), Outcome), Error, reworded(Error, Faults)),
    (   Outcome == spent
    ->  budget(dcg_search, Inferences),
        stopped(inferences(Inferences), Faults)
    ;   true
    ).

stopped(Limit, Faults) :-
    nb_getval(dcg_busy, Busy),
    raise(limit, dcg(stopped(Limit, Busy, Faults))).

may_loop(fault(_, _, not_ready(_))).

% Each answer has its own time, and what a grammar prints must not end up among the texts.
supervised(Goal) :-
    current_output(Output),
    current_prolog_flag(heartbeat, Beat),
    setup_call_cleanup(enter,
                       ( Goal, ( leave(Output, Beat) ; enter, fail ) ),
                       leave(Output, Beat)).

enter :-
    nb_setval(dcg_busy, none),
    set_output(user_error),
    statistics(cputime, Now),
    seconds(Seconds),
    Deadline is Now + Seconds,
    nb_setval(dcg_deadline, Deadline),
    set_prolog_flag(heartbeat, 4096).

leave(Output, Beat) :-
    set_prolog_flag(heartbeat, Beat),
    nb_setval(dcg_deadline, none),
    set_output(Output).

reworded(error(dcg_overtime, _), Faults) :-
    !,
    seconds(Seconds),
    stopped(seconds(Seconds), Faults).
reworded(error(resource_error(_), _), Faults) :-
    !,
    stopped(memory, Faults).
reworded(error(dcg_endless(Rule, Count), _), Faults) :-
    !,
    raise(limit, dcg(endless(Rule, Count, Faults))).
reworded(error(dcg_stuck(Qualified), _), Faults) :-
    !,
    strip_module(Qualified, _, Checked),
    without_checks(Checked, Goal),
    numbervars(Goal, 0, _),
    raise(grammar, dcg(stuck(Goal, Faults))).
reworded(error(existence_error(procedure, Qualified), _), _) :-
    !,
    (   Qualified = _:Indicator
    ->  true
    ;   Indicator = Qualified
    ),
    raise(grammar, dcg(undefined(Indicator))).
reworded(Error, _) :-
    (   is_passed_on(Error)
    ->  throw(Error)
    ;   raise(grammar, dcg(raised(Error)))
    ).

without_checks(Checked, Goal) :-
    (   Checked = (dcg_goals:_, Rest)
    ->  without_checks(Rest, Goal)
    ;   Goal = Checked
    ).

is_passed_on(error(redraft(_, _), _)).
is_passed_on(error(signal(_, _), _)).
is_passed_on(inference_limit_exceeded).
is_passed_on(time_limit_exceeded).
is_passed_on('$aborted').
is_passed_on(unwind(_)).
