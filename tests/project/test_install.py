"""An installed copy does the main job with no checkout in reach."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).parents[2]
PIP_INSTALL = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-build-isolation"]
MEANING = {"verb": "chase", "tense": "past", "subject": "Mary", "object": {"pronoun": "he"}}


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=300, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def as_wheel(source):
    # `build` makes the wheel from the source archive, so this checks both.
    run(sys.executable, "-m", "build", "--no-isolation", cwd=source)
    (wheel,) = (source / "dist").glob("*.whl")
    return wheel


def as_git_url(source):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    env = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    env["GIT_CONFIG_GLOBAL"] = os.devnull
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for step in (["init"], ["add", "."], ["commit", "-m", "Test"]):
        run(*git, *step, cwd=source, env=env)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("package", [as_wheel, as_git_url])
@pytest.mark.any_prolog
def test_an_installed_copy_does_the_main_job(package, tmp_path):
    source, target = tmp_path / "source", tmp_path / "instalación nueva"
    for folder in ("python", "prolog", "grammars"):
        shutil.copytree(CHECKOUT / folder, source / folder)
    for file in (*CHECKOUT.glob("*.md"), "pyproject.toml", "LICENSE", ".gitignore"):
        shutil.copy(CHECKOUT / file, source)
    run(*PIP_INSTALL, "--no-index", "--target", target, package(source))
    shutil.rmtree(source)

    def redraft(*arguments):
        env = os.environ | {"PYTHONPATH": str(target)}
        return run(target / "bin" / "redraft", *arguments, cwd=tmp_path, env=env)

    grammars = target / "redraft" / "grammars"
    assert str(grammars) in redraft("doctor")
    assert (target / "redraft" / "py.typed").exists()
    assert redraft("generate", "-i", json.dumps(MEANING)) == "Mary chased him.\n"
    example = grammars / "japanese" / "examples" / "document-room.json"
    result = json.loads(redraft("generate", example, "-g", "japanese", "--json"))
    assert (result["satisfied"], len(result["drafts"])) == (True, 2)
