"""The examples in the README and the docs, each page in a folder of its own.

A block whose first line is a comment with just a file name is saved under that name. Python blocks
are run in order. In a console block, each `$ redraft` line must print the lines under it.
"""

import re
import shlex
from pathlib import Path

import pytest
from typer.testing import CliRunner

from redraft.cli import app

ROOT = Path(__file__).parents[2]
PAGES = [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
FILE_NAME = re.compile(r"(%|#|;+|//) *([\w./-]+\.\w+)\n")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "grammars").symlink_to(ROOT / "grammars")
    names = {"__name__": "__main__"}
    for language, text in BLOCK.findall(page.read_text("utf-8")):
        if named := FILE_NAME.match(text):
            file = tmp_path / named[2]
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(text[named.end() :] if named[1] == "//" else text, "utf-8")
        elif language == "python":
            exec(compile(text, page.name, "exec"), names)
        elif language == "console":
            check_console(text)


def check_console(text):
    for example in re.split(r"^\$ ", text.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
        command, _, shown = example.partition("\n")
        program, *arguments = shlex.split(command)
        assert program == "redraft", command
        done = CliRunner().invoke(app, arguments, catch_exceptions=False)
        assert shown in (done.stdout, done.output), command


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = BLOCK.sub("", page.read_text("utf-8"))
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
