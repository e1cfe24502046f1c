"""Users' text stays text, and variation stays within what is meant."""

import html
import pickle
import random
import re

import pytest
from commands import run, script

import redraft
from redraft import Style

ENGLISH = redraft.load("english")
BITS = [*"*_`[]()<>&\\!#-+=~|\"'.", "1.", " ", "    ", "\n", "\n\n", "a", "**", "<b>", "&amp;"]
GIFT = {
    "relation": "cause",
    "nucleus": {
        "verb": {"one_of": ["give", "hand"]},
        "tense": "past",
        "subject": "Ann",
        "recipient": "Bo",
        "object": {"noun": {"one_of": ["map", "street plan"]}, "det": "a"},
    },
    "satellite": {"verb": "ask", "tense": "past", "subject": "Cy"},
}


def hostile_meanings():
    chance = random.Random(1)
    for _ in range(150):
        one, two = ("".join(chance.choices(BITS, k=6)) + "x" for _ in range(2))
        yield [{"verbatim": one}, {"verb": "see", "subject": two, "object": {"noun": one}}]


def test_html_shows_the_plain_text():
    for meaning in hostile_meanings():
        text = ENGLISH.generate(meaning, Style(markup="html")).text
        assert not set(text) & set('<>"')
        assert html.unescape(text) == ENGLISH.generate(meaning).text


def test_markdown_shows_the_plain_text():
    render = pytest.importorskip("markdown_it").MarkdownIt().enable("strikethrough").render
    for meaning in hostile_meanings():
        page = render(ENGLISH.generate(meaning, Style(markup="markdown")).text)
        shown = re.sub("</?p>|<br />", " ", page)
        assert "<" not in shown, meaning
        assert html.unescape(shown).split() == ENGLISH.generate(meaning).text.split()


def test_every_call_gives_the_markup_and_the_tree_has_none():
    meaning = {"verb": "win", "subject": {"verbatim": "a&b", "wrap": ["<b>", "</b>"]}}
    style, expected = Style(markup="html"), "<b>a&amp;b</b> wins."
    result = pickle.loads(pickle.dumps(ENGLISH.generate(meaning, style)))
    assert (result.text, result.tree.text) == (expected, "a&b wins.")
    assert [each.text for each in ENGLISH.generate_many([meaning], style=style)] == [expected]
    assert list(ENGLISH.paraphrases(meaning, style)) == [expected]
    with ENGLISH.draft(meaning, style) as draft:
        assert draft.text == expected


def test_a_clipped_text_fits_and_loses_nothing_unreported():
    title = "Zoë’s 12,500 maps of São Tomé, 2nd ed. (see example.com/maps) 🇸🇹"
    meaning = {"verb": "arrive", "subject": {"verbatim": title, "clip": True}}
    for limit in range(15, len(title) + 9):
        result = ENGLISH.generate(meaning, Style(max_chars=limit))
        kept = result.text.removesuffix("… arrives.")
        assert result.satisfied and len(result.text) <= limit
        assert title.startswith(kept) and result.omitted == [title[len(kept) :].lstrip(" ,.")]
        assert not re.search(r"\d\S*$|exa\S*(?<!maps\))$", kept)


@pytest.mark.parametrize("declaration", ["key(noun, wrap, word)", "key(noun, verbatim, word)"])
def test_a_grammar_may_have_its_own_use_for_the_keys(tmp_path, declaration):
    key = declaration.split(", ")[1]
    rule = f"[use(noun_phrase), alt([[{key}:none], [{key}:given, last:lex/{key}]])]"
    file = tmp_path / "own.fug"
    file.write_text(
        f":- include(library(english)).\n:- {declaration}.\n:- replace(noun_phrase, {rule}).\n"
    )
    assert redraft.load(file).generate({key: "foil", "noun": "gift"}).text == "gift foil"


def test_variation_picks_among_the_paraphrases():
    texts = {ENGLISH.generate(GIFT, Style(variation=key)).text for key in range(60)}
    assert len(texts) > 10
    assert texts <= set(ENGLISH.paraphrases(GIFT))
    assert not any(" by " in text for text in texts)


def test_variation_keeps_within_the_limits():
    results = [ENGLISH.generate(GIFT, Style(variation=key, max_chars=34)) for key in range(20)]
    assert all(result.satisfied and len(result.text) <= 34 for result in results)
    assert len({result.text for result in results}) > 1


def test_a_key_gives_the_same_text_in_another_process():
    keys = ["a", "b", "c", "7"]
    code = f"""
        import redraft
        for key in {keys}:
            print(redraft.load("english").generate({GIFT}, redraft.Style(variation=key)).text)
    """
    here = [ENGLISH.generate(GIFT, Style(variation=key)).text for key in ["a", "b", "c", 7]]
    assert script(code, PYTHONHASHSEED="5") == here


def test_variation_with_another_engine(tmp_path):
    file = tmp_path / "greet.dcg"
    file.write_text("s(greet) --> [hello].\ns(greet) --> [hi].\n")
    grammar = redraft.load(file)
    texts = {grammar.generate("greet", Style(variation=key)).text for key in range(12)}
    assert len(texts) == 2 and texts == set(grammar.paraphrases("greet"))


def test_explain_says_that_a_text_was_clipped():
    meaning = '{"verb": "reply", "subject": {"verbatim": "Maps and Prints", "clip": true}}'
    code, shown, _ = run("explain", "-i", meaning, "--max-chars", 15)
    assert code == 0 and "text was clipped\n\nDraft 2: Maps… replies." in shown


def test_marks_of_writing_direction_stay_in_a_name():
    name = "\u2068Ann\u2069"
    meaning = {"verb": "sign", "subject": name, "object": {"noun": "form", "det": "the"}}
    with redraft.load("english").draft(meaning) as draft:
        assert draft.text == f"{name} signs the form."
        draft.revise("voice", to="passive")
        assert name in draft.text
