:- encoding(utf8).
:- module(german_amounts, [amount_wording/5, fraction_wording/4, range_text/4]).
:- use_module(redraft('../grammars/common/figures')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(redraft('../grammars/common/locales')).
:- use_module(redraft('../grammars/common/sums')).
:- use_module(redraft(morphology/german/adjectives), [adjective_form/5]).
:- use_module(redraft(morphology/german/determiners), [determiner_form/4, ending/4]).
:- use_module(redraft(morphology/german/letters), [capitalised/2, has_capital/1]).
:- use_module(redraft(morphology/german/nouns)).
:- use_module(redraft(morphology/german/numbers)).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- autoload(redraft(core/text/numerals), [roman_numeral/2]).

/** <module> Amounts, counts, money, percentages and fractions

For example, [amount-1, unit-'Tag'] is "einem Tag" in the dative, and "1 Tag" when `short`.
*/

%!  amount_wording(+Name, +Kind, +Pairs, +Usage, -Text:atom) is semidet.
%
%   Kind is `amount`, `count`, `money` or `percent`. There is always a `full` wording.

amount_wording(Name, Kind, Pairs, Usage, Text) :-
    Usage = usage(Locale, Case),
    (   has(roman, Pairs)
    ->  Name == full,
        get(amount, Pairs, Value),
        roman_numeral(Value, Numeral),
        with_unit(Numeral, plural, Pairs, Case, Text)
    ;   figures(Kind, Pairs, Figures),
        script(Name, Kind, Figures, Pairs, Script),
        ( Name == compact -> Width = short ; has(compact, Pairs) -> Width = long ; Width = none ),
        sums(Name, Width, Kind, Pairs, Locale, Figures, Sums),
        maplist(sum_text(Script, Locale), Sums, Ends),
        ( Script == words -> value(link, Pairs, bis, Link) ; value(link, Pairs, dash, Link) ),
        ( Ends = [From, To] -> range_text(Link, From, To, Figure) ; Ends = [Figure] ),
        worded(Kind, Name, Script-Sums-Figure, Pairs, Usage, Text)
    ).

script(full, Kind, Figures, Pairs, Script) :-
    (   (   get(digits, Pairs, Stated)
        ->  Stated == no
        ;   Kind == amount, Figures = [figure(Value, 0)], between(0, 9, Value),
            \+ has(decimals, Pairs), \+ has_symbol(Pairs)
        )
    ->  Script = words
    ;   Script = digits
    ).
script(Name, Kind, _, Pairs, digits) :-
    \+ get(digits, Pairs, no),
    (   Name == compact
    ->  Kind \== percent, \+ has_symbol(Pairs), compactable(Kind, Pairs)
    ;   Name \== full, Kind == amount
    ).

sum_text(Script, Locale, sum(Figure, Scale), Text) :-
    (   Script == digits -> figure_text(Locale, Figure, Bare)
    ;   Scale \== none, Figure = figure(1, 0) -> Bare = eine
    ;   figure_words(Figure, Bare)
    ),
    (   Scale = scale(_, Forms)
    ->  figure_number(Figure, Number),
        in_form(Forms, Number, Bare, Text)
    ;   Text = Bare
    ).

% drei Komma eins vier
figure_words(figure(Value, Places), Text) :-
    Whole is truncate(abs(Value)),
    cardinal_words(Whole, Words),
    findall(Word, ( between(1, Places, Place), Digit is truncate(abs(Value) * 10 ^ Place) mod 10,
                    cardinal_words(Digit, Word) ), Decimals),
    ( Decimals == [] -> Size = [Words] ; Size = [Words, 'Komma'|Decimals] ),
    ( Value < 0 -> Parts = [minus|Size] ; Parts = Size ),
    atomic_list_concat(Parts, ' ', Text).

%!  range_text(+Link, +Start, +End, -Text:atom) is det.
%
%   Link is a word or `dash`. Beside a minus sign, a dash would confuse.

range_text(Link, Start, End, Text) :-
    (   Link \== dash -> Parts = [Start, ' ', Link, ' ', End]
    ;   sub_atom(Start, 0, 1, _, -) -> Parts = [Start, ' bis ', End]
    ;   sub_atom(Start, _, _, _, ' ') -> Parts = [Start, ' – ', End]
    ;   Parts = [Start, '–', End]
    ),
    atomic_list_concat(Parts, Text).

worded(count, _, _-_-Figure, _, _, Figure).
worded(amount, Name, _-Sums-Figure, Pairs, usage(Locale, Case), Text) :-
    sums_number(Sums, Number),
    (   Name == abbreviated
    ->  get(unit, Pairs, Unit),
        Unit \== 'Jahr',                       % "J" is hard to read.
        locale_fact(Locale, abbreviation(Unit), Forms),
        in_form(Forms, Number, Figure, Text)
    ;   Figure == eins, has(of, Pairs), \+ has(unit, Pairs)
    ->  (   get(whole_gender, Pairs, Gender), ending(dieser, Gender, Case, Ending)
        ->  atom_concat(ein, Ending, Text)      % einer der Kunden
        ;   Text = '1'
        )
    ;   with_unit(Figure, Number, Pairs, Case, Text)
    ).
worded(percent, _, Script-Sums-Figure, _, usage(Locale, Case), Text) :-
    (   Script == words
    ->  sums_number(Sums, Number),
        with_unit(Figure, Number, [unit-'Prozent'], Case, Text)
    ;   locale_fact(Locale, percent, Before-After),
        atomic_list_concat([Before, Figure, After], Text)
    ).
worded(money, Name, Script-Sums-Figure, Pairs, usage(Locale, Case), Text) :-
    get(currency, Pairs, Code),
    (   Name == full, memberchk(sum(_, scale(_, _)), Sums)      % 1,2 Millionen Euro
    ->  currency_words(Locale, Code, Figure, Case, Text)
    ;   Script == digits
    ->  money_text(Locale, Code, Figure, Text)
    ;   Sums = [sum(figure(Value, _), none)], Value > 0, minor_unit(Code, Minor),
        Cents is Value * 100, integer(Cents)
    ->  divmod(Cents, 100, Units, Rest),
        currency_words(Locale, Code, Units, Case, Large),
        cardinal_words(Rest, Count),
        ( Rest =:= 1 -> Number = singular ; Number = plural ),
        with_unit(Count, Number, [unit-Minor], Case, Small),
        (   Rest =:= 0 -> Text = Large
        ;   Units =:= 0 -> Text = Small
        ;   atomic_list_concat([Large, und, Small], ' ', Text)
        )
    ;   currency_words(Locale, Code, Figure, Case, Text)
    ).

minor_unit('CHF', 'Rappen').
minor_unit('EUR', 'Cent').
minor_unit('USD', 'Cent').

currency_words(Locale, Code, Sum, Case, Text) :-
    ( integer(Sum) -> cardinal_words(Sum, Figure) ; Figure = Sum ),
    ( currency_names(Locale, Code, forms(One, Many)) -> true ; One-Many = Code-Code ),
    (   Figure \== eins
    ->  atomic_list_concat([Figure, Many], ' ', Text)
    ;   minor_unit(Code, _)
    ->  determiner_form(ein, masculine, Case, Article),
        atomic_list_concat([Article, One], ' ', Text)
    ;   atom_concat('1 ', One, Text)
    ).

% Of "Kilometer pro Stunde", the first word is declined. A symbol is not.
with_unit(Figure, Number, Pairs, Case, Text) :-
    (   get(unit, Pairs, Unit)
    ->  (   unit_noun(Pairs, Noun, Given, Gender, Rest)
        ->  (   Number == singular
            ->  noun_form(Noun, Given, singular, Case, mixed, Word),
                (   atom_concat(Sign, eins, Figure)
                ->  determiner_form(ein, Gender, Case, Article),
                    atom_concat(Sign, Article, Said)
                ;   Said = Figure
                )
            ;   counted_form(Noun, Given, Case, Word),
                Said = Figure
            ),
            atomic_list_concat([Said, Word|Rest], ' ', Text)
        ;   ( Figure == eins -> Said = '1' ; Said = Figure ),
            ( Unit == '°' -> Gap = '' ; Gap = ' ' ),
            atomic_list_concat([Said, Gap, Unit], Text)
        )
    ;   Text = Figure
    ).

unit_noun(Pairs, Noun, Given, Gender, Rest) :-
    \+ has_symbol(Pairs),
    get(unit, Pairs, Unit),
    atomic_list_concat([Noun|Rest], ' ', Unit),
    value(words, Pairs, [], Words),
    findall(Option,
            ( get(Noun, Words, Forms), member(Key-Value, Forms), Option =.. [Key, Value] ),
            Given),
    known_gender(Noun, Given, Gender),
    Gender \== plural.

% "km", "GB" and "Min.", but not "Tag".
has_symbol(Pairs) :-
    get(unit, Pairs, Unit),
    atomic_list_concat([Word|_], ' ', Unit),
    \+ ( has_capital(Word), atom_length(Word, Length), Length > 2,
         sub_atom(Word, _, 1, 0, Last), \+ capitalised(Last, Last)
       ),
    \+ sub_atom(Word, _, 1, 0, ß).

%!  fraction_wording(+Name, +Pairs, +Usage, -Text:atom) is semidet.
%
%   "Zwei Drittel", "eine halbe Stunde", "zweieinhalb Tage", "1 1/2 kg".

fraction_wording(Name, Pairs, Usage, Text) :-
    get(fraction, Pairs, fraction(Sign, Whole, Above, Below)),
    Usage = usage(Locale, Case),
    (   Above =:= 0
    ->  Value is Sign * Whole,
        amount_wording(Name, amount, [amount-Value|Pairs], Usage, Text)
    ;   Name == full, Sign > 0, \+ has_symbol(Pairs),
        ( get(digits, Pairs, Stated) -> Stated == no ; Whole < 10, Below =< 10 ),
        fraction_words(Whole, Above, Below, Pairs, Case, Words)
    ->  Text = Words
    ;   ( Name == full -> true ; Name == short, \+ get(digits, Pairs, no) ),
        ( Sign < 0 -> Minus = (-) ; Minus = '' ),
        (   Whole =:= 0
        ->  Parts = [Minus, Above, /, Below], Number = singular
        ;   figure_text(Locale, figure(Whole, 0), Digits),
            Parts = [Minus, Digits, ' ', Above, /, Below], Number = plural
        ),
        atomic_list_concat(Parts, Figure),
        with_unit(Figure, Number, Pairs, Case, Text)
    ).

fraction_words(0, 1, 2, Pairs, Case, Text) :-
    !,
    (   has(unit, Pairs)
    ->  unit_noun(Pairs, _, _, Gender, _),
        determiner_form(ein, Gender, Case, Article),
        adjective_form(halb, [], positive, ending(mixed, Gender, Case), Half),
        atomic_list_concat([Article, Half], ' ', Figure),
        with_unit(Figure, singular, Pairs, Case, Text)
    ;   determiner_form(der, feminine, Case, Article),
        atom_concat(Article, ' Hälfte', Text)
    ).
fraction_words(0, Above, Below, Pairs, Case, Text) :-
    !,
    part_name(Below, Part),
    (   has(unit, Pairs)
    ->  unit_noun(Pairs, _, _, Gender, _),
        ( Above =:= 1 -> determiner_form(ein, Gender, Case, Count) ; cardinal_words(Above, Count) ),
        atomic_list_concat([Count, Part], ' ', Figure),
        with_unit(Figure, singular, Pairs, Case, Text)
    ;   capitalised(Part, Noun),
        (   Above =:= 1
        ->  determiner_form(ein, neuter, Case, Count),
            ( Case == genitive -> Ending = s ; Ending = '' )
        ;   cardinal_words(Above, Count),
            ( Case == dative -> Ending = n ; Ending = '' )
        ),
        atomic_list_concat([Count, ' ', Noun, Ending], Text)
    ).
fraction_words(Whole, Above, Below, Pairs, Case, Text) :-
    ( Below =:= 2 -> Part = halb ; part_name(Below, Part) ),
    maplist(bound_number, [Whole, Above], [Units, Count]),
    atomic_list_concat([Units, Count, Part], Figure),
    with_unit(Figure, plural, Pairs, Case, Text).

part_name(Below, Part) :-
    ordinal_stem(Below, Stem),
    atom_concat(Stem, el, Part).

bound_number(Integer, Word) :-
    cardinal_words(Integer, Free),
    ( atom_concat(Start, eins, Free) -> atom_concat(Start, ein, Word) ; Word = Free ).
