"""Laws of the ALE engine on random signatures, against a plain graph unifier."""

import itertools
import random

import pytest

import redraft


class Clash(Exception):
    pass


class Endless(Exception):
    pass


class Signature:
    """Types are sets closed under intersection, so that least upper bounds exist."""

    def __init__(self, rng):
        sets = {
            frozenset(rng.sample(range(7), rng.randint(1, 5))) for _ in range(rng.randint(4, 9))
        }
        while more := {a & b for a in sets for b in sets if a & b} - sets:
            sets |= more
        ordered = sorted(sets, key=lambda members: (-len(members), sorted(members)))
        self.sets = {"bot": frozenset(range(8))} | {f"t{n}": s for n, s in enumerate(ordered)}
        self.names = {members: name for name, members in self.sets.items()}
        proper = list(self.sets)[1:]
        self.introducer = {feature: rng.choice(proper) for feature in "fghk"}
        self.stated = {}
        for feature, owner in self.introducer.items():
            value = self.stated[owner, feature] = rng.choice([*proper[:4], "bot"])
            below = rng.choice(self.below(owner))
            self.stated.setdefault((below, feature), rng.choice(self.below(value)))
        leaves = [t for t in proper if self.below(t) == [t] and not self.features(t)]
        self.extensional = [t for t in leaves if rng.random() < 0.5]
        self.constraints = {}
        for name in proper:
            if len(features := list(self.features(name))) > 1 and rng.random() < 0.2:
                self.constraints[name] = [(f, [("var", "C")]) for f in rng.sample(features, 2)]

    def below(self, name):
        return [other for other, members in self.sets.items() if members <= self.sets[name]]

    def join(self, a, b):
        if not (both := self.sets[a] & self.sets[b]):
            raise Clash
        return self.names[both]

    def features(self, name):
        found = {}
        for (owner, feature), value in sorted(self.stated.items(), key=lambda item: item[0][1]):
            if self.sets[name] <= self.sets[owner]:
                found[feature] = self.join(found.get(feature, "bot"), value)
        return found

    def text(self):
        lines = [f"{t} sub [{', '.join(o for o in self.below(t) if o != t)}]." for t in self.sets]
        lines += [f"{t} intro [{f}:{value}]." for (t, f), value in self.stated.items()]
        lines += [f"{t} cons {written(d)}." for t, d in self.constraints.items()]
        return "\n".join([*lines, f"ext([{', '.join(self.extensional)}]).\n"])


class Graph:
    def __init__(self, signature):
        self.signature = signature
        self.types, self.arcs, self.merged, self.applied = [], [], [], []

    def node(self):
        if len(self.types) > 150:
            raise Endless
        self.merged.append(len(self.types))
        self.types.append("bot")
        self.arcs.append({})
        self.applied.append(set())
        return self.merged[-1]

    def find(self, node):
        while self.merged[node] != node:
            node = self.merged[node]
        return node

    def value(self, node, feature):
        arcs = self.arcs[self.find(node)]
        if feature not in arcs:
            arcs[feature] = self.node()
        return arcs[feature]

    def add_type(self, node, name):
        node = self.find(node)
        self.types[node] = self.signature.join(self.types[node], name)

    def unify(self, a, b):
        a, b = self.find(a), self.find(b)
        if a != b:
            self.merged[b] = a
            self.add_type(a, self.types[b])
            self.applied[a] |= self.applied[b]
            for feature, value in list(self.arcs[b].items()):
                self.unify(self.arcs[self.find(a)].setdefault(feature, value), value)

    def describe(self, node, description, variables):
        for key, value in description:
            if key == "type":
                self.add_type(node, value)
            elif key == "var":
                self.unify(variables.setdefault(value, node), node)
            else:
                self.add_type(node, self.signature.introducer[key])
                self.describe(self.value(node, key), value, variables)

    def complete(self):
        """Makes every node totally well typed, and applies its constraints."""
        before = None
        while before != (state := (self.types[:], self.merged[:])):
            before = state
            for node in range(len(self.types)):
                name = self.types[self.find(node)]
                for feature, value in self.signature.features(name).items():
                    self.add_type(self.value(node, feature), value)
                for owner, constraint in self.signature.constraints.items():
                    applied = self.applied[self.find(node)]
                    if name in self.signature.below(owner) and owner not in applied:
                        applied.add(owner)
                        self.describe(node, constraint, {})

    def matrix(self, root):
        visits, tags = {}, {}

        def count(node):
            node = self.find(node)
            visits[node] = visits.get(node, 0) + 1
            if visits[node] == 1:
                for value in self.arcs[node].values():
                    count(value)

        def show(node, indent):
            node = self.find(node)
            if node in tags:
                return f"[{tags[node]}]"
            text = self.types[node]
            if visits[node] > 1 and text not in self.signature.extensional:
                tags[node] = len(tags)
                text = f"[{tags[node]}] {text}"
            for feature, value in sorted(self.arcs[node].items()):
                text += f"\n{' ' * indent}{feature.upper()} {show(value, indent + 2)}"
            return text

        count(root)
        return f"box\nV {show(root, 2)}"


