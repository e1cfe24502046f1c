"""The size of a text as an SMS, after 3GPP TS 23.038 (GSM 03.38) and TS 23.040.

A text goes in and its number of segments comes out: 160 plain characters take one, but with a
single curly quote among them they take three.
"""

from __future__ import annotations

import string

# Each of these is sent as an escape and a second septet.
_EXTENSION = frozenset("\f^{}\\[~]|€")
_ALPHABET = _EXTENSION.union(
    string.ascii_letters,
    string.digits,
    "\n\r !\"#$%&'()*+,-./:;<=>?@_£¥¤§¡¿ÄÅÆÇÉÑÖØÜßàäåæèéìñòöøùüΓΔΘΛΞΠΣΦΨΩ",
)
# The room in a message of one segment, and in each segment of a longer one, which has a header.
_SEPTETS = 160, 153
_UCS2_UNITS = 70, 67

PLAIN_PUNCTUATION = str.maketrans(
    dict.fromkeys("‘’‚‛′", "'")
    | dict.fromkeys("“”„‟″«»", '"')
    | dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2015\u2212", "-")
    | dict.fromkeys("\t\xa0\u2002\u2003\u2007\u2009\u200a\u202f", " ")
    | dict.fromkeys("\xad\u200b\u2060", "")
    | {"…": "...", "\u2044": "/"}
)


def outside_alphabet(text: str) -> list[str]:
    """The characters that force the whole text into UCS-2."""
    return [] if _ALPHABET.issuperset(text) else [c for c in text if c not in _ALPHABET]


def segments(text: str) -> int:
    return _filled(text)[0]


def fullness(text: str, limit: int) -> float:
    """The share of the room in `limit` segments that the text takes. Over 1, it does not fit."""
    count, last, (alone, each) = _filled(text)
    return ((count - 1) * each + last) / (alone if limit == 1 else limit * each)


def _filled(text: str) -> tuple[int, int, tuple[int, int]]:
    """The number of segments, the units in the last, and the room that the encoding gives."""
    if _ALPHABET.issuperset(text):
        room, widths = _SEPTETS, [1 + (character in _EXTENSION) for character in text]
    else:
        room, widths = _UCS2_UNITS, [1 + (character > "\uffff") for character in text]
    if (total := sum(widths)) <= room[0]:
        return 1, total, room
    count, used = 1, 0
    for width in widths:
        # The two halves of a character must travel together.
        if used + width > room[1]:
            count, used = count + 1, 0
        used += width
    return count, used, room
