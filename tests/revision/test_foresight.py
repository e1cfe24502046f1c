"""What a style has found before decides how a first draft is made, and never what it says."""

import pytest
from english_samples import Sample

import redraft
from redraft import Style

GRAMMAR = """
:- use_module(counting).
:- prepare(counted).
grammar := [alt(length, [stylistic], [long:[word:lengthy], short:[word:brief]]),
            pattern:[word, times]].
"""
COUNTING = """
:- module(counting, [counted/3]).
counted(_, _, fd([times-Times])) :- flag(preparations, Last, Last + 1), Times is Last + 1.
"""


def test_a_large_input_is_prepared_once_though_its_fault_was_not_expected(tmp_path):
    (tmp_path / "counting.pl").write_text(COUNTING)
    (tmp_path / "grammar.fug").write_text(GRAMMAR)
    grammar, meaning = redraft.load(tmp_path / "grammar.fug"), {"padding": "x" * 5000}
    assert grammar.generate(meaning, Style(max_chars=50)).text == "Lengthy 1."
    result = grammar.generate(meaning, Style(max_chars=8))
    assert [draft.text for draft in result.drafts] == ["Lengthy 2.", "Brief 2."]


def story(result):
    return [draft.text for draft in result.drafts], result.omitted, result.tried


@pytest.mark.parametrize("seed", [2, 3, 5])
def test_the_drafts_are_the_same_after_any_history(seed):
    meaning, stories = Sample(seed).meaning, []
    # After a fault and so many calm calls, a draft is recorded, has its input kept, or neither.
    for calm_calls in (0, 1, 12):
        english = redraft.load("english")
        length = len(english.generate(meaning).text)
        style = Style(max_chars=length - 5, max_drafts=20)
        english.generate(meaning, style)
        for _ in range(calm_calls):
            assert english.generate(meaning, Style(max_chars=length, max_drafts=20)).tried == 1
        stories.append(story(english.generate(meaning, style)))
    assert stories[0] == stories[1] == stories[2]


def test_a_large_input_is_refused_as_with_no_style():
    english, style = redraft.load("english"), Style(max_words=1000)
    text = [{"verb": "ship", "subject": f"Supplier {n}", "object": "tea"} for n in range(60)]
    with pytest.raises(redraft.InputError, match=r"text.*60.*tense"):
        english.generate({"text": [*text, {"verb": "rain", "tense": "never"}]}, style)
