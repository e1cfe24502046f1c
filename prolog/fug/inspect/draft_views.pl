:- module(fug_draft_views,
          [ replayed/6,
            paraphrase_draft/4,
            draft_view/4,
            was_kept/2,
            step_place/3,
            choice_places/2
          ]).
:- use_module(library(apply), [foldl/4, maplist/3, maplist/4]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [member/2]).
:- use_module('../../core/limits', [within_search_limit/1]).
:- use_module('../../core/source/places').
:- use_module('../unify/choices', [pass_point/1]).
:- use_module('../compile/compiler', [program_part/2]).
:- use_module('../failure', [or_explain/4]).
:- use_module('../revise/history').
:- use_module('../input').
:- use_module('../unify/description/records').
:- use_module('../linearise/linearise').
:- use_module('../revise/revision').
:- use_module('../unify/unifier').
:- use_module(dependencies).
:- use_module(matrices).
:- use_module('../explain/placed_program').

/** <module> Replaying the drafts of a finished call, to show their features and choices in a report

A view is [Matrix, Choices, Supports]. A choice is

    [Key, Path, Name, Kind, Alternative, Alternatives, Place, Kept, RestsOn]

where Key names it in every draft, and Kept says that the last revision left it alone. Supports has
[MatrixId, Choices] for each constituent that was asked about.
*/

:- meta_predicate replayed(+, +, +, +, 3, -).

%!  replayed(+Grammar, +Meaning, +Options, +Drafts, :Look, -Results) is det.
%
%   Results has call(Look, Number, Run, Result) for each of Drafts, or null if it is not found.

replayed(Grammar-Seed, Meaning, Options, Drafts, Look, Results) :-
    run_setup(Options, Seed, Setup),
    findall(Found,
            ( prepared_input(Grammar, Meaning, Options, Input),
              once(replay(Drafts, 0, none, source(Grammar, Setup, Input), Look, Found))
            ),
            [Results]).

replay([], _, _, _, _, []).
replay([[Text, Moves|_]|Drafts], Number, Last, Source, Look, [Result|Results]) :-
    (   Text \== null,
        catch(within_search_limit(again(Moves, Last, Source, Text, Draft)),
              error(redraft(limit, _), _),
              fail)
    ->  Draft = draft(_, Run, _),
        call(Look, Number, Run, Result)
    ;   Draft = none,
        Result = null
    ),
    Next is Number + 1,
    replay(Drafts, Next, Draft, Source, Look, Results).

again([Move|Moves], Last, _, Text, Draft) :-
    Last \== none,
    foldl(moved(near), [Move|Moves], Last, Draft),
    has_text(Draft, Text).
again(null, _, source(Grammar, Seed, Input), Text, Draft) :-
    first_draft(Grammar, Input, Seed, Draft),
    has_text(Draft, Text).
again(_, _, source(Grammar, Seed, Input), Text, Draft) :-
    lossless(Grammar, Lossless),
    member(Kinds, [Lossless, [omission|Lossless]]),
    enumerated(Grammar, Seed, Input, Kinds, Draft),
    has_text(Draft, Text).

lossless(Grammar, Kinds) :-
    (   Grammar:disjunction(_, _, Kind, _, _), Kind \== default
    ->  Kinds = [input, stylistic]
    ;   Kinds = [input, default]
    ).

%!  paraphrase_draft(+Grammar:pair, +Meaning, -Text, -Draft) is nondet.
%
%   Each Draft that says all of Meaning, with its network, and with no sentence remembered.

paraphrase_draft(Grammar-Seed, Meaning, Text, Draft) :-
    prepared_input(Grammar, Meaning, {}, Input),
    or_explain(\+ \+ first_draft(Grammar, Input, Seed, _), search, Grammar-Seed, =(Input)),
    lossless(Grammar, Kinds),
    (   first_draft(Grammar, Input, Seed, Draft)
    ;   enumerated(Grammar, Seed, Input, Kinds, Draft)
    ),
    findall(Found, has_text(Draft, Found), [Text]).

enumerated(Grammar, Seed, Input, Kinds, Draft) :-
    new_run(Grammar, revising, Seed, Run),
    set(run, Run, retry, only(Kinds, any)),
    fields(run, Run, [effort-0]),
    copy_term(Input, Pristine),
    list_to_assoc([], Pins),
    Draft = draft(Pristine, Run, Pins),
    unify_input(Input, Run),
    pass_point(Run).

has_text(draft(_, Run, _), Text) :-
    linearise(Run, Found, _, _),
    Found = Text.

%!  draft_view(+Places, +Paths:list, +Run, -View) is det.

draft_view(Places, Paths, Run, [Matrix, Rows, Supports]) :-
    draft_choices(Run, Choices),
    findall(phrase(Labels), member(Labels, Paths), Questions),
    dependencies(Run, Questions, RestsOn, Behind),
    maplist(choice_row(Run, Places), Choices, RestsOn, Rows),
    maplist(label_names, Paths, Names),
    run_matrix(Run, Names, Matrix, Ids),
    maplist(support_row, Ids, Behind, Supports).

support_row(Id, Choices, [Id, Choices]).

choice_row(Run, Places, Step, RestsOn,
           [Key, Path, NameText, KindText, Taken, Names, Place, Kept, RestsOn]) :-
    choice_facts(Run, Step, choice(Id, Path, Name, Kind, Alternative, Alternatives)),
    format(string(Key), '~w@~w', [Id, Path]),
    maplist(atom_string, [Name, Kind, Alternative|Alternatives], [NameText, KindText, Taken|Names]),
    ( was_kept(Run, Step) -> Kept = true ; Kept = false ),
    step_place(Places, Step, Place).

%!  was_kept(+Run, +Step) is semidet.
%
%   The last revision did not make Step again.

was_kept(Run, Step) :-
    fields(run, Run, [cycle-Now]),
    fields(step, Step, [cycle-Cycle]),
    Cycle \== Now.

%!  step_place(+Places, +Step, -Place) is det.
%
%   Place is FILE:LINE for the alternative that Step took, or null.

step_place(Places, Step, Place) :-
    fields(step, Step, [alternative-Chosen, task-Task]),
    (   var(Task), get_assoc(Chosen, Places, Where)
    ->  place_text(Where, Place)
    ;   Place = null
    ).

%!  choice_places(+Grammar, -Places) is det.
%
%   Places is an assoc from the Id of each alternative to where it is written.

choice_places(Grammar, Places) :-
    placed_program(Grammar, program(Body, _, _)),
    findall(Id-Place,
            ( program_part(Body, choice(_, _, _, Alternatives, Around)),
              member(Alternative, Alternatives),
              arg(1, Alternative, Id),
              alternative_place(Alternative, Around, Place)
            ),
            Pairs),
    list_to_assoc(Pairs, Places).
