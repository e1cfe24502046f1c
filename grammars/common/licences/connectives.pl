:- module(common_connectives,
          [ may_coordinate/2, may_adjoin/2, may_precede/2, may_combine/3, may_split/3, may_trail/3,
            may_lead/3, may_reverse/3, covers_command/2, main_clause/2, every_pair/3
          ]).
:- use_module('../language').
:- use_module('../input/trees').
:- use_module(phrases).
:- use_module(statements).
:- autoload(extents, [joins_half/3]).
:- use_module(library(lists), [member/2, nextto/3, selectchk/3]).

/** <module> Licences to put whole clauses in one sentence, or in another order

Two statements go in, perhaps with the relation between them. For example, a reason may follow its
clause only where it falls under no negation there.
*/

:- meta_predicate every_pair(+, +, 2).

%!  may_coordinate(+Tree, +Next) is semidet.
%
%   "And" may join them: both state or both command, and neither has a part that covers the other.
%
%   Yes: It rained, and we left.
%   No:  Do not open the valve, and wait.
%   No:  We will refund the fee, and Bob will close the account if you ask.
%   No:  On Monday, Ann swam, and Bob left.
%   No:  The bar opens, and the kitchen closes on Sundays.

may_coordinate(Tree, Next) :-
    mood(Tree, Mood),
    memberchk(Mood, [statement, command]),
    mood(Next, Mood),
    known(series([Tree, Next])),
    \+ open_ended(Tree),
    may_precede(Tree, Next),
    % "However" is the link already.
    \+ ( wording(Next, node(clause, Pairs)), modified(Pairs, front, node(adverb, Adverb)),
         get(adverb, Adverb, Word), linking_word(Word) ),
    \+ ( wording(Next, node(relation, Pairs)),
         \+ ( get(relation, Pairs, Relation), memberchk(Relation, [elaboration, sequence]) ) ),
    \+ ( wording(Next, node(clause, Pairs)), modified(Pairs, end, Modifier),
         (   Modifier = node(Kind, _), memberchk(Kind, [subordinate, clause])
         ;   ends_in_finite_clause(Modifier)
         ;   wording(Tree, node(_, First)),
             ( Mood == command -> true ; ends_with_verb(First) ),
             \+ stay_behind(First, Pairs)
         ) ).

% With nothing of its own after its verb, it may seem to wait for the end of the next clause.
ends_with_verb(Pairs) :-
    has(verb, Pairs),
    \+ complemented(Pairs),
    \+ has(existential, Pairs),
    \+ modified(Pairs, end, _),
    \+ verb_is(weather_verb, Pairs).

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

%!  main_clause(+Statement, -Clause:list) is nondet.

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
%   Yes: If it rains, we will stay; Bob has left.
%   No:  If it rains, we will stay; we will refund the tickets.
%   No:  When the fuse blows, the lamp blinks; the fan stops.

may_adjoin(Tree, Next) :-
    known(series([Tree, Next])),
    \+ mood(Tree, question),
    \+ ( member(Each-Neighbour, [Tree-after(Next), Next-before(Tree)]),
         wording(Each, node(relation, _)),
         joins_half(Each, _, Neighbour) ),
    ( conditional(Tree) -> ( conditional(Next) ; no_consequence(Tree, Next) ) ; true ),
    !,
    \+ continues_report(Tree, Next),
    \+ ( wording(Tree, text(Text)), sub_atom(Text, _, 1, 0, Last),
         memberchk(Last, ['.', !, ?, :]) ),
    forall(wording(Next, text(Text)),
           ( sub_atom(Text, 0, 1, _, First), downcase_atom(First, First) )).

