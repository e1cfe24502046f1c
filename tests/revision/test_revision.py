"""The dependency network and the planner, on grammars small enough to follow by eye."""

import pytest

import redraft
from redraft import Problem, Style


@pytest.fixture
def load(tmp_path):
    def from_source(source):
        file = tmp_path / "grammar.fug"
        file.write_text(source + ".")
        return redraft.load(file)

    return from_source


# A grammar, its input, its first text, and revisions as (choice, alternative, text or None).
HISTORIES = {
    "a choice rests on an absence": (
        "[alt(k, [off:[], on:[y:a]]), alt([[y:none, x:without], [x:with]]), pattern:[x]]",
        {}, "Without.", [("k", "on", "With."), ("k", "off", "Without.")]),
    "a choice rests on given": (
        "[alt(k, [on:[y:a], off:[]]), alt([[y:given, x:with], [x:without]]), pattern:[x]]",
        {}, "With.", [("k", "off", "Without."), ("k", "on", "With.")]),
    "a choice rests on any": (
        "[y:any, alt(k, [on:[y:a], off:[]]), alt([[x:plain], [y:b, x:filled]]), pattern:[x]]",
        {}, "Plain.", [("k", "off", "Filled.")]),
    "a later choice blocks the alternative": (
        "[alt(k, [one:[x:a], two:[x:b, y:d]]), y:alt([c, d]), pattern:[x, y]]",
        {}, "A c.", [("k", "two", "B d.")]),
    "an earlier choice blocks the alternative": (
        "[y:alt([c, d]), alt(k, [one:[x:a], two:[x:b, y:d]]), pattern:[x, y]]",
        {}, "A c.", [("k", "two", "B d.")]),
    "no alternative works": (
        "[alt(k, [one:[x:a], two:[x:b, y:d]]), y:c, z:alt(j, [e, f]), pattern:[x, y, z]]",
        {}, "A c e.", [("k", "two", None), ("j", "f", "A c f.")]),
    "written through a chain of conflations": (
        "[alt(k, [linked:[p/q], apart:[]]), q/r, r:y:a, opt([p:y:b]), pattern:[p:y, q:y]]",
        {}, "A a.", [("k", "apart", "B a."), ("k", "linked", "A a.")]),
    "read through a conflation, from the other side": (
        "[p:y:a, alt(k, [linked:[q/p], apart:[]]), alt([[q:y:given, x:seen], [x:unseen]]),"
        " pattern:[x]]", {}, "Seen.", [("k", "apart", "Unseen.")]),
    "a constituent goes with the choice that placed it": (
        "alt([[cat:s, p:cat:n, alt(k, [in:[pattern:[p, x]], out:[pattern:[x]]]), y:b],"
        " [cat:n, lex:noun, ^x:trace]])",
        {"cat": "s"}, "Noun trace.", [("k", "out", ""), ("k", "in", "Noun trace.")]),
    "states change over many cycles": (
        "[y:alt(k, [a, b]), alt([[y:a, x:c], [x:d]]), pattern:[y, x]]",
        {}, "A c.", [("k", "b", "B d."), ("k", "a", "A c.")] * 20),
    "the input is never retracted": (
        "[alt(k, [one:[x:a], two:[x:b]]), pattern:[x]]", {"x": "a"}, "A.", [("k", "two", None)]),
    "an earlier revision is kept": (
        "[x:alt(k, [a, b]), y:alt(j, [c, d]), pattern:[x, y]]",
        {}, "A c.", [("j", "d", "A d."), ("k", "b", "B d.")]),
}  # fmt: skip


@pytest.mark.parametrize(("source", "meaning", "first", "steps"), HISTORIES.values(), ids=HISTORIES)
def test_history(load, source, meaning, first, steps):
    with load(source).draft(meaning) as draft:
        assert draft.text == first
        for name, to, text in steps:
            before = draft.text, draft.choices
            assert draft.revise(name, to=to) == (text is not None)
            if text is None:
                assert (draft.text, draft.choices) == before
            else:
                assert draft.text == text


# The late choice needs both early ones changed, and neither change shows by itself.
BLOCKED = """
grammar := alt([
    [cat:text, y:alt(y, [stylistic], [c, d]), z:alt(z, [stylistic], [e, f]), end:cat:end,
     pattern:[z, y, each(pads), end]],
    [cat:end, alt(late, [stylistic], [one:lex:a, two:[^z:f, ^y:d, lex:b], never:[^y:g]])],
    [cat:fixed, lex:pad],
    [cat:free, lex:alt(pad, [stylistic], [pad, padding])]
])"""


@pytest.mark.parametrize("pad", ["fixed", "free"])
@pytest.mark.parametrize("count", [0, 300, 2000])
def test_an_alternative_is_found_whatever_stands_beside_it(load, pad, count):
    with load(BLOCKED).draft({"cat": "text", "pads": [{"cat": pad}] * count}) as draft:
        assert draft.revise("late", to="two")
        assert draft.text == f"F d {'pad ' * count}b."


