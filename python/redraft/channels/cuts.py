"""Where a user's text may be cut short without saying something false.

"Order 12,500 has shipped" may end after "Order" or "has", or inside its first word. It never ends
in or after the number, which a reader would take for the whole of it.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

import regex

from redraft.channels.lengths import graphemes

# Less than this of a word tells the reader nothing.
_FEWEST_GRAPHEMES = 3
_UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}"
_TOKEN = regex.compile(rf"(?=[{_UNSPACED}])\X|(?:(?![\s{_UNSPACED}])\X)+")
_NUMERAL = regex.compile(r"\P{Numeric_Type=None}")
# Part of a link, an address, a path or a tag leads somewhere else.
_ADDRESS = regex.compile(r"[@#/\\]|\w[.:]\w")
_WORD = regex.compile(r"\w+")
# What would be left hanging before the ellipsis.
_LOOSE_END = regex.compile(r"(?r)[\p{Pd}\p{Ps}\p{Pi}\p{Sc}\p{Sm},;:.&…、。]*\Z")


def cuts(text: str, whole: str = "") -> list[int]:
    """The lengths that `text` may be cut to, rising. No cut splits or follows a word of `whole`."""
    spared = set(whole.casefold().split())
    found: list[int] = []
    for token in _TOKEN.finditer(text):
        word = token[0]
        if _NUMERAL.search(word) or spared.intersection(_WORD.findall(word.casefold())):
            continue
        is_address = _ADDRESS.search(word)
        if not found and not is_address:
            found += (token.start() + length for length in _inside(word))
        loose = _LOOSE_END.search(word)
        kept = loose.start() if loose else len(word)
        if kept and token.end() < len(text):
            found.append(token.start() + kept)
    return found


def _inside(word: str) -> Iterator[int]:
    """Not before a hyphen or an apostrophe: "sugar-free" is not "sugar", nor "can't" "can"."""
    length = 0
    letters = graphemes(word)
    for count, (letter, following) in enumerate(pairwise(letters), 1):
        length += len(letter)
        if count >= _FEWEST_GRAPHEMES and not regex.match(r"\X?\p{P}", letter + following):
            yield length
