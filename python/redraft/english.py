"""Types for the input of the English grammar, so that an editor can complete and check it.

Each class is a TypedDict: calling it gives a plain dict. docs/english.md explains the keys.

    Clause(verb="chase", subject="Mary", object=Noun(noun="monkey", det="the"))
"""

from __future__ import annotations

import datetime
import fractions
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, Literal, TypeAlias, TypedDict, Union

__all__ = [
    "Adjective",
    "Adverb",
    "Amount",
    "Clause",
    "Coordination",
    "Date",
    "Document",
    "Duration",
    "Forms",
    "Fraction",
    "MessageInput",
    "Money",
    "Name",
    "Noun",
    "OneOf",
    "Paragraph",
    "Percent",
    "Phrase",
    "Prep",
    "Pronoun",
    "Quote",
    "Ref",
    "Relation",
    "Statement",
    "StyleOptions",
    "Subordinate",
    "Time",
    "Verbatim",
    "and_",
    "one_of",
    "or_",
]

_Number: TypeAlias = Literal["singular", "plural"]
_Gender: TypeAlias = Literal["masculine", "feminine", "person", "neuter"]


class _Placed(TypedDict, total=False):
    """Keys that any phrase may have. All but `wrap` depend on where it stands."""

    wrap: Sequence[str]
    optional: bool
    priority: float
    position: Literal["front", "mid", "end"]
    parenthetical: bool


class OneOf(_Placed, total=False):
    """Equivalent wordings, best first."""

    one_of: Sequence[Any]


class Forms(TypedDict, total=False):
    """What is irregular about a word."""

    plural: str
    third_singular: str
    past: str
    past_participle: str
    present_participle: str
    comparative: str
    superlative: str
    article: Literal["a", "an"]
    mass: bool


class Clause(_Placed, total=False):
    verb: str | OneOf | Coordination
    particle: str | OneOf
    subject: Phrase
    object: Phrase
    recipient: Phrase
    complement: Phrase
    modifiers: Sequence[Phrase]
    tense: Literal["present", "past", "future"]
    perfect: bool
    progressive: bool
    negated: bool
    existential: bool
    emphatic: bool
    exclamation: bool
    modal: Literal[
        "can", "could", "may", "might", "must", "ought", "shall", "should", "will", "would"
    ]
    voice: Literal["active", "passive", "recipient_passive"]
    mood: Literal["indicative", "imperative", "hortative", "subjunctive"]
    question: Literal[
        "yes_no", "subject", "object", "recipient", "complement", "prep", "where", "when", "why",
        "how", "tag",
    ]  # fmt: skip
    form: Literal["infinitive", "gerund", "bare", "participle"]
    forms: Forms
    gap: Literal["subject", "object", "recipient", "prep", "where", "when", "why"]
    restrictive: bool


class _Entity(_Placed, total=False):
    short: Phrase


class _Modified(_Placed, total=False):
    modifiers: Sequence[Phrase]
    appositive: Phrase
    relative: Clause | Coordination | OneOf
    restrictive: bool


class _Nominal(_Modified, _Entity, total=False):
    det: str | OneOf
    predet: str | OneOf
    number: _Number
    count: float | Decimal | str
    to: float | Decimal | str
    compact: bool
    decimals: int
    ordinal: int
    digits: bool
    adjectives: Sequence[Phrase]
    possessor: Phrase
    possessive: bool
    gender: _Gender


class Noun(_Nominal, total=False):
    noun: str | OneOf | Coordination | Verbatim
    plural_form: str


class Name(_Nominal, total=False):
    name: str | OneOf | Verbatim


class Verbatim(_Nominal, total=False):
    """A user's text, which is never recased or inflected."""

    verbatim: str
    clip: bool


class Pronoun(_Modified, _Entity, total=False):
    pronoun: Literal[
        "I", "you", "he", "she", "it", "we", "they", "who", "whom", "what", "this", "that",
        "these", "those", "one", "someone", "somebody", "something", "anyone", "anybody",
        "anything", "everyone", "everybody", "everything", "no one", "nobody", "nothing",
    ]  # fmt: skip
    number: _Number
    gender: _Gender
    reflexive: bool
    possessive: bool


class Ref(_Modified, total=False):
    """A mention of one of the document's entities."""

    ref: str
    possessive: bool


class _Graded(_Placed, total=False):
    adverb: str | OneOf
    degree: Literal["positive", "comparative", "superlative", "equal"]
    than: Phrase


class Adjective(_Graded, total=False):
    adjective: str | OneOf
    complement: Phrase


