:- module(common_moments,
          [date_fields/2, cut/3, shares_end/3, clock_digits/5, zone_words/3, from_now/5]).
:- use_module(redraft(core/errors)).
:- use_module('input/trees').
:- use_module(calendar).
:- use_module(iso8601).

/** <module> What the keys of a date or a time ask for, before it has words

For example, with `precision` day, moment(date(2025, 3, 9), _) is cut to date(2025, 3, 9).
*/

%!  date_fields(+Pairs, -Fields:list) is det.

date_fields(Pairs, Fields) :-
    ( get(year, Pairs, no) -> Numbers = [month, day] ; Numbers = [year, month, day] ),
    ( has(weekday, Pairs) -> Fields = [weekday|Numbers] ; Fields = Numbers ).

%!  cut(+Pairs, +Stated, -Shown) is det.
%
%   Without the fields below the stated `precision`, and without fractions of a second.

cut(Pairs, Stated, Shown) :-
    value(precision, Pairs, second, Unit),
    (   Stated = time(Hour, Minute, Exact, Offset)
    ->  ( Unit == minute -> Second = 0 ; Second is floor(Exact) ),
        Shown = time(Hour, Minute, Second, Offset)
    ;   Stated = moment(Date, Time0)
    ->  (   memberchk(Unit, [minute, second])
        ->  cut(Pairs, Time0, Time),
            Shown = moment(Date, Time)
        ;   cut(Pairs, Date, Shown)
        )
    ;   Stated = date(Year, Month, _),
        memberchk(Unit-Coarse, [year-date(Year, none, none), month-date(Year, Month, none)])
    ->  Shown = Coarse
    ;   Shown = Stated
    ).

%!  shares_end(+From, +To, +Fields) is semidet.
%
%   One field alone differs, and so stands next to the dash on each side.

shares_end(date(Year, Month, Day), date(Year, Other, _), Fields) :-
    \+ memberchk(weekday, Fields),
    ( Day == none -> true ; Month == Other ).

%!  clock_digits(+Width, +Hour, +Minute, +Second, -Text:atom) is det.

clock_digits(Width, Hour, Minute, Second, Text) :-
    format(atom(Minutes), '~`0t~d~*|:~|~`0t~d~2+', [Hour, Width, Minute]),
    (   Second =:= 0
    ->  Text = Minutes
    ;   format(atom(Text), '~w:~|~`0t~d~2+', [Minutes, Second])
    ).

%!  zone_words(+Pairs, +Offset, -Words:list) is det.

zone_words(Pairs, Offset, Words) :-
    (   ( Offset == none ; get(zone, Pairs, no) )
    ->  Words = []
    ;   zone(Offset, Name),
        Words = [Name]
    ).

zone(0, 'UTC') :-
    !.
zone(Offset, Name) :-
    ( Offset < 0 -> Sign = (-) ; Sign = (+) ),
    Size is abs(Offset),
    divmod(Size, 60, Hours, Minutes),
    ( Minutes =:= 0 -> Figure = Hours ; clock_digits(1, Hours, Minutes, 0, Figure) ),
    atomic_list_concat(['UTC', Sign, Figure], Name).

%!  from_now(+Kind, +Pairs, +Style, -Distance, -Hour) is det.
%
%   Distance is that of a `date` or a `time` from the style's `now`, as distance/3 gives it. Hour is
%   at(Time) where the time of day should follow, as after "tomorrow", and otherwise `none`.

from_now(Kind, Pairs, Style, Distance, Hour) :-
    now(Style, Now),
    get(Kind, Pairs, Stated),
    ( has(precision, Pairs) -> cut(Pairs, Stated, Value) ; Value = Stated ),
    comparable(Value, Now, Then),
    distance(Now, Then, Distance),
    (   Then = moment(_, _), Distance = distance(Count, day, _),
        ( abs(Count) =< 1 ; Now = date(_, _, _) )
    ->  on_our_clock(Then, Now, Local),
        cut(Pairs, Local, Time),
        Hour = at(Time)
    ;   Hour = none
    ).

% "Tomorrow" is the reader's, so the hour beside it must be too.
on_our_clock(moment(_, Time), Now, Local) :-
    (   Time = time(Hour, Minute, Second, Own), integer(Own),
        Now = moment(_, time(_, _, _, Offset))
    ->  Minutes is (60 * Hour + Minute + Offset - Own) mod 1440,
        divmod(Minutes, 60, LocalHour, LocalMinute),
        Local = time(LocalHour, LocalMinute, Second, none)
    ;   Local = Time
    ).

now(Style, Now) :-
    (   memberchk(now-Stated, Style)
    ->  atom_string(Stated, Text),
        (   iso_date(Text, Now), Now \= date(_, _, none)
        ->  true
        ;   refuse('expected a date such as "2025-03-09" or "2025-03-09T14:30"')
        )
    ;   refuse('a relative date or time is counted from this option, which is not set')
    ).

% A bare time is on the day of Now.
comparable(Value, Now, Then) :-
    (   Value = time(_, _, _, _)
    ->  (   Now = moment(Today, _)
        ->  Then = moment(Today, Value)
        ;   refuse('a relative time needs the time of day here, as in "2025-03-09T14:30"')
        )
    ;   Then = Value
    ),
    (   Then = moment(_, time(_, _, _, Offset)), integer(Offset),
        Now = moment(_, time(_, _, _, none))
    ->  refuse('a relative time with an offset from UTC needs one here too')
    ;   true
    ).

refuse(Message) :-
    raise(input, in([now, style], Message-[])).
