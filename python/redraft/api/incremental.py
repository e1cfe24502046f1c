"""Incremental generation with a tree adjoining grammar."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import Literal

from redraft import bridge
from redraft.bridge.loaded import Loaded
from redraft.errors import InputError, NoTextError, RedraftError
from redraft.inputs.spelling import suggestion
from redraft.revision.engine import Session, Task

_OPTIONS = ("algorithm", "realisation", "refuse")


@dataclass(frozen=True)
class Step:
    """What a piece changed: take back `retracted` from the end, then say `words`."""

    words: list[str]
    retracted: list[str]
    text: str
    """All that stands said after this step."""
    complete: bool
    """Whether `text` is a whole sentence for all the pieces so far."""

    @property
    def revised(self) -> bool:
        """Whether the piece changed what had been said."""
        return bool(self.retracted)


class Incremental:
    """A sentence that grows as its meaning arrives. Close it, or use it in a `with` block."""

    def __init__(
        self,
        grammar: Loaded,
        generate: Callable[[list[str]], object],
        paraphrases: Callable[[list[str]], Iterator[str]],
        /,
        *,
        realisation: Literal["sharing", "references"] | None = None,
        refuse: bool = True,
        algorithm: Literal["sequential", "parallel"] | None = None,
        **unknown: object,
    ) -> None:
        for name in unknown:
            hint = suggestion(name, _OPTIONS) or f"; use {' or '.join(_OPTIONS)}"
            raise InputError(f'incremental generation has no option "{name}"{hint}')
        options = {"realisation": realisation, "refuse": refuse, "algorithm": algorithm}
        stated = [[name, value] for name, value in options.items() if value is not None]
        # Any other engine answers that it needs a tree adjoining grammar.
        bridge.request("engine", grammar.handle, "incremental")
        self._generate, self._paraphrases = generate, paraphrases
        self._pieces: list[str] = []
        self._words: list[str] = []
        self._waiting: list[str] = []
        self._complete = False
        self._session = Session(Task(grammar, bridge.encode(stated), {}), "incremental")
        try:
            self._session._ask("start")
        except BaseException:
            self.close()
            raise

    def add(self, piece: str | Sequence[str]) -> Step:
        """Takes one or more literals, and gives the words that can now be said.

        Raises NoTextError, and changes nothing, if the piece cannot go with the earlier ones.
        """
        if not self._session.close.alive:
            raise RedraftError("this incremental sentence is closed")
        try:
            words, complete, waiting = self._session._ask("add", bridge.encode(piece))
        except NoTextError as error:
            raise NoTextError(f"the piece is refused: {error}") from None
        kept = sum(takewhile(bool, map(str.__eq__, self._words, words)))
        retracted = self._words[kept:]
        self._pieces += [piece] if isinstance(piece, str) else piece
        self._words, self._complete, self._waiting = words, complete, waiting
        return Step(words[kept:], retracted, self.text, complete)

    @property
    def words(self) -> list[str]:
        """The words that stand said."""
        return list(self._words)

    @property
    def text(self) -> str:
        return " ".join(self._words)

    @property
    def complete(self) -> bool:
        """Whether `text` is a whole sentence for all the pieces so far."""
        return self._complete

    @property
    def waiting(self) -> list[str]:
        """The literals that have no place in the tree yet."""
        return list(self._waiting)

    def finish(self) -> str:
        """The whole sentence. Raises NoTextError, with what is missing, if there is none yet."""
        if not self._complete:
            # This fails as the last piece did, and gives the reason.
            self._generate(self._pieces)
            raise NoTextError("the sentence is not complete")
        return self.text

    def paraphrases(self) -> Iterator[str]:
        """Every sentence for the pieces so far."""
        return self._paraphrases(list(self._pieces))

    def close(self) -> None:
        self._session.close()

    def __enter__(self) -> Incremental:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
