"""The words that agree with a message's slots."""

import itertools
import json
import os
import random
import re
from pathlib import Path

import pytest

import redraft

ENGLISH = redraft.load("english")


def lines_of(name):
    lines = Path(__file__).with_name(name).read_text(encoding="utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


LINES = lines_of("agreement.txt")
PAIR = re.compile(r"<([^<>/]*)/([^<>:]*)(?::(\w+))?>")
SLOT = re.compile(r"\{(\w+)(?::(\w+))?\}")
VALUES = {
    **dict.fromkeys(["n", "m", "k", "total"], (1, 5)),
    **dict.fromkeys(["code", "v", "id", "line", "port", "number", "gate", "room"], (1, 7)),
    **dict.fromkeys(["table", "year", "step"], (1, 7)),
    **dict.fromkeys(["people", "name", "hosts", "files"], ("Ida", ["Ida", "Tom"])),
    **dict.fromkeys(["when", "where", "tag"], ("Zed", None)),
    "user": ({"name": "Ida", "gender": "feminine"}, "Sam"),
    "colour": ("red", "orange"),
}
PRONOUNS = {
    "masculine": ["he", "him", "his", "his", "himself"],
    "feminine": ["she", "her", "her", "hers", "herself"],
    "singular": ["they", "them", "their", "theirs", "themself"],
    "plural": ["they", "them", "their", "theirs", "themselves"],
}
# The forms that agreement.txt pairs, and the pronouns that it pairs with several.
LISTED_FORMS = [{pair[1].lower(), pair[2].lower()} for pair in PAIR.finditer(" ".join(LINES))]
LISTED_FORMS += [{"that", "those"}, {"it", "they", "them"}, {"itself", "themselves", "themself"}]


def kind(value):
    if isinstance(value, list):
        return "plural" if len(value) > 1 else kind(value[0])
    if isinstance(value, dict):
        return value["gender"]
    if isinstance(value, int):
        return "one" if value == 1 else "many"
    return None if value is None else "singular"


def shown(value, form):
    if form.lower() in PRONOUNS["singular"]:
        word = PRONOUNS[kind(value)][PRONOUNS["singular"].index(form.lower())]
        return word.capitalize() if form[0].isupper() else word
    if isinstance(value, list):
        return " and ".join(value)
    return value["name"] if isinstance(value, dict) else str(value)


def written(line, side):
    return PAIR.sub(lambda pair: pair[side], line)


def expected(line, values, wording):
    def form(pair):
        slot = pair[3] or "n"
        second = {
            "they": kind(values.get("user")) == "singular",
            "colour": values.get("colour") == "orange",
        }.get(slot, kind(values.get(slot)) in ("many", "plural"))
        return pair[1 + second]

    text = re.sub(r"\{'(\w+)'\}|\{(\w+)@\w+\}", r"\1\2", PAIR.sub(form, line))
    text = SLOT.sub(lambda slot: shown(values[slot[1]], slot[2] or ""), text)
    text = re.sub(r"\[(.*?)\]", lambda part: "" if "None" in part[1] else part[1], text)
    return re.sub(r"\{(.*?)\|(.*?)\}", lambda part: part[1 + wording], text)


def faults(line, side):
    try:
        message = ENGLISH.message(written(line, side))
    except redraft.InputError as error:
        return [str(error)]
    found = []
    for chosen in itertools.product(*(VALUES.get(slot, ["Zed"]) for slot in message.slots)):
        values = dict(zip(message.slots, chosen, strict=True))
        texts = [message.format(**values)]
        if "|" in line:
            document = {"message": message.text, "values": values}
            texts = list(ENGLISH.paraphrases(document, redraft.Style(contractions="never")))
            texts = [texts[0], texts[-1]]
        if texts != [expected(line, values, wording) for wording in range(1 + ("|" in line))]:
            found += texts
    return found


@pytest.mark.any_prolog
@pytest.mark.parametrize("side", [1, 2], ids=["singular", "plural"])
def test_a_message_agrees_whichever_number_was_written(side):
    assert {line: texts for line in LINES if (texts := faults(line, side))} == {}


UNCLEAR = [
    (
        "Show {m} photos to guests and then delete them.",
        "them",
        "Show 1 photo to guests and then delete it.",
        "Show 1 photo to guests and then delete them.",
    ),
    ("{n} test run, {n} failure", "test", "5 tests run, 5 failures", "5 test runs, 5 failures"),
    (
        "The quiz has {n} question, and you have {n} attempt to pass it.",
        "it",
        "The quiz has 5 questions, and you have 5 attempts to pass them.",
        "The quiz has 5 questions, and you have 5 attempts to pass it.",
    ),
    (
        "There is {n} seat left on the train, and {m} person is looking at it.",
        "it",
        "There are 5 seats left on the train, and 1 person is looking at them.",
        "There are 5 seats left on the train, and 1 person is looking at it.",
    ),
    ("{m} sensors read high", "read", "1 sensor reads high", "1 sensor read high"),
]


@pytest.mark.parametrize(("text", "word", "agreeing", "fixed"), UNCLEAR)
def test_either_mark_settles_an_unclear_word(text, word, agreeing, fixed):
    with pytest.raises(redraft.InputError, match=f'cannot tell whether "{word}"') as raised:
        ENGLISH.message(text)
    marks = re.search(r"write (\S+) if it does, or (\S+) if", str(raised.value)).groups()
    marked = [ENGLISH.message(re.sub(rf"\b{word}\b", mark, text)) for mark in marks]
    assert [message.format(n=5, m=1) for message in marked] == [agreeing, fixed]


@pytest.mark.parametrize("line", lines_of("unclear.txt"))
def test_a_singular_it_with_a_rival_asks_for_a_mark(line):
    with pytest.raises(redraft.InputError, match=r'cannot tell whether "[Ii]ts?"'):
        ENGLISH.message(written(line, 1))
    assert faults(line, 2) == []


def test_a_count_with_no_noun_keeps_the_earlier_verb():
    message = ENGLISH.message("{n} orders ship today, and {m} ship tomorrow.")
    assert message.format(n=1, m=5) == "1 order ships today, and 5 ship tomorrow."
    assert message.format(n=5, m=1) == "5 orders ship today, and 1 ships tomorrow."


@pytest.mark.parametrize(
    "line",
    [
        "{n} <plan/plans> <is/are> active, {m} <starts/start:m> soon, and {k} <ends/end:k> today.",
        "{n} <user/users> must reset their <password/passwords>.",
    ],
)
def test_what_only_the_plural_makes_clear(line):
    assert faults(line, 2) == []


def test_no_is_none_without_its_noun():
    message = ENGLISH.message(
        "{n:words} tasks are due, {n:words} more soon, and {n:words} are late."
    )
    assert message.format(n=0) == "No tasks are due, no more soon, and none are late."


def are_forms_of_one_word(first, second):
    pair = {word.strip(".,:;?!…()\"'").lower() for word in (first, second)}
    stems = {re.sub(r"[iyes']+$", "", word) for word in pair}
    return len(stems) == 1 or any(pair <= forms for forms in LISTED_FORMS)


def test_only_slots_and_agreeing_words_differ_from_what_was_written():
    """Words drawn at random make no sense, so they reach corners that sentences do not."""
    usable = (line for line in LINES if not re.search(r"[\[|@']|:\w+\}", line))
    # An article may come or go with a noun's number, and would put the words out of step.
    # So would "backs up" for "backup", and "the" for "all of the".
    unsteady = {"a", "an", "are", "were", "is", "was", "be", "been", "remain"}
    words = [
        word
        for word in " ".join(written(line, 2) for line in usable).split()
        if word.lower() not in unsteady | {"all", "backup", "login"}
    ]
    chance, changed, refused = random.Random(17), 0, 0
    for _ in range(300):
        text = " ".join(chance.choices([*words, *["{n}"] * 300], k=chance.randint(1, 14)))
        try:
            message = ENGLISH.message(text)
        except redraft.InputError as error:
            refused += 1
            assert "cannot tell whether" in str(error)
            continue
        values = {slot: chance.choice([1, 1, 5, "Zed"]) for slot in message.slots}
        stated, got = text.format_map(values), message.format(**values)
        assert re.sub(r"[\w']+", "", got) == re.sub(r"[\w']+", "", stated), text
        pairs = [
            pair
            for pair in zip(*(re.split("[ /]", each) for each in (stated, got)), strict=True)
            if len(set(pair)) > 1
        ]
        assert [pair for pair in pairs if not are_forms_of_one_word(*pair)] == [], text
        changed += bool(pairs)
    assert refused < 40
    assert changed > 30


@pytest.mark.skipif("REDRAFT_CORPORA" not in os.environ, reason="needs REDRAFT_CORPORA")
@pytest.mark.parametrize("start", ["one", "many"])
def test_real_programs_get_their_authors_own_forms(start):
    path = Path(os.environ["REDRAFT_CORPORA"], "plurals", "english.jsonl")
    rows = [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]

    def is_right(row, form, n):
        message = ENGLISH.message(row[start])
        values = dict.fromkeys(message.slots, "Zed") | {"n": n}
        return message.format(**values) == row[form].format_map(values)

    for form, n in [("one", 1), ("many", 5)]:
        share = sum(is_right(row, form, n) for row in rows) / len(rows)
        assert share >= (1 if form == start else 0.97)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("All {n} tests pass.", "The 1 test passes."),
        ("Done: all of the {n} files were copied.", "Done: the 1 file was copied."),
        ("See all {n} results.", "See all 1 result."),
    ],
)
def test_all_gives_way_to_the_before_a_single_subject(text, said):
    message = redraft.load("english").message(text)
    assert [message.format(n=n) for n in (1, 4)] == [said, text.format(n=4)]
