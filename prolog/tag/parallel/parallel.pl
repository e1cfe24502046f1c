:- module(tag_parallel,
          [ inflect_in_parallel/4
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../../core/errors').
:- use_module('../search/item_classes').
:- use_module('../search/links').
:- use_module('../search/surface').
:- use_module(active_objects).

/** <module> Parallel generation (Kilger, section 4.2)

A derivation goes in, which says which tree depends on which, and its leaves come out inflected.
Each tree goes to an object on a thread of its own (active_objects.pl), as it was selected: nothing
that the search learned about features goes with it. The objects combine their trees by messages, so
a verb learns its number from the copy that its subject sends.
*/

%!  inflect_in_parallel(+Realisation, +Start, +Derivation, +Leaves:list) is semidet.
%
%   As inflect/2. Fails if the trees are not compatible. No thread outlives the call.

inflect_in_parallel(Realisation, Start, Derivation, Leaves) :-
    (   current_prolog_flag(threads, true)
    ->  true
    ;   raise(grammar, 'parallel generation needs a SWI-Prolog with threads'-[])
    ),
    key_trees(Derivation, Trees),
    pairs_keys(Trees, Keys),
    % Named in advance, they can be found again wherever an error strikes.
    maplist(new_name, [coordinator|Keys], [Coordinator|Threads]),
    pairs_keys_values(Pairs, Keys, Threads),
    list_to_assoc(Pairs, ThreadOf),
    Team = team(Coordinator, ThreadOf, forms([], [], 0)),
    % The search limit can strike in a clean-up too, but not in both.
    call_cleanup(( ( work(Team, Realisation, Start, Derivation, Leaves) -> Done = true ; true ),
                   dismiss(Coordinator, Threads)
                 ),
                 dismiss(Coordinator, Threads)),
    Done == true.

new_name(_, Name) :-
    flag(redraft_tag_object, Number, Number + 1),
    atom_concat(redraft_tag_object_, Number, Name).

work(Team, Realisation, start(_, Wanted), Derivation, Leaves) :-
    Team = team(Coordinator, ThreadOf, _),
    message_queue_create(_, [alias(Coordinator)]),
    start_objects(Realisation, Team, none, Derivation),
    assoc_to_keys(ThreadOf, Keys),
    arg(3, Derivation, Root),
    findall(Key-begin, member(Key, Keys), Beginnings),
    ask(Team, [Root-impose(start, 1, Wanted)|Beginnings], _),
    findall(Key-status, member(Key, Keys), Questions),
    ask(Team, Questions, Answers),
    \+ memberchk(no, Answers),
    inflect(read_objects(Team), Leaves).

start_objects(Realisation, Team, Regent, derived(Class, _, Key, _, Outcomes)) :-
    Team = team(Coordinator, ThreadOf, _),
    get_assoc(Key, ThreadOf, Thread),
    class_item(Class, Item),
    thread_create(run_object(Realisation, Item, Regent, Thread, Coordinator), _, [alias(Thread)]),
    forall(( member(Node-Outcome, Outcomes), Outcome =.. [Operation, Dependent] ),
           start_objects(Realisation, Team, regent(Thread, Operation, Node), Dependent)).

dismiss(Coordinator, Threads) :-
    forall(member(Thread, Threads), if_there(thread_send_message(Thread, stop))),
    forall(member(Thread, Threads), if_there(thread_join(Thread, _))),
    if_there(message_queue_destroy(Coordinator)).

:- meta_predicate if_there(0).

if_there(Goal) :-
    catch(Goal, error(existence_error(_, _), _), true).

% Sends each Key-Message, and waits until all that follows from them has been handled.
ask(team(Coordinator, ThreadOf, _), Letters, Answers) :-
    forall(member(Key-Message, Letters),
           ( get_assoc(Key, ThreadOf, Thread), thread_send_message(Thread, Message) )),
    length(Letters, Open),
    settle(Open, Coordinator, Answers).

settle(Open, Coordinator, Answers) :-
    (   Open =:= 0
    ->  Answers = []
    ;   thread_get_message(Coordinator, Report),
        (   Report = done(Sent, Answer)
        ->  Left is Open - 1 + Sent,
            ( Answer == none -> Answers = More ; Answers = [Answer|More] ),
            settle(Left, Coordinator, More)
        ;   Report = crashed(Error),
            throw(Error)
        )
    ).

read_objects(Team, values(derived(_, _, Key, _, _), Slot, Path, Atoms)) :-
    bring_up_to_date(Team),
    ask(Team, [Key-values(Slot, Path)], [atoms(Atoms)]).
read_objects(Team, fit(derived(_, _, Key, _, _), Slot, Rule)) :-
    bring_up_to_date(Team),
    ask(Team, [Key-fits(Slot, Rule)], [yes]),
    arg(3, Team, Forms),
    Forms = forms(Chosen, _, Count),
    Number is Count + 1,
    nb_setarg(3, Forms, Number),
    setarg(1, Forms, [Key-impose(form(Number), Slot, Rule)|Chosen]).

% Backtracking takes back the forms that were chosen, but not those that the objects were told of.
bring_up_to_date(Team) :-
    arg(3, Team, Forms),
    Forms = forms(Chosen, Told, _),
    findall(Key-lift(Name),
            ( member(Key-Name, Told), \+ memberchk(Key-impose(Name, _, _), Chosen) ),
            Stale),
    exclude(was_told(Told), Chosen, New),
    append(Stale, New, Letters),
    ask(Team, Letters, _),
    findall(Key-Name, member(Key-impose(Name, _, _), Chosen), Now),
    nb_setarg(2, Forms, Now).

was_told(Told, Key-impose(Name, _, _)) :-
    memberchk(Key-Name, Told).
