:- module(english_connectives,
          [ may_coordinate/2, may_adjoin/2, may_precede/2, may_combine/3, may_split/3, may_trail/3,
            may_lead/3, may_reverse/3, connective/4, covers_command/2
          ]).
:- use_module('../input/trees').
:- use_module(final_modifiers, [stay_behind/2]).
:- use_module(phrases).
:- use_module(predicates, [stays_in_front/2]).
:- use_module(statements).
:- use_module('words/nouns', [goods_noun/1, process_noun/1]).
:- use_module('words/verbs').
:- use_module(library(lists), [member/2, nextto/3, selectchk/3]).

/** <module> Licences to put whole clauses in one sentence, in another order or with another word

Two statements go in, perhaps with the relation between them. For example, "as" may stand for
"because" only where it cannot mean "while".
*/

%!  may_coordinate(+Tree, +Next) is semidet.
%
%   "And" may join them: both state or both command, and neither has a part that covers the other.
%
%   Yes: It rained, and we left.
%   No:  Do not open the valve, and wait.
%   No:  We will refund the fee, and Bob will close the account if you ask.
%   No:  On Monday, Ann swam, and Bob left.

may_coordinate(Tree, Next) :-
    mood(Tree, Mood),
    memberchk(Mood, [statement, command]),
    mood(Next, Mood),
    known(series([Tree, Next])),
    \+ open_ended(Tree),
    may_precede(Tree, Next),
    \+ ( wording(Next, node(relation, Pairs)),
         \+ ( get(relation, Pairs, Relation), memberchk(Relation, [elaboration, sequence]) ) ),
    \+ ( wording(Next, node(clause, Pairs)), modified(Pairs, end, Modifier),
         (   Modifier = node(Kind, _), memberchk(Kind, [subordinate, clause])
         ;   ends_in_finite_clause(Modifier)
         ;   Mood == command, wording(Tree, node(_, First)), \+ stay_behind(First, Pairs)
         ) ).

%!  may_precede(+Tree, +Next) is semidet.
%
%   A conjunction and Next may follow Tree, and stay outside all that it says.
%
%   Yes: Save the file and then close it.
%   No:  Do not open the valve and then wait.
%   No:  Ann said that Bob left, but Cy stayed.

may_precede(Tree, Next) :-
    \+ ends_in_finite_clause(Tree),
    \+ covers_command(Tree, Next),
    forall(( wording(Tree, node(clause, Pairs)), modified(Pairs, front, _) ),
           forall(wording(Next, Second),
                  ( Second = node(clause, Others), modified(Others, front, _) ))).

%!  covers_command(+Tree, +Next) is semidet.
%
%   Commands have no subject between them to end a "do not" or a "never".

covers_command(Tree, Next) :-
    mood(Next, command),
    main_clause(Tree, Pairs),
    mood(node(clause, Pairs), command),
    main_clause(Next, Others),
    \+ stays_in_front(Pairs, Others),
    \+ modified(Pairs, front, _),
    !.

main_clause(Tree, Pairs) :-
    wording(Tree, Wording),
    (   Wording = node(clause, Pairs)
    ;   Wording = node(relation, Halves),
        ( get(nucleus, Halves, Inner) ; get(satellite, Halves, Inner) ),
        main_clause(Inner, Pairs)
    ;   ( Wording = series(Trees) ; coordination(Wording, _, Trees) ),
        member(Inner, Trees),
        main_clause(Inner, Pairs)
    ).

%!  may_adjoin(+Tree, +Next) is semidet.
%
%   A semicolon may stand for the stop between them.
%
%   Yes: Do not open the valve; wait.
%   No:  We left; Reply STOP to opt out.

may_adjoin(Tree, Next) :-
    known(series([Tree, Next])),
    \+ mood(Tree, question),
    \+ ( wording(Tree, text(Text)), sub_atom(Text, _, 1, 0, Last),
         memberchk(Last, ['.', !, ?, :]) ),
    forall(wording(Next, text(Text)),
           ( sub_atom(Text, 0, 1, _, First), downcase_atom(First, First) )).

