"""The English grammar: its case files, and the example programs."""

import csv
import json
import os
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
# For each fact that is not stated in its own words, the ways in which it may be.
WORDINGS = {
    ("familyFriendly", "yes"): r"(?<!not )(?<!n't )family-friendly",
    ("familyFriendly", "no"): r"(not|n't) family-friendly",
    ("priceRange", "moderate"): r"moderate price|moderately priced",
    ("priceRange", "high"): r"high price|high-priced",
    ("customer rating", "high"): r"high (customer )?rating",
}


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


def assert_described(path, limit):
    run = example("restaurants.py", path, "--max-chars", str(limit))
    assert (run.returncode, run.stderr) == (0, "")
    with open(path, encoding="utf-8", newline="") as file:
        records = [row["MR"] for row in csv.DictReader(file)]
    for record, text in zip(records, run.stdout.splitlines(), strict=True):
        assert len(text) <= limit
        for fact in re.findall(r"(\w[\w ]*)\[(.+?)\]", record):
            assert re.search(WORDINGS.get(fact, re.escape(fact[1])), text, re.I), (fact, text)


def test_restaurants(tmp_path):
    path = tmp_path / "records.csv"
    path.write_text(
        'MR\n"name[Olive]"\n'
        '"name[Olive], food[Fast food], priceRange[cheap], familyFriendly[yes]"\n'
        '"name[The Long Table], eatType[coffee shop], food[Italian], priceRange[more than £40], '
        'customer rating[2 out of 5], area[riverside], familyFriendly[no], near[The Old Mill]"\n',
        encoding="utf-8",
    )
    assert_described(path, 160)


def test_restaurants_refuses_a_fact_that_it_would_lose(tmp_path):
    path = tmp_path / "records.csv"
    path.write_text("MR\nname[Olive], parking[yes]\n")
    run = example("restaurants.py", path)
    assert run.returncode == 2
    assert "record 1 has an unknown fact: parking" in run.stderr


@pytest.mark.any_prolog
def test_every_e2e_record_fits_with_every_fact():
    path = Path(os.environ.get("REDRAFT_CORPORA", "")) / "e2e" / "testset.csv"
    if not path.is_file():
        pytest.skip("REDRAFT_CORPORA does not hold e2e/")
    assert_described(path, 160)
