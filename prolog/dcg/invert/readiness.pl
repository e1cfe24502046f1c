:- module(dcg_readiness,
          [ rating/5
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_var/2]).
:- use_module(library(ordsets), [ord_memberchk/2]).
:- use_module('../read/builtins').
:- use_module(abstract_terms).
:- use_module(rules, [view/3]).

/** <module> Rating how ready a literal is to be called

A literal and what is bound so far go in, and a rating comes out. With only M bound, vp(X, M) is
ready, while np(X) would try every noun phrase.

A rating is a dict. The lowest `rank` is expanded first:

| 0 | It has its essential arguments.                        |
| 1 | The input guides it, but leaves some entries open.     |
| 2 | No input guides it, but it has few answers.            |
| 3 | The input guides it, and it may not end.               |
| 4 | No input guides it, and it has many answers.           |
| 5 | No input guides it, and it may not end.                |
| 6 | No other literal needs it.                             |
| 7 | It cannot run yet.                                     |

It also has the `level` and `width` of analysis.pl, the level `passed_on` to the rule,
whether it has `input`, the `step` that runs it and the `effect` of that on what is known.
*/

%!  rating(+Item, +Others:list, +Context:dict, +State:dict, -Rating:dict) is semidet.
%
%   Fails if the literal can never succeed. Others are the items that are still to be placed.

rating(item(Origin, Source, Abstract), Others, Context, State, Rating) :-
    Plain = rating{ rank:0-0, level:0, passed_on:0, width:1, input:true, effect:true },
    (   Source = call(G)
    ->  Abstract = call(AbstractG),
        call_rating(Origin, G, AbstractG, Others, Context, State, Fields)
    ;   Source = goal(Goal, Class)
    ->  Abstract = goal(AbstractGoal, AbstractClass),
        goal_rating(AbstractClass, Goal-Class, AbstractGoal, Context, Fields)
    ;   Abstract = unify(X, Y)
    ->  Fields = _{step:Source, effect:unify_with_occurs_check(X, Y)}
    ;   Fields = _{step:Source}
    ),
    Rating = Plain.put(Fields).

call_rating(Origin, G, AbstractG, Others, Context, State, Fields) :-
    G = g(Predicate, _, _, _),
    view(Context.direction, G, Source),
    view(Context.direction, AbstractG, Arguments),
    get_dict(look_up, Context, LookUp),
    call(LookUp, Context, Predicate, literal(Source, Arguments), Use, Summary),
    Summary = summary(Answer, Level0, Width0),
    truth(has_input(Arguments), Input),
    truth(binds_for(Arguments, Others-State.arguments), Needed),
    (   ord_memberchk(Predicate, Context.callers)
    ->  edge(Origin, G, AbstractG, Context, State, Edge)
    ;   Edge = smaller
    ),
    Call = call(G, Use, Edge),
    (   delay(G, Arguments, Level0, Others, Context, State, Level, Condition)
    ->  Step = later(Condition, Call)
    ;   Level-Step = Level0-Call
    ),
    width(Predicate, Width0, Needed, Edge, Context, State, Width),
    rank(Level, Input, Needed, Width, Rank),
    passed_on(Level, Input-Needed, Context, PassedOn),
    (   Step = later(_, _)
    ->  Effect = true
    ;   Effect = dcg_abstract_terms:learn(Answer, Arguments)
    ),
    Fields = _{ rank:Rank, level:Level, passed_on:PassedOn, width:Width,
                input:Input, step:Step, effect:Effect
              }.

% A call that only the rule's caller can make ready waits for that at run time.
delay(g(daughter(_), [Written|_], _, _), [Daughter|_], _, _, Context, _, 2, nonvar(Written)) :-
    Context.direction == generate,
    \+ knowledge(Daughter, _).
delay(g(_, Written, _, _), Arguments, Level, Others, Context, State, Level, ground(Written)) :-
    memberchk(Context.policy, [ready, written]),
    (   Level =:= 2
    ->  true
    ;   Level =:= 1,
        \+ has_input(Arguments),
        has_input(State.arguments),
        binds_for(Arguments, State.arguments),
        \+ binds_for(Arguments, Others)
    ).

truth(Goal, Truth) :-
    (   call(Goal)
    ->  Truth = true
    ;   Truth = false
    ).

binds_for(Arguments, Users) :-
    unknown_variables(Arguments, Unknown),
    member(Variable, Unknown),
    sub_var(Variable, Users),
    !.

width(Predicate, Width0, Needed, Edge, Context, State, Width) :-
    (   Needed == false,
        Context.synonyms == free
    ->  Width = 1
    ;   get_assoc(Predicate, Context.program, [rule(_, _, About)|_]),
        memberchk(fixed, About.marks)
    ->  Width is max(Width0, 3)
    ;   Edge \== smaller,
        State.head = g(Predicate, _, _, _)
    ->  Width is max(Width0, 2)
    ;   Width = Width0
    ).

rank(0, true, _, Width, Rank) :-
    (   Width =:= 1
    ->  Rank = 0-0
    ;   Rank = 1-Width
    ),
    !.
rank(0, false, false, _, 1-1) :-
    !.
