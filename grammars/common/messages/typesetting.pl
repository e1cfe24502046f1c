:- module(message_typesetting, [typeset/4]).
:- use_module(redraft(core/text/orthography), [render/3]).
:- use_module(seams).
:- use_module(library(apply)).
:- use_module(library(lists)).

/** <module> From the pieces of a message to its text

The tokens of a sentence or of a whole message go in, and one word comes out, which is their text.
The pieces "a", " ", a seam, " " and "offer" give "an offer". Nothing else is added: the spaces and
the stops are the author's.

| A piece's `form`       | Is                                                           |
|------------------------|--------------------------------------------------------------|
| `own`, `fixed`         | the author's text; only the first is closed up at a seam     |
| `value`, `worded`      | a user's text; the language's, which may get a capital       |
| `next`, `last`         | a word that leans on the text after it, or before it         |
| `seam`, `capital_seam` | where a part was dropped; the second passes on its capital   |
| `start`, `opening`     | the first piece; the second is that of a sentence with a stop |
| `end`                  | after a sentence, which may have come out empty              |
| `open`, `close`        | round the tokens of a phrase from the grammar                |

An item(Form, Text, Out) is a piece at work. Out is its word in the derivation tree.
*/

%!  typeset(+Language, +First, +Tokens0:list, -Tokens:list) is det.
%
%   First is the first piece's token, as piece(Lex, Features, Out). Tokens0 are those after it.

typeset(Language, First, Tokens0, [lower, word(Text, _)]) :-
    items([First|Tokens0], [], Backwards),
    reverse(Backwards, Loose),
    closed_up(Loose, Closed),
    settled(Closed, Language, "", none, Texts),
    atomics_to_string(Texts, Text).

piece(piece(Lex, Features, Out), Lex, Features, Out).
piece(rule(call(_:(_:Goal), Out)), Lex, Features, Out) :-
    Goal =.. [_, Lex, Features].

items([], Items, Items).
items([Token|Tokens], Items0, Items) :-
    (   piece(Token, Lex, [Form, Id, Taken], Out)
    ->  atom_string(Lex, Text),
        (   Form == open
        ->  once(( append(Inner, [Closing|Rest], Tokens), piece(Closing, _, [close|_], "") )),
            Out = "",
            Items1 = [item(phrase(Inner), Draft, _)|Items0],
            copy_term(Inner, Copy),
            render(Copy, ' ', Draft)
        ;   Rest = Tokens,
            added(Form, Id, Taken, Text, Out, Items0, Items1)
        )
    ;   Rest = Tokens,
        (   Token = word(Sentence, _) -> Items1 = [item(sentence, Sentence, _)|Items0]
        ;   Token = sign(_, Out) -> Out = "", Items1 = Items0      % the engine's own stop
        ;   Items1 = Items0
        )
    ),
    items(Rest, Items1, Items).

added(Form, Id, Taken, Text, Out, Items0, Items) :-
    (   Form == end
    ->  Out = "",
        ( Items0 = [item(sentence, _, _)|_] -> Items = Items0 ; Items = [item(seam, "", _)|Items0] )
    ;   Id == []
    ->  Items = [item(Form, Text, Out)|Items0]
    ;   Id == Taken
    ->  Items0 = [item(_, _, "")|Before],
        Items = [item(Form, Text, Out)|Before]
    ;   Out = "",
        Items = Items0
    ).

% Capital is `none`, or says which forms the next word may get a capital in.
settled([], _, _, _, []).
settled([item(Form, Given, Out)|Items], Language, Last, Capital, [Text|Texts]) :-
    (   Form == next
    ->  foldl(item_text, Items, Later, []),
        atomics_to_string(Later, Next),
        Language:leaning_word(next, Given, Next, Word)
    ;   Form == last
    ->  Language:leaning_word(last, Given, Last, Word)
    ;   Word = Given
    ),
    ( takes_capital(Capital, Form) -> Case = capital ; Case = lower ),
    (   Form = phrase(Tokens)
    ->  render([Case|Tokens], ' ', Text)
    ;   Case == capital
    ->  render([capital, word(Word, _)], ' ', Text)
    ;   Text = Word
    ),
    Out = Text,
    (   Form == opening -> Pending = worded
    ;   Form == capital_seam -> Pending = any
    ;   Capital \== none, split_string(Text, "", " \n\"(*_", [""]) -> Pending = Capital
    ;   Pending = none
    ),
    ( Text == "" -> Latest = Last ; Latest = Text ),
    settled(Items, Language, Latest, Pending, Texts).

item_text(item(_, Text, _), [Text|Texts], Texts).

takes_capital(worded, Form) :- ( Form == worded -> true ; Form = phrase(_) ).
takes_capital(any, Form) :- ( memberchk(Form, [own, next]) -> true ; takes_capital(worded, Form) ).
