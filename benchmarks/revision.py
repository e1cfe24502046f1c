"""What revision adds to the call that a user makes: `generate`, from the data to the text."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import e2e
from long_text import STYLE, english_text
from production import in_new_process
from timing import cpu_seconds, least_seconds

import redraft
from redraft import Style

SENTENCES = 2000
E2E_LIMIT, HOPELESS_LIMIT = 160, 100


def one_fault(number: int) -> Style:
    return replace(STYLE, avoid=[f"Vessel {number}, which"])


def first_revision() -> None:
    """Prints how much longer a process's first revision takes than its second."""
    english, meaning = redraft.load("english"), english_text(3)
    english.generate(meaning, STYLE)
    first, second = (cpu_seconds(partial(english.generate, meaning, one_fault(1))) for _ in "12")
    print(first - second)


def start_up() -> None:
    command = [sys.executable, __file__, "first_revision"]
    # An installed package has its bytecode, which a checkout may be told not to write.
    with tempfile.TemporaryDirectory() as folder:
        variables = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": folder}
        extra = min(float(subprocess.check_output(command, env=variables)) for _ in range(6))
    print(f"The first revision in a process, with the cache warm: {extra * 1000:.0f} ms extra")


def compare(name: str, meanings: Sequence[Any], style: Style, met: Style, rounds: int) -> None:
    """`met` has the same checks as `style`, and finds no fault.

    A grammar records a first draft's dependencies if its latest calls needed revision. So a fault
    is timed both after another fault, and after texts that had none.
    """
    calm, troubled = redraft.load("english"), redraft.load("english")
    assert all(len(troubled.generate(meaning, style).drafts) > 1 for meaning in meanings)
    assert all(calm.generate(meaning, met).tried == 1 for meaning in meanings)
    totals = [0.0] * 4
    for meaning in meanings:
        plain = partial(calm.generate, meaning)
        checked = partial(calm.generate, meaning, met)
        usual, rare = (partial(each.generate, meaning, style) for each in (troubled, calm))
        times = least_seconds([plain, usual, rare, checked, checked], rounds, cpu_seconds)
        least = times[0], times[4], times[1], times[2]
        totals = [
            total + each * 1000 / len(meanings) for total, each in zip(totals, least, strict=True)
        ]
    shares = (f"{each:8.1f}{each / totals[0]:6.2f}" for each in totals[1:])
    print(f"{name:36}{totals[0]:8.1f}{''.join(shares)}", flush=True)


def ratios(records: Sequence[Any]) -> None:
    print("generate: ms of CPU time, and the ratio to a call with no style")
    print(f"{'':36}{'no style':>8}{'style met':>14}{'usual fault':>14}{'rare fault':>14}")
    compare("3 sentences, one at fault", [english_text(3)], one_fault(1), STYLE, 15)
    if records:
        english, style = redraft.load("english"), Style(max_chars=E2E_LIMIT)
        long = [each for each in records if len(english.generate(each).text) > E2E_LIMIT]
        name = f"{len(long)} E2E records over {E2E_LIMIT} characters"
        compare(name, long, style, Style(max_chars=1000), 1)
    compare("50 sentences, one at fault", [english_text(50)], one_fault(25), STYLE, 10)


def hopeless(records: Sequence[Any]) -> None:
    english, style = redraft.load("english"), Style(max_chars=HOPELESS_LIMIT)
    english.generate(records[1], Style(max_chars=1))
    times, tried = [], []
    for meaning in records:
        start = time.process_time()
        if not (result := english.generate(meaning, style)).satisfied:
            times.append((time.process_time() - start) * 1000)
            tried.append(result.tried)
    print(
        f"{len(times)} E2E records that cannot be said in {HOPELESS_LIMIT} characters:"
        f" {statistics.mean(times):.0f} ms each, median {statistics.median(times):.0f} ms,"
        f" at most {max(tried)} drafts"
    )


def longest() -> None:
    seconds, size = in_new_process("long_text", SENTENCES, "each is split")
    print(f"{SENTENCES:,} sentences that must each be split: {seconds:.1f} s, {size / 1e6:.0f} MB")


def main() -> None:
    start_up()
    records = e2e.every_fifth()
    ratios(records)
    if records:
        hopeless(records)
    else:
        print(e2e.MISSING)
    longest()


if __name__ == "__main__":
    parts = {
        "first_revision": first_revision,
        "start_up": start_up,
        "ratios": lambda: ratios(e2e.every_fifth()),
        "hopeless": lambda: hopeless(e2e.every_fifth()),
        "longest": longest,
    }
    for part in sys.argv[1:]:
        parts[part]()
