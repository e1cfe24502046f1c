"""What a short call spends in the bridge, and how long it waits for another thread's search."""

import statistics
import threading
import time
from collections.abc import Callable

from production import english_text, record
from timing import least_seconds, seconds

import redraft

PAUSE_SECONDS = 0.005
CALLS = 200


def waits(short_call: Callable[[], object], search: Callable[[], object]) -> list[float]:
    thread = threading.Thread(target=search)
    thread.start()
    times = [seconds(short_call)]
    while thread.is_alive():
        time.sleep(PAUSE_SECONDS)
        times.append(seconds(short_call))
    return times


def hand_over(english: redraft.Grammar) -> None:
    """A call with a timeout goes to a Prolog thread. A batch shares one call among many."""
    meanings = list(map(record, range(CALLS)))
    ways = {
        "in a batch": lambda: list(english.generate_many(meanings)),
        "alone": lambda: [english.generate(meaning) for meaning in meanings],
        "alone, with a timeout": lambda: [english.generate(m, timeout=600) for m in meanings],
    }
    times = least_seconds(list(ways.values()), 15)
    print(f"{'One sentence':24}{'time':>10}{'ratio':>7}")
    for name, taken in zip(ways, times, strict=True):
        print(f"{name:24}{taken / CALLS * 1e6:7.0f} µs{taken / times[0]:7.2f}")


def behind_others(english: redraft.Grammar) -> None:
    split = redraft.Style(max_sentence_words=12)
    medium, long = english_text(150), english_text(600)
    english.generate(english_text(2), split)
    english.generate(english_text(2), split, strategy="chronological")
    few_drafts = redraft.Style(max_sentence_words=12, max_drafts=10)
    searches = {
        "nothing": lambda: time.sleep(0.5),
        "a long first draft": lambda: english.generate(long),
        "a revision in sweeps": lambda: english.generate(medium, split),
        "backtracking": lambda: english.generate(medium, few_drafts, strategy="chronological"),
        "a batch": lambda: list(english.generate_many(map(record, range(3000)))),
    }
    print("One sentence, with a timeout, while another thread is busy. The ratio is longest/for.")
    print(f"{'The other thread does':24}{'for':>10}{'median':>11}{'longest':>11}{'ratio':>7}")
    for name, search in searches.items():
        start = time.perf_counter()
        times = waits(lambda: english.generate(record(1), timeout=600), search)
        whole = time.perf_counter() - start
        print(
            f"{name:24}{whole * 1000:7.0f} ms{statistics.median(times) * 1000:8.1f} ms"
            f"{max(times) * 1000:8.1f} ms{max(times) / whole:7.2f}"
        )


def main() -> None:
    english = redraft.load("english")
    hand_over(english)
    print()
    behind_others(english)


if __name__ == "__main__":
    main()
