"""A short request, served on the main thread: a hand-over to a lane would add much to its cost.

Python handles no signal meanwhile, so Prolog gives up after about ten milliseconds' worth of
inferences, and the request then goes to a lane after all. That is safe only for a grammar that
neither waits nor has side effects, and for a text too short to be nested deeply.
"""

import ctypes
import os
import threading
from ctypes import addressof, c_int, c_void_p

from redraft.bridge._lanes import Call
from redraft.bridge._native import bind, bind_brief, neutral_locale

_LONGEST_REQUEST = 1500
_LEAST_STACK_BYTES = 4 * 1024 * 1024


class Shortcut:
    def __init__(self, library: ctypes.CDLL, call: Call) -> None:
        self._call = call
        self._create_engine = bind(library, "PL_create_engine", c_void_p, c_void_p)
        self._set_engine = bind_brief(library, "PL_set_engine", c_int, c_void_p, c_void_p)
        self._use_locale, self._utf8 = neutral_locale()
        self._engine: int | None = None
        self._usual_engine = c_void_p()
        # No other thread's stack has a known size.
        self._thread = threading.main_thread().ident
        self._is_free = _has_deep_stack()

    def reply(self, text: str) -> str:
        """It is empty if the request must go to a lane."""
        fits = len(text) <= _LONGEST_REQUEST and threading.get_ident() == self._thread
        if not (fits and self._is_free):
            return ""
        is_new = self._engine is None
        engine = self._engine or self._create_engine(None)
        if not engine:
            return ""
        # A signal's handler or a finalizer may call Redraft in the middle of this.
        self._is_free = False
        usual_locale = None
        try:
            self._set_engine(engine, addressof(self._usual_engine))
            usual_locale = self._use_locale(self._utf8)
            if is_new:
                self._call("enter", "main")
                self._engine = engine
            return self._call("serve_briefly", text)
        finally:
            try:  # Ctrl-C may strike after either call.
                self._set_engine(self._usual_engine, None)
            finally:
                self._is_free = True
                self._use_locale(usual_locale)


def _has_deep_stack() -> bool:
    if os.name != "posix":
        return False
    import resource

    size = resource.getrlimit(resource.RLIMIT_STACK)[0]
    return size == resource.RLIM_INFINITY or size >= _LEAST_STACK_BYTES
