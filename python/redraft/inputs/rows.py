"""The rows that fill a message, from CSV, JSON, JSON Lines or YAML.

A file and what is needed of each name go in. Rows come out one at a time, and one that cannot be
read holds its fault. For "n", the CSV "N\\n3" and the JSON [{"n": "3"}] both give {"n": "3"}.
"""

from __future__ import annotations

import io
import re
from collections import deque
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from itertools import chain, tee
from pathlib import Path
from typing import Any, TextIO

from redraft.bridge import MAX_BYTES
from redraft.errors import InputError
from redraft.inputs import files
from redraft.inputs.cells import Conventions, Need, Readings, check_value, members, readings
from redraft.inputs.encodings import check_is_text, undecoded_reason
from redraft.inputs.files import SURROGATE, NumberedLine, Record
from redraft.inputs.json_arrays import array_members
from redraft.inputs.tables import Cells, NoHeaderError, Table, column_key

# How far to look for a cell that shows how "1.234" or "03/09/2025" is meant.
_ROWS_AHEAD = 1000
_BLOCK = 1 << 16
_OPENS_ARRAY = re.compile(r"\s*\[\s*(?:[{\]]|$)")
_OPENS_DATA = re.compile(r'\s*(?:\{\s*(?:["}]|$)|(?:---|%YAML|-)(?:\s|$))')
_TABLE_SUFFIXES = (".csv", ".tsv")
_DATA_SUFFIXES = (".json", ".jsonl", ".ndjson", ".yaml", ".yml")


@dataclass(frozen=True)
class Row(Record):
    """A record that is already read."""

    values: Any = None
    fault: str | None = None
    cells: list[str] | None = None
    index: int | None = None
    """Its number in a list, where the line does not tell it from the others."""

    @property
    def place(self) -> str:
        return super().place if self.index is None else f"{self.source}, row {self.index}"

    def value(self, final_zeros: bool = False) -> Any:
        if self.fault:
            raise InputError(self.fault)
        return self.values

    def __reduce__(self) -> tuple[Any, ...]:
        return Row, tuple(vars(self).values())


