:- module(redraft_places,
          [ place_line/3,
            place_text/2,
            word_place/3,
            word_place/4
          ]).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(lists), [member/2]).
:- use_module(source).

/** <module> Line numbers for places, and the place of a word

A place, as source.pl defines it, goes in. Out comes its line, as in "toy.fug:12", or the place of a
word in the same declaration. Each file's line ends are remembered, so many look-ups are cheap.
*/

:- dynamic known_file/4.                % File, Stamp, Text, the offsets at which its lines end

%!  place_line(+Place, -File, -Line:integer) is semidet.
%
%   Place is place(File, Offset), or place(source(Kind, File, Text), Offset).

place_line(place(Source, Offset), File, Line) :-
    source(Source, File, _, Ends),
    functor(Ends, _, Count),
    line(Ends, Offset, 1, Count, Line).

line(Ends, Offset, Low, High, Line) :-
    (   Low >= High
    ->  Line = Low
    ;   Middle is (Low + High) // 2,
        arg(Middle, Ends, End),
        (   Offset < End
        ->  line(Ends, Offset, Low, Middle, Line)
        ;   Next is Middle + 1,
            line(Ends, Offset, Next, High, Line)
        )
    ).

source(Source, File, Text, Ends) :-
    (   Source = source(_, File, Text)
    ->  atom_string(Stamp, Text)
    ;   File = Source,
        catch(( time_file(File, Time), size_file(File, Size) ), error(_, _), fail),
        Stamp = Time-Size
    ),
    (   known_file(File, Stamp, Text, Ends)
    ->  true
    ;   ( var(Text) -> catch(source_text(File, Text), error(_, _), fail) ; true ),
        split_string(Text, "\n", "", Lines),
        foldl(line_end, Lines, Offsets, 0, _),
        Ends =.. [ends|Offsets],
        retractall(known_file(File, _, _, _)),
        assertz(known_file(File, Stamp, Text, Ends))
    ).

line_end(Line, End, Start, End) :-
    string_length(Line, Length),
    End is Start + Length + 1.

%!  place_text(+Place, -Text:string) is det.
%
%   Text is FILE:LINE, or "the grammar" if Place is not in a file.

place_text(Place, Text) :-
    (   place_line(Place, File, Line)
    ->  format(string(Text), '~w:~d', [File, Line])
    ;   Text = "the grammar"
    ).

%!  word_place(+From, +Word, -Place) is det.
%!  word_place(+From, +Word, +Most, -Place) is det.
%
%   Place is where Word stands in the rest of the declaration at From, or else From. The search
%   covers at most Most characters: by default few, since a check may ask for many places.

word_place(From, Word, Place) :-
    word_place(From, Word, 6000, Place).

word_place(From, Word, Most, Place) :-
    (   From = place(Source, Start),
        source(Source, _, Text, _),
        string_length(Text, Length),
        Reach is min(Length - Start, Most),
        sub_string(Text, Start, Reach, _, Rest),
        once(( member(Stop, [".\n", ".\r"]), sub_string(Rest, Size, _, _, Stop) ; Size = Reach )),
        sub_string(Rest, 0, Size, _, Declaration),
        atom_string(Word, Wanted),
        sub_string(Declaration, Before, Width, _, Wanted),
        After is Before + Width + 1,
        \+ ( member(Index, [Before, After]),
             string_code(Index, Declaration, Code),
             code_type(Code, csym)
           )
    ->  Offset is Start + Before,
        Place = place(Source, Offset)
    ;   Place = From
    ).
