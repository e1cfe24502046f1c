:- module(redraft_spelling,
          [ suggestion//2
          ]).
:- autoload(library(apply), [foldl/4]).
:- autoload(library(lists), [last/2, member/2, min_member/2, numlist/3]).

/** <module> "Did you mean ...?" for error messages */

%!  suggestion(+Word, +Known:list)// is det.
%
%   Message lines that offer the member of Known nearest to Word, or none if all are far from it.

suggestion(Word, Known) -->
    { nearest(Word, Known, Nearest) },
    !,
    [ '; did you mean "~w"?'-[Nearest] ].
suggestion(_, _) -->
    [].

nearest(Word, Known, Nearest) :-
    string_lower(Word, Lower),
    string_codes(Lower, Codes),
    length(Codes, Length),
    Length =< 60,
    Tolerance is max(2, Length // 2),
    findall(Distance-Candidate,
            ( member(Candidate, Known),
              string_lower(Candidate, Plain),
              string_codes(Plain, CandidateCodes),
              edit_distance(Codes, CandidateCodes, Distance),
              Distance =< Tolerance,
              Distance < Length
            ),
            Scored),
    min_member(_-Nearest, Scored).

edit_distance(From, To, 1) :-
    swapped(From, To),
    !.
edit_distance(From, To, Distance) :-
    length(To, Length),
    numlist(0, Length, FirstRow),
    foldl(next_row(To), From, FirstRow, LastRow),
    last(LastRow, Distance).

swapped([First|From], [Other|To]) :-
    (   First == Other
    ->  swapped(From, To)
    ;   From = [Other|Rest],
        To = [First|Rest]
    ).

next_row(To, Code, [Corner|Above], [Left|Row]) :-
    Left is Corner + 1,
    cells(To, Code, Corner, Left, Above, Row).

cells([], _, _, _, [], []).
cells([Other|To], Code, Diagonal, Left, [Up|Above], [Cell|Row]) :-
    (   Other == Code
    ->  Cell = Diagonal
    ;   Cell is min(Diagonal, min(Left, Up)) + 1
    ),
    cells(To, Code, Up, Cell, Above, Row).

:- multifile redraft_errors:detail//1.

redraft_errors:detail(unknown(What, Name, Known)) -->
    [ 'unknown ~w "~w"'-[What, Name] ],
    suggestion(Name, Known).
