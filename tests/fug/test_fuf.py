"""FUF's notation, on small grammars of our own. test_surge.py runs FUF's own."""

import json

import pytest
from typer.testing import CliRunner

import redraft
from redraft.cli import app


def word(name, lex, cat="phrase", more=""):
    return f'({name} ((cat {cat}) (lex "{lex}") {more}))'


X, Y = word("x", "x"), word("y", "y")
SAY = "(w ((cat phrase) (lex {^ ^ v}))) (pattern (w))"
TYPES = "(define-feature-type pet (cat dog)) (define-feature-type tame (dog horse))"

# The body of the rule for (cat s), the input after its cat, all the texts, and other definitions.
CASES = {
    "alt": (f"(v ((alt (a b)))) {SAY}", "", ["A.", "B."]),
    "annotations": (
        f'(alt k (:index v) (:demo "Which?") (bk-class c) (((v a)) %TRACE-OFF% ((v b)))) {SAY}',
        "(v b)", ["B."]),
    "opt": (f"(opt named ({X})) {Y} (pattern (x y))", "", ["X y.", "Y."]),
    "case of symbols": (f"(V Loud) {SAY}", "(v LOUD)", ["Loud."]),
    "===": ("(x ((cat noun))) (pattern (x))", '(x === "Al")', ["Al."]),
    "absolute path": (f"(v {{p q}}) {SAY}", "(p ((q a)))", ["A."]),
    "^n": (f"(p ((q ((r {{^3 v}}))))) {SAY}", "(p ((q ((r a)))))", ["A."]),
    "path on the left": (f"(p (({{^ v}} {{^ p q}}))) {SAY}", "(p ((q a)))", ["A."]),
    "pattern on the left": (f"{X} (p (({{^ pattern}} (x))))", "", ["X."]),
    "path in the input": (SAY, "(v {^ p q}) (p ((q a)))", ["A."]),
    "~ and ~n": (f"(v {{l ~2}}) {SAY}", "(l ~(a b c))", ["B."]),
    "^~": (f"(v {{l ~2 q}}) {SAY}", "(l ~(a ((q {^2~ car}))))", ["A."]),
    "numbers as features": (f"(v {{^ p 2}}) {SAY}", "(p ((1 a) (2 b)))", ["B."]),
    "none": (f"(alt (((p none) (v a)) ((p given) (v b)))) {SAY}", "(p ((q 1)))", ["B."]),
    "empty is not given": (f"(p ((q none))) (alt (((p given) (v a)) ((p none) (v b)))) {SAY}",
        "", ["B."]),
    "a path is given": (f"(alt (((p none) (v a)) ((p given) (v b)))) {SAY}",
        "(p ((q {r})))", ["B."]),
    "below none": (f"(p none) (alt ((({{p q}} 1) (v a)) ((p ((q none))) (v b)))) {SAY}",
        "", ["B."]),
    "any at once": (f"(v any) (v a) {SAY}", "", []),
    "any at the end": (
        f"(v any) (opt ((v a))) {SAY}", "", ["A."], "(setf *any-at-unification* nil)"),
    "under": (f"(v #(under pet)) {SAY}", "(v dog)", ["Dog."], TYPES),
    "sunder": (f"(v #(sunder pet)) {SAY}", "(v pet)", [], TYPES),
    "types meet": (f"(v tame) {SAY}", "(v pet)", ["Dog."], TYPES),
    "an index wants one under the other": (
        f"(alt (:index p) (((p tame) (v a)) ((v b)))) {SAY}", "(p pet)", ["B."], TYPES),
    "fset": (f"(p ((fset (q)))) (v a) {SAY}", "(p ((unheard-of 1)))", []),
    "unknown features": (
        f"(v {{p}}) {SAY}",
        "(p {n39}) " + " ".join(f"(n{n} w{n})" for n in range(40)), ["W39."]),
    "merged patterns": (
        f"{X} {Y} (pattern ((* focus) dots)) (alt (((pattern (x y))) ((pattern (y x)))))",
        "(focus {y})", ["Y x."]),
    "pattern in the input": (f"{X} {Y} (pattern (dots x dots))", "(pattern (y x))", ["Y x."]),
    "alt in the input": (SAY, "(alt (((v a)) ((v b))))", ["A.", "B."]),
    "a cat makes a constituent": (SAY, "(aside ((cat n)))", ["Inner."]),
    "a path to a cat does not": (f"(p {{^ q r}}) (opt ((v outer))) {SAY}",
        "(q ((r ((cat loud)))))", ["Outer."]),
    "cset minus": (f"(cset ((- p))) (v outer) {SAY}", "(p ((cat n)))", ["Outer."]),
    "cset plus": (f"(cset ((+ {{^ p q}}))) {SAY}", "(p ((q ((cat n)))))", ["Inner."]),
    "cset order": (f"(cset (q p)) {SAY}", "(p ((cat o) (u p))) (q ((cat o) (u q)))", ["Q."]),
    "order of features": (SAY, "(q ((cat o) (u q))) (p ((cat o) (u p)))", ["Q."]),
    "wait": (
        f"(alt (:wait p) (((p given) (v late)) ((p none) (v early)))) (p 1) {SAY}", "", ["Late."]),
    "wait for a type": (
        f"(alt (:wait (({{^ p}} #(under dog)))) (((p #(under dog)) (v late)))) (p dog) {SAY}",
        "(p pet)", ["Late."], TYPES),
    "ignore-when": (f"(alt (:ignore-when ((p 1))) (((v a)))) (v b) {SAY}", "(p 1)", ["B."]),
    "ignore-unless": (f"(alt (:ignore-unless {{^ p}}) (((v a)))) (v b) {SAY}", "", ["B."]),
    "def-alt and def-conj": (
        f"(:! one) (:& one) {SAY}", "", ["B."],
        "(def-alt one (((v a)) ((v b)))) (def-conj one (v b))"),
    "def-conj in the input": (SAY, "(:& one)", ["B."], "(def-conj one (v b))"),
    "control": (
        f"(alt (((control (and (numberp #@{{^ p}}) (> #@{{^ p}} 9))) (v many)) ((p 3) (v few))))"
        f" {SAY}", "(p 3)", ["Few."]),
    "test with a function": (
        f"(test (big-p #@{{^ v}})) (v ((alt (1 20)))) {SAY}", "", ["20."],
        "(defvar *big* 10) (defun big-p (n) (>= n *big*))"),
    "external": (
        f"(v #(external named)) {SAY}", "", ["V."],
        "(defun named (path) `((alt (,(car (path-last path))))))"),
    "macro": (
        f"(:& say-hi) {SAY}", "", ["Hi!"],
        """(defmacro greeting (name &key (sign "."))
             `(def-conj ,(read-from-string (concatenate 'string "say-" (string name)))
                (v ,name) ,@(list `(punctuation ((after ,sign))))))
           (greeting hi :sign "!")"""),
    "comments and #+ignore": (
        f"#+ignore (v a) #| (v #| b |#) |# ; (v c)\n (v d) {SAY}", "", ["D."]),
    "procedural type in Lisp": (
        f"(size 2) (size 5) (v a) {SAY}", "(size 3)", ["A."],
        "(defun larger (a b &optional path) (max a b)) (define-procedural-type 'size 'larger)"),
    "tpattern": (
        "(tpattern ((:rt0 :equals :et))) (alt (((tpattern ((:st :equals :rt0))) (v now))"
        f" ((tpattern ((:rt0 :precedes :st))) (v past)))) {SAY}",
        "(tpattern ((:et :precedes :st)))", ["Past."]),
    "bk-class": (
        "(alt (:bk-class said) (((v any)) ((v late)))) "
        + " ".join(f"(n{n} ((alt (a b))))" for n in range(40)) + SAY, "", None,
        "(setf *any-at-unification* nil) (define-bk-class 'v 'said)"),
}  # fmt: skip

