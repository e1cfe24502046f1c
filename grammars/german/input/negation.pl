:- encoding(utf8).
:- module(german_negation, [negated/2]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(fields).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2, select/3, selectchk/3]).

/** <module> "nicht" or "kein"

The keys of a negated clause go in. They come out with "kein" in an indefinite phrase, or with the
word `not`: "kauft kein Buch", but "kauft das Buch nicht".
*/

%!  negated(+Pairs0, -Pairs) is det.
%
%   A recipient is `covered` if it must follow "nicht".

negated(Stated, Pairs) :-
    (   get(modifiers, Stated, Modifiers), select(Word, Modifiers, Others),
        ( Word == text(mehr) ; Word == node(adverb, [adverb-mehr]) )
    ->  % "Nicht mehr Geld" would say something else.
        Not = 'nicht mehr',
        After = [modifiers-[node(adverb, [adverb-mehr, position-end])|Others]],
        Pairs0 = [modifiers-Others|Stated]
    ;   Not = nicht,
        After = [],
        Pairs0 = Stated
    ),
    (   get(recipient, Pairs0, Recipient), under_negation(Recipient)
    ->  Pairs = [not-Not, covered-yes|Pairs0]
    ;   \+ scopes_over_object(Pairs0),
        member(Key, [subject, recipient, object, complement]),
        ( Key == subject -> has(dummy, Pairs0) ; true ),
        selectchk(Key-Tree, Pairs0, Rest),
        \+ ( Key == complement, has(object, Rest) ),
        \+ ( Key == object, topic(Tree, Pairs0) ),
        denied(Tree, Denied)
    ->  append(After, [Key-Denied|Rest], Pairs)
    ;   Pairs = [not-Not|Pairs0]
    ).

% Benutzte Waren können leider nicht umgetauscht werden.
topic(node(noun, Own), Pairs) :-
    \+ has(det, Own),
    surface_subject(Pairs, passive, _),
    ( get(modifiers, Pairs, [_|_]) -> true ; has(modal, Pairs) ).

% "Liest nicht oft ein Buch" is not "liest oft kein Buch".
scopes_over_object(Pairs) :-
    get(modifiers, Pairs, Modifiers),
    member(Modifier, Modifiers),
    field(Modifier, ends),
    \+ sets_scene(Modifier, Pairs),
    wording(Modifier, Wording),
    (   Wording = node(prep, Prep)
    ->  get(object, Prep, Object),
        under_negation(Object)
    ;   true
    ),
    !.

denied(one_of(Path, Trees0), one_of(Path, Trees)) :-
    maplist(denied, Trees0, Trees).
denied(node(noun, Pairs), node(noun, [det-kein|Pairs])) :-
    ( get(det, Pairs, Word) -> Word == ein ; \+ has(possessor, Pairs) ),
    \+ has(predet, Pairs),
    \+ has(count, Pairs),
    \+ ( get(adjectives, Pairs, [First|_]), wording(First, Wording),
         ( Wording = text(Amount) ; Wording = node(adjective, Own), get(adjective, Own, Amount) ),
         memberchk(Amount, [ausreichend, genug, genügend, mehr, viel, wenig, weniger]) ),
    \+ get(noun, Pairs, node(and, _)).
denied(node(pronoun, Pairs), node(pronoun, [pronoun-Negative|Pairs])) :-
    get(pronoun, Pairs, Word),
    memberchk(Word-Negative, [etwas-nichts, jemand-niemand]).
denied(node(or, [or-Trees]), node(nor, [nor-Trees])) :-
    \+ memberchk(optional(_), Trees).
