:- module(common_conflicts, [no_conflict/4]).
:- use_module(declared).
:- use_module(keys).
:- use_module(trees).
:- autoload(complaints, [complain/2]).
:- autoload('../values', [value_conflict/5]).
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
conflict(wrap, markup(_, _), prep, Pairs, _, needs(object)) :-
    \+ has(object, Pairs).
conflict(exclamation, _, _, Pairs, _, at_odds(question)) :-
    memberchk(question-_, Pairs).
conflict(Key, Value, Kind, Pairs, _, Complaint) :-
    qualifies_value(Key),
    value_key(Kind, Head),
    \+ ( Key == digits, Head \== date, Head \== time ),
    \+ declared(key(Kind, Key, _)),
    value_conflict(Key, Value, Head, Pairs, Complaint).
conflict(clip, _, and, Pairs, Sort, Complaint) :-
    (   memberchk(Sort, [verbs, nouns, relative])
    ->  Complaint = not_here
    ;   has(correlative, Pairs)
    ->  Complaint = at_odds(correlative)
    ;   get(and, Pairs, Trees),
        member(Tree, Trees),
        (   Tree = optional(_)
        ->  Complaint = at_odds(optional)
        ;   wording(Tree, node(Inner, Keys)),
            \+ one_thing(Inner, Keys),
            Complaint = uncountable_list
        )
    ).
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
    ( Sort == verbs ; Sort == nouns ; Sort == relative ),
    Kind \== clause,
    ( memberchk(Key, [modifiers, appositive, relative, gap]) ; Key == wrap, Sort \== relative
    ; declared(key(Kind, Key, _)) ).
conflict(Key, _, clause, _, verbs, shared_by_verbs) :-
    \+ memberchk(Key, [verb, particle, object, recipient, complement, modifiers, forms]).

qualifies_value(clock).
qualifies_value(compact).
qualifies_value(decimals).
qualifies_value(digits).
qualifies_value(of).
qualifies_value(order).
qualifies_value(precision).
qualifies_value(roman).
qualifies_value(to).
qualifies_value(weekday).
qualifies_value(year).
qualifies_value(zone).

value_key(Kind, Key) :-
    (   ( Kind == noun ; Kind == name )
    ->  Key = count
    ;   memberchk(Kind, [amount, money, percent, date, time, duration]),
        Key = Kind
    ).

% "And 3 others" counts the members of a list.
one_thing(Kind, Pairs) :-
    memberchk(Kind, [noun, name, ref, pronoun, quote, amount, money, percent, date, time]),
    \+ ( get(count, Pairs, Count), Count \== 1 ),
    \+ get(number, Pairs, plural).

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
