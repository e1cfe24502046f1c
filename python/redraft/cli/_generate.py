"""`redraft generate`: its options."""

import os
from collections.abc import Iterable
from contextlib import AbstractContextManager, nullcontext
from typing import Annotated, Any, Literal

import typer

from redraft import Style, bridge
from redraft.api.grammar import Strategy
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
from redraft.cli._output import opened
from redraft.errors import InputError
from redraft.inputs.files import Record, is_json_lines, read_records, text_records


def _limit(what: str) -> Any:
    return typer.Option(metavar="N", help=f"At most N {what}.")


def generate(
    file: Annotated[
        str | None,
        typer.Argument(metavar="INPUT", help="A file, or - for stdin."),
    ] = None,
    inline: Annotated[
        str | None, typer.Option("--input", "-i", metavar="TEXT", help="The input itself.")
    ] = None,
    output: Annotated[
        str | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write to FILE, once all is done."),
    ] = None,
    jobs: Annotated[
        int,
        typer.Option("--jobs", "-j", min=1, metavar="N", help="Share a batch among N processes."),
    ] = 1,
    timeout: Annotated[
        float | None,
        typer.Option(metavar="SECONDS", help="Give up loading, or an input, after this long."),
    ] = None,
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
    every: Annotated[bool, typer.Option("--all", help="Print every paraphrase.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print one JSON object a line.")] = False,
    drafts: Annotated[
        bool, typer.Option("--drafts", help="Show each draft, its problems and the culprit.")
    ] = False,
    strategy: Annotated[
        Strategy, typer.Option(case_sensitive=False, help="How to backtrack in a revision.")
    ] = "ddb",
    max_chars: Annotated[int | None, _limit("characters")] = None,
    measure: Annotated[
        Literal["characters", "graphemes", "utf16", "bytes", "tweet"] | None,
        typer.Option(case_sensitive=False, help="What --max-chars counts."),
    ] = None,
    sms_segments: Annotated[int | None, _limit("segments of an SMS")] = None,
    max_words: Annotated[int | None, _limit("words")] = None,
    max_sentences: Annotated[int | None, _limit("sentences")] = None,
    max_sentence_words: Annotated[int | None, _limit("words in a sentence")] = None,
    max_modifier_words: Annotated[int | None, _limit("words in a noun's modifier")] = None,
    max_depth: Annotated[int | None, _limit("levels of clauses within clauses")] = None,
    max_drafts: Annotated[int | None, _limit("drafts")] = None,
    avoid: Annotated[
        list[str] | None,
        typer.Option(metavar="PHRASE", help="A word or phrase that must not appear; repeatable."),
    ] = None,
    forbid: Annotated[
        list[str] | None,
        typer.Option(metavar="CHOICE", help="A choice to turn off, such as join; repeatable."),
    ] = None,
    unambiguous: Annotated[
        bool | None, typer.Option(help="No pronoun that fits two entities. On by default.")
    ] = None,
    varied: Annotated[
        bool | None, typer.Option(help="No two sentences in a row open with the same word.")
    ] = None,
    contractions: Annotated[
        Literal["never", "if_needed", "always"] | None,
        typer.Option(case_sensitive=False, help="The default is if_needed."),
    ] = None,
    serial_comma: Annotated[
        bool | None, typer.Option(help='A comma before the last "and" of a list.')
    ] = None,
    locale: Annotated[
        str | None, typer.Option(metavar="NAME", help="How to write quantities, such as en-GB.")
    ] = None,
    now: Annotated[
        str | None, typer.Option(metavar="DATE", help="What relative dates are counted from.")
    ] = None,
    markup: Annotated[
        Literal["html", "markdown"] | None,
        typer.Option(case_sensitive=False, help="Escape the text for this markup."),
    ] = None,
    headline: Annotated[bool | None, typer.Option(help="No articles and no final stop.")] = None,
    variation: Annotated[
        str | None, typer.Option(metavar="KEY", help="Pick among equal wordings by this key.")
    ] = None,
    custom: Annotated[
        list[str] | None,
        typer.Option("--style", metavar="KEY=VALUE", help="A style option of the grammar's own."),
    ] = None,
) -> Status:
    """Generate text from a meaning, and revise it until it meets the style.

    Style options override those in the input's own "style".
    """
    if (file is None) == (inline is None):
        raise InputError("give one input: a file, - for standard input, or -i TEXT")
    if every and drafts:
        raise InputError("--drafts cannot go with --all, which revises nothing")
    bridge.check_timeout(timeout)
    style = Style(
        max_chars=max_chars,
        max_words=max_words,
        max_sentences=max_sentences,
        max_sentence_words=max_sentence_words,
        max_modifier_words=max_modifier_words,
        max_depth=max_depth,
        max_drafts=max_drafts,
        avoid=avoid or None,
        forbid=[name for names in forbid for name in names.split(",")] if forbid else None,
        unambiguous=unambiguous,
        varied=varied,
        contractions=contractions,
        serial_comma=serial_comma,
        locale=locale,
        now=now,
        sms_segments=sms_segments,
        measure=measure,
        markup=markup,
        headline=headline,
        variation=variation,
        custom=custom_options(custom),
    )
    named = {"start": start, "algorithm": algorithm, "seed": seed}
    with _workers(jobs, trace) as workers:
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


def custom_options(given: list[str] | None) -> dict[str, object]:
    return dict(key_and_value("--style", option) for option in given or [])


def _records(file: str | None, inline: str | None, notation: bool) -> Iterable[Record | None]:
    if file is None:
        return text_records("-i", inline or "", notation)
    records = read_records(file, notation)
    return records if file != "-" and os.path.isfile(file) else as_they_come(records)


def _workers(jobs: int, trace: bool) -> AbstractContextManager[Any]:
    if jobs == 1:
        return nullcontext()
    from redraft.cli._workers import Workers

    return Workers(jobs, trace)
