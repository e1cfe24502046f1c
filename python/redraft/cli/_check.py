"""`redraft check`."""

from typing import Annotated

import typer

from redraft import bridge
from redraft.bridge.loaded import main_file
from redraft.cli._console import (
    AlgorithmOption,
    GrammarOption,
    SettingsOption,
    StartOption,
    Status,
    key_and_value,
    output,
)
from redraft.errors import InputError


def engine_settings(options: list[str] | None, **named: object) -> dict[str, object]:
    settings = dict(key_and_value("--option", option) for option in options or [])
    return settings | {name: value for name, value in named.items() if value is not None}


def check(
    files: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="GRAMMAR...", help="A bundled name, a folder, or a grammar's files."
        ),
    ] = None,
    grammar: GrammarOption = None,
    start: StartOption = None,
    algorithm: AlgorithmOption = None,
    options: SettingsOption = None,
) -> Status:
    """List the faults of a grammar that show without an input, each with its file and line."""
    paths = [str(main_file(source)) for source in (*(files or ()), *(grammar or ()))]
    if not paths:
        raise InputError("name the grammar to check")
    settings = bridge.encode(engine_settings(options, start=start, algorithm=algorithm))
    findings = bridge.request("check", paths, settings)
    for _, text in findings:
        output(text)
    if any(severity == "error" for severity, _ in findings):
        return Status.BAD
    return Status.UNMET if findings else Status.DONE
