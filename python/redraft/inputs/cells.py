"""Numbers and dates as spreadsheets write them, for the slots whose format needs one.

A cell goes in, and what it means under each convention comes out. "1.234,50" can only be 1234.50.
"1.234" has two readings, and the other cells of its column may show which holds.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
from typing import NamedTuple

from redraft.errors import InputError


class Need(NamedTuple):
    """What a message needs of a column."""

    kind: str = "text"
    """Or `count`, which is printed as it is; or `number` or `date`, which a format converts."""
    unit: str = ""
    """What its format prints, and so may stand beside a number: EUR, km, %."""
    separator: str = ""
    """If the cell is a list, what parts its members."""


# The cell in JSON's or ISO 8601's spelling, under each convention that can read it.
Readings = dict[str, str]

FLAGS = {
    "point": "--decimal point",
    "comma": "--decimal comma",
    "dmy": "--dates dmy",
    "mdy": "--dates mdy",
}
_CONVENTIONS = {"number": {"point", "comma"}, "date": {"dmy", "mdy"}}
_GAPS = " \u00a0\u202f\u2009'\u2019"
_NUMBERS = {
    name: re.compile(
        # Groups of three, or India's groups of two before the last.
        rf"([-+]?)(\d*|[1-9]\d{{0,2}}(?:[{group}{_GAPS}]\d{{3}})+"
        rf"|[1-9]\d?(?:[{group}]\d\d)+[{group}]\d{{3}})(?:[{point}](\d+))?",
        re.ASCII,
    )
    for name, point, group in (("point", ".", ","), ("comma", ",", "."))
}
_EXPONENT = re.compile(r"[-+]?\d(?:[.,]\d+)?[eE][-+]?\d\d?", re.ASCII)
_SYMBOLS = {"EUR": "€", "GBP": "£", "JPY": "¥", "CNY": "¥", "INR": "₹", "KRW": "₩"}
_SYMBOLS |= dict.fromkeys(("USD", "CAD", "AUD", "NZD", "SGD", "HKD", "MXN"), "$")
_FULL_WIDTH = str.maketrans("０１２３４５６７８９，．－％−", "0123456789,.-%-")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
# As databases, R and pandas write it. In a column of text these could be meant: NA is Namibia.
_MISSING = frozenset(("NULL", "\\N", "NA", "N/A", "n/a", "NaN", "nan", "NaT", "<NA>"))
_FAILED_FORMULA = re.compile(r"#(N/A|NAME\?|(DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC|ERROR)!|#{4,})")
# A day's serial number, or a year of two digits.
_SHORT_DATE = re.compile(r"\d{5}(?:[.,]\d+)?|\d\d?([-/.])\w{1,3}\1\d\d(?: .*)?")
_TIME = re.compile(r"(?:^|,? +)(\d\d?)(:\d\d(?::\d\d)?)(?:\s*([ap])\.?m\.?)?$", re.I)
_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)")
_YEAR_LAST = re.compile(r"(\d\d?)([-/.])(\d\d?)\2(\d{4})")
_NAMED_MONTHS = ("%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y")


def members(cell: str, need: Need) -> list[str]:
    """The one value in a cell, or those of its list. An empty one is missing."""
    parts = cell.split(need.separator) if need.separator else [cell]
    return [_plain(part.strip(), need) for part in parts]


def _plain(cell: str, need: Need) -> str:
    if cell.startswith('="') and (kept := _KEPT_AS_TEXT.fullmatch(cell)):
        return kept[1]
    return "" if need.kind != "text" and cell in _MISSING else cell


def check_value(name: str, cell: str, need: Need) -> None:
    """Refuses what a spreadsheet leaves in place of a value."""
    if cell.startswith("#") and _FAILED_FORMULA.fullmatch(cell):
        raise InputError(f"{{{name}}}: {cell} is a spreadsheet's error, not a value")
    if need.kind == "date" and _SHORT_DATE.fullmatch(cell):
        raise InputError(f'{{{name}}}: save "{cell}" as a date with a year of four digits')


def readings(cell: str, need: Need) -> Readings:
    """Empty if every convention reads the cell as it stands, or if none can read it."""
    return _numbers(cell, need.unit) if need.kind == "number" else _dates(cell)


def _numbers(cell: str, unit: str) -> Readings:
    if (cell.isdigit() and cell.isascii()) or len(cell) > 100:
        return {}
    cell = cell.translate(_FULL_WIDTH)
    is_bare = cell[:1].isdigit() and cell[-1].isdigit()
    for sign in () if is_bare else filter(None, (unit, _SYMBOLS.get(unit))):
        cell = re.sub(rf"^([-+]?){re.escape(sign)}\s*|\s*{re.escape(sign)}$", r"\1", cell)
    if _EXPONENT.fullmatch(cell):
        return dict.fromkeys(_NUMBERS, format(Decimal(cell.replace(",", ".")), "f"))
    found = {}
    for name, pattern in _NUMBERS.items():
        if (parts := pattern.fullmatch(cell)) and (parts[2] or parts[3]):
            whole = parts[1].strip("+") + (re.sub(r"\D", "", parts[2]) or "0")
            found[name] = f"{whole}.{parts[3]}" if parts[3] else whole
    return found


def _dates(cell: str) -> Readings:
    time = ""
    if clock := _TIME.search(cell[:100]):
        hour = int(clock[1])
        if clock[3] and 1 <= hour <= 12:
            hour = hour % 12 + (12 if clock[3] in "pP" else 0)
        cell, time = cell[: clock.start()], f"{hour:02}{clock[2]}"
        if not cell:
            return {"dmy": time, "mdy": time}
    return {name: f"{day}T{time}" if time else str(day) for name, day in _days(cell).items()}


def _days(cell: str) -> dict[str, date]:
    found = {}
    if parts := _YEAR_LAST.fullmatch(cell):
        first, second, year = map(int, parts.group(1, 3, 4))
        for name, month, day in (("dmy", second, first), ("mdy", first, second)):
            with suppress(ValueError):
                found[name] = date(year, month, day)
    elif parts := _YEAR_FIRST.fullmatch(cell):
        with suppress(ValueError):
            found = dict.fromkeys(("dmy", "mdy"), date(*map(int, parts.groups())))
    elif cell[-4:].isdigit():
        for form in _NAMED_MONTHS:
            with suppress(ValueError):
                named = datetime.strptime(re.sub(r"[-,. ]+", " ", cell), form).date()
                return {"dmy": named, "mdy": named}
    return found


class Conventions:
    """Those that the user stated, or else those that a table's own cells have shown."""

    def __init__(self, needs: Mapping[str, Need], stated: Iterable[str]) -> None:
        self._needs = needs
        self._stated = set(stated)
        self._shown: dict[str, set[str]] = {name: set() for name in needs}

    def learn(self, name: str, found: Readings) -> None:
        if len(found) == 1:
            self._shown[name].update(found)

    def known(self, name: str) -> set[str]:
        """Two if the cells contradict each other. A column that shows none goes by the others."""
        kind = _CONVENTIONS[self._needs[name].kind]
        return kind & self._stated or self._shown[name] or kind & set().union(*self._shown.values())

    def is_open(self, name: str, found: Readings) -> bool:
        """Whether the cell has two readings, and nothing so far says which."""
        return len(set(found.values())) > 1 and not self.known(name)

    def read(self, name: str, cell: str, found: Readings) -> str | Decimal:
        """A number is given as one, since a grammar would read a string by its own language."""
        text = self._reading(name, cell, found)
        return Decimal(text) if self._needs[name].kind == "number" else text

    def _reading(self, name: str, cell: str, found: Readings) -> str:
        stated = self._stated & _CONVENTIONS[self._needs[name].kind]
        if stated and not stated & found.keys():
            raise InputError(f'{{{name}}}: "{cell}" does not go with {FLAGS[min(stated)]}')
        if len(set(found.values())) == 1:
            return next(iter(found.values()))
        if len(known := self.known(name)) == 1:
            return found[min(known)]
        options = " or ".join(f"{FLAGS[way]} for {value}" for way, value in found.items())
        raise InputError(f'{{{name}}}: "{cell}" can be read in two ways; give {options}')
