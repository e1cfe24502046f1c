:- module(english_modifier_fit, [not_selected/4, wrong_aspect/3, wrong_tense/4, same_object/2]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements')).
:- use_module(aspect).
:- use_module(circumstances).
:- use_module(modifier_roles).
:- use_module('words/complements').
:- autoload('words/predicatives', [adjective_aspect/2]).
:- use_module(library(lists), [member/2]).

/** <module> Whether the first of two clauses has no room for a modifier of the second

A role of modifier_roles.pl goes in, with the keys of both clauses. "Woke" takes no `sound`, so in
"woke and cried loudly" only the crying is loud.
*/

%!  not_selected(+Role, +Modifier, +First:list, +Second:list) is semidet.
%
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
    (   Role == goal_or_place, complemented(First), in_field(heading, Second)
    ->  \+ selects(goal, Verb, Use, First)              % fed the cat and went upstairs
    ;   \+ selects(Role, Verb, Use, First)
    ),
    \+ ( role_family(Role, movement), Use == object, verb_use(Second, _, object),
         in_field(transferring, First) ),
    % Where nothing is sold the sum is a fee, and any work may earn one.
    \+ ( Role == price, \+ in_field(trading, Second), prepositional(Modifier, for, _),
         aspect(First, Aspect), \+ state(Aspect) ),
    \+ ( Role \== goal, Role \== degree, Role \== price,
         prepositional(Modifier, Preposition, _),
         governs(Preposition, _, Use, Verb) ).

selects(Role, _, Use, First) :-
    role_family(Role, movement),
    (   Use == bare
    ->  in_field(moving, First)
    ;   in_field(carrying, First),
        \+ carries_nothing(First)
    ).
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
    \+ ends_in_modifier(First).

% "Took a shower", unlike "took a cab" or "took a photo", leads nowhere.
carries_nothing(Pairs) :-
    verb_use(Pairs, take, object),
    get(object, Pairs, Object),
    \+ referring(Object),
    head_word(Object, Noun),
    memberchk(Noun, [bath, bite, breath, damage, glance, nap, shower, sip]).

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

%!  wrong_aspect(+Role, +First:list, +Second:list) is semidet.
%
%   The first clause runs its course in a way that leaves no room for it.
%
%   Yes: Ann walked to the podium and spoke for one hour.
%   Yes: The battery lasts 10 hours and charges quickly.
%   No:  Ann closed the shop and traveled for one month.

wrong_aspect(Role, First, Second) :-
    aspect(First, Own),
    (   Own == activity, \+ has(progressive, First), own_role(goal, First)
    ->  Aspect = accomplishment
    ;   Aspect = Own
    ),
    excludes(Aspect, Role, First, Second).

excludes(Aspect, Role, First, _) :-
    (   memberchk(Aspect, [sudden, accomplishment])
    ->  true
    ;   Aspect == reversible,
        ( Role == endurance -> true ; verb_use(First, _, bare) )
    ),
    (   Role == span                % The perfect names a state, which may last "until May".
    ->  \+ simple_present(First),
        \+ has(perfect, First)
    ;   memberchk(Role, [duration, endurance])
    ).
excludes(brief, endurance, _, _).
excludes(_, Role, First, _) :-
    memberchk(Role, [attitude, benefit, company, design, means, skill]),
    verb_use(First, _, bare),
    in_field(involuntary, First).
excludes(Aspect, Role, First, _) :-
    state(Aspect),
    (   Role == skill
    ->  \+ in_field(graded, First)
    ;   memberchk(Role, [design, manner])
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

outcome(Pairs) :-
    verb_use(Pairs, Verb, _),
    atom_concat(be_, Adjective, Verb),
    adjective_aspect(outcome, Adjective).

% Not "is steep near the top", "is a star in Japan" or "owns three shops in Leeds".
placeless(First, Second) :-
    (   verb_is(==(be), First)
    ->  verb_use(First, be, object),
        verb_use(Second, _, bare),
        \+ classifies(First)
    ;   \+ ( in_field(owning, First),
             get(object, First, Object),
             might_be(Object, [being, building, land, venue]) )
    ).

%!  wrong_tense(+Role, +Modifier, +First:list, +Second:list) is semidet.
%
%   The two tenses set the clauses at different times.
%
%   Yes: Your order has shipped and will arrive on Monday.
%   Yes: Your driver has arrived and is waiting outside.
%   Yes: You owe $20 and must pay by Friday.
%   No:  The firm has closed two stores and is cutting jobs in Ohio.
%   No:  Ann has bought a mill and is expanding in Spain.

wrong_tense(deadline, _, First, Second) :-             % can borrow it and must return it by May
    get(modal, First, can),
    get(modal, Second, must),
    same_object(First, Second).
wrong_tense(Role, Modifier, First, Second) :-
    period(First, Period),
    period(Second, Other),
    Period \== Other,
    (   role_family(Role, time)
    ->  other_time(Period, Other, Role, First, Second)
    ;   Role == frequency
    ->  Period == past
    ;   ( Role == place ; Role == benefit ; tells_how(Role) ),
        ( Period == past ; Other == past ),
        operator_free(Modifier),
        self_contained(First),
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

other_time(past, _, Role, First, _) :-
    Role \== duration,
    \+ ( Role == span, has(perfect, First) ).
other_time(present, past, _, _, _).
other_time(present, future, Role, First, Second) :-
    ( Role == moment -> get(tense, Second, future) ; Role == deadline ),
    aspect(First, Aspect),
    (   state(Aspect)
    ->  \+ outcome(First)
    ;   has(progressive, First),                        % is rising and will peak in May
        \+ complemented(First),
        lexical_aspect(First, gradual),
        \+ ( theme(First, _, Subject), might_be(Subject, [being]) )     % who may have a plan
    ).

%!  same_object(+First:list, +Second:list) is semidet.

same_object(First, Second) :-
    after_verb(First, [object-Object]),
    after_verb(Second, [object-Other]),
    ( Other = node(pronoun, _) -> true ; same(Object, Other) ).
