"""Rows that are filled without Prolog get the text that the grammar gives."""

import random
import re
from datetime import date, datetime, timedelta, timezone
from pathlib import Path

import pytest

import redraft
from redraft import Style, bridge

ENGLISH = redraft.load("english")
CLASSES = Path(__file__).parents[2] / "grammars/english/messages/word_classes.txt"
WORDS = re.findall(r" ([a-z]+):\w", CLASSES.read_text(encoding="utf-8"))
TEXTS = ["Ida", "A & B", "<i>", 'say "x"', "a_b", "*", "1.", "2) x", "# x", "Hi!", "(x)", "Inc."]
TEXTS += ["`", "a\n- b", "-", "12", ",", "x]", "Tom", "a!b", "é", "+1", None, ["Ida", "T*m"]]


def number(chance):
    size = chance.choice([1, 2, 2, 3, 4, 5, 6, 7, 7, 8, 10, 12])
    digits = "".join(chance.choices("00112345899", k=size))
    return chance.choice([int, int, str])(int(digits))


def moment(chance):
    day = datetime(chance.choice([2024, 2025]), chance.choice([3, 11]), chance.randint(1, 30))
    minutes, seconds = chance.choice([0, 3, 5, 11, 30]), chance.choice([0, 0, 0, 5])
    zone = chance.choice([None, None, None, timezone(timedelta(hours=5, minutes=30))])
    return day.replace(hour=chance.randrange(24), minute=minutes, second=seconds, tzinfo=zone)


def day(chance):
    return chance.choice([date.isoformat, lambda value: value])(moment(chance).date())


def word(chance):
    return chance.choice([str, str, str.title, str.upper])(chance.choice(WORDS))


def text(chance):
    return chance.choice(TEXTS)


KINDS = [
    ("{x:words} files are late, and {x:words} of them came {x:ordinal}.", number, Style()),
    ("A {x:compact} rise: {x:compact} views were counted.", number, Style()),
    ("{x:compact} views", number, Style(locale="en-IN")),
    ("A {x:money USD} fee, a {x:percent} cut and a {x} day wait.", number, Style()),
    ("Due on {x:date}.", day, Style()),
    ("A {x:date} start", day, Style(locale="en-GB")),
    ("Due {x}. Come at {x:time}.", moment, Style()),
    ("{x:time} on {x:date}.", moment, Style(locale="en-GB")),
    ("It is a {x}.", word, Style()),
    ('<a href="/[{x}]">Hi</a>[ & <b>{x}</b>]!', text, Style(markup="html")),
    ("See[ {x}][a link](/a)[ **{x}** `{x}`]. [{x}. ]End", text, Style(markup="markdown")),
]


@pytest.mark.any_prolog
@pytest.mark.parametrize(("written", "draw", "style"), KINDS, ids=range(len(KINDS)))
def test_new_values_are_worded_as_the_grammar_words_them(written, draw, style):
    chance, message = random.Random(17), ENGLISH.message(written, style)
    for _ in range(150):
        values = {"x": draw(chance)}
        expected = ENGLISH.generate({"message": written, "values": values}, style)
        assert message.generate(values).text == expected.text, values


@pytest.mark.parametrize(
    ("written", "first", "second", "style", "expected"),
    [
        ("Due {x}.", date(2025, 3, 9), date(2031, 3, 28), None, "Due March 28, 2031."),
        ("A {x} came.", "eagle", "otter", None, "An otter came."),
        ("You are {x:ordinal}.", 42, 72, None, "You are 72nd."),
        ("{x:compact} views", 1_234_567, 7_654_321, None, "7.7 million views"),
        ("<b>{x}</b> won.", "Ida", "A & B", Style(markup="html"), "<b>A &amp; B</b> won."),
        ("**{x}** won.", "Ida", "Tom", Style(markup="markdown"), "**Tom** won."),
        ("{x} won.", "Ida", "Tom", Style(sms_segments=1), "Tom won."),
    ],
)
def test_a_row_like_an_earlier_one_needs_no_prolog(
    monkeypatch, written, first, second, style, expected
):
    message = ENGLISH.message(written, style)
    message.format(x=first)
    monkeypatch.delattr(bridge, "request")
    assert message.format(x=second) == expected


@pytest.mark.parametrize("value", ["2025-02-30", "2025-02-10T25:00"])
def test_a_date_that_does_not_exist_is_refused_after_one_that_does(value):
    message = ENGLISH.message("Due {x:date}.")
    assert message.format(x="2025-02-11") == message.format(x="2025-02-11T14:00")
    with pytest.raises(redraft.InputError):
        message.format(x=value)


def test_a_zero_in_words_with_no_noun_is_none():
    message = ENGLISH.message("{n:words} tasks are open, and {m:words} are overdue.")
    assert message.format(n=0, m=0) == "No tasks are open, and none are overdue."
