"""What `Grammar.message` gives."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache, partial
from itertools import islice
from typing import TYPE_CHECKING, Any, Literal, Protocol, overload

from redraft import bridge
from redraft.api.messages.inputs import LateTask, slots_of, with_clock
from redraft.api.messages.moulds import Moulds
from redraft.api.messages.slots import Slot, slot_values
from redraft.api.result import Result, UnmetStyleError
from redraft.bridge.loaded import Loaded
from redraft.errors import RedraftError
from redraft.revision.custom_options import Declared
from redraft.revision.draft import Draft
from redraft.revision.engine import Task
from redraft.revision.evaluator import Evaluator
from redraft.revision.style import Style, grammar_options, split_document, stated

if TYPE_CHECKING:
    from concurrent.futures import Executor

_PARAPHRASES_IN_PREVIEW = 8


class _Grammar(Protocol):
    """What a message needs of the `Grammar` that made it."""

    _loaded: Loaded
    _custom_options: Declared

    def _evaluator(self, style: Style) -> Evaluator: ...

    def _revised(self, task: Task, first: Draft, evaluator: Evaluator, strategy: str) -> Result: ...

    def paraphrases(self, meaning: Any, style: Style | None = None) -> Iterator[str]: ...


class Message:
    """Text with slots, which agrees with its values and is revised to fit.

    Get one from `Grammar.message`. It pickles, and threads may share it.
    """

    def __init__(self, grammar: _Grammar, text: str, style: Style | None) -> None:
        self._grammar = grammar
        self._style = split_document(None, style, grammar._custom_options)[1]
        self._slots = tuple(slots_of(grammar._loaded, text))
        self._text = text
        self._latest: tuple[Evaluator, Moulds] | None = None
        self._reads_clock = any(slot.format == "relative" for slot in self._slots)

    @property
    def text(self) -> str:
        """As it was written."""
        return self._text

    @property
    def slots(self) -> tuple[str, ...]:
        """The names that need a value, such as `n` and `order.total`."""
        return tuple(dict.fromkeys(slot.name for slot in self._slots))

    def generate(
        self, values: Any, style: Style | None = None, timeout: float | None = None
    ) -> Result:
        """`values` is a mapping or a record. The options of `style` override the message's own."""
        filled = slot_values(self._slots, values)
        return bridge.within(timeout, self._generate, filled, self._styled(style))

    def format(self, /, **values: Any) -> str:
        """The text. Raises UnmetStyleError if no draft meets the style."""
        result = self.generate(values)
        if not result.satisfied:
            raise UnmetStyleError(result)
        return result.text

    @overload
    def generate_many(
        self,
        rows: Iterable[Any],
        executor: Executor | None = None,
        *,
        style: Style | None = None,
        timeout: float | None = None,
        return_errors: Literal[False] = False,
    ) -> Iterator[Result]: ...

    @overload
    def generate_many(
        self,
        rows: Iterable[Any],
        executor: Executor | None = None,
        *,
        style: Style | None = None,
        timeout: float | None = None,
        return_errors: bool,
    ) -> Iterator[Result | RedraftError]: ...

    def generate_many(
        self,
        rows: Iterable[Any],
        executor: Executor | None = None,
        *,
        style: Style | None = None,
        timeout: float | None = None,
        return_errors: bool = False,
    ) -> Iterator[Result | RedraftError]:
        """As `generate` for each row, lazily and in order. `rows` may be a DataFrame.

        The first row that fails ends the series with its error. With `return_errors`, each error is
        given in place of its result. `timeout` holds for each row.
        """
        from redraft.api.batches import check_series, in_order, numbered
        from redraft.inputs.values import rows as rows_of

        bridge.check_timeout(timeout)
        check_series(rows, "rows", executor)
        job = partial(self._outcomes, self._styled(style), timeout)
        orders = map(self._order, rows_of(rows))
        return numbered(in_order(job, orders, _characters, executor), "rows", return_errors)

    def preview(self, /, **values: Any) -> list[str]:
        """Each form that the message can take: 0, 1 and many for every count, down to its shortest.

        A slot with no value here gets a sample, or shows its own name.
        """
        from redraft.api.messages.previews import sample_rows

        forms: list[str] = []
        for row in sample_rows(self._slots, values):
            forms += bridge.within(None, self._forms, row)
        return list(dict.fromkeys(forms))

    def _forms(self, row: dict[str, Any]) -> list[str]:
        values, style = slot_values(self._slots, row), self._style
        shrinking = self._generate(values, replace(style, max_chars=1))
        first, *others = (draft.text for draft in shrinking.drafts)
        wordings = self._grammar.paraphrases({"message": self._text, "values": row}, style)
        others += [*islice(wordings, _PARAPHRASES_IN_PREVIEW), self._generate(values, style).text]
        return [first, *sorted(filter(str.strip, others), key=len, reverse=True)]

    def _styled(self, style: Style | None) -> Style:
        if style is None:
            return self._style
        given = split_document(None, style, self._grammar._custom_options)[1]
        custom = {**(self._style.custom or {}), **(given.custom or {})}
        options: dict[str, Any] = stated(given) | {"custom": custom}
        return replace(self._style, **options)

    def _order(self, row: Any) -> dict[str, Any] | RedraftError:
        try:
            return slot_values(self._slots, row)
        except RedraftError as error:
            return error

    def _outcomes(
        self, style: Style, timeout: float | None, orders: list[dict[str, Any] | RedraftError]
    ) -> Iterator[Result | Exception]:
        """An outcome for each order. A user's check may raise anything."""
        for order in orders:
            try:
                if isinstance(order, RedraftError):
                    raise order
                yield bridge.within(timeout, self._generate, order, style)
            except Exception as error:
                yield error

    def _generate(self, values: dict[str, Any], style: Style) -> Result:
        if self._reads_clock:
            style = with_clock(style, self._slots, values)
        evaluator, moulds = self._prepared(style)
        later = LateTask(self._grammar._loaded, self._text, values, style)
        # Limits on words, and the stop that a headline loses, are found in the tree.
        plain, sent = (not evaluator.needs_tree and moulds.texts(values)) or (None, None)
        if plain is not None and sent is not None and style.variation is None:
            first = Draft(plain, later.outline)
            first._task = later
            if not evaluator.problems(first) and not _is_edited(first, evaluator):
                first.text = sent
                return Result([first], 1)
        task = later.task()
        # Only the tree tells the values, which markup escapes, from the author's text.
        if plain is not None and not style.markup:
            first = task._draft(plain, None)
        else:
            first = task.first_draft(with_tree=True)
            is_new = plain is None and not evaluator.needs_tree
            if is_new and all(node.role in _UNCHECKED for node in first.tree.walk()):
                moulds.learn(values, first)
        return self._grammar._revised(task, first, self._grammar._evaluator(style), "ddb")

    def _prepared(self, style: Style) -> tuple[Evaluator, Moulds]:
        """Those for the latest style are kept, since most rows share one."""
        if (latest := self._latest) is None or latest[0].style is not style:
            token, options = self._grammar._loaded._token, repr(grammar_options(style))
            moulds = _moulds(token, self._text, self._slots, options, style.markup)
            latest = self._latest = self._grammar._evaluator(style), moulds
        return latest

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_latest": None}

    def __repr__(self) -> str:
        return f"<Message {self._text!r}>"


def _is_edited(draft: Draft, evaluator: Evaluator) -> bool:
    return bool(evaluator.style.sms_segments) and evaluator._as_sent(draft) is not draft


# A mould has no tree, so it cannot stand for a draft with a mark that every style checks.
_UNCHECKED = (None, "slot", "unit", "clause", "modifier")


@lru_cache(maxsize=256)
def _moulds(
    grammar: bytes, text: str, slots: tuple[Slot, ...], options: str, markup: str | None
) -> Moulds:
    """They outlive a message, since a worker gets a new copy of it with each task."""
    return Moulds(slots, markup)


def _characters(order: object) -> int:
    values = order.values() if isinstance(order, dict) else ()
    return sum(len(value) for value in values if isinstance(value, str | list))
