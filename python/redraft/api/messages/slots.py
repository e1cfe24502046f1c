"""From a row of Python's values to the JSON that a message's slots take.

For "{order.total}", the row {"order": Order(total=3)} gives {"order.total": 3}.
"""

from __future__ import annotations

import reprlib
import sys
import types
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from redraft.errors import InputError
from redraft.inputs.spelling import suggestion
from redraft.inputs.values import builtin, is_missing, json_data

_SPACES = " \t\n\r"
# Their public attributes lead to a program's code and its variables.
_MACHINERY = (
    type,
    types.ModuleType,
    types.FrameType,
    types.TracebackType,
    types.GeneratorType,
    types.CoroutineType,
    types.AsyncGeneratorType,
)
_PRINTED_AS_TEXT = (("uuid", "UUID"), ("pathlib", "PurePath"))


class Slot(NamedTuple):
    """One use of a name, as grammars/common/messages/templates.pl reports it."""

    name: str
    format: str
    argument: str
    counts: bool
    heard: bool | str

    @property
    def key(self) -> str:
        return f"{self.name}:{self.argument}" if self.format == "python" else self.name


def slot_values(slots: Iterable[Slot], row: object) -> dict[str, Any]:
    values = {}
    for name, form, argument, _, _ in slots:
        value = row[name] if type(row) is dict and name in row else _found(row, name)
        if form == "python":
            values[f"{name}:{argument}"] = _formatted(value, name, argument)
        elif type(value) is str:
            values[name] = value.strip(_SPACES)
        else:
            values[name] = value if type(value) is int else _json(value, name)
    return values


def _found(row: object, name: str) -> Any:
    if isinstance(row, str | bytes | int | float | list) or row is None or type(row) is tuple:
        raise InputError(f"the values are a mapping or a record, not {type(row).__name__}")
    if _has_key(row, name):  # A table's column may have a dot in its name.
        return row[name]  # type: ignore[index]
    value: Any = row
    for step in name.split("."):
        if _is_absent(value):
            return None
        if _is_keyed(value):
            if not _has_key(value, step):
                raise _no_value(name, step, value.keys())
            value = value[step]
        elif step.startswith("_") or isinstance(value, _MACHINERY) or callable(value):
            raise InputError(f'{{{name}}}: "{step}" is private, and a slot cannot reach it')
        else:
            try:
                value = getattr(value, step)
            except AttributeError:
                raise _no_value(name, step, dir(value)) from None
    return value


def _is_absent(value: object) -> bool:
    return value is None or is_missing(value)


def _is_keyed(value: object) -> bool:
    """Also a row of pandas or of sqlite3, neither of which is a Mapping."""
    kind = type(value)
    return isinstance(value, Mapping) or (hasattr(kind, "keys") and hasattr(kind, "__getitem__"))


def _has_key(value: Any, key: str) -> bool:
    return _is_keyed(value) and key in value.keys()  # noqa: SIM118


def _no_value(name: str, step: str, known: Iterable[object]) -> InputError:
    names = [each for each in known if isinstance(each, str) and not each.startswith("_")]
    return InputError(f"there is no value for {{{name}}}{suggestion(step, names)}")


def _json(value: Any, name: str, in_list: bool = False) -> Any:
    if type(value) is str:
        return value.strip(_SPACES)
    if _is_absent(value):
        return None
    if callable(value):
        raise InputError(f"{{{name}}} is a function or a method, and a slot calls nothing")
    if isinstance(value, set | frozenset):
        raise InputError(f"{{{name}}}: a set has no order; give a list, as sorted() does")
    if (members := _members(value)) is not None:
        if in_list:
            raise InputError(f"{{{name}}}: a list cannot hold another list")
        return [_json(member, name, in_list=True) for member in members]
    for module, kind in _PRINTED_AS_TEXT:
        if isinstance(value, getattr(sys.modules.get(module), kind, ())):
            return str(value)
    try:
        data = json_data(value)
    except InputError as error:
        raise InputError(f"{{{name}}}: {str(error).removeprefix('the input: ')}") from None
    return data.strip(_SPACES) if isinstance(data, str) else data


def _members(value: Any) -> Iterable[Any] | None:
    """Of a list, or of an array of NumPy or pandas. A named tuple is a meaning."""
    if isinstance(value, list | tuple):
        return None if hasattr(value, "_fields") else value
    return value if getattr(value, "ndim", None) == 1 else None


def _formatted(value: Any, name: str, spec: str) -> Any:
    if (members := _members(value)) is not None:
        return [_formatted(member, name, spec) for member in members]
    if _is_absent(value) or (isinstance(value, str) and not value.strip()):
        return None
    from datetime import date, time
    from decimal import Decimal
    from numbers import Number

    plain = builtin(value)
    try:
        if isinstance(plain, str):
            return _formatted_text(plain.strip(_SPACES), spec)
        # pandas makes floats of a column with a gap, and 2025.0 is still a year.
        if spec.endswith("d") and isinstance(plain, float | Decimal) and plain == int(plain):
            return format(int(plain), spec)
        if isinstance(plain, Number | date | time):
            return format(plain, spec)
    except (ValueError, TypeError, ArithmeticError):
        pass
    shown = reprlib.repr(value)
    raise InputError(f'{{{name}}}: the format "{spec}" does not suit the value {shown}')


def _formatted_text(text: str, spec: str) -> str:
    """A string, such as a CSV cell, is read as a number or a date if the format needs one."""
    from datetime import datetime, time
    from decimal import Decimal

    try:
        return format(text, spec)
    except ValueError:
        pass
    if "%" in spec[:-1]:
        return format((datetime if text[4:5] == "-" else time).fromisoformat(text), spec)
    number = Decimal(text)
    if not number.is_finite() or abs(number.adjusted()) > 300:
        raise ValueError(text)
    whole = number == int(number) and spec[-1] in "bcdoxX"
    return format(int(number) if whole else number, spec)
