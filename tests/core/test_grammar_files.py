"""How a name or a path leads to a grammar's main file."""

from pathlib import Path

import pytest

import redraft


def write(file, word):
    file.parent.mkdir(exist_ok=True)
    file.write_text(f"s(x) --> [{word}].\n")


def test_a_bundled_name_comes_before_a_folder_unless_given_as_a_path(tmp_path, monkeypatch):
    write(tmp_path / "dcg-who-wrote" / "mine.dcg", "mine")
    bundled = redraft.load("DCG-Who-Wrote")
    monkeypatch.chdir(tmp_path)
    for grammar in (bundled, redraft.load("dcg-who-wrote")):
        assert grammar.generate("wrote(who, this)").text == "who wrote this"
    assert redraft.load(Path("dcg-who-wrote")).generate("x").text == "mine"


def test_a_folder_needs_one_main_file(tmp_path):
    write(tmp_path / "a.dcg", "a")
    write(tmp_path / "b.dcg", "b")
    with pytest.raises(redraft.GrammarError, match=r"has several \*\.dcg; name the main file"):
        redraft.load(tmp_path)
    write(tmp_path / "grammar.dcg", "main")
    assert redraft.load(tmp_path).generate("x").text == "main"


@pytest.mark.parametrize(
    ("name", "ending"),
    [
        ("englsh", 'did you mean "english"?'),
        ("hpsg", 'did you mean "ale-hpsg"?'),
        ("zzz", "the bundled ones are ale-hpsg, ale-paper"),
    ],
)
def test_an_unknown_name_gets_a_hint(name, ending):
    with pytest.raises(redraft.GrammarError) as caught:
        redraft.load(name)
    assert f'there is no grammar "{name}"; {ending}' in str(caught.value)
