"""On random documents, no revision of the English grammar loses content or garbles the text."""

import random
import re
from itertools import islice

import pytest
from english_samples import Sample

import redraft

GARBLED = re.compile(r" ,|,,|,\.|  |\band and\b|^[a-z]|\. [a-z]")
CONDITION = re.compile(r"\b(if|provided that|as long as)\b", re.IGNORECASE)


@pytest.fixture(scope="module")
def english():
    return redraft.load("english")


def assert_sound(sample, text, whole):
    words = sample.words | sample.optional if whole else sample.words
    assert [word for word in words if word not in text.lower()] == [], text
    assert not GARBLED.search(text), text
    assert len(CONDITION.findall(text)) >= sample.conditions, text
    assert bool(re.search(r"\bnot\b|n't", text)) >= bool(sample.negations), text


@pytest.mark.parametrize("seed", range(40))
def test_revisions_keep_the_content(english, seed):
    sample, chance = Sample(seed), random.Random(seed)
    with english.draft(sample.meaning) as draft:
        assert_sound(sample, draft.text, whole=True)
        for _ in range(10):
            if draft.choices:
                draft.revise(chance.choice(draft.choices))
            assert_sound(sample, draft.text, whole=not draft.omitted)


@pytest.mark.parametrize("seed", range(100, 130))
def test_a_revised_draft_is_one_of_the_paraphrases(english, seed):
    sample, chance = Sample(seed, statements=2), random.Random(seed)
    paraphrases = set(islice(english.paraphrases(sample.meaning), 200))
    for text in paraphrases:
        assert_sound(sample, text, whole=True)
    if len(paraphrases) == 200:
        return
    with english.draft(sample.meaning) as draft:
        for _ in range(10):
            if choices := [choice for choice in draft.choices if choice.kind != "omission"]:
                draft.revise(chance.choice(choices))
            assert draft.text in paraphrases


@pytest.mark.parametrize("seed", range(200, 220))
def test_a_limit_keeps_the_content(english, seed):
    sample = Sample(seed)
    limit = len(english.generate(sample.meaning).text) * 9 // 10
    result = english.generate(sample.meaning, redraft.Style(max_chars=limit, max_drafts=40))
    assert_sound(sample, result.text, whole=not result.omitted)
    assert len(result.text) <= limit or not result.satisfied
