"""The JSON Schema and the Python types say what the grammar's own check does."""

import dataclasses
import json
import subprocess
import sys
import typing
from pathlib import Path

import pytest

import redraft
from redraft import english as types
from redraft.cases import read_cases

HOME = Path(__file__).parents[2] / "grammars" / "english"
SCHEMA = json.loads((HOME / "schema.json").read_text())
DEFINITIONS = SCHEMA["definitions"]
# The schema has one spelling of each key and value.
FILES = [path for path in sorted(HOME.glob("cases/*.jsonl")) if path.stem != "spelling"]
CASES = [case for path in FILES for case in read_cases(path)]
KINDS = [name.removesuffix("_node") for name in DEFINITIONS if name.endswith("_node")]
CONJUNCTIONS = ["and", "or", "nor", "but"]


@pytest.fixture(scope="module")
def validator():
    jsonschema = pytest.importorskip("jsonschema")
    jsonschema.Draft7Validator.check_schema(SCHEMA)
    return jsonschema.Draft7Validator(SCHEMA)


def test_the_schema_is_up_to_date():
    goal = "write_schema('language.pl')"
    command = ["swipl", "-f", "none", "-g", goal, "-t", "halt", "../common/input/schema.pl"]
    written = subprocess.run(command, cwd=HOME, capture_output=True, check=True).stdout
    assert json.loads(written) == SCHEMA


def test_the_schema_has_every_style_option():
    options = {option.name for option in dataclasses.fields(redraft.Style)} - {"checks"}
    assert set(DEFINITIONS["style"]["properties"]) == options
    assert set(typing.get_type_hints(types.StyleOptions)) == options


def test_the_schema_takes_valid_inputs(validator):
    valid = [case for case in CASES if case.error is None][::3]
    assert [case.place for case in valid if not validator.is_valid(case.input)] == []


def test_the_schema_refuses_unknown_keys_and_values(validator):
    marks = ("unknown value", "did you mean", "expected true", "expected a n", "expected a list")
    invalid = [case for case in CASES if any(mark in (case.error or "") for mark in marks)]
    # A message's values are its author's to name.
    invalid = [case for case in invalid if not str(case.id).startswith("message-")]
    accepted = [case.id for case in invalid if validator.is_valid(case.input)]
    assert len(invalid) > 10
    assert accepted == ["entity"]


@pytest.mark.parametrize("kind", [*KINDS, "forms", "document"])
def test_a_type_has_the_keys_and_values_of_its_node(kind):
    properties = DEFINITIONS.get(f"{kind}_node", DEFINITIONS.get(kind))["properties"]
    joined = kind in CONJUNCTIONS
    hints = typing.get_type_hints(getattr(types, "Coordination" if joined else kind.title()))
    # The conjunctions share a type, and a gap is stated on each joined clause.
    ignored = {*CONJUNCTIONS, "correlative", "clip", "negated", "gap"} if joined else {"$schema"}
    assert set(hints) - ignored == set(properties) - ignored
    for key in set(properties) - ignored:
        listed = properties[key].get("anyOf", [properties[key]])[0].get("enum")
        if listed is not None:
            assert list(typing.get_args(hints[key])) == listed


def test_typed_input_is_plain_input():
    subject = types.or_(types.Pronoun(pronoun="she"), types.and_("Al", "Bo"))
    meaning = types.Clause(verb=types.one_of("sing", "chant"), subject=subject)
    assert redraft.load("english").generate(meaning).text == "She or Al and Bo sing."


def test_the_types_are_not_loaded_at_start_up():
    program = "import redraft, sys; sys.exit('redraft.english' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
