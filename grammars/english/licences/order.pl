:- module(english_order, [may_change_voice/1, may_shift_recipient/1, may_front/3]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/passive'), [leans_on/2, may_be_passive/1]).
:- use_module('words/function_words').
:- use_module('words/verbs').
:- autoload(library(lists), [last/2, member/2]).
:- autoload(redraft(morphology/english/nouns), [regular_plural/1]).
:- autoload(circumstances, [circumstance/2, time_point/1, usually/2]).
:- autoload(redraft('../grammars/common/licences/statements'),
            [bare/1, complemented/1, verb_is/2]).
:- autoload(phrase_kinds, [known_kinds/2]).
:- autoload('words/dependence', [reversing_verb/1]).
:- autoload('words/noun_kinds', [kind_is_a/2]).
:- autoload('words/nouns', [place_noun/1]).
:- autoload('words/voices',
            [ active_idiom/2, bodily_verb/1, given_idiom/1, handing_verb/1, human_deed/1,
              light_verb/1 ]).

:- set_prolog_flag(optimise, true).

/** <module> Licences to change the order within one clause

The keys of a clause go in. "Ann gave Bob a book" may be "Ann gave a book to Bob".
*/

%!  may_change_voice(+Clause:list) is semidet.
%
%   Beside what any language asks of a passive, the subject does something to the object.
%
%   Yes: The offer was turned down by Ann.
%   Yes: The window was broken by Ann.
%   No:  The ankle was broken by Ann.
%   No:  The flu was caught by Ann.
%   No:  3% was added by the index.

may_change_voice(Pairs) :-
    may_be_passive(Pairs),
    get(subject, Pairs, Subject),
    get(object, Pairs, Object),
    get(verb, Pairs, Verbs),
    \+ extent(Object),
    \+ hidden_plural(Object),
    \+ ( wording(Verbs, text(Verb)),
         (   bodily_verb(Verb), own_part(Object, Subject)
         ;   human_deed(Verb), \+ people(Subject)
         ;   light_verb(Verb), \+ has(particle, Pairs), \+ plain_object(Object)
         ;   sense(Object, Sense), head_word(Sense, Noun), active_idiom(Verb, Noun)
         ) ).

% It counts as singular, but as a subject it would want a plural verb: "the Smiths".
hidden_plural(Object) :-
    sense(Object, Sense),
    (   Sense = text(Text)
    ->  string_words(Text, Words),
        ( Words = [the, _|_] ; \+ name_like(Text) )
    ;   Sense = node(noun, Pairs), \+ has(number, Pairs), \+ has(count, Pairs),
        get(noun, Pairs, text(Text)), \+ downcase_atom(Text, Text),
        \+ regular_plural(Text),
        string_words(Text, Words)
    ),
    ( memberchk(and, Words) ; last(Words, Word), regular_plural(Word) ).

% It says how much or how far: "3%", "40 miles".
extent(Object) :-
    wording(Object, node(Kind, Pairs)),
    (   Kind == noun
    ->  has(count, Pairs),
        known_kinds(Object, Kinds),
        ( memberchk(measure, Kinds) ; Kinds = [time|_] )
    ;   memberchk(Kind, [amount, duration, percent]),
        \+ has(of, Pairs)
    ).

% A name that is not known may well be someone's.
people(Subject) :-
    (   known_kinds(Subject, [Kind|_])
    ->  ( kind_is_a(Kind, being) ; Kind == venue )
    ;   forall(sense(Subject, Sense), ( Sense = node(name, _) ; Sense = text(_) ))
    ).

own_part(Object, Subject) :-
    known_kinds(Object, [Kind|_]),
    (   Kind == body
    ;   Kind == part, known_kinds(Subject, [Whole|_]), memberchk(Whole, [machine, vehicle])
    ).

plain_object(Object) :-
    (   known_kinds(Object, [Kind|_])
    ->  \+ memberchk(Kind, [ailment, feeling, quality]),
        (   referring(Object)
        ->  true
        ;   \+ kind_is_a(Kind, being), Kind \== incident
        )
    ;   referring(Object)
    ).

%!  may_shift_recipient(+Clause:list) is semidet.
%
%   Something changes hands, and the recipient cannot be taken for a part of it.
%
%   Yes: Ann gave a book to Bob.
%   No:  Ann gave a headache to Bob.
%   No:  Ann sent a letter to every pupil.
%   No:  Ann sent a ticket to Rome to Bob.

may_shift_recipient(Pairs) :-
    get(object, Pairs, Object),
    get(recipient, Pairs, Recipient),
    scope_free(Object),
    ( referring(Recipient) -> true ; scope_free(Recipient), referring(Object) ),
    \+ postmodified(Object),
    \+ ( part(Object, Part), leans_on(Recipient, Part) ),
    ( verb_is(handing_verb, Pairs) -> true ; changes_hands(Object, Pairs) ),
    \+ ( member(Idiomatic, [give, show, teach]), verb_is(==(Idiomatic), Pairs),
         sense(Object, Sense), head_word(Sense, Noun), given_idiom(Noun) ),
    known(node(clause, Pairs)).

% "Saved Bob $5" and "left Bob the car" are not done "for" him.
changes_hands(Object, Pairs) :-
    known_kinds(Object, [Kind|_]),
    (   ( verb_is(==(save), Pairs) ; verb_is(==(leave), Pairs) )
    ->  memberchk(Kind, [document, drink, food, message])
    ;   memberchk(Kind, [ animal, artwork, building, data, document, message, money, right, role,
                          software, task ])
    ->  true
    ;   kind_is_a(Kind, object),
        Kind \== body
    ).

%!  may_front(+Modifier, +Reading, +Clause:list) is semidet.
%
%   The clause's last Modifier sets the scene for all of it, and leaves no operator's scope by
%   moving. Reading is `two` if, at the end, it could also belong to the phrase before it.
%
%   Yes: After the storm, we repaired the roof.
%   Yes: On Monday, Ann said that Bob left.
%   No:  After the queen, we named the ship.
%   No:  Until May, we postponed the launch.
%   No:  Within three days, we will not deliver the parcel.
%   No:  In court, Ann appeared.
%   No:  In the cellar, Ann put the box.
%   No:  In the garden, we banned smoking.

may_front(Tree, Reading, Clause) :-
    forall(wording(Tree, Wording), sets_scene(Wording, Reading, Clause)),
    known(node(clause, Clause)),
    (   Reading == two
    ->  ( time_point(Tree) -> true ; \+ has(negated, Clause), operator_free(Tree) )
    ;   \+ ( verb_is(reversing_verb, Clause), get(object, Clause, Kind), bare(Kind) ),
        \+ ( part(node(clause, Clause), node(_, Pairs)), get(det, Pairs, Word),
             ( universal_determiner(Word) ; weak_determiner(Word) ) ),
        operator_free(node(clause, Clause))
    ).

sets_scene(node(subordinate, Pairs), _, Clause) :-
    !,
    get(conjunction, Pairs, Word),
    scene_conjunction(Word),
    \+ verb_is(timing_verb, Clause),
    \+ verb_is(bridge_verb, Clause).
% "With" moves only where the object could well be the one that has the thing.
sets_scene(node(prep, Pairs), _, Clause) :-
    get(prep, Pairs, with),
    !,
    get(object, Clause, node(noun, Object)),
    (   verb_is(perception_verb, Clause)
    ->  true
    ;   get(gender, Object, Gender), Gender \== neuter,
        verb_is(striking_verb, Clause)
    ).
sets_scene(node(Kind, Pairs), Reading, Clause) :-
    memberchk(Kind, [prep, adverb]),
    circumstance(node(Kind, Pairs), Class),
    (   Class == time
    ->  time_point(node(Kind, Pairs)),
        \+ get(adverb, Pairs, then),            % "at that time" would become "next"
        ( Kind == prep, Reading == one -> verb_is(known_verb, Clause) ; true ),
        ( verb_is(timing_verb, Clause) -> verb_is(==(be), Clause), has(complement, Clause) ; true )
    ;   Class == place
    ->  verb_is(known_verb, Clause),
        \+ verb_is(placing_verb, Clause),
        % The place is all that "works in Leeds" or "appeared in court" has to say.
        ( verb_is(presence_verb, Clause) -> complemented(Clause) ; true ),
        (   Reading == two
        ->  true
        ;   get(object, Pairs, Object), is_a_place(Object, Pairs), object_is_there(Clause)
        )
    ;   Class == reason
    ).

% An event or a rule has a place of its own, unless the verb makes it happen: "held a meeting", but
% not "planned a meeting".
object_is_there(Clause) :-
    (   get(object, Clause, Object)
    ->  (   usually(Object, [being, content, money, object, place])
        ;   verb_is(enacting_verb, Clause)
        ;   sense(Object, Name), ( Name = node(name, _) ; Name = text(Text), name_like(Text) )
        )
    ;   true
    ),
    !.

is_a_place(Object, Prep) :-
    forall(sense(Object, Sense),
           (   head_word(Sense, Word), place_noun(Word)
           ->  true
           ;   ( Sense = node(name, _) ; Sense = text(Text), name_like(Text) ),
               get(prep, Prep, Own),
               memberchk(Own, [in, near])
           )).
