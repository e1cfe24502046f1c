:- module(english_predicates,
          [may_join_predicates/2, may_link_predicates/2, stays_in_front/2]).
:- use_module('../input/positions').
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(circumstances).
:- autoload(sorts, [entity_sort/4]).
:- use_module(final_modifiers).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements')).
:- use_module('words/forms').
:- use_module('words/function_words').
:- use_module('words/nouns').
:- use_module('words/verbs').
:- autoload('words/people', [collective_noun/1, noun_sort/2]).
:- use_module(library(lists), [member/2]).

/** <module> Licences to join the predicates of two clauses that may share their subject

The keys of two clauses go in. "Ann sat down" and "Ann sighed" may be "Ann sat down and sighed".
*/

%!  may_join_predicates(+Clause:list, +Next:list) is semidet.
%
%   With "and" between the predicates, neither seems to lend anything to the other.
%
%   Yes: Ann arrived on Monday and left on Friday.
%   No:  Ann bought the house and sold the car in 2020.
%   No:  We will refund the fee and close the account if you ask.
%   Yes: The printer jammed and displayed an error.
%   Yes: The roof leaks and needs repairs.
%   Yes: The company grew and hired 20 engineers.
%   Yes: Ann returned and opened the door.
%   No:  Ann returned and sold the car.
%   No:  Ann woke and fed the baby.
%   No:  The engine leaks and needs oil.
%   No:  The rope was wet and tangled.
%   No:  Ann called and thanked Bob.
%   No:  The machine knitted and packed the socks.
%   No:  Ann signed up and trained the recruits.
%   No:  We shipped the order on Monday and thank you.
%   No:  We shipped no orders and canceled orders.
%   No:  You can view the file and cannot edit the file.

may_join_predicates(Pairs, Others) :-
    may_link_predicates(Pairs, Others),
    stay_behind(Pairs, Others),
    \+ verb_as_adjective(Pairs, Others),
    \+ verb_as_complement(Pairs, Others),
    ( performed(Others) -> value(tense, Pairs, present, present) ; true ),
    (   has(negated, Others), \+ has(negated, Pairs)
    ->  \+ ( has(modal, Pairs), has(modal, Others) ),
        \+ ( has(object, Pairs), alike(object, Pairs, Others) )
    ;   true
    ).

performed(Pairs) :-
    verb_is(performative_verb, Pairs),
    value(tense, Pairs, present, present),
    \+ auxiliary(Pairs),
    get(subject, Pairs, node(pronoun, Speaker)),
    get(pronoun, Speaker, Word),
    memberchk(Word, ['I', we]).

% The second verb could describe its bare object, which then falls under the first one's "no".
verb_as_adjective(Pairs, Others) :-
    get(tense, Others, past),
    get(object, Pairs, Object),
    \+ operator_free(Object),
    after_verb(Others, [object-Other]),
    once(( wording(Other, Wording), bare(Wording) )),
    \+ alike(verb, Pairs, Others),
    \+ verb_is(plain_participle, Others).

% The second verb could be one more adjective after "was": "The rope was wet and tangled".
verb_as_complement(Pairs, Others) :-
    verb_is(==(be), Pairs),
    get(complement, Pairs, Complement),
    once(( wording(Complement, Wording), ( Wording = node(adjective, _) ; Wording = text(_) ) )),
    get(tense, Others, past),
    \+ auxiliary(Others),
    \+ has(negated, Others),
    \+ complemented(Others),
    \+ has(modifiers, Others),
    (   verb_is(objectless_verb, Others)
    ->  verb_is(among([decay, fade, rot, rust, stretch, wilt, wither]), Others)
    ;   true
    ),
    \+ verb_is(plain_participle, Others),
    \+ verb_is(==(leave), Others),
    ( verb_is(action_verb, Others) -> true ; \+ verb_is(individual_verb, Others) ),
    ( theme(Pairs, _, Theme), thing(Theme) -> true ; participle(Complement) ).

% "was fired and sued"
participle(Complement) :-
    wording(Complement, Wording),
    ( Wording = text(Word) ; Wording = node(adjective, [adjective-Word]) ),
    member(Ending, [d, ed]),
    atom_concat(Verb, Ending, Word),
    action_verb(Verb),
    !.

