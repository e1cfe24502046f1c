"""The interface of a message. grammars/english/cases/messages.jsonl has the texts."""

import dataclasses
import json
import pickle
import random
import subprocess
import sys
import uuid
from collections import defaultdict, namedtuple
from concurrent.futures import ThreadPoolExecutor
from datetime import date, datetime, timedelta
from decimal import Decimal
from pathlib import Path

import pytest

import redraft
import redraft.english
from redraft import InputError, Style

ROOT = Path(__file__).parents[2]
ENGLISH = redraft.load("english")
FAILED = "{n} tests have failed[ on {branch}]."


@dataclasses.dataclass
class Build:
    n: int
    branch: str | None = None
    _secret: str = "hidden"

    def delete(self):
        raise AssertionError("a slot called a method")


def test_format_gives_the_text_and_generate_a_result():
    message = ENGLISH.message(FAILED, Style(max_chars=20))
    assert isinstance(message, redraft.Message)
    assert message.slots == ("n", "branch")
    assert message.format(n=1, branch="main") == "1 test has failed."
    result = message.generate({"n": 1, "branch": "main"})
    assert result.omitted == ["on main"]
    assert result.drafts[0].text == "1 test has failed on main."
    assert message.generate(Build(2, "main"), Style(max_chars=99)).omitted == []


def test_format_raises_when_the_style_is_not_met():
    with pytest.raises(redraft.UnmetStyleError, match="the limit is 5") as raised:
        ENGLISH.message(FAILED, Style(max_chars=5)).format(n=2, branch="main")
    assert pickle.loads(pickle.dumps(raised.value)).result.text == "2 tests have failed."


def test_pythons_values_are_written_by_the_locale():
    message = ENGLISH.message("{a} miles, {b}, {c}, {d}, {self}", Style(locale="en-GB"))
    values = {"a": Decimal("1.50"), "b": date(2025, 3, 9), "c": timedelta(hours=2)}
    text = message.format(**values, d=uuid.UUID(int=0), self=("x", "y"))
    assert text == f"1.50 miles, 9 March 2025, 2 hours, {uuid.UUID(int=0)}, x and y"


def test_relative_counts_from_the_clock_unless_the_style_has_a_now():
    message = ENGLISH.message("{when:relative}")
    later = datetime.now().astimezone() + timedelta(minutes=10, seconds=20)
    assert message.format(when=later) in ("in 10 minutes", "in about 10 minutes")
    assert message.generate({"when": date(2020, 1, 2)}, Style(now="2020-01-01")).text == "tomorrow"


@pytest.mark.parametrize(
    ("text", "value", "complaint"),
    [
        ("{x._secret}", Build(1), "is private"),
        ("{x.delete}", Build(1), "calls nothing"),
        ("{x.gi_frame.f_globals}", (n for n in ()), "is private"),
        ("{x.environ}", sys.modules["os"], "is private"),
        ("{x.made}", defaultdict(lambda: 1 / 0), "no value for {x.made}"),
        ("{x.brnch}", Build(1), 'did you mean "branch"'),
        ("{x}", {"a", "b"}, "a set has no order"),
        ("{x}", [["a"], "b"], "cannot hold another list"),
        ("{x}", object(), "is not supported"),
        ("{x}", float("nan"), "is None or empty"),
        ("{x:>5}", Build(1), "does not suit"),
    ],
)
def test_a_slot_reaches_only_public_data(text, value, complaint):
    with pytest.raises(InputError) as raised:
        ENGLISH.message(text).format(x=value)
    assert complaint in str(raised.value)


def test_rows_may_be_of_any_kind_and_an_error_names_the_slot_and_the_row():
    rows = [{"n": 1, "branch": "a"}, Build(2), namedtuple("Row", "n branch")(3, "c"), {"n": 4}, "x"]
    message = ENGLISH.message(FAILED)
    assert list(map(str, message.generate_many(rows, return_errors=True))) == [
        "1 test has failed on a.",
        "2 tests have failed.",
        "3 tests have failed on c.",
        "rows[3]: there is no value for {branch}",
        "rows[4]: the values are a mapping or a record, not str",
    ]
    with pytest.raises(InputError, match=r"rows\[3\]"):
        list(message.generate_many(rows))
    with pytest.raises(InputError, match="a series of rows"):
        message.generate_many(rows[0])


