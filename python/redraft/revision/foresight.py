"""Which styles have lately needed revision.

A first draft that records its dependencies costs a little more, and saves making it twice if it
has a problem. To keep only its prepared input costs less, and saves most of that. The text is the
same every way, so a wrong guess costs only time.
"""

from __future__ import annotations

from redraft.revision.style import NO_STYLE, Style, stated

# With this share of drafts at fault, the two ways cost about the same.
_BREAK_EVEN = 1 / 3
# How much the latest call counts, against all those before it.
_LATEST = 0.35
# A text from so many characters of JSON seldom meets a style at once.
_LONG_MEANING = 20_000
# A session to keep an input in costs as much as preparing so many characters of it.
_SESSION = 150
# No style is trusted to find fewer faults than this.
_LEAST_SHARE = 0.05


class Foresight:
    """Styles that state the same options count as one."""

    def __init__(self) -> None:
        self._at_fault: dict[tuple[str, ...], float] = {}

    def expects_fault(self, style: Style, meaning: str) -> bool:
        if style is NO_STYLE:
            return False
        unknown = 1 if len(meaning) > _LONG_MEANING and _has_limit(style) else 0
        return self._at_fault.get(tuple(stated(style)), unknown) > _BREAK_EVEN

    def keeps_input(self, style: Style, meaning: str) -> bool:
        if style is NO_STYLE or len(meaning) <= _SESSION:
            return False
        share = max(self._at_fault.get(tuple(stated(style)), 0), _LEAST_SHARE)
        return share * len(meaning) > _SESSION

    def note(self, style: Style, at_fault: bool) -> None:
        if style is not NO_STYLE:
            key = tuple(stated(style))
            share = self._at_fault.get(key, 0)
            self._at_fault[key] = share + _LATEST * (at_fault - share)


def _has_limit(style: Style) -> bool:
    return any(name.startswith("max_") or name in ("avoid", "varied") for name in stated(style))
