:- module(english_final_modifiers, [stay_behind/2, has_own/2, undirected/1]).
:- use_module('../input/positions').
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(circumstances).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements')).
:- use_module('words/function_words').
:- use_module('words/verbs').
:- autoload('words/nouns', [individual_adjective/1]).
:- autoload('words/set_phrases', [set_phrase/2]).
:- use_module(library(lists), [member/2]).

/** <module> Whether a modifier at the end of two joined clauses belongs to the second alone

The keys of two clauses go in. In "bought the house and sold the car in 2020", the time reaches
back. In "has shipped and will arrive on Monday", it cannot.
*/

%!  stay_behind(+Clause:list, +Next:list) is semidet.
%
%   For each modifier that ends Next, Clause has one of its own or could not take it, or else the
%   verb of Next needs it.
%
%   Yes: Your order has shipped and will arrive on Monday.
%   Yes: Ann lives in Oslo and works for Acme.
%   Yes: The plan includes five seats and renews in May.
%   Yes: Your driver has arrived and is waiting outside.
%   Yes: Ola lives in Krakow and works as a nurse.
%   Yes: Nora bought bread and walked home.
%   Yes: The flight was full and left at 6 p.m.
%   Yes: The island has a harbour and lies off Crete.
%   Yes: The canal passes through Leeds and ends at Goole.
%   Yes: The rider won two stages and finished third.
%   Yes: The market fell sharply and closed at 3,900.
%   Yes: The fire has started and is spreading quickly.
%   No:  The firm has closed two stores and is cutting jobs in Ohio.
%   No:  The train stops at Derby and waits at Leeds on request.
%   No:  Ann has bought a mill and is expanding in Spain.
%   No:  Kenya won the relay and set a record in the heats.
%   No:  Ann smiled and waved at Bob.
%   No:  Ann was born and lives in Oslo.

stay_behind(Pairs, Others) :-
    forall(modified(Others, end, Modifier),
           ( circumstance(Modifier, Class), once(stays(Class, Modifier, Pairs, Others)) )).

stays(Class, Modifier, Pairs, _) :-
    memberchk(Class, [time, place, manner, measure, direction, habit]),
    has_own(Class, Pairs),
    \+ ( Class == place, terms(Modifier), \+ ( required_modifier(Pairs, Own), terms(Own) ) ).
stays(Class, node(prep, Prep), Pairs, _) :-
    memberchk(Class, [unknown, reason]),
    required_modifier(Pairs, node(prep, Own)),
    alike(prep, Prep, Own),
    circumstance(node(prep, Own), Class).
stays(_, Modifier, Pairs, _) :-
    required_modifier(Pairs, Own),
    same(Own, Modifier).
% has a pool and is near the sea
stays(_, _, Pairs, Others) :-
    verb_is(==(be), Others),
    \+ complemented(Others),
    get(modifiers, Others, Modifiers),
    forall(member(Each, Modifiers), \+ circumstance(Each, time)),
    ( complemented(Pairs) ; has(modifiers, Pairs) ).
stays(Class, _, Pairs, Others) :-
    cannot_take(Class, Pairs, Others).
% fell and recovered later
stays(time, node(adverb, Adverb), _, _) :-
    get(adverb, Adverb, Word),
    memberchk(Word, [later, afterward, afterwards]).
% has shipped and will arrive on Monday
stays(time, Modifier, Pairs, Others) :-
    get(tense, Others, future),
    ( get(tense, Pairs, past) ; \+ get(tense, Pairs, future), settled(Pairs) ),
    \+ has(modal, Pairs),
    \+ lasting(Modifier).
% has arrived and is waiting outside; bought the car and drives it daily
stays(Class, Modifier, Pairs, Others) :-
    over(Pairs),
    \+ get(tense, Others, past),
    \+ has(perfect, Others),
    (   Class == time
    ->  Modifier = node(adverb, [adverb-now])
    ;   Class == habit
    ->  true
    ;   Class \== reason,
        % "Has bought a mill and is expanding in Spain" would say where the mill is.
        \+ ( Class == place, get(object, Pairs, New), \+ referring(New), \+ bare(New) ),
        operator_free(Modifier),
        ( Class == unknown -> in_ly(Class, Modifier), verb_is(sudden_verb, Pairs) ; true ),
        forall(( after_verb(Others, Phrases), member(_-Phrase, Phrases) ),
               ( Phrase = node(pronoun, _) ; alike(object, Pairs, Others) ))
    ).
