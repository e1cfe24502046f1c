"""The one place that reads users' JSON, JSON Lines and YAML, however they were saved."""

import io
import json
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import chain
from os import PathLike
from pathlib import Path
from typing import Any, BinaryIO, NoReturn, TextIO

from redraft.bridge import MAX_BYTES, MAX_DEPTH
from redraft.errors import InputError

NumberedLine = tuple[int, str]

SURROGATE = re.compile("[\ud800-\udfff]")
_OPENS_JSON = re.compile(r'[\s\[]*\{\s*"')
OPENS_YAML = re.compile(r"\s*(---|%YAML|-|\w+:)(\s|$)")
_YAML_START = re.compile(r"---(\s|$)")
_YAML_END = re.compile(r"\.\.\.(\s|$)")
_YAML_NOTHING = re.compile(r"(---)?\s*(#.*)?$|%")
_TOKEN = re.compile(r'("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[\[\]{}]|NaN|-?Infinity')


@dataclass(frozen=True)
class Record:
    """One value, not yet parsed, so that a bad one need not stop those after it."""

    source: str
    text: str
    line: int | None = None
    """Its first line in a batch; None for a whole file."""
    is_json: bool = True
    """If not, the value is the text itself."""
    is_yaml: bool = False

    @property
    def place(self) -> str:
        return self.source if self.line is None else f"{self.source}, line {self.line}"

    def value(self, final_zeros: bool = False) -> Any:
        """The value. Raises InputError with the line and the column of a fault.

        With `final_zeros`, YAML's 3.10 is text under any key.
        """
        if len(self.text) > MAX_BYTES:
            raise InputError(f"{self.place}: larger than the limit of {MAX_BYTES // 10**6} MB")
        if not self.text.isascii() and (undecoded := SURROGATE.search(self.text)):
            self._refuse(
                undecoded.start(),
                "this is not UTF-8 text; it may be in a legacy code page such as Windows-1252 "
                "or Shift JIS. Save it as UTF-8",
            )
        if not self.is_json:
            return self.text
        if self.is_yaml:
            from redraft.inputs.yaml_data import YamlError, read_yaml

            try:
                return read_yaml(self.text, final_zeros)
            except YamlError as error:
                self._refuse(error.offset, error.reason)
        try:
            return _parse(self.text)
        except json.JSONDecodeError as error:
            self._refuse(error.pos, f"not valid JSON: {_reword(error)}")
        except (ValueError, RecursionError):
            self._refuse(*_find_fault(self.text))

    def __reduce__(self) -> tuple[Any, ...]:
        # Quicker than the default, for the one process that feeds all the workers.
        return Record, (self.source, self.text, self.line, self.is_json, self.is_yaml)

    def or_latin1(self) -> "Record":
        """For a format whose files are often Latin-1: read as that if they are not UTF-8."""
        if not SURROGATE.search(self.text):
            return self
        return replace(self, text=self.text.encode(errors="surrogateescape").decode("latin-1"))

    def _refuse(self, offset: int, reason: str) -> NoReturn:
        line = (self.line or 1) + self.text.count("\n", 0, offset)
        column = offset - self.text.rfind("\n", 0, offset)
        raise InputError(f"{self.source}, line {line}, column {column}: {reason}") from None


def is_json_lines(path: str | PathLike[str]) -> bool:
    """Whether a file's name says that it has one value a line."""
    return Path(path).suffix.lower() in (".jsonl", ".ndjson")


def read_records(path: str | PathLike[str], notation: bool = False) -> Iterator[Record]:
    """The values in a file, or on standard input for "-". JSON Lines are read as they come.

    With `notation`, text that is not meant as JSON is one value, as it stands.
    """
    with reading(path) as (source, binary), decoded(binary) as stream:
        yield from named_records(source, numbered_lines(stream), notation)


def named_records(source: str, lines: Iterator[NumberedLine], notation: bool) -> Iterator[Record]:
    """In the format that the name `source` says, or else the content."""
    suffix = Path(source).suffix.lower()
    if is_json_lines(source):
        return _line_records(source, lines)
    if suffix in (".yaml", ".yml"):
        return _yaml_records(source, lines)
    return _records(source, lines, suffix == ".json", notation and suffix != ".json")


@contextmanager
def reading(path: str | PathLike[str]) -> Iterator[tuple[str, Any]]:
    """The name of a file for messages, and its bytes. A failure to read it is an InputError."""
    source = "standard input" if path == "-" else str(path)
    if path == "-" and sys.stdin is None:
        raise InputError("standard input is closed")
    try:
        stream: Any = _standard_input() if path == "-" else open(path, "rb")  # noqa: SIM115
        with stream if hasattr(stream, "peek") else io.BufferedReader(stream) as buffered:
            yield source, buffered
    except OSError as error:
        raise InputError(f"{source}: cannot be read: {error.strerror or error}") from None
    except UnicodeError:
        raise InputError(f"{source}: damaged UTF-16 or UTF-32 text. Save it as UTF-8") from None


def text_records(source: str, text: str, notation: bool = False) -> Iterator[Record]:
    """The values in a text, such as one from the command line."""
    return _records(source, numbered_lines(io.StringIO(text, newline=None)), True, notation)


def _standard_input() -> BinaryIO:
    """A reader of our own: Python cannot end while a thread waits on the usual one."""
    try:
        return open(sys.stdin.fileno(), "rb", closefd=False)
    except io.UnsupportedOperation:
        return sys.stdin.buffer