%!  may_combine(+Relation, +Nucleus, +Satellite) is semidet.
%
%   The relation may be said in one sentence.
%
%   Yes: The match is off because it is raining.
%   No:  We left because The road is closed.

may_combine(Relation, Nucleus, Satellite) :-
    mood(Satellite, Mood),
    (   memberchk(Relation, [sequence, contrast, elaboration])
    ->  \+ mood(Nucleus, question),
        Mood \== question,
        may_precede(Nucleus, Satellite)
    ;   memberchk(Mood, [statement, fragment])
    ),
    forall(member(Half, [Nucleus, Satellite]), one_piece(Half)).

one_piece(Tree) :-
    \+ canned_sentence(Tree),
    forall(wording(Tree, series(Trees)),
           (   forall(member(Each, Trees), \+ canned_sentence(Each)),
               forall(nextto(Each, Next, Trees), may_precede(Each, Next))
           )).

%!  may_split(+Relation, +Nucleus, +Satellite) is semidet.
%
%   Each half may be a sentence, which then asserts it.
%
%   Yes: Ann shouted. That way, we could hear.
%   No:  Ann shouted. That way, we heard.
%   No:  Bob shouted. So did Ann leave?

may_split(Relation, _, _) :-
    memberchk(Relation, [sequence, contrast, elaboration]).
may_split(concession, _, _).
may_split(cause, Nucleus, _) :-
    \+ asks(Nucleus).
may_split(purpose, Nucleus, Satellite) :-
    \+ covers_satellite(purpose, Nucleus, Satellite),
    (   mood(Nucleus, command)
    ->  true
    ;   forall(main_clause(Satellite, Pairs),
               ( has(form, Pairs) ; has(modal, Pairs) ; \+ get(tense, Pairs, past) ))
    ).

% A question is about its reason, and in "nobody stayed to help" there is no aim but under "nobody".
covers_satellite(Relation, Nucleus, Satellite) :-
    memberchk(Relation, [cause, purpose]),
    (   asks(Nucleus)
    ;   Relation == purpose,
        main_clause(Satellite, Aim),
        has(form, Aim),
        \+ has(subject, Aim),
        main_clause(Nucleus, Pairs),
        surface_subject(Pairs, active, _),
        selectchk(subject-Subject, Pairs, Predicate),
        \+ operator_free(Subject),
        operator_free(node(clause, Predicate))
    ),
    !.

asks(Tree) :-
    main_clause(Tree, Pairs),
    has(question, Pairs),
    !.

%!  may_trail(+Relation, +Nucleus, +Satellite) is semidet.
%
%   After the nucleus, the satellite belongs to all of it and falls under nothing in it,
%   unless it is meant to.
%
%   Yes: We stay if it rains.
%   Yes: Nobody stayed to help.
%   No:  We only stay if it rains.
%   No:  Nobody left because it rained.
%   No:  Do not share the code to protect your account.
%   No:  She ran, although Ann was tired.

may_trail(Relation, Nucleus, Satellite) :-
    (   covers_satellite(Relation, Nucleus, Satellite)
    ->  true
    ;   \+ ends_in_finite_clause(Nucleus),
        \+ ( wording(Nucleus, Wording), coordination(Wording, _, [_, _|_]) ),
        (   Relation == contrast
        ->  true
        ;   Relation == concession
        ->  anaphor_free(Nucleus)
        ;   Relation == condition
        ->  anaphor_free(Nucleus),
            known(series([Nucleus, Satellite])),
            forall(wording(Nucleus, Wording), plainly_negated_at_most(Wording))
        ;   forall(wording(Nucleus, Wording), free_in_main_clause(Wording))
        )
    ).

plainly_negated_at_most(Tree) :-
    (   Tree = node(clause, Pairs0), selectchk(negated-_, Pairs0, Pairs)
    ->  operator_free(node(clause, Pairs))
    ;   operator_free(Tree)
    ).

