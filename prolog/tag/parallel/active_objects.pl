:- module(tag_active_objects,
          [ run_object/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/limits').
:- use_module('../../core/remarks').
:- use_module('../search/filter').
:- use_module('../search/selection').
:- use_module(attachment).
:- use_module(threads).

/** <module> An active object, which stands for one piece of the input (Kilger, section 4.2)

Messages go in and come out; an object shares no features with any other. The object for dog(x)
picks the trees of "Hund", applies with a copy of their roots, and is then invited by the verb.

| Message                    | The object                                   | It answers        |
|----------------------------|----------------------------------------------|-------------------|
| pick(Wanted)               | looks up the trees for its literal           | done(Picked)      |
| applications(Round, Trees) | tests the others' roots against its nodes    | done(Trees)       |
| partners(Repertoire)       | learns the outcome, as `attachment.pl` needs | done([])          |
| invite(Invitation, Limit)  | builds phrases for a regent                  | see attachment.pl |
*/

%!  run_object(+Realisation, +Address) is det.
%
%   Handles messages until the thread is stopped.

run_object(Realisation, Address) :-
    serve(Realisation, Address, none).

serve(Realisation, Address, Object) :-
    % Failing back here frees all that a message needed.
    repeat,
    await(Address, Sender, Message),
    (   Message = partners(Repertoire)
    ->  !,
        new_object(Realisation, Address, Repertoire, Briefed),
        post(Address, Sender, done([])),
        serve(Realisation, Address, Briefed)
    ;   once(handle(Message, Sender, Address, Object)),
        fail
    ).

handle(pick(Wanted), Sender, Address, _) :-
    Address = at(_, Number),
    within_search_limit(pick_trees(Wanted, Number, Picked)),
    forall(( tracing, member(_-Item, Picked), Item = item(_, _, _, _, _) ),
           ( item_name(Item, Name), trace_line('object ~d picks ~w', [Number, Name]) )),
    post(Address, Sender, done(Picked)).
handle(applications(Round, Trees), Sender, Address, _) :-
    within_search_limit(refine_trees(Round, Trees, Refined)),
    post(Address, Sender, done(Refined)).
handle(invite(Invitation, Allowance), Regent, _, Object) :-
    answer_invitation(Object, Regent, Invitation, Allowance).
