:- module(common_quantity_wordings, [shorter_wordings/3]).

/** <module> The shorter wordings of a quantity, among which quantities.fug chooses

For example, "three miles" has [short-'3 miles', abbreviated-'3 mi'].
*/

:- meta_predicate shorter_wordings(2, +, -).

%!  shorter_wordings(:Said, +Full:atom, -Wordings:list(pair)) is det.
%
%   Wordings has perhaps `short`, and perhaps `compact` or else `abbreviated`. Each is shorter than
%   the one before. call(Said, Name, Text) gives one, or fails.

shorter_wordings(Said, Full, Wordings) :-
    (   shorter(Said, short, Full, Short)
    ->  Wordings = [short-Short|Shortest]
    ;   Short = Full,
        Wordings = Shortest
    ),
    (   ( Name = compact ; Name = abbreviated ),
        shorter(Said, Name, Short, Text)
    ->  Shortest = [Name-Text]
    ;   Shortest = []
    ).

shorter(Said, Name, Longer, Text) :-
    once(call(Said, Name, Found)),
    atom_length(Found, Length),
    atom_length(Longer, Limit),
    Length < Limit,
    format(atom(Text), '~w', [Found]).
