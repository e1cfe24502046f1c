"""What was written or stored for a release still works.

released.txt has a line for each name, signature, key, flag and choice of the release. Lines may be
added to it, and none changed. `python test_released.py` prints those of the installed version.
"""

import dataclasses
import inspect
import io
import shutil
import subprocess
import tarfile
import typing
from pathlib import Path

import pytest
import typer

import redraft
import redraft.cases
import redraft.english
from redraft.cli import app

ROOT = Path(__file__).parents[2]
RELEASE = "8b82a84"
MEANING = {"verb": "sign", "subject": "Ann", "object": {"noun": "form", "det": "the"}}


def described(name, value):
    yield name
    if typing.is_typeddict(value):
        keys = value.__annotations__
        yield f"{name} takes {' '.join(sorted(keys))}"
        yield f"{name} needs {' '.join(sorted(value.__required_keys__)) or 'nothing'};"
    elif inspect.isclass(value) and issubclass(value, Exception):
        yield from (f"{name} is {base.__name__}" for base in value.__mro__[1:-2])
    elif inspect.isfunction(value) or dataclasses.is_dataclass(value):
        for place, parameter in enumerate(inspect.signature(value).parameters.values()):
            where = "named" if parameter.kind is parameter.KEYWORD_ONLY else place
            if not parameter.name.startswith("_") and parameter.name != "self":
                yield f"{name} {where} {parameter.replace(annotation=parameter.empty)}"


def surface():
    """The facts that a program may rest on, each as a line."""
    exported = {name: getattr(redraft, name) for name in redraft.__all__}
    exported |= {"cases.Case": redraft.cases.Case, "cases.read_cases": redraft.cases.read_cases}
    for name, value in exported.items():
        yield from described(name, value)
        if inspect.isclass(value) and not issubclass(value, Exception):
            for member in filter(lambda member: member[0] != "_", dir(value)):
                yield from described(f"{name}.{member}", getattr(value, member))
    for name, value in vars(redraft.english).items():
        if name[0] != "_" and typing.is_typeddict(value):
            yield from described(f"english.{name}", value)
    for name, command in typer.main.get_command(app).commands.items():
        flags = [flag for option in command.params for flag in option.opts + option.secondary_opts]
        yield f"redraft {name} takes {' '.join(flag for flag in flags if flag[0] == '-')}"
    result = redraft.load("english").generate(MEANING, redraft.Style(max_words=1)).to_json()
    yield f"json takes {' '.join(result)}"
    yield f"json problems takes {' '.join(result['problems'][0])}"
    yield f"json drafts takes {' '.join(result['drafts'][0])}"


def facts(lines):
    """A line with `takes` is one fact for each word after it, so that more may be added."""
    for line in lines:
        subject, takes, words = line.partition(" takes ")
        yield from (f"{subject}{takes}{word}" for word in words.split() or [""])


def test_the_released_surface_is_kept():
    released = Path(__file__).with_name("released.txt").read_text("utf-8").splitlines()
    choices = [line.split()[1:] for line in released if line.startswith("choices ")]
    others = [line for line in released if not line.startswith("choices ")]
    assert sorted(set(facts(others)) - set(facts(surface()))) == []
    # `forbid` refuses a name that the grammar does not have.
    for grammar, *names in choices:
        with redraft.load(grammar).draft(MEANING, redraft.Style(forbid=names)) as draft:
            assert draft.text == "Ann signs the form."


def test_a_choice_that_is_no_longer_offered_is_declined_without_an_error():
    anna = {"ref": "anna"}
    meaning = {
        "entities": {"anna": {"name": "Anna", "gender": "feminine"}},
        "text": {"verb": "have", "subject": anna, "object": {"noun": "key", "possessor": anna}},
    }
    with redraft.load("english").draft(meaning) as draft:
        [her] = {node.path for node in draft.tree.walk() if node.role == "mention"} - {
            choice.path for choice in draft.choices
        }
        assert draft.revise("voice", to="passive") is False
        assert draft.revise("mention", at=her) is False
        assert draft.text == "Anna has her key."
        with pytest.raises(redraft.InputError):
            draft.revise("mention", at="no.such.place")


def test_copies_of_the_released_grammars_pass_their_cases(tmp_path):
    command = ["git", "-C", ROOT, "archive", RELEASE, "grammars"]
    if not shutil.which("git") or (done := subprocess.run(command, capture_output=True)).returncode:
        pytest.skip("this checkout does not have the history")
    with tarfile.open(fileobj=io.BytesIO(done.stdout)) as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            (tmp_path / member.name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / member.name).write_bytes(archive.extractfile(member).read())
    failed = []
    for folder in sorted((tmp_path / "grammars").iterdir()):
        # Each is alone, so what it includes from another grammar is today's.
        copy = shutil.move(folder, tmp_path / f"my-{folder.name}")
        grammar = redraft.load(copy)
        for file in sorted([*copy.glob("cases.jsonl"), *copy.glob("cases/*.jsonl")]):
            cases = redraft.cases.read_cases(file)
            failed += [(folder.name, case.id) for case in cases if case.failures(grammar)]
    # The release took an empty text for one that meets its style.
    assert failed == [("english", "empty")]


if __name__ == "__main__":
    print(*surface(), sep="\n")