rank(0, false, true, Width, Class-Width) :-
    !,
    (   Width =< 50
    ->  Class = 2
    ;   Class = 4
    ).
rank(1, true, _, Width, 3-Width) :-
    !.
rank(1, false, true, Width, 5-Width) :-
    !.
rank(1, false, false, _, 6-0) :-
    !.
rank(2, _, _, _, 7-0).

% A literal that can wait holds nothing up. Nor does one that only has endless wordings.
passed_on(Level, Use, Context, PassedOn) :-
    (   Context.policy == fixed
    ->  PassedOn = Level
    ;   Level-Use == 1-(false-false)
    ->  PassedOn = 0
    ;   PassedOn is min(Level, 1)
    ).

% The shape of a call that is no smaller is shape(Blind, Link). Blind says that no input limits it.
% It `passes` the head's input on, or `grows` other arguments too, or has no such link: `none`.
edge(Origin, G, AbstractG, Context, State, Edge) :-
    Direction = Context.direction,
    view(Direction, AbstractG, Arguments),
    (   is_smaller(Direction, AbstractG, Arguments, State)
    ->  Edge = smaller
    ;   Edge = same(Origin, shape(Blind, Link)),
        view(Direction, G, Source),
        view(Direction, State.head, Head),
        source_values(Source, Arguments, Values),
        truth(is_blind(Arguments, State.wanted), Blind),
        (   \+ shares_input(Values, Head)
        ->  Link = none
        ;   ( Direction == parse -> G = g(_, _, [_, _], _) ; changes(Values, Source, Head) )
        ->  Link = grows
        ;   Link = passes
        )
    ).

is_smaller(Direction, g(Predicate, _, Words, _), Arguments, State) :-
    term_attvars(Arguments, Known),
    member(Variable, Known),
    knowledge(Variable, known(_, Firm, Size)),
    (   Direction == parse,
        Words \== []
    ->  Firm == true
    ;   true
    ),
    (   State.head = g(Predicate, _, _, _),
        depth(Variable, State.arguments, Before)
    ->  depth(Variable, Arguments, After),
        After < Before,
        Size \== own
    ;   Size == part
    ),
    !.

is_blind(Arguments, Wanted) :-
    (   has_input(Arguments)
    ->  unknown_variables(Arguments, Unknown),
        member(Output, Wanted),
        nonvar(Output),
        member(Variable, Unknown),
        sub_var(Variable, Output),
        !
    ;   true
    ).

shares_input(Values, Head) :-
    include(holds_input, Values, [First|Rest]),
    forall(member(Variable-_, [First|Rest]), sub_var(Variable, Head)).

holds_input(_-Value) :-
    has_input(Value).

changes(Values, Source, Head) :-
    member(Variable-_, Values),
    depth(Variable, Source, Below),
    \+ ( depth(Variable, Head, Above), Above >= Below ),
    !.

% How deep the deepest occurrence of Variable lies in a list of arguments.
depth(Variable, Arguments, Depth) :-
    aggregate_all(max(Level),
                  ( member(Argument, Arguments), occurs_at(Variable, Argument, 0, Level) ),
                  Depth).

occurs_at(Variable, Term, Level0, Level) :-
    (   Term == Variable
    ->  Level = Level0
    ;   compound(Term),
        Level1 is Level0 + 1,
        arg(_, Term, Argument),
        occurs_at(Variable, Argument, Level1, Level)
    ).

goal_rating(terminals, Goal-_, dcg_words(_, Terminals, Words-Rest), _, Fields) :-
    ( var(Terminals) ; Terminals == [] ; Terminals = [_|_] ; string(Terminals) ),
    !,
    Fields = _{step:run(Goal, terminals), effect:dcg_readiness:gives([Words], Rest, part)}.
goal_rating(advance, Goal-_, _ \== Rest, _, Fields) :-
    Fields = _{step:run(Goal, test), effect:dcg_abstract_terms:shrink(Rest)}.
goal_rating(lookup, Goal-_, Abstract, _, Fields) :-
    (   has_input(Abstract)
    ->  Rank = 1-2
    ;   Rank = 2-2
    ),
    Fields = _{ rank:Rank, step:run(Goal, lookup),
                effect:dcg_readiness:may_give(Abstract, Abstract)
              }.
goal_rating(library(Arguments, Words, Rest), Goal-_, _, Context, Fields) :-
    (   Context.direction == parse
    ->  (   Arguments == []
        ->  Size = whole
        ;   Size = part
        ),
        Fields = _{ step:run(Goal, opaque),
                    effect:dcg_readiness:gives([Words], Arguments-Rest, Size)
                  }
    ;   unknown_variables(Arguments, [])
    ->  Fields = _{step:run(Goal, opaque)}
    ;   Fields = _{rank:6-0, step:run(Goal, opaque)}
    ).
goal_rating(effect, Goal-_, Abstract, _, Fields) :-
    Fields = _{rank:6-0, step:run(Goal, effect), effect:dcg_readiness:may_give([], Abstract)}.
