:- module(fug_sentence_before,
          [ sentence_before/3,
            touched/1
          ]).
:- use_module(history).
:- use_module('../linearise/linearise', [sentence_observer/2]).
:- use_module('../unify/choices', [choice_kind/4, encloses/2]).
:- use_module('../unify/description/records').
:- use_module('../unify/description/slots').
:- use_module('../unify/description/steps').
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(nb_set), [add_nb_set/3, empty_nb_set/1]).

/** <module> Searching the ways to make the sentence before a culprit's

A grammar's `adjacent` directive says that a choice rests on the sentence before its own, and names
the joins that decide how far back that one begins. The culprit's sentence goes in, and a _guide_
comes out, which a replay asks what to try (see unify/choices.pl).

Ten statements can be joined in thousands of ways, but the last sentence can begin in only ten
places. So the guide turns back wherever the replay has been before with the same sentence in hand.
Nor does it go back further than the first sentence from which the culprit's reads anything.
*/

%!  sentence_before(+Sentence, +Joins:list(atom), -Guide) is semidet.
%
%   Fails if the constituent Sentence reads nothing from an earlier one.

sentence_before(Sentence, Joins, fug_sentence_before:guide(Plan, State)) :-
    branches_before(Sentence, [], Branches),
    member(Branch, Branches),
    \+ \+ ( retract_sentences([Branch]), touched(Sentence) ),
    !,
    fields(constituent, Branch, [path-From]),
    fields(constituent, Sentence, [path-Goal, run-Run]),
    fields(run, Run, [grammar-Grammar]),
    Plan = plan(Grammar, Joins, From, Goal),
    % Whether From is reached; the places seen; the sentence in hand; the next on the way to Goal.
    State = state(false, none, none, none).

% The elder sisters of a constituent and of those around it, in the order of the text.
branches_before(Constituent, Later, Branches) :-
    fields(constituent, Constituent, [parent-Parent]),
    (   Parent == none
    ->  Branches = Later
    ;   fields(constituent, Parent, [children-Children]),
        once(( append(Elder, [Own|_], Children), same_term(Own, Constituent) )),
        append(Elder, Later, More),
        branches_before(Parent, More, Branches)
    ).

retract_sentences([]).
retract_sentences([Constituent|Constituents]) :-
    fields(constituent, Constituent, [node-Node, children-Children]),
    (   sentence_observer(Node, _)
    ->  retract_constituents([Constituent])
    ;   retract_sentences(Children)
    ),
    retract_sentences(Constituents).

%!  touched(+Sentence) is semidet.
%
%   Something that the constituent Sentence rests on has been retracted.

touched(Constituent) :-
    fields(constituent, Constituent, [state-State, node-Node]),
    (   State \== valid
    ->  true
    ;   nonvar(Node),
        sentence_observer(Node, Observer),
        retracted(Observer)
    ).

:- public guide/3.

guide(plan(Grammar, Joins, From, _), state(Reached, _, InHand, _), may_change(Id, Path)) :-
    ( Reached == true -> true ; Path == From ),
    (   inside(InHand, Path)
    ->  is_join(Grammar, Joins, Id)
    ;   true
    ).
guide(Plan, State, goes_on(Constituent)) :-
    Plan = plan(_, _, From, Goal),
    fields(constituent, Constituent, [path-Path, children-Children]),
    (   encloses(Path, Goal)
    ->  on_the_way(Path, Children, Goal, State)
    ;   \+ encloses(Goal, Path),
        ( Path == From ; arg(1, State, true) )
    ->  setarg(1, State, true),
        unexplored(Constituent, Plan, State)
    ;   true
    ).

inside(sentence(Outer, _), [_|Above]) :-
    encloses(Outer, Above).

is_join(Grammar, Joins, Id) :-
    choice_kind(Grammar, Id, Name, _),
    memberchk(Name, Joins).

% The input's own choices are made before the root is visited, and each set of them starts afresh.
on_the_way(Path, Children, Goal, State) :-
    (   Path == []
    ->  empty_nb_set(Seen),
        setarg(2, State, Seen)
    ;   true
    ),
    (   member(Child, Children),
        fields(constituent, Child, [path-Inner, node-Node]),
        encloses(Inner, Goal)
    ->  setarg(4, State, Node)
    ;   true
    ).

unexplored(Constituent, plan(Grammar, Joins, _, _), State) :-
    State = state(_, Seen, InHand, Ahead),
    fields(constituent, Constituent, [path-Path, node-Node]),
    (   inside(InHand, Path)
    ->  (   InHand = sentence(Outer, said(Around)),
            taken(Constituent, Own),
            member(Id-_, Own),
            is_join(Grammar, Joins, Id)
        ->  \+ takes_in(Constituent, Ahead),
            outline(Constituent, Outer, Outline),
            add_nb_set(join(Path, Own, Outline, Around), Seen, true)
        ;   true
        )
    ;   has(Node, [sentence], yes)
    ->  (   has(Node, [mark, role], omitted)
        ->  setarg(3, State, sentence(Path, omitted))
        ;   taken_around(Constituent, Around),
            add_nb_set(sentence(Path, Around), Seen, true),
            setarg(3, State, sentence(Path, said(Around)))
        )
    ;   true
    ).

has(Node, Names, Value) :-
    maplist(reserved_slot, Names, Slots),
    get_path(Slots, finished, Node, Found),
    Found == Value.

% A join that takes in a part of what lies ahead leaves no way to the culprit.
takes_in(Constituent, Ahead) :-
    fields(constituent, Constituent, [children-Children]),
    arg(Slot, Ahead, Content),
    nonvar(Content),
    first_free_slot(First),
    Slot >= First,
    get(finished, Ahead, Slot, Part),
    member(Child, Children),
    fields(constituent, Child, [node-Node]),
    same_term(Node, Part).

taken(Constituent, Taken) :-
    fields(constituent, Constituent, [run-Run]),
    choices(Run, own(Constituent), [stylistic], Steps),
    maplist(alternative_taken, Steps, Taken).

alternative_taken(Step, Id-Alternative) :-
    fields(step, Step, [id-Id, alternative-Alternative]).

taken_around(Constituent, Around) :-
    fields(constituent, Constituent, [parent-Parent, path-Path]),
    (   Path == []
    ->  Around = []
    ;   taken(Constituent, Own),
        Around = [Own|Outer],
        taken_around(Parent, Outer)
    ).

% The labels of the children at each level, up to the sentence: they say what is still to come.
outline(Constituent, Sentence, [Labels|Outer]) :-
    fields(constituent, Constituent, [parent-Parent, path-Path, children-Children]),
    maplist(label, Children, Labels),
    (   Path == Sentence
    ->  Outer = []
    ;   outline(Parent, Sentence, Outer)
    ).

label(Constituent, Label) :-
    fields(constituent, Constituent, [path-[Label|_]]).
