"""Active objects on threads. test_tag_properties.py compares their sentences with the search's."""

import logging
import time
from contextlib import suppress
from pathlib import Path

import pytest

import redraft

TASKS = Path("/proc/self/task")
PHRASES = [f"with(e y{n}) milk(y{n})" for n in range(24)]
# The last phrase has no text, which shows only after each subset of the others has been tried.
ENDLESS = ["see(e x z) maria(x) peter(z) with(e q) dog(q) def(q) indef(q)", *PHRASES]


@pytest.fixture
def german():
    return redraft.load("tag-german", algorithm="parallel")


def objects(expected):
    """Whether so many object threads run. The system takes a moment to name or to drop one."""
    if not TASKS.is_dir():
        pytest.skip("this system does not list the threads of a process")
    for _ in range(6000):
        with suppress(OSError):
            names = [(task / "comm").read_text() for task in TASKS.iterdir()]
            if sum(name.startswith("redraft_tag") for name in names) == expected:
                return True
        time.sleep(0.01)
    return False


def test_each_piece_starts_an_object_that_stays_until_the_sentence_is_closed():
    with redraft.load("tag-german").incremental(algorithm="parallel") as sentence:
        assert sentence.add("drink(e x y) maria(x)").words == ["Maria", "trinkt"]
        assert objects(2)
        assert sentence.add("milk(y) cold(y)").words == ["kalte", "Milch"]
        assert objects(4)
        with pytest.raises(redraft.NoTextError, match="refused"):
            sentence.add("all(y)")
        assert sentence.add("def(y)").retracted == ["kalte", "Milch"]
        assert sentence.finish() == "Maria trinkt die kalte Milch"
        assert objects(5)
    assert objects(0)


def test_no_thread_is_left_after_a_text_an_error_or_a_timeout(german):
    assert german.generate("see(e x y) maria(x) peter(y)").text == "Maria sieht Peter"
    assert objects(0)
    with pytest.raises(redraft.NoTextError, match="needs something"):
        german.generate("sleep(e x) dog(x)")
    assert objects(0)
    for seconds in (0.002, 0.01, 0.02, 0.05, 0.1) * 4:
        with pytest.raises(redraft.TimeLimitError):
            german.generate(ENDLESS, timeout=seconds)
        assert objects(0)
    assert german.generate("sleep(e x) maria(x)").text == "Maria schläft"


def test_many_modifiers_stay_within_the_search_limit(german):
    adjectives = ["sleep(e x) dog(x) def(x) old(x)", *["big(x)"] * 40]
    assert len(list(german.paraphrases(adjectives))) == 41
    assert german.generate(["see(e x z) maria(x) peter(z)", *PHRASES]).text.count("mit") == 24
    with pytest.raises(redraft.NoTextError):
        german.generate(["see(e x z) maria(x) dog(z) def(z) indef(z)", *PHRASES])


AGREEING = """
start(s).
initial(equation(X, Y),
    s([[1, idx] = X, [3, idx] = Y, [1, num] = [3, num]], [subst(np), anchor(v), subst(np)])).
initial(noun(X), np([[0] = [1], [0, idx] = X], [anchor(n)])).
word("are", equation(X, Y), [be(X, Y)]).
word("scissors", noun(X), [scissors(X)], [num = pl]).
word("tool", noun(X), [tool(X)], [num = sg]).
word("tools", noun(X), [tool(X)], [num = pl]).
"""


def test_an_object_backs_off_when_its_offer_clashes_with_its_sisters(tmp_path, caplog):
    (tmp_path / "g.tag").write_text(AGREEING)
    grammar = redraft.load(tmp_path / "g.tag", algorithm="parallel")
    with caplog.at_level(logging.DEBUG, logger="redraft.trace"):
        assert grammar.generate("be(x y) scissors(x) tool(y)").text == "scissors are tools"
    assert {'object 3 picks "tool" (noun)', 'object 3 picks "tools" (noun)'} < set(caplog.messages)
    assert caplog.messages[-5:] == [
        'object 1, "are" (equation), lets object 2 substitute at node 2',
        'object 1, "are" (equation), clashes with object 3 at node 4',
        'object 3, "tool" (noun), does not fit, and backs off',
        'object 1, "are" (equation), lets object 3 substitute at node 4',
        "the sentence lets object 1 substitute at node 1",
    ]
