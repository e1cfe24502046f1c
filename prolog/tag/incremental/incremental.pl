:- module(tag_incremental,
          [ serve_pieces/5
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(ordsets)).
:- use_module(library(pairs)).
:- use_module(library(solution_sequences)).
:- use_module('../../core/limits').
:- use_module('../../core/remarks').
:- use_module('../../core/service/sessions').
:- use_module('../unify/features').
:- use_module('../unify/realisation').
:- use_module('../unify/store').
:- use_module('../read/input').
:- use_module('../compile/settings').
:- use_module('../compile/utag').
:- use_module('../search/intervening_trees').
:- use_module('../search/item_classes').
:- use_module('../search/links').
:- use_module('../search/search').
:- use_module('../search/selection').
:- use_module('../search/surface').
:- use_module('../explain/why_not').
:- use_module('../parallel/algorithms').
:- use_module(incompatible_pieces).

/** <module> Incremental generation (Kilger, section 4.1)

A meaning comes in piece by piece, and the words that can be said so far come out: none after
"drink(e x y)", and "Maria trinkt" after "maria(x)".

The derived tree lives in a store (unify/store.pl), with its features always connected. After each
piece, the search or the active objects find a _plan_: the derivation that covers most and takes
back the fewest words. The store changes only where the plan differs, so a late modifier splits one
node and adjoins there.

The words that can be said are those before the first gap, up to one whose form is still open.

The state is state(Input, Store, Used, Covered, Said, Complete). Used is the set of the keys of the
items in the tree, and Covered their mask.
*/

plans_compared(8).

%!  serve_pieces(+Grammar, +Start, +Algorithm, +Realisation, +Options:list) is failure.
%
%   Answers add(Piece) with [Words, Complete, Waiting]. Options is a list of [Name, Value].

serve_pieces(Grammar, Start, LoadedAlgorithm, Loaded, Options) :-
    next_command(start-_),
    findall(Name-Value, ( member([Text, Value], Options), atom_string(Name, Text) ), Settings),
    list_to_set([Loaded, sharing, references], Known),
    choice(input, realisation, Settings, Known, Realisation),
    list_to_set([LoadedAlgorithm, sequential, parallel], Algorithms),
    choice(input, algorithm, Settings, Algorithms, Algorithm),
    choice(input, refuse, Settings, [true, false], Refuse),
    intervening_trees(Grammar, Intervening),
    empty_store(Realisation, Empty),
    arg(2, Start, Wanted),
    add_rule(start, Wanted, Empty, Store),
    Setup = setup(Grammar, Start, Intervening, Realisation, Refuse, Builder),
    with_builder(Algorithm, Realisation, Builder,
                 ( reply(null), serve(Setup, state([], Store, [], 0, [], false)) )).

serve(Setup, State0) :-
    next_command(add-[Piece]),
    % An error undoes every change to the store.
    catch(once(within_search_limit(add(Setup, Piece, State0, State, Reply))),
          error(Formal, Context),
          State = State0),
    ( var(Formal) -> reply(Reply) ; reply_error(error(Formal, Context)) ),
    serve(Setup, State).

add(Setup, Piece, State0, State, [Said, Complete, Waiting]) :-
    State = state(Input, Store, Used, Covered, Said, Complete),
    Setup = setup(Grammar, Start, Intervening, Realisation, Refuse, Builder),
    State0 = state(Before, Store0, _, _, _, Stood),
    read_piece(Piece, Goals),
    check_words(Grammar, Goals),
    join_inputs(Before, Goals, Input),
    build_selection(Builder, Grammar, Input, selection(All, Wanted, Rejected)),
    include(viable(Intervening), All, Items),
    Selection = selection(Items, Wanted, Rejected),
    best_plan(Setup, State0, Selection, plan(Covered, Complete, Derivation)),
    (   Refuse == true
    ->  refuse_incompatible(Grammar, Start, Intervening, Input, Selection, Covered, Stood)
    ;   true
    ),
    update(Derivation, Store0, Store, Used),
    findall(Words, sayable(read_store(Realisation, Store), Derivation, Words), [Said|_]),
    goal_texts(Input, Wanted /\ \Covered, Waiting).

% Plans

best_plan(Setup, State, selection(Items, Goals, _), Plan) :-
    State = state(_, _, Used, Covered, _, _),
    include(in_keeping(Used, Covered), Items, Kept),
    ( same_length(Kept, Items) -> Choices = [Items] ; Choices = [Kept, Items] ),
    (   items_mask(Items, Goals),
        member(Choice, Choices),
        best(complete_plan(Setup, State, Choice, Goals), Plan)
    ->  true
    ;   ( Required = Covered ; Covered =\= 0, Required = 0 ),
        best(partial_plan(Setup, State, Choices, Required), Plan)
    ->  true
    ;   Plan = plan(0, false, none)
    ).

% The item is in the tree already, or has no rival there.
in_keeping(Used, Covered, item(Key, Mask, _, _, _)) :-
    (   Mask /\ Covered =:= 0
    ->  true
    ;   ord_memberchk(Key, Used)
    ).

:- meta_predicate best(2, -).

best(Plans, Plan) :-
    findall(Cost-Found, call(Plans, Cost, Found), All),
    keysort(All, [_-Plan|_]).

complete_plan(Setup, State, Items, Goals, Cost, plan(Goals, true, Derivation)) :-
    Setup = setup(_, Start, _, _, _, Builder),
    build_space(Builder, complete, Items, Goals, Space),
    first_few(Derivation-Cost, Budget,
              ( root(Space, Start, Root),
                costed(Builder-Budget, Space, Start-Root, Goals, State, _-Derivation, Cost)
              )).

partial_plan(Setup, State, Choices, Required, Cost, plan(Covered, false, Derivation)) :-
    Setup = setup(_, Start, Intervening, _, _, Builder),
    statistics(inferences, Began),
    member(Items, Choices),
    build_space(Builder, partial(Intervening), Items, 0, Space),
    root(Space, Start, Root),
    statistics(inferences, Now),
    budget(tag_plans, Budget),
    Now - Began < Budget,
    arg(6, Root, Reach),
    Required /\ \Reach =:= 0,
    % All that is in reach if that can be had, and otherwise what comes on the way.
    (   member(Aim, [Reach, Required]),
        within_budget(tag_plan,
                      costed(Builder-tag_plan, Space, Start-Root, Aim, State, Covered-Derivation,
                             Cost))
    ->  true
    ).

% The first solution at any cost, and a few more unless they are hard to find. Goal is told the
% name of its Budget.
:- meta_predicate first_few(?, -, 0).

first_few(Template, Budget, Goal) :-
    plans_compared(Most),
    findall(Template, ( Budget = search, once(Goal) ), [First]),
    Budget = tag_plan,
    within_budget(tag_plan, findall(Template, limit(Most, Goal), Few), Outcome),
    ( Outcome == true -> member(Template, Few) ; Template = First ).

costed(Builder-Budget, Space, Top, Required, State, Covered-Derivation, Cost) :-
    Cost = cost(Missed, Repaired, Gaps, Silent),
    build_derivation(Builder, Budget, Space, sharing, Top, Required, Covered-Derivation),
    findall(Words, sayable(read_dags(sharing), Derivation, Words), [Said]),
    Missed is -popcount(Covered),
    length(Said, Spoken),
    Silent is -Spoken,
    arg(5, State, Before),
    taken_back(Before, Said, Repaired),
    layout(Derivation, _, Leaves),
    aggregate_all(count, member(gap(_, _), Leaves), Gaps).

taken_back(Before, After, Count) :-
    (   Before = [Word|Rest],
        After = [Word|More]
    ->  taken_back(Rest, More, Count)
    ;   length(Before, Count)
    ).

% The store

update(Derivation, Store0, Store, Used) :-
    (   Derivation == none
    ->  Trees = [],
        Links = []
    ;   layout(Derivation, _, Leaves),
        assign_items(Leaves),
        key_trees(Derivation, Trees),
        derivation_links(Derivation, Inner),
        arg(3, Derivation, Root),
        Links = [start/1 = Root/1|Inner]
    ),
    findall(Key, member(_-item(Key, _, _, _, _), Trees), Selected),
    sort(Selected, Used),
    pairs_keys(Trees, Unsorted),
    sort(Unsorted, Keys),
    sort(Links, Wanted),
    store_contents(Store0, [start|OldKeys], OldLinks),
    ord_subtract(OldKeys, Keys, Dropped),
    ord_subtract(OldLinks, Wanted, Cut),
    ord_subtract(Wanted, OldLinks, Added),
    withdraw(Dropped, Cut, Store0, Store1),
    exclude(has_key(OldKeys), Trees, New),
    foldl(add_tree, New, Store1, Store2),
    foldl(add_link, Added, Store2, Store),
    ord_intersection(OldKeys, Keys, Stayed),
    maplist(length, [Stayed, Dropped, New, Cut, Added], Counts),
    trace_line('trees: ~d kept, ~d dropped, ~d new; links: ~d cut, ~d made', Counts).

has_key(Keys, Key-_) :-
    ord_memberchk(Key, Keys).

add_tree(Key-item(_, _, _, _, Rule), Store0, Store) :-
    add_rule(Key, Rule, Store0, Store).

read_store(Realisation, Store, Question) :-
    store_answer(Question, Realisation, Store).

store_answer(values(derived(_, _, Key, _, _), Slot, Path, Atoms), Realisation, Store) :-
    store_dag(Store, Key/Slot, Dag),
    get_path(Realisation, Dag, Path, Atoms).
store_answer(fit(derived(_, _, Key, _, _), Slot, Rule), _, Store) :-
    add_rule(form, Rule, Store, Tried),
    add_link(Key/Slot = form/1, Tried, _).
store_answer(copy(Ports, Rule), Realisation, Store) :-
    maplist(port_dag(Store), Ports, Dags),
    global_rule(Realisation, Dags, Rule).

port_dag(Store, derived(_, _, Key, _, _)/Slot, Dag) :-
    store_dag(Store, Key/Slot, Dag).

% Speaking

:- meta_predicate sayable(1, +, -).

sayable(_, none, []) :-
    !.
sayable(Reader, Derivation, Words) :-
    layout(Derivation, _, Leaves),
    foldl(gap_ports, Leaves, Gaps, []),
    ready(Leaves, Reader, Gaps, Ready),
    inflect(Reader, Leaves),
    once(assign_words(Leaves, any)),
    sentence(Ready, Words).

gap_ports(Leaf, Ports, Rest) :-
    (   Leaf = gap(Derivation, Node)
    ->  top(Node, Top),
        bottom(Node, Bottom),
        Ports = [Derivation/Top, Derivation/Bottom|Rest]
    ;   Ports = Rest
    ).

ready(Leaves, Reader, Gaps, Ready) :-
    (   Leaves = [Leaf|Later],
        Leaf \= gap(_, _),
        \+ undecided(Leaf, Reader, Gaps)
    ->  Ready = [Leaf|More],
        ready(Later, Reader, Gaps, More)
    ;   Ready = []
    ).

% A value that has yet to come through a gap would pick another form.
undecided(anchor(Derivation, _, _), Reader, Gaps) :-
    Gaps \== [],
    arg(1, Derivation, Class),
    class_item(Class, Item),
    item_forms(Item, Forms),
    Forms = [_, _|_],
    arg(3, Item, tree(_, _, _, Anchor, _)),
    bottom(Anchor, Slot),
    call(Reader, copy([Derivation/Slot|Gaps], Rule)),
    Rule =.. [_, Own|Open],
    findall(Ending-Key, ( member(Ending-rule(Own), Forms), variant_key(Open, Key) ),
            [First-FirstKey|Others]),
    member(Ending-Key, Others),
    Ending \== First,
    Key \== FirstKey.
