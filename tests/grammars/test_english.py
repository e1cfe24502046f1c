"""The English grammar: its case files, and the example programs."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

import redraft
from redraft.cases import read_cases

HOME = Path(__file__).parents[2] / "grammars" / "english"
CASES = [
    pytest.param(case, id=f"{path.stem}-{case.id}")
    for path in sorted(HOME.glob("cases/*.jsonl"))
    for case in read_cases(path)
]


@pytest.fixture(scope="module")
def english():
    return redraft.load("english")


def example(name, *arguments):
    command = [sys.executable, "-X", "utf8", HOME / "examples" / name, *arguments]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False)


@pytest.mark.parametrize("case", CASES)
def test_case(english, case):
    assert case.failures(english) == []


def test_the_archive_is_mended_by_one_revision(english):
    result = english.generate(json.loads((HOME / "examples" / "archive.json").read_text()))
    first, second = result.drafts
    assert [problem.kind for problem in first.problems] == ["max_modifier_words"]
    assert second.text.startswith("That document is kept in the archive. The archive is at")


def test_what_is_dropped_is_reported(english):
    storm = {"noun": "storm", "det": "a", "adjectives": [{"adjective": "bad", "optional": True}]}
    aside = {"verb": "apologize", "subject": {"pronoun": "we"}, "optional": True}
    result = english.generate(
        [{"verb": "come", "subject": storm}, aside], redraft.Style(max_chars=14)
    )
    assert (result.text, result.omitted) == ("A storm comes.", ["bad", "we apologize"])


def test_paraphrases_keep_what_is_stated(english):
    meaning = {"verb": "open", "subject": "Ann", "object": {"noun": "box", "count": 2}}
    assert set(english.paraphrases(meaning)) == {
        "Ann opens two boxes.",
        "Ann opens 2 boxes.",
        "Two boxes are opened by Ann.",
        "2 boxes are opened by Ann.",
    }
    meaning |= {"voice": "active", "object": {"noun": "box", "count": 2, "digits": False}}
    assert list(english.paraphrases(meaning)) == ["Ann opens two boxes."]


def test_weather():
    assert example("weather.py").stdout.splitlines() == [
        "Bergen will be cloudy and cold on Friday, November 14. The temperature will reach 6°C. "
        "There is an 80% chance of rain after 3 p.m. Secure loose objects because gusts may "
        "exceed 70 km/h.",
        "Bergen will be cloudy and cold on Fri, Nov 14. The high will reach 6°C. "
        "There is an 80% chance of rain after 3 p.m.",
    ]


def test_build_alert():
    full, chat, pager = example("build_alert.py").stdout.splitlines()
    assert full.startswith("Build 482 of release/2.1 failed because three tests timed out.")
    assert len(chat) <= 140
    assert "skipped" in chat
    assert re.search(r"\[dropped: \w+ other test was skipped\]$", pager)
