"""Write the TypedDicts of a language's input from its schema.json.

python scripts/input_types.py german | ruff format - > python/redraft/german.py
"""

import json
import keyword
import sys
from pathlib import Path
from typing import Any

GRAMMARS = Path(__file__).resolve().parents[1] / "grammars"
CONJUNCTIONS = ["and", "or", "nor", "but"]
NUMBER = "float | Decimal | str"
# The Python type of each definition that a key refers to, by the start of its name.
NAMED = {
    "value_a_statement": "Statement",
    "value_a_": "Phrase",
    "value_head_": "Phrase",
    "value_list_": "Sequence[Phrase]",
    "value_conjuncts": "Sequence[Phrase]",
    "value_boolean": "bool",
    "value_flag": "bool",
    "value_count": NUMBER,
    "value_figure": NUMBER,
    "value_natural": "int",
    "value_number": "float",
    "value_currency": "str",
    "value_string": "str | OneOf",
    "value_word": "str | OneOf",
    "value_markup": "Sequence[str]",
    "value_date": "str | int | datetime.date",
    "value_time": "str | datetime.time",
    "value_duration": "str | datetime.timedelta",
    "value_fraction": "str | fractions.Fraction",
    "value_record_forms": "Forms",
    "verbatim_node": "Verbatim",
    "forms": "Forms",
    "entity": "Phrase",
    "text": "Statement",
    "style": "StyleOptions | Mapping[str, Any]",
}
PLAIN = {"string": "str", "integer": "int", "boolean": "bool", "array": "Sequence[str]"}
OPENING = '''"""Types for the input of the {name} grammar, for an editor's help.

Each class is a TypedDict: calling it gives a plain dict. docs/{lower}.md explains the keys.
This file is written by scripts/input_types.py.
"""

from __future__ import annotations

import datetime
import fractions
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, Literal, TypeAlias, TypedDict, Union

__all__ = {exported}
'''
CLOSING = """
Phrase: TypeAlias = Union[  # noqa: UP007
    str, float, {nodes}, OneOf, Decimal, fractions.Fraction, datetime.date, datetime.time,
    datetime.timedelta,
]
Statement: TypeAlias = Union[Phrase, Relation, Paragraph, Sequence["Statement"]]  # noqa: UP007

def and_(*phrases: Phrase) -> Coordination:
    return {{"and": list(phrases)}}

def or_(*phrases: Phrase) -> Coordination:
    return {{"or": list(phrases)}}

def one_of(*wordings: Statement) -> OneOf:
    return {{"one_of": list(wordings)}}
"""


def hint(schema: dict[str, Any]) -> str:
    if "$ref" in schema:
        name = schema["$ref"].rsplit("/", 1)[1]
        return next(named for start, named in NAMED.items() if name.startswith(start))
    if "enum" in schema:
        return f"Literal[{json.dumps(schema['enum'], ensure_ascii=False)[1:-1]}]"
    if "anyOf" in schema:  # Beside a list of values, the rest are null and a one_of.
        options = schema["anyOf"]
        return " | ".join(map(hint, options[:1] if "enum" in options[0] else options))
    if schema["type"] == "object":
        values = schema.get("additionalProperties")
        return f"Mapping[str, {hint(values) if values else 'Any'}]"
    kinds = [schema["type"]] if isinstance(schema["type"], str) else schema["type"]
    dated = ["datetime.date"] if "pattern" in schema else []
    return " | ".join([*(PLAIN[kind] for kind in kinds), *dated])


def typed_dict(name: str, hints: dict[str, str], base: str = "TypedDict") -> str:
    if any(map(keyword.iskeyword, hints)):
        return f'{name} = TypedDict("{name}", {hints}, total=False)\n'
    keys = "".join(f"    {key}: {value}\n" for key, value in hints.items())
    return f"class {name}({base}, total=False):\n{keys}"


def module(language: str) -> str:
    schema = json.loads((GRAMMARS / language / "schema.json").read_text("utf-8"))
    classes: dict[str, dict[str, str]] = {}
    for definition, shape in schema["definitions"].items():
        kind = definition.removesuffix("_node")
        if kind != definition or kind in ("forms", "document", "style"):
            name = "Coordination" if kind in CONJUNCTIONS else kind.title()
            keys = {key: hint(value) for key, value in shape["properties"].items()}
            keys.pop("$schema", None)
            classes.setdefault("StyleOptions" if kind == "style" else name, {}).update(keys)
    others = {"Relation", "Paragraph", "Document", "Forms", "StyleOptions"}
    nodes = [name for name in classes if name not in others]
    placed = {key: classes["Adverb"][key] for key in classes["Adverb"].keys() & classes["Time"]}
    placed = dict(sorted(placed.items()))
    parts = [
        typed_dict("_Placed", placed),
        typed_dict("OneOf", {"one_of": "Sequence[Any]"}, "_Placed"),
    ]
    for name, hints in classes.items():
        if name in others or name == "Coordination":
            parts.append(typed_dict(name, hints))
        else:
            own = {key: value for key, value in hints.items() if key not in placed}
            parts.append(typed_dict(name, own, "_Placed"))
    exported = [*sorted([*classes, "OneOf", "Phrase", "Statement"]), "and_", "one_of", "or_"]
    opening = OPENING.format(name=language.title(), lower=language, exported=exported)
    return "\n".join([opening, *parts, CLOSING.format(nodes=", ".join(nodes))])


if __name__ == "__main__":
    sys.stdout.buffer.write(module(sys.argv[1]).encode())