% arrived and sat in the garden
stays(place, _, Pairs, Others) :-
    verb_is(arrival_verb, Pairs),
    \+ complemented(Pairs),
    \+ complemented(Others),
    verb_is(placing_verb, Others),
    \+ verb_is(arrival_verb, Others).
% departs at ten and lands in Rome
stays(place, _, Pairs, Others) :-
    has_own(time, Pairs),
    \+ complemented(Others),
    verb_is(arrival_verb, Others).
% took off and climbed to 9,000 meters
stays(direction, _, Pairs, Others) :-
    get(particle, Pairs, Particle),
    memberchk(Particle, [down, off, up]),
    \+ complemented(Pairs),
    \+ complemented(Others).
% costs $300 and comes in three colours; lives in Krakow and works as a nurse
stays(Class, node(prep, Prep), Pairs, Others) :-
    memberchk(Class, [place, unknown]),
    \+ complemented(Others),
    get(verb, Others, text(Verb)),
    get(prep, Prep, Word),
    memberchk(Verb-Word, [ act-as, come-in, double-as, fit-in, run-on, serve-as, work-as ]),
    get(object, Prep, Object),
    \+ referring(Object),
    ( stative(Pairs) ; required_modifier(Pairs, _) ).
% has a harbour and lies off Crete
stays(Class, node(prep, Prep), Pairs, Others) :-
    Class == unknown,
    get(prep, Prep, Word),
    memberchk(Word, [across, along, beyond, off]),
    get(verb, Others, text(Verb)),
    memberchk(Verb, [lie, sit, stand]),
    \+ complemented(Others),
    stative(Pairs),
    complemented(Pairs).
% passes through Leeds and ends at Goole
stays(place, node(prep, Prep), Pairs, Others) :-
    \+ terms(node(prep, Prep)),
    get(verb, Others, text(Verb)),
    memberchk(Verb, [end, finish, terminate]),
    \+ complemented(Others),
    required_modifier(Pairs, node(prep, Path)),
    get(prep, Path, through),
    forall(member(Each, [Path, Prep]), ( get(object, Each, Place), named(Place) )).
% won two stages and finished third
stays(_, Modifier, Pairs, Others) :-
    ( Modifier = node(adverb, [adverb-Word]) ; Modifier = text(Word) ),
    memberchk(Word, [third, fourth, fifth, sixth, seventh, eighth, ninth, tenth]),
    get(verb, Others, text(Verb)),
    memberchk(Verb, [come, finish, place, rank]),
    \+ complemented(Others),
    has(object, Pairs),
    get(verb, Pairs, text(Own)),
    memberchk(Own, [lose, miss, score, win]).
% fell sharply and closed at 3,900
stays(_, node(prep, Prep), Pairs, Others) :-
    get(prep, Prep, at),
    get(object, Prep, Level),
    level(Level),
    get(verb, Others, text(Verb)),
    memberchk(Verb, [close, end, finish, settle]),
    \+ complemented(Others),
    get(verb, Pairs, text(Own)),
    memberchk(Own, [climb, dip, drop, fall, gain, jump, rally, rise, slide, slip, slump, surge]).
% has started and is spreading quickly
stays(Class, Modifier, Pairs, Others) :-
    in_ly(Class, Modifier),
    has(perfect, Pairs),
    get(verb, Pairs, text(Verb)),
    memberchk(Verb, [begin, start]),
    has(progressive, Others),
    \+ has(perfect, Others),
    \+ complemented(Others).
% strengthened and turned north
stays(_, Modifier, Pairs, Others) :-
    ( Modifier = node(adverb, [adverb-Word]) ; Modifier = text(Word) ),
    memberchk(Word, [east, inland, north, offshore, south, west]),
    get(verb, Others, text(Verb)),
    memberchk(Verb, [drift, head, move, turn, veer]),
    \+ complemented(Others),
    \+ complemented(Pairs),
    get(verb, Pairs, text(Own)),
    value(particle, Pairs, none, Particle),
    memberchk(Own-Particle, [ease-none, freshen-none, strengthen-none, take-off, weaken-none]).
% checked the cable and tried again
stays(_, Modifier, Pairs, Others) :-
    ( Modifier = node(adverb, [adverb-again]) ; Modifier = text(again) ),
    verb_is(==(try), Others),
    \+ complemented(Others),
    complemented(Pairs).
