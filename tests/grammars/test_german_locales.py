"""German quantities, against Babel on random values."""

import datetime
import random
import re
from decimal import ROUND_HALF_UP, Decimal, localcontext

import pytest

import redraft

babel = pytest.importorskip("babel")
from babel import dates, numbers, units  # noqa: E402

pytestmark = pytest.mark.any_prolog
NOW = datetime.datetime(2025, 3, 9, 14, 30)


@pytest.fixture(params=["de-DE", "de-AT", "de-CH"])
def trial(request):
    """Our wordings of a meaning in one locale, Babel's locale, and a seeded source of values."""
    german, style = redraft.load("german"), redraft.Style(locale=request.param, now=NOW)
    with localcontext() as context:
        context.rounding = ROUND_HALF_UP
        yield (
            lambda meaning: [ungrouped(text) for text in german.paraphrases(meaning, style)],
            babel.Locale.parse(request.param, sep="-"),
            random.Random(request.param),
        )


def ungrouped(text):
    """Babel takes a pair of Swiss separators for quotation marks. The cases test ours."""
    return text.replace("'", "")


def plain(text):
    return ungrouped(re.sub(r"\s", " ", text))


def test_numbers_percentages_and_money(trial):
    ours, locale, chance = trial
    for code in ["EUR", "CHF", "USD", "JPY", *chance.sample(sorted(numbers.list_currencies()), 16)]:
        value = Decimal(chance.randrange(10**4, 10 ** chance.randint(5, 13)) * 10 + 1).scaleb(-3)
        signed = value * chance.choice([1, -1])
        number = plain(numbers.format_decimal(signed, locale=locale))
        assert ours({"amount": str(signed)})[0] == number
        assert ours({"noun": "Tag", "count": str(signed)})[0] == f"{number} Tage"
        percent = plain(numbers.format_percent(Decimal(int(signed)) / 100, locale=locale))
        assert ours({"percent": int(signed)}) == [percent]
        price = value.scaleb(-2) + 1
        money = plain(numbers.format_currency(price, code, locale=locale))
        assert ours({"money": float(price), "currency": code})[0] == money


def test_compact_numbers(trial):
    ours, locale, chance = trial
    for _ in range(15):
        # Babel does not roll over, so the values stay clear of 999.95.
        value = chance.randrange(1100, 9900) * 10 ** chance.randint(3, 11)
        assert ours({"amount": value, "compact": True}) == [
            plain(
                numbers.format_compact_decimal(
                    value, format_type=width, locale=locale, fraction_digits=1
                )
            )
            for width in ("long", "short")
        ]


def test_dates_and_times(trial):
    ours, locale, chance = trial
    for _ in range(15):
        day = datetime.date.fromordinal(chance.randrange(600_000, 800_000))
        node = {"date": day.isoformat()}
        assert ours(node)[0] == dates.format_date(day, "long", locale)
        assert ours(node | {"weekday": True})[0] == dates.format_date(day, "full", locale)
        end = day + datetime.timedelta(chance.choice([1, 3, 20, 90, 400]))
        expected = plain(dates.format_interval(day, end, "yMMMd", locale=locale))
        shortest = ours(node | {"to": end.isoformat()})[-1]
        assert shortest.replace(" – ", "–") == expected.replace(" – ", "–")
        time = datetime.time(chance.randrange(24), chance.randrange(60))
        clock = dates.format_time(time, "short", locale=locale)
        assert ours({"time": time.isoformat()}) == [f"{clock} Uhr", clock]


def test_durations_and_relative_times(trial):
    ours, locale, chance = trial
    for _ in range(15):
        unit, most = chance.choice([("second", 59), ("minute", 59), ("hour", 23)])
        count = chance.randint(1, most)
        assert ours({"duration": f"PT{count}{unit[0].upper()}", "digits": True}) == [
            plain(units.format_unit(count, f"duration-{unit}", width, locale=locale))
            for width in ("long", "short")
        ]
        gap = datetime.timedelta(**{f"{unit}s": count * chance.choice([-1, 1])})
        expected = dates.format_timedelta(gap, threshold=1, add_direction=True, locale=locale)
        node = {"date": (NOW + gap).isoformat(), "relative": True, "digits": True}
        assert ours(node)[0] == expected
