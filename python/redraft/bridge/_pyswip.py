"""The bridge that needs no compiler: pyswip finds Prolog's C library, and ctypes calls it."""

import atexit
import importlib.util
import sys
from collections.abc import Callable
from ctypes import addressof, c_bool, c_char_p, c_int, c_size_t, c_void_p
from functools import cache, partial
from pathlib import Path
from typing import Any

from redraft.bridge import swipl
from redraft.bridge._native import INSTALL_PROLOG, bind, bind_brief, initialise
from redraft.errors import RedraftError, SetupError

# From SWI-Prolog.h, and the same in versions 9 and 10.
_UTF8 = 0x100000
_TEXT_IN = 6 | _UTF8  # PL_STRING
_TEXT_OUT = 0x2 | 0x10000 | _UTF8  # CVT_STRING, BUF_STACK
_QUIETLY = 0x4 | 0x8  # PL_Q_NODEBUG, PL_Q_CATCH_EXCEPTION


class Pyswip:
    name = "pyswip"

    def __init__(self) -> None:
        if swipl.is_carried():
            self.library, home = swipl.load_carried(), str(swipl.HOME)
        else:
            core = _load_core()
            self.library, home = core._lib, core.SWI_HOME_DIR
        initialise(self.library, *([f"--home={home}"] if home else []))
        # pyswip lacks some of these, and gives an int where version 10 returns a bool.
        brief: Callable[..., Callable[..., Any]] = partial(bind_brief, self.library)
        term = frame = size = c_size_t
        self._open_frame = brief("PL_open_foreign_frame", frame)
        self._discard_frame = brief("PL_discard_foreign_frame", None, frame)
        self._new_terms = brief("PL_new_term_refs", term, size)
        self._put_text = brief("PL_put_chars", c_bool, term, c_int, size, c_char_p)
        self._put_nil = brief("PL_put_nil", None, term)
        self._get_text = brief("PL_get_nchars", c_bool, term, c_void_p, c_void_p, c_int)
        self._mark_buffers = brief("PL_mark_string_buffers", None, c_void_p)
        self._release_buffers = brief("PL_release_string_buffers_from_mark", None, size)
        self._predicate = cache(
            bind(self.library, "PL_predicate", c_void_p, c_char_p, c_int, c_char_p)
        )
        self._run = bind(self.library, "PL_call_predicate", c_bool, c_void_p, c_int, c_void_p, term)

    def call(self, predicate: str, text: str) -> str:
        data = text.encode()
        goal = self._predicate(predicate.encode(), 2, b"redraft_embedding")
        mark, reply = c_size_t(), c_char_p()
        frame = self._open_frame()
        # Unless it is released by hand, every converted text stays in memory.
        self._mark_buffers(addressof(mark))
        try:
            arguments = self._new_terms(2)
            if not (
                self._put_text(arguments, _TEXT_IN, len(data), data)
                and self._run(None, _QUIETLY, goal, arguments)
                and self._get_text(arguments + 1, None, addressof(reply), _TEXT_OUT)
            ):
                raise RedraftError(f"the call of {predicate}/2 in Prolog was aborted")
            return (reply.value or b"").decode(errors="replace")
        finally:
            self._release_buffers(mark.value)
            self._discard_frame(frame)

    def consult(self, path: str) -> None:
        data, frame = path.encode(), self._open_frame()
        try:
            arguments = self._new_terms(2)
            self._put_text(arguments, _TEXT_IN, len(data), data)
            self._put_nil(arguments + 1)
            if not self._run(None, _QUIETLY, self._predicate(b"use_module", 2, b"user"), arguments):
                raise SetupError(f"cannot load {path}; install Redraft again")
        finally:
            self._discard_frame(frame)


def _load_core() -> Any:
    """A private copy of pyswip.core, which finds and loads the C library.

    Importing the package would start Prolog with its own options.
    """
    package = importlib.util.find_spec("pyswip")
    if package is None or package.origin is None:
        raise SetupError("pyswip is not installed: run `pip install pyswip`")
    source = Path(package.origin).with_name("core.py")
    spec = importlib.util.spec_from_file_location("redraft.bridge._pyswip_core", source)
    assert spec is not None and spec.loader is not None
    core = importlib.util.module_from_spec(spec)
    original_exit = sys.exit
    try:
        spec.loader.exec_module(core)
    except Exception as error:  # It raises plain Exception, among others.
        missing = type(error).__name__ == "SwiPrologNotFoundError"
        cause = "was not found" if missing else f"could not be loaded ({error})"
        raise SetupError(f"SWI-Prolog {cause}. {INSTALL_PROLOG}") from None
    finally:
        sys.exit = original_exit
    # Its clean-up crashes when a thread is still inside Prolog, and the process is ending anyway.
    atexit.unregister(core.cleanupProlog)
    return core
