:- module(english_connective_words, [connective/4]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/connectives')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements')).
:- use_module('words/nouns', [goods_noun/1, process_noun/1]).
:- use_module('words/verbs').
:- autoload(circumstances, [might_be/2]).
:- use_module(library(lists), [member/2]).

/** <module> Licences to say a relation with another word

A relation and its halves go in. For example, "as" may stand for "because" only where it cannot mean
"while".
*/

%!  connective(+Relation, +Nucleus, +Satellite, -Connective) is nondet.
%
%   A Connective with other senses has only that of the Relation here.
%
%   Yes: We left since it rained.
%   No:  Prices have risen since the port closed.
%   No:  Ann worked since the war ended.
%   Yes: We left as the shop was empty.
%   Yes: The bus will be late as a tree has fallen.
%   No:  Prices have risen as demand has grown.
%   No:  Shares fell as the CEO spoke.
%   Yes: You can stay provided that you pay.
%   No:  Provided that the pump stops, call us.
%   Yes: Tea is cheap, while coffee is dear.
%   No:  Ann fell, whereas Ann finished.
%   No:  Ann sang, while Bob danced.
%   Yes: After Ann locked the door, Bob left.
%   No:  After Ann did not call, Bob left.
%   Yes: Ann ran to catch the bus.
%   No:  Ann asked Bob to get help.
%   Yes: It rained. So we left.
%   No:  It rained. So few guests came.

connective(cause, Nucleus, Satellite, Word) :-
    \+ ( main_clause(Nucleus, Pairs), has(question, Pairs) ),   % Only "because" can be asked about.
    (   every_pair(Nucleus, Satellite, no_starting_point), Word = since
    ;   every_pair(Nucleus, Satellite, no_moment), Word = as
    ).
connective(condition, Nucleus, Satellite, provided) :-
    every_pair(Nucleus, Satellite, bargain).
connective(condition, Nucleus, Satellite, as_long_as) :-
    every_pair(Nucleus, Satellite, lasting_bargain).
connective(condition, Nucleus, Satellite, in_the_event) :-
    every_pair(Nucleus, Satellite, instruction).
connective(contrast, Nucleus, Satellite, compared) :-
    \+ ( wording(Nucleus, node(clause, Pairs)), wording(Satellite, node(clause, Others)),
         theme(Pairs, _, Theme), theme(Others, _, Other), same(Theme, Other),
         \+ ( has(modifiers, Pairs), has(modifiers, Others) ),
         \+ ( complemented(Pairs), complemented(Others) ) ),
    % What one does to another, and how that other fares, are no two things to compare.
    \+ ( wording(Nucleus, node(clause, Pairs)), wording(Satellite, node(clause, Others)),
         theme(Others, _, Other), after_verb(Pairs, Phrases), member(_-Object, Phrases),
         same(Object, Other), \+ complemented(Others) ).
connective(contrast, Nucleus, Satellite, while) :-
    every_pair(Nucleus, Satellite, two_states).
connective(sequence, Nucleus, Satellite, after) :-
    every_pair(Nucleus, Satellite, two_events).
connective(purpose, Nucleus, _, to) :-
    \+ ( main_clause(Nucleus, Pairs), \+ modified(Pairs, end, _), get(verb, Pairs, Verbs),
         wording(Verbs, text(Verb)), takes_infinitive(Verb, Pairs) ).
connective(cause, Nucleus, _, so) :-
    \+ ( main_clause(Nucleus, Pairs), theme(Pairs, _, Theme), sense(Theme, Sense),
         (   Sense = node(_, Own), get(det, Own, Word)
         ;   Sense = text(Text), string_words(Text, [Word|_])
         ),
         memberchk(Word, [few, little, many, much]) ).

takes_infinitive(Verb, Pairs) :-
    (   errand_verb(Verb)
    ->  get(object, Pairs, Object),
        sense(Object, Sense),
        Sense \= node(money, _),
        \+ ( head_word(Sense, Word), ( goods_noun(Word) ; process_noun(Word) ) )
    ;   catenative_verb(Verb)
    ).

