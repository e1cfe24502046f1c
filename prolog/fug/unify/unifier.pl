:- module(fug_unifier,
          [ new_run/4,
            unify_input/2,
            unify_constituent/1,
            body_step/2,
            expansion_step/3
          ]).
:- use_module(agenda).
:- use_module(choices, [keep_course/2]).
:- use_module(constituents).
:- use_module(goals).
:- use_module('../grammar').
:- use_module('../input').
:- use_module('description/records').
:- use_module('description/empty_as_absent').
:- use_module('description/slots').
:- use_module('description/network').
:- use_module('description/steps').
:- autoload(library(lists), [append/3]).

/** <module> Unifying an input with a grammar, constituent by constituent

An input such as {"cat":"s"} goes in with a _run_, the record of one generation. The run comes out
with the finished description as its `root`, and a tree of constituents: the paper's choice history.
The top of that tree stands for the input, and has the root as its only child.
*/

%!  new_run(+Grammar, +Mode, +Setup, -Run) is det.
%
%   Setup is a seed, or forbidding(Names, Seed) to turn the choices of these Names off.

new_run(Grammar, Mode, Setup, Run) :-
    (   Setup = forbidding(Forbidden, Seed)
    ->  true
    ;   Seed = Setup,
        Forbidden = []
    ),
    grammar_code(Grammar, Mode, Code),
    Grammar:width(Width),
    once(Grammar:option(constituents, Kind)),
    (   ( Mode == plain ; Mode == enumerating )
    ->  Native = native(Grammar)
    ;   Native = none
    ),
    fields(run, Run, [ grammar-Grammar, code-Code, width-Width, native-Native, top-Top,
                       agenda-[], checks-[], places-[], seed-Seed, pins-none, retry-all,
                       reached-0, cycle-0, fragile-[], progress-clean, blame-off,
                       jumps-0, class-none, forbidden-Forbidden, house-[], detours-0,
                       constituents-Kind ]),
    fields(constituent, Top, [ run-Run, ups-[], path-[], depth-(-1), parent-none, state-valid,
                               expansion-none ]).

%!  unify_input(+Input, +Run) is nondet.
%
%   Failure classes only say where to look first: one that is wrongly drawn must not lose a text.

unify_input(Input, Run) :-
    fields(run, Run, [grammar-Grammar]),
    (   Grammar:failure_class(_, _)
    ->  (   search(Input, Run)
        *-> true
        ;   keep(run, Run, jumps, never),
            land(Run),
            search(Input, Run)
        )
    ;   search(Input, Run)
    ).

search(Input, Run) :-
    fields(run, Run, [top-Top, native-Native, root-Node, grammar-Grammar, waited-Waited]),
    make_nothing(Grammar, Native),
    fields(constituent, Top, [body-Writer, children-[Root]]),
    (   Native == none
    ->  new_step(Top, none, 0, none, Writer)
    ;   Writer = Native
    ),
    load_input(Input, Run, Writer),
    fields(constituent, Root, [ run-Run, node-Node, ups-[], path-[], depth-0, parent-Top,
                                state-valid, rank-1 ]),
    traverse(Grammar, Root),
    (   ( Waited == true ; Grammar:option(constituents, categories) )
    ->  determine(Run, Root)
    ;   true
    ),
    checks_hold(Run).

% The choice points of a long text take more room than its descriptions, and are seldom used. So a
% first draft tries to do without those of each finished part, and keeps them only if that fails.
traverse(Grammar, Root) :-
    (   Grammar:option(traversal, depth_first)
    ->  visit(Root, Parts),
        (   long_first_draft(Root, Parts)
        ->  ( each_once(Parts) ; depth_first(Parts) )
        ;   depth_first(Parts)
        )
    ;   breadth_first([Root|Tail], Tail)
    ).

% No other run is asked for one solution only.
long_first_draft(Root, Parts) :-
    fields(constituent, Root, [run-Run]),
    fields(run, Run, [native-none, pins-none, retry-all, grammar-Grammar]),
    length(Parts, Count),
    Count >= 40,
    regenerable(Grammar).

each_once([]).
each_once([Part|Parts]) :-
    once(depth_first([Part])),
    each_once(Parts).

depth_first([]).
depth_first([Constituent|Constituents]) :-
    visit(Constituent, Children),
    depth_first(Children),
    depth_first(Constituents).

