:- module(english_final_modifiers, [stay_behind/2, has_own/2, undirected/1]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements')).
:- use_module(circumstances).
:- autoload(aspect,
            [ aspect/2, classifies/1, ends_in_modifier/1, in_field/2, lexical_aspect/2,
              self_contained/1, simple_present/1, state/1, verb_use/3 ]).
:- autoload(borrowed_objects, [cannot_borrow/3]).
:- autoload(modifier_fit, [not_selected/4, same_object/2, wrong_aspect/3, wrong_tense/4]).
:- autoload(modifier_roles,
            [ modifier_roles/3, own_role/2, prepositional/3, role_family/2, selected/1,
              small_place/1, tells_how/1 ]).
:- autoload('words/complements', [needs/3, wants/3]).
:- autoload('words/valency', [presupposing_verb/1]).
:- autoload('words/predicatives', [adjective_aspect/2, adjective_governs/2]).
:- use_module(library(lists), [member/2]).

/** <module> Whether a modifier at the end of two joined clauses belongs to the second alone

The keys of two clauses go in. In "bought the house and sold the car in 2020", the time reaches
back. In "has shipped and will arrive on Monday", it cannot.
*/

%!  stay_behind(+Clause:list, +Next:list) is semidet.
%
%   However each modifier that ends Next is read, a rule keeps it from Clause: one of those below,
%   or of modifier_fit.pl.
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
    (   has_its_own(Role, Modifier, First), \+ wider_scene(Role, Modifier, First, Second)
    ;   \+ asks_for(Role, Modifier, First, Second),
        (   not_selected(Role, Modifier, First, Second)
        ;   wrong_aspect(Role, First, Second)
        ;   wrong_tense(Role, Modifier, First, Second)
        ;   passed_on(Role, First, Second)
        ;   completes(Role, Modifier, First, Second)
        ;   balanced(Role, Modifier, First, Second)
        ;   verb_repeated(Role, First, Second)
        ;   adds_nothing(Role, Modifier, First, Second)
        )
    ),
    !.

%   The first clause has a modifier of that kind already.
%
%   Yes: The market fell sharply and closed at 3,900.
%   No:  The train stops at Derby and waits at Leeds on request.

has_its_own(Role, Modifier, First) :-
    ( required_modifier(First, Own) ; get(complement, First, Own), Own = node(prep, _) ),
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

%   Each has a point, "at" which it happens, and this modifier may frame them both.
%
%   Yes: The sale opens on Monday and closes on Friday at 5 p.m.
%   No:  The bus leaves at 9 a.m. and arrives at 11 a.m. on Sundays.

wider_scene(Role, Modifier, First, Second) :-
    memberchk(Role, [moment, place]),
    \+ prepositional(Modifier, at, _),
    \+ ( required_modifier(First, Own), \+ prepositional(Own, at, _), in_role(Role, Own, First) ),
    modified(Second, end, Narrower),
    prepositional(Narrower, at, _),
    in_role(Role, Narrower, Second),
    !.

in_role(Role, Modifier, Pairs) :-
    wording(Modifier, Wording),
    modifier_roles(Wording, Pairs, Roles),
    member(Each, Roles),
    akin(Each, Role).

akin(Role, Role).
akin(Role, Other) :-
    role_family(Role, Family),
    role_family(Other, Family).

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
        \+ memberchk(Role, [degree, price, rank]),
        \+ complemented(First),
        \+ ends_in_modifier(First),
        \+ ( Role == goal, verb_is(presupposing_verb, First),           % it is yet to be reached
             \+ in_field(transferring, First) ),
        (   role_family(Role, movement), \+ usually(Object, [being, object, place, event])
        ->  Noun = node(noun, [noun-text(town), det-the])       % what a name is after "moved to"
        ;   Noun = Object
        ),
        \+ cannot_borrow(First, Second, Noun)
    ).
asks_for(Role, Modifier, First, _) :-
    after_verb(First, [object-Object]),
    \+ referring(Object),
    \+ verb_is(==(have), First),
    (   Role == place                                           % bought a house in Kent
    ->  usually(Object, [building, land, role, task, venue]),
        \+ small_place(Modifier)
    ;   memberchk(Role, [topic, governed(against)]),            % filed a claim against Bob
        usually(Object, [content, contest, idea, meeting, plan])
    ).

%   The first verb gets or makes a thing, and the second sends it on.
%
%   Yes: Ann wrote the report and sent it to Bob.

passed_on(Role, First, Second) :-
    memberchk(Role, [addressee, goal, governed(_)]),
    same_object(First, Second),
    ( in_field(addressing, First) -> in_field(obtaining, First) ; true ).

%   The second verb has little or nothing to say without it, and the first has said all it needs to.
%
%   Yes: Ann teaches law and lives in Leeds.
%   Yes: The plan includes five seats and renews in May.
%   Yes: The app loads quickly and works offline.
%   No:  Ann studied law and lived in Paris.
%   No:  Ann cooked a meal and worked for Bob.

