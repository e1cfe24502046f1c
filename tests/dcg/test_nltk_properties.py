"""Random feature grammars: the generator lists just what NLTK's parser and ours accept."""

import os
import random
from itertools import product

import pytest

import redraft
from redraft.errors import NoTextError

nltk = pytest.importorskip("nltk")
pytestmark = pytest.mark.any_prolog

LONGEST = 4
SENTENCES = [" ".join(words) for n in range(LONGEST) for words in product("ab", repeat=n + 1)]
FEATURES = {
    "F": ["p", "q", "?f", "?f", "?h"],
    "G": ["[K=p]", "[K=q]", "[K=?f]", "[L=?h]", "?g", "?g"],
    "H": ["p", "q", "?h", "?f"],
}
GOALS = ["S", "S[G=[K=q], H=p]", "S[F=p]"]


def category(rng, name):
    features = [f"{key}={rng.choice(values)}" for key, values in FEATURES.items()]
    slash = rng.choice([""] * 10 + ["/A", "/?s"])
    return f"{name}[{', '.join(rng.sample(features, rng.randrange(1, 4)))}]{slash}"


def random_grammar(rng):
    lines = ["% start S", "S[F=?f, G=?g, H=?h] -> A[F=?f, G=?g] B[H=?h]"]
    for name, word in zip("SAABB", "aabab", strict=True):
        values = rng.choices("pq", k=4)
        lines.append("{}[F={}, G=[K={}, L={}], H={}] -> '{}'".format(name, *values, word))
        names = rng.choices("SAB", k=rng.choice([0, 1, 1, 2, 2, 2, 3]))
        lines.append(f"{category(rng, name)} -> {' '.join(category(rng, n) for n in names)}")
    return "\n".join(lines)


def listed(grammar, goal):
    try:
        return list(grammar.paraphrases(goal, redraft.Style(max_words=LONGEST)))
    except NoTextError:
        return []


def nltk_accepts(parser, goal, sentence):
    words = sentence.split()
    if not all(parser.grammar().productions(rhs=word) for word in words):
        return False
    edges = parser.chart_parse(words).select(start=0, end=len(words), is_complete=True)
    return any(not isinstance(edge.lhs(), str) and edge.lhs().unify(goal) for edge in edges)


@pytest.mark.parametrize("seed", range(int(os.environ.get("REDRAFT_NLTK_DRAWS", "3")) * 2))
def test_a_random_grammar(seed, tmp_path):
    source = random_grammar(random.Random(seed))
    (tmp_path / "g.fcfg").write_text(source)
    for goal in GOALS:
        grammar = redraft.load(tmp_path / "g.fcfg", start=goal)
        accepted = [sentence for sentence in SENTENCES if grammar.parse(sentence)]
        assert sorted(listed(grammar, goal)) == sorted(accepted), source
    parser = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(source), max_time=None)
    wanted = nltk.grammar.FeatStructNonterminal(GOALS[-1])
    short = [sentence for sentence in SENTENCES if len(sentence) < 6]
    theirs = [sentence for sentence in short if nltk_accepts(parser, wanted, sentence)]
    assert theirs == [sentence for sentence in short if sentence in accepted], source
