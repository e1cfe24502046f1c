:- module(fug_compiler,
          [ compile_program/5,
            program_part/2,
            program_segment/3,
            program_operation/2
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(terms), [term_size/2]).
:- use_module(emit).
:- use_module(index).
:- use_module('../unify/description/records').
:- use_module(refutation).

/** <module> From a program to Prolog clauses

A program of program.pl goes in, and clauses that unify one constituent with it come out. They are:

  - alt(+Id, +Node, +Constituent, ?Step): one alternative. Id 0 is the whole grammar.
  - keys_Id(+Value, -Alternatives): the index of one disjunction.
  - ready(+Id, +Node, +Constituent): a disjunction has what it waits for.
  - refuted(+Id, +Node, +Step), with a network: why an alternative failed.
  - step(+Id, +Node, +Constituent, +Mother, -Step): a part that must be callable alone, because it
    may wait or be run again. Other parts are compiled in line, and so are the alternatives of
    small disjunctions.
*/

%!  compile_program(+Program, +Mode, +Grammar, +Code, -Clauses) is det.
%
%   Grammar is the module that holds the grammar's tables, and Code the one that Clauses are for.

compile_program(program(Body, _, Width), Mode, Grammar, Code, Clauses) :-
    Target = target(Mode, Grammar, Width, Code),
    findall(Clause, program_clause(Target, Body, Clause), Clauses).

%!  program_part(+Body, -Part) is nondet.
%
%   Part is in Body at any depth.

program_part(body(_, Parts), Part) :-
    member(Outer, Parts),
    (   Part = Outer
    ;   Outer = choice(_, _, _, Alternatives, _),
        member(alternative(_, _, Body), Alternatives),
        program_part(Body, Part)
    ).

%!  program_segment(+Body, -Id, -Operations) is nondet.
%!  program_operation(+Body, -Operation) is nondet.
%
%   The operations in Body at any depth: those of the step or alternative Id, or one by one.

program_segment(body(Operations, _), 0, Operations).
program_segment(Body, Id, Operations) :-
    program_part(Body, Part),
    (   Part = segment(Id, Operations)
    ;   Part = choice(_, _, _, Alternatives, _),
        member(alternative(Id, _, body(Operations, _)), Alternatives)
    ).

program_operation(Body, Operation) :-
    program_segment(Body, _, Operations),
    member(Operation, Operations).

environment(target(Mode, Grammar, Width, _), Frame, env(Mode, Grammar, Width, Frame)).

program_clause(Target, Body, (Head :- Goal)) :-
    alternative_clause(Target, 0, Body, (Head :- Unify)),
    Head = alt(_, Node, Constituent, Step),
    environment(Target, frame(Node, Constituent, Step, _), Env),
    unless_lexical(Env, Unify, Goal).
program_clause(Target, Body, Clause) :-
    program_part(Body, Part),
    part_clause(Part, Target, Clause).
program_clause(Target, Body, (element(Id, Cell, Node, Constituent, Step) :- Goal)) :-
    program_operation(Body, each(Id, _, Operations)),
    environment(Target, frame(Node, Constituent, Step, Cell), Env),
    goal(operations(Operations, Env, [], _), Goal).
program_clause(_, _, each([], _, _, _, _)).
program_clause(_, _, (each([Cell|Cells], Id, Node, Constituent, Step) :-
                          element(Id, Cell, Node, Constituent, Step),
                          each(Cells, Id, Node, Constituent, Step))).
program_clause(target(Mode, _, _, _), _,
               (try([Id|Ids], Node, Constituent, Step) :-
                    (   Ids == []
                    ->  alt(Id, Node, Constituent, Step)
                    ;   alt(Id, Node, Constituent, Step)
                    ;   GiveUp,
                        try(Ids, Node, Constituent, Step)
                    ))) :-
    member(Mode-GiveUp,
           [ plain-true,
             recording-( refuted(Id, Node, Step) -> true ; fug_steps:mark_fragile(Step) )
           ]).

% Such a constituent is not unified, but it may have others inside it.
unless_lexical(Env, Unify, Goal) :-
    Env = env(Mode, Grammar, _, frame(_, _, Step, _)),
    (   Grammar:option(constituents, categories)
    ->  slot(cat, Slot),
        goal(peek(self-[Slot], Env, Cat), Read),
        (   native(Mode)
        ->  Pass = true
        ;   record_term(step, [alternative-0, daughters-[]], Shape),
            Pass = ( Step = Shape )
        ),
        Goal = ( Read, ( atomic(Cat), Grammar:lexical(Cat) -> Pass ; Unify ) )
    ;   Goal = Unify
    ).

called_alone(target(Mode, _, _, _), Part) :-
    (   Mode == revising
    ->  true
    ;   waits(Part)
    ).

waits(choice(_, _, Options, _, _)) :-
    memberchk(wait(_), Options).

branches_in_line(target(Mode, Grammar, _, _), Options, Alternatives) :-
    % Recording code is loaded as it is reached, so it must come in pieces.
    ( Mode == plain ; Mode == recording, term_size(Alternatives, Cells), Cells < 500 ),
    Alternatives \= [_, _, _, _|_],
    \+ memberchk(random, Options),
    \+ changes_result(Grammar, Options, Alternatives),
    !.

alternative_clause(Target, Id, Body, (alt(Id, Node, Constituent, Step) :- Goal)) :-
    environment(Target, frame(Node, Constituent, Step, _), Env),
    goal(alternative(Id, Body, Target, Env, []), Goal).

alternative(Id, body(Operations, Parts), Target, Env, Known0) -->
    operations(Operations, Env, Known0, Known),
    (   { Env = env(Mode, _, _, frame(_, _, Step, _)), \+ native(Mode) }
    ->  { record_term(step, [alternative-Id, daughters-Daughters], Shape) },
        parts(Parts, Daughters, Target, Env, Known),
        [Step = Shape]
    ;   parts(Parts, _, Target, Env, Known)
    ).

% With a network, a step may use descriptions that its mother found, since it goes when she does.
% Those that a sister found it must find again, for the sake of the arcs.
parts([], [], _, _, _) -->
    [].
parts([Part|Parts], [Step|Steps], Target, Env, Known0) -->
    { Env = env(Mode, _, _, frame(Node, Constituent, Mother, _)),
      Target = target(_, _, _, Code),
      arg(1, Part, Id),
      Call = step(Id, Node, Constituent, Mother, Step),
      Ready = ready(Id, Node, Constituent),
      ( native(Mode) -> Step = Mother ; true )
    },
    wake(Part, Env),
    (   { waits(Part) }
    ->  { (   native(Mode),
              Part = choice(_, _, Options, _, _),
              memberchk(wait([Test|_]), Options),
              arg(1, Test, self-Slots)
          ->  Awaited = Node-Slots
          ;   Awaited = unknown
          ),
          Freeze = fug_agenda:freeze_choice(Constituent, Awaited, Code:Ready, Code:Call),
          Known = Known0
        },
        [( Ready -> Call ; Freeze )]
    ;   { called_alone(Target, Part) }
    ->  [Call],
        { Known = Known0 }
    ;   step(Part, Step, Target, Env, Known0, Found),
        { native(Mode) -> Known = Found ; Known = Known0 }
    ),
    parts(Parts, Steps, Target, Env, Known).

% As in FUF, what has been waiting is decided before the next disjunction, but not before an opt.
wake(Part, env(_, Grammar, _, frame(_, Constituent, _, _))) -->
    (   { Grammar:option(waits, true),
          Part = choice(_, _, Options, _, _),
          \+ memberchk(optional, Options)
        }
    ->  { field_goal(constituent, Constituent, run, Run, GetRun),
          field_goal(run, Run, agenda, Agenda, GetAgenda)
        },
        [GetRun, GetAgenda, ( Agenda == [] -> true ; fug_agenda:wake(Run) )]
    ;   []
    ).

step(Part, Step, Target, env(Mode, _, _, frame(Node, Constituent, Mother, _)), Known0, Known) -->
    { arg(1, Part, Id),
      environment(Target, frame(Node, Constituent, Step, _), Env)
    },
    new_step(Mode, Id, Constituent, Mother, Step),
    part(Part, Target, Env, Known0, Known).

part_clause(Part, Target, (step(Id, Node, Constituent, Mother, Step) :- Goal)) :-
    called_alone(Target, Part),
    arg(1, Part, Id),
    environment(Target, frame(Node, Constituent, Mother, _), Env),
    ( arg(1, Target, Mode), native(Mode) -> Step = Mother ; true ),
    goal(step(Part, Step, Target, Env, [], _), Goal).
part_clause(choice(Id, _, Options, Alternatives, _), target(_, Grammar, _, _), Clause) :-
    index(Grammar, Options, Alternatives, index(_, Table, _, _)),
    member(Key-Ids, Table),
    keys_goal(Id, Key, Ids, Clause).
part_clause(choice(_, _, Options, Alternatives, _), Target, Clause) :-
    \+ branches_in_line(Target, Options, Alternatives),
    member(alternative(Id, _, Body), Alternatives),
    (   alternative_clause(Target, Id, Body, Clause)
    ;   Target = target(Mode, _, _, _),
        \+ native(Mode),
        environment(Target, frame(Node, Constituent, Step, _), Env),
        refutation(Body, Env, Goal),
        record_term(step, [constituent-Constituent], Shape),
        Clause = (refuted(Id, Node, Step) :- Step = Shape, Goal)
    ).
part_clause(choice(Id, _, Options, _, _), Target, (ready(Id, Node, Constituent) :- Goal)) :-
    memberchk(wait(Tests), Options),
    environment(Target, frame(Node, Constituent, finished, _), Env),
    goal(foldl(awaited(Env), Tests), Goal).

awaited(Env, Test0) -->
    { arg(1, Test0, Path),
      Env = env(_, Grammar, _, _),
      (   satisfies(Test0, Grammar, Value, Goal)
      ->  true
      ;   satisfies(given(Path), Grammar, Value, Goal)
      )
    },
    peek(Path, Env, Value),
    [( Value == [] -> true ; Goal )].

keys_goal(Id, Key, Ids, Goal) :-
    atom_concat(keys_, Id, Name),
    Goal =.. [Name, Key, Ids].

new_step(Mode, Id, Constituent, Mother, Step) -->
    (   { native(Mode) }
    ->  []
    ;   { record_term(step, [ state-valid, dependents-[], cycle-Cycle, constituent-Constituent,
                              mother-Mother, id-Id ], Shape) },
        (   { Mode == recording }
        ->  { Cycle = 0 }
        ;   { record_term(constituent, [run-Run], ConstituentShape),
              record_term(run, [cycle-Cycle], RunShape)
            },
            [Constituent = ConstituentShape, Run = RunShape]
        ),
        [Step = Shape]
    ).

part(segment(_, Operations), _, Env, Known0, Known) -->
    operations(Operations, Env, Known0, Known).
part(order(Id, Path, Members), _, Env, Known0, Known) -->
    pattern(Id, Path, Members, Env, Known0, Known).
part(choice(Id, _, Options, Alternatives, _), Target, Env, Known, Known) -->
    { (   branches_in_line(Target, Options, Alternatives)
      ->  branches(Alternatives, Target, Env, Known, Choose)
      ;   goal(choice(Id, Options, Alternatives, Target, Env), Choose)
      )
    },
    unless_ignored(Options, Choose, Env).

branches([], _, _, _, fail).
branches([alternative(Id, _, Body)|Alternatives], Target, Env, Known, Goal) :-
    goal(alternative(Id, Body, Target, Env, Known), Branch),
    (   Alternatives == []
    ->  Goal = Branch
    ;   branches(Alternatives, Target, Env, Known, Rest),
        % Without `true`, a branch that is one if-then would take the rest as its else.
        (   Env = env(recording, _, _, frame(_, _, Step, _))
        ->  refutation(Body, Env, Refuted),
            Goal = ( true, Branch ; ( Refuted -> true ; fug_steps:mark_fragile(Step) ), Rest )
        ;   Goal = ( true, Branch ; Rest )
        )
    ).

unless_ignored([], Goal, _) -->
    [Goal].
unless_ignored([Option|Options], Goal0, Env) -->
    (   { Option =.. [Name, Operations], memberchk(Name, [ignore_when, ignore_unless]) }
    ->  (   { Env = env(Mode, _, _, _), native(Mode) }
        ->  []
        ;   reads(Operations, Env)
        ),
        { goal(operations(Operations, Env, [], _), Fits),
          (   Name == ignore_when
          ->  Goal = ( \+ Fits -> Goal0 ; true )
          ;   Goal = ( \+ Fits -> true ; Goal0 )
          )
        }
    ;   { Goal = Goal0 }
    ),
    unless_ignored(Options, Goal, Env).

choice(Id, Options, Alternatives, target(Mode, Grammar, _, Code), Env) -->
    { Env = env(_, _, _, frame(Node, Constituent, Step, _)) },
    (   { index(Grammar, Options, Alternatives, index(Path, _, Absent, Other)) }
    ->  peek(Path, Env, Key),
        { keys_goal(Id, Key, Listed, Lookup) },
        [( var(Key) -> Listed = Absent ; atomic(Key), Lookup -> true ; Listed = Other )]
    ;   { maplist(arg(1), Alternatives, Listed) }
    ),
    (   { memberchk(random, Options) }
    ->  [fug_choices:shuffle(Constituent, Listed, Ids)]
    ;   { Ids = Listed }
    ),
    (   { Mode == enumerating }
    ->  [ fug_choices:decide(Constituent, Id, Ids, none, Chosen),
          alt(Chosen, Node, Constituent, Step)
        ]
    ;   { Mode == revising }
    ->  [ fug_choices:decide(Constituent, Id, Ids, why(Step, Code, Node), Chosen),
          alt(Chosen, Node, Constituent, Step)
        ]
    ;   [try(Ids, Node, Constituent, Step)]
    ),
    (   { memberchk(bk_class(_), Options), Grammar:failure_class(_, _) }
    ->  { field_goal(constituent, Constituent, run, Run, GetRun) },
        [GetRun, fug_goals:land(Run)]
    ;   []
    ).
