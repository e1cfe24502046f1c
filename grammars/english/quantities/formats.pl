:- module(english_formats, [formatted/5]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(redraft(core/errors)).
:- use_module(redraft('../grammars/common/values')).
:- use_module(amounts, [amount_number/3]).
:- use_module(number_words, [ordinal_wordings/4]).
:- use_module(wordings).

/** <module> A value in a named format, for callers that have no phrase around it

    ?- formatted(1200000, money('USD'), [], Wordings, Number).
    Wordings = ['$1,200,000', '$1.2M'], Number = singular.
*/

%!  formatted(+Value, +Format, +Style:list(pair), -Wordings:list(atom), -Number) is det.
%
%   Value is a number, or decimal(Text), date(Text), time(Text) or duration(Text). Format is
%   `plain`, `words`, `ordinal`, `compact`, `percent`, money(Code), unit(Unit), `date`, `time` or
%   `relative`. Wordings are best first, and each is shorter than the one before. Number is that of
%   a noun that Value counts. Raises an input error if Value does not suit Format.

formatted(Value, Format, Style, Wordings, Number) :-
    (   parsed(Value, Type, Parsed),
        wordings(Type, Format, Parsed, Style, Found, Agreed)
    ->  Wordings = Found,
        Number = Agreed
    ;   ( compound(Value) -> arg(1, Value, Shown) ; Shown = Value ),
        Format =.. Words,
        atomic_list_concat(Words, ' ', Name),
        raise(input, 'the format "~w" does not suit the value ~w'-[Name, Shown])
    ).

parsed(Value, Type, Parsed) :-
    (   number(Value)
    ->  abs(Value) < inf,
        Type = decimal,
        (   float(Value), Value =:= truncate(Value), abs(Value) < 1.0e15
        ->  Parsed is truncate(Value)
        ;   Parsed = Value
        )
    ;   Value =.. [Type, Stated],
        atom_string(Stated, Text),
        parsed_value(Type, Text, Parsed)
    ).

wordings(decimal, ordinal, Value, Style, Wordings, singular) :-
    !,
    exact_pairs([rank-Value], [rank-Rank]),
    integer(Rank),
    Rank >= 0,
    ordinal_wordings(Rank, Style, Words, Digits),
    ( between(1, 9, Rank) -> Wordings = [Words, Digits] ; Wordings = [Digits] ).
wordings(decimal, words, Value, _, [no, '0'], plural) :-
    exact_pairs([count-Value], [count-0]),
    !.
wordings(Type, Format, Value, Style, Wordings, Number) :-
    node(Type, Format, Value, Kind, Shown, Keys),
    !,
    exact_pairs([Kind-Shown|Keys], Pairs),
    quantity_wordings(Kind, Pairs, Style, Named, _),
    pairs_values(Named, Wordings),
    (   Kind == amount, Format \= unit(_)
    ->  amount_number(amount, Pairs, Number)
    ;   Number = singular
    ).

% node(+Type, +Format, +Value, -Kind, -Shown, -Keys)
node(decimal, plain, Value, amount, Value, [digits-yes]).
node(decimal, words, Value, amount, Value, []).
node(decimal, compact, Value, amount, Value, [compact-yes, digits-yes]).
node(decimal, percent, Value, percent, Value, []).
node(decimal, money(Stated), Value, money, Value, [currency-Code]) :-
    atom_string(Stated, Text),
    parsed_value(currency, Text, Code).
node(decimal, unit(Stated), Value, amount, Value, [unit-Unit, digits-yes]) :-
    atom_string(Unit, Stated).
node(date, plain, Date, date, Date, []).
node(date, date, Date, date, Day, []) :-
    ( Date = moment(Day, _) -> true ; Day = Date ).
node(date, time, moment(_, Time), time, Time, []).
node(time, Format, Time, time, Time, []) :-
    memberchk(Format, [plain, time]).
node(duration, plain, Duration, duration, Duration, [digits-yes]).
node(duration, words, Duration, duration, Duration, []).
node(Type, relative, Value, Type, Value, [from_now-yes]) :-
    memberchk(Type, [date, time, duration]).
