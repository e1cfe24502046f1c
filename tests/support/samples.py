"""Inputs for every bundled grammar, and grammars whose search does not end."""

import json
from pathlib import Path

GRAMMARS = Path(__file__).parents[2] / "grammars"


def inputs_of(name):
    """The inputs of a grammar's own cases that have a text."""
    files = sorted((GRAMMARS / name).glob("cases*/*.jsonl")) or [GRAMMARS / name / "cases.jsonl"]
    lines = (line for file in files for line in file.read_text("utf-8").splitlines())
    cases = (json.loads(line) for line in lines if line.strip())
    return [case["input"] for case in cases if "error" not in case]


# Each sleeps as it goes round, so it would take hours to reach a limit on inferences.
# Its file's name, its text, an input that has the text "ok", and one that spins.
ENDLESS = {
    "fug": (
        "endless.fug",
        """grammar := [sentence:no, lex:ok, alt([
               [mood:quick], [mood:slow, control((repeat, sleep(0.001), fail))]])].""",
        {"mood": "quick"},
        {"mood": "slow"},
    ),
    "dcg": (
        "endless.dcg",
        """s(quick) --> [ok].
           s(slow) --> [slow], {spin}.
           spin :- repeat, sleep(0.001), get_time(Now), Now < 0.""",
        "quick",
        "slow",
    ),
    "ale": (
        "endless.ale",
        """bot sub [sign, mood]. sign sub [s, w] intro [sem:mood]. mood sub [quick, slow].
           sem_select(sem:S, S) if true.
           ok ---> (w, sem:quick).
           slow ---> (w, sem:slow).
           s rule (s, sem:S) ===> sem_head> (w, sem:S), goal> takes(S).
           takes(quick) if true.
           takes(slow) if prolog((repeat, sleep(0.001), fail)).""",
        "(s, sem:quick)",
        "(s, sem:slow)",
    ),
}


def endless(engine, folder):
    """The path of such a grammar, its quick input and its slow one."""
    name, text, quick, slow = ENDLESS[engine]
    (folder / name).write_text(text)
    return folder / name, quick, slow


FUF = "(def-grammar g () '((alt (((cat word) (lex given))))))"
NO_WINE = """# An order
verb: put
subject: Zoë
object: {noun: wine, det: no}
modifiers:
  - prep: on
    object: {noun: table, det: the}
"""
