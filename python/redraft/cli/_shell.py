"""`redraft shell`."""

import contextlib
import json
import locale
import os
import subprocess

from redraft.bridge.loaded import main_file
from redraft.bridge.paths import PROLOG, german_nouns
from redraft.bridge.swipl import swipl_command
from redraft.cli._check import engine_settings
from redraft.cli._console import (
    AlgorithmOption,
    GrammarOption,
    SettingsOption,
    StartOption,
    Status,
)
from redraft.errors import SetupError


def shell(
    grammar: GrammarOption = None,
    start: StartOption = None,
    algorithm: AlgorithmOption = None,
    options: SettingsOption = None,
) -> Status:
    """Open the SWI-Prolog toplevel with a grammar loaded, to generate, look into and revise."""
    settings = [
        f"{name}={value if isinstance(value, str) else json.dumps(value)}"
        for name, value in engine_settings(options, start=start, algorithm=algorithm).items()
    ]
    if (swipl := swipl_command()) is None:
        raise SetupError("the shell needs the command `swipl` on the PATH; see `redraft doctor`")
    environment = os.environ | {"REDRAFT_GERMAN_NOUNS": german_nouns()}
    files = grammar or ["english"]
    # The toplevel finds the files too, and needs no bridge, but it would not exit on a wrong name.
    with contextlib.suppress(SetupError):
        files = [str(main_file(source)) for source in files]
    command = [*swipl, str(PROLOG / "redraft.pl"), "--", *files, *settings]
    if os.name == "posix":
        # In the C locale, or one that is not installed, swipl dies of an accent in its arguments.
        if not "".join(command).isascii() and locale.nl_langinfo(locale.CODESET) != "UTF-8":
            environment["LC_ALL"] = "C.UTF-8"
        os.execve(command[0], command, environment)
    return Status.BAD if subprocess.call(command, env=environment) else Status.DONE
