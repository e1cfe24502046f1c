:- module(english_final_modifiers, [stay_behind/2, has_own/2, undirected/1]).
:- use_module('../input/positions').
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements')).
:- use_module(circumstances).
:- autoload(aspect, [aspect/2, in_field/2, lexical_aspect/2, simple_present/1, verb_use/3]).
:- autoload(borrowed_objects, [cannot_borrow/3]).
:- autoload(modifier_roles, [modifier_roles/3, prepositional/3, role_family/2]).
:- autoload('words/predicatives', [adjective_aspect/2, adjective_governs/2]).
:- autoload('words/complements', [governs/4, member_does/2, needs/3, wants/3]).
:- use_module(library(lists), [member/2]).

/** <module> Whether a modifier at the end of two joined clauses belongs to the second alone

The keys of two clauses go in. In "bought the house and sold the car in 2020", the time reaches
back. In "has shipped and will arrive on Monday", it cannot.
*/

%!  stay_behind(+Clause:list, +Next:list) is semidet.
%
%   However each modifier that ends Next is read, one of the rules below keeps it from Clause.
%
%   No:  Ann paid the rent and renewed the lease in May.
%   No:  The ferry carries 200 passengers and runs daily.

stay_behind(Pairs, Others) :-
    forall(( modified(Others, end, Modifier),
             with_one_verb(Pairs, First),
             with_one_verb(Others, Second),
             modifier_roles(Modifier, Second, Roles),
             member(Role, Roles) ),
           stays(Role, Modifier, First, Second)).

with_one_verb(Pairs, [verb-Verb|Pairs]) :-
    get(verb, Pairs, Verbs),
    wording(Verbs, Verb).

stays(Role, Modifier, First, Second) :-
    (   has_its_own(Role, Modifier, First)
    ;   \+ asks_for(Role, Modifier, First, Second),
        (   not_selected(Role, Modifier, First, Second)
        ;   passed_on(Role, First, Second)
        ;   wrong_aspect(Role, First, Second)
        ;   wrong_tense(Role, Modifier, First, Second)
        ;   completes(Role, Modifier, First, Second)
        ;   balanced(Role, First, Second)
        ;   adds_nothing(Role, Modifier, First, Second)
        )
    ),
    !.

%   The first clause has a modifier of that kind already.
%
%   Yes: The market fell sharply and closed at 3,900.
%   No:  The train stops at Derby and waits at Leeds on request.

has_its_own(Role, Modifier, First) :-
    required_modifier(First, Own),
    (   same(Own, Modifier)
    ->  true
    ;   Role \== unknown,
        forall(wording(Own, Wording),
               ( modifier_roles(Wording, First, Roles), member(Each, Roles), akin(Each, Role) ))
    ).
% gained 3%; spent a week in Rome
has_its_own(Role, _, First) :-
    after_verb(First, [object-Object]),
    (   Role == degree
    ->  circumstance(Object, measure)
    ;   role_family(Role, time),
        \+ simple_present(First),
        names_a_time(Object)
    ).

akin(Role, Role).
akin(Role, Other) :-
    role_family(Role, Family),
    role_family(Other, Family).

own_role(Role, Pairs) :-
    required_modifier(Pairs, Own),
    Own \= one_of(_, _),
    modifier_roles(Own, Pairs, Roles),
    member(Role, Roles).

%   The first clause seems unfinished, and the modifier or its noun would finish it.
%
%   No:  Ann was born and lives in Oslo.
%   No:  Ann read and commented on the report.
%   No:  The app is free and works for students.

asks_for(Role, _, First, _) :-
    \+ has(modifiers, First),
    verb_use(First, Verb, Use),
    (   needs(Role, Use, Verb),
        Verb \== be
    ;   \+ complemented(First),
        aspect(First, property)
    ).
asks_for(Role, Modifier, First, Second) :-
    prepositional(Modifier, Preposition, Object),
    \+ role_family(Role, time),
    verb_use(First, Verb, bare),
    (   atom_concat(be_, Adjective, Verb)
    ->  adjective_governs(Preposition, Adjective),
        \+ ( Role == place, \+ adjective_aspect(outcome, Adjective), Preposition \== from )
    ;   selected(Role),
        \+ complemented(First),
        \+ has_final(First),
        (   role_family(Role, movement), \+ usually(Object, [being, object, place, event])
        ->  Noun = node(noun, [noun-text(town), det-the])       % what a name is after "moved to"
        ;   Noun = Object
        ),
        \+ cannot_borrow(First, Second, Noun)
    ).

