:- encoding(utf8).
:- module(english_amounts, [amount_wording/5, amount_number/3, with_unit/4, code_follows/2]).
:- use_module(redraft(morphology/english), [cardinal_words/2]).
:- use_module(redraft('../grammars/common/figures')).
:- use_module(redraft('../grammars/common/locales')).
:- use_module(redraft('../grammars/common/sums')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(usage).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [member/2]).
:- autoload(redraft(morphology/english/numbers), [roman_numeral/2]).
:- autoload(redraft(morphology/english/units), [scale_word/1, unit_form/3, unit_symbol/1]).
:- autoload(number_words, [figure_words/3, money_words/5]).

/** <module> Amounts, counts, money and percentages, alone or as a range

For example, [amount-3, unit-mile] is "three miles" in `full`, "3 miles" when `short` and "3 mi"
when `abbreviated`. A `compact` wording, such as "$1.2M", is exact unless the input asked for it.
*/

%!  amount_wording(+Name, +Kind, +Pairs, +Locale, -Text:atom) is semidet.
%
%   Kind is `amount`, `count`, `money` or `percent`. There is always a `full` wording.

amount_wording(Name, amount, Pairs, _, Text) :-
    has(roman, Pairs),
    !,
    Name == full,
    get(amount, Pairs, Value),
    roman_numeral(Value, Numeral),
    with_unit(Numeral, plural, Pairs, Text).
amount_wording(Name, Kind, Pairs, Locale, Text) :-
    figures(Kind, Pairs, Figures),
    manner(Name, Kind, Figures, Pairs, Script, Width),
    sums(Name, Width, Kind, Pairs, Locale, Figures, Sums),
    (   Name == abbreviated
    ->  abbreviated(Sums, Pairs, Locale, Text)
    ;   worded(Kind, Script, Sums, Pairs, Locale, Text)
    ).

% Script is `words` or `digits`, and Width is that of the word for a million, or `none`.
manner(full, Kind, Figures, Pairs, Script, Width) :-
    ( has(compact, Pairs) -> Width = long ; Width = none ),
    (   get(digits, Pairs, Stated)
    ->  ( Stated == no -> Script = words ; Script = digits )
    ;   Kind == amount, Figures = [figure(Value, 0)], between(0, 9, Value), \+ has(decimals, Pairs),
        \+ ( get(unit, Pairs, Unit), unit_symbol(Unit) )
    ->  Script = words
    ;   Script = digits
    ).
manner(short, amount, _, Pairs, digits, Width) :-
    \+ get(digits, Pairs, no),
    ( has(compact, Pairs) -> Width = long ; Width = none ).
manner(abbreviated, amount, _, Pairs, digits, Width) :-
    \+ get(digits, Pairs, no),
    \+ has(owner, Pairs),
    ( has(compact, Pairs) -> Width = long ; Width = none ).
manner(compact, Kind, _, Pairs, digits, short) :-
    Kind \== percent,
    \+ get(digits, Pairs, no),
    % "5K m" and "2K million" are no help.
    \+ ( get(unit, Pairs, Unit), ( unit_symbol(Unit) ; scaled_unit(Unit) ) ),
    compactable(Kind, Pairs).

scaled_unit(Unit) :-
    atomic_list_concat([First|_], ' ', Unit),
    scale_word(First).

sum_text(Script, Locale, sum(Figure, Scale), Text) :-
    (   Script == digits
    ->  figure_text(Locale, Figure, Bare)
    ;   Figure = figure(Value, 0), Value < 100
    ->  cardinal_words(Value, Bare)
    ;   figure_words(Locale, Figure, Bare)
    ),
    (   Scale = scale(_, Forms)
    ->  figure_number(Figure, Number),
        in_form(Forms, Number, Bare, Text)
    ;   Text = Bare
    ).

joined(_, _, [Text], Text) :-
    !.
joined(Script, Pairs, [Start, End], Text) :-
    ( Script == words -> Usual = to ; Usual = dash ),
    value(link, Pairs, Usual, Link),
    range_text(Link, Start, End, Text).

range(Script, Sums, Pairs, Locale, Text) :-
    maplist(sum_text(Script, Locale), Sums, Texts),
    joined(Script, Pairs, Texts, Text).