%!  may_link_predicates(+Clause:list, +Next:list) is semidet.
%
%   The same for "but" and "and then", which keep a time or a place from reaching back.
%
%   Yes: You can view the file but cannot edit the page.
%   No:  Ann did not call and then left.

may_link_predicates(Pairs, Others) :-
    stays_in_front(Pairs, Others),
    \+ governed(Pairs, Others),
    \+ ( modified(Others, end, Modifier), Modifier = node(Kind, _),
         memberchk(Kind, [subordinate, clause]) ),
    forall(( after_verb(Others, Phrases), member(Role-Phrase, Phrases) ),
           own_participant(Role, Phrase, Pairs, Others)).

%!  stays_in_front(+Clause:list, +Next:list) is semidet.
%
%   What precedes the first verb is matched by something before the second.
%
%   Yes: Ann never smokes and often runs.
%   No:  Ann probably left and slept.

stays_in_front(Pairs, Others) :-
    ( has(negated, Pairs) -> has(negated, Others) ; true ),
    forall(( modified(Pairs, Position, Modifier), Position \== end ),
           (   how_often(Modifier),
               required_modifier(Others, Other),
               position(Other, Own),
               Own \== end,
               how_often(Other)
           ->  true
           ;   circumstance(Modifier, manner),
               has_own(manner, Others)
           )),
    % "sells no tea and sells any coffee"
    (   operator_free(node(clause, Pairs))
    ->  true
    ;   has(negated, Others)
    ->  true
    ;   \+ ( part(node(clause, Others), node(_, Inner)), member(_-Word, Inner), atom(Word),
             polarity_item(Word) )
    ).

how_often(Modifier) :-
    circumstance(Modifier, Class),
    memberchk(Class, [habit, frequency]).

governed(Pairs, Others) :-
    \+ auxiliary(Others),
    \+ has(negated, Others),
    get(verb, Others, Verbs),
    wording(Verbs, Wording),
    ( coordination(Wording, _, [text(Verb)|_]) -> true ; Wording = text(Verb) ),
    value(tense, Others, present, Tense),
    looks_governed(Pairs, Verb-Tense).

% A participant of the second clause is not taken for one that the first lacks.
own_participant(Role, Phrase, Pairs, Others) :-
    surface_subject(Pairs, Voice, _),
    (   Role == subject                                         % was seen and fined by the court
    ->  ( Voice == active -> true ; has(subject, Pairs) )
    ;   Role == recipient                                       % sold the car and lent it to Bob
    ->  ( has(recipient, Pairs) -> true ; undirected(Pairs) )
    ;   (   complemented(Pairs) ; required_modifier(Pairs, _) ; Voice \== active
        ;   Role == complement ; verb_is(==(be), Others)
        ;   verb_is(objectless_verb, Pairs), \+ may_borrow(Pairs, Others, Phrase)
        ;   has(negated, Others) ; \+ alike(tense, Pairs, Others)
        ;   needs_no_object(Pairs, Others, Phrase)
        ;   out_of_order(Pairs, Others, Phrase)
        ;   grows(Pairs, Others, Phrase)
        ;   measures(Others, Phrase)
        )
    ->  true
    ),
    \+ ( part(Phrase, node(_, Compared)), has(than, Compared), open_comparison(Pairs) ).

% "Logged in", "the shop opened", "the build failed". What a thing does with no object happens to
% the thing itself, if an outcome follows: "stalled and caught fire", but not "knitted and packed".
needs_no_object(Pairs, Others, Object) :-
    get(verb, Pairs, text(Verb)),
    (   get(particle, Pairs, Particle)
    ->  (   Verb-Particle == break-down
        ->  verb_is(among([block, cause, delay, miss, need]), Others),
            theme(Pairs, _, Theme),
            forall(sense(Theme, Sense), noun_is(vehicle_noun, Sense))
        ;   objectless_phrasal_verb(Verb, Particle),
            ( Verb == sign -> thing(Object) ; true )            % One can sign people up.
        )
    ;   \+ known_verb(Verb)
    ->  \+ relating_verb(Verb),
        verb_is(outcome_verb, Others),
        get(tense, Pairs, past),
        theme(Pairs, _, Theme),
        thing(Theme)
    ;   (   opening_verb(Verb)
        ->  Class = place_noun
        ;   memberchk(Verb, [complete, end, fail, finish]),
            Class = process_noun
        ),
        theme(Pairs, _, Theme),
        forall(sense(Theme, Sense), ( head_word(Sense, Word), call(Class, Word) ))
    ).

