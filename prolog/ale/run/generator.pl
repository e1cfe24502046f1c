:- module(ale_generator,
          [ derivation/4,
            derive/4
          ]).
:- use_module('../../core/errors').
:- use_module('../../core/limits').
:- use_module('../../core/remarks').
:- use_module('../compile/index').
:- use_module(memo).
:- use_module('../compile/rules').
:- use_module('../types/structures').

/** <module> Semantic-head-driven generation

A goal structure goes in, and each derivation tree comes out. The generator finds a pivot, a word or
non-chain rule with the goal's semantics, and climbs from it to the goal by chain rules.

This is section 4 of Penn and Popescu, "Head-Driven Generation and Indexing in ALE". The rules' own
part is compiled in rules.pl. A search is

    search(Module, ChainBound, Indexed, Memo, Tracing, Cut)

where Cut becomes `true`, for good, once the chain bound has ruled something out. Tracing is a
boolean, or `watched` to keep the entries found so far for inspect/why_not.pl.
*/

:- meta_predicate
    derivation(+, 1, +, -),
    look_beyond(+, 0).

:- public generate/5, generate_each/6, leads_to_root/5.

depth_limit(2000).

% How far to look past the chain bound, to see whether it matters.
look_ahead(24).

%!  derivation(+Module, :Root, +Options, -Tree) is nondet.
%
%   Tree derives a structure that call(Root, Structure) gives. Options is
%   options(ChainBound, Indexed, Memoised).

derivation(Module, Root, options(Bound, Indexed, Memoised), Tree) :-
    (   tracing
    ->  Tracing = true
    ;   Tracing = false
    ),
    new_memo(Memoised, Memo),
    Search = search(Module, Bound, Indexed, Memo, Tracing, false),
    Outcome = outcome(none),
    (   call(Root, Goal),
        derive(Goal, Search, 0, Tree),
        report_cut(Search, Outcome)
    ;   arg(6, Search, true),
        (   Outcome = outcome(none)
        ->  raise(no_text, ale(no_text_within(Bound)))
        ;   report_cut(Search, Outcome),
            fail
        )
    ).

report_cut(search(_, Bound, _, _, _, Cut), Outcome) :-
    (   Outcome = outcome(warned)
    ->  true
    ;   Cut == true
    ->  nb_setarg(1, Outcome, warned),
        warn_of(ale(chain_bound(Bound)))
    ;   nb_setarg(1, Outcome, found)
    ).

generate(Goal, Search, Above, Rule, Tree) :-
    Search = search(Module, _, _, Memo, _, _),
    (   depth_limit(Above)
    ->  Module:rule(Rule, Label, Place),
        raise(limit, at(Place, ale(too_deep(Label, Above))))
    ;   Depth is Above + 1,
        catch(memoised(Memo, site(Module, Depth, Rule), Goal, Tree,
                       derive(Goal, Search, Depth, Tree)),
              inference_limit_exceeded,
              runaway(Module, Rule))
    ).

runaway(Module, Rule) :-
    Module:rule(Rule, Label, Place),
    raise(limit, at(Place, ale(endless_daughter(Label)))).

generate_each(List, Search, Depth, Rule, Trees, Tail) :-
    arg(1, Search, Module),
    daughter_list(Module, Rule, List, Cell),
    (   Cell = [Goal|Goals]
    ->  Trees = [Tree|Others],
        generate(Goal, Search, Depth, Rule, Tree),
        generate_each(Goals, Search, Depth, Rule, Others, Tail)
    ;   Trees = Tail
    ).

%!  derive(+Goal, +Search, +Depth, -Tree) is nondet.

derive(Goal, Search, Depth, Tree) :-
    Search = search(Module, Bound, _, _, Tracing, _),
    Module:semantics(Goal, Semantics),
    Module:semantics(Pivot, Semantics),
    (   Tracing == true
    ->  category(Module, Goal, Category),
        trace_line('goal ~s, at depth ~d', [Category, Depth])
    ;   true
    ),
    pivot(Pivot, Goal, Search, Depth, Below),
    connect(Pivot, Goal, Bound, Search, Depth, Below, Tree).

pivot(Pivot, _, search(Module, _, Indexed, _, Tracing, _), _, Leaf) :-
    (   (   Indexed == true
        ->  indexed_entry(Module, Pivot, Number)
        ;   Module:entries(Count),
            between(1, Count, Number)
        ),
        Module:entry(Number, Pivot, Leaf)
    ;   Module:empty(Pivot, Leaf)
    ),
    (   Tracing == true
    ->  trace_leaf(Leaf)
    ;   Tracing == watched
    ->  b_getval(ale_pivots, Pivots),
        b_setval(ale_pivots, [Number|Pivots])
    ;   true
    ).
pivot(Pivot, Root, Search, Depth, Tree) :-
    Search = search(Module, Bound, _, _, _, _),
    Module:non_chain_rule(Pivot, Pivot, Root, Bound, Search, Depth, Tree).

trace_leaf([_, Category, _|Words]) :-
    (   Words = [Word]
    ->  trace_line('pivot "~s", of type ~s', [Word, Category])
    ;   trace_line('pivot empty, of type ~s', [Category])
    ).

connect(Root, Root, _, _, _, Tree, Tree).
connect(Node, Root, Allowed, Search, Depth, Below, Tree) :-
    arg(1, Search, Module),
    (   Allowed > 0
    ->  Left is Allowed - 1,
        Module:chain_rule(Node, Root, Left, Search, Depth, Below, Mother, Above),
        connect(Mother, Root, Left, Search, Depth, Above, Tree)
    ;   look_beyond(Search, Module:chain_rule(Node, Root, beyond, Search, Depth, Below, _, _))
    ).

% The check before a rule's other daughters are generated. With `beyond` the rule is only being
% tried, one step past the bound, and must not go on to them.
leads_to_root(Node, Root, Allowed, Search, Rule) :-
    Search = search(Module, _, _, _, Tracing, _),
    (   Allowed == beyond
    ->  look_ahead(Steps),
        arg(2, Search, Bound),
        Longer is Bound + Steps,
        once(exists_chain(Node, Root, Longer, Module, stopped(_))),
        nb_setarg(6, Search, true),
        fail
    ;   Stopped = stopped(false),
        (   \+ \+ exists_chain(Node, Root, Allowed, Module, Stopped)
        ->  (   Tracing == true
            ->  Module:rule(Rule, Label, _),
                trace_line('rule ~s', [Label])
            ;   true
            )
        ;   Stopped = stopped(true),
            look_beyond(Search, leads_to_root(Node, Root, beyond, Search, Rule))
        )
    ).

exists_chain(Root, Root, _, _, _).
exists_chain(Node, Root, Allowed, Module, Stopped) :-
    Module:chain_step(Node, Mother, _),
    (   Allowed > 0
    ->  Left is Allowed - 1,
        exists_chain(Mother, Root, Left, Module, Stopped)
    ;   nb_setarg(1, Stopped, true),
        fail
    ).

% Fails. Goal sets the search's Cut if a longer chain would do; if it cannot tell, it might.
look_beyond(Search, Goal) :-
    arg(6, Search, false),
    catch(call_within(ale_look_ahead, Goal, _), error(redraft(_, _), _), true),
    nb_setarg(6, Search, true),
    fail.
