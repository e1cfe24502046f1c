:- module(fug_backtracking,
          [ serve_paraphrases/2,
            some_texts/6,
            pinned_text/4
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(assoc), [empty_assoc/1, put_assoc/4]).
:- use_module(library(lists), [nth0/3, reverse/2]).
:- use_module(library(nb_set), [add_nb_set/3, empty_nb_set/1, gen_nb_set/2, size_nb_set/2]).
:- use_module('../../core/limits', [within_search_limit/1]).
:- autoload(regeneration, [outcome/3]).
:- use_module('../../core/service/sessions').
:- use_module('../unify/choices').
:- use_module('../failure').
:- use_module('../input').
:- use_module('../unify/description/records').
:- use_module('../linearise/linearise').
:- use_module('../unify/unifier').

/** <module> Drafts by chronological backtracking

Each command is next-[Kinds, Names, Distinct]. It backtracks to the latest choice that has one of
these Kinds and Names (null for any), and is answered by a draft, or by null when there are no more.
With Distinct, a draft whose text has been seen is passed over.
*/

%!  serve_paraphrases(+Grammar, +Input) is failure.

serve_paraphrases(Grammar-Seed, Input) :-
    new_run(Grammar, enumerating, Seed, Run),
    next_command(next-[_, _, Distinct]),
    empty_nb_set(Seen),
    (   within_search_limit(next_draft(Input, Run, Distinct, Seen, Draft)),
        reply(Draft),
        next_command(next-[KindNames, ChoiceNames, _]),
        maplist(atom_string, Kinds, KindNames),
        (   ChoiceNames == null
        ->  Names = any
        ;   maplist(atom_string, Names, ChoiceNames)
        ),
        keep(run, Run, retry, only(Kinds, Names)),
        fail
    ;   fields(run, Run, [reached-0])
    ->  explain(Grammar-Seed, =(Input), exhausted)
    ;   reply(null),
        fail
    ).

next_draft(Input, Run, Distinct, Seen, [Text, Tree]) :-
    unify_input(Input, Run),
    pass_point(Run),
    linearise(Run, Text, Tree, _),
    (   Distinct == true
    ->  add_nb_set(Text, Seen, true)
    ;   true
    ).

%!  some_texts(+Grammar:pair, +Input, +Kinds, +Most, +Budget, -Found) is det.
%
%   Found is [Texts, Complete]. Texts are those that backtracking to choices of these Kinds finds
%   first, as far as Most and the Budget allow. Complete is `true` if there are no others.

some_texts(Grammar-Seed, Input, Kinds, Most, Budget, [Texts, Complete]) :-
    new_run(Grammar, enumerating, Seed, Run),
    set(run, Run, retry, only(Kinds, any)),
    empty_nb_set(Seen),
    outcome(Budget,
            ( next_draft(Input, Run, true, Seen, _), size_nb_set(Seen, Count), Count >= Most ),
            Outcome),
    findall(Text, gen_nb_set(Seen, Text), Texts),
    ( Outcome == false -> Complete = true ; Complete = false ).

%!  pinned_text(+Grammar:pair, +Meaning, +Choices, -Text) is det.
%
%   Text is what a fresh run with no network gives when each [Path, Id, Index] of Choices takes that
%   alternative, or null. A revised draft must equal it.

pinned_text(Grammar-Seed, Meaning, Choices, Text) :-
    new_run(Grammar, enumerating, Seed, Run),
    empty_assoc(None),
    foldl(pin(Grammar), Choices, None, Pins),
    set(run, Run, pins, Pins),
    prepared_input(Grammar, Meaning, {}, Input),
    (   within_search_limit(unify_input(Input, Run))
    ->  linearise(Run, Text, _, _)
    ;   Text = null
    ).

pin(Grammar, [Path, Id, Index], Pins0, Pins) :-
    (   Grammar:disjunction(Id, _, _, _, Alternatives),
        nth0(Index, Alternatives, Alternative-_)
    ->  true
    ;   Alternative is Index + 1
    ),
    reverse(Path, Labels),
    ( is_list(Id) -> Key = input(Id)-[] ; Key = Id-Labels ),
    put_assoc(Key, Pins0, force(Alternative), Pins).
