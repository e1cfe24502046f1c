:- module(english_verbs_as_adjectives, [stays_a_verb/2]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements')).
:- use_module('words/forms').
:- use_module('words/participles').
:- autoload(circumstances, [time_point/1]).
:- autoload(phrase_kinds, [phrase_kind/2]).
:- autoload('words/noun_kinds', [kind_is_a/2]).
:- autoload('words/valency', [verb_frames/2]).

/** <module> Whether a verb after "ADJECTIVE and" could pass for one more adjective

The keys of two clauses go in. "Was wet and tangled" may say how a rope was, where the input said
what it did. "Was tired and yawned" can only say what someone did.
*/

%!  stays_a_verb(+Clause:list, +Next:list) is semidet.
%
%   Clause ends in an adjective, and Next has no auxiliary and no object.
%
%   Yes: The guest was tired and yawned.
%   Yes: The server was slow and crashed.
%   No:  The rope was wet and tangled.
%   No:  The man was old and retired.
%   No:  The guest was angry and worried.
%   No:  The guest looked angry and worried.
%   No:  The towels are thin and dry.

stays_a_verb(Pairs, Others) :-
    (   theme(Pairs, _, Subject)
    ->  true
    ;   Subject = node(pronoun, [pronoun-you])
    ),
    (   get(tense, Others, past)
    ->  (   required_modifier(Others, Modifier), time_point(Modifier)
        ->  true
        ;   verb_is(no_participle(Subject), Others)
        )
    ;   ( required_modifier(Others, _) ; singular(Subject) ; verb_is(no_adjective, Others) )
    ->  true
    ).

% "Broke" is an adjective, though it is no participle.
no_participle(Subject, Verb) :-
    (   plain_participle(Verb)
    ->  Verb \== break
    ;   once(verb_frames(Verb, _)),
        \+ ( phrase_kind(Subject, Kind),
             ( kind_is_a(Kind, being) -> describes_people(Verb) ; describes_things(Verb) ) )
    ).

no_adjective(Verb) :-
    \+ adjective_verb(Verb).

% Its verb ends in "s".
singular(Subject) :-
    forall(sense(Subject, Sense),
           (   Sense = node(noun, Noun)
           ->  \+ has(count, Noun), bare_noun(Noun, one)
           ;   Sense = node(pronoun, Pronoun)
           ->  get(pronoun, Pronoun, Word), memberchk(Word, [he, it, she])
           ;   Sense = node(name, Name)
           ->  \+ get(number, Name, plural)
           ;   Sense = text(Text), name_like(Text)
           )).
