"""Where sentences end inside text that no grammar wrote.

"Call Dr. Lee. She waits." has one inner end, after "Lee.". A stop that may be an abbreviation's is
taken for that.
"""

from __future__ import annotations

import re

from redraft.channels.conventions import Conventions

_QUOTED = r'"[^"]*"|„[^“]*“|“[^”]*”|«[^»]*»|»[^«]*«'
_END = (
    r"(?<![\w.])(?P<word>\w[\w.]*?)?(?P<sign>[.!?]+)[)\"”“»«]?\s+(?=[(\"“„«»]?(?P<next>\w))"
    r"|[。！？](?=\w)"
)


def inner_ends(text: str, language: Conventions) -> list[int]:
    """The offset at which each sentence after the first starts. A quotation is not looked into."""
    if not re.search(r"[.!?][)\"”“»«]?\s|[。！？].", text):
        return []
    quoted = [range(m.start(), m.end()) for m in re.finditer(_QUOTED, text)]
    return [
        end.end()
        for end in re.finditer(_END, text)
        if _parts_sentences(end, language) and not any(end.end() - 1 in span for span in quoted)
    ]


def ends_in_stop(text: str, language: Conventions) -> bool:
    """Whether the last character is a full stop, and no part of an abbreviation or an ellipsis."""
    if not text.endswith("."):
        return text.endswith("。")
    word = re.split(r"[^\w.]", text[:-1])[-1]
    return not word.endswith(".") and not _abbreviates(word, language)


def _parts_sentences(end: re.Match[str], language: Conventions) -> bool:
    word, following = end["word"] or "", end["next"] or ""
    if following.islower():
        return False
    if end["sign"] != ".":
        return True
    if word.isdigit() and not end.start():  # the number of an item
        return False
    if language.ordinal_stop and word.isdigit() and len(word) < 4:
        return False
    if word.lower() in language.before_numbers and following.isdigit():
        return False
    return not _abbreviates(word, language)


def _abbreviates(word: str, language: Conventions) -> bool:
    if not word.replace(".", "").isalpha():
        return False
    if "." in word:  # "p.m" and "Ph.D", but not "example.com"
        return all(len(part) <= 2 for part in word.split("."))
    if len(word) == 1 or word.lower() in language.abbreviations:
        return True
    return word.isascii() and not word.isupper() and not re.search("[aeiouy]", word, re.I)