def test_a_search_that_cannot_tell_is_an_error_and_leaves_the_draft_open(load):
    with load(BLOCKED).draft({"cat": "text", "pads": [{"cat": "fixed"}] * 300}) as draft:
        assert not draft.revise("late", to="never")
    meaning = {"cat": "text", "pads": [{"cat": "free"}] * 40}
    with load(BLOCKED).draft(meaning) as draft:
        with pytest.raises(redraft.LimitError, match="whether the alternative works"):
            draft.revise("late", to="never")
        assert draft.revise("y") and draft.text == f"E d {'pad ' * 40}a."
    with load(":- local([late]).\n" + BLOCKED).draft(meaning) as draft:
        assert not draft.revise("late", to="never")
        assert draft.revise("late", to="two")


@pytest.mark.parametrize("demand", ["^w:late", "test(?(^w) == late)"])
def test_the_end_of_a_long_first_draft_can_change_its_beginning(load, demand):
    grammar = load(
        "grammar := alt([[cat:text, a:cat:start, z:cat:end, pattern:[a, each(pads), z]],"
        " [cat:start, lex:alt([early, late]), lex/ ^w], [cat:pad, lex:pad],"
        f" [cat:end, lex:end, {demand}]])"
    )
    with grammar.draft({"cat": "text", "pads": [{"cat": "pad"}] * 60}) as draft:
        assert draft.text == f"Late {'pad ' * 60}end."


def test_choices_that_change_together_make_way_too(load):
    grammar = load(
        ":- uniform([u]).\n"
        "grammar := [x:alt(u, [stylistic], [a, b]), y:alt(u, [stylistic], [a, b]),"
        " alt(k, [stylistic], [one:z:c, two:[x:b, z:d]]), pattern:[x, y, z]]"
    )
    with grammar.draft({}) as draft:
        assert draft.revise("k") and draft.text == "B b d."


def test_regeneration_skips_the_choices_that_still_stand(load, capfd):
    grammar = load(
        "[x:alt(k, [a, b]), alt([[control(format(user_error, 'kept ', [])), y:c]]),"
        " alt([[control(format(user_error, '~w ', [?x]))]]), pattern:[x, y]]"
    )
    with grammar.draft({}) as draft:
        assert capfd.readouterr().err == "kept a "
        draft.revise("k")
        assert (draft.text, capfd.readouterr().err) == ("B c.", "b ")


def test_a_culprit_can_be_named_by_feature(load):
    grammar = load("[y:alt([c, d]), alt([[x:a], [x:b]]), z:given, pattern:[y, x, z]]")
    with grammar.draft({"z": "e"}) as draft:
        assert draft.revise(feature="x")
        assert not draft.revise(feature="z")
        assert draft.text == "C b e."


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"choice": "voise"}, 'no choice "voise"; did you mean "voice"?'),
        ({"choice": "voice", "to": "middle"}, "only active, passive"),
        ({"feature": "y"}, 'no feature "y"'),
        ({}, "revise takes a choice"),
    ],
)
def test_a_wrong_revision_is_refused(load, arguments, message):
    draft = load("[x:alt(voice, [active, passive]), pattern:[x]]").draft({})
    with draft, pytest.raises(redraft.InputError) as caught:
        draft.revise(**arguments)
    assert message in str(caught.value)
    with pytest.raises(redraft.RedraftError, match="closed"):
        draft.revise("voice")


# Each sentence is "<opening> <size> <noun>"; only the size is a matter of style.
REPORT = """
grammar := alt([
    [cat:text, items:each([cat:line]), pattern:[each(items)]],
    [cat:line, sentence:yes, mark:role:clause, opening:alt(default, [a, the]),
     size:[cat:size, mark:role:modifier], extra:cat:extra, pattern:[opening, size, noun, extra]],
    [cat:size, alt(length, [stylistic], [long:[lex:"very very large"], short:[lex:huge]])],
    [cat:extra, lex:today, alt(detail, [omission], [kept:[], dropped:[mark:role:omitted]])]
])"""
TWO = {"cat": "text", "items": [{"noun": "cat"}, {"noun": "dog"}]}
FIRST = "A very very large cat today. A very very large dog today."


@pytest.mark.parametrize("strategy", ["ddb", "bk-class", "chronological"])
@pytest.mark.parametrize(
    ("style", "text", "omitted"),
    [
        (Style(max_chars=57), FIRST, []),
        (Style(max_modifier_words=1), "A huge cat today. A huge dog today.", []),
        (Style(max_sentence_words=4), "A huge cat today. A huge dog today.", []),
        (Style(max_words=8), "A huge cat today. A huge dog today.", []),
        (Style(avoid=["large dog"]), "A very very large cat today. A huge dog today.", []),
        (Style(max_words=6), "A huge cat. A huge dog.", ["today", "today"]),
        (Style(avoid=["cat today"]), FIRST.replace("cat today", "cat"), ["today"]),
    ],
)  # fmt: skip
def test_the_planner_meets_a_style_and_drops_content_last(load, strategy, style, text, omitted):
    result = load(REPORT).generate(TWO, style, strategy=strategy)
    assert (result.drafts[0].text, result.satisfied, result.omitted) == (FIRST, True, omitted)
    assert result.text == text or strategy != "ddb"


