:- encoding(utf8).
:- module(german_clause_licences,
          [ connective/4, may_front/1, setting/1, relatable/3, may_end_clause/3, may_reduce/4 ]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/connectives'), [every_pair/3, main_clause/2]).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module(redraft('../grammars/common/licences/statements')).
:- use_module(redraft(morphology/german/nouns), [known_gender/3]).
:- use_module('../input/agreement', [noun_number/4]).
:- use_module('../input/fields').
:- use_module('../input/prepositions').
:- use_module('../input/verbs').
:- use_module('words/function_words').
:- use_module('words/nouns', [person/1]).
:- use_module(library(lists), [member/2]).

/** <module> Licences for connectives, for the first place in a clause, and for relative clauses

Statements go in. For example, "falls" may stand for "wenn" only where that cannot mean "whenever".
*/

%!  connective(+Relation, +Nucleus, +Satellite, -Connective) is nondet.
%
%   With `clauses`, neither half is a string, whose word order could not change.
%
%   Yes: Der Laden ist zu. Deshalb gehen wir.
%   No:  Wir gehen, weil der Laden ist zu.
%   Yes: Falls die Pumpe ausfällt, rufen Sie uns an.
%   No:  Falls es regnete, blieben wir.
%   Yes: Tee ist billig, wohingegen Kaffee teuer ist.
%   No:  Anna sang, wohingegen es regnete.
%   Yes: Anna rief. So konnten wir sie hören.
%   No:  Anna ruft. So hören wir sie.

connective(_, Nucleus, Satellite, clauses) :-
    \+ canned(series([Nucleus, Satellite])).
connective(_, _, Satellite, small) :-                   % No string brings a capital of its own.
    \+ canned(Satellite).
connective(condition, Nucleus, Satellite, falls) :-
    every_pair(Nucleus, Satellite, open_question).
connective(contrast, Nucleus, Satellite, wohingegen) :-
    every_pair(Nucleus, Satellite, opposed).
connective(purpose, _, Satellite, so) :-
    \+ canned(Satellite),
    forall(main_clause(Satellite, Pairs), get(modal, Pairs, können)).

canned(Tree) :-
    wording(Tree, Wording),
    (   Wording = series(Trees)
    ->  member(Each, Trees),
        canned(Each)
    ;   Wording = node(relation, Pairs)
    ->  ( get(nucleus, Pairs, Half) ; get(satellite, Pairs, Half) ),
        canned(Half)
    ;   \+ sentential(Wording)
    ).

opposed(Pairs, Others) :-
    alike(verb, Pairs, Others),
    \+ ( has(subject, Pairs), alike(subject, Pairs, Others) ).

open_question(Pairs, Others) :-
    \+ get(tense, Others, past),
    ( mood(node(clause, Pairs), command) -> true ; get(tense, Pairs, future) ).

%!  may_front(+Clause:list) is semidet.
%
%   Its time or reason leaves no operator's scope by coming first.
%
%   Yes: Am Montag reparierten wir das Dach.
%   No:  Am Montag kamen alle Gäste.
%   No:  Morgen treffen wir uns.

may_front(Pairs) :-
    form(Pairs, finite),                        % A command would read as a statement.
    known(node(clause, Pairs)),
    operator_free(node(clause, Pairs)),
    anaphor_free(node(clause, Pairs)),
    \+ ( part(node(clause, Pairs), Part), Part = node(_, Own), get(det, Own, Word),
         ( universal_determiner(Word) ; weak_determiner(Word) ) ),
    \+ ( modified(Pairs, _, Modifier), field(Modifier, times),
         (   adverb_word(Modifier, Word), memberchk(Word, [bitte, früher])
         ;   Modifier = node(_, Own), has(parenthetical, Own)
         ) ).

%!  setting(+Modifier) is semidet.
%
%   One time or one place. What holds there of two things holds there of each.

setting(Tree) :-
    operator_free(Tree),
    forall(wording(Tree, Wording), one_setting(Wording)).

one_setting(Tree) :-
    (   Tree = node(prep, Pairs)
    ->  get(prep, Pairs, Word),
        get(object, Pairs, Object),
        \+ has(position, Pairs),
        (   field(Tree, times)
        ->  memberchk(Word, [an, in, um]),
            names_a_time(Object),
            \+ wording(Object, node(duration, _))
        ;   memberchk(Word, [an, auf, in]),
            \+ get(case, Pairs, accusative),
            referring(Object)
        )
    ;   adverb_word(Tree, Word)
    ->  memberchk(Word, [dort, gestern, heute, hier, morgen, übermorgen, vorgestern])
    ;   Tree = node(Kind, Pairs),
        memberchk(Kind, [date, time]),
        \+ has(to, Pairs)
    ).

%!  relatable(+Phrase, +Nucleus, +Satellite) is semidet.
%
%   Its gender is known, and no genitive after it could claim the relative clause. An object's
%   "die" or "das" is not taken for the subject.
%
%   Yes: Wir besuchten Bern, das klein ist.
%   No:  Wir besuchten den Sohn des Arztes, der krank ist.
%   Yes: Die Frau, die der Hund sieht, lacht.
%   No:  Die Frau, die die Katze sieht, lacht.

relatable(Phrase, _, Satellite) :-
    \+ ( main_clause(Satellite, Pairs), unclear_object(Phrase, Pairs) ),
    forall(sense(Phrase, Sense),
           (   Sense = node(Kind, Pairs),
               \+ ( get(possessor, Pairs, Owner), Owner \= node(pronoun, _) ),
               (   ( has(gender, Pairs) ; get(number, Pairs, plural) )
               ->  true
               ;   Kind == noun, get(noun, Pairs, text(Noun)), known_gender(Noun, [], _)
               )
           ;   Phrase = node(ref, _), Sense = text(_), sense(Phrase, node(_, _))   % its `short`
           )).

unclear_object(Phrase, Pairs) :-
    surface_subject(Pairs, active, _),
    get(subject, Pairs, Subject),
    member(Key, [object, recipient]),
    get(Key, Pairs, Object),
    same(Object, Phrase),
    role_of(Key, Pairs, accusative),
    once(sense(Phrase, Head)),
    once(sense(Subject, Doer)),
    \+ masculine(Head),
    \+ ( masculine(Doer), Doer = node(noun, Own), has(det, Own) ),
    \+ ( Doer = node(pronoun, Own), \+ ( get(pronoun, Own, Word), memberchk(Word, [sie, es]) ) ),
    \+ ( person(Doer), \+ person(Head), Head = node(noun, _) ),
    ( plural(Head) -> plural(Doer) ; \+ plural(Doer) ).

masculine(node(Kind, Pairs)) :-
    \+ plural(node(Kind, Pairs)),
    (   get(gender, Pairs, Gender)
    ->  Gender == masculine
    ;   get(noun, Pairs, text(Noun)),
        known_gender(Noun, [], masculine)
    ).

plural(node(Kind, Pairs)) :-
    ( Kind == and -> true ; noun_number(Pairs, unknown, plural, _) ).

%!  may_end_clause(+Phrase, +Nucleus, +Satellite) is semidet.
%
%   What the nucleus denies or only supposes is no host. The pronoun itself cannot stand for the
%   whole statement, which would take "was".

may_end_clause(Phrase, Nucleus, _) :-
    (   operator_free(Nucleus)
    ->  true
    ;   forall(sense(Phrase, Sense), referring(Sense))
    ).

%!  may_reduce(+Clause:list, +Restrictive, +Tense, -Where) is semidet.
%
%   "Die ... ist" can go unsaid where a noun is all that is left. A phrase in a list has no licence.
%
%   Yes: Anna, eine Ärztin, rief an.
%   No:  Anna, krank, rief an.

may_reduce(Pairs, no, Tense, anywhere) :-
    \+ ( member(Key-_, Pairs),
         \+ memberchk(Key, [verb, subject, complement, tense, gap, restrictive, priority]) ),
    main_verb(Pairs, sein),
    value(tense, Pairs, present, Own),
    memberchk(Own, [present, Tense]),
    get(complement, Pairs, Complement),
    forall(wording(Complement, Wording), Wording = node(noun, _)),
    scope_free(Complement),
    known(Complement).
