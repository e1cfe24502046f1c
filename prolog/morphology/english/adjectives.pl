:- module(english_adjectives, [adjective_degree/3]).

/** <module> Comparatives and superlatives */

:- use_module(exceptions, [adjective_exception/3, takes_more/1]).
:- use_module(letters).
:- use_module(spelling).

%!  adjective_degree(+Adjective, +Degree, -Word) is semidet.
%
%   Degree is `comparative` or `superlative`. Fails where English says "more"
%   and "most", as it can of any text that these rules do not understand.

adjective_degree(Adjective, Degree, Word) :-
    (   plain_word(Adjective)
    ->  word_degree(Degree, Adjective, Word)
    ;   atomic_list_concat([First, Second], -, Adjective)
    ->  memberchk(First, [well, good, bad, high, low, long, short, fast, slow, hard]),
        word_degree(Degree, First, Inflected),
        atomic_list_concat([Inflected, Second], -, Word)
    ;   lower_initial(Adjective, Lowered),
        plain_word(Lowered),
        \+ ends_with(Lowered, [french, dutch, swiss, greek, welsh, czech, thai]),
        inflect_as_written(word_degree(Degree), '', Adjective, Word)
    ).

word_degree(Degree, Adjective, Word) :-
    (   ( quantifier_degree(Degree, Adjective, Listed) ; listed_degree(Degree, Adjective, Listed) )
    ->  Word = Listed
    ;   \+ takes_more(Adjective),
        short(Adjective),
        suffix(Degree, Suffix),
        add_suffix(Adjective, Suffix, Word)
    ).

quantifier_degree(comparative, Adjective, Word) :- quantifier(Adjective, Word, _).
quantifier_degree(superlative, Adjective, Word) :- quantifier(Adjective, _, Word).

quantifier(many, more, most).
quantifier(much, more, most).
quantifier(more, more, most).
quantifier(less, less, least).
quantifier(fewer, fewer, fewest).

listed_degree(comparative, Adjective, Word) :- adjective_exception(Adjective, Word, _).
listed_degree(superlative, Adjective, Word) :- adjective_exception(Adjective, _, Word).

suffix(comparative, er).
suffix(superlative, est).

%   One syllable, or two of which the last is "-y": "big", "wide", "happy".

short(Adjective) :-
    sub_atom(Adjective, _, 1, 0, Last),
    (   Last == y,
        sub_atom(Adjective, _, 1, 1, Before),
        consonant(Before)
    ->  sub_atom(Adjective, 0, _, 1, Stem),
        ( one_syllable(Stem) -> true ; onset(Stem) )
    ;   Last == e,
        sub_atom(Adjective, 0, _, 1, Stem),
        one_syllable(Stem)
    ->  \+ ( sub_atom(Stem, _, 1, 0, l), sub_atom(Stem, _, 1, 1, Before), consonant(Before) )
    ;   one_syllable(Adjective)
    ).

%   Without its outer consonants, such a word is one vowel or one digraph.

one_syllable(Word) :-
    split_string(Word, "", "bcdfghjklmnpqrstvwxz", [Core]),
    atom_string(Vowels, Core),
    (   atom_length(Vowels, 1)
    ->  true
    ;   memberchk(Vowels, [ai, au, ay, ea, ee, ei, ey, ie, oa, oi, oo, ou, oy, ui, you])
    ).
