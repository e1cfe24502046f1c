"""Redraft inside someone else's program: threads, asyncio, forks, time limits and clean-up."""

import asyncio
import json
import os
import random
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import islice

import pytest
from clocks import announced, keep_time_by, marks
from commands import script
from samples import ENDLESS, endless, inputs_of

import redraft

SLEEPS = {"verb": "sleep", "subject": "Mary"}
QUICK, SLOW = {"mood": "quick"}, {"mood": "slow"}
EITHER = {"verb": "sleep", "subject": {"one_of": ["Alexandra", "Alex", "Al"]}}


def mixed_calls():
    """Calls of every kind on all five engines, each giving plain data."""
    names = ("english", "japanese", "dcg-questions", "ale-paper", "tag-german", "gpsg-orders")
    english, _, dcg, ale, *_ = grammars = list(map(redraft.load, names))

    def by_hand():
        with english.draft(EITHER) as draft:
            return draft.text, draft.revise(draft.choices[0]), draft.text

    def refused():
        with pytest.raises(redraft.InputError) as error:
            english.generate({**SLEEPS, "tense": "pats"})
        return str(error.value)

    calls = [
        by_hand,
        refused,
        lambda: english.generate(EITHER, redraft.Style(max_chars=10)).to_json(),
        lambda: english.generate(SLEEPS, timeout=100).tree.text,
        lambda: [result.text for result in english.generate_many([SLEEPS, EITHER])],
        lambda: list(english.paraphrases(EITHER)),
        lambda: next(dcg.paraphrases("ques(askif(often(see(you, him))))")),
        lambda: dcg.parse("do you see him often"),
        lambda: ale.parse("mary calls john up"),
    ]
    for name, grammar in zip(names, grammars, strict=True):
        for meaning in inputs_of(name)[:2]:
            calls.append(lambda grammar=grammar, meaning=meaning: grammar.generate(meaning).text)
    return calls


def test_8_threads_of_1000_mixed_calls_get_what_one_thread_gets():
    calls = mixed_calls()
    alone = [call() for call in calls]
    plans = [random.Random(seed).choices(range(len(calls)), k=1000) for seed in range(8)]
    with ThreadPoolExecutor(8) as pool:
        together = list(pool.map(lambda plan: [calls[n]() for n in plan], plans))
    assert together == [[alone[n] for n in plan] for plan in plans]


def test_asyncio_calls_through_threads_and_its_loop_keeps_running(tmp_path, monkeypatch):
    (path, begun), clock = announced(tmp_path), tmp_path / "clock"
    grammar = redraft.load(path)
    keep_time_by(clock, monkeypatch.setattr)

    async def serve():
        stuck = asyncio.create_task(asyncio.to_thread(grammar.generate, SLOW, timeout=1))
        while not (marks(begun) or stuck.done()):
            await asyncio.sleep(0.01)
        others = [asyncio.to_thread(grammar.generate, QUICK) for _ in range(20)]
        rest = await asyncio.gather(*others, return_exceptions=True)
        ran_meanwhile = not stuck.done()
        clock.write_text("x")
        with pytest.raises(redraft.TimeLimitError):
            await stuck
        return ran_meanwhile, set(map(str, rest))

    assert asyncio.run(serve()) == (True, {"ok"})


def test_open_drafts_and_iterators_do_not_disturb_each_other():
    english, japanese = redraft.load("english"), redraft.load("japanese")
    meanings = [{**EITHER, "verb": verb} for verb in ("run", "sing", "wait")]
    drafts = [english.draft(meaning) for meaning in meanings]
    series = [english.paraphrases(meaning) for meaning in meanings]
    with japanese.draft(inputs_of("japanese")[0]):
        for name in ("Alexandra", "Alex", "Al"):
            texts = [f"{name} {verb}s." for verb in ("run", "sing", "wait")]
            assert [draft.text for draft in drafts] == [next(each) for each in series] == texts
            assert all(draft.revise(draft.choices[0]) for draft in drafts)


