:- module(english_quantities, [parsed_quantity/3, quantity_wordings/4]).
:- use_module(redraft(morphology/english)).
:- use_module(redraft(morphology/english/numbers), [roman_numeral/2]).
:- use_module(trees).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).

/** <module> Amounts, money, percentages, dates and times, in American usage */

%!  parsed_quantity(+Type, +Term, -Value) is semidet.
%
%   Term is a valid `date` or `time` in ISO 8601, or the shape of a `currency` code.

parsed_quantity(date, Text, date(Year, Month, Day)) :-
    fields(Text, "-", Fields),
    (   Fields = [4-Year, 2-Month]
    ->  Day = none,
        between(1, 12, Month)
    ;   Fields = [4-Year, 2-Month, 2-Day],
        days_in(Year, Month, Days),
        between(1, Days, Day)
    ).
parsed_quantity(time, Text, time(Hour, Minute, Second)) :-
    fields(Text, ":", [Width-Hour, 2-Minute|Rest]),
    ( Rest == [] -> Second = 0 ; Rest = [2-Second] ),
    Width =< 2, Hour < 24, Minute < 60, Second < 60.
parsed_quantity(currency, Text, Code) :-
    string(Text),
    string_upper(Text, Upper),
    string_codes(Upper, [A, B, C]),
    forall(member(Letter, [A, B, C]), between(0'A, 0'Z, Letter)),
    atom_string(Code, Upper).

fields(Text, Separator, Fields) :-
    string(Text),
    split_string(Text, Separator, "", Parts),
    maplist(field, Parts, Fields).

field(Part, Width-Number) :-
    string_length(Part, Width),
    Width > 0,
    split_string(Part, "", "0123456789", [""]),
    number_string(Number, Part).

days_in(Year, Month, Days) :-
    (   Year mod 4 =:= 0, ( Year mod 100 =\= 0 ; Year mod 400 =:= 0 )
    ->  February = 29
    ;   February = 28
    ),
    nth1(Month, [31, February, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31], Days).

%!  quantity_wordings(+Kind, +Pairs, -Wordings:list(atom), -Number) is det.
%
%   Wordings has the usual one, and perhaps a shorter one. A verb agrees with Number.

quantity_wordings(Kind, Pairs, Wordings, Number) :-
    get(Kind, Pairs, Value),
    once(wordings(Kind, Value, Pairs, Full, Short)),
    ( Full == Short -> Wordings = [Full] ; Wordings = [Full, Short] ),
    (   Kind == amount, has(of, Pairs), \+ has(unit, Pairs), Value \== 1
    ->  Number = plural
    ;   Number = singular
    ).

wordings(amount, Value, Pairs, Text, Text) :-
    has(roman, Pairs),
    roman_numeral(Value, Figure),
    with_unit(Figure, Figure, Pairs, Text).
wordings(amount, Value, Pairs, Full, Short) :-
    figure(Value, Pairs, Digits),
    value(digits, Pairs, open, Stated),
    (   integer(Value),
        \+ has(decimals, Pairs),
        (   Stated == no
        ;   Stated == open, between(0, 9, Value),
            \+ ( get(unit, Pairs, Unit), symbol(Unit) )
        )
    ->  cardinal_words(Value, Words)
    ;   Words = Digits
    ),
    with_unit(Words, Digits, Pairs, Full),
    ( Stated == no -> Short = Full ; with_unit(Digits, Digits, Pairs, Short) ).
wordings(percent, Value, Pairs, Text, Text) :-
    figure(Value, Pairs, Digits),
    atom_concat(Digits, '%', Text).
wordings(money, Value, Pairs, Text, Text) :-
    get(currency, Pairs, Code),
    (   ( Value =:= truncate(Value) ; memberchk(Code, ['JPY', 'KRW']) )
    ->  Usual = 0
    ;   Usual = 2
    ),
    value(decimals, Pairs, Usual, Decimals),
    figure(Value, [decimals-Decimals], Signed),
    ( atom_concat(-, Digits, Signed) -> Sign = (-) ; Sign = '', Digits = Signed ),
    (   currency_symbol(Code, Symbol)
    ->  atomic_list_concat([Sign, Symbol, Digits], Text)
    ;   atomic_list_concat([Signed, Code], ' ', Text)
    ).
wordings(date, Date, Pairs, Full, Short) :-
    date_text(Date, Pairs, full, Full),
    date_text(Date, Pairs, short, Short).
