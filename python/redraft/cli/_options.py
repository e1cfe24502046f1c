"""The options that `generate` and `render` share."""

import functools
import inspect
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from typing import Annotated, Any, Literal

import typer

from redraft import Style
from redraft.api.grammar import Strategy
from redraft.cli._console import Status, key_and_value

OutputOption = Annotated[
    str | None,
    typer.Option("--output", "-o", metavar="FILE", help="Write to FILE, once all is done."),
]
JobsOption = Annotated[
    int,
    typer.Option("--jobs", "-j", min=1, metavar="N", help="Share a batch among N processes."),
]
TimeoutOption = Annotated[
    float | None,
    typer.Option(metavar="SECONDS", help="Give up loading, or an input, after this long."),
]
AllOption = Annotated[bool, typer.Option("--all", help="Print every paraphrase.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print one JSON object a line.")]
DraftsOption = Annotated[
    bool, typer.Option("--drafts", help="Show each draft, its problems and the culprit.")
]
StrategyOption = Annotated[
    Strategy, typer.Option(case_sensitive=False, help="How to backtrack in a revision.")
]


def _limit(what: str) -> Any:
    return typer.Option(metavar="N", help=f"At most N {what}.")


def _style(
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
) -> Style:
    return Style(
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


def with_style_options(run: Callable[..., Status]) -> Callable[..., Status]:
    """Gives a command an option for each field of a style, in place of its parameter `style`."""
    options = inspect.signature(_style).parameters

    @functools.wraps(run)
    def styled(**given: Any) -> Status:
        style = _style(**{name: given.pop(name) for name in options})
        return run(**given, style=style)

    own = [each for each in inspect.signature(run).parameters.values() if each.name != "style"]
    # Typer reads a command's options from these two.
    vars(styled)["__signature__"] = inspect.Signature([*own, *options.values()])
    styled.__annotations__ = run.__annotations__ | _style.__annotations__
    return styled


def custom_options(given: list[str] | None) -> dict[str, object]:
    return dict(key_and_value("--style", option) for option in given or [])


def workers_for(jobs: int, trace: bool) -> AbstractContextManager[Any]:
    if jobs == 1:
        return nullcontext()
    from redraft.cli._workers import Workers

    return Workers(jobs, trace)