class Adverb(_Graded, total=False):
    intensifier: str | OneOf


class Prep(_Placed, total=False):
    prep: str | OneOf
    object: Phrase
    adverb: str | OneOf


class Subordinate(_Placed, total=False):
    conjunction: str | OneOf
    clause: Phrase


class Quote(_Entity, total=False):
    quote: Phrase


# Two of the keys are words of Python.
_Conjuncts = TypedDict(
    "_Conjuncts",
    {
        "and": "Sequence[Phrase]",
        "or": "Sequence[Phrase]",
        "nor": "Sequence[Phrase]",
        "but": "Sequence[Phrase]",
    },
    total=False,
)


class Coordination(_Conjuncts, _Modified, _Entity, total=False):
    """Phrases under one of the keys `and`, `or`, `nor` and `but`."""

    correlative: bool
    clip: bool
    negated: bool


class _Measure(_Entity, total=False):
    to: float | Decimal | str
    decimals: int
    digits: bool
    of: Phrase


class Amount(_Measure, total=False):
    amount: float | Decimal | str
    unit: str
    roman: bool
    compact: bool


class Money(_Measure, total=False):
    money: float | Decimal | str
    currency: str
    compact: bool


class Percent(_Measure, total=False):
    percent: float | Decimal | str


class Fraction(_Entity, total=False):
    fraction: str | fractions.Fraction
    unit: str
    digits: bool
    of: Phrase


class _Timed(_Entity, total=False):
    relative: bool
    digits: bool


class _Clocked(_Timed, total=False):
    clock: Literal[12, 24]
    zone: bool


class Date(_Clocked, total=False):
    date: str | int | datetime.date
    to: str | int | datetime.date
    precision: Literal["year", "month", "day", "minute"]
    order: Literal["month_first", "day_first"]
    weekday: bool
    year: bool


class Time(_Clocked, total=False):
    time: str | datetime.time | datetime.datetime
    to: str | datetime.time | datetime.datetime
    precision: Literal["minute"]


class Duration(_Timed, total=False):
    duration: str | datetime.timedelta
    to: str | datetime.timedelta
    precision: Literal["day", "hour", "minute", "second"]
    of: Phrase


class Relation(TypedDict, total=False):
    relation: Literal[
        "cause", "concession", "contrast", "condition", "purpose", "elaboration", "sequence"
    ]
    nucleus: Statement
    satellite: Statement
    optional: bool
    priority: float


class Paragraph(TypedDict, total=False):
    paragraph: Statement
    optional: bool
    priority: float


class StyleOptions(TypedDict, total=False):
    """A document's own style: the options of `redraft.Style`."""

    max_chars: int
    max_words: int
    max_sentences: int
    max_sentence_words: int
    max_modifier_words: int
    max_depth: int
    avoid: Sequence[str]
    unambiguous: bool
    varied: bool
    contractions: Literal["never", "if_needed", "always"]
    serial_comma: bool
    forbid: Sequence[str]
    locale: str
    now: str | datetime.date
    sms_segments: int
    measure: Literal["characters", "graphemes", "utf16", "bytes", "tweet"]
    markup: Literal["html", "markdown"]
    headline: bool
    variation: str | int
    max_drafts: int
    custom: Mapping[str, Any]


class Document(TypedDict, total=False):
    entities: Mapping[str, Phrase]
    text: Statement
    words: Mapping[str, Forms]
    style: StyleOptions | Mapping[str, Any]


class _Message(TypedDict):
    message: str
    values: Mapping[str, Any]


class MessageInput(_Message, total=False):
    """A message and its values, where a meaning may stand. docs/messages.md has the notation."""

    style: StyleOptions | Mapping[str, Any]


Phrase: TypeAlias = Union[  # noqa: UP007
    str, float, Clause, Noun, Name, Pronoun, Ref, Adjective, Adverb, Prep, Subordinate, Quote,
    Coordination, Amount, Money, Percent, Fraction, Date, Time, Duration, Verbatim, OneOf,
    Decimal, fractions.Fraction, datetime.date, datetime.time, datetime.timedelta,
]  # fmt: skip
Statement: TypeAlias = Union[Phrase, Relation, Paragraph, Sequence["Statement"]]  # noqa: UP007


def and_(*phrases: Phrase) -> Coordination:
    return {"and": list(phrases)}


def or_(*phrases: Phrase) -> Coordination:
    return {"or": list(phrases)}


def one_of(*wordings: Statement) -> OneOf:
    return {"one_of": list(wordings)}
