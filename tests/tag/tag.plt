:- module(test_tag, []).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(plunit)).
:- use_module(library(random)).
:- use_module('../../prolog/tag/unify/features').
:- use_module('../../prolog/tag/search/links').
:- use_module('../../prolog/tag/parallel/parallel').
:- use_module('../../prolog/tag/unify/realisation').
:- use_module('../../prolog/tag/unify/store').
:- use_module('../../prolog/tag/search/surface').

:- declare_features(test, [lex, f, g]).

% A rule of random nested structures, with disjunctions and unification points.
random_rule(Size, Equations, Rule) :-
    length(Structures, Size),
    maplist(structure(test), Structures),
    Rule =.. [rule|Structures],
    length(Turns, Equations),
    maplist(random_equation(Structures), Turns).

random_equation(Structures, _) :-
    random_place(Structures, Path, Structure),
    random_place(Structures, OtherPath, Other),
    random_member(Atoms, [[a], [b], [a, b], [b, c], [a, c], path, path, path, path, path]),
    ignore(( path_value(test, Path, Structure, Value),
             (   Atoms == path
             ->  path_value(test, OtherPath, Other, Value)
             ;   restrict(Value, Atoms)
             ),
             acyclic_term(Structures)
           )).

random_place(Structures, Path, Structure) :-
    random_member(Structure, Structures),
    random_member(Path, [[], [lex], [lex], [lex], [f], [g], [f, lex], [f, g], [g, lex]]).

random_port(Key/Slot) :-
    random_between(1, 4, Key),
    random_between(1, 3, Slot).

random_link(One=Other) :-
    random_port(One),
    random_port(Other).

% What can be read in a store after each link has been made, or cut if it was there.
history(Realisation, Rules, Links, History) :-
    empty_store(Realisation, Empty),
    foldl(add_rule, [1, 2, 3, 4], Rules, Empty, Store),
    foldl(toggle(Realisation), Links, History, Store, _).

toggle(Realisation, Link, Outcome-Key, Store0, Store) :-
    store_contents(Store0, _, Links),
    (   memberchk(Link, Links)
    ->  withdraw([], [Link], Store0, Store),
        Outcome = cut
    ;   add_link(Link, Store0, Store)
    ->  Outcome = made
    ;   Store = Store0,
        Outcome = refused
    ),
    findall(Tree/Slot, ( between(1, 4, Tree), between(1, 3, Slot) ), Ports),
    maplist(store_dag(Store), Ports, Dags),
    global_rule(Realisation, Dags, Rule),
    findall(Atoms,
            ( member(Dag, Dags),
              member(Path, [[2], [3, 2], [3, 4], [4, 2]]),
              ( get_path(Realisation, Dag, Path, Atoms) -> true ; Atoms = none )
            ),
            Values),
    variant_key(Rule-Values, Key).

% A derivation that no search has checked. Each tree has a root, a leaf whose word is the value of
% `lex`, a substitution node or a second such leaf, and a foot if it is auxiliary.
random_derivation(Type, Depth, derived(Class, _, _, _, Outcomes)) :-
    Below is Depth - 1,
    findall(Node-Outcome,
            ( member(Node-Operation-Kind, [1-adjoin-auxiliary, 3-substitute-initial]),
              Depth > 0,
              maybe(0.7),
              random_derivation(Kind, Below, Dependent),
              Outcome =.. [Operation, Dependent]
            ),
            Outcomes),
    ( memberchk(3-_, Outcomes) -> Third = subst ; Third = valued ),
    memberchk(Type-Foot-Feet, [initial-none-[], auxiliary-4-[node(4, n, x, foot, null, [])]]),
    Root = node(1, n, x, inner, optional(any),
                [node(2, n, x, valued, optional(any), []), node(3, n, x, Third, null, [])|Feet]),
    random_rule(8, 7, Rule),
    Item = item(key, 1, tree(Type, [t, t], Root, 2, Foot), word+[], Rule),
    Class = class(1, Rule, [], [1], words(1, voice, [], members([Item])), 1).

