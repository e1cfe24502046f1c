:- module(english_number_words, [figure_words/3, money_words/5, ordinal_wordings/4]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module(redraft(morphology/english), [cardinal_words/2, ordinal_digits/2, ordinal_words/2]).
:- use_module(redraft('../grammars/common/figures')).
:- use_module(redraft('../grammars/common/locales')).
:- use_module(usage).

/** <module> Figures and money in words: "three point one four", "two dollars and fifty cents" */

%!  figure_words(+Locale, +Figure, -Text:atom) is det.

figure_words(Locale, figure(Value, Places), Text) :-
    Whole is truncate(abs(Value)),
    whole_words(Locale, Whole, Words),
    ( Value < 0 -> Parts = [minus, Words|Rest] ; Parts = [Words|Rest] ),
    (   Places =:= 0
    ->  Rest = []
    ;   findall(Digit, ( between(1, Places, Place),
                         Digit is truncate(abs(Value) * 10 ^ Place) mod 10 ), Digits),
        maplist(cardinal_words, Digits, Decimals),
        Rest = [point|Decimals]
    ),
    atomic_list_concat(Parts, ' ', Text).

% Outside America, "one hundred and one". India counts in lakhs and crores.
whole_words(Locale, Whole, Text) :-
    (   Locale \== 'en-US',
        Whole < 10 ^ 15,
        scale(Locale, Size, Name),
        Whole >= Size
    ->  divmod(Whole, Size, Count, Rest),
        whole_words(Locale, Count, Front),
        (   Rest =:= 0
        ->  Parts = [Front, Name]
        ;   whole_words(Locale, Rest, Back),
            ( Rest < 100 -> Parts = [Front, Name, and, Back] ; Parts = [Front, Name, Back] )
        ),
        atomic_list_concat(Parts, ' ', Text)
    ;   cardinal_words(Whole, Text)
    ).

scale(Locale, Size, Name) :-
    (   Locale == 'en-IN'
    ->  member(Power-Name, [7-crore, 5-lakh, 3-thousand, 2-hundred])
    ;   member(Power-Name, [12-trillion, 9-billion, 6-million, 3-thousand, 2-hundred])
    ),
    Size is 10 ^ Power.

%!  ordinal_wordings(+Rank, +Style, -Words:atom, -Digits:atom) is det.

ordinal_wordings(Rank, Style, Words, Digits) :-
    style_locale(Style, Locale),
    figure_text(Locale, figure(Rank, 0), Figure),
    ordinal_digits(Rank, American),
    sub_atom(American, _, 2, 0, Suffix),
    atom_concat(Figure, Suffix, Digits),
    whole_words(Locale, Rank, Cardinal),
    Units is Rank mod 100,
    (   Units > 0, cardinal_words(Units, Last), atom_concat(Front, Last, Cardinal)
    ->  ordinal_words(Units, Ordinal),
        atom_concat(Front, Ordinal, Words)
    ;   atom_concat(Cardinal, th, Words)
    ).

%!  money_words(+Locale, +Code, +Sum, +Use, -Text:atom) is det.
%
%   Sum is a figure, or words that stand for more than one. Use is `attributive` for the singular
%   of "a five-dollar bill", and otherwise `alone`.

money_words(Locale, Code, Sum, Use, Text) :-
    major_names(Locale, Code, Names),
    (   Sum = figure(Value, _),
        minor_names(Code, Minor),
        Cents is abs(Value) * 100,
        integer(Cents)
    ->  divmod(Cents, 100, Units, Rest),
        counted(Locale, Names, Use, figure(Units, 0), Large),
        counted(Locale, Minor, Use, figure(Rest, 0), Small),
        (   Rest =:= 0
        ->  Parts = [Large]
        ;   Units =:= 0
        ->  Parts = [Small]
        ;   Parts = [Large, and, Small]
        ),
        ( Value < 0 -> All = [minus|Parts] ; All = Parts ),
        atomic_list_concat(All, ' ', Text)
    ;   ( Sum = figure(Value, _) -> figure(Value, Shortest) ; Shortest = Sum ),
        counted(Locale, Names, Use, Shortest, Text)
    ).

counted(Locale, forms(One, Many), Use, Sum, Text) :-
    (   atom(Sum)
    ->  Words = Sum,
        Number = plural
    ;   figure_words(Locale, Sum, Words),
        figure_number(Sum, Number)
    ),
    ( ( Number == singular ; Use == attributive ) -> Name = One ; Name = Many ),
    atomic_list_concat([Words, Name], ' ', Text).

% Where the bare sign is clear, so is the bare name: "dollars" in America, "US dollars" in Canada.
major_names(Locale, Code, Names) :-
    (   currency_names(Locale, Code, forms(One, Many))
    ->  (   locale_fact(Locale, symbol(Code), Symbol),
            atom_length(Symbol, 1),
            memberchk(Code, ['AUD', 'CAD', 'GBP', 'INR', 'JPY', 'KRW', 'USD'])
        ->  maplist(last_word, [One, Many], [Singular, Plural]),
            Names = forms(Singular, Plural)
        ;   Names = forms(One, Many)
        )
    ;   Names = forms(Code, Code)
    ).

last_word(Text, Word) :-
    atomic_list_concat(Words, ' ', Text),
    last(Words, Word).

% CLDR does not name the hundredths.
minor_names('GBP', forms(penny, pence)) :- !.
minor_names('INR', forms(paisa, paise)) :- !.
minor_names('CHF', forms(centime, centimes)) :- !.
minor_names(Code, forms(cent, cents)) :-
    memberchk(Code, ['AUD', 'CAD', 'EUR', 'HKD', 'NZD', 'SGD', 'USD', 'ZAR']).
