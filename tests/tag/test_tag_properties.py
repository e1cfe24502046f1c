"""Random TAGs: every way of generating agrees with the others, and with brute force."""

import os
import random
from dataclasses import dataclass, field
from itertools import count, islice, permutations

import pytest

import redraft

SEEDS = int(os.environ.get("REDRAFT_SEEDS", "6"))
VALUES = ("p", "q", "r")
SETTINGS = [
    {"realisation": "sharing"},
    {"realisation": "references"},
    {"realisation": "sharing", "algorithm": "parallel"},
    {"realisation": "references", "algorithm": "parallel"},
]


@dataclass
class Node:
    kind: str
    top: dict
    bottom: dict
    children: list = field(default_factory=list)
    closed: bool = False

    def walk(self):
        yield self
        for child in self.children:
            yield from child.walk()

    def text(self):
        mark = f"type:{self.kind}" if self.kind != "inner" else ""
        halves = (" ".join(f"{k}:{v}" for k, v in h.items()) for h in (self.top, self.bottom))
        inside = " ".join(child.text() for child in self.children)
        return "n {} {} [{}]![{}] {{ {} }}".format(
            mark, "aconstr:noadj" * self.closed, *halves, inside
        )


def random_tree(rng, auxiliary):
    def features(**given):
        choices = ["?A", "?A", "?B", *VALUES[:2], "p|q", "q|r"]
        return given | {name: rng.choice(choices) for name in "fg" if rng.random() < 0.22}

    def node(kind, category, index, children=()):
        top, bottom = features(cat=category), features()
        if rng.random() < 0.9:
            rng.choice([top, top, bottom])["idx"] = index
        return Node(kind, top, bottom, list(children), rng.random() < 0.1)

    category = rng.choice("aaaab")
    parts = [node("anchor", rng.choice("abww"), "?X")]
    if auxiliary:
        parts.append(node("foot", category, "?X"))
    slots = rng.choice([0, 0, 0, 1] if auxiliary else [0, 0, 1, 1, 2])
    parts += [node("subst", rng.choice("aaaab"), rng.choice(["?X", "?Y"])) for _ in range(slots)]
    rng.shuffle(parts)
    if rng.random() < 0.3:
        parts[:2] = [node("inner", rng.choice("ab"), "?X", parts[:2])]
    return node("inner", category, "?X", parts)


class World:
    """A grammar in GenI's format, and a generator for it that tries everything."""

    def __init__(self, rng):
        self.families = {
            f"f{number}": [
                random_tree(rng, auxiliary=rng.random() < (0.9 if number > 2 else 0.1))
                for _ in range(rng.choice([1, 1, 2]))
            ]
            for number in range(5)
        }
        self.entries = [
            (f"w{number}", f"f{min(number, rng.choice([3, 4]))}", [f"p{number}"])
            for number in range(7)
        ]
        self.entries.append(("synonym", f"f{rng.randrange(5)}", [f"p{rng.randrange(7)}"]))
        self.entries.append(("both", f"f{rng.randrange(5)}", [f"p{rng.randrange(3)}", "p4"]))

    def save(self, folder):
        trees = [
            f"{family}(?X ?Y) {'auxiliary' if has_foot(tree) else 'initial'} {tree.text()}"
            for family, members in self.families.items()
            for tree in members
        ]
        entries = [
            f"{word} {family}(?X ?Y) semantics:[{' '.join(f'{p}(?X ?Y)' for p in predicates)}]"
            for word, family, predicates in self.entries
        ]
        (folder / "trees").write_text("\n".join(trees))
        (folder / "lexicon").write_text("\n".join(entries))

    def sentences(self, literals):
        self.literals, self.instances = literals, count()
        return {
            " ".join(words)
            for words, left, _ in self.attach({}, None, frozenset(range(len(literals))), {})
            if not left
        }

    def attach(self, top, bottom, left, bindings):
        """Substitutes a tree at `top`, or adjoins one if there is a `bottom`."""
        for word, tree, indices, used in self.selected(left):
            if has_foot(tree) == (bottom is not None):
                scope = indices | {"#": next(self.instances)}
                yield from self.expand(tree, top, (word, scope, bottom), left - used, bindings)

    def selected(self, left):
        for word, family, predicates in self.entries:
            for x, y in {self.literals[n][1:] for n in left}:
                found = [[n for n in left if self.literals[n] == (p, x, y)] for p in predicates]
                if all(found):
                    for tree in self.families[family]:
                        yield word, tree, {"?X": x, "?Y": y}, {min(each) for each in found}

    def expand(self, node, above, context, left, bindings):
        word, scope, below = context
        top, bottom = (instance(half, scope, self.instances) for half in (node.top, node.bottom))
        if (bindings := unify(top, above, bindings)) is None:
            return
        if node.kind == "foot" and (bindings := unify(bottom, below, bindings)) is None:
            return
        ways = []
        if (joined := unify(top, bottom, bindings)) is not None:
            ways.append(([None], left, joined))
        if node.kind in ("inner", "anchor") and not node.closed:
            ways += self.attach(top, bottom, left, bindings)
        for around, rest, known in ways:
            if node.kind == "subst":
                insides = self.attach(top, None, rest, known)
            elif node.children:
                insides = self.sequence(node.children, context, rest, known)
            else:
                insides = [([word if node.kind == "anchor" else None], rest, known)]
            foot = around.index(None)
            for inside, *state in insides:
                yield around[:foot] + inside + around[foot + 1 :], *state

    def sequence(self, nodes, context, left, bindings):
        if not nodes:
            yield [], left, bindings
            return
        for first, *state in self.expand(nodes[0], {}, context, left, bindings):
            for rest, *end in self.sequence(nodes[1:], context, *state):
                yield first + rest, *end


