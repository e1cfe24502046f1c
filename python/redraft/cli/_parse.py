"""`redraft parse` and `redraft invert`: the other direction of a grammar."""

from functools import partial
from typing import Annotated

import typer

from redraft import Grammar, bridge
from redraft.cli._console import (
    AlgorithmOption,
    GrammarOption,
    SettingsOption,
    StartOption,
    Status,
    TraceOption,
    load_grammar,
    output,
)
from redraft.errors import GrammarError, NoTextError


def parse(
    sentence: Annotated[str, typer.Argument(metavar="SENTENCE")],
    grammar: GrammarOption = None,
    start: StartOption = None,
    algorithm: AlgorithmOption = None,
    options: SettingsOption = None,
    trace: TraceOption = False,
    matrix: Annotated[
        bool, typer.Option("--matrix", help="Print attribute-value matrices.")
    ] = False,
    timeout: Annotated[
        float | None,
        typer.Option(metavar="SECONDS", help="Give up loading, or parsing, after this long."),
    ] = None,
) -> Status:
    """Print each meaning of a sentence, in a form that `generate` accepts."""
    loaded = load_grammar(
        grammar, options, trace=trace, timeout=timeout, start=start, algorithm=algorithm
    )
    parser = partial(loaded._request, "matrices") if matrix else loaded.parse
    meanings = bridge.within(timeout, parser, sentence)
    if not meanings:
        raise NoTextError(f"the grammar has no parse of this sentence{_reason(loaded, sentence)}")
    output(("\n\n" if matrix else "\n").join(meanings))
    return Status.DONE


def _reason(grammar: Grammar, sentence: str) -> str:
    try:
        reason = grammar._request("why_no_parse", sentence)
    except GrammarError:  # Not every engine can say.
        return ""
    return f": {reason}" if reason else ""


def invert(
    grammar: Annotated[list[str], typer.Argument(metavar="GRAMMAR...")],
    start: StartOption = None,
    options: SettingsOption = None,
) -> Status:
    """Print a DCG reordered for generation, as plain Prolog."""
    output(load_grammar(grammar, options, start=start)._request("invert").rstrip("\n"))
    return Status.DONE
