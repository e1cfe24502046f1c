"""GenI's formats, on small files of our own and on GenI's examples."""

import os
import random
import re
from pathlib import Path

import pytest

import redraft
from redraft.suites.geni import read_suite

TREES = r"""
/* verbs /* of one or two places */ */
iv(?E ?X ! num:?N) initial
s [cat:s]![] { a type:subst [cat:np idx:?X num:?N]![] v type:anchor [cat:v idx:?E num:?N]![] {} }

tv:active(! e:?E agent:?X patient:?Y focus:?X) initial
s [cat:s]![] {
  a type:subst [cat:np idx:?X]![]  v anchor  prep type:lex []![]  b type:subst [cat:np idx:?Y]![]
}
semantics:[?R(?E ?X ?Y)] trace:[Active Plain]
tv:passive(! e:?E agent:?X patient:?Y focus:?Y) initial
s [cat:s]![] {
  b type:subst [cat:np idx:?Y]![]  is type:subst [cat:aux]![lemanchor:is|gets]  v anchor
  prep type:lex []![]  by [cat:by]![]  a type:subst [cat:np idx:?X]![]
}
trace:[Passive]
tv:question(! e:?E agent:?X patient:?Y) initial
s [cat:q]![] { d type:lex "does" a type:subst [cat:np idx:?X]![] v anchor
               b type:subst [cat:np idx:?Y]![] }
semantics:[?R(?E ?X ?Y) question(?E)]

n(?X) initial np anchor [cat:np idx:?X]![]
reflexive(?X) initial np anchor aconstr:noadj [cat:np idx:?X/j num:sg]![]
either(?X ?A ?B) initial np anchor [cat:np idx:?X num:?A;?B]![]
"""
LEXICON = r"""
% Équipe
sleeps iv(?E ?X ! num:sg) semantics:[sleep(?E ?X)]
sleep iv(?E ?X ! num:pl) semantics:[sleep(?E, ?X)]
look tv equations:[interface.e:?E interface.agent:?X interface.patient:?Y prep.lex:at]
  semantics:[watch(+?E -?X -?Y)]
like tv equations:[interface.e:?E interface.agent:?X interface.patient:?Y b.top.num:pl]
  filters:[focus:?X] semantics:[like(?E ?X ?Y)]
Zoë|"Miss \"Z\"" n(?X) equations:[anc.num:sg] semantics:[?H:name(?X zoë)]
Jo n(?X) equations:[num:sg] semantics:[name(?X jo)]
sheep either(?X sg pl) semantics:[sheep(?X)]
"the couple" n(?X) equations:[top.num:sg] semantics:[?H:man(?X) ?H:wife(?X)]
herself reflexive(?X) semantics:[]
lost nn(?X) semantics:[lost(?X)]
odd n(?X ?Y) semantics:[odd(?X ?Y)]
"""
FILES = {"macros": TREES, "words.txt": LEXICON, "morphinfo": "plural [num:pl]", "README": "Hi (x)."}
WATCH = "watch(e x y){} name(x jo) sheep(y)"
ACTIVE, PASSIVE = ["Jo look at sheep"], ["sheep gets look at by Jo", "sheep is look at by Jo"]


def write(folder, files=FILES, encoding="utf-8", newline="\n"):
    for name, text in files.items():
        (folder / name).write_text(text, encoding=encoding, newline=newline)
    return folder


def said(grammar, meaning):
    try:
        return sorted(grammar.paraphrases(meaning))
    except redraft.NoTextError:
        return []


