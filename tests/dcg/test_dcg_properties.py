"""What a DCG generates parses back to its meaning, and what it parses is generated again."""

import itertools
import random
from collections import defaultdict

import pytest

import redraft

ALGORITHMS = ["eaa", "shdga"]


def first_texts(grammar, meaning, count):
    return list(itertools.islice(grammar.paraphrases(meaning), count))


def random_expression(rng, depth):
    if depth == 0 or rng.random() < 0.2:
        return str(rng.randrange(100))
    left, right = (random_expression(rng, depth - 1) for _ in "lr")
    return f"({left}){rng.choice('+-*/')}({right})"


def random_event(rng, depth):
    def thing():
        return rng.choice(["john", "mary", "a(book)", "some(book)", "a(student)", "some(student)"])

    kinds = [f"sleep({thing()})", f"read({thing()},{thing()})"]
    kinds.append(f"give({thing()},{thing()},{thing()})")
    if depth:
        inner = random_event(rng, depth - 1)
        kinds += [f"say({thing()},{inner})", f"today({inner})", f"soundly({inner})"] * 2
    return rng.choice(kinds)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_events_come_back_from_their_texts(algorithm):
    grammar = redraft.load("dcg-subcategorisation", algorithm=algorithm)
    rng = random.Random(1)
    for _ in range(40):
        meaning = random_event(rng, 3)
        texts = first_texts(grammar, meaning, 100)
        assert texts
        for text in texts:
            readings = grammar.parse(text)
            assert meaning in readings
            assert all(text in grammar.paraphrases(reading) for reading in readings)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_expressions_come_back_from_their_texts(algorithm):
    grammar = redraft.load("dcg-expressions", algorithm=algorithm)
    rng = random.Random(2)
    for _ in range(30):
        written = random_expression(rng, 4)
        (meaning,) = grammar.parse(written)
        texts = first_texts(grammar, written, 4)
        assert texts[0].replace(" ", "") == meaning
        assert [grammar.parse(text) for text in texts] == [[meaning]] * 4


# Random grammars have left recursion, empty rules, cycles of chain rules and agreement. They are
# compared with a plain enumeration of all their short sentences.

NONTERMINALS = "stuv"
LONGEST = 4


def random_rule(rng, mother, number):
    """(mother, feature, constructor, daughters). A daughter is a word or (nonterminal, feature)."""

    def daughter():
        return rng.choice(NONTERMINALS), rng.choice("xyFFG")

    kind = rng.choice(["leaf", "leaf", "empty", "chain", "chain", "branch", "branch"])
    daughters = {
        "leaf": [rng.choice("ab")],
        "empty": [],
        "chain": [daughter(), *rng.choice([[], [], ["c"]])],
        "branch": [daughter() for _ in range(rng.choice([1, 2]))] + [rng.choice("abc")],
    }[kind]
    rng.shuffle(daughters)
    return mother, rng.choice("xyFF"), None if kind == "chain" else f"f{number}", daughters


def meaning_of(constructor, parts):
    if constructor is None:
        return parts[0]
    return f"{constructor}({','.join(parts)})" if parts else constructor


def rule_text(rng, rule):
    mother, feature, constructor, daughters = rule
    parts = [f"M{n}" for n, d in enumerate(daughters) if not isinstance(d, str)]
    body = [
        f"[{d}]" if isinstance(d, str) else f"{d[0]}({d[1]},M{n})" for n, d in enumerate(daughters)
    ]
    meaning = meaning_of(constructor, parts)
    if rng.random() < 0.3:
        body.append(f"{{same(M,{meaning})}}")
        meaning = "M"
    return f"{mother}({feature},{meaning}) --> {', '.join(body) or '[]'}."


def short_sentences(rules):
    """The pairs of words and meaning for s(x, _), or None if there are too many to list."""
    known = defaultdict(set)
    size = -1
    while size < (size := sum(map(len, known.values()))):
        if size > 400:
            return None
        for (mother, feature, constructor, daughters), f, g in itertools.product(rules, "xy", "xy"):
            value = {"x": "x", "y": "y", "F": f, "G": g}
            choices = [
                [((d,), None)] if isinstance(d, str) else list(known[d[0], value[d[1]]])
                for d in daughters
            ]
            for chosen in itertools.product(*choices):
                words = sum((part for part, _ in chosen), ())
                if len(words) <= LONGEST:
                    meaning = meaning_of(constructor, [m for _, m in chosen if m])
                    known[mother, value[feature]].add((words, meaning))
    return {(" ".join(words), meaning) for words, meaning in known["s", "x"]}


def random_grammar(seed):
    rng = random.Random(seed)
    while True:
        mothers = NONTERMINALS * 2 + "".join(rng.choices(NONTERMINALS, k=2))
        rules = [random_rule(rng, mother, number) for number, mother in enumerate(mothers)]
        pairs = short_sentences(rules)
        if pairs and len(pairs) >= 5:
            return "\n".join(sorted(rule_text(rng, rule) for rule in rules)) + "\nsame(X,X).", pairs


def check_random_grammar(seed, folder):
    source, pairs = random_grammar(seed)
    path = folder / f"{seed}.dcg"
    path.write_text(source)
    grammars = [redraft.load(path, start="s(x,Meaning)", algorithm=name) for name in ALGORITHMS]
    for text, meaning in random.Random(seed).sample(sorted(pairs), 5):
        assert set(grammars[0].parse(text)) == {m for t, m in pairs if t == text}, source
        for grammar in grammars:
            wanted = {t for t, m in pairs if m == meaning}
            for said in grammar.paraphrases(meaning):
                assert len(said.split()) > LONGEST or (said, meaning) in pairs, source
                wanted.discard(said)
                if not wanted:
                    break
            assert not wanted, source


@pytest.mark.parametrize("seed", range(25))
def test_a_random_grammar_agrees_with_enumeration(seed, tmp_path):
    check_random_grammar(seed, tmp_path)
