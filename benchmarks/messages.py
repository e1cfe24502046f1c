"""Messages against pyrealb: the same sentences from changing values, and the cost of making one."""

import sys
from collections.abc import Callable
from datetime import date
from itertools import count
from typing import Any

from timing import least_seconds

import redraft

ROWS = [
    {"n": n % 40, "name": f"Branch {n}x", "people": ["Ida", "Tom", f"Raj {n}x"][: 1 + n % 3]}
    for n in range(1, 200)
    if n % 40
]
LONG = (
    "{n} parcels from {shop:clip} have {been dispatched|shipped}[ and will arrive {day:relative}]."
    "[ Thank you for your order.]"
)


def sentences(p: Any) -> dict[str, Callable[..., Any]]:
    """Each message, and how to build its sentence from a row with the module pyrealb."""

    def failed(n: int, name: str, **_: Any) -> Any:
        verb = p.VP(p.V("fail"), p.PP(p.P("on"), p.Q(name)))
        return p.S(p.NP(p.NO(n), p.N("test")), verb).typ({"perf": True})

    def deleted(n: int, **_: Any) -> Any:
        return p.S(p.NP(p.NO(n), p.A("old"), p.N("file")), p.VP(p.V("be").t("ps"), p.A("empty")))

    def joined(people: list[str], n: int, **_: Any) -> Any:
        subject = p.CP(p.C("and"), *map(p.Q, people)) if people[1:] else p.Q(people[0])
        return p.S(subject, p.VP(p.V("own"), p.NP(p.NO(n), p.N("boat"))))

    return {
        "{n} tests have failed[ on {name}].": failed,
        "{n} old files were empty.": deleted,
        "{people} own {n} boats.": joined,
    }


def main() -> None:
    try:
        import pyrealb
    except ImportError:
        print("The benchmark of messages is skipped: pyrealb is not installed.")
        return
    pyrealb.loadEn()
    english = redraft.load("english")
    style = redraft.Style(max_chars=160)
    pairs = [(english.message(text, style), build) for text, build in sentences(pyrealb).items()]
    for message, build in pairs:
        for row in ROWS:
            ours, theirs = message.format(**row), build(**row).realize().strip()
            if ours != theirs:
                sys.exit(f'the sentences differ: "{ours}" and "{theirs}"')
    paid, cents = english.message("{n} orders come to {sum:money EUR}.", style), count(10_000)
    # A date is worded by the grammar, so each new one needs a call to Prolog.
    due, days = english.message("{n} orders are due on {day}.", style), count(730_000)
    # A message is remembered by its text, so each of these is new.
    serial = count()

    peer, single, many, money, dates, making = least_seconds(
        [
            lambda: [build(**row).realize() for _, build in pairs for row in ROWS],
            lambda: [message.format(**row) for message, _ in pairs for row in ROWS],
            lambda: [list(message.generate_many(ROWS)) for message, _ in pairs],
            lambda: [paid.format(**row, sum=next(cents) / 100) for row in ROWS],
            lambda: [due.format(**row, day=date.fromordinal(next(days))) for row in ROWS],
            lambda: english.message(f"{LONG} Ref. {next(serial)}"),
        ],
        rounds=10,
    )
    each = 1e6 / (len(pairs) * len(ROWS))
    print(f"Messages against pyrealb, on {len(pairs)} sentences from each of {len(ROWS)} rows")
    print(f"{'':32}{'Redraft':>10}{'pyrealb':>10}{'ratio':>7}")
    for name, own in (("format", single), ("generate_many", many)):
        print(f"{name:32}{own * each:7.0f} us{peer * each:7.0f} us{own / peer:7.2f}")
    for name, own in (("sum of money", money), ("date", dates)):
        print(f"{f'format, with a new {name}':32}{own * 1e6 / len(ROWS):7.0f} us")
    print(f"{'making a message':32}{making * 1000:7.1f} ms")


if __name__ == "__main__":
    main()