% is dry and goes with fish
stays(_, node(prep, Prep), Pairs, Others) :-
    get(prep, Prep, with),
    get(object, Prep, Object),
    bare(Object),
    verb_is(==(go), Others),
    value(tense, Others, present, present),
    verb_is(==(be), Pairs),
    get(complement, Pairs, node(adjective, [adjective-Word])),
    individual_adjective(Word),
    \+ memberchk(Word, [available, busy, crowded, free, full, popular, safe]).
% owes $20 and must pay by Friday
stays(time, node(prep, Prep), Pairs, Others) :-
    get(prep, Prep, Word),
    memberchk(Word, [by, within]),
    has(modal, Others),
    \+ has(modal, Pairs),
    \+ get(tense, Pairs, future),
    settled(Pairs).
% lost power and went offline
stays(Class, node(adverb, _), Pairs, Others) :-
    memberchk(Class, [place, direction]),
    verb_is(==(go), Others),
    has(object, Pairs),
    undirected(Pairs).
% bought bread and walked home
stays(direction, node(adverb, [adverb-home]), Pairs, Others) :-
    \+ complemented(Others),
    has(object, Pairs),
    ( undirected(Pairs) -> true ; verb_is(==(buy), Pairs) ).
% was full and left at 6 p.m.
stays(time, node(prep, Prep), Pairs, Others) :-
    get(object, Prep, node(time, _)),
    get(prep, Prep, at),
    verb_is(==(be), Pairs),
    get(tense, Pairs, past),
    \+ complemented(Others),
    verb_is(sudden_verb, Others).
% lives in Oslo and works for Acme
stays(Class, node(prep, Prep), Pairs, Others) :-
    \+ memberchk(Class, [time, reason]),
    get(prep, Prep, Word),
    verb_is(governs(Word), Others),
    \+ complemented(Others),
    ( complemented(Pairs) ; required_modifier(Pairs, _) ; surface_subject(Pairs, passive, _) ),
    verb_is(known_verb, Pairs),
    \+ ( get(verb, Pairs, Verbs), wording(Verbs, text(Verb)), governs(Word, Verb) ),
    ( free_phrase(Pairs, Others) -> \+ same_aspect(Pairs, Others) ; true ),
    ( Class == place, Word \== on -> \+ verb_is(action_verb, Pairs) ; true ).
% rose by 12% and peaked on Friday
stays(time, _, Pairs, Others) :-
    verb_is(dated_verb, Others),
    ( complemented(Pairs) ; required_modifier(Pairs, _) ).
% reads fluently and writes clearly
stays(Class, Modifier, Pairs, _) :-
    in_ly(Class, Modifier),
    required_modifier(Pairs, Own),
    position(Own, end),
    circumstance(Own, OwnClass),
    in_ly(OwnClass, Own).
% wrote the report and sent it to Bob
stays(direction, _, Pairs, Others) :-
    get(object, Others, node(pronoun, _)),
    get(object, Pairs, node(noun, _)),
    verb_is(transfer_verb, Others).
% includes five seats and renews in May
stays(Class, _, Pairs, Others) :-
    memberchk(Class, [time, place, habit]),
    describes(Pairs),
    (   after_verb(Others, [complement-Phrase])
    ->  ( Phrase = text(due) ; Phrase = node(adjective, [adjective-due]) )
    ;   \+ complemented(Others),
        verb_is(schedule_verb, Others),
        get(modifiers, Others, [_])
    ).

% One can do most things "for" or "with" someone: "cooked a meal and worked for Bob".
free_phrase(Pairs, Others) :-
    get(verb, Others, text(Verb)),
    memberchk(Verb, [buy, pay, work, write]),
    has(object, Pairs),
    \+ stative(Pairs).

named(Phrase) :-
    forall(sense(Phrase, Sense), ( Sense = node(name, _) ; Sense = text(Text), name_like(Text) )).

% A price or an index, and no hour.
level(node(money, _)).
level(node(amount, Pairs)) :-
    \+ has(unit, Pairs),
    get(amount, Pairs, Number),
    number(Number),
    Number > 2400.

same_aspect(Pairs, Others) :-
    forall(member(Key, [tense, perfect, progressive]), alike(Key, Pairs, Others)).

