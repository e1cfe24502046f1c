:- module(common_value_formats, [format_node/4]).
:- use_module(redraft(core/errors)).
:- use_module(values).

/** <module> The node that a value in a named format stands for

    ?- format_node(1200, money('USD'), Kind, Pairs).
    Kind = money, Pairs = [money-1200, currency-'USD'].
*/

%!  format_node(+Value, +Format, -Kind, -Pairs) is det.
%
%   Value is a number, or decimal(Text), date(Text), time(Text) or duration(Text). Format is
%   `plain`, `words`, `ordinal`, `compact`, `percent`, money(Code), unit(Unit), `date`, `time` or
%   `relative`. Kind may be `ordinal`. Raises an input error if Value does not suit Format.

format_node(Value, Format, Kind, Pairs) :-
    (   parsed(Value, Type, Parsed),
        node(Type, Format, Parsed, Found, Shown, Keys),
        exact_pairs([Found-Shown|Keys], Exact),
        ( Found == ordinal -> Exact = [ordinal-Rank], integer(Rank), Rank >= 0 ; true )
    ->  Kind = Found,
        Pairs = Exact
    ;   ( compound(Value) -> arg(1, Value, Stated) ; Stated = Value ),
        Format =.. Words,
        atomic_list_concat(Words, ' ', Name),
        raise(input, 'the format "~w" does not suit the value ~w'-[Name, Stated])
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

% node(+Type, +Format, +Value, -Kind, -Shown, -Keys)
node(decimal, plain, Value, amount, Value, [digits-yes]).
node(decimal, words, Value, amount, Value, []).
node(decimal, ordinal, Value, ordinal, Value, []).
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
