"""The `redraft` command."""

from typing import Annotated

import typer

from redraft import __version__
from redraft.cli._check import check
from redraft.cli._console import command, output, use_utf8
from redraft.cli._doctor import doctor
from redraft.cli._explain import explain
from redraft.cli._generate import generate
from redraft.cli._parse import invert, parse
from redraft.cli._render import render
from redraft.cli._shell import shell
from redraft.cli._test import test

__all__ = ["app", "main"]

app = typer.Typer(
    add_completion=False,
    context_settings={"help_option_names": ["-h", "--help"]},
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command()(command(render))
app.command()(command(generate))
app.command()(command(parse))
app.command()(command(invert))
app.command()(command(test))
app.command()(command(check))
app.command()(command(explain))
app.command()(command(shell))
app.command()(command(doctor))


def _show_version(wanted: bool) -> None:
    if wanted:
        output(f"redraft {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Turn messages and meanings into text, and revise it until it meets a style."""


def main() -> None:
    use_utf8()
    app(prog_name="redraft")
