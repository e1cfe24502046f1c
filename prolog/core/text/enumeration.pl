:- module(redraft_enumeration,
          [ listed//2
          ]).

/** <module> Lists of names in error messages

Items go in, and message lines come out: listed([a, b, c], or) reads "a, b or c".
*/

%!  listed(+Items:list, +Style)// is det.
%
%   Style is the conjunction, `and` or `or`. With first(N) there are only commas, and dots stand
%   for all but the first N items.

listed([], Style) -->
    ( { Style = first(_) } -> [] ; [ 'nothing' ] ).
listed([Item|Items], Style) -->
    [ '~w'-[Item] ],
    (   { Items == [] }
    ->  []
    ;   { Style = first(Count) }
    ->  (   { Count > 1, Left is Count - 1 }
        ->  [ ', ' ],
            listed(Items, first(Left))
        ;   [ ', ...' ]
        )
    ;   { Items = [Last] }
    ->  [ ' ~w ~w'-[Style, Last] ]
    ;   [ ', ' ],
        listed(Items, Style)
    ).
