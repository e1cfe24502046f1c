:- module(tag_places,
          [ fault/2,
            listed//1
          ]).
:- use_module(library(lists)).
:- use_module('../../core/errors').
:- use_module('../../core/source/source', [text_position/5]).

/** <module> Errors at a place in a text

A place is place(source(Kind, Name, Text), Offset). It holds the text itself, since that may be an
input, or a file in Latin-1. Kind is `grammar` or `input`.
*/

%!  fault(+Place, +Message:pair) is det.
%
%   Raises an error. Message is Format-Arguments, or a detail that is worded elsewhere.

fault(place(source(Kind, Name, Text), Offset), Message) :-
    text_position(Text, Offset, Line, Column, Start-End),
    Skipped is max(0, Column - 60),
    sub_string(Start, Skipped, _, 0, Left),
    string_length(End, Length),
    Kept is min(Length, 60),
    sub_string(End, 0, Kept, _, Right),
    raise(Kind, tag_place(Name, Line, Column, Left, Right, Message)).

%!  listed(+Items:list)// is det.
%
%   Message lines for the first few items, with commas between them.

listed(Items) -->
    (   { length(First, 8), append(First, [_|_], Items) }
    ->  listed(First),
        [ ', ...' ]
    ;   { atomic_list_concat(Items, ', ', Text) },
        [ '~w'-[Text] ]
    ).

redraft_errors:detail(tag_place(Name, Line, Column, Left, Right, Message)) -->
    { Shown is Column + 1,
      string_length(Left, Indent),
      string_concat(Left, Right, WithTabs),
      split_string(WithTabs, "\t", "", Pieces),
      atomic_list_concat(Pieces, ' ', Excerpt)
    },
    [ '~w:~d:~d: '-[Name, Line, Shown] ],
    (   { Message = _-_ }
    ->  [ Message ]
    ;   redraft_errors:detail(Message)
    ),
    [ nl, '    ~w'-[Excerpt], nl, '    ~*c^'-[Indent, 0'\s] ].
redraft_errors:detail(tag(Format, Arguments)) -->
    [ Format-Arguments ].
