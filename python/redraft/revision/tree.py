"""The derivation tree, read from the form that every engine sends (see core/engines.pl)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from redraft.revision.lazy import cached_property

Labels = tuple[str, ...]

# Opens a word in a script that has no spaces.
_WORD_BREAK = "\u200b"
# Alone, none of these is a word.
_SIGNS = ",;:.!?()\"'„“”‚‘’«»‹›"


def dotted(labels: Labels) -> str:
    return ".".join(labels)


class Node:
    """A constituent of a draft: its `text`, its `category` and the `children` inside it."""

    __slots__ = ("_breaks", "_labels", "_mark", "category", "children", "text")

    def __init__(self, labels: Labels, category: str | None, mark: list[Any] | None) -> None:
        self._labels = labels
        self._mark = mark
        self._breaks = 0
        self.category = category
        self.children: list[Node] = []
        self.text = ""

    @property
    def label(self) -> str:
        """The feature that holds this constituent in its parent."""
        return self._labels[-1] if self._labels else ""

    @property
    def path(self) -> str:
        """The labels from the root down, joined by dots."""
        return dotted(self._labels)

    @property
    def role(self) -> str | None:
        """What the grammar marked this constituent as, such as `clause` or `modifier`."""
        return self._mark[0] if self._mark else None

    def walk(self) -> Iterator[Node]:
        """This node and all those inside it, in the order of the text."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack.extend(reversed(node.children))

    def __repr__(self) -> str:
        return f"<Node {self.path or 'root'} {self.category}: {self.text!r}>"


def word_count(node: Node) -> int:
    return words_in(node.text) + node._breaks


def words_in(text: str) -> int:
    return sum(1 for token in text.split() if token.strip(_SIGNS))


def bare_text(node: Node) -> str:
    """Without the commas that set it off."""
    return node.text.strip(", ")


def smallest_holding(node: Node, text: str) -> Node:
    """The innermost constituent of `node` that has all of `text`."""
    while inner := next((child for child in node.children if text in child.text), None):
        node = inner
    return node


class Sentence:
    """One object stands for a sentence in all the drafts that keep it, so it is read once."""

    def __init__(self, labels: Labels, text: str, phrase: list[Any]) -> None:
        self.labels = labels
        self.text = text
        self._phrase = phrase

    @cached_property
    def node(self) -> Node:
        return _build(self._phrase, self.labels, self.text, {})

    @cached_property
    def marks(self) -> list[tuple[Node, list[Any]]]:
        """Each marked constituent with its [role, entity, fits, ...]."""
        return [(node, node._mark) for node in self.node.walk() if node._mark]

    @cached_property
    def omitted(self) -> list[str]:
        return [mark[1] for _, mark in self.marks if mark[0] == "omitted"]


class Outline:
    """The sentences of one draft, and the tree above them."""

    def __init__(self, text: str, tree: list[Any], known: dict[int, Sentence]) -> None:
        """`known` holds the sentences of the session's earlier drafts, and gains the new ones."""
        self._text = text
        self._tree = tree
        self._placed: dict[int, Sentence] = {}
        self.omitted_above: list[str] = []
        # Whether some words, such as a heading, stand outside every sentence.
        self.loose = False
        stack: list[tuple[list[Any], Labels]] = [(tree, ())]
        while stack:
            entry, above = stack.pop()
            if isinstance(entry[0], int):
                self._placed[id(entry)] = _sentence(entry, above, known)
                continue
            if entry[2] and entry[2][0] == "omitted":
                self.omitted_above.append(entry[2][1])
            labels = (*above, entry[0]) if entry is not tree else ()
            for child in entry[:2:-1]:
                if isinstance(child, list):
                    stack.append((child, labels))
                elif child.strip():
                    self.loose = True
        self.sentences = list(self._placed.values())
        if not self.sentences:
            self.sentences = [Sentence((), text, tree)]
            self.omitted_above, self.loose = [], False

    @property
    def has_channel_marks(self) -> bool:
        """Whether some phrase has markup round it, or says whose words it holds."""
        stack = [self.written_out()]
        while stack:
            entry = stack.pop()
            if isinstance(entry[2], list) and len(entry[2]) > 3:
                return True
            stack += (child for child in entry[3:] if isinstance(child, list))
        return False

    @cached_property
    def root(self) -> Node:
        if not self.sentences[0].labels:
            return self.sentences[0].node
        return _build(self._tree, (), self._text, self._placed)

    def __reduce__(self) -> tuple[Any, ...]:
        return Outline, (self._text, self.written_out(), {})

    def written_out(self) -> Any:
        """The tree with each sentence written out, so that it needs no earlier draft."""
        return self._whole(self._tree)

    def _whole(self, entry: Any) -> Any:
        if isinstance(entry, str):
            return entry
        if sentence := self._placed.get(id(entry)):
            return [-1, entry[1], sentence.text, sentence._phrase]
        return [*entry[:3], *map(self._whole, entry[3:])]


def _sentence(entry: list[Any], above: Labels, known: dict[int, Sentence]) -> Sentence:
    number, label = entry[:2]
    labels = (*above, label) if above or label else ()
    if len(entry) > 2:
        known[number] = Sentence(labels, entry[2], entry[3])
    elif known[number].labels != labels:
        known[number] = Sentence(labels, known[number].text, known[number]._phrase)
    return known[number]


def _build(tree: list[Any], labels: Labels, text: str, placed: dict[int, Sentence]) -> Node:
    """Makes the nodes, finding each word in `text`. It loops, since trees can be very deep."""
    root = Node(labels, tree[1], tree[2])
    # Each frame holds a node, its unread children, and how many words came before it.
    stack = [(root, iter(tree[3:]), 0)]
    starts: list[int] = []
    breaks = [0]
    end = 0
    while stack:
        node, children, first = stack[-1]
        for child in children:
            inner = 0
            if isinstance(child, str):
                word = child
            elif isinstance(child[0], int):
                sentence = placed[id(child)]
                node.children.append(sentence.node)
                word, inner = sentence.text, sentence.node._breaks
            else:
                nested = Node((*node._labels, child[0]), child[1], child[2])
                node.children.append(nested)
                stack.append((nested, iter(child[3:]), len(starts)))
                break
            if word:
                start = text.find(word, end)
                if start < 0 and word[0] == _WORD_BREAK:
                    word, inner = word[1:], 1
                    start = text.find(word, end)
                starts.append(max(start, end))
                breaks.append(breaks[-1] + inner)
                end = starts[-1] + len(word)
        else:
            stack.pop()
            if first < len(starts):
                node.text = text[starts[first] : end]
                node._breaks = breaks[-1] - breaks[first + 1]
    return root
