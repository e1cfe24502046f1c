"""Which SWI-Prolog to run: the one that a wheel of `scripts/wheel` carries, else the system's."""

import ctypes
import os
from pathlib import Path

HOME = Path(__file__).resolve().parents[1] / "swipl"


def is_carried() -> bool:
    return HOME.is_dir()


def swipl_command() -> list[str] | None:
    """The start of a command line that runs Prolog, if there is one."""
    if is_carried():
        # The option outweighs an SWI_HOME_DIR that was set for another Prolog.
        return [str(HOME / "bin" / "swipl"), f"--home={HOME}"]
    import shutil

    found = shutil.which("swipl")
    return None if found is None else [found]


def would_clash() -> bool:
    """Whether this process has another Prolog, whose functions the carried one would call."""
    return is_carried() and hasattr(ctypes.CDLL(None), "PL_initialise")


def load_carried() -> ctypes.CDLL:
    """The carried Prolog's C library, kept apart from any other that the program loads later."""
    library = ctypes.CDLL(str(HOME / "lib" / "libswipl-redraft.so"), mode=os.RTLD_LOCAL)
    # Loading binds an extension to a Prolog. The line editor is only for the shell.
    for extension in HOME.glob("lib/*/*.so"):
        if extension.name != "libedit4pl.so":
            ctypes.CDLL(str(extension), mode=os.RTLD_LOCAL)
    return library
