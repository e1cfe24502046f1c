"""`redraft doctor`."""

import platform
import sys

import redraft
from redraft import bridge
from redraft.bridge.paths import GRAMMARS, german_nouns
from redraft.bridge.swipl import is_carried
from redraft.cli._console import Status, output
from redraft.errors import RedraftError, SetupError

_OLDEST_PROLOG_FOR_JANUS = (9, 1, 12)
_SAMPLE = {"text": 'é "資料" \\ \N{MEMO}\n', "numbers": [-1, 0.1, 2**70], "empty": [{}, None]}
_MEANING = {
    "relation": "elaboration",
    "nucleus": {"verb": "arrive", "tense": "past", "subject": {"ref": "cakes"}},
    "satellite": {"verb": "come", "subject": {"ref": "cakes"}, "modifiers": [
        {"prep": "from", "object": "Zürich"}
    ]},
}  # fmt: skip
_DOCUMENT = {"entities": {"cakes": {"noun": "éclair", "number": "plural"}}, "text": [_MEANING]}
_DRAFTS = ["Éclairs, which come from Zürich, arrived.", "Éclairs arrived. They come from Zürich."]


def doctor() -> Status:
    """Say which Prolog and bridge were found, try a sample, and say how to mend what is wrong."""
    output(f"Redraft     {redraft.__version__}")
    output(f"Python      {platform.python_version()} ({sys.executable})")
    output(f"Grammars    {', '.join(bridge.request('bundled'))} ({GRAMMARS})")
    output(f"Nouns       {german_nouns() or 'no German dictionary (the extra `german` has one)'}")
    found = bridge.describe()
    output(f"SWI-Prolog  {found.prolog_version} ({found.prolog_home})")
    output(f"Bridge      {found.bridge}{_advice(found.bridge, found.prolog_version)}")
    if bridge.echo(_SAMPLE) != _SAMPLE:
        raise SetupError(f"{found.bridge} garbles data; choose the other with REDRAFT_BRIDGE")
    output(f"Sample      {_revised_sample()}")
    output("Everything works.")
    return Status.DONE


def _revised_sample() -> str:
    try:
        english = redraft.load("english")
        revised = english.generate(_DOCUMENT, style=redraft.Style(max_modifier_words=3))
        texts = [english.generate(_DOCUMENT).text, revised.text]
    except RedraftError as error:
        raise SetupError(f"the sample could not be generated: {error}") from None
    for text, expected in zip(texts, _DRAFTS, strict=True):
        if text != expected:
            raise SetupError(f'the sample came out as "{text}", not "{expected}"')
    return revised.text


def _advice(bridge_name: str, prolog_version: str) -> str:
    if bridge_name == "janus" or is_carried():
        return ""
    if tuple(map(int, prolog_version.split("."))) < _OLDEST_PROLOG_FOR_JANUS:
        return " (janus, the faster one, needs SWI-Prolog 9.1.12)"
    return " (janus is faster: `pip install janus-swi`, and leave REDRAFT_BRIDGE unset)"
