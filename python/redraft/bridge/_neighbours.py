"""Living in one process with a program's own pyswip or janus code.

A process can embed only one Prolog, and such code may change anything in it: flags, operators,
expansions, the autoloader. So we need to know when it is there.
"""

import atexit
import sys
from collections.abc import Callable
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any


def are_present() -> bool:
    """Whether the program has imported either. Ask before importing janus for our own use."""
    return any(name in sys.modules for name in ("pyswip.core", "janus_swi", "janus"))


class ImportWatch:
    """Calls `arrival` on any thread that imports either, before their code enters Prolog.

    As an importer it finds nothing, except the janus that we have imported ourselves.
    """

    def __init__(
        self, arrival: Callable[[], None], at_exit: Callable[[], None], present: bool
    ) -> None:
        self._arrival, self._at_exit = arrival, at_exit
        # If it stayed there, the program's `import janus_swi` would pass unseen.
        self._janus: Any = None if present else sys.modules.pop("janus_swi", None)
        self._janus_spec: Any = self._janus and self._janus.__spec__

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        if name == "janus_swi" and self._janus:
            loader: Any = self
            spec = ModuleSpec(name, loader, origin=self._janus_spec.origin)
            spec.submodule_search_locations = self._janus_spec.submodule_search_locations
            return spec
        # A package may merely be looked for. Its parts are looked for only as it is imported.
        if name.startswith(("pyswip.", "janus_swi.")):
            self._arrival()
            self.replace_clean_up()
        return None

    def create_module(self, _: ModuleSpec) -> Any:
        return self._janus

    def exec_module(self, module: ModuleType) -> None:
        module.__spec__, self._janus = self._janus_spec, None
        self._arrival()

    def replace_clean_up(self) -> None:
        """pyswip's would wait for our threads, and crashes unless its thread started Prolog."""
        if clean_up := getattr(sys.modules.get("pyswip.core"), "cleanupProlog", None):
            atexit.unregister(clean_up)
            atexit.unregister(self._at_exit)
            atexit.register(self._at_exit)
