:- module(dcg_search,
          [ generated/4,
            applied_rules/4
          ]).
:- use_module(library(lists)).
:- use_module('../../core/errors').
:- use_module('../../core/remarks').
:- use_module('../read/grammar', [predicate_clauses/3]).
:- use_module('../read/tokens', [literal_tokens/3, tokens_text/3]).
:- use_module(programs).
:- use_module(runtime).
:- use_module(supervision).
:- use_module(tracing).
:- autoload('../fallback/candidates', [candidate/4]).
:- autoload(parsing, [read_back/4]).

/** <module> Generating: by the reordered rules, and by a bounded search where they fall short

A meaning goes in and each text comes out. These searches take over from each other, in order:

  1. the chosen algorithm, with a small budget if it may loop, as SHDGA always may;
  2. EAA, if SHDGA was stopped;
  3. the search of fallback/candidates.pl, if there is no text yet and one may have been lost;
  4. EAA again with its full budget, if it was stopped.
*/

%!  generated(+Module, +Meaning, -Text:string, -Tree) is nondet.
%
%   Meaning is ground. Tree is a derivation as trees.pl takes it. A text may come more than once.
%   Fails only after a complete search.

generated(Module, Meaning, Text, Tree) :-
    grammar_part(Module, algorithm, Algorithm),
    grammar_part(Module, notation, Notation),
    new_tally(Tally),
    Job = job(Module, Notation, Meaning, Text, Tree, Tally),
    (   chosen_program(Module, Algorithm, Program)
    ->  by_rules(Job, Algorithm, Program)
    ;   without_rules(Job, Algorithm)
    ).

chosen_program(Module, Method, Program) :-
    (   tracing
    ->  runnable(Module, Method, true, Program)
    ;   runnable(Module, Method, false, Program)
    ).

