"""The bridge through janus-swi, a C extension that needs SWI-Prolog 9.1.12 or later."""

import ctypes
import importlib
import importlib.machinery
import importlib.util
import os
import sys

from redraft.bridge._native import INSTALL_PROLOG, initialise
from redraft.errors import RedraftError, SetupError


class Janus:
    name = "janus"

    def __init__(self) -> None:
        package = importlib.util.find_spec("janus_swi")
        folders = package.submodule_search_locations if package else None
        extension = folders and importlib.machinery.PathFinder.find_spec("_swipl", folders)
        if not (folders and extension and extension.origin):
            raise SetupError(
                "janus-swi is not installed: run `pip install janus-swi`, "
                "which needs SWI-Prolog 9.1.12 or later and a C compiler"
            )
        try:
            self.library = _library(extension.origin)
            initialise(self.library, "-p", f"library={os.path.dirname(extension.origin)}")
            self._janus = importlib.import_module("janus_swi")
        except (AttributeError, ImportError, OSError) as error:
            raise SetupError(f"janus-swi cannot load Prolog ({error}). {INSTALL_PROLOG}") from None

    def call(self, predicate: str, text: str) -> str:
        try:
            reply: str = self._janus.apply_once("redraft_embedding", predicate, text)
        except self._janus.PrologError as error:
            raise RedraftError(
                f"the call of {predicate}/2 in Prolog was aborted: {error}"
            ) from None
        return reply

    def consult(self, path: str) -> None:
        try:
            self._janus.cmd("user", "use_module", path, [])
        except self._janus.PrologError:
            raise SetupError(f"cannot load {path}; install Redraft again") from None


def _library(extension: str) -> ctypes.CDLL:
    """The library that has Prolog's functions, before janus is imported."""
    if sys.platform != "win32":
        # They are reached through the extension, which is linked to them.
        return ctypes.CDLL(extension, mode=ctypes.RTLD_GLOBAL)
    # Windows looks neither on the PATH for a DLL, nor in its dependencies for a function.
    folder = _windows_folder()
    os.add_dll_directory(folder)
    return ctypes.CDLL(os.path.join(folder, "libswipl.dll"))


def _windows_folder() -> str:
    """Where swipl.exe is: on the PATH, or else where its installer says."""
    import shutil

    if program := shutil.which("swipl"):
        return os.path.dirname(os.path.abspath(program))
    registry = importlib.import_module("winreg")
    for root in (registry.HKEY_LOCAL_MACHINE, registry.HKEY_CURRENT_USER):
        try:
            with registry.OpenKey(root, r"Software\SWI\Prolog") as key:
                return os.path.join(registry.QueryValueEx(key, "home")[0], "bin")
        except OSError:
            continue
    raise OSError("swipl.exe was not found")
