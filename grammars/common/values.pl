:- module(common_values, [parsed_value/3, value_conflict/5, exact_pairs/2, stated_figure/3]).
:- use_module(figures).
:- use_module(locales, [currency_digits/2]).
:- autoload(library(aggregate), [aggregate_all/3]).
:- autoload(library(lists), [member/2]).
:- autoload(calendar, [earlier/2]).
:- autoload(iso8601, [iso_date/2, iso_duration/2, iso_time/2]).

/** <module> Reading and checking the values of quantities, in any language

JSON goes in and exact values come out. For example, {"money": "12.50"} gives the pairs
[money-25r2, places-2].
*/

%!  parsed_value(+Type, +Term, -Value) is semidet.
%
%   Type is `decimal`, `count`, `date`, `time`, `duration`, `fraction` or `currency`.

parsed_value(date, Year, date(Year, none, none)) :-
    integer(Year),
    !,
    between(1, 9999, Year).
parsed_value(count, Float, Count) :-
    float(Float),
    !,
    figure(Float, figure(Value, _)),
    ( integer(Value), abs(Value) < 10 ^ 15 -> Count = Value ; Count = Float ).
parsed_value(Type, Text, Value) :-
    string(Text),
    parsed(Type, Text, Value),
    !.

parsed(decimal, Text, decimal(Value, Places)) :-
    decimal_numeral(Text, Value, Places).
% A whole count needs no string, so "3" is more likely a slip.
parsed(count, Text, Count) :-
    split_string(Text, ".eE", "", [_, _|_]),
    parsed(decimal, Text, Count).
parsed(date, Text, Date) :-
    iso_date(Text, Date).
parsed(time, Text, Time) :-
    iso_time(Text, Time).
parsed(duration, Text, Duration) :-
    iso_duration(Text, Duration).
parsed(fraction, Text, fraction(Sign, Whole, Above, Below)) :-
    ( string_concat("-", Size, Text) -> Sign = -1 ; Size = Text, Sign = 1 ),
    split_string(Size, " ", "", Words),
    ( Words = [First, Last] -> natural(First, Stated) ; Words = [Last], Stated = 0 ),
    split_string(Last, "/", "", [Top|Bottom]),
    natural(Top, Numerator),
    ( Bottom = [Divisor] -> natural(Divisor, Below), Below > 0 ; Words = [Top], Below = 1 ),
    Whole is Stated + Numerator // Below,
    Above is Numerator mod Below.
parsed(currency, Text, Code) :-
    string_upper(Text, Upper),
    string_codes(Upper, [A, B, C]),
    forall(member(Letter, [A, B, C]), between(0'A, 0'Z, Letter)),
    atom_string(Code, Upper).

natural(Text, Number) :-
    split_string(Text, "", "0123456789", [""]),
    decimal_numeral(Text, Number, 0).

%!  exact_pairs(+Pairs0, -Pairs) is det.
%
%   In Pairs, a decimal numeral is a number, and `places` says how many decimals were written.

exact_pairs(Pairs0, Pairs) :-
    exact_pairs(Pairs0, 0, Places, Exact),
    ( Places =:= 0 -> Pairs = Exact ; Pairs = [places-Places|Exact] ).

exact_pairs([], Places, Places, []).
exact_pairs([Key-Stated|Pairs0], Places0, Places, [Key-Value|Pairs]) :-
    ( Stated = decimal(Value, Own) -> Most is max(Places0, Own) ; Value = Stated, Most = Places0 ),
    exact_pairs(Pairs0, Most, Places, Pairs).

%!  stated_figure(+Pairs, +Number, -Figure) is det.
%
%   Figure is Number, with the decimals that the keys of its node call for.

stated_figure(Pairs, Number, Figure) :-
    (   memberchk(decimals-Places, Pairs)
    ->  rounded(Number, Places, Figure)
    ;   memberchk(currency-Code, Pairs)
    ->  (   memberchk(places-Written, Pairs)
        ->  currency_places(Code, Written, Places),
            rounded(Number, Places, Figure)
        ;   money_figure(Code, Number, Figure)
        )
    ;   memberchk(places-Places, Pairs), \+ float(Number)
    ->  rounded(Number, Places, Figure)
    ;   figure(Number, Figure)
    ).