goal_rating(opaque, Goal-_, Abstract, _, Fields) :-
    (   unknown_variables(Abstract, [])
    ->  Rank = 0-0
    ;   has_input(Abstract)
    ->  Rank = 2-100
    ;   Rank = 6-0
    ),
    Fields = _{ rank:Rank, step:run(Goal, opaque),
                effect:dcg_readiness:may_give(Abstract, Abstract)
              }.
goal_rating(negation(Shared), Goal-negation(Written), _, Context, Fields) :-
    test_rating(Goal, Written, Shared, Context, Fields).
goal_rating(comparison, Goal-_, Abstract, Context, Fields) :-
    test_rating(Goal, Goal, Abstract, Context, Fields).
goal_rating(binding, Goal-_, Abstract, Context, Fields) :-
    arg(1, Abstract, Term),
    \+ ( Abstract = var(_), ( nonvar(Term) ; is_firm(Term) ) ),
    (   ( knowledge(Term, _) ; Context.direction == parse )
    ->  Fields = _{step:run(Goal, binding)}
    ;   Fields = _{level:2, passed_on:2, step:run(Goal, binding)}
    ).
goal_rating(moded, Goal-_, Abstract, Context, Fields) :-
    (   usable_mode(Abstract, Needs, Gives, Stated)
    ->  (   Context.direction == generate,
            counts_up(Goal)
        ->  Size = whole
        ;   Size = Stated
        ),
        (   ( Context.policy == fixed ; maplist(is_sure, Needs) )
        ->  Step = run(Goal, moded)
        ;   waiting(Goal, Context, Step)
        ),
        Fields = _{step:Step, effect:dcg_readiness:gives(Needs, Gives, Size)}
    ;   Context.policy == fixed
    ->  Fields = _{level:2, passed_on:2, step:run(Goal, moded)}
    ;   Context.direction == parse,
        solved(Goal, Abstract, Inverse, Operand is Expression)
    ->  Fields = _{ step:run(Inverse, moded),
                    effect:dcg_readiness:gives([Expression], Operand, whole)
                  }
    ;   waiting(Goal, Context, Step),
        Fields = _{rank:7-0, level:2, passed_on:1, input:false, step:Step}
    ).

counts_up(_ is Expression) :-
    ( subsumes_term(_ + _, Expression) ; subsumes_term(_ * _, Expression) ),
    !.

% In a parser a test stays where it is, since what it finds unbound there is what the author meant.
test_rating(Goal, Written, Abstract, Context, Fields) :-
    term_variables(Written, Variables),
    (   ( memberchk(Context.policy, [fixed, parse]) ; is_firm(Abstract) ; Goal = dif(_, _) )
    ->  Fields = _{step:run(Goal, test)}
    ;   unknown_variables(Abstract, [])
    ->  Fields = _{step:later(ground(Variables), run(Goal, test))}
    ;   Fields = _{rank:7-0, step:later(ground(Variables), run(Goal, test))}
    ).

waiting(Goal, Context, Step) :-
    (   Context.direction == parse,
        Goal = memberchk(_, _)
    ->  Step = run(Goal, moded)
    ;   mode_condition(Goal, Condition),
        Step = later(Condition, run(Goal, moded))
    ).

usable_mode(Goal, Needs, Gives, Size) :-
    functor(Goal, Name, Arity),
    functor(General, Name, Arity),
    mode(General, Needs, Gives, Size),
    (   copy_term_nat(Goal, Outline),
        subsumes_term(General, Outline)
    ->  General = Goal
    ;   Goal = (_ =.. List),
        knowledge(List, _),
        General = (Term =.. [List|List]),
        arg(1, Goal, Term)
    ),
    maplist(is_likely, Needs),
    !.

is_likely(any(_)).
is_likely(nonvar(Term)) :-
    knowledge(Term, _).
is_likely(ground(Term)) :-
    unknown_variables(Term, []).
is_likely(is_list(List)) :-
    '$skip_list'(_, List, End),
    knowledge(End, _).

is_sure(any(_)).
is_sure(nonvar(Term)) :-
    ( nonvar(Term) -> true ; is_firm(Term) ).
is_sure(ground(Term)) :-
    is_firm(Term).
is_sure(is_list(List)) :-
    '$skip_list'(_, List, End),
    is_firm(End).

% Only a parser solves for an operand: in generation nothing would stop a count below zero.
solved(Goal, Abstract, Inverse, Operand is Expression) :-
    Goal = (_ is Written),
    nonvar(Written),
    inverse(Goal, Side, Inverse),
    inverse(Abstract, Side, Operand is Expression),
    var(Operand),
    is_firm(Expression),
    !.

:- public gives/3, may_give/2.

gives(Needs, Outputs, Size0) :-
    (   knowledge(Needs, known(Input, Firm, Given)),
        term_attvars(Needs, Known),
        ( Known \== [] ; Firm == true )
    ->  (   ( Size0 == part, ( Given \== own ; Known == [] ) )
        ->  Size = part
        ;   Size = Given
        ),
        know(known(Input, Firm, Size), Outputs)
    ;   true
    ).

may_give(Inputs, Outputs) :-
    knowledge([Inputs], known(Input, _, _)),
    know(known(Input, false, part), Outputs).
