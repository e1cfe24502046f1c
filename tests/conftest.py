"""Marks the later seeds of each random test `any_prolog`: a few show a fault of one Prolog."""

from collections import Counter

import pytest

SEEDS_EVERYWHERE = 4


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    seen = Counter()
    for item in items:
        parameters = dict(item.callspec.params) if hasattr(item, "callspec") else {}
        if parameters.pop("seed", None) is not None:
            test = item.path, item.originalname, repr(parameters)
            seen[test] += 1
            if seen[test] > SEEDS_EVERYWHERE:
                item.add_marker(pytest.mark.any_prolog)