currency_places(Code, Written, Places) :-
    currency_digits(Code, Usual),
    Places is max(Written, Usual).

%!  value_conflict(+Key, +Value, +Head, +Pairs, -Complaint) is semidet.
%
%   Key could not be heeded beside the other Pairs of a node whose value is under the key Head.

value_conflict(Key, Value, Head, Pairs, Complaint) :-
    (   memberchk(Head-Stated, Pairs)
    ->  once(conflict(Key, Value, Head-Stated, Pairs, Complaint))
    ;   memberchk(Key, [compact, decimals, to]),
        Complaint = needs_key(Head)
    ).

conflict(decimals, Places, _, _, too_many_decimals) :-
    Places > 100.
conflict(roman, _, Head-Value, Pairs, at_odds(Other)) :-
    (   \+ ( integer(Value), between(1, 3999, Value), \+ memberchk(places-_, Pairs) )
    ->  Other = Head
    ;   member(Other-Given, Pairs),
        (   memberchk(Other, [compact, to])
        ;   Other-Given == digits-no
        ;   Other == decimals, Given > 0
        )
    ).
conflict(weekday, _, Head-date(_, _, none), _, at_odds(Head)).
conflict(year, no, Head-date(_, none, _), _, at_odds(Head)).
conflict(year, no, _-From, Pairs, at_odds(to)) :-
    memberchk(to-To, Pairs),
    a_year_apart(From, To).
conflict(Key, _, date-date(_, _, _), _, at_odds(date)) :-
    memberchk(Key, [clock, zone]).
conflict(zone, yes, Head-Value, _, at_odds(Head)) :-
    ( Value = moment(_, Time) -> true ; Time = Value ),
    Time = time(_, _, _, none).
conflict(precision, Unit, date-date(_, Month, Day), _, at_odds(date)) :-
    ( Unit == minute ; Unit == day, Day == none ; Unit == month, Month == none ).
conflict(precision, Unit, date-_, Pairs, at_odds(Other)) :-
    member(Unit-Other, [year-weekday, month-weekday, year-year, year-clock, month-clock, day-clock,
                        year-zone, month-zone, day-zone]),
    memberchk(Other-_, Pairs).
conflict(Key, _, _, Pairs, at_odds(relative)) :-
    memberchk(Key, [to, weekday, year, order, of]),
    memberchk(from_now-_, Pairs).
conflict(digits, _, Head-_, Pairs, needs_key(relative)) :-
    memberchk(Head, [date, time]),
    \+ memberchk(from_now-_, Pairs).
conflict(to, To, Head-From, _, Complaint) :-
    (   number(From)
    ->  To < From,
        Complaint = backwards(Head)
    ;   Head == date
    ->  (   shape(From, Shape), \+ shape(To, Shape)
        ->  Complaint = unlike(Head)
        ;   earlier(To, From),
            Complaint = backwards(Head)
        )
    ;   Head == duration
    ->  duration_seconds(To, Last),
        duration_seconds(From, First),
        Last < First,
        Complaint = backwards(Head)
    ).

shape(moment(_, _), moment).
shape(date(_, Month, Day), Shape) :-
    ( Month == none -> Shape = year ; Day == none -> Shape = month ; Shape = day ).

a_year_apart(From, To) :-
    ( From = moment(Start, _), To = moment(End, _) -> true ; Start = From, End = To ),
    Start = date(Year, Month, Day),
    Next is Year + 1,
    End @>= date(Next, Month, Day).

% Near enough to tell which of two is the longer.
duration_seconds(duration(Sign, Parts), Seconds) :-
    aggregate_all(sum(Sign * Count * Size),
                  ( member(Unit-Count, Parts),
                    memberchk(Unit-Size, [ year-31556952, month-2629746, week-604800, day-86400,
                                           hour-3600, minute-60, second-1 ])
                  ),
                  Seconds).
