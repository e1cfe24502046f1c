:- module(german_wordings, [quantity_wordings/5, quantity_wording/6]).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/wordings')).
:- use_module('../roles', [spelled/3]).
:- autoload(amounts, [amount_wording/5, fraction_wording/4]).
:- autoload(dates, [date_wording/4, duration_wording/4, relative_date/6, time_wording/3]).

/** <module> The wordings of any quantity

The keys of a node and a case go in, and named texts come out. In the dative, [amount-3,
unit-'Stunde'] gives [full-'drei Stunden', short-'3 Stunden', abbreviated-'3 Std.'].

The modules here pass usage(Locale, Case).
*/

%!  quantity_wordings(+Kind, +Pairs, +Style, +Case, -Wordings:list(pair)) is det.

quantity_wordings(Kind, Pairs, Style, Case, [full-Full|Shorter]) :-
    once(quantity_wording(Kind, Pairs, Style, Case, full, Full)),
    shorter_wordings(quantity_wording(Kind, Pairs, Style, Case), Full, Shorter).

%!  quantity_wording(+Kind, +Pairs, +Style, +Case, +Name, -Text:atom) is semidet.

quantity_wording(Kind, Pairs, Style, Case, Name, Text) :-
    ( get(locale, Style, Tag) -> atom_string(Locale, Tag) ; Locale = 'de-DE' ),
    Usage = usage(Locale, Case),
    (   Kind == duration -> duration_wording(Name, Pairs, Usage, Plain)
    ;   has(from_now, Pairs) -> relative_date(Name, Kind, Pairs, Style, Usage, Plain)
    ;   Kind == date -> date_wording(Name, Pairs, Locale, Plain)
    ;   Kind == time -> time_wording(Name, Pairs, Plain)
    ;   Kind == fraction -> fraction_wording(Name, Pairs, Usage, Plain)
    ;   amount_wording(Name, Kind, Pairs, Usage, Plain)
    ),
    !,
    ( Locale == 'de-CH' -> spelled(swiss, Plain, Text) ; Text = Plain ).