% "Returned and sold the car" are the very words for a shared object.
may_borrow(Pairs, Others, Object) :-
    get(verb, Pairs, Verbs),
    wording(Verbs, text(Verb)),
    occasional_object(Verb, Kind),
    \+ verb_is(making_verb, Others),
    ( get(particle, Pairs, Particle) -> Verb-Particle == wake-up ; true ),
    ( referring(Object) -> \+ bare(Object) ; universal(Object) ),
    \+ ( theme(Pairs, _, Theme), thing(Theme), Verb \== return ),
    sense(Object, Sense),
    of_kind(Kind, Sense),
    !.

of_kind(being, Sense) :-
    ( noun_is(animal_noun, Sense) ; noun_is(collective_noun, Sense) ; \+ lifeless(Sense) ).
of_kind(vehicle, Sense) :-
    ( noun_is(vehicle_noun, Sense) ; Sense = node(pronoun, _) ).
of_kind(place, Sense) :-
    ( noun_is(place_noun, Sense) ; noun_is(collective_noun, Sense) ).
of_kind(one_of(Nouns), Sense) :-
    noun_is(among(Nouns), Sense).
of_kind(thing, Sense) :-
    \+ noun_is(person_noun, Sense),
    \+ noun_is(collective_noun, Sense),
    (   Sense = node(noun, _)
    ->  \+ ( member(Class, [place_noun, event_noun, fixture_noun]), noun_is(Class, Sense) )
    ;   Sense = text(Text)
    ->  \+ name_like(Text)
    ;   Sense = node(pronoun, Pairs), get(pronoun, Pairs, Word), memberchk(Word, [it, they, this])
    ).

among(Words, Word) :-
    memberchk(Word, Words).

lifeless(Sense) :-
    entity_sort(Sense, [], [], thing).
lifeless(node(pronoun, Pairs)) :-
    get(pronoun, Pairs, it).

person_noun(Noun) :-
    noun_sort(Noun, Sort),
    \+ memberchk(Sort, [thing, unknown]).

% The head of the phrase, in either number, is in the Class.
noun_is(Class, Sense) :-
    head_word(Sense, Word),
    ( Noun = Word ; member(Ending, [s, es]), atom_concat(Noun, Ending, Word) ),
    call(Class, Noun),
    !.

% "The roof leaks and needs repairs", but not "The engine leaks and needs oil".
out_of_order(Pairs, Others, Object) :-
    get(verb, Others, text(Verb)),
    memberchk(Verb, [need, require]),
    forall(sense(Object, Sense), noun_is(upkeep_noun, Sense)),
    verb_is(fault_verb, Pairs),
    theme(Pairs, _, Theme),
    thing(Theme).

% One cannot grow a number of people: "grew and hired 20 engineers".
grows(Pairs, Others, Object) :-
    get(verb, Others, text(Staffing)),
    memberchk(Staffing, [appoint, dismiss, employ, fire, gain, hire, lose, recruit, sack]),
    get(verb, Pairs, text(Verb)),
    memberchk(Verb, [expand, grow, shrink]),
    forall(sense(Object, Sense),
           (   Sense = node(noun, Noun),
               ( has(count, Noun) ; get(det, Noun, a) ),
               noun_is(person_noun, Sense)
           )).

thing(Phrase) :-
    forall(sense(Phrase, Sense),
           (   Sense = node(noun, Pairs),
               value(gender, Pairs, neuter, neuter),
               head_word(Sense, Noun),
               noun_sort(Noun, thing),
               \+ collective_noun(Noun)
           )).

% "finished and took four minutes", "doubled and reached a record"
measures(Pairs, Object) :-
    (   verb_is(==(reach), Pairs)
    ->  \+ referring(Object)
    ;   get(verb, Pairs, text(Verb)),
        memberchk(Verb, [cost, last, take, total, weigh]),
        forall(wording(Object, Wording), ( Wording = node(amount, _) ; Wording = node(money, _) ))
    ).

open_comparison(Pairs) :-
    part(node(clause, Pairs), node(_, Inner)),
    get(degree, Inner, comparative),
    \+ has(than, Inner).
