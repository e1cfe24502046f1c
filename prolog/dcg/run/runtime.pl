:- module(dcg_runtime,
          [ dcg_search/3,
            dcg_lap/4,
            dcg_try/1,
            dcg_when/2,
            dcg_words/3
          ]).

/** <module> What an inverted grammar needs at run time

`redraft invert` prints all that follows this comment, so it uses only SWI-Prolog's own libraries.
*/

:- use_module(library(nb_set), [add_nb_set/3, empty_nb_set/1, size_nb_set/2]).

:- meta_predicate dcg_search(+, ?, 0), dcg_try(0), dcg_when(0, 0).

%!  dcg_search(+Direction, ?Answer, :Goal) is nondet.
%
%   Each distinct Answer to Goal, with the occurs check. Those that go round no cycle of rules come
%   first, then those with more and more laps. Direction is `generate` or parse(WordCount).

dcg_search(Direction, Answer, Goal) :-
    current_prolog_flag(occurs_check, Before),
    empty_nb_set(Answers),
    setup_call_cleanup(set_prolog_flag(occurs_check, true),
                       ( dcg_rounds(Direction, Answer, Goal, 0, found(Answers, 0)),
                         (   set_prolog_flag(occurs_check, Before)
                         ;   set_prolog_flag(occurs_check, true),
                             fail
                         )
                       ),
                       set_prolog_flag(occurs_check, Before)).

dcg_rounds(Direction, Answer, Goal, Laps, Found) :-
    % The laps left, the goals that wait, and the last rule to lap, to be cut short or to be stuck.
    Round = round(Laps, [], none, none, none, Found),
    arg(1, Found, Answers),
    size_nb_set(Answers, Before),
    (   b_setval(dcg_round, Round),
        call(Goal),
        dcg_finish(Round),
        size_nb_set(Answers, Earlier),
        copy_term_nat(Answer, Plain),
        variant_sha1(Plain, Key),
        add_nb_set(Key, Answers, true),
        (   Laps > 0,
            Earlier >= 1000
        ->  arg(3, Round, Rule),
            throw(error(dcg_endless(Rule, Earlier), _))
        ;   true
        )
    ;   size_nb_set(Answers, After),
        dcg_go_on(Direction, Round, Laps, Before, After),
        More is Laps + 1 + Laps // 4,
        dcg_rounds(Direction, Answer, Goal, More, Found)
    ).

% A goal that met itself unchanged can only repeat the answers that it has without the lap.
dcg_go_on(Direction, round(_, _, Refused, Open, Stuck, _), Laps, Before, After) :-
    (   Open == none,
        ( Refused == none ; After =:= Before ; Direction \== generate )
    ->  After =:= 0,
        Stuck \== none,
        throw(error(dcg_stuck(Stuck), _))
    ;   Direction = parse(Words),
        Laps > Words,
        After =:= Before
    ->  fail
    ;   Laps > 200
    ->  throw(error(dcg_endless(Refused, After), _))
    ;   true
    ).

%!  dcg_lap(+Way, +Goal, +Above:list, -Seen:list) is semidet.
%
%   Above holds the goals since the input last got smaller. Meeting one again costs a lap, and so
%   does every eighth goal of a kind, which bounds a run of goals that all differ. Way is `up` for
%   a climb, whose goal holds all that matters to the rest of the derivation, and else `down`.

dcg_lap(Way, Goal, Above, Seen) :-
    copy_term_nat(Goal, Copy),
    variant_hash(Copy, Hash),
    functor(Goal, Rule, _),
    (   member(seen(Rule, _, Hash, Earlier, Live), Above),
        Earlier =@= Copy
    ->  dcg_spend_lap(Rule, Copy, ( Way == up ; Live == Goal )),
        Seen = [seen(Rule, 1, Hash, Copy, Goal)]
    ;   memberchk(seen(Rule, Run, _, _, _), Above)
    ->  Longer is Run + 1,
        (   Longer mod 8 =:= 0
        ->  dcg_spend_lap(Rule, Copy, fail)
        ;   true
        ),
        Seen = [seen(Rule, Longer, Hash, Copy, Goal)|Above]
    ;   Seen = [seen(Rule, 1, Hash, Copy, Goal)|Above]
    ).