def test_a_data_frame_is_taken_row_by_row():
    pandas = pytest.importorskip("pandas")
    table = pandas.DataFrame({"n": [1, 2], "branch": ["main", None]})
    message, texts = ENGLISH.message(FAILED), ["1 test has failed on main.", "2 tests have failed."]
    assert [result.text for result in message.generate_many(table)] == texts
    assert [message.generate(row).text for _, row in table.iterrows()] == texts


def test_threads_share_a_message():
    message = ENGLISH.message("{n} threads have met {name}[ today].", Style(max_chars=28))
    rows = [{"n": n % 13, "name": "x" * (1 + n % 7)} for n in range(120)]
    with ThreadPoolExecutor(4) as pool:
        together = [result.text for result in pool.map(message.generate, rows)]
    assert together == [message.format(**row) for row in rows]


def test_a_pickled_message_works_in_another_process():
    program = "import pickle, sys; print(pickle.load(sys.stdin.buffer).format(n=1, branch='b'))"
    sent = pickle.dumps(ENGLISH.message(FAILED, Style(max_chars=20)))
    done = subprocess.run([sys.executable, "-c", program], input=sent, capture_output=True)
    assert done.stdout.strip() == b"1 test has failed."


def test_preview_shows_each_count_down_to_the_shortest():
    assert ENGLISH.message(FAILED).preview() == [
        f"{start} failed{end}."
        for start in ("0 tests have", "1 test has", "5 tests have")
        for end in (" on {branch}", "")
    ]
    forms = ENGLISH.message("{n} cats {chase|get} {m} mice for {x:money EUR}").preview(n=9)
    assert len(forms) == 18
    assert "9 cats get 1 mouse for €12.50" in forms


@pytest.mark.any_prolog
def test_a_draft_made_without_prolog_is_the_one_that_the_grammar_makes():
    texts = [
        FAILED.replace("branch", "x"),
        "{x} has a {y} offer for {n} users, and {x:they} likes it.",
        "[{x}, ]you owe {y}'s friends {n:words} favours. Ask {y}.",
        '{x:or} wrote "{y:clip}"! {n:>3} files[ and {n} folders] were {{y}|gone}.',
        "There are {x} files in a[ {y}] {n}",
        "{n} miles are {n:money EUR} or {n:money JPY}, {n:percent} of {n:unit km}. {x}{y}",
    ]
    words = [
        "egg",
        "Bob",
        "Owls",
        "Inc.",
        'No!"',
        "a, b",
        "1",
        "01",
        "7",
        "10",
        "1.0",
        "-1",
        "1,000",
    ]
    words += ["{x}", "", "é", "...", ".", "x1", " pad ", "a\\\x00"]
    numbers = [0, 1, 2, 8, 11, 18, 80, 999, 1000, 8000, 123456, 7654321, -1, -20]
    numbers += [
        0.5,
        0.25,
        1.0,
        1.5,
        3.0,
        2.5,
        2.05,
        2.55,
        9.99,
        2.555,
        1234.5,
        9999.5,
        "2.50",
        "3.00",
    ]
    numbers += map(Decimal, ["1", "1.0", "1.00", "2.00", "2.50", "2.05", "7.55", "9.50", "0.00"])
    chance = random.Random(17)

    def outcome(generate, *arguments):
        try:
            return generate(*arguments).text
        except InputError as error:
            return str(error)

    for style in (Style(), Style(locale="en-IN", serial_comma=True)):
        for text in texts:
            message = ENGLISH.message(text, style)
            values = {"x": "egg", "y": "egg", "n": 2}
            # One value changes at a time, so most rows meet a mould that another left.
            for _ in range(100):
                name = chance.choice("xynn")
                others = [*words, None, chance.sample(words[:6], 2), chance.sample(words[:6], 3)]
                values[name] = chance.choice(numbers if name == "n" else others + numbers[:4])
                document = {"message": text, "values": values}
                assert outcome(message.generate, values) == outcome(
                    ENGLISH.generate, document, style
                ), document


def test_a_draft_made_without_prolog_has_a_tree():
    message = ENGLISH.message(FAILED)
    _, result = message.generate_many([Build(2, "a"), Build(3, "b")])
    assert [node.text for node in result.tree.walk() if node.role == "slot"] == ["3", "b"]


