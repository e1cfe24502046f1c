"""The paper's examples, traces, `redraft invert`, and the outside DCGs."""

import itertools
import logging
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import redraft
from redraft.cases import read_cases

GRAMMARS = Path(__file__).parents[2] / "grammars"
BUNDLED = sorted(path.name for path in GRAMMARS.glob("dcg-*"))
ALGORITHMS = ["eaa", "shdga"]
CALLS_UP = "decl(call_up(john, friends))"
QUESTION = "ques(askif(often(see(you, him))))"


def cli(*arguments):
    command = [sys.executable, "-m", "redraft", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120)


def trace(caplog, grammar, meaning):
    caplog.clear()
    with caplog.at_level(logging.DEBUG, "redraft.trace"):
        grammar.generate(meaning)
    return "\n".join(caplog.messages)


def visited(text):
    return re.findall(r"^ *\d+\. (\w+)", text, re.MULTILINE)


def backtracks(text):
    return int(re.search(r"backtracks: (\d+)", text)[1])


def in_plain_prolog(program, goal, folder):
    path = folder / "inverted.pl"
    path.write_text(program, encoding="utf-8")
    command = ["swipl", "-q", "-f", "none", "-g", goal, "-t", "halt", str(path)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=60)
    assert done.stderr == ""
    return done.stdout.splitlines()


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("name", BUNDLED)
def test_the_cases_pass_and_parse_back(name, algorithm, caplog):
    grammar = redraft.load(name, algorithm=algorithm)
    for case in read_cases(GRAMMARS / name / "cases.jsonl"):
        assert case.failures(grammar) == []
        for text in case.expect:
            assert case.input.replace(" ", "") in grammar.parse(text)
    assert caplog.messages == []


@pytest.mark.parametrize(
    ("name", "meaning", "order"),
    [
        ("dcg-calls-up", CALLS_UP, "calls up friends john"),
        ("dcg-who-wrote", "wrote(who, this)", "wrote who this"),
    ],
)
def test_the_traversals_are_the_same_to_a_subtree(name, meaning, order, caplog):
    eaa, shdga = (trace(caplog, redraft.load(name, algorithm=a), meaning) for a in ALGORITHMS)
    assert f"order of words: {order}\n" in eaa
    assert f"order of words: {order}\n" in shdga
    assert visited(eaa) != visited(shdga)
    assert sorted(visited(eaa)) == sorted(visited(shdga))


def test_shdga_starts_from_the_pivot_and_eaa_from_the_top(caplog):
    eaa, shdga = (
        trace(caplog, redraft.load("dcg-who-wrote", algorithm=a), "wrote(who, this)")
        for a in ALGORITHMS
    )
    assert visited(eaa) == ["whques", "whpred", "whsubj", "whobj"]
    assert visited(shdga) == ["whpred", "whques", "whsubj", "whobj"]


def test_only_shdga_backtracks_more_with_more_words(caplog, tmp_path):
    counts = {}
    for size, algorithm in itertools.product([10, 100], ALGORITHMS):
        path = tmp_path / f"{size}.dcg"
        path.write_text(
            (GRAMMARS / "dcg-questions" / "grammar.dcg").read_text()
            + "".join(f"main_verb(pres, [S, O])/v{n}(S, O) --> [v{n}].\n" for n in range(size))
        )
        text = trace(caplog, redraft.load(path, algorithm=algorithm), QUESTION)
        counts[algorithm, size] = backtracks(text)
        assert visited(text)[2] == {"eaa": "adj", "shdga": "aux_verb"}[algorithm]
    assert counts["eaa", 100] == counts["eaa", 10] < 5
    assert counts["shdga", 100] > counts["shdga", 10] + 1000


def test_literals_move_between_rules(caplog, tmp_path):
    """Within `np`, no order keeps it from guessing a name before the verb has supplied one."""
    path = tmp_path / "names.dcg"
    path.write_text(
        "s(S) --> np(VP^S), vp(VP).\nnp((X^S)^S) --> name(X).\nvp(X^run(X)) --> [runs].\n"
        + "".join(f"name(n{n}) --> [n{n}].\n" for n in range(50))
    )
    text = trace(caplog, redraft.load(path), "run(n49)")
    assert visited(text) == ["s", "np", "vp", "name"]
    assert backtracks(text) == 0


def test_the_tree_has_the_grammars_own_phrases():
    for algorithm in ALGORITHMS:
        tree = redraft.load("dcg-expressions", algorithm=algorithm).generate("1 - 2 * 3").tree
        assert [(node.category, node.text) for node in tree.children] == [
            ("expression", "1"),
            ("term", "2 * 3"),
        ]


def test_a_long_expression_goes_both_ways():
    grammar = redraft.load("dcg-expressions")
    meaning = "-".join(map(str, range(1200)))
    assert grammar.parse(grammar.generate(meaning).text) == [meaning]


