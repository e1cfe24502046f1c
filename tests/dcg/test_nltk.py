"""NLTK's grammars as a user meets them. None of this needs NLTK itself."""

import subprocess
import sys
from itertools import islice
from pathlib import Path

import pytest
from commands import run

import redraft
from redraft import Style
from redraft.errors import GrammarError, InputError, LimitError, NoTextError

OWN = Path(__file__).parent / "nltk"
HARBOUR = "nltk-harbour"


@pytest.fixture
def write(tmp_path):
    def written(source, name="g.fcfg", encoding="utf-8"):
        (tmp_path / name).write_bytes(source.encode(encoding))
        return tmp_path / name

    return written


def test_all_lists_the_sentences_shortest_first_within_the_bound():
    status, out, _ = run("generate", "-g", HARBOUR, "-i", "S", "--all", "--max-words", 3)
    lines = out.splitlines()
    assert (status, lines[:2]) == (0, ["Ines rests", "Olaf rests"])
    assert len(lines) == 2 + 4 + 6
    assert "all boats rest" in lines


@pytest.mark.parametrize(
    ("file", "goal", "texts"),
    [
        ("agreement.fcfg", "NP[CASE=nom, AGR=[PER=3]]", ["der Bär", "die Möwen"]),
        ("agreement.fcfg", "VP[AGR=[PER=1, NUM=sg]]", ["wasche den Bär"]),
        ("agreement.fcfg", "V[FRAME=[object, dat]]", ["danken"]),
        ("query.fcfg", "Mod[T={people, films}]", ["by directors"]),
        ("query.fcfg", {"SEM": {"TEXT": "(FIND, film)"}}, ["list films", "list movies"]),
        ("dropping.fcfg", "exists x.rain(x)", ["it rains", "Kai rains"]),
        ("dropping.fcfg", {"SEM": "--cook(kai)"}, ["Kai never never is a cook"]),
        ("boxes.fcfg", "DRS([v, u], [bee(u), wasp(v), meet(u, v)])", ["a bee meets a wasp"]),
        ("sums.cfg", "Op", ["+", "*"]),
    ],
)
def test_the_input_constrains_the_list_and_it_ends(file, goal, texts):
    assert list(redraft.load(OWN / file).paraphrases(goal)) == texts


@pytest.mark.parametrize(
    "meaning",
    [
        "exists x.(boat(x) & paint(x,olaf))",
        "<exists thing. (boat(thing) and paint(thing)(olaf))>",
        r"S[SEM=<(\P.some e.(boat(e) & P(e)))(\x.paint(x,olaf))>]",
    ],
)
def test_a_formula_may_be_written_in_several_ways(meaning):
    assert list(redraft.load(HARBOUR).paraphrases(meaning)) == ["a boat paints Olaf"]


def test_only_bound_variables_may_be_renamed(write):
    harbour = redraft.load(HARBOUR)
    with pytest.raises(NoTextError):
        harbour.generate("all x.(sailor(x) -> exists y.(boat(y) & paint(y,x)))")
    with pytest.raises(NoTextError):
        harbour.generate("all x.(sailor(x) -> exists x.(boat(x) & paint(x,x)))")
    letters = redraft.load(write("S[SEM=<hum(j)>] -> 'Jo'\nS[SEM=<hum(m)>] -> 'Mo'\n% start S"))
    assert list(letters.paraphrases("hum(m)")) == ["Mo"]


def test_a_sentence_without_a_meaning_does_not_say_a_formula(write):
    grammar = redraft.load(write("% start S\nS -> 'um'\nS[SEM=<yes>] -> 'aye'"))
    assert list(grammar.paraphrases("yes")) == ["aye"]


def test_what_parse_shows():
    assert run("parse", "a boat that Ines paints rests", "-g", HARBOUR)[1] == (
        "exists x.(boat(x) & paint(ines,x) & rest(x))\n"
    )
    named = redraft.load(HARBOUR, start="NP", show="categories")
    assert named.parse("Ines") == [r"NP[NUM=sg, SEM=<\P.P(ines)>]"]
    assert redraft.load(OWN / "sums.cfg").parse("(1) + 2") == ["Sum"]
    assert redraft.load(OWN / "sums.cfg", show="trees").parse("1") == ["(Sum (Sign) (Digit 1))"]


def test_a_list_without_end_is_lazy_and_then_stops():
    sentences = redraft.load(OWN / "counting.fcfg").paraphrases("S")
    assert list(islice(sentences, 2)) == ["a b c", "a a b b c c"]
    with pytest.raises(LimitError, match="bound it with max_words"):
        list(sentences)


def test_ambiguity_and_circles_of_rules_cost_little(write):
    grammar = redraft.load(write("S -> S S | S | 'a' |", "g.cfg"))
    assert len(list(grammar.paraphrases("S", Style(max_words=30)))) == 30
    assert grammar.parse("a " * 30) == ["S"]


def test_a_style_picks_a_later_sentence():
    assert redraft.load(HARBOUR).generate("S", Style(avoid=["Ines"])).text == "Olaf rests"


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["-i", "rset(ines)"], 1, 'none of its formulas has "rset"; did you mean "rest"?'),
        (["-i", "NP[NUM=dual]"], 1, "no NP has NUM=dual"),
        (["-i", "Det[NUM=pl, SEM=<rest>]"], 1, "no Det has SEM=<rest>"),
        (["-i", "S", "--max-words", 1], 1, 'the shortest text is "Ines rests"'),
        (["-i", "NP[NMU=pl]"], 2, 'no feature NMU; did you mean "NUM"?\n    NP[NMU=pl]\n       ^'),
        (["-i", "Np"], 2, 'no production makes Np; did you mean "NP"?'),
        (["-i", "rest(ines"], 2, 'expected "," or ")"\n    rest(ines\n             ^'),
        (["-i", "S", "--algorithm", "eaa"], 2, 'no setting "algorithm"'),
    ],
)
@pytest.mark.parametrize("command", ["generate", "explain"])
def test_an_input_with_no_text(command, arguments, status, message):
    found, out, err = run(command, "-g", HARBOUR, *arguments)
    assert found == status
    assert message in out + err


