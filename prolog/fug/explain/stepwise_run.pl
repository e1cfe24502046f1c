:- module(fug_stepwise_run,
          [ furthest_failures/5,
            early_failures/5,
            observed_run/5,
            path_start/4,
            grammar_of/2
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(library(terms), [term_size/2]).
:- use_module('../../core/limits', [within_budget/2]).
:- use_module('../unify/agenda').
:- use_module('../unify/constituents', [enclosing/4]).
:- use_module('../compile/emit').
:- use_module('../unify/description/records').
:- use_module('../unify/description/slots').
:- use_module('../unify/description/steps').
:- use_module('../unify/unifier').
:- use_module(placed_program).

/** <module> A second run of an input that failed, one operation at a time

The input goes in, and the operations at which it fails come out. Each is a step of its own, whose
id is at(Operation, Place, Frame), so the network says which line wrote each value.

The most telling failure is the furthest: in the latest constituent, then in the latest part of its
rule, whichever alternatives led there. A test that merely rules out one alternative is thus passed
by any failure after that disjunction.
*/

:- meta_predicate
    furthest_failures(+, +, +, 2, -),
    early_failures(+, +, +, 2, -),
    observed_run(+, +, +, +, 1).

:- dynamic compiled/2.                  % Hash, Frame
:- thread_local described/2.          % Key, Position-Description

:- public alt/4, final_test/2.

%!  furthest_failures(+Grammar, +Seed, +Input, :Describe, -Descriptions:list) is semidet.
%
%   Descriptions has call(Describe, Failure, Description) for the telling ones, furthest first,
%   each called as things stood then. Failure is the id of the step. Fails if Input does unify.

furthest_failures(Grammar, Seed, Input, Describe, Descriptions) :-
    placed_program(Grammar, program(Body, _, _)),
    budget(Grammar, Input, Budget),
    Scout = log(0, [], 0, none),
    \+ search(Grammar, Seed, Input, Body, Budget, Scout),
    Scout = log(_, Furthest, Last, _),
    Last > 0,
    retractall(described(_, _)),
    catch(\+ search(Grammar, Seed, Input, Body, fug_description, log(0, Furthest, Last, Describe)),
          all_described,
          true),
    findall(Found, retract(described(_, Found)), Placed),
    sort(1, @>=, Placed, Sorted),
    pairs_values(Sorted, Descriptions).

%!  early_failures(+Grammar, +Seed, +Input, :Describe, -Descriptions:list) is det.
%
%   As furthest_failures/5, for every operation that fails early in the search.

early_failures(Grammar, Seed, Input, Describe, Descriptions) :-
    placed_program(Grammar, program(Body, _, _)),
    retractall(described(_, _)),
    budget(Grammar, Input, Budget),
    \+ \+ ignore(search(Grammar, Seed, Input, Body, Budget, log(0, all, inf, Describe))),
    findall(Description, retract(described(_, _-Description)), Descriptions).

%!  observed_run(+Grammar, +Seed, +Input, +Names, :Observer) is det.
%
%   Calls Observer with tried(Name, Alternative, Constituent, Place), failed(Failure) and
%   taken(Name, Alternative) for the disjunctions that have one of Names, which may be `all`.

observed_run(Grammar, Seed, Input, Names, Observer) :-
    placed_program(Grammar, program(Body, _, _)),
    \+ \+ ignore(search(Grammar, Seed, Input, Body, search, observer(Names, Observer))).

budget(Grammar, Input, Budget) :-
    term_size(Input, Cells),
    ( Grammar:option(input, fuf) -> Budget = fuf_diagnosis(Cells) ; Budget = fug_diagnosis(Cells) ).

search(Grammar, Seed, Input, Body, Budget, Log) :-
    new_run(Grammar, plain, Seed, Run),
    set(run, Run, native, none),
    set(run, Run, code, fug_stepwise_run),
    set(run, Run, jumps, never),
    b_setval(fug_stepwise_run, stepwise(Body, Log, 0, unobserved)),
    catch(within_budget(Budget, unify_input(Input, Run)), error(redraft(_, _), _), fail).

% What the unifier calls for each constituent.
alt(0, Node, Constituent, Step) :-
    fields(step, Step, [alternative-0, daughters-[]]),
    b_getval(fug_stepwise_run, State),
    State = stepwise(Body, _, Before, _),
    Begun is Before + 1,
    setarg(3, State, Begun),
    Frame = frame(Node, Constituent, _),
    grammar_of(Frame, Grammar),
    slot(cat, Slot),
    (   Grammar:option(constituents, categories),
        get(finished, Node, Slot, Cat),
        atomic(Cat),
        Grammar:lexical(Cat)
    ->  true
    ;   body(Body, none, [], Frame)
    ).

%!  grammar_of(+Frame, -Grammar) is det.

grammar_of(frame(_, Constituent, _), Grammar) :-
    fields(constituent, Constituent, [run-Run]),
    fields(run, Run, [grammar-Grammar]).

% Trail counts the operations and parts that lead here, innermost first.
body(body(Operations, Parts), Place0, Trail, Frame) :-
    in_turn(Operations, Place0, Place, 1, Count, Trail, Frame),
    parts(Parts, Place, Count, Trail, Frame).

parts([], _, _, _, _).
parts([Part|Parts], Place0, Count0, Trail, Frame) :-
    (   Part = segment(_, Operations)
    ->  in_turn(Operations, Place0, Place, Count0, Count, Trail, Frame)
    ;   Place = Place0,
        Count is Count0 + 1,
        (   Part = order(_, _, _)
        ->  attempt(Part, Place, [Count0|Trail], Frame)
        ;   disjunction(Part, [Count0|Trail], Frame)
        )
    ),
    parts(Parts, Place, Count, Trail, Frame).

in_turn([], Place, Place, Count, Count, _, _).
in_turn([Operation|Operations], Place0, Place, Count0, Count, Trail, Frame) :-
    (   Operation = place(Here)
    ->  Count1 = Count0
    ;   Here = Place0,
        Count1 is Count0 + 1,
        attempt(Operation, Here, [Count0|Trail], Frame)
    ),
    in_turn(Operations, Here, Place, Count1, Count, Trail, Frame).

disjunction(Choice, Trail, Frame) :-
    Choice = choice(_, _, Options, _, _),
    Frame = frame(_, Constituent, _),
    fields(constituent, Constituent, [run-Run]),
    ( memberchk(optional, Options) -> true ; wake(Run) ),
    (   memberchk(wait(Tests), Options),
        \+ ready(Tests, Frame)
    ->  freeze_choice(Constituent, unknown, ready(Tests, Frame), choose(Choice, Trail, Frame))
    ;   choose(Choice, Trail, Frame)
    ).

choose(choice(_, Name, Options, Alternatives, Place), Trail, Frame) :-
    (   (   member(ignore_when(Operations), Options), fits(Operations, Frame)
        ;   member(ignore_unless(Operations), Options), \+ fits(Operations, Frame)
        )
    ->  true
    ;   member(Alternative, Alternatives),
        alternative(Name, Alternative, Place, Trail, Frame)
    ).

alternative(Name, Alternative, Around, Trail, Frame) :-
    Alternative = alternative(_, Own, Body),
    b_getval(fug_stepwise_run, State),
    State = stepwise(_, Log, _, Outside),
    (   Log = observer(Names, Observer),
        ( Names == all ; memberchk(Name, Names) )
    ->  alternative_place(Alternative, Around, Place),
        arg(2, Frame, Constituent),
        call(Observer, tried(Name, Own, Constituent, Place)),
        length([_|Trail], Depth),
        setarg(4, State, Depth),
        body(Body, Around, Trail, Frame),
        setarg(4, State, Outside),
        call(Observer, taken(Name, Own))
    ;   body(Body, Around, Trail, Frame)
    ).

fits(Operations, Frame) :-
    \+ \+ in_turn(Operations, none, _, 0, _, [quiet], Frame).

ready(Tests, Frame) :-
    grammar_of(Frame, Grammar),
    forall(( member(Test, Tests), Test \= place(_) ),
           (   arg(1, Test, Path),
               value_of(Path, Frame, Value),
               once(( satisfies(Test, Grammar, Value, Goal)
                    ; satisfies(given(Path), Grammar, Value, Goal)
                    )),
               ( Value == [] -> true ; call(Goal) )
           )).

value_of(Base-Slots, Frame, Value) :-
    path_start(Base, Frame, Node, _),
    get_path(Slots, finished, Node, Read),
    grammar_of(Frame, Grammar),
    ( Grammar:option(empty, absent) -> settled(finished, Read, Value) ; Value = Read ).

%!  path_start(+Base, +Frame, -Node, -Ups) is det.

path_start(Base, frame(_, Constituent, Cell), Node, Ups) :-
    (   Base == cell
    ->  Node = Cell,
        Ups = []
    ;   enclosing(Base, Constituent, Node, Ups)
    ).

attempt(each(_, Path, Operations), Place, Trail, Frame) :-
    !,
    value_of(Path, Frame, List),
    list_cells(finished, List, Cells),
    maplist(element(Operations, Place, Trail, Frame), Cells).
attempt(Operation, Place, Trail, Frame) :-
    Frame = frame(Node, Constituent, Cell),
    Id = at(Operation, Place, Frame),
    new_step(Constituent, none, Id, _, Step),
    grammar_of(Frame, Grammar),
    operation_code(Grammar, Operation, Hash),
    (   compiled(Hash, frame(Node, Constituent, Step, Cell))
    *-> watch_postponed(Operation, Id, Constituent)
    ;   failed(Trail, Id)
    ).

element(Operations, Place, Trail, frame(Node, Constituent, _), Cell) :-
    in_turn(Operations, Place, _, 1, _, Trail, frame(Node, Constituent, Cell)).

operation_code(Grammar, Operation, Hash) :-
    variant_sha1(Grammar-Operation, Hash),
    (   clause(compiled(Hash, _), _)
    ->  true
    ;   Grammar:width(Width),
        Env = env(revising, Grammar, Width, Frame),
        Frame = frame(_, _, _, _),
        (   Operation = order(Id, Path, Members)
        ->  goal(pattern(Id, Path, Members, Env, [], _), Body)
        ;   goal(operations([Operation], Env, [], _), Body)
        ),
        with_mutex(fug_stepwise_run, store_once(Hash, Frame, Body))
    ).

% Another thread may have compiled the same operation meanwhile.
store_once(Hash, Frame, Body) :-
    (   clause(compiled(Hash, _), _)
    ->  true
    ;   assertz((compiled(Hash, Frame) :- Body))
    ).

watch_postponed(Operation, Id, Constituent) :-
    fields(constituent, Constituent, [run-Run]),
    (   ( Operation = test(_, _, _) ; Operation = any(_-[_|_]) ),
        fields(run, Run, [checks-[check(Writer, Goal, Arguments, Place)|Checks]])
    ->  Watched = fug_stepwise_run:final_test(Goal, Id),
        set(run, Run, checks, [check(Writer, Watched, Arguments, Place)|Checks])
    ;   true
    ).

final_test(Goal, Id) :-
    (   call(Goal)
    ->  true
    ;   failed([end], Id)
    ).

failed(Trail, Id) :-
    \+ memberchk(quiet, Trail),
    b_getval(fug_stepwise_run, stepwise(_, Log, Begun, Observed)),
    (   Log = observer(_, Observer)
    ->  integer(Observed),
        length(Trail, Observed),
        call(Observer, failed(Id)),
        fail
    ;   logged(Log, Begun, Trail, Id)
    ).

% The log is log(Failures so far, the furthest position, the last telling failure, Describe).
logged(Log, Begun, Trail, Id) :-
    Log = log(Before, Furthest, Last, Describe),
    Number is Before + 1,
    nb_setarg(1, Log, Number),
    reverse(Trail, Route),
    Position = [Begun|Route],
    (   Describe == none
    ->  (   Position @> Furthest
        ->  nb_setarg(2, Log, Position)
        ;   is_telling(Position, Id, Furthest)
        ),
        nb_setarg(3, Log, Number)
    ;   is_telling(Position, Id, Furthest),
        describe(Describe, Position, Id),
        Number >= Last,
        throw(all_described)
    ),
    fail.

% Besides the furthest: that of a rival alternative, unless it is only a test at its start.
is_telling(Position, at(Operation, _, _), Furthest) :-
    (   ( Position == Furthest ; Furthest == all )
    ->  true
    ;   Position = [_, _, _|_],
        once(append(Choice, [Count], Position)),
        append(Choice, [_|_], Furthest),
        ( Count > 1 ; Operation = conflate(_, _) )
    ->  true
    ).

% Backtracking meets the same failure again and again, and its first description is the plainest.
describe(Describe, Position, Id) :-
    Id = at(Operation, Place, _),
    variant_sha1(Operation-Place, Key),
    (   described(Key, _)
    ->  true
    ;   once(call(Describe, Id, Description)),
        assertz(described(Key, Position-Description))
    ).
