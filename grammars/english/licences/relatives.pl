:- module(english_relative_licences, [may_end_clause/3, may_reduce/4]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements')).
:- use_module('words/verbs').
:- autoload(library(lists), [member/2]).
:- autoload(aspect, [in_field/2]).
:- autoload('words/forms', [plain_participle/1]).
:- autoload('words/nouns', [individual_adjective/1, verdict_noun/1]).

/** <module> Licences to end a clause with a relative clause, and to shorten one

A phrase and a clause about it go in. "We visited Bern" and "Bern is small" may be "We visited Bern,
which is small".
*/

%!  may_end_clause(+Phrase, +Nucleus, +Satellite) is semidet.
%
%   After the verb, a relative pronoun stands for Phrase, and not for the whole of the Nucleus.
%
%   Yes: We found the bug, which is old.
%   No:  We found the bug, which caused the crash.

may_end_clause(Phrase, Nucleus, Satellite) :-
    (   forall(sense(Phrase, Sense),
               ( Sense = node(_, Pairs), get(gender, Pairs, Gender), Gender \== neuter ))
    ->  true
    ;   ( operator_free(Nucleus) -> true ; \+ ( sense(Phrase, node(noun, Own)), indefinite(Own) ) ),
        about_a_thing(Satellite, Phrase)
    ).

indefinite(Pairs) :-
    \+ referring(node(noun, Pairs)).

about_a_thing(Tree, Phrase) :-
    forall(wording(Tree, Wording),
           (   Wording = series([First|_])
           ->  about_a_thing(First, Phrase)
           ;   Wording = node(relation, Pairs)
           ->  get(nucleus, Pairs, Nucleus),
               about_a_thing(Nucleus, Phrase)
           ;   Wording = node(clause, Pairs),
               thing_predicate(Pairs, Phrase)
           )).

thing_predicate(Pairs, Phrase) :-
    (   \+ ( member(Role, [subject, object]), get(Role, Pairs, Own), same(Own, Phrase) )
    ->  true                                                    % in which, whose
    ;   \+ ( surface_subject(Pairs, active, _), get(subject, Pairs, Own), same(Own, Phrase) )
    ->  verb_is(handling, Pairs)
    ;   verb_is(==(be), Pairs)
    ->  after_verb(Pairs, Phrases),
        forall(( member(_-Each, Phrases), wording(Each, Wording) ), describes_a_thing(Wording))
    ;   verb_is(thing_verb, Pairs),
        \+ ( has(object, Pairs), verb_is(triggering_verb, Pairs) )
    ->  true
    ;   \+ complemented(Pairs),                                 % No deed leaks or jams.
        \+ verb_is(effect_verb, Pairs),
        in_field(involuntary, Pairs)
    ->  true
    ;   verb_is(==(cost), Pairs)
    ->  value(tense, Pairs, present, present),
        after_verb(Pairs, [object-node(money, _)])
    ;   % "makes sensors"
        verb_is(==(make), Pairs),
        \+ has(complement, Pairs),
        get(object, Pairs, node(noun, Object)),
        get(number, Object, plural)
    ).

handling(Verb) :-
    known_verb(Verb),
    \+ bridge_verb(Verb),
    \+ listing_verb(Verb),
    \+ judging_verb(Verb).

thing_verb(Verb) :-
    known_verb(Verb),
    \+ effect_verb(Verb),
    ( listing_verb(Verb) -> describing_verb(Verb) ; true ).

describes_a_thing(Wording) :-
    (   Wording = node(adjective, Pairs)
    ->  get(adjective, Pairs, Word),
        individual_adjective(Word)
    ;   Wording = node(Kind, _),
        memberchk(Kind, [prep, name, ref, amount, money])
    ->  true
    ;   coordination(Wording, _, [First|_])
    ->  forall(wording(First, Each), describes_a_thing(Each))
    ;   head_word(Wording, Word),
        (   Wording = text(Text), \+ sub_atom(Text, _, _, _, ' ')
        ->  ( individual_adjective(Word) -> true ; name_like(Text) )
        ;   \+ verdict_noun(Word)
        )
    ).

%!  may_reduce(+Clause:list, +Restrictive, +Tense, -Where) is semidet.
%
%   "Who is" can go unsaid in a sentence of this Tense, either `anywhere` or only in a `subject`,
%   where the rest cannot be taken to belong to the main verb. A phrase in a list has no licence.
%
%   Yes: Ann, a vet, called.
%   Yes: We visited the tower built in 1900.
%   No:  We invited Ann, my sister, Bob and Cy.
%   No:  The horse raced past the barn fell.
%   No:  We saw the man in the park.
%   No:  We found the door locked.

may_reduce(Pairs, Restrictive, Tense, Where) :-
    \+ ( member(Key-_, Pairs),
         \+ memberchk(Key, [ verb, subject, object, complement, recipient, particle, modifiers,
                             tense, progressive, voice, gap, restrictive, parenthetical, forms,
                             priority ]) ),
    value(tense, Pairs, present, Own),
    Own \== future,
    ( has(progressive, Pairs) -> Own == Tense ; true ),
    \+ modified(Pairs, front, _),
    (   \+ surface_subject(Pairs, active, _)
    ->  clear_participle(Pairs, Restrictive),
        ( ( has(subject, Pairs) ; has(modifiers, Pairs) ) -> Where = anywhere ; Where = subject )
    ;   has(progressive, Pairs)
    ->  Where = subject
    ;   get(verb, Pairs, text(be)),
        memberchk(Own, [present, Tense]),
        ( get(complement, Pairs, Complement) -> true ; get(object, Pairs, Complement) ),
        (   forall(wording(Complement, Wording), Wording = node(prep, _))
        ->  Where = subject
        ;   Restrictive == no,
            forall(wording(Complement, Wording), apposable(Wording)),
            Where = anywhere
        )
    ),
    known(node(clause, Pairs)).

apposable(Wording) :-
    Wording = node(Kind, _),
    memberchk(Kind, [noun, name]),
    scope_free(Wording).

clear_participle(Pairs, Restrictive) :-
    (   Restrictive == no
    ;   has(progressive, Pairs)
    ;   verb_is(plain_participle, Pairs)
    ;   after_verb(Pairs, [subject-_])
    ;   after_verb(Pairs, []),
        verb_is(needs_its_object, Pairs)
    ),
    !.

needs_its_object(Verb) :-
    action_verb(Verb),
    \+ two_way_verb(Verb).