completes(Role, Modifier, First, Second) :-
    verb_use(Second, Verb, Use),
    self_contained(First),
    (   Verb-Use == be-bare, \+ role_family(Role, time)
    ->  \+ memberchk(Role, [frequency, unknown])
    ;   aspect(First, Aspect),
        broad_role(Role, Broad),
        (   Use == object, Role == place, ( needs(place, Use, Verb) ; wants(place, Use, Verb) )
        ->  Aspect \== activity,
            ( same_object(First, Second) ; small_place(Modifier) )
        ;   ( Use == bare ; \+ complemented(Second) )
        ->  (   (   needs(Broad, bare, Verb)
                ;   Broad == duration, verb_is(needs(duration, bare), Second)   % stayed full
                )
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
    ->  ( simple_present(First) ; ends_in_modifier(First) ; \+ memberchk(Role, [place, duration]) )
    ;   Role == duration
    ->  Aspect \== phase
    ;   Role == place, \+ complemented(First), \+ ends_in_modifier(First)
    ->  ( small_place(Modifier) ; verb_use(First, Verb, _), wants(place, bare, Verb) )
    ;   Role == moment
    ->  ( complemented(First) ; ends_in_modifier(First) )
    ;   true
    ).

sets_background(Role, Aspect, First) :-
    (   memberchk(Aspect, [property, state]),
        \+ ( Role == place, classifies(First) )
    ;   simple_present(First), own_role(governed(_), First)
    ;   Role == deadline, Aspect == phase, simple_present(First)
    ;   ends_in_modifier(First), \+ role_family(Role, time), Role \== frequency
    ;   Role == duration, simple_present(First), own_role(How, First), tells_how(How)
    ;   memberchk(Role, [manner, deadline]), simple_present(First), complemented(First)
    ).

%   Each verb has one modifier after it, and this one sets no scene for both.
%
%   Yes: Ann works in Leeds and travels by train.
%   Yes: Ann arrived on Monday and left with Bob.
%   Yes: Ann drove to Leeds and slept in a hostel.
%   No:  Ann moved to Leeds and married in May.
%   No:  Ann drove to work and sang in the car.

balanced(Role, Modifier, First, Second) :-
    \+ complemented(Second),
    ends_in_modifier(First),
    (   Role == place
    ->  (   own_role(moment, First)
        ;   own_role(goal, First),
            \+ in_field(moving, Second),
            small_place(Modifier),
            \+ ( prepositional(Modifier, _, Scene), might_be(Scene, [clothing, route, vehicle]) )
        )
    ;   role_family(Role, time)
    ->  own_role(frequency, First)
    ;   selected(Role)
    ->  ( own_role(moment, First) ; own_role(place, First) )
    ;   tells_how(Role)
    ).

%   A verb is said again for a second habit only if the modifier does not hold of the first.
%
%   Yes: The cafe serves lunch and serves dinner on Fridays.

verb_repeated(Role, First, Second) :-
    \+ role_family(Role, movement),
    verb_use(First, Verb, object),
    verb_use(Second, Verb, object),
    Verb \== be,
    \+ in_field(opening, First),
    simple_present(First),
    simple_present(Second),
    \+ has(modifiers, First).

%   Read with the first clause too, it would say nothing that the order of the two does not.
%
%   Yes: The bar serves cocktails and stays open until 1 a.m.
%   Yes: The wind will be strong and ease by evening.
%   Yes: The flight was full and left at 6 p.m.
%   No:  Ann sold the house and emigrated in May.

adds_nothing(sequel, _, _, _).
% What a business or a machine does, it does while it is open or at work.
adds_nothing(Role, Modifier, First, Second) :-
    ( role_family(Role, time) ; memberchk(Role, [frequency, manner]) ),
    \+ ( prepositional(Modifier, after, Wait), usually(Wait, [time]) ),   % closes after 30 days
    (   in_field(opening, Second)
    ;   in_field(operating, Second),
        theme(First, _, Subject), usually(Subject, [artwork, machine, software, vehicle]),
        after_verb(First, [object-Object]), bare(Object)
    ),
    verb_use(Second, _, bare),
    simple_present(First),
    simple_present(Second),
    ( complemented(First) ; ends_in_modifier(First) ),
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
    ;   self_contained(First),
        prepositional(Modifier, Preposition, _),
        (   Role == deadline
        ;   Preposition == at, ( complemented(First) ; ends_in_modifier(First) )
        ;   Preposition == in, Aspect == activity
        )
    ).
% What is undone at some time was done before it.
adds_nothing(Role, _, First, Second) :-
    role_family(Role, time),
    in_field(resuming, Second),
    verb_use(Second, _, bare),
    lexical_aspect(First, reversible),
    ends_in_modifier(First).
% An instant starts the clock for what follows it: "hit a reef and sank within minutes".
adds_nothing(deadline, Modifier, First, Second) :-
    get(tense, First, past),
    aspect(First, sudden),
    \+ prepositional(Modifier, by, _),
    after_verb(First, [object-Object]),
    ( referring(Object) ; Object = node(noun, Noun), get(det, Noun, A), memberchk(A, [a, an]) ),
    ( same_object(First, Second) ; \+ complemented(Second) ).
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