def has_foot(tree):
    return any(node.kind == "foot" for node in tree.walk())


def instance(half, scope, numbers):
    """Each feature is a variable, and the values that it is known to be among."""
    result = {}
    for name in ("cat", "idx", "f", "g"):
        value = scope.get(half.get(name), half.get(name))
        if value and value.startswith("?"):
            result[name] = ((value, scope["#"]), None)
        else:
            result[name] = (next(numbers), value and frozenset(value.split("|")))
    return result


def unify(one, other, bindings):
    """Bindings map a variable to another, or to a set of values. None is failure."""
    bindings = dict(bindings)
    for name in one:
        ends, sets = [], []
        for variable, values in [half[name] for half in (one, other) if half]:
            while isinstance(bindings.get(variable), int | tuple):
                variable = bindings[variable]
            ends.append(variable)
            sets += [each for each in (values, bindings.get(variable)) if each]
        bindings[ends[0]] = ends[-1]
        bindings[ends[-1]] = frozenset.intersection(*sets) if sets else None
        if sets and not bindings[ends[-1]]:
            return None
    return bindings


def random_literals(rng, most=3):
    predicates = [rng.randrange(3), *rng.choices(range(7), k=rng.randrange(1, most + 1))]
    return [(f"p{p}", rng.choice("xxxxxy"), rng.choice("xxy")) for p in predicates]


def pieces_of(literals):
    return [f"{predicate}({x} {y})" for predicate, x, y in literals]


def paraphrases(grammar, meaning):
    try:
        return set(grammar.paraphrases(meaning))
    except redraft.NoTextError:
        return set()


def cases(seed, folder):
    """Some inputs that have sentences and one that has none, each with its sentences."""
    rng = random.Random(seed)
    world = World(rng)
    world.save(folder)
    tried = [(each, world.sentences(each)) for each in (random_literals(rng) for _ in range(20))]
    tried.sort(key=lambda case: (not case[1], -len(case[0])))
    return rng, [(pieces_of(each), sentences) for each, sentences in tried[:3] + tried[-1:]]


def check_every_way(seed, folder):
    rng, inputs = cases(seed, folder)
    for settings in SETTINGS:
        grammar = redraft.load(folder, **settings)
        for pieces, sentences in inputs:
            assert paraphrases(grammar, pieces) == sentences, (seed, settings, pieces)
            if "algorithm" not in settings:
                rng.shuffle(pieces)
                check_incremental(grammar, pieces, sentences, refuse=bool(sentences))
    return sum(len(sentences) for _, sentences in inputs)


def check_incremental(grammar, pieces, sentences, **options):
    heard = []
    with grammar.incremental(**options) as sentence:
        for piece in pieces:
            step = sentence.add(piece)
            kept = len(heard) - len(step.retracted)
            assert heard[kept:] == step.retracted
            heard[kept:] = step.words
        assert sentence.complete == bool(sentences), pieces
        if sentences:
            assert sentence.finish() == " ".join(heard)
            assert sentence.text in sentences
            assert set(sentence.paraphrases()) == sentences


