:- module(english_wordings, [quantity_wordings/5]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/wordings')).
:- use_module(usage).
:- autoload(library(lists), [selectchk/3]).
:- autoload(amounts, [amount_wording/5]).
:- autoload(dates, [date_wording/5, relative_date/5, time_wording/4]).
:- autoload(durations, [duration_wording/4]).
:- autoload(fractions, [fraction_wording/4]).

/** <module> The wordings of any quantity

The keys of a node go in, and named texts come out. For example, [amount-3, unit-mile] gives
[full-'three miles', short-'3 miles', abbreviated-'3 mi'].
*/

%!  quantity_wordings(+Kind, +Pairs, +Style, -Wordings:list(pair), -Comma:boolean) is det.
%
%   Wordings has `full`, perhaps `short`, and perhaps `compact` or else `abbreviated`. Each is
%   shorter than the one before. Comma says whether a comma must follow them.

quantity_wordings(Kind, Stated, Style, [full-Full|Shorter], Comma) :-
    (   said(full, Kind, Stated, Style, Full, Comma)
    ->  Pairs = Stated
    ;   % There is no "in three days's game", so the date itself is given.
        selectchk(from_now-_, Stated, Pairs),
        once(said(full, Kind, Pairs, Style, Full, Comma))
    ),
    shorter_wordings(named(Kind, Pairs, Style), Full, Shorter).

named(Kind, Pairs, Style, Name, Text) :-
    said(Name, Kind, Pairs, Style, Text, _).

said(Name, Kind, Pairs, Style, Text, Comma) :-
    style_locale(Style, Locale),
    (   Kind == date, \+ has(from_now, Pairs)
    ->  date_wording(Name, Pairs, Locale, Text, Comma)
    ;   Comma = false,
        (   Kind == duration
        ->  duration_wording(Name, Pairs, Style, Text)
        ;   has(from_now, Pairs)
        ->  relative_date(Name, Kind, Pairs, Style, Text)
        ;   Kind == time
        ->  time_wording(Name, Pairs, Locale, Text)
        ;   Kind == fraction
        ->  fraction_wording(Name, Pairs, Locale, Text)
        ;   amount_wording(Name, Kind, Pairs, Locale, Text)
        )
    ).