%   Only some verbs take such a modifier, and the first is known not to.
%
%   Yes: The road is narrow and winds through the hills.
%   Yes: The baby woke and cried loudly.
%   Yes: Ann sold the house and moved to Spain.
%   Yes: Ann plays the violin and sings in a choir.
%   No:  Ann plays the guitar and sings in a band.
%   No:  Ann smiled and waved at Bob.
%   No:  Ann threw a stone and shouted at Bob.

not_selected(Role, Modifier, First, Second) :-
    selected(Role),
    lexical_aspect(First, _),
    verb_use(First, Verb, Use),
    \+ selects(Role, Verb, Use, First),
    \+ ( role_family(Role, movement), Use == object, verb_use(Second, _, object),
         in_field(transferring, First) ),
    \+ ( Role \== goal, Role \== degree, Role \== price,
         prepositional(Modifier, Preposition, _),
         governs(Preposition, _, Use, Verb) ).

selected(Role) :-
    (   ( compound(Role), Role \= other(_) ; role_family(Role, movement) )
    ->  true
    ;   memberchk(Role, [addressee, degree, price, rank, sound, topic])
    ).

selects(Role, _, Use, First) :-
    role_family(Role, movement),
    ( Use == bare -> in_field(moving, First) ; in_field(carrying, First) ).
selects(Role, _, _, First) :-
    selecting_field(Role, Field),
    in_field(Field, First).
selects(goal_or_place, _, _, First) :-
    aspect(First, activity).
selects(degree, _, _, First) :-
    lexical_aspect(First, gradual).
selects(member(Group), Verb, _, _) :-
    member_does(Verb, Group).
selects(governed(for), Verb, bare, _) :-
    wants(benefit, bare, Verb).
selects(governed(Preposition), _, bare, First) :-
    memberchk(Preposition, [as, for, with]),
    aspect(First, activity),
    \+ has_final(First).

selecting_field(addressee, addressing).
selecting_field(degree, graded).
selecting_field(degree, scalar).
selecting_field(governed(for), accounting).
selecting_field(governed(from), obtaining).
selecting_field(price, pricing).
selecting_field(rank, ranking).
selecting_field(sound, sounding).
selecting_field(source, obtaining).
selecting_field(topic, discussing).

%   The first verb gets or makes a thing, and the second sends it on.
%
%   Yes: Ann wrote the report and sent it to Bob.

passed_on(Role, First, Second) :-
    memberchk(Role, [addressee, goal, governed(_)]),
    same_object(First, Second).

same_object(First, Second) :-
    after_verb(First, [object-Object]),
    after_verb(Second, [object-Other]),
    ( Other = node(pronoun, _) -> true ; same(Object, Other) ).

%   The first clause runs its course in a way that leaves no room for it.
%
%   Yes: Ann walked to the podium and spoke for one hour.
%   Yes: The battery lasts 10 hours and charges quickly.
%   No:  Ann closed the shop and traveled for one month.

wrong_aspect(Role, First, Second) :-
    aspect(First, Own),
    ( Own == activity, \+ has(progressive, First), own_role(goal, First) -> Aspect = sudden
    ; Aspect = Own
    ),
    excludes(Aspect, Role, First, Second).

excludes(Aspect, Role, First, _) :-
    (   memberchk(Aspect, [sudden, accomplishment])
    ->  true
    ;   Aspect == reversible,
        ( Role == endurance -> true ; verb_use(First, _, bare) )
    ),
    ( Role == span -> \+ simple_present(First) ; memberchk(Role, [duration, endurance]) ).
excludes(_, Role, First, _) :-
    memberchk(Role, [attitude, benefit, company, means, skill]),
    verb_use(First, _, bare),
    in_field(involuntary, First).
excludes(Aspect, Role, First, _) :-
    state(Aspect),
    (   Role == skill
    ->  \+ in_field(graded, First)
    ;   Role == manner
    ->  \+ outcome(First)
    ;   memberchk(Role, [company, means])                   % but "lasts a day with the dock"
    ->  \+ in_field(graded, First),
        \+ ( after_verb(First, [_-Amount]), \+ circumstance(Amount, unknown) )
    ;   memberchk(Role, [attitude, endurance])
    ).
