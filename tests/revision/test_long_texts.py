"""Long texts, which are revised in many places at once, and repairs that take two steps."""

import pickle

import pytest

import redraft
from redraft import Style

COUNT = 45


def report(**more):
    def statement(number):
        ship = {"ref": f"ship{number}"}
        verb = {"one_of": ["investigate", "misunderstand", "see"]}
        return {
            "relation": "elaboration",
            "nucleus": {"verb": verb, "subject": f"Officer {number}", "object": ship},
            "satellite": {"verb": "carry", "subject": ship, "object": "tea", **more},
        }

    entities = {f"ship{n}": {"name": f"Vessel {n}"} for n in range(COUNT)}
    return {"entities": entities, "text": list(map(statement, range(COUNT)))}


@pytest.fixture(scope="module")
def english():
    return redraft.load("english")


def test_every_sentence_is_mended_in_a_few_drafts(english):
    result = english.generate(report(), Style(max_sentence_words=6, avoid="investigates"))
    assert result.satisfied and len(result.drafts) < 10
    assert [sentence.text for sentence in result.drafts[-1].sentences] == [
        text
        for n in range(COUNT)
        for text in (f"Officer {n} misunderstands Vessel {n}.", "It carries tea.")
    ]
    assert all(draft.culprit for draft in result.drafts[1:])
    assert pickle.loads(pickle.dumps(result)).tree.text == result.text


def test_no_more_is_changed_than_a_limit_needs_and_no_harmful_move_is_kept(english):
    first = english.generate(report()).text
    saving = len("investigate") - len("see")
    result = english.generate(report(), Style(max_chars=len(first) - 11 * saving))
    assert result.satisfied and result.text.count(" sees ") == 11
    assert result.text.replace(" sees ", " investigates ") == first


def test_parts_are_dropped_only_when_nothing_else_helps(english):
    shortest = english.generate(report(), Style(max_chars=1))
    assert not shortest.satisfied and shortest.text.count(" sees ") == COUNT
    result = english.generate(report(optional=True), Style(max_chars=len(shortest.text) - 20))
    assert result.satisfied and len(result.omitted) == 2
    assert result.text.count(" tea") == COUNT - 2


def test_the_budget_counts_each_change(english):
    result = english.generate(report(), Style(avoid="investigates", max_drafts=11))
    assert (result.tried, len(result.problems)) == (11, COUNT - 10)


TWO_STEPS = """
grammar := alt([
    [cat:text, sentence:no, pattern:[each(parts)]],
    [cat:under(part), sentence:yes, pattern:[first, second], first:cat:word, second:cat:word,
     alt(opening, [stylistic], [
         bad: first:lex:bad,
         fine: [first:lex:fine, alt(ending, [stylistic], [
             ugly: second:lex:"ugly ugly", day: second:lex:day])]])],
    [cat:under(word)]
]).
:- revise(avoid, above, ending).
:- revise(avoid, above, opening).
"""


@pytest.mark.parametrize("count", [12, COUNT])
def test_a_move_that_causes_a_worse_problem_is_followed_up(tmp_path, count):
    (tmp_path / "g.fug").write_text(TWO_STEPS)
    style = Style(avoid=["bad", "ugly"], max_drafts=4 * count)
    result = redraft.load(tmp_path / "g.fug").generate({"parts": [{"cat": "part"}] * count}, style)
    assert result.text == " ".join(["Fine day."] * count)
