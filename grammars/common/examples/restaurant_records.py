"""What each language's `restaurants.py` shares: reading E2E records, and the command line.

`name[Cocum], eatType[pub]` in a CSV file's column MR gives `{"name": "Cocum", "eatType": "pub"}`.
"""

import argparse
import csv
import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import redraft

Meaning = dict[str, Any]
FACTS = {
    "name",
    "eatType",
    "food",
    "priceRange",
    "customer rating",
    "area",
    "familyFriendly",
    "near",
}


def noun(word: str, det: str | None = None, *adjectives: str, **more: Any) -> Meaning:
    return {"noun": word, "det": det, "adjectives": list(adjectives), **more}


def prep(word: str, phrase: Meaning | str) -> Meaning:
    return {"prep": word, "object": phrase}


def one_of(*wordings: Any) -> Meaning:
    """The first reads best. A limit on length may call for a later one."""
    return {"one_of": list(wordings)}


def read_records(path: str) -> list[dict[str, str]]:
    data = Path(path).read_bytes()
    text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    header, *rows = [row for row in csv.reader(text.splitlines()) if "".join(row).strip()] or [[]]
    columns = [name.strip().lower() for name in header]
    if "mr" not in columns:
        raise ValueError("the first row names no column MR")
    records = []
    for number, row in enumerate(rows, 1):
        cell = ",".join(row) if len(columns) == 1 else "".join(row[columns.index("mr") :][:1])
        record = dict(re.findall(r"(\w[\w ]*)\[(.+?)\]", " ".join(cell.split())))
        if "name" not in record:
            raise ValueError(f"record {number} has no name[...]")
        if unknown := record.keys() - FACTS:
            raise ValueError(f"record {number} has an unknown fact: {min(unknown)}")
        records.append(record)
    return records


def main(language: str, meaning: Callable[[dict[str, str]], Meaning]) -> int:
    """Runs the command line: one description a line, and each unmet limit as an error."""
    parser = argparse.ArgumentParser(description="Describes each E2E restaurant record.")
    parser.add_argument("csv")
    parser.add_argument("--max-chars", type=int)
    arguments = parser.parse_args()
    try:
        style = redraft.Style(max_chars=arguments.max_chars)
        meanings = [meaning(record) for record in read_records(arguments.csv)]
    except (OSError, ValueError, csv.Error, redraft.RedraftError) as error:
        parser.error(str(error))
    status = 0
    for result in redraft.load(language).generate_many(meanings, style=style):
        print(result.text)
        for problem in result.problems:
            print(problem, file=sys.stderr)
            status = 1
    return status