@pytest.mark.parametrize("first_seed", range(0, 16, 8))
def test_every_way_gives_the_sentences_of_brute_force(first_seed, tmp_path):
    found = [check_every_way(seed, tmp_path) for seed in range(first_seed, first_seed + 8)]
    assert sum(found) > 20


# With each of these seeds, two trees clash with each other and find other partners later.
NEW_PARTNERS = [166, 309, 334]


@pytest.mark.any_prolog
@pytest.mark.parametrize("seed", [*NEW_PARTNERS, *range(20, 20 + SEEDS)])
def test_a_piece_that_can_be_realised_is_never_refused(seed, tmp_path):
    rng, inputs = cases(seed, tmp_path)
    grammar = redraft.load(tmp_path)
    for pieces, sentences in inputs:
        orders = sorted(set(permutations(pieces))) if sentences else []
        for order in rng.sample(orders, min(8 if seed in NEW_PARTNERS else 3, len(orders))):
            check_incremental(grammar, order, sentences)


def in_order(grammar, pieces):
    try:
        return list(islice(grammar.paraphrases(pieces), 40))
    except redraft.NoTextError as error:
        return str(error)


def steps(grammar, pieces):
    with grammar.incremental(refuse=False) as sentence:
        return [(sentence.add(piece), sentence.waiting) for piece in pieces]


@pytest.mark.parametrize("seed", range(SEEDS))
def test_objects_give_the_sentences_and_steps_of_the_search(seed, tmp_path):
    """The inputs are too long for brute force, and some trees cover nothing."""
    rng = random.Random(seed)
    world = World(rng)
    if seed % 3 == 0:
        world.entries.append(("idle", f"f{rng.randrange(5)}", []))
    world.save(tmp_path)
    search = redraft.load(tmp_path)
    realisation = "references" if seed % 3 == 1 else "sharing"
    objects = redraft.load(tmp_path, algorithm="parallel", realisation=realisation)
    inputs = [pieces_of(random_literals(rng, most=5)) for _ in range(12)]
    results = [(in_order(search, pieces), pieces) for pieces in inputs]
    results.sort(key=lambda result: (isinstance(result[0], str), -len(result[1])))
    for expected, pieces in results[:3] + results[-2:]:
        assert in_order(objects, pieces) == expected, pieces
    # With idle trees, the comparison of plans may be cut short, and not at the same point.
    for _, pieces in [results[0], results[-1]] if seed % 3 else []:
        assert steps(objects, pieces) == steps(search, pieces), pieces


def german_meaning(rng):
    verb, roles = rng.choice([("sleep", "x"), ("see", "xy"), ("follow", "xy"), ("bring", "xyz")])
    pieces = [f"{verb}(e {' '.join(roles)})"]
    if rng.random() < 0.3:
        pieces.append(f"{rng.choice(['today', 'often'])}(e)")
    if rng.random() < 0.3:
        pieces.append(f"{rng.choice(['with', 'without'])}(e w)")
        roles += "w"
    for index in roles:
        adjectives = rng.sample(["old", "big", "cold"], rng.choice([0, 1, 1, 2]))
        noun = rng.choice(["dog", "child", "woman"])
        predicates = rng.choice(
            [
                [noun, rng.choice(["def", "indef", "all"]), *adjectives],
                [noun, rng.choice(["def", "indef"]), "plural", *adjectives],
                [rng.choice(["coffee", "milk"]), *["def"] * rng.randrange(2), *adjectives],
                [rng.choice(["speaker", "hearer"]), *["plural"] * rng.randrange(2)],
            ]
        )
        pieces += [f"{predicate}({index})" for predicate in predicates]
    return pieces


@pytest.mark.parametrize("seed", range(12))
def test_every_way_gives_the_same_german(seed):
    rng = random.Random(seed)
    pieces = german_meaning(rng)
    sentences = set(redraft.load("tag-german").paraphrases(pieces))
    for settings in SETTINGS:
        grammar = redraft.load("tag-german", **settings)
        rng.shuffle(pieces)
        assert set(grammar.paraphrases(pieces)) == sentences
        check_incremental(grammar, pieces, sentences)
