"""Where the Prolog sources and the bundled grammars are, and how Prolog spells a file's name."""

import importlib.util
import os
import sys
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel has both folders inside the package; a checkout has them at its top.
_HOME = _PACKAGE if (_PACKAGE / "prolog").is_dir() else _PACKAGE.parents[1]

PROLOG = _HOME / "prolog"
GRAMMARS = _HOME / "grammars"

# In the C locale without its UTF-8 mode, Python has a lone surrogate for each byte past ASCII.
_ONLY_ASCII = sys.getfilesystemencoding() == "ascii"
NAMES_ARE_UTF8 = _ONLY_ASCII or sys.getfilesystemencoding() == "utf-8"


def german_nouns() -> str:
    """The table of the extra `redraft[german]`, or "" if there is none. Nothing is imported."""
    if (named := os.environ.get("REDRAFT_GERMAN_NOUNS")) is not None:
        return named and os.path.abspath(named)
    spec = importlib.util.find_spec("german_nouns")
    folders = spec.submodule_search_locations if spec else None
    tables = (Path(folder, "nouns.csv") for folder in folders or ())
    return next((str(table) for table in tables if table.is_file()), "")


def as_unicode(text: str) -> str:
    """A text with file names in it, as Prolog needs it."""
    if _ONLY_ASCII:
        try:
            return text.encode(errors="surrogateescape").decode()
        except UnicodeError:
            pass
    return text


def as_file_name(text: str) -> str:
    """A file name from Prolog, as Python needs it."""
    return os.fsdecode(text.encode()) if _ONLY_ASCII else text
