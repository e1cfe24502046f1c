"""What all commands share: the two output streams, exit codes, and the choice of grammar."""

import functools
import io
import json
import logging
import os
import sys
from collections.abc import Callable
from enum import IntEnum
from typing import Annotated, ParamSpec

import typer

import redraft
from redraft import bridge
from redraft.bridge.loaded import main_file
from redraft.errors import InputError, NoTextError, RedraftError
from redraft.inputs.files import Record

_P = ParamSpec("_P")


class Status(IntEnum):
    DONE = 0
    UNMET = 1
    BAD = 2
    INTERRUPTED = 130
    PIPE_CLOSED = 141


GrammarOption = Annotated[
    list[str] | None,
    typer.Option(
        "--grammar",
        "-g",
        metavar="GRAMMAR",
        help="A bundled name, a file or a folder; repeat it for a grammar in several files. "
        "The default is english.",
    ),
]


StartOption = Annotated[
    str | None,
    typer.Option(metavar="CATEGORY", help="The start category, where the format has none."),
]
AlgorithmOption = Annotated[
    str | None, typer.Option(metavar="NAME", help="Which of the engine's algorithms to use.")
]
SettingsOption = Annotated[
    list[str] | None,
    typer.Option("--option", metavar="NAME=VALUE", help="Another setting of the engine."),
]
TraceOption = Annotated[bool, typer.Option("--trace", help="Show the engine's steps, on stderr.")]


def load_grammar(
    names: list[str] | None,
    options: list[str] | None,
    *,
    trace: bool = False,
    timeout: float | None = None,
    **named: object,
) -> redraft.Grammar:
    show_remarks(trace)
    stated = {name: value for name, value in named.items() if value is not None}
    settings = dict(key_and_value("--option", option) for option in options or [])
    sources = names or ["english"]
    # Our own code loads off the clock. So does a FUG, which is compiled once and then cached.
    if timeout is not None and bridge.request("load_engine", str(main_file(sources[0]))) == "fug":
        timeout = None
    return bridge.within(timeout, lambda: redraft.load(*sources, **settings | stated))


def key_and_value(flag: str, text: str) -> tuple[str, object]:
    """KEY=VALUE. The value is JSON if it can be (true, 3, {...}), and otherwise a string."""
    key, equals, value = text.partition("=")
    if not (key and equals):
        raise InputError(f"{flag} takes KEY=VALUE, not {json.dumps(text, ensure_ascii=False)}")
    try:
        return key, Record(f"{flag} {key}", value).value()
    except InputError:
        if value.startswith(("{", "[", '"')):
            raise
        return key, value


class _Remarks(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        (remark if record.levelno == logging.DEBUG else complain)(record.getMessage())


_REMARKS = _Remarks()


def show_remarks(trace: bool) -> None:
    logging.getLogger("redraft").addHandler(_REMARKS)
    logging.getLogger("redraft.trace").setLevel(logging.DEBUG if trace else logging.NOTSET)


def use_utf8() -> None:
    """Write UTF-8 whatever the locale, as JSON must be and as inputs are."""
    accented = not "".join(sys.argv).isascii()
    if accented and sys.getfilesystemencoding() == "ascii" and sys.orig_argv:
        # The arguments are already garbled, and only a new Python can read them again.
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def output(line: str) -> None:
    print(line, flush=True)


def remark(line: str) -> None:
    print(line, file=sys.stderr, flush=True)


def complain(message: object) -> None:
    remark(f"redraft: {message}")


def status_of(error: RedraftError) -> Status:
    return Status.UNMET if isinstance(error, NoTextError) else Status.BAD


def command(run: Callable[_P, Status]) -> Callable[_P, None]:
    """Exit with the status that `run` returns, or with a message for what it raises."""

    @functools.wraps(run)
    def guarded(*args: _P.args, **kwargs: _P.kwargs) -> None:
        try:
            status = run(*args, **kwargs)
        except KeyboardInterrupt:
            status = Status.INTERRUPTED
        except BrokenPipeError:
            _discard_output()
            status = Status.PIPE_CLOSED
        except Exception as error:
            if os.environ.get("REDRAFT_DEBUG"):
                raise
            status = _report(error)
        raise typer.Exit(int(status))

    return guarded


def _report(error: Exception) -> Status:
    if isinstance(error, RedraftError):
        complain(error)
        return status_of(error)
    if isinstance(error, OSError):
        complain(error)
        _discard_output()
    else:
        complain(f"internal error: {error!r}. Set REDRAFT_DEBUG=1 for a traceback")
    return Status.BAD


def _discard_output() -> None:
    # Otherwise Python tries the failed write again at exit, and prints a traceback.
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