words(How, Derivation0, Words) :-
    copy_term(Derivation0, Derivation),
    layout(Derivation, _, Leaves),
    (   inflected(How, Derivation, Leaves)
    ->  maplist(arg(3), Leaves, Words)
    ;   Words = refused
    ).

inflected(parallel(Realisation), Derivation, Leaves) :-
    structure(test, Any),
    inflect_in_parallel(Realisation, start(_, rule(Any)), Derivation, Leaves).
inflected(sequential, Derivation, Leaves) :-
    key_trees(Derivation, Trees),
    derivation_links(Derivation, Links),
    empty_store(sharing, Empty),
    foldl(add_tree, Trees, Empty, Filled),
    foldl(add_link, Links, Filled, Store),
    inflect(read_store(Store), Leaves).

add_tree(Key-item(_, _, _, _, Rule), Store0, Store) :-
    add_rule(Key, Rule, Store0, Store).

read_store(Store, values(derived(_, _, Key, _, _), Slot, Path, Atoms)) :-
    store_dag(Store, Key/Slot, Dag),
    get_path(sharing, Dag, Path, Atoms).

threads_and_queues(Threads-Queues) :-
    findall(Thread, ( thread_property(Thread, status(_)), Thread \== gc ), Threads),
    aggregate_all(count, message_queue_property(_, size(_)), Queues).

:- begin_tests(tag_realisations).

test(agree_as_links_are_made_and_cut, Outcomes == [cut, made, refused]) :-
    set_random(seed(1)),
    findall(Outcome,
            ( between(1, 150, _),
              length(Rules, 4),
              maplist(random_rule(3, 4), Rules),
              length(Some, 6),
              maplist(random_link, Some),
              random_permutation(Some, Again),
              append(Some, Again, Links),
              history(sharing, Rules, Links, Shared),
              history(references, Rules, Links, Referred),
              assertion(Shared == Referred),
              member(Outcome-_, Shared)
            ),
            All),
    sort(All, Outcomes).

test(three_disjunctions_that_agree_only_in_pairs,
     [forall(member(Realisation, [sharing, references])), fail]) :-
    findall(Structure,
            ( member(Atoms, [[a, b], [b, c], [a, c]]),
              path_value(test, [f], Structure, Value),
              restrict(Value, Atoms)
            ),
            Structures),
    Rule =.. [rule|Structures],
    compile_rule(Realisation, Rule, Dags),
    Dags =.. [_, First, Second, Third],
    assertion(connect(Realisation, Second, Third)),
    connect(Realisation, First, Second),
    connect(Realisation, Second, Third).

:- end_tests(tag_realisations).

:- begin_tests(tag_parallel).

test(objects_decide_as_one_store_does, Kinds == [accepted, refused]) :-
    set_random(seed(2)),
    threads_and_queues(Before),
    findall(Kind,
            ( between(1, 80, _),
              random_derivation(initial, 3, Derivation),
              words(sequential, Derivation, Words),
              forall(member(Realisation, [sharing, references]),
                     assertion(words(parallel(Realisation), Derivation, Words))),
              ( Words == refused -> Kind = refused ; Kind = accepted )
            ),
            All),
    sort(All, Kinds),
    assertion(threads_and_queues(Before)).

test(no_thread_is_left_wherever_the_search_limit_strikes, true(Stopped > 10)) :-
    set_random(seed(3)),
    random_derivation(initial, 2, Derivation),
    words(parallel(sharing), Derivation, _),
    threads_and_queues(Before),
    aggregate_all(count,
                  ( between(1, 250, Step),
                    Limit is 7 * Step,
                    call_with_inference_limit(words(parallel(sharing), Derivation, _), Limit,
                                              Result),
                    assertion(threads_and_queues(Before)),
                    Result == inference_limit_exceeded
                  ),
                  Stopped).

:- end_tests(tag_parallel).