@pytest.mark.parametrize(
    ("meaning", "sentences"),
    [
        ("semantics:[sleep(e x) h:name(x zoë)]", ['Miss "Z" sleeps', "Zoë sleeps"]),
        ("case semantics : [sleep(e x) sheep(x)] [a sentence]", ["sheep sleep", "sheep sleeps"]),
        ("[sleep(?E ?X) sheep(?X) plural(?X)]", ["sheep sleep"]),
        ("sleep(e x) name(x jo) plural(x)", []),
        ("sleep(e x) h:man(x) h:wife(x)", ["the couple sleeps"]),
        ("sleep(e x) h:man(x) g:wife(x)", []),
        ("sleep(e x) sheep(x) sheep(x)", []),
        (WATCH.format(""), ACTIVE + PASSIVE),
        (WATCH.format("[Passive]"), PASSIVE),
        (WATCH.format("[Active Plain]"), ACTIVE),
        (WATCH.format("[~(Passive | Plain)]"), []),
        (f"semantics:[{WATCH.format('')}] idxconstraints:[focus:y]", PASSIVE),
        (WATCH.format(" question(e)"), ["does Jo look sheep"]),
        ("like(e x y) name(x jo) sheep(y)", ["Jo like sheep"]),
        ("like(e y x) name(x jo) sheep(y)", []),
        ("watch(e j j)[Active] name(j jo)", ["Jo look at herself", "herself look at Jo"]),
        ("watch(e k k) name(k jo)", []),
    ],
)
def test_the_formats(tmp_path, meaning, sentences):
    assert said(redraft.load(write(tmp_path)), meaning) == sentences


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8-sig", "utf-16"])
def test_encodings(tmp_path, encoding):
    suite = {"suite": "one semantics:[sleep(e x) name(x zoë)] [Zoë sleeps]"}
    grammar = redraft.load(write(tmp_path, FILES | suite, encoding, "\r\n"))
    assert [case.failures(grammar) for case in read_suite(tmp_path / "suite")] == [[]]


def test_a_latin_1_comment_does_not_garble_utf_8_words(tmp_path):
    write(tmp_path, FILES | {"suite": "semantics:[sleep(e x) name(x zoë)] [Zoë sleeps]"})
    for file in (tmp_path / "words.txt", tmp_path / "suite"):
        file.write_bytes(b"% caf\xe9\n" + file.read_bytes())
    [case] = read_suite(tmp_path / "suite")
    assert (case.expected, case.failures(redraft.load(tmp_path))) == (("Zoë sleeps",), [])


def test_files_may_be_named(tmp_path):
    write(tmp_path)
    for files in (["words.txt", "macros"], ["macros"]):
        grammar = redraft.load(*(tmp_path / name for name in files), start="q")
        assert said(grammar, WATCH.format("")) == []
        assert said(grammar, WATCH.format(" question(e)")) == ["does Jo look sheep"]


def test_words_that_cover_nothing_do_not_repeat_for_ever(tmp_path):
    trees = """
        core() initial a anchor [cat:s]![]
        around() initial a [cat:s]![] { w anchor b type:subst [cat:s]![] }
        beside() auxiliary a [cat:s]![] { f type:foot [cat:s]![] w anchor }
    """
    words = "x core semantics:[x()]  that around semantics:[]  eh beside semantics:[]"
    grammar = redraft.load(write(tmp_path, {"trees": trees, "lexicon": words}))
    assert grammar.generate("x()").text == "x"
    assert said(grammar, "x()") == ["that x", "that x eh", "that x eh eh", "x", "x eh"]


def test_ordered_modifiers_and_long_chains(tmp_path):
    trees = """
        end(?X) initial a [cat:x]![idx:?X] { w anchor }
        link(?X ?Y) auxiliary a [cat:x]![idx:?Y] { w anchor f type:foot [cat:x]![idx:?X] }
    """
    words = ["end end(?X) semantics:[end(?X)]", "l link(?X ?Y) semantics:[link(?X ?Y)]"]
    for rank in range(30):
        later = "|".join(map(str, range(rank + 1, 31)))
        words.append(f"w{rank} link({later} {rank}) semantics:[p{rank}()]")
    grammar = redraft.load(write(tmp_path, {"trees": trees, "lexicon": "\n".join(words)}))
    ranked = said(grammar, ["end(30)", *(f"p{rank}()" for rank in reversed(range(30)))])
    assert ranked == [" ".join([*(f"w{rank}" for rank in range(30)), "end"])]
    result = grammar.generate(["end(0)", *(f"link({n} {n + 1})" for n in range(1100))])
    assert result.text == result.tree.text == "l " * 1100 + "end"


@pytest.mark.parametrize(
    ("meaning", "message"),
    [("lost(x)", "family nn, which has no trees"), ("odd(x y)", '"odd" has 2 parameters')],
)
def test_an_entry_without_trees_is_named_when_needed(tmp_path, meaning, message):
    with pytest.raises(redraft.NoTextError, match=message):
        redraft.load(write(tmp_path)).generate(meaning)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("macros", "f() initial\na anchor [cat n]![]", 'macros:2:15: expected ":", not "n"'),
        ("macros", "f() intial a anchor", '"initial" or "auxiliary"'),
        ("macros", "f() initial a type:sbst []![]", 'did you mean "subst"'),
        ("macros", "f() initial a anchor [cat:n] { }", 'expected "!"'),
        ("macros", "f() initial a []![] { b anchor", 'expected "}", but the text ends'),
        ("macros", "f() initial a anchor []![] { b }", "must be a leaf"),
        ("macros", "f() initial a anchor /* b", "comment is never closed"),
        ("macros", "% nothing", "there are no trees"),
        ("lexicon", "w n(?X)\nv n(?X) semantics:[]", 'lexicon:2:1: expected "equations:"'),
        ("lexicon", "w n equations:[a.b.c.d:e] semantics:[]", 'the path "a.b.c.d"'),
        ("words.txt", "", "no GenI lexicon file"),
    ],
)
def test_a_bad_file_is_explained(tmp_path, name, text, message):
    with pytest.raises(redraft.GrammarError, match=re.escape(message)):
        redraft.load(write(tmp_path, FILES | {name: text}))


