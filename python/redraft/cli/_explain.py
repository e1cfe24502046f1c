"""`redraft explain`."""

import inspect
from itertools import islice
from pathlib import Path
from typing import Annotated, Any

import typer

from redraft import Grammar, Style
from redraft.cli._console import Status, key_and_value, load_grammar, output
from redraft.cli._generate import generate
from redraft.cli._options import custom_options
from redraft.errors import InputError, NoTextError, RedraftError
from redraft.inputs.files import Record, read_records, text_records
from redraft.revision.style import BUILT_IN

_STYLE = [*BUILT_IN, "custom"]
_SHARED = ["file", "inline", "grammar", "start", "algorithm", "seed", "options", "settings"]


def explain(
    *,
    html: Annotated[
        str | None, typer.Option(metavar="FILE", help="Also write a page that works offline.")
    ] = None,
    **given: Any,
) -> Status:
    """Show each draft, its problems and the culprit; or why nothing can be generated."""
    from redraft.report import page, story, terminal

    file, inline = given["file"], given["inline"]
    if (file is None) == (inline is None):
        raise InputError("give one input: a file, - for standard input, or -i TEXT")
    if html and file and Path(html).exists() and Path(file).exists() and Path(html).samefile(file):
        raise InputError(f"--html would write over the input {file}")
    given |= {"avoid": given["avoid"] or None, "custom": custom_options(given["custom"])}
    style = Style(**{name: given[name] for name in _STYLE})
    named = {name: given[name] for name in ("start", "algorithm", "seed")}
    grammar = load_grammar(given["grammar"], given["options"], **named)
    record = _only_record(grammar, file, inline)
    meaning = record.value()
    try:
        if given["settings"]:
            if not isinstance(meaning, dict):
                raise InputError("--set needs an input that is a JSON object")
            meaning |= dict(key_and_value("--set", setting) for setting in given["settings"])
        result = grammar.generate(meaning, style, strategy=given["strategy"])
    except NoTextError as error:
        output(f"{record.place}: {error}")
        if html:
            _write(html, page.failure_html(str(error)))
        return Status.UNMET
    except RedraftError as error:
        raise type(error)(f"{record.place}: {error}") from error
    scenes = story.scenes_of(result)
    output("\n".join(terminal.story_lines(result, scenes)))
    if html:
        _write(html, page.page_html(result, scenes))
    return Status.DONE if result.satisfied else Status.UNMET


def _only_record(grammar: Grammar, file: str | None, inline: str | None) -> Record:
    notation = grammar._loaded.has_notation
    found = read_records(file, notation) if file else text_records("-i", inline or "", notation)
    records = list(islice(found, 2))
    if len(records) != 1:
        raise InputError(f"{file or '-i'}: explain takes one input, not a batch")
    [record] = records
    is_latin1 = not record.is_json and grammar._loaded.facts.get("latin1")
    return record.or_latin1() if is_latin1 else record


def _write(path: str, html: str) -> None:
    try:
        Path(path).write_text(html, encoding="utf-8", errors="xmlcharrefreplace")
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}") from None


def _borrow_options() -> None:
    """Gives `explain` those options of `generate` that say what to generate, and in what style."""
    offered = inspect.signature(generate).parameters
    own = inspect.signature(explain).parameters["html"]
    borrowed = [offered[name].replace(kind=own.kind) for name in (*_SHARED, "strategy", *_STYLE)]
    parameters = [*borrowed[:2], own, *borrowed[2:]]
    explain.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    explain.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}


_borrow_options()
