:- module(dcg_rules,
          [ program/4,
            most_general/2,
            view/3
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(pairs)).
:- use_module('../read/builtins', [converts/1, goal_class/2, is_state/1, reads_digits/3]).
:- use_module('../read/control').
:- use_module('../read/goals', [extended/3]).
:- use_module('../read/grammar').

/** <module> From clauses as written to rules that can be reordered

A program maps each predicate to its rules. A predicate is Name/Arity, or one made here:
`start`, choice(Owner, N) for a disjunction, or daughter(N) for a variable daughter with N further
arguments.

A rule is rule(Head, Body, About). Its head and its calls are g(Predicate, Arguments, Words, Trees),
with the word lists and the derivation tree kept apart from the arguments that the author wrote. A
literal is call(G), goal(Goal, Class), unify(X, Y) or `cut`. About is a dict with the rule's
`label`, `place`, variable `names`, what a trace should `note` of it, and `marks`:

  - `fixed`: the order of its literals is part of its meaning;
  - `cut`, and `early_cut` if no daughter comes before it;
  - `impure`: it may generate more than it parses;
  - `variable_daughter`: it has one;
  - `converts`: so may a conversion in it, such as atom_codes/2;
  - unsure(Cause): it may generate less than it parses;
  - effect(Goal) and undefined(Indicator).

For generation, cuts are left out, and conditions become plain alternatives. That only adds
derivations, and the parser then rules out those that the grammar as written does not have.
*/

%!  program(+Grammar, +Direction, +Start, -Program) is det.
%
%   Direction is `generate` or `parse`. Start is Goal-Meaning.

program(Grammar, Direction, Start, Program) :-
    copy_term(Start, Goal-Meaning),
    Context = context{grammar:Grammar, direction:Direction, label:start, rigid:false},
    phrase(rules(Context, start, clause((start(Meaning) --> Goal), none, [])), Items),
    empty_assoc(Empty),
    add_items(Items, Context, Empty, Program).

%!  view(+Direction, +G, -Arguments:list) is det.
%
%   The arguments that the analysis looks at. In generation the words only come out.

view(generate, g(_, Arguments, _, _), Arguments).
view(parse, g(_, Arguments, Words, _), All) :-
    append(Words, Arguments, All).

%!  most_general(+G, -General) is det.

most_general(g(Predicate, Arguments0, Words0, Trees0), g(Predicate, Arguments, Words, Trees)) :-
    maplist(same_length, [Arguments0, Words0, Trees0], [Arguments, Words, Trees]).

add_items(Items, Context, Program0, Program) :-
    map_list_to_pairs(rule_predicate, Items, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    foldl(add_group, Groups, Program0, Program1),
    findall(Called,
            ( member(rule(_, Body, _), Items), member(call(g(Called, _, _, _)), Body) ),
            Found),
    sort(Found, Callees),
    foldl(add_predicate(Context), Callees, Program1, Program).

rule_predicate(rule(g(Predicate, _, _, _), _, _), Predicate).

add_group(Predicate-Rules, Program0, Program) :-
    put_assoc(Predicate, Program0, Rules, Program).

add_predicate(Context0, Predicate, Program0, Program) :-
    (   get_assoc(Predicate, Program0, _)
    ->  Program = Program0
    ;   definition(Predicate, Context0, Context, Clauses),
        phrase(foldl(rules(Context, Predicate), Clauses), Items),
        put_assoc(Predicate, Program0, [], Program1),
        add_items(Items, Context0, Program1, Program)
    ).

definition(Name/Arity, Context0, Context, Clauses) :-
    context{grammar:Grammar} :< Context0,
    predicate_clauses(Grammar, Name/Arity, Clauses),
    (   is_nonterminal(Grammar, Name/Arity)
    ->  Visible is Arity - 2,
        Context = Context0.put(label, Name//Visible)
    ;   is_procedure(Grammar, Name, Clauses)
    ->  Context = Context0.put(_{label:Name/Arity, rigid:true})
    ;   Context = Context0.put(label, Name/Arity)
    ).
definition(choice(_, _), Context, Context, []).
definition(daughter(Count), Context0, Context, Clauses) :-
    Context = Context0.put(label, 'a variable daughter'),
    findall(clause((Head --> Body), none, []),
            ( length(Extra, Count),
              dispatch(Context0.grammar, Extra, Daughter, Body),
              Head =.. [daughter, Daughter|Extra]
            ),
            Clauses).

% A helper that loops under the control of cuts or conditions is only ever run as it stands.
is_procedure(Grammar, Name, Clauses) :-
    findall(Body, ( member(clause((_ :- Body), _, _), Clauses), Body \== true ), Bodies),
    once(( sub_term(Part, Bodies),
           ( Part == ! ; subsumes_term((_ -> _), Part) ; is_class(Part, binding) )
         )),
    native_clauses(Grammar, Bodies, Reached),
    member(clause((Head :- _), _), Reached),
    functor(Head, Name, _),
    !.

is_class(Term, Class) :-
    compound(Term),
    goal_class(Term, Class).

% A variable daughter can only be a category that the grammar writes somewhere as data.
dispatch(_, [], Terminals, '$terminals'(Terminals)).
dispatch(Grammar, [], (First, Second), (First, Second)) :-
    is_mentioned(Grammar, (',')/2).
dispatch(Grammar, Extra, Daughter, Nonterminal) :-
    predicate_clauses(Grammar, Name/Arity, _),
    is_nonterminal(Grammar, Name/Arity),
    (   Daughter = Category,
        Last = Extra
    ;   \+ get_dict(slashed, Grammar, []),
        Extra == [],
        Daughter = Category/Semantics,
        Last = [Semantics]
    ),
    length(Last, Count),
    Written is Arity - 2 - Count,
    Written >= 0,
    once(( is_mentioned(Grammar, Name/Written) ; is_mentioned(Grammar, built(Name)) )),
    functor(Category, Name, Written),
    extended(Category, Last, Nonterminal).

% The rules of one clause, and of the disjunctions in it.
rules(Context0, Predicate, clause(Term0, Place, Names0)) -->
    { findall(clause(Term1, Place, Names0), alternative(Term0, Term1), Clauses),
      Context = Context0.put(place, Place)
    },
    foldl(rule(Context, Predicate), Clauses).

rule(Context0, Predicate, clause(Term, Place, Names)) -->
    { Context = Context0.put(_{clause:Term, names:Names}),
      phrase(clause_items(Term, Context, Predicate, Head), Items),
      convlist(arg_of(mark), Items, Found),
      convlist(arg_of(literal), Items, Literals),
      convlist(arg_of(choice), Items, Choices),
      copy_term(Choices, Apart)
    },
    (   {   Context.rigid == true
        ->  Marks = [fixed, impure, unsure(order)|Found]
        ;   Marks = Found
        },
        { unified(Context, Literals, Body) }
    ->  { note(Head, Place, Note),
          About = about{label:Context.label, place:Place, names:Names, marks:Marks, note:Note}
        },
        [rule(Head, Body, About)]
    ;   []
    ),
    foldl(choice_rules(Context0), Apart).

arg_of(Name, Item, Argument) :-
    Item =.. [Name, Argument].

choice_rules(Context, Predicate-Clauses) -->
    foldl(rules(Context, Predicate), Clauses).

note(g(Predicate, Arguments, _, Trees), Place, Note) :-
    (   Place \== none,
        Trees = [node(_, Children)]
    ->  Note = note(Predicate, Arguments, Children, Place)
    ;   Note = none
    ).

% Unifications are done here and now, unless an earlier literal could tell the difference.
unified(_, [], []).
unified(Context, [Literal|Literals], Body) :-
    (   Literal = unify(X, Y)
    ->  unify_with_occurs_check(X, Y),
        unified(Context, Literals, Body)
    ;   is_relaxed(Context)
    ->  Body = [Literal|Rest],
        unified(Context, Literals, Rest)
    ;   Body = [Literal|Literals]
    ).

is_relaxed(Context) :-
    context{direction:generate, rigid:false} :< Context.

clause_items((Left --> Body), Context, Predicate, g(Predicate, Arguments, [S0, S], [Tree])) -->
    { clause_parts((Left --> Body), Head, _),
      Head =.. [_|Arguments],
      (   Predicate = Name/_
      ->  Tree = node(Name, Children)
      ;   Tree = node([], Children)
      )
    },
    (   { Left = (_, Pushback), is_list(Pushback) }
    ->  daughters(Body, Context, S0, S1, Children, []),
        { append(Pushback, S1, Pushed) },
        [literal(unify(S, Pushed))]
    ;   daughters(Body, Context, S0, S, Children, [])
    ).
clause_items((Head :- Body), Context, Predicate, G) -->
    { predicate_goal(Context, Predicate, Head, G),
      (   G = g(Name/_, _, [S0, S], [Tree])
      ->  Tree = node(Name, [span(S0, S)])
      ;   true
      )
    },
    goals(Body, Context).

predicate_goal(Context, Predicate, Goal, g(Predicate, Arguments, Words, Trees)) :-
    Goal =.. [_|All],
    (   is_nonterminal(Context.grammar, Predicate)
    ->  Words = [_, _],
        Trees = [_],
        once(append(Arguments, Words, All))
    ;   Arguments-Words-Trees = All-[]-[]
    ).

daughters(Daughter, _, S0, S, [Tree|Trees], Trees) -->
    { var(Daughter) ; Daughter = Category/_, var(Category) },
    !,
    [mark(variable_daughter), literal(call(g(daughter(0), [Daughter], [S0, S], [Tree])))].
daughters((First, Second), Context, S0, S, Trees0, Trees) -->
    !,
    daughters(First, Context, S0, S1, Trees0, Trees1),
    daughters(Second, Context, S1, S, Trees1, Trees).
daughters([], _, S, S, Trees, Trees) -->
    !.
daughters([Word|Words], _, S0, S, [words([Word|Words])|Trees], Trees) -->
    !,
    { append([Word|Words], S, List) },
    [literal(unify(S0, List))].
daughters('$terminals'(Terminals), Context, S0, S, [span(S0, S)|Trees], Trees) -->
    !,
    [literal(goal(dcg_words(Context.grammar.tokens, Terminals, S0-S), terminals))].
daughters({Goals}, Context, S0, S, Trees, Trees) -->
    !,
    goals(Goals, Context),
    (   { has_cut(Goals) }
    ->  [literal(unify(S0, S))]
    ;   { S0 = S }
    ).
daughters(Control, Context, S0, S, Trees0, Trees) -->
    { Control == ! ; Control == fail },
    !,
    daughters({Control}, Context, S0, S, Trees0, Trees).
daughters(\+ Body, Context, S, S, Trees, Trees) -->
    !,
    (   { subsumes_term({_}, Body) }
    ->  { Body = {Goals} },
        goals(\+ Goals, Context)
    ;   { is_relaxed(Context) }
    ->  [mark(impure)]
    ;   { dcg_translate_rule((ahead --> Body), Clause), Clause = (ahead(S, _) :- Goals) },
        [literal(goal(\+ Goals, negation([])))]
    ).
daughters(Choice, Context, S0, S, [Tree|Trees], Trees) -->
    { is_choice(Choice, _, _) },
    !,
    choice(-->, Choice, Context, Predicate, Shared),
    [literal(call(g(Predicate, Shared, [S0, S], [Tree])))].
daughters(Call, Context, S0, S, Trees0, Trees) -->
    { Call =.. [Name, Closure|Extra],
      ( Name == call ; Name-Extra == phrase-[] )
    },
    !,
    (   { var(Closure) }
    ->  { length(Extra, Count), Trees0 = [Tree|Trees] },
        [mark(variable_daughter)],
        [literal(call(g(daughter(Count), [Closure|Extra], [S0, S], [Tree])))]
    ;   { Extra == [] -> Daughter = Closure ; extended(Closure, Extra, Daughter) },
        daughters(Daughter, Context, S0, S, Trees0, Trees)
    ).
daughters(_:Nonterminal, Context, S0, S, Trees0, Trees) -->
    !,
    daughters(Nonterminal, Context, S0, S, Trees0, Trees).
daughters(Nonterminal, Context, S0, S, [Tree|Trees], Trees) -->
    { Nonterminal =.. [Name|Arguments],
      extended(Nonterminal, [S0, S], Goal),
      functor(Goal, Name, Arity)
    },
    (   { is_static(Context, Name/Arity) }
    ->  [literal(call(g(Name/Arity, Arguments, [S0, S], [Tree])))]
    ;   { Tree = span(S0, S), Visible is Arity - 2 },
        (   { \+ is_available(Context, Goal) }
        ->  [mark(undefined(Name//Visible)), literal(goal(Goal, lookup))]
        ;   { is_relaxed(Context), memberchk(Nonterminal, [blank, blanks, white, whites]) }
        ->  [mark(impure), mark(unsure(Name//Visible)), literal(unify(S0, [0'\s|S]))]
        ;   [mark(impure), mark(unsure(Name//Visible))],
            [literal(goal(Goal, library(Arguments, S0, S)))]
        )
    ).

goals(Goal, _) -->
    { var(Goal) },
    !,
    [mark(impure), mark(unsure(call/1)), literal(goal(Goal, opaque))].
goals((First, Second), Context) -->
    !,
    goals(First, Context),
    goals(Second, Context).
goals(true, _) -->
    !.
goals(Failure, _) -->
    { Failure == fail ; Failure == false },
    !,
    [literal(unify(yes, no))].
goals(X = Y, _) -->
    !,
    [literal(unify(X, Y))].
goals(!, Context) -->
    !,
    (   { is_relaxed(Context) }
    ->  [mark(impure)],
        cut_marks(Context.clause)
    ;   [mark(fixed), literal(cut)]
    ).
goals(Negation, Context) -->
    { Negation = (\+ Goals) ; Negation = not(Goals) },
    !,
    (   { is_relaxed(Context), sub_term(Part, Goals), is_class(Part, binding) }
    ->  [mark(impure)]
    ;   { shared_variables(Goals, Context.clause, Shared) },
        [mark(impure), literal(goal(\+ Goals, negation(Shared)))],
        ( { tests_only_tables(Goals, Context) } -> [] ; [mark(unsure((\+)/1))] )
    ).
goals(Choice, Context) -->
    { is_choice(Choice, _, _) },
    !,
    choice(:-, Choice, Context, Predicate, Shared),
    [literal(call(g(Predicate, Shared, [], [])))].
goals(Qualifier:Goal, Context) -->
    { atom(Qualifier),
      callable(Goal),
      functor(Goal, Name, Arity),
      ( is_static(Context, Name/Arity) ; is_class(Goal, moded) )
    },
    !,
    goals(Goal, Context).
goals(Goal, Context) -->
    { functor(Goal, Name, Arity),
      is_static(Context, Name/Arity)
    },
    !,
    { predicate_goal(Context, Name/Arity, Goal, G) },
    [literal(call(G))].
goals(Goal, Context) -->
    { is_relaxed(Context),
      all_answers(Goal, Open)
    },
    !,
    [mark(impure)],
    goals(Open, Context).
goals(Goal, Context) -->
    { functor(Goal, Name, Arity),
      (   is_table(Context, Name/Arity)
      ->  Class = lookup
      ;   is_available(Context, Goal)
      ->  goal_class(Goal, Class)
      ;   Class = undefined
      )
    },
    (   { Class == undefined }
    ->  [mark(undefined(Name/Arity)), literal(goal(Goal, lookup))]
    ;   { Class == effect }
    ->  [mark(effect(Name/Arity))],
        ( { is_state(Name) } -> [mark(impure), mark(unsure(Name/Arity))] ; [] ),
        [literal(goal(Goal, effect))]
    ;   { Class == opaque ; Class == comparison, \+ memberchk(Name, [\=, dif]) }
    ->  [mark(impure), mark(unsure(Name/Arity)), literal(goal(Goal, Class))]
    ;   { reads_digits(Goal, _, _) }
    ->  [mark(converts), mark(unsure(Name/Arity)), literal(goal(Goal, Class))]
    ;   { converts(Goal) }
    ->  [mark(converts), literal(goal(Goal, Class))]
    ;   [literal(goal(Goal, Class))]
    ).

% What such a goal refutes in a parse, it also refutes when more is bound.
tests_only_tables(Goal, Context) :-
    callable(Goal),
    functor(Goal, Name, Arity),
    (   memberchk(Name/Arity, [(=)/2, member/2, memberchk/2])
    ->  true
    ;   memberchk(Name/Arity, [(',')/2, (;)/2])
    ->  forall(arg(_, Goal, Part), tests_only_tables(Part, Context))
    ;   is_static(Context, Name/Arity),
        predicate_clauses(Context.grammar, Name/Arity, Clauses),
        forall(member(clause(Term, _, _), Clauses), arg(2, Term, true))
    ).

all_answers(once(Goal), Goal).
all_answers(memberchk(X, List), member(X, List)) :-
    is_list(List).
all_answers(Test, true) :-
    is_class(Test, binding).

cut_marks(Clause) -->
    (   { Clause = (_ --> Body), starts_with_cut(Body) }
    ->  [mark(cut), mark(early_cut)]
    ;   [mark(cut)]
    ).

choice(Neck, Choice, Context, Predicate, Shared) -->
    { is_choice(Choice, Left, Right),
      shared_variables(Choice, Context.clause, Shared),
      flag(dcg_choice, Number, Number + 1),
      Predicate = choice(Context.label, Number),
      Head =.. [choice|Shared],
      (   is_relaxed(Context)
      ->  findall(Shared-Context.names-Branch, open_branch(Left, Right, Branch), Copies),
          maplist(rejoined(Shared-Context.names), Copies, Branches)
      ;   is_condition(Left, If, Then)
      ->  (   Left = (_ -> _)
          ->  Branches = [(If, !, Then), Right]
          ;   Branches = [(If, Then), (\+ If, Right)]
          )
      ;   Branches = [Left, Right]
      ),
      maplist(branch_clause(Neck, Head, Context), Branches, Clauses)
    },
    [choice(Predicate-Clauses)],
    (   { is_condition(Left, Test, _) }
    ->  [mark(impure)],
        (   { Neck == (-->), subsumes_term({_}, Test) }
        ->  [mark(early_cut)]
        ;   []
        )
    ;   []
    ).

rejoined(Variables, Variables-Branch, Branch).

branch_clause(Neck, Head, Context, Branch, clause(Term, Context.place, Context.names)) :-
    Term =.. [Neck, Head, Branch].

is_static(Context, Indicator) :-
    predicate_clauses(Context.grammar, Indicator, _),
    \+ is_changing(Context.grammar, Indicator).

is_table(Context, Indicator) :-
    (   is_changing(Context.grammar, Indicator)
    ->  true
    ;   memberchk(dynamic(Indicator), Context.grammar.declarations)
    ).

is_available(Context, Goal) :-
    functor(Goal, Name, Arity),
    (   ( Goal = _:_ ; is_table(Context, Name/Arity) )
    ->  true
    ;   get_dict(module, Context.grammar, Module),
        predicate_property(Module:Goal, defined)
    ).
