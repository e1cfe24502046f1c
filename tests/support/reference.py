"""Random small grammars, and a slow, simple unifier that lists all their solutions.

It shares nothing with the engine, so it can judge it. An item is a tuple:
("is", path, value), ("given", path), ("any", path), ("same", path, path), ("pattern", paths) or
("alt", name, stylistic, [items, ...]). Paths are tuples read from the constituent.
"""

import itertools
import random
from dataclasses import dataclass

LEAVES = ("a", "b", "c")
VALUES = ("u", "v", "w", "uv")
SUBTYPES = {"uv": ("u", "v")}
NONE = "none"
DESCRIPTIONS = {
    "s": [(), (), ("p",), ("q",), ("x",), ("y",), ("x", "p"), ("y", "p")],
    "n": [(), (), ("p",), ("q",), ("x",), ("^",), ("^", "p"), ("^", "y"), ("@",)],
    "w": [(), (), ("p",), ("^",), ("^", "^"), ("@", "q")],
}
CHILD = {"s": "n", "n": "w"}
SHOWN = [(leaf,) for leaf in LEAVES] + [("p", "a"), ("p", "b"), ("q", "a")]


@dataclass
class Case:
    rules: dict
    meaning: dict

    def source(self, padded=False):
        """A padded grammar first goes through the input's `pads`, which say nothing."""
        rules = {cat: _written(items) for cat, items in self.rules.items()}
        if padded:
            rules["s"] = rules["s"].replace("pattern:[", "pattern:[each(pads), ")
            rules["pad"] = "[cat:pad, e:u, f:v, g/e, h/f]"
        alternatives = ",\n".join(f"  {cat}:{items}" for cat, items in rules.items())
        return (
            f":- type(uv, [u, v]).\n:- option(inflection, none).\nalt(cat, [\n{alternatives}\n]).\n"
        )


def _path(path):
    text = "".join(f" {step} " if step in "^@" else f"{step}:" for step in path).rstrip(": ")
    return f"({text})" if text else "[]"


def _written(items):
    def one(item):
        match item:
            case ("is", path, value):
                return f"{_path(path)}:{value}"
            case ("given" | "any" as word, path):
                return f"{_path(path)}:{word}"
            case ("same", left, right):
                return f"{_path(left)}/{_path(right)}"
            case ("pattern", members):
                shown = (f'"{m}"' if isinstance(m, str) else _path(m) for m in members)
                return f"pattern:[{', '.join(shown)}]"
            case ("alt", name, stylistic, alternatives):
                marks = "[stylistic]" if stylistic else "[]"
                return f"alt({name}, {marks}, [{', '.join(map(_written, alternatives))}])"

    return f"[{', '.join(map(one, items))}]"


def random_case(seed, stylistic):
    """`stylistic` is the share of disjunctions that are marked."""
    rng = random.Random(seed)
    names = (f"d{number}" for number in itertools.count())

    # Then nothing but its place in a pattern ties a constituent to the choice that put it there.
    typed_ahead = seed % 4 > 1

    def leaf(cat):
        return (*rng.choice(DESCRIPTIONS[cat]), rng.choice(LEAVES[:2] if seed % 2 else LEAVES))

    def alt(alternatives):
        return ("alt", next(names), rng.random() < stylistic, alternatives)

    def item(cat, depth):
        draw = rng.random()
        if draw < (0.75, 0.15, 0)[depth]:
            count = rng.choice((2, 2, 2, 3, 4))
            return alt([items(cat, depth + 1, rng.choice((0, 1, 1, 2, 3))) for _ in range(count)])
        draw = rng.random()
        if draw < 0.45:
            return ("is", leaf(cat), rng.choice(VALUES))
        if draw < 0.55:
            return ("is", leaf(cat), NONE)
        if draw < 0.7:
            return ("given", leaf(cat))
        if draw < 0.73:
            return ("any", leaf(cat))
        if draw < 0.88:
            return ("same", leaf(cat), leaf(cat))
        return ("same", rng.choice([("p",), ("q",), ("x",)]), rng.choice(DESCRIPTIONS[cat]))

    def items(cat, depth, count):
        return [item(cat, depth) for _ in range(count)]

    def typed(cat, children):
        return [("is", (child, "cat"), CHILD[cat]) for child in children]

    def layout(cat, children):
        members = [part for path in SHOWN for part in ("".join(path), path)]
        pattern = ("pattern", [cat, *members, *((child,) for child in children), "end"])
        return [pattern] if typed_ahead else [*typed(cat, children), pattern]

    def rule(cat):
        body = items(cat, 0, rng.choice((1, 2, 2, 3)) if cat != "w" else rng.choice((0, 1)))
        orders = {"s": ["xy", "yx", "x", "y"], "n": ["", "x"], "w": [""]}[cat]
        layouts = [layout(cat, order) for order in rng.sample(orders, min(2, len(orders)))]
        chosen = [alt(layouts)] if len(layouts) > 1 and rng.random() < 0.5 else layouts[0]
        if typed_ahead:
            chosen = [*typed(cat, {"s": "xy", "n": "x", "w": ""}[cat]), *chosen]
        at = rng.randrange(len(body) + 1)
        sentence = [("is", ("sentence",), "yes")] if cat == "n" and seed % 3 else []
        return [("is", ("cat",), cat), *sentence, *body[:at], *chosen, *body[at:]]

    meaning = {"cat": "s"}
    for path in rng.sample(SHOWN, rng.choice((0, 1, 2))):
        holder = meaning.setdefault(path[0], {}) if len(path) > 1 else meaning
        holder[path[-1]] = rng.choice(VALUES)
    return Case({cat: rule(cat) for cat in "snw"}, meaning)


