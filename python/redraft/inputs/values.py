"""Python's own values, and those of NumPy and pandas, as JSON data.

{"money": Decimal("12.50"), "of": date(2025, 3, 9)} becomes {"money": "12.50", "of": {"date":
"2025-03-09"}}. Neither library is imported: their values are known by their modules' names.
"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Iterable, Mapping
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from keyword import iskeyword
from typing import Any

from redraft.errors import InputError

# The keys that hold a bare value. Anywhere else it stands for a phrase.
_FIGURES = ("amount", "money", "percent", "count", "to")
_NUMBERS = ("ordinal", "decimals", "priority", "clock")
_MOMENTS = ("date", "time", "to", "now")
# The bridge refuses what is nested more deeply than this, and says where.
_DEEPEST = 201

_Path = tuple[str | int, ...]
# For a container and the key it stands under: itself, so that its id stays taken, and its copy.
_Copies = dict[tuple[int, str], tuple[Any, Any]]


def json_data(value: Any) -> Any:
    """A copy with only JSON's types, but for what has no meaning there, which stays as it is."""
    return _converted(value, "", (), {})


def rows(table: Iterable[Any]) -> Iterable[Any]:
    """A DataFrame's rows, as dicts. Any other series is given back."""
    frame: Any = table
    if hasattr(frame, "itertuples"):
        names = list(frame.columns)
        if twice := [name for name in names if names.count(name) > 1]:
            raise InputError(f'the table has more than one column "{twice[0]}"')
        # Unlike iterrows, this keeps each column's type.
        return (dict(zip(names, row, strict=True)) for row in frame.itertuples(False, None))
    return frame.iter_rows(named=True) if hasattr(frame, "iter_rows") else table


def is_record(value: object) -> bool:
    """Whether it has named fields."""
    is_dataclass = dataclasses.is_dataclass(value) and not isinstance(value, type)
    is_named_tuple = isinstance(value, tuple) and hasattr(value, "_fields")
    return is_dataclass or is_named_tuple or isinstance(value, Mapping)


def is_missing(value: Any) -> bool:
    """NaN, NaT or NA. None is not: it says that a key is left out."""
    if isinstance(value, Decimal):
        return value.is_nan()
    if type(value).__name__ in ("NAType", "NaTType", "MaskedConstant"):
        return True
    is_scalar = isinstance(value, float) or (_library(value) == "numpy" and not _is_array(value))
    return is_scalar and bool(value != value)


def builtin(value: Any) -> Any:
    """A NumPy or pandas scalar as one of Python's own. Any other value is given back."""
    if _library(value) == "numpy" and hasattr(value, "dtype") and not _is_array(value):
        return _of_numpy(value)
    if _library(value) == "pandas":
        if isinstance(value, datetime):
            return _day_if_midnight(value.to_pydatetime(warn=False))  # type: ignore[attr-defined]
        if isinstance(value, timedelta):
            return value.to_pytimedelta()  # type: ignore[attr-defined]
    return value


def _library(value: object) -> str:
    return type(value).__module__.partition(".")[0]


def _is_array(value: object) -> bool:
    return bool(getattr(value, "shape", ()))


def _of_numpy(value: Any) -> Any:
    kind, unit = value.dtype.kind, value.dtype.name.partition("[")[2][:-1]
    if kind == "f":  # float32's 0.1 is not float's, so it goes by its digits.
        return float(str(value))
    if kind in "Mm" and unit not in ("Y", "M"):
        exact = value.astype(f"{kind}8[us]").item()
        if isinstance(exact, date | timedelta):
            return _day_if_midnight(exact) if isinstance(exact, datetime) else exact
    return value if kind in "Mm" else value.item()


def _day_if_midnight(moment: datetime) -> date:
    """These libraries hold a plain date as its midnight."""
    return moment.date() if moment.tzinfo is None and moment.time() == time() else moment


