"""What the tests of the workbench share."""

from pathlib import Path

from typer.testing import CliRunner

from redraft.cli import app

ROOT = Path(__file__).parents[2]

GREETING = """\
grammar := alt(category, [
    clause: [cat:clause,
             agent:cat:np,
             patient:cat:np,
             verb:cat:verb,
             use(voice)],
    np:     [cat:np,
             noun:cat:noun,
             noun:lex/lex,
             noun:number/number,
             use(article)]
]).

article := alt(article, [
    proper:   [kind:under(name), number:singular, pattern:[noun]],
    definite: [kind:common,
               det:[cat:det, lex:the],
               pattern:[det, noun]]
]).

voice := alt(voice, [stylistic], [
    active:  [verb:number/agent:number,
              pattern:[agent, verb, patient]],
    passive: [be:[cat:verb, lex:be], be:number/patient:number,
              verb:ending:past_participle,
              pattern:[patient, be, verb, "by", agent]]
]).

:- revise(avoid, above, voice).
"""

GREETS = {
    "cat": "clause",
    "agent": {"lex": "John", "kind": "name"},
    "verb": {"lex": "greet"},
    "patient": {"lex": "child", "number": "plural"},
}


def run(*arguments):
    """The exit code, and all that the command printed."""
    done = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    return done.exit_code, done.output


def greeting(folder, text=GREETING):
    (folder / "greeting.fug").write_text(text, "utf-8")
    return folder / "greeting.fug"


def line_of(path, piece):
    """FILE:LINE for the first line that has `piece`."""
    text = path.read_text("utf-8")
    return f"{path}:{text[: text.index(piece)].count(chr(10)) + 1}"
