"""Which of a grammar's alternatives and rules a test suite uses."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from redraft import Grammar, Result, Style, bridge
from redraft.errors import LimitError
from redraft.report.story import replay_plan
from redraft.revision.engine import Task


class Covered(Grammar):
    """A grammar that notes what each text that it gives was made with."""

    def __init__(self, grammar: Grammar) -> None:
        super().__init__(grammar._loaded)
        self._used: set[str] = set()

    def generate(self, meaning: Any, style: Style | None = None, **options: Any) -> Result:
        result = super().generate(meaning, style, **options)
        plan = replay_plan(result.drafts, {len(result.drafts) - 1})
        self._note(self._task(meaning, style)[0], plan)
        return result

    def paraphrases(
        self, meaning: Any, style: Style | None = None, **options: Any
    ) -> Iterator[str]:
        for text in super().paraphrases(meaning, style, **options):
            self._note(self._task(meaning, style)[0], [[text, None, []]])
            yield text

    def _request(self, name: str, *arguments: object) -> Any:
        answer = super()._request(name, *arguments)
        if name == "says" and answer:
            meaning, text = arguments
            self._note(self._task(meaning, None)[0], [[text, None, []]])
        return answer

    def _note(self, task: Task, plan: list[list[Any]]) -> None:
        # Looking on must not change how a case comes out.
        with suppress(LimitError):
            self._used.update(task.inspect("used", plan))

    def report(self) -> Iterator[str]:
        files = [str(file) for file in self._loaded.files]
        used = bridge.encode(sorted(self._used))
        total, unused = bridge.request("inspect", self._loaded.handle, "unused", files, used)
        yield from (f"{place}: never used: {label}" for place, label in unused)
        yield f"{total - len(unused)} of {total} alternatives and rules used"
