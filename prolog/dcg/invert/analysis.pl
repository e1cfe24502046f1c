:- module(dcg_analysis,
          [ analyse/4
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(ordsets)).
:- use_module(library(pairs)).
:- use_module(library(ugraphs), [reachable/3, vertices_edges_to_ugraph/3]).
:- use_module(abstract_terms).
:- use_module(ordering, [rule_plans/4]).
:- use_module(rules, [view/3]).

/** <module> What each predicate needs and gives, for each way that it is called

A use is a predicate with a call pattern. Its summary is `fails`, or

    summary(Answer, Level, Width)

  - Answer covers all that a call may bind.
  - Level is 0 if the search ends, 1 if it may not, and 2 if the call cannot run yet.
  - Width is 1 if the input picks every lexical entry below it, and else grows with the largest
    number of entries that are tried blindly.

So a call has a set of essential arguments when its level is 0 and the input guides it. Summaries
start at `fails` and rise to a fixed point, while ordering.pl orders each rule by those of its
literals.
*/

:- thread_local
    use_by_key/2,                       % Hash, Use
    use/3,                              % Use, Predicate, Pattern
    summary/2,                          % Use, Summary
    plans/2,                            % Use, Plans or `facts`
    read_by/2,                          % Use, Reader
    pattern_of/1,                       % Hash of a literal, once for each of its patterns
    known_callers/2,                    % Predicate, all that reach it
    stall/3,                            % Use, a callee with no smaller input, Blind
    stale/1.                            % Use

patterns_per_literal(80).

%!  analyse(+Program, +Settings:dict, +Calls:list, -Uses) is det.
%
%   Calls lists call(Predicate, Pattern, Use) and gains the Use numbers. Uses maps those, and all
%   that their plans reach, to use(Predicate, Summary, Plans, Stalls), where Stalls lists the uses
%   that it reaches before its input gets smaller. Settings has `direction`, `order` (`ready` or
%   `written`), how deep to `unfold`, and `synonyms`: whether entries that the input cannot tell
%   apart are `counted` in the width, or `free`.

analyse(Program, Settings, Calls, Uses) :-
    call_graph(Program, Graph),
    Context = Settings.put(_{program:Program, graph:Graph}),
    call_cleanup(once(analysed(Context, Calls, Uses)), forget).

% Maps each predicate to those that call it.
call_graph(Program, Graph) :-
    assoc_to_keys(Program, Predicates),
    findall(Callee-Caller,
            ( gen_assoc(Caller, Program, Rules),
              member(rule(_, Body, _), Rules),
              member(call(g(Callee, _, _, _)), Body)
            ),
            Edges),
    vertices_edges_to_ugraph(Predicates, Edges, Graph).

callers(Context, Predicate, Callers) :-
    (   known_callers(Predicate, Known)
    ->  Callers = Known
    ;   reachable(Predicate, Context.graph, Callers),
        assertz(known_callers(Predicate, Callers))
    ).

analysed(Context, Calls, Uses) :-
    maplist(root(Context), Calls, Roots),
    settle(Context),
    empty_assoc(Empty),
    foldl(collect, Roots, Empty, Uses).

root(Context, call(Predicate, Pattern, Use), Use) :-
    use_of(Context, Predicate, Pattern, Use).

forget :-
    maplist(retractall, [ use_by_key(_, _), use(_, _, _), summary(_, _), plans(_, _),
                          read_by(_, _), pattern_of(_), known_callers(_, _), stall(_, _, _),
                          stale(_)
                        ]).

settle(Context) :-
    (   aggregate_all(max(Stale), stale(Stale), Use)
    ->  retractall(stale(Use)),
        update(Context, Use),
        settle(Context)
    ;   true
    ).

collect(Use, Uses0, Uses) :-
    (   get_assoc(Use, Uses0, _)
    ->  Uses = Uses0
    ;   use(Use, Predicate, _),
        summary(Use, Summary),
        plans(Use, Plans),
        stalls(Use, Reached),
        pairs_keys(Reached, Stalls),
        put_assoc(Use, Uses0, use(Predicate, Summary, Plans, Stalls), Uses1),
        findall(Called,
                ( is_list(Plans),
                  member(plan(_, Steps, _), Plans),
                  member(Step, Steps),
                  ( Step = call(_, Called, _) ; Step = later(_, call(_, Called, _)) )
                ),
                Callees),
        foldl(collect, Callees, Uses1, Uses)
    ).

% This is how ordering.pl asks about a literal.
:- public look_up/6.

look_up(Reader, Context, Predicate, literal(Source, Arguments), Use, Summary) :-
    (   Predicate = daughter(_)
    ->  Detail = detail(2, 3)
    ;   ( Context.policy == fixed ; last(Context.unfolded, Predicate) )
    ->  Detail = detail(0, 1)
    ;   Detail = detail(0, 3)
    ),
    call_pattern(Source, Arguments, Detail, Fine),
    (   variant_sha1(Predicate-Fine, Key),
        use_by_key(Key, Use)
    ->  true
    ;   variant_sha1(Predicate-Source, Literal),
        patterns_per_literal(Limit),
        aggregate_all(count, pattern_of(Literal), Count),
        Count < Limit
    ->  assertz(pattern_of(Literal)),
        use_of(Context, Predicate, Fine, Use)
    ;   call_pattern(Source, Arguments, detail(0, 1), Coarse),
        use_of(Context, Predicate, Coarse, Use)
    ),
    (   read_by(Use, Reader)
    ->  true
    ;   assertz(read_by(Use, Reader))
    ),
    summary(Use, Summary).

use_of(Context, Predicate, Pattern, Use) :-
    variant_sha1(Predicate-Pattern, Key),
    (   use_by_key(Key, Use)
    ->  true
    ;   flag(dcg_use, Use, Use + 1),
        assertz(use_by_key(Key, Use)),
        assertz(use(Use, Predicate, Pattern)),
        assertz(summary(Use, fails)),
        update(Context, Use)
    ).

update(Context0, Use) :-
    use(Use, Predicate, Pattern),
    get_assoc(Predicate, Context0.program, Rules),
    callers(Context0, Predicate, Callers),
    Context = Context0.put(_{look_up:(dcg_analysis:look_up(Use)), callers:Callers}),
    partition(is_fact, Rules, Facts, Others),
    fact_outcomes(Facts, Context, Pattern, FactOutcomes),
    (   Others == []
    ->  Plans = facts,
        Outcomes = FactOutcomes
    ;   findall(Plan-Outcome,
                ( nth1(Index, Rules, Rule),
                  rule_plans(Context, Index-Rule, Pattern, Planned),
                  member(Plan-Outcome, Planned)
                ),
                Pairs),
        pairs_keys_values(Pairs, Plans, RuleOutcomes),
        append(FactOutcomes, RuleOutcomes, Outcomes)
    ),
    retractall(plans(Use, _)),
    assertz(plans(Use, Plans)),
    retractall(stall(Use, _, _)),
    forall(stalled_call(Plans, Callee, Blind), assertz(stall(Use, Callee, Blind))),
    summary(Use, Old),
    raised(Old, Use, Outcomes, New),
    (   Old =@= New
    ->  true
    ;   retractall(summary(Use, _)),
        assertz(summary(Use, New)),
        forall(( read_by(Use, Reader), \+ stale(Reader) ), assertz(stale(Reader)))
    ).

stalled_call(Plans, Callee, Blind) :-
    is_list(Plans),
    member(plan(_, Steps, _), Plans),
    member(Step, Steps),
    ( Step = later(_, Call) -> true ; Call = Step ),
    Call = call(_, Callee, same(_, shape(Blind, _))).

% Reached has Callee-Blind, where Blind says that the way there builds what no input asks for.
stalls(Use, Reached) :-
    stalls([Use-false], [], Reached).

stalls([], Reached, Reached).
stalls([First|Others], Reached0, Reached) :-
    findall(Callee-Blind,
            ( member(Use-Before, [First|Others]),
              stall(Use, Callee, Here),
              ( Before == true -> Blind = true ; Blind = Here )
            ),
            Found),
    sort(Found, Sorted),
    ord_union(Reached0, Sorted, Reached1, New),
    stalls(New, Reached1, Reached).

is_fact(rule(_, [], _)).

% Entries that the input does not tell apart are all tried, unless other given arguments do.
fact_outcomes(Facts, Context, Pattern, Outcomes) :-
    settings{direction:Direction, synonyms:Synonyms} :< Context,
    restored(Pattern, Arguments),
    term_attvars(Arguments, Given),
    include(has_input, Given, Input),
    unknown_variables(Arguments, Wanted),
    findall(Group-Arguments,
            ( member(rule(Head, _, _), Facts),
              view(Direction, Head, Written),
              (   maplist(var, Written)
              ->  Open = []
              ;   Open = Wanted
              ),
              unify_with_occurs_check(Arguments, Written),
              fact_group(Synonyms, Given, Input, Open, Group)
            ),
            Matches),
    pairs_keys_values(Matches, Groups, Answers),
    (   Answers = [First|Rest]
    ->  foldl(covering, Rest, First-none, Answer-_),
        exclude(==(picked), Groups, Blind),
        msort(Blind, Sorted),
        clumped(Sorted, Counted),
        pairs_values(Counted, Counts),
        max_list([0|Counts], Most),
        Width is Most + 1,
        Outcomes = [outcome(Answer, 0, Width)]
    ;   Outcomes = []
    ).

% Most entries of a lexicon are like the one before, and then add nothing.
covering(Next, General0-Before, General-Seen) :-
    stored(Next, Plain-Marks),
    (   Before = Outline-Marks,
        subsumes_term(Outline, Plain)
    ->  General-Seen = General0-Before
    ;   generalisation(Next, General0, General),
        copy_term_nat(General, Wider),
        Seen = Wider-Marks
    ).

fact_group(Synonyms, Given, Input, Wanted, Group) :-
    (   Synonyms == free,
        ( \+ maplist(var, Input) ; maplist(var, Wanted) )
    ->  Group = picked
    ;   copy_term_nat(Given, Key),
        variant_hash(Key, Group)
    ).

raised(Old, Use, Outcomes, New) :-
    (   Old = summary(Stored, Level0, Width0)
    ->  restored(Stored, Answer0),
        All = [outcome(Answer0, Level0, Width0)|Outcomes]
    ;   All = Outcomes
    ),
    (   All = [First|Rest]
    ->  foldl(joined, Rest, First, outcome(Answer, Level1, Width)),
        (   Level1 =:= 0,
            stalls(Use, Reached),
            ord_memberchk(Use-true, Reached)
        ->  Level = 1
        ;   Level = Level1
        ),
        stored(Answer, Kept),
        New = summary(Kept, Level, Width)
    ;   New = fails
    ).

joined(outcome(Answer1, Level1, Width1), outcome(Answer2, Level2, Width2),
       outcome(Answer, Level, Width)) :-
    generalisation(Answer2, Answer1, Answer),
    Level is max(Level1, Level2),
    Width is max(Width1, Width2).
