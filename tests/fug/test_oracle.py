"""Revision, judged on random grammars by an independent unifier."""

import os
import random
import zlib
from contextlib import suppress

import pytest
from reference import TooBig, random_case, solutions, words

import redraft

# Set REDRAFT_SEEDS for a longer hunt.
SEEDS = int(os.environ.get("REDRAFT_SEEDS", "60"))


def cases(tmp_path, stylistic, first_seed=0, padded=False, seeds=SEEDS):
    """Grammars with a handful of solutions, most seeds giving one."""
    usable = 0
    for seed in range(first_seed, first_seed + seeds):
        case = random_case(seed, stylistic)
        try:
            every = solutions(case)
        except TooBig:
            continue
        file = tmp_path / f"{seed}.fug"
        file.write_text(case.source(padded))
        grammar = redraft.load(file)
        if not every:
            with pytest.raises(redraft.NoTextError):
                grammar.generate(case.meaning)
            continue
        usable += 1
        yield seed, case, grammar, every
    assert usable > seeds // 3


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


def single_revisions(draft):
    """Each choice with its place and another alternative."""
    for at, choice in enumerate(c for c in draft.choices if c.name != "cat"):
        yield from ((at, choice, to) for to in choice.alternatives if to != choice.alternative)


def by_network_alone(draft, choice, to):
    """The planner's kind of revision, which has no chronological search to cover for a fault."""
    network = draft._network
    if not (revised := network.revise(choice, to, trial=True)):
        return None
    choices = [c for c in network.choices(["stylistic", "default"]) if c.name != "cat"]
    network.undo()
    return [((c.path, c.name), c.alternative) for c in choices], words(revised.text)


def test_the_network_alone_gives_the_first_solution_that_keeps_the_earlier_choices(tmp_path):
    for seed, case, grammar, every in cases(tmp_path, stylistic=0):
        before = every[0][0]
        with grammar.draft(case.meaning) as draft:
            for at, choice, to in single_revisions(draft):
                start = [*before[:at], (before[at][0], to)]
                first = next((each for each in every if each[0][: at + 1] == start), None)
                found = by_network_alone(draft, choice, to)
                assert found == first if first else found is None or found in every, seed


def test_the_network_alone_moves_one_earlier_choice_that_is_in_the_way(tmp_path):
    unblocked = 0
    for seed, case, grammar, every in cases(tmp_path, stylistic=0):
        before = every[0][0]
        with grammar.draft(case.meaning) as draft:
            for at, choice, to in single_revisions(draft):
                start = [*before[:at], (before[at][0], to)]
                if has_one_blocker(case, every, start):
                    found = by_network_alone(draft, choice, to)
                    assert found in every and start[-1] in found[0], seed
                    unblocked += 1
    assert unblocked > SEEDS // 20


def has_one_blocker(case, every, start):
    """No solution opens with `start`, for what one choice wrote. Another alternative would do."""
    openings = [choices[: len(start)] for choices, _ in every]
    if start in openings:
        return False
    for at, (blocker, _) in enumerate(start[:-1]):
        rest = start[:at] + start[at + 1 :]
        if any(each[:at] + each[at + 1 :] == rest for each in openings):
            with suppress(TooBig):
                without = solutions(case, most=2000, skipping=blocker)
                if any(choices[: len(rest)] == rest for choices, _ in without):
                    return True
    return False


@pytest.mark.parametrize("pads", [0, 300])
@pytest.mark.any_prolog
def test_a_revision_fails_only_if_no_paraphrase_has_the_alternative(tmp_path, pads):
    seeds = SEEDS // 3 if pads else SEEDS
    for seed, case, grammar, _ in cases(tmp_path, 0.6, 100_000, padded=True, seeds=seeds):
        if "[stylistic]" not in case.source():
            continue
        every = solutions(case, paraphrases_only=True)
        meaning = {**case.meaning, "pads": [{"cat": "pad"}] * pads}
        with grammar.draft(meaning) as draft:
            revisions = list(single_revisions(draft))
        for _, choice, to in revisions:
            wanted = ((choice.path, choice.name), to)
            texts = [text for choices, text in every if wanted in choices]
            with grammar.draft(meaning) as draft:
                assert draft.revise(choice, to=to) == bool(texts), seed
                assert words(draft.text) in (texts or [every[0][1]]), seed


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
