"""Running the `redraft` command, or a Python program, as a user would."""

import os
import subprocess
import sys
import textwrap

from typer.testing import CliRunner

from redraft.cli import app


def run(*arguments, stdin=None):
    """The exit code, stdout and stderr of the command, run in this process for speed."""
    done = CliRunner().invoke(app, list(map(str, arguments)), stdin, catch_exceptions=False)
    return done.exit_code, done.stdout, done.stderr


def start(*arguments, **variables):
    pipe = subprocess.PIPE
    command = [sys.executable, "-m", "redraft", *arguments]
    env = os.environ | variables
    return subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, env=env)


def script(code, *arguments, **variables):
    """The lines that a new process prints, which must end well and quietly."""
    command = [sys.executable, "-c", textwrap.dedent(code), *map(str, arguments)]
    done = subprocess.run(command, env=os.environ | variables, capture_output=True, timeout=120)
    errors = done.stderr.decode(errors="backslashreplace")
    assert (done.returncode, errors) == (0, ""), f"exit code {done.returncode}, stderr:\n{errors}"
    return done.stdout.decode().splitlines()
