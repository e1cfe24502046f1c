"""The paper's three ways to backtrack, on real records. The two slow ones take minutes."""

import time

import e2e

import redraft
from redraft.api.grammar import Strategy

STYLE = redraft.Style(max_chars=160)
STRATEGIES: tuple[Strategy, ...] = ("ddb", "bk-class", "chronological")


def main() -> None:
    if not (meanings := e2e.every_fifth()):
        print(e2e.MISSING)
        return
    english = redraft.load("english")
    print(f"Every fifth E2E test record at {STYLE.max_chars} characters, in CPU time")
    print(f"{'':15}{'fitted':>12}{'drafts':>9}{'time':>9}")
    for strategy in STRATEGIES:
        english.generate(meanings[0], redraft.Style(max_chars=1, max_drafts=3), strategy=strategy)
        start = time.process_time()
        results = [english.generate(meaning, STYLE, strategy=strategy) for meaning in meanings]
        seconds = time.process_time() - start
        fitted = f"{sum(result.satisfied for result in results)} of {len(results)}"
        tried = sum(result.tried for result in results)
        print(f"{strategy:15}{fitted:>12}{tried:9,}{seconds:7.1f} s", flush=True)
