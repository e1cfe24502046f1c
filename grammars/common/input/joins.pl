:- module(common_joins, [links/2]).
:- use_module('../language').
:- use_module('../licences/connectives').
:- use_module('../licences/phrases', [operator_free/1, sense/2]).
:- use_module('../licences/statements').
:- use_module(elaborations).
:- use_module(sharing).
:- use_module(trees).
:- use_module(library(apply), [exclude/3, foldl/4, foldl/5, maplist/2, maplist/3, maplist/5]).
:- use_module(library(lists), [append/3, intersection/3, member/2, sum_list/2]).

/** <module> Which neighbouring statements may share a sentence

A list of statements goes in, and each comes out with a `link` to the next. "Ann sings" before "Ann
dances" gets [prefers-join, shares-subject, ...], from which text.fug makes "Ann sings and dances".
*/

% A sentence of a first draft has at most this many predicates, words (roughly) and listed phrases.
most_predicates(4).
most_words(32).
most_listed(20).

%!  links(+Items, -Linked:list) is det.
%
%   Items are statements, and `pause` where the input would rather have a new sentence.
%   Linked has linked(Tree, Unit, Features, Defers) for each statement. Features describe its `link`
%   to the next, and its `skip` over optional ones. Defers is `true` if it may leave words of its
%   own for a later statement to say.

links(Stated, Linked) :-
    maplist(core, Stated, Items),
    exclude(==(pause), Items, Cores),
    exclude(==(pause), Stated, Trees),
    once(( append(_, [First|Rest], Items), First \== pause )),
    neighbours(Rest, First, none, Shares),
    runs(Cores, Shares, Plans),
    maplist(unlinked, Trees, Cores, Linked, Ends),
    link(Ends, Plans).

unlinked(Tree, Core, linked(Tree, Unit, Links, Defers), linked(Core, Unit, Links, Defers)).

% A list of objects and a list of verbs cannot meet in one statement.
neighbours(Items, Tree, Before, Shares) :-
    (   append(Pauses, [Next|Rest], Items),
        Next \== pause
    ->  shares(Tree, Next, Most),
        (   tight(Most),
            (   Pauses \== []
            ;   tight(Before), Before \== Most
            ;   Most == verb, Rest = [Third|_], spelt_out(Tree, Next, Third)
            ;   Most == verb, object_of(Tree, Object), \+ operator_free(Object),
                bare_member_ahead(Next, Rest)
            )
        ->  ( loosely_shares(Tree, Next) -> Share = subject ; Share = none )
        ;   Most \== none, \+ tight(Most), listed_modifier_reaches(Tree, Next, Rest)
        ->  Share = none
        ;   Share = Most
        ),
        ( ( Pauses \== [] ; Share == none ) -> Step = parted(Share) ; Step = Share ),
        Shares = [Step|Later],
        neighbours(Rest, Next, Share, Later)
    ;   Shares = []
    ).

% "Two chefs, Marco and Gina" would be two people, and not four.
spelt_out(Tree, Next, Third) :-
    maplist(object_of, [Tree, Next, Third], [Plural|Members]),
    reads_as_members(Plural, Members),
    shares(Next, Third, verb).

% A modifier that is listed with that of Next ends the predicate too: "on Friday or until May".
listed_modifier_reaches(Tree, Next, [Third|Rest]) :-
    once(wording(Third, node(clause, Pairs))),
    has(modifiers, Pairs),
    shares(Next, Third, verb),
    ( shares(Tree, Third, none) -> true ; listed_modifier_reaches(Tree, Third, Rest) ).

% "No" would reach it over the members between: "no nuts, two eggs and milk".
bare_member_ahead(Tree, [Next|Rest]) :-
    object_of(Next, Object),
    operator_free(Object),
    shares(Tree, Next, verb),
    (   sense(Object, Sense), bare(Sense)
    ->  true
    ;   bare_member_ahead(Next, Rest)
    ).

