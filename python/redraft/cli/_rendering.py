"""`redraft render`: filling a message from each row, and printing lines or CSV."""

from __future__ import annotations

import csv
import io
import json
import os
import re
import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from redraft import Grammar, Result, Style, bridge
from redraft.api.messages.message import Message
from redraft.api.messages.slots import Slot
from redraft.cli._arrivals import as_they_come
from redraft.cli._batch import Batch, one_line
from redraft.cli._console import Status, complain
from redraft.cli._output import check_apart, opened
from redraft.errors import InputError, RedraftError
from redraft.inputs import files
from redraft.inputs.cells import Need
from redraft.inputs.files import Record
from redraft.inputs.rows import Row, Rows, with_names
from redraft.inputs.spelling import suggestion

if TYPE_CHECKING:
    from concurrent.futures import Executor

_NUMBER_FORMATS = ("words", "ordinal", "compact", "percent", "money", "unit")
_DATE_FORMATS = ("date", "time", "relative")
# What a spreadsheet would run. A bare number such as -5 is no formula.
_FORMULA = re.compile(r"(?![-+]\d+(?:[.,]\d+)?\Z)(?:[\t\r]|[\s\ufeff\0]*[-+=@＝＋－＠])")


@dataclass(frozen=True)
class Rendering(Batch):
    message: Message
    delimiter: str | None = None
    """That of the output, if it is CSV."""
    width: int = 0
    """How many of its columns are the input's."""

    def render(
        self,
        rows: Rows,
        data: str | None,
        inline: str | None,
        output: str | None,
        as_csv: bool,
        workers: Executor | None,
    ) -> Status:
        records = _records(rows, data, inline, output)
        with opened(output, data, is_batch=True, needs_text=True) as sink:
            if not as_csv:
                return self.run(records, sink, workers)
            header = rows.table.header if rows.table else []
            delimiter = ";" if rows.table and rows.table.delimiter == ";" else ","
            delimiter = "\t" if (output or "").lower().endswith(".tsv") else delimiter
            added = [_unused(name, header) for name in ("text", "problem")]
            # Excel needs the mark to read UTF-8, and other programs trip over it.
            mark = "" if rows.is_plain_utf8 else "\ufeff"
            sink.line(mark + _csv_line([*header, *added], delimiter))
            return replace(self, delimiter=delimiter, width=len(header)).run(records, sink, workers)

    @cached_property
    def _names(self) -> dict[str, None]:
        return dict.fromkeys(self.message.slots)

    def _meaning(self, record: Record) -> Any:
        values = record.value()
        if not isinstance(values, dict):
            raise InputError(f'{record.place}: a row names its values, as {{"n": 3}} does')
        # An empty string is a missing value, as an empty cell is.
        values = {k: None if type(v) is str and not v.strip() else v for k, v in values.items()}
        values = with_names(values | self.settings, self._names)
        return {"message": self.message.text, "values": values}

    def _results(self, meanings: list[Any]) -> Iterator[Result | Exception]:
        if self.strategy != "ddb":  # A Message knows only that one.
            return super()._results(meanings)
        rows = [meaning["values"] for meaning in meanings]
        orders = list(map(self.message._order, rows))
        return self.message._outcomes(self.message._style, self.timeout, orders)

    @property
    def _prints_failures(self) -> bool:
        return self.as_json or self.delimiter is not None

    def _failure(self, error: RedraftError, record: Record) -> str:
        if self.delimiter is None:
            return super()._failure(error, record)
        return self._with_cells(record, "", str(error).removeprefix(f"{record.place}: "))

    def _text(self, result: Result, record: Record) -> str:
        if self.delimiter is None:
            return super()._text(result, record)
        return self._with_cells(record, result.text, "; ".join(map(str, result.problems)))

    def _with_cells(self, record: Record, text: str, problem: str) -> str:
        cells = record.cells or [] if isinstance(record, Row) else []
        padding = [""] * (self.width - len(cells))
        return _csv_line([*cells, *padding, text, problem], self.delimiter or ",")


