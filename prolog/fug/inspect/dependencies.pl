:- module(fug_dependencies,
          [ draft_choices/2,
            run_steps/2,
            choice_facts/3,
            dependencies/4,
            retracted_with/3,
            label_names/2
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2, nth0/3, reverse/2, subtract/3]).
:- use_module('../unify/choices', [choice_kind/4]).
:- use_module('../revise/history').
:- use_module('../unify/description/records').
:- use_module('../unify/description/slots').
:- use_module('../unify/description/steps').
:- use_module('../explain/provenance').

/** <module> The dependency network of a draft, reduced to its choices

A run goes in, and for each choice the choices that it rests on come out: [[], [0]] says that the
second rests on the first. Choices are numbered from 0, in the order of draft_choices/2.
*/

%!  draft_choices(+Run, -Choices:list) is det.
%
%   The steps that decided a disjunction, in depth-first order.

draft_choices(Run, Choices) :-
    run_steps(Run, Steps),
    fields(run, Run, [grammar-Grammar]),
    include(is_choice(Grammar), Steps, Choices).

is_choice(Grammar, Step) :-
    fields(step, Step, [id-Id, alternative-Alternative]),
    nonvar(Alternative),
    choice_kind(Grammar, Id, _, _),
    step_alternatives(Grammar, Step, [_|Others]),
    \+ ( Others == [], Grammar:disjunction(Id, pattern, _, _, []) ).

%!  run_steps(+Run, -Steps:list) is det.

run_steps(Run, Steps) :-
    fields(run, Run, [top-Top]),
    phrase(constituent_steps(Top), Steps).

constituent_steps(Constituent) -->
    { fields(constituent, Constituent, [body-Body, children-Children]) },
    steps(Body),
    ( { is_list(Children) } -> foldl(constituent_steps, Children) ; [] ).

steps(Step) -->
    (   { nonvar(Step), fields(step, Step, [daughters-Daughters]) }
    ->  [Step],
        ( { is_list(Daughters) } -> foldl(steps, Daughters) ; [] )
    ;   []
    ).

%!  choice_facts(+Run, +Step, -Facts) is det.
%
%   Facts is choice(Id, Path, Name, Kind, Alternative, Alternatives), where Path is dotted text.

choice_facts(Run, Step, choice(Id, Path, Name, Kind, Alternative, Alternatives)) :-
    fields(run, Run, [grammar-Grammar]),
    fields(step, Step, [alternative-Present, task-Task]),
    step_key(Step, Id-Labels),
    ( nonvar(Task), Task = one_of(_, _, Keys, _) -> Inward = Keys ; Inward = Labels ),
    reverse(Inward, Outward),
    atomic_list_concat(Outward, '.', Joined),
    atom_string(Joined, Path),
    choice_kind(Grammar, Id, Name, Kind),
    step_alternatives(Grammar, Step, Named),
    memberchk(Present-Alternative, Named),
    findall(Other, member(_-Other, Named), Alternatives).

%!  dependencies(+Run, +Questions:list, -RestsOn:list, -Supports:list) is det.
%
%   RestsOn has for each choice the nearest choices that it rests on, and Supports has the same for
%   each question. A question is feature(Names), or phrase(Labels) for a constituent's place in its
%   parent and for its own words.

dependencies(Run, Questions, RestsOn, Supports) :-
    findall(Arcs-Found, numbered_dependencies(Run, Questions, Arcs, Found), [RestsOn-Supports]).

% The state of each step gives way to mark(Choice, Before, Nearest) until findall/3 ends.
numbered_dependencies(Run, Questions, RestsOn, Supports) :-
    run_steps(Run, Steps),
    fields(run, Run, [grammar-Grammar]),
    foldl(mark_step(Grammar), Steps, 0, _),
    maplist(draw_arcs, Steps),
    include(is_choice(Grammar), Steps, Choices),
    maplist(rests_on, Choices, RestsOn),
    maplist(support(Run), Questions, Supports),
    !.

mark_step(Grammar, Step, Number, Next) :-
    (   is_choice(Grammar, Step)
    ->  Choice = Number,
        Next is Number + 1
    ;   Choice = none,
        Next = Number
    ),
    set(step, Step, state, mark(Choice, [], unknown)).

