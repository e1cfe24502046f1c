"""The bridge by itself. What concerns a whole process runs in a child, against a stub service."""

import importlib.util
import math
import os
import pickle
import shutil
import subprocess
import sys
import textwrap
from decimal import Decimal

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from redraft import bridge, errors
from redraft.bridge.paths import PROLOG

VALUES = st.recursive(
    st.none()
    | st.booleans()
    | st.integers()
    | st.floats(allow_nan=False, allow_infinity=False)
    | st.text()
    | st.text("\\\"'`\a\v\0\x1b\x7f\n UuaAvx01F%.:-{}\U000e0001"),
    lambda values: st.lists(values) | st.dictionaries(st.text(), values),
    max_leaves=12,
)


def nested(levels):
    value = "core"
    for _ in range(levels):
        value = {"a": value}
    return value


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(VALUES)
@example([-(10**299), 2**63, -0.0, 5e-324, 1e22, 1.7976931348623157e308, {"a": -1, "": {}}])
@example(nested(200))
def test_a_value_comes_back_as_it_went(value):
    # repr tells 1 from 1.0 and True, and 0.0 from -0.0.
    assert repr(bridge.echo(bridge.encode(value))) == repr(value)


def test_every_character_comes_back():
    text = "".join(chr(code) for code in range(0x110000) if not 0xD800 <= code < 0xE000)
    same = bridge.echo(text) == text
    assert same


def test_a_tuple_is_a_list_and_parts_may_be_shared():
    part = {"a": (1, 2)}
    assert bridge.encode([part, part]) == '[{"a": [1, 2]}, {"a": [1, 2]}]'


def cyclic():
    clause = {"verb": "say"}
    clause["object"] = [clause]
    return {"text": clause}


def doubled(times):
    value = "x" * 1000
    for _ in range(times):
        value = [value, value]
    return value


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (cyclic, r"^text\.object\[0\]: the data is cyclic"),
        (lambda: {"a": [1, {"count": math.nan}]}, r"^a\[1\]\.count: nan is not a finite number"),
        (lambda: -math.inf, "^the input: -inf"),
        (lambda: {"name": "caf\udce9"}, r"^name: .* lone surrogate U\+DCE9"),
        (lambda: {"a": {"\ud800": 1}}, r"^a: .* lone surrogate U\+D800"),
        (lambda: {"entities": {1: "x"}}, "^entities: the key 1 is not a string"),
        (lambda: {"count": Decimal(1)}, "^count: a value of type Decimal"),
        (lambda: [b"bytes"], r"^\[0\]: a value of type bytes"),
        (lambda: {"count": 10**5000}, "^count: a number may have at most 300 digits"),
        (lambda: nested(201), r"^a\.a\..*: nested more than 200 levels"),
        (lambda: nested(5000), "nested more than 200 levels"),
        (lambda: "é" * 10_000_001, "larger than the limit of 20 MB"),
        (lambda: "\0" * 4_000_000, "larger than the limit of 20 MB"),
        (lambda: doubled(60), "larger than the limit of 20 MB"),
    ],
)
def test_what_json_cannot_hold_is_refused_with_its_path(make, message):
    with pytest.raises(errors.InputError, match=message):
        bridge.encode(make())


ERRORS = [errors.RedraftError, *errors.RedraftError.__subclasses__()]


@pytest.mark.parametrize("kind", [kind for kind in ERRORS if kind.__module__ == errors.__name__])
def test_errors_pickle(kind):
    copy = pickle.loads(pickle.dumps(kind("why")))
    assert (type(copy), str(copy)) == (kind, "why")


STUB_SERVICE = """
:- module(redraft_service, [handle/2]).
:- use_module(wire).
:- dynamic counter/2.

handle(Text, ReplyText) :-
    must_be(string, Text),
    wire_read(Text, Request),
    reply(Request, Reply),
    wire_write(Reply, ReplyText).

reply(["reply", Reply], Reply).
reply(["throw"], _) :- throw(ball).
reply(["upper", Text], ["ok", Upper]) :- string_upper(Text, Upper).
reply(["engines"], ["ok", N]) :- statistics(engines, N).
reply(["threads"], ["ok", N]) :- statistics(threads, N).
reply(["spin"], _) :- writeln(spinning), flush_output, repeat, fail.
reply(["open"], ["ok", Id]) :-
    flag(id, Id, Id + 1),
    engine_create(N, (between(1, inf, N), with_mutex(m, N > 0)), Engine),
    assertz(counter(Id, Engine)).
reply(["next", Id], ["ok", N]) :- counter(Id, Engine), engine_next(Engine, N).
reply(["close", Id], ["ok", null]) :- retract(counter(Id, Engine)), engine_destroy(Engine).
"""

PRELUDE = """
import locale, os, pathlib, signal, sys, threading
import redraft.bridge._session
from redraft import errors
from redraft.bridge import describe, release, request

redraft.bridge._session.PROLOG = pathlib.Path(sys.argv[1])

def error_of(*items):
    try:
        request(*items)
    except errors.RedraftError as error:
        return f"{type(error).__name__}: {error}"
"""


@pytest.fixture
def command(tmp_path):
    core = tmp_path / "my prológ" / "core" / "service"
    core.mkdir(parents=True)
    for name in ("wire.pl", "stopping.pl", "embedding.pl"):
        shutil.copy(PROLOG / "core" / "service" / name, core)
    (core / "service.pl").write_text(STUB_SERVICE)
    return lambda code: [sys.executable, "-c", PRELUDE + textwrap.dedent(code), core.parents[1]]


