:- module(english_singulars, [noun_singular/2]).

/** <module> From a plural noun back to its singular: "coffee shops" gives "coffee shop" */

:- use_module(library(lists), [member/2]).
:- use_module(compounds).
:- use_module(exceptions, [noun_exception/2]).
:- use_module(noun_classes).
:- use_module(nouns).
:- use_module(singular_exceptions).
:- use_module(spelling).

%!  noun_singular(+Noun, -Singular) is det.
%
%   A noun that is not recognisably plural stays as it is, and so does "fish and chips".

noun_singular(Noun, Singular) :-
    (   ( regular_plural(Noun) ; plural_noun(Noun) ),
        \+ ( member(Link, [' and ', '-and-', &]), sub_atom(Noun, _, _, _, Link) ),
        compound_head(Noun, Before, Head, After),
        inflect_as_written(word_singular, '', Head, Word)
    ->  atomic_list_concat([Before, Word, After], Singular)
    ;   Singular = Noun
    ).

% Unlike "sunglasses", these are counted singly too.
word_singular(glasses, glass) :-
    !.
word_singular(Plural, Singular) :-
    \+ unchanging(Plural),
    (   singular_exception(Plural, Listed)
    ->  Singular = Listed
    ;   noun_exception(Listed, Plural)
    ->  Singular = Listed
    ;   ending(Old, New),
        replace_ending(Plural, Old, New, Singular)
    ->  true
    ).

%   The first that fits.

ending(men, man).
ending(children, child).
ending(people, person).
ending(feet, foot).
ending(teeth, tooth).
ending(mice, mouse).
ending(leaves, leaf).
ending(loaves, loaf).
ending(knives, knife).
ending(wives, wife).
ending(calves, calf).
ending(halves, half).
ending(elves, elf).
ending(wolves, wolf).
ending(yses, ysis).
ending(theses, thesis).
ending(gnoses, gnosis).
ending(ies, y).
ending(sses, ss).
ending(xes, x).
ending(zzes, zz).
ending(tzes, tz).
ending(shes, sh).
ending(eaches, each).
ending(oaches, oach).
ending(aches, ache).
ending('\u00e8ches', '\u00e8che').
ending(ches, ch).
ending(ouses, ouse).
ending(auses, ause).
ending(uses, us).
ending('Ses', 'S').
ending('Xes', 'X').
ending(s, '').
