:- module(dcg_inversion,
          [ inverted/4,
            plan_step/3,
            on_cycle/2
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module('../read/grammar', [is_mentioned/2]).
:- use_module(analysis).
:- use_module(chain_rules).
:- use_module(hidden_left_recursion).
:- use_module(semantic_heads).
:- use_module(ordering, [is_good_enough/2]).
:- use_module(rules).

/** <module> Inverting a grammar: the steps of this folder, in order

A grammar as written goes in, with a method: `eaa` or `shdga` to generate, or `parse`. rules.pl
normalises it, chain_rules.pl rewrites the rules that must run bottom-up, and analysis.pl orders
the rest. Out come a plan for each way that a predicate is called, and the faults found, such as a
rule in which no literal is ever ready.
*/

%!  inverted(+Grammar, +Start, +Method, -Inverted:dict) is det.
%
%   Method is `eaa`, `shdga` or `parse`. Inverted has the `direction`, the normalised `program`,
%   its `uses` (see analysis.pl), the `root` among them, the `marks` of its rules, and its `faults`
%   as fault(Place, Label, Reason). Its `doubts`, in the same form, are the rules that may lose
%   answers, and `may_loop` says whether a search could go on for ever.

inverted(Grammar, Start, Method, Inverted) :-
    method(Method, Direction, Order),
    program(Grammar, Direction, Start, Written),
    Settings = settings{direction:Direction, order:Order, unfold:0, synonyms:free},
    (   Method == shdga
    ->  semantic_heads(Written, Grammar.slashed, Heads),
        head_driven(Heads, Written, Settings, First)
    ;   Method == parse
    ->  laid_bare(4, Written, Settings, First)
    ;   analysed(Written, Settings, First)
    ),
    normalised(3, Settings, First, Normal),
    (   Method == eaa,
        is_improvable(Normal)
    ->  analysed(Normal.program, Settings.put(unfold, 3), Best)
    ;   Best = Normal
    ),
    findall(Mark-About, rule_mark(Written, Mark, About), Marked),
    findall(Mark, member(Mark-_, Marked), Marks),
    findall(Fault,
            ( marked_fault(Best.uses, Marked, Fault) ; planned_fault(Best.uses, Fault) ),
            Found),
    distinct_faults(Found, Faults),
    findall(Doubt, doubt(Grammar, Marked, Doubt), Doubted),
    distinct_faults(Doubted, Doubts),
    (   ( on_cycle(Best.uses, _) ; endless_predicates(Best, [_|_]) )
    ->  Loops = true
    ;   Loops = false
    ),
    Inverted = Best.put(_{ direction:Direction, marks:Marks, faults:Faults, doubts:Doubts,
                           may_loop:Loops
                         }).

doubt(Grammar, Marked, fault(Place, Label, unsure(Cause))) :-
    member(Mark-About, Marked),
    (   Mark = unsure(Cause)
    ;   Mark == variable_daughter,
        Cause = daughter
    ),
    about{place:Place, label:Label} :< About,
    Place \== none,
    ( Cause == daughter -> hides_daughters(Grammar) ; true ).

% A variable daughter is expanded only as a category that the grammar spells out and defines.
hides_daughters(Grammar) :-
    (   is_mentioned(Grammar, built)
    ;   member(Import, Grammar.declarations),
        subsumes_term(use_module(library(dcg/_)), Import)
    ;   member(Control, [(;)/2, {}/1, (>>)/2, call/2]),
        is_mentioned(Grammar, Control)
    ),
    !.

method(eaa, generate, ready).
method(shdga, generate, written).
method(parse, parse, ready).

analysed(Program, Settings, inverted{program:Program, uses:Uses, root:Root}) :-
    Input = known(true, true, whole),
    (   Settings.direction == generate
    ->  Pattern = [_]-[Input]
    ;   Pattern = [_, _, _]-[Input, unknown, unknown]
    ),
    analyse(Program, Settings, [call(start, Pattern, Root)], Uses).

% Where a climb would not end, as when a sister needs what only the goal knows, rules go top down.
head_driven(Heads, Written, Settings, Inverted) :-
    with_chains(Heads, Written, Program),
    analysed(Program, Settings, Climbing),
    (   endless_predicates(Climbing, Endless),
        exclude(has_mother(Endless), Heads, Fewer),
        Fewer \== Heads,
        with_chains(Fewer, Written, Cautious),
        analysed(Cautious, Settings, Descending),
        normalised(3, Settings, Descending, Normal),
        endless_predicates(Normal, [])
    ->  Inverted = Normal
    ;   Inverted = Climbing
    ).

has_mother(Predicates, Predicate-_) :-
    memberchk(Predicate, Predicates).

laid_bare(Rounds, Program0, Settings, Inverted) :-
    analysed(Program0, Settings, Before),
    findall(Predicate-Origin, cycle_edge(Before.uses, _, _, Predicate, Origin, none), Found),
    sort(Found, Hidden),
    (   Rounds > 0,
        without_empty_prefixes(Hidden, Program0, Program)
    ->  Fewer is Rounds - 1,
        laid_bare(Fewer, Program, Settings, Inverted)
    ;   Inverted = Before
    ).

% Rewriting one left recursion may lay bare another.
normalised(Rounds, Settings, Before, Normal) :-
    (   Rounds > 0,
        left_recursions(Before.uses, Heads),
        Heads \== [],
        with_chains(Heads, Before.program, Program),
        analysed(Program, Settings, After),
        (   Settings.direction == parse
        ->  true
        ;   endless_predicates(After, Now),
            endless_predicates(Before, Then),
            subset(Now, Then)
        )
    ->  Fewer is Rounds - 1,
        normalised(Fewer, Settings, After, Normal)
    ;   Normal = Before
    ).

endless_predicates(Inverted, Predicates) :-
    findall(Name/Arity,
            ( gen_assoc(_, Inverted.uses, use(Name/Arity, summary(_, Level, _), _, _)),
              Level > 0
            ),
            Predicates).

% The heads of all the rules on each cycle that has a growing call.
left_recursions(Uses, Heads) :-
    findall(From-To-Predicate-Origin-Link,
            ( cycle_edge(Uses, From, To, Predicate, Origin, Link), Link \== none ),
            Edges),
    findall(Predicate-Origin,
            ( member(From-_-Predicate-Origin-_, Edges),
              once(( member(Other-_-_-_-grows, Edges), is_same_cycle(Uses, From, Other) ))
            ),
            Found),
    sort(Found, Heads).

cycle_edge(Uses, From, To, Predicate, Origin, Link) :-
    gen_assoc(From, Uses, use(Predicate, _, Plans, _)),
    Predicate \= up(_, _),
    Predicate \= base(_),
    is_list(Plans),
    member(plan(_, Steps, _), Plans),
    \+ memberchk(call(g(up(_, _), _, _, _), _, _), Steps),
    member(call(_, To, same(Origin, shape(_, Link))), Steps),
    reaches(Uses, To, From).

is_same_cycle(Uses, One, Other) :-
    reaches(Uses, One, Other),
    reaches(Uses, Other, One).

reaches(Uses, From, To) :-
    get_assoc(From, Uses, use(_, _, _, Stalls)),
    memberchk(To, Stalls).

%!  on_cycle(+Uses, ?Use) is nondet.
%
%   Use may call itself before its input gets smaller.

on_cycle(Uses, Use) :-
    gen_assoc(Use, Uses, _),
    reaches(Uses, Use, Use).

is_improvable(Inverted) :-
    gen_assoc(_, Inverted.uses, use(_, summary(_, Level, Width), _, _)),
    \+ is_good_enough(Level, Width),
    !.

%!  plan_step(+Uses, ?Use, -Step) is nondet.
%
%   Step is in a plan of Use, whether or not it has to wait.

plan_step(Uses, Use, Step) :-
    gen_assoc(Use, Uses, use(_, _, Plans, _)),
    is_list(Plans),
    member(plan(_, Steps, _), Plans),
    member(Outer, Steps),
    (   Outer = later(_, Inner)
    ->  Step = Inner
    ;   Step = Outer
    ).

rule_mark(Program, Mark, About) :-
    gen_assoc(_, Program, Rules),
    member(rule(_, _, About), Rules),
    member(Mark, About.marks).

marked_fault(Uses, Marked, fault(Place, Label, Mark)) :-
    member(Mark-About, Marked),
    (   ( Mark = effect(Indicator) ; Mark = undefined(Indicator) )
    ->  is_run(Uses, Indicator)
    ;   Mark == cut
    ),
    about{place:Place, label:Label} :< About.

% A helper may have clauses that no call from the start goal matches.
is_run(Uses, Indicator) :-
    arg(1, Indicator, Name),
    plan_step(Uses, _, run(Goal, _)),
    callable(Goal),
    functor(Goal, Name, _),
    !.

planned_fault(Uses, fault(Place, Label, not_ready(Name))) :-
    plan_step(Uses, _, fault(About, not_ready(Literal))),
    about{place:Place, label:Label} :< About,
    Place \== none,
    literal_name(Literal, Name).

literal_name(goal(Goal, _), Name/Arity) :-
    functor(Goal, Name, Arity).
literal_name(call(g(Predicate, _, Words, _)), Name) :-
    predicate_name(Predicate, Words, Name).

predicate_name(Name/Arity, Words, Indicator) :-
    (   Words == []
    ->  Indicator = Name/Arity
    ;   Visible is Arity - 2,
        Indicator = Name//Visible
    ).
predicate_name(base(Predicate), Words, Name) :-
    predicate_name(Predicate, Words, Name).
predicate_name(up(Predicate, _), Words, Name) :-
    predicate_name(Predicate, Words, Name).
predicate_name(choice(_, _), _, 'a disjunction').
predicate_name(daughter(_), _, 'a variable daughter').

% One fault of each kind for a rule is enough, and so is one for an undefined predicate.
distinct_faults(Found, Faults) :-
    findall(Key-Fault,
            ( member(Fault, Found),
              Fault = fault(Place, _, Reason),
              (   Reason = undefined(_)
              ->  Key = Reason
              ;   functor(Reason, Kind, _),
                  Key = Place-Kind
              )
            ),
            Keyed),
    sort(1, @<, Keyed, Distinct),
    findall(Fault, member(_-Fault, Distinct), Unsorted),
    sort(Unsorted, Faults).
