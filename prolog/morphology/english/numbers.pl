:- module(english_numbers,
          [ cardinal_words/2, ordinal_words/2, fraction_words/3, ordinal_digits/2,
            grouped_digits/2, roman_numeral/2 ]).
:- use_module('../../core/text/numerals').

/** <module> Numbers in words and in digits */

:- use_module(nouns, [noun_plural/2]).
:- use_module(spelling, [replace_ending/4]).

%!  cardinal_words(+Integer, -Text:atom) is det.
%
%   "minus one hundred twenty-three". From 10^36, which has no everyday name,
%   Text is in digits.

cardinal_words(Integer, Text) :-
    (   small_number(Integer, Word)
    ->  Text = Word
    ;   nameable(Integer)
    ->  cardinal(Integer, Words, []),
        atomic_list_concat(Words, Text)
    ;   grouped_digits(Integer, Text)
    ).

%!  ordinal_words(+Integer, -Text:atom) is det.
%
%   "twenty-second". From 10^36, Text is in digits.

ordinal_words(Integer, Text) :-
    (   nameable(Integer)
    ->  cardinal_words(Integer, Cardinal),
        once(( ordinal_ending(Old, New), replace_ending(Cardinal, Old, New, Ordinal) )),
        Text = Ordinal
    ;   ordinal_digits(Integer, Text)
    ).

%!  fraction_words(+Above:integer, +Below:integer, -Text:atom) is det.
%
%   "two-thirds", "half".

fraction_words(Above, Below, Text) :-
    (   Above/Below == 1/2
    ->  Text = half
    ;   cardinal_words(Above, Count),
        ( Below == 2 -> One = half ; ordinal_words(Below, One) ),
        ( Above == 1 -> Parts = One ; noun_plural(One, Parts) ),
        atomic_list_concat([Count, Parts], -, Text)
    ).

nameable(Integer) :-
    abs(Integer) < 1_000_000_000_000_000_000_000_000_000_000_000_000.

ordinal_ending(one, first).
ordinal_ending(two, second).
ordinal_ending(three, third).
ordinal_ending(ve, fth).
ordinal_ending(eight, eighth).
ordinal_ending(nine, ninth).
ordinal_ending(y, ieth).
ordinal_ending('', th).

cardinal(N) --> { N < 0 }, !, { Size is -N }, ['minus '], cardinal(Size).
cardinal(N) --> { small_number(N, Word) }, !, [Word].
cardinal(N) -->
    { N < 100 },
    !,
    { Index is N // 10 - 1,
      arg(Index, tens(twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety), Word)
    },
    [Word],
    remainder(N, 10, -).
cardinal(N) -->
    { scale(N, Unit, Name), Count is N // Unit },
    cardinal(Count),
    [' ', Name],
    remainder(N, Unit, ' ').

remainder(N, Unit, Separator) -->
    { Rest is N mod Unit },
    (   { Rest =:= 0 }
    ->  []
    ;   [Separator],
        cardinal(Rest)
    ).

small_number(N, Word) :-
    N >= 0,
    N < 20,
    Index is N + 1,
    arg(Index,
        words(zero, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve,
              thirteen, fourteen, fifteen, sixteen, seventeen, eighteen, nineteen),
        Word).

scale(N, 100, hundred) :-
    N < 1000,
    !.
scale(N, Unit, Name) :-
    atom_length(N, Digits),
    Groups is (Digits - 1) // 3,
    Unit is 1000 ^ Groups,
    arg(Groups,
        names(thousand, million, billion, trillion, quadrillion, quintillion, sextillion,
              septillion, octillion, nonillion, decillion),
        Name).

%!  ordinal_digits(+Integer, -Text:atom) is det.
%
%   "22nd", "1,011th".

ordinal_digits(Integer, Text) :-
    grouped_digits(Integer, Digits),
    Units is abs(Integer) mod 10,
    (   abs(Integer) mod 100 // 10 =\= 1,
        arg(Units, suffixes(st, nd, rd), Suffix)
    ->  atom_concat(Digits, Suffix, Text)
    ;   atom_concat(Digits, th, Text)
    ).

%!  grouped_digits(+Number, -Text:atom) is det.
%
%   "12,500", "-1,234.5". A float has the fewest digits that identify it, and
%   never an exponent. The ~D of format/2 would follow the locale.

grouped_digits(Number, Text) :-
    (   float(Number),
        float_class(Number, nan)
    ->  Text = 'NaN'
    ;   Number < 0
    ->  Size is -Number,
        grouped_digits(Size, Digits),
        atom_concat(-, Digits, Text)
    ;   integer(Number)
    ->  grouped(Number, Text)
    ;   Number =:= inf
    ->  Text = infinity
    ;   Float is abs(float(Number)),
        decimal_parts(Float, Whole, Fraction),
        grouped(Whole, Digits),
        atom_concat(Digits, Fraction, Text)
    ).

grouped(Digits, Text) :-
    atom_length(Digits, Length),
    First is (Length - 1) mod 3 + 1,
    sub_atom(Digits, 0, First, _, Group),
    groups(Digits, First, Groups),
    atomic_list_concat([Group|Groups], ',', Text).

groups(Digits, Start, [Group|Groups]) :-
    sub_atom(Digits, Start, 3, _, Group),
    !,
    Next is Start + 3,
    groups(Digits, Next, Groups).
groups(_, _, []).

%   Fraction is empty, or includes the point.

decimal_parts(Float, Whole, Fraction) :-
    number_string(Float, Shortest),
    split_string(Shortest, ".e", "+", [Units, Decimals|Exponent]),
    (   Exponent = [Power]
    ->  number_string(Shift, Power),
        ( Decimals == "0" -> Digits = Units ; string_concat(Units, Decimals, Digits) ),
        Point is Shift + 1,
        place_point(Digits, Point, Whole, Fraction)
    ;   Whole = Units,
        atom_concat('.', Decimals, Fraction)
    ).

place_point(Digits, Point, Whole, Fraction) :-
    string_length(Digits, Length),
    (   Point =< 0
    ->  Whole = 0,
        Zeros is -Point,
        format(atom(Fraction), ".~*c~s", [Zeros, 0'0, Digits])
    ;   Point >= Length
    ->  Zeros is Point - Length,
        format(atom(Whole), "~s~*c", [Digits, Zeros, 0'0]),
        Fraction = ''
    ;   sub_atom(Digits, 0, Point, _, Whole),
        sub_atom(Digits, Point, _, 0, Decimals),
        atom_concat('.', Decimals, Fraction)
    ).
