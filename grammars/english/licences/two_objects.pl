:- module(english_two_objects, [one_sense/3, relates/3]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module('words/forms').
:- use_module('words/verb_objects').
:- use_module('words/set_phrases').
:- autoload(phrase_kinds, [known_kinds/2, phrase_kind/2]).
:- autoload('words/noun_kinds', [kind_is_a/2]).
:- autoload('words/people', [travel_verb/1]).
:- autoload('words/verbs', [objectless_verb/1]).
:- use_module(library(lists), [member/2]).

/** <module> What a verb does with two objects

A clause and two phrases go in. "Broke" has one sense with "an arm" and "a rib", and "compared"
relates them.
*/

%!  one_sense(+Clause:list, +Phrase, +Other) is semidet.
%
%   The verb has the same sense with both. Two set phrases must be of one sense, and a verb of many
%   senses needs objects of like kind.
%
%   Yes: Ann broke an arm and a rib.
%   Yes: The van hit a car and a cyclist.
%   Yes: Ann took the bus and the train.
%   No:  Ann made a cake and a mistake.
%   No:  Ann dropped a defender and a clipboard.
%   No:  Ann left Rome and a note.
%   No:  Ann teaches physics and adults.
%   No:  Ann fired the manager and a shot.

one_sense(Pairs, Phrase, Other) :-
    get(verb, Pairs, text(Base)),
    (   get(particle, Pairs, Particle), atom(Particle)
    ->  atomic_list_concat([Base, Particle], ' ', Verb)
    ;   Verb = Base
    ),
    (   ( many_sensed_verb(Verb) ; objectless_verb(Verb) )
    ->  Class = many_sensed
    ;   addressing_verb(Verb)
    ->  Class = addressing
    ;   Class = plain
    ),
    forall(( listed(Phrase, First), listed(Other, Second) ),
           alike_objects(Verb, Class, First, Second)).

listed(Phrase, Member) :-
    wording(Phrase, Wording),
    (   coordination(Wording, _, Members)
    ->  member(Each, Members),
        listed(Each, Member)
    ;   once(sense(Wording, Member))
    ).

alike_objects(Verb, Class, First, Second) :-
    (   named(Verb, First, Senses)
    ->  has_one_of(Senses, Verb, Second)
    ;   named(Verb, Second, Senses)
    ->  has_one_of(Senses, Verb, First)
    ;   Class \== plain, object_kinds(Verb, First, Kinds), object_kinds(Verb, Second, Others)
    ->  % A reader takes one in its usual sense, and finds a sense of the other to match.
        once(( member([Usual|_]-Senses, [Kinds-Others, Others-Kinds]),
               likely(Senses, Kind),
               sense_by_kind(Class, Verb, Usual, Sense),
               sense_by_kind(Class, Verb, Kind, Sense) ))
    ;   true                            % A rare noun makes no set phrase.
    ).

% Of a name only the wide kind may be known, and after "left" it is a place's: "Rome and a note".
object_kinds(Verb, Object, Kinds) :-
    known_kinds(Object, Known),
    ( Known = [place, group|_], travel_verb(Verb) -> Kinds = [place, group] ; Kinds = Known ).

% A rarer sense that is far from the usual one does not come to mind: "held a cup and a meeting".
likely([Usual|Others], Kind) :-
    (   Kind = Usual
    ;   member(Kind, Others),
        \+ ( far_from(Wide, Far), kind_is_a(Usual, Wide), member(Each, Far), kind_is_a(Kind, Each) )
    ).

far_from(object, [content, event, abstract]).
far_from(event, [being, object, place, content, event, abstract]).
far_from(abstract, [object, content]).

named(Verb, Object, Senses) :-
    head_word(Object, Noun),
    \+ ( Object = text(Text), name_like(Text) ),
    named_senses(Verb, Noun, Senses).

has_one_of(Senses, Verb, Object) :-
    (   named(Verb, Object, Own)
    ->  member(Sense, Own)
    ;   known_kinds(Object, [Usual|_]),
        kind_sense(Verb, Usual, Sense)
    ),
    memberchk(Sense, Senses),
    !.

sense_by_kind(addressing, _, Kind, Sense) :-
    ( kind_is_a(Kind, being) -> Sense = recipient ; Sense = thing ).
sense_by_kind(many_sensed, Verb, Kind, Sense) :-
    (   Kind \== meal, kind_is_a(Kind, Wider), realm(Wider, Sense)
    ;   Sense = Kind
    ;   kind_sense(Verb, Kind, Sense)
    ).

% A letter or a coin is both something to hold and something that is not.
realm(being, being).
realm(place, place).
realm(object, tangible).
realm(content, tangible).
realm(money, tangible).
realm(energy, tangible).
realm(content, intangible).
realm(event, intangible).
realm(abstract, intangible).

%!  relates(+Clause:list, +Phrase, +Other) is semidet.
%
%   In one list, the two would seem to be done to each other.
%
%   Yes: The app syncs your notes and your photos.
%   Yes: Ann attached the invoice and the receipt.
%   No:  Ann reconciled the ledger and the statement.
%   No:  Ann introduced the doctor and the nurse.
%   No:  Ann synced the ledger and the spreadsheet.

relates(Pairs, _, _) :-
    get(particle, Pairs, Particle),
    (   memberchk(Particle, [apart, together])
    ;   Particle == up, get(verb, Pairs, text(Verb)), memberchk(Verb, [add, hook, line, tally, tot])
    ),
    !.
relates(Pairs, Phrase, Other) :-
    get(verb, Pairs, text(Verb)),
    value(particle, Pairs, up, Particle),                       % Not "switched off".
    memberchk(Particle, [in, over, round, up]),
    (   mixing_verb(Verb)
    ;   gathering_verb(Verb),
        member(Each, [Phrase, Other]),
        listed(Each, Member),
        \+ ( Member = node(noun, Own), bare_noun(Own, many) )
    ;   relating_verb(Verb),
        forall(member(Each, [Phrase, Other]),
               ( phrase_kind(Each, Kind), kind_is_a(Kind, Wider), relates_kind(Verb, Wider) ))
    ),
    !.
