"""Many inputs: `generate_many` with executors, and `redraft generate` with `--jobs` and `-o`."""

import json
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import suppress
from itertools import islice

import psutil
import pytest
from clocks import announced, keep_time_by, wait_until
from clusters import dask_client
from commands import run, start
from samples import inputs_of

import redraft

SHORT = redraft.Style(max_chars=20)
posix_only = pytest.mark.skipif(os.name != "posix", reason="it needs signals or a terminal")


def meaning(number):
    return {"verb": "sleep", "subject": {"one_of": [f"Alexandra Smith {number}", f"Al {number}"]}}


def texts(numbers):
    return [f"Al {number} sleeps." for number in numbers]


def lines(count):
    return "".join(json.dumps({"verb": "sleep", "subject": f"Al {n}"}) + "\n" for n in range(count))


@pytest.fixture(scope="module")
def english():
    return redraft.load("english")


@pytest.fixture(scope="module", params=["none", "threads", "processes"])
def executor(request):
    if request.param == "none":
        yield None
    elif request.param == "threads":
        with ThreadPoolExecutor(3) as pool:
            yield pool
    else:
        with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
            yield pool


def test_results_come_in_order_and_whole(english, executor):
    results = list(english.generate_many(map(meaning, range(60)), executor, style=SHORT))
    assert [result.text for result in results] == texts(range(60))
    assert results[7].to_json() == english.generate(meaning(7), SHORT).to_json()
    [plain] = english.generate_many([meaning(7)], executor)
    assert [result.tree.text for result in (plain, results[7])] == [plain.text, results[7].text]


def test_an_error_comes_in_its_turn(english, executor):
    meanings = [meaning(0), {"verb": "go", "tense": "pats"}, {"verb": b"go"}, meaning(3)]
    results = english.generate_many(meanings, executor, style=SHORT)
    assert next(results).text == "Al 0 sleeps."
    with pytest.raises(redraft.InputError, match=r"^meanings\[1\]: tense"):
        next(results)
    outcomes = list(english.generate_many(meanings, executor, style=SHORT, return_errors=True))
    assert [str(outcome)[:12] for outcome in outcomes] == [
        "Al 0 sleeps.",
        "meanings[1]:",
        "meanings[2]:",
        "Al 3 sleeps.",
    ]


def test_a_failing_source_loses_nothing_before_it(english, executor):
    def meanings():
        yield from map(meaning, range(5))
        raise OSError("the database went away")

    results = english.generate_many(meanings(), executor, style=SHORT)
    assert [result.text for result in islice(results, 5)] == texts(range(5))
    with pytest.raises(OSError, match="went away"):
        next(results)


@pytest.mark.parametrize("name", ["japanese", "dcg-calls-up", "ale-paper", "tag-german"])
def test_grammars_styles_and_results_pickle(name):
    grammar, [first, *_] = redraft.load(name), inputs_of(name)
    style = redraft.Style(max_words=50, avoid="zzz")
    copy, same_style = pickle.loads(pickle.dumps((grammar, style)))
    result = pickle.loads(pickle.dumps(copy.generate(first, same_style)))
    assert (same_style, result.tree.text) == (style, grammar.generate(first).tree.text)


@pytest.mark.any_prolog
def test_a_dask_cluster_finishes_though_a_worker_is_killed(english, tmp_path):
    with dask_client(tmp_path, n_workers=2, threads_per_worker=1) as client:
        workers = list(client.run(os.getpid).values())
        results = english.generate_many(
            map(meaning, range(300)), client.get_executor(), style=SHORT
        )
        found = [result.text for result in islice(results, 30)]
        psutil.Process(workers[0]).kill()
        found += [result.text for result in results]
        assert workers[0] not in client.run(os.getpid, on_error="ignore").values()
    assert found == texts(range(300))


@pytest.mark.parametrize("options", [["--drafts", "--max-chars", 20], ["--all", "--json"]])
@pytest.mark.any_prolog
def test_jobs_change_nothing_in_the_output(tmp_path, options):
    batch = [json.dumps(meaning(number)) for number in range(80)]
    batch[3], batch[40], batch[79] = "{oops", '{"verb": "go", "tense": "pats"}', "[1, "
    path = tmp_path / "a.jsonl"
    path.write_text("\n".join(batch))
    code, out, err = alone = run("generate", path, *options)
    assert code == 2 and "Al 78 sleeps." in out
    assert all(f"a.jsonl, line {number}" in err for number in (4, 41, 80))
    assert run("generate", path, "--jobs", 2, *options) == alone


