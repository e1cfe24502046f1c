:- encoding(utf8).
:- module(english_dates, [date_wording/5, time_wording/4, relative_date/5, same_half/2]).
:- use_module(library(lists), [append/3, last/2]).
:- use_module(redraft('../grammars/common/calendar')).
:- use_module(redraft('../grammars/common/moments')).
:- use_module(redraft('../grammars/common/locales')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(usage).
:- autoload(durations, [span_from_now/6]).

/** <module> Dates and times: "May 3–7, 2025", "2–4 p.m.", "tomorrow"

The `short` wording of a date has short names of months and days. The `abbreviated` wording of a
time leaves its "p.m." to a later time that shares it.
*/

%!  date_wording(+Name, +Pairs, +Locale, -Text:atom, -Comma:boolean) is semidet.
%
%   Comma says whether Text has a comma that another must close: "May 6, 2024, was dry".

date_wording(Name, Pairs, Locale, Text, Comma) :-
    memberchk(Name, [full, short]),
    patterns(Pairs, Locale, Patterns),
    Style = style(Locale, Patterns, Name),
    date_fields(Pairs, Fields),
    get(date, Pairs, Stated),
    cut(Pairs, Stated, From),
    (   get(to, Pairs, End), cut(Pairs, End, To), To \== From
    ->  interval(From, To, Style, Fields, Pairs, Text, Comma)
    ;   single(Style, Fields, Pairs, From, Text, Comma)
    ).

% A stated order takes the patterns of a locale that has it.
patterns(Pairs, Locale, Patterns) :-
    (   get(order, Pairs, Order),
        locale_fact(Locale, date([month, day]), [First|_]),
        memberchk(Order-First-Other, [day_first-month-'en-IN', month_first-day-'en-US'])
    ->  Patterns = Other
    ;   Patterns = Locale
    ).

single(Style, Fields, Pairs, Value, Text, Comma) :-
    (   Value = moment(Date, Time)
    ->  Style = style(Locale, _, _),
        clock_text(Pairs, Locale, Time, Clock),
        with_clock(Style, Fields, Date, at, Clock, Text),
        Comma = false
    ;   date_text(Style, Fields, Value, Text, Pattern),
        open_comma(Style, Pattern, Comma)
    ).

with_clock(Style, Fields, Date, Word, Clock, Text) :-
    date_text(Style, Fields, Date, Day, Pattern),
    (   Word == none
    ->  Parts = [Day, ', ', Clock]
    ;   open_comma(Style, Pattern, true)
    ->  Parts = [Day, ', ', Word, ' ', Clock]
    ;   Parts = [Day, ' ', Word, ' ', Clock]
    ),
    atomic_list_concat(Parts, Text).

% British usage does not close the comma after a weekday.
open_comma(style(_, Patterns, _), Pattern, Comma) :-
    (   memberchk(', ', Pattern), locale_fact(Patterns, date([month, day]), [month|_])
    ->  Comma = true
    ;   Comma = false
    ).

interval(moment(Date, From), moment(Date, To), Style, Fields, Pairs, Text, Comma) :-
    !,
    Style = style(Locale, _, _),
    clock_range(Pairs, Locale, From, To, Clock),
    (   has(link, Pairs)                        % from 2 to 4 p.m. on May 3
    ->  date_text(Style, Fields, Date, Day, Pattern),
        open_comma(Style, Pattern, Comma),
        atomic_list_concat([Clock, on, Day], ' ', Text)
    ;   with_clock(Style, Fields, Date, none, Clock, Text),
        Comma = false
    ).
interval(From, To, Style, Fields, Pairs, Text, Comma) :-
    (   From = moment(_, _)
    ->  single(Style, Fields, Pairs, From, Start, _),
        single(Style, Fields, Pairs, To, End, Comma)
    ;   date_interval(Style, Fields, From, To, Opening, End, Pattern),
        open_comma(Style, Pattern, Comma),
        (   Comma == true, has(link, Pairs), sub_atom(Opening, _, _, _, ', ')
        ->  atom_concat(Opening, ',', Start)
        ;   Start = Opening
        )
    ),
    (   get(link, Pairs, Link)
    ->  true
    ;   shares_end(From, To, Fields)
    ->  Link = close
    ;   Link = dash
    ),
    range_text(Link, Start, End, Text).

%!  time_wording(+Name, +Pairs, +Locale, -Text:atom) is semidet.

time_wording(full, Pairs, Locale, Text) :-
    get(time, Pairs, Stated),
    cut(Pairs, Stated, From),
    (   get(to, Pairs, End), cut(Pairs, End, To), To \== From
    ->  clock_range(Pairs, Locale, From, To, Text)
    ;   clock_text(Pairs, Locale, From, Text)
    ).
time_wording(abbreviated, Pairs, Locale, Text) :-
    get(shares_half, Pairs, Later),
    get(time, Pairs, Stated),
    cut(Pairs, Stated, Time),
    clock_parts(Pairs, Locale, Time, Text, Tail),
    get(time, Later, Other),
    clock_parts(Later, Locale, Other, _, Tail).

%!  same_half(+Pairs, +Later) is semidet.
%
%   Both are the keys of plain times, so the first may be able to borrow the "p.m." of the second.

same_half(Pairs, Later) :-
    \+ ( ( Keys = Pairs ; Keys = Later ), ( has(to, Keys) ; has(from_now, Keys) ) ),
    get(time, Pairs, Time),
    get(time, Later, Other),
    Time @< Other.

clock_text(Pairs, Locale, Time, Text) :-
    clock_parts(Pairs, Locale, Time, Figure, Tail),
    atomic_list_concat([Figure|Tail], ' ', Text).

clock_range(Pairs, Locale, From, To, Text) :-
    clock_parts(Pairs, Locale, From, Figure, Own),
    clock_parts(Pairs, Locale, To, _, Tail),
    clock_text(Pairs, Locale, To, End),
    (   Own == Tail, ( From @< To ; \+ twelve_hours(Pairs, Locale) )
    ->  Start = Figure,
        Usual = close
    ;   (   append(Half, [Zone], Own), last(Tail, Zone), sub_atom(Zone, 0, _, _, 'UTC')
        ->  true
        ;   Half = Own
        ),
        atomic_list_concat([Figure|Half], ' ', Start),
        Usual = dash
    ),
    value(link, Pairs, Usual, Link),
    range_text(Link, Start, End, Text).

twelve_hours(Pairs, Locale) :-
    ( get(clock, Pairs, Hours) -> Hours == 12 ; locale_fact(Locale, clock, 12) ).

% Tail holds the words after the figure: the half of the day, and the zone.
clock_parts(Pairs, Locale, time(Hour, Minute, Exact, Offset), Figure, Tail) :-
    Second is floor(Exact),
    zone_words(Pairs, Offset, Zone),
    (   \+ twelve_hours(Pairs, Locale)
    ->  clock_digits(2, Hour, Minute, Second, Figure),
        Tail = Zone
    ;   Minute + Second =:= 0, memberchk(Hour-Period, [0-midnight, 12-noon])
    ->  locale_fact(Locale, period(Period), Figure),
        Tail = Zone
    ;   Shown is (Hour + 11) mod 12 + 1,
        ( Minute + Second =:= 0 -> Figure = Shown ; clock_digits(1, Shown, Minute, Second, Figure) ),
        ( Hour < 12 -> half(Locale, am, Half) ; half(Locale, pm, Half) ),
        Tail = [Half|Zone]
    ).

% In running text, American editors write "p.m." where CLDR has "PM".
half('en-US', Period, Half) :-
    !,
    memberchk(Period-Half, [am-'a.m.', pm-'p.m.']).
half(Locale, Period, Half) :-
    locale_fact(Locale, period(Period), Half).

%!  relative_date(+Name, +Kind, +Pairs, +Style, -Text:atom) is semidet.
%
%   Text says how far a `date` or a `time` is from the style's `now`. Before a noun, only a name
%   will do, as in "tomorrow's game", and any other distance fails.

relative_date(Name, Kind, Pairs, Style, Text) :-
    style_locale(Style, Locale),
    from_now(Kind, Pairs, Style, distance(Count, Unit, Fit), Hour),
    (   named(Count, Unit, Fit, Day)
    ->  Name == full,
        \+ ( before_noun(Pairs), ( Day == now ; has(attributive, Pairs) ) )
    ;   \+ before_noun(Pairs),
        ( Count < 0 -> Direction = past ; Direction = future ),
        Size is abs(Count),
        ( Fit == rough -> Marked = [hedge-'about '|Pairs] ; Marked = Pairs ),
        span_from_now(Name, Direction, [Unit-Size], Marked, Locale, Day)
    ),
    (   Hour = at(Time)
    ->  \+ before_noun(Pairs),
        clock_text(Pairs, Locale, Time, Clock),
        atomic_list_concat([Day, at, Clock], ' ', Text)
    ;   Text = Day
    ).

named(0, second, _, now).
named(Count, day, calendar, Word) :-
    memberchk(Count-Word, [(-1)-yesterday, 0-today, 1-tomorrow]).
named(Count, Unit, calendar, Text) :-
    Unit \== day,
    memberchk(Count-Word, [(-1)-last, 0-this, 1-next]),
    atomic_list_concat([Word, Unit], ' ', Text).
