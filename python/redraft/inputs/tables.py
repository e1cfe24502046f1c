"""CSV as spreadsheets save it.

Numbered lines and the names of the columns that are needed go in, and the cells of each row come
out. The header is the first row that has those names, which also shows the delimiter: for "n", the
lines "Report", "N;Branch" and "3;main" give the row ["3", "main"] at line 3.
"""

from __future__ import annotations

import csv
import re
import unicodedata
from collections import deque
from collections.abc import Collection, Iterator
from typing import NamedTuple

from redraft.bridge import MAX_BYTES
from redraft.errors import InputError
from redraft.inputs.files import NumberedLine
from redraft.inputs.spelling import suggestion

_DELIMITERS = ",;\t|"
_STATED_DELIMITER = re.compile(r'"?sep=([^"\w])"?[\s,;]*', re.I)
_LINES_ABOVE_HEADER = 100
_SPLIT_NUMBER = re.compile(r"(?:^|\n)-?\d+\n\d[\d.]*(?:\n|$)")


class Cells(NamedTuple):
    line: int
    cells: list[str]
    fault: str | None = None


class NoHeaderError(InputError):
    """No row near the top has all the names."""


def column_key(name: str) -> str:
    """The same for "Order Total" and "order_total"."""
    plain = unicodedata.normalize("NFKC", name).casefold().replace("\u200b", "")
    return re.sub(r"[\s_.\-\ufeff]+", "_", plain).strip("_")


