"""What `generate` gives."""

from dataclasses import dataclass
from typing import Any

from redraft.errors import RedraftError
from redraft.revision.draft import Lineage, Problem


@dataclass(frozen=True)
class Result(Lineage):
    """The best text that was found.

    `drafts` leads from the first draft to this one. `tried` also counts those that led nowhere.
    """

    def to_json(self) -> dict[str, Any]:
        """What `redraft generate --json` prints."""
        return {
            "text": self.text,
            "satisfied": self.satisfied,
            "problems": _problems_json(self.problems),
            "omitted": self.omitted,
            "drafts": [
                {
                    "text": draft.text,
                    "problems": _problems_json(draft.problems),
                    "culprit": str(draft.culprit) if draft.culprit else None,
                }
                for draft in self.drafts
            ],
        }

    def __str__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        """How Jupyter shows it."""
        from redraft.report.page import notebook_html

        return notebook_html(self)


class UnmetStyleError(RedraftError):
    """No draft of a message meets its style. `result` holds the best one."""

    def __init__(self, result: Result) -> None:
        super().__init__(f"the style is not met: {'; '.join(map(str, result.problems))}")
        self.result = result

    def __reduce__(self) -> tuple[Any, ...]:
        return UnmetStyleError, (self.result,)


def _problems_json(problems: list[Problem]) -> list[dict[str, str]]:
    return [
        {"kind": p.kind, "message": p.message, "text": p.text, "path": p.path} for p in problems
    ]
