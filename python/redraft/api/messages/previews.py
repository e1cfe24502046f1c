"""Values that show each form of a message.

The slots of "{n} files in {folder}" give rows with n as 0, 1 and 5, and folder as "{folder}".
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Any

from redraft.api.messages.slots import Slot, slot_values

_MANY = 5
# More counts than this vary one at a time, and all together.
_MOST_CROSSED = 3
_DAY = "2025-03-09T14:30"
_SAMPLES: dict[str, Any] = {
    "words": _MANY,
    "ordinal": 2,
    "compact": 1_200_000,
    "percent": 25,
    "money": "12.50",
    "unit": _MANY,
    "date": _DAY,
    "time": _DAY,
    "relative": "P2D",
}


def sample_rows(slots: Sequence[Slot], given: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
    row: dict[str, Any] = {}
    counts: dict[str, Sequence[Any]] = {}
    for slot in slots:
        if _is_given(slot, given):
            value = slot_values([slot._replace(format="")], given)[slot.name]
            if slot.counts and type(value) is int:
                counts[slot.name] = 0, 1, value if value > 1 else _MANY
        elif slot.counts or slot.format == "words":
            counts[slot.name] = 0, 1, _MANY
        elif slot.format == "python":
            row[slot.name] = _DAY if "%" in slot.argument[:-1] else str(_MANY)
        elif slot.format in _SAMPLES:
            row[slot.name] = _SAMPLES[slot.format]
        else:
            row.setdefault(slot.name, f"{{{slot.name}}}")
    for chosen in _combinations(list(counts.values())):
        yield {**given, **row, **dict(zip(counts, chosen, strict=True))}


def _is_given(slot: Slot, given: Mapping[str, Any]) -> bool:
    return slot.name in given or slot.name.partition(".")[0] in given


def _combinations(options: list[Sequence[Any]]) -> Iterator[Sequence[Any]]:
    if len(options) <= _MOST_CROSSED:
        yield from product(*options)
        return
    yield from zip(*options, strict=True)
    usual = [values[-1] for values in options]
    for place, values in enumerate(options):
        yield from ([*usual[:place], value, *usual[place + 1 :]] for value in values[:-1])
