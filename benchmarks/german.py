"""The German grammar against the English: the same sentences, and a new process's first one."""

import sys
from typing import Any

from english import OUR_START, new_process, sentences
from timing import least_seconds

import redraft

REPEATS = 20
START = """import redraft
meaning = {"verb": "ankommen", "subject": {"noun": "%s", "det": "der"}}
print(redraft.load("german").generate(meaning).text)"""
WORDS = {
    "the": "der", "a": "ein", "chase": "jagen", "dog": "Hund", "cat": "Katze", "buy": "kaufen",
    "child": "Kind", "boat": "Boot", "small": "klein", "red": "rot", "stand": "stehen",
    "tower": "Turm", "valley": "Tal", "be": "sein", "judge": "Richter", "clerk": "Schreiber",
    "guard": "Wächter", "ready": "bereit", "say": "sagen", "doctor": "Arzt", "sleep": "schlafen",
    "patient": "Patient", "run": "laufen", "engine": "Motor", "repair": "reparieren", "man": "Mann",
}  # fmt: skip


def translated(meaning: Any) -> Any:
    if isinstance(meaning, dict):
        return {key: translated(value) for key, value in meaning.items()}
    if isinstance(meaning, list):
        return list(map(translated, meaning))
    return WORDS.get(meaning, meaning)


def main() -> None:
    english, german = redraft.load("english"), redraft.load("german")
    ours = [meaning for meaning, _ in sentences(None)] * REPEATS
    theirs = translated(ours)
    try:
        german.generate({"noun": "Zeppelin", "det": "der"})
    except redraft.InputError:
        print("The German benchmark is skipped: redraft[german] is not installed.")
        return
    if (text := german.generate(theirs[2]).text) != "Die Katze ist vom Hund gejagt worden.":
        sys.exit(f'the German is wrong: "{text}"')
    times = least_seconds(
        [
            lambda: [result.text for result in german.generate_many(theirs)],
            lambda: [result.text for result in english.generate_many(ours)],
            lambda: [german.generate(meaning).text for meaning in theirs],
            lambda: [english.generate(meaning).text for meaning in ours],
        ],
        rounds=20,
    )
    everyday, rare, start = least_seconds(
        [
            lambda: new_process(START % "Paket"),
            lambda: new_process(START % "Zeppelin"),
            lambda: new_process(OUR_START),
        ],
        rounds=6,
    )
    each = 1e6 / len(ours)
    print(f"German against English, on the same {len(ours) // REPEATS} sentences")
    print(f"{'':36}{'German':>10}{'English':>10}{'ratio':>7}")
    for name, own, other, unit in (
        ("generate_many", times[0] * each, times[1] * each, "us"),
        ("generate", times[2] * each, times[3] * each, "us"),
        ("first sentence", everyday * 1000, start * 1000, "ms"),
        ("first sentence, with the dictionary", rare * 1000, start * 1000, "ms"),
    ):
        print(f"{name:36}{own:7.0f} {unit}{other:7.0f} {unit}{own / other:7.2f}")


if __name__ == "__main__":
    main()
