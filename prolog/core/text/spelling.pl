:- module(redraft_spelling,
          [ suggestion//2,
            suggestion//3,
            did_you_mean//1,
            closest/4,
            most_alike/3
          ]).
:- autoload(library(apply), [foldl/4]).
:- autoload(library(lists), [last/2, max_member/2, member/2, min_member/2, numlist/3]).

/** <module> "Did you mean ...?" for error messages

An unknown word and the known ones go in, and the end of a message comes out. For `tnese` among
`[mood, tense]` it is `; did you mean "tense"?`.
*/

:- meta_predicate
    suggestion(+, +, 2, ?, ?),
    closest(+, +, 2, -).

%!  suggestion(+Word, +Known:list)// is det.
%!  suggestion(+Word, +Known:list, :Likely)// is det.
%
%   Message lines that offer the closest member of Known, or none if all are far from Word.

suggestion(Word, Known) -->
    ( { nearest(Word, Known, Meant) } -> did_you_mean(Meant) ; [] ).

suggestion(Word, Known, Likely) -->
    ( { closest(Word, Known, Likely, Meant) } -> did_you_mean(Meant) ; [] ).

%!  did_you_mean(+Meant)// is det.

did_you_mean(Meant) -->
    [ '; did you mean "~w"?'-[Meant] ].

%!  closest(+Word, +Known:list, :Likely, -Meant) is semidet.
%
%   Meant is the first member of Known for which call(Likely, Word, Meant) holds, or else the one
%   that is fewest edits away, if that is near.

closest(Word, Known, Likely, Meant) :-
    (   member(Meant, Known),
        call(Likely, Word, Meant)
    ->  true
    ;   nearest(Word, Known, Meant)
    ).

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

%!  most_alike(+Word, +Known:list(atom), -Meant) is semidet.
%
%   For names of several parts, where `german` is many edits from `tag-german`: the two must share
%   60% of their letters, by Ratcliff and Obershelp's measure.

most_alike(Word, Known, Meant) :-
    downcase_atom(Word, Lower),
    findall(Share-Name,
            ( member(Name, Known),
              shared_letters(Name, Lower, Count),
              atom_concat(Name, Lower, Both),
              atom_length(Both, Length),
              Share is 2.0 * Count / Length,
              Share >= 0.6
            ),
            Scored),
    max_member(_-Meant, Scored).

% The longest common piece, and then the same on each side of it.
shared_letters(A, B, Count) :-
    atom_length(A, Length),
    (   between(1, Length, Shorter),
        Size is Length + 1 - Shorter,
        sub_atom(A, BeforeA, Size, AfterA, Piece),
        sub_atom(B, BeforeB, Size, AfterB, Piece)
    ->  sub_atom(A, 0, BeforeA, _, LeftA), sub_atom(A, _, AfterA, 0, RightA),
        sub_atom(B, 0, BeforeB, _, LeftB), sub_atom(B, _, AfterB, 0, RightB),
        shared_letters(LeftA, LeftB, Left),
        shared_letters(RightA, RightB, Right),
        Count is Left + Size + Right
    ;   Count = 0
    ).

:- multifile redraft_errors:detail//1.

redraft_errors:detail(unknown(What, Name, Known)) -->
    [ 'unknown ~w "~w"'-[What, Name] ],
    suggestion(Name, Known).
