"""What a service meets: repeated stops, spoilt inputs, killed workers and others' Prolog code."""

import os
import shutil
import subprocess
import sys
import threading
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import islice, repeat
from pathlib import Path

import pytest
import soak
from clocks import keep_time_by, marking, marks
from clusters import dask_client
from commands import run, script
from samples import endless

import redraft
from redraft import bridge
from redraft.bridge.paths import GRAMMARS, PROLOG
from redraft.cli import _workers

GOES = {"verb": "go", "subject": "Al"}
PARSED = "['ques(askif(often(see(you,him))))']"
posix = pytest.mark.skipif(os.name != "posix", reason="it needs signals and fork")


@posix
def test_a_short_soak():
    """`scripts/soak` makes all 10,000 calls."""
    done = subprocess.run([sys.executable, soak.__file__, "--calls=200"], capture_output=True)
    assert (done.returncode, done.stderr.decode()) == (0, ""), done.stdout.decode()
    assert b"2 killed Prologs" in done.stdout or b"1 killed Prologs" in done.stdout


def test_stops_that_queue_up_leave_no_limit_armed(tmp_path):
    (tmp_path / "g.dcg").write_text("""
        s(slow) --> { X is 7**20000000, X > 0, numlist(1, 100000, _) }, [slow].
        s(quick) --> [quick].
    """)
    # The search has a limit of 50 million, and sees less if a DCG's 30 million is still armed.
    (tmp_path / "g.fug").write_text("""grammar := [sentence:no, lex:ok, control((
        '$inference_limit'(1000000000000, Limit), \\+ '$inference_limit_false'(Limit),
        statistics(inferences, Now), Limit - Now > 40000000))].""")
    code = """
        import sys, time, redraft
        grammar = redraft.load(sys.argv[1], start="s(Meaning)")
        grammar.generate("quick")
        try:
            grammar.generate("slow", timeout=0.01)
        except redraft.TimeLimitError:
            [lane] = redraft.bridge._session.started().lanes._lanes
            while lane.running:  # Or the next calls would go to another.
                time.sleep(0.01)
        print(grammar.generate("quick"), redraft.load(sys.argv[2]).generate({}))
    """
    assert script(code, tmp_path / "g.dcg", tmp_path / "g.fug") == ["quick ok"]


@pytest.mark.parametrize("key", ["verb", "subject", "particle"])
def test_a_nul_costs_only_its_own_input(key):
    meanings = [GOES, GOES, GOES, {**GOES, key: "a\0b"}, GOES, GOES]
    found = list(map(str, redraft.load("english").generate_many(meanings, return_errors=True)))
    assert found.pop(3) == f"meanings[3]: {key}: a text cannot hold the character NUL (U+0000)"
    assert found == ["Al goes."] * 5


def test_whatever_a_grammar_throws_each_input_has_one_outcome(tmp_path):
    (tmp_path / "g.fug").write_text("""grammar := [sentence:no, lex:ok, alt([
        [mood:fine], [mood:ball, control(throw(ball))],
        [mood:unworded, control(throw(error(redraft(input, unworded), _)))],
        [mood:stop, control(throw(time_limit_exceeded))]])].""")
    moods = ["fine", "ball", "fine", "unworded", "fine", "stop"] * 4
    grammar = redraft.load(tmp_path / "g.fug")
    found = grammar.generate_many(({"mood": mood} for mood in moods), return_errors=True)
    assert [isinstance(each, redraft.Result) for each in found] == [m == "fine" for m in moods]


@posix
def test_a_worker_gets_a_new_prolog_even_in_the_middle_of_a_revision():
    code = f"""
        import os, sys, psutil, redraft
        english = redraft.load("english")
        if os.fork():
            sys.exit(os.wait()[1] != 0)
        seen = []
        def kill_at_the_second_draft(draft):
            seen.append(draft.text)
            if len(seen) == 2:
                [child] = psutil.Process().children()
                child.kill()
        draft = english.draft({soak.EITHER})
        style = redraft.Style(max_chars=10, checks=[kill_at_the_second_draft])
        print(english.generate({soak.EITHER}, style), len(psutil.Process().children()))
        try:
            draft.choices
        except redraft.RedraftError as error:
            print(error)
    """
    assert script(code, PYTHONWARNINGS="ignore") == [
        "Al sleeps. 1",
        "the Prolog process has ended, which closed this draft",
    ]


