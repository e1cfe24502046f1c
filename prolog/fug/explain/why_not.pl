:- module(fug_why_not,
          [ why_not/4
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/2, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, last/2, list_to_set/2, member/2, reverse/2]).
:- use_module('../../core/errors', []).
:- use_module('../../core/objects', [input_place//1]).
:- use_module('../../core/text/lookalikes', [lookalike/2]).
:- use_module('../../core/text/spelling').
:- use_module('../../core/source/places').
:- use_module('../compile/compiler', [program_operation/2]).
:- use_module('../unify/constituents', [path_text/2]).
:- use_module('../grammar', [grammar_program/2]).
:- use_module(stepwise_run).
:- use_module(clashes).

/** <module> Why an input does not unify with a grammar, in words

An input that failed goes in, and the detail of an error comes out, such as `no rule fits the root
(cat:s): tense is "pats", and no alternative takes that`.
*/

shown(reasons, 4).
shown(wishes, 5).

%!  why_not(+Grammar, +Seed, +Input, -Detail) is semidet.
%
%   Detail is that of an error, to follow what says that there is no text.

why_not(Grammar, Seed, Input, fug_why_not(Path, Cat, Reasons)) :-
    furthest_failures(Grammar, Seed, Input, failure_description, Furthest),
    (   Furthest = [failure(Deepest, _, _, _)|_],
        is_runaway(Grammar, Deepest),
        stray_failures(Grammar, Seed, Input, All)
    ->  true
    ;   All = Furthest
    ),
    All = [failure(Path, Cat, _, _)|_],
    include(subsumes_term(failure(Path, _, _, _)), All, Failures),
    grouped(Failures, Reasons).

% The search of a FUF grammar is cut short, and so does not run as far.
is_runaway(Grammar, Path) :-
    length(Path, Depth),
    ( Grammar:option(input, fuf) -> Depth > 8 ; Depth > 24 ).

% A search that runs away says nothing by where it ends. A value of the input that the grammar
% tests, and never names, is the likelier cause.
stray_failures(Grammar, Seed, Input, Failures) :-
    early_failures(Grammar, Seed, Input, failure_description, Early),
    grammar_program(Grammar, program(Body, _, _)),
    findall(Slot-Word,
            (   program_operation(Body, Operation),
                Operation =.. [_, _-Slots, Word],
                atomic(Word),
                last(Slots, Slot)
            ),
            Named),
    sort(Named, Words),
    member(failure(_, _, unwanted(Fact, Wish), _), Early),
    Fact = fact([Feature|_], word(Stray), input(_), _),
    wished_word(Wish, _),
    Feature \== lex,
    Grammar:feature(Feature, Own),
    \+ memberchk(Own-Stray, Words),
    \+ Grammar:type(Stray, _),
    !,
    include(about(Fact), Early, Failures).

% The alternatives that each want another value for one feature make one reason.
grouped([], []).
grouped([failure(_, _, Reason, Place)|Failures], [Group|Groups]) :-
    (   Reason = unwanted(Fact, Wanted)
    ->  partition(about(Fact), Failures, Same, Others),
        findall(Wish-Where, member(failure(_, _, unwanted(_, Wish), Where), Same), Wishes),
        Group = unwanted(Fact, [Wanted-Place|Wishes])
    ;   Group = Reason-Place,
        Others = Failures
    ),
    grouped(Others, Groups).

about(fact(Names, Value, _, _), failure(_, _, unwanted(fact(Names, Value, _, _), _), _)).

redraft_errors:detail(fug_why_not(Path, Cat, Reasons)) -->
    { path_text(Path, Text) },
    [ 'no rule fits ~w'-[Text] ],
    ( { Cat == [] } -> [] ; [ ' (cat:~w)'-[Cat] ] ),
    some(reasons, reason, Reasons, 2).
redraft_errors:detail(fug_brief_reason(Reason)) -->
    brief(Reason).

brief(unwanted(Fact, Wanted)) -->
    state(Fact),
    [ ', but has to be ' ],
    value(Wanted).
brief(unequal(One, Other)) -->
    state(One),
    [ ' and ' ],
    state(Other).
brief(untrue(_)) -->
    [ 'a goal does not hold' ].
brief(unknown) -->
    [ 'it does not unify' ].

some(What, Word, Items, Indent) -->
    { shown(What, Most) },
    (   { length(First, Most), append(First, [_, _|_], Items) }
    ->  foldl(Word, First),
        { length(Items, Count), More is Count - Most },
        [ nl, '~*cand ~d more alternatives'-[Indent, 0'\s, More] ]
    ;   foldl(Word, Items)
    ).

reason(unwanted(Fact, Wishes)) -->
    { Fact = fact(_, Value, _, _),
      findall(Word, ( member(Wish-_, Wishes), wished_word(Wish, Word) ), Words),
      partition(resembles(Value), Wishes, Near, Far),
      append(Near, Far, Ordered)
    },
    [ nl, '  ' ],
    (   { Wishes = [Only-_] }
    ->  brief(unwanted(Fact, Only))
    ;   state(Fact),
        [ ', and no alternative takes that' ]
    ),
    ( { Value = word(Held), Words = [_, _|_] } -> suggestion(Held, Words, lookalike) ; [] ),
    origin(Fact),
    some(wishes, wish, Ordered, 4).
reason(unequal(One, Other)-Place) -->
    { place_text(Place, Where) },
    [ nl, '  ' ],
    brief(unequal(One, Other)),
    [ ', but they are conflated at ~w'-[Where] ],
    origin(One),
    origin(Other).
reason(untrue(Repeated)-Place) -->
    { place_text(Place, Where), list_to_set(Repeated, Facts) },
    [ nl, '  the goal at ~w does not hold'-[Where] ],
    foldl(argument, Facts).
reason(unknown-Place) -->
    { place_text(Place, Where) },
    [ nl, '  what is written at ~w does not unify with it'-[Where] ].

wished_word(Wish, Word) :-
    memberchk(Wish, [word(Word), under(Word)]),
    atomic(Word).

resembles(word(Held), Wish-_) :-
    wished_word(Wish, Word),
    ( lookalike(Word, Held) -> true ; lookalike(Held, Word) ).

argument(Fact) -->
    [ nl, '    ' ],
    state(Fact),
    origin(Fact).

state(fact(Names, Value, _, _)) -->
    path(Names),
    (   { Value == missing }
    ->  [ ' has no value' ]
    ;   [ ' is ' ],
        value(Value)
    ).

path(Names) -->
    (   { Names == [] }
    ->  [ 'the root' ]
    ;   { reverse(Names, Outward), phrase(steps(Outward, 0), Steps), reverse(Steps, Inward) },
        (   { length(Last, 12), append(Last, [_|_], Inward) }
        ->  [ '...' ],
            input_place(Last)
        ;   input_place(Inward)
        )
    ).

% A list is a chain of `cdr`, but its user counts the elements.
steps([], Skipped) -->
    { length(Tails, Skipped), maplist(=(cdr), Tails) },
    foldl(step, Tails).
steps([Name|Names], Skipped) -->
    (   { Name == cdr }
    ->  { Next is Skipped + 1 },
        steps(Names, Next)
    ;   ( { Name == car } -> [Skipped] ; steps([], Skipped), [Name] ),
        steps(Names, 0)
    ).

step(Name) -->
    [Name].

origin(fact(_, Value, Source, Conflations)) -->
    (   { Source == nobody }
    ->  []
    ;   [ nl, '    ' ],
        value(Value),
        [ ' comes from ' ],
        source(Source),
        conflations(Conflations)
    ).

source(input(Names)) -->
    [ 'the input' ],
    ( { Names == [] } -> [] ; [ ', at ' ], path(Names) ).
source(grammar(Place)) -->
    { place_text(Place, Where) },
    [ '~w'-[Where] ].

conflations(Places) -->
    (   { Places == [] }
    ->  []
    ;   { maplist(place_text, Places, Repeated),
          list_to_set(Repeated, Texts),
          atomic_list_concat(Texts, ' and ', Listed)
        },
        [ ', by the conflation at ~w'-[Listed] ]
    ).

wish(Wanted-Place) -->
    { place_text(Place, Where) },
    [ nl, '    ~w asks that it be '-[Where] ],
    value(Wanted).

value(word(Word)) --> [ '"~w"'-[Word] ].
value(pattern(Text)) --> [ '~w'-[Text] ].
value(description) --> [ 'a description' ].
value(none) --> [ 'none' ].
value(given) --> [ 'given' ].
value(any) --> [ 'given by the end (any)' ].
value(closed) --> [ 'absent (fset)' ].
value(under(Type)) --> [ 'given, and under "~w"'-[Type] ].
value(below(Type)) --> [ 'given, and below "~w"'-[Type] ].
