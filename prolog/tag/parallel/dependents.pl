:- module(tag_dependents,
          [ new_desk/3,
            renew_allowance/2,
            spent/2,
            check_allowance/1,
            ask/3,
            answer/3,
            release/2,
            release_all/1,
            forget_dependents/1
          ]).
:- use_module(library(lists)).
:- use_module(threads).

/** <module> A regent's exchanges with its dependents

The _regent_ of a tree is the one that it is attached to, as a verb is of its subject, the
_dependent_. A request to a dependent goes in, and its one answer comes out.

| The regent sends           | The dependent answers                                      |
|----------------------------|------------------------------------------------------------|
| invite(Invitation)         | offer(Offer), or `withdrawn` if it has no phrase that fits |
| back_off(Used)             | the same, with its next phrase                             |
| release                    | `withdrawn`, once its own dependents are free too          |

An object has one regent at a time, and a regent waits only for its dependents. So waits form a
tree, and none is in a circle. Each request carries an allowance of inferences and each answer its
cost, so the limit on a search holds for all threads together.

A _desk_ is desk(Address, Engaged, Allowance, Charged, Mark), and survives backtracking. Engaged
lists Dependent-`asked` or Dependent-`offering`. Mark is the thread's count of inferences when it
was given Allowance, and Charged is what dependents have used since.
*/

%!  new_desk(+Address, +Allowance:integer, -Desk) is det.

new_desk(Address, Allowance, Desk) :-
    Desk = desk(Address, [], 0, 0, 0),
    renew_allowance(Desk, Allowance).

%!  renew_allowance(+Desk, +Allowance:integer) is det.

renew_allowance(Desk, Allowance) :-
    statistics(inferences, Now),
    nb_setarg(3, Desk, Allowance),
    nb_setarg(4, Desk, 0),
    nb_setarg(5, Desk, Now).

%!  spent(+Desk, -Inferences:integer) is det.

spent(desk(_, _, _, Charged, Mark), Inferences) :-
    statistics(inferences, Now),
    Inferences is Charged + Now - Mark.

left(Desk, Left) :-
    spent(Desk, Spent),
    arg(3, Desk, Allowance),
    Left is Allowance - Spent.

%!  check_allowance(+Desk) is det.
%
%   If nothing is left, the coordinator is stopped as if it had done all the work itself.

check_allowance(Desk) :-
    (   left(Desk, Left),
        Left < 0
    ->  arg(1, Desk, Address),
        report(Address, inference_limit_exceeded)
    ;   true
    ).

%!  ask(+Desk, +Dependent:integer, +Request) is det.
%
%   Does not wait, so that several dependents can work at once.

ask(Desk, Dependent, Request) :-
    left(Desk, Left),
    Request =.. Parts,
    append(Parts, [Left], All),
    Message =.. All,
    note(Desk, Dependent, asked),
    arg(1, Desk, Address),
    post(Address, Dependent, Message).

%!  answer(+Desk, +Dependent:integer, -Offer) is semidet.
%
%   Waits for the answer to the last request. Fails if the dependent has withdrawn.

answer(Desk, Dependent, Offer) :-
    Desk = desk(Address, _, _, Before, _),
    await(Address, Dependent, Answer-Cost),
    Charged is Before + Cost,
    nb_setarg(4, Desk, Charged),
    (   Answer = offer(Offer)
    ->  note(Desk, Dependent, offering)
    ;   note(Desk, Dependent, free),
        fail
    ).

note(Desk, Dependent, State) :-
    arg(2, Desk, Engaged),
    ( selectchk(Dependent-_, Engaged, Others) -> true ; Others = Engaged ),
    (   State == free
    ->  nb_setarg(2, Desk, Others)
    ;   nb_setarg(2, Desk, [Dependent-State|Others])
    ).

%!  release(+Desk, +Dependent:integer) is det.
%
%   Afterwards another regent may invite Dependent, or any object that was attached to it.

release(Desk, Dependent) :-
    arg(2, Desk, Engaged),
    (   memberchk(Dependent-State, Engaged)
    ->  ( State == offering -> ask(Desk, Dependent, release) ; true ),
        ignore(answer(Desk, Dependent, _)),
        release(Desk, Dependent)
    ;   true
    ).

%!  release_all(+Desk) is det.

release_all(Desk) :-
    arg(2, Desk, Engaged),
    forall(member(Dependent-_, Engaged), release(Desk, Dependent)).

%!  forget_dependents(+Desk) is det.
%
%   For when their threads have been stopped.

forget_dependents(Desk) :-
    nb_setarg(2, Desk, []).
