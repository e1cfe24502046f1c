:- module(english_fractions, [fraction_wording/4]).
:- use_module(redraft(morphology/english)).
:- use_module(redraft(morphology/english/units)).
:- use_module(redraft('../grammars/common/figures')).
:- use_module(redraft('../grammars/common/input/trees')).
:- use_module(amounts).
:- use_module(number_words).
:- use_module(usage).

/** <module> Fractions: "two-thirds", "half an hour", "one and a half miles", "1 1/2 kg" */

%!  fraction_wording(+Name, +Pairs, +Locale, -Text:atom) is semidet.
%
%   Name is `full` or `short`.

fraction_wording(Name, Pairs, Locale, Text) :-
    get(fraction, Pairs, fraction(Sign, Whole, Above, Below)),
    (   Above =:= 0
    ->  Value is Sign * Whole,
        amount_wording(Name, amount, [amount-Value|Pairs], Locale, Text)
    ;   Name == full, in_words(Whole, Below, Pairs)
    ->  words(Whole, Above, Below, Pairs, Locale, Size),
        ( Sign < 0 -> atom_concat('minus ', Size, Text) ; Text = Size )
    ;   ( Name == full -> true ; Name == short, \+ get(digits, Pairs, no) ),
        ( Sign < 0 -> Minus = (-) ; Minus = '' ),
        (   Whole =:= 0
        ->  atomic_list_concat([Minus, Above, /, Below], Figure),
            Number = singular
        ;   figure_text(Locale, figure(Whole, 0), Digits),
            atomic_list_concat([Minus, Digits, ' ', Above, /, Below], Figure),
            Number = plural
        ),
        with_unit(Figure, Number, Pairs, Text)
    ).

in_words(Whole, Below, Pairs) :-
    (   get(digits, Pairs, Stated)
    ->  Stated == no
    ;   Whole < 10,
        Below =< 10,
        \+ ( get(unit, Pairs, Unit), unit_symbol(Unit) )
    ).

words(0, Above, Below, Pairs, _, Text) :-
    !,
    (   get(unit, Pairs, Unit)
    ->  unit_form(Unit, attributive, One),
        (   has(attributive, Pairs)             % a half-mile walk, a three-quarter-inch pipe
        ->  part(Below, Part),
            cardinal_words(Above, Count),
            ( Above =:= 1 -> Words = [Part, One] ; Words = [Count, Part, One] ),
            atomic_list_concat(Words, ' ', Spaced),
            hyphenated(Spaced, Text)
        ;   indefinite_article(One, Article),
            (   Above/Below == 1/2
            ->  Share = half
            ;   ( Above =:= 1 -> a_part(Below, Parts) ; parts(Above, Below, Parts) ),
                atom_concat(Parts, ' of', Share)
            ),
            atomic_list_concat([Share, Article, One], ' ', Text)
        )
    ;   Above/Below == 1/2, ( has(of, Pairs) ; has(attributive, Pairs) )
    ->  Text = half
    ;   parts(Above, Below, Text)
    ).
words(Whole, Above, Below, Pairs, Locale, Text) :-
    figure_words(Locale, figure(Whole, 0), Units),
    ( Above =:= 1 -> a_part(Below, Parts) ; parts(Above, Below, Parts) ),
    atomic_list_concat([Units, and, Parts], ' ', Figure),
    with_unit(Figure, plural, Pairs, Text).

part(2, half) :- !.
part(4, quarter) :- !.
part(Below, Part) :-
    ordinal_words(Below, Ordinal),
    (   atom_concat('one ', Part, Ordinal),
        \+ sub_atom(Part, _, _, _, ' ')         % hundredth
    ->  true
    ;   Part = Ordinal
    ).

a_part(Below, Text) :-
    part(Below, Part),
    indefinite_article(Part, Article),
    atomic_list_concat([Article, Part], ' ', Text).

% "Three-eighths", but "three thirty-seconds".
parts(Above, Below, Text) :-
    cardinal_words(Above, Count),
    part(Below, One),
    ( Above =:= 1 -> Parts = One ; atom_concat(One, s, Parts) ),
    atom_concat(Count, Parts, Both),
    ( split_string(Both, "- ", "", [_]) -> Gap = (-) ; Gap = ' ' ),
    atomic_list_concat([Count, Parts], Gap, Text).
