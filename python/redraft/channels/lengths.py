"""The ways to count the length of a text, for `max_chars`.

"🇳🇴 é" is 4 characters, 3 graphemes, 6 UTF-16 units and 11 bytes, and weighs 4 in a tweet.
"""

from __future__ import annotations

from collections.abc import Callable


def graphemes(text: str) -> list[str]:
    """What a reader takes for single characters (Unicode Standard Annex 29)."""
    import regex

    return regex.findall(r"\X", text)


def _tweet(text: str) -> int:
    from redraft.channels.tweets import weighted_length

    return weighted_length(text)


# How each measure counts, and the name of its unit.
MEASURES: dict[str, tuple[Callable[[str], int], str]] = {
    "characters": (len, "characters"),
    "graphemes": (lambda text: len(graphemes(text)), "graphemes"),
    "utf16": (lambda text: len(text.encode("utf-16-le")) // 2, "UTF-16 units"),
    "bytes": (lambda text: len(text.encode()), "bytes"),
    "tweet": (_tweet, "weighted characters"),
}
