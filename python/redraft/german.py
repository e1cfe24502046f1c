"""Types for the input of the German grammar, for an editor's help.

Each class is a TypedDict: calling it gives a plain dict. docs/german.md explains the keys.
This file is written by scripts/input_types.py.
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


class _Placed(TypedDict, total=False):
    optional: bool
    parenthetical: bool
    position: Literal["front", "mid", "end"]
    priority: float
    wrap: Sequence[str]


class OneOf(_Placed, total=False):
    one_of: Sequence[Any]


class Clause(_Placed, total=False):
    verb: Phrase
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
        "dürfen",
        "können",
        "mögen",
        "müssen",
        "sollen",
        "wollen",
        "dürfte",
        "könnte",
        "möchte",
        "müsste",
        "sollte",
        "würde",
    ]
    voice: Literal["active", "passive", "recipient_passive"]
    mood: Literal["indicative", "imperative", "hortative", "subjunctive"]
    question: Literal[
        "yes_no",
        "subject",
        "object",
        "recipient",
        "complement",
        "prep",
        "where",
        "when",
        "why",
        "how",
        "tag",
    ]
    form: Literal["infinitive", "bare", "participle"]
    forms: Forms
    gap: Literal["subject", "object", "recipient", "prep", "where", "when", "why"]
    restrictive: bool


class Noun(_Placed, total=False):
    noun: Phrase
    plural_form: str | OneOf
    det: str | OneOf
    predet: str | OneOf
    number: Literal["singular", "plural"]
    count: float | Decimal | str
    to: float | Decimal | str
    compact: bool
    decimals: int
    ordinal: int
    digits: bool
    adjectives: Sequence[Phrase]
    possessor: Phrase
    possessive: bool
    gender: Literal["masculine", "feminine", "neuter"]
    modifiers: Sequence[Phrase]
    appositive: Phrase
    relative: Phrase
    restrictive: bool
    case: Literal["nominative", "accusative", "dative", "genitive"]
    short: Phrase


class Name(_Placed, total=False):
    name: str | OneOf | Verbatim
    det: str | OneOf
    predet: str | OneOf
    number: Literal["singular", "plural"]
    count: float | Decimal | str
    to: float | Decimal | str
    compact: bool
    decimals: int
    ordinal: int
    digits: bool
    adjectives: Sequence[Phrase]
    possessor: Phrase
    possessive: bool
    gender: Literal["masculine", "feminine", "neuter"]
    modifiers: Sequence[Phrase]
    appositive: Phrase
    relative: Phrase
    restrictive: bool
    case: Literal["nominative", "accusative", "dative", "genitive"]
    short: Phrase


class Verbatim(_Placed, total=False):
    verbatim: str | OneOf
    clip: bool
    det: str | OneOf
    predet: str | OneOf
    number: Literal["singular", "plural"]
    count: float | Decimal | str
    to: float | Decimal | str
    compact: bool
    decimals: int
    ordinal: int
    digits: bool
    adjectives: Sequence[Phrase]
    possessor: Phrase
    possessive: bool
    gender: Literal["masculine", "feminine", "neuter"]
    modifiers: Sequence[Phrase]
    appositive: Phrase
    relative: Phrase
    restrictive: bool
    case: Literal["nominative", "accusative", "dative", "genitive"]
    short: Phrase


class Pronoun(_Placed, total=False):
    pronoun: Literal[
        "ich",
        "du",
        "er",
        "sie",
        "es",
        "wir",
        "ihr",
        "Sie",
        "man",
        "wer",
        "was",
        "das",
        "dies",
        "jemand",
        "niemand",
        "etwas",
        "nichts",
        "alles",
        "alle",
        "beide",
        "jeder",
        "einander",
    ]
    number: Literal["singular", "plural"]
    gender: Literal["masculine", "feminine", "neuter"]
    reflexive: bool
    possessive: bool
    modifiers: Sequence[Phrase]
    appositive: Phrase
    relative: Phrase
    restrictive: bool
    case: Literal["nominative", "accusative", "dative", "genitive"]
    short: Phrase


class Ref(_Placed, total=False):
    ref: str | OneOf
    possessive: bool
    modifiers: Sequence[Phrase]
    appositive: Phrase
    relative: Phrase
    restrictive: bool
    case: Literal["nominative", "accusative", "dative", "genitive"]


class Adjective(_Placed, total=False):
    adjective: str | OneOf
    adverb: str | OneOf
    complement: Phrase
    degree: Literal["positive", "comparative", "superlative", "equal"]
    than: Phrase


class Prep(_Placed, total=False):
    prep: str | OneOf
    object: Phrase
    adverb: str | OneOf
    case: Literal["nominative", "accusative", "dative", "genitive"]


class Subordinate(_Placed, total=False):
    conjunction: str | OneOf
    clause: Phrase


Coordination = TypedDict(
    "Coordination",
    {
        "and": "Sequence[Phrase]",
        "clip": "bool",
        "correlative": "bool",
        "modifiers": "Sequence[Phrase]",
        "appositive": "Phrase",
        "relative": "Phrase",
        "restrictive": "bool",
        "case": 'Literal["nominative", "accusative", "dative", "genitive"]',
        "conjunction": 'Literal["sowie", ","]',
        "wrap": "Sequence[str]",
        "gap": 'Literal["subject", "object", "recipient", "prep", "where", "when", "why"]',
        "optional": "bool",
        "parenthetical": "bool",
        "position": 'Literal["front", "mid", "end"]',
        "priority": "float",
        "short": "Phrase",
        "or": "Sequence[Phrase]",
        "nor": "Sequence[Phrase]",
        "but": "Sequence[Phrase]",
        "negated": "bool",
    },
    total=False,
)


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


class Amount(_Placed, total=False):
    amount: float | Decimal | str
    unit: str | OneOf
    roman: bool
    compact: bool
    to: float | Decimal | str
    decimals: int
    digits: bool
    of: Phrase
    case: Literal["nominative", "accusative", "dative", "genitive"]
    short: Phrase


class Money(_Placed, total=False):
    money: float | Decimal | str
    currency: str
    compact: bool
    to: float | Decimal | str
    decimals: int
    digits: bool
    of: Phrase
    case: Literal["nominative", "accusative", "dative", "genitive"]
    short: Phrase


class Percent(_Placed, total=False):
    percent: float | Decimal | str
    to: float | Decimal | str
    decimals: int
    digits: bool
    of: Phrase
    case: Literal["nominative", "accusative", "dative", "genitive"]
    short: Phrase


class Date(_Placed, total=False):
    date: str | int | datetime.date
    to: str | int | datetime.date
    order: Literal["day_first"]
    weekday: bool
    year: bool
    precision: Literal["year", "month", "day", "minute"]
    clock: Literal[24]
    zone: bool
    relative: bool
    digits: bool
    case: Literal["nominative", "accusative", "dative", "genitive"]
    short: Phrase


class Time(_Placed, total=False):
    time: str | datetime.time
    to: str | datetime.time
    precision: Literal["minute"]
    clock: Literal[24]
    zone: bool
    relative: bool
    digits: bool
    short: Phrase


class Duration(_Placed, total=False):
    duration: str | datetime.timedelta
    to: str | datetime.timedelta
    precision: Literal["day", "hour", "minute", "second"]
    relative: bool
    digits: bool
    of: Phrase
    case: Literal["nominative", "accusative", "dative", "genitive"]
    short: Phrase


class Fraction(_Placed, total=False):
    fraction: str | fractions.Fraction
    unit: str | OneOf
    digits: bool
    of: Phrase
    case: Literal["nominative", "accusative", "dative", "genitive"]
    short: Phrase


class Quote(_Placed, total=False):
    quote: Phrase
    short: Phrase


class Adverb(_Placed, total=False):
    adverb: str | OneOf
    intensifier: str | OneOf
    degree: Literal["positive", "comparative", "superlative", "equal"]
    than: Phrase


class Document(TypedDict, total=False):
    style: StyleOptions | Mapping[str, Any]
    entities: Mapping[str, Phrase]
    text: Statement
    words: Mapping[str, Forms]


class Forms(TypedDict, total=False):
    gender: Literal["masculine", "feminine", "neuter"]
    plural: str
    genitive: str
    declension: Literal["strong", "weak", "mixed", "adjectival", "none"]
    third_singular: str
    past: str
    past_participle: str
    conjugation: Literal["weak", "strong"]
    separable: bool
    auxiliary: Literal["haben", "sein"]
    comparative: str
    superlative: str


class StyleOptions(TypedDict, total=False):
    max_chars: int
    max_words: int
    max_sentences: int
    max_sentence_words: int
    max_modifier_words: int
    max_depth: int
    max_drafts: int
    sms_segments: int
    unambiguous: bool
    varied: bool
    headline: bool
    avoid: Sequence[str] | str
    forbid: Sequence[str] | str
    locale: Literal["de-DE", "de-AT", "de-CH"]
    now: str | int | datetime.date
    measure: Literal["characters", "graphemes", "utf16", "bytes", "tweet"]
    markup: Literal["html", "markdown"]
    variation: str | int
    custom: Mapping[str, Any]
    address: Literal["du", "ihr", "Sie"]


Phrase: TypeAlias = Union[  # noqa: UP007
    str,
    float,
    Clause,
    Noun,
    Name,
    Verbatim,
    Pronoun,
    Ref,
    Adjective,
    Prep,
    Subordinate,
    Coordination,
    Amount,
    Money,
    Percent,
    Date,
    Time,
    Duration,
    Fraction,
    Quote,
    Adverb,
    OneOf,
    Decimal,
    fractions.Fraction,
    datetime.date,
    datetime.time,
    datetime.timedelta,
]
Statement: TypeAlias = Union[Phrase, Relation, Paragraph, Sequence["Statement"]]  # noqa: UP007


def and_(*phrases: Phrase) -> Coordination:
    return {"and": list(phrases)}


def or_(*phrases: Phrase) -> Coordination:
    return {"or": list(phrases)}


def one_of(*wordings: Statement) -> OneOf:
    return {"one_of": list(wordings)}
