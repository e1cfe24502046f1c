:- module(german_adjectives, [adjective_form/5, unchanging_adjective/1]).
:- encoding(utf8).
:- use_module(determiners, [ending/4]).
:- use_module(letters).
:- use_module('../word_lists').

/** <module> The degrees and declensions of adjectives

An adjective, a participle or an ordinal's stem goes in, and its form comes out: `hoch`, in the
comparative with ending(mixed, neuter, nominative), gives `höheres`.
*/

%!  adjective_form(+Adjective, +Given, +Degree, +Ending, -Form) is det.
%
%   Degree is positive, comparative or superlative. Ending is `predicative`, or ending(Declension,
%   Agreement, Case). Given may hold comparative(Word), superlative(Word) and declension(none). Of
%   several words the last inflects.

adjective_form(Adjective, Given, Degree, Ending, Form) :-
    (   Ending = ending(Declension, Agreement, Case)
    ->  (   Degree == positive,
            ( memberchk(declension(none), Given) ; unchanging_adjective(Adjective) )
        ->  Form = Adjective
        ;   Degree == comparative, memberchk(Adjective-Word, [viel-mehr, wenig-weniger])
        ->  Form = Word
        ;   stem(Degree, Adjective, Given, Stem),
            ending(Declension, Agreement, Case, Letters),
            atom_concat(Stem, Letters, Form)
        )
    ;   Degree == positive
    ->  Form = Adjective
    ;   stem(Degree, Adjective, Given, Stem),
        (   Degree == superlative
        ->  atomic_list_concat(['am ', Stem, en], Form)
        ;   Form = Stem
        )
    ).

%!  unchanging_adjective(+Adjective) is semidet.
%
%   True of "lila", "Berliner", "3." and "80er".

unchanging_adjective(Adjective) :-
    final_word(Adjective, _, Word),
    (   unchanging(Word)
    ->  true
    ;   ends_in(Word, [er], Start),
        ( has_capital(Word) ; ends_in(Start, ['0', zig, ßig]) )
    ->  true
    ;   ends_in(Word, [a, o, y, lei], _)
    ->  true
    ;   sub_atom(Word, _, 1, 0, Last),
        capitalised(Last, Last),
        Last \== ß
    ).

:- word_list(unchanging, "
    genug gratis khaki klasse live maxi mehr mini offline okay oliv online pink spitze super top
    türkis weniger").

final_word(Text, Start, Word) :-
    (   last_word(Text, [' ', -], Start, Word)
    ->  true
    ;   Start-Word = ''-Text
    ).

stem(Degree, Adjective, Given, Stem) :-
    (   Degree == comparative, memberchk(comparative(Word), Given)
    ->  Stem = Word
    ;   Degree == superlative, memberchk(superlative(Word), Given)
    ->  ( atom_concat('am ', Rest, Word) -> true ; Rest = Word ),
        ends_in(Rest, [en, e, ''], Stem)
    ;   final_word(Adjective, Start, Word),
        once(degree(Degree, Word, End)),
        atom_concat(Start, End, Stem)
    ).

degree(positive, Word, Stem) :-
    before_vowel(Word, Stem).
degree(comparative, Word, Stem) :-
    (   irregular(Word, Stem, _)
    ;   compared(Word, Changed),
        before_vowel(Changed, Start),
        atom_concat(Start, er, Stem)
    ).
degree(superlative, Word, Stem) :-
    (   irregular(Word, _, Stem)
    ;   compared(Word, Start),
        ( takes_est(Start) -> Ending = est ; Ending = st ),
        atom_concat(Start, Ending, Stem)
    ).

% hoh-e, dunkl-e, teur-e, leis-e; but parallel-e and schwer-e
before_vowel(Word, Stem) :-
    (   atom_concat(Start, hoch, Word)
    ->  atom_concat(Start, hoh, Stem)
    ;   ends_in(Word, [bel, kel, tel, del, pel, sel], _),
        \+ syllables(Word, 1),
        Word \== fidel
    ->  atom_concat(Start, el, Word),
        atom_concat(Start, l, Stem)
    ;   ends_in(Word, [euer, auer, makaber, integer, illuster])
    ->  atom_concat(Start, er, Word),
        atom_concat(Start, r, Stem)
    ;   memberchk(Word-Stem, [ fit-fitt, orange-orangefarben, rechts-recht, links-link,
                               anders-ander
                             ])
    ->  true
    ;   ends_in(Word, [e, ''], Stem)
    ).

irregular(gut, besser, best).
irregular(viel, mehr, meist).
irregular(gern, lieber, liebst).
irregular(gerne, lieber, liebst).
irregular(bald, eher, ehest).
irregular(fit, fitter, fittest).
irregular(hoch, höher, höchst).
irregular(nah, näher, nächst).
irregular(nahe, näher, nächst).
irregular(groß, größer, größt).
irregular(gross, grösser, grösst).

compared(Word, Changed) :-
    (   takes_umlaut(Word)
    ;   sub_atom(Word, Before, _, 0, End),
        Before >= 2,
        memberchk(End, [gesund, klug, stark, schwach, scharf])
    ;   ends_in(Word, [arm], Start),
        ends_in(Start, [s, n, r, t, z])
    ),
    !,
    umlauted(Word, Changed).
compared(Word, Word).

:- word_list(takes_umlaut, "
    alt arg arm dumm gesund grob hart jung kalt klug krank kurz lang oft scharf schwach schwarz
    stark warm").

% The e goes after an unstressed syllable: spannendst, typischst, gebildetst.
takes_est(Word) :-
    ends_in(Word, [d, t, s, ß, x, z, sch, eu, au]),
    \+ ( ends_in(Word, [end, ernd, elnd, isch, tet, det, net, elt]), \+ syllables(Word, 1) ),
    \+ ( ends_in(Word, [ert]), \+ ends_in(Word, [iert, wert]) ).
