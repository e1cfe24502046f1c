:- module(english_conflicts, [no_conflict/4]).
:- use_module(declared).
:- use_module(language).
:- use_module(trees).
:- autoload(complaints, [complain/2]).
:- autoload(library(lists), [member/2]).

/** <module> Keys that are valid alone, but missing or at odds with each other */

%!  no_conflict(+Kind, +Pairs, +Sort, +Path) is det.
%
%   Raises an error if a node cannot be said without leaving out or inventing something.

no_conflict(Kind, Pairs, Sort, Path) :-
    (   required_key(Kind, Key),
        \+ memberchk(Key-_, Pairs)
    ->  complain([Key|Path], missing)
    ;   member(Key-Value, Pairs),
        conflict(Key, Value, Kind, Pairs, Sort, Complaint)
    ->  complain([Key|Path], Complaint)
    ;   true
    ).

conflict(verb, node(clause, _), _, _, _, expected_verb).
conflict(modal, _, _, Pairs, _, at_odds(Other)) :-
    unfinite(Pairs, Other).
conflict(mood, Mood, _, Pairs, _, at_odds(form)) :-
    Mood \== indicative,
    memberchk(form-_, Pairs).
conflict(tense, Tense, _, Pairs, _, at_odds(mood)) :-
    Tense \== present,
    memberchk(mood-Mood, Pairs),
    ( Mood == subjunctive -> Tense == future ; Mood \== indicative ).
conflict(question, Asked, _, Pairs, Sort, Complaint) :-
    (   Sort == relative
    ->  Complaint = at_odds(gap)
    ;   unfinite(Pairs, Other),
        \+ memberchk(form-infinitive, Pairs),
        \+ ( Asked == tag, Other == mood )
    ->  Complaint = at_odds(Other)
    ;   unfit_filler(Asked, Pairs, Complaint)
    ).
conflict(gap, Gap, clause, Pairs, _, Complaint) :-
    unfit_filler(Gap, Pairs, Complaint).
conflict(existential, _, _, Pairs, _, Complaint) :-
    (   has_role(object, Pairs),
        has_role(subject, Pairs)
    ->  Complaint = at_odds(object)
    ;   \+ has_role(object, Pairs),
        \+ has_role(subject, Pairs)
    ->  Complaint = needs(subject)
    ;   memberchk(voice-Voice, Pairs),
        Voice \== active
    ->  Complaint = at_odds(voice)
    ).
conflict(voice, recipient_passive, _, Pairs, _, needs(recipient)) :-
    \+ has_role(recipient, Pairs).
conflict(voice, passive, _, Pairs, _, needs(object)) :-
    memberchk(subject-_, Pairs),
    \+ has_role(object, Pairs),
    \+ has_role(recipient, Pairs),
    \+ unfinite(Pairs, _).
conflict(exclamation, _, _, Pairs, _, at_odds(question)) :-
    memberchk(question-_, Pairs).
conflict(roman, _, _, Pairs, _, at_odds(amount)) :-
    memberchk(amount-Value, Pairs),
    \+ ( integer(Value), between(1, 3999, Value) ).
conflict(than, _, _, Pairs, _, at_odds(degree)) :-
    memberchk(degree-Degree, Pairs),
    \+ memberchk(Degree, [comparative, equal]).
conflict(Key, Trees, Key, Pairs, Sort, at_odds(optional)) :-
    is_list(Trees),
    memberchk(optional(_), Trees),
    ( Key == nor ; Sort == relative ; has(correlative, Pairs) ; has(negated, Pairs) ).
conflict(negated, _, but, Pairs, Sort, Complaint) :-
    (   Sort == verbs
    ->  Complaint = not_here
    ;   has(correlative, Pairs),
        Complaint = at_odds(correlative)
    ).
conflict(Key, _, Kind, _, Sort, not_here) :-
    memberchk(Sort, [verbs, nouns, relative]),
    Kind \== clause,
    ( memberchk(Key, [modifiers, appositive, relative, gap]) ; declared(key(Kind, Key, _)) ).
conflict(Key, _, clause, _, verbs, shared_by_verbs) :-
    \+ memberchk(Key, [verb, particle, object, recipient, complement, modifiers, forms]).

unfinite(Pairs, Key) :-
    (   memberchk(form-_, Pairs)
    ->  Key = form
    ;   memberchk(mood-Mood, Pairs),
        Mood \== indicative,
        Key = mood
    ).

has_role(Role, Pairs) :-
    ( memberchk(Role-_, Pairs) ; memberchk(gap-Role, Pairs) ; memberchk(question-Role, Pairs) ),
    !.

unfit_filler(prep, Pairs, no_open_prep) :-
    \+ open_prep(Pairs, _, [], _).
unfit_filler(Role, Pairs, filled(Role)) :-
    memberchk(Role, [subject, object, recipient, complement]),
    memberchk(Role-Filler, Pairs),
    \+ interrogative(Filler).
