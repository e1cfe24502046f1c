:- module(english_subjects, [may_share_predicate/3]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(circumstances).
:- use_module(lists).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements')).
:- use_module('words/forms').
:- use_module('words/function_words').
:- use_module('words/reciprocity').
:- autoload('words/verb_objects', [relating_verb/1]).
:- autoload('words/voices', [passive_verb/1]).
:- use_module(library(lists), [member/2]).

/** <module> The licence to say one predicate of two subjects

The keys of two clauses go in: "Ann resigned" and "Bob resigned" may be "Ann and Bob resigned".
*/

%!  may_share_predicate(+Clause:list, +Next:list, -Reading) is semidet.
%
%   Reading is `plain` if the predicate can only hold of each subject by itself, and `each` if that
%   must be said.
%
%   Yes: Ann and Bob resigned.
%   Yes: Ann and Bob each bought a car.
%   No:  Ann and Bob bought a car.
%   No:  Ann and Bob married.
%   No:  Ann and Bob are similar.
%   No:  Ann and Bob each bought a different car.

may_share_predicate(Pairs, Others, Reading) :-
    alike(verb, Pairs, Others),
    theme(Pairs, Role, Theme),
    theme(Others, Role, Other),
    predicate(Role, Pairs, Predicate),
    predicate(Role, Others, Repeated),
    same(node(clause, Predicate), node(clause, Repeated)),
    \+ same(Theme, Other),
    forall(member(Key-_, Predicate),
           memberchk(Key, [ verb, tense, object, complement, modifiers, perfect, progressive, modal,
                            voice, forms, particle ])),
    forall(get(modal, Pairs, Modal), necessity_modal(Modal)),
    known(series([node(clause, Pairs), Other])),
    forall(member(Each, [Theme, Other]), listed_subject(Each)),
    may_list(Theme, Other),
    \+ reads_as_one(Theme, Other, _),
    \+ compares(Predicate),
    operator_free(node(clause, Predicate)),
    anaphor_free(node(clause, Predicate)),
    \+ open_ended(node(clause, Pairs)),
    \+ ( part(node(clause, Predicate), Part), member(Each, [Theme, Other]), same(Part, Each) ),
    forall(modified(Pairs, Position, Modifier),
           ( Position == end, \+ circumstance(Modifier, unknown) )),
    (   individual(Pairs), \+ mixture(Theme, Other, Pairs)
    ->  Reading = plain
    ;   forall(( member(Each, [Theme, Other]), sense(Each, node(_, Own)) ),
               ( bare_noun(Own, one), \+ has(count, Own) )),
        counted(Pairs),
        Reading = each
    ).

predicate(Role, Pairs, Predicate) :-
    findall(Key-Value, ( member(Key-Value, Pairs), Key \== Role, Key \== priority ), Predicate).

listed_subject(Tree) :-
    referring(Tree),
    forall(sense(Tree, Sense),
           (   Sense = text(Text)
           ->  string_words(Text, Words), \+ memberchk(and, Words)
           ;   Sense = node(Kind, _), memberchk(Kind, [noun, name])
           )).

% "Bleach and ammonia are safe" would say what is so when they are mixed.
mixture(Theme, Other, Pairs) :-
    \+ get(tense, Pairs, past),
    member(One-Another, [Theme-Other, Other-Theme]),
    usually(One, [drink, liquid, medicine, substance]),
    might_be(Another, [drink, food, liquid, medicine, substance]),
    !.

individual(Pairs) :-
    forall(modified(Pairs, _, Modifier), ( setting(Modifier) ; circumstance(Modifier, manner) )),
    \+ ( modified(Pairs, _, node(prep, Prep)), get(object, Prep, Noun), bare(Noun),      % in love
         \+ circumstance(node(prep, Prep), time) ),
    after_verb(Pairs, Phrases),
    (   \+ surface_subject(Pairs, active, _)
    ->  Phrases == [],
        \+ has(particle, Pairs),
        verb_is(passive_verb, Pairs),
        \+ verb_is(relating_verb, Pairs),
        \+ verb_is(joint_passive, Pairs)
    ;   verb_is(linking_verb, Pairs), Phrases = [_-Phrase]
    ->  forall(wording(Phrase, Wording),
               (   ( Wording = text(Word) ; Wording = node(adjective, [adjective-Word]) ),
                   solitary_adjective(Word)
               ))
    ;   Phrases = [object-Object]
    ->  referring(Object),
        \+ has(particle, Pairs),
        \+ ( sense(Object, Sense), coordination(Sense, _, _) ),
        verb_is(solitary_with_object, Pairs)
    ;   Phrases == [],
        verb_is(solitary(Pairs), Pairs)
    ).

linking_verb(Verb) :-
    memberchk(Verb, [be, become, feel, look, remain, seem, stay]).

solitary(Pairs, Verb) :-
    (   get(particle, Pairs, Particle)
    ->  atom(Particle),
        atomic_list_concat([Verb, Particle], -, Phrasal),
        solitary_verb(Phrasal)
    ;   solitary_verb(Verb)
    ).

compares(Predicate) :-
    part(node(clause, Predicate), Part),
    ( Part = text(Text) ; Part = node(adjective, Own), get(adjective, Own, Text), atom(Text) ),
    string_words(Text, Words),
    member(Word, Words),
    comparing_adjective(Word).

% "Each" needs something to share out: an object or an amount.
counted(Pairs) :-
    \+ verb_is(==(be), Pairs),
    (   after_verb(Pairs, [object-Object])
    ->  scope_free(Object),
        \+ verb_is(reciprocal_with_object, Pairs)
    ;   after_verb(Pairs, []),
        get(modifiers, Pairs, Modifiers),
        member(Modifier, Modifiers),
        circumstance(Modifier, measure)
    ->  true
    ).
