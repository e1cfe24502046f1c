"""NLTK's grammars against NLTK's own parser: the same sentences, with the same meanings."""

import os
import random
import zipfile
from itertools import islice
from pathlib import Path

import pytest

import redraft
from redraft.errors import GrammarError

nltk = pytest.importorskip("nltk")
pytestmark = pytest.mark.any_prolog

OWN = [*sorted((Path(__file__).parent / "nltk").iterdir())]
OWN.append(Path(__file__).parents[2] / "grammars" / "nltk-harbour" / "grammar.fcfg")
BOOK = "discourse drt feat0 feat1 german simple-sem sql0 sql1 storage"
SAMPLE = "bindop chat_pnames event gluesemantics hole np sem0 sem1 sem2 sql"
THEIRS = [f"book_grammars/{name}.fcfg" for name in BOOK.split()]
THEIRS += [f"sample_grammars/{name}.fcfg" for name in SAMPLE.split()]
THEIRS += ["sample_grammars/toy.cfg"]
# Set this higher for a deeper comparison.
DRAWS = int(os.environ.get("REDRAFT_NLTK_DRAWS", "3"))


def unpacked(name, folder):
    package = f"nltk_data/packages/grammars/{name.partition('/')[0]}.zip"
    archive = Path(os.environ.get("REDRAFT_PEERS", ""), package)
    if not archive.exists():
        pytest.skip("needs a checkout of nltk_data under REDRAFT_PEERS")
    with zipfile.ZipFile(archive) as files:
        return Path(files.extract(name, folder))


def name_of(symbol):
    return symbol.symbol() if type(symbol) is nltk.Nonterminal else symbol[nltk.featstruct.TYPE]


class Oracle:
    def __init__(self, path):
        text = path.read_text(encoding="utf-8")
        self.logic = nltk.sem.drt.DrtParser() if "DRS" in text else nltk.sem.logic.LogicParser()
        if path.suffix == ".cfg":
            self.grammar = nltk.CFG.fromstring(text)
            self.parser = nltk.ChartParser(self.grammar, max_time=None)
        else:
            self.grammar = nltk.grammar.FeatureGrammar.fromstring(text, logic_parser=self.logic)
            self.parser = nltk.FeatureChartParser(self.grammar, max_time=None)
        self.start = name_of(self.grammar.start())
        self.rules = {}
        for rule in self.grammar.productions():
            self.rules.setdefault(name_of(rule.lhs()), []).append(rule.rhs())

    def roots(self, sentence):
        return [tree.label() for tree in self.parser.parse(sentence.split())]

    def formulas(self, sentence):
        roots = [root for root in self.roots(sentence) if not isinstance(root, str)]
        values = [root.get("SEM", root.get("sem")) for root in roots]
        return [value for value in values if isinstance(value, nltk.sem.Expression)]

    def as_printed(self, formula):
        """Without the brackets in a run of "&". NLTK cannot read back an ill-typed formula."""
        try:
            return self.logic.parse(str(formula))
        except nltk.sem.logic.LogicalExpressionException:
            return formula

    def guess(self, rng, name, depth=0):
        """The words of a phrase that may well break the grammar's features."""
        if depth > 6 or name not in self.rules:
            raise RecursionError
        parts = rng.choice(self.rules[name])
        return [
            word
            for part in parts
            for word in ([part] if type(part) is str else self.guess(rng, name_of(part), depth + 1))
        ]

    def guesses(self, rng):
        found = {}
        for _ in range(40 * DRAWS):
            try:
                words = self.guess(rng, self.start)
            except RecursionError:
                continue
            if len(words) <= 9:
                found[" ".join(words)] = None
        return list(found)[: 2 * DRAWS]


