:- encoding(utf8).
:- module(german_negation, [negated/2, denied/2]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module('../lexicon/objects', [denied_noun/2]).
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

negated(Given, Pairs) :-
    (   get(modifiers, Given, [First, Second|Later])
    ->  paired([First, Second|Later], Paired),
        Stated = [modifiers-Paired|Given]
    ;   Stated = Given
    ),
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
    ;   \+ scopes_over_object(Pairs0), denied_verb(Pairs0, Not, Verb)
    ->  Pairs = [verb-text(Verb)|Pairs0]
    ;   Pairs = [not-Not|Pairs0]
    ).

% Two words that make one comment stay together before "nicht": "immer noch nicht".
paired([], []).
paired([Tree|Trees0], [Said|Trees]) :-
    (   Trees0 = [Next|Later], adverb_word(Tree, First), adverb_word(Next, Second),
        memberchk(First-Second, [ immer-noch, immer-wieder, noch-immer, noch-lange, schon-lange,
                                  schon-länger, schon-oft, schon-wieder ])
    ->  atomic_list_concat([First, Second], ' ', Words),
        Said = text(Words),
        paired(Later, Trees)
    ;   Said = Tree,
        paired(Trees0, Trees)
    ).

% "Sich Sorgen machen" becomes "sich keine Sorgen machen".
denied_verb(Pairs, Not, Denied) :-
    get(verb, Pairs, text(Verb)),
    atomic_list_concat(Words, ' ', Verb),
    ( Words = [sich, Noun, Last] -> Start = [sich] ; Words = [Noun, Last], Start = [] ),
    once(denied_noun(Article, Noun)),
    ( Not == nicht -> End = [Last] ; End = [mehr, Last] ),
    append(Start, [Article, Noun|End], All),
    atomic_list_concat(All, ' ', Denied).

% Benutzte Waren können leider nicht umgetauscht werden.
topic(node(noun, Own), Pairs) :-
    \+ has(det, Own),
    surface_subject(Pairs, passive, _),
    ( get(modifiers, Pairs, [_|_]) -> true ; has(modal, Pairs) ).

% "Liest nicht oft ein Buch" is not "liest oft kein Buch".
scopes_over_object(Pairs) :-
    get(modifiers, Pairs, Modifiers),
    member(Modifier, Modifiers),
    ( field(Modifier, ends) ; warned_against(Modifier, Pairs) ),
    \+ sets_scene(Modifier, Pairs),
    wording(Modifier, Wording),
    (   Wording = node(prep, Prep)
    ->  get(object, Prep, Object),
        under_negation(Object)
    ;   true
    ),
    !.

%!  denied(+Indefinite, -Negative) is nondet.
%
%   "Ein Buch" gives "kein Buch", and "jemand" gives "niemand".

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
