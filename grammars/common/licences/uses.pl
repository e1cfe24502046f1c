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
        ->  ( head_noun(Object, Head) -> Noun = Head ; Noun = other )
        ;   Noun = []
        ),
        Use = subject(Verb, Noun)
    ;   ( get(complement, Pairs, Modifier) ; get(modifiers, Pairs, All), member(Modifier, All) ),
        wording(Modifier, node(prep, Prep)),
        get(object, Prep, Phrase),
        get(prep, Prep, Preposition),
        Use = oblique(Verb, Preposition)
    ).