def decoded(stream: Any, unmarked: str | None = None) -> TextIO:
    """`unmarked` is the encoding of a text whose first bytes do not show one."""
    encoding: str = json.detect_encoding(stream.peek(4)[:4])
    if encoding == "utf-8":
        encoding = unmarked or encoding
    # Bad bytes become surrogates, which Record.value reports for their line alone.
    errors = "surrogatepass" if encoding.startswith(("utf-16", "utf-32")) else "surrogateescape"
    return io.TextIOWrapper(stream, encoding, errors)


def numbered_lines(stream: TextIO) -> Iterator[NumberedLine]:
    """Lines without their ends. One that is over the limit is cut, but stays over the limit."""
    number = 0
    while line := stream.readline(MAX_BYTES + 2):
        number += 1
        # Files that were joined have a byte-order mark at the start of each part.
        yield number, line.removeprefix("\ufeff").removesuffix("\n")
        while line and not line.endswith("\n"):
            line = stream.readline(MAX_BYTES)


def _line_records(source: str, lines: Iterable[NumberedLine]) -> Iterator[Record]:
    return (Record(source, text, number) for number, text in lines if text.strip())


def _yaml_records(source: str, lines: Iterable[NumberedLine]) -> Iterator[Record]:
    """Several documents are a batch. Their markers cannot occur inside one, so lines will do."""
    count = 0
    for count, (first, text, last) in enumerate(_yaml_documents(lines), 1):
        if last and count == 1:
            yield Record(source, "\n" * (first - 1) + text, is_yaml=True)
        else:
            yield Record(source, text, first, is_yaml=True)
    if not count:
        raise InputError(f"{source}: there is no input in it")


def _yaml_documents(lines: Iterable[NumberedLine]) -> Iterator[tuple[int, str, bool]]:
    """The first line and the text of each, and whether the file's end is what ended it."""
    held: list[str] = []
    first = size = 0
    for number, text in lines:
        ends = _YAML_END.match(text)
        if held and (ends or _YAML_START.match(text)):
            yield first, "\n".join(held) + "\n", False
            held, size = [], 0
        if size <= MAX_BYTES and (held or not (ends or _YAML_NOTHING.match(text))):
            first = first if held else number
            held.append(text)
            size += len(text) + 1
    if held:
        yield first, "\n".join(held) + "\n", True


def _records(
    source: str, lines: Iterator[NumberedLine], expect_one: bool, notation: bool
) -> Iterator[Record]:
    """One document, JSON Lines or YAML, as the content shows."""
    head: list[str] = []
    size = filled = 0
    last = ""
    may_be_yaml = not notation
    for _, text in lines:
        head.append(text)
        size += len(text) + 1
        if text.strip():
            filled, last = filled + 1, text
            if filled == 1 and not expect_one and _is_json(text):
                yield from _line_records(source, chain(enumerate(head, 1), lines))
                return
            if may_be_yaml and not text.lstrip().startswith("#"):
                if OPENS_YAML.match(text):
                    yield from _yaml_records(source, chain(enumerate(head, 1), lines))
                    return
                may_be_yaml = False
        if size > MAX_BYTES + 1:
            break
    if not filled:
        raise InputError(f"{source}: there is no input in it")
    whole = "\n".join(head)
    if notation and not (_OPENS_JSON.match(whole) or _is_json(whole)):
        yield Record(source, whole, is_json=False)
    # A document over several lines cannot end with a line that is a value by itself.
    elif filled > 1 and last.startswith(("{", "[", '"')) and _is_json(last):
        yield from _line_records(source, chain(enumerate(head, 1), lines))
    else:
        yield Record(source, whole)


def _is_json(text: str) -> bool:
    try:
        json.loads(text)
    except (ValueError, RecursionError):
        return False
    return True


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        raise ValueError
    return members


def _no_constant(_: str) -> NoReturn:
    raise ValueError


_parse = json.JSONDecoder(object_pairs_hook=_unique_keys, parse_constant=_no_constant).decode


def _reword(error: json.JSONDecodeError) -> str:
    if error.msg == "Extra data":
        return "more follows the value; a batch has one value on each line"
    if error.pos >= len(error.doc.rstrip()):
        return "it ends too soon"
    if error.doc[error.pos] in "]}" and error.doc[: error.pos].rstrip().endswith(","):
        return "a trailing comma is not allowed"
    message = error.msg.removesuffix(" at").removesuffix(" starting")
    return f"{message[0].lower()}{message[1:]}, at {error.doc[error.pos]!r}"


def _find_fault(text: str) -> tuple[int, str]:
    """Where and why `_parse` gave up, for the faults that it reports without a position."""
    keys_by_level: list[set[str]] = []
    for token in _TOKEN.finditer(text):
        if token[0] in ("[", "{"):
            keys_by_level.append(set())
            if len(keys_by_level) > MAX_DEPTH:
                return token.start(), f"nested more than {MAX_DEPTH} levels deep"
        elif token[0] in ("]", "}"):
            del keys_by_level[-1:]
        elif not token[1]:
            return token.start(), f"{token[0]} is not a JSON number"
        elif token[2] and keys_by_level and _is_json(token[1]):
            key = json.loads(token[1])
            if key in keys_by_level[-1]:
                return token.start(), f"duplicate key {token[1]}"
            keys_by_level[-1].add(key)
    long_number = re.search(r"\d{600}", text)
    return long_number.start() if long_number else 0, "a number has too many digits"
