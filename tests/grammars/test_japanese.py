"""The Japanese grammar, and the example of Inui, Tokunaga and Tanaka."""

import json
from pathlib import Path

import pytest

import redraft
from redraft.cases import read_cases

FOLDER = Path(__file__).parents[2] / "grammars" / "japanese"
EXAMPLES = {file.stem: json.loads(file.read_text("utf-8")) for file in FOLDER.glob("examples/*")}
ROOM = EXAMPLES["document-room"]


@pytest.fixture(scope="module")
def japanese():
    return redraft.load("japanese")


@pytest.mark.parametrize("case", read_cases(FOLDER / "cases.jsonl"), ids=lambda case: case.id)
def test_case(japanese, case):
    assert case.failures(japanese) == []


def test_one_revision_leads_from_the_papers_first_draft_to_its_second(japanese):
    first, second = japanese.generate(ROOM).drafts
    place = "tonari-no tatemono-no 4 kai-no itiban oku-ni"
    closed = "7 gatu 21 niti-kara 8 gatu 31 niti-made-no natuyasumi-no aida-wa tukaemasen."
    assert first.text == (
        f"sono syorui-wa {place} aru siryôsitu-ni hokansareteimasu. tada, siryôsitu-wa {closed}"
    )
    assert [problem.text for problem in first.problems] == [f"{place} aru"]
    assert second.text == (
        "sono syorui-wa siryôsitu-ni hokansareteimasu. "
        f"siryôsitu-wa {place} arimasu. tada, {closed}"
    )
    assert (second.culprit.name, second.problems) == ("embedding", [])


def test_the_strategies_need_as_many_drafts_as_in_the_paper(japanese):
    strategies = ("chronological", "bk-class", "ddb")
    results = [japanese.generate(ROOM, strategy=strategy) for strategy in strategies]
    assert [result.tried for result in results] == [17, 3, 2]
    assert len({result.text for result in results}) == 1


@pytest.mark.parametrize("name", sorted(EXAMPLES))
def test_each_example_meets_its_style_in_both_scripts(japanese, name):
    romanised = japanese.generate(EXAMPLES[name])
    written = japanese.generate(EXAMPLES[name] | {"script": "japanese"})
    assert romanised.satisfied and written.satisfied
    assert len(written.drafts[-1].sentences) == len(romanised.drafts[-1].sentences)
    assert not any(char.isascii() and not char.isdigit() for char in written.text)
    assert romanised.text in japanese.paraphrases(EXAMPLES[name])