OTHER_RULES = """((cat #(under n)) ({v} inner))
                 ((cat #(under loud)) ({v} loud))
                 ((cat #(under o)) (alt ((({v} given)) ((u {v}) ({v} given)))) (control t))"""


@pytest.fixture
def load(tmp_path):
    def from_source(body, before=""):
        file = tmp_path / "grammar.lisp"
        rules = f"((cat #(under s)) {body}\n) {OTHER_RULES}"
        file.write_text(f"{before}\n(defun setup () (setq *u-grammar* '((alt ({rules})))))")
        return redraft.load(file)

    return from_source


@pytest.mark.parametrize("name", CASES)
def test_construct(load, name):
    body, features, texts, *before = CASES[name]
    grammar, meaning = load(body, *before), f"((cat s) {features})"
    if texts is None:
        assert grammar.generate(meaning).text == "Late."
    elif texts:
        assert grammar.generate(meaning).text == texts[0]
        assert list(grammar.paraphrases(meaning))[: len(texts)] == texts
        with grammar.draft(meaning) as draft:
            assert draft.text == texts[0]
    else:
        for call in (grammar.generate, grammar.draft):
            with pytest.raises(redraft.NoTextError):
                call(meaning)


def leaves(*descriptions):
    names = [f"w{number}" for number in range(len(descriptions))]
    pairs = " ".join(f"({name} ({text}))" for name, text in zip(names, descriptions, strict=True))
    return f"((cat s) (cset (nothing)) (pattern ({' '.join(names)})) {pairs})"


