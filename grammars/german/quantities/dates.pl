:- encoding(utf8).
:- module(german_dates, [date_wording/4, time_wording/3, relative_date/6, duration_wording/4]).
:- use_module(redraft('../grammars/common/calendar')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/locales')).
:- use_module(redraft('../grammars/common/moments')).
:- use_module(redraft(morphology/german/determiners), [ending/4]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(amounts).

/** <module> Dates, times and durations: "3.–7. Mai 2025", "14:30 Uhr", "vor drei Tagen"

The `short` wording of a date has short names of months and days. The `abbreviated` wording of a
time has no "Uhr".
*/

%!  date_wording(+Name, +Pairs, +Locale, -Text:atom) is semidet.

date_wording(Name, Pairs, Locale, Text) :-
    memberchk(Name, [full, short]),
    Style = style(Locale, Locale, Name),
    date_fields(Pairs, Fields),
    ends(date, Pairs, Ends),
    (   Ends = [From, To]
    ->  value(link, Pairs, dash, Link),
        interval(From, To, Style, Fields, Pairs, Link, Said)
    ;   Ends = [From],
        moment_text(Style, Fields, Pairs, From, Said)
    ),
    (   From = date(_, none, _), get(after, Pairs, in)
    ->  ( Ends = [_] -> atom_concat('Jahr ', Said, Text) ; atom_concat('Zeitraum ', Said, Text) )
    ;   Text = Said
    ).

ends(Kind, Pairs, Ends) :-
    get(Kind, Pairs, Start),
    cut(Pairs, Start, From),
    ( get(to, Pairs, End), cut(Pairs, End, To), To \== From -> Ends = [From, To] ; Ends = [From] ).

moment_text(Style, Fields, Pairs, Value, Text) :-
    (   Value = moment(Date, Time)
    ->  date_text(Style, Fields, Date, Day, _),
        clock_text(full, Pairs, dash, [Time], Clock),
        atomic_list_concat([Day, um, Clock], ' ', Text)
    ;   date_text(Style, Fields, Value, Text, _)
    ).

interval(From, To, Style, Fields, Pairs, Link, Text) :-
    (   From = moment(Date, Start), To = moment(Date, End), Link == dash
    ->  date_text(Style, Fields, Date, Day, _),
        clock_text(full, Pairs, dash, [Start, End], Clock),
        atomic_list_concat([Day, Clock], ', ', Text)
    ;   (   From = moment(_, _)
        ->  maplist(moment_text(Style, Fields, Pairs), [From, To], [Start, End])
        ;   date_interval(Style, Fields, From, To, Start, End, _)
        ),
        range_text(Link, Start, End, Text)
    ).

%!  time_wording(+Name, +Pairs, -Text:atom) is semidet.

time_wording(Name, Pairs, Text) :-
    memberchk(Name, [full, abbreviated]),
    ends(time, Pairs, Times),
    value(link, Pairs, dash, Link),
    clock_text(Name, Pairs, Link, Times, Text).

% Two times in one zone say it once.
clock_text(Name, Pairs, Link, Times, Text) :-
    maplist(clock_parts(Pairs), Times, Parts),
    (   Parts = [Start-Zone, End-Other]
    ->  ( Zone == Other -> First = Start ; atomic_list_concat([Start|Zone], ' ', First) ),
        range_text(Link, First, End, Figure)
    ;   Parts = [Figure-Other]
    ),
    ( Name == full -> Words = [Figure, 'Uhr'|Other] ; Words = [Figure|Other] ),
    atomic_list_concat(Words, ' ', Text).

clock_parts(Pairs, time(Hour, Minute, Second, Offset), Figure-Zone) :-
    clock_digits(2, Hour, Minute, Second, Figure),
    zone_words(Pairs, Offset, Zone).

%!  relative_date(+Name, +Kind, +Pairs, +Style, +Usage, -Text:atom) is semidet.
%
%   Text says how far a `date` or a `time` is from the style's `now`.

relative_date(Name, Kind, Pairs, Style, usage(Locale, Case), Text) :-
    from_now(Kind, Pairs, Style, distance(Count, Unit, Fit), Hour),
    (   named(Count, Unit, Fit, Case, Day)
    ->  Name == full
    ;   Size is abs(Count),
        ( Fit == rough -> Hedge = [etwa] ; Hedge = [] ),
        span_from_now(Name, Count, Hedge, [Unit-Size], Pairs, Locale, Day)
    ),
    (   Hour = at(Time)
    ->  clock_text(full, Pairs, dash, [Time], Clock),
        atomic_list_concat([Day, um, Clock], ' ', Text)
    ;   Text = Day
    ).

named(0, second, _, _, jetzt).
named(Count, day, calendar, _, Word) :-
    memberchk(Count-Word, [(-2)-vorgestern, (-1)-gestern, 0-heute, 1-morgen, 2-übermorgen]).
named(Count, Unit, calendar, Stated, Text) :-
    memberchk(Unit-Noun-Gender, [month-'Monat'-masculine, year-'Jahr'-neuter]),
    memberchk(Count-Stem, [(-1)-letzt, 0-dies, 1-nächst]),
    ( Stated == dative -> Case = dative ; Case = accusative ),
    ending(strong, Gender, Case, Ending),
    atomic_list_concat([Stem, Ending, ' ', Noun], Text).

span_from_now(Name, Sign, Hedge, Parts, Pairs, Locale, Text) :-
    span(Name, Parts, Pairs, usage(Locale, dative), Span),
    ( Sign < 0 -> Word = vor ; Word = in ),
    append([Word|Hedge], [Span], Words),
    atomic_list_concat(Words, ' ', Text).

%!  duration_wording(+Name, +Pairs, +Usage, -Text:atom) is semidet.
%
%   Name is `full`, `short` or `abbreviated`.

duration_wording(Name, Pairs, Usage, Text) :-
    Name \== compact,
    Usage = usage(Locale, _),
    get(duration, Pairs, Duration),
    signed_parts(Pairs, Duration, Sign, Parts),
    signed_parts([], Duration, Direction, Exact),
    (   Parts = [Unit-0], Exact \= [_-0], \+ has(to, Pairs)
    ->  Hedge = ['weniger als'], Said = [Unit-1]
    ;   Hedge = [], Said = Parts
    ),
    (   has(from_now, Pairs)
    ->  (   Said = [_-0]
        ->  Name == full, Text = jetzt
        ;   span_from_now(Name, Direction, Hedge, Said, Pairs, Locale, Text)
        )
    ;   get(to, Pairs, End), signed_parts(Pairs, End, LastSign, Last), LastSign-Last \== Sign-Parts
    ->  duration_range(Name, Sign-Parts, LastSign-Last, Pairs, Usage, Text)
    ;   signed_span(Name, Pairs, Usage, Sign-Said, Span),
        append(Hedge, [Span], Words),
        atomic_list_concat(Words, ' ', Text)
    ).

duration_range(Name, First, Last, Pairs, Usage, Text) :-
    (   First = Sign-[Unit-Least], Last = LastSign-[Unit-Most]
    ->  From is Sign * Least,
        To is LastSign * Most,
        part(Name, [to-To|Pairs], Usage, Unit-From, Text)
    ;   maplist(signed_span(Name, Pairs, Usage), [First, Last], [Start, End]),
        value(link, Pairs, bis, Link),
        range_text(Link, Start, End, Text)
    ).

signed_span(Name, Pairs, Usage, Sign-Parts, Text) :-
    span(Name, Parts, Pairs, Usage, Size),
    ( Sign < 0 -> atom_concat('minus ', Size, Text) ; Text = Size ).

% All the parts are in words, or none.
span(Name, Parts, Pairs, Usage, Text) :-
    (   get(digits, Pairs, Stated)
    ->  Keys = [digits-Stated]
    ;   member(_-Count, Parts), \+ ( integer(Count), Count < 10 )
    ->  Keys = [digits-yes]
    ;   Keys = []
    ),
    maplist(part(Name, Keys, Usage), Parts, Texts),
    (   Name \== abbreviated, append(Earlier, [Last], Texts), Earlier \== []
    ->  atomic_list_concat(Earlier, ', ', Start),
        atomic_list_concat([Start, und, Last], ' ', Text)
    ;   atomic_list_concat(Texts, ' ', Text)
    ).

part(Name, Keys, Usage, Unit-Count, Text) :-
    Usage = usage(Locale, _),
    locale_fact(Locale, duration(Unit, long), forms(_-Spaced, _)),
    atom_concat(' ', Noun, Spaced),
    Pairs = [amount-Count, unit-Noun|Keys],
    (   Name == abbreviated, memberchk(Unit, [day, year])       % "Tg." and "J" are hard to read.
    ->  amount_wording(short, amount, Pairs, Usage, Text)
    ;   amount_wording(Name, amount, Pairs, Usage, Text)
    ).
