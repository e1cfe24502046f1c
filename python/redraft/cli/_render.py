"""`redraft render`: its options."""

from typing import Annotated, Literal

import typer

from redraft import Style, bridge
from redraft.cli._console import (
    GrammarOption,
    SettingsOption,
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
from redraft.cli._output import check_apart
from redraft.errors import InputError


@with_style_options
def render(
    data: Annotated[
        str | None,
        typer.Argument(metavar="DATA", help="CSV, JSON, JSON Lines or YAML, or - for stdin."),
    ] = None,
    text: Annotated[
        str | None, typer.Option("--message", "-m", metavar="TEXT", help="The message.")
    ] = None,
    file: Annotated[
        str | None, typer.Option("--file", "-f", metavar="FILE", help="A file that holds it.")
    ] = None,
    inline: Annotated[
        str | None, typer.Option("--input", "-i", metavar="TEXT", help="The data itself.")
    ] = None,
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="SLOT=VALUE", help="A value for every row; repeatable."),
    ] = None,
    preview: Annotated[
        bool, typer.Option("--preview", help="Show each form of the message. It takes no data.")
    ] = False,
    encoding: Annotated[
        str | None, typer.Option(metavar="NAME", help="The data's code page, such as cp1252.")
    ] = None,
    decimal: Annotated[
        Literal["point", "comma"] | None,
        typer.Option(case_sensitive=False, help="The decimal sign in CSV cells."),
    ] = None,
    dates: Annotated[
        Literal["dmy", "mdy"] | None,
        typer.Option(case_sensitive=False, help="The order of day and month in CSV cells."),
    ] = None,
    lists: Annotated[
        list[str] | None,
        typer.Option(
            "--list",
            metavar="SLOT[=SIGN]",
            help="Its CSV cells are lists, parted by commas or by SIGN; repeatable.",
        ),
    ] = None,
    output: OutputOption = None,
    as_csv: Annotated[
        bool, typer.Option("--csv", help="Print CSV: each row with its text. So does -o FILE.csv.")
    ] = False,
    as_json: JsonOption = False,
    jobs: JobsOption = 1,
    timeout: TimeoutOption = None,
    grammar: GrammarOption = None,
    options: SettingsOption = None,
    trace: TraceOption = False,
    every: AllOption = False,
    drafts: DraftsOption = False,
    strategy: StrategyOption = "ddb",
    *,
    style: Style,
) -> Status:
    """Fill a message from each row of data, and revise it until it meets the style.

    For example: redraft render -m '{n} tests have failed[ on {branch}].' builds.csv
    """
    from redraft.cli import _rendering
    from redraft.inputs.encodings import checked_encoding

    if (text is None) == (file is None):
        raise InputError("give one message: -m TEXT, or -f FILE")
    if data is not None and inline is not None:
        raise InputError("give the data once: a file, - for standard input, or -i TEXT")
    if preview and (data, inline) != (None, None):
        raise InputError("--preview takes no data; give a slot's value with --set")
    if file == data == "-":
        raise InputError("the message and the data cannot both come from standard input")
    if every and drafts:
        raise InputError("--drafts cannot go with --all, which revises nothing")
    name = (output or "").lower()
    if name.endswith((".xlsx", ".xls", ".ods")):
        raise InputError(f"{output}: Redraft writes no workbooks; give a name that ends in .csv")
    as_csv = as_csv or name.endswith((".csv", ".tsv"))
    if as_csv and (as_json or every or preview):
        raise InputError("CSV output cannot go with --json, --all or --preview")
    for source in (data, file, *(grammar or ())):
        check_apart(output, source)
    bridge.check_timeout(timeout)
    encoding = checked_encoding(encoding)
    given = dict(key_and_value("--set", setting) for setting in settings or [])
    written = text or "" if file is None else _rendering.message_in(file)

    with workers_for(1 if preview else jobs, trace) as workers:
        loaded = load_grammar(grammar, options, trace=trace, timeout=timeout)
        message = _rendering.made(loaded, written, style, file)
        given = _rendering.checked_settings(message, given, settings or [])
        if preview:
            return _rendering.show_preview(message, given, output, as_json, timeout)
        batch = _rendering.Rendering(
            loaded, style, strategy, given, timeout, every, as_json, drafts, message
        )
        conventions: list[str] = [stated for stated in (decimal, dates) if stated]
        rows = _rendering.rows_for(message, given, lists or [], encoding, conventions)
        return batch.render(rows, data, inline, output, as_csv, workers)