A = '(cat det) (lex "a")'
WORDS = [
    ([A, '(cat noun) (lex "hour")'], "An hour."),
    ([A, '(cat noun) (lex "zed") (a-an an)'], "An zed."),
    ([f"{A} (number plural)", "(cat noun) (lex ox) (number plural) (feature possessive)"],
     "Oxen's."),
    (["(cat verb) (lex fear) (tense past)", "(cat verb) (lex be) (person first)"], "Feared am."),
    (["(cat verb) (lex go) (ending infinitive)", "(cat verb) (lex go) (ending past-participle)"],
     "To go gone."),
    (["(cat adj) (lex big) (comparative yes) (inflected yes)"], "Bigger."),
    (["(cat pronoun) (pronoun-type personal) (gender feminine) (case objective)",
      "(cat pronoun) (pronoun-type relative) (animate yes) (case objective)",
      "(cat pronoun) (pronoun-type demonstrative) (distance far) (number plural)"],
     "Her whom those."),
    (["(cat cardinal) (value 21) (digit no)", "(cat ordinal) (value 22)",
      "(cat cardinal) (value 14) (digit roman)", "(cat fraction) (num 2) (den 3) (digit no)"],
     "Twenty-one 22nd XIV two-thirds."),
    (['(lex a) (punctuation ((after ",")))', '(lex b) (punctuation ((before ";") (after ",")))'],
     "A; b."),
    (["(lex a)", '(lex b) (punctuation ((before "(") (after ")") (capitalize yes)))'], "A (B)."),
    (['(lex "Inc.")', "(lex b) (gap yes)"], "Inc."),
    (['(lex a) (html ((a ((href "x&y")))))'], '<A HREF="x&amp;y">A </A>.'),
]  # fmt: skip


@pytest.mark.parametrize(("descriptions", "text"), WORDS, ids=[text for _, text in WORDS])
def test_morphology_and_punctuation(load, descriptions, text):
    assert load("").generate(leaves(*descriptions)).text == text


def test_an_interrogative_mood_ends_in_a_question_mark(load):
    grammar = load(SAY, "(define-feature-type interrogative (wh))")
    assert grammar.generate("((cat s) (mood wh) (v why))").text == "Why?"


def test_stored_words_come_with_the_grammar_or_the_input(load):
    grammar = load("", """(store-plurals '(("box" "boxen")))""")
    meaning = leaves("(cat noun) (lex box) (number plural)", "(cat verb) (lex glide) (tense past)")
    stored = """(store-verbs '(("glide" "glides" "glid" "gliding" "glid")))"""
    assert grammar.generate(stored + meaning).text == "Boxen glid."
    assert grammar.generate(meaning).text == "Boxen glided."


@pytest.mark.parametrize(
    ("meaning", "texts"),
    [
        ({"V": "a"}, ["A."]),
        ({"v": {"=": "^ l ~2"}, "l": ["a", True]}, ["Yes."]),
        ({"v": {"one_of": ["a", 3]}}, ["A.", "3."]),
        ({"w": {"lex": "none"}}, ["None."]),
    ],
)
def test_json_stands_for_an_s_expression(load, meaning, texts):
    assert list(load(SAY).paraphrases({"cat": "s", **meaning})) == texts


@pytest.mark.parametrize(
    ("body", "before", "message"),
    [
        ("", "\n(run-program \"ls\")", "grammar.lisp:2:1: run-program is not in the part of Lisp"),
        ("", '(load "other")', "grammar.lisp:1:1: load is not in the part"),
        ("", "(defvar *x* #.(quit))", "grammar.lisp:1:13: the Lisp syntax #. is not supported"),
        ("", "(defun f () (f))\n(f)", "was stopped"),
        ("", "(defun f (x) (f (append x x)))\n(f '(1))", "wrong arguments for append"),
        ("", '\n\n(print "a)', "grammar.lisp:3:8: this quotation is never closed"),
        ("\n(v a b)", "", "grammar.lisp:3:1: expected a pair of one attribute and one value"),
        ("\n(:! voise)", "(def-alt voice (a))", 'grammar.lisp:3:1: unknown definition ":! voise"'),
        ('\n(control (open "f"))', "", "grammar.lisp:3:1: open is not in the part of Lisp"),
        ("\n(control (setq *x* 1))", "", "grammar.lisp:3:1: a control or test may not change"),
        ("(:& a)", "(def-conj a (p ((:& a))))", "uses itself"),
    ],
)  # fmt: skip
def test_a_fault_in_the_grammar_has_its_place(load, body, before, message):
    with pytest.raises(redraft.GrammarError) as caught:
        load(body, before).generate("((cat s))")
    assert message in str(caught.value)