dcg_spend_lap(Rule, Goal, IsUnchanged) :-
    b_getval(dcg_round, Round),
    arg(1, Round, Laps),
    nb_setarg(3, Round, Rule),
    (   Laps > 0
    ->  dcg_charge(Round, Rule, Goal),
        Left is Laps - 1,
        setarg(1, Round, Left)
    ;   \+ IsUnchanged,
        nb_setarg(4, Round, Rule),
        fail
    ).

% A goal that grows makes each step dearer, which a count of steps does not show.
dcg_charge(Round, Rule, Goal) :-
    arg(6, Round, Found),
    Found = found(Answers, Before),
    term_size(Goal, Size),
    Cells is Before + Size,
    nb_setarg(2, Found, Cells),
    (   Cells > 500_000
    ->  size_nb_set(Answers, Count),
        throw(error(dcg_endless(Rule, Count), _))
    ;   true
    ).

%!  dcg_try(:Goal) is nondet.
%
%   Goal may now run before the literals that would have kept an unfit value from it.

dcg_try(Goal) :-
    catch(Goal, error(Fault, Context), dcg_unfit(Fault, Context, Goal)).

dcg_unfit(Fault, Context, Goal) :-
    (   ( Fault == instantiation_error ; Fault = uninstantiation_error(_) )
    ->  b_getval(dcg_round, Round),
        copy_term_nat(Goal, Copy),
        nb_setarg(5, Round, Copy),
        fail
    ;   functor(Fault, Kind, _),
        \+ memberchk(Kind, [ type_error, domain_error, evaluation_error, syntax_error,
                             representation_error
                           ]),
        throw(error(Fault, Context))
    ).

%!  dcg_when(:Ready, :Goal) is nondet.
%
%   Runs Goal once the test Ready succeeds, or else when the derivation is complete.

dcg_when(Ready, Goal) :-
    (   \+ \+ Ready
    ->  dcg_try(Goal)
    ;   b_getval(dcg_round, Round),
        arg(2, Round, Waiting),
        setarg(2, Round, [Done-Goal|Waiting]),
        dcg_wake(Done, Ready, Goal)
    ).

dcg_wake(Done, Ready, Goal) :-
    (   Done == true
    ->  true
    ;   \+ \+ Ready
    ->  Done = true,
        dcg_try(Goal)
    ;   term_variables(Ready, Variables),
        foldl(dcg_or_bound, Variables, nonvar(Done), Change),
        when(Change, dcg_wake(Done, Ready, Goal))
    ).

dcg_or_bound(Variable, Change, (nonvar(Variable) ; Change)).

dcg_finish(Round) :-
    arg(2, Round, Waiting),
    (   Waiting == []
    ->  true
    ;   setarg(2, Round, []),
        reverse(Waiting, InOrder),
        maplist(dcg_force, InOrder),
        dcg_finish(Round)
    ).

dcg_force(Done-Goal) :-
    (   Done == true
    ->  true
    ;   Done = true,
        dcg_try(Goal)
    ).

%!  dcg_words(+Kind, +Terminals, ?List) is semidet.
%
%   A variable daughter that holds terminals. List is a difference list, Words-Rest.

dcg_words(Kind, Terminals, Words-Rest) :-
    (   is_list(Terminals)
    ->  List = Terminals
    ;   \+ string(Terminals)
    ->  fail
    ;   Kind == codes
    ->  string_codes(Terminals, List)
    ;   Kind == chars
    ->  string_chars(Terminals, List)
    ;   atomic_list_concat(List, ' ', Terminals)
    ),
    append(List, Rest, Words).
