"""`redraft render`."""

import csv
import io
import json
import subprocess
import sys
import zipfile

import pytest
from commands import run, start

# These test the reading of files, which is all Python.
pytestmark = pytest.mark.any_prolog

FAILED = "{n} tests have failed[ on {branch}]."
TEXTS = "1 test has failed on Zoë.\n007 tests have failed.\n"
TABLE = "n,branch\n1,Zoë\n007,\n"


@pytest.fixture
def render(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def call(content, *flags, message=FAILED, name="a.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return run("render", "-m", message, name, *flags)

    return call


SAVED = {
    "plain": TABLE,
    "semicolons": TABLE.replace(",", ";"),
    "tabs in UTF-16": TABLE.replace(",", "\t").encode("utf-16"),
    "mark": TABLE.encode("utf-8-sig"),
    "sep": "sep=:\r\nn:branch\r\n1:Zoë\r\n007:\r\n",
    "returns": TABLE.replace("\n", "\r"),
    "empty rows": "\n,,\nn,branch\n\n1,Zoë\n,\n \n007,\n,\n\x1a",
    "titles": 'Report: March\n"Builds, by\nbranch";;\n\nn;branch\n1;Zoë\n007;\n',
    "headers": '" N ", Branch\u00a0,x,x\n 1 , "Zoë" ,,\n007\n',
    "final delimiters": "n,branch\n1,Zoë,\n007,,\n",
    "joined": "Builds\nn,branch\n1,Zoë\nBuilds\n\ufeffBranch,N\n,007\n",
    "quoted break": 'note,n,branch\n"a\n\n""b"",c",1,Zoë\n,007,\n',
    "array": '[{"N": 1, "branch": "Zoë"}, {"n": "007", "branch": null}]',
    "indented array": json.dumps([{"n": 1, "branch": "Zoë"}, {"n": "007", "branch": ""}], indent=1),
    "lines": '{"n": 1, "branch": "Zoë"}\n\n{"n": "007", "branch": null}\n',
    "YAML list": "# Builds\n- n: 1\n  branch: Zoë\n- {n: 007, branch: }\n",
    "YAML documents": "n: 1\nbranch: Zoë\n---\nn: 007\nbranch: ~\n",
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_rows_are_read_however_they_were_saved(render, content):
    assert render(content, name="data") == (0, TEXTS, "")
    assert run("render", "-m", FAILED, stdin=content) == (0, TEXTS, "")


@pytest.mark.parametrize(
    ("message", "content", "flags", "texts"),
    [
        ("{orders} are due", "Orders\n\norders,shop\n1,A\n", [], "1 is due"),
        ("Hi {name}", 'Name\nLee, Bo\nname\n"a; b"\n', [], "Hi Lee, Bo|Hi name|Hi a; b"),
        ("{order.total} {first_name}", "Order Total,First name\n3,Bo\n", [], "3 Bo"),
        ("Hi {a}", 'a,b\n"Big" Jo,1\n"x\ny",2\n{b}[c],3\n', [], 'Hi "Big" Jo|Hi x y|Hi {b}[c]'),
        (
            "{a} have left",
            'a,b\n"Ida, Tom",\nRaj,\n',
            ["--list", "a"],
            "Ida and Tom have left|Raj has left",
        ),
        ("Hi {a}", "Bo\na\nBo\nCy\nBo\n\na\nDi\n", [], "Hi Bo|Hi Cy|Hi Di"),
        ("Hi {a}", '- Staff -\na,b\n="007",\nNA,\n', [], "Hi 007|Hi NA"),
        (
            "Done[: {n} jobs][ at {x:.1f}]",
            "n,x\nNULL,１２．５\n1,NaN\n",
            [],
            "Done at 12.5|Done: 1 job",
        ),
        ("{a} {v}", "a\nx\n", ["--set", "v=3.10"], "x 3.10"),
        ("{x} km", "x;y\n1,5;\n1.000;\n", [], "1,5 km|1.000 km"),
        ("{x:money EUR}", "x;y\n1.234;\n12,50 €;\n1 000,5;\n", [], "€1,234|€12.50|€1,000.50"),
        ("{x:.3f}", "x;y\n1.234;\n1,234.5;\n1'000;\n", [], "1.234|1234.500|1000.000"),
        ("{x:.1f} {y:.1f}", "x;y\n1.234;0,5\n", [], "1234.0 0.5"),
        ("{x:d}", "x;y\n1.234;\n1,2E+06;\n", ["--decimal", "comma"], "1234|1200000"),
        ("{x:d}", 'x,y\n"12,34,567",\n', [], "1234567"),
        ("{x:d} {y:ordinal}", "x;y\n2,0;1.001\n", [], "2 1,001st"),
        ("{x:money EUR} {y:compact}", "x;y\n0,00;1.200.000\n", [], "€0.00 1.2 million"),
        ("{x:percent}", "x;y\n12,5 %;\n", [], "12.5%"),
        ("{x:date}", "x\n03/09/2025\n21/09/2025\n", [], "September 3, 2025|September 21, 2025"),
        ("{x:%d %b %H:%M}", "x\n3/9/2025 2:30 PM\n", ["--dates", "mdy"], "09 Mar 14:30"),
        ("{x:%F}", "x\n9-Mar-2025\n2025/3/9\n", [], "2025-03-09|2025-03-09"),
    ],
)
def test_cells(render, message, content, flags, texts):
    assert render(content, *flags, message=message) == (0, texts.replace("|", "\n") + "\n", "")


def test_yaml_keeps_a_final_zero(render):
    assert render("- v: 3.10\n", message="Python {v}", name="a.yaml")[1] == "Python 3.10\n"


@pytest.mark.parametrize(
    ("content", "flags", "reason"),
    [
        ("x;y\n1.234;\n", [], "--decimal point for 1.234 or --decimal comma for 1234"),
        ("x;y\n1,234;\n", [], "can be read in two ways"),
        ("x;y\n12,50;\n", ["--decimal", "point"], '"12,50" does not go with --decimal point'),
        ("x;y\n1,2,3;\n", [], "does not suit"),
        ("x;y\n$5;\n", [], "does not suit"),
    ],
)
def test_a_doubtful_number_is_refused(render, content, flags, reason):
    status, out, err = render(content, *flags, message="{x:money EUR}")
    assert (status, out) == (2, "\n")
    assert "a.csv, line 2: {x}: " in err and reason in err


def test_a_doubtful_date_is_refused(render):
    assert "--dates dmy for 2025-09-03" in render("x\n03/09/2025\n", message="{x:date}")[2]
    assert render("x\n3/9/25\n45725\n", message="{x:date}")[2].count("four digits") == 2


def test_a_comma_file_has_a_decimal_point_and_that_is_said_once(render):
    status, out, err = render('x,y\n"1,200",\n1.234,\n', message="{x:.1f}")
    assert (status, out) == (0, "1200.0\n1.2\n")
    assert err.count("\n") == 1 and '"1,200" is read as 1200' in err


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        (b",main", "{n} is None or empty"),
        (b"5,#DIV/0!", "{branch}: #DIV/0! is a spreadsheet's error"),
        (b"1,200,main", "it has 3 cells and the header has 2"),
        (b"1,200,", "it has 3 cells"),
        (b'"5,main', "a double quote is not closed"),
        (b"5,Zo\xeb", "--encoding cp1252"),
    ],
)
def test_a_bad_row_costs_no_other(render, row, reason):
    status, out, err = render('n,branch\n1,"Zoë\nB"\n'.encode() + row + b'\n2,x\n3,"y"\n')
    assert (status, out.splitlines()) == (
        2,
        [
            "1 test has failed on Zoë B.",
            "",
            "2 tests have failed on x.",
            "3 tests have failed on y.",
        ],
    )
    assert err.startswith("redraft: a.csv, line 4: ") and reason in err


def test_a_bad_row_of_json_is_named(render):
    status, out, err = render(
        '[\n{"n": 1},\n{"n": 1, "n": 2}, 3,\n{"n": 2, "branch": 1}]', name="b"
    )
    assert (status, out) == (2, "\n\n\n2 tests have failed on 1.\n")
    for part in ("line 2: there is no value for {branch}", "line 3, column", "b, row 3: a row"):
        assert part in err


def test_an_empty_string_is_missing(render):
    assert "{n} is None or empty" in render('{"n": " ", "branch": "a"}', name="a.json")[2]


def test_an_array_is_read_across_blocks(render):
    rows = [{"n": n, "branch": "x" * 900} for n in range(2, 200)]
    status, out, _ = render(json.dumps(rows), name="a.json")
    assert (status, [int(line.split()[0]) for line in out.splitlines()]) == (0, [*range(2, 200)])
    status, out, err = render(json.dumps(rows)[:-20], name="a.json")
    assert (status, out.count("\n")) == (2, 197) and "not valid JSON" in err


def workbook():
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("xl/workbook.xml", "<workbook/>")
    return content.getvalue()


@pytest.mark.parametrize(
    ("content", "flags", "reason"),
    [
        (
            TABLE.encode("cp1252"),
            [],
            'line 2: this is not UTF-8 text. If it should read "Zoë", give --encoding cp1252',
        ),
        (workbook(), [], "this is an Excel or OpenDocument workbook"),
        (
            "Title\nn,brnch\n1,a\n",
            [],
            'line 2: there is no column for {branch} among "n", "brnch"; did you mean "brnch"?',
        ),
        ("n,branch,N\n1,a,2\n", [], "columns 1 and 3 could both be {n}"),
        ("\n\n", [], "there is no input in it"),
        ("n,branch\n,a\n,b\n", [], "line 3: {n}"),
        (TABLE, ["--encoding", "klingon"], "is not an encoding"),
        (TABLE, ["--locale", "xx"], "unknown locale"),
        (TABLE, ["--set", "brnch=a"], 'did you mean "branch"?'),
        (TABLE, ["--preview"], "takes no data"),
        (TABLE, ["--csv", "--json"], "cannot go with"),
    ],
    ids=range(11),
)
def test_a_refusal_leaves_the_old_output(render, tmp_path, content, flags, reason):
    (tmp_path / "out.txt").write_text("old")
    status, out, err = render(content, *flags, "-o", "out.txt")
    assert (status, out, (tmp_path / "out.txt").read_text()) == (2, "", "old")
    assert reason in err


def test_a_stated_code_page(render):
    assert render(TABLE.encode("cp1252"), "--encoding", "windows-1252") == (0, TEXTS, "")


def test_the_output_is_never_an_input(render, tmp_path):
    assert "would replace the input" in render(TABLE, "-o", "./a.csv")[2]
    (tmp_path / "m.txt").write_text(FAILED + "\r\n", "utf-16")
    assert run("render", "-f", "m.txt", "a.csv") == (0, TEXTS, "")
    assert "would replace the input" in run("render", "-f", "m.txt", "a.csv", "-o", "m.txt")[2]
    command = [sys.executable, "-m", "redraft", "render", "-m", FAILED, "-", "-o", "a.csv"]
    with open("a.csv") as source:
        assert subprocess.run(command, stdin=source, capture_output=True).returncode == 2
    assert (tmp_path / "a.csv").read_text("utf-8") == TABLE


def test_no_cell_of_the_output_is_a_formula(render, tmp_path):
    content = "text;=b\n=1+1;-5\n @x;+a\n;-2+3\n"
    assert render(content, "-o", "out.csv", message="{text}")[0] == 2
    with open(tmp_path / "out.csv", newline="") as file:
        rows = list(csv.reader(file, delimiter=";"))
    assert rows[:3] == [
        ["text", "'=b", "redraft_text", "problem"],
        ["'=1+1", "-5", "'=1+1", ""],
        ["' @x", "'+a", "'@x", ""],
    ]
    assert rows[3][:3] == ["", "'-2+3", ""] and "{text}" in rows[3][3]


@pytest.mark.parametrize("strategy", ["ddb", "chronological"])
def test_a_style_and_json(render, strategy):
    status, out, _ = render(TABLE, "--max-chars", 18, "--json", "--strategy", strategy)
    first, second = map(json.loads, out.splitlines())
    assert (first["text"], first["omitted"]) == ("1 test has failed.", ["on Zoë"])
    assert (status, second["satisfied"]) == (1, False)


def test_a_preview_needs_no_data():
    status, out, _ = run("render", "-m", FAILED, "--preview", "--set", "branch=main")
    assert (status, out.splitlines()[2:4]) == (
        0,
        ["1 test has failed on main.", "1 test has failed."],
    )


def test_jobs_change_nothing(render):
    content = "n,branch\n" + "".join(f"{n % 7 or ''},b{n}\n" for n in range(300))
    assert render(content, "--csv", "--jobs", 2) == render(content, "--csv")


def test_it_streams_and_ends_quietly_when_its_reader_does():
    with start("render", "-m", FAILED, "-") as process:
        process.stdin.write(b"n,branch\n1,a\n")
        process.stdin.flush()
        assert process.stdout.readline() == b"1 test has failed on a.\n"
        process.stdout.close()
        process.stdin.write(b"2,b\n")
        process.stdin.flush()
        assert (process.wait(60), process.stderr.read()) == (141, b"")
