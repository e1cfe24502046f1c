:- module(common_locales, [locale_fact/3, currency_names/3, currency_digits/2, in_form/4]).

/** <module> What the Unicode CLDR says of a locale

The tables in locales/ are loaded on first use: locale_fact('en-GB', symbol('USD'), 'US$'). An affix
is Before-After, the text on each side of a figure, and Forms is forms(AffixForOne, AffixForOthers).

| `point`, `groups`         | The decimal sign; groups(Sign, SizeOfLast, SizeOfOthers). |
| `percent`, `percent_name` | An affix; Forms. |
| symbol(Code), `currency_place` | A currency's sign, if it has one; before(Gap) or after(Gap). |
| compact(Width, Power)     | Forms for a multiple of 10^Power. Width is `long` or `short`. |
| month(Length, N), weekday(Length, N) | A name, `full` or `short`. Monday is 1. |
| date(Fields)              | A pattern: a list of fields and texts. |
| interval(Fields, Field)   | Start-End, two patterns, where Field is the largest that differs. |
| `clock`, period(Name)     | 12 or 24; the word for `am`, `pm`, `noon` or `midnight`. |
| duration(Unit, Width), relative(Unit, Direction) | Forms. Direction is `past` or `future`. |
| abbreviation(Unit)        | Forms, for the unit whose singular is Unit. |
*/

:- dynamic loaded/2.                    % Name of a table, its module
:- volatile loaded/2.

%!  locale_fact(+Locale, +Key, -Value) is semidet.

locale_fact(Locale, Key, Value) :-
    table_module(Locale, Module),
    (   Module:fact(Key, Found)
    ->  Found \== none,
        Value = Found
    ;   Module:fact(parent, Parent),
        Parent \== none
    ->  locale_fact(Parent, Key, Value)
    ).

%!  currency_names(+Locale, +Code, -Names) is semidet.
%
%   Names is forms(Singular, Plural).

currency_names(Locale, Code, Names) :-
    atom_concat(Locale, '-currencies', Table),
    locale_fact(Table, currency(Code), Names).

%!  currency_digits(+Code, -Decimals) is det.

currency_digits(Code, Decimals) :-
    ( locale_fact(digits, Code, Own) -> Decimals = Own ; locale_fact(digits, other, Decimals) ).

%!  in_form(+Forms, +Number, +Figure, -Text:atom) is det.
%
%   Text is Figure inside the affix for Number, which is `singular` or `plural`.

in_form(forms(One, Other), Number, Figure, Text) :-
    ( Number == singular -> One = Before-After ; Other = Before-After ),
    atomic_list_concat([Before, Figure, After], Text).

table_module(Name, Module) :-
    (   loaded(Name, Known)
    ->  Module = Known
    ;   module_property(common_locales, file(Here)),
        file_directory_name(Here, Folder),
        atomic_list_concat([Folder, '/locales/', Name, '.pl'], File),
        use_module(File, []),
        source_file_property(File, module(Module))
    ->  assertz(loaded(Name, Module))
    ).
