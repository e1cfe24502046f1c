"""Escaping a finished text, and putting in the markup that its phrases are wrapped in.

The pieces of "Tom & Jerry won." go in, and "<b>Tom &amp; Jerry</b> won." comes out. Until this last
step nothing sees the markup, so it changes no article, capital, stop or length.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from redraft.channels.pieces import Marking, Opening, Piece, Word

_HTML = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})
_QUOTED = "\"[^\"]*\"|'[^']*'"
_OPEN_TAG = re.compile(rf"""<[A-Za-z](?:{_QUOTED}|[^<>"'])*(?:"[^"]*|'[^']*)?\Z""")
_MARKDOWN_SIGN = re.compile(r"[\\`*_\[\]<>&~|]")
# What opens a heading, a list or a rule. A run of text may follow markup that opens a block.
_MARKDOWN_BLOCK = re.compile(r"(?:^|(?<=\r))[ \t]*(?:(?=[#=]|[-+](?!\d))|\d+(?=[.)](?!\S)))", re.M)
_MARKDOWN_INDENT = re.compile(r"(?<=[\r\n])(?: (?= {3}| *\t)|\t)")


class _Run(NamedTuple):
    """A stretch of the output. Its kind is `text`, `code`, or `markup` for what stays as it is."""

    kind: str
    text: str


def marked_up(pieces: list[Piece], markup: str | None) -> str:
    joined = groupby((run for run in _runs(pieces, markup) if run.text), lambda run: run.kind)
    runs = [_Run(kind, "".join(run.text for run in group)) for kind, group in joined]
    written: list[str] = []
    open_tag = ""
    for index, (kind, text) in enumerate(runs):
        if kind == "code":
            text = _code_span(text)
        elif kind == "markup" and markup == "html":
            open_tag = found[0] if (found := _OPEN_TAG.search(open_tag + text)) else ""
        elif kind == "text":
            text = escaped(text, markup)
            if open_tag:
                text, open_tag = _in_tag(text, open_tag), open_tag + "x"
            # Beside the brackets of a link, these would make it an image, or another link.
            if markup == "markdown":
                if text[-1] == "!" and runs[index + 1 :][:1] and runs[index + 1].text[0] == "[":
                    text = text[:-1] + "\\!"
                if text[0] == "(" and index and runs[index - 1].text[-1] == "]":
                    text = "\\" + text
        written.append(text)
    return "".join(written)


def escaped(text: str, markup: str | None) -> str:
    if markup == "html":
        return text.translate(_HTML)
    if markup == "markdown":
        text = _MARKDOWN_BLOCK.sub(r"\g<0>\\", _MARKDOWN_SIGN.sub(r"\\\g<0>", text))
        return _MARKDOWN_INDENT.sub(lambda space: f"&#{ord(space[0])};", text)
    return text


def _in_tag(text: str, tag: str) -> str:
    """Nothing may end the attribute that a value stands in, however that is quoted."""
    quote = re.match(rf"""(?:{_QUOTED}|[^"'])*(["'])?""", tag)
    ends = (quote and quote[1]) or r"[\s'`=]"
    return re.sub(ends, lambda sign: f"&#{ord(sign[0])};", text)


def _code_span(text: str) -> str:
    """A backslash escapes nothing in code, so the fence is made longer than any inside it."""
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    padding = " " if "`" in text else ""
    return fence + padding + re.sub(r"[\r\n]+", " ", text) + padding + fence


def _runs(pieces: list[Piece], markup: str | None) -> list[_Run]:
    runs: list[_Run] = []
    stack: list[tuple[Marking, int]] = []
    for piece in pieces:
        if isinstance(piece, Opening):
            stack.append((piece.marking, len(runs)))
        elif isinstance(piece, Word):
            runs += _of_word(piece)
        else:
            marking, start = stack.pop()
            if marking.before or marking.after:
                runs[start:] = _wrapped(runs[start:], marking, markup)
    return runs


def _of_word(word: Word) -> Iterator[_Run]:
    """White space is a run of its own, so that markup can keep close to the words."""
    kind = "markup" if word.marking.source == "author" else "text"
    rest = word.text.lstrip()
    core = rest.rstrip()
    parts = word.gap, word.text[: len(word.text) - len(rest)], core, rest[len(core) :]
    return (_Run(kind, part) for part in parts if part)


def _wrapped(runs: list[_Run], marking: Marking, markup: str | None) -> list[_Run]:
    """The spaces and commas that set a phrase off stay outside."""
    before, after = _Run("markup", marking.before or ""), _Run("markup", marking.after or "")
    said = [index for index, run in enumerate(runs) if run.text.strip() not in ("", ",")]
    if not said:
        return [before, *runs, after] if marking.source == "markup" else runs
    first, end = said[0], said[-1] + 1
    if markup == "markdown" and before == after and set(before.text) == {"`"}:
        inside = [_Run("code", run.text) for run in runs[first:end]]
    else:
        inside = [before, *runs[first:end], after]
    return [*runs[:first], *inside, *runs[end:]]