def test_the_command_line():
    grammar = GRAMMARS / "dcg-questions" / "grammar.dcg"
    options = ["-g", grammar, "--start", "sentence"]
    done = cli("generate", "-i", QUESTION, *options, "--algorithm", "shdga", "--trace")
    assert done.stdout == "do you see him often\n"
    assert backtracks(done.stderr) > 100
    assert cli("parse", "do you see him often", *options).stdout == QUESTION.replace(" ", "") + "\n"


@pytest.mark.parametrize("name", BUNDLED)
def test_the_inverted_grammar_runs_in_plain_prolog(name, tmp_path):
    case = next(iter(read_cases(GRAMMARS / name / "cases.jsonl")))
    goal = (
        f"M = ({case.input}), once(generate(M, Words)), atomic_list_concat(Words, ' ', Text), "
        "writeln(Text), forall(parse(Words, Read), (print(Read), nl))"
    )
    lines = in_plain_prolog(cli("invert", name).stdout, goal, tmp_path)
    assert lines == [case.expect[0], case.input.replace(" ", "")]


def test_the_inverted_grammar_keeps_its_start_goal_cuts_and_helpers(tmp_path):
    path = tmp_path / "names.dcg"
    path.write_text(
        ":- op(200, xfx, &).\n"
        "s(A & B) --> np(A), [and], np(B).\n"
        "np(name(X)) --> [X], { name(X) }, !.\n"
        "np(noun(X)) --> [X], { noun(X), \\+ rare(X) }.\n"
        "name(bill). noun(bill). noun(cat). noun(auk). rare(auk).\n"
    )
    goal = (
        "forall((member(X, [bill, cat, auk]), phrase(s(name(bill) & noun(X)), W)), writeln(W)), "
        "forall(phrase(s(M), [cat, and, bill]), writeln(M))"
    )
    done = cli("invert", path)
    assert "names.dcg:3: the rule for np//1 has a cut" in done.stderr
    assert in_plain_prolog(done.stdout, goal, tmp_path) == [
        "[bill,and,cat]",
        "noun(cat)&name(bill)",
    ]


def test_the_inverted_grammar_shows_the_analysis():
    program = cli("invert", "dcg-questions").stdout
    assert "% Essential arguments of main_verb(A, B, C): {C}\n" in program
    rule = re.search(r"^generate_yesnoq\(.*?\.$", program, re.MULTILINE | re.DOTALL)[0]
    order = ["yesnoq", "adj", "main_verb", "subj", "obj", "aux_verb"]
    assert re.findall(r"generate_(\w+)", rule) == order
    assert "[Subject, Object]" in rule


def peer(*parts):
    path = Path(os.environ.get("REDRAFT_PEERS", ""), *parts)
    if "REDRAFT_PEERS" not in os.environ or not path.exists():
        pytest.skip(f"REDRAFT_PEERS does not hold {parts[0]}")
    return path


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_blackburn_and_bos(algorithm):
    start = "s([coord:no,sem:S])"
    grammar = redraft.load(peer("RINL", "lambda.pl"), start=start, algorithm=algorithm)
    meaning = "app(lam(P, app(P, mia)), lam(X, dance(X)))"
    assert list(grammar.paraphrases(meaning)) == ["mia dances", "mia wallace dances"]
    sentence = "every boxer that loves a big woman does not smoke"
    (meaning,) = grammar.parse(sentence)
    assert sentence in grammar.paraphrases(meaning)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_pereira_and_shieber(algorithm):
    grammar = redraft.load(peer("TALK", "talk.pl"), start="s(Meaning,nogap)", algorithm=algorithm)
    texts = {"terry halts", "terry halted", "terry does halt", "terry did halt"}
    assert set(grammar.paraphrases("~halt(terry)")) == texts
    sentence = "every student that wrote a program halts"
    (meaning,) = grammar.parse(sentence)
    assert sentence in grammar.paraphrases(meaning)


def test_chat_80_parses_its_own_questions_as_prolog_does():
    source = peer("chat80", "prolog", "chat80.pl")
    goal = (
        "forall((chat_example(_, Words, _) ; chat80:eg(Words)),"
        " (forall(member(W, Words), format('~w ', [W])), nl, once(chat_parse(Words, Tree)),"
        " numbervars(Tree, 0, _), write_term(Tree, [quoted(true), numbervars(true), nl(true),"
        " module(chat80)])))"
    )
    command = ["swipl", "-q", "-f", "none", "-g", goal, "-t", "halt", str(source)]
    lines = subprocess.run(command, capture_output=True, text=True, timeout=60).stdout.splitlines()
    assert len(lines) == 2 * 33
    grammar = redraft.load(source, start="sentence(Meaning, Words, [], [], [])")
    for question, tree in zip(lines[::2], lines[1::2], strict=True):
        assert grammar.parse(question)[0] == tree