def test_abandoned_drafts_and_iterators_are_freed(tmp_path):
    (tmp_path / "count.dcg").write_text(
        "s(engines) --> [N], {findall(E, current_engine(E), Es), length(Es, N)}."
    )
    # In a new process, where no other test's engines come and go.
    code = f"""
        import gc, sys, redraft
        counter, english = redraft.load(sys.argv[1]), redraft.load("english")
        print(counter.generate("engines"))
        held = [english.draft({EITHER}) for _ in range(20)]
        held += [english.paraphrases({EITHER}) for _ in range(20)]
        assert all(map(next, held[20:]))
        print(counter.generate("engines"))
        held.append(held)
        del held
        gc.collect()
        print(counter.generate("engines"))
    """
    before, held, after = map(int, script(code, tmp_path / "count.dcg"))
    assert held >= 40 and after <= before + 4  # A few are kept for reuse.


@pytest.mark.parametrize("engine", ENDLESS)
def test_a_timeout_stops_the_search_and_the_next_call_works(engine, tmp_path):
    path, quick, slow = endless(engine, tmp_path)
    grammar = redraft.load(path)
    assert grammar.generate(quick).text == "ok"
    for call in (
        lambda: grammar.generate(slow, timeout=0.05),
        lambda: list(grammar.paraphrases(slow, timeout=0.05)),
        lambda: list(grammar.generate_many([slow], timeout=0.05)),
    ):
        with pytest.raises(redraft.TimeLimitError, match=r"timeout of 0\.05 s"):
            call()
        # This would wait behind a search that went on.
        assert grammar.generate(quick, timeout=100).text == "ok"
        assert list(grammar.paraphrases(quick, timeout=100)) == ["ok"]


def test_a_timeout_holds_for_drafts_parses_and_each_meaning_of_a_series(tmp_path, monkeypatch):
    with pytest.raises(redraft.LimitError):
        redraft.load(endless("dcg", tmp_path)[0]).parse("slow", timeout=0.2)
    path, begun = announced(tmp_path)
    grammar = redraft.load(path)
    keep_time_by(begun, monkeypatch.setattr)
    with pytest.raises(TimeoutError):
        grammar.draft(SLOW, timeout=1)
    first, slow, last = grammar.generate_many([QUICK, SLOW, QUICK], timeout=1, return_errors=True)
    assert (str(first), type(slow), str(last)) == ("ok", redraft.TimeLimitError, "ok")


@pytest.mark.parametrize("strategy", ["ddb", "chronological"])
def test_a_timeout_during_revision_is_not_taken_for_the_end_of_the_search(strategy):
    def slow_check(_):
        time.sleep(0.3)
        return "never good enough"

    style = redraft.Style(checks=[slow_check])
    with pytest.raises(redraft.TimeLimitError):
        redraft.load("english").generate(EITHER, style, strategy=strategy, timeout=0.5)


@pytest.mark.parametrize("timeout", [0, -1, "5", True, float("nan")])
def test_a_timeout_must_be_a_time(timeout):
    with pytest.raises(redraft.InputError, match="timeout: expected a number of seconds"):
        redraft.load("english").generate(SLEEPS, timeout=timeout)


def test_stops_at_any_moment_leave_everything_working(tmp_path):
    """In a new process with an empty cache, they also strike while code is compiled and loaded."""
    code = """
        import json, sys, redraft
        for name, meaning in json.loads(sys.argv[1]).items():
            grammar, seconds = redraft.load(name), 0.0002
            for call in (grammar.generate, lambda m, **t: next(grammar.paraphrases(m, **t))) * 60:
                try:
                    call(meaning, timeout=seconds)
                except redraft.TimeLimitError:
                    seconds *= 1.2
                else:
                    seconds /= 2
            print(ascii([grammar.generate(meaning).text, next(grammar.paraphrases(meaning))]))
    """
    names = ("japanese", "dcg-questions", "ale-paper", "tag-german", "gpsg-orders")
    meanings = {name: inputs_of(name)[0] for name in names}
    texts = [redraft.load(name).generate(meaning).text for name, meaning in meanings.items()]
    lines = script(code, json.dumps(meanings), REDRAFT_CACHE=str(tmp_path))
    assert lines == [ascii([text, text]) for text in texts]