@pytest.mark.any_prolog
def test_starting_and_loading_in_a_worker_are_not_charged_to_a_timeout(tmp_path, monkeypatch):
    clock = tmp_path / "clock"
    (tmp_path / "slow.pl").write_text(f":- module(slow, []).\n:- {marking(clock)}.")
    (tmp_path / "g.fug").write_text(":- use_module(slow).\ngrammar := [sentence:no, lex:ok].")
    (tmp_path / "a.jsonl").write_text("{}\n" * 4)
    pool = partial(ProcessPoolExecutor, initializer=keep_time_by, initargs=[clock])
    monkeypatch.setattr(_workers, "ProcessPoolExecutor", lambda count, way, *_: pool(count, way))
    options = "-g", tmp_path / "g.fug", "--timeout", 100, "-j", 2
    assert run("generate", tmp_path / "a.jsonl", *options) == (0, "ok\n" * 4, "")
    assert marks(clock) > 1  # So loading took a worker an hour.


MEDDLING = """
    set_prolog_flag(verbose, silent), set_prolog_flag(autoload, explicit),
    set_prolog_flag(occurs_check, error), set_prolog_flag(double_quotes, codes),
    set_prolog_flag(prefer_rationals, true), set_prolog_flag(stack_limit, 2000000),
    op(200, xfy, user:(=)), op(700, xfx, user:noun),
    assertz(user:append(_, _, [])), assertz(user:goal_expansion(memberchk(_, _), fail)),
    open(Log, write, Out), write(Out, kept), at_halt(write(Out, ' whole'))
"""


@pytest.mark.parametrize("order", ["theirs ours", "ours theirs", "thread theirs", "ours thread"])
def test_a_programs_own_prolog_code_and_ours_do_not_disturb_each_other(order, tmp_path):
    code = f"""
        import sys, threading, redraft
        goal = f"Log = '{{sys.argv[2]}}', " + {" ".join(MEDDLING.split())!r}
        goal = f"\\\\+ \\\\+ ({{goal}})".replace("Out", "_Out").replace("Log", "_Log")
        def theirs():
            if sys.argv[3] == "janus":
                import janus_swi
                janus_swi.query_once(goal)
            else:
                from pyswip import Prolog
                list(Prolog.query(goal))
        def ours():
            global english
            english = redraft.load("english")
            english.generate({GOES})
        order = sys.argv[1].split()
        for name, other in zip(order, reversed(order)):
            if name == "thread":
                thread = threading.Thread(target=ours if other == "theirs" else theirs)
                thread.start()
                thread.join()
            else:
                globals()[name]()
        print(english.generate({soak.EITHER}, redraft.Style(max_chars=10)))
        print(redraft.load("dcg-questions").parse("do you see him often"))
    """
    used = bridge.describe().bridge
    assert script(code, order, tmp_path / "log", used) == ["Al sleeps.", PARSED]
    if used == "pyswip":  # janus never halts Prolog.
        assert (tmp_path / "log").read_text() == "kept whole"


def test_a_grammar_whose_file_has_gone_outlives_the_programs_import_of_pyswip(tmp_path):
    (tmp_path / "g.fug").write_text("grammar := [sentence:no, lex:ok].")
    code = """
        import os, sys, redraft
        grammar = redraft.load(sys.argv[1])
        os.remove(sys.argv[1])
        from pyswip import Prolog
        list(Prolog.query("set_prolog_flag(occurs_check, error)"))
        print(grammar.generate({}))
    """
    assert script(code, tmp_path / "g.fug") == ["ok"]


@posix
@pytest.mark.parametrize("forked", [False, True])
def test_no_call_waits_for_anothers_search(tmp_path, forked):
    """The slow searches never end, so a call that waited for one would time out."""
    code = f"""
        import os, sys, threading, time, redraft
        grammar, english = redraft.load(sys.argv[1]), redraft.load("english")
        if sys.argv[2] == "True" and os.fork():
            sys.exit(os.wait()[1] != 0)
        slow, draft = {{"mood": "slow"}}, english.draft({soak.EITHER})
        grammar.generate({{"mood": "quick"}})
        english.generate({soak.EITHER}, redraft.Style(max_chars=10))  # Loads while it is quiet.
        for search in (grammar.generate, grammar.draft, lambda m: [*grammar.generate_many([m])]):
            threading.Thread(target=search, args=[slow], daemon=True).start()
        time.sleep(0.2)
        print(english.generate({soak.EITHER}, redraft.Style(max_chars=10), timeout=100))
        print(draft.revise(draft.choices[0]), draft.text, flush=True)
        os._exit(0)
    """
    lines = script(code, endless("fug", tmp_path)[0], forked, PYTHONWARNINGS="ignore")
    assert lines == ["Al sleeps.", "True Alex sleeps."]


