:- module(redraft_source,
          [ source_text/2,
            mixed_text/2,
            source_digest/2,
            text_position/5,
            raise_at/2
          ]).
:- use_module('../errors').
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [last/2]).

/** <module> Grammar files: their text, and errors at a place in them

A place is place(Source, Offset), with Offset counted in characters. Source is a file's name, or
source(Kind, Name, Text) for a text that cannot be read again: an input, or a file in Latin-1. Kind
is `grammar` or `input`. An error at a place reads

    toy.fug:3:4: unknown directive "tpye"
        :- tpye(a, [b]).
           ^
*/

%!  source_text(+File, -Text:string) is det.
%
%   Reads UTF-8, or UTF-16. Anything else is an error, because a guess at a code page
%   would garble words silently.

source_text(File, Text) :-
    file_text(File, [encoding(octet), bom(false)], Bytes),
    (   ( sub_string(Bytes, 0, _, _, "\xFF\\xFE\") ; sub_string(Bytes, 0, _, _, "\xFE\\xFF\") )
    ->  file_text(File, [bom(true)], Stored)
    ;   unmarked_utf16(Bytes, Encoding)
    ->  file_text(File, [encoding(Encoding), bom(false)], Stored)
    ;   split_string(Bytes, "\n", "", Lines),
        check_utf8(Lines, 1, File),
        file_text(File, [encoding(utf8), bom(true)], Stored)
    ),
    % Where lines end in a carriage return alone, a comment would run to the end of the file.
    (   sub_string(Stored, _, _, _, "\n")
    ->  Text = Stored
    ;   split_string(Stored, "\r", "", Pieces),
        atomic_list_concat(Pieces, '\n', Joined),
        atom_string(Joined, Text)
    ).

% A grammar opens with ASCII, so one byte of each pair is zero.
unmarked_utf16(Bytes, Encoding) :-
    sub_string(Bytes, 0, 4, _, Start),
    string_codes(Start, Codes),
    memberchk(Codes-Encoding, [[0, A, 0, B]-utf16be, [A, 0, B, 0]-utf16le]),
    A > 0,
    B > 0.

check_utf8([], _, _).
check_utf8([Line|Lines], Number, File) :-
    string_codes(Line, Bytes),
    (   string_bytes(Decoded, Bytes, utf8),
        string_bytes(Decoded, Bytes1, utf8),
        Bytes1 == Bytes,
        \+ memberchk(0, Bytes)
    ->  Next is Number + 1,
        check_utf8(Lines, Next, File)
    ;   raise(grammar, not_utf8(File, Number))
    ).

%!  mixed_text(+File, -Text:string) is det.
%
%   For a format whose files are often in Latin-1: each line that is not UTF-8 is read as that.

mixed_text(File, Text) :-
    file_text(File, [encoding(iso_latin_1), bom(false)], Latin),
    atomic_list_concat(Lines, '\n', Latin),
    maplist(decoded_line, Lines, Decoded),
    atomic_list_concat(Decoded, '\n', Atom),
    atom_string(Atom, Text).

decoded_line(Latin, Line) :-
    atom_codes(Latin, Bytes),
    (   string_bytes(Line, Bytes, utf8),
        string_bytes(Line, Again, utf8),
        Again == Bytes
    ->  true
    ;   Line = Latin
    ).

%!  source_digest(+File, -Digest:atom) is det.
%
%   A hash of the bytes of File.

source_digest(File, Digest) :-
    file_text(File, [encoding(octet), bom(false)], Bytes),
    variant_sha1(Bytes, Digest).

file_text(File, Options, Text) :-
    catch(setup_call_cleanup(open(File, read, In, Options), read_string(In, _, Text), close(In)),
          error(_, Context),
          raise(grammar, unreadable(File, Context))).

%!  text_position(+Text, +Offset, -Line, -Column, -Sides:pair) is semidet.
%
%   Line counts from 1 and Column from 0. Sides has the text of that line before and after Offset.
%   Fails if Offset is past the end.

text_position(Text, Offset, Line, Column, Start-End) :-
    sub_string(Text, 0, Offset, _, Before),
    sub_string(Text, Offset, _, 0, After),
    split_string(Before, "\n", "", Lines),
    length(Lines, Line),
    last(Lines, Start),
    string_length(Start, Column),
    split_string(After, "\r\n", "", [End|_]).

%!  raise_at(+Place, +Detail) is det.
%
%   Raises an error in the grammar, or in the input if that is where Place is.

raise_at(Place, Detail) :-
    ( Place = place(source(Kind, _, _), _) -> true ; Kind = grammar ),
    raise(Kind, at(Place, Detail)).

redraft_errors:detail(not_utf8(File, Line)) -->
    [ '~w:~d: this line is not UTF-8; save the file as UTF-8'-[File, Line] ].
redraft_errors:detail(unreadable(File, Context)) -->
    [ 'cannot read ~w'-[File] ],
    (   { nonvar(Context), Context = context(_, Reason), atomic(Reason) }
    ->  [ ': ~w'-[Reason] ]
    ;   []
    ).
redraft_errors:detail(at(place(Source, Offset), Detail)) -->
    { Source = source(_, Name, _) -> true ; Name = Source },
    (   { catch(excerpt(Source, Offset, Line, Column, Excerpt, Indent), error(_, _), fail) }
    ->  [ '~w:~d:~d: '-[Name, Line, Column] ],
        redraft_errors:detail(Detail),
        [ nl, '    ~w'-[Excerpt], nl, '    ~*c^'-[Indent, 0'\s] ]
    ;   [ '~w: '-[Name] ],
        redraft_errors:detail(Detail)
    ).

% An input may be one very long line, so only a margin on each side of the place is shown.
excerpt(Source, Offset, Line, Column, Excerpt, Indent) :-
    (   Source = source(_, _, Text)
    ->  Margin = 60
    ;   source_text(Source, Text),
        string_length(Text, Margin)
    ),
    text_position(Text, Offset, Line, Before, Start-End),
    Column is Before + 1,
    Indent is min(Before, Margin),
    sub_string(Start, _, Indent, 0, Left),
    ( sub_string(End, 0, Margin, _, Right) -> true ; Right = End ),
    string_concat(Left, Right, WithTabs),
    split_string(WithTabs, "\t", "", Pieces),
    atomic_list_concat(Pieces, ' ', Excerpt).
