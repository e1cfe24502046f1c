:- module(english_borrowed_objects, [cannot_borrow/3, stays_a_verb/2]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements')).
:- autoload(sorts, [entity_sort/4]).
:- use_module('words/forms').
:- use_module('words/nouns').
:- use_module('words/valency').
:- use_module('words/verbs').
:- autoload('words/people', [collective_noun/1, noun_sort/2]).
:- use_module(library(lists), [member/2]).

/** <module> Whether a verb with nothing after it can stand beside another predicate

The keys of clauses go in. "Slipped and hid the note" are the very words for a shared object, so
they need a reason why the note cannot be slipped. "Arrived and hid the note" has one.
*/

%!  cannot_borrow(+Clause:list, +Next:list, +Object) is semidet.
%
%   The verb of Clause is known to take no object, or none like the Object of Next.
%
%   Yes: Ann emigrated and sold the house.
%   Yes: The boy tripped and hurt a knee.
%   Yes: Ann returned and opened the door.
%   Yes: The snow melted and flooded the road.
%   Yes: The printer jammed and displayed an error.
%   Yes: The roof leaks and needs repairs.
%   Yes: The company grew and hired 20 engineers.
%   No:  Ann slipped and hid the note.
%   No:  Ann returned and sold the car.
%   No:  Ann woke and fed the baby.
%   No:  The noise woke and frightened a baby.
%   No:  The acid corroded and damaged the pipe.
%   No:  The update crashed and corrupted the database.
%   No:  The driver ran over and killed the dog.
%   No:  The city closed and demolished the bridge.
%   No:  The ship sank and destroyed a trawler.
%   No:  Ann agreed and signed the treaty.
%   No:  The engine leaks and needs oil.
%   No:  The machine knitted and packed the socks.
%   No:  Ann signed up and trained the recruits.

cannot_borrow(Pairs, Others, Object) :-
    get(verb, Pairs, Verbs),
    value(particle, Pairs, none, Particle),
    forall(wording(Verbs, Wording),
           (   Wording = text(Verb),
               (   Particle == none
               ->  plain_verb(Verb, Pairs, Others, Object)
               ;   phrasal_verb(Verb, Particle, Pairs, Others, Object)
               )
           ;   measures(Others, Object)
           )).

plain_verb(Verb, _, _, _) :-
    intransitive_verb(Verb).
plain_verb(Verb, _, Others, Object) :-
    once(( object_kinds(Verb, _) ; few_objects(Verb, _) )),
    \+ ( sense(Object, Sense), could_take(Verb, Others, Sense) ).
plain_verb(Verb, Pairs, Others, Object) :-
    get(verb, Others, text(Next)),
    subject_is(undergoes(Verb, Next), Pairs),
    % A city can close a bridge, and a shop the account.
    \+ ( opening_verb(Verb), sense(Object, Sense),
         ( kind(Sense, place) ; referring_thing(Sense), kind(Sense, thing) ) ).
% Whoever won the race ran it, and whoever caught the bus did not.
plain_verb(run, _, Others, _) :-
    verb_is(among([catch, lose, miss, win]), Others).
plain_verb(pause, _, Others, Object) :-
    verb_is(==(take), Others),
    \+ referring(Object).
plain_verb(Verb, Pairs, Others, Object) :-
    mishap_verb(Verb),
    verb_is(outcome_verb, Others),
    subject_is(thing_noun, Pairs),
    (   verb_is(among([catch, cause, display, lose, miss, need, require, show]), Others)
    ->  true
    ;   verb_is(among([hit, injure, kill, strike, trap]), Others),
        \+ ( sense(Object, Sense), kind(Sense, Kind), Kind \== being )
    ).
% froze and lost my draft
plain_verb(Verb, Pairs, Others, Object) :-
    (   memberchk(Verb, [freeze, hang, reboot, restart])
    ->  verb_is(among([cause, drain, lose, need, require]), Others)
    ;   Verb == crash
    ),
    subject_is(software_noun, Pairs),
    \+ ( sense(Object, Sense), kind(Sense, software) ).
% leaks and needs repairs
plain_verb(Verb, Pairs, Others, Object) :-
    fault_verb(Verb),
    verb_is(among([need, require]), Others),
    forall(sense(Object, Sense), noun_is(upkeep_noun, Sense)),
    subject_is(thing_noun, Pairs).
% One cannot grow a number of people.
plain_verb(Verb, _, Others, Object) :-
    memberchk(Verb, [expand, grow, shrink]),
    verb_is(among([appoint, dismiss, employ, fire, gain, hire, lose, recruit, sack]), Others),
    forall(sense(Object, Sense),
           (   Sense = node(noun, Noun),
               ( has(count, Noun) ; get(det, Noun, a) ),
               noun_is(person_noun, Sense)
           )).

phrasal_verb(Verb, Particle, _, _, _) :-
    intransitive_phrasal_verb(Verb, Particle).
phrasal_verb(Verb, Particle, _, _, Object) :-
    member(Verbs-Particles-Kind,
           [ [get, hurry, sign, wake]-[up]-being, [log]-[in, off, on, out]-being,
             [sign]-[in, out]-being, [move]-[in, out]-thing, [time]-[out]-software ]),
    memberchk(Verb, Verbs),
    memberchk(Particle, Particles),
    \+ ( sense(Object, Sense), kind(Sense, Kind) ).
phrasal_verb(break, down, Pairs, Others, _) :-
    verb_is(among([block, cause, delay, miss, need]), Others),
    subject_is(vehicle_noun, Pairs).
phrasal_verb(sell, out, _, Others, _) :-
    verb_is(among([earn, gross, raise]), Others).
phrasal_verb(take, off, Pairs, _, _) :-
    subject_is(vehicle_noun, Pairs).

could_take(Verb, _, Sense) :-
    few_objects(Verb, Nouns),
    ( noun_is(among(Nouns), Sense) ; stands_for_a_thing(Sense) ).
could_take(Verb, Others, Sense) :-
    open_ended_verb(Verb),
    Sense = node(noun, _),
    \+ yet_to_come(Others, Sense),
    \+ ( member(Class, [goods_noun, ailment_noun, fixture_noun]), noun_is(Class, Sense) ),
    \+ ( kind(Sense, Kind), Kind \== thing ).
could_take(Verb, Others, Sense) :-
    object_kinds(Verb, Kinds),
    kind(Sense, Kind),
    memberchk(Kind, Kinds),
    \+ ( memberchk(Kind, [thing, vehicle]), yet_to_come(Others, Sense) ).

% One cannot return a meal that is yet to be cooked.
yet_to_come(Pairs, Object) :-
    verb_is(getting_verb, Pairs),
    \+ referring_thing(Object).

referring_thing(Sense) :-
    referring(Sense),
    \+ bare(Sense).

stands_for_a_thing(node(pronoun, Pairs)) :-
    get(pronoun, Pairs, Word),
    \+ memberchk(Word, ['I', you, he, she, we]).

% Each kind that a reader might take the phrase for.
kind(Sense, Kind) :-
    (   coordination(Sense, _, Members)
    ->  member(Member, Members), sense(Member, Each), kind(Each, Kind)
    ;   stands_for_a_thing(Sense)
    ->  member(Kind, [being, body, event, place, software, thing, vehicle])
    ;   ( Sense = node(name, _) ; Sense = text(Text), name_like(Text) )
    ->  entity_sort(Sense, [], [], Sort),
        ( Kind = being ; memberchk(Sort, [thing, unknown]), member(Kind, [place, software]) )
    ;   noun_kind_of(Sense, Kind)
    ).

noun_kind_of(Sense, being) :-
    (   noun_is(animal_noun, Sense)
    ;   noun_is(collective_noun, Sense)
    ;   noun_is(among([children, geese, men, mice, oxen, people, women]), Sense)
    ;   \+ entity_sort(Sense, [], [], thing)
    ).
noun_kind_of(Sense, Kind) :-
    member(Kind-Class, [ body-body_noun, event-event_noun, place-place_noun,
                         software-software_noun, vehicle-vehicle_noun ]),
    noun_is(Class, Sense).
noun_kind_of(Sense, thing) :-
    Sense \= node(pronoun, _),
    \+ ( member(Class, [ body_noun, collective_noun, event_noun, fixture_noun, person_noun,
                         place_noun ]),
         noun_is(Class, Sense) ).

% "finished and took four minutes", "doubled and reached a record"
measures(Pairs, Object) :-
    (   verb_is(==(reach), Pairs)
    ->  \+ referring(Object)
    ;   verb_is(among([cost, last, take, total, weigh]), Pairs),
        forall(wording(Object, Wording),
               ( Wording = node(Kind, _), memberchk(Kind, [amount, duration, money]) ))
    ).

%!  stays_a_verb(+Complement, +Clause:list) is semidet.
%
%   After "was" and this Complement, the past tense of Clause is not taken for one more adjective.
%
%   Yes: The guest was tired and yawned.
%   No:  The rope was wet and tangled.
%   No:  The man was old and retired.
%   No:  The guest was angry and worried.

stays_a_verb(Complement, Pairs) :-
    verb_is(only_a_verb(Complement, Pairs), Pairs).

only_a_verb(Complement, Pairs, Verb) :-
    (   plain_participle(Verb)
    ->  Verb \== break
    ;   \+ result_participle(Verb),
        (   has(modifiers, Pairs), known_verb(Verb), \+ memberchk(Verb, [fade, rot, rust, wither])
        ;   intransitive_verb(Verb)
        ;   object_kinds(Verb, _)
        ;   few_objects(Verb, _)
        ;   memberchk(Verb, [fail, leave, pass, quit, survive, vote, win])
        ;   deed_verb(Verb),
            \+ participle(Complement),
            theme(Pairs, _, Theme),
            \+ ( sense(Theme, Sense), entity_sort(Sense, [], [], thing) )
        )
    ),
    !.

% "was chased and stopped"
participle(Complement) :-
    wording(Complement, Wording),
    ( Wording = text(Word) ; Wording = node(adjective, [adjective-Word]) ),
    member(Ending, [d, ed]),
    atom_concat(Verb, Ending, Word),
    action_verb(Verb),
    !.

subject_is(Class, Pairs) :-
    theme(Pairs, _, Theme),
    forall(sense(Theme, Sense), noun_is(Class, Sense)).

% The head of the phrase, in either number, is in the Class.
noun_is(Class, Sense) :-
    head_word(Sense, Word),
    ( Noun = Word ; member(Ending, [s, es]), atom_concat(Noun, Ending, Word) ),
    call(Class, Noun),
    !.

among(Words, Word) :-
    memberchk(Word, Words).

person_noun(Noun) :-
    noun_sort(Noun, Sort),
    \+ memberchk(Sort, [thing, unknown]).

thing_noun(Noun) :-
    noun_sort(Noun, thing),
    \+ collective_noun(Noun).
