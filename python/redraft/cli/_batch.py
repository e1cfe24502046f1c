"""`redraft generate`: running its inputs, one or many, and printing what comes of each."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from redraft import Grammar, Result, Style
from redraft.api.batches import in_order
from redraft.api.grammar import Strategy
from redraft.cli._console import Status, status_of
from redraft.errors import InputError, NoTextError, RedraftError
from redraft.inputs.files import Record

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from redraft.cli._output import Output


class Remark(NamedTuple):
    """A line for stderr."""

    text: str


class End(NamedTuple):
    """Closes what one record gave."""

    line: int | None
    status: Status
    failed: bool


# A string is a line of output. These are made wherever the work is done, and printed here.
Event = str | Remark | End


@dataclass(frozen=True)
class Batch:
    grammar: Grammar
    style: Style
    strategy: Strategy
    settings: dict[str, object]
    timeout: float | None
    every: bool
    as_json: bool
    drafts: bool

    def run(
        self, records: Iterable[Record | None], output: Output, workers: Executor | None
    ) -> Status:
        """Go through all the records, past any that fail, and return the worst status."""
        events: Iterable[Event]
        if self.every and workers is None:  # There may be no end to one record's paraphrases.
            events = (event for record in records if record for event in self._events([record]))
        else:
            events = in_order(self._events, records, _characters, workers)
        worst = Status.DONE
        owes_line = False
        for event in events:
            if owes_line:
                output.line("")
                owes_line = False
            if isinstance(event, str):
                output.line(event)
            elif isinstance(event, Remark):
                output.remark(event.text)
            else:
                worst = max(worst, event.status)
                if self.every or not event.failed or self._prints_failures:
                    owes_line = self.every and not self.as_json
                # An empty line keeps a batch in step with its input, but a lone input gets none.
                # On a stream, only a second record shows which this is.
                elif output.records or output.is_batch:
                    output.line("")
                else:
                    owes_line = True
                output.count(event.line, event.failed)
        return worst

    def _events(self, records: list[Record]) -> Iterator[Event]:
        meanings = [_attempt(self._meaning, record) for record in records]
        results = self._results([m for m in meanings if not isinstance(m, RedraftError)])
        for record, meaning in zip(records, meanings, strict=True):
            try:
                if isinstance(meaning, RedraftError):
                    raise meaning
                try:
                    if self.every:
                        yield from self._paraphrases(meaning, record)
                    else:
                        yield from self._outcome(next(results), record)
                except RedraftError as error:
                    raise type(error)(f"{record.place}: {error}") from error
            except RedraftError as error:
                yield Remark(f"redraft: {error}")
                if self._prints_failures:
                    yield self._failure(error, record)
                yield End(record.line, status_of(error), failed=True)

    @property
    def _prints_failures(self) -> bool:
        return self.as_json

    def _failure(self, error: RedraftError, record: Record) -> str:
        return self._object({"error": str(error)}, record)

    def _text(self, result: Result, record: Record) -> str:
        return result.text if record.line is None else one_line(result.text)

    def _meaning(self, record: Record) -> Any:
        if not record.is_json and self.grammar._loaded.facts.get("latin1"):
            record = record.or_latin1()
        meaning = record.value()
        if not self.settings:
            return meaning
        if not isinstance(meaning, dict):
            raise InputError(f"{record.place}: --set needs an input that is a JSON object")
        replaced = set(map(str.lower, self.settings))
        return {k: v for k, v in meaning.items() if k.lower() not in replaced} | self.settings

    def _results(self, meanings: list[Any]) -> Iterator[Result | Exception]:
        orders = [self.grammar._order(meaning, self.style) for meaning in meanings]
        yield from self.grammar._outcomes(self.strategy, self.timeout, orders)

    def _outcome(self, result: Result | Exception, record: Record) -> Iterator[Event]:
        if isinstance(result, Exception):
            raise result
        if self.drafts:
            yield from map(Remark, _drafts(result))
        if self.as_json:
            yield self._object(result.to_json(), record)
        else:
            yield self._text(result, record)
            for part in result.omitted:
                yield Remark(f"redraft: {record.place}: omitted: {part}")
        for problem in result.problems:
            yield Remark(f"redraft: {record.place}: style not met: {problem}")
        yield End(record.line, Status.DONE if result.satisfied else Status.UNMET, failed=False)

    def _paraphrases(self, meaning: object, record: Record) -> Iterator[Event]:
        found = False
        for text in self.grammar.paraphrases(meaning, self.style, timeout=self.timeout):
            found = True
            yield self._object({"text": text}, record) if self.as_json else one_line(text)
        if not found:
            raise NoTextError("no paraphrase meets the style")
        yield End(record.line, Status.DONE, failed=False)

    def _object(self, members: dict[str, Any], record: Record) -> str:
        if self.every and record.line is not None:
            members = {"line": record.line, **members}
        return json.dumps(members, ensure_ascii=False).translate(_LINE_BREAKS)


# JSON allows these in a string, but many readers of lines split at them.
_LINE_BREAKS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}


def _attempt(read: Callable[[Record], Any], record: Record) -> Any:
    try:
        return read(record)
    except RedraftError as error:
        return error


def _characters(record: Record) -> int:
    return len(record.text)


def one_line(text: str) -> str:
    return " ".join(text.splitlines())


def _drafts(result: Result) -> Iterator[str]:
    for number, draft in enumerate(result.drafts, 1):
        if draft.culprit is not None:  # A choice of the draft before, so it is shown under that.
            yield f"  Culprit: {draft.culprit}"
        yield f"Draft {number}: {draft.text}"
        yield from (f"  Problem: {problem}" for problem in draft.problems)
    yield ""