SUITE = r"""
% semantics:[in a comment]
some semantics:[sleep(e x) % a bracket ]
                name(x zoë)]
  [Miss "Z" sleeps]  sentence:[ "Miss \"Z\""   sleeps ]
semantics:[sleep(e x) sheep(x)]
focus semantics:[watch(e x y) name(x jo) sheep(y)] idxconstraints:[focus:x] [Jo look at sheep]
wrong semantics:[sleep(e x) name(x jo)] [Jo sleeps] [Jo sleep]
none semantics:[sleep(e x)]
"""


def test_a_case_needs_a_result_and_all_its_sentences(tmp_path):
    grammar = redraft.load(write(tmp_path, FILES | {"suite": SUITE}))
    cases = read_suite(tmp_path / "suite")
    assert [case.id for case in cases] == ["some", "case 2", "focus", "wrong", "none"]
    assert cases[3].place.endswith("suite, line 8")
    failures = [case.failures(grammar) for case in cases]
    assert failures[:4] == [[], [], [], ["expected: Jo sleep", "got:      Jo sleeps"]]
    assert "no text" in failures[4][0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("% nothing", "no cases"),
        ("a\nb semantics:[p()]", 'line 2: expected "semantics:"'),
        ("a semantics:[p()\n", 'line 1: this "[" is never closed'),
        ("a semantics: p()", 'expected "["'),
    ],
)
def test_a_bad_suite_is_explained(tmp_path, text, message):
    with pytest.raises(redraft.InputError, match=re.escape(message)):
        read_suite(write(tmp_path, {"suite": text}) / "suite")


@pytest.fixture
def geni():
    corpora = os.environ.get("REDRAFT_CORPORA")
    if not corpora or not Path(corpora, "geni").is_dir():
        pytest.skip("REDRAFT_CORPORA does not hold geni/")
    return Path(corpora, "geni")


SUITES = {"ej": 11, "chatnoir": 4, "promettre": 11, "demo": 2, "artificial": 20}


@pytest.mark.parametrize(("name", "count"), [*SUITES.items(), ("performance", 4)])
def test_genis_suites_pass(geni, name, count):
    grammar = redraft.load(geni / name)
    assert [case.failures(grammar) for case in read_suite(geni / name / "suite")] == [[]] * count


@pytest.mark.parametrize("name", SUITES)
def test_every_way_agrees_on_genis_suites(geni, name):
    rng = random.Random(name)
    grammar = redraft.load(geni / name)
    parallel = redraft.load(geni / name, algorithm="parallel", realisation="references")
    for case in read_suite(geni / name / "suite"):
        sentences = said(grammar, case.input)
        assert said(parallel, case.input) == sentences
        pieces = re.findall(r"[\w:-]+ ?\(.*?\)", case.input.removeprefix("semantics:"))
        rng.shuffle(pieces)
        with grammar.incremental() as sentence, parallel.incremental() as on_threads:
            for piece in pieces:
                assert on_threads.add(piece) == sentence.add(piece)
            assert sentence.finish() in sentences


def test_genis_bad_suite_gives_nothing(geni):
    grammar = redraft.load(geni / "artificial")
    cases = read_suite(geni / "artificial" / "suite-bad")
    assert [said(grammar, case.input) for case in cases] == [[]] * 8
    parallel = redraft.load(geni / "artificial", algorithm="parallel")
    assert [said(parallel, case.input) for case in cases] == [[]] * 8


def test_genis_large_grammar(geni):
    [case] = read_suite(geni / "perftest" / "semantics-adjunctions-t8")
    sentences = said(redraft.load(geni / "perftest"), case.input)
    assert "Jean discuter de un gentil ingénieur excellent affectueux" in sentences
