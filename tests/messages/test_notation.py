"""The notation of a message: what is read, and how a fault is shown."""

import random

import pytest

import redraft

ENGLISH = redraft.load("english")

# A message, the text that the caret is under, and part of the complaint.
FAULTS = [
    ("Hi {name", "{name", "never closed"),
    ("Hi [there", "[there", "never closed"),
    ("Hi name}", "}", 'write "}}"'),
    ("{a|b]}", "]}", "closes nothing"),
    ("Hi {}", "{}", "needs a name"),
    ("Hi {0}", "{0}", "needs a name"),
    ("Hi []", "[]", "is empty"),
    ("{first name}", " name}", 'cannot hold " "'),
    ("{user.name()}", "()}", 'cannot hold "("'),
    ("Hi {user.__class__}", "{user.__class__}", "is private"),
    ("{n:ordnal}", "ordnal}", 'did you mean "ordinal"'),
    ("{n:>999999999}", ">999999999}", "unknown format"),
    ("{n:money}", "money}", "a currency"),
    ("{n:words up}", "words up}", "takes nothing"),
    ("{'results}", "{'results}", "closing quote"),
    ("{count} {are@cuont}", "cuont}", 'did you mean "count"'),
    ("{n} {the@n}", "the@n}", "no other form"),
    ("{n} tickets cost {x}.", "cost {x}.", "write {cost@n} if it does, or {'cost'}"),
    ("Hosts lost {n} packets as they were busy.", "they were busy.", "write {they@n}"),
    ("[a" * 9 + "]" * 9, "[a" + "]" * 9, "at most 8 deep"),
    ("x" * 5001, "x", "at most 5,000 characters"),
    ("{x} " * 101, "{x}", "at most 100 slots"),
]


@pytest.mark.parametrize(("text", "under", "complaint"), FAULTS, ids=range(len(FAULTS)))
def test_a_fault_is_shown_with_a_caret_when_the_message_is_made(text, under, complaint):
    with pytest.raises(redraft.InputError) as raised:
        ENGLISH.message(text)
    words, excerpt, caret = str(raised.value).split("\n")
    assert complaint in words
    assert excerpt[caret.index("^") :].rstrip() == under


@pytest.mark.any_prolog
def test_any_text_gives_drafts_or_an_input_error():
    bits = [*"{}[]|@':()<>\"/-.,\n é\u2019", "{n}", "{x}", "{are@n}", " a ", " files", " it", "'s"]
    bits += ["{a|b}", "[ {x}]", "[, so]", "[. No. ]", "{|{x}}", " is not "] * 2
    chance, made = random.Random(17), 0
    for _ in range(300):
        try:
            message = ENGLISH.message("".join(chance.choices(bits, k=chance.randint(1, 8))))
        except redraft.InputError:
            continue
        made += 1
        values = {slot: chance.choice([1, "egg", ["A", "B"]]) for slot in message.slots}
        style = redraft.Style(max_chars=3, markup=chance.choice([None, "html", "markdown"]))
        result = message.generate(values, style)
        assert len(result.drafts) == 1 or result.text != result.drafts[0].text
    assert made > 100
