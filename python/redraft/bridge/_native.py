"""What both bridges need from SWI-Prolog's C library: a quiet start, an engine, a locale."""

import ctypes
import locale
import os
import sys
from collections.abc import Callable
from ctypes import c_bool, c_char_p, c_int, c_void_p
from functools import cache
from typing import Any

from redraft.bridge.paths import NAMES_ARE_UTF8
from redraft.errors import SetupError

INSTALL_PROLOG = (
    "Install SWI-Prolog 9.0 or later, with `swipl` on the PATH: "
    "`sudo apt install swi-prolog-nox` on Debian and Ubuntu, `brew install swi-prolog` on macOS, "
    "or see https://www.swi-prolog.org/download/stable"
)

_OPTIONS = "-q -f none -F none --no-packs --no-tty --no-signals --sigalert=0"

# Prolog keeps the pointers to its arguments.
_kept_arguments: list[object] = []


def bind(library: ctypes.CDLL, name: str, result: Any, *arguments: Any) -> Callable[..., Any]:
    """A C function with a prototype of our own, which other users of the library cannot change."""
    return ctypes.CFUNCTYPE(result, *arguments)((name, library))


def bind_brief(library: ctypes.CDLL, name: str, result: Any, *arguments: Any) -> Callable[..., Any]:
    """As `bind`, but the call keeps the GIL, which can take 5 ms to get back from a busy thread."""
    return ctypes.PYFUNCTYPE(result, *arguments)((name, library))


def initialise(library: ctypes.CDLL, *options: str) -> None:
    """Start Prolog, unless it runs already, and leave the process's locale as it was.

    Importing pyswip or janus would start it too, but with the user's init file and packs.
    """
    arguments = [os.fsencode(word) for word in ("swipl", *_OPTIONS.split(), *options)]
    vector = (c_char_p * (len(arguments) + 1))(*arguments)
    _kept_arguments.append(vector)
    saved = locale.setlocale(locale.LC_ALL)
    use_locale, utf8 = neutral_locale()
    usual = use_locale(utf8)  # In the C locale, Prolog dies of an accent in its home's name.
    try:
        started = bind(library, "PL_initialise", c_bool, c_int, c_void_p)(len(arguments), vector)
    finally:
        use_locale(usual)
        locale.setlocale(locale.LC_ALL, saved)
    if not started:
        raise SetupError(f"SWI-Prolog was found but did not start. {INSTALL_PROLOG}")


def attach_engine(library: ctypes.CDLL) -> None:
    """Give the calling thread a Prolog engine, for good."""
    if bind(library, "PL_thread_attach_engine", c_int, c_void_p)(None) < 0:
        raise SetupError(f"This SWI-Prolog was built without threads. {INSTALL_PROLOG}")


@cache
def neutral_locale() -> tuple[Callable[[int | None], int | None], int | None]:
    """C's `uselocale`, which acts on the calling thread alone, and a UTF-8 locale of no language.

    Prolog converts file names and letter case by the C locale, and results must not depend on it.
    """
    if os.name != "posix" or not NAMES_ARE_UTF8:
        return lambda _: None, None
    libc = ctypes.CDLL(None)
    new_locale = bind(libc, "newlocale", c_void_p, c_int, c_char_p, c_void_p)
    ctype_mask = 1 if sys.platform == "linux" else 2
    utf8 = new_locale(ctype_mask, b"C.UTF-8", None) or new_locale(ctype_mask, b"en_US.UTF-8", None)
    return bind_brief(libc, "uselocale", c_void_p, c_void_p), utf8


def use_neutral_locale() -> None:
    use_locale, utf8 = neutral_locale()
    use_locale(utf8)
