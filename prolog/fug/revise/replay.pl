:- module(fug_replay,
          [ replay/4,
            search_earlier/4
          ]).
:- use_module('../../core/limits', [budget/2]).
:- use_module('../unify/choices').
:- use_module('../unify/house_style').
:- use_module(history).
:- use_module('../linearise/linearise', [sentence_observer/2]).
:- use_module('../unify/description/records').
:- use_module('../unify/description/steps').
:- use_module('../unify/unifier').
:- use_module(regeneration, [justifies/2, outcome/3, search_budget/2]).
:- use_module(sentence_before).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(assoc), [get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [member/2]).

/** <module> Making a draft again from its input, where regeneration cannot reach

A draft's input and run go in, with pins that ask for another alternative, and a new run comes out.
Either every earlier choice is held, or they are searched chronologically, as `paraphrases` would,
for a way to that alternative.
*/

%!  replay(+Input, +Old, +Pins, -Run) is nondet.
%
%   Run has the choices of Old up to the culprit that Pins names.

replay(Input, Old, Pins0, Run) :-
    held(Old, [input, stylistic, omission, default], Pins0, Pins),
    fields(run, Old, [house-House]),
    run_again(Input, Old, Pins, House, none, Run),
    fields(run, Run, [progress-clean]).

run_again(Pristine, Old, Pins, House, Retry, Run) :-
    fields(run, Old, [grammar-Grammar, seed-Seed, effort-Effort, forbidden-Forbidden]),
    new_run(Grammar, revising, forbidding(Forbidden, Seed), Run),
    fields(run, Run, [effort-Effort]),
    set(run, Run, house, House),
    set(run, Run, pins, Pins),
    set(run, Run, retry, Retry),
    set(run, Run, progress, replaying),
    copy_term(Pristine, Input),
    unify_input(Input, Run).

% Earlier choices come out the same by themselves, but for those that a later failure decided.
held(Old, Kinds, Pins0, Pins) :-
    fields(run, Old, [grammar-Grammar, fragile-Fragile]),
    foldl(hold(Grammar, Kinds), Fragile, Pins0, Pins).

hold(Grammar, Kinds, Step, Pins0, Pins) :-
    fields(step, Step, [id-Id, alternative-Alternative]),
    step_key(Step, Key),
    (   nonvar(Alternative),
        \+ retracted(Step),
        \+ get_assoc(Key, Pins0, culprit(_)),
        \+ ( choice_kind(Grammar, Id, _, Kind), \+ memberchk(Kind, Kinds) )
    ->  put_assoc(Key, Pins0, replay(Alternative), Pins)
    ;   Pins = Pins0
    ).

%!  search_earlier(+Search, +Depth, -Run, -Outcome) is det.
%
%   Search is search(Input, Old, Culprit, Pins, Kinds). Looks among the earlier choices of these
%   Kinds for a Run in which Culprit is as Pins ask.
%   Outcome is `true`, `false` if there is none, or `unknown` if the search was too long to tell.
%   Depth is `glance` or `thorough`. Many choices may stand between a culprit and the few that
%   matter to it, so a thorough search begins with those of its own sentence and of the
%   constituents around it.

search_earlier(Search, Depth, Run, Outcome) :-
    Search = search(_, Old, Culprit, _, Kinds),
    fields(run, Old, [grammar-Grammar, effort-Effort]),
    fields(step, Culprit, [id-Id]),
    (   Depth == glance
    ->  search_budget(Kinds, Budget),
        budget(Budget, Inferences),
        (   Effort * 3 < Inferences
        ->  outcome(Budget, anywhere(Search, Run), Outcome)
        ;   Outcome = unknown
        )
    ;   choice_kind(Grammar, Id, Name, _),
        Grammar:local(Name)
    ->  outcome(fug_earlier(Effort), nearby(Search, alone, Run), Outcome)
    ;   choice_kind(Grammar, Id, Name, _),
        Grammar:adjacent(Name, Joins),
        regenerable(Grammar)
    ->  outcome(fug_adjacent(Effort), nearby(Search, joined_by(Joins), Run), Outcome)
    ;   regenerable(Grammar),
        outcome(fug_earlier(Effort), nearby(Search, alone, Run), true)
    ->  Outcome = true
    ;   outcome(fug_earlier(Effort), anywhere(Search, Run), Outcome)
    ).

nearby(search(Input, Old, Culprit, Pins0, Kinds), Reach, Run) :-
    fields(step, Culprit, [constituent-Own]),
    outermost_sentence(Own, Own, Sentence),
    fields(constituent, Own, [path-Labels]),
    fields(constituent, Sentence, [path-Path]),
    choices(Old, input, [input], Inputs),
    findall(Number,
            ( member(Step, Inputs),
              justifies(Step, touched(Sentence)),
              fields(step, Step, [id-input([Number|_])])
            ),
            Numbers),
    (   Reach = joined_by(Joins),
        sentence_before(Sentence, Joins, Guide)
    ->  true
    ;   Guide = none
    ),
    held(Old, [input, stylistic, omission, default], Pins0, Pins),
    fields(run, Old, [house-House]),
    run_again(Input, Old, Pins, House, before(Labels, Kinds, near(Path, Numbers, Guide)), Run),
    reached(Run).

outermost_sentence(Constituent, Found, Sentence) :-
    fields(constituent, Constituent, [node-Node, parent-Parent]),
    (   Parent == none
    ->  Sentence = Found
    ;   compound(Node),
        sentence_observer(Node, _)
    ->  outermost_sentence(Parent, Constituent, Sentence)
    ;   outermost_sentence(Parent, Found, Sentence)
    ).

% A default that may not be changed still gives way where no text has it. So the culprit is sought
% and not forced: only a finished text shows that the defaults before it stand.
anywhere(search(Input, Old, Culprit, Pins0, Kinds), Run) :-
    held(Old, [omission|Kinds], Pins0, Pins1),
    step_key(Culprit, Key),
    Key = _-Labels,
    (   memberchk(default, Kinds)
    ->  Pins = Pins1
    ;   get_assoc(Key, Pins1, culprit(Alternative)),
        put_assoc(Key, Pins1, sought(Alternative), Pins)
    ),
    house(Old, Culprit, Kinds, House),
    run_again(Input, Old, Pins, House, before(Labels, Kinds, anywhere), Run),
    reached(Run).

reached(Run) :-
    (   fields(run, Run, [progress-clean])
    ->  true
    ;   pass_point(Run),
        fail
    ).

% Each way to settle the other choices that change together, starting with the present one.
house(Old, Culprit, Kinds, House) :-
    fields(run, Old, [house-Present]),
    fields(step, Culprit, [id-Own]),
    choices(Old, all, Kinds, Steps),
    findall(Name,
            ( member(Step, Steps),
              fields(step, Step, [id-Id]),
              uniform(Old, Id, Name),
              \+ uniform(Old, Own, Name),
              later(Culprit, Step)
            ),
            Repeated),
    sort(Repeated, Names),
    foldl(settled(Old), Names, Present, House).

settled(Run, Name, House0, House) :-
    ( memberchk(Name-Present, House0) -> true ; Present = [] ),
    (   House = House0
    ;   ( Taken = [] ; house_alternative(Run, Name, Taken) ),
        Taken \== Present,
        House = [Name-Taken|House0]
    ).
