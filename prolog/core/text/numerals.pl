:- module(redraft_numerals, [roman_numeral/2]).

/** <module> Roman numerals, which belong to no language: 14 gives "XIV" */

%!  roman_numeral(+Integer, -Text:atom) is semidet.
%
%   "XIV". Fails outside 1 to 3999.

roman_numeral(Integer, Text) :-
    between(1, 3999, Integer),
    roman(Integer,
          [ 1000-'M', 900-'CM', 500-'D', 400-'CD', 100-'C', 90-'XC', 50-'L', 40-'XL',
            10-'X', 9-'IX', 5-'V', 4-'IV', 1-'I' ],
          Letters),
    atomic_list_concat(Letters, Text).

roman(0, _, []) :-
    !.
roman(N, [Worth-Letter|Smaller], Letters) :-
    (   N >= Worth
    ->  Left is N - Worth,
        Letters = [Letter|Rest],
        roman(Left, [Worth-Letter|Smaller], Rest)
    ;   roman(N, Smaller, Letters)
    ).
