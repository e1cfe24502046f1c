:- module(ale_rules,
          [ compile_rules/2,
            daughter_list/4
          ]).
:- use_module(library(apply), [foldl/5, include/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(clauses).
:- use_module(descriptions).
:- use_module(emit).
:- use_module('../encoding').
:- use_module('../read/faults').
:- use_module(goals).
:- use_module('../types/hierarchy').
:- use_module('../read/reader').
:- use_module('../types/structures').

/** <module> Grammar rules, compiled once for generation and once for parsing

Each has a fact rule(Number, Name, Place). For generator.pl it becomes either

  - non_chain_rule(Pivot, Pivot, Root, Allowed, Search, Depth, Tree), or
  - chain_rule(Head, Root, Allowed, Search, Depth, HeadTree, Mother, Tree), and
    chain_step(Head, Mother, Number) for `exists_chain`.

For chart.pl it becomes a clause of begin(Next) and one of consume(State, Daughter, Next) for each
daughter. Next is done(Number, Mother), or a State that holds the rule's variables.
*/

%!  compile_rules(+Module, +Declarations) is det.

compile_rules(Module, Declarations) :-
    compile_list_access(Module),
    add_clause(Module, consume(cats(Rule, Daughter, Others, Then), Daughter, Next),
               ale_chart:await_daughters(Module, Rule, Others, Then, Next)),
    forall(declared(Declarations, rule(Name, Stated), Place),
           bounded(rule(Name), Place, compile_rule(Module, Name, Stated, Place))).

compile_rule(Module, Name, Stated, Place) :-
    (   subsumes_term(===>(_, _), Stated)
    ->  Stated = ===>(Description, Body)
    ;   fault(form('a rule', 'Name rule Mother ===> Daughters'))
    ),
    next_number(Module, rule(_, _, _), Number),
    format(string(Label), '~w', [Name]),
    assertz(Module:rule(Number, Label, Place)),
    phrase(( description(scope(Module, grammar, 0), Description, Mother),
             items(Body, Module, Place, Cores, [])
           ),
           Uses),
    settle_variables(Uses),
    check_items(Cores, Label),
    Rule = rule(Module, Number, Label, Place),
    foldl(item_code(Rule), Cores, Items, 1, _),
    structure_code(Module, Mother, Term, Code),
    (   ( Code == fail ; member(Item, Items), Item = daughter(_, _, Failing), Failing == fail )
    ->  caution(Place, unsatisfiable(rule(Label)))
    ;   compile_for_generation(Rule, Term, Code, Items),
        compile_for_parsing(Rule, Term, Code, Items)
    ).

items(Body, Module, Place, Cores, Tail) -->
    (   { nonvar(Body), Body = (First, Rest) }
    ->  items(First, Module, Place, Cores, Middle),
        items(Rest, Module, Place, Middle, Tail)
    ;   { nonvar(Body), Body = (Kind > Stated), atom(Kind) },
        item(Kind, Stated, Module, Place, Core)
    ->  { Cores = [Core|Tail] }
    ;   { fault(expected('cat>, cats>, sem_head>, goal> or sem_goal>', Body)) }
    ).

item(Kind, Stated, Module, Place, Core) -->
    (   { memberchk(Kind, [cat, cats, sem_head]) }
    ->  description(scope(Module, grammar, 0), Stated, Conjuncts),
        { Core = daughter(Kind, Conjuncts) }
    ;   { memberchk(Kind, [goal, sem_goal]) },
        goal(Module, Place, Stated, Goal),
        { Core = attachment(Kind, Goal) }
    ).

check_items(Items, Label) :-
    (   \+ memberchk(daughter(_, _), Items)
    ->  fault(no_daughters(Label))
    ;   include(subsumes_term(daughter(sem_head, _)), Items, [_, _|_])
    ->  fault(several_heads(Label))
    ;   true
    ).

item_code(Rule, Core, Item, Position, Next) :-
    Rule = rule(Module, Number, Label, Place),
    Next is Position + 1,
    (   Core = daughter(Kind, Conjuncts)
    ->  structure_code(Module, Conjuncts, Term, Code),
        Item = daughter(Kind, Term, Code)
    ;   Core = attachment(Kind, Goal),
        goal_code(Module, Goal, Code),
        term_variables(Goal, Variables),
        part_goal(attachment, Number, Position, Variables, Call),
        add_clause(Module, Call, Code),
        Item = attachment(Kind, ale_faults:blamed(rule(Label), Place, Module:Call))
    ).

part_goal(Kind, Number, Position, Variables, Goal) :-
    atomic_list_concat([Number, '.', Position], Name),
    predicate_goal(Kind, Name, Variables, Goal).

compile_for_generation(Rule, Mother, MotherCode, Items) :-
    Rule = rule(Module, Number, Label, _),
    Context = context(Number, Search, Depth),
    Finish = ale_structures:category(Module, Node, Category),
    Tree = [Label, Category, null|Children],
    (   append(Before, [daughter(sem_head, Head, HeadCode)|After], Items)
    ->  once(( append(Left, Early, Before), maplist(sem_goal, Early, EarlyGoals) )),
        leading_sem_goals(After, LateGoals, Right),
        conjunction(LateGoals, Then),
        (   Early == []
        ->  Pivot = Head,
            Matching = HeadCode
        ;   conjunction(EarlyGoals, First),
            Matching = (First, Pivot = Head, HeadCode)
        ),
        daughters_code(Left, Rule, Context, Children, [HeadTree|Later], LeftCode),
        daughters_code(Right, Rule, Context, Later, [], RightCode),
        add_clause(Module, chain_rule(Pivot, Root, Allowed, Search, Depth, HeadTree, Node, Built),
                   ( Matching, Then, Node = Mother, MotherCode,
                     ale_generator:leads_to_root(Node, Root, Allowed, Search, Number),
                     LeftCode, RightCode, Finish, Built = Tree
                   )),
        add_clause(Module, chain_step(Head, Mother, Number), (HeadCode, MotherCode))
    ;   daughters_code(Items, Rule, Context, Children, [], Code),
        add_clause(Module, non_chain_rule(Mother, Node, Root, Allowed, Search, Depth, Built),
                   ( MotherCode,
                     ale_generator:leads_to_root(Node, Root, Allowed, Search, Number),
                     Code, Finish, Built = Tree
                   ))
    ).

sem_goal(attachment(sem_goal, Goal), Goal).

leading_sem_goals([attachment(sem_goal, Goal)|Items], [Goal|Goals], Rest) :-
    !,
    leading_sem_goals(Items, Goals, Rest).
leading_sem_goals(Rest, [], Rest).

daughters_code([], _, _, Trees, Trees, true).
daughters_code([Item|Items], Rule, Context, Trees, Tail, (Code, Rest)) :-
    generation_code(Item, Rule, Context, Trees, Others, Code),
    daughters_code(Items, Rule, Context, Others, Tail, Rest).

generation_code(attachment(Kind, Goal), rule(_, _, Label, _), _, Trees, Trees, Goal) :-
    (   Kind == sem_goal
    ->  fault(stray_sem_goal(Label))
    ;   true
    ).
generation_code(daughter(Kind, Term, Code), _, context(Number, Search, Depth), Trees, Tail,
                (Code, ale_generator:Call)) :-
    (   Kind == cats
    ->  Call = generate_each(Term, Search, Depth, Number, Trees, Tail)
    ;   Trees = [Tree|Tail],
        Call = generate(Term, Search, Depth, Number, Tree)
    ).

compile_for_parsing(Rule, Mother, MotherCode, Items) :-
    Rule = rule(Module, _, _, _),
    continuation(Items, Rule, 1, [], Mother-MotherCode, Next, Code),
    add_clause(Module, begin(Next), Code).

% Code runs Items up to the first daughter. Past holds what came before them.
continuation([], rule(_, Number, _, _), _, _, Mother-Code, Next, (Code, Next = Done)) :-
    Done = done(Number, Mother).
continuation([Item|Items], Rule, Position, Past, Mother, Next, Code) :-
    Rule = rule(Module, Number, _, _),
    Following is Position + 1,
    continuation(Items, Rule, Following, [Item|Past], Mother, Later, Rest),
    (   Item = attachment(_, Goal)
    ->  Later = Next,
        Code = (Goal, Rest)
    ;   Item = daughter(cats, List, Matching)
    ->  shared_variables([Item|Past], Items-Mother, Variables),
        part_goal(after, Number, Position, Variables, State),
        add_clause(Module, consume(State, _, Later), Rest),
        Code = (Matching, ale_chart:await_daughters(Module, Number, List, State, Next))
    ;   Item = daughter(_, Daughter, Matching),
        shared_variables(Past, [Item|Items]-Mother, Variables),
        part_goal(before, Number, Position, Variables, State),
        add_clause(Module, consume(State, Daughter, Later), (Matching, Rest)),
        Code = (Next = State)
    ).

shared_variables(A, B, Shared) :-
    term_variables(A, OfA),
    term_variables(B, OfB),
    include(among(OfB), OfA, Shared).

compile_list_access(Module) :-
    (   Module:feature(hd, First, _),
        Module:feature(tl, Second, _),
        least_upper_bound(Module, First, Second, Type)
    ->  structure_code(Module,
                       [ feature(hd, First, [variable(Head, typed)]),
                         feature(tl, Second, [variable(Tail, typed)])
                       ],
                       List, Code),
        add_clause(Module, list_cell(Present, Structure, Head, Tail),
                   (ale_hierarchy:subtype(Module, Present, Type), Structure = List, Code))
    ;   true
    ).

%!  daughter_list(+Module, +Rule:integer, +List, -Cell) is nondet.
%
%   Cell is [] or [First|Rest] for the argument of a `cats>`. Like ALE, it does not guess the length
%   of a list: it warns, and fails.

daughter_list(Module, Rule, List, Cell) :-
    type_of(Module, List, bot, Type, _),
    (   subtype(Module, Type, e_list)
    ->  Cell = []
    ;   Module:list_cell(Type, List, First, Rest)
    ->  Cell = [First|Rest]
    ;   \+ Module:cautioned(Rule),
        assertz(Module:cautioned(Rule)),
        Module:rule(Rule, Label, Place),
        allow_cautions,
        caution(Place, open_daughters(Label)),
        fail
    ).
