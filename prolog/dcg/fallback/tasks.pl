:- module(dcg_tasks,
          [ tasks//2,
            expansion/3,
            closure_tasks/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_term/2]).
:- use_module('../read/builtins', [goal_class/2]).
:- use_module('../read/control', [is_choice/3, open_branch/3]).
:- use_module('../read/goals', [extended/3]).
:- use_module('../read/tokens', [literal_tokens/3]).
:- use_module(relations).

/** <module> The body of a clause as tasks that may be done in any order

A body goes in, and comes out without its cuts: `(p(X), !, X > 0)` gives
[rules(p(X)), moded(X > 0)]. Its unifications are done at once. A task is

  - rules(Goal), relation(Goal) or choice(Left, Right), which has expansions;
  - closure(Kind, Closure, Arguments), a call whose goal may not be known yet;
  - moded(Goal), a built-in that can run once it has its essential arguments;
  - spelling(Goal), a library nonterminal such as integer//1, which needs its value or its words;
  - test(Goal), whose outcome may depend on how much is bound when it runs;
  - effect(Goal), which is never run;
  - opaque(Goal), of which nothing is known;
  - `doubt`, which marks an unlikely choice.

Context has the grammar's `module`, the kind of its `tokens`, and its `changed` predicates.
*/

%!  tasks(+Body, +Context:dict)// is semidet.

tasks(Goal, _) -->
    { var(Goal) },
    !,
    [closure(call, Goal, [])].
tasks((First, Second), Context) -->
    !,
    tasks(First, Context),
    tasks(Second, Context).
tasks(X = Y, _) -->
    !,
    { unify_with_occurs_check(X, Y) }.
tasks(true, _) -->
    !.
tasks(!, _) -->
    !.
tasks(Qualifier:Goal, Context) -->
    !,
    ( { Qualifier == dcg_run_time_calls } -> [] ; tasks(Goal, Context) ).
tasks(Goal, _) -->
    { \+ callable(Goal) },
    !,
    { fail }.
tasks(Goal, Context) -->
    { get_dict(module, Context, Module),
      functor(Goal, Name, Arity),
      ( Module:'$own'(Name, Arity) ; Module:'$callable'(Name, Arity) )
    },
    !,
    [rules(Goal)].
tasks(Goal, _) -->
    { is_choice(Goal, Left, Right) },
    !,
    [choice(Left, Right)].
tasks(Goal, Context) -->
    { stands_for(Goal, Plain) },
    !,
    tasks(Plain, Context).
tasks(Goal, _) -->
    { Goal =.. [Name|Arguments], closure(Name, Arguments, Task) },
    !,
    [Task].
tasks(Goal, _) -->
    { functor(Goal, Name, Arity), functor(General, Name, Arity), \+ \+ relation(General, _) },
    !,
    [relation(Goal)].
tasks(Goal, _) -->
    built_in(Goal).

stands_for(X == Y, X = Y).
stands_for(once(Goal), Goal).
stands_for(ignore(Goal), (Goal ; true)).
stands_for(not(Goal), \+ Goal).
stands_for(catch(Goal, _, Recovery), (Goal ; Recovery)).

closure(call, [Closure|Arguments], closure(call, Closure, Arguments)).
closure(phrase, [Body, Words], closure(phrase, Body, [Words, []])).
closure(phrase, [Body, Words, Rest], closure(phrase, Body, [Words, Rest])).

built_in('$doubt') -->
    !,
    [doubt].
built_in('$built_in'(Goal)) -->
    !,
    built_in(Goal).
built_in(\+ Goal) -->
    !,
    ( { sub_term(Part, Goal), compound(Part), goal_class(Part, binding) } -> [] ; [test(\+ Goal)] ).
built_in(Goal) -->
    { \+ memberchk(Goal, [fail, false]),
      functor(Goal, Name, Arity),
      goal_class(Goal, Class)
    },
    (   { Class == comparison }
    ->  [test(Goal)]
    ;   { Class == binding ; Name == is_list }
    ->  []
    ;   { Class == effect }
    ->  [effect(Goal)]
    ;   { Class == moded }
    ->  [moded(Goal)]
    ;   { Arity =:= 3, memberchk(Name, [integer, number, float, atom, xinteger, xdigit, xdigits]) }
    ->  [spelling(Goal)]
    ;   [opaque(Goal)]
    ).

%!  expansion(+Task, +Context:dict, -Tasks:list) is nondet.
%
%   Tasks is what one clause or branch makes of Task.

expansion(Task, Context, Tasks) :-
    body(Task, Context, Body),
    branch(Body, Branch),
    tasks(Branch, Context, Tasks, []).

body(rules(Goal), Context, Body) :-
    get_dict(module, Context, Module),
    (   clause(Module:Goal, Body)
    ;   functor(Goal, Name, Arity),
        get_dict(changed, Context, Changed),
        memberchk(Name/Arity, Changed),
        % A parse may assert what it needs.
        Body = '$doubt'
    ).
body(relation(Goal), _, Body) :-
    relation(Goal, Body).
body(choice(Left, Right), _, Branch) :-
    open_branch(Left, Right, Branch).

branch(Body, Branch) :-
    (   is_choice(Body, Left, Right)
    ->  open_branch(Left, Right, Inner),
        branch(Inner, Branch)
    ;   Branch = Body
    ).

%!  closure_tasks(+Task, +Context:dict, -Tasks:list) is semidet.
%
%   The closure of Task is now known. It may come from the input, so whoever runs a task checks it.

closure_tasks(closure(Kind, Closure, Arguments), Context, Tasks) :-
    catch(called(Kind, Closure, Arguments, Context, Goal), error(type_error(_, _), _), fail),
    tasks(Goal, Context, Tasks, []).

called(phrase, Stated, [Words, Rest], Context, Goal) :-
    (   string(Stated)
    ->  get_dict(tokens, Context, Kind),
        literal_tokens(Kind, Stated, Body)
    ;   Body = Stated
    ),
    % The translator caches each nonterminal with its word lists, so it must not see them bound.
    dcg_translate_rule((part --> Body), Clause),
    Clause = (part(Words, Rest) :- Goal).
called(call, Qualified, Arguments, _, Goal) :-
    strip_module(Qualified, _, Closure),
    (   var(Closure)
    ->  Goal =.. [call, Closure|Arguments]
    ;   Closure = (Stated>>_)
    ->  ( subsumes_term(_/_, Stated) -> Stated = Free/_ ; Free = [] ),
        copy_term_nat(Free-Closure, Free-(Copied>>Body)),
        ( Copied = _/Parameters -> true ; Parameters = Copied ),
        append(Parameters, Further, Arguments),
        Goal =.. [call, Body|Further]
    ;   callable(Closure),
        extended(Closure, Arguments, Goal)
    ).