object_of(Tree, Object) :-
    once(wording(Tree, node(clause, Pairs))),
    get(object, Pairs, Object).

tight(verb).
tight(object).

link([linked(_, _, [], false)], []) :-
    !.
link([linked(Tree, _, Features, Defers), Next|Linked], [Plan|Plans]) :-
    Plan = plan(Share, _, _),
    Next = linked(Neighbour, Unit, _, _),
    facts(Tree, Neighbour, Plan, Facts),
    Features = [link-fd([next-shared(Unit)|Facts])|Skip],
    (   Neighbour = optional(_)
    ->  skip(Tree, Linked, [Plan|Plans], Beyond),
        Skip = [skip-fd(Beyond)]
    ;   Skip = []
    ),
    (   ( tight(Share) ; member(_-fd(Each), Features), has(subjects, Each) )
    ->  Defers = true
    ;   Defers = false
    ),
    link([Next|Linked], Plans).

% Facts hold of whichever statement comes next once optional ones have been dropped.
skip(Tree, Linked, [First|Plans], Facts) :-
    (   beyond(Linked, Plans, 20, Targets, Between),
        Targets \== []
    ->  maplist(shares(Tree), Targets, Shares),
        ( memberchk(plan(_, split, _), [First|Between]) -> Prefers = split ; Prefers = join ),
        (   First = plan(Share, _, _),
            tight(Share),
            maplist(==(Share), Shares),
            forall(member(plan(Each, _, _), Between), Each == Share),
            maplist(facts_to(Tree, plan(Share, Prefers, no)), Targets, [Facts|Others]),
            maplist(==(Facts), Others)
        ->  true
        ;   (   member(Target, Targets), \+ loosely_shares(Tree, Target)
            ->  Plan = plan(none, split, no)
            ;   Plan = plan(subject, Prefers, no)
            ),
            maplist(facts_to(Tree, Plan), Targets, [Some|Others]),
            foldl(intersection, Others, Some, Facts)
        )
    ;   Facts = [prefers-split]
    ).

% The statements up to the first that is required. Fails if there are more than Most.
beyond([], [], _, [], []).
beyond([linked(Tree, _, _, _)|Linked], [Plan|Plans], Most, [Tree|Trees], [Plan|Between]) :-
    (   Tree = optional(_)
    ->  succ(Fewer, Most),
        beyond(Linked, Plans, Fewer, Trees, Between)
    ;   Trees = [],
        Between = []
    ).

facts_to(Tree, Plan, Next, Facts) :-
    facts(Tree, Next, Plan, Facts).

facts(Tree, Next, plan(Share, Prefers, Auxiliary), [prefers-Prefers|Facts]) :-
    findall(Fact, fact(Tree, Next, Share, Auxiliary, Fact), Facts).

fact(_, _, Share, _, shares-Share) :-
    Share \== none.
fact(_, _, subject, Auxiliary, elided-Elided) :-
    ( Auxiliary == yes -> Elided = auxiliary ; Elided = subject ).
fact(Tree, Next, verb, _, Fact) :-
    once(wording(Tree, node(_, Pairs))),
    once(wording(Next, node(_, Others))),
    (   (   has(negated, Pairs) -> word_for(or, Word)
        ;   listing(Others) -> Word = (',')
        ;   word_for(and, Word)
        ),
        Fact = conjunction-Word
    ;   listing(Pairs), Fact = open-yes
    ;   complemented(Pairs), alike(modifiers, Pairs, Others), Fact = deferred-modifiers
    ;   plain_clause(Tree, _),
        plain_clause(Next, _),
        \+ complemented(Pairs),
        may_share_preposition(Pairs, Others, Part),
        Fact = Part-yes
    ).
fact(Tree, Next, subject, _, Fact-yes) :-
    plain_clause(Tree, Pairs),
    plain_clause(Next, Others),
    may_list_modifiers(Pairs, Others),
    ( Fact = modifiers ; may_share_preposition(Pairs, Others, Fact) ).
