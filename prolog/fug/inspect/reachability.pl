:- module(fug_reachability,
          [ dead_alternative/4
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../core/errors', []).
:- use_module('../../core/source/places').
:- use_module('../explain/placed_program').
:- use_module('../explain/provenance', [stated_feature/3]).

/** <module> Alternatives that can never be chosen

One contradicts itself or what encloses it, as in [cat:s, cat:np], or else an earlier one fits
whenever it does. In a definition that is used in several places, it has to be dead in all of them.
*/

%!  dead_alternative(+Grammar, +Program, -Place, -Detail) is nondet.

dead_alternative(Grammar, program(Body, _, _), Place, fug_dead(Choice, Name, Why)) :-
    own_operations(Body, none, Known),
    phrase(choices(Body, Grammar, Known), Verdicts),
    keysort(Verdicts, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(written(Place, Choice, Name)-[Why|Others], Groups),
    \+ memberchk(alive, [Why|Others]).

% Operation-Place for those outside its disjunctions.
own_operations(body(Operations, Parts), Around, Placed) :-
    findall(Operation,
            (   member(Operation, Operations)
            ;   member(segment(_, Later), Parts),
                member(Operation, Later)
            ),
            All),
    placed(All, Around, Placed).

placed([], _, []).
placed([Operation|Operations], Place0, Placed) :-
    (   Operation = place(Place)
    ->  Placed = Rest
    ;   Place = Place0,
        Placed = [Operation-Place|Rest]
    ),
    placed(Operations, Place, Rest).

choices(body(_, Parts), Grammar, Known) -->
    foldl(choice(Grammar, Known), Parts).

choice(Grammar, Known, Part) -->
    (   { Part = choice(_, _, _, Alternatives, _) }
    ->  alternatives(Alternatives, [], Part, Grammar, Known)
    ;   []
    ).

alternatives([], _, _, _, _) -->
    [].
alternatives([Alternative|Later], Earlier, Choice, Grammar, Known) -->
    { Alternative = alternative(_, Name, Body),
      Choice = choice(_, ChoiceName, _, _, Around),
      alternative_place(Alternative, Around, Place),
      own_operations(Body, Place, Own),
      append(Own, Known, All)
    },
    [written(Place, ChoiceName, Name)-Verdict],
    (   { contradiction(Grammar, Own, All, Verdict) }
    ->  { Tried = Earlier }
    ;   { Tried = [Alternative|Earlier],
          ( shadowed(Grammar, Choice, Body, Earlier, Verdict) -> true ; Verdict = alive )
        },
        choices(Body, Grammar, All)
    ),
    alternatives(Later, Tried, Choice, Grammar, Known).

contradiction(Grammar, Own, All, clash(Names, Value, Place, Other, OtherPlace)) :-
    member(Operation-Place, Own),
    demand(Operation, Path, Value),
    same_path(Path, All, Same),
    member(Rival-OtherPlace, All),
    demand(Rival, Same, Other),
    incompatible(Grammar, Value, Other),
    !,
    Path = _-Slots,
    findall(Name, ( member(Slot, Slots), once(stated_feature(Grammar, Slot, Name)) ), Names).

demand(value(Path, Value), Path, is(Value)).
demand(under(Path, Value), Path, is(Value)).
demand(below(Path, Value), Path, is(Value)).
demand(given(Path), Path, given).
demand(any(Path), Path, given).

same_path(Path, _, Path).
same_path(Base-Slots, All, Other-Same) :-
    member(conflate(Left, Right)-_, All),
    member((Base-Prefix)-(Other-Start), [Left-Right, Right-Left]),
    append(Prefix, Rest, Slots),
    append(Start, Rest, Same).

incompatible(_, is([]), given).
incompatible(_, given, is([])).
incompatible(Grammar, is(One), is(Other)) :-
    One \== Other,
    \+ Grammar:common_subtype(One, Other, _).

shadowed(Grammar, choice(Id, _, Options, _, _), Body, Earlier, Verdict) :-
    bare(Body, Operations, Parts),
    member(alternative(_, Name, Before), Earlier),
    bare(Before, Needed, Orders),
    (   Needed-Orders =@= Operations-Parts
    ->  Verdict = same(Name)
    ;   Grammar:disjunction(Id, _, default, [], _),
        \+ memberchk(random, Options),
        \+ memberchk(choice(_), Orders),
        forall(member(Operation, Needed), ( member(Own, Operations), Own =@= Operation )),
        Verdict = after(Name)
    ).

% A body without its places and Ids.
bare(Body, Operations, Parts) :-
    own_operations(Body, none, Placed),
    maplist(bare_operation, Placed, Operations),
    Body = body(_, All),
    exclude(subsumes_term(segment(_, _)), All, Others),
    maplist(bare_part, Others, Parts).

bare_operation(Operation-_, Bare) :-
    (   Operation =.. [Name, Goal, Bindings, _], memberchk(Name, [control, test])
    ->  Bare =.. [Name, Goal, Bindings]
    ;   Bare = Operation
    ).

bare_part(order(_, Path, Members), order(Path, Members)).
bare_part(choice(Id, _, _, _, _), choice(Id)).

redraft_errors:detail(fug_dead(Choice, Name, Why)) -->
    [ 'the alternative ~w:~w '-[Choice, Name] ],
    why(Why).

why(same(Earlier)) -->
    [ 'can never be chosen: it is the same as "~w"'-[Earlier] ].
why(after(Earlier)) -->
    [ 'can never be chosen first: "~w" comes before it and fits whenever it does; '-[Earlier],
      'move it up, or mark the disjunction stylistic'
    ].
why(clash(Names, Value, Place, Other, OtherPlace)) -->
    { atomic_list_concat(Names, :, Path), maplist(place_text, [Place, OtherPlace], [Here, There]) },
    [ 'can never be chosen: ' ],
    ( { Names == [] } -> [ 'it' ] ; [ '~w'-[Path] ] ),
    [ ' has to be ' ], wanted(Value), [ ' (~w) and '-[Here] ], wanted(Other), [ ' (~w)'-[There] ].

wanted(given) --> [ 'given' ].
wanted(is(Value)) --> ( { Value == [] } -> [ 'none' ] ; [ '"~w"'-[Value] ] ).