def _records(
    rows: Rows, data: str | None, inline: str | None, output: str | None
) -> Iterable[Record | None]:
    if data is None and inline is None:
        if not rows.needs:
            return [Row("the message", "", values={})]
        if sys.stdin is None or sys.stdin.isatty():
            raise InputError("give the data as a file or on standard input, or give --preview")
        data = "-"
        check_apart(output, data)
    records = rows.start(data, inline or "")
    is_whole = data is None or (data != "-" and os.path.isfile(data))
    return records if is_whole else as_they_come(records)


def _unused(name: str, header: list[str]) -> str:
    return _unused(f"redraft_{name}", header) if name in map(str.lower, header) else name


def _csv_line(cells: list[str], delimiter: str) -> str:
    line = io.StringIO()
    safe = ["'" + cell if _FORMULA.match(cell) else cell for cell in cells]
    # Every cell is quoted, or a spreadsheet that also parts cells at ";" could find a formula.
    csv.writer(line, delimiter=delimiter, quoting=csv.QUOTE_ALL, lineterminator="").writerow(safe)
    return line.getvalue()


def message_in(path: str) -> str:
    """Without the line break that an editor ends the file with."""
    with files.reading(path) as (source, binary):
        text = files.decoded(binary).read(bridge.MAX_BYTES + 1)
    return str(Record(source, text, is_json=False).value()).rstrip("\n")


def made(grammar: Grammar, text: str, style: Style, file: str | None) -> Message:
    """A fault in the message or the style is raised here, once, and not for every row."""
    try:
        if not text.strip():
            raise InputError("the message is empty")
        message = grammar.message(text, style)
    except InputError as error:
        raise InputError(f"{file}: {error}" if file else str(error)) from None
    grammar.message("{n}", style).generate({"n": 2})
    return message


def checked_settings(
    message: Message, values: dict[str, object], written: list[str]
) -> dict[str, object]:
    """A numeral that JSON would change, such as 3.10, stays as it was typed."""
    names = {*message.slots, *(name.partition(".")[0] for name in message.slots)}
    for name, _, text in (setting.partition("=") for setting in written):
        if name not in names:
            raise InputError(f"--set: the message has no slot {{{name}}}{suggestion(name, names)}")
        if type(values[name]) in (int, float) and str(values[name]) != text:
            values[name] = text
    return values


def rows_for(
    message: Message,
    given: dict[str, object],
    lists: list[str],
    encoding: str | None,
    conventions: list[str],
) -> Rows:
    needs: dict[str, Need] = {}
    for slot in message._slots:
        is_given = slot.name in given or slot.name.partition(".")[0] in given
        if not is_given and needs.get(slot.name, Need()).kind in ("text", "count"):
            needs[slot.name] = _need(slot)
    for name, _, sign in (stated.partition("=") for stated in lists):
        if name not in needs:
            raise InputError(f"--list: the message has no slot {{{name}}}{suggestion(name, needs)}")
        needs[name] = needs[name]._replace(separator=sign or ",")
    return Rows(needs, encoding, conventions, complain)


def _need(slot: Slot) -> Need:
    if slot.format in _NUMBER_FORMATS:
        return Need("number", "%" if slot.format == "percent" else slot.argument)
    if slot.format in _DATE_FORMATS:
        return Need("date")
    try:
        format("", slot.argument if slot.format == "python" else "")
    except ValueError:
        return Need("date" if "%" in slot.argument[:-1] else "number")
    return Need("count" if slot.counts else "text")


def show_preview(
    message: Message,
    given: dict[str, object],
    output: str | None,
    as_json: bool,
    timeout: float | None,
) -> Status:
    forms = bridge.within(timeout, lambda: message.preview(**given))
    with opened(output, None, is_batch=True) as sink:
        for form in forms:
            sink.line(json.dumps({"text": form}, ensure_ascii=False) if as_json else one_line(form))
    return Status.DONE
