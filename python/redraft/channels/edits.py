"""The small changes that a channel needs in a text that the grammar has finished.

Each takes the pieces of a text, and gives new ones: "Doors open 2–4 p.m." with plain punctuation is
"Doors open 2-4 p.m.".
"""

from __future__ import annotations

from collections.abc import Mapping

from redraft.channels.conventions import Conventions
from redraft.channels.pieces import Marking, Piece, Word, phrase
from redraft.channels.sentences import ends_in_stop
from redraft.channels.sms import PLAIN_PUNCTUATION

_OWN = ("grammar", "author")
_USERS = ("verbatim", "clippable")
_STOPS = (".", "。")
_LOOSE = " \t\r\n,;:."
_CLOSING_QUOTES = ('"', "'")


def with_plain_punctuation(pieces: list[Piece]) -> list[Piece]:
    """Only in words of our own: a user's text is never altered."""
    return [
        piece._replace(text=piece.text.translate(PLAIN_PUNCTUATION))
        if isinstance(piece, Word) and piece.marking.source in _OWN
        else piece
        for piece in pieces
    ]


def without_final_stop(pieces: list[Piece], language: Conventions) -> list[Piece]:
    """The stop of an abbreviation stays, and so does one in verbatim text."""
    for index in reversed(range(len(pieces))):
        word = pieces[index]
        if isinstance(word, Word) and word.text:
            if word.marking.source in _USERS:
                break
            if word.text in _STOPS or ends_in_stop(word.text, language):
                return [*pieces[:index], word._replace(text=word.text[:-1]), *pieces[index + 1 :]]
            break
    return pieces


def clipped(pieces: list[Piece], lengths: Mapping[int, int]) -> list[Piece]:
    """With the word at each index cut to its length. The rest of it is marked as omitted."""
    edited: list[Piece] = []
    after_ellipsis = False
    for index, piece in enumerate(pieces):
        if not isinstance(piece, Word) or not piece.text:
            edited.append(piece)
        elif (length := lengths.get(index, len(piece.text))) < len(piece.text):
            edited.append(piece._replace(text=piece.text[:length]))
            ellipsis = Word("", "…", Marking("grammar"))
            edited += phrase("ellipsis", [None, None, None, "grammar"], [ellipsis])
            edited += phrase("clipped", ["omitted", piece.text[length:].lstrip(_LOOSE), None])
            after_ellipsis = True
        else:
            # The ellipsis does for the stop.
            if after_ellipsis and not piece.gap and piece.marking.source not in _USERS:
                piece = piece._replace(text=piece.text.removeprefix("."))
            edited.append(piece)
            after_ellipsis = after_ellipsis and piece.text in _CLOSING_QUOTES
    return edited