in_ly(Class, node(adverb, Pairs)) :-
    memberchk(Class, [manner, unknown]),
    operator_free(node(adverb, Pairs)),
    get(adverb, Pairs, Word),
    atom(Word),
    sub_atom(Word, _, _, 0, ly).

% It only looks like a place: "on request", "in writing".
terms(node(prep, Prep)) :-
    get(object, Prep, Object),
    bare(Object),
    head_word(Object, Word),
    memberchk(Word, [ advance, application, approval, arrival, average, credit, delivery, demand,
                      error, full, general, part, person, principle, private, public, purpose,
                      request, secret, theory, total, writing ]).

% An event that has ended, and whose verb asks for nothing more: not "was born" or "has worked".
over(Pairs) :-
    ( has(perfect, Pairs) -> \+ get(tense, Pairs, future) ; get(tense, Pairs, past) ),
    \+ has(modal, Pairs),
    \+ has(progressive, Pairs),
    \+ has(negated, Pairs),
    \+ verb_is(state_verb, Pairs),
    ( has(object, Pairs) -> surface_subject(Pairs, active, _) ; verb_is(sudden_verb, Pairs) ).

% It is over, or is a state.
settled(Pairs) :-
    ( has(perfect, Pairs) ; stative(Pairs) ).

lasting(Modifier) :-
    Modifier = node(prep, Prep),
    get(prep, Prep, Word),
    \+ point_preposition(Word),
    \+ memberchk(Word, [around, by, within]).

% It says what a thing is, has or offers.
describes(Pairs) :-
    value(tense, Pairs, present, present),
    \+ auxiliary(Pairs),
    (   verb_is(==(take), Pairs)
    ->  get(object, Pairs, node(amount, _))
    ;   complemented(Pairs)
    ->  (   verb_is(describing_verb, Pairs)
        ->  true
        ;   verb_is(trade_verb, Pairs),
            get(object, Pairs, Object),
            bare(Object)
        )
    ;   comes_with(Pairs)
    ).

comes_with(Pairs) :-
    verb_is(==(come), Pairs),
    required_modifier(Pairs, node(prep, Prep)),
    get(prep, Prep, with).

cannot_take(time, Pairs, _) :-
    permanent(Pairs).
cannot_take(place, Pairs, Others) :-
    (   permanent(Pairs)
    ;   complemented(Pairs),
        verb_is(placing_verb, Others),
        \+ ( get(verb, Others, text(Verb)), get(object, Others, Thing), head_word(Thing, Noun),
             set_phrase(Verb, Noun) ),
        ( verb_is(placing_verb, Pairs) -> left_a_place(Pairs) ; true )
    ;   stative(Pairs),
        verb_is(placing_verb, Others)
    ;   verb_is(==(have), Pairs),                               % has 40 rooms
        value(tense, Pairs, present, present),
        get(object, Pairs, node(noun, Object)),
        has(count, Object)
    ).
cannot_take(manner, Pairs, _) :-
    stative(Pairs).
cannot_take(measure, Pairs, _) :-
    (   permanent(Pairs)
    ;   get(object, Pairs, Object), circumstance(Object, measure)       % gained 3%
    ).
cannot_take(direction, Pairs, _) :-
    undirected(Pairs).

% leaves Oslo at nine
left_a_place(Pairs) :-
    verb_is(==(leave), Pairs),
    has_own(time, Pairs),
    get(object, Pairs, Object),
    named(Object).

permanent(Pairs) :-
    value(tense, Pairs, present, present),
    \+ auxiliary(Pairs),
    (   verb_is(permanent_verb, Pairs)
    ->  true
    ;   verb_is(==(be), Pairs),
        after_verb(Pairs, [_-Phrase]),
        forall(wording(Phrase, Wording), Wording = node(noun, _))
    ).

%!  has_own(+Class, +Clause:list) is semidet.
%
%   Every draft has a modifier of this Class.

has_own(Class, Pairs) :-
    required_modifier(Pairs, Modifier),
    circumstance(Modifier, Class),
    !.

%!  undirected(+Clause:list) is semidet.
%
%   Its verb is known to take no "to", "from" or "about".

undirected(Pairs) :-
    verb_is(known_verb, Pairs),
    \+ ( get(verb, Pairs, Verbs), wording(Verbs, text(Verb)),
         ( directed_verb(Verb) ; listing_verb(Verb) ) ).
