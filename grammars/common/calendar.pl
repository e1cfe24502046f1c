:- module(common_calendar,
          [ date_text/5,
            date_interval/7,
            earlier/2,
            distance/3,
            signed_parts/4
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, foldl/5, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, last/2, member/2, subtract/3]).
:- use_module(locales).

/** <module> Dates by the locale's patterns, and the distances between them

The values are those of iso8601.pl. For example, with the fields [month, day], date(2025, 3, 9) is
"March 9" in en-US. A Style is style(Names, Patterns, Length): the locale that names months and
days, the locale that orders the fields, and `full` or `short` for the names.
*/

%!  date_text(+Style, +Wanted:list, +Date, -Text:atom, -Pattern:list) is det.
%
%   Text shows those of the fields Wanted that Date has, in the locale's Pattern.

date_text(Style, Wanted, Date, Text, Pattern) :-
    present(Wanted, Date, Fields),
    Style = style(_, Patterns, _),
    locale_fact(Patterns, date(Fields), Pattern),
    filled(Pattern, Style, Date, Text).

present(Wanted, date(_, Month, Day), Fields) :-
    (   Month == none
    ->  Fields = [year]
    ;   Day == none
    ->  subtract(Wanted, [weekday, day], Fields)
    ;   Fields = Wanted
    ).

%!  date_interval(+Style, +Wanted, +From, +To, -Start:atom, -End:atom, -Pattern) is det.
%
%   Start and End say once what two dates share: "May 3" and "7, 2025". Pattern is that of End.

date_interval(Style, Wanted, From, To, Start, End, Pattern) :-
    present(Wanted, From, Fields),
    From = date(Year, Month, _),
    ( To = date(Year, Month, _) -> Differs = day ; arg(1, To, Year) -> Differs = month ; true ),
    Style = style(_, Patterns, _),
    (   nonvar(Differs),
        locale_fact(Patterns, interval(Fields, Differs), First-Pattern)
    ->  filled(First, Style, From, Start),
        filled(Pattern, Style, To, End)
    ;   ( nonvar(Differs) -> subtract(Fields, [year], Opening) ; Opening = Fields ),
        date_text(Style, Opening, From, Start, _),
        date_text(Style, Fields, To, End, Pattern)
    ).

filled(Pattern, Style, Date, Text) :-
    maplist(field(Style, Date), Pattern, Parts),
    atomic_list_concat(Parts, Text).

field(style(Locale, _, Length), Date, Field, Text) :-
    Date = date(Year, Month, Day),
    (   Field == year
    ->  Text = Year
    ;   Field == day
    ->  Text = Day
    ;   Field == month
    ->  locale_fact(Locale, month(Length, Month), Text)
    ;   Field == weekday
    ->  day_number(Date, Days),
        Index is (Days + 2) mod 7 + 1,
        locale_fact(Locale, weekday(Length, Index), Text)
    ;   Text = Field
    ).

% Days since March 1 of the year 0. Counting from March puts a leap day last.

day_number(date(Year, Month, Day), Days) :-
    ( Month < 3 -> Y is Year - 1, M is Month + 9 ; Y = Year, M is Month - 3 ),
    Days is 365 * Y + Y div 4 - Y div 100 + Y div 400 + (153 * M + 2) // 5 + Day - 1.

%!  earlier(+Date, +Other) is semidet.
%
%   The two have the same fields.

earlier(Date, Other) :-
    (   Date = moment(_, time(_, _, _, Offset))
    ->  seconds(Date, Offset, Seconds),
        seconds(Other, Offset, Later),
        Seconds < Later
    ;   Date @< Other
    ).

% On the clock that is Offset minutes ahead of UTC.
seconds(moment(Date, time(Hour, Minute, Second, Own)), Offset, Seconds) :-
    day_number(Date, Days),
    ( integer(Own), integer(Offset) -> Shift is Offset - Own ; Shift = 0 ),
    Seconds is ((Days * 24 + Hour) * 60 + Minute + Shift) * 60 + Second.

