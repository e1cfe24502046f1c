"""The `redraft` command."""

import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from commands import run, start

import redraft

GRAMMARS = Path(__file__).parents[2] / "grammars"
DOCUMENT_ROOM = str(GRAMMARS / "japanese" / "examples" / "document-room.json")


def sleeps(name, **more):
    return json.dumps({"verb": "sleep", "subject": name, **more}, ensure_ascii=False)


@pytest.fixture
def save(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


def test_input_comes_from_a_file_stdin_or_the_command_line(save):
    text, done = sleeps("Mary"), (0, "Mary sleeps.\n", "")
    assert run("generate", save("café au lait.json", text)) == done
    assert run("generate", "-", stdin=text) == done
    assert run("generate", "-i", text) == done


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_files_are_read_however_they_were_saved(save, encoding, end):
    document = end.join(["", "{", '"verb": "sleep",', "", '"subject": "Zoë"', "}"])
    lines = end.join(["", sleeps("Zoë"), " ", sleeps("Bo"), "", ""])
    assert run("generate", save("a.json", document.encode(encoding))) == (0, "Zoë sleeps.\n", "")
    assert run("generate", "-", stdin=lines.encode(encoding)) == (
        0,
        "Zoë sleeps.\nBo sleeps.\n",
        "",
    )


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('{\n  "verb": "sleep"\n  "subject": "Bo"\n}', "line 3, column 3: not valid JSON"),
        ('{"verb": "sleep",}', "trailing comma"),
        ('{"verb": "sleep"', "line 1, column 17: not valid JSON: it ends too soon"),
        ('{\n"verb": "a"\n}\n{\n"verb": "b"\n}', "line 4, column 1: not valid JSON: more follows"),
        ('{"a": {"b": 1},\n "b": 2, "a": 3}', 'line 2, column 10: duplicate key "a"'),
        ('{"noun": "NaN", "count": NaN}', "line 1, column 26: NaN is not a JSON number"),
        ('{"noun": "cat", "count": 1e999}', "count: inf is not a finite number"),
        ('{"count": ' + "1" * 5000 + "}", "digits"),
        ("[" * 100_000, "line 1, column 201: nested more than 200 levels deep"),
        ("[" * 300 + "]" * 300, "nested more than 200 levels deep"),
        ('"\\ud800"', "lone surrogate"),
        (sleeps("Zoë").encode("cp1252"), "line 1, column 33: this is not UTF-8 text"),
        (sleeps("Bo").encode("utf-16")[:-1], "damaged UTF-16"),
        (" \n\n", "there is no input"),
        (sleeps("Bo", tense="pats"), "pats"),
    ],
    ids=lambda value: ascii(value[:24]),
)
def test_bad_input_is_refused_with_its_place(save, content, message):
    path = save("in.json", content)
    code, out, err = run("generate", path)
    assert (code, out) == (2, "")
    assert err.startswith(f"redraft: {path}")
    assert message in err


def test_a_line_over_the_size_limit_costs_only_that_line():
    lines = [sleeps("Al"), sleeps("x" * 20_000_100), sleeps("Bo")]
    code, out, err = run("generate", "-", stdin="\n".join(lines))
    assert (code, out) == (2, "Al sleeps.\n\nBo sleeps.\n")
    assert "line 2: larger than the limit of 20 MB" in err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "give one input"),
        (["a.json", "-i", "{}"], "give one input"),
        (["missing.json"], "missing.json: cannot be read"),
        (["."], ".: cannot be read"),
        (["-i", "{}", "-g", "klingon"], "klingon"),
        (["-i", "{}", "--max-chars", "-1"], "max_chars"),
        (["-i", "{}", "--max-chars", "few"], "--max-chars"),
        (["-i", "{}", "--contractions", "often"], "contractions"),
        (["-i", "{}", "--strategy", "luck"], "--strategy"),
        (["-i", "{}", "--all", "--drafts"], "--drafts cannot go with --all"),
        (["-i", "{}", "--set", "tense"], "--set takes KEY=VALUE"),
        (["-i", "{}", "--set", "style={oops"], "--set style, line 1, column 2"),
        (["-i", "[]", "--set", "tense=past"], "--set needs an input that is a JSON object"),
    ],
)
def test_bad_usage_is_refused(arguments, message):
    code, out, err = run("generate", *arguments)
    assert (code, out) == (2, "")
    assert message in err


