"""Lengths as each channel counts them, held against other people's counters."""

import os
import random
import re
from pathlib import Path

import pytest
import yaml
from commands import run

import redraft
from redraft import Style

ENGLISH = redraft.load("english")


def size(text, **options):
    """What the evaluator makes of a text, as its problem states it."""
    result = ENGLISH.generate({"verbatim": text}, Style(**options))
    assert result.text == text
    return int(re.search(r"\d+", result.problems[0].message)[0]) if result.problems else 1


@pytest.mark.parametrize("rare", ["", "€[]^|~\\{}\f", "’ç`я", "😀𐀀’"])
def test_segments_are_those_of_smsutil(rare):
    smsutil = pytest.importorskip("smsutil")
    chance = random.Random(1)
    for _ in range(80):
        length = chance.choice([35, 67, 70, 80, 134, 153, 160, 306, 459]) + chance.randint(-9, 2)
        letters = chance.choices("ab é£Δ@\n" * chance.choice([1, 20]) + rare, k=length - 2)
        text = "x" + "".join(letters) + "x"
        assert size(text, sms_segments=1) == len(smsutil.split(text).parts), text


def test_the_alphabet_is_that_of_smsutil():
    codecs = pytest.importorskip("smsutil.codecs")
    from redraft.channels.sms import outside_alphabet

    ours = {chr(code) for code in range(0x2200) if not outside_alphabet(chr(code))}
    # The standard has the escape only as the first half of a character, never as one to send.
    assert ours == set(codecs.GSM_CHARSET) - {"\x1b"}


@pytest.mark.parametrize(
    ("text", "segments"),
    [
        ("a" * 160, 1),
        ("a" * 159 + "€", 2),
        ("a" * 152 + "€" + "a" * 152, 3),
        ("’" * 70, 1),
        ("a" * 70 + "’", 2),
        ("a" * 66 + "😀" + "a" * 66, 3),
    ],
)
def test_a_character_is_never_split_between_segments(text, segments):
    assert size(text, sms_segments=1) == segments


@pytest.mark.parametrize(
    ("measure", "length"),
    [("characters", 4), ("graphemes", 3), ("utf16", 6), ("bytes", 11), ("tweet", 4)],
)
def test_measures(measure, length):
    assert size("🇳🇴 é", max_chars=1, measure=measure) == length


@pytest.mark.parametrize(
    ("text", "length"),
    [
        ("See https://example.com/a/very/long/path?with=query.", 28),
        ("(example.org/a_(b))", 25),
        ("ann@example.com", 15),
        ("config.yaml", 11),
        ("見てexample.comです", 31),
        ("e\u0301…", 3),
        ("©2025 👍🏽", 8),
    ],
)
def test_the_weights_of_a_tweet(text, length):
    assert size(text, max_chars=1, measure="tweet") == length


def test_the_conformance_cases_of_twitter_text():
    file = Path(os.environ.get("REDRAFT_CORPORA", "")) / "twitter-text" / "validate.yml"
    if not file.exists():
        pytest.skip("REDRAFT_CORPORA has no twitter-text")
    groups = yaml.safe_load(file.read_text("utf-8"))["tests"]
    cases = groups["WeightedTweetsWithDiscountedEmojiCounterTest"]
    cases += groups["UnicodeDirectionalMarkerCounterTest"]
    # Verbatim text is trimmed, so a bracket on each side keeps its spaces.
    found = [size(f"<{case['text']}>", max_chars=1, measure="tweet") - 2 for case in cases]
    assert found == [case["expected"]["weightedLength"] for case in cases]


@pytest.mark.any_prolog
@pytest.mark.parametrize("style", [{"sms_segments": 8}, {"max_chars": 1200, "measure": "bytes"}])
def test_a_long_text_is_revised_to_fit(style):
    text = [{"verb": "open", "subject": f"Gate {n}", "tense": "future", "negated": True,
             "modifiers": [{"one_of": ["this afternoon", "now"]}]} for n in range(45)]  # fmt: skip
    result = ENGLISH.generate(text, Style(**style))
    assert result.satisfied and len(result.drafts) > 1


def test_the_flags():
    meaning = '{"verb": "fail", "subject": {"noun": "a<b test", "det": "the"}}'
    flags = "--headline --markup html --measure bytes --sms-segments 1 --variation k --max-chars 14"
    assert run("generate", "-i", meaning, *flags.split()) == (0, "A&lt;b test fails\n", "")
    code, shown, _ = run("explain", "-i", meaning, *flags.split())
    assert code == 0 and "A<b test fails" in shown


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"measure": "byte"}, 'style.measure: unknown value "byte"; did you mean "bytes"'),
        ({"markup": "latex"}, "use html or markdown"),
        ({"sms_segments": 0}, "style.sms_segments: expected a whole number"),
        ({"variation": 1.5}, "style.variation: expected a string or a whole number"),
    ],
)
def test_wrong_options(options, message):
    with pytest.raises(redraft.InputError, match=message):
        Style(**options)
