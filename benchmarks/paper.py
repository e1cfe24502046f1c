"""Tables 1 and 2 of Inui, Tokunaga and Tanaka, on their Japanese example."""

import json
import subprocess
import time
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any

import redraft
from redraft.api.grammar import Strategy
from redraft.revision.engine import Backtracking, Network

HERE = Path(__file__).resolve().parent
JAPANESE = HERE.parent / "grammars" / "japanese"
PAPER_DRAFTS: dict[Strategy, int] = {"chronological": 17, "bk-class": 3, "ddb": 2}
ROUNDS = 60


def drafts(
    grammar: redraft.Grammar, meaning: Any, strategy: Strategy, result: redraft.Result
) -> Iterator[redraft.Draft | None]:
    """Makes the drafts of `result` again with no evaluation or planning, as the paper did."""
    task, _ = grammar._task(meaning, None)
    if strategy == "ddb":
        with closing(Network(task)) as network:
            yield network.first
            for draft in result.drafts[1:]:
                assert draft.culprit
                yield network.revise(draft.culprit, None, trial=True)
    else:
        kind = result.drafts[0].problems[0].kind
        names = grammar._rules.bk_class(kind) if strategy == "bk-class" else None
        with closing(Backtracking(task)) as search:
            for _ in range(result.tried):
                yield search.next(grammar._rules.safe, names)


def milliseconds(made: Iterator[redraft.Draft | None], final: str) -> list[float]:
    times, last = [], None
    start = time.perf_counter()
    for draft in made:
        times.append((time.perf_counter() - start) * 1000)
        last, start = draft, time.perf_counter()
    assert last and last.text == final
    return times


def table_1(meaning: Any) -> None:
    grammar = redraft.load("japanese")
    results = {name: grammar.generate(meaning, strategy=name) for name in PAPER_DRAFTS}
    rounds = [
        {
            name: milliseconds(drafts(grammar, meaning, name, result), result.text)
            for name, result in results.items()
        }
        for _ in range(ROUNDS)
    ]
    least = {
        name: [min(column) for column in zip(*(times[name] for times in rounds), strict=True)]
        for name in results
    }
    print("Table 1: time to generate drafts (ms)")
    print(f"{'':15}drafts (paper)  first  second   last   total  total/ddb")
    for name, times in least.items():
        print(
            f"{name:15}{results[name].tried:6} ({PAPER_DRAFTS[name]:2}) {times[0]:9.2f}"
            f"{times[1]:8.2f}{times[-1]:7.2f}{sum(times):8.2f}{sum(times) / sum(least['ddb']):9.2f}"
        )


def table_2(meaning: Any) -> None:
    request = [str(JAPANESE / "grammar.fug"), "embedding", meaning]
    answer = subprocess.run(
        ["swipl", "-q", "-g", "network_cost", "-t", "halt", str(HERE / "paper.pl")],
        input=json.dumps(request),
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=True,
    )
    plain, backtrackable, recorded, propagation = json.loads(answer.stdout)
    print("Table 2: CPU time for network management, inside the engine (the paper has 7.6%)")
    print(f"{'as a share of the first draft of':36}construction  propagation   total")
    for name, base in (("bk-class, as in the paper", backtrackable), ("a plain call", plain)):
        built, spread = (recorded - base) / base, propagation / base
        print(f"{name:26}{base:6.0f} µs{built:13.1%}{spread:13.1%}{built + spread:8.1%}")


def main() -> None:
    meaning = json.loads((JAPANESE / "examples" / "document-room.json").read_text("utf-8"))
    table_1(meaning)
    print()
    del meaning["style"]
    table_2(meaning)