free_in_main_clause(Tree) :-
    (   Tree = node(relation, Pairs), get(relation, Pairs, elaboration)
    ->  get(nucleus, Pairs, Nucleus),
        operator_free(Nucleus)
    ;   operator_free(Tree)
    ).

%!  may_lead(+Relation, +Nucleus, +Satellite) is semidet.
%
%   A satellite that would follow may open the sentence instead.
%
%   Yes: Because it rained, we left.
%   No:  Because Bob shouted, did Ann leave?

may_lead(Relation, Nucleus, Satellite) :-
    (   memberchk(Relation, [cause, purpose])
    ->  \+ covers_satellite(Relation, Nucleus, Satellite),
        known(series([Nucleus, Satellite])),
        ( anaphor_free(Satellite) -> true ; named_subjects(Nucleus) )
    ;   true
    ).

% "Every pupil left because he was tired" needs its order.
named_subjects(Tree) :-
    forall(( main_clause(Tree, Pairs), theme(Pairs, _, Theme) ), referring(Theme)).

%!  may_reverse(+Relation, +Nucleus, +Satellite) is semidet.
%
%   The satellite may come first as a main clause.
%
%   Yes: It rained, so we left.
%   No:  She was tired, so Ann left.

may_reverse(Relation, Nucleus, Satellite) :-
    may_split(Relation, Nucleus, Satellite),
    (   Relation == cause
    ->  ( anaphor_free(Satellite) -> true ; \+ anaphor_free(Nucleus) )
    ;   true
    ).

%!  connective(+Relation, +Nucleus, +Satellite, -Connective) is nondet.
%
%   A Connective with other senses has only that of the Relation here.
%
%   Yes: We left since it rained.
%   No:  Prices have risen since the port closed.
%   No:  Ann worked since the war ended.
%   Yes: We left as the shop was empty.
%   No:  Shares fell as the CEO spoke.
%   Yes: You can stay provided that you pay.
%   No:  Provided that the pump stops, call us.
%   Yes: Tea is cheap, while coffee is dear.
%   No:  Ann sang, while Bob danced.
%   Yes: After Ann locked the door, Bob left.
%   No:  After Ann did not call, Bob left.
%   Yes: Ann ran to catch the bus.
%   No:  Ann asked Bob to get help.
%   Yes: It rained. So we left.
%   No:  It rained. So few guests came.

connective(cause, Nucleus, Satellite, since) :-
    every_pair(Nucleus, Satellite, no_starting_point).
connective(cause, Nucleus, Satellite, as) :-
    every_pair(Nucleus, Satellite, no_moment).
connective(condition, Nucleus, Satellite, provided) :-
    every_pair(Nucleus, Satellite, bargain).
connective(condition, Nucleus, Satellite, as_long_as) :-
    every_pair(Nucleus, Satellite, lasting_bargain).
connective(condition, Nucleus, Satellite, in_the_event) :-
    every_pair(Nucleus, Satellite, instruction).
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

every_pair(Nucleus, Satellite, Test) :-
    forall(( wording(Nucleus, First), wording(Satellite, Second) ),
           (   First = node(clause, Pairs),
               Second = node(clause, Others),
               call(Test, Pairs, Others)
           )),
    known(series([Nucleus, Satellite])).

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

no_moment(_, Others) :-
    \+ has(progressive, Others),
    (   has(negated, Others)
    ->  true
    ;   stative(Others),
        after_verb(Others, [_-Phrase]),
        \+ wording(Phrase, node(prep, _))
    ).

bargain(Pairs, _) :-
    mood(node(clause, Pairs), statement),
    operator_free(node(clause, Pairs)),
    surface_subject(Pairs, active, _),
    verb_is(voluntary_verb, Pairs),
    \+ ( get(modal, Pairs, Modal), \+ memberchk(Modal, [can, may, will]) ).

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
