:- module(dcg_parsing,
          [ parsed/3,
            read_back/4
          ]).
:- use_module(library(lists)).
:- use_module('../../core/errors').
:- use_module('../../core/remarks').
:- use_module('../read/goals', [extended/3]).
:- use_module('../read/tokens', [sentence_readings/4]).
:- use_module(programs).
:- use_module(runtime).
:- use_module(supervision).
:- use_module(tracing).
:- autoload('../fallback/candidates', [candidate/4]).

/** <module> Parsing: as Prolog would, and in another order where Prolog cannot

A sentence goes in, and each meaning comes out. The grammar first runs as it was written, so what
Prolog parses has Prolog's meanings. Where that loops, as on `np --> np, pp`, or raises an error,
the reordered parser takes over.
*/

% More answers than this may be an endless series, which the reordered parser can tell.
most_answers(1000).

%!  parsed(+Module, +Sentence:string, -Meaning) is nondet.
%
%   Fails only after a complete search.

parsed(Module, Sentence, Meaning) :-
    grammar_part(Module, notation, Notation),
    new_tally(Tally),
    First = first(none),
    (   sentence_readings(Notation.tokens, known(Module), Sentence, Readings),
        (   \+ arg(1, Tally, 0)
        ->  !,
            fail
        ;   member(Tokens, Readings),
            show_trace(Module, Notation, Tokens),
            reading(Module, Tokens, Tally, First, Meaning)
        )
    ;   Tally = tally(0, _),
        First = first(raised(Error)),
        throw(Error)
    ).

known(Module, Piece, Known) :-
    grammar_part(Module, known(Piece), Known).

% A grammar may choke on "7" as an atom and yet parse it as a number, so an error is put off.
reading(Module, Tokens, Tally, _, Meaning) :-
    tallied(watched(dcg_parse, [], meaning(Module, Tokens, Meaning)), Tally).
reading(_, _, tally(_, End), First, _) :-
    (   End = raised(Error),
        Error = error(redraft(limit, _), _)
    ->  throw(Error)
    ;   First == first(none),
        nb_setarg(1, First, End),
        fail
    ).

show_trace(Module, Notation, Tokens) :-
    (   tracing,
        runnable(Module, parse, true, Program)
    ->  new_tally(Tally),
        Search = traced(Notation, reordered(Program, Tokens, _)),
        forall(tallied(watched(dcg_search, [], Search), Tally), true)
    ;   true
    ).

meaning(Module, Tokens, Meaning) :-
    (   tokens_meaning(Module, Tokens, Meaning)
    *-> true
    ;   has_mark(Module, early_cut),
        meaning_to_give(Module, Tokens, Meaning)
    ).

% Where cuts test the meaning before any word is read, the grammar was written to be given it.
meaning_to_give(Module, Tokens, Meaning) :-
    new_tally(Tally),
    tallied(limited(dcg_glance,
                    ( candidate(Module, parse(Tokens), Meaning, _),
                      ground(Meaning),
                      once(tokens_meaning(Module, Tokens, Meaning))
                    )),
            Tally).

has_mark(Module, Mark) :-
    generator(Module, Program),
    memberchk(Mark, Program.marks).

generator(Module, Program) :-
    grammar_part(Module, algorithm, Algorithm),
    runnable(Module, Algorithm, false, Program).

tokens_meaning(Module, Tokens, Meaning) :-
    grammar_part(Module, written, Recursion),
    length(Tokens, Count),
    ( Recursion == left_recursive -> Budget = dcg_left_recursion ; Budget = dcg_written(Count) ),
    new_tally(Tally),
    (   tallied(limited(Budget, not_too_many(Tally, written(Module, Tokens, Meaning))), Tally)
    ;   Tally = tally(Found, End),
        after_written(End, Found, Module-Recursion, Tokens, Meaning)
    ).

not_too_many(Tally, Goal) :-
    call(Goal),
    most_answers(Most),
    (   arg(1, Tally, Most)
    ->  throw(error(dcg_spent(Most), _))
    ;   true
    ).

