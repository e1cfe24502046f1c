"""A mould's text as it is sent with markup.

The draft of "<b>{shop}</b> won" in HTML leaves "<b>{}</b> won", which "A & B" fills as "A &amp; B".
"""

from __future__ import annotations

import re
from collections.abc import Container

from redraft.api.messages.pictures import literal
from redraft.channels.markup import escaped, marked_up
from redraft.channels.pieces import Opening, Piece, Word
from redraft.revision.delivery import pieces_of
from redraft.revision.draft import Draft

_HOLE = "\ue000"
# How Markdown must escape any other text depends on what stands round it.
_INERT = re.compile(r"[^\s(#=+,.)!-](?:[^\r\n]*[^\s!])?")


def marked_pattern(draft: Draft, keys: Container[str], markup: str) -> str | None:
    """It has a hole for each printed value of these keys."""
    if _HOLE in draft.text:
        return None
    pieces: list[Piece] = []
    # For each open phrase, whether it is such a value.
    phrases: list[bool] = []
    has_hole = False
    for piece in pieces_of(draft):
        if isinstance(piece, Opening):
            mark = None if isinstance(piece.head[0], int) else piece.head[2]
            phrases.append(mark is not None and mark[0] == "slot" and mark[1] in keys)
            has_hole = has_hole and not phrases[-1]
        elif not isinstance(piece, Word):
            phrases.pop()
        elif any(phrases):
            if has_hole:
                continue
            piece, has_hole = piece._replace(text=_HOLE), True
        pieces.append(piece)
    return literal(marked_up(pieces, markup)).replace(_HOLE, "{}")


def filled(pattern: str | None, markup: str, fillings: list[str]) -> str | None:
    """None if a filling would change the markup round it."""
    if pattern is None:
        return None
    sent = [escaped(text, markup) for text in fillings]
    if markup == "markdown":
        if sent != fillings or not all(map(_INERT.fullmatch, fillings)):
            return None
    elif any(text != text.strip() or text == "," for text in fillings):
        return None
    return pattern.format(*sent)
