:- module(german_negation, [negated/2]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(fields).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2, selectchk/3]).

/** <module> "nicht" or "kein"

The keys of a negated clause go in. They come out with "kein" in an indefinite phrase, or with the
word `not`: "kauft kein Buch", but "kauft das Buch nicht".
*/

%!  negated(+Pairs0, -Pairs) is det.
%
%   A recipient is `covered` if it must follow "nicht".

negated(Pairs0, Pairs) :-
    (   get(recipient, Pairs0, Recipient), under_negation(Recipient)
    ->  Pairs = [not-nicht, covered-yes|Pairs0]
    ;   \+ scopes_over_object(Pairs0),
        member(Key, [subject, recipient, object, complement]),
        ( has(dummy, Pairs0) -> true ; \+ surface_subject(Pairs0, _, Key), Key \== subject ),
        selectchk(Key-Tree, Pairs0, Others),
        \+ ( Key == complement, has(object, Others) ),
        denied(Tree, Denied)
    ->  Pairs = [Key-Denied|Others]
    ;   Pairs = [not-nicht|Pairs0]
    ).

% "Liest nicht oft ein Buch" is not "liest oft kein Buch".
scopes_over_object(Pairs) :-
    get(modifiers, Pairs, Modifiers),
    member(Modifier, Modifiers),
    field(Modifier, ends),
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
    \+ get(noun, Pairs, node(and, _)).
denied(node(pronoun, Pairs), node(pronoun, [pronoun-Negative|Pairs])) :-
    get(pronoun, Pairs, Word),
    memberchk(Word-Negative, [etwas-nichts, jemand-niemand]).
denied(node(or, [or-Trees]), node(nor, [nor-Trees])) :-
    \+ memberchk(optional(_), Trees).
