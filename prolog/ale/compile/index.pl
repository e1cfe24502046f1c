:- module(ale_index,
          [ compile_index/1,
            indexed_entry/3
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, foldl/5, maplist/2, maplist/3]).
:- use_module(library(lists), [append/2, clumped/2, member/2, min_member/2, nth1/3, reverse/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../../core/limits').
:- use_module(clauses).
:- use_module('../encoding').
:- use_module('../types/structures').

/** <module> Indexing the lexicon by its semantics

The entries go in, and a decision tree comes out. Given a goal whose semantics has `pred:john`, the
generator then tries only the entries that could have it.

An inner node tests the record at one path into the semantics, and has a branch for each record that
an entry has there. Entries that say nothing at that path go to a subtree that is always searched.
A node takes the test that leaves the fewest entries on average.

A path is a list of steps. A step is arg(Name, Arity, Index), or slot(Type, Arity, Index) for a
feature that the crossing Type introduces, since that may lie in a record or in an attribute.
*/

% Trying this many entries costs no more than another test.
leaf_size(4).
sample_size(48).
paths_per_entry(200).

%!  indexed_entry(+Module, +Pivot, -Number) is nondet.
%
%   The entries that the tree cannot rule out for Pivot, in the order of the lexicon.

indexed_entry(Module, Pivot, Number) :-
    findall(Leaf, Module:decide(Pivot, Leaf), Leaves),
    (   Leaves = [Numbers]
    ->  true
    ;   append(Leaves, Unsorted),
        sort(Unsorted, Numbers)
    ),
    member(Number, Numbers).

%!  compile_index(+Module) is det.

compile_index(Module) :-
    semantic_paths(Module, Roots),
    Module:entries(Count),
    findall(Number, between(1, Count, Number), Numbers),
    tree_code(Numbers, index(Module, Roots, 0), Pivot, Leaf, Code),
    add_clause(Module, decide(Pivot, Leaf), Code).

% A pivot has only what the semantics predicate copies to it, so no other path is worth a test.
semantic_paths(Module, Roots) :-
    Sharing = findall(Path,
                      ( limit(16, ( Module:semantics(A, Shared), Module:semantics(B, Shared) )),
                        limit(64, shared_path(Module, A, B, 16, Path))
                      ),
                      Paths),
    (   catch(within_budget(ale_index, Sharing), error(_, _), fail),
        Paths \== []
    ->  sort(Paths, Roots)
    ;   Roots = [[]]
    ).

shared_path(Module, A, B, Depth, Path) :-
    (   A == B
    ->  \+ ground(A),
        Path = []
    ;   Depth > 0,
        Left is Depth - 1,
        children(Module, A, ChildrenOfA),
        children(Module, B, ChildrenOfB),
        member(Step-ChildOfA, ChildrenOfA),
        memberchk(Step-ChildOfB, ChildrenOfB),
        Path = [Step|Steps],
        shared_path(Module, ChildOfA, ChildOfB, Left, Steps)
    ).

tree_code(Numbers, Index, Pivot, Leaf, Code) :-
    length(Numbers, Count),
    (   leaf_size(Few),
        Count > Few,
        sample(Numbers, Count, Sample),
        best_path(Sample, Index, Path)
    ->  node_code(Path, Numbers, Index, Pivot, Leaf, Code)
    ;   Code = (Leaf = Numbers)
    ).

node_code(Path, Numbers, Index, Pivot, Leaf, Code) :-
    Index = index(Module, _, Last),
    Node is Last + 1,
    nb_setarg(3, Index, Node),
    path_code(Path, Pivot, Value, Access),
    split(Module, Numbers, Pivot-Value-Access, Groups, Silent),
    forall(member(Key-Group, Groups), add_branch(Index, Node, Key, Group)),
    predicate_goal(branch, Node, [Record, Pivot, Leaf], Branch),
    Test = (Access, ( var(Value) -> true ; Record = Value ), Branch),
    (   Silent == []
    ->  Code = Test
    ;   tree_code(Silent, Index, Pivot, Leaf, Otherwise),
        Code = (Test ; Otherwise)
    ).

split(Module, Numbers, Pivot-Value-Access, Groups, Silent) :-
    setup_call_cleanup(assertz(Module:(probe(Pivot, Value) :- Access), Clause),
                       findall(Key-Number,
                               ( member(Number, Numbers), entry_key(Module, Number, Key) ),
                               Keyed),
                       erase(Clause)),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, All),
    (   All = [none-Silent|Groups]
    ->  true
    ;   Groups = All,
        Silent = []
    ).

entry_key(Module, Number, Key) :-
    (   Module:entry(Number, Structure, _),
        Module:probe(Structure, Value),
        nonvar(Value)
    ->  key(Value, Key)
    ;   Key = none
    ).

key(Value, Key) :-
    (   compound(Value)
    ->  compound_name_arity(Value, Name, Arity),
        Key = Name/Arity
    ;   Key = constant(Value)
    ).

add_branch(Index, Node, Key, Numbers) :-
    Index = index(Module, _, _),
    (   Key = Name/Arity
    ->  compound_name_arity(Record, Name, Arity)
    ;   Key = constant(Record)
    ),
    tree_code(Numbers, Index, Pivot, Leaf, Code),
    predicate_goal(branch, Node, [Record, Pivot, Leaf], Head),
    add_clause(Module, Head, Code).

% The code binds nothing in From. It fails on a clash, and leaves To unbound if From does not say.
path_code([], Value, Value, true).
path_code([Step|Steps], From, To, (Code, Rest)) :-
    step_code(Step, From, Next, Code),
    path_code(Steps, Next, To, Rest).

step_code(arg(Name, Arity, Index), From, To, ( var(From) -> true ; From = Record )) :-
    compound_name_arity(Record, Name, Arity),
    arg(Index, Record, To).
step_code(slot(Type, Arity, Index), From, To, Code) :-
    length(Slots, Arity),
    nth1(Index, Slots, To),
    predicate_goal(is, Type, [From|Slots], InRecord),
    predicate_goal(is, Type, [Record|Slots], InAttribute),
    Code = (   nonvar(From)
           ->  InRecord
           ;   ale_structures:crossing_record(From, Record),
               InAttribute
           ->  true
           ;   true
           ).

% Golden-ratio strides, because even ones could fall in step with the forms of a paradigm.
sample(Numbers, Count, Sample) :-
    sample_size(Size),
    (   Count =< Size
    ->  Sample = Numbers
    ;   Table =.. [numbers|Numbers],
        findall(Number,
                (   between(1, Size, Stride),
                    Index is 1 + truncate(Count * float_fractional_part(Stride * 0.6180339887)),
                    arg(Index, Table, Number)
                ),
                Drawn),
        sort(Drawn, Sample)
    ).

best_path(Sample, index(Module, Roots, _), Path) :-
    findall(Test, ( member(Number, Sample), entry_test(Module, Roots, Number, Test) ), Tests),
    keysort(Tests, Sorted),
    group_pairs_by_key(Sorted, ByPath),
    length(Sample, Size),
    maplist(rated(Size), ByPath, Rated),
    min_member(Cost-_-Reversed, Rated),
    Cost < Size * Size,
    reverse(Reversed, Path).

% The entries left to try, summed over searches for each entry's own semantics.
rated(Size, Path-Keys, Cost-Length-Path) :-
    length(Keys, Keyed),
    Silent is Size - Keyed,
    msort(Keys, Sorted),
    clumped(Sorted, Counts),
    Unsplit is Silent * Size,
    foldl(branch_cost(Silent), Counts, Unsplit, Cost),
    length(Path, Length).

branch_cost(Silent, _-Count, Cost0, Cost) :-
    Cost is Cost0 + Count * (Count + Silent).

entry_test(Module, Roots, Number, Test) :-
    once(Module:entry(Number, Structure, _)),
    foldl(root_value(Module, Structure), Roots, Queue, Tail),
    paths_per_entry(Most),
    tests(Queue, Tail, Most, Module, Tests),
    sort(Tests, Distinct),
    member(Test, Distinct).

root_value(Module, Structure, Root) -->
    (   { foldl(child(Module), Root, Structure, Value) }
    ->  { reverse(Root, Reversed) },
        [Reversed-Value]
    ;   []
    ).

child(Module, Step, Term, Child) :-
    children(Module, Term, Children),
    memberchk(Step-Child, Children).

% Breadth first and with a budget, which also makes it safe on cycles.
tests(Queue, Tail, Budget, Module, Tests) :-
    (   ( Queue == Tail ; Budget =:= 0 )
    ->  Tests = []
    ;   Queue = [Path-Value|Waiting],
        (   var(Value)
        ->  Tests = Others
        ;   key(Value, Key),
            Tests = [Path-Key|Others]
        ),
        (   memberchk(arg(a_, 1, 1), Path)
        ->  arguments(Value, Children)
        ;   children(Module, Value, Children)
        ),
        foldl(queued(Path), Children, Tail, NewTail),
        Left is Budget - 1,
        tests(Waiting, NewTail, Left, Module, Others)
    ).

queued(Path, Step-Child) -->
    (   { var(Child), \+ attvar(Child) }
    ->  []
    ;   [[Step|Path]-Child]
    ).

children(Module, Term, Children) :-
    (   var(Term)
    ->  (   crossing_record(Term, Record)
        ->  record_children(Module, Record, Children)
        ;   Children = []
        )
    ;   Term = a_(_)
    ->  arguments(Term, Children)
    ;   record_children(Module, Term, Children)
    ).

record_children(Module, Record, Children) :-
    arguments(Record, Arguments),
    functor(Record, Type, _),
    (   Arguments \== [],
        own_slots(Module, Type, Names)
    ->  convlist(record_step(Module, Names), Arguments, Children)
    ;   Children = Arguments
    ).

own_slots(Module, Type, Names) :-
    Module:layout(Type, _, Slots, _, Record),
    Record =.. [_|Names],
    maplist(named, Slots).

named(Name-Name).

record_step(Module, Names, Plain-Child, Step-Child) :-
    Plain = arg(_, _, Position),
    nth1(Position, Names, Feature),
    \+ subsumes_term(applied(_), Feature),
    (   atom(Feature),
        Module:feature(Feature, Introducer, _),
        Module:crossing(Introducer)
    ->  own_slots(Module, Introducer, Introduced),
        length(Introduced, Arity),
        once(nth1(Index, Introduced, Feature)),
        Step = slot(Introducer, Arity, Index)
    ;   Step = Plain
    ).

arguments(Term, Children) :-
    (   compound(Term)
    ->  compound_name_arguments(Term, Name, Arguments),
        length(Arguments, Arity),
        foldl(argument(Name, Arity), Arguments, Children, 1, _)
    ;   Children = []
    ).

argument(Name, Arity, Child, arg(Name, Arity, Index)-Child, Index, Next) :-
    Next is Index + 1.
