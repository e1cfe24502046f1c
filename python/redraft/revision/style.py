"""What a text must be like."""

from __future__ import annotations

import re
import reprlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from itertools import product
from typing import TYPE_CHECKING, Any, Literal

from redraft.errors import InputError
from redraft.inputs.spelling import lower_keys, suggestion
from redraft.revision.custom_options import Declared, checked_custom

if TYPE_CHECKING:
    from datetime import date

    from redraft.revision.draft import Draft, Problem

    Check = Callable[[Draft], Iterable[Problem | str] | Problem | str | None]

_LISTED = {
    "contractions": ("never", "if_needed", "always"),
    "measure": ("characters", "graphemes", "utf16", "bytes", "tweet"),
    "markup": ("html", "markdown"),
}
# The English grammar declares these for itself. They also have arguments and flags of their own,
# which a grammar that has no use for them ignores.
SHORTHANDS = ("contractions", "serial_comma")
FOR_GRAMMARS = (*SHORTHANDS, "unambiguous", "forbid", "locale", "now", "headline")
_STYLE_KEYS = frozenset(map("".join, product(*zip("style", "STYLE", strict=True))))


@dataclass(frozen=True, kw_only=True)
class Style:
    """Limits and preferences. An option left as None takes the document's value, or its default.

    `forbid` names the choices that are turned off. `custom` holds the options that a grammar
    declares for itself, by name. Relative dates and times are counted from `now`.
    """

    max_chars: int | None = None
    max_words: int | None = None
    max_sentences: int | None = None
    max_sentence_words: int | None = None
    max_modifier_words: int | None = None
    max_depth: int | None = None
    avoid: Sequence[str] | None = None
    unambiguous: bool | None = None
    varied: bool | None = None
    contractions: Literal["never", "if_needed", "always"] | None = None
    serial_comma: bool | None = None
    forbid: Sequence[str] | None = None
    locale: str | None = None
    now: date | str | None = None
    sms_segments: int | None = None
    measure: Literal["characters", "graphemes", "utf16", "bytes", "tweet"] | None = None
    markup: Literal["html", "markdown"] | None = None
    headline: bool | None = None
    variation: str | int | None = None
    max_drafts: int | None = None
    checks: Sequence[Check] | None = None
    custom: Mapping[str, Any] | None = field(default=None, hash=False)

    def __post_init__(self) -> None:
        for name, value in stated(self).items():
            object.__setattr__(self, name, _checked(name, value))


def stated(style: Style) -> dict[str, Any]:
    """The options that are set."""
    return {name: value for name, value in vars(style).items() if value is not None}


def _checked(name: str, value: Any) -> Any:
    if type(value).__module__ == "numpy" and not value.shape:
        value = value.item()
    if name.startswith("max_") or name == "sms_segments":
        least = 0 if name == "max_modifier_words" else 1
        if isinstance(value, bool) or not isinstance(value, int) or value < least:
            raise _wrong(name, f"a whole number of {least} or more", value)
    elif name in ("avoid", "forbid"):
        phrases = _items(value, lambda item: isinstance(item, str) and bool(item.strip()))
        if phrases is None:
            what = "words or phrases" if name == "avoid" else "names of choices"
            raise _wrong(name, f"a list of {what}", value)
        return phrases
    elif name == "checks":
        checks = _items(value, callable)
        if checks is None:
            raise _wrong(name, "a list of functions", value)
        return checks
    elif name == "custom":
        if not isinstance(value, Mapping) or not all(isinstance(key, str) for key in value):
            raise _wrong(name, "a mapping from the names of options to their values", value)
        named = lower_keys(dict(value), "style")
        return {key: item for key, item in named.items() if item is not None} or None
    elif listed := _LISTED.get(name):
        if isinstance(value, str) and value.lower() in listed:
            return value.lower()
        hint = suggestion(value, listed) or f"; use {', '.join(listed[:-1])} or {listed[-1]}"
        raise InputError(f'style.{name}: unknown value "{value}"{hint}')
    elif name == "variation":
        if isinstance(value, bool) or not isinstance(value, str | int):
            raise _wrong(name, "a string or a whole number", value)
    elif name == "locale":
        return _locale(value)
    elif name == "now":
        return _moment(value)
    elif not isinstance(value, bool):
        raise _wrong(name, "true or false", value)
    return value


def _locale(value: Any) -> str:
    """In its usual spelling. Which locales there are is for the grammar to say."""
    parts = isinstance(value, str) and re.fullmatch(r"([A-Za-z]{2,3})(?:[-_](\w{2,3}))?", value)
    if not parts:
        raise _wrong("locale", 'a locale such as "en-GB"', value)
    return parts[1].lower() + (f"-{parts[2].upper()}" if parts[2] else "")


def _moment(value: Any) -> str:
    """A date, or a date with a time, in ISO 8601."""
    from datetime import date, datetime

    try:
        text = value.isoformat() if isinstance(value, date) else value
        kind = date if len(text) <= len("2025-03-09") else datetime
        return kind.fromisoformat(text.replace("Z", "+00:00")).isoformat()
    except (TypeError, ValueError, AttributeError):
        raise _wrong("now", 'a date such as "2025-03-09" or "2025-03-09T14:30"', value) from None


def _items(value: Any, fits: Callable[[Any], bool]) -> tuple[Any, ...] | None:
    """One item stands for a list of one, so that a string is never taken letter by letter."""
    if fits(value):
        return (value,)
    if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
        return None
    items = tuple(value)
    return items if all(map(fits, items)) else None


def _wrong(name: str, expected: str, value: object) -> InputError:
    return InputError(f"style.{name}: expected {expected}, not {reprlib.repr(value)}")


NO_STYLE = Style()


BUILT_IN = [option.name for option in fields(Style) if option.name not in ("checks", "custom")]


def split_document(meaning: Any, style: Style | None, declared: Declared = ()) -> tuple[Any, Style]:
    """Takes a document's own style out of it. The options of the call override the document's."""
    if style is not None and not isinstance(style, Style):
        raise InputError(f"style must be a redraft.Style, not {type(style).__name__}")
    keys = _STYLE_KEYS.intersection(meaning) if isinstance(meaning, dict) else ()
    if not keys or not any(isinstance(meaning[key], dict) for key in keys):
        if style and style.custom:
            style = replace(style, custom=checked_custom(style.custom, declared, BUILT_IN))
        return meaning, style or NO_STYLE
    options = lower_keys(lower_keys({k: meaning[k] for k in keys}, "the input")["style"], "style")
    custom = _checked("custom", options.pop("custom", None) or {}) or {}
    custom |= {name: value for name, value in options.items() if name not in BUILT_IN}
    custom = checked_custom(custom, declared, BUILT_IN)
    own = Style(**{name: value for name, value in options.items() if name in BUILT_IN})
    if style:
        own = replace(own, **stated(style))
        custom |= checked_custom(style.custom or {}, declared, BUILT_IN)
    rest = {key: value for key, value in meaning.items() if key not in keys}
    return rest, replace(own, custom=custom) if custom else own


def grammar_options(style: Style) -> dict[str, Any]:
    """The options that a grammar acts on, where the evaluator acts on the others."""
    if style is NO_STYLE:
        return {}
    options = {name: getattr(style, name) for name in FOR_GRAMMARS} | dict(style.custom or {})
    return {name: value for name, value in options.items() if value not in (None, ())}
