:- module(common_iso8601, [iso_date/2, iso_time/2, iso_duration/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, nth1/3]).
:- use_module(figures, [decimal_numeral/3]).

/** <module> Reading dates, times and durations in ISO 8601

"2025-03-09T14:30Z" gives moment(date(2025, 3, 9), time(14, 30, 0, 0)). Each predicate takes a
string, and fails if it is not valid.
*/

%!  iso_date(+Text, -Date) is semidet.
%
%   Date is date(Year, Month, Day), with `none` for what is left out, or moment(Date, Time).

iso_date(Text, Date) :-
    split_string(Text, "T ", "", [Calendar|Rest]),
    fields(Calendar, "-", [4-Year|Fields]),
    (   Fields == []
    ->  Day = date(Year, none, none)
    ;   Fields = [2-Month]
    ->  between(1, 12, Month),
        Day = date(Year, Month, none)
    ;   Fields = [2-Month, 2-Number],
        days_in(Year, Month, Days),
        between(1, Days, Number),
        Day = date(Year, Month, Number)
    ),
    (   Rest == []
    ->  Date = Day
    ;   Rest = [Clock],
        Fields = [_, _],
        iso_time(Clock, Time),
        Date = moment(Day, Time)
    ).

days_in(Year, Month, Days) :-
    (   Year mod 4 =:= 0, ( Year mod 100 =\= 0 ; Year mod 400 =:= 0 )
    ->  February = 29
    ;   February = 28
    ),
    nth1(Month, [31, February, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31], Days).

%!  iso_time(+Text, -Time) is semidet.
%
%   Time is time(Hour, Minute, Second, Offset). Second may have a fraction. Offset is in minutes
%   ahead of UTC, or `none`.

iso_time(Text, time(Hour, Minute, Second, Offset)) :-
    zone(Text, Local, Offset),
    split_string(Local, ".", "", [Clock|Decimals]),
    fields(Clock, ":", [Width-Hour, 2-Minute|Rest]),
    (   Decimals = [Digits]
    ->  Rest = [2-Whole],
        field(Digits, Places-Fraction),
        Second is Whole + Fraction rdiv 10 ^ Places
    ;   Decimals == [],
        ( Rest == [] -> Second = 0 ; Rest = [2-Second] )
    ),
    Width =< 2, Hour < 24, Minute < 60, Second < 60.

zone(Text, Local, Offset) :-
    (   string_concat(Local, "Z", Text)
    ->  Offset = 0
    ;   split_string(Text, "+-", "", [Local, Zone])
    ->  fields(Zone, ":", Fields),
        (   Fields = [4-Both]
        ->  divmod(Both, 100, Hours, Minutes)
        ;   Fields = [2-Hours|Rest],
            ( Rest == [] -> Minutes = 0 ; Rest = [2-Minutes] )
        ),
        Hours < 24, Minutes < 60,
        ( sub_string(Text, _, _, _, "-") -> Sign = -1 ; Sign = 1 ),
        Offset is Sign * (60 * Hours + Minutes)
    ;   Local = Text,
        Offset = none
    ).

fields(Text, Separator, Fields) :-
    split_string(Text, Separator, "", Parts),
    maplist(field, Parts, Fields).

field(Part, Width-Number) :-
    string_length(Part, Width),
    between(1, 20, Width),
    split_string(Part, "", "0123456789", [""]),
    number_string(Number, Part).

%!  iso_duration(+Text, -Duration) is semidet.
%
%   "-PT1H30M" gives duration(-1, [hour-1, minute-30]).

iso_duration(Text, duration(Sign, Parts)) :-
    ( string_concat("-P", Rest, Text) -> Sign = -1 ; string_concat("P", Rest, Text), Sign = 1 ),
    split_string(Rest, "T", "", [Days|Clock]),
    parts(["Y"-year, "M"-month, "W"-week, "D"-day], Days, Long),
    (   Clock == []
    ->  Parts = Long
    ;   Clock = [Time],
        parts(["H"-hour, "M"-minute, "S"-second], Time, [First|Short]),
        append(Long, [First|Short], Parts)
    ),
    Parts \== [].

parts([], "", []).
parts([Letter-Unit|Units], Text, Parts) :-
    (   split_string(Text, Letter, "", [Numeral, Rest])
    ->  split_string(Numeral, "", "0123456789.", [""]),
        decimal_numeral(Numeral, Value, _),
        Parts = [Unit-Value|Later]
    ;   Rest = Text,
        Parts = Later
    ),
    parts(Units, Rest, Later).
