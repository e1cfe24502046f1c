"""The toplevel, driven through a terminal."""

import json
import os
import re
import select
import shutil
import subprocess
import sys

import pytest
from workbench_support import GREETING, GREETS, ROOT, greeting

pty = pytest.importorskip("pty", reason="there are no pseudo-terminals here")
pytestmark = pytest.mark.skipif(not shutil.which("swipl"), reason="swipl is not on the PATH")

ESCAPE = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]|\r")
MEANING = "[cat:clause, agent:[lex:'John', kind:name], verb:lex:greet, patient:lex:child]"


class Terminal:
    def __init__(self, *command, folder):
        self._end, theirs = pty.openpty()
        self.process = subprocess.Popen(
            command,
            stdin=theirs,
            stdout=theirs,
            stderr=theirs,
            cwd=folder,
            env=os.environ | {"TERM": "dumb", "HOME": str(folder), "XDG_CONFIG_HOME": str(folder)},
        )
        os.close(theirs)
        self.opening = self._read(r"\?- $")

    def _read(self, until):
        data, text = b"", ""
        while not re.search(until, text):
            assert select.select([self._end], [], [], 60)[0], f"stuck after {text!r}"
            data += os.read(self._end, 65536)
            text = ESCAPE.sub("", data.decode(errors="replace"))
        return text

    def type(self, keys, until=r"\n(\d+ )?\?- $"):
        os.write(self._end, keys.encode())
        return self._read(until)

    def ask(self, query):
        """What is printed after the query's own echo."""
        return self.type(f"{query}.\n").partition("\n")[2]

    def close(self):
        self.process.kill()
        self.process.wait()
        os.close(self._end)


@pytest.fixture
def terminal(tmp_path):
    opened = []

    def start(*command):
        opened.append(Terminal(*command or ("swipl", ROOT / "prolog/redraft.pl"), folder=tmp_path))
        return opened[-1]

    yield start
    for one in opened:
        one.close()


def test_the_shell_looks_into_a_draft_and_revises_it(terminal, tmp_path):
    shell = terminal(sys.executable, "-m", "redraft", "shell", "-g", greeting(tmp_path))
    assert "revise(Choice)" in shell.opening and "Loaded" in shell.opening
    assert "John greets the child." in shell.ask(f"generate({MEANING})")
    assert "+- agent (np)" in shell.ask("tree")
    assert len(re.findall(r"(?:lex|number) +<\d> (?:John|singular)", shell.ask("features"))) == 5
    assert "2. voice:active at the root  [stylistic; or passive]" in shell.ask("choices")
    why = shell.ask("why(verb:number)")
    assert "verb.number is singular" in why and "voice:active" in why and "article:proper" in why
    why = shell.ask('why("the")')
    assert "article:definite at patient" in why and "at agent" not in why
    assert "These words rest on it: the child\n" in shell.ask("depends(6)")
    assert "Several choices are named article" in shell.ask("revise(article)")
    assert "The child is greeted by John.\n3 of its 6 choices" in shell.ask("revise(voice)")
    assert "verb.ending is past_participle" in shell.ask("why(verb:ending)")
    assert "John greets the child." in shell.ask("undo")
    assert "no revision to undo" in shell.ask("undo")
    assert "The draft is as it was" in shell.ask("revise(6)")
    assert "The child is greeted by John." in shell.ask("next")
    assert "no more paraphrases" in shell.ask("next")
    assert "John greets" in shell.type(f"generate({MEANING}, Text).\n", until=r'child\." $')
    assert "is greeted" in shell.type(";", until=r'John\."')


def test_a_grammar_is_mended_and_reloaded_without_python(terminal, tmp_path):
    shell = terminal()
    assert "No grammar is loaded" in shell.ask("tree")
    greeting(tmp_path, GREETING.replace("use(voice)", "use(vioce)"))
    assert 'greeting.fug:6:18: unknown definition "vioce"' in shell.ask("load('greeting.fug')")
    greeting(tmp_path, GREETING.replace("kind:common,", "kind:common, number:singular,"))
    assert "Loaded" in shell.ask("reload")
    assert "Nothing to report" in shell.ask("check_grammar")
    (tmp_path / "in.json").write_text(json.dumps(GREETS))
    assert 'did you mean "article"' in shell.ask("watch(articel)")
    shell.ask("watch(article)")
    said = shell.ask("generate('in.json')")
    assert "try article:proper at patient" in said and "try voice" not in said
    assert 'fails: patient.number is "plural"' in said and "greeting.fug:16 asks" in said
    shell.ask("watch(off)")
    greeting(tmp_path)
    assert "John greets the children." in shell.ask("reload")


def test_every_formalism_works(terminal):
    shell = terminal()
    shell.ask("load('dcg-questions')")
    assert "ques(askif(often(see(you,him))))" in shell.ask('parse("do you see him often")')
    shell.ask("watch(np)")
    said = shell.ask("generate(ques(askif(often(see(you, him)))))")
    assert "do you see him often" in said and "np(" in said and "aux_verb(" not in said
    assert "Only a functional unification grammar" in shell.ask("choices")
    shell.ask("watch(off)")
    shell.ask("load('ale-paper')")
    said = shell.ask("generate((s, form:finite, sem:(pred:hurry, args:[pred:john])))")
    assert "john hurries" in said
    assert re.search(r"pred +hurry", shell.ask("features(sem)"))
    shell.ask("load('tag-german')")
    assert "Maria spielt" in shell.ask("generate([play(e, x), maria(x)])")
    assert re.search(r"case +nom", shell.ask("features"))
    shell.ask("load('gpsg-orders')")
    assert "A lamp has been shipped." in shell.ask("generate([event:ship, item:[[product:lamp]]])")
    assert '"lamp"' in shell.ask("tree")
    assert "perfect" in shell.ask("features")