% Its condition, aim or setting may open the sentence, and would then seem to cover the rest of it.
conditional(Tree) :-
    wording(Tree, Wording),
    (   Wording = node(relation, Pairs)
    ->  (   get(relation, Pairs, condition)
        ;   get(relation, Pairs, purpose), mood(Wording, command)
        ;   member(Half, [nucleus, satellite]), get(Half, Pairs, Inner), conditional(Inner)
        )
    ;   Wording = series(Trees)
    ->  member(Inner, Trees),
        conditional(Inner)
    ;   Wording = node(clause, Pairs),
        modified(Pairs, front, node(Kind, _)),
        memberchk(Kind, [subordinate, prep])
    ),
    !.

% After "Ann said that Bob left;", a statement about another seems to be Ann's too.
continues_report(Tree, Next) :-
    main_clause(Tree, Pairs),
    get(object, Pairs, Report),
    wording(Report, node(clause, Reported)),
    \+ has(form, Reported),
    mood(Next, statement),
    main_clause(Next, Others),
    \+ ( theme(Pairs, _, Speaker), theme(Others, _, Theme), same(Speaker, Theme) ).

% What is over cannot follow from what is yet to be.
no_consequence(Tree, Next) :-
    forall(main_clause(Next, Others), over(Others)),
    \+ ( main_clause(Tree, Pairs), get(tense, Pairs, past) ).
% A relation is whole, and the semicolon ends it unless the next statement promises, commands or
% goes on about the same subject.
no_consequence(Tree, Next) :-
    forall(wording(Tree, Wording), Wording = node(relation, _)),
    \+ mood(Next, command),
    \+ ( main_clause(Next, Others),
         (   get(tense, Others, future)
         ;   has(modal, Others)
         ;   theme(Others, _, Theme), main_clause(Tree, Pairs), theme(Pairs, _, Own),
             same(Theme, Own)
         ) ).

over(Pairs) :-
    \+ has(modal, Pairs),
    ( get(tense, Pairs, past) ; has(perfect, Pairs), \+ get(tense, Pairs, future) ).

%!  may_combine(+Relation, +Nucleus, +Satellite) is semidet.
%
%   The relation may be said in one sentence.
%
%   Yes: The match is off because it is raining.
%   No:  We left because The road is closed.
%   No:  We left because Ann sang, although Bob slept.

may_combine(Relation, Nucleus, Satellite) :-
    mood(Satellite, Mood),
    (   memberchk(Relation, [sequence, contrast, elaboration])
    ->  \+ mood(Nucleus, question),
        Mood \== question,
        may_precede(Nucleus, Satellite)
    ;   memberchk(Mood, [statement, fragment]),
        % An "although", an "if" or a "then" inside the satellite could be the nucleus's own.
        \+ ( Relation \== condition, wording(Satellite, node(relation, Inner)),
             get(relation, Inner, Own),
             memberchk(Own, [concession, condition, contrast, sequence]) )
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
    % "The aim was not to wake Bob" may only deny an aim.
    \+ ( Nucleus = node(clause, _), Satellite = node(clause, Aim),
         has(form, Aim), has(negated, Aim) ),
    (   mood(Nucleus, command)
    ->  true
    ;   forall(main_clause(Satellite, Pairs),
               ( has(form, Pairs) ; has(modal, Pairs) ; \+ get(tense, Pairs, past) ))
    ).

% A question is about its reason, and in "nobody stayed to help" there is no aim but under "nobody".
covers_satellite(Relation, Nucleus, Satellite) :-
    memberchk(Relation, [cause, purpose]),
    (   asks(Nucleus)
    ;   % In "reportedly hid losses to keep her job", the aim is only reported too.
        Relation == purpose,
        main_clause(Nucleus, Hedged),
        modified(Hedged, early, node(adverb, Adverb)),
        get(adverb, Adverb, Word),
        qualifying_word(Word)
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

%!  every_pair(+Nucleus, +Satellite, :Test) is semidet.
%
%   Both are clauses in every wording, and Test holds of their keys.

every_pair(Nucleus, Satellite, Test) :-
    forall(( wording(Nucleus, First), wording(Satellite, Second) ),
           (   First = node(clause, Pairs),
               Second = node(clause, Others),
               call(Test, Pairs, Others)
           )),
    known(series([Nucleus, Satellite])).
