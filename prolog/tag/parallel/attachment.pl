:- module(tag_attachment,
          [ new_object/4,
            answer_invitation/4,
            phrase_from/7
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/remarks').
:- use_module('../unify/features').
:- use_module('../unify/realisation').
:- use_module('../search/filter').
:- use_module('../search/links').
:- use_module(dependents).
:- use_module(repertoire).
:- use_module(threads).
:- use_module(vain_offers).

:- set_prolog_flag(optimise, true).

/** <module> Parallel substitution and adjunction (Kilger, section 4.2)

An invitation goes in, and offers come out, one at a time. The verb sends a copy of the features at
its subject node. The noun links that _partner rule_ to its root, has its own dependents attach, and
offers a copy of what can then be read there. The verb tests it and links it in turn. An adjunction
is the same with two halves: the node's top meets the root, and its bottom the foot.

On a clash, the dependent backs off. It gives up its own latest attachment and offers another
phrase, or it withdraws, and the node goes to the next tree that applied for it. No object sees more
than its own tree and the copies from its partners.

  - An invitation is invitation(Tree, Copy, Taken, Needed). Taken is the mask of the literals that
    are in use elsewhere, and Needed of those that no other node could take.
  - An offer is phrase(Mask, Copy, Outline). After the root and the foot, Copy has the features that
    the phrase's words are inflected from. Outline is outline(Tree, Outcomes), with outcomes as in
    search/search.pl.

Nodes that do not compete for any literal invite at the same time, so the subject and the object are
built side by side. Offers are taken in the order of the nodes, whichever comes first, so the
threads' timing never shows in the sentences.
*/

%!  new_object(+Realisation, +Address, +Repertoire, -Object) is det.

new_object(Realisation, Address, Repertoire, object(Realisation, Address, Repertoire, Memory)) :-
    trie_new(Memory).

%!  answer_invitation(+Object, +Regent:integer, +Invitation, +Allowance:integer) is det.
%
%   Makes offers until the regent releases the object or there are no more.

answer_invitation(Object, Regent, Invitation, Allowance) :-
    arg(2, Object, Address),
    new_desk(Address, Allowance, Desk),
    Work = work(Object, Desk, uses(0)),
    ignore(( new_offer(Work, Invitation, [], Offer),
             reply(Desk, Regent, offer(Offer)),
             released(Work, Regent, Invitation)
           )),
    release_all(Desk),
    reply(Desk, Regent, withdrawn).

reply(Desk, Regent, Answer) :-
    spent(Desk, Cost),
    arg(1, Desk, Address),
    post(Address, Regent, Answer-Cost).

released(Work, Regent, invitation(Id, _, _, _)) :-
    Work = work(_, Desk, Uses),
    arg(1, Desk, Address),
    await(Address, Regent, Message),
    (   Message = back_off(Used, Allowance)
    ->  renew_allowance(Desk, Allowance),
        (   Used == true
        ->  count_use(Uses)
        ;   traced(Work, Id, 'backs off', [])
        ),
        fail
    ;   Message = release(Allowance),
        renew_allowance(Desk, Allowance)
    ).

% As a dependent

% Idle lists the trees just above that cover nothing, none of which may come again.
new_offer(Work, Invitation, Idle, Offer) :-
    Work = work(object(_, _, Repertoire, Memory), _, Uses),
    Invitation = invitation(Id, Copy, Taken, Needed),
    repertoire_tree(Repertoire, Id, tree(_, _, _, _, _, Reach)),
    Missing is Taken /\ Reach,
    variant_key(invitation(Id, Copy, Missing, Needed)-Idle, Key),
    functor(Copy, _, Joints),
    (   worthwhile_offer(own_phrase(Work, Invitation, Idle), Memory-Key, Joints, Uses, Offer)
    *-> true
    ;   traced(Work, Id, 'does not fit, and backs off', []),
        fail
    ).

own_phrase(Work, invitation(Id, Partner, Taken, Needed), Idle, phrase(Mask, Copy, Outline)) :-
    Work = work(object(Realisation, _, Repertoire, _), _, _),
    repertoire_tree(Repertoire, Id, Tree),
    Tree = tree(_, Own, Rule, ports(Joints, WordSlots), Sites, _),
    compile_rule(Realisation, Rule, Dags),
    maplist(slot_dag(Dags), Joints, Ports),
    link(Realisation, Partner, Ports, []),
    Covered is Taken \/ Own,
    Host = host(Work, Id, Dags, Needed, Idle, prospect(open)),
    foldl(node_task(Host, Covered), Sites, Tasks, 0, _),
    % An idle tree runs inside its regent, which may have dependents at work already.
    ( Own =:= 0 -> true ; maplist(invite_early(Host, Covered), Tasks) ),
    phrase(fill(Tasks, Host, Covered, All, Outcomes), Below),
    Mask is All /\ \Taken,
    Outline = outline(Id, Outcomes),
    read_slots(WordSlots, Outcomes, Slots),
    maplist(slot_dag(Dags), Slots, Words),
    append([Ports, Words, Below], Readable),
    global_rule(Realisation, Readable, Copy).

slot_dag(Dags, Slot, Dag) :-
    arg(Slot, Dags, Dag).

% Tests that a partner rule is compatible with Ports and connects them. Rest are its other DAGs.
link(Realisation, Rule, Ports, Rest) :-
    compile_rule(Realisation, Rule, Compiled),
    Compiled =.. [_|Dags],
    foldl(link_port(Realisation), Ports, Dags, Rest).

link_port(Realisation, Port, [Dag|Dags], Dags) :-
    connect(Realisation, Port, Dag).

% As a regent

% A task is task(Site, Ports, First, early(Invited)). First is the copy of Ports before anything is
% attached, or `contested` if an earlier node could take a literal that this one could.
node_task(Host, Covered, Site, task(Site, Ports, First, early(none)), Earlier, Reached) :-
    Site = site(Node, Operation, _, _, _, Reach-_),
    site_slots(Operation, Node, Slots),
    arg(3, Host, Dags),
    maplist(slot_dag(Dags), Slots, Ports),
    (   Reach /\ Earlier /\ \Covered =:= 0
    ->  copy(Host, Ports, First)
    ;   First = contested
    ),
    Reached is Earlier \/ Reach.

copy(host(work(Object, _, _), _, _, _, _, _), Ports, Copy) :-
    arg(1, Object, Realisation),
    global_rule(Realisation, Ports, Copy).

invite_early(Host, Covered, task(Site, _, First, Early)) :-
    (   First \== contested,
        site_needs(Host, Site, Covered, Needed),
        applicant(Site, Covered, Needed, Id, Dependent)
    ->  arg(1, Host, work(_, Desk, _)),
        ask(Desk, Dependent, invite(invitation(Id, First, Covered, Needed))),
        nb_setarg(1, Early, Id)
    ;   true
    ).

site_needs(Host, site(_, _, _, _, _, Reach-Later), Covered, Needed) :-
    arg(4, Host, All),
    Needed is All /\ Reach /\ \(Covered \/ Later).

applicant(Site, Covered, Needed, Id, Dependent) :-
    arg(5, Site, Applicants),
    member(Applicant, Applicants),
    free_object(Applicant, Covered, Needed, Id, Dependent).

% The list that it describes has the DAGs of the dependents' words.
fill([], Host, Covered, Covered, []) -->
    { arg(4, Host, Needed),
      Needed /\ \Covered =:= 0
    }.
fill([Task|Tasks], Host, Covered0, Covered, [Node-Outcome|Outcomes]) -->
    { Task = task(Site, _, _, _),
      Site = site(Node, _, _, _, _, Reach-Later),
      arg(4, Host, Needed),
      Needed /\ \(Covered0 \/ Reach \/ Later) =:= 0,
      (   outcome(Task, Host, Covered0, Mask, Outcome, Words)
      *-> Covered1 is Covered0 \/ Mask
      ;   note_dead_end(Task, Host),
          fail
      )
    },
    dags(Words),
    fill(Tasks, Host, Covered1, Covered, Outcomes).

dags(Dags, List, Rest) :-
    append(Dags, Rest, List).

% If the earlier nodes have left this one as it was, no other choice there can help it.
note_dead_end(task(_, Ports, First, _), Host) :-
    (   First \== contested,
        copy(Host, Ports, Copy),
        same_features(First, Copy)
    ->  arg(6, Host, Prospect),
        nb_setarg(1, Prospect, hopeless)
    ;   true
    ).

same_features(Rule, Other) :-
    variant_key(Rule, Key),
    variant_key(Other, Key).

% Trees that cover something come first, then leaving the node as it is, then idle trees.
outcome(Task, Host, Covered, Mask, Outcome, Words) :-
    Task = task(Site, Ports, _, _),
    Site = site(_, Operation, _, _, Applicants, _),
    Host = host(Work, _, _, _, Idle, _),
    Work = work(object(Realisation, _, Repertoire, _), Desk, _),
    site_needs(Host, Site, Covered, Needed),
    copy(Host, Ports, Copy),
    Visit = visit(Task, Host, Copy, Covered, Needed, prospect(open)),
    (   applicant(Site, Covered, Needed, Id, Dependent),
        hopeful(Visit),
        check_allowance(Desk),
        attached(Visit, Id, Dependent, phrase(Mask, _, Outline), Words),
        Outcome =.. [Operation, Outline],
        traced_attachment(Visit, Dependent)
    ;   Needed =:= 0,
        Site = site(_, adjoin, _, optional(_), _, _),
        hopeful(Visit),
        Ports = [Top, Bottom],
        connect(Realisation, Top, Bottom),
        Mask-Outcome-Words = 0-closed-[]
    ;   member(Applicant, Applicants),
        idle_tree(Applicant, Needed, Id),
        \+ memberchk(Id, Idle),
        hopeful(Visit),
        check_allowance(Desk),
        sort([Id|Idle], Above),
        new_offer(Work, invitation(Id, Copy, Covered, Needed), Above,
                  phrase(Mask, Offered, Outline)),
        link(Realisation, Offered, Ports, Words),
        Outcome =.. [Operation, Outline]
    ;   Needed =:= 0,
        hopeful(Visit),
        repertoire_mode(Repertoire, Mode),
        Copy =.. [_, Upper|Lower],
        ignore(Lower = [Below]),
        wait_at(Mode, Site, Upper, Below),
        link(Realisation, Copy, Ports, []),
        Mask-Outcome-Words = 0-waiting-[]
    ).

hopeful(visit(_, Host, _, _, _, prospect(open))) :-
    arg(6, Host, prospect(open)).

% An early invitation lacks what the earlier nodes have added since. If its offer clashes with that,
% the dependent starts again from the present copy.
attached(Visit, Id, Dependent, Offer, Words) :-
    Visit = visit(task(_, Ports, _, Early), Host, Copy, Covered, Needed, _),
    arg(1, Host, work(object(Realisation, _, _, _), Desk, _)),
    Request = invite(invitation(Id, Copy, Covered, Needed)),
    (   arg(1, Early, Id)
    ->  nb_setarg(1, Early, none),
        answer(Desk, Dependent, Made),
        arg(2, Made, Offered),
        (   \+ \+ link(Realisation, Offered, Ports, _)
        ->  First = Made
        ;   traced_clash(Visit, Dependent),
            release(Desk, Dependent),
            request(Desk, Dependent, Request, First)
        )
    ;   request(Desk, Dependent, Request, First)
    ),
    offers(Visit, Dependent, First, Offer),
    arg(2, Offer, Rule),
    (   link(Realisation, Rule, Ports, Words)
    ->  true
    ;   traced_clash(Visit, Dependent),
        fail
    ).

request(Desk, Dependent, Request, Offer) :-
    check_allowance(Desk),
    ask(Desk, Dependent, Request),
    answer(Desk, Dependent, Offer).

offers(Visit, Dependent, Made, Offer) :-
    arg(2, Visit, Host),
    arg(1, Host, work(_, Desk, Uses)),
    arg(1, Uses, Before),
    (   Offer = Made
    ;   ( arg(1, Uses, Before) -> Used = false ; Used = true ),
        (   Used == false,
            least_demanding(Visit, Made)
        ->  arg(6, Visit, Prospect),
            nb_setarg(1, Prospect, hopeless)
        ;   true
        ),
        (   hopeful(Visit)
        ->  request(Desk, Dependent, back_off(Used), Next),
            offers(Visit, Dependent, Next, Offer)
        ;   release(Desk, Dependent),
            fail
        )
    ).

% Any offer for this node has to cover the same literals, and this one adds no feature. Where it
% leads nowhere, so do all others, such as the other orders of a row of modifiers.
least_demanding(visit(Task, _, Copy, Covered, Needed, _), phrase(_, Offered, _)) :-
    Task = task(site(_, _, _, _, _, Reach-_), Ports, _, _),
    Reach /\ \Covered =:= Needed,
    length(Ports, Joints),
    joints_key(Joints, Copy, Key),
    joints_key(Joints, Offered, Key).

%!  phrase_from(+Object, +Desk, +Allowance, +Applicant, +Copy, +Needed, -Offer) is nondet.
%
%   The offers for the root of the whole tree, which has the features in Copy. Object is the
%   coordinator's own. Each offer may cost Allowance.

phrase_from(Object, Desk, Allowance, Applicant, Copy, Needed, Offer) :-
    renew_allowance(Desk, Allowance),
    Uses = uses(0),
    Work = work(Object, Desk, Uses),
    arg(1, Object, Realisation),
    compile_rule(Realisation, Copy, Dags),
    applicant_reach(Applicant, Reach),
    Needed /\ \Reach =:= 0,
    Site = site(1, substitute, start, null, [Applicant], Reach-0),
    Host = host(Work, start, Dags, Needed, [], prospect(open)),
    arg(1, Dags, Port),
    outcome(task(Site, [Port], contested, early(none)), Host, 0, Mask, substitute(Outline), Words),
    global_rule(Realisation, Words, Rule),
    Offer = phrase(Mask, Rule, Outline),
    (   true
    ;   count_use(Uses),
        renew_allowance(Desk, Allowance),
        fail
    ).

% Tracing

traced(work(object(_, at(_, Number), Repertoire, _), _, _), Id, Format, Arguments) :-
    (   tracing
    ->  (   repertoire_tree(Repertoire, Id, Tree)
        ->  arg(1, Tree, Name),
            format(string(Who), 'object ~d, ~w,', [Number, Name])
        ;   Who = "the sentence"
        ),
        format(string(What), Format, Arguments),
        trace_line('~w ~w', [Who, What])
    ;   true
    ).

traced_attachment(visit(task(Site, _, _, _), Host, _, _, _, _), Dependent) :-
    Site = site(Node, Operation, _, _, _, _),
    Host = host(Work, Id, _, _, _, _),
    traced(Work, Id, 'lets object ~d ~w at node ~d', [Dependent, Operation, Node]).

traced_clash(visit(task(Site, _, _, _), host(Work, Id, _, _, _, _), _, _, _, _), Dependent) :-
    arg(1, Site, Node),
    traced(Work, Id, 'clashes with object ~d at node ~d', [Dependent, Node]).