% A test that comes before its word, as in `{ integer(N) }, [N]`, only passes in another order.
after_written(complete, 0, Module-_, Tokens, Meaning) :-
    generator(Module, Generator),
    \+ memberchk(effect(_), Generator.marks),
    runnable(Module, parse, false, Program),
    new_tally(Tally),
    tallied(limited(dcg_glance, reordered(Program, Tokens, Meaning)), Tally).
after_written(raised(Error), Found, Module-Recursion, Tokens, Meaning) :-
    duplicate_term(tally(Found, complete), Tally),
    (   ( Recursion == left_recursive ; generator(Module, _) ),
        runnable(Module, parse, false, Program)
    ->  (   tallied(limited(dcg_search, reordered(Program, Tokens, Meaning)), Tally)
        ;   after_reordered(Tally, Found, Error, Program)
        )
    ;   Error = error(dcg_spent(_), _)
    ->  (   tallied(limited(dcg_search, written(Module, Tokens, Meaning)), Tally)
        ;   arg(2, Tally, raised(Later)),
            unfinished(Found, Later)
        )
    ;   unfinished(Found, Error)
    ).

after_reordered(tally(Count, End), Found, Earlier, Program) :-
    (   End = raised(Error)
    ->  unfinished(Found, Error)
    ;   Count =:= 0,
        Earlier = error(dcg_spent(_), _),
        Doubt = fault(_, _, unsure(daughter)),
        memberchk(Doubt, Program.doubts),
        raise(limit, dcg(cannot_tell(parse, [Doubt])))
    ).

% The meanings that Prolog gives before it goes astray stand, unless they seem endless.
unfinished(Found, Error) :-
    (   most_answers(Most),
        Found > 0,
        Found < Most
    ->  warn_of(dcg(maybe_more(meaning))),
        fail
    ;   Error = error(instantiation_error, context(_:Name/Arity, _))
    ->  functor(Goal, Name, Arity),
        throw(error(dcg_stuck(Goal), _))
    ;   throw(Error)
    ).

written(Module, Tokens, Meaning) :-
    grammar_part(Module, start, Start-Meaning),
    extended(Start, [Tokens, []], Goal),
    grammar_part(Module, globals, Globals),
    forall(member(global(Name, Value), Globals), nb_setval(Name, Value)),
    ( grammar_part(Module, written, tabled) -> abolish_module_tables(Module) ; true ),
    current_prolog_flag(occurs_check, Before),
    setup_call_cleanup(set_prolog_flag(occurs_check, false),
                       ( Module:Goal,
                         acyclic_term(Meaning),
                         (   set_prolog_flag(occurs_check, Before)
                         ;   set_prolog_flag(occurs_check, false),
                             fail
                         )
                       ),
                       set_prolog_flag(occurs_check, Before)).

reordered(Program, Tokens, Meaning) :-
    get_dict(entry, Program, Entry),
    length(Tokens, Count),
    dcg_search(parse(Count), Meaning, call(Entry, Meaning, Tokens, [], _)).

%!  read_back(+Module, +Tokens:list, +Meaning, -Verdict) is det.
%
%   Verdict is `true` if Tokens parse to Meaning, and `false` if they do not. If the parser cannot
%   run, it is `true` if the grammar accepts the two together, and else raised(Error).

read_back(Module, Tokens, Meaning, Verdict) :-
    new_tally(Tally),
    (   \+ \+ ( tallied(tokens_meaning(Module, Tokens, Read), Tally),
                unify_with_occurs_check(Read, Meaning)
              )
    ->  Verdict = true
    ;   Tally = tally(Count, End),
        (   ( End \== complete ; Count =:= 0, has_mark(Module, early_cut) )
        ->  (   \+ \+ tallied(limited(dcg_glance, tokens_meaning(Module, Tokens, Meaning)), Tally)
            ->  Verdict = true
            ;   ( End == complete ; arg(2, Tally, complete) )
            ->  Verdict = false
            ;   Verdict = End
            )
        ;   Verdict = false
        )
    ).
