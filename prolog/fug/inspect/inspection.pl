:- module(fug_inspection, []).
:- use_module(library(lists), [member/2, nth0/3]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../compile/compiler', [program_part/2]).
:- use_module('../unify/description/records').
:- use_module('../read/sources').
:- use_module(dependencies).
:- use_module(mentioned_names).
:- use_module(name_checks).
:- use_module('../explain/placed_program').
:- use_module(reachability).
:- use_module(draft_views).

/** <module> The workbench's view of a functional unification grammar: faults, coverage and drafts

The predicates are those of debugger/workbench/inspection.pl.
*/

:- public source_finding/3, finding/4, rule/5, used/5, story/6.

source_finding(Files, Place, Detail) :-
    forall(member(File, Files), file_name_extension(_, fug, File)),
    read_sources(Files, Declarations, _),
    mentions(Declarations, Mentions),
    undefined_name(Declarations, Mentions, Place, Detail).

finding(Grammar-_, _, Place, Detail) :-
    declarations(Grammar, Declarations),
    mentions(Declarations, Mentions),
    doubtful_name(Grammar, Declarations, Mentions, Place, Detail).
finding(Grammar-_, _, Place, Detail) :-
    placed_program(Grammar, Program),
    dead_alternative(Grammar, Program, Place, Detail).

% A definition has one set of alternatives however often it is used.
rule(Grammar-_, _, Keys, Label, Place) :-
    placed_program(Grammar, program(Body, _, _)),
    findall(written(Where, Choice, Name)-Key,
            (   program_part(Body, choice(_, Choice, _, Alternatives, Around)),
                member(Alternative, Alternatives),
                Alternative = alternative(Id, Name, _),
                alternative_place(Alternative, Around, Where),
                number_string(Id, Key)
            ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(written(Place, Choice, Name)-Keys, Groups),
    format(string(Label), 'alternative ~w:~w', [Choice, Name]).
rule(Grammar-_, _, Keys, Label, Place) :-
    declarations(Grammar, Declarations),
    member(revise(Problems, _, Culprit)-Place, Declarations),
    ( Culprit = choice(Name, _) -> true ; Name = 'a feature' ),
    findall(Key, ( member(Problem, Problems), rule_key(Problem, Name, Key) ), Keys),
    format(string(Label), 'revision rule for ~w', [Name]).

rule_key(Problem, Name, Key) :-
    atomics_to_string([Problem, " ", Name], Key).

used(Grammar, Meaning, Options, Drafts, Key) :-
    replayed(Grammar, Meaning, Options, Drafts, alternatives_taken, Results),
    member(Keys, Results),
    Keys \== null,
    member(Key, Keys).
used(Grammar-_, _, _, Drafts, Key) :-
    member([_, Moves, Problems], Drafts),
    Moves \== null,
    member([_, Id, _], Moves),
    (   is_list(Id)
    ->  Culprit = one_of
    ;   Grammar:disjunction(Id, Culprit, _, _, _)
    ),
    member(Problem, Problems),
    atom_string(Kind, Problem),
    ( Grammar:rule(Kind, _, choice(Culprit, _)) -> Name = Culprit ; Name = 'a feature' ),
    rule_key(Problem, Name, Key).

alternatives_taken(_, Run, Keys) :-
    draft_choices(Run, Choices),
    findall(Key,
            (   member(Step, Choices),
                fields(step, Step, [alternative-Id, task-Task]),
                var(Task),
                number_string(Id, Key)
            ),
            Keys).

story(Grammar-Seed, Meaning, Options, Drafts, Paths, Views) :-
    choice_places(Grammar, Places),
    replayed(Grammar-Seed, Meaning, Options, Drafts, view(Places, Paths), Views).

view(Places, Paths, Number, Run, View) :-
    nth0(Number, Paths, Own),
    ( Own == null -> View = null ; draft_view(Places, Own, Run, View) ).