def _converted(value: Any, key: str, path: _Path, copies: _Copies) -> Any:
    """`copies` keeps data that shares its parts, or holds itself, from being unfolded."""
    if type(value) in (str, int, bool) or value is None or len(path) > _DEEPEST:
        return value
    if (id(value), key) in copies:
        return copies[id(value), key][1]
    if is_missing(value):
        why = f": {value} is not a finite number" if isinstance(value, float) else f" ({value})"
        raise InputError(f"{_written(path)}: the value is missing{why}")
    if isinstance(value, Enum):
        return _converted(_of_enum(value, key), key, path, copies)
    if (fields := _fields(value)) is not None:
        members: dict[Any, Any] = {}
        copies[id(value), key] = value, members
        for name, member in fields:
            # The alternatives of a one_of stand where it does.
            under = key if name == "one_of" else str(name).lower()
            members[name] = _converted(member, under, (*path, str(name)), copies)
        return members
    if isinstance(value, list | tuple) or _is_sequence(value):
        items: list[Any] = []
        copies[id(value), key] = value, items
        for index, item in enumerate(value):
            items.append(_converted(item, key, (*path, index), copies))
        return items
    return _scalar(value, key, path)


def _is_sequence(value: Any) -> bool:
    return _library(value) in ("numpy", "pandas") and _is_array(value) and not _is_table(value)


def _is_table(value: object) -> bool:
    return hasattr(value, "itertuples")


def _of_enum(member: Enum, key: str) -> Any:
    """The number that `auto()` gave means nothing, so such a member goes by its name."""
    is_label = type(member.value) is int and not isinstance(member, int)
    return member.name if is_label and key not in (*_FIGURES, *_NUMBERS) else member.value


def _fields(value: Any) -> Iterable[tuple[Any, Any]] | None:
    if isinstance(value, Mapping):
        return value.items()
    if type(value).__name__ == "Series" and _library(value) == "pandas":
        is_row = len(value) and all(isinstance(label, str) for label in value.index)
        return list(value.items()) if is_row else None
    if not is_record(value):
        return None
    names = getattr(value, "_fields", None) or [field.name for field in dataclasses.fields(value)]
    stated = ((name, getattr(value, name)) for name in names)
    # "and" and "or" can be fields only as `and_` and `or_`.
    return [
        (name[:-1] if iskeyword(name[:-1]) and name[-1] == "_" else name, member)
        for name, member in stated
        if member is not None
    ]


def _scalar(stated: Any, key: str, path: _Path) -> Any:
    value = builtin(stated)
    if key == "time" and isinstance(value, date):
        value = value.timetz() if isinstance(value, datetime) else time()
    if isinstance(value, Decimal):
        if value.is_infinite():
            raise InputError(f"{_written(path)}: {value} is not a finite number")
        return _decimal(value, key)
    if isinstance(value, Fraction):
        if key in (*_FIGURES, *_NUMBERS) and value.denominator == 1:
            return value.numerator
        text = f"{value.numerator}/{value.denominator}"
        return text if key == "fraction" else {"fraction": text}
    if isinstance(value, date | time):
        kind = "time" if isinstance(value, time) else "date"
        return value.isoformat() if key in _MOMENTS else {kind: value.isoformat()}
    if isinstance(value, timedelta):
        return _duration(value) if key in ("duration", "to") else {"duration": _duration(value)}
    if _library(value) == "numpy" and getattr(value, "dtype", None) == "datetime64[M]":
        return str(value) if key in _MOMENTS else {"date": str(value)}
    return value


def _decimal(value: Decimal, key: str) -> Any:
    is_number = key in _NUMBERS or (key in ("count", "to") and value.as_tuple().exponent == 0)
    if is_number and math.isfinite(value):
        return int(value) if value == int(value) else float(value)
    return str(value) if key in (*_FIGURES, *_NUMBERS) else {"amount": str(value), "digits": True}


def _duration(value: timedelta) -> str:
    """In ISO 8601."""
    size = abs(value)
    minutes, whole = divmod(size.seconds, 60)
    seconds = f"{whole}.{size.microseconds:06}".rstrip("0").rstrip(".")
    parts = zip((str(minutes // 60), str(minutes % 60), seconds), "HMS", strict=True)
    clock = "".join(count + unit for count, unit in parts if count != "0")
    days = f"{size.days}D" if size.days else ""
    sign = "-" if value < timedelta() else ""
    return f"{sign}P{days}" + (f"T{clock or '0S'}" if clock or not days else "")


def _written(path: _Path) -> str:
    steps = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in path)
    return steps.removeprefix(".") or "the input"
