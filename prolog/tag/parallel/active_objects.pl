:- module(tag_active_objects,
          [ run_object/5
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(ordsets)).
:- use_module('../../core/remarks').
:- use_module('../unify/features').
:- use_module('../unify/realisation').
:- use_module('../unify/store').
:- use_module('../compile/utag').
:- use_module('../search/links').
:- use_module('../search/selection').

/** <module> An active object that manages one tree (Kilger, section 4.2)

Objects share no features. The _regent_ of a tree is the one that it is attached to, as a verb is
of its subject, the _dependent_. A dependent sends its regent a copy of what can be read at its
root, and at its foot if it has one. The regent keeps the copy as a _partner rule_, links it to the
node, and sends back a copy of its own. For an adjunction it first splits the node. Whenever a new
partner rule changes what another partner can read, that partner gets a new copy in place of its
old one.

A copy leaves out what came from its receiver. Since objects form a tree, no message can come back
to cause itself, so the exchange ends. A link that fails is tried again after each message, because
an adjunction still on its way may remove the cause.

Each message is answered to the coordinator with done(Sent, Answer), before the Sent messages that
it causes go out. So the coordinator's count of open messages is zero only when all is quiet.
*/

%!  run_object(+Realisation, +Item, +Regent, +Inbox, +Coordinator) is det.
%
%   Handles the messages in Inbox until `stop`. Regent is `none` or regent(Queue, Operation, Node).

run_object(Realisation, Item, Regent, Inbox, Coordinator) :-
    catch(( first_state(Realisation, Item, Regent, State),
            serve(self(Realisation, Item, Inbox, Coordinator), State)
          ->  true
          ;   throw(error(determinism_error(run_object/5, det, fail, guard), _))
          ),
          error(Formal, Context),
          thread_send_message(Coordinator, crashed(error(Formal, Context)))).

% A state is state(Store, Wanted, Partners). Wanted is the set of links that should hold. A partner
% is partner(Name, Slots, Queue, Heading, Sent), where Sent is the key of its latest copy.
first_state(Realisation, Item, Regent, State) :-
    Item = item(_, _, tree(_, _, Root, _, _), _, Rule),
    empty_store(Realisation, Empty),
    add_rule(own, Rule, Empty, Store),
    findall(Link,
            ( tree_node(Root, node(Node, _, _, _, optional(_), _)), closing_link(own, Node, Link) ),
            Closings),
    sort(Closings, Wanted),
    (   Regent = regent(Queue, Operation, Site)
    ->  partner_slots(Item, Slots),
        Partners = [partner(regent, Slots, Queue, site(Operation, Site), nothing)]
    ;   Partners = []
    ),
    linked(state(Store, Wanted, Partners), State).

serve(Self, State0) :-
    Self = self(_, _, Inbox, Coordinator),
    thread_get_message(Inbox, Message),
    (   Message == stop
    ->  true
    ;   (   answer(Message, Self, State0, Answer)
        ->  State = State0,
            Letters = []
        ;   once(change(Message, Self, State0, Changed)),
            Answer = none,
            % Copies that the next message would make stale are not worth sending.
            (   thread_peek_message(Inbox, _)
            ->  State = Changed,
                Letters = []
            ;   tell_partners(Self, Changed, State, Letters)
            )
        ),
        length(Letters, Sent),
        thread_send_message(Coordinator, done(Sent, Answer)),
        forall(member(Queue-Letter, Letters), thread_send_message(Queue, Letter)),
        serve(Self, State)
    ).

change(begin, _, State, State).
change(copy(Name, From, Rule), Self, State0, State) :-
    arg(3, State0, Partners),
    (   memberchk(partner(Name, Slots, _, _, _), Partners)
    ->  Met = State0
    ;   new_dependent(Name, From, Slots, State0, Met)
    ),
    take_rule(Name, Slots, Rule, Met, State),
    trace_copy(Self, Name).
change(impose(Name, Slot, Rule), _, State0, State) :-
    take_rule(Name, [Slot], Rule, State0, State).
change(lift(Name), _, State0, State) :-
    drop_rule(Name, State0, Dropped),
    linked(Dropped, State).

% The coordinator asks questions only when all is quiet.
answer(fits(Slot, Rule), _, State, Answer) :-
    arg(1, State, Store),
    (   \+ \+ ( add_rule(trial, Rule, Store, Tried), add_link(own/Slot = trial/1, Tried, _) )
    ->  Answer = yes
    ;   Answer = no
    ).
answer(values(Slot, Path), self(Realisation, _, _, _), State, Answer) :-
    arg(1, State, Store),
    store_dag(Store, own/Slot, Dag),
    (   get_path(Realisation, Dag, Path, Atoms)
    ->  Answer = atoms(Atoms)
    ;   Answer = no
    ).
answer(status, _, state(Store, Wanted, _), Answer) :-
    (   store_contents(Store, _, Wanted)
    ->  Answer = yes
    ;   Answer = no
    ).

new_dependent(Name, Queue, Slots, state(Store0, Wanted0, Partners),
              state(Store, Wanted, [partner(Name, Slots, Queue, regent, nothing)|Partners])) :-
    Name = site(Operation, Node),
    site_slots(Operation, Node, Slots),
    closing_link(own, Node, Closing),
    ord_del_element(Wanted0, Closing, Wanted),
    store_contents(Store0, _, Links),
    ord_intersection([Closing], Links, Split),
    withdraw([], Split, Store0, Store).

take_rule(Name, Slots, Rule, State0, State) :-
    drop_rule(Name, State0, state(Store0, Wanted0, Partners)),
    add_rule(Name, Rule, Store0, Store),
    findall(own/Slot = Name/N, nth1(N, Slots, Slot), Links),
    ord_union(Wanted0, Links, Wanted),
    linked(state(Store, Wanted, Partners), State).

drop_rule(Name, state(Store0, Wanted0, Partners), state(Store, Wanted, Partners)) :-
    store_contents(Store0, Keys, Links),
    ord_intersection([Name], Keys, Old),
    include(leads_to(Name), Links, Cut),
    exclude(leads_to(Name), Wanted0, Wanted),
    withdraw(Old, Cut, Store0, Store).

leads_to(Name, _ = Name/_).

linked(state(Store0, Wanted, Partners), state(Store, Wanted, Partners)) :-
    store_contents(Store0, _, Links),
    ord_subtract(Wanted, Links, Missing),
    foldl(try_link, Missing, Store0, Store).

try_link(Link, Store0, Store) :-
    (   add_link(Link, Store0, Linked)
    ->  Store = Linked
    ;   Store = Store0
    ).

tell_partners(Self, State0, state(Store, Wanted, Partners), Letters) :-
    State0 = state(Store, Wanted, Partners0),
    foldl(tell_partner(Self, State0), Partners0, Partners, Letters, []).

tell_partner(self(Realisation, _, Inbox, _), State, Partner0, Partner, Letters, Rest) :-
    Partner0 = partner(Name, Slots, Queue, Heading, Sent),
    (   findall(View, view(Realisation, State, Name, Slots, View), [Rule]),
        variant_key(Rule, Key),
        Key \== Sent
    ->  Partner = partner(Name, Slots, Queue, Heading, Key),
        Letters = [Queue-copy(Heading, Inbox, Rule)|Rest]
    ;   Partner = Partner0,
        Letters = Rest
    ).

view(Realisation, State, Name, Slots, Rule) :-
    drop_rule(Name, State, Dropped),
    linked(Dropped, state(Store, _, _)),
    maplist(own_dag(Store), Slots, Dags),
    global_rule(Realisation, Dags, Rule).

own_dag(Store, Slot, Dag) :-
    store_dag(Store, own/Slot, Dag).

trace_copy(self(_, Item, _, _), From) :-
    (   tracing
    ->  item_name(Item, Name),
        (   From = site(Operation, Node)
        ->  trace_line('object ~w takes a copy to ~w at node ~d', [Name, Operation, Node])
        ;   trace_line('object ~w takes a copy from its regent', [Name])
        )
    ;   true
    ).
