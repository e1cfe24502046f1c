"""Words as users spell them: in another letter case, or nearly right."""

from collections.abc import Iterable
from typing import Any

from redraft.errors import InputError


def lower_keys(members: dict[Any, Any], place: str) -> dict[str, Any]:
    """Raises InputError if two keys differ only in case."""
    lowered: dict[str, Any] = {}
    for key, value in members.items():
        if (name := str(key).lower()) in lowered:
            raise InputError(f'{place}: duplicate key "{name}", in two letter cases')
        lowered[name] = value
    return lowered


def suggestion(word: object, known: Iterable[str]) -> str:
    """The end of a message: `; did you mean "x"?`, or nothing if no known word is near."""
    import difflib

    nearest = difflib.get_close_matches(str(word).lower(), list(known), n=1)
    return f'; did you mean "{nearest[0]}"?' if nearest else ""
