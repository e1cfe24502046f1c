"""Fails if modules import each other in a circle, or against the flow of data.

Usage: imports.py [CHECKOUT]. An import counts wherever it stands: in a function, under
TYPE_CHECKING, or as a Prolog autoload.
"""

import ast
import graphlib
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path

# A part may import only from itself and from the rows below it. The longest prefix counts.
FLOW = [
    ["python/redraft/__main__.py"],
    ["python/redraft/cli/"],
    ["python/redraft/suites/"],
    ["python/redraft/cases.py"],
    ["python/redraft/__init__.py"],
    ["python/redraft/api/"],
    ["python/redraft/report/"],
    ["python/redraft/revision/"],
    ["python/redraft/inputs/", "python/redraft/channels/"],
    ["python/redraft/bridge/"],
    ["python/redraft/errors.py", "python/redraft/english.py", "python/redraft/german.py"],
    ["grammars/"],
    ["grammars/common/"],
    ["prolog/"],
    ["prolog/debugger/"],
    ["prolog/fug/", "prolog/dcg/", "prolog/ale/", "prolog/tag/", "prolog/gpsg/"],
    ["prolog/morphology/"],
    ["prolog/core/"],
]
ROWS = {part: number for number, row in enumerate(FLOW) for part in row}

PROLOG_IMPORT = re.compile(
    r"^:-\s*(?:use_module|autoload|reexport|ensure_loaded)\(\s*"
    r"(?:(?P<alias>\w+)\((?P<aliased>[^)]+)\)|(?P<relative>[^,)]+))",
    re.MULTILINE,
)


def python_imports(root: Path, file: Path) -> Iterator[Path]:
    def module(base: Path) -> Path | None:
        return next(
            (f for f in (base.with_suffix(".py"), base / "__init__.py") if f.exists()), None
        )

    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        found: list[Path | None] = []
        if isinstance(node, ast.Import):
            found = [module(root.joinpath("python", *name.name.split("."))) for name in node.names]
        elif isinstance(node, ast.ImportFrom):
            start = file.parents[node.level - 1] if node.level else root / "python"
            base = start.joinpath(*(node.module or "").split("."))
            found = [module(base / name.name) or module(base) for name in node.names]
        yield from filter(None, found)


def prolog_imports(root: Path, file: Path) -> Iterator[Path]:
    for match in PROLOG_IMPORT.finditer(file.read_text(encoding="utf-8")):
        if match["alias"] == "library":
            continue
        folder = root / "prolog" if match["alias"] else file.parent
        name = (match["aliased"] or match["relative"]).replace("'", "").removesuffix(".pl")
        yield Path(os.path.normpath(folder / f"{name}.pl"))


def import_graph(root: Path) -> dict[str, set[str]]:
    sources = [
        ("python/**/*.py", python_imports),
        ("prolog/**/*.pl", prolog_imports),
        ("grammars/**/*.pl", prolog_imports),
    ]
    return {
        file.relative_to(root).as_posix(): {
            found.relative_to(root).as_posix() for found in imports(root, file) if found != file
        }
        for pattern, imports in sources
        for file in sorted(root.glob(pattern))
    }


def part_of(file: str) -> str | None:
    return max(filter(file.startswith, ROWS), key=len, default=None)


def against_the_flow(graph: dict[str, set[str]]) -> Iterator[str]:
    for file, imported in graph.items():
        if (part := part_of(file)) is None:
            yield f"{file} has no place in FLOW, in scripts/imports.py"
            continue
        for other in sorted(imported):
            there = part_of(other)
            if there and there != part and ROWS[there] <= ROWS[part]:
                yield f"{file} imports {other}, against the flow"


def circles(graph: dict[str, set[str]]) -> Iterator[str]:
    left = {file: set(imported) for file, imported in graph.items()}
    while True:
        try:
            return graphlib.TopologicalSorter(left).prepare()
        except graphlib.CycleError as error:
            circle = error.args[1][::-1]
            yield "a circle of imports: " + " -> ".join(circle)
            left[circle[0]].remove(circle[1])


def main() -> None:
    root = Path(sys.argv[1] if sys.argv[1:] else Path(__file__).parents[1]).resolve()
    graph = import_graph(root)
    sys.exit("\n".join([*against_the_flow(graph), *circles(graph)]) or None)


if __name__ == "__main__":
    main()
