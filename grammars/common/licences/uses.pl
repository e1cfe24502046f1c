:- module(common_uses, [use_in/3]).
:- use_module('../input/trees').
:- use_module(referents, [head_noun/2]).
:- use_module(library(lists), [member/2]).

/** <module> What a clause says of each of its phrases

A clause goes in, and each phrase comes out with its use. "Zed thanked Al" gives Zed with
subject(thank, []), and Al with object(thank). The language tells people from things by them.
*/

%!  use_in(+Clause:list, ?Phrase, -Use) is nondet.
%
%   Use is called(Complement), subject(Verb, Noun), object(Verb) or oblique(Verb, Preposition).
%   Noun heads the object. It is `other` if no noun does, and `[]` if there is no object.
%   In the simple present, a subject also has standing(Verb, Link, Noun) for each phrase after the
%   verb. Link is `object` or a preposition, and Noun is `other` for a name or a figure.

use_in(Pairs, Phrase, Use) :-
    get(verb, Pairs, text(Verb)),
    (   \+ has(negated, Pairs), \+ has(object, Pairs),
        get(subject, Pairs, Phrase),
        get(complement, Pairs, Called),
        Use = called(Called)
    ;   get(object, Pairs, Phrase),
        Use = object(Verb)
    ;   get(subject, Pairs, Phrase),
        (   get(object, Pairs, Object)
        ->  head_or_other(Object, Noun)
        ;   Noun = []
        ),
        Use = subject(Verb, Noun)
    ;   oblique(Pairs, Preposition, Phrase),
        Use = oblique(Verb, Preposition)
    ;   get(subject, Pairs, Phrase),
        value(tense, Pairs, present, present),
        \+ ( member(Key, [modal, particle, perfect, progressive]), has(Key, Pairs) ),
        ( get(object, Pairs, After), Link = object ; oblique(Pairs, Link, After) ),
        head_or_other(After, Noun),
        Use = standing(Verb, Link, Noun)
    ).

oblique(Pairs, Preposition, Phrase) :-
    ( get(complement, Pairs, Modifier) ; get(modifiers, Pairs, All), member(Modifier, All) ),
    wording(Modifier, node(prep, Prep)),
    get(object, Prep, Phrase),
    get(prep, Prep, Preposition).

head_or_other(Phrase, Noun) :-
    ( head_noun(Phrase, Head) -> Noun = Head ; Noun = other ).
