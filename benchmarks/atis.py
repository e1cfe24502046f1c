"""Our chart parser beside NLTK's, on the ATIS grammar and its test sentences."""

import os
import tempfile
import time
import zipfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import redraft

ARCHIVE = "nltk_data/packages/grammars/large_grammars.zip"


def cpu_seconds(parse: Callable[[str], object], sentence: str) -> float:
    start = time.process_time()
    with suppress(ValueError):  # NLTK raises this for a word that the grammar lacks.
        parse(sentence)
    return time.process_time() - start


def main() -> None:
    archive = Path(os.environ.get("REDRAFT_PEERS", ""), ARCHIVE)
    if not archive.exists():
        print("NLTK: skipped; it needs a checkout of nltk_data under REDRAFT_PEERS")
        return
    try:
        import nltk
    except ImportError:
        print("NLTK: skipped; it needs the package nltk")
        return

    with zipfile.ZipFile(archive) as files, tempfile.TemporaryDirectory() as folder:
        path = Path(files.extract("large_grammars/atis.cfg", folder))
        lines = files.read("large_grammars/atis_sentences.txt").decode("latin-1").splitlines()
        ours, with_trees = redraft.load(path), redraft.load(path, show="trees")
        grammar = nltk.CFG.fromstring(path.read_text("latin-1"))
    pairs = [line.split(" : ") for line in lines if line[:1].isdigit()]
    left_corner: Any = nltk.parse.chart.LeftCornerChartParser(grammar, max_time=None)
    usual: Any = nltk.ChartParser(grammar, max_time=None)
    parsers: dict[str, Callable[[str], object]] = {
        "Redraft, accepts or not": ours.parse,
        "NLTK LeftCornerChartParser, chart only": lambda s: left_corner.chart_parse(s.split()),
        "NLTK ChartParser, chart only": lambda s: usual.chart_parse(s.split()),
        "Redraft, all trees": with_trees.parse,
        "NLTK LeftCornerChartParser, all trees": lambda s: list(left_corner.parse(s.split())),
    }
    # They take turns, so a busy spell cannot favour one.
    rows = [[cpu_seconds(parse, sentence) for parse in parsers.values()] for _, sentence in pairs]
    totals = [sum(column) for column in zip(*rows, strict=True)]
    agreed = sum(len(with_trees.parse(sentence)) == int(count) for count, sentence in pairs)
    print(f"NLTK {nltk.__version__}: {len(pairs)} ATIS sentences; {agreed} have the stated trees")
    print(f"{'':40}{'CPU s':>8}{'relative':>10}")
    for name, total in zip(parsers, totals, strict=True):
        print(f"{name:40}{total:8.2f}{total / totals[0]:10.1f}")


if __name__ == "__main__":
    main()