class TooBig(Exception):
    """The case has more solutions, or needs more search, than is worth testing."""


class Clash(Exception):
    pass


class Graph:
    """A node is a number. It holds nothing, a word, a dict of features, or another node."""

    def __init__(self, cells):
        self.cells = cells

    def copy(self):
        return Graph([dict(cell) if isinstance(cell, dict) else cell for cell in self.cells])

    def find(self, node):
        while isinstance(self.cells[node], int):
            node = self.cells[node]
        return node

    def new(self, content=None):
        self.cells.append(content)
        return len(self.cells) - 1

    def make(self, node, features):
        for feature in features:
            node = self.find(node)
            if self.cells[node] is None:
                self.cells[node] = {}
            if not isinstance(self.cells[node], dict):
                raise Clash
            if feature not in self.cells[node]:
                self.cells[node][feature] = self.new()
            node = self.cells[node][feature]
        return self.find(node)

    def get(self, node, features):
        for feature in features:
            content = self.cells[self.find(node)]
            if not isinstance(content, dict) or feature not in content:
                return None, None
            node = content[feature]
        return self.find(node), self.cells[self.find(node)]

    def unify(self, left, right):
        left, right = self.find(left), self.find(right)
        if left == right:
            return
        old, new = self.cells[left], self.cells[right]
        self.cells[left] = right
        if isinstance(old, dict) and isinstance(new, dict):
            for feature, node in old.items():
                self.unify(node, self.make(right, [feature]))
        elif new is None or (isinstance(new, str) and old in SUBTYPES.get(new, ())):
            self.cells[right] = old
        elif not (old in (None, new) or (isinstance(old, str) and new in SUBTYPES.get(old, ()))):
            raise Clash


def _anchored(path, chain):
    """The node that a path starts from, given the constituents from the root down."""
    while path and path[0] in "^@":
        chain = chain[:1] if path[0] == "@" else chain[:-1] or chain
        path = path[1:]
    return chain[-1], path


def _apply(graph, item, chain):
    match item:
        case ("is", path, value):
            graph.unify(graph.make(*_anchored(path, chain)), graph.new(value))
        case ("same", left, right):
            graph.unify(graph.make(*_anchored(left, chain)), graph.make(*_anchored(right, chain)))
        case ("given", path):
            if graph.get(*_anchored(path, chain))[1] in (None, NONE):
                raise Clash
        case ("any", path):
            graph.make(*_anchored(path, chain))
        case ("pattern", members):
            graph.unify(graph.make(chain[-1], ["pattern"]), graph.new(tuple(members)))


def solutions(case, paraphrases_only=False, most=400, skipping=None):
    """Each solution as (choices, words), depth first. Choices are ((path, name), alternative).

    `skipping` is the (path, name) of a disjunction to leave out.
    """
    graph = Graph([])
    found = []
    effort = itertools.count()

    def load(value):
        if isinstance(value, str):
            return graph.new(value)
        return graph.new({feature: load(inner) for feature, inner in value.items()})

    def solve(graph, goals, choices, wanted):
        if next(effort) > 10 * most or len(found) > most:
            raise TooBig
        while goals:
            (item, chain, labels), *goals = goals
            if item[0] == "alt" and (".".join(labels), item[1]) == skipping:
                continue
            if item[0] == "alt":
                before = len(found)
                for number, items in enumerate(item[3], 1):
                    made = ((".".join(labels), item[1]), str(number))
                    inner = [(each, chain, labels) for each in items]
                    solve(graph.copy(), inner + goals, [*choices, made], wanted)
                    if paraphrases_only and not item[2] and len(found) > before:
                        break
                return
            if item[0] == "constituent":
                if graph.get(chain[-1], ["done"])[1] is None:
                    graph.cells[graph.make(chain[-1], ["done"])] = "done"
                    items = [*case.rules[graph.get(chain[-1], ["cat"])[1]], ("expand",)]
                    goals = [(each, chain, labels) for each in items] + goals
            elif item[0] == "expand":
                pattern = graph.get(chain[-1], ["pattern"])[1] or ()
                goals = [
                    (("constituent",), [*chain, graph.get(chain[-1], member)[0]], labels + member)
                    for member in pattern
                    if member in (("x",), ("y",))
                ] + goals
            else:
                try:
                    _apply(graph, item, chain)
                except Clash:
                    return
                if item[0] == "any":
                    wanted = [*wanted, _anchored(item[1], chain)]
        if all(graph.get(*place)[1] not in (None, NONE) for place in wanted):
            found.append((choices, " ".join(_words(graph, root))))

    root = load(case.meaning)
    solve(graph, [(("constituent",), [root], ())], [], [])
    return found


def _words(graph, node):
    for member in graph.get(node, ["pattern"])[1] or ():
        inner, content = (None, member) if isinstance(member, str) else graph.get(node, member)
        if isinstance(content, dict):
            yield from _words(graph, inner)
        elif content not in (None, NONE):
            yield content


def words(text):
    """A text without the capitals and stops that the reference does not make."""
    return text.lower().replace(".", "")