@dataclass
class Rows:
    """`start` reads as far as the header, so that a wrong file is refused before any output."""

    needs: Mapping[str, Need]
    encoding: str | None
    conventions: list[str]
    warn: Callable[[str], None]
    table: Table | None = None
    is_plain_utf8: bool = True

    def start(self, path: str | None, text: str = "") -> Iterator[Record]:
        """The rows of a file, of standard input for "-", or else of the text."""
        rows = self._read(path, text)
        next(rows)
        return filter(None, rows)

    def _read(self, path: str | None, text: str) -> Iterator[Record | None]:
        """None says that the header has been read."""
        if path is None:
            yield from self._of_stream("-i", io.StringIO(text, newline=None))
            return
        with files.reading(path) as (source, binary):
            check_is_text(source, binary, self.encoding)
            stream = files.decoded(binary, self.encoding)
            self.is_plain_utf8 = stream.encoding == "utf-8"
            yield from self._of_stream(source, stream)

    def _of_stream(self, source: str, stream: TextIO) -> Iterator[Record | None]:
        suffix = Path(source).suffix.lower()
        head = ""
        while not head.strip() and len(head) < _BLOCK and (more := stream.readline(_BLOCK)):
            head += more
        if _OPENS_ARRAY.match(head) and suffix not in _DATA_SUFFIXES[1:]:
            yield None
            for index, (member, opens_line) in enumerate(array_members(source, head, stream), 1):
                yield self._checked(member if opens_line else _numbered(member, index))
            return
        head += "" if head.endswith("\n") else stream.readline(MAX_BYTES + 2)
        first = list(files.numbered_lines(io.StringIO(head)))
        rest = ((number + len(first), text) for number, text in files.numbered_lines(stream))
        lines: Iterator[NumberedLine] = chain(first, rest)
        if suffix in _TABLE_SUFFIXES or not (suffix in _DATA_SUFFIXES or _OPENS_DATA.match(head)):
            lines = self._find_table(source, lines)
        yield None
        if self.table:
            yield from self._of_table(source, self.table)
        else:
            for record in files.named_records(source, lines, notation=False):
                yield from self._of_record(self._checked(record))

    def _find_table(self, source: str, lines: Iterator[NumberedLine]) -> Iterator[NumberedLine]:
        """If there is none, gives the lines again. "Report: March" may open a table, or YAML."""
        tried, top, again = tee(lines, 3)
        try:
            self.table = Table(source, tried, self.needs)
        except NoHeaderError:
            opening = next((text for _, text in top if text.strip()[:1] not in ("", "#")), "")
            if SURROGATE.search(opening):
                raise InputError(f"{source}: {undecoded_reason(opening, self.encoding)}") from None
            if not files.OPENS_YAML.match(opening) or source.lower().endswith(_TABLE_SUFFIXES):
                raise
            return again
        return iter(())

    def _checked(self, record: Record) -> Record:
        if record.text.isascii() or not SURROGATE.search(record.text):
            return record
        fault = f"{record.place}: {undecoded_reason(record.text, self.encoding)}"
        return Row(record.source, "", record.line, fault=fault)

    def _of_record(self, record: Record) -> Iterator[Record]:
        """A YAML document may be a list of rows."""
        if not record.is_yaml:
            yield record
            return
        try:
            value = record.value(final_zeros=True)
        except InputError as error:
            yield Row(record.source, "", record.line, fault=str(error))
            return
        if not isinstance(value, list):
            yield Row(record.source, record.text, record.line, values=value)
            return
        source = record.source if record.line is None else record.place
        for index, member in enumerate(value, 1):
            yield Row(source, "", record.line or 1, values=member, index=index)

    def _of_table(self, source: str, table: Table) -> Iterator[Record]:
        conventions = Conventions(self.needs, self.conventions)
        typed = [
            (name, need) for name, need in self.needs.items() if need.kind in ("number", "date")
        ]
        ahead: deque[tuple[Cells, list[tuple[str, str, Readings]]]] = deque()
        for row in chain(table, [None]):
            if row is not None:
                found = [
                    (name, member, readings(member, need))
                    for name, need in (() if row.fault else typed)
                    for member in members(row.cells[table.columns[name]], need)
                ]
                for name, _, each in found:
                    conventions.learn(name, each)
                ahead.append((row, found))
            while ahead:
                unsure = [each for each in ahead[0][1] if conventions.is_open(each[0], each[2])]
                if unsure and row is not None and len(ahead) < _ROWS_AHEAD:
                    break
                for name, cell, each in unsure:
                    # Spreadsheets that have a decimal comma part their cells with something else.
                    if table.delimiter == "," and "point" in each and not conventions.known(name):
                        conventions.learn(name, {"point": each["point"]})
                        self.warn(
                            f'{source}, line {ahead[0][0].line}: {{{name}}}: "{cell}" is read as '
                            f"{each['point']}; give --decimal point or --decimal comma to be sure"
                        )
                yield self._row(source, table, conventions, *ahead.popleft())

    def _row(
        self,
        source: str,
        table: Table,
        conventions: Conventions,
        row: Cells,
        found: list[tuple[str, str, Readings]],
    ) -> Row:
        text = "\t".join(row.cells)
        try:
            if row.fault:
                raise InputError(row.fault)
            if not text.isascii() and SURROGATE.search(text):
                raise InputError(undecoded_reason(text, self.encoding))
            read = {
                (name, cell): conventions.read(name, cell, each)
                for name, cell, each in found
                if each
            }
            values: dict[str, Any] = {}
            for name, need in self.needs.items():
                parts = members(row.cells[table.columns[name]], need)
                for part in parts:
                    check_value(name, part, need)
                given = [read.get((name, part), part or None) for part in parts]
                values[name] = given if need.separator else given[0]
        except InputError as error:
            fault = f"{source}, line {row.line}: {error}"
            return Row(source, text, row.line, fault=fault, cells=row.cells)
        return Row(source, text, row.line, values=values, cells=row.cells)


def with_names(values: dict[str, Any], names: Mapping[str, object]) -> dict[str, Any]:
    """A row of JSON or YAML may spell its keys as freely as a header."""
    for name in names:
        if name not in values and name.partition(".")[0] not in values:
            for wanted in dict.fromkeys([name, name.partition(".")[0]]):
                alike = [key for key in values if column_key(key) == column_key(wanted)]
                if len(alike) == 1:
                    values = values | {wanted: values[alike[0]]}
    return values


def _numbered(record: Record, index: int) -> Record:
    """For a row that shares its line with others."""
    if SURROGATE.search(record.text):
        return record
    try:
        return Row(record.source, record.text, record.line, values=record.value(), index=index)
    except InputError as error:
        reason = str(error).removeprefix(record.place).partition(": ")[2]
        return Row(record.source, "", record.line, fault=f"{record.source}, row {index}: {reason}")
