:- module(message_markup, [with_tags/3]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).

/** <module> The author's own markup, which no limit counts

Pieces go in, and come out with their tags apart: ["<b>Hi</b>"] in HTML gives
[tag("<b>"), "Hi", tag("</b>")]. A slot in Markdown's backticks becomes wrapped("`", Slot), since
escaping works differently there.
*/

%!  with_tags(+Pieces:list, +Markup:string, -Tagged:list) is det.

with_tags(Pieces, Markup, Tagged) :-
    ( Markup == "markdown" -> code_spans(Pieces, Spanned) ; Spanned = Pieces ),
    foldl(tagged(Markup), Spanned, Tagged, []).

code_spans([], []).
code_spans([Piece|Pieces], [Start|Spanned]) :-
    (   string(Piece),
        Pieces = [Slot, After|Later],
        Slot = slot(_, _, _),
        string(After),
        string_concat(Start, "`", Piece),
        string_concat("`", Rest, After)
    ->  Spanned = [wrapped("`", Slot)|More],
        code_spans([Rest|Later], More)
    ;   Start = Piece,
        code_spans(Pieces, Spanned)
    ).

tagged(Markup, Piece, Tagged, Rest) :-
    (   ( string(Piece) -> Text = Piece, Kind = own ; Piece = fixed(Text), Kind = fixed )
    ->  string_chars(Text, Chars),
        (   phrase(tag_end(Markup, Kind), Chars, After)
        ->  once(append(Tag, After, Chars)),
            string_chars(Closing, Tag),
            Tagged = [tag(Closing)|Later]
        ;   After = Chars, Tagged = Later
        ),
        stretches(After, Markup-Kind, [], Later, Rest)
    ;   Tagged = [Piece|Rest]
    ).

stretches(Chars, Markup-Kind, Seen) -->
    (   { phrase(tag(Markup), Chars, After) }
    ->  text(Seen, Kind),
        { once(append(Own, After, Chars)), string_chars(Tag, Own) },
        [tag(Tag)],
        stretches(After, Markup-Kind, [])
    ;   { Chars = [Char|Later] }
    ->  stretches(Later, Markup-Kind, [Char|Seen])
    ;   text(Seen, Kind)
    ).

text([], _) --> [].
text([Last|Seen], Kind) -->
    { reverse([Last|Seen], Chars), string_chars(Text, Chars) },
    ( { Kind == own } -> [Text] ; [fixed(Text)] ).

% A tag may stop short at a slot, as in <a href="{url}">.
tag("html") --> [<, First], { First == (/) ; char_type(First, alpha) }, up_to(>).
tag("markdown") --> [']', '('], up_to(')').
tag("markdown") --> [Sign, Sign], { member(Sign, [*, ~]) }.
tag("markdown") --> ['['].

tag_end("html", _) --> [Quote], { member(Quote, ['"', '\'']) }, attributes.
tag_end("markdown", fixed) --> [')'].

attributes --> [Char], { Char \== (<) }, ( { Char == (>) } -> [] ; attributes ).

up_to(End) --> ( [Char] -> ( { Char == End } -> [] ; up_to(End) ) ; [] ).
