:- module(ale_why_not,
          [ raise_why_not/4
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../../core/errors').
:- use_module('../../core/limits').
:- use_module('../../core/source/places').
:- use_module('../run/generator', [derive/4]).
:- use_module('../types/hierarchy').
:- use_module('../run/printing').
:- use_module('../types/structures').

/** <module> Why an ALE grammar has no text for a description

A description that failed goes in, and an error with the reason comes out.

A second search notes the goal that failed after the most words had been found. Either no entry has
its semantics, or those that do clash with it, however far the chain rules take them.
*/

:- meta_predicate raise_why_not(+, 1, +, +).
:- public watched/4.

%!  raise_why_not(+Module, :Root, +Options, +Input:string) is failure.
%
%   Raises an error if a reason can be found.

raise_why_not(Module, Root, options(Bound, Indexed, _), Input) :-
    once(call(Root, Goal)),
    Log = log(0, failed(Goal, none, [])),
    b_setval(ale_pivots, []),
    Search = search(Module, Bound, Indexed, watched(ale_why_not:watched(Log)), watched, true),
    \+ catch(within_budget(ale_diagnosis, derive(Goal, Search, 0, _)),
             error(redraft(limit, _), _),
             fail),
    arg(2, Log, failed(Failed, Rule, Pivots)),
    within_budget(ale_diagnosis, reason(Module, Bound, Failed, Input-Pivots, Reason)),
    ( Module:rule(Rule, Label, Place) -> Asker = rule(Label, Place) ; Asker = input ),
    raise(no_text, ale_why_not(Reason, Asker)).

watched(Log, site(_, _, Rule), Structure, Goal) :-
    (   call(Goal)
    *-> true
    ;   b_getval(ale_pivots, Pivots),
        length([_|Pivots], Progress),
        arg(1, Log, Furthest),
        Progress > Furthest,
        nb_setarg(1, Log, Progress),
        nb_setarg(2, Log, failed(Structure, Rule, Pivots)),
        fail
    ).

% The entry Number spells Text, and comes of the declaration at Place.
entry_source(Module, Number, Text, Place) :-
    integer(Number),
    once(Module:entry(Number, _, [_, _, _, Text])),
    once(( Module:entries_of(_, First-Last, Place), between(First, Last, Number) )).

reason(Module, Bound, Goal, Sources, Reason) :-
    Module:semantics(Goal, Semantics),
    (   \+ pivot(Module, Semantics, _, _)
    ->  shortened(Module, Semantics, Text),
        nearest_meaning(Module, Semantics, Near),
        Reason = uncovered(Text, Near)
    ;   findall(Distance-Miss, limit(2000, miss(Module, Bound, Goal, Semantics, Distance, Miss)),
                Misses),
        keysort(Misses, [_-miss(Number, Rules, Target, clash(Path, Asked, Offered))|_])
    ->  entry_source(Module, Number, Word, Place),
        asked_by(Target, Module, Asked, Sources, Origin),
        findall(rule(Label, Where),
                ( member(Rule, Rules), Module:rule(Rule, Label, Where) ),
                Chain),
        Reason = clash(Path, Asked, Origin, Offered, entry(Word, Place), Chain)
    ;   shortened(Module, Goal, Text),
        Reason = underived(Text)
    ).

pivot(Module, Semantics, Number, Pivot) :-
    Module:semantics(Pivot, Semantics),
    Module:entry(Number, Pivot, _).

shortened(Module, Structure, Text) :-
    description_text(Module, Structure, Whole),
    (   sub_string(Whole, 0, 200, After, Start), After > 0
    ->  string_concat(Start, "...", Text)
    ;   Text = Whole
    ).

% One declaration whose meaning agrees in more than any other's does. A word that is spelt like
% the type that it lacks agrees too.
nearest_meaning(Module, Semantics, Near) :-
    findall(Score-(Place-near(entry(Word, Place), Clash)),
            (   Module:entry(Number, Entry, _),
                once(Module:semantics(Entry, Own)),
                compared(Module, Semantics, Own, Outcomes),
                findall(Found, ( member(Found, Outcomes), Found = clash(_, _, _) ), [Clash|_]),
                once(( Module:entries_of(Stem, First-Last, _), between(First, Last, Number) )),
                findall(x,
                        ( member(agreed, Outcomes) ; is_spelt_like(Stem, Clash) ),
                        Agreed),
                length(Agreed, Count),
                Count > 0,
                length(Outcomes, All),
                Score is All - 3 * Count,
                entry_source(Module, Number, Word, Place)
            ),
            Scored),
    keysort(Scored, Sorted),
    (   Sorted = [Best-(Place-Found)|Others],
        \+ ( member(Best-(Other-_), Others), Other \== Place )
    ->  Near = Found
    ;   Near = none
    ).

% A clash with the goal itself says most, unless the two are not even of one category.
miss(Module, Bound, Goal, Semantics, Rank-Count-Steps, miss(Number, Rules, Target, Clash)) :-
    pivot(Module, Semantics, Number, Pivot),
    climbed(Module, Bound, Pivot, Node, Rules),
    (   Target = goal,
        Asked = Goal
    ;   Module:chain_step(Asked, Mother, Rule),
        \+ \+ ( climbed(Module, Bound, Mother, Top, _), of_one_category(Module, Top, Goal) ),
        Target = head(Rule)
    ),
    compared(Module, Asked, Node, Outcomes),
    findall(Found, ( member(Found, Outcomes), Found = clash(_, _, _) ), [Clash|More]),
    length(More, Count),
    length(Rules, Length),
    (   Clash = clash([], _, _)
    ->  Target == goal,
        Rank-Steps = 2-Length
    ;   Target == goal
    ->  Rank-Steps = 0-Length
    ;   Rank = 1,
        Steps is -Length
    ).

of_one_category(Module, One, Other) :-
    shown_type(Module, One, bot, Type, _),
    shown_type(Module, Other, bot, OtherType, _),
    compatible(Module, Type-One, OtherType-Other).

climbed(_, _, Node, Node, []).
climbed(Module, Bound, Head, Node, [Rule|Rules]) :-
    Bound > 0,
    Less is Bound - 1,
    Module:chain_step(Head, Mother, Rule),
    climbed(Module, Less, Mother, Node, Rules).

% Lists clash(Path, Type, Type), and `agreed` for each type without features that both have.
compared(Module, One, Other, Outcomes) :-
    findall(Outcome, outcome(Module, [], bot-One, bot-Other, Outcome), Outcomes).

outcome(Module, Path, Left-One, Right-Other, Outcome) :-
    One \== Other,
    length(Path, Depth),
    Depth < 14,
    shown_type(Module, One, Left, Type, Shown),
    shown_type(Module, Other, Right, OtherType, OtherShown),
    (   \+ compatible(Module, Type-One, OtherType-Other)
    ->  reverse(Path, Features),
        Outcome = clash(Features, Shown, OtherShown)
    ;   Type \== a_,
        OtherType \== a_,
        feature_values(Module, One, Type, Values),
        feature_values(Module, Other, OtherType, OtherValues),
        member(value(Name, Restriction, Value), Values),
        memberchk(value(Name, OtherRestriction, OtherValue), OtherValues),
        (   is_informative(Module, Value, Restriction, OtherValue, OtherRestriction)
        ->  Outcome = agreed
        ;   outcome(Module, [Name|Path], Restriction-Value, OtherRestriction-OtherValue, Outcome)
        )
    ).

is_informative(Module, Value, Restriction, Other, OtherRestriction) :-
    shown_type(Module, Value, Restriction, Type, Shown),
    shown_type(Module, Other, OtherRestriction, _, Same),
    Shown == Same,
    \+ memberchk(Type, [Restriction, e_list]),
    ( Type == a_ -> true ; Module:appropriate(Type, []) ).

shown_type(Module, Structure, Restriction, Type, Shown) :-
    ( var(Structure), Restriction = a_(_) -> Implicit = bot ; Implicit = Restriction ),
    type_of(Module, Structure, Implicit, Type, _),
    ( Type == a_ -> Structure = a_(Shown) ; Shown = Type ).

compatible(Module, Type-One, OtherType-Other) :-
    (   ( Type == a_ ; OtherType == a_ )
    ->  \+ One \= Other
    ;   least_upper_bound(Module, Type, OtherType, _)
    ).

asked_by(head(Rule), Module, _, _, rule(Label, Place)) :-
    Module:rule(Rule, Label, Place).
asked_by(goal, Module, Type, Input-Pivots, Origin) :-
    (   format(string(Name), '~w', [Type]),
        description_words(Input, Words),
        memberchk(Name, Words)
    ->  Origin = input
    ;   member(Number, Pivots),
        entry_source(Module, Number, Word, Place),
        Module:entry(Number, Entry, _),
        holds_type(Module, 10, bot-Entry, Type)
    ->  Origin = entry(Word, Place)
    ;   Origin = asker
    ).

is_spelt_like(Stem, clash(_, Asked, _)) :-
    format(string(Text), '~w', [Stem]),
    format(string(Text), '~w', [Asked]).

description_words(Text, Words) :-
    split_string(Text, " \t\r\n()[],:;|", "", Pieces),
    sort(Pieces, Words).

holds_type(Module, Depth, Restriction-Structure, Wanted) :-
    nonvar(Structure),
    shown_type(Module, Structure, Restriction, Type, Shown),
    (   Shown == Wanted
    ;   Depth > 0,
        Type \== a_,
        Less is Depth - 1,
        feature_values(Module, Structure, Type, Values),
        member(value(_, Inner, Value), Values),
        holds_type(Module, Less, Inner-Value, Wanted)
    ).

redraft_errors:detail(ale_why_not(Reason, Asker)) -->
    redraft_errors:detail(no_text),
    [ ': ' ],
    message(Reason, Asker),
    (   { Asker == input ; Reason = clash(_, _, asker, _, _, _) }
    ->  []
    ;   [ nl, '    this is a daughter of ' ],
        origin(Asker)
    ).

message(uncovered(Text, Near), _) -->
    [ 'no word covers ~w'-[Text] ],
    (   { Near = near(Entry, clash(Path, Asked, Offered)) }
    ->  [ nl, '    nearest is ' ],
        origin(Entry),
        [ ', which has ~w and not ~w '-[Offered, Asked] ],
        path(Path)
    ;   []
    ).
message(underived(Text), _) -->
    [ 'no word or rule gives ~w'-[Text] ].
message(clash(Path, Asked, Origin, Offered, Entry, Chain), Asker) -->
    path(Path),
    [ ', ~w clashes with ~w'-[Asked, Offered], nl, '    ~w comes from '-[Asked] ],
    ( { Origin == asker } -> origin(Asker) ; origin(Origin) ),
    [ nl, '    ~w comes from '-[Offered] ],
    origin(Entry),
    foldl(through, Chain).

through(Rule) -->
    [ ', then ' ],
    origin(Rule).

path(Path) -->
    (   { Path == [] }
    ->  [ 'in the category' ]
    ;   { atomic_list_concat(Path, :, Text) },
        [ 'at ~w'-[Text] ]
    ).

origin(input) -->
    [ 'the input' ].
origin(rule(Label, Place)) -->
    { place_text(Place, Where) },
    [ 'the rule ~w (~w)'-[Label, Where] ].
origin(entry(Word, Place)) -->
    { place_text(Place, Where) },
    [ 'the entry for "~w" (~w)'-[Word, Where] ].
