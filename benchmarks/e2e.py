"""The test records of the E2E dataset, as the restaurant example words them."""

import os
import runpy
from importlib import import_module
from pathlib import Path
from typing import Any

EXAMPLE = Path(__file__).resolve().parent.parent / "grammars/english/examples/restaurants.py"
MISSING = "E2E: skipped, since REDRAFT_CORPORA does not hold e2e/"


def every_fifth() -> list[Any]:
    """Their meanings, or none if the data is absent."""
    path = Path(os.environ.get("REDRAFT_CORPORA", ""), "e2e", "testset.csv")
    if not path.is_file():
        return []
    example = runpy.run_path(str(EXAMPLE))
    # The example has put the folder of what it shares on the path.
    records = import_module("restaurant_records").read_records(str(path))
    return list(map(example["meaning"], records[::5]))
