"""The exceptions that Redraft raises. Each holds one message that names the cause and the place."""

import re

_LONGEST_LINE = 1000
_LONGEST_MESSAGE = 10_000


class RedraftError(Exception):
    """The root of all of Redraft's errors."""

    def __init__(self, *arguments: object) -> None:
        super().__init__(*(_abridged(each) if type(each) is str else each for each in arguments))


class InputError(RedraftError):
    """A meaning, a style or an input file is not valid."""


class GrammarError(RedraftError):
    """A grammar cannot be found, read or run."""


class NoTextError(RedraftError):
    """The input is valid, but the grammar has no text for it."""


class LimitError(RedraftError):
    """A search went past a limit on its effort or memory."""


class TimeLimitError(LimitError, TimeoutError):
    """A call took longer than its `timeout`."""


class SetupError(RedraftError):
    """SWI-Prolog or the bridge to it is missing or does not start."""


def _abridged(message: str) -> str:
    """A message may quote a value of any size, and ends up in logs."""
    if len(message) <= _LONGEST_LINE:
        return message
    lines = (_abridged_line(line) for line in message.split("\n"))
    return _cut("\n".join(lines), _LONGEST_MESSAGE)


def _abridged_line(line: str) -> str:
    """A long word goes first, then a long quotation, so that the words around them stay."""
    for long_part in (r'[^\s"]{200,}', r'"(?:[^"\\]|\\.)*"?'):
        if len(line) > _LONGEST_LINE:
            line = re.sub(long_part, lambda part: _cut(part[0], 160), line)
    return _cut(line, _LONGEST_LINE)


def _cut(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[: most // 2]} ... {text[-most // 4 :]}"