@pytest.mark.skipif(os.name != "posix", reason="it needs signals and fork")
@pytest.mark.parametrize("forked", [False, True])
def test_ctrl_c_stops_the_search_and_the_next_call_works(tmp_path, forked):
    code = """
        import os, signal, sys, threading, time, redraft
        signal.signal(signal.SIGINT, signal.default_int_handler)
        grammar = redraft.load(sys.argv[1])
        if sys.argv[2] == "True" and os.fork():
            sys.exit(os.wait()[1] != 0)
        def interrupt_the_search():
            while not (os.path.exists(sys.argv[3]) and os.path.getsize(sys.argv[3])):
                time.sleep(0.01)
            os.remove(sys.argv[3])
            signal.raise_signal(signal.SIGINT)
        for call in (grammar.generate, grammar.draft):
            print(call({"mood": "quick"}).text)
            threading.Thread(target=interrupt_the_search, daemon=True).start()
            try:
                call({"mood": "slow"})
            except KeyboardInterrupt:
                print("stopped")
        print(grammar.generate({"mood": "quick"}, timeout=100))
    """
    path, begun = announced(tmp_path)
    lines = script(code, path, forked, begun, PYTHONWARNINGS="ignore")
    assert lines == ["ok", "stopped", "ok", "stopped", "ok"]


@pytest.mark.skipif(os.name != "posix", reason="it needs signals")
def test_a_draft_whose_revision_was_interrupted_says_that_it_is_closed(tmp_path):
    def interrupt(*_):
        if marks(begun):
            raise KeyboardInterrupt
        signal.setitimer(signal.ITIMER_REAL, 0.02)

    path, begun = announced(tmp_path)
    draft = redraft.load(path).draft({})
    [choice] = draft.choices
    usual = signal.signal(signal.SIGALRM, interrupt)
    try:
        with pytest.raises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_REAL, 0.02)
            draft.revise(choice)
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, usual)
    with pytest.raises(redraft.RedraftError, match="was interrupted, which closed it"):
        draft.revise(choice)


@pytest.mark.skipif(os.name != "posix", reason="it needs fork")
def test_workers_forked_from_a_busy_server_can_call():
    code = """
        import multiprocessing, threading, redraft
        english = redraft.load("english")
        def say(name):
            meaning = {"verb": "sleep", "subject": {"one_of": ["Alexandra", name]}}
            return english.generate(meaning, redraft.Style(max_chars=12)).text
        def keep_busy():
            while True:
                say("Di")
        say("Di")
        threading.Thread(target=keep_busy, daemon=True).start()
        with multiprocessing.get_context("fork").Pool(2) as pool:
            print(*pool.map(say, ["Al", "Bo"]), say("Cy"))
    """
    assert script(code, PYTHONWARNINGS="ignore") == ["Al sleeps. Bo sleeps. Cy sleeps."]


@pytest.mark.skipif(os.name != "posix", reason="it needs fork")
def test_a_fork_while_another_thread_reads_its_draft_inherits_no_held_lock():
    code = f"""
        import multiprocessing, sys, threading, redraft
        english = redraft.load("english")
        def say():
            return english.generate({EITHER}, redraft.Style(max_chars=10)).text
        paused = threading.Event()
        def pause_in_a_lazy_attribute(frame, event, _):
            if event == "call" and frame.f_back.f_code.co_name == "__get__":
                if frame.f_globals["__name__"].startswith("redraft."):
                    paused.set()
                    threading.Event().wait()
        def keep_busy():
            sys.setprofile(pause_in_a_lazy_attribute)
            say()
        say()
        threading.Thread(target=keep_busy, daemon=True).start()
        assert paused.wait(60)
        with multiprocessing.get_context("fork").Pool(1) as pool:
            print(pool.apply(say))
    """
    assert script(code, PYTHONWARNINGS="ignore") == ["Al sleeps."]


def test_a_cache_that_is_shared_damaged_or_cannot_be_written_is_no_fault(tmp_path):
    meaning = inputs_of("japanese")[0]
    code = f"import redraft; print(redraft.load('japanese').generate({meaning}))"
    expected = [redraft.load("japanese").generate(meaning).text]
    with ThreadPoolExecutor() as pool:
        runs = pool.map(lambda _: script(code, REDRAFT_CACHE=str(tmp_path)), range(3))
        assert list(runs) == [expected] * 3
    first, *others = entries = sorted(tmp_path.iterdir())
    assert others and not any("." in entry.name for entry in entries)
    first.write_bytes(first.read_bytes()[:100])
    assert script(code, REDRAFT_CACHE=str(tmp_path)) == expected
    # Nobody can make a folder inside a file, not even root.
    assert script(code, REDRAFT_CACHE=str(first / "cache")) == expected


def test_a_series_draws_few_meanings_ahead():
    drawn = []

    def meanings():
        while True:
            drawn.append(1)
            yield SLEEPS

    assert len(list(islice(redraft.load("english").generate_many(meanings()), 3))) == 3
    assert len(drawn) < 10
