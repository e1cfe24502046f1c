"""Where a batch's lines go, and the progress bar that shares a terminal with them."""

import os
import shutil
import signal
import stat
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Any, NoReturn, TextIO

from redraft.errors import InputError


class Output:
    def __init__(self, stream: TextIO, source: str | None, is_batch: bool) -> None:
        self.is_batch = is_batch
        self.records = self.failures = 0
        self._stream = stream
        self._source = source
        self._streams = stream is sys.stdout or not stream.seekable()
        # Lines that scroll past on the terminal show the progress themselves.
        self._wants_bar = sys.stderr.isatty() and not stream.isatty()
        self._bar: Any = None

    def line(self, text: str) -> None:
        self._stream.write(text + "\n")
        if self._streams:
            self._stream.flush()

    def remark(self, text: str) -> None:
        if self._bar is not None:
            self._bar.clear()
        print(text, file=sys.stderr, flush=True)

    def count(self, line: int | None, failed: bool) -> None:
        self.records += 1
        self.failures += failed
        if self._wants_bar and line is not None:
            if self._bar is None:
                self._bar = _progress_bar(self._source)
            if failed:
                self._bar.set_postfix_str(f"{self.failures} failed", refresh=False)
            self._bar.update(line - self._bar.n)

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()


def _progress_bar(source: str | None) -> Any:
    from tqdm import tqdm

    # Its own lock is shared between processes, which is warned of as a leak when we are killed.
    tqdm.set_lock(threading.RLock())
    columns, rows = shutil.get_terminal_size()
    with suppress(OSError):
        columns = os.get_terminal_size(sys.stderr.fileno()).columns or columns
    return tqdm(total=_line_count(source), unit=" lines", ncols=columns - 1, nrows=rows, miniters=1)


def _line_count(path: str | None) -> int | None:
    if path is None or not os.path.isfile(path):
        return None
    count, last = 0, b"\n"
    with open(path, "rb") as file:
        while block := file.read(1 << 20):
            count, last = count + block.count(b"\n"), block
    return count + (not last.rstrip(b"\0").endswith(b"\n"))


@contextmanager
def opened(
    path: str | None, source: str | None, is_batch: bool, needs_text: bool = False
) -> Iterator[Output]:
    """A file gets its name once it is whole. If its only input fails, it is not written.

    With `needs_text`, nor is it if all its inputs fail.
    """
    with ExitStack() as stack:
        keep: list[bool] = []
        if path is None or path == "-":
            stream = sys.stdout
        else:
            check_apart(path, source)
            stream = stack.enter_context(_whole_file(path, keep))
        output = Output(stream, source, is_batch)
        stack.callback(output.close)
        yield output
        keep.append(is_batch or (output.records, output.failures) != (1, 1))
        if needs_text and output.failures == output.records > 0:
            keep.append(False)


def check_apart(path: str | None, source: str | None) -> None:
    """Refuses an output that is the file `source`, or the one that "-" is redirected from."""
    if path is None or path == "-" or source is None:
        return
    with suppress(OSError, AttributeError):
        read = os.stat(sys.stdin.fileno() if source == "-" else source)
        if stat.S_ISREG(read.st_mode) and os.path.samestat(read, os.stat(path)):
            raise InputError(f"{path}: the output would replace the input")


@contextmanager
def _whole_file(path: str, keep: list[bool]) -> Iterator[TextIO]:
    try:
        if _is_replaceable(path):
            with _ending_by_exception(), _replacement(os.path.realpath(path), keep) as stream:
                yield stream
        else:
            with _text_file(path, "a") as stream:
                yield stream
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror or error}") from None


def _is_replaceable(path: str) -> bool:
    """A device or a pipe is not, nor a name for a stream that is already open."""
    if os.path.abspath(path).startswith(("/dev/std", "/dev/fd/", "/proc/")):
        return False
    return not path.endswith(os.sep) and (not os.path.exists(path) or os.path.isfile(path))


def _text_file(path: str, mode: str) -> Any:
    return open(path, mode, encoding="utf-8", errors="backslashreplace")


@contextmanager
def _replacement(path: str, keep: list[bool]) -> Iterator[TextIO]:
    folder, name = os.path.split(path)
    partial = os.path.join(folder, f".{name[:50]}.{os.urandom(4).hex()}.part")
    try:
        with _text_file(partial, "x") as stream:
            with suppress(OSError):
                os.chmod(partial, stat.S_IMODE(os.stat(path).st_mode))
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        if all(keep):
            os.replace(partial, path)
    finally:
        with suppress(OSError):
            os.unlink(partial)


@contextmanager
def _ending_by_exception() -> Iterator[None]:
    """Lets the partial file be removed when a scheduler ends the job."""

    def end(number: int, _: object) -> NoReturn:
        raise SystemExit(128 + number)

    if threading.current_thread() is not threading.main_thread():
        yield
        return
    usual = signal.signal(signal.SIGTERM, end)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, usual)
