"""German messages: agreement in number, gender and case."""

import datetime
import importlib.util
import json
import os
import re
from pathlib import Path

import pytest

import redraft

GERMAN = redraft.load("german")
TEXT = Path(__file__).with_name("german.txt").read_text(encoding="utf-8")
LINES = [line for line in TEXT.splitlines() if line and not line.startswith("#")]
PAIR = re.compile(r"<([^<>/]*)/([^<>]*)>")
IDA = {"name": "Ida", "gender": "feminine"}
TOM = {"name": "Tom", "gender": "masculine"}

needs_extra = pytest.mark.skipif(
    not importlib.util.find_spec("german_nouns"), reason="needs the extra `german`"
)


def filled(text, n):
    message = GERMAN.message(text)
    return message.format(**dict.fromkeys(message.slots, "Zed") | {"n": n})


def expected(text, n):
    return re.sub(r"\{(\w+)\}", lambda slot: str(n) if slot[1] == "n" else "Zed", text)


@needs_extra
@pytest.mark.any_prolog
@pytest.mark.parametrize("start", [1, 2])
def test_the_listed_messages(start):
    def form(line, index):
        return PAIR.sub(lambda pair: pair[index], line)

    found = [filled(form(line, start), n) for line in LINES for n in (1, 5)]
    assert found == [expected(form(line, i), n) for line in LINES for i, n in [(1, 1), (2, 5)]]


@pytest.mark.parametrize(
    ("text", "values", "said"),
    [
        ("{n} neue Kommentare wurden gelöscht", {"n": 1}, "1 neuer Kommentar wurde gelöscht"),
        (
            "{n} neuer Kommentar wurde gelöscht",
            {"n": 1200},
            "1.200 neue Kommentare wurden gelöscht",
        ),
        ("{n} Dateien fehlen.", {"n": "01"}, "01 Datei fehlt."),
        ("Sie haben {n:words} neue Briefe.", {"n": 1}, "Sie haben einen neuen Brief."),
        ("Sie haben {n:words} neue Briefe.", {"n": 0}, "Sie haben keine neuen Briefe."),
        ("{n:words} Pakete sind da.", {"n": 1}, "Ein Paket ist da."),
        ("Es kommt in {n:words} Tagen.", {"n": 3}, "Es kommt in drei Tagen."),
        ("Es klappte beim {n:ordinal} Versuch.", {"n": 3}, "Es klappte beim dritten Versuch."),
        ("Es kommt in {d}.", {"d": datetime.timedelta(days=3)}, "Es kommt in 3 Tagen."),
        ("Das macht {x:money EUR}.", {"x": "12,50"}, "Das macht 12,50 €."),
        ("{who} hat zugesagt.", {"who": ["Ida", "Tom"]}, "Ida und Tom haben zugesagt."),
        ("Heute kommen {who} an.", {"who": ["Ida"]}, "Heute kommt Ida an."),
        ("{shop} Pakete wurden geliefert.", {"shop": "DHL"}, "DHL Pakete wurden geliefert."),
        ("{n} ist zu groß.", {"n": 7}, "7 ist zu groß."),
        ("Es liegt in {x}.", {"x": {"noun": "Kiste", "det": "der"}}, "Es liegt in der Kiste."),
        ("{u} hat {u:their} Termin abgesagt.", {"u": IDA}, "Ida hat ihren Termin abgesagt."),
        ("{u:They} wartet. Wir reden mit {u:them}.", {"u": TOM}, "Er wartet. Wir reden mit ihm."),
        (
            "{n} Bilder[ und {m} Texte] wurden kopiert.",
            {"n": 1, "m": None},
            "1 Bild wurde kopiert.",
        ),
        ("{n} {Gnorf/Gnörfer@n} fehlen.", {"n": 1}, "1 Gnorf fehlt."),
        ("{n} {neuer Gnorf/neue Gnörfer@n} fehlen.", {"n": 1}, "1 neuer Gnorf fehlt."),
        ("{n} {'Gnörfe'} fehlen.", {"n": 1}, "1 Gnörfe fehlt."),
        ("{n} Briefe, davon {m} neue", {"n": 3, "m": 1}, "3 Briefe, davon 1 neuer"),
        ("mit {n:words} neuen Bildern", {"n": 1}, "mit einem neuen Bild"),
        ("{n} Bilder {laden@n}", {"n": 1}, "1 Bild lädt"),
        ("{n} Bilder {'laden'}", {"n": 1}, "1 Bild laden"),
        ("{Die@n} {Bilder@n} {fehlen@n}.", {"n": 1}, "Das Bild fehlt."),
    ],
)
def test_values_and_marks(text, values, said):
    assert GERMAN.message(text).format(**values) == said


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("{n} Bilder laden", "write {laden@n} if it does"),
        ("{n} Gnörfe fehlen.", "write both, as in {singular/plural@n}"),
        ("{n} Angestellte fehlen.", "write both"),
        ("{n} Paket ist da. Es ist schwer.", "write {Es@n} if it does"),
    ],
)
def test_it_asks_where_it_cannot_tell(text, advice):
    with pytest.raises(redraft.InputError, match=re.escape(advice)):
        GERMAN.message(text)


@needs_extra
@pytest.mark.any_prolog
@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("{name} und {n} weitere", "Zed und 1 weiterer"),
        ("und {n} weiteren Ordnern", "und 1 weiterem Ordner"),
        ("{n} neue Reports", "1 neuer Report"),
        ("{n} neue Stories", "1 neue Story"),
        ("{n} Indices zurückgesetzt", "1 Index zurückgesetzt"),
        (
            "{n} Wörter stehen in der Liste. Diese löschen?",
            "1 Wort steht in der Liste. Dieses löschen?",
        ),
        (
            "Es gibt {n} Objekte. Sollen sie vor dem Schließen gespeichert werden?",
            "Es gibt 1 Objekt. Soll es vor dem Schließen gespeichert werden?",
        ),
    ],
)
def test_messages_that_only_the_plural_settles(text, said):
    assert filled(text, 1) == said


def test_a_pronoun_needs_a_gender():
    with pytest.raises(redraft.InputError, match="needs a gender"):
        GERMAN.message("{u:They} wartet.").format(u="Kim")


def test_du_is_refused_as_a_value():
    with pytest.raises(redraft.InputError, match='cannot agree with "du"'):
        GERMAN.message("{u} ist da.").format(u={"pronoun": "du"})


def test_both_forms_can_be_stated_in_english_too():
    message = redraft.load("english").message("{n} {big ox/big oxen@n} were seen.")
    assert [message.format(n=n) for n in (1, 2)] == ["1 big ox was seen.", "2 big oxen were seen."]


def test_a_message_is_revised_to_fit():
    message = GERMAN.message("{n} Pakete sind unterwegs[ und kommen morgen an].")
    assert message.format(n=1) == "1 Paket ist unterwegs und kommt morgen an."
    assert message.generate({"n": 1}, redraft.Style(max_chars=25)).text == "1 Paket ist unterwegs."


@needs_extra
@pytest.mark.any_prolog
@pytest.mark.skipif("REDRAFT_CORPORA" not in os.environ, reason="needs REDRAFT_CORPORA")
def test_real_programs_get_their_translators_own_forms():
    path = Path(os.environ["REDRAFT_CORPORA"], "plurals", "german.jsonl")
    rows = [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]
    assert sum(filled(row["many"], 1) == expected(row["one"], 1) for row in rows) >= 0.92 * len(
        rows
    )