marked(Step, Mark) :-
    nonvar(Step),
    fields(step, Step, [state-Mark]),
    Mark = mark(_, _, _).

draw_arcs(Step) :-
    fields(step, Step, [dependents-Dependents, daughters-Daughters]),
    maplist(draw_arc(Step), Dependents),
    ( is_list(Daughters) -> maplist(draw_arc(Step), Daughters) ; true ).

draw_arc(From, To) :-
    (   marked(To, Mark), \+ same_term(From, To)
    ->  arg(2, Mark, Before),
        setarg(2, Mark, [From|Before])
    ;   true
    ).

rests_on(Step, Choices) :-
    marked(Step, Mark),
    Mark = mark(Own, Before, Known),
    (   Known == unknown
    ->  setarg(3, Mark, []),
        nearest_choices(Before, Found),
        subtract(Found, [Own], Choices),
        setarg(3, Mark, Choices)
    ;   Choices = Known
    ).

nearest_choices(Steps, Choices) :-
    maplist(nearest, Steps, Lists),
    append(Lists, All),
    sort(All, Choices).

nearest(Step, Choices) :-
    (   marked(Step, mark(Choice, _, _))
    ->  ( Choice == none -> rests_on(Step, Choices) ; Choices = [Choice] )
    ;   Choices = []
    ).

support(Run, Question, Choices) :-
    phrase(writers(Question, Run), Writers),
    nearest_choices(Writers, Choices).

writers(feature(Names), Run) -->
    (   { append(Above, [Name], Names) }
    ->  writers_at(Run, Above, Name)
    ;   []
    ).
writers(phrase(Labels), Run) -->
    { label_names(Labels, Names), fields(run, Run, [grammar-Grammar]) },
    writers(feature(Names), Run),
    (   { append(Outer, [_], Labels) }
    ->  { label_names(Outer, Parent) },
        writers_at(Run, Parent, pattern)
    ;   []
    ),
    { value_at(Run, Names, Node), word_features(Grammar, Node, Features) },
    foldl(writers_at(Run, Names), Features).

word_features(Grammar, Node, Features) :-
    slot(cat, CatSlot),
    slot(pattern, PatternSlot),
    (   description(Node),
        get(finished, Node, PatternSlot, Pattern),
        var(Pattern)
    ->  get(finished, Node, CatSlot, Cat),
        findall(Name, inflected_by(Grammar, Cat, Name), Inflection),
        Features = [lex, cat, punctuation|Inflection]
    ;   Features = [pattern, punctuation]
    ).

inflected_by(Grammar, Cat, Name) :-
    (   Grammar:option(linearisation, fuf)
    ->  member(Name, [number, person, tense, ending, case, gender])
    ;   atomic(Cat),
        once(Grammar:inflection(Cat, Slots, _)),
        member(Slot, Slots),
        Grammar:feature(Name, Slot)
    ).

writers_at(Run, Names, Name, Writers, Rest) :-
    fields(run, Run, [grammar-Grammar]),
    value_at(Run, Names, Node),
    (   description(Node),
        holder(Grammar, Node, Name, Holder, Slot)
    ->  traced_slot(Holder, Slot, Found, _, _),
        append(Found, Rest, Writers)
    ;   Writers = Rest
    ).

holder(Grammar, Node, Name, Node, Slot) :-
    stated_feature(Grammar, Slot, Name).
holder(_, Node, Name, Cell, Slot) :-
    atom_number(Name, Index),
    integer(Index),
    Index >= 0,
    list_cells(finished, Node, Cells),
    nth0(Index, Cells, Cell),
    slot(car, Slot).

%!  label_names(+Labels:list, -Names:list(atom)) is det.
%
%   The features that the labels of constituents stand for.

label_names(Labels, Names) :-
    findall(Name,
            ( member(Label, Labels),
              split_string(Label, ".", "", Pieces),
              member(Piece, Pieces),
              Piece \== "",
              atom_string(Name, Piece)
            ),
            Names).

%!  retracted_with(+Run, +Culprit, -Numbers:list) is det.
%
%   The other choices that a revision of Culprit retracts at once.

retracted_with(Run, Culprit, Numbers) :-
    draft_choices(Run, Choices),
    findall(Number,
            ( retract_step(Culprit, changed),
              nth0(Number, Choices, Step),
              fields(step, Step, [state-out])
            ),
            Numbers).