% The "since" of time needs an event in the past, and something that has gone on from then.
no_starting_point(Pairs, Others) :-
    (   \+ get(tense, Others, past), \+ has(perfect, Others)
    ->  true
    ;   ( has(perfect, Pairs) ; has(progressive, Pairs) )
    ->  fail
    ;   \+ get(tense, Others, past), ( has(modal, Pairs) ; get(tense, Pairs, future) )
    ->  true
    ;   get(tense, Pairs, past),
        \+ stative(Pairs),
        \+ has(modal, Pairs),
        operator_free(node(clause, Pairs)),
        (   has(negated, Others) ; has(progressive, Others) ; verb_is(sudden_verb, Pairs)
        ;   condition_of_things(Others)
        )
    ->  true
    ).

% "The room was dark", unlike "she was young" or "she was a child", dates nothing.
condition_of_things(Pairs) :-
    stative(Pairs),
    \+ ( verb_is(==(be), Pairs), after_verb(Pairs, Phrases),
         (   Phrases == []
         ;   member(_-Phrase, Phrases), wording(Phrase, Wording), \+ ageless(Wording)
         ) ).

ageless(Wording) :-
    ( Wording = node(adjective, Pairs) -> get(adjective, Pairs, Word) ; Wording = text(Word) ),
    atom(Word),
    string_words(Word, [_]),
    \+ memberchk(Word, [little, small, young]).

% Where one is over and the other is not, they cannot be going on together.
no_moment(Pairs, Others) :-
    (   has(perfect, Others)
    ->  \+ has(progressive, Others),
        \+ has(perfect, Pairs),
        \+ has(progressive, Pairs)
    ;   has(perfect, Pairs),
        \+ has(progressive, Pairs),
        has(progressive, Others),
        value(tense, Others, present, present)
    ),
    !.
no_moment(_, Others) :-
    \+ has(progressive, Others),
    (   has(negated, Others)
    ->  true
    ;   stative(Others),
        after_verb(Others, [_-Phrase]),
        \+ wording(Phrase, node(prep, _))
    ).

% The condition is a term that someone may meet, or a state of things. What befalls a thing may well
% be unwanted.
bargain(Pairs, Others) :-
    (   stative(Others), \+ has(negated, Others)
    ;   \+ surface_subject(Others, active, _), \+ has(negated, Others)
    ;   theme(Others, _, Party), might_be(Party, [person, group])
    ),
    !,
    mood(node(clause, Pairs), statement),
    operator_free(node(clause, Pairs)),
    surface_subject(Pairs, active, _),
    verb_is(voluntary_verb, Pairs),
    \+ ( get(modal, Pairs, Modal), \+ memberchk(Modal, [can, may, will]) ),
    \+ ( verb_is(defaulting_verb, Others), \+ has(negated, Others), \+ has(modifiers, Others) ).

% Nobody asks for this in return: "if you cancel", but "provided that you cancel in time".
defaulting_verb(Verb) :-
    memberchk(Verb, [ abuse, breach, break, cancel, cheat, damage, default, delay, exceed, fail,
                      forget, infringe, lose, miss, misuse, overstay, refuse, steal, trespass,
                      violate ]).

lasting_bargain(Pairs, Others) :-
    bargain(Pairs, Others),
    has(modal, Pairs),
    has(object, Pairs),
    stative(Others).

instruction(Pairs, Others) :-
    ( has(modal, Pairs) -> true ; mood(node(clause, Pairs), command) ),
    mood(node(clause, Others), statement),
    \+ get(tense, Others, past).

two_states(Pairs, Others) :-
    alike(verb, Pairs, Others),
    stative(Pairs),
    stative(Others),
    value(tense, Pairs, present, present).

two_events(Pairs, Others) :-
    alike(tense, Pairs, Others),
    \+ get(tense, Pairs, future),
    \+ stative(Pairs),
    \+ ( member(Key, [modal, progressive, existential]), has(Key, Pairs) ),
    \+ modified(Pairs, front, _),
    operator_free(series([node(clause, Pairs), node(clause, Others)])).
