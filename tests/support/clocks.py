"""Tests of timeouts and Ctrl-C that do not depend on how busy the machine is."""

import time
from types import SimpleNamespace

import redraft.bridge._calls


def marking(file):
    """A Prolog goal that adds a byte to the file."""
    return f"open('{file.as_posix()}', append, Out), put_char(Out, x), close(Out)"


def marks(file):
    return file.stat().st_size if file.exists() else 0


def announced(folder):
    """A grammar as `endless("fug", folder)` gives, and the file that each slow search marks."""
    path, file = folder / "announced.fug", folder / "marks"
    path.write_text(f"""grammar := [sentence:no, lex:ok, alt([[mood:quick],
        [mood:slow, control(({marking(file)}, repeat, sleep(0.001), fail))]])].""")
    return path, file


def keep_time_by(file, replace=setattr):
    """Timeouts get a clock that stands still, but for an hour at each mark in the file."""
    replace(redraft.bridge._calls, "time", SimpleNamespace(monotonic=lambda: 3600.0 * marks(file)))


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, "waited for a minute"
        time.sleep(0.01)