def test_a_grammar_without_messages_says_so():
    with pytest.raises(redraft.GrammarError, match="a message needs a grammar"):
        redraft.load("japanese").message("{n}")


@pytest.mark.any_prolog
def test_a_grammar_that_builds_on_english_has_messages(tmp_path):
    (tmp_path / "own.fug").write_text(
        ":- include(library(english)).\n:- key(noun, code, word).\n"
        ":- replace(noun_phrase, [use(noun_phrase), alt([[code:none], [code:given, last/code]])])."
    )
    message = redraft.load(tmp_path / "own.fug").message("{n} files of {x} are here.")
    assert message.format(n=1, x={"noun": "pump", "code": "P7"}) == "1 file of pump P7 is here."


@pytest.mark.any_prolog
def test_explain_and_the_toplevel_take_a_message():
    document = json.dumps({"message": FAILED, "values": {"n": 1, "branch": "main"}})
    command = [sys.executable, "-m", "redraft", "explain", "--max-chars", "20", "-i", document]
    story = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert "Culprit: optional:kept" in story
    goal = f"load(english), generate('{document}'), revise(optional)"
    command = ["swipl", "-q", "-g", goal, "-t", "halt", ROOT / "prolog/redraft.pl"]
    shown = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert "1 test has failed on main.\n1 test has failed.\n" in shown


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Since {year}, {n} came.", "Since 2025, 2,025 came."),
        ("Order {number} of {user_id}, #{n}", "Order 2025 of 2025, #2025"),
        ("Invoice {invoice} is for {total}.", "Invoice 2025 is for 2,025."),
        ("We sent {number} parcels in {year:,}.", "We sent 2,025 parcels in 2,025."),
        ("Seat {x:d}", "Seat 2025"),
    ],
)
def test_a_number_that_names_something_is_not_grouped(text, expected):
    message = ENGLISH.message(text)
    assert message.format(**dict.fromkeys(message.slots, 2025)) == expected


def test_an_id_is_never_shortened():
    result = ENGLISH.message("Order {id}", Style(max_chars=10)).generate({"id": 2_000_000})
    assert (result.text, result.satisfied) == ("Order 2000000", False)


def test_a_message_input_has_a_type():
    stated = redraft.english.MessageInput(message=FAILED, values={"n": 1, "branch": None})
    assert ENGLISH.generate(stated).text == "1 test has failed."


def test_a_possessive_suits_the_end_of_its_value():
    message = ENGLISH.message("{shop}'s sale is at {shop}.")
    shops = ["Ida", "Macy's", "James", "Jones'", "Acme Inc.", ["Ida", "Tom"], ["Ida", "the boys"]]
    shops += [{"noun": "boy", "det": "the", "number": "plural"}]
    assert [message.format(shop=shop) for shop in shops] == [
        "Ida's sale is at Ida.",
        "Macy's sale is at Macy's.",
        "James's sale is at James.",
        "Jones' sale is at Jones'.",
        "Acme Inc.'s sale is at Acme Inc.",
        "Ida and Tom's sale is at Ida and Tom.",
        "Ida and the boys' sale is at Ida and the boys.",
        "The boys' sale is at the boys.",
    ]


@pytest.mark.any_prolog
def test_the_toplevel_applies_common_formats_as_python_does():
    specs = {
        2025: ["d", ",", ",d", "06d", "+d", ">8", "*^9", ".1f", ",.2f"],
        -1234.125: [".2f", ",.0f", "012.3f", "<12.1f", "f"],
        0.5: [".0f", ".1%", "+.0%"],
        "ab": [">5", "4", "-^6"],
        datetime(2025, 3, 9, 14, 5): ["%d %B %Y", "%a %H:%M"],
    }
    values = {f"v{index}": value for index, value in enumerate(specs)}
    text = "/".join(f"{{{name}:{spec}}}" for name in values for spec in specs[values[name]])
    document = json.dumps({"message": text, "values": values}, default=datetime.isoformat)
    command = ["swipl", "-q", "-g", f"load(english), generate('{document}')", "-t", "halt"]
    shown = subprocess.run([*command, ROOT / "prolog/redraft.pl"], capture_output=True, text=True)
    assert text.format_map(values) in shown.stdout, shown.stderr
