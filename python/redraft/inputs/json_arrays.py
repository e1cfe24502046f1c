"""A JSON array of any length, a member at a time.

'[{"n": 1}, {"n": 2}]' gives the records '{"n": 1}' and '{"n": 2}', each with its line.
"""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import TextIO

from redraft.bridge import MAX_BYTES
from redraft.errors import InputError
from redraft.inputs.files import Record

_BLOCK = 1 << 16
_SIGN = re.compile(r"\S")


def array_members(source: str, text: str, stream: TextIO) -> Iterator[tuple[Record, bool]]:
    """Each, and whether it starts on a new line. The opening bracket is in `text`."""
    decode = json.JSONDecoder(parse_int=len, strict=False).raw_decode
    place = text.index("[") + 1
    line = last_line = 1 + text.count("\n", 0, place)

    def read_more() -> bool:
        nonlocal text, place
        more = stream.read(max(_BLOCK, len(text) - place))
        text, place = text[place:] + more, 0
        return bool(more)

    def next_sign() -> str:
        nonlocal place, line
        while True:
            end = found.start() if (found := _SIGN.search(text, place)) else len(text)
            line, place = line + text.count("\n", place, end), end
            if place < len(text) or not read_more():
                return text[place : place + 1]

    def member_end() -> int:
        has_more = True
        while has_more:
            with suppress(ValueError, RecursionError):
                # A member that ends with the block, as a number may, could go on in the next.
                if (end := decode(text, place)[1]) < len(text):
                    return end
            has_more = len(text) - place <= MAX_BYTES and read_more()
        Record(source, text[place:], line).value()  # This says what is wrong with it, if anything.
        return len(text)

    def refuse(reason: str) -> InputError:
        return InputError(f"{source}, line {line}: not valid JSON: {reason}")

    sign = "," if next_sign() != "]" else ""
    while sign == ",":
        if next_sign() in ("", "]"):
            raise refuse("a trailing comma is not allowed" if next_sign() else "it ends too soon")
        end = member_end()
        member = Record(source, text[place:end], line)
        yield member, line > last_line
        line += member.text.count("\n")
        place, last_line = end, line
        if (sign := next_sign()) not in (",", "]"):
            raise refuse(f"expected a comma or ], at {sign!r}" if sign else "it ends too soon")
        place += sign == ","
    place += 1
    if next_sign():
        raise refuse("more follows the list of rows")