def test_a_stop_ends_only_its_own_search(tmp_path):
    (tmp_path / "g.fug").write_text("""grammar := [sentence:no, lex:ok, alt([
        [mood:slow, control((repeat, sleep(0.001), fail))],
        [mood:steady, control(forall(between(1, 300, _), sleep(0.001)))]])].""")
    grammar, texts = redraft.load(tmp_path / "g.fug"), []
    grammar.draft({"mood": "steady"}).close()
    thread = threading.Thread(target=lambda: texts.append(grammar.draft({"mood": "steady"}).text))
    thread.start()
    with pytest.raises(redraft.TimeLimitError):
        grammar.draft({"mood": "slow"}, timeout=0.1)
    thread.join()
    assert texts == ["ok"]


def test_a_short_request_that_turns_out_long_gets_its_whole_answer():
    english = redraft.load("english")
    meaning = [{"verb": "go", "subject": {"and": ["A", "B", "C", "D", "E"]}}] * 20
    for each in (GOES, meaning, GOES):
        assert english.generate(each).text == english.generate(each, timeout=100).text


@pytest.mark.parametrize(
    ("yaml", "text"),
    [
        ("verb: ship\nsubject: 3.10", "3.10 ships."),
        (
            "verb: ship\nsubject: {name: 2.0}\nobject: {and: [1.10, 1.20]}",
            "2.0 ships 1.10 and 1.20.",
        ),
        ("verb: cost\nsubject: &v 3.10\nobject: {money: *v, currency: USD}", "3.10 costs $3.10."),
        ("verb: be\nsubject: {one_of: [3.10]}\ncomplement: {amount: 3.10}", "3.10 is 3.1."),
    ],
)
def test_a_yaml_number_in_a_text_position_keeps_its_zeros(yaml, text):
    assert run("generate", "-", stdin=yaml) == (0, text + "\n", "")


@pytest.mark.parametrize("value", ["x" * 10**5, "a b " * 10**5, "a\n" * 10**5], ids="abc")
@pytest.mark.any_prolog
def test_an_error_does_not_quote_a_huge_value_whole(value):
    english = redraft.load("english")
    for call, place in (
        (lambda: english.generate({**GOES, "tense": value}), "tense: "),
        (lambda: redraft.Style(contractions=value), "style.contractions: "),
    ):
        with pytest.raises(redraft.InputError) as error:
            call()
        assert str(error.value).startswith(place) and len(str(error.value)) <= 10_000


@pytest.mark.any_prolog
def test_closing_a_series_early_on_dask_logs_nothing(caplog, monkeypatch, tmp_path):
    # The worst moment, every time: a task ends just as it is cancelled.
    monkeypatch.setattr(pytest.importorskip("distributed").Future, "cancel", lambda f: f.result())
    english = redraft.load("english")
    with dask_client(tmp_path, processes=False, n_workers=1, threads_per_worker=2) as client:
        caplog.clear()
        for _ in range(10):
            results = english.generate_many(repeat(GOES), client.get_executor())
            assert [result.text for result in islice(results, 3)] == ["Al goes."] * 3
            results.close()
        client.submit(abs, 1).result()  # By now the client has heard of the earlier tasks.
        # Not after the block: as a client closes, Dask logs any news that it had left to send.
        assert [record.getMessage() for record in caplog.records if record.exc_info] == []


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere, file names are always Unicode")
def test_an_install_path_need_not_be_ascii_even_without_utf8_mode(tmp_path):
    package = tmp_path / "Zoë 資" / "redraft"
    shutil.copytree(Path(redraft.__file__).parent, package)
    for folder in (PROLOG, GRAMMARS):
        shutil.copytree(folder, package / folder.name, dirs_exist_ok=True)
    code = """
        import os, redraft
        grammar = redraft.load("dcg-questions")
        print(redraft.__file__.isascii(), grammar.parse("do you see him often"), flush=True)
        if os.fork() == 0:
            print(grammar.parse("do you see him often"))
        else:
            os.wait()
    """
    plain = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    lines = script(code, PYTHONPATH=str(package.parent), PYTHONWARNINGS="ignore", **plain)
    assert lines == [f"False {PARSED}", PARSED]


def test_on_windows_prologs_folder_is_added_before_its_library_is_loaded(monkeypatch, tmp_path):
    from redraft.bridge import _janus

    steps = []
    monkeypatch.setattr(shutil, "which", lambda _: str(tmp_path / "swipl.exe"))
    monkeypatch.setattr(os, "add_dll_directory", steps.append, raising=False)
    monkeypatch.setattr(_janus.ctypes, "CDLL", steps.append)
    with monkeypatch.context() as windows:
        windows.setattr(sys, "platform", "win32")
        _janus._library("_swipl.pyd")
    assert steps == [str(tmp_path), str(tmp_path / "libswipl.dll")]
