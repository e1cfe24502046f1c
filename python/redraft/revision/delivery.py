"""From the text that an engine wrote to the text that is sent.

A draft goes in. `as_sent` gives the one that limits are held to: a headline has lost its final
stop, and an SMS its dashes if it must. `deliver` then adds the markup, which no limit sees.
"""

from __future__ import annotations

from collections.abc import Iterator

from redraft.channels import edits, sms
from redraft.channels.conventions import conventions
from redraft.channels.markup import escaped, marked_up
from redraft.channels.pieces import Piece, flattened, text_of, tree_of
from redraft.revision.draft import Draft, Problem, outline_of
from redraft.revision.style import Style
from redraft.revision.tree import Outline

# Removing one of several characters that the GSM alphabet lacks gains no room, but is a step.
_WEIGHT_OUTSIDE_ALPHABET = 1e-3


def pieces_of(draft: Draft) -> list[Piece]:
    return flattened(draft.text, outline_of(draft).written_out())


def draft_of(pieces: list[Piece]) -> Draft:
    text = text_of(pieces)
    return Draft(text, Outline(text, tree_of(pieces), {}))


def as_sent(draft: Draft, style: Style, language: str | None) -> Draft:
    if style.headline:
        draft = draft_of(edits.without_final_stop(pieces_of(draft), conventions(language)))
    if style.sms_segments and _needs_plain(draft.text, style.sms_segments):
        plain = edits.with_plain_punctuation(pieces_of(draft))
        if not sms.outside_alphabet(text_of(plain)):
            return draft_of(plain)
    return draft


def _needs_plain(text: str, limit: int) -> bool:
    if not sms.outside_alphabet(text) or sms.segments(text) <= limit:
        return False
    return not sms.outside_alphabet(text.translate(sms.PLAIN_PUNCTUATION))


def too_many_segments(text: str, limit: int) -> Iterator[Problem]:
    if (count := sms.segments(text)) > limit:
        message = f"the text takes {count} SMS segments; the limit is {limit}"
        if outside := sms.outside_alphabet(text):
            cause = f'"{outside[0]}" (U+{ord(outside[0]):04X})'
            message += f", and {cause}, which the GSM alphabet lacks, halves the room"
        weight = sms.fullness(text, limit) - 1 + _WEIGHT_OUTSIDE_ALPHABET * len(outside)
        yield Problem(message, "sms_segments", text, "", weight)


def deliver(draft: Draft, style: Style, language: str | None) -> None:
    """Gives a draft the text that its reader gets. Nothing may evaluate it after this."""
    sent = as_sent(draft, style, language)
    draft._written, draft._visible, draft._outline = draft.text, sent.text, sent._outline
    # An engine sends the tree of any text that has markup.
    if isinstance(sent._outline, Outline):
        draft.text = marked_up(pieces_of(sent), style.markup)
    else:
        draft.text = escaped(sent.text, style.markup)