def test_a_line_that_times_out_costs_only_that_line(tmp_path, monkeypatch):
    path, begun = announced(tmp_path)
    keep_time_by(begun, monkeypatch.setattr)
    batch = "\n".join(json.dumps({"mood": mood}) for mood in ("quick", "slow", "quick"))
    code, out, err = run("generate", "-", "-g", path, "--timeout", 0.5, stdin=batch)
    assert (code, out) == (2, "ok\n\nok\n")
    assert "line 2: the search was stopped at its timeout of 0.5 s" in err


def test_output_replaces_a_file_and_keeps_its_mode(tmp_path):
    out = tmp_path / "the tëxts.txt"
    out.write_text("old")
    out.chmod(0o640)
    mode = out.stat().st_mode
    assert run("generate", "-", "-o", out, stdin=lines(2) + "{oops")[:2] == (2, "")
    assert (out.read_text(), out.stat().st_mode) == ("Al 0 sleeps.\nAl 1 sleeps.\n\n", mode)
    assert list(tmp_path.iterdir()) == [out]


@pytest.mark.parametrize("source", [["-i", "{oops"], ["missing.jsonl"], ["OUT"]])
def test_output_is_left_alone_if_there_is_nothing_to_write(tmp_path, source):
    out = tmp_path / "out.jsonl"
    out.write_text(lines(1))
    assert run("generate", *[out if word == "OUT" else word for word in source], "-o", out)[0] == 2
    assert (out.read_text(), list(tmp_path.iterdir())) == (lines(1), [out])


@pytest.mark.parametrize("name", ["", "missing/out.txt"])
def test_output_that_cannot_be_written_is_named(tmp_path, name):
    code, _, err = run("generate", "-i", lines(1), "-o", tmp_path / name)
    assert code == 2 and f"{tmp_path / name}: cannot be written" in err


def has_ended(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() == psutil.STATUS_ZOMBIE
    return True


@posix_only
@pytest.mark.parametrize(("name", "code"), [("SIGINT", 130), ("SIGTERM", 143), ("SIGKILL", -9)])
@pytest.mark.any_prolog
def test_a_batch_that_is_ended_leaves_the_old_output_and_no_worker(tmp_path, name, code):
    out = tmp_path / "out.txt"
    out.write_text("old")
    # A test run in the background has SIGINT ignored, which its children would inherit.
    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    with start("generate", "-", "-o", out, "--jobs", "2") as process:
        signal.signal(signal.SIGINT, usual)
        try:
            process.stdin.write(lines(800).encode())
            process.stdin.flush()
            wait_until(lambda: any(part.stat().st_size for part in tmp_path.glob(".*.part")))
            children = psutil.Process(process.pid).children()
            process.send_signal(getattr(signal, name))
            assert process.wait(60) == code
            wait_until(lambda: all(map(has_ended, children)))
            if name != "SIGKILL":
                assert (process.stderr.read(), list(tmp_path.iterdir())) == (b"", [out])
        finally:
            process.kill()
    assert children and out.read_text() == "old"


def test_jobs_answer_a_stream_as_it_comes_outlive_a_worker_and_end_with_the_pipe():
    with start("generate", "-", "--jobs", "2") as process, ThreadPoolExecutor() as pool:

        def answer():
            process.stdin.write(lines(1).encode())
            process.stdin.flush()
            return pool.submit(process.stdout.readline).result(60)

        try:
            assert answer() == b"Al 0 sleeps.\n"
            children = psutil.Process(process.pid).children()
            # Both, or the other might answer before the pool has noticed.
            for worker in [child for child in children if "spawn_main" in str(child.cmdline())]:
                with suppress(psutil.NoSuchProcess):
                    worker.kill()
            assert answer() == b"Al 0 sleeps.\n"
            assert b"a worker process ended" in process.stderr.readline()
            process.stdout.close()
            process.stdin.write(lines(1).encode())
            process.stdin.flush()
            assert process.wait(60) == 141 and b"Traceback" not in process.stderr.read()
        finally:
            process.kill()


@posix_only
def test_progress_is_shown_on_a_terminal(tmp_path):
    path = tmp_path / "a.jsonl"
    path.write_text(lines(29) + "{oops")
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "redraft", "generate", path]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=terminal) as process:
        os.close(terminal)
        shown = b""
        with suppress(OSError):  # That is how Linux ends a terminal's output.
            while piece := os.read(screen, 10_000):
                shown += piece
        os.close(screen)
        assert process.stdout.read().decode().splitlines() == [*texts(range(29)), ""]
    assert all(part in shown for part in (b"30/30", b"1 failed", b"a.jsonl, line 30"))
