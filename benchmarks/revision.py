"""What revision adds to the call that a user makes: `generate`, from the data to the text."""

import statistics
import subprocess
import sys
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


def generate_each(english: redraft.Grammar, meanings: Sequence[Any], style: Style | None) -> None:
    for meaning in meanings:
        english.generate(meaning, style)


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
    extra = min(float(subprocess.check_output(command)) for _ in range(6))
    print(f"The first revision in a process, with the cache warm: {extra * 1000:.0f} ms extra")


def compare(name: str, meanings: Sequence[Any], style: Style, met: Style, rounds: int) -> None:
    """`met` has the same checks as `style`, and finds no fault."""
    english = redraft.load("english")
    assert all(len(english.generate(meaning, style).drafts) > 1 for meaning in meanings)
    assert all(english.generate(meaning, met).tried == 1 for meaning in meanings)
    # A service sends runs of like calls, so each kind is timed after others of its kind.
    repeated = list(meanings) * max(1, 6 // len(meanings))
    jobs = [partial(generate_each, english, repeated, each) for each in (None, met, style)]
    plain, checked, revised = (
        seconds * 1000 / len(repeated) for seconds in least_seconds(jobs, rounds, cpu_seconds)
    )
    print(
        f"{name:34}{plain:9.1f}{checked:10.1f}{revised:9.1f}"
        f"{revised / plain:11.2f}{revised / checked:11.2f}"
    )


def ratios(records: Sequence[Any]) -> None:
    print(f"{'generate, in ms of CPU time':34} no style style met  revised  /no style /style met")
    compare("3 sentences, one at fault", [english_text(3)], one_fault(1), STYLE, 15)
    if records:
        english, style = redraft.load("english"), Style(max_chars=E2E_LIMIT)
        long = [each for each in records if len(english.generate(each).text) > E2E_LIMIT]
        name = f"{len(long)} E2E records over {E2E_LIMIT} characters"
        compare(name, long, style, Style(max_chars=1000), 3)
    compare("50 sentences, one at fault", [english_text(50)], one_fault(25), STYLE, 3)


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
