"""The bridge to a Prolog of our own, in a child process.

The embedded Prolog cannot be used after a fork, because its threads and locks were left behind.
Nor is it ours alone in a program that uses pyswip or janus itself.
"""

import os
import subprocess
import sys
import threading
from contextlib import suppress

from redraft.bridge._calls import EndedError
from redraft.bridge.swipl import swipl_command
from redraft.errors import SetupError


class Pipe:
    name = "pipe"

    def __init__(self, embedding: str) -> None:
        swipl = swipl_command()
        if swipl is None:
            raise SetupError("a forked process needs the command `swipl` on its PATH")
        quiet = ["-q", "-f", "none", "--no-packs", "--no-tty"]
        self._process = subprocess.Popen(
            [*swipl, *quiet, "-g", "redraft_embedding:serve_pipe", "-t", "halt", embedding],
            # In the C locale, swipl dies of an accent in its arguments.
            env=os.environ | {"LC_ALL": "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            # Ctrl-C is for Python to handle. This Prolog ends when its input does.
            start_new_session=True,
        )
        self._writing = threading.Lock()
        self._arrival = threading.Condition()
        self._replies: dict[bytes, bytes] = {}
        self._is_read = False

    def call(self, predicate: str, text: str) -> str:
        """Each thread that calls has a thread of its own in Prolog. A stop has no reply."""
        requests, caller = self._process.stdin, b"%d" % threading.get_ident()
        assert requests
        try:
            with self._writing:
                requests.write(b"%s\n%s\n%s\n" % (caller, predicate.encode(), text.encode()))
                requests.flush()
            return "" if predicate == "stop" else self._reply(caller).decode(errors="replace")
        except (OSError, ValueError):  # The second is for a pipe that has been closed.
            raise EndedError from None

    def _reply(self, caller: bytes) -> bytes:
        """Replies come in any order. One of the threads that wait reads for all of them."""
        replies = self._process.stdout
        assert replies
        while True:
            with self._arrival:
                self._arrival.wait_for(lambda: caller in self._replies or not self._is_read)
                if caller in self._replies:
                    return self._replies.pop(caller)
                self._is_read = True
            line = b""
            try:
                line = replies.readline()
            finally:
                with self._arrival:
                    if line.endswith(b"\n"):
                        addressee, _, reply = line.partition(b" ")
                        self._replies[addressee] = reply
                    self._is_read = False
                    self._arrival.notify_all()
            if not line.endswith(b"\n"):
                raise EndedError

    def close(self) -> None:
        """Leaves neither a zombie nor an open pipe."""
        self._process.kill()
        self._process.wait()
        for pipe in filter(None, (self._process.stdin, self._process.stdout)):
            with suppress(OSError):
                pipe.close()
