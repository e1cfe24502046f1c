"""Quantities by locale: the options, and a comparison with Babel on random values."""

import datetime
import importlib.util
import json
import random
import re
import subprocess
from decimal import ROUND_HALF_UP, Decimal, localcontext
from pathlib import Path

import pytest
from commands import run

import redraft

babel = pytest.importorskip("babel")
from babel import dates, numbers, units  # noqa: E402

ROOT = Path(__file__).parents[2]
LOCALES = ["en-US", "en-GB", "en-IN", "en-AU", "en-CA"]
AMERICAN_SIGNS = ["USD", "GBP", "EUR", "JPY", "INR", "KRW", "CAD", "AUD"]


@pytest.fixture(scope="module")
def english():
    return redraft.load("english")


@pytest.fixture(params=LOCALES)
def trial(request, english):
    """Our way to write a meaning in one locale, Babel's locale, and a seeded source of values."""
    style = redraft.Style(locale=request.param, now="2025-03-09T14:30")

    def wordings(meaning):
        return list(english.paraphrases(meaning, style))

    with localcontext() as context:
        context.rounding = ROUND_HALF_UP
        yield wordings, babel.Locale.parse(request.param, sep="-"), random.Random(request.param)


def plain(text):
    return re.sub(r"\s", " ", text)


def decimal(chance, places):
    return Decimal(chance.randrange(-(10**3), 10 ** chance.randint(1, 14))).scaleb(-places)


def test_numbers_and_percentages(trial):
    ours, locale, chance = trial
    for _ in range(30):
        value = Decimal(f"{decimal(chance, 2):.2f}") + Decimal("0.001")
        number = numbers.format_decimal(value, locale=locale)
        assert ours({"amount": str(value)})[0] == number
        assert ours({"noun": "user", "count": str(value)})[0] == f"{number} users"
        whole = int(value) or 1
        assert ours({"percent": whole}) == [
            numbers.format_percent(Decimal(whole) / 100, locale=locale)
        ]


def test_money(trial):
    ours, locale, chance = trial
    codes = sorted(numbers.list_currencies())
    for code in [*AMERICAN_SIGNS, *chance.sample(codes, 40), "KWD", "ISK"]:
        value = Decimal(chance.randrange(10**5, 10**13) * 10 + 1).scaleb(-5)
        expected = plain(numbers.format_currency(value, code, locale=locale))
        if str(locale) == "en_US" and code not in AMERICAN_SIGNS:
            expected = re.search(r"\d[\d,.]*", expected)[0] + " " + code
        else:
            expected = re.sub(r"(?<=[A-Za-z])(?=\d)", " ", expected)
        assert ours({"money": float(value), "currency": code})[0] == expected


def test_compact_numbers(trial):
    ours, locale, chance = trial
    for _ in range(40):
        # Babel does not roll over, so the values stay clear of 999.95.
        value = chance.randrange(1000, 9900) * 10 ** chance.randint(0, 11)
        long, short = (
            plain(numbers.format_compact_decimal(value, format_type=width, locale=locale,
                                                 fraction_digits=1))
            for width in ("long", "short")
        )  # fmt: skip
        texts = [text.replace(",", "") for text in ours({"amount": value, "compact": True})]
        assert texts == [long.replace(",", ""), short.replace(",", "")]


def test_dates_and_their_ranges(trial):
    ours, locale, chance = trial
    for _ in range(25):
        day = datetime.date.fromordinal(chance.randrange(600_000, 800_000))
        node = {"date": day.isoformat()}
        assert ours(node)[0] == dates.format_date(day, "long", locale)
        assert ours(node)[-1] == dates.format_date(day, "medium", locale)
        assert ours(node | {"weekday": True})[0] == dates.format_date(day, "full", locale)
        end = day + datetime.timedelta(chance.choice([1, 3, 20, 90, 400]))
        expected = plain(dates.format_interval(day, end, "yMMMd", locale=locale))
        shortest = ours(node | {"to": end.isoformat()})[-1]
        assert shortest.replace(" – ", "–") == expected.replace(" – ", "–")


def test_times(trial):
    ours, locale, chance = trial
    for _ in range(25):
        time = datetime.time(chance.randrange(24), chance.randrange(1, 60))
        expected = plain(dates.format_time(time, "short", locale=locale))
        if str(locale) == "en_US":
            expected = expected.replace("AM", "a.m.").replace("PM", "p.m.")
        assert ours({"time": time.isoformat()}) == [expected]


