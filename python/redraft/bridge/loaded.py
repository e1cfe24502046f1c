"""A grammar's files, and its place in this process's Prolog."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from redraft import bridge
from redraft.bridge.paths import GRAMMARS
from redraft.errors import GrammarError
from redraft.inputs.spelling import suggestion

_MAIN_FILES = [f"grammar.{suffix}" for suffix in ("fug", "dcg", "ale", "pl", "tag", "gpsg", "lisp")]
_SOLE_FILES = ("*.fug", "*.asd", "*.dcg", "*.ale", "*.gpsg", "*.pl")

# A worker gets a new copy of a grammar with each task, and must not load it each time.
_handles: dict[bytes, tuple[int, int]] = {}
_REMEMBERED = 1000


class Loaded:
    """In another process, reached by a fork or a pickle, it is loaded again when first used."""

    def __init__(self, files: Sequence[Path], settings: dict[str, Any]) -> None:
        self.files = files
        self._settings = bridge.encode(settings)
        self._token = os.urandom(16)
        self._load()

    def _load(self) -> None:
        paths = list(map(str, self.files))
        handle, self.revises, self.facts = bridge.request("load", paths, self._settings)
        if len(_handles) >= _REMEMBERED:
            _handles.clear()
        self._place = _handles[self._token] = os.getpid(), int(handle)

    @property
    def handle(self) -> int:
        if self._place[0] != os.getpid():
            self._place = _handles.get(self._token, self._place)
            if self._place[0] != os.getpid():
                self._load()
        return self._place[1]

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
        return vars(self) | {"_place": (-1, -1), "files": list(map(str, files))}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, files=[GRAMMARS / file for file in state["files"]])


def bundled_grammars() -> list[str]:
    return sorted({main.parent.name for main in GRAMMARS.glob("*/grammar.*")})


def main_file(source: str | os.PathLike[str]) -> Path:
    """The file that a bundled name or a path stands for, or a folder of GenI's files."""
    if not isinstance(source, str | os.PathLike):
        raise GrammarError(f"a grammar is given by name or path, not as {type(source).__name__}")
    bundled = bundled_grammars()
    path = GRAMMARS / source if source in bundled else Path(source)
    if str(source).lower() in bundled and not os.path.exists(path):
        path = GRAMMARS / str(source).lower()
    if os.path.isdir(path):
        return _main_file_in(path).resolve()
    if not os.path.isfile(path):
        hint = suggestion(source, bundled) or f"; the bundled ones are {', '.join(bundled)}"
        raise GrammarError(f'there is no grammar "{source}"{hint}')
    return path.resolve()


def _main_file_in(folder: Path) -> Path:
    for name in _MAIN_FILES:
        if os.path.isfile(folder / name):
            return folder / name
    for pattern in _SOLE_FILES:
        match list(folder.glob(pattern)):
            case [file]:
                return file
            case [_, *_]:
                raise GrammarError(f"the folder {folder} has several {pattern}; name the main file")
    return folder
