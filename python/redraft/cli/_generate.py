"""`redraft generate`: its options."""

import os
from collections.abc import Iterable
from typing import Annotated

import typer

from redraft import Style, bridge
from redraft.cli._arrivals import as_they_come
from redraft.cli._batch import Batch
from redraft.cli._console import (
    AlgorithmOption,
    GrammarOption,
    SettingsOption,
    StartOption,
    Status,
    TraceOption,
    key_and_value,
    load_grammar,
)
from redraft.cli._options import (
    AllOption,
    DraftsOption,
    JobsOption,
    JsonOption,
    OutputOption,
    StrategyOption,
    TimeoutOption,
    with_style_options,
    workers_for,
)
from redraft.cli._output import opened
from redraft.errors import InputError
from redraft.inputs.files import Record, is_json_lines, read_records, text_records


@with_style_options
def generate(
    file: Annotated[
        str | None,
        typer.Argument(metavar="INPUT", help="A file, or - for stdin."),
    ] = None,
    inline: Annotated[
        str | None, typer.Option("--input", "-i", metavar="TEXT", help="The input itself.")
    ] = None,
    output: OutputOption = None,
    jobs: JobsOption = 1,
    timeout: TimeoutOption = None,
    grammar: GrammarOption = None,
    start: StartOption = None,
    algorithm: AlgorithmOption = None,
    seed: Annotated[int | None, typer.Option(metavar="N", help="The seed for ralt.")] = None,
    options: SettingsOption = None,
    trace: TraceOption = False,
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="KEY=VALUE", help="Set a top-level key of each input."),
    ] = None,
    every: AllOption = False,
    as_json: JsonOption = False,
    drafts: DraftsOption = False,
    strategy: StrategyOption = "ddb",
    *,
    style: Style,
) -> Status:
    """Generate text from a meaning, and revise it until it meets the style.

    Style options override those in the input's own "style".
    """
    if (file is None) == (inline is None):
        raise InputError("give one input: a file, - for standard input, or -i TEXT")
    if every and drafts:
        raise InputError("--drafts cannot go with --all, which revises nothing")
    bridge.check_timeout(timeout)
    named = {"start": start, "algorithm": algorithm, "seed": seed}
    with workers_for(jobs, trace) as workers:
        batch = Batch(
            settings=dict(key_and_value("--set", setting) for setting in settings or []),
            grammar=load_grammar(grammar, options, trace=trace, timeout=timeout, **named),
            style=style,
            strategy=strategy,
            timeout=timeout,
            every=every,
            as_json=as_json,
            drafts=drafts,
        )
        records = _records(file, inline, batch.grammar._loaded.has_notation)
        is_batch = file is not None and is_json_lines(file)
        with opened(output, file, is_batch) as sink:
            return batch.run(records, sink, workers)


def _records(file: str | None, inline: str | None, notation: bool) -> Iterable[Record | None]:
    if file is None:
        return text_records("-i", inline or "", notation)
    records = read_records(file, notation)
    return records if file != "-" and os.path.isfile(file) else as_they_come(records)
