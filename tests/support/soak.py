"""A seeded soak of a service's life: timeouts, bad inputs, threads and killed workers.

Usage: scripts/soak [--calls 10000] [--seed 1]. Half the calls are made in this process, through the
bridge that REDRAFT_BRIDGE names. The rest are made in a forked worker, whose Prolog is killed now
and then. A batch runs too, on workers of which one is killed. Every valid call must give what
it gave alone at the start, and every bad one the same error. The exit status is 1 if any does not.
"""

import argparse
import json
import os
import random
import subprocess
import sys
import threading
import warnings
from collections import Counter
from contextlib import suppress

import psutil
from samples import inputs_of

import redraft
from redraft import bridge

THREADS = 4
CALLS_BETWEEN_KILLS = 250
GRAMMARS = ("english", "japanese", "dcg-questions", "ale-paper", "tag-german", "gpsg-orders")
EITHER = {"verb": "sleep", "subject": {"one_of": ["Alexandra", "Alex", "Al"]}}
SHORT = redraft.Style(max_chars=10)
BAD = [
    {"verb": "see", "subject": "Al", "object": {"noun": "ca\0t"}},
    {"verb": "go", "tense": "pats"},
    {"verb": "go", "tense": "x" * 5000},
    {"verb": "go", "subject": {"ref": "nobody"}},
    {"verb": "go", "subject": {"noun": "cat", "count": float("nan")}},
    {"verb": "go", "subject": "caf\udce9"},
]


def document(sentences):
    return [{**EITHER, "object": {"noun": "hour", "count": n + 2}} for n in range(sentences)]


def outcome(call, *arguments, **options):
    try:
        return str(call(*arguments, **options))
    except redraft.TimeLimitError:
        raise
    except redraft.RedraftError as error:
        return f"{type(error).__name__}: {error}"


def repertoire():
    """For each kind of call, some functions that take a timeout and give a text."""
    grammars = {name: redraft.load(name) for name in GRAMMARS}
    english = grammars["english"]

    def generating(grammar, *arguments, **options):
        return lambda timeout: outcome(grammar.generate, *arguments, timeout=timeout, **options)

    def batch(timeout):
        results = english.generate_many([EITHER, *BAD, EITHER], style=SHORT, return_errors=True)
        return str(list(map(str, results)))

    def by_hand(timeout):
        with english.draft(EITHER, timeout=timeout) as draft:
            return str((draft.revise(draft.choices[0]), draft.text))

    return {
        "plain": [
            generating(grammar, meaning)
            for name, grammar in grammars.items()
            for meaning in inputs_of(name)[: 12 if name == "english" else 2]
        ],
        "revised": [
            generating(english, EITHER, SHORT),
            generating(english, EITHER, SHORT, strategy="chronological"),
            generating(english, document(4), redraft.Style(avoid=["Alexandra"])),
        ],
        "bad": [generating(english, meaning) for meaning in BAD],
        "batch": [batch],
        "long": [generating(english, document(60))],
        "open": [by_hand, lambda timeout: str(list(english.paraphrases(EITHER, timeout=timeout)))],
    }


def soak(calls, seed, usual, kills):
    """How many calls of each kind were made, and the faults."""
    tally, faults, lock = Counter(), [], threading.Lock()

    def kill_prolog():
        for child in psutil.Process().children():
            with suppress(psutil.Error):
                child.kill()
                tally["killed Prologs"] += 1

    def work(number):
        chance = random.Random(f"{seed} {number}")
        for step in range(number, calls, THREADS):
            [kind] = chance.choices(list(usual), [50, 15, 15, 5, 8, 7])
            call, expected = chance.choice(usual[kind])
            timeout = 10 ** chance.uniform(-4, -1.5) if chance.random() < 0.3 else None
            # Only one thread kills, and it then makes a call, so Prolog has time to come back.
            if kills and step % min(CALLS_BETWEEN_KILLS, calls // 2) < THREADS and number == 1:
                kill_prolog()
            try:
                found = call(timeout)
            except redraft.TimeLimitError as error:
                kind, found = "timed out", expected if timeout else repr(error)
            except Exception as error:
                found = repr(error)
                if kills and kind == "open" and "which closed this draft" in found:
                    kind, found = "open drafts lost with their Prolog", expected
            with lock:
                tally[kind] += 1
                if found != expected:
                    faults.append(f"call {step} ({kind}): {found[:300]}, not {expected[:300]}")

    threads = [threading.Thread(target=work, args=[number]) for number in range(1, THREADS)]
    for thread in threads:
        thread.start()
    work(0)
    for thread in threads:
        thread.join()
    return tally, faults


def batch_with_a_killed_worker(lines):
    """The faults of `redraft generate --jobs 2`, one of whose workers is killed on the way."""
    meanings = (BAD[0] if n % 50 == 7 else {"verb": "go", "subject": f"P{n}"} for n in range(lines))
    first, *rest = (json.dumps(meaning) + "\n" for meaning in meanings)
    command = [sys.executable, "-m", "redraft", "generate", "-", "--jobs", "2", "--timeout", "20"]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, text=True) as process:
        process.stdin.write(first + rest[0])
        process.stdin.flush()
        found = [process.stdout.readline(), process.stdout.readline()]
        children = psutil.Process(process.pid).children()
        next(child for child in children if "spawn_main" in " ".join(child.cmdline())).kill()
        found += process.communicate("".join(rest[1:]))[0].splitlines(keepends=True)
    expected = ["\n" if n % 50 == 7 else f"P{n} goes.\n" for n in range(lines)]
    return [] if found == expected else ["the batch differs after a worker was killed"]


def report(tally, faults):
    counts = ", ".join(f"{count} {kind}" for kind, count in sorted(tally.items()))
    print(f"{bridge.describe().bridge}: {counts}; {len(faults)} faults", *faults[:20], sep="\n")
    sys.stdout.flush()
    return bool(faults)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=10_000)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    usual = {kind: [(call, call(None)) for call in calls] for kind, calls in repertoire().items()}
    for kind, pairs in usual.items():
        assert all(text.startswith("InputError") == (kind == "bad") for _, text in pairs), kind
    half = options.calls // 2
    tally, faults = soak(half, options.seed, usual, kills=False)
    failed = report(tally, faults + batch_with_a_killed_worker(max(60, half // 5)))
    warnings.simplefilter("ignore", DeprecationWarning)  # Of a fork in a process with threads.
    if os.fork() == 0:
        os._exit(report(*soak(options.calls - half, options.seed + 1, usual, kills=True)))
    sys.exit(1 if os.wait()[1] or failed else 0)


if __name__ == "__main__":
    main()