def test_a_feature_that_constrains_nothing_is_named():
    status, _, said = run("generate", "-g", HARBOUR, "-i", "S[NUM=pl]")
    assert status == 0
    assert "no production gives S the feature NUM" in said


@pytest.mark.parametrize(
    ("sentence", "reason"),
    [
        ("Ines rsets", 'the word "rsets" is not in the grammar; did you mean "rests"?'),
        ("all boats rests", 'grammar.fcfg:5 needs VP[NUM=pl], but "rests" is VP[NUM=sg]'),
        ("Ines", "and the start category is S"),
    ],
)
def test_a_failed_parse_says_why(sentence, reason):
    status, _, said = run("parse", sentence, "-g", HARBOUR)
    assert status == 1
    assert reason in said


@pytest.mark.parametrize(
    ("line", "column", "message"),
    [
        ("A -> 'a", 6, "this quote is never closed"),
        ("A 'a'", 3, 'expected "->"'),
        ("A[N=sg -> 'a'", 8, 'expected "," or "]"'),
        ("A -> B [N=sg]", 8, 'no space before "["'),
        ("A -> B [0.5]", 8, "probabilities"),
        ("A -> \u2018a\u2019", 6, "straight quotes"),
        ("A[N=1, N=2] -> 'a'", 8, "the feature N is given twice"),
        ("A[N->(1)] -> 'a'", 1, "no structure in it has the tag (1)"),
        ("A[SEM=<hum(x)] -> 'a'", 14, '">" to close the formula'),
        (r"A[SEM=<\x hum(x)>] -> 'a'", 14, 'expected "." after the variables'),
        ("% begin A", 3, "the only directive"),
        ("% start T", 1, "no production makes T"),
        ("A[N=[M=?n]] -> A[N=?n]", 1, "ever larger categories"),
        ("A[N=(1)[M->(1)]] -> 'a'", 1, "contains itself"),
        (r"A[N=<(\P.P(P))(\P.P(P))>] -> 'a'", 1, "does not end"),
        ("S[SEM=<?n(b)>] -> A[N=?n]", 1, "has the value [M=1], which is not a formula"),
    ],
)
def test_a_fault_in_the_grammar_has_a_caret(write, line, column, message):
    path = write(f"S -> A\nA[N=[M=1]] -> 'a'\n{line}\n")
    with pytest.raises((GrammarError, LimitError)) as caught:
        redraft.load(path).parse("a")
    first, excerpt, caret = str(caught.value).splitlines()
    assert first.startswith(f"{path}:3:{column}: ")
    assert message in first
    assert (excerpt, caret) == (f"    {line}", "    " + "^".rjust(column))


def test_features_in_a_cfg(write):
    with pytest.raises(GrammarError, match=r"name the file \.fcfg"):
        redraft.load(write("S -> NP[NUM=sg]", "g.cfg"))
    with pytest.raises(InputError, match="have no features"):
        redraft.load(OWN / "sums.cfg").generate("Sum[NUM=sg]")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "latin-1"])
def test_however_it_was_saved(write, encoding, caplog):
    path = write("S -> 'très' \\\r\n  VP/NP # so\r\nVP/NP -> 'New York'\r\n", "G.CFG", encoding)
    assert redraft.load(path).generate("S").text == "très New York"
    assert ("read as Latin-1" in caplog.text) == (encoding == "latin-1")


def test_several_files_make_one_grammar(write):
    rules, words = write("S -> N[NUM=pl]"), write("N[NUM=sg] -> 'ox'\nN -> 'sheep'", "w.fcfg")
    assert list(redraft.load(rules, words).paraphrases("S")) == ["sheep"]


def test_check(write):
    path = write(
        "S[SEM=<?np(?vb)>] -> NP[NUM=sg, SEM=?np] Verb[SEM=?vp] | NP[NUM=du] Loop | Vreb\n"
        "NP[NUM=sg] -> 'it'\nVerb[num=sg] -> 'is'\nLoop -> 'a' Loop\nSpare -> 'b'\n"
    )
    _, out, err = run("check", path)
    for finding in [
        "1:12: no daughter gives ?vb a value",
        "no production makes NP with these features",
        '1:76: no production makes Vreb; did you mean "Verb"?',
        '3:6: the feature "num" is not the same as "NUM"',
        "4:1: Loop has no phrase",
        "5:1: Spare cannot be reached",
    ]:
        assert finding in out + err
    assert run("check", HARBOUR)[0] == 0


def test_coverage_names_the_unused_productions(write):
    cases = write('{"id": "op", "input": "Op", "expect": ["+"]}\n', "cases.jsonl")
    _, out, err = run("test", cases, "-g", OWN / "sums.cfg", "--coverage")
    assert "Op -> '*'" in out + err
    assert "Op -> '+'" not in out + err


def test_the_toplevel():
    queries = "generate('NP[NUM=pl]'), next, tree, generate(rest(olaf)), parse('Ines rests').\n"
    command = [sys.executable, "-m", "redraft", "shell", "-g", HARBOUR]
    done = subprocess.run(command, input=queries, capture_output=True, text=True, timeout=60)
    for line in ("all sailors\n", "all boats\n", "Nom", "Olaf rests\n", "rest(ines)\n"):
        assert line in done.stdout
