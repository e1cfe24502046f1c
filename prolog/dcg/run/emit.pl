:- module(dcg_emit,
          [ emitted/4,
            native_goals/2
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module('../read/goals', [guard_calls/3]).
:- use_module('../invert/inversion', [on_cycle/2, plan_step/3]).
:- use_module('../invert/rules', [most_general/2, view/3]).

/** <module> From plans to Prolog clauses

The plans of invert/ordering.pl go in. Out come clauses that call their literals in the planned
order, for programs.pl to load or listing.pl to print.

Uses of a predicate whose plans come out alike share one definition. A predicate that may call
itself before its input gets smaller has a last argument for dcg_lap/4.
*/

%!  emitted(+Inverted:dict, +Style, -Entry:atom, -Definitions:list) is det.
%
%   Style is `listing`, or run(Module, Traced) for clauses that build derivation trees. A definition
%   is definition(Predicate, Name, Clauses), and a clause is clause(Term, VariableNames). Entry
%   names the nonterminal whose one argument is the meaning.

emitted(Inverted, Style, Entry, Definitions) :-
    inverted{uses:Uses, root:Root, direction:Direction, program:Program} :< Inverted,
    findall(Predicate,
            ( on_cycle(Uses, Use), get_assoc(Use, Uses, use(Predicate, _, _, _)) ),
            Found),
    sort(Found, Guarded),
    classes(Uses, Classes),
    empty_assoc(Empty),
    foldl(name_class(Direction, Uses), Classes, Named, Empty, _),
    findall(Use-Name, ( member(Name-Class, Named), member(Use, Class) ), Pairs),
    list_to_assoc(Pairs, Names),
    get_assoc(Root, Names, Entry),
    Context = context{ uses:Uses, names:Names, guarded:Guarded, style:Style, direction:Direction,
                       program:Program
                     },
    maplist(definition(Context), Named, Definitions).

%!  native_goals(+Inverted:dict, -Goals:list) is det.
%
%   The goals that run as they were written, and so may call the grammar's own clauses.

native_goals(Inverted, Goals) :-
    findall(Goal,
            ( plan_step(Inverted.uses, _, run(Goal, Class)),
              ( memberchk(Class, [opaque, lookup, effect]) ; subsumes_term(\+ _, Goal) )
            ),
            Goals).

% Starts from classes of uses with like steps, and splits them until their callees agree too.
classes(Uses, Classes) :-
    findall(Use-(Shape-Callees),
            ( gen_assoc(Use, Uses, use(Predicate, _, Plans, _)),
              plans_shape(Plans, Bare),
              variant_sha1(Predicate-Bare, Shape),
              findall(Callee, plan_step(Uses, Use, call(_, Callee, _)), Callees)
            ),
            Shapes),
    findall(Use-Shape, member(Use-(Shape-_), Shapes), Colours),
    refined(Shapes, Colours, 0, Unsorted),
    sort(Unsorted, Classes).

plans_shape(facts, facts).
plans_shape([], []).
plans_shape([plan(Head, Steps, _)|Plans], [Head-Bare|Rest]) :-
    convlist(step_shape, Steps, Bare),
    plans_shape(Plans, Rest).

step_shape(Step, Shape) :-
    (   Step = call(G, _, Edge)
    ->  functor(Edge, Kind, _),
        Shape = G-Kind
    ;   Step = later(Condition, Inner)
    ->  step_shape(Inner, InnerShape),
        Shape = Condition-InnerShape
    ;   Step \= fault(_, _),
        Shape = Step
    ).

refined(Shapes, Colours0, Count0, Classes) :-
    list_to_assoc(Colours0, Table),
    findall(Colour-Use,
            ( member(Use-(_-Callees), Shapes),
              maplist(colour(Table), [Use|Callees], Around),
              variant_sha1(Around, Colour)
            ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    length(Groups, Count),
    (   Count =:= Count0
    ->  pairs_values(Groups, Classes)
    ;   transpose_pairs(Pairs, Colours),
        refined(Shapes, Colours, Count, Classes)
    ).

colour(Table, Use, Colour) :-
    get_assoc(Use, Table, Colour).

name_class(Direction, Uses, [Use|Others], Name-[Use|Others], Taken0, Taken) :-
    get_assoc(Use, Uses, use(Predicate, _, _, _)),
    stem(Predicate, Stem),
    between(1, inf, Number),
    (   Number =:= 1
    ->  atomic_list_concat([Direction, Stem], '_', Name)
    ;   atomic_list_concat([Direction, Stem, Number], '_', Name)
    ),
    \+ get_assoc(Name, Taken0, _),
    !,
    put_assoc(Name, Taken0, true, Taken).

stem(Name/_, Name).
stem(Name//_, Name).
stem(start, start).
stem('a variable daughter', daughter).
stem(daughter(_), daughter).
stem(choice(Owner, _), Stem) :-
    stem(Owner, Name),
    atom_concat(Name, '_choice', Stem).
stem(base(Predicate), Stem) :-
    stem(Predicate, Name),
    atom_concat(Name, '_base', Stem).
stem(up(Lower, Upper), Stem) :-
    stem(Lower, From),
    stem(Upper, To),
    atomic_list_concat([From, up_to, To], '_', Stem).

definition(Context, Name-[Use|_], definition(Predicate, Name, Clauses)) :-
    get_assoc(Use, Context.uses, use(Predicate, _, Planned, _)),
    get_assoc(Predicate, Context.program, Rules),
    (   Planned == facts
    ->  findall(plan(Head, [note(Note)], About),
                ( member(rule(Head, _, About), Rules), get_dict(note, About, Note) ),
                Plans)
    ;   Planned == []
    ->  Rules = [rule(Example, _, About)|_],
        most_general(Example, Head),
        Plans = [plan(Head, [run(fail, test)], About)]
    ;   Plans = Planned
    ),
    (   memberchk(Predicate, Context.guarded)
    ->  atom_concat(Name, '_rules', Inner),
        guard_clause(Context, Rules, Name, Inner, Guard),
        Clauses = [Guard|Own],
        plan_clauses(Plans, Context, Inner, [_], Own)
    ;   plan_clauses(Plans, Context, Name, [], Clauses)
    ).

plan_clauses(Plans, Context, Name, Seen, Clauses) :-
    findall(Clause,
            ( member(Plan, Plans), plan_clause(Context, Name, Seen, Plan, Clause) ),
            Clauses).

guard_clause(Context, [rule(Example, _, _)|_], Name, Inner,
             clause((Outer :- dcg_lap(Way, Visit, Above, Seen), Call), Names)) :-
    most_general(Example, G),
    G = g(Predicate, _, Words, _),
    view(Context.direction, G, View),
    visit(Predicate, View, Visit),
    (   Predicate = up(_, _)
    ->  Way = up
    ;   Way = down
    ),
    goal(Context, Name, G, [Above], Outer),
    goal(Context, Inner, G, [Seen], Call),
    foldl(word_name, Words, WordNames, 0, _),
    Names = ['Above'=Above, 'Seen'=Seen|WordNames].

% A visit bears the name that the author knows, yet differs for each predicate made from it.
visit(Name/_, View, Visit) :-
    !,
    Visit =.. [Name|View].
visit(Predicate, View, Visit) :-
    (   Predicate =.. [Kind, Written|_],
        Kind \== daughter
    ->  stem(Written, Name)
    ;   stem(Predicate, Name)
    ),
    Visit =.. [Name, Predicate|View].

plan_clause(Context, Name, Seen, plan(G, Steps, About), clause((Head :- Body), Names)) :-
    goal(Context, Name, G, Seen, Head),
    convlist(step_goal(Context, Seen), Steps, Goals),
    (   Goals == []
    ->  Body = true
    ;   once(comma_list(Body, Goals))
    ),
    (   Context.style == listing
    ->  convlist(step_words, [call(G, _, _)|Steps], Lists),
        term_variables(Lists, Words),
        foldl(word_name, Words, WordNames, 0, _),
        maplist(seen_name, Seen, SeenNames),
        append([About.names, WordNames, SeenNames], Names)
    ;   Names = []
    ).

step_words(call(g(_, _, Words, _), _, _), Words).

word_name(Variable, Name=Variable, Number, Next) :-
    atom_concat('S', Number, Name),
    Next is Number + 1.

seen_name(Variable, 'Seen'=Variable).

goal(Context, Name, g(_, Arguments, Words, Trees), Last, Goal) :-
    (   Context.style == listing
    ->  append([Arguments, Words, Last], All)
    ;   append([Arguments, Words, Trees, Last], All)
    ),
    Goal =.. [Name|All].

step_goal(Context, Seen, call(G, Use, Edge), Goal) :-
    get_assoc(Use, Context.names, Name),
    G = g(Predicate, _, _, _),
    (   \+ memberchk(Predicate, Context.guarded)
    ->  Last = []
    ;   ( Edge == smaller ; Seen == [] )
    ->  Last = [[]]
    ;   Last = Seen
    ),
    goal(Context, Name, G, Last, Goal).
step_goal(Context, _, run(Written, Class), Goal) :-
    checked(Context, Written, Checked),
    (   may_raise(Class, Written)
    ->  Goal = dcg_try(Checked)
    ;   Goal = Checked
    ).
step_goal(Context, Seen, later(Condition, Step), dcg_when(Condition, Goal)) :-
    (   Step = run(Written, _)
    ->  checked(Context, Written, Goal)
    ;   step_goal(Context, Seen, Step, Goal)
    ).
step_goal(_, _, unify(X, Y), X = Y).
step_goal(_, _, cut, !).
step_goal(Context, _, note(Note), dcg_tracing:applied(Note)) :-
    Note \== none,
    Context.style = run(_, true).

may_raise(moded, Goal) :-
    \+ functor(Goal, _, 1).
may_raise(opaque, _).
may_raise(test, \+ _).

checked(Context, Written, Goal) :-
    (   Context.style = run(Module, _)
    ->  guard_calls(Module, Written, Goal)
    ;   Goal = Written
    ).