BAD_LINES = [b"{oops", sleeps("Bo", tense="pats").encode(), sleeps("Zoë").encode("cp1252")]


@pytest.mark.parametrize("name", ["a.jsonl", "a.json", "a.txt"])
@pytest.mark.parametrize("bad", BAD_LINES)
def test_a_batch_keeps_in_step_past_bad_lines(save, name, bad):
    lines = [bad, sleeps("Al\nAn").encode(), b"", bad, sleeps("Cy").encode()]
    code, out, err = run("generate", save(name, b"\n".join(lines)))
    assert (code, out) == (2, "\nAl An sleeps.\n\nCy sleeps.\n")
    first, second = err.splitlines()
    assert f"{name}, line 1" in first
    assert f"{name}, line 4" in second


def test_json_output_has_a_result_or_an_error_for_each_line():
    code, out, _ = run("generate", "-", "--json", stdin=f"{sleeps('Al')}\n{{oops\n")
    good, bad = map(json.loads, out.splitlines())
    assert code == 2
    assert good == redraft.load("english").generate(json.loads(sleeps("Al"))).to_json()
    assert list(bad) == ["error"]
    assert bad["error"].startswith("standard input, line 2, column 2")


NEGATED = sleeps("Al", negated=True)
THREE = json.dumps({"and": ["tea", "rice", "salt"]})
EITHER = sleeps({"one_of": ["Alexandra", "Al"]})


@pytest.mark.parametrize(
    ("meaning", "options", "text"),
    [
        (EITHER, [], "Alexandra sleeps."),
        (EITHER, ["--max-chars", 12], "Al sleeps."),
        (EITHER, ["--avoid", "Bo", "--avoid", "alexandra"], "Al sleeps."),
        (NEGATED, ["--max-words", 3], "Al doesn't sleep."),
        (NEGATED, ["--max-sentence-words", 3], "Al doesn't sleep."),
        (NEGATED, ["--contractions", "always"], "Al doesn't sleep."),
        (THREE, ["--serial-comma"], "tea, rice, and salt"),
        (sleeps("Al"), ["--set", "tense=past", "--set", "negated=true"], "Al did not sleep."),
        (f'{{"text": {EITHER}, "style": {{"max_chars": 12}}}}', [], "Al sleeps."),
        (
            f'{{"text": {EITHER}, "style": {{"max_chars": 12}}}}',
            ["--max-chars", 99],
            "Alexandra sleeps.",
        ),
    ],
)
def test_options_shape_the_text(meaning, options, text):
    assert run("generate", "-i", meaning, *options) == (0, text + "\n", "")


def test_an_unmet_style_prints_the_best_draft_and_exits_with_1():
    code, out, err = run("generate", "-i", EITHER, "--max-chars", 3)
    assert (code, out) == (1, "Al sleeps.\n")
    assert "style not met" in err


def test_all_prints_each_paraphrase_that_meets_the_style():
    assert run("generate", "-i", EITHER, "--all") == (0, "Alexandra sleeps.\nAl sleeps.\n", "")
    assert run("generate", "-i", EITHER, "--all", "--max-chars", 3)[:2] == (1, "")
    batch = f"{EITHER}\n{sleeps('Bo')}"
    assert run("generate", "-i", batch, "--all")[1] == (
        "Alexandra sleeps.\nAl sleeps.\n\nBo sleeps.\n"
    )
    assert run("generate", "-i", batch, "--all", "--json", "--max-chars", 12)[1].splitlines() == [
        '{"line": 1, "text": "Al sleeps."}',
        '{"line": 2, "text": "Bo sleeps."}',
    ]


def test_drafts_show_the_problem_and_the_culprit():
    code, out, err = run("generate", DOCUMENT_ROOM, "-g", "japanese", "--drafts")
    labels = [line.split(":")[0].strip() for line in err.splitlines() if line]
    assert (code, labels) == (0, ["Draft 1", "Problem", "Culprit", "Draft 2"])
    assert f"Draft 2: {out}" in err


def test_the_strategy_decides_the_number_of_drafts():
    def drafts(strategy):
        options = ["-g", "japanese", "--json", "--strategy", strategy]
        return len(json.loads(run("generate", DOCUMENT_ROOM, *options)[1])["drafts"])

    assert drafts("ddb") < drafts("bk-class") < drafts("chronological")


