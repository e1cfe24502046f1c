:- module(test_tag, []).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(plunit)).
:- use_module(library(random)).
:- use_module('../../prolog/tag/unify/features').
:- use_module('../../prolog/tag/unify/realisation').
:- use_module('../../prolog/tag/unify/store').
:- use_module('../../prolog/core/source/imports', []).
:- use_module('../../prolog/tag/tag').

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

% Every sentence of the bundled German grammar, with an object for each literal.
sentences(Loaded, Texts) :-
    findall(Text, tag:solution(Loaded, "see(e x y) maria(x) dog(y) def(y)", Text, _), Texts).

parallel_german(Loaded) :-
    module_property(test_tag, file(Here)),
    absolute_file_name('../../grammars/tag-german/grammar.tag', File, [relative_to(Here)]),
    tag:load([File], [algorithm-parallel], Loaded, _).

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

test(no_thread_is_left_wherever_the_search_limit_strikes, true(Stopped > 50)) :-
    parallel_german(Loaded),
    sentences(Loaded, [_, _]),
    threads_and_queues(Before),
    statistics(inferences, Began),
    sentences(Loaded, _),
    statistics(inferences, Ended),
    aggregate_all(count,
                  ( between(1, 150, Step),
                    Limit is (Ended - Began) * Step // 150,
                    call_with_inference_limit(sentences(Loaded, _), Limit, Result),
                    assertion(threads_and_queues(Before)),
                    Result == inference_limit_exceeded
                  ),
                  Stopped).

:- end_tests(tag_parallel).
