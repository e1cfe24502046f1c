"""Revision, judged on random grammars by an independent unifier."""

import os
import random
import zlib

import pytest
from reference import TooBig, random_case, solutions, words

import redraft

# Set REDRAFT_SEEDS for a longer hunt.
SEEDS = int(os.environ.get("REDRAFT_SEEDS", "60"))


def cases(tmp_path, stylistic, first_seed=0):
    """Grammars with a handful of solutions, most seeds giving one."""
    usable = 0
    for seed in range(first_seed, first_seed + SEEDS):
        case = random_case(seed, stylistic)
        try:
            every = solutions(case)
        except TooBig:
            continue
        file = tmp_path / f"{seed}.fug"
        file.write_text(case.source())
        grammar = redraft.load(file)
        if not every:
            with pytest.raises(redraft.NoTextError):
                grammar.generate(case.meaning)
            continue
        usable += 1
        yield seed, case, grammar, every
    assert usable > SEEDS // 3


def made(draft):
    return [((c.path, c.name), c.alternative) for c in draft.choices if c.name != "cat"]


def test_a_revised_draft_is_a_fresh_run_with_its_choices_pinned(tmp_path):
    for seed, case, grammar, every in cases(tmp_path, stylistic=0):
        rng = random.Random(seed)
        with grammar.draft(case.meaning) as draft:
            assert (made(draft), words(draft.text)) == every[0], seed
            for _ in range(12 if made(draft) else 0):
                before = made(draft)
                at = rng.randrange(len(before))
                choice = [c for c in draft.choices if c.name != "cat"][at]
                to = rng.choice([a for a in choice.alternatives if a != choice.alternative])
                wanted = (before[at][0], to)
                changed = draft.revise(choice, to=to)
                after = made(draft)
                assert (after, words(draft.text)) in every, seed
                assert changed == any(wanted in choices for choices, _ in every), seed
                assert wanted in after if changed else after == before, seed
                if any(choices[: at + 1] == [*before[:at], wanted] for choices, _ in every):
                    assert after[:at] == before[:at], seed


def test_every_paraphrase_is_listed_and_can_be_reached(tmp_path):
    for seed, case, grammar, every in cases(tmp_path, stylistic=0):
        texts = list(dict.fromkeys(text for _, text in every))
        assert words(grammar.generate(case.meaning).text) == texts[0], seed
        assert [words(text) for text in grammar.paraphrases(case.meaning)] == texts, seed
        with grammar.draft(case.meaning) as draft:
            for target, text in random.Random(seed).sample(every, min(len(every), 25)):
                for at, ((path, name), to) in enumerate(target):
                    if made(draft)[at][1] != to:
                        assert draft.revise(name, at=path, to=to), seed
                assert (made(draft), words(draft.text)) == (target, text), seed


def test_stylistic_revisions_leave_the_defaults_to_the_grammar(tmp_path):
    for seed, case, grammar, _ in cases(tmp_path, stylistic=0.6, first_seed=100_000):
        if "[stylistic]" not in case.source():
            continue
        texts = list(dict.fromkeys(text for _, text in solutions(case, paraphrases_only=True)))
        assert [words(text) for text in grammar.paraphrases(case.meaning)] == texts, seed
        rng = random.Random(seed)
        with grammar.draft(case.meaning) as draft:
            for _ in range(12):
                if draft.choices:
                    draft.revise(rng.choice(draft.choices))
                assert words(draft.text) in texts, seed


def test_a_feature_is_revised_away_or_the_draft_stands(tmp_path):
    successes = 0
    for seed, case, grammar, every in cases(tmp_path, stylistic=0):
        with grammar.draft(case.meaning) as draft:
            for leaf in [node for node in draft.tree.walk() if node.label in ("a", "b", "c")]:
                before = {node.path: node.text for node in draft.tree.walk()}
                if leaf.path not in before:
                    continue
                changed = draft.revise(feature=leaf.path)
                after = {node.path: node.text for node in draft.tree.walk()}
                assert (made(draft), words(draft.text)) in every, seed
                assert after.get(leaf.path) != before[leaf.path] if changed else after == before
                assert not (changed and case.meaning.get(leaf.path) in ("u", "v", "w")), seed
                successes += changed
    assert successes > SEEDS // 10


@pytest.mark.parametrize("strategy", ["ddb", "bk-class", "chronological"])
@pytest.mark.any_prolog
def test_the_planner_finds_a_paraphrase_whenever_enumeration_does(tmp_path, strategy):
    for seed, case, grammar, _ in cases(tmp_path, stylistic=0.6, first_seed=100_000):
        if "[stylistic]" not in case.source():
            continue
        texts = list(grammar.paraphrases(case.meaning))
        rng = random.Random(seed)
        only, least = rng.choice(texts), min(map(len, texts))
        styles = [
            (redraft.Style(max_chars=least), lambda t, n=least: len(t) <= n),
            (redraft.Style(avoid=["u"]), lambda t: "u" not in words(t).split()),
            # A needle in a haystack, with a score that misleads the search.
            (redraft.Style(checks=[misleading(only)]), only.__eq__),
        ]
        for style, good in styles:
            result = grammar.generate(case.meaning, style, strategy=strategy)
            assert result.satisfied == any(map(good, texts)) == good(result.text), seed
            assert {draft.text for draft in result.drafts} <= set(texts), seed
            assert result.tried <= len(texts), seed


def misleading(only):
    def check(draft):
        if draft.text != only:
            yield redraft.Problem("not the one", weight=1 + zlib.crc32(draft.text.encode()) % 7)

    return check


FUF_OPTIONS = """
:- option(traversal, breadth_first). :- option(constituents, categories). :- option(empty, absent).
"""


def test_under_fufs_options_a_replayed_draft_is_a_fresh_run_too(tmp_path):
    """The reference knows none of these options, so the run with no network is the judge."""
    changed = 0
    for seed in range(200_000, 200_000 + SEEDS // 2):
        case, file = random_case(seed, 0), tmp_path / f"{seed}.fug"
        file.write_text(FUF_OPTIONS + case.source())
        grammar, rng = redraft.load(file), random.Random(seed)
        try:
            first = grammar.generate(case.meaning).text
        except (redraft.NoTextError, redraft.LimitError):
            continue
        with grammar.draft(case.meaning) as draft:
            assert draft.text == first, seed
            for _ in range(6):
                changed += draft.revise(rng.choice(draft.choices))
                pins = [
                    [c._labels, c._id, c.alternatives.index(c.alternative)] for c in draft.choices
                ]
                assert grammar._request("pinned", case.meaning, pins) == draft.text, seed
    assert changed > SEEDS // 4
