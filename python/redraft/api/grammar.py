"""Loading a grammar, and generating with it."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import closing
from functools import partial
from typing import TYPE_CHECKING, Any, Literal, overload

from redraft import bridge
from redraft.api.open_draft import OpenDraft
from redraft.api.result import Result
from redraft.bridge.loaded import Loaded, main_file
from redraft.errors import InputError, LimitError, NoTextError, RedraftError, TimeLimitError
from redraft.revision.draft import Draft, Lineage
from redraft.revision.engine import Backtracking, Network, Task, first_drafts
from redraft.revision.evaluator import Evaluator, needs_finishing
from redraft.revision.foresight import Foresight
from redraft.revision.rules import Rules
from redraft.revision.style import Style, grammar_options, split_document, stated

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from redraft.api.incremental import Incremental
    from redraft.api.messages.message import Message

Strategy = Literal["ddb", "bk-class", "chronological"]
# A meaning that is ready to be sent, or why it cannot be.
Order = tuple[Task, Style] | RedraftError
_STRATEGIES = ("ddb", "bk-class", "chronological")
# Prolog's reader recurses in C, so a longer term could be nested deeply enough to end the process.
_LONGEST_TERM = 100_000
_MESSAGE_KEYS = frozenset(("message", "values"))


def load(
    grammar: str | os.PathLike[str], /, *more: str | os.PathLike[str], **settings: object
) -> Grammar:
    """Loads a bundled grammar by name, or one from a folder or from one or more files.

    The settings depend on the format: `start` and `algorithm` for a DCG, `seed` for `ralt`.
    """
    given = {name: value for name, value in settings.items() if value is not None}
    return Grammar(Loaded([main_file(source) for source in (grammar, *more)], given))


class Grammar:
    """A compiled grammar. Get one from `load`."""

    def __init__(self, loaded: Loaded) -> None:
        self._loaded = loaded
        self._rules = Rules(loaded.facts)
        self._foresight = Foresight()
        self._custom_options = loaded.facts.get("style_options", ())
        self._has_messages = loaded.facts.get("messages", False)
        self._conventions: str | None = loaded.facts.get("conventions")

    def generate(
        self,
        meaning: Any,
        style: Style | None = None,
        *,
        strategy: Strategy = "ddb",
        timeout: float | None = None,
    ) -> Result:
        """Writes a draft, and revises it until it meets the style or nothing more will help.

        `ddb` changes only the culprit. `bk-class` and `chronological` backtrack, for comparison.
        After `timeout` seconds the search is stopped, with a TimeLimitError.
        """
        task, style = self._task(meaning, style)
        return bridge.within(timeout, self._generate, task, style, _known_strategy(strategy))

    def _generate(self, task: Task, style: Style, strategy: str) -> Result:
        evaluator = self._evaluator(style)
        if self._records(task, style, strategy) and (network := _recorded(task)):
            with closing(network):
                return self._revised(task, network.first, evaluator, strategy, network)
        if self._foresight.keeps_input(style, task.meaning) and self._may_record(strategy):
            with closing(Network(task, deferred=True)) as network:
                return self._from_plain_draft(task, evaluator, strategy, network)
        return self._from_plain_draft(task, evaluator, strategy)

    def _from_plain_draft(
        self, task: Task, evaluator: Evaluator, strategy: str, network: Network | None = None
    ) -> Result:
        try:
            first = (network.plain if network else task.first_draft)(evaluator.needs_tree)
        except (InputError, NoTextError) as error:
            task, network = _rescued(task, error), None
            first = task.first_draft(evaluator.needs_tree)
        return self._revised(task, first, evaluator, strategy, network)

    def _evaluator(self, style: Style) -> Evaluator:
        return Evaluator(style, self._conventions)

    def _records(self, task: Task, style: Style, strategy: str) -> bool:
        """Whether the first draft is to have its dependency network from the start."""
        return self._foresight.expects_fault(style, task.meaning) and self._may_record(strategy)

    def _may_record(self, strategy: str) -> bool:
        """A grammar that is replayed pays too much for that, and a session cannot be traced."""
        return (
            strategy == "ddb"
            and self._loaded.facts.get("regenerates", False)
            and not bridge.tracing()
        )

    @overload
    def generate_many(
        self,
        meanings: Iterable[Any],
        executor: Executor | None = None,
        *,
        style: Style | None = None,
        strategy: Strategy = "ddb",
        timeout: float | None = None,
        return_errors: Literal[False] = False,
    ) -> Iterator[Result]: ...

    @overload
    def generate_many(
        self,
        meanings: Iterable[Any],
        executor: Executor | None = None,
        *,
        style: Style | None = None,
        strategy: Strategy = "ddb",
        timeout: float | None = None,
        return_errors: bool,
    ) -> Iterator[Result | RedraftError]: ...

    def generate_many(
        self,
        meanings: Iterable[Any],
        executor: Executor | None = None,
        *,
        style: Style | None = None,
        strategy: Strategy = "ddb",
        timeout: float | None = None,
        return_errors: bool = False,
    ) -> Iterator[Result | RedraftError]:
        """As `generate` for each meaning, lazily and in order, with less cost for each.

        The first meaning that fails ends the series with its error. With `return_errors`, each
        error is given in place of its result. `timeout` holds for each meaning. A DataFrame is
        taken row by row.
        """
        from redraft.api.batches import check_series, in_order, numbered
        from redraft.inputs.values import rows

        bridge.check_timeout(timeout)
        check_series(meanings, "meanings", executor)
        job = partial(self._outcomes, _known_strategy(strategy), timeout)
        orders = (self._order(meaning, style) for meaning in rows(meanings))
        return numbered(in_order(job, orders, _characters, executor), "meanings", return_errors)

    def _order(self, meaning: Any, style: Style | None) -> Order:
        try:
            return self._task(meaning, style)
        except RedraftError as error:
            return error

    def _outcomes(
        self, strategy: str, timeout: float | None, orders: list[Order]
    ) -> Iterator[Result | Exception]:
        """An outcome for each order. A user's check may raise anything."""
        jobs = [
            (order[0], self._evaluator(order[1])) for order in orders if isinstance(order, tuple)
        ]
        # Each needs a request of its own to have a timeout, or a network, of its own.
        alone = timeout is not None or any(self._records(t, e.style, strategy) for t, e in jobs[:1])
        wanted = [(task, evaluator.needs_tree) for task, evaluator in jobs if not alone]
        try:
            firsts = first_drafts(wanted) if wanted else []
        except RedraftError:  # One of them spoilt the call for all, so each goes alone.
            firsts = []
        drafted = zip(jobs, firsts, strict=False)
        for order in orders:
            try:
                if not isinstance(order, tuple):
                    raise order
                if not firsts:
                    yield bridge.within(timeout, self._generate, *order, strategy)
                    continue
                (task, evaluator), first = next(drafted)
                if isinstance(first, RedraftError):
                    task = _rescued(task, first)
                    first = task.first_draft(evaluator.needs_tree)
                yield bridge.within(None, self._revised, task, first, evaluator, strategy)
            except Exception as error:
                yield error

    def _revised(
        self,
        task: Task,
        first: Draft,
        evaluator: Evaluator,
        strategy: str,
        network: Network | None = None,
    ) -> Result:
        first.problems = evaluator.problems(first)
        self._foresight.note(evaluator.style, bool(first.problems))
        best: Lineage = Result([first], 1)
        if first.problems:
            from redraft.revision.planner import plan

            strategy = strategy if self._loaded.revises else "chronological"
            best = plan(task, first, evaluator, self._rules, strategy, network)
        if needs_finishing(best.drafts[-1], evaluator.style):
            from redraft.revision.finishing import finished

            best = finished(task, best, evaluator, self._rules)
        return best if isinstance(best, Result) else Result(best.drafts, best.tried)

    def paraphrases(
        self, meaning: Any, style: Style | None = None, *, timeout: float | None = None
    ) -> Iterator[str]:
        """Every way to say all of the meaning, lazily, best first and without duplicates.

        A `style` given here leaves out those that break it. The document's own limits do not.
        `timeout` holds for the search for each.
        """
        bridge.check_timeout(timeout)
        task, whole = self._task(meaning, style)
        evaluator = self._evaluator(style) if style and stated(style) else None
        return self._paraphrases(task, whole, evaluator, timeout)

    def _paraphrases(
        self, task: Task, style: Style, evaluator: Evaluator | None, timeout: float | None
    ) -> Iterator[str]:
        search = bridge.within(timeout, Backtracking, task, True)
        try:
            try:
                draft = bridge.within(timeout, self._next_paraphrase, search, evaluator)
            except (InputError, NoTextError) as error:
                task = bridge.within(timeout, _rescued, task, error)
                yield from self._paraphrases(task, style, evaluator, timeout)
                return
            while draft:
                if needs_finishing(draft, style):
                    from redraft.revision.delivery import deliver

                    deliver(draft, style, self._conventions)
                yield draft.text
                draft = bridge.within(timeout, self._next_paraphrase, search, evaluator)
        finally:
            search.close()

    def _next_paraphrase(self, search: Backtracking, evaluator: Evaluator | None) -> Draft | None:
        while draft := search.next(self._rules.lossless):
            if not (evaluator and evaluator.problems(draft)):
                break
        return draft

    def draft(
        self, meaning: Any, style: Style | None = None, *, timeout: float | None = None
    ) -> OpenDraft:
        """The first draft, open for revision by hand. The style only says what its problems are."""
        task, style = self._task(meaning, style)
        network = bridge.within(timeout, _network, task)
        return OpenDraft(network, self._evaluator(style), self._rules)

    def message(self, text: str, style: Style | None = None) -> Message:
        """Analyses text with slots, such as "{n} tests have failed[ on {branch}]."."""
        from redraft.api.messages.message import Message

        return Message(self, text, style)

    def parse(self, sentence: str, *, timeout: float | None = None) -> list[str]:
        """The meanings of a sentence, each in a form that `generate` accepts."""
        if not isinstance(sentence, str):
            raise InputError(f"a sentence is a string, not {type(sentence).__name__}")
        request = "parse", self._loaded.handle, bridge.encode(sentence)
        return list(bridge.within(timeout, bridge.request, *request))

    def incremental(self, **options: Any) -> Incremental:
        """Takes a meaning piece by piece, with a tree adjoining grammar."""
        from redraft.api.incremental import Incremental

        return Incremental(self._loaded, self.generate, self.paraphrases, **options)

    def _request(self, name: str, *arguments: object) -> Any:
        return bridge.request("engine", self._loaded.handle, name, *map(bridge.encode, arguments))

    def _task(self, meaning: Any, style: Style | None) -> tuple[Task, Style]:
        if not isinstance(meaning, dict | list | str):
            meaning = _json_data(meaning)
        meaning, style = split_document(meaning, style, self._custom_options)
        if self._has_messages and isinstance(meaning, dict) and meaning.keys() == _MESSAGE_KEYS:
            from redraft.api.messages.inputs import from_document

            meaning, style = from_document(self._loaded, meaning, style)
        if isinstance(meaning, str) and not self._loaded.revises and len(meaning) > _LONGEST_TERM:
            raise LimitError(f"the input is longer than the limit of {_LONGEST_TERM:,} characters")
        try:
            encoded = bridge.encode(meaning)
        except InputError:  # So a meaning that is plain JSON is gone through only once.
            encoded = None
        encoded = encoded or bridge.encode(_json_data(meaning))
        options = grammar_options(style)
        if style.max_words is not None and self._loaded.facts.get("bounds_words"):
            options["max_words"] = style.max_words
        return Task(self._loaded, encoded, options), style

    def __repr__(self) -> str:
        return f"<Grammar {', '.join(map(str, self._loaded.files))}>"


def _known_strategy(strategy: str) -> str:
    if (name := str(strategy).lower()) not in _STRATEGIES:
        raise InputError(f'unknown strategy "{strategy}"; use {", ".join(_STRATEGIES)}')
    return name


def _json_data(meaning: Any) -> Any:
    from redraft.inputs.values import json_data

    return json_data(meaning)


def _rescued(task: Task, error: RedraftError) -> Task:
    from redraft.api.letter_case import in_listed_case

    return in_listed_case(task, error)


def _recorded(task: Task) -> Network | None:
    """None if there is no text: a plain first draft then says why, or mends the input."""
    try:
        network = Network(task)
    except TimeLimitError:
        raise
    except (InputError, LimitError, NoTextError):
        return None
    if not network.first.text:
        network.close()
        return None
    return network


def _network(task: Task) -> Network:
    try:
        return Network(task)
    except NoTextError as error:
        return Network(_rescued(task, error))


def _characters(order: object) -> int:
    return len(order[0].meaning) if isinstance(order, tuple) else 0
