:- module(english_borrowed_objects, [cannot_borrow/3, cannot_link/2]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements')).
:- use_module('words/valency').
:- autoload(phrase_kinds, [known_kinds/2, phrase_kinds/2]).
:- autoload('words/forms', [bare_noun/2]).
:- autoload(redraft(morphology/english/singulars), [noun_singular/2]).
:- use_module(library(lists), [member/2]).

/** <module> Whether a verb with nothing after it could take the object of the next

The keys of two clauses go in. "Slipped and hid the note" are the very words for a shared object, so
they need a reason why the note cannot be slipped. "Arrived and hid the note" has one.
*/

%!  cannot_borrow(+Clause:list, +Next:list, +Object) is semidet.
%
%   No frame of the verb of Clause fits both its subject and the Object of Next. An unknown verb
%   fits everything, and an unknown noun is of every kind.
%
%   Yes: Ann emigrated and sold the house.
%   Yes: The boy tripped and hurt a knee.
%   Yes: Ann called and left a message.
%   Yes: The snow melted and flooded the road.
%   Yes: The printer jammed and displayed an error.
%   Yes: The roof leaks and needs repairs.
%   No:  Ann slipped and hid the note.
%   No:  Ann returned and sold the car.
%   No:  Ann rested and sliced the steak.
%   No:  Ann rebooted and replaced the switch.
%   No:  The noise woke and frightened a baby.
%   No:  The acid corroded and damaged the pipe.
%   No:  The update crashed and corrupted the database.
%   No:  The driver ran over and killed the dog.
%   No:  The engine leaks and needs oil.
%   No:  Ann tried and failed to open the door.

cannot_borrow(Pairs, Others, Object) :-
    forall(first_verb(Pairs, Verb),
           (   \+ understood_object_verb(Verb),
               \+ ( impersonal_verb(Verb), theme(Pairs, _, Subject),
                    known_kinds(Subject, [person|_]) ),
               verb_frames(Verb, Frames),
               \+ shared_extent(Verb, Others, Object),
               (   \+ ( member(Frame, Frames), fits(Frame, Pairs, Object) )
               ;   yet_to_come(Verb, Others, Object)
               ;   meets_a_mark(Pairs, Others, Object)
               ;   states_a_feature(Pairs, Others)
               ;   took_part(Verb, Others, Object)
               )
           )).

%!  cannot_link(+Clause:list, +Complement) is semidet.
%
%   The verb of Clause is not one that takes a Complement, as "looked" does.
%
%   Yes: Ann yawned and felt tired.
%   No:  Ann looked and felt tired.

cannot_link(Pairs, Complement) :-
    \+ ( first_verb(Pairs, Verb),
         (   understood_object_verb(Verb)
         ;   verb_frames(Verb, Frames),
             member(frame(_, Kinds, _), Frames),
             memberchk(adjective, Kinds),
             wording(Complement, Wording),
             ( Wording = node(adjective, _) ; Wording = text(_) )
         ) ).

% Each verb that Clause may have, with its particle. A list of verbs gives one that is in no table.
first_verb(Pairs, Verb) :-
    get(verb, Pairs, Verbs),
    wording(Verbs, Wording),
    (   Wording = text(Base)
    ->  (   get(particle, Pairs, Particles)
        ->  wording(Particles, Particle),
            atomic_list_concat([Base, Particle], ' ', Verb)
        ;   Verb = Base
        )
    ;   Verb = Wording
    ).

fits(frame(Subjects, Objects, Nouns), Pairs, Object) :-
    (   is_one_of(Objects, Object)
    ->  true
    ;   Nouns \== [],
        head(Object, Head),
        ( Head == [] ; memberchk(Head, Nouns) ; noun_singular(Head, One), memberchk(One, Nouns) )
    ->  true
    ),
    (   theme(Pairs, _, Subject)
    ->  is_one_of(Subjects, Subject)
    ;   once(( member(Named, Subjects), frame_kind(Named, person) ))      % a command
    ).

is_one_of(Named, Phrase) :-
    wording(Phrase, Wording),
    kinds(Wording, Kinds),
    member(Each, Named),
    member(Kind, Kinds),
    frame_kind(Each, Kind),
    !.

kinds(node(clause, Pairs), [Kind]) :-
    !,
    ( get(form, Pairs, gerund) -> Kind = ing ; has(form, Pairs) -> Kind = to ; Kind = that ).
kinds(node(quote, _), [that, message]) :-
    !.
kinds(node(noun, Pairs), [body]) :-                             % "its wings" are no players
    has(possessor, Pairs),
    known_kinds(node(noun, Pairs), [body|_]),
    !.
kinds(Wording, Kinds) :-
    phrase_kinds(Wording, Kinds).

% A word that may say what Phrase is, or [] for any: "a glass of wine" gives both of its nouns.
head(Phrase, Head) :-
    sense(Phrase, Sense),
    (   coordination(Sense, _, Members)
    ->  member(Member, Members),
        head(Member, Head)
    ;   ( Sense = node(name, Pairs), get(name, Pairs, Text) ; Sense = text(Text), name_like(Text) )
    ->  string_words(Text, Words),
        member(Head, Words)
    ;   \+ known_kinds(Sense, _)
    ->  Head = []
    ;   Sense = text(Text)
    ->  string_words(Text, Words),
        member(Head, Words)
    ;   Sense = node(Kind, Pairs),
        Kind \== clause,
        (   head_word(Sense, Head)
        ;   get(noun, Pairs, Nouns), Nouns \= text(_), head(Nouns, Head)
        ;   get(of, Pairs, Whole), head(Whole, Head)
        ;   modified(Pairs, _, node(prep, Prep)), get(prep, Prep, of), get(object, Prep, Whole),
            head(Whole, Head)
        )
    ).

% Any verb of movement can say how far, and any that lasts how long.
%
%   No:  The shares rose and fell 3%.

shared_extent(Verb, Others, Object) :-
    extent_verb(Verb),
    verb_is(extent_verb, Others),
    phrase_kinds(Object, Kinds),
    member(Kind, [measure, money, time]),
    memberchk(Kind, Kinds).

% One cannot move a house that is yet to be bought, or check an error that is yet to be found. Of
% "wheat", though, some may be at hand.
%
%   Yes: Ann moved and bought a house.
%   Yes: We checked and found no errors.
%   No:  The firm moved and bought wheat.

yet_to_come(Verb, Others, Object) :-
    ( verb_is(revealing_verb, Others) ; presupposing_verb(Verb), verb_is(getting_verb, Others) ),
    forall(wording(Object, Wording),
           (   Wording = node(noun, Noun),
               (   get(det, Noun, Word)
               ->  memberchk(Word, [a, an, no])
               ;   has(count, Noun)
               ->  \+ has(possessor, Noun)
               ;   bare(Wording), bare_noun(Noun, one), \+ is_one_of([object], Wording)
               )
           )).

% A figure does nothing to the mark that it is compared with.
%
%   Yes: Sales doubled and beat the forecast.

meets_a_mark(_, Others, node(amount, _)) :-
    verb_is(mark_verb, Others).
meets_a_mark(Pairs, Others, _) :-
    verb_is(mark_verb, Others),
    theme(Pairs, _, Subject),
    known_kinds(Subject, Kinds),
    once(( member(Kind, [measure, money]), memberchk(Kind, Kinds) )),
    \+ ( member(Named, [being, thing]), Kinds = [Usual|_], frame_kind(Named, Usual) ).

% What a thing has is nothing that it acts on.
%
%   Yes: The monitor swivels and has four inputs.

states_a_feature(Pairs, Others) :-
    verb_is(==(have), Others),
    \+ has(particle, Others),
    theme(Pairs, _, Subject),
    known_kinds(Subject, [Usual|_]),
    \+ frame_kind(people, Usual).

% Whoever won the race ran it, so both readings say the same.
%
%   Yes: Ann ran and won the race.

took_part(Verb, Others, Object) :-
    extent_verb(Verb),
    verb_is(result_verb, Others),
    known_kinds(Object, [contest|_]).
