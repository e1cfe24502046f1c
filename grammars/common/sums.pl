:- module(common_sums, [figures/3, sums/7, compactable/2, sums_number/2, counted_number/4]).
:- use_module('input/trees').
:- use_module(figures).
:- use_module(values, [stated_figure/3]).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [member/2]).

/** <module> The figures of an amount, a count, money or a percentage, before they have words

The keys of a node go in, and a sum comes out for each end of its range. For example, 1,200,000 when
compact is sum(figure(6r5, 1), scale(6, Forms)).
*/

%!  figures(+Kind, +Pairs, -Figures:list) is det.
%
%   The ends of a range of money have the same decimals.

figures(Kind, Pairs, Figures) :-
    get(Kind, Pairs, Value),
    stated_figure(Pairs, Value, First),
    (   get(to, Pairs, End)
    ->  stated_figure(Pairs, End, Last),
        (   Kind == money
        ->  First = figure(From, Some), Last = figure(To, Others),
            Places is max(Some, Others),
            Figures = [figure(From, Places), figure(To, Places)]
        ;   Figures = [First, Last]
        )
    ;   Figures = [First]
    ).

%!  sums(+Name, +Width, +Kind, +Pairs, +Locale, +Figures, -Sums:list) is semidet.
%
%   Width is that of the word for a million, or `none`. The wording whose Name is `compact` must be
%   exact, unless the input asked for it.

sums(Name, Width, Kind, Pairs, Locale, Figures, Sums) :-
    maplist(sum(Width, Kind, Pairs, Locale), Figures, Ends),
    ( Ends = [Sum, Sum] -> Sums = [Sum] ; Sums = Ends ),
    (   Name == compact, \+ has(compact, Pairs)
    ->  maplist(exact, Figures, Ends)
    ;   true
    ).

%!  compactable(+Kind, +Pairs) is semidet.
%
%   Stated decimals must show, and a bare 2,000 may be a label.

compactable(Kind, Pairs) :-
    (   has(compact, Pairs)
    ->  true
    ;   \+ has(places, Pairs),
        value(decimals, Pairs, 0, 0),
        \+ ( Kind == amount, \+ has(unit, Pairs), get(amount, Pairs, Value), abs(Value) < 10000 )
    ).

% A sum is sum(Figure, Scale), where Scale is `none` or as compacted/6 gives it.
sum(none, _, _, _, Figure, sum(Figure, none)).
sum(Width, Kind, Pairs, Locale, Figure, Sum) :-
    Width \== none,
    Figure = figure(Value, Places),
    ( has(compact, Pairs) -> value(decimals, Pairs, auto, Decimals) ; Decimals = auto ),
    (   ( Kind == money -> abs(Value) >= 1000 ; true ),
        compacted(Locale, Width, Value, Decimals, Share, Scale)
    ->  Sum = sum(Share, Scale)
    ;   Kind \== money, Decimals == auto, Places > 1, has(compact, Pairs),
        rounded(Value, 1, figure(Near, _)),
        Near =\= 0                              % 0.04 is not nothing
    ->  figure(Near, Shown),
        Sum = sum(Shown, none)
    ;   Sum = sum(Figure, none)
    ).

exact(figure(Value, _), sum(figure(Share, _), Scale)) :-
    ( Scale = scale(Power, _) -> Value =:= Share * 10 ^ Power ; true ).

%!  sums_number(+Sums, -Number) is det.

sums_number(Sums, Number) :-
    ( Sums = [sum(Figure, none)] -> figure_number(Figure, Number) ; Number = plural ).

%!  counted_number(+Locale, +Kind, +Pairs, -Number) is det.
%
%   Number is that of a noun after the figure: "1 file", but "1.0 files".

counted_number(Locale, Kind, Pairs, Number) :-
    figures(Kind, Pairs, Figures),
    (   Figures = [Figure|Others], \+ ( member(Other, Others), Other \== Figure )
    ->  ( has(compact, Pairs) -> Width = long ; Width = none ),
        once(sum(Width, Kind, Pairs, Locale, Figure, Sum)),
        sums_number([Sum], Number)
    ;   Number = plural
    ).
