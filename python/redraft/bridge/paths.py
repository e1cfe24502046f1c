"""Where the Prolog sources and the bundled grammars are, and how Prolog spells a file's name."""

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
