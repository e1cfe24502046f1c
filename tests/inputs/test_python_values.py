"""Python's own values, and those of NumPy and pandas, in a meaning."""

import datetime as dt
import enum
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from types import MappingProxyType
from typing import NamedTuple

import pytest
from commands import script

import redraft

np = pytest.importorskip("numpy")
pd = pytest.importorskip("pandas")
ENGLISH = redraft.load("english")
Fruit = enum.Enum("Fruit", {"PEAR": "pear"})
Number = enum.Enum("Number", ["SINGULAR", "PLURAL"])


class Counted(NamedTuple):
    noun: str
    count: int


@dataclass
class Listed:
    noun: str | None = None
    and_: list | None = None


@dataclass
class Document:
    text: object
    style: dict


@pytest.mark.parametrize(
    ("meaning", "text"),
    [
        (Decimal("12.50"), "12.50"),
        (
            {"money": Decimal("12345678901234567.89"), "currency": "USD"},
            "$12,345,678,901,234,567.89",
        ),
        ({"noun": "box", "count": Decimal(1)}, "one box"),
        ({"noun": "mile", "count": Decimal("1.0")}, "1.0 miles"),
        (Fraction(2, 3), "two-thirds"),
        (dt.date(2025, 3, 9), "March 9, 2025"),
        ({"date": {"one_of": [dt.date(2025, 3, 9)]}, "year": False}, "March 9"),
        (dt.time(14, 30), "2:30 p.m."),
        ({"time": dt.datetime(2025, 3, 9, 14, 30)}, "2:30 p.m."),
        (dt.datetime(2025, 3, 9, 14, 30), "March 9, 2025, at 2:30 p.m."),
        (dt.timedelta(days=1, minutes=90), "1 day, 1 hour and 30 minutes"),
        (dt.timedelta(seconds=10), "10 seconds"),
        ({"noun": Fruit.PEAR, "number": Number.PLURAL}, "pears"),
        (Counted("box", 3), "three boxes"),
        ({"and": [Counted("box", 3), "tea"]}, "three boxes and tea"),
        (Listed(and_=["tea", Listed("rice")]), "tea and rice"),
        (Document({"one_of": ["coffee", "tea"]}, {"max_chars": np.int64(3)}), "tea"),
        (MappingProxyType({"noun": "box"}), "box"),
        ({"noun": "box", "count": np.int8(1), "digits": np.True_}, "1 box"),
        (np.float32(0.1), "0.1"),
        ({"or": np.array(["tea", "rice"])}, "tea or rice"),
        (np.datetime64("2025-03"), "March 2025"),
        (np.datetime64("2025-03-09T10:00:00.000000000"), "March 9, 2025, at 10 a.m."),
        (np.timedelta64(90, "m"), "1 hour and 30 minutes"),
        (pd.Timestamp("2025-03-09"), "March 9, 2025"),
        (pd.Timedelta("2h"), "two hours"),
        (pd.Series({"noun": "box", "count": 2}), "two boxes"),
    ],
    ids=repr,
)
def test_a_value_is_said(meaning, text):
    assert ENGLISH.generate(meaning).text == text


@pytest.mark.parametrize(
    "value",
    [float("nan"), Decimal("NaN"), np.float32("nan"), np.datetime64("NaT", "s"), pd.NaT, pd.NA],
    ids=repr,
)
def test_a_missing_value_is_an_error_with_its_path(value):
    with pytest.raises(redraft.InputError, match=r"^and\[1\]\.count: the value is missing"):
        ENGLISH.generate({"and": ["tea", Counted("box", value)]})


def test_a_table_is_taken_row_by_row():
    counts = pd.array([1, None, 3], dtype="Int64")
    table = pd.DataFrame({"noun": ["box", "cat", "owl"], "count": counts})
    assert list(map(str, ENGLISH.generate_many(table, return_errors=True))) == [
        "one box",
        "meanings[1]: count: the value is missing (<NA>)",
        "three owls",
    ]


def test_one_record_is_no_series():
    with pytest.raises(redraft.InputError, match="not one Counted"):
        ENGLISH.generate_many(Counted("box", 3))


def test_a_record_that_holds_itself_is_refused():
    record = Listed(and_=[])
    record.and_ += [record, record]
    with pytest.raises(redraft.InputError, match="cyclic"):
        ENGLISH.generate(record)


def test_nothing_is_imported_before_it_is_needed():
    code = """
        import sys, redraft
        english = redraft.load("english")
        english.generate({"verb": "run", "subject": "Ann"})
        print(*{"decimal", "regex", "tlds", "redraft.channels"} & set(sys.modules))
        import decimal
        english.generate(decimal.Decimal(1))
        print(*{"numpy", "pandas"} & set(sys.modules))
    """
    assert script(code) == ["", ""]
