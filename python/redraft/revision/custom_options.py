"""The style options that a grammar declares for itself, such as `:- style_option(formal, flag).`

What a user set goes in, and comes out checked against the declarations.
"""

import reprlib
from collections.abc import Mapping, Sequence
from typing import Any

from redraft.errors import InputError
from redraft.inputs.spelling import suggestion

# Each option's name, with "flag", "word", "number" or a list of the values allowed.
Declared = Sequence[tuple[str, str | list[Any]]]
_EXPECTED = {"flag": "true or false", "word": "a string", "number": "a number"}


def checked_custom(
    options: Mapping[str, Any], declared: Declared, built_in: Sequence[str]
) -> dict[str, Any]:
    """Those of the options that have a value."""
    types = dict(declared)
    for name in options:
        if name in built_in and name not in types:
            raise InputError(f'style: "{name}" is built in; set it by its own argument or flag')
        if name not in types:
            hint = suggestion(name, [*built_in, *types]) or "; the grammar does not declare it"
            raise InputError(f'style: unknown option "{name}"{hint}')
    given = {name: value for name, value in options.items() if value is not None}
    return {name: _value(name, value, types[name]) for name, value in given.items()}


def _value(name: str, value: Any, kind: str | list[Any]) -> Any:
    if isinstance(kind, list):
        for allowed in kind:
            if str(allowed).lower() == str(value).lower():
                return allowed
        listed = list(map(str, kind))
        hint = suggestion(value, listed) or f"; use one of {', '.join(listed)}"
        raise InputError(f'style.{name}: unknown value "{value}"{hint}')
    if _type_of(value) != kind:
        raise InputError(f"style.{name}: expected {_EXPECTED[kind]}, not {reprlib.repr(value)}")
    return value


def _type_of(value: object) -> str | None:
    if isinstance(value, bool):
        return "flag"
    if isinstance(value, int | float):
        return "number"
    return "word" if isinstance(value, str) and value.strip() else None
