:- module(dcg_candidates,
          [ candidate/4
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(nb_set), [add_nb_set/3, empty_nb_set/1, size_nb_set/2]).
:- use_module(library(occurs), [sub_term/2, sub_var/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../../core/limits').
:- use_module('../read/builtins', [inverse/3, mode/4, reads_digits/3]).
:- use_module('../read/goals', [extended/3]).
:- use_module('../read/run_time_calls', [is_allowed/3]).
:- use_module('../run/programs', [grammar_part/3]).
:- use_module(tasks).

/** <module> A bounded search for texts, where no fixed order of the rules will do

A meaning goes in, and lists of words come out that the grammar may parse to it. The caller parses
them, so the search can leave out whatever it cannot run backwards: cuts, effects and goals that
never get their arguments. It then finds too much, but not too little.

The order of goals is chosen as the search goes. Those with one way forward come first, then those
that hold a part of the meaning. The search is made in rounds. Each allows more laps of a recursion
whose input is no smaller, and more doubts: tests that fail, and goals that repeat themselves.
*/

%!  candidate(+Module, +Given, -Answer, ?Search) is nondet.
%
%   Given is generate(Meaning), and Answer a list of terminals; or parse(Terminals), and Answer a
%   meaning. Search is search(complete), and is set to search(bounded) if an answer may be missing.

candidate(Module, Given, Answer, Search) :-
    ( var(Search) -> duplicate_term(search(complete), Search) ; true ),
    grammar_part(Module, written, _),
    grammar_part(Module, grammar, Grammar),
    grammar_part(Module, start, Start-Meaning),
    (   Given = generate(Meaning)
    ->  Answer = Words,
        Nonterminals = Grammar.nonterminals
    ;   Given = parse(Words),
        Answer = Meaning,
        empty_assoc(Nonterminals)
    ),
    extended(Start, [Words, []], Goal),
    findall(Constant, ( sub_term(Constant, Given), atomic(Constant), Constant \== [] ), Found),
    list_to_set(Found, Constants),
    assoc_to_keys(Grammar.changed, Changed),
    empty_nb_set(Seen),
    Context = context{ module:Module, tokens:Grammar.tokens, changed:Changed, words:Words,
                       nonterminals:Nonterminals, constants:Constants, search:Search
                     },
    rounds(0, Goal, Answer, Seen, Context).

rounds(Bound, Goal, Answer, Seen, Context) :-
    % The doubts left; whether a lap or a doubt was refused, and whether a repeat was.
    duplicate_term(round(Bound, false, false), Round),
    (   solve([item(rules(Goal), [], none)], Context.put(_{round:Round, laps:Bound})),
        copy_term_nat(Answer, Plain),
        variant_sha1(Plain, Key),
        add_nb_set(Key, Seen, true)
    ;   Round = round(_, Refused, Repeated),
        size_nb_set(Seen, Count),
        % A derivation with a repeat has a shorter one without.
        once(( Refused == true ; Repeated == true, Count > 0 )),
        (   Bound < 200,
            Count < 1000
        ->  More is Bound + 1 + Bound // 2,
            rounds(More, Goal, Answer, Seen, Context)
        ;   bounded(Context),
            fail
        )
    ).

bounded(Context) :-
    nb_setarg(1, Context.search, bounded).

% An item is item(Task, Ancestors, Rating). A rating stands until a variable of the task is bound.
solve(Items0, Context) :-
    rated(Items0, Context, Items, none, Best),
    (   Best = Rank-Item,
        Rank @< 4-0
    ->  without(Items, Item, Others),
        Item = item(Task, Ancestors0, _),
        step(Task, Rank, Context, Ancestors0, Ancestors, Tasks),
        foldl(item(Ancestors), Tasks, Next, Others),
        solve(Next, Context)
    ;   finish(Items, Context)
    ).

item(Ancestors, Task, [item(Task, Ancestors, none)|Items], Items).

without([First|Items], Item, Others) :-
    (   same_term(First, Item)
    ->  Others = Items
    ;   Others = [First|Rest],
        without(Items, Item, Rest)
    ).

rated([], _, [], Best, Best).
rated([Item0|Items0], Context, [Item|Items], Best0, Best) :-
    Item0 = item(Task, Ancestors, Rating),
    (   Rating = Variables-Rank,
        term_variables(Variables, Still),
        Still == Variables
    ->  Item = Item0
    ;   rank(Task, Context, Rank),
        term_variables(Task, Variables),
        Item = item(Task, Ancestors, Variables-Rank)
    ),
    (   Rank == 0-0
    ->  Items = Items0,
        Best = Rank-Item
    ;   Best0 = Least-_,
        Least @=< Rank
    ->  rated(Items0, Context, Items, Best0, Best)
    ;   rated(Items0, Context, Items, Rank-Item, Best)
    ).

% 0: one way forward. 1: guided by the input, folds first. 2: a built-in with several answers.
% 3: a guess. 4: it waits. Fails for a task that cannot be done.
rank(Task, Context, Rank) :-
    (   has_expansions(Task)
    ->  aggregate_all(count, limit(6, expansion(Task, Context, _)), Count),
        Count > 0,
        (   Count =:= 1
        ->  Rank = 0-0
        ;   arguments(Task, Context, Arguments),
            weight(Context, 4, Arguments, 0, Weight),
            (   Weight =:= 0
            ->  ( Task = relation(_) -> Rank = 3-9 ; Rank = 3-Count )
            ;   Task = relation(member(_, _))
            ->  Rank = 2-Count
            ;   is_fold(Task, Arguments, Context, _, _)
            ->  Rank = 1-1
            ;   Rank = 1-Count
            )
        )
    ;   is_ready(Task, Context)
    ->  (   Task = moded(Goal),
            functor(Goal, Name, _),
            memberchk(Name, [between, code_type, char_type, sub_atom, permutation]),
            \+ ground(Goal)
        ->  Rank = 2-0
        ;   Rank = 0-0
        )
    ;   Rank = 4-0
    ).

has_expansions(rules(_)).
has_expansions(relation(_)).
has_expansions(choice(_, _)).

is_ready(doubt, _).
is_ready(closure(Kind, Closure, _), _) :-
    nonvar(Closure),
    \+ ( Kind == phrase, Closure = [_|_], \+ is_list(Closure) ).
is_ready(test(Goal), _) :-
    ground(Goal).
is_ready(spelling(Goal), _) :-
    ( arg(1, Goal, Known) ; arg(2, Goal, Known) ),
    ground(Known).
is_ready(moded(Goal), _) :-
    \+ \+ runnable(Goal, _).
is_ready(opaque(Goal), Context) :-
    (   ground(Goal)
    ->  true
    ;   functor(Goal, Name, 2),
        memberchk(Name, [#=, #\=, #<, #>, #=<, #>=, in, ins]),
        is_allowed(Context.module, 0, Goal)
    ).

runnable(Goal, Goal) :-
    \+ \+ ( mode(Goal, Needs, _, _), forall(member(Need, Needs), ( Need = any(_) ; call(Need) )) ),
    !.
runnable(Sum is Expression, Inverse) :-
    integer(Sum),
    nonvar(Expression),
    inverse(Sum is Expression, _, Inverse),
    Inverse = (Operand is Known),
    var(Operand),
    ground(Known),
    !.

% The arguments that could hold input. In generation the word lists only come out.
arguments(choice(Left, _), _, [Left]).
arguments(relation(Goal), _, Arguments) :-
    Goal =.. [Name|All],
    (   memberchk(Name, [sequence, optional])
    ->  once(append(_, [Last, _, _], All)),
        Arguments = [Last]
    ;   memberchk(Name, [maplist, foldl, include, exclude])
    ->  All = [_|Arguments]
    ;   Arguments = All
    ).
arguments(rules(Goal), Context, Arguments) :-
    Goal =.. [Name|All],
    functor(Goal, Name, Arity),
    (   get_assoc(Name/Arity, Context.nonterminals, _)
    ->  once(append(Arguments, [_, _], All))
    ;   Arguments = All
    ).

% How much is known of a list of terms. A constant counts if the input has it.
weight(_, _, [], Weight, Weight).
weight(Context, Depth, [Term|Terms], Weight0, Weight) :-
    (   var(Term)
    ->  Weight1 = Weight0
    ;   atomic(Term)
    ->  ( memberchk(Term, Context.constants) -> Weight1 is Weight0 + 1 ; Weight1 = Weight0 )
    ;   ( ground(Term) ; is_list(Term) )
    ->  term_size(Term, Size),
        Weight1 is Weight0 + Size
    ;   Depth > 0
    ->  Less is Depth - 1,
        compound_name_arguments(Term, _, Arguments),
        weight(Context, Less, Arguments, Weight0, Weight1)
    ;   Weight1 = Weight0
    ),
    weight(Context, Depth, Terms, Weight1, Weight).

step(Task, Rank, Context, Ancestors0, Ancestors, Tasks) :-
    (   Task = choice(_, _)
    ->  Ancestors = Ancestors0,
        expansion(Task, Context, Tasks)
    ;   has_expansions(Task)
    ->  arguments(Task, Context, Arguments),
        expand(Task, Arguments, Rank, Context, Ancestors0, Ancestors, Tasks)
    ;   Ancestors = Ancestors0,
        (   Task = closure(_, _, _)
        ->  closure_tasks(Task, Context, Tasks)
        ;   Tasks = [],
            run(Task, Context)
        )
    ).

% The last clause of a fold hands the whole meaning to its accumulator. Run backwards, the fold
% should first take off all that it can, and may lap as often as the meaning is deep.
expand(Task, Arguments, Rank, Context, Ancestors0, Ancestors, Tasks) :-
    (   Rank == 1-1,
        is_fold(Task, Arguments, Context, Open, Whole)
    ->  depth(Whole, Free),
        descend(Task, Arguments, 16, Free, Context, Ancestors0, Ancestors),
        (   expansion(Task, Context, Tasks),
            \+ holds(Open, Whole)
        ;   expansion(Task, Context, Tasks),
            holds(Open, Whole)
        )
    ;   ( Rank == 0-0 -> Cost = 1 ; Cost = 16 ),
        descend(Task, Arguments, Cost, 0, Context, Ancestors0, Ancestors),
        expansion(Task, Context, Tasks)
    ).

is_fold(Task, Arguments, Context, Open, Whole) :-
    partition(ground, Arguments, Known, Open),
    Open \== [],
    member(Whole, Known),
    ( compound(Whole) ; memberchk(Whole, Context.constants) ),
    \+ holds(Open, Whole),
    \+ \+ ( expansion(Task, Context, _), holds(Open, Whole) ),
    !.

holds(Terms, Whole) :-
    member(Term, Terms),
    (   Term == Whole
    ;   compound(Term),
        arg(_, Term, Part),
        Part == Whole
    ),
    !.

depth(Term, Depth) :-
    (   compound(Term),
        aggregate_all(max(Inner), ( arg(_, Term, Argument), depth(Argument, Inner) ), Deepest)
    ->  Depth is Deepest + 1
    ;   Depth = 0
    ).

% Laps are counted in sixteenths, since a step with one way forward costs little.
descend(Task, Arguments, Cost, Free, Context, Ancestors0, Ancestors) :-
    arg(1, Task, Goal),
    functor(Goal, Name, Arity),
    weight(Context, 4, Arguments, 0, Weight),
    (   selectchk(above(Name/Arity, Before, Laps0, Earlier), Ancestors0, Others)
    ->  (   Weight < Before
        ->  Laps = 0
        ;   Earlier == Arguments
        ->  doubt(Context, 3),
            Laps = Laps0
        ;   Laps is Laps0 + Cost,
            (   Laps < 16 * (Context.laps + Free + 1)
            ->  true
            ;   nb_setarg(2, Context.round, true),
                fail
            )
        )
    ;   Laps-Others = 0-Ancestors0
    ),
    Ancestors = [above(Name/Arity, Weight, Laps, Arguments)|Others].

% Spends a doubt, or notes in that argument of the round that one was refused.
doubt(Context, Note) :-
    get_dict(round, Context, Round),
    arg(1, Round, Left),
    (   Left > 0
    ->  Fewer is Left - 1,
        setarg(1, Round, Fewer)
    ;   nb_setarg(Note, Round, true),
        fail
    ).

run(doubt, Context) :-
    doubt(Context, 2).
run(moded(Goal), _) :-
    (   reads_digits(Goal, Number, Digits),
        integer(Number),
        Number >= 0,
        \+ ground(Digits)
    ->  functor(Goal, Name, _),
        padded(Name, Number, Digits)
    ;   runnable(Goal, Ready),
        catch(Ready, error(_, _), fail)
    ).
run(spelling(Goal), Context) :-
    get_dict(module, Context, Module),
    catch(Module:Goal, error(_, _), fail).
run(test(Goal), Context) :-
    get_dict(module, Context, Module),
    (   is_allowed(Module, 0, Goal),
        catch(within_budget(dcg_test, Module:Goal, false), error(_, _), fail)
    ->  doubt(Context, 2)
    ;   true
    ).
run(opaque(Goal), Context) :-
    (   ground(Goal)
    ->  run(test(Goal), Context)
    ;   run(spelling(Goal), Context)
    ).

% A field of fixed width is filled with zeros. Where its width is not yet known, a few are tried.
padded(Conversion, Number, Digits) :-
    call(Conversion, Number, Plain),
    call(Conversion, 0, [Zero]),
    ( is_list(Digits) -> true ; between(0, 8, Count), length(Zeros, Count) ),
    append(Zeros, Plain, Digits),
    maplist(=(Zero), Zeros).

% Nothing is ready. What still waits is left to the parser, unless the words depend on it.
finish(Items, Context) :-
    get_dict(words, Context, Words),
    (   ground(Words)
    ->  true
    ;   Items \== [],
        bounded(Context),
        (   select(item(opaque(Goal), _, _), Items, Others),
            is_allowed(Context.module, 0, Goal),
            \+ \+ attempt(Goal, Context)
        ->  limit(20, attempt(Goal, Context)),
            solve(Others, Context)
        ;   once(open_word(Items, Words, Kind, Variable)),
            guess(Kind, Context, Variable),
            solve(Items, Context)
        )
    ).

attempt(Goal, Context) :-
    get_dict(module, Context, Module),
    catch(call_within(dcg_test, Module:Goal, Outcome), error(_, _), fail),
    Outcome == true.

open_word(Items, _, value, Variable) :-
    member(item(spelling(Goal), _, _), Items),
    arg(1, Goal, Variable),
    var(Variable).
open_word(Items, Words, word, Variable) :-
    is_list(Words),
    term_variables(Words, Variables),
    member(Variable, Variables),
    (   attvar(Variable)
    ;   member(item(Task, _, _), Items),
        sub_var(Variable, Task)
    ).

guess(Kind, Context, Value) :-
    get_dict(tokens, Context, Tokens),
    (   Kind == word,
        Tokens \== words
    ->  between(0'\s, 0'~, Code),
        ( Tokens == codes -> Value = Code ; char_code(Value, Code) )
    ;   (   member(Value, Context.constants)
        ;   between(0, 100, Value)
        )
    ).