without_rules(Job, Algorithm) :-
    arg(1, Job, Module),
    (   Algorithm == shdga,
        chosen_program(Module, eaa, Program)
    ->  by_rules(Job, eaa, Program)
    ;   grammar_part(Module, grammar, Grammar),
        grammar_part(Module, start, Goal-_),
        functor(Goal, Name, Visible),
        Arity is Visible + 2,
        predicate_clauses(Grammar, Name/Arity, [clause(_, Place, _)|_]),
        by_candidates(Job, cannot_tell([fault(Place, Name//Visible, too_wide)]))
    ).

by_rules(Job, Algorithm, Program) :-
    program{may_loop:MayLoop, doubts:Doubts} :< Program,
    (   Algorithm-Doubts \== eaa-[]
    ->  Budget = dcg_glance
    ;   MayLoop == true
    ->  Budget = dcg_first_try
    ;   Budget = dcg_search
    ),
    (   rules_text(Job, Program, Budget)
    ;   arg(6, Job, tally(Count, End)),
        after_rules(End, Count, Job, Algorithm, Program, Budget)
    ).

after_rules(complete, 0, Job, _, Program, _) :-
    Program.doubts \== [],
    by_candidates(Job, cannot_tell(Program.doubts)).
after_rules(raised(Error), Count, Job, Algorithm, Program, Budget) :-
    arg(1, Job, Module),
    (   Error = error(redraft(limit, dcg(stopped(_, _, _))), _),
        Budget \== dcg_search
    ->  Last = again(Program)
    ;   Error = error(redraft(no_text, _), _),
        Program.doubts \== []
    ->  Last = open_word(Error, Program.doubts)
    ;   % A global variable was read before the goal that sets it, which may be our doing.
        Error = error(redraft(grammar, dcg(raised(error(existence_error(variable, _), _)))), _),
        member(effect(Setter/2), Program.marks),
        memberchk(Setter, [b_setval, nb_setval])
    ->  Last = cannot_tell(Program.doubts)
    ;   Last = rethrow(Error)
    ),
    (   Algorithm == shdga,
        ( Last = again(_) ; Count =:= 0, Error = error(redraft(limit, _), _) ),
        chosen_program(Module, eaa, Other)
    ->  trace_line('SHDGA was stopped at its limit, and EAA takes over', []),
        by_rules(Job, eaa, Other)
    ;   ( Count > 0 ; Error = error(redraft(no_text, _), _), Program.doubts == [] )
    ->  last_resort(Last, Job)
    ;   by_candidates(Job, Last)
    ).

by_candidates(Job, Last) :-
    Job = job(Module, Notation, Meaning, Text, Tree, Tally),
    grammar_part(Module, start, Goal-_),
    functor(Goal, Name, _),
    trace_line('a bounded search takes over, and parses its candidates', []),
    duplicate_term(search(complete), Search),
    (   Tree = node(Name, [words(Tokens)]),
        tallied(watched(dcg_candidates, [],
                        ( candidate(Module, generate(Meaning), Tokens, Search),
                          confirmed_text(Job, Notation, doubted(Search), Tokens, Text)
                        )),
                Tally)
    ;   Tally = tally(Count, End),
        (   End-Search == complete-search(complete)
        ->  Count =:= 0,
            Last = open_word(Error, _),
            throw(Error)
        ;   Count > 0
        ->  warn_of(dcg(maybe_more(text))),
            fail
        ;   last_resort(Last, Job)
        )
    ).

last_resort(rethrow(Error), _) :-
    throw(Error).
last_resort(open_word(_, Doubts), Job) :-
    last_resort(cannot_tell(Doubts), Job).
last_resort(cannot_tell(Doubts), _) :-
    raise(limit, dcg(cannot_tell(text, Doubts))).
last_resort(again(Program), Job) :-
    (   rules_text(Job, Program, dcg_search)
    ;   arg(6, Job, tally(Count, End)),
        (   End = raised(Error)
        ->  throw(Error)
        ;   Count =:= 0,
            Program.doubts \== [],
            last_resort(cannot_tell(Program.doubts), Job)
        )
    ).

rules_text(Job, Program, Budget) :-
    Job = job(_, Notation, Meaning, Text, Tree, Tally),
    program{entry:Entry, marks:Marks, faults:Faults} :< Program,
    Open = open(none),
    Search = ( dcg_search(generate, Tokens, call(Entry, Meaning, Tokens, [], Tree)),
               is_closed(Notation, Open, Tokens),
               confirmed_text(Job, Notation, marked(Marks), Tokens, Text)
             ),
    ( tracing -> Goal = traced(Notation, Search) ; Goal = Search ),
    tallied(( watched(Budget, Faults, Goal),
              nb_setarg(1, Open, answered)
            ; Open = open(words(Unfinished)),
              numbervars(Unfinished, 0, _, [singletons(true)]),
              raise(no_text, dcg(open_words(Unfinished)))
            ),
            Tally).

is_closed(Notation, Open, Tokens) :-
    (   worded(Notation, Tokens, _, _)
    ->  true
    ;   Open == open(none),
        copy_term_nat(Tokens, Copy),
        nb_setarg(1, Open, words(Copy)),
        fail
    ).

worded(Notation, Tokens, Padded, Text) :-
    \+ ( member(Token, Tokens), subsumes_term('$VAR'(_), Token) ),
    get_dict(tokens, Notation, Kind),
    tokens_text(Kind, Tokens, Padded),
    split_string(Padded, "", " ", [Text]).

% Spaces at the ends of a text are dropped, unless it would not parse without them.
confirmed_text(Job, Notation, Source, Tokens, Text) :-
    worded(Notation, Tokens, Padded, Trimmed),
    get_dict(tokens, Notation, Kind),
    (   ( Padded == Trimmed ; Kind == words )
    ->  is_confirmed(Source, Job, Tokens),
        Text = Trimmed
    ;   literal_tokens(Kind, Trimmed, Fewer),
        Job = job(Module, _, Meaning, _, _, _),
        read_back(Module, Fewer, Meaning, Verdict),
        is_confirmed(Source, Job, Tokens)
    ->  ( Verdict == false -> Text = Padded ; Text = Trimmed )
    ).

% Generation leaves out cuts and the like, so the parser has the last word.
is_confirmed(marked(Marks), job(Module, _, Meaning, _, _, _), Tokens) :-
    (   memberchk(impure, Marks)
    ->  read_back(Module, Tokens, Meaning, Verdict),
        (   Verdict = raised(Error)
        ->  ( Error = error(dcg_stuck(_), _) -> true ; throw(Error) )
        ;   Verdict == true
        )
    ;   memberchk(converts, Marks)
    ->  new_tally(Tally),
        \+ tallied(limited(dcg_conversion, read_back(Module, Tokens, Meaning, false)), Tally)
    ;   true
    ).
is_confirmed(doubted(Search), job(Module, _, Meaning, _, _, _), Tokens) :-
    read_back(Module, Tokens, Meaning, Verdict),
    (   Verdict = raised(_)
    ->  nb_setarg(1, Search, bounded),
        fail
    ;   Verdict == true
    ).

%!  applied_rules(+Module, +Meaning, +Text:string, -Places:list) is nondet.
%
%   Places are those of the rules in a derivation of Text, if the reordered rules have one.

applied_rules(Module, Meaning, Text, Places) :-
    grammar_part(Module, algorithm, Algorithm),
    grammar_part(Module, notation, Notation),
    runnable(Module, Algorithm, true, Program),
    program{entry:Entry} :< Program,
    Search = dcg_search(generate, Tokens, call(Entry, Meaning, Tokens, [], _)),
    new_tally(Tally),
    tallied(watched(dcg_search, [], with_places(Search, Places)), Tally),
    worded(Notation, Tokens, _, Found),
    Found == Text.