class Table:
    def __init__(self, source: str, lines: Iterator[NumberedLine], names: Collection[str]) -> None:
        csv.field_size_limit(max(csv.field_size_limit(), MAX_BYTES))
        self._source = source
        self._lines = lines
        # Lines that were read too soon, and come again.
        self._again: deque[NumberedLine] = deque()
        self._titles: set[str] = set()
        self.delimiter, self.header = self._find_header({column_key(name) for name in names}, names)
        self._keys = [column_key(cell) for cell in self.header]
        self._spellings = {*self._keys, *map(str.casefold, self.header)}
        self.columns = {name: self._column(name) for name in names}

    def _next(self) -> NumberedLine | None:
        return self._again.popleft() if self._again else next(self._lines, None)

    def _find_header(self, keys: set[str], names: Collection[str]) -> tuple[str, list[str]]:
        delimiters = _DELIMITERS
        nearest: tuple[tuple[int, int], int, list[str]] | None = None
        while len(self._titles) < _LINES_ABOVE_HEADER and (line := self._next()):
            if stated := _STATED_DELIMITER.fullmatch(line[1]):
                delimiters = stated[1]
            elif line[1].strip(_DELIMITERS + ' "'):
                fits = [(self._fit(line, each, keys), each) for each in delimiters]
                fit, delimiter = max(fits, key=lambda pair: pair[0])
                if fit[0] == len(keys) and not self._is_title(fit, delimiters, keys):
                    header = self._cells(line, delimiter)
                    self._header_line = header.line
                    # With one column, a comma can only be a part of its cell.
                    is_used = len(header.cells) > 1 or len(delimiters) == 1
                    return delimiter if is_used else "\n", [cell.strip() for cell in header.cells]
                if nearest is None or fit > nearest[0]:
                    nearest = fit, line[0], self._peek(line, delimiter)
            self._titles.add(line[1])
            if line[0] > 100 * _LINES_ABOVE_HEADER:
                break
        if nearest is None:
            raise InputError(f"{self._source}: there is no input in it")
        raise self._no_header(nearest[1], nearest[2], names)

    def _fit(self, line: NumberedLine, delimiter: str, keys: set[str]) -> tuple[int, int]:
        """How many of the names a row has, and how many cells that are not empty."""
        cells = [column_key(cell) for cell in self._peek(line, delimiter) if cell.strip()]
        return len(keys.intersection(cells)), len(cells)

    def _is_title(self, fit: tuple[int, int], delimiters: str, keys: set[str]) -> bool:
        """As "Orders" is, above the header "orders,shop"."""
        if fit[1] > 1:
            return False
        taken: list[NumberedLine] = []
        while len(taken) < _LINES_ABOVE_HEADER and (later := self._next()):
            taken.append(later)
            if later[1].strip(_DELIMITERS + ' "'):
                break
        fits = [self._fit(taken[-1], each, keys) for each in delimiters if taken]
        self._again.extendleft(reversed(taken))
        return any(found == len(keys) and filled > 1 for found, filled in fits)

    def _no_header(self, line: int, cells: list[str], names: Collection[str]) -> InputError:
        keys = [column_key(cell) for cell in cells]
        missing = [name for name in names if column_key(name) not in keys] or [*names, ""]
        hint = suggestion(missing[0], set(keys) - set(map(column_key, names)))
        shown = ", ".join(f'"{cell.strip()}"' for cell in cells[:30] if cell.strip())
        slots = ", ".join(f"{{{name}}}" for name in missing)
        return NoHeaderError(
            f"{self._source}, line {line}: there is no column for {slots} among {shown}{hint}"
        )

    def _column(self, name: str) -> int:
        alike = [place for place, key in enumerate(self._keys) if key == column_key(name)]
        if len(alike) > 1:
            raise InputError(
                f"{self._source}, line {self._header_line}: columns {alike[0] + 1} and "
                f"{alike[1] + 1} could both be {{{name}}}; rename one"
            )
        return alike[0]

    def _peek(self, line: NumberedLine, delimiter: str) -> list[str]:
        taken: list[NumberedLine] = []
        cells = self._cells(line, delimiter, taken).cells
        self._again.extendleft(reversed(taken))
        return cells

    def _cells(
        self, line: NumberedLine, delimiter: str, taken: list[NumberedLine] | None = None
    ) -> Cells:
        """The row that starts here. `taken` gets the further lines that a quoted cell runs over."""
        number, text = line
        if len(text) > MAX_BYTES:
            return Cells(number, [], f"larger than the limit of {MAX_BYTES // 10**6} MB")
        if '"' not in text:
            return Cells(number, text.split(delimiter))
        further = [] if taken is None else taken

        def texts() -> Iterator[str]:
            yield text + "\n"
            size = len(text)
            while size < MAX_BYTES // 10 and (later := self._next()):
                further.append(later)
                size += len(later[1]) + 1
                yield later[1] + "\n"

        unused = "\x1f" if delimiter == "\n" else delimiter
        try:
            reader = csv.reader(texts(), delimiter=unused, skipinitialspace=True, strict=True)
            return Cells(number, next(reader))
        except csv.Error:
            # A quote that is never closed must not take the rows after it.
            self._again.extendleft(reversed(further))
            further.clear()
            return _loosely_quoted(number, text, delimiter)

    def __iter__(self) -> Iterator[Cells]:
        """Rows as wide as the header. Empty ones are left out, as is the header if it recurs."""
        width = len(self.header)
        order: list[int] | None = None
        first_width = 0
        while line := self._next():
            number, cells, fault = self._cells(line, self.delimiter)
            if fault:
                yield Cells(number, cells[:width], fault)
                continue
            if not "".join(cells).strip().strip("\x1a"):
                continue
            # Files that were joined have their titles and headers again, maybe in another order.
            if line[1] in self._titles and self._header_follows():
                continue
            if self._is_header(cells):
                again = [column_key(cell) for cell in cells]
                order = None if again == self._keys else [again.index(key) for key in self._keys]
                continue
            first_width = first_width or len(cells)
            if len(cells) > width and self._spills(cells, len(cells) == first_width):
                fault = (
                    f"it has {len(cells)} cells and the header has {width}; "
                    f"put a cell that holds {self.delimiter!r} in double quotes"
                )
            cells = cells[:width] + [""] * (width - len(cells))
            yield Cells(number, [cells[place] for place in order] if order else cells, fault)

    def _is_header(self, cells: list[str]) -> bool:
        if len(self.header) == 1 or not cells:  # One cell says little, so it must be the same.
            return cells == self.header
        is_likely = cells[0].strip().casefold() in self._spellings
        return is_likely and sorted(map(column_key, cells)) == sorted(self._keys)

    def _header_follows(self) -> bool:
        """Whether the next line that is neither empty nor a title is the header."""
        taken: list[NumberedLine] = []
        while len(taken) < _LINES_ABOVE_HEADER and (later := self._next()):
            taken.append(later)
            if later[1] not in self._titles and later[1].strip():
                break
        follows = bool(taken) and self._is_header(self._peek(taken[-1], self.delimiter))
        self._again.extendleft(reversed(taken))
        return follows

    def _spills(self, cells: list[str], as_first: bool) -> bool:
        """Empty cells at the end do no harm, unless an unquoted 1,200 may have put them there."""
        if "".join(cells[len(self.header) :]).strip():
            return True
        is_suspect = self.delimiter == "," and not as_first
        return is_suspect and bool(_SPLIT_NUMBER.search("\n".join(cells)))


def _loosely_quoted(number: int, text: str, delimiter: str) -> Cells:
    """A line as people type it: with spaces after a quoted cell, or with `"Big" Joe` for one."""
    sign = re.escape(delimiter)
    cell = re.compile(rf' *"([^"]*(?:""[^"]*)*)" *(?:{sign}|$)|([^{sign}]*)(?:{sign}|$)')
    cells, place = [], 0
    while place < len(text) and (found := cell.match(text, place)):
        quoted, bare = found.groups()
        if bare and bare.lstrip().startswith('"') and bare.count('"') % 2:
            return Cells(number, text.split(delimiter), "a double quote is not closed")
        cells.append(bare if quoted is None else quoted.replace('""', '"'))
        place = found.end()
    return Cells(number, cells)
