:- module(redraft_letter_case,
          [ lower_keys/3
          ]).
:- use_module(errors).
:- use_module(objects).
:- use_module(library(lists), [append/3]).

/** <module> Lowering the keys of a JSON input

JSON goes in, and comes out with its keys in lower case and its values as they were:
`{"Verb": "Run"}` becomes `{"verb": "Run"}`.
*/

%!  lower_keys(+Json, +Tables:list(atom), -Lowered) is det.
%
%   Lowered is Json with its keys in lower case. An object under one of the keys Tables holds the
%   user's own names, which stay as they are. Two keys that differ only in case are an error.

lower_keys(Json, Tables, Lowered) :-
    lowered(Json, Tables, [], Lowered).

lowered(Json, Tables, Path, Lowered) :-
    (   Json = {Members}
    ->  members(Members, Tables, Path, Inner, Keys, []),
        distinct_keys(Keys, Path),
        Lowered = {Inner}
    ;   is_list(Json)
    ->  elements(Json, 0, Tables, Path, Lowered)
    ;   Lowered = Json
    ).

members((First, Rest), Tables, Path, (First1, Rest1)) -->
    members(First, Tables, Path, First1),
    members(Rest, Tables, Path, Rest1).
members(Stated:Value, Tables, Path, Key:Lowered) -->
    { (   Path = [Above|_], memberchk(Above, Tables)
      ->  Key = Stated,
          Step = Stated
      ;   string_lower(Stated, Key),
          atom_string(Step, Key)
      ),
      lowered(Value, Tables, [Step|Path], Lowered)
    },
    [Key].

elements([], _, _, _, []).
elements([Json|Rest], Index, Tables, Path, [Lowered|More]) :-
    lowered(Json, Tables, [Index|Path], Lowered),
    Next is Index + 1,
    elements(Rest, Next, Tables, Path, More).

distinct_keys(Keys, Path) :-
    msort(Keys, Sorted),
    (   append(_, [Key, Key|_], Sorted)
    ->  raise(input, in(Path, duplicate_key(Key)))
    ;   true
    ).

redraft_errors:detail(duplicate_key(Key)) -->
    [ 'duplicate key "~w", in two letter cases'-[Key] ].
