:- module(english_nouns,
          [noun_plural/2, plural_noun/1, regular_plural/1, mass_noun/1, possessive/3]).

/** <module> The number and case of nouns */

:- use_module(compounds).
:- use_module(exceptions, [noun_exception/2]).
:- use_module(letters).
:- use_module(noun_classes).
:- use_module(spelling).
:- autoload(stems, [doubtful_stem/1]).

%!  noun_plural(+Noun, -Plural) is det.
%
%   Inflects the head of a compound and keeps capitals. A noun that is
%   recognisably plural stays as it is.

noun_plural(Noun, Plural) :-
    (   plain_word(Noun)
    ->  word_plural(Noun, Result)
    ;   people_in_i(Noun)
    ->  Result = Noun
    ;   regular_compound(Noun)
    ->  atom_concat(Noun, s, Result)
    ;   compound_head(Noun, Before, Head, After),
        inflect_as_written(word_plural, s, Head, Inflected),
        atomic_list_concat([Before, Inflected, After], Result)
    ),
    Plural = Result.

% A compound that is no kind of its last word takes "-s": a sabre-tooth is a cat.
regular_compound(Noun) :-
    ends_with(Noun, [ 'still life', 'still-life', 'Still life', 'low life', 'low-life',
                      'sabre-tooth', 'saber-tooth' ]).

word_plural(Noun, Plural) :-
    (   noun_exception(Noun, Listed)
    ->  Plural = Listed
    ;   ( unchanging(Noun) ; plural_word(Noun) )
    ->  Plural = Noun
    ;   sub_atom(Noun, _, 2, 0, Key),
        ending(Key, Singular, Ending),
        replace_ending(Noun, Singular, Ending, Changed),
        \+ false_ending(Noun)
    ->  Plural = Changed
    ;   sub_atom(Noun, _, 1, 0, s),
        ( ends_with(Noun, [ss, us, is]) -> known_stem(Noun) ; true )
    ->  Plural = Noun
    ;   add_s(Noun, Plural)
    ).

%   ending(?LastTwoLetters, ?Singular, ?Plural)
%
%   Endings that are irregular in any word: "fireman", "bookshelf", "analysis".

ending(af, leaf, leaves).
ending(af, loaf, loaves).
ending(an, man, men).
ending(fe, knife, knives).
ending(fe, wife, wives).
ending(is, sis, ses).
ending(ld, child, children).
ending(lf, calf, calves).
ending(lf, elf, elves).
ending(lf, half, halves).
ending(lf, wolf, wolves).
ending(ot, foot, feet).
ending(se, mouse, mice).
ending(sh, fish, fish).
ending(th, tooth, teeth).

%!  plural_noun(+Noun) is semidet.
%
%   Noun is an irregular plural ("geese") or has no singular ("scissors").
%   False of "sheep", which may be either, and of regular plurals.

plural_noun(Noun) :-
    head_word(Noun, Head),
    plural_word(Head).

plural_word(Word) :-
    (   plural_only(Word)
    ->  true
    ;   noun_exception(Singular, Word)
    ->  Singular \== Word,
        \+ uncountable(Word)
    ;   sub_atom(Word, _, 2, 0, Key),
        plural_endings(Key, Endings),
        ends_with(Word, Endings),
        \+ false_ending(Word)
    ).

plural_endings(ce, [mice]).
plural_endings(en, [men, children]).
plural_endings(es, [leaves, loaves, knives, wives, alves, elves, wolves, yses, eses, crises]).
plural_endings(et, [feet]).
plural_endings(le, [people]).
plural_endings(th, [teeth]).

%!  regular_plural(+Noun) is semidet.
%
%   Noun looks like a plural in "-s", and is no singular that we know of. A
%   capital counts against it, except in an abbreviation ("PDFs"). So does a
%   doubtful ending ("-us", "-ics"), unless we know the stem.

regular_plural(Noun) :-
    (   plain_word(Noun)
    ->  Head = Noun
    ;   compound_head(Noun, _, Head, _)
    ),
    sub_atom(Head, _, 1, 0, s),
    (   plain_word(Head)
    ->  ( ends_with(Head, [ss, us, is, ics]) -> known_stem(Head) ; true ),
        \+ noun_exception(Head, _),
        \+ unchanging(Head)
    ;   sub_atom(Head, _, 1, 1, Last),
        ( capital(Last, _) ; digit(Last) ),
        \+ atom_length(Head, 2)
    ->  true
    ;   ( ends_with(Head, ['Ses', 'Xes']) ; people_in_i(Head) )
    ->  true
    ;   sub_atom(Head, 0, 1, _, Initial),       % iPhones
        memberchk(Initial, [e, i]),
        sub_atom(Head, 1, _, 0, Rest),
        lower_initial(Rest, Lowered),
        plain_word(Lowered),
        regular_plural(Lowered)
    ).

people_in_i(Word) :-
    memberchk(Word, [ 'Bangladeshis', 'Emiratis', 'Iraqis', 'Israelis', 'Kuwaitis', 'Omanis',
                      'Pakistanis', 'Qataris', 'Saudis', 'Somalis', 'Yemenis' ]).

known_stem(Word) :-
    atom_concat(Stem, s, Word),
    ( ends_with(Stem, [eau, menu]) -> true ; doubtful_stem(Stem) ).

%!  mass_noun(+Noun) is semidet.
%
%   Noun, or the head of the compound, is nearly always uncountable.

mass_noun(Noun) :-
    head_word(Noun, Head),
    uncountable(Head).

head_word(Noun, Head) :-
    (   plain_word(Noun)
    ->  Head = Noun
    ;   compound_head(Noun, _, Written, _),
        lower_initial(Written, Head)
    ).

%!  possessive(+Word, +Number, -Possessive) is det.
%
%   Word already has the Number, `singular` or `plural`. Only a plural in "-s"
%   takes a bare apostrophe: "pilots'", but "boss's" and "children's".

possessive(Word, Number, Possessive) :-
    (   ( Word == '' ; ends_with(Word, ['\'s', '\'S', 's\'', '\x2019\s', 's\x2019\']) )
    ->  Possessive = Word
    ;   Number == plural,
        ends_with(Word, [s, 'S'])
    ->  atom_concat(Word, '\'', Possessive)
    ;   atom_concat(Word, '\'s', Possessive)
    ).
