"""Where the Prolog sources and the bundled grammars are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel has both folders inside the package; a checkout has them at its top.
_HOME = _PACKAGE if (_PACKAGE / "prolog").is_dir() else _PACKAGE.parents[1]

PROLOG = _HOME / "prolog"
GRAMMARS = _HOME / "grammars"
