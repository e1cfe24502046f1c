"""Messages against pyrealb: the same sentences from new values, and the cost of making one."""

import subprocess
import sys
from collections.abc import Callable, Iterator
from datetime import date
from itertools import count, islice
from random import Random
from typing import Any, NamedTuple

from timing import cpu_seconds, least_seconds

import redraft
from redraft import Style

ROWS = 1000
ROUNDS = 3
LONG = (
    "{n} parcels from {shop:clip} have {been dispatched|shipped}[ and will arrive {day:relative}]."
    "[ Thank you for your order.]"
)


FIRST = f"""
import time, redraft
english = redraft.load("english")
start = time.process_time()
english.message({LONG!r})
print(time.process_time() - start)
"""
LIMIT = Style(max_chars=160)
FAILED = "{n} tests have failed[ on {name}]."
THINGS = ["apple", "orange", "table", "lamp", "engine", "sofa", "hour", "unit", "mirror", "key"]


class Case(NamedTuple):
    """`build` makes pyrealb's sentence from a row. It may write a number otherwise."""

    name: str
    text: str
    style: Style
    build: Callable[..., Any]
    is_same: bool = True


def rows() -> Iterator[dict[str, Any]]:
    """No name or date comes twice, and the numbers seldom do."""
    chance = Random(17)
    for serial in count():
        yield {
            "n": chance.choice([1, chance.randint(2, 999)]),
            "name": f"Branch {serial}x",
            "people": ["Ida", "Tom", f"Raj {serial}x"][: 1 + serial % 3],
            "thing": f"{chance.choice(THINGS)} {serial}x",
            "sum": chance.randint(100, 99_999) / 100,
            "day": date.fromordinal(730_000 + 37 * serial),
            "large": chance.randint(1000, 99_999_999),
        }


def cases(p: Any) -> list[Case]:
    """`p` is the module pyrealb."""

    def failed(n: int, name: Any, **_: Any) -> Any:
        verb = p.VP(p.V("fail"), p.PP(p.P("on"), p.Q(name) if isinstance(name, str) else name))
        return p.S(p.NP(p.NO(n), p.N("test")), verb).typ({"perf": True})

    def tagged(n: int, name: str, **_: Any) -> Any:
        return failed(n, p.Q(name).tag("b"))

    def joined(people: list[str], n: int, **_: Any) -> Any:
        subject = p.CP(p.C("and"), *map(p.Q, people)) if people[1:] else p.Q(people[0])
        return p.S(subject, p.VP(p.V("own"), p.NP(p.NO(n), p.N("boat"))))

    def orders(n: Any, *rest: Any) -> Any:
        return p.S(p.NP(n, p.N("order")), p.VP(p.V("be"), *rest))

    def paid(n: int, sum: float, **_: Any) -> Any:
        return orders(p.NO(n), p.A("worth"), p.NO(sum), p.Q("EUR"))

    def due(n: int, day: date, **_: Any) -> Any:
        shown = dict.fromkeys(["day", "hour", "minute", "second"], False)
        return orders(p.NO(n), p.A("due"), p.DT(f"{day} 00:00:00").dOpt(shown))

    def wanted(n: int, thing: str, **_: Any) -> Any:
        return orders(p.NO(n), p.PP(p.P("for"), p.NP(p.D("a"), p.Q(thing))))

    def spelled(n: int, **_: Any) -> Any:
        return orders(p.NO(n).dOpt({"nat": n < 10}), p.A("late"))

    def ranked(n: int, name: str, **_: Any) -> Any:
        place = p.NP(p.D("the"), p.NO(n).dOpt({"ord": True}), p.N("customer"))
        return p.S(p.Q(name), p.VP(p.V("be"), place))

    def rounded(large: int, **_: Any) -> Any:
        return orders(p.NO(large), p.A("late"))

    bold = FAILED.replace("{name}", "<b>{name}</b>")
    return [
        Case("a count and a name", FAILED, LIMIT, failed),
        Case("a list", "{people} own {n} boats.", LIMIT, joined),
        Case("money", "{n} orders are worth {sum:money EUR}.", LIMIT, paid, False),
        Case("a date", "{n} orders are due on {day}.", LIMIT, due),
        Case('a word after "a"', "{n} orders are for a {thing}.", LIMIT, wanted, False),
        Case("words", "{n:words} orders are late.", LIMIT, spelled),
        Case("ordinal", "{name} is the {n:ordinal} customer.", LIMIT, ranked, False),
        Case("compact", "{large:compact} orders are late.", LIMIT, rounded, False),
        Case("sms_segments", FAILED, Style(sms_segments=1), failed),
        Case("markup", bold, Style(markup="html", max_chars=160), tagged),
        Case("max_words", FAILED, Style(max_words=30), failed),
    ]


def compared(english: redraft.Grammar, case: Case, series: Iterator[dict[str, Any]]) -> str:
    """Each round has new rows, and a new message that has learnt nothing from earlier ones."""
    for row in islice(series, 20):
        ours = english.message(case.text, case.style).format(**row)
        if case.is_same and ours != (theirs := case.build(**row).realize().strip()):
            sys.exit(f'the sentences differ: "{ours}" and "{theirs}"')
    tables = [list(islice(series, ROWS)) for _ in range(ROUNDS + 1)]
    texts, own_tables = (case.text + " " * n for n in count(1)), iter(tables)

    def fill() -> None:
        message = english.message(next(texts), case.style)
        for row in next(own_tables):
            message.format(**row)

    own, peer = least_seconds(
        [fill, lambda: [case.build(**row).realize() for row in tables[0][: ROWS // 5]]],
        rounds=ROUNDS,
        timed=cpu_seconds,
    )
    own, peer = own * 1e6 / ROWS, peer * 5e6 / ROWS
    return f"{case.name:32}{own:7.0f} us{peer:7.0f} us{own / peer:7.2f}"


def main() -> None:
    try:
        import pyrealb
    except ImportError:
        print("The benchmark of messages is skipped: pyrealb is not installed.")
        return
    pyrealb.loadEn()
    english = redraft.load("english")
    print(f"Messages against pyrealb: a row's share of the CPU time to make one and fill {ROWS:,}")
    print(f"{'':32}{'Redraft':>10}{'pyrealb':>10}{'ratio':>7}")
    for case in cases(pyrealb):
        print(compared(english, case, rows()))
    # A message is remembered by its text, so each of these is new.
    serial = count()
    [making] = least_seconds([lambda: english.message(f"{LONG} {next(serial)}")], 10, cpu_seconds)
    first = min(float(subprocess.check_output([sys.executable, "-c", FIRST])) for _ in range(3))
    print(f"{'making a message':32}{making * 1000:7.1f} ms")
    print(f"{'making the first of a process':32}{first * 1000:7.1f} ms")


if __name__ == "__main__":
    main()