def test_a_default_is_never_changed_and_what_is_unmet_is_said(load):
    result = load(REPORT).generate(TWO, Style(varied=True))
    assert (result.text, result.satisfied) == (FIRST, False)
    assert [(p.kind, p.path) for p in result.problems] == [("varied", "items.1.opening")]


def test_the_best_draft_is_kept_when_a_limit_cannot_be_met(load):
    result = load(REPORT).generate(TWO, Style(max_chars=5))
    assert (result.text, result.satisfied) == ("A huge cat. A huge dog.", False)


# Each word is short or long, but the shortest text comes only with all four long.
NEEDLE = (
    "[a:alt(k, [stylistic], [s, long]), b:alt(k, [stylistic], [s, long]),"
    " c:alt(k, [stylistic], [s, long]), d:alt(k, [stylistic], [s, long]),"
    " alt([[a:long, b:long, c:long, d:long, pattern:[a]], [pattern:[a, b, c, d]]])]"
)


def test_a_limit_is_given_up_early_only_if_no_text_is_shorter(load):
    result = load(NEEDLE).generate({}, Style(max_chars=1))
    assert (result.text, result.satisfied) == ("Long.", False)
    result = load(NEEDLE.replace("d:long,", "d:never,")).generate({}, Style(max_chars=1))
    assert (result.text, result.satisfied) == ("S s s s.", False)
    assert result.tried == 5


def test_a_result_does_not_depend_on_the_calls_before_it(load):
    def outcome(grammar, meaning, limit):
        [result] = grammar.generate_many(
            [meaning], style=Style(max_chars=limit), return_errors=True
        )
        return str(result) if isinstance(result, Exception) else (result.to_json(), result.tried)

    used = load(REPORT)
    for meaning, limit in ((TWO, 99), (TWO, 40), (TWO, 5), ({"cat": "poem"}, 9), ({"kat": 1}, 9)):
        assert not used.generate(TWO, Style(max_chars=5)).satisfied
        assert outcome(used, meaning, limit) == outcome(load(REPORT), meaning, limit)


def test_each_call_is_traced_alike(load, caplog):
    grammar, traces = load(REPORT), []
    with caplog.at_level("DEBUG", "redraft.trace"):
        for _ in range(2):
            caplog.clear()
            grammar.generate(TWO, Style(max_chars=50))
            traces.append(caplog.messages)
    assert traces[0] == traces[1] and "try length:long" in " ".join(traces[0])


def test_the_budget_bounds_the_drafts(load):
    result = load(REPORT).generate(TWO, Style(max_chars=5, max_drafts=2))
    assert (result.tried, result.satisfied) == (2, False)


def test_a_check_of_ones_own_is_tied_to_its_words(load):
    def no_large_dogs(draft):
        for sentence in draft.sentences:
            if "large dog" in sentence.text:
                yield Problem("too frightening", text="large dog")

    result = load(REPORT).generate(TWO, Style(checks=[no_large_dogs]))
    assert result.text == "A very very large cat today. A huge dog today."
    assert (result.tried, result.drafts[0].problems[0].path) == (2, "items.1")


SIDES = """
:- revise(check, {rule}).
grammar := alt([
    [cat:text, p:[cat:line, id:p], q:[cat:line, id:q], pattern:[p, q]],
    [cat:line, sentence:yes, x:alt(outer, [stylistic], [a, b]), w:cat:word, pattern:[x, w]],
    [cat:word, lex:alt(inner, [stylistic], [c, d])]
])"""


@pytest.mark.parametrize(
    ("rule", "path", "text"),
    [
        ("here, inner", "q.w", "A c. A d."),
        ("above, outer", "q.w", "A c. B c."),
        ("within, inner", "q", "A c. A d."),
        ("sentence, outer:b", "q.w", "A c. B c."),
        ("previous, inner", "q.w", "A d. A c."),
        ("anywhere, outer", "q.w", "B c. A c."),
        ("path(^^p), outer", "q.w", "B c. A c."),
        ("here, feature(x)", "q", "A c. B c."),
    ],
)
def test_a_rule_names_the_culprit(load, rule, path, text):
    def changed(draft):
        return Problem("as it was", path=path) if draft.text == "A c. A c." else None

    result = load(SIDES.format(rule=rule)).generate({"cat": "text"}, Style(checks=[changed]))
    assert (result.text, result.tried) == (text, 2)