wordings(time, time(Hour, Minute, Second), Pairs, Text, Text) :-
    (   get(clock, Pairs, 24)
    ->  clock(2, Hour, Minute, Second, Text)
    ;   Minute + Second =:= 0, memberchk(Hour-Name, [0-midnight, 12-noon])
    ->  Text = Name
    ;   Shown is (Hour + 11) mod 12 + 1,
        ( Minute + Second =:= 0 -> Clock = Shown ; clock(1, Shown, Minute, Second, Clock) ),
        ( Hour < 12 -> Half = 'a.m.' ; Half = 'p.m.' ),
        atomic_list_concat([Clock, Half], ' ', Text)
    ).

clock(Width, Hour, Minute, Second, Text) :-
    format(atom(Minutes), '~`0t~d~*|:~|~`0t~d~2+', [Hour, Width, Minute]),
    (   Second =:= 0
    ->  Text = Minutes
    ;   format(atom(Text), '~w:~|~`0t~d~2+', [Minutes, Second])
    ).

% Rounds the decimal that the user wrote, not the float that stands for it: 2.675 gives 2.68.
figure(Value, Pairs, Text) :-
    (   get(decimals, Pairs, Stated)
    ->  Decimals is min(Stated, 100),
        Scale is 10 ^ Decimals,
        Scaled is round(rationalize(Value) * Scale),
        Whole is abs(Scaled) // Scale,
        Fraction is abs(Scaled) mod Scale,
        grouped_digits(Whole, Digits),
        ( Scaled < 0 -> Sign = (-) ; Sign = '' ),
        (   Decimals =:= 0
        ->  atom_concat(Sign, Digits, Text)
        ;   format(atom(Text), '~w~w.~|~`0t~d~*+', [Sign, Digits, Fraction, Decimals])
        )
    ;   grouped_digits(Value, Text)
    ).

with_unit(Figure, Digits, Pairs, Text) :-
    (   get(unit, Pairs, Unit)
    ->  (   symbol(Unit)
        ->  Word = Unit,
            sub_atom(Unit, 0, 1, _, Sign),
            ( memberchk(Sign, ['\xB0\', '%']) -> Gap = '' ; Gap = ' ' )
        ;   has(attributive, Pairs)
        ->  Word = Unit,
            Gap = (-)
        ;   ( memberchk(Digits, ['1', '-1']) -> Word = Unit ; units(Unit, Word) ),
            Gap = ' '
        ),
        atomic_list_concat([Figure, Gap, Word], Text)
    ;   Text = Figure
    ).

units(Unit, Plural) :-
    (   atom_concat('degree ', Scale, Unit)
    ->  atom_concat('degrees ', Scale, Plural)
    ;   noun_plural(Unit, Plural)
    ).

% A symbol such as "kg" or "km/h" has no plural, and goes with digits.
symbol(Unit) :-
    (   atom_length(Unit, Length), Length =< 2
    ;   memberchk(Unit, [mph, kph, rpm, psi, min, sec, bar, mol, ppm, lbs, dpi, fps, bps, kcal])
    ;   \+ sub_atom(Unit, _, _, _, ' '),
        \+ split_string(Unit, "", "abcdefghijklmnopqrstuvwxyz-", [""])
    ),
    !.

currency_symbol('USD', '$').
currency_symbol('GBP', '\xA3\').
currency_symbol('EUR', '\x20AC\').
currency_symbol('JPY', '\xA5\').
currency_symbol('INR', '\x20B9\').
currency_symbol('KRW', '\x20A9\').
currency_symbol('CAD', 'CA$').
currency_symbol('AUD', 'A$').

date_text(date(Year, Month, Day), Pairs, Length, Text) :-
    nth1(Month, [ 'January', 'February', 'March', 'April', 'May', 'June', 'July', 'August',
                  'September', 'October', 'November', 'December' ], Name),
    shortened(Length, Name, Shown),
    (   Day == none
    ->  Start = [Shown], Gap = ' '
    ;   get(order, Pairs, day_first)
    ->  Start = [Day, ' ', Shown], Gap = ' '
    ;   Start = [Shown, ' ', Day], Gap = ', '
    ),
    ( get(year, Pairs, no) -> End = [] ; End = [Gap, Year] ),
    (   has(weekday, Pairs), Day \== none
    ->  weekday(Year, Month, Day, Weekday),
        shortened(Length, Weekday, Opening),
        Parts = [Opening, ', '|Start]
    ;   Parts = Start
    ),
    append(Parts, End, All),
    atomic_list_concat(All, Text).

shortened(full, Name, Name).
shortened(short, Name, Short) :-
    sub_atom(Name, 0, 3, _, Short).

% Zeller's congruence.
weekday(Year, Month, Day, Name) :-
    ( Month < 3 -> M is Month + 12, Y is Year - 1 ; M = Month, Y = Year ),
    Index is (Day + 13 * (M + 1) // 5 + Y + Y div 4 - Y div 100 + Y div 400) mod 7 + 1,
    nth1(Index, ['Saturday', 'Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'],
         Name).