def satisfiers(signature, *descriptions):
    graph = Graph(signature)
    root = graph.node()
    try:
        for description in descriptions:
            graph.describe(root, description, {})
        graph.complete()
    except Clash:
        return []
    return [graph.matrix(root)]


def random_signature(rng):
    while True:
        try:
            signature = Signature(rng)
            if all(satisfiers(signature, [("type", name)]) for name in signature.sets):
                return signature
        except (Clash, Endless):
            pass


def random_description(rng, signature, depth=3, atoms=False):
    conjuncts = []
    for _ in range(rng.randint(1, 2)):
        roll = rng.random()
        if roll < 0.5 and depth:
            conjuncts.append(
                (rng.choice("fghk"), random_description(rng, signature, depth - 1, atoms))
            )
        elif roll < 0.7:
            conjuncts.append(("var", rng.choice("XY")))
        elif atoms and roll < 0.8:
            conjuncts.append(
                ("type", f"(a_ {rng.choice(['_', 'p', '1', 'q(_)', 'q(p)', 'q(1)'])})")
            )
        else:
            conjuncts.append(("type", rng.choice(list(signature.sets))))
    return conjuncts


def written(description):
    parts = (v if k in ("type", "var") else f"{k}:{written(v)}" for k, v in description)
    return f"({', '.join(parts)})"


def load(folder, name, text, **settings):
    path = folder / f"{name}.ale"
    path.write_text(text, encoding="utf-8")
    return redraft.load(path, **settings)


# "< a b >" is the unification of a and b.
BRACKETS = """
box intro [v:bot]. open sub []. close sub [].
'<' ---> open.
'>' ---> close.
unify rule v:X ===> cat> open, cat> v:X, cat> v:X, cat> close.
"""


@pytest.mark.parametrize("seed", range(20))
def test_unification_obeys_its_laws_and_agrees_with_a_graph_unifier(seed, tmp_path):
    rng = random.Random(seed)
    signature = random_signature(rng)
    words = {}
    while len(words) < 6:
        if satisfiers(signature, description := random_description(rng, signature)):
            words[f"w{len(words)}"] = description
    entries = "".join(f"{word} ---> v:{written(d)}.\n" for word, d in words.items())
    grammar = load(tmp_path, "laws", signature.text() + BRACKETS + entries)

    def matrices(sentence):
        return grammar._request("matrices", sentence)

    for a, description in words.items():
        assert matrices(f"< {a} {a} >") == matrices(a) == satisfiers(signature, description)
    printed = {}
    for a, b in itertools.combinations(words, 2):
        expected = satisfiers(signature, words[a], words[b])
        assert matrices(f"< {a} {b} >") == matrices(f"< {b} {a} >") == expected
        printed |= dict.fromkeys(grammar.parse(f"< {a} {b} >"), expected)
    for a, b, c in itertools.combinations(words, 3):
        expected = satisfiers(signature, words[a], words[b], words[c])
        assert matrices(f"< < {a} {b} > {c} >") == matrices(f"< {a} < {b} {c} > >") == expected

    entries = "".join(f"p{n} ---> {text}.\n" for n, text in enumerate(printed))
    grammar = load(tmp_path, "printed", signature.text() + BRACKETS + entries)
    for n, expected in enumerate(printed.values()):
        assert matrices(f"p{n}") == expected


def texts(grammar, meaning):
    try:
        return list(grammar.paraphrases(meaning))
    except redraft.RedraftError as error:
        assert "no text" in str(error) or "no feature structure" in str(error)
        return []


@pytest.mark.parametrize("seed", range(12))
def test_the_index_changes_neither_the_results_nor_their_order(seed, tmp_path):
    rng = random.Random(seed)
    signature = random_signature(rng)

    def meaning():
        return f"v:{written(random_description(rng, signature, atoms=True))}"

    text = signature.text() + "box intro [v:bot].\nsem_select(v:S, S) if true.\n"
    text += "".join(f"w{n} ---> {meaning()}.\n" for n in range(120))
    indexed, plain = (load(tmp_path, "index", text, index=index) for index in (True, False))
    results = {query: texts(plain, query) for query in (meaning() for _ in range(40))}
    assert len({len(found) for found in results.values()}) > 3
    assert {query: texts(indexed, query) for query in results} == results