%!  distance(+Now, +Then, -Distance) is det.
%
%   Distance is distance(Count, Unit, Fit), with a negative Count for the past. Fit is `calendar`
%   where days, months or years were counted as a calendar shows them, and otherwise `close` or
%   `rough`, for within a tenth of the truth or not.

distance(Now, Then, Distance) :-
    (   Now = moment(_, time(_, _, _, Offset)),
        Then = moment(_, _)
    ->  seconds(Now, Offset, Start),
        seconds(Then, Offset, End),
        Seconds is End - Start,
        (   member(Unit-Size-Limit, [second-1-60, minute-60-60, hour-3600-24]),
            abs(round(Seconds rdiv Size)) < Limit
        ->  nearest(Seconds rdiv Size, Unit, Distance)
        ;   Days is floor(End rdiv 86400) - floor(Start rdiv 86400),
            days(Days, Distance)
        )
    ;   maplist(day_of, [Now, Then], [Today, date(Year, Month, Day)]),
        Today = date(ThisYear, ThisMonth, _),
        (   Month == none
        ->  Years is Year - ThisYear,
            Distance = distance(Years, year, calendar)
        ;   Day == none
        ->  Months is 12 * (Year - ThisYear) + Month - ThisMonth,
            Distance = distance(Months, month, calendar)
        ;   maplist(day_number, [Today, date(Year, Month, Day)], [Start, End]),
            Days is End - Start,
            days(Days, Distance)
        )
    ).

day_of(Date, Day) :-
    ( Date = moment(Day, _) -> true ; Day = Date ).

days(Days, Distance) :-
    Months is Days * 4800 rdiv 146097,
    (   abs(Days) >= 60
    ->  (   ( abs(round(Months)) >= 24 ; abs(round(Months)) =:= 12 )
        ->  nearest(Months rdiv 12, year, Distance)
        ;   nearest(Months, month, Distance)
        )
    ;   abs(Days) >= 7, Days mod 7 =:= 0
    ->  nearest(Days rdiv 7, week, Distance)
    ;   Distance = distance(Days, day, calendar)
    ).

nearest(Exact, Unit, distance(Count, Unit, Fit)) :-
    Count is round(Exact),
    ( ( Unit == second ; 10 * abs(Exact - Count) =< abs(Count) ) -> Fit = close ; Fit = rough ).

%!  signed_parts(+Pairs, +Duration, -Sign, -Parts:list(pair)) is det.
%
%   Parts are the Unit-Count pairs to say: those that are not zero, after rounding to the unit that
%   Pairs may give as `precision`.

signed_parts(Pairs, duration(Stated, All), Sign, Parts) :-
    ( memberchk(precision-Precision, Pairs) -> true ; Precision = none ),
    duration_parts(All, Precision, Parts),
    ( Parts = [_-0] -> Sign = 1 ; Sign = Stated ).

duration_parts(Stated, Precision, Parts) :-
    (   Precision == none
    ->  All = Stated
    ;   partition(exact_unit, Stated, Exact, Long),
        foldl(add_seconds, Exact, 0, Seconds),
        unit_seconds(Precision, Size),
        Total is round(Seconds rdiv Size) * Size,
        findall(Unit, ( unit_seconds(Unit, Each), Each >= Size ), Units),
        foldl(taken, Units, Short, Total, _),
        append(Long, Short, All)
    ),
    exclude(zero, All, Said),
    ( Said == [] -> last(All, Smallest), Parts = [Smallest] ; Parts = Said ).

unit_seconds(day, 86400).
unit_seconds(hour, 3600).
unit_seconds(minute, 60).
unit_seconds(second, 1).

exact_unit(Unit-_) :-
    unit_seconds(Unit, _).

add_seconds(Unit-Count, Seconds0, Seconds) :-
    unit_seconds(Unit, Size),
    Seconds is Seconds0 + Count * Size.

taken(Unit, Unit-Count, Seconds, Left) :-
    unit_seconds(Unit, Size),
    divmod(Seconds, Size, Count, Left).

zero(_-0).
