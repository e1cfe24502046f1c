"""A grammar's files, and its place in this process's Prolog."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from redraft import bridge
from redraft.bridge.paths import GRAMMARS, as_file_name, as_unicode
from redraft.errors import GrammarError


class Loaded:
    """In another process, reached by a fork or a pickle, it is loaded again when first used."""

    def __init__(self, files: Sequence[Path], settings: dict[str, Any]) -> None:
        self.files = files
        self._settings = bridge.encode(settings)
        self._token = os.urandom(16)
        self.handle = self._handle()
        self.revises, self.facts = self.handle.load()

    def _handle(self) -> bridge.GrammarHandle:
        bundled = all(file.is_relative_to(GRAMMARS) for file in self.files)
        paths = list(map(str, self.files))
        return bridge.GrammarHandle(self._token, paths, self._settings, bundled)

    @property
    def has_notation(self) -> bool:
        """Whether an input may be text in the grammar's own notation, in place of JSON."""
        return bool(self.facts.get("notation", not self.revises))

    def __getstate__(self) -> dict[str, Any]:
        # Another machine may have the bundled grammars in another place.
        files = [
            file.relative_to(GRAMMARS) if file.is_relative_to(GRAMMARS) else file
            for file in self.files
        ]
        return vars(self) | {"handle": None, "files": list(map(str, files))}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, files=[GRAMMARS / file for file in state["files"]])
        self.handle = self._handle()


def main_file(source: str | os.PathLike[str]) -> Path:
    """The file that a bundled name or a path stands for, or a folder of GenI's files."""
    if not isinstance(source, str | os.PathLike):
        raise GrammarError(f"a grammar is given by name or path, not as {type(source).__name__}")
    stated = os.fspath(source)
    try:
        path = os.path.realpath(stated)  # Prolog does not follow Python's working directory.
    except (OSError, ValueError):
        path = ""
    # Neither text may be sent with a lone surrogate, yet a bundled name must work from any folder.
    texts = (as_unicode(text).encode(errors="replace").decode() for text in (stated, path))
    kind = "name" if isinstance(source, str) else "path"
    return Path(as_file_name(bridge.request("find", kind, *texts))).resolve()
