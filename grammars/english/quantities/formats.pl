:- module(english_formats, [formatted/5]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(redraft('../grammars/common/formats')).
:- use_module(amounts, [amount_number/3]).
:- use_module(number_words, [ordinal_wordings/4]).
:- use_module(wordings).

/** <module> A value in a named format, for callers that have no phrase around it

    ?- formatted(1200000, money('USD'), [], Wordings, Number).
    Wordings = ['$1,200,000', '$1.2M'], Number = singular.
*/

%!  formatted(+Value, +Format, +Style:list(pair), -Wordings:list(atom), -Number) is det.
%
%   Value and Format are as for format_node/4. Wordings are best first, and each is shorter than
%   the one before. Number is that of a noun that Value counts.

formatted(Value, Format, Style, Wordings, Number) :-
    format_node(Value, Format, Kind, Pairs),
    (   Pairs = [ordinal-Rank]
    ->  ordinal_wordings(Rank, Style, Words, Digits),
        ( between(1, 9, Rank) -> Wordings = [Words, Digits] ; Wordings = [Digits] ),
        Number = singular
    ;   Format-Pairs == words-[amount-0]
    ->  Wordings = [no, '0'],
        Number = plural
    ;   quantity_wordings(Kind, Pairs, Style, Named, _),
        pairs_values(Named, Wordings),
        (   Kind == amount, Format \= unit(_)
        ->  amount_number(amount, Pairs, Number)
        ;   Number = singular
        )
    ).
