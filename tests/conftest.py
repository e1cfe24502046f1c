"""Marks tests `any_prolog` in bulk, so that CI runs them on one Prolog only.

They are the files below, and the later seeds of each random test: a few show a fault of one Prolog.
"""

from collections import Counter

import pytest

SEEDS_EVERYWHERE = 4
# These test Python code, the project itself, or laws of a grammar whose cases run everywhere.
ANY_PROLOG = (
    "project/*.py",
    "report/*.py",
    "revision/test_dropping.py",
    "revision/test_long_texts.py",
    "grammars/test_copies.py",
    "grammars/test_*_properties.py",
    "grammars/test_*_schema.py",
)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    seen = Counter()
    for item in items:
        if any(map(item.path.match, ANY_PROLOG)):
            item.add_marker(pytest.mark.any_prolog)
        parameters = dict(item.callspec.params) if hasattr(item, "callspec") else {}
        if parameters.pop("seed", None) is not None:
            test = item.path, item.originalname, repr(parameters)
            seen[test] += 1
            if seen[test] > SEEDS_EVERYWHERE:
                item.add_marker(pytest.mark.any_prolog)