excludes(property, Role, First, Second) :-
    (   memberchk(Role, [moment, deadline, frequency, repetition])
    ->  true
    ;   simple_present(First),
        (   role_family(Role, time)
        ->  true
        ;   Role == place,
            placeless(First, Second)
        )
    ).

state(Aspect) :-
    memberchk(Aspect, [property, state, phase]).

outcome(Pairs) :-
    verb_use(Pairs, Verb, _),
    atom_concat(be_, Adjective, Verb),
    adjective_aspect(outcome, Adjective).

% Not "is steep near the top", "is a star in Japan" or "owns three shops in Leeds".
placeless(First, Second) :-
    (   verb_is(==(be), First)
    ->  verb_use(First, be, object),
        verb_use(Second, _, bare)
    ;   \+ ( in_field(owning, First),
             get(object, First, Object),
             might_be(Object, [being, building, land, venue]) )
    ).

%   The two tenses set the clauses at different times.
%
%   Yes: Your order has shipped and will arrive on Monday.
%   Yes: Your driver has arrived and is waiting outside.
%   Yes: You owe $20 and must pay by Friday.
%   No:  The firm has closed two stores and is cutting jobs in Ohio.
%   No:  Ann has bought a mill and is expanding in Spain.

wrong_tense(Role, Modifier, First, Second) :-
    period(First, Period),
    period(Second, Other),
    Period \== Other,
    (   role_family(Role, time)
    ->  other_time(Period, Other, Role, First)
    ;   Role == frequency
    ->  Period == past
    ;   ( Role == place ; Role == benefit ; tells_how(Role) ),
        ( Period == past ; Other == past ),
        operator_free(Modifier),
        finished(First),
        \+ ( Role == place, after_verb(First, [object-New]), \+ referring(New), \+ bare(New),
             Period == past ),
        ( verb_use(Second, _, bare) ; \+ complemented(Second) ; same_object(First, Second) )
    ).

period(Pairs, Period) :-
    (   ( get(tense, Pairs, future) ; has(modal, Pairs) ; has(mood, Pairs) )
    ->  ( get(tense, Pairs, past) -> Period = past ; Period = future )
    ;   ( get(tense, Pairs, past) ; has(perfect, Pairs) )
    ->  Period = past
    ;   Period = present
    ).

other_time(past, _, Role, First) :-
    ( memberchk(Role, [duration, span]) -> \+ has(perfect, First), Role == span ; true ).
other_time(present, past, _, _).
other_time(present, future, Role, First) :-
    memberchk(Role, [moment, deadline]),
    aspect(First, Aspect),
    state(Aspect),
    \+ outcome(First).

% It tells how one deed is done, and sets no scene for two.
tells_how(Role) :-
    ( role_family(Role, manner) -> true ; memberchk(Role, [company, means, repetition]) ).

% It says enough as it stands: not "studied" or "was built".
finished(Pairs) :-
    (   ( complemented(Pairs) ; has_final(Pairs) )
    ->  true
    ;   aspect(Pairs, Aspect),
        memberchk(Aspect, [sudden, reversible, brief, gradual])
    ).

has_final(Pairs) :-
    required_modifier(Pairs, Modifier),
    position(Modifier, end),
    !.

%   The second verb has little or nothing to say without it, and the first has said all it needs to.
%
%   Yes: Ann teaches law and lives in Leeds.
%   Yes: The plan includes five seats and renews in May.
%   Yes: The app loads quickly and works offline.
%   No:  Ann studied law and lived in Paris.
%   No:  Ann cooked a meal and worked for Bob.

completes(Role, Modifier, First, Second) :-
    verb_use(Second, Verb, Use),
    finished(First),
    (   Verb-Use == be-bare, \+ role_family(Role, time)
    ->  \+ memberchk(Role, [frequency, unknown])
    ;   aspect(First, Aspect),
        broad_role(Role, Broad),
        (   Use == object, Role == place, ( needs(place, Use, Verb) ; wants(place, Use, Verb) )
        ->  Aspect \== activity,
            ( same_object(First, Second) ; small_place(Modifier) )
        ;   ( Use == bare ; \+ complemented(Second) )
        ->  (   needs(Broad, bare, Verb)
            ->  stands_apart(Broad, Aspect, Modifier, First)
            ;   wants(Broad, bare, Verb),
                sets_background(Broad, Aspect, First)
            )
        )
    ).

