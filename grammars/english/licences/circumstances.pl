:- module(english_circumstances,
          [circumstance/2, time_point/1, setting/1, names_a_time/1, might_be/2, usually/2]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/licences/phrases')).
:- use_module('words/function_words').
:- autoload(library(lists), [member/2]).
:- autoload(phrase_kinds, [known_kinds/2, phrase_kinds/2]).
:- autoload('words/adverbs', [adverb_role/2]).
:- autoload('words/noun_kinds', [kind_is_a/2]).
:- autoload('words/nouns', [event_noun/1]).

/** <module> What a modifier of a clause says: when, where or how

For example, "in May" is a `time` and "in Oslo" a `place`.
*/

%!  circumstance(+Modifier, -Class) is det.
%
%   Class is `time`, `place`, `direction`, `reason`, `measure`, `manner`, `habit` ("often"),
%   `frequency` ("rarely") or `unknown`.

circumstance(Tree, Class) :-
    findall(Each,
            ( wording(Tree, Wording), ( class(Wording, Each) -> true ; Each = unknown ) ),
            All),
    ( sort(All, [Only]) -> Class = Only ; Class = unknown ).

class(text(Text), Class) :-
    (   adverb_class(Text, Found)
    ->  Class = Found
    ;   string_words(Text, Words),
        \+ ( member(Word, Words), ( clause_opener(Word) ; operator_word(Word) ) ),
        names_a_time(text(Text)),
        Class = time
    ).
class(node(adverb, Pairs), Class) :-
    \+ has(than, Pairs),
    get(adverb, Pairs, Word),
    atom(Word),
    adverb_class(Word, Class).
class(node(prep, Pairs), Class) :-
    get(prep, Pairs, Word),
    get(object, Pairs, Object),
    atom(Word),
    (   Word == on, ( Object = text(time) ; Object = node(noun, [noun-text(time)]) )
    ->  Class = manner
    ;   preposition_class(Word, Found)
    ->  (   memberchk(Found, [setting, direction]), names_a_time(Object)
        ->  Class = time
        ;   Found == setting
        ->  ( quantity(Object) -> Class = measure ; Class = place )
        ;   Class = Found
        )
    ;   memberchk(Word, [by, for]),
        ( names_a_time(Object) -> Class = time ; quantity(Object), Class = measure )
    ).
class(node(Kind, Pairs), Class) :-
    memberchk(Kind, [noun, name, date, time, duration, amount, money, percent]),
    (   names_a_time(node(Kind, Pairs))
    ->  Class = time
    ;   quantity(node(Kind, Pairs)),
        Class = measure
    ).

adverb_class(Word, Class) :-
    adverb_role(Role, Word),
    role_class(Role, Class),
    !.

role_class(moment, time).
role_class(sequel, time).
role_class(place, place).
role_class(goal, direction).
role_class(habit, habit).
role_class(frequency, frequency).
role_class(Role, manner) :-
    memberchk(Role, [manner, attitude, design, skill, endurance, sound, degree]).

quantity(Tree) :-
    forall(sense(Tree, Sense),
           ( Sense = node(Kind, _), memberchk(Kind, [amount, money, percent]) )).

%!  names_a_time(+Phrase) is semidet.

names_a_time(Tree) :-
    forall(sense(Tree, Sense), time(Sense)).

time(node(date, _)).
time(node(time, _)).
time(node(duration, _)).
time(node(amount, Pairs)) :-
    ( get(unit, Pairs, Unit) -> time_word(Unit) ; true ).
time(node(noun, Pairs)) :-
    head_word(node(noun, Pairs), Word),
    time_word(Word).
time(node(name, Pairs)) :-
    get(name, Pairs, Name),
    time(text(Name)).
time(node(and, Pairs)) :-
    get(and, Pairs, Trees),
    forall(member(Tree, Trees), names_a_time(Tree)).
time(text(Text)) :-
    string_words(Text, Words),
    (   member(Word, Words), time_word(Word)
    ->  true
    ;   % 2020, 9:30, Q3, 5 p.m.
        Words = [First|Rest],
        split_string(First, "", "0123456789:-/qhapms", [""]),
        \+ split_string(First, "0123456789", "", [_]),
        forall(member(Word, Rest), split_string(Word, "", "0123456789apm.", [""]))
    ).

%!  time_point(+Modifier) is semidet.
%
%   It says when, and not how long, how soon or how often: "on Monday", "after the storm".

time_point(Tree) :-
    circumstance(Tree, time),
    operator_free(Tree),
    forall(wording(Tree, Wording), point(Wording)).

point(node(prep, Pairs)) :-
    !,
    get(prep, Pairs, Word),
    point_preposition(Word),
    get(object, Pairs, Object),
    forall(sense(Object, Sense),
           (   time(Sense)
           ->  point(Sense)
           ;   head_word(Sense, Head), event_noun(Head)
           ->  point(Sense)
           ;   Sense = node(clause, _)
           )).
point(node(_, Pairs)) :-
    \+ has(unit, Pairs),
    \+ has(duration, Pairs),
    \+ has(to, Pairs),
    \+ has(count, Pairs),
    ( get(det, Pairs, Word) -> \+ indefinite_determiner(Word) ; true ).
point(text(Text)) :-
    string_words(Text, Words),
    \+ ( member(Word, Words),
         ( quantifier_word(Word) ; other_preposition(Word) ; duration_word(Word) ) ).

%!  setting(+Modifier) is semidet.
%
%   One time or one place. What holds there of two things holds there of each.

setting(Tree) :-
    (   time_point(Tree)
    ->  true
    ;   circumstance(Tree, place),
        forall(( wording(Tree, node(prep, Pairs)), get(object, Pairs, Object) ), referring(Object)),
        operator_free(Tree)
    ).

%!  might_be(+Phrase, +Kinds:list) is semidet.
%!  usually(+Phrase, +Kinds:list) is semidet.
%
%   Phrase is of one of the Kinds: in some sense that it could have, or in its usual one.

might_be(Phrase, Wanted) :-
    phrase_kinds(Phrase, Kinds),
    member(Kind, Kinds),
    % Of a name, only a wide kind may be known: a `place` might be a `region`.
    ( among(Wanted, Kind) ; member(Narrower, Wanted), kind_is_a(Narrower, Kind) ),
    !.

usually(Phrase, Wanted) :-
    known_kinds(Phrase, [Kind|_]),
    among(Wanted, Kind).

among(Wanted, Kind) :-
    member(Wider, Wanted),
    kind_is_a(Kind, Wider),
    !.
