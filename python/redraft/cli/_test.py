"""`redraft test`."""

from typing import Annotated

import typer

from redraft.cli._console import (
    AlgorithmOption,
    GrammarOption,
    SettingsOption,
    StartOption,
    Status,
    load_grammar,
    output,
)
from redraft.suites import read_suite


def test(
    suites: Annotated[
        list[str],
        typer.Argument(
            metavar="SUITE...", help="JSON Lines cases, FUF def-test files or GenI suites."
        ),
    ],
    grammar: GrammarOption = None,
    start: StartOption = None,
    algorithm: AlgorithmOption = None,
    options: SettingsOption = None,
    coverage: Annotated[
        bool, typer.Option("--coverage", help="List the alternatives and rules that no case used.")
    ] = False,
) -> Status:
    """Run test cases against a grammar."""
    loaded = load_grammar(grammar, options, start=start, algorithm=algorithm)
    cases = [case for suite in suites for case in read_suite(suite, loaded)]
    covered = None
    if coverage:
        from redraft.suites.coverage import Covered

        loaded = covered = Covered(loaded)
    failed = 0
    for case in cases:
        if failures := case.failures(loaded):
            failed += 1
            output("\n  ".join([f"FAILED {case.id} ({case.place})", *failures]))
    if covered:
        output("\n".join(covered.report()))
    output(f"{len(cases) - failed} passed, {failed} failed")
    return Status.UNMET if failed else Status.DONE
