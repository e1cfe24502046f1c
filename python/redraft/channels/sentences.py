"""Where sentences end inside text that no grammar wrote.

"Call Dr. Lee. She waits." has one inner end, after "Lee.". A stop that may be an abbreviation's is
taken for that.
"""

from __future__ import annotations

import re

_QUOTED = r'"[^"]*"|\u201c[^\u201d]*\u201d'
_END = (
    r"(?<![\w.])(?P<word>\w[\w.]*?)?(?P<sign>[.!?]+)[)\"\u201d]?\s+(?=[(\"\u201c]?(?P<next>\w))"
    r"|[。！？](?=\w)"
)
# Those with no vowel (Dr, Mrs, Ltd, kg) need no listing.
_ABBREVIATIONS = (
    "al approx apt assn ave capt co col corp dept esp est etc ext fig gen gov hon inc incl lieut "
    "maj max min oz pres prof rep rev sen sec supt tel univ viz vol "
    "jan feb mar apr jun jul aug sep sept oct nov dec mon tue tues wed thu thur thurs fri"
)


def inner_ends(text: str) -> list[int]:
    """The offset at which each sentence after the first starts. A quotation is not looked into."""
    if not re.search(r"[.!?][)\"\u201d]?\s|[。！？].", text):
        return []
    quoted = [range(m.start(), m.end()) for m in re.finditer(_QUOTED, text)]
    return [
        end.end()
        for end in re.finditer(_END, text)
        if _parts_sentences(end) and not any(end.end() - 1 in span for span in quoted)
    ]


def ends_in_stop(text: str) -> bool:
    """Whether the last character is a full stop, and no part of an abbreviation or an ellipsis."""
    if not text.endswith("."):
        return text.endswith("。")
    word = re.split(r"[^\w.]", text[:-1])[-1]
    return not word.endswith(".") and not _abbreviates(word)


def _parts_sentences(end: re.Match[str]) -> bool:
    word, following = end["word"] or "", end["next"] or ""
    if following.islower():
        return False
    if end["sign"] != ".":
        return True
    if word.isdigit() and not end.start():  # the number of an item
        return False
    return not _abbreviates(word) and not (word.lower() == "no" and following.isdigit())


def _abbreviates(word: str) -> bool:
    if not word.replace(".", "").isalpha():
        return False
    if "." in word:  # "p.m" and "Ph.D", but not "example.com"
        return all(len(part) <= 2 for part in word.split("."))
    if len(word) == 1 or word.lower() in _ABBREVIATIONS.split():
        return True
    return word.isascii() and not word.isupper() and not re.search("[aeiouy]", word, re.I)
