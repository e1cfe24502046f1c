:- module(german_numbers, [cardinal_words/2, ordinal_stem/2, ordinal_digits/2]).
:- encoding(utf8).
:- use_module(letters).
:- use_module(library(lists), [nth0/3]).

/** <module> Numbers in words

An integer goes in, and its name comes out: 21 gives "einundzwanzig".
*/

%!  cardinal_words(+Integer, -Words) is det.
%
%   The number as it is counted, so 1 is "eins". From 10^18 it stays in digits.

cardinal_words(Integer, Words) :-
    (   abs(Integer) >= 10^18
    ->  format(atom(Words), '~d', [Integer])
    ;   Integer < 0
    ->  Positive is -Integer,
        cardinal_words(Positive, Rest),
        atom_concat('minus ', Rest, Words)
    ;   large(Size, Singular, Plural),
        Integer >= Size
    ->  divmod(Integer, Size, Count, Rest),
        below_million(Count, eine, Start),
        ( Count mod 100 =:= 1 -> Name = Singular ; Name = Plural ),
        ( Rest =:= 0 -> End = [] ; cardinal_words(Rest, Last), End = [Last] ),
        atomic_list_concat([Start, Name|End], ' ', Words)
    ;   Integer =:= 0
    ->  Words = null
    ;   below_million(Integer, eins, Words)
    ).

large(1_000_000_000_000_000, 'Billiarde', 'Billiarden').
large(1_000_000_000_000, 'Billion', 'Billionen').
large(1_000_000_000, 'Milliarde', 'Milliarden').
large(1_000_000, 'Million', 'Millionen').

% One is the word for a final 1.
below_million(Integer, One, Word) :-
    (   ( Size-Name = 1000-tausend ; Size-Name = 100-hundert ),
        Integer >= Size
    ->  divmod(Integer, Size, Count, Rest),
        below_million(Count, ein, Start),
        below_million(Rest, One, End),
        atomic_list_concat([Start, Name, End], Word)
    ;   Integer >= 20
    ->  divmod(Integer, 10, Tens, Units),
        nth0(Tens, [_, _, zwanzig, dreißig, vierzig, fünfzig, sechzig, siebzig, achtzig, neunzig],
             End),
        (   Units =:= 0
        ->  Word = End
        ;   below_million(Units, ein, Start),
            atomic_list_concat([Start, und, End], Word)
        )
    ;   nth0(Integer, [ '', One, zwei, drei, vier, fünf, sechs, sieben, acht, neun, zehn, elf,
                        zwölf, dreizehn, vierzehn, fünfzehn, sechzehn, siebzehn, achtzehn, neunzehn
                      ], Word)
    ).

%!  ordinal_stem(+Integer, -Stem) is det.
%
%   Stem is declined as an adjective. A negative or huge number stays in digits.

ordinal_stem(Integer, Stem) :-
    (   ( Integer < 0 ; Integer >= 10^18 )
    ->  ordinal_digits(Integer, Stem)
    ;   Integer =:= 0
    ->  Stem = nullt
    ;   one_word(Integer, Cardinal),
        Last is Integer mod 100,
        (   irregular(Last, Old, New)
        ->  atom_concat(Start, Old, Cardinal),
            atom_concat(Start, New, Stem)
        ;   between(1, 19, Last)
        ->  atom_concat(Cardinal, t, Stem)
        ;   ends_in(Cardinal, [e, ''], Start),
            atom_concat(Start, st, Stem)
        )
    ).

irregular(1, eins, erst).
irregular(3, drei, dritt).
irregular(7, sieben, siebt).
irregular(8, acht, acht).

one_word(Integer, Word) :-
    (   large(Size, Singular, Plural),
        Integer >= Size
    ->  divmod(Integer, Size, Count, Rest),
        below_million(Count, ein, Start),
        ( ( Count =:= 1 ; Rest =:= 0 ) -> Name = Singular ; Name = Plural ),
        uncapitalised(Name, Small),
        one_word(Rest, End),
        atomic_list_concat([Start, Small, End], Word)
    ;   below_million(Integer, eins, Word)
    ).

%!  ordinal_digits(+Integer, -Word) is det.

ordinal_digits(Integer, Word) :-
    format(atom(Word), '~d.', [Integer]).