def test_lisp_that_the_grammar_does_not_need_is_no_fault(load):
    unused = '(defvar *dir* (truename ".")) (defun draw () (open *dir*)) (def-conj odd (a b c))'
    assert load(SAY, unused).generate("((cat s) (v a))").text == "A."


@pytest.mark.parametrize(
    ("meaning", "message"),
    [
        ("((cat s)\n (v a)", "line 1, column 1: this bracket is never closed"),
        ("((cat s) (v #.(quit)))", "line 1, column 13: the Lisp syntax #."),
        ("((cat s) (control (quit)))", "control is for grammars, not for inputs"),
        ("((cat s) (v #(external f)))", "external is for grammars"),
        ("((cat s) v)", "expected a pair in brackets, not v"),
        ("((cat s)) ((cat s))", "expected one functional description"),
        ("(" * 5000, "nested more than 2,000 levels deep"),
        ("((cat s) (tpattern ((:st :preceeds :et))))", 'did you mean "precedes"?'),
        ({"v": {"=": "a ("}}, "v.=: expected a path"),
        ([1], "expected an object of features, or an s-expression"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_a_fault_in_the_input_is_named(load, meaning, message):
    with pytest.raises(redraft.InputError) as caught:
        load(f"(tpattern ((:st :equals :rt0))) {SAY}").generate(meaning)
    assert message in str(caught.value)


VOICE = f"""(alt voice (((voice active) (pattern (x y))) ((voice passive) (pattern (y by x)))))
            {word("x", "cats")} {word("y", "mice")} {word("by", "by")}"""


def test_a_draft_is_revised_by_choice_or_by_feature(load):
    with load(VOICE).draft("((cat s))") as draft:
        assert draft.revise("voice", to="passive")
        assert draft.text == "Mice by cats."
        assert draft.revise(feature="voice")
        assert draft.text == "Cats mice."


def test_a_file_beside_the_grammar_names_its_stylistic_choices(load, tmp_path):
    style = redraft.Style(avoid=["cats mice"])
    assert not load(VOICE).generate("((cat s))", style).satisfied
    (tmp_path / "grammar.revision.fug").write_text(":- stylistic([voice]). :- mark(modifier, by).")
    grammar = load(VOICE)
    assert grammar.generate("((cat s))", style).text == "Mice by cats."
    terse = redraft.Style(max_modifier_words=0)
    [problem] = grammar.generate("((cat s) (voice passive))", terse).problems
    assert problem.text == "by"


def test_a_system_and_a_suite_run_from_the_command_line(tmp_path):
    files = {
        "mine.asd": '(asdf:defsystem #:mine :components ((:file "parts") (:file "top")))',
        "parts.lisp": f"(in-package :fug5) (def-conj say {SAY})",
        "top.lisp": "(def-grammar mine () '((cat s) (v given) (:& say)))",
        "suite.lisp": """(def-conj loud (v "Hey"))
            (defun tests () (clear-tests)
              (def-test any-case ("Ho." "HEY.") ((:& loud)))
              (def-test no-text "<fail>" ((cat t)))
              #+ignore (def-test unread "" ())
              (def-test wrong "A." ((v b))))""",
        "in.lisp": "; One input.\n((v\n a))",
        "in.json": json.dumps({"v": "a"}),
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)

    def run(command, name):
        done = CliRunner().invoke(app, [command, str(tmp_path / name), "-g", str(tmp_path)])
        return done.exit_code, done.stdout

    assert run("generate", "in.lisp") == run("generate", "in.json") == (0, "A.\n")
    failure = f"FAILED wrong ({tmp_path / 'suite.lisp'}, line 6)\n  expected: A.\n  got:      B.\n"
    assert run("test", "suite.lisp") == (1, f"{failure}2 passed, 1 failed\n")
