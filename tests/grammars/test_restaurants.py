"""The example that describes E2E records, in each language."""

import csv
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

GRAMMARS = Path(__file__).parents[2] / "grammars"
# For each fact that is not stated in its own words, the ways in which it may be.
ENGLISH = {
    ("familyFriendly", "yes"): r"(?<!not )(?<!n't )family-friendly",
    ("familyFriendly", "no"): r"(not|n't) family-friendly",
    ("priceRange", "moderate"): r"moderate price|moderately priced",
    ("priceRange", "high"): r"high price|high-priced",
    ("customer rating", "high"): r"high (customer )?rating",
}
GERMAN = {
    ("familyFriendly", "yes"): r"ein familienfreundliche[rs] ",
    ("familyFriendly", "no"): r"nicht familienfreundlich",
    ("eatType", "pub"): r"ist ein [\w -]*Pub\b",
    ("eatType", "coffee shop"): r"ist ein [\w -]*Café\b",
    ("eatType", "restaurant"): r"ist ein [\w -]*Restaurant\b",
    ("food", "Chinese"): "chinesisch",
    ("food", "English"): "englisch",
    ("food", "Fast food"): "Fastfood",
    ("food", "French"): "französisch",
    ("food", "Indian"): "indisch",
    ("food", "Italian"): "italienisch",
    ("food", "Japanese"): "japanisch",
    ("priceRange", "cheap"): "unteren Preisklasse",
    ("priceRange", "moderate"): "mittleren Preisklasse",
    ("priceRange", "high"): "gehobenen Preisklasse",
    ("priceRange", "less than £20"): r"unter 20\s£",
    ("priceRange", "£20-25"): r"zwischen 20 und 25\s£",
    **{("priceRange", f"more than £{price}"): rf"über {price}\s£" for price in (30, 40)},
    ("customer rating", "low"): "schlechte (Kunden)?bewertungen",
    ("customer rating", "average"): "durchschnittliche (Kunden)?bewertungen",
    ("customer rating", "high"): "gute (Kunden)?bewertungen",
    **{("customer rating", f"{score} out of 5"): f"{score} von 5" for score in range(1, 6)},
    ("area", "riverside"): "am Fluss",
    ("area", "city centre"): "im Stadtzentrum",
}
LANGUAGES = {"english": (160, ENGLISH), "german": (200, GERMAN)}


def example(language, *arguments):
    script = GRAMMARS / language / "examples" / "restaurants.py"
    command = [sys.executable, "-X", "utf8", script, *arguments]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False)


def assert_described(language, path):
    limit, wordings = LANGUAGES[language]
    run = example(language, path, "--max-chars", str(limit))
    assert (run.returncode, run.stderr) == (0, "")
    with open(path, encoding="utf-8", newline="") as file:
        records = [row["MR"] for row in csv.DictReader(file)]
    for record, text in zip(records, run.stdout.splitlines(), strict=True):
        assert len(text) <= limit
        for fact in re.findall(r"(\w[\w ]*)\[(.+?)\]", record):
            assert re.search(wordings.get(fact, re.escape(fact[1])), text, re.I), (fact, text)


@pytest.mark.parametrize("language", LANGUAGES)
def test_restaurants(language, tmp_path):
    path = tmp_path / "records.csv"
    path.write_text(
        'MR\n"name[Olive]"\n'
        '"name[Olive], food[Fast food], priceRange[cheap], familyFriendly[yes]"\n'
        '"name[The Long Table], eatType[coffee shop], food[Italian], priceRange[more than £40], '
        'customer rating[2 out of 5], area[riverside], familyFriendly[no], near[The Old Mill]"\n',
        encoding="utf-8",
    )
    assert_described(language, path)


def test_restaurants_refuses_a_fact_that_it_would_lose(tmp_path):
    path = tmp_path / "records.csv"
    path.write_text("MR\nname[Olive], parking[yes]\n")
    run = example("english", path)
    assert run.returncode == 2
    assert "record 1 has an unknown fact: parking" in run.stderr


def test_german_refuses_a_value_that_it_cannot_translate(tmp_path):
    path = tmp_path / "records.csv"
    path.write_text('MR\n"name[Olive], food[Thai]"\n')
    run = example("german", path)
    assert run.returncode == 2
    assert "no German is known for 'Thai'" in run.stderr


@pytest.mark.any_prolog
@pytest.mark.parametrize("language", LANGUAGES)
def test_every_e2e_record_fits_with_every_fact(language):
    path = Path(os.environ.get("REDRAFT_CORPORA", "")) / "e2e" / "testset.csv"
    if not path.is_file():
        pytest.skip("REDRAFT_CORPORA does not hold e2e/")
    assert_described(language, path)
