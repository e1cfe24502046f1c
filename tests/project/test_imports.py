"""The check of imports that `scripts/lint` runs, on small trees with a fault planted."""

import subprocess
import sys
from pathlib import Path

import pytest

SCRIPT = Path(__file__).parents[2] / "scripts" / "imports.py"

TREES = {
    "with the flow": (
        {
            "prolog/fug/a.pl": ":- use_module('../core/b').\n:- use_module(library(lists)).",
            "prolog/core/b.pl": "",
            "python/redraft/api/a.py": "import os\nfrom redraft import bridge",
            "python/redraft/__init__.py": "from redraft.api.a import os",
            "python/redraft/bridge/__init__.py": "",
        },
        "",
    ),
    "a circle through an autoload": (
        {"prolog/fug/a.pl": ":- use_module(b).", "prolog/fug/b.pl": ":- autoload(a, [p/0])."},
        "a circle of imports: prolog/fug/a.pl -> prolog/fug/b.pl -> prolog/fug/a.pl",
    ),
    "a circle through a function": (
        {
            "python/redraft/api/a.py": "from . import b",
            "python/redraft/api/b.py": "def f():\n    import redraft.api.a",
        },
        "a circle of imports: python/redraft/api/a.py -> python/redraft/api/b.py -> "
        "python/redraft/api/a.py",
    ),
    "one engine from another": (
        {"prolog/dcg/a.pl": ":- use_module(redraft(tag/b))."},
        "prolog/dcg/a.pl imports prolog/tag/b.pl, against the flow",
    ),
    "upwards": (
        {
            "python/redraft/bridge/a.py": "from redraft.api.b import c",
            "python/redraft/api/b.py": "",
        },
        "python/redraft/bridge/a.py imports python/redraft/api/b.py, against the flow",
    ),
    "an unlisted folder": (
        {"python/redraft/new/a.py": ""},
        "python/redraft/new/a.py has no place in FLOW, in scripts/imports.py",
    ),
}


@pytest.mark.parametrize(("files", "fault"), TREES.values(), ids=TREES)
def test_a_fault_is_named_and_fails_the_check(tmp_path, files, fault):
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    done = subprocess.run([sys.executable, SCRIPT, tmp_path], capture_output=True, text=True)
    assert (done.returncode, done.stderr.strip()) == (bool(fault), fault)
