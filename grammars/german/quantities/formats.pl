:- encoding(utf8).
:- module(german_formats, [formatted/6]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(redraft('../grammars/common/formats')).
:- use_module(redraft('../grammars/common/sums'), [counted_number/4]).
:- use_module(redraft(morphology/german/numbers), [ordinal_digits/2]).
:- use_module(wordings).

/** <module> A value in a named format, for callers that have no phrase around it

    ?- formatted(1200000, money('EUR'), [], nominative, Wordings, Number).
    Wordings = ['1.200.000 €', '1,2 Mio. €'], Number = singular.
*/

%!  formatted(+Value, +Format, +Style:list(pair), +Case, -Wordings:list(atom), -Number) is det.
%
%   Value and Format are as for format_node/4. Wordings are best first, and each is shorter than
%   the one before. Number is that of a noun that Value counts. An ordinal is in digits, which need
%   no ending.

formatted(Value, Format, Style, Case, Wordings, Number) :-
    format_node(Value, Format, Kind, Pairs),
    (   Pairs = [ordinal-Rank]
    ->  ordinal_digits(Rank, Digits),
        Wordings = [Digits]
    ;   quantity_wordings(Kind, Pairs, Style, Case, Named),
        pairs_values(Named, Wordings)
    ),
    ( Kind == amount, Format \= unit(_) -> counted_number('de-DE', Kind, Pairs, Number)
    ; Number = singular
    ).
