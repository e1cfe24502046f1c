:- module(common_figures,
          [ decimal_numeral/3,
            figure/2,
            rounded/3,
            figure_number/2,
            figure_text/3,
            compacted/6,
            money_figure/3,
            money_text/4
          ]).
:- use_module(locales).
:- autoload(library(lists), [member/2]).

/** <module> Numbers in digits, by the locale

A figure is figure(Value, Places): an exact number, and how many decimals of it are shown. For
example, 0.1 + 0.2 gives figure(3r10, 1), which is "0.3" in en-US.
*/

%!  decimal_numeral(+Text, -Value:rational, -Places) is semidet.
%
%   Text is a numeral such as "-12.50" or "1E+3", of at most 200 characters and 100 powers of ten.

decimal_numeral(Text, Value, Places) :-
    string_length(Text, Length),
    Length =< 200,
    numeral_parts(Text, Digits, Shift),
    abs(Shift) =< 100,
    scaled(Digits, Shift, Value),
    Places is max(0, -Shift).

% The numeral is the integer Digits times 10^Shift.
numeral_parts(Text, Digits, Shift) :-
    split_string(Text, "eE", "", [Mantissa|Exponent]),
    ( Exponent == [] -> Power = 0 ; Exponent = [Stated], signed(Stated, Power) ),
    split_string(Mantissa, ".", "", [Whole|Fraction]),
    ( Fraction == [] -> Decimals = "" ; Fraction = [Decimals], only_digits(Decimals) ),
    string_concat(Whole, Decimals, All),
    signed(All, Digits),
    string_length(Decimals, Places),
    Shift is Power - Places.

signed(Text, Integer) :-
    (   string_concat("-", Digits, Text)
    ->  Sign = -1
    ;   Sign = 1,
        ( string_concat("+", Digits, Text) -> true ; Digits = Text )
    ),
    only_digits(Digits),
    number_string(Size, Digits),
    Integer is Sign * Size.

only_digits(Text) :-
    Text \== "",
    split_string(Text, "", "0123456789", [""]).

scaled(Digits, Shift, Value) :-
    ( Shift >= 0 -> Value is Digits * 10 ^ Shift ; Value is Digits rdiv 10 ^ (-Shift) ).

%!  figure(+Number, -Figure) is det.
%
%   Figure has the digits that Number was written with, unless it is a float that arithmetic made.

figure(Number, Figure) :-
    (   float(Number)
    ->  number_string(Number, Shortest),
        numeral_parts(Shortest, Digits, Shift),
        scaled(Digits, Shift, Value),
        Size is abs(Digits),
        (   Shift < -3, computed(Number, Size, Value, Sensible)
        ->  exactly(Sensible, Figure)
        ;   % "Rated 5.0" keeps its decimal, but 1e6 * 1.1 has one only because it is a float.
            ( sub_string(Shortest, _, _, _, "e") ; integer(Value), abs(Value) >= 1000 )
        ->  exactly(Value, Figure)
        ;   Places is -Shift,
            Figure = figure(Value, Places)
        )
    ;   exactly(Number, Figure)
    ).

% Value is a decimal that ends.
exactly(Value, figure(Value, Places)) :-
    between(0, inf, Places),
    10 ^ Places mod denominator(Value) =:= 0,
    !.

computed(Float, Digits, Value, Sensible) :-
    number_string(Digits, Text),
    string_length(Text, Length),
    Length >= 14,
    (   abs(Float) < 1.0e-9, abs(numerator(rational(Float))) < 1 << 20
    ->  Sensible = 0                    % what is left of 0.1 + 0.2 - 0.3
    ;   noise(Text, Length, Value, Clean)
    ->  Sensible = Clean
    ;   Length >= 15,
        % Such as 1/3. It gets three significant digits, and must not seem to be a whole number.
        First is max(2, 2 - floor(log10(abs(Float)))),
        between(First, inf, Places),
        rounded(Value, Places, figure(Sensible, _)),
        \+ integer(Sensible)
    ->  true
    ).

% A long run of zeros or nines among the decimals, as in 0.30000000000000004.
noise(Text, Length, Value, Clean) :-
    exactly(Value, figure(_, Decimals)),
    sub_string(Text, Before, 6, _, Run),
    ( Run == "000000" ; Run == "999999" ),
    Places is Decimals - Length + Before,
    Places >= 0,
    !,
    rounded(Value, Places, figure(Clean, _)).

