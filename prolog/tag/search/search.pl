:- module(tag_search,
          [ search_space/4,
            search_space/5,
            narrowed_space/3,
            root/3,
            derivation/6,
            greedy_derivation/3,
            derived_trees/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../core/remarks').
:- use_module('../unify/features').
:- use_module('../unify/realisation').
:- use_module('../compile/utag').
:- use_module(filter).
:- use_module(item_classes).
:- use_module(relaxation).
:- use_module(selection).

:- set_prolog_flag(optimise, true).

/** <module> The search for derivations

Selected trees go in, and each way to combine them that covers the input comes out. For
"sleep(e x) dog(x)", that is the verb's tree with the noun's substituted at its subject.

The search goes top-down and depth-first, so the first sentence comes without work on the others. A
_site_ is a node where a tree can be attached, and its _reach_ is the mask of the literals that
could be covered there. The search turns back as soon as a literal is out of reach of all the sites
left. After a while without a result, it prunes harder: it works out the reach anew from the unused
trees, remembers the states from which it failed, and looks ahead (relaxation.pl) as at the start.

A derivation is derived(Class, Item, Key, Dags, Outcomes). Item and Key are for the caller to bind.
Outcomes lists Node-Outcome for each site: substitute(Derivation), adjoin(Derivation), `closed`, or
in a partial derivation `waiting`. Nodes that are not sites are closed.
*/

%!  search_space(+Mode, +Items:list, +Required:integer, -Space) is det.
%!  search_space(:Refine, +Mode, +Items:list, +Required:integer, -Space) is det.
%
%   Refine and Mode are as in filter.pl.

:- meta_predicate search_space(3, +, +, +, -).

search_space(Mode, Items, Required, Space) :-
    search_space(refine_trees, Mode, Items, Required, Space).

search_space(Refine, Mode, Items, Required, space(Mode, Classes, Relaxation)) :-
    filter_items(Refine, Mode, Items, Usable),
    classes(Usable, Required, Classes),
    relaxation(Classes, Relaxation),
    (   tracing,
        Mode == complete
    ->  maplist(length, [Items, Usable], [Selected, Kept]),
        compound_name_arity(Classes, _, Count),
        trace_line('selected ~d trees; the filter kept ~d, in ~d classes', [Selected, Kept, Count])
    ;   true
    ).

%!  narrowed_space(:Test, +Space0, -Space) is det.
%
%   Keeps a class at a site only if call(Test, Host, Node, Class) succeeds.

:- meta_predicate narrowed_space(3, +, -).

narrowed_space(Test, space(Mode, Classes, Relaxation), space(Mode, Narrowed, Relaxation)) :-
    compound_name_arguments(Classes, Name, List),
    maplist(narrowed_class(Test, Classes), List, Kept),
    compound_name_arguments(Narrowed, Name, Kept).

narrowed_class(Test, Classes, Host, class(Id, Rule, Kept, Masks, Words, Reach)) :-
    Host = class(Id, Rule, Sites, Masks, Words, Reach),
    findall(site(Node, Operation, Category, Constraint, Ids, SiteReach),
            ( member(site(Node, Operation, Category, Constraint, All, SiteReach), Sites),
              findall(Other,
                      ( member(Other, All),
                        arg(Other, Classes, Class),
                        call(Test, Host, Node, Class)
                      ),
                      Ids)
            ),
            Kept).

%!  root(+Space, +Start, -Class) is nondet.
%
%   Class is an initial tree that fits Start, which is start(Label, Rule).

root(space(_, Classes, _), start(Label, rule(Wanted)), Class) :-
    arg(_, Classes, Class),
    class_item(Class, item(_, _, tree(initial, _, Root, _, _), _, _)),
    arg(2, Class, Rule),
    \+ \+ ( arg(3, Root, Label), node_halves(Rule, 1, Wanted, _) ).

%!  derivation(+Space, +Realisation, +Start, +Root, +Required, -Result) is nondet.
%
%   Result is Covered-Derivation, where Covered has all the bits of Required.

derivation(Space, Realisation, start(_, Rule), Root, Required, Covered-Derivation) :-
    Space = space(Mode, Classes, Relaxation),
    arg(6, Root, Reach),
    Required /\ \Reach =:= 0,
    trie_new(Failed),
    Patience is 60 + 6 * popcount(Reach),
    Pruning = pruning(Failed, Relaxation, pause(0, 0)),
    Search = search(Mode, Realisation, Classes, Required, Pruning, progress(0, 0, Patience)),
    instance(Search, Root, 0, Covered0, Derivation),
    compile_rule(Realisation, Rule, Wanted),
    arg(1, Wanted, Start),
    root_dag(Derivation, Top),
    connect(Realisation, Start, Top),
    ( Mode == complete -> traced('start with ~w', Root, []) ; true ),
    push_sites(Derivation, [], [], Agenda),
    promising(Agenda, Search, Covered0),
    solve(Agenda, Search, Covered0, Covered).

%!  greedy_derivation(+Space, +Start, -Result) is nondet.
%
%   For each root, the partial derivation that takes whatever fits as it comes.

greedy_derivation(Space, Start, Result) :-
    root(Space, Start, Root),
    once(derivation(Space, sharing, Start, Root, 0, Result)).

instance(Search, Class, Covered0, Covered, derived(Class, _, _, Dags, _)) :-
    Class = class(_, Rule, _, Masks, _, _),
    unused(Masks, Covered0, Mask),
    Covered is Covered0 \/ Mask,
    arg(2, Search, Realisation),
    compile_rule(Realisation, Rule, Dags).

unused([First|Masks], Covered, Mask) :-
    (   First /\ Covered =:= 0
    ->  Mask = First
    ;   unused(Masks, Covered, Mask)
    ).

root_dag(derived(_, _, _, Dags, _), Top) :-
    arg(1, Dags, Top).

% A task is task(Site, Host, Top, Bottom, Idle, Outcome, Reach). Reach is that of this task and all
% after it. Idle lists the trees just above that cover nothing, none of which may come again: that
% keeps the search finite.
push_sites(derived(Class, _, _, Dags, Outcomes), Above, Agenda0, Agenda) :-
    Class = class(Id, _, Sites, Masks, _, _),
    ( Masks == [0] -> Idle = [Id|Above] ; Idle = [] ),
    tasks(Sites, Id, Dags, Idle, Outcomes, Agenda0, Agenda).

tasks([], _, _, _, [], Agenda, Agenda).
tasks([Site|Sites], Host, Dags, Idle, [Node-Outcome|Outcomes], Agenda0, [Task|Later]) :-
    tasks(Sites, Host, Dags, Idle, Outcomes, Agenda0, Later),
    Site = site(Node, _, _, _, _, Own),
    node_halves(Dags, Node, Top, Bottom),
    agenda_reach(Later, Others),
    Reach is Own \/ Others,
    Task = task(Site, Host, Top, Bottom, Idle, Outcome, Reach).

agenda_reach([], 0).
agenda_reach([Task|_], Reach) :-
    arg(7, Task, Reach).

solve(Agenda, Search, Covered0, Covered) :-
    Search = search(_, _, _, Required, pruning(Failed, _, _), Progress),
    agenda_reach(Agenda, Reach),
    Required /\ \(Covered0 \/ Reach) =:= 0,
    Progress = progress(Results, Steps, _),
    (   Agenda = [Task|Later]
    ->  Step is Steps + 1,
        nb_setarg(2, Progress, Step),
        (   stalled(Progress)
        ->  within_reach(Agenda, Search, Covered0),
            state_key(Agenda, Search, Covered0, Key),
            \+ trie_lookup(Failed, Key, _),
            promising(Agenda, Search, Covered0)
        ;   true
        ),
        (   attach(Task, Search, Later, Next, Covered0, Covered1),
            solve(Next, Search, Covered1, Covered)
        ;   arg(1, Progress, Results),
            stalled(Progress),
            ( var(Key) -> state_key(Agenda, Search, Covered0, Key) ; true ),
            trie_insert(Failed, Key, true),
            fail
        )
    ;   Covered = Covered0,
        Found is Results + 1,
        nb_setarg(1, Progress, Found),
        nb_setarg(2, Progress, 0)
    ).

stalled(progress(_, Steps, Patience)) :-
    Steps > Patience.

% Trees that cover something come first, then leaving the site as it is, then idle trees.
attach(Task, Search, Later, Next, Covered0, Covered) :-
    Task = task(Site, _, _, _, Idle, Outcome, _),
    Site = site(_, Operation, _, _, _, _),
    (   candidate(Site, Search, Class),
        \+ arg(4, Class, [0]),
        add_tree(Class, Task, Search, Later, Next, Covered0, Covered)
    ;   Operation == adjoin,
        close_site(Task, Search),
        Outcome = closed,
        Next-Covered = Later-Covered0
    ;   candidate(Site, Search, Class),
        Class = class(Id, _, _, [0], _, _),
        \+ memberchk(Id, Idle),
        add_tree(Class, Task, Search, Later, Next, Covered0, Covered)
    ;   wait(Task, Search),
        Outcome = waiting,
        Next-Covered = Later-Covered0
    ).

candidate(site(_, _, _, _, Ids, _), Search, Class) :-
    arg(3, Search, Classes),
    member(Id, Ids),
    arg(Id, Classes, Class).

add_tree(Class, Task, Search, Later, Next, Covered0, Covered) :-
    Task = task(site(_, Operation, Category, _, _, _), Host, Top, Bottom, Idle, Outcome, _),
    Search = search(Mode, Realisation, Classes, Required, _, _),
    agenda_reach(Later, Others),
    arg(6, Class, Reach),
    Required /\ \(Covered0 \/ Reach \/ Others) =:= 0,
    instance(Search, Class, Covered0, Covered, Derivation),
    root_dag(Derivation, Root),
    (   Operation == substitute
    ->  join(Mode, Realisation, substitute, Category, Top, Root),
        Outcome = substitute(Derivation)
    ;   class_item(Class, item(_, _, tree(_, _, _, _, FootNode), _, _)),
        arg(4, Derivation, Dags),
        node_halves(Dags, FootNode, _, Foot),
        connect(Realisation, Top, Root),
        join(Mode, Realisation, adjoin, Category, Foot, Bottom),
        Outcome = adjoin(Derivation)
    ),
    (   tracing,
        Mode == complete,
        \+ arg(6, Search, look_ahead(_))
    ->  arg(Host, Classes, HostClass),
        class_name(HostClass, Name),
        ( Category == [] -> Where = 'a node' ; Where = Category ),
        traced('~w: ~w at ~w of ~w', Class, [Operation, Where, Name])
    ;   true
    ),
    push_sites(Derivation, Idle, Later, Next).

close_site(task(site(_, _, Category, optional(_), _, _), _, Top, Bottom, _, _, _), Search) :-
    Search = search(Mode, Realisation, _, _, _, _),
    join(Mode, Realisation, adjoin, Category, Top, Bottom).

wait(task(Site, _, Top, Bottom, _, _, _), Search) :-
    arg(1, Search, Mode),
    wait_at(Mode, Site, Top, Bottom).

within_reach(Agenda, search(_, _, Classes, Required, _, _), Covered) :-
    Missing is Required /\ \Covered,
    foldl(task_candidates, Agenda, [], Ids),
    reaches(Ids, Classes, Covered, 0, Missing).

task_candidates(Task, Ids0, Ids) :-
    arg(1, Task, Site),
    site_candidates(Site, Ids0, Ids).

site_candidates(site(_, _, _, _, Own, _), Ids0, Ids) :-
    append(Own, Ids0, Ids).

reaches(Ids, Classes, Covered, Seen, Missing) :-
    (   Missing =:= 0
    ->  true
    ;   Ids = [Id|Others],
        (   getbit(Seen, Id) =:= 0,
            arg(Id, Classes, class(_, _, Sites, Masks, _, _)),
            unused(Masks, Covered, _)
        ->  Marked is Seen \/ (1 << Id),
            sum_list(Masks, Mask),
            Left is Missing /\ \Mask,
            foldl(site_candidates, Sites, Others, Next),
            reaches(Next, Classes, Covered, Marked, Left)
        ;   reaches(Others, Classes, Covered, Seen, Missing)
        )
    ).

% Each time that looking ahead is in vain, the pause until the next time doubles.
promising(Agenda, Search, Covered) :-
    Search = search(Mode, Realisation, _, Required, pruning(_, Relaxation, Pause), _),
    Pause = pause(Left, Length),
    (   Relaxation == none
    ->  true
    ;   Left > 0
    ->  Less is Left - 1,
        nb_setarg(1, Pause, Less)
    ;   Relaxation = relaxation(Classes, Modifiers),
        uncounted(Modifiers, Covered, Uncounted),
        Counted is Required /\ \Uncounted,
        trie_new(Seen),
        Ahead = search(Mode, Realisation, Classes, Counted, Seen, look_ahead(0)),
        \+ \+ finishes(Agenda, Ahead, Covered)
    ->  Longer is 2 * Length + 1,
        nb_setarg(1, Pause, Longer),
        nb_setarg(2, Pause, Longer)
    ;   nb_setarg(2, Pause, 0),
        fail
    ).

% Also succeeds when it has seen too many states to go on.
finishes(Agenda, Search, Covered0) :-
    Search = search(_, _, _, Required, Seen, Count),
    agenda_reach(Agenda, Reach),
    Required /\ \(Covered0 \/ Reach) =:= 0,
    arg(1, Count, States),
    (   Agenda = [Task|Later],
        States < 1000
    ->  state_key(Agenda, Search, Covered0, Key),
        trie_insert(Seen, Key),
        More is States + 1,
        nb_setarg(1, Count, More),
        attach(Task, Search, Later, Next, Covered0, Covered),
        finishes(Next, Search, Covered)
    ;   true
    ).

state_key(Agenda, Search, Covered, Key) :-
    foldl(task_state, Agenda, Sites, Dags, []),
    arg(2, Search, Realisation),
    global_rule(Realisation, Dags, Rule),
    variant_key(state(Covered, Sites, Rule), Key).

task_state(task(Site, Host, Top, Bottom, Idle, _, _), Host-Node-Idle, [Top, Bottom|Dags], Dags) :-
    arg(1, Site, Node).

traced(Format, Class, Arguments) :-
    (   tracing
    ->  class_name(Class, Name),
        trace_line(Format, [Name|Arguments])
    ;   true
    ).

class_name(Class, Name) :-
    class_item(Class, Item),
    item_name(Item, Name).

%!  derived_trees(+Derivation, -Derivations:list) is det.
%
%   Derivation and all those below it, in preorder.

derived_trees(Derivation, Derivations) :-
    phrase(trees(Derivation), Derivations).

trees(Derivation) -->
    [Derivation],
    { arg(5, Derivation, Outcomes) },
    foldl(attached_trees, Outcomes).

attached_trees(_-Outcome) -->
    (   { compound(Outcome) }
    ->  { arg(1, Outcome, Derivation) },
        trees(Derivation)
    ;   []
    ).
