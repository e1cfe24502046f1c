"""`redraft doctor`."""

import platform
import sys

from redraft import bridge
from redraft.bridge.paths import GRAMMARS
from redraft.cli._console import Status, output, version
from redraft.errors import SetupError

_OLDEST_PROLOG_FOR_JANUS = (9, 1, 12)
_SAMPLE = {"text": 'é "資料" \\ \N{MEMO}\n', "numbers": [-1, 0.1, 2**70], "empty": [{}, None]}


def doctor() -> Status:
    """Say which Prolog and bridge were found, and how to mend what is missing."""
    output(f"Redraft     {version()}")
    output(f"Python      {platform.python_version()} ({sys.executable})")
    output(f"Grammars    {', '.join(bridge.request('bundled'))} ({GRAMMARS})")
    found = bridge.describe()
    output(f"SWI-Prolog  {found.prolog_version} ({found.prolog_home})")
    output(f"Bridge      {found.bridge}{_advice(found.bridge, found.prolog_version)}")
    if bridge.echo(_SAMPLE) != _SAMPLE:
        raise SetupError(f"{found.bridge} garbles data; choose the other with REDRAFT_BRIDGE")
    output("Everything works.")
    return Status.DONE


def _advice(bridge_name: str, prolog_version: str) -> str:
    if bridge_name == "janus":
        return ""
    if tuple(map(int, prolog_version.split("."))) < _OLDEST_PROLOG_FOR_JANUS:
        return " (janus, the faster one, needs SWI-Prolog 9.1.12)"
    return " (janus is faster: `pip install janus-swi`, and leave REDRAFT_BRIDGE unset)"