worded(count, Script, Sums, Pairs, Locale, Text) :-
    range(Script, Sums, Pairs, Locale, Text).
worded(amount, Script, Sums, Pairs, Locale, Text) :-
    range(Script, Sums, Pairs, Locale, Figure),
    sums_number(Sums, Number),
    with_unit(Figure, Number, Pairs, Text).
worded(percent, Script, Sums, Pairs, Locale, Text) :-
    (   Script == words
    ->  range(words, Sums, Pairs, Locale, Words),
        locale_fact(Locale, percent_name, Forms),
        in_form(Forms, plural, Words, Text)
    ;   locale_fact(Locale, percent, Affix),
        maplist(sum_text(digits, Locale), Sums, Bare),
        (   ( has(link, Pairs) ; Sums = [sum(figure(Value, _), _), _], Value < 0 )
        ->  maplist(in_form(forms(Affix, Affix), plural), Bare, Texts),
            joined(digits, Pairs, Texts, Text)
        ;   joined(digits, Pairs, Bare, Range),
            in_form(forms(Affix, Affix), plural, Range, Text)
        )
    ).
worded(money, Script, Sums, Pairs, Locale, Text) :-
    get(currency, Pairs, Code),
    (   Script == words
    ->  ( has(attributive, Pairs) -> Use = attributive ; Use = alone ),
        maplist(sum_in_words(Locale, Code, Use), Sums, Texts),
        joined(words, Pairs, Texts, Words),
        ( Use == attributive -> hyphenated(Words, Text) ; Text = Words )
    ;   code_follows(Locale, Code)
    ->  range(digits, Sums, Pairs, Locale, Range),
        atomic_list_concat([Range, Code], ' ', Text)
    ;   maplist(sum_text(digits, Locale), Sums, Bare),
        maplist(money_text(Locale, Code), Bare, Texts),
        joined(digits, Pairs, Texts, Text)
    ).

sum_in_words(Locale, Code, Use, Sum, Text) :-
    ( Sum = sum(Said, none) -> true ; sum_text(words, Locale, Sum, Said) ),
    money_words(Locale, Code, Said, Use, Text).

%!  code_follows(+Locale, +Code) is semidet.
%
%   American readers know few signs, so any other currency goes by its code: "20 CHF".

code_follows('en-US', Code) :-
    \+ memberchk(Code, ['USD', 'GBP', 'EUR', 'JPY', 'INR', 'KRW', 'CAD', 'AUD']).

abbreviated(Sums, Pairs, Locale, Text) :-
    get(unit, Pairs, Unit),
    unit_form(Unit, attributive, Singular),
    locale_fact(Locale, abbreviation(Singular), Forms),
    range(digits, Sums, Pairs, Locale, Figure),
    ( has(attributive, Pairs) -> Number = singular ; sums_number(Sums, Number) ),
    in_form(Forms, Number, Figure, Text).

%!  with_unit(+Figure:atom, +Number, +Pairs, -Text:atom) is det.
%
%   Text is Figure, which is `singular` or `plural`, and the unit among Pairs, if there is one.

with_unit(Figure, Number, Pairs, Text) :-
    (   get(unit, Pairs, Unit)
    ->  (   unit_symbol(Unit)
        ->  ( sub_atom(Unit, 0, 1, _, Sign), memberchk(Sign, ['°', '%']) -> Gap = '' ; Gap = ' ' ),
            ( has(attributive, Pairs) -> Use = attributive ; Use = Number ),
            unit_form(Unit, Use, Symbol),
            atomic_list_concat([Figure, Gap, Symbol], Text)
        ;   has(attributive, Pairs), \+ scale_word(Unit)
        ->  unit_form(Unit, attributive, Word),
            atomic_list_concat([Figure, Word], ' ', Words),
            hyphenated(Words, Text)
        ;   unit_form(Unit, Number, Word),
            atomic_list_concat([Figure, Word], ' ', Text)
        )
    ;   Text = Figure
    ).

%!  amount_number(+Kind, +Pairs, -Number) is det.

amount_number(Kind, Pairs, Number) :-
    counted_number('en-US', Kind, Pairs, Number).