broad_role(Role, Broad) :-
    (   Role == span
    ->  Broad = duration
    ;   ( role_family(Role, manner) -> Broad = manner ; Broad = Role )
    ).

% What went on at the same time may well have gone on there, or for as long.
stands_apart(Role, Aspect, Modifier, First) :-
    (   Aspect == activity
    ->  ( simple_present(First) ; has_final(First) ; \+ memberchk(Role, [place, duration]) )
    ;   Role == duration
    ->  Aspect \== phase
    ;   Role == place, \+ complemented(First), \+ has_final(First)
    ->  ( small_place(Modifier) ; verb_use(First, Verb, _), wants(place, bare, Verb) )
    ;   Role == moment
    ->  ( complemented(First) ; has_final(First) )
    ;   true
    ).

sets_background(Role, Aspect, First) :-
    (   memberchk(Aspect, [property, state])
    ;   simple_present(First), own_role(governed(_), First)
    ;   Role == deadline, Aspect == phase, simple_present(First)
    ;   has_final(First), \+ role_family(Role, time), Role \== frequency
    ;   Role == manner, simple_present(First), complemented(First)
    ).

% Too small to be the scene of both: "on the shelf", "outside", but not "in Kent".
small_place(Modifier) :-
    (   prepositional(Modifier, _, Object)
    ->  usually(Object, [object, building, room, land, route, venue, waters])
    ;   true
    ).

%   Each verb has one modifier after it, and this one sets no scene for both.
%
%   Yes: Ann works in Leeds and travels by train.
%   Yes: Ann arrived on Monday and left with Bob.
%   No:  Ann moved to Leeds and married in May.

balanced(Role, First, Second) :-
    \+ complemented(Second),
    has_final(First),
    (   Role == place
    ->  own_role(moment, First)
    ;   role_family(Role, time)
    ->  own_role(frequency, First)
    ;   selected(Role)
    ->  ( own_role(moment, First) ; own_role(place, First) )
    ;   tells_how(Role)
    ).

%   Read with the first clause too, it would say nothing that the order of the two does not.
%
%   Yes: The bar serves cocktails and stays open until 1 a.m.
%   Yes: The wind will be strong and ease by evening.
%   Yes: The flight was full and left at 6 p.m.
%   No:  Ann sold the house and emigrated in May.

adds_nothing(sequel, _, _, _).
% What a business does, it does while it is open.
adds_nothing(Role, _, First, Second) :-
    ( role_family(Role, time) ; memberchk(Role, [frequency, manner]) ),
    in_field(opening, Second),
    verb_use(Second, _, bare),
    simple_present(First),
    simple_present(Second),
    finished(First),
    \+ aspect(First, phase).
% What ends at some time went on until then.
adds_nothing(Role, Modifier, First, Second) :-
    memberchk(Role, [moment, deadline]),
    in_field(ending, Second),
    verb_use(Second, _, bare),
    \+ ( simple_present(Second), verb_is(==(close), Second) ),
    aspect(First, Aspect),
    (   state(Aspect)
    ->  true
    ;   finished(First),
        prepositional(Modifier, Preposition, _),
        (   Role == deadline
        ;   Preposition == at, ( complemented(First) ; has_final(First) )
        ;   Preposition == in, Aspect == activity
        )
    ).
% What is undone at some time was done before it.
adds_nothing(Role, _, First, Second) :-
    role_family(Role, time),
    in_field(resuming, Second),
    verb_use(Second, _, bare),
    lexical_aspect(First, reversible),
    has_final(First).
% A state is the background of the instant that follows it.
adds_nothing(moment, Modifier, First, Second) :-
    prepositional(Modifier, at, _),
    get(tense, First, past),
    aspect(First, Aspect),
    state(Aspect),
    aspect(Second, Change),
    memberchk(Change, [sudden, reversible]).

%!  has_own(+Class, +Clause:list) is semidet.
%
%   Every draft has a modifier of this Class of circumstance/2.

has_own(Class, Pairs) :-
    required_modifier(Pairs, Modifier),
    circumstance(Modifier, Class),
    !.

%!  undirected(+Clause:list) is semidet.
%
%   Its verb is known to take no recipient.

undirected(Pairs) :-
    forall(with_one_verb(Pairs, Clause),
           (   lexical_aspect(Clause, _),
               \+ ( member(Field, [addressing, carrying, accounting]), in_field(Field, Clause) )
           )).
