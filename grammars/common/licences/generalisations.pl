:- module(common_generalisations, [narrows/2, whole_kind/3]).
:- use_module('../language').
:- use_module('../input/trees').
:- use_module(referents).
:- use_module(library(lists), [member/2]).

/** <module> The parts that limit a general claim

A clause and one of its parts go in. "The act protects tenants" claims more than "the act protects
tenants in England", so "in England" narrows it. "The shop sells bread" claims less than "the shop
sells bread in Oslo".
*/

%!  narrows(+Modifier, +Clause:list) is semidet.
%
%   Modifier says in which cases the Clause holds. Under a limit, what is left of "The cafe serves
%   coffee [on the terrace]", "The card is valid [in France]" and so on:
%
%   Yes: The cafe serves coffee.
%   No:  The card is valid.
%   No:  The hotel has a pool.
%   No:  Entry was free.
%   No:  Sales rose.

narrows(Modifier, Pairs) :-
    wording(Modifier, Wording),
    \+ ( Wording = node(prep, Prep), has_word(explaining_word, [prep], Prep) ),
    (   ( general(Pairs) ; instruction(Pairs) ),
        names_cases(Wording)
    ;   ( general(Pairs) ; quality(Pairs) ),    % is drinkable [after you boil it]
        Wording = node(subordinate, Own), has_word(timing_conjunction, [conjunction], Own)
    ;   general(Pairs),                         % You need a visa [for China].
        get(subject, Pairs, Subject), own_words(Subject, [Word]), addressee(Word),
        Wording = node(prep, Prep), has_word(limiting_preposition, [prep], Prep)
    ;   general(Pairs),
        (   ( Wording = node(prep, _) ; names_a_share(Wording) ),
            \+ particular(Pairs)
        ;   Wording = node(prep, Prep),
            \+ has(object, Pairs), \+ has(complement, Pairs), of_a_kind(Prep)
        )
    ;   general(Pairs),                         % is available [in Canada]
        quality(Pairs),
        Wording = node(prep, Prep), get(object, Prep, Place), name_of(Place, _),
        names_a_share(Wording)
    ;   quality(Pairs),                         % was effective [in mice]
        Wording = node(prep, Prep),
        of_a_kind(Prep)
    ;   Wording = node(prep, Prep),             % worked [in mice]
        get(object, Prep, node(noun, Noun)), kind(node(noun, Noun)), bare_noun(Noun, many),
        names_cases(Wording)
    ;   total(Pairs),
        names_a_share(Wording)
    ),
    !.

% It states a rule, a habit or how things stand.
general(Pairs) :-
    value(tense, Pairs, present, present),
    \+ ( member(Key, [perfect, progressive, form]), has(Key, Pairs) ),
    \+ get(mood, Pairs, imperative).

% It says what is to happen, perhaps on many occasions.
instruction(Pairs) :-
    ( get(tense, Pairs, future) ; get(mood, Pairs, imperative) ),
    !.

% It says that there is something, or what happens to one thing, and so is no rule.
particular(Pairs) :-
    (   presents(Pairs)
    ->  true
    ;   \+ has(modal, Pairs),
        \+ ( surface_subject(Pairs, _, Role), get(Role, Pairs, Subject),
             ( kind(Subject) ; head_noun(Subject, Noun), measure_noun(Noun) ) ),
        surface_subject(Pairs, active, _),
        (   get(complement, Pairs, Complement)
        ->  forall(wording(Complement, Wording),
                   ( Wording = node(prep, _) ; Wording = node(noun, _), \+ definite(Wording) ))
        ;   get(object, Pairs, Object),
            \+ quantity(Object),
            (   has_word(supplying_verb, [verb], Pairs)
            ;   forall(wording(Object, Each), definite(Each))
            )
        )
    ),
    !.

presents(Pairs) :-
    (   has(existential, Pairs)
    ;   has_word(presenting_word, [verb], Pairs)
    ;   get(complement, Pairs, Complement),
        own_words(Complement, Words),
        member(Word, Words),
        presenting_word(Word)
    ),
    !.

quality(Pairs) :-
    get(complement, Pairs, Complement),
    wording(Complement, Wording),
    ( Wording = node(adjective, _) ; Wording = text(_) ),
    !.

% "[in winter]", "[on request]", "[online]", "[for children]", "[for 30 days]"
names_cases(node(prep, Prep)) :-
    !,
    get(object, Prep, Object),
    (   own_words(Object, Words), member(Word, Words), case_word(Word)
    ;   has_word(limiting_preposition, [prep], Prep),
        ( kind(Object) ; quantity(Object) ; Object = node(noun, _), \+ definite(Object) )
    ;   Object = node(noun, Noun), kind(Object), bare_noun(Noun, many),
        ( has_word(scene_preposition, [prep], Prep) ; names_a_share(node(prep, Prep)) )
    ;   Object = node(noun, Noun),              % [with orders over $50]
        get(modifiers, Noun, Modifiers),
        member(node(prep, Limit), Modifiers),
        has_word(threshold_preposition, [prep], Limit)
    ).
names_cases(Wording) :-
    own_words(Wording, Words),
    member(Word, Words),
    case_word(Word).

of_a_kind(Prep) :-
    get(object, Prep, Object),
    kind(Object).

% Its subject is a sum over places or buyers: "Sales rose".
total(Pairs) :-
    surface_subject(Pairs, _, Role),
    get(Role, Pairs, Subject),
    head_noun(Subject, Noun),
    measure_noun(Noun),
    \+ ( Role == subject, get(object, Pairs, Object), \+ quantity(Object) ).

%!  whole_kind(+Phrase, +Key, +Clause:list) is semidet.
%
%   Phrase, under this Key, stands for all of its kind, so its own words limit the claim. What is
%   left of "The shop sells [fresh] bread", "The script deletes [old] logs", "A [late] payment
%   incurs a fee" and "[Online] sales fell":
%
%   Yes: The shop sells bread.
%   No:  The script deletes logs.
%   No:  A payment incurs a fee.
%   No:  Sales fell.

whole_kind(node(noun, Own), Key, Pairs) :-
    \+ has(existential, Pairs),
    (   surface_subject(Pairs, _, Key)
    ->  \+ definite(node(noun, Own)),
        \+ has(count, Own),
        (   has(det, Own)
        ->  (   has(modal, Pairs), has(relative, Own)
            ;   general(Pairs), \+ presents(Pairs), \+ get(complement, Pairs, node(prep, _))
            )
        ;   ( \+ get(tense, Pairs, past) ; has(modal, Pairs) ; total(Pairs) )
        )
    ;   Key == object,
        kind(node(noun, Own)),
        ( general(Pairs) ; instruction(Pairs) ),
        \+ has_word(supplying_verb, [verb], Pairs)
    ),
    !.

% "children", "water"
kind(Tree) :-
    wording(Tree, Wording),
    (   coordination(Wording, _, Members)
    ->  member(Member, Members),
        kind(Member)
    ;   Wording = node(noun, Pairs)
    ->  \+ ( member(Key, [det, predet, count, possessor, ordinal]), has(Key, Pairs) )
    ;   Wording = text(Text),
        downcase_atom(Text, Text),
        lower_words(Text, [First|_]),
        \+ article(First),
        \+ pointing_determiner(First)
    ),
    !.

quantity(Tree) :-
    wording(Tree, node(Kind, Pairs)),
    ( memberchk(Kind, [amount, money, percent, fraction, duration]) ; has(count, Pairs) ),
    !.