def case(**keys):
    return json.dumps({"id": "one", "input": json.loads(sleeps("Mary")), **keys})


BAD_MEANING = json.loads(sleeps("Mary", tense="pats"))
TOO_LONG = {"text": json.loads(EITHER), "style": {"max_chars": 3}}


def test_cases_that_hold_pass(save):
    cases = [
        case(expect=["Mary naps.", "Mary sleeps."], drafts_at_most=1),
        case(contains=["MARY", "sleeps."], excludes=["sleep", "ary"]),
        case(input="資料室は奥です", contains=["資料室"]),
        case(input=TOO_LONG, satisfied=False),
        case(input=BAD_MEANING, error="pats"),
    ]
    suite = save("a.jsonl", "\n".join(cases))
    assert run("test", suite, suite) == (0, "10 passed, 0 failed\n", "")


@pytest.mark.parametrize(
    ("line", "difference"),
    [
        (case(expect=["Mary naps."]), "expected: Mary naps.\n  got:      Mary sleeps."),
        (case(contains=["sleep"]), 'lacks "sleep"'),
        (case(excludes=["mary"]), 'has "mary"'),
        (case(satisfied=False), "the style is met"),
        (case(input=TOO_LONG), "the style is not met"),
        (case(input=TOO_LONG, satisfied=False, drafts_at_most=1), "drafts, more than 1"),
        (case(error="pats"), "expected an error with: pats"),
        (case(input=BAD_MEANING, error="voice"), "got the error:"),
        (case(input=BAD_MEANING), "error:"),
    ],
)
def test_a_failing_case_says_what_differed(save, line, difference):
    suite = save("a.jsonl", f"{case()}\n{line}")
    code, out, _ = run("test", suite)
    assert code == 1
    assert out.startswith(f"FAILED one ({suite}, line 2)\n")
    assert difference in out
    assert out.endswith("\n1 passed, 1 failed\n")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        (case(expects=["x"]), 'line 1: unknown case key "expects"; did you mean "expect"?'),
        (case(contains="Mary"), '"contains" must be a list'),
        (case(expect=[]), '"expect" must be a list of one or more'),
        (case(satisfied="no"), '"satisfied" must be true or false'),
        (case(error="x", expect=["y"]), '"expect" cannot go with "error"'),
        ('{"id": "one"}', 'the case has no "input"'),
        ("[]", "a case is an object"),
        ("", "there are no cases"),
    ],
)
def test_a_malformed_suite_is_refused(save, line, message):
    code, out, err = run("test", save("a.jsonl", line))
    assert (code, out) == (2, "")
    assert message in err


def test_version_and_doctor():
    assert run("--version")[1].startswith("redraft 0.")
    assert run("--version")[1] == f"redraft {redraft.__version__}\n"
    code, out, _ = run("doctor")
    assert code == 0
    assert {"english,", "japanese,"} <= set(out.split())
    assert f"Bridge      {redraft.bridge.describe().bridge}" in out


def test_doctor_fails_if_its_sample_comes_out_wrong(monkeypatch):
    assert "Éclairs arrived. They come from Zürich." in run("doctor")[1]
    unrevised = redraft.Style()
    monkeypatch.setattr(redraft, "Style", lambda **_: unrevised)
    code, out, err = run("doctor")
    assert (code, "Everything works" in out) == (2, False)
    assert 'came out as "Éclairs, which come from Zürich, arrived."' in err


def test_doctor_says_how_to_install_prolog():
    missing = {"LIBSWIPL_PATH": "/missing/libswipl.so", "SWI_HOME_DIR": "/missing"}
    with start("doctor", REDRAFT_BRIDGE="pyswip", **missing) as process:
        _, err = process.communicate(timeout=120)
    assert process.returncode == 2
    assert b"apt install swi-prolog-nox" in err


def test_a_stream_is_answered_line_by_line_until_the_pipe_closes():
    line = f"{sleeps('Zoë')}\n".encode()
    with (
        start("generate", "-", LC_ALL="C", PYTHONUTF8="0") as process,
        ThreadPoolExecutor() as pool,
    ):
        try:
            process.stdin.write(line)
            process.stdin.flush()
            assert pool.submit(process.stdout.readline).result(120) == "Zoë sleeps.\n".encode()
            process.stdout.close()
            process.stdin.write(line)
            process.stdin.close()
            assert (process.wait(120), process.stderr.read()) == (141, b"")
        finally:
            process.kill()