fact(Tree, _, subject, _, heavy-yes) :-
    once(( wording(Tree, Wording), ends_in_list(Wording) )).
fact(Tree, Next, none, _, subjects-Reading) :-
    plain_clause(Tree, Pairs),
    plain_clause(Next, Others),
    alike(verb, Pairs, Others),
    may_share_predicate(Pairs, Others, Reading).
fact(Tree, Next, _, _, Fact) :-
    (   may_coordinate(Tree, Next)
    ->  Fact = coordinable-yes
    ;   covers_command(Tree, Next)
    ->  word_for(but, But),
        Fact = barrier-But
    ;   \+ may_precede(Tree, Next)
    ->  word_for(and, And),
        Fact = barrier-And
    ).
fact(Tree, Next, _, _, adjoinable-yes) :-
    may_adjoin(Tree, Next),
    \+ wording(Next, node(paragraph, _)).

plain_clause(node(clause, Pairs), Pairs).
plain_clause(optional(node(clause, Pairs)), Pairs).

% Plans has plan(Share, Prefers, SharesAuxiliary) for each pair of neighbours.
runs([], [], []).
runs([Tree|Trees], Shares, Plans) :-
    run(Shares, Trees, Inner, Members, LaterShares, Later),
    planned([Tree|Members], Inner, Own),
    (   LaterShares = [parted(Share)|Rest]
    ->  append(Own, [plan(Share, split, no)|Others], Plans),
        runs(Later, Rest, Others)
    ;   Plans = Own
    ).

run([Share|Shares], [Tree|Trees], [Share|Inner], [Tree|Members], LaterShares, Later) :-
    Share \= parted(_),
    !,
    run(Shares, Trees, Inner, Members, LaterShares, Later).
run(Shares, Trees, [], [], Shares, Trees).

% A long run is parted evenly: five predicates make sentences of three and two.
planned([_], [], []) :-
    !.
planned(Trees, Shares, Plans) :-
    exclude(tight, Shares, Loose),
    length([_|Loose], Predicates),
    maplist(size, Trees, Sizes),
    sum_list(Sizes, Words),
    most_predicates(Most),
    most_words(Longest),
    Sentences is max(ceiling(Predicates / Most), ceiling(Words / Longest)),
    ( may_share_auxiliary(Trees) -> Auxiliary = yes ; Auxiliary = no ),
    foldl(plan(Predicates, Sentences, Auxiliary), Shares, Plans, 1-1, _).

% Counts the predicates so far, and the phrases in the last one.
plan(Predicates, Sentences, Auxiliary, Share, Plan, Said-Listed, Next-Length) :-
    Plan = plan(Share, Prefers, Auxiliary),
    (   tight(Share)
    ->  Next = Said,
        (   most_listed(Listed)
        ->  Prefers = split, Length = 1
        ;   Prefers = list, Length is Listed + 1
        )
    ;   Next is Said + 1,
        Length = 1,
        (   boundary(Said, Predicates, Sentences)
        ->  Prefers = split
        ;   Halves is 2 * Sentences,
            boundary(Said, Predicates, Halves)
        ->  Prefers = middle
        ;   Prefers = join
        )
    ).

boundary(Said, Predicates, Parts) :-
    (Said - 1) * Parts // Predicates =\= Said * Parts // Predicates.

% Roughly the words of a predicate.
size(Tree, Size) :-
    once(wording(Tree, node(_, Pairs))),
    surface_subject(Pairs, _, Theme),
    findall(Words, ( member(Key-Value, Pairs), Key \== Theme, words(Key, Value, Words) ), All),
    sum_list(All, Size).

words(Key, Value, Words) :-
    once(wording(Value, First)),
    (   First = node(_, Pairs)
    ->  member(Inner-Each, Pairs),
        words(Inner, Each, Words)
    ;   is_list(First)
    ->  member(Each, First),
        words(Key, Each, Words)
    ;   \+ memberchk(Key, [tense, number, gender, voice, position, gap]),
        Words = 1
    ).