@pytest.fixture
def child(command):
    """Run code in a new process, which must end well and quietly, and return its lines."""

    def run(code, **variables):
        done = subprocess.run(
            command(code), env=os.environ | variables, capture_output=True, timeout=120
        )
        assert (done.returncode, done.stderr.decode()) == (0, "")
        return done.stdout.decode().splitlines()

    return run


def test_each_kind_of_error_is_raised_and_the_next_request_works(child):
    assert child("""
        for kind in ("input", "grammar", "no_text", "limit", "internal"):
            print(error_of("reply", ["error", kind, "why"]))
        print(error_of("throw"), error_of("unknown"), error_of("\\ud800"), sep="\\n")
        print(request("reply", ["ok", 7]))
    """) == [
        "InputError: why",
        "GrammarError: why",
        "NoTextError: why",
        "LimitError: why",
        "RedraftError: why",
        "RedraftError: uncaught Prolog exception: ball",
        "RedraftError: the Prolog side gave no reply",
        "InputError: the text is not valid Unicode: it has the lone surrogate U+D800",
        "7",
    ]


def test_engines_live_across_threads_and_released_ones_are_closed(child):
    assert child("""
        shared, numbers = request("open"), []
        request("next", shared)

        def work():
            for _ in range(20):
                numbers.append(request("next", shared))
                release(request("open"), os.getpid())

        threads = [threading.Thread(target=work) for _ in range(60)]
        for thread in threads: thread.start()
        for thread in threads: thread.join()
        while request("engines") > 1:  # Each is closed on its own lane, which may lag.
            threading.Event().wait(0.01)
        print(sorted(numbers) == list(range(2, 1202)), request("engines"), request("threads") <= 34)
    """) == ["True 1 True"]


def test_the_thread_that_started_prolog_may_end(child):
    assert child("""
        thread = threading.Thread(target=describe)
        thread.start()
        thread.join()
        print(request("next", request("open")))
    """) == ["1"]


def test_starting_changes_nothing_in_the_process_and_skips_the_init_file(child, tmp_path):
    (tmp_path / "swi-prolog").mkdir()
    (tmp_path / "swi-prolog" / "init.pl").write_text(":- writeln(init), flush_output.")
    code = """
        def state():
            return sys.exit, locale.setlocale(locale.LC_ALL), threading.stack_size()
        locale.setlocale(locale.LC_ALL, "C")
        before = state()
        describe()
        print(state() == before)
    """
    assert child(code, XDG_CONFIG_HOME=str(tmp_path), LC_ALL="C.UTF-8") == ["True"]


def test_paths_and_letter_case_do_not_depend_on_the_locale(child):
    assert child('print(request("upper", "\\xe9a"))', LC_ALL="C") == ["ÉA"]


def test_importing_starts_nothing(child):
    assert child("""
        print({"typer", "rich", "pyswip", "janus_swi"} & set(sys.modules), threading.active_count())
    """) == ["set() 1"]


@pytest.mark.skipif(sys.platform != "linux", reason="ru_maxrss is in kilobytes only on Linux")
def test_requests_leave_no_memory_behind(child):
    (growth,) = child("""
        import resource

        def peak_after(numbers):
            for number in numbers:
                request("reply", ["ok", f"{number} {'e' * 10_000}"])
            return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss

        before = peak_after(range(200))
        print(peak_after(range(200, 1200)) - before)
    """)
    assert int(growth) < 5000  # The requests alone come to 10,000 kB.


def test_ctrl_c_interrupts_a_request_and_the_process_ends_cleanly(command):
    code = """
        signal.signal(signal.SIGINT, signal.default_int_handler)
        try:
            request("spin")
        except KeyboardInterrupt:
            sys.exit(5)
    """
    with subprocess.Popen(command(code), stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        try:
            assert process.stdout.readline() == b"spinning\n"
            process.send_signal(2)
            assert (process.wait(60), process.stderr.read()) == (5, b"")
        finally:
            process.kill()


def test_a_forked_child_gets_a_prolog_of_its_own(child):
    lines = child(
        """
        shared = request("open")
        request("next", shared)
        if os.fork() == 0:
            print(describe().bridge, request("next", request("open")), flush=True)
            print(ascii(redraft.bridge.echo("\\xe9\\n\\u8cc7")), flush=True)
            os._exit(0)
        os.wait()
        print(request("next", shared))
        """,
        PYTHONWARNINGS="ignore",
        LC_ALL="C",
    )
    assert lines == ["pipe 1", ascii("\xe9\n\u8cc7"), "2"]


def test_the_application_may_use_pyswip_too(child):
    code = """
        describe()
        from pyswip import Prolog
        print(list(Prolog.query("X = 1")), request("upper", "a"))
    """
    assert child(code, REDRAFT_BRIDGE="pyswip") == ["[{'X': 1}] A"]


def test_janus_is_preferred_when_installed(child):
    expected = "janus" if importlib.util.find_spec("janus_swi") else "pyswip"
    assert child("print(describe().bridge)", REDRAFT_BRIDGE="") == [expected]


def test_an_unknown_bridge_is_refused(child):
    assert child('print(error_of("open"))', REDRAFT_BRIDGE="ctypes") == [
        "SetupError: REDRAFT_BRIDGE is 'ctypes'; it must be pyswip or janus, or unset"
    ]


def test_without_prolog_the_error_says_how_to_install_it(child):
    (line,) = child(
        'print(error_of("open"))',
        REDRAFT_BRIDGE="pyswip",
        LIBSWIPL_PATH="/missing/libswipl.so",
        SWI_HOME_DIR="/missing",
    )
    assert line.startswith("SetupError: SWI-Prolog")
    assert "apt install swi-prolog-nox" in line