def test_durations_and_relative_times(trial):
    ours, locale, chance = trial
    now = datetime.datetime(2025, 3, 9, 14, 30)
    for _ in range(20):
        unit, most = chance.choice([("second", 59), ("minute", 59), ("hour", 23)])
        count = chance.randint(1, most)
        widths = [
            plain(units.format_unit(count, f"duration-{unit}", width, locale=locale))
            for width in ("long", "short")
        ]
        assert ours({"duration": f"PT{count}{unit[0].upper()}", "digits": True}) == widths
        assert ours({"amount": count, "unit": unit, "digits": True}) == widths
        gap = datetime.timedelta(**{f"{unit}s": count * chance.choice([-1, 1])})
        expected = dates.format_timedelta(gap, threshold=1, add_direction=True, locale=locale)
        node = {"date": (now + gap).isoformat(), "relative": True, "digits": True}
        assert ours(node)[0] == expected


def test_the_tables_are_what_the_script_writes(tmp_path):
    spec = importlib.util.spec_from_file_location("locales", ROOT / "scripts" / "locales.py")
    script = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(script)
    kept, script.FOLDER = script.FOLDER, tmp_path
    script.main()
    written, stored = (
        {file.name: file.read_text("utf-8") for file in folder.iterdir()}
        for folder in (tmp_path, kept)
    )
    assert written == stored


@pytest.mark.parametrize(
    "now", ["2025-03-09", datetime.date(2025, 3, 9), datetime.datetime(2025, 3, 9, 23, 59)]
)
def test_now_is_a_date_or_its_text(english, now):
    meaning = {"date": "2025-03-10", "relative": True}
    assert english.generate(meaning, redraft.Style(now=now)).text == "tomorrow"


def test_the_options_have_flags():
    meaning = [{"date": "2025-03-10", "relative": True}, {"date": "2025-03-10"}]
    arguments = ["-i", json.dumps({"or": meaning}), "--locale", "en_gb", "--now", "2025-03-09"]
    assert run("generate", *arguments) == (0, "tomorrow or 10 March 2025\n", "")


def test_a_list_is_clipped_last_and_says_what_went(english):
    post = {"noun": "post", "det": "the", "adjectives": [{"adjective": "new", "optional": True}]}
    people = {"and": ["Ann", "Bo", "Cyril", "Diana", "Edward"], "clip": True}
    meaning = {"verb": "like", "subject": people, "object": post}
    whole = english.generate(meaning, redraft.Style(max_chars=47))
    assert (whole.text, whole.omitted) == (
        "Ann, Bo, Cyril, Diana and Edward like the post.",
        ["new"],
    )
    clipped = english.generate(meaning, redraft.Style(max_chars=36))
    assert clipped.text == "Ann, Bo and 3 others like the post."
    assert clipped.omitted == ["Cyril", "Diana", "Edward", "new"]


def prolog(goal):
    goal = f"set_stream(user_output, encoding(utf8)), {goal}"
    command = ["swipl", "-q", "-f", "none", "-g", goal, "-t", "halt", ROOT / "prolog/redraft.pl"]
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=120)
    assert done.stderr.decode() == ""
    return done.stdout.decode().splitlines()


FORMATS = {
    "1, plain": "1 singular",
    'decimal("1.0"), plain': "1.0 plural",
    "0, words": "no|0 plural",
    "3, words": "three|3 plural",
    "2, ordinal": "second|2nd singular",
    "1250000, compact": "1.3 million|1.3m plural",
    "12.5, percent": "12.5% singular",
    "decimal(\"4.5\"), money('EUR')": "€4.50 singular",
    "5, unit(kilometre)": "5 kilometres|5 km singular",
    'date("2025-03-10T09:00"), date': "10 March 2025|10 Mar 2025 singular",
    'date("2025-03-10T09:00"), time': "09:00 singular",
    'date("2025-03-10"), relative': "tomorrow singular",
    'duration("PT1H5M"), plain': "1 hour and 5 minutes|1 hr 5 mins singular",
    "2.5, ordinal": "refused",
    'time("09:00"), percent': "refused",
}


def test_a_value_is_formatted_without_a_phrase():
    cases = ", ".join(f"case({case})" for case in FORMATS)
    goal = f"""use_module(redraft('../grammars/english/quantities/formats')),
        forall(member(case(Value, Format), [{cases}]),
               catch(( formatted(Value, Format, [locale-"en-GB", now-"2025-03-09"], Texts, Number),
                       atomic_list_concat(Texts, '|', Line), format("~w ~w~n", [Line, Number]) ),
                     error(redraft(input, _), _), writeln(refused)))"""
    assert prolog(goal) == list(FORMATS.values())