def same(one, other):
    """NLTK's equality, but blind to the order of a box's referents and the names of free ones."""
    if "([" not in str(one):
        return one == other
    tokens = (nltk.regexp_tokenize(str(box), r"\(\[[\w,]*\]|\w+|\S") for box in (one, other))
    shapes = []
    for series in tokens:
        names = {}
        shapes.append(
            [
                token.count(",") if token.startswith("([")
                else names.setdefault(token, len(names)) if nltk.sem.logic.is_indvar(token)
                else token
                for token in series
            ]
        )  # fmt: skip
    return shapes[0] == shapes[1]


@pytest.mark.parametrize(
    "source", OWN + THEIRS, ids=lambda source: "/".join(Path(source).parts[-2:])
)
def test_the_same_sentences_and_meanings(source, tmp_path):
    path = source if isinstance(source, Path) else unpacked(source, tmp_path)
    grammar, oracle, rng = redraft.load(path), Oracle(path), random.Random(path.name)

    listed = list(
        islice(grammar.paraphrases(oracle.start, redraft.Style(max_words=15)), 25 * DRAWS)
    )
    lengths = [len(sentence.split()) for sentence in listed]
    assert lengths == sorted(lengths)
    drawn = rng.sample(listed, min(len(listed), DRAWS))
    assert drawn
    assert [sentence for sentence in drawn if not oracle.roots(sentence)] == []

    for sentence in dict.fromkeys(oracle.guesses(rng) + drawn[:3]):
        meanings = grammar.parse(sentence)
        assert bool(meanings) == bool(oracle.roots(sentence)), sentence
        if meanings and len(sentence.split()) < lengths[-1]:
            assert sentence in listed
        if meanings and (expected := oracle.formulas(sentence)):
            if all(oracle.as_printed(formula) is not formula for formula in expected):
                ours = [oracle.logic.parse(meaning) for meaning in meanings]
                assert all(any(same(one, other) for one in ours) for other in expected), sentence
                assert all(any(same(one, other) for other in expected) for one in ours), sentence
            check_meaning(grammar, oracle, sentence, expected[0])
        elif meanings and "sem=" in meanings[0].lower():
            assert sentence in grammar.paraphrases(meanings[0])


def check_meaning(grammar, oracle, sentence, formula):
    """The formula is given as NLTK prints it, with NLTK's names for its variables."""
    bound = redraft.Style(max_words=len(sentence.split()) + 1)
    texts = list(grammar.paraphrases(str(formula), bound))
    assert sentence in texts
    found = map(oracle.as_printed, oracle.formulas(texts[-1]))
    assert any(same(oracle.as_printed(formula), other) for other in found), texts[-1]


def test_a_grammar_that_nltk_cannot_read_is_refused_too(tmp_path):
    path = unpacked("sample_grammars/chat80.fcfg", tmp_path)
    with pytest.raises(ValueError, match="line 19"):
        Oracle(path)
    with pytest.raises(GrammarError, match=r"chat80.fcfg:19:\d+: expected"):
        redraft.load(path)


@pytest.mark.parametrize("sentence", ["1", "- 1 + 2 * - 2 + 1 * 1", "1 + + 2"])
def test_the_same_trees(sentence):
    path = Path(__file__).parent / "nltk" / "sums.cfg"
    ours = map(nltk.Tree.fromstring, redraft.load(path, show="trees").parse(sentence))
    assert sorted(map(str, ours)) == sorted(map(str, Oracle(path).parser.parse(sentence.split())))


def test_atis_has_as_many_trees_as_its_authors_counted(tmp_path):
    grammar = redraft.load(unpacked("large_grammars/atis.cfg", tmp_path), show="trees")
    lines = unpacked("large_grammars/atis_sentences.txt", tmp_path).read_text("latin-1")
    pairs = [line.split(" : ") for line in lines.splitlines() if line[:1].isdigit()]
    few = [(int(count), sentence) for count, sentence in pairs if int(count) < 50][:DRAWS]
    assert [len(grammar.parse(sentence)) for _, sentence in few] == [count for count, _ in few]
