:- module(tag_benchmark, []).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(ordsets)).
:- use_module('../prolog/tag/unify/features').
:- use_module('../prolog/tag/unify/realisation').
:- use_module('../prolog/tag/unify/store').
:- use_module('../prolog/tag/read/files').
:- use_module('../prolog/tag/read/input').
:- use_module('../prolog/tag/compile/grammar').
:- use_module('../prolog/tag/compile/settings').
:- use_module('../prolog/tag/search/links').
:- use_module('../prolog/tag/search/selection').
:- use_module('../prolog/tag/search/surface').
:- use_module('../prolog/tag/explain/clashes').

/** <module> The cost of one operation on a finished tree, in each realisation

Prints a line for each shape, size and operation: those three, the number of elementary trees, and
the microseconds with sharing and with references.

In both shapes an adjective adjoins at the object, and the object is substituted into the verb's
tree. In `near`, the tree grows by prepositional phrases, which the object's features do not reach.
In `far`, it grows by adjectives of the object, which share them all.
*/

:- public main/0.

main :-
    current_prolog_flag(argv, [File]),
    grammar_sources([File], Sources),
    compile_grammar(Sources, Grammar),
    forall(( member(Shape, [near, far]),
             member(Size, [1, 4, 16, 64, 256]),
             member(Operation, [substitution, adjunction, reading])
           ),
           row(Grammar, Shape, Size, Operation)).

row(Grammar, Shape, Size, Operation) :-
    findall(Text, ( between(1, Size, N), growth(Shape, N, Text) ), More),
    Meaning = ["drink(e m x) maria(m) coffee(x)"|More],
    contents(Grammar, Meaning, Contents),
    change(Operation, Grammar, Meaning, Contents, Before, After),
    maplist(job(Operation, Grammar, Before, After), [sharing, references], Jobs),
    findall(Times, ( between(1, 5, _), maplist(microseconds, Jobs, Times) ), Rounds),
    foldl(least, Rounds, [inf, inf], [Sharing, References]),
    Contents = Trees-_,
    length(Trees, Count),
    format("~w ~w ~d ~2f ~2f~n", [Shape, Operation, Count, Sharing, References]).

least([A, B], [C, D], [E, F]) :-
    E is min(A, C),
    F is min(B, D).

growth(near, N, Text) :-
    N mod 2 =:= 1,
    format(string(Text), "with(e y~d) milk(y~d)", [N, N]).
growth(far, _, "cold(x)").

% The trees and links of the first derivation. The first tree is the verb's.
contents(Grammar, Meaning, Trees-Links) :-
    read_input(Meaning, Input),
    select_items(Grammar, Input, whole, selection(Items, Goals, _)),
    start_setting(Grammar, default, Start),
    solvable(complete, Start, Items, Goals, Derivation),
    layout(Derivation, _, Leaves),
    assign_items(Leaves),
    key_trees(Derivation, Trees),
    derivation_links(Derivation, Unsorted),
    sort(Unsorted, Links).

change(substitution, _, _, Trees-Links, Trees-Others, Trees-Links) :-
    Trees = [Verb-_|_],
    object(Trees, Object),
    selectchk(Verb/_ = Object/1, Links, Others).
change(adjunction, Grammar, Meaning, Before, Before, After) :-
    append(Meaning, ["old(x)"], Longer),
    contents(Grammar, Longer, After).
change(reading, _, _, Contents, Contents, Contents).

job(Operation, Grammar, Trees0-Links0, Trees-Links, Realisation, Job) :-
    empty_store(Realisation, Empty),
    foldl(add_tree, Trees0, Empty, Filled),
    foldl(add_link, Links0, Filled, Store),
    (   Operation == reading
    ->  object(Trees, Object),
        store_dag(Store, Object/4, Noun),
        feature(Grammar, case, Case),
        Job = get_path(Realisation, Noun, [Case], [acc])
    ;   exclude(is_among(Trees0), Trees, New),
        ord_subtract(Links0, Links, Cut),
        ord_subtract(Links, Links0, Added),
        Job = combine(Cut, New, Added, Store)
    ).

object(Trees, Key) :-
    memberchk(Key-item(_, _, _, 'Kaffee'+_, _), Trees).

is_among(Trees, Key-_) :-
    memberchk(Key-_, Trees).

combine(Cut, New, Added, Store) :-
    withdraw([], Cut, Store, Split),
    foldl(add_tree, New, Split, Filled),
    foldl(add_link, Added, Filled, _).

add_tree(Key-item(_, _, _, _, Rule), Store0, Store) :-
    add_rule(Key, Rule, Store0, Store).

:- meta_predicate microseconds(0, -), repeated(0, +, -).

microseconds(Job, Time) :-
    repeated(Job, 1, Time).

% Each run is undone before the next.
repeated(Job, Runs, Time) :-
    statistics(cputime, Start),
    forall(between(1, Runs, _), Job),
    statistics(cputime, End),
    (   End - Start > 0.005
    ->  Time is (End - Start) * 1.0e6 / Runs
    ;   More is Runs * 4,
        repeated(Job, More, Time)
    ).
