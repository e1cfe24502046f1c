:- encoding(utf8).
:- module(message_sentences, [message_blocks/3, written_text/2, white/1]).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> The sentences of a template

Pieces go in, and blocks come out, so that a style can count and limit sentences. The pieces of
"Hi.[ Bye.]" give [sentence(["Hi."]), optional(3, 0, [space(" "), sentence(["Bye."])])].

A block is sentence(Pieces), space(Text), or a part that holds blocks.
*/

:- meta_predicate message_blocks(+, 1, -).

%!  message_blocks(+Pieces:list, :Abbreviation, -Blocks:list) is det.
%
%   call(Abbreviation, Word) holds if a stop after Word ends no sentence.

message_blocks(Pieces, Abbreviation, Blocks) :-
    foldl(spread, Pieces, Items, []),
    once(phrase(blocks(Abbreviation, Blocks), Items)).

% Items are characters, and pieces other than strings.
spread(Piece, Items, Rest) :-
    (   string(Piece)
    ->  string_chars(Piece, Chars), append(Chars, Rest, Items)
    ;   Items = [Piece|Rest]
    ).

gathered([], []).
gathered([Item|Items], [Piece|Pieces]) :-
    (   atom(Item)
    ->  phrase(run(atom, Chars), Items, Rest),
        string_chars(Piece, [Item|Chars])
    ;   Piece = Item, Rest = Items
    ),
    gathered(Rest, Pieces).

:- meta_predicate run(1, -, ?, ?).

run(Test, [Item|Items]) --> [Item], { call(Test, Item) }, !, run(Test, Items).
run(_, []) --> [].

%!  white(+Char) is semidet.

white(Char) :-
    memberchk(Char, [' ', '\n', '\t', '\r']).

blocks(Abbreviation, [space(Text)|Blocks]) -->
    run(white, [Char|Chars]),
    !,
    { string_chars(Text, [Char|Chars]) },
    blocks(Abbreviation, Blocks).
blocks(Abbreviation, Blocks) -->
    [Item],
    !,
    sentence(Abbreviation, [Item], Backwards),
    { reverse(Backwards, Items),
      gathered(Items, Pieces),
      as_blocks(Pieces, Abbreviation, Blocks, Rest)
    },
    blocks(Abbreviation, Rest).
blocks(_, []) --> [].

sentence(Abbreviation, Before, Whole, Items, Rest) :-
    (   Items = [Item|Later],
        \+ boundary(Abbreviation, Before, Items)
    ->  sentence(Abbreviation, [Item|Before], Whole, Later, Rest)
    ;   Whole = Before, Rest = Items
    ).

boundary(Abbreviation, [Last|Before], [Item|Items]) :-
    ( atom(Last), atom(Item) -> white(Item) ; true ),
    nearest([Item|Items], forwards, Ahead),
    nearest([Last|Before], backwards, Behind),
    % Only a part that is a whole sentence can take the space after it along.
    ( Before == [] -> phrase(run(white, Own), Behind, Said) ; Own = [], Said = Behind ),
    phrase(run(white, Space), Ahead, Next),
    append(Own, Space, Gap),
    Gap \== [],
    \+ ( Next = [First|_], char_type(First, lower(_)), ( Own == [] ; Before \== [] ) ),
    ( memberchk('\n', Gap) -> true ; stopped(Abbreviation, Said) ).

nearest(Items, Direction, Chars) :-
    findall(Char, limited(Items, Direction, Char), Chars).

limited(Items, Direction, Char) :-
    between(1, 12, Place),
    nth1(Place, Items, Item),
    written_text([Item], Text),
    string_chars(Text, Chars),
    ( Direction == forwards -> Ordered = Chars ; reverse(Chars, Ordered) ),
    member(Char, Ordered).

stopped(Abbreviation, Backwards) :-
    phrase(run(closer, _), Backwards, [Stop|Before]),
    (   Stop == '.'
    ->  phrase(run(solid, Reversed), Before, _),
        reverse(Reversed, Chars),
        atom_chars(Word, Chars),
        \+ call(Abbreviation, Word)
    ;   memberchk(Stop, [!, ?, '…'])
    ).

closer(Char) :- memberchk(Char, ['"', '\'', '”', '’', '»', ')', *, '_']).

solid(Char) :- \+ white(Char), Char \== '('.

as_blocks([optional(At, Priority, Pieces)], Abbreviation, [optional(At, Priority, Blocks)|Rest],
          Rest) :-
    !,
    message_blocks(Pieces, Abbreviation, Blocks).
as_blocks([either(At, Wordings)], Abbreviation, [either(At, Split)|Rest], Rest) :-
    !,
    maplist(wording_blocks(Abbreviation), Wordings, Split).
% The space before "[ Today,] we ship" stays, whether or not the part does.
as_blocks([optional(At, Priority, [Text|Held])|Pieces], _,
          [space(Space), sentence([optional(At, Priority, [Start|Held])|Pieces])|Rest], Rest) :-
    string(Text),
    string_chars(Text, Chars),
    phrase(run(white, [Char|White]), Chars, Others),
    !,
    string_chars(Space, [Char|White]),
    string_chars(Start, Others).
as_blocks(Pieces, _, [sentence(Pieces)|Rest], Rest).

wording_blocks(Abbreviation, Pieces, Blocks) :-
    message_blocks(Pieces, Abbreviation, Blocks).

%!  written_text(+Pieces:list, -Text:string) is det.
%
%   The first wording of pieces or blocks as the author wrote it, with "0" for each slot.

written_text(Pieces, Text) :-
    maplist(written, Pieces, Texts),
    atomics_to_string(Texts, Text).

written(Piece, Text) :-
    (   atomic(Piece) -> Text = Piece
    ;   Piece = slot(_, _, _) -> Text = "0"
    ;   ( Piece = either(_, [Held|_]) ; Piece = optional(_, _, Held) ; Piece = sentence(Held) )
    ->  written_text(Held, Text)
    ;   functor(Piece, _, Last), arg(Last, Piece, Inner), written(Inner, Text)
    ).
