"""A derivation tree laid out flat, so that its words can be edited and the tree made again.

A text and its tree (see core/engines.pl) go in. "Hi, Ann" becomes an Opening for each phrase, a
Closing after its last word, and the words ("", "Hi"), ("", ",") and (" ", "Ann"), each with the
gap before it.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

# Opens a word in a script that has no spaces.
WORD_BREAK = "\u200b"


class Marking(NamedTuple):
    """Whose words a phrase holds, the markup round it, and the words that a cut must spare."""

    source: str | None = None
    before: str | None = None
    after: str | None = None
    whole: str | None = None


class Word(NamedTuple):
    """`marking` is that of the nearest phrase with a source. `unseen` is in the tree alone."""

    gap: str
    text: str
    marking: Marking = Marking()
    unseen: str = ""


class Opening(NamedTuple):
    """`head` is what a phrase, or a sentence, has before its children."""

    head: list[Any]
    marking: Marking = Marking()


class Closing:
    pass


Piece = Word | Opening | Closing
_CLOSING = Closing()


def flattened(text: str, tree: list[Any]) -> list[Piece]:
    """It loops, since trees can be very deep."""
    pieces: list[Piece] = []
    stack: list[tuple[Iterator[Any], Marking]] = [(iter([tree]), Marking())]
    end = 0
    while stack:
        children, around = stack[-1]
        child = next(children, None)
        if child is None:
            stack.pop()
            pieces.append(_CLOSING)
        elif isinstance(child, str):
            word = child
            if child.startswith(WORD_BREAK) and not text.startswith((child, f" {child}"), end):
                word = child[1:]
            if word and (start := text.find(word, end)) >= 0:
                pieces.append(Word(text[end:start], word, around, child[: -len(word)]))
                end = start + len(word)
            elif word:
                pieces.append(Word("", "", around, child))
        else:
            own = Marking() if isinstance(child[0], int) else _marking(child[2])
            pieces.append(Opening(child[:3], own))
            stack.append((iter(child[3:]), own if own.source else around))
    # The last closes no phrase. In its place goes any text that the tree does not have.
    pieces[-1] = Word(text[end:], "")
    return pieces


def _marking(mark: list[Any] | None) -> Marking:
    stated = Marking(*mark[3:]) if mark else Marking()
    # The grammar writes a quantity by itself.
    is_unit = mark is not None and mark[0] == "unit"
    return stated._replace(source=stated.source or "grammar") if is_unit else stated


def phrase(label: str, mark: list[Any], words: Iterable[Word] = ()) -> list[Piece]:
    return [Opening([label, None, mark]), *words, _CLOSING]


def text_of(pieces: Iterable[Piece]) -> str:
    return "".join(piece.gap + piece.text for piece in pieces if isinstance(piece, Word))


def tree_of(pieces: list[Piece]) -> list[Any]:
    top: list[Any] = []
    stack = [(top, 0)]
    for index, piece in enumerate(pieces):
        if isinstance(piece, Opening):
            entry = list(piece.head)
            stack[-1][0].append(entry)
            stack.append((entry, index))
        elif isinstance(piece, Word):
            stack[-1][0].append(piece.unseen + piece.text)
        else:
            entry, start = stack.pop()
            if isinstance(entry[0], int):
                words = [word for word in pieces[start:index] if isinstance(word, Word)]
                entry[2] = text_of(words)[len(words[0].gap) :] if words else ""
    root: list[Any] = top[0]
    return root