breadth_first(Queue, Tail) :-
    (   var(Queue)
    ->  true
    ;   Queue = [Constituent|Rest],
        visit(Constituent, Children),
        append(Children, NewTail, Tail),
        breadth_first(Rest, NewTail)
    ).

%!  unify_constituent(+Constituent) is nondet.
%
%   Unifies a new constituent with the grammar, and then those inside it, depth first.

unify_constituent(Constituent) :-
    depth_first([Constituent]).

% A description that several paths lead to is unified once, where it is first met.
visit(Constituent, Children) :-
    fields(constituent, Constituent, [ run-Run, node-Node, body-Body, expansion-Expansion,
                                       children-Children ]),
    fields(run, Run, [native-Native, code-Code]),
    (   Native == none
    ->  body_step(Constituent, Body),
        expansion_step(Constituent, Expansion, Children),
        (   fields(run, Run, [progress-replaying])
        ->  keep_course(Constituent, Children)
        ;   true
        )
    ;   slot(done, Node, Done),
        (   var(Done)
        ->  Done = true,
            nothing(None),
            Code:alt(0, Node, Constituent, None),
            constituents(Native, Constituent, Children)
        ;   Children = []
        )
    ).

%!  body_step(+Constituent, -Step) is nondet.
%
%   Step unifies one constituent with the grammar. Its alternative stays unbound if the description
%   had been unified already.

body_step(Constituent, Step) :-
    fields(constituent, Constituent, [run-Run, node-Node]),
    fields(run, Run, [code-Code, cycle-Cycle]),
    fields(step, Step, [ state-valid, dependents-[], cycle-Cycle, constituent-Constituent,
                         mother-none, id-0 ]),
    slot(done, Slot),
    arg(Slot, Node, Feature),
    (   var(Feature), Cycle == 0
    ->  Feature = f(true, Step, []),
        Code:alt(0, Node, Constituent, Step)
    ;   look(Node, Slot, Step, Done),
        (   var(Done)
        ->  assign(Node, Slot, true, Step),
            Code:alt(0, Node, Constituent, Step)
        ;   true
        )
    ).

%!  expansion_step(+Constituent, -Step, -Children) is det.
%
%   Step finds the constituents inside one whose body step has run.

expansion_step(Constituent, Step, Children) :-
    fields(constituent, Constituent, [run-Run, body-Body]),
    fields(run, Run, [cycle-Cycle]),
    fields(step, Step, [ state-valid, dependents-[], cycle-Cycle, constituent-Constituent,
                         mother-none, id-expansion ]),
    fields(step, Body, [alternative-Unified, dependents-Dependents]),
    set(step, Body, dependents, [Step|Dependents]),
    (   var(Unified)
    ->  Children = []
    ;   constituents(Step, Constituent, Children)
    ).

% A disjunction that waited, or a `cat` that came late, may have added constituents where the
% traversal had already passed.
determine(Run, Root) :-
    force(Run),
    revisit([Root|Tail], Tail, Run, Found),
    fields(run, Run, [grammar-Grammar, agenda-Agenda]),
    % FUF looks once more only if something waits, and what it leaves shows in SURGE's texts.
    (   ( Agenda \== [] ; Found == true, Grammar:option(constituents, patterns) )
    ->  determine(Run, Root)
    ;   true
    ).

revisit(Queue, Tail, Run, Found) :-
    (   var(Queue)
    ->  true
    ;   Queue = [Constituent|Rest],
        fields(constituent, Constituent, [children-Old]),
        (   var(Old)
        ->  Found = true,
            visit(Constituent, Children)
        ;   late_children(Constituent, Run, New),
            append(Old, New, Children),
            set(constituent, Constituent, children, Children)
        ),
        append(Children, NewTail, Tail),
        revisit(Rest, NewTail, Run, Found)
    ).

late_children(Constituent, Run, New) :-
    fields(run, Run, [native-Native]),
    fields(constituent, Constituent, [expansion-Expansion]),
    (   Native == none
    ->  Reader = Expansion
    ;   Reader = Native
    ),
    constituents(Reader, Constituent, Now),
    not_unified(Now, Reader, New).

not_unified([], _, []).
not_unified([Constituent|Constituents], Reader, New) :-
    fields(constituent, Constituent, [node-Node]),
    feature(Reader, Node, done, Done),
    (   var(Done)
    ->  New = [Constituent|Rest]
    ;   New = Rest
    ),
    not_unified(Constituents, Reader, Rest).
