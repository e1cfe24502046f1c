"""The wording of a number or a date, learnt from another that is worded alike.

The grammar's "March 9, 2025" leaves the picture "March {1}, {0}", which serves for any day of any
March. No word of a language is known here: only which parts of a value the words may depend on.
A first draft must name the month, and give no weekday and no 0 before a day.
"""

from __future__ import annotations

import re
from collections.abc import Hashable, Sequence
from datetime import date, datetime, time
from typing import Any, NamedTuple

_DIGIT = re.compile(r"[0-9]")
_DIGITS = re.compile(r"([0-9]+)")
_FIGURE = re.compile(r"(-?)(0|[1-9][0-9]{0,11})(?:\.([0-9]{1,2}))?")
_DAY = re.compile(r"[1-9][0-9]{3}-[0-9]{2}-[0-9]{2}")
_CLOCK = re.compile(r"[0-9]{2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]{6})?)?(?:[-+][0-9]{2}:[0-9]{2})?")
_OFFSET = re.compile(r"[-+\u2212][0-9]")
_IN_DIGITS = frozenset(("", "or", "clip", "money", "unit", "percent"))
_COUNTING = _IN_DIGITS | {"words", "ordinal"}
_OF_MOMENTS = frozenset(("", "date", "time"))
# A number up to this may have a word or an ending of its own.
_LARGEST_NAMED = 20


class Reading(NamedTuple):
    """Values of one `sort` agree alike. Those with one `likeness` differ only in their `fields`.

    A wording of a number shows all the digits of one field, and that of a date some whole fields.
    """

    sort: Hashable
    likeness: Hashable
    fields: Sequence[str]


def reading(value: Any, formats: frozenset[str]) -> Reading | None:
    """Of a value as slots.py gives it, which is printed in each of these formats."""
    if type(value) is dict and len(value) == 1 and formats <= _OF_MOMENTS:
        [(kind, text)] = value.items()
        return _of_moment(kind, text) if type(text) is str else None
    if type(value) is str and formats <= {"date", "time"}:
        return _of_moment("date" if value[4:5] == "-" else "time", value)
    if not (figure := _FIGURE.fullmatch(_written(value))):
        return None
    sign, whole, decimals = figure.groups("")
    size = whole if whole in "01" else len(whole)
    zeros = decimals and tuple(digit == "0" for digit in decimals)
    sort = type(value).__name__, sign, whole in "01" and whole, zeros
    if formats <= _IN_DIGITS:
        return Reading(sort, size, [whole + decimals])
    if sign or decimals:
        return None
    if formats <= _COUNTING:
        last_two = int(whole[-2:])
        if int(whole) <= _LARGEST_NAMED or not last_two:
            return Reading(sort, whole, ())
        ending = "ordinal" in formats and (10 < last_two < _LARGEST_NAMED or whole[-1])
        return Reading(sort, (size, ending), [whole])
    return _of_compact(sort, whole) if formats == {"compact"} else None


def _written(value: Any) -> str:
    """As it would be written plainly, if it is a number or a Decimal."""
    if type(value) is dict and value.keys() == {"amount", "digits"} and value["digits"] is True:
        return value["amount"] if type(value["amount"]) is str else ""
    if type(value) is float:
        return repr(value).removesuffix(".0")
    return str(value) if type(value) in (str, int) else ""


def _of_compact(sort: Hashable, whole: str) -> Reading:
    """It is rounded to a tenth of a thousand, a lakh or a million: a field for each that may be."""
    size = len(whole)
    if size < 4:
        return Reading(sort, whole if int(whole) <= _LARGEST_NAMED else size, [whole])
    fields, round_ones = [], []
    for kept in range(2, max(5, size - 5)):
        rounded = str(int(whole[:kept]) + (whole[kept : kept + 1] >= "5"))
        fields.append(rounded.removesuffix("0"))
        # Exactly one million may be singular.
        if len(rounded) > kept or rounded == "10":
            round_ones.append((size, rounded))
    return Reading((sort, *round_ones), (size, *map(len, fields)), fields)


def _of_moment(kind: str, text: str) -> Reading | None:
    day, clock = (text[:10], text[11:]) if kind == "date" else ("", text)
    if kind == "date" and not (_DAY.fullmatch(day) and text[10:11] in ("T" if clock else "",)):
        return None
    if kind not in ("date", "time") or ((clock or not day) and not _CLOCK.fullmatch(clock)):
        return None
    try:
        (time if not day else datetime if clock else date).fromisoformat(text)
    except ValueError:
        return None
    likeness: tuple[Any, ...] = (day[5:7],)
    fields = [day[:4], day[8:].lstrip("0")]
    if clock:
        hour, minute, second = int(clock[:2]), clock[3:5], clock[6:8] if clock[5:6] == ":" else ""
        part_of_day = str(hour) if hour in (0, 12) else (hour < 10) + (hour < 12)
        offset = clock[-6:] if clock[-6:-5] in ("+", "-") else ""
        likeness += part_of_day, minute == "00", second in ("", "00"), offset
        other_hour = clock[:2] if hour < 10 else str(hour - 12) if hour > 12 else ""
        fields += str(hour), other_hour, minute, second
    return Reading("moment", likeness, fields)


def picture(read: Reading, printed: str) -> str | None:
    """A format that makes `printed` of the fields, or None if it is unsure where they are."""
    if not read.fields or not _DIGIT.search(printed):
        return literal(printed) if not read.fields or read.sort == "moment" else None
    if read.sort == "moment":
        return _moment_picture(read.fields, printed)
    digits = "".join(_DIGIT.findall(printed))
    # Money may get more decimals, all of them 0.
    shown = [
        index
        for index, field in enumerate(read.fields)
        if digits == field or (len(read.fields) == 1 and re.fullmatch(f"{field}0*", digits))
    ]
    if not shown:
        return None
    places = iter(range(count := len(read.fields[shown[0]])))
    return _DIGIT.sub(lambda _: f"{{{shown[0]}[{next(places)}]}}", literal(printed), count=count)


def _moment_picture(fields: Sequence[str], printed: str) -> str | None:
    parts = _DIGITS.split(literal(printed))
    for place in range(1, len(parts), 2):
        digits = parts[place]
        # The letters of "9th" depend on the digits.
        if fields.count(digits) != 1 or parts[place + 1][:1].isalpha():
            return None
        parts[place] = f"{{{fields.index(digits)}}}"
    return None if _OFFSET.search(printed) else "".join(parts)


def literal(text: str) -> str:
    return text.replace("{", "{{").replace("}", "}}")