%!  rounded(+Number, +Places, -Figure) is det.
%
%   Rounds the decimal that the user wrote, not the float that stands for it: 2.675 gives 2.68.

rounded(Number, Places, figure(Value, Places)) :-
    Scale is 10 ^ Places,
    Value is round(rationalize(Number) * Scale) rdiv Scale.

%!  figure_number(+Figure, -Number) is det.
%
%   Number is `singular` for 1 and -1, but `plural` for 1.0.

figure_number(figure(Value, Places), Number) :-
    ( abs(Value) =:= 1, Places =:= 0 -> Number = singular ; Number = plural ).

%!  figure_text(+Locale, +Figure, -Text:atom) is det.

figure_text(Locale, figure(Value, Places), Text) :-
    Whole is truncate(abs(Value)),
    locale_fact(Locale, groups, groups(Separator, Last, Others)),
    groups(Whole, Last, Others, [], Groups),
    atomic_list_concat(Groups, Separator, Digits),
    ( Value < 0 -> Sign = (-) ; Sign = '' ),
    (   Places =:= 0
    ->  atom_concat(Sign, Digits, Text)
    ;   locale_fact(Locale, point, Point),
        Fraction is round((abs(Value) - Whole) * 10 ^ Places),
        format(atom(Text), '~w~w~w~|~`0t~d~*+', [Sign, Digits, Point, Fraction, Places])
    ).

groups(Digits, Size, Others, Later, Groups) :-
    (   sub_atom(Digits, Before, Size, 0, Group),
        Before > 0
    ->  sub_atom(Digits, 0, Before, _, Front),
        groups(Front, Others, Others, [Group|Later], Groups)
    ;   Groups = [Digits|Later]
    ).

%!  compacted(+Locale, +Width, +Value, +Decimals, -Figure, -Scale) is semidet.
%
%   Value is about Figure times Scale, which is scale(Power, Forms): 999,950 is "1 million".
%   Decimals is a number, or `auto` for at most one. Fails where the locale has no such word.

compacted(Locale, Width, Value, Decimals, Figure, scale(Power, Forms)) :-
    findall(Each-Its, ( between(1, 15, Each), locale_fact(Locale, compact(Width, Each), Its) ),
            Scales),
    rolled(Scales, 0-none, Value, Decimals, Figure, Power-Forms),
    Power > 0.

rolled(Larger, Power-Forms, Value, Decimals, Figure, Scale) :-
    Share is Value rdiv 10 ^ Power,
    (   Decimals == auto
    ->  rounded(Share, 1, figure(Shown, _)),
        exactly(Shown, Here)
    ;   rounded(Share, Decimals, Here),
        Here = figure(Shown, _)
    ),
    (   Larger = [Next-Its|Rest],
        abs(Shown) >= 10 ^ (Next - Power)
    ->  rolled(Rest, Next-Its, Value, Decimals, Figure, Scale)
    ;   Figure = Here,
        Scale = Power-Forms
    ).

%!  money_figure(+Code, +Number, -Figure) is det.
%
%   A whole sum has no decimals, and any other has its currency's. A small price is not made zero.

money_figure(Code, Number, Figure) :-
    currency_digits(Code, Usual),
    (   Number =:= truncate(Number)
    ->  rounded(Number, 0, Figure)
    ;   rounded(Number, Usual, Figure),
        Figure \= figure(0, _)
    ->  true
    ;   figure(Number, figure(Value, Places)),
        Shown is max(Places, Usual),
        Figure = figure(Value, Shown)
    ).

%!  money_text(+Locale, +Code, +Signed:atom, -Text:atom) is det.
%
%   Text is the digits Signed with the sign of the currency, where the locale puts it.

money_text(Locale, Code, Signed, Text) :-
    ( locale_fact(Locale, symbol(Code), Symbol) -> true ; Symbol = Code ),
    locale_fact(Locale, currency_place, Place),
    (   Place = after(Gap)
    ->  atomic_list_concat([Signed, Gap, Symbol], Text)
    ;   Place = before(Usual),
        ( ends_in_letter(Symbol) -> Gap = ' ' ; Gap = Usual ),
        ( atom_concat(-, Digits, Signed) -> Sign = (-) ; Sign = '', Digits = Signed ),
        atomic_list_concat([Sign, Symbol, Gap, Digits], Text)
    ).

ends_in_letter(Symbol) :-
    sub_atom(Symbol, _, 1, 0, Last),
    member(First-Final, ['A'-'Z', a-z]),
    Last @>= First,
    Last @=< Final,
    !.
