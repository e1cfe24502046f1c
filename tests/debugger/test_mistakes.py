"""Typical mistakes, planted in grammars and inputs. The message has to point at each."""

import json
import re
import shutil

import pytest
from workbench_support import GREETING, GREETS, ROOT, line_of, run

LISP = """\
(def-grammar small ()
  '((alt top
     (((cat clause)
       (agent ((cat np)))
       (verb ((cat verb)
              (number {^ ^ agent number})))
       (pattern (agent verb)))
      ((cat np)
       (head ((cat noun) (lex {^ ^ lex})))
       (number singular)
       (pattern (head)))
      ((cat verb))
      ((cat noun))))))
"""
CALLS_UP = "(sentence, sem:(pred:decl, args:[(pred:call_up, args:[pred:mary, pred:john])]))"
SHIPPED = {"event": "ship", "item": [{"product": "chair", "color": "red"}], "day": "Monday"}

# A grammar's file, its text, and an input for which it has a text.
GRAMMARS = {
    "fug": ("g.fug", GREETING, GREETS),
    "fuf": ("g.lisp", LISP, '((cat clause) (agent ((lex "John"))) (verb ((lex "run"))))'),
    "dcg": ("g.dcg", "dcg-questions", "ques(askif(often(see(you, him))))"),
    "ale": ("g.ale", "ale-paper", CALLS_UP),
    "tag": ("g.tag", "tag-german", "semantics:[follow(e x y) maria(x) dog(y) def(y)]"),
    "gpsg": ("g.gpsg", "gpsg-orders", SHIPPED),
}

# The command, what was there, what is planted, and what else the message has to say.
IN_GRAMMARS = [
    ("fug", "check", "noun:cat:noun,", "noun:cat noun,", "^"),
    ("fug", "check", "use(article)", "use(artical)", 'did you mean "article"'),
    ("fug", "check", "be:number/patient", "be:nubmer/patient", 'did you mean "number"'),
    ("fug", "check", "[det, noun]", "[det, nuon]", 'pattern member "nuon"; did you mean "noun"'),
    ("fug", "check", "[agent, verb, patient]", "[agent, verb, thing]", 'pattern member "thing"'),
    ("fug", "check", "above, voice", "above, vioce", 'did you mean "voice"'),
    ("fug", "check", "above, voice", "above, voice:pasive", 'did you mean "passive"'),
    ("fug", "check", "above, voice", "above, article", "not marked stylistic"),
    ("fug", "check", "revise(avoid", "revise(max_word", 'did you mean "max_words"'),
    ("fug", "check", "[kind:common,", "[kind:common, cat:clause,", "can never be chosen"),
    ("fug", "check", "[kind:common,", "[kind:under(name), number:singular, gap:no,", '"proper"'),
    ("fug", "check", "past_participle", "past_partciple", 'did you mean "past_participle"'),
    ("fug", "check", "[kind:common,", "[kind:common, control(plain(?lex)),", "plain/1"),
    ("fug", "check", "patient:cat:np", "patient:cat:pn", 'did you mean "np"'),
    ("fug", "generate", "[kind:common,", "[kind:common, noun:number:singular,", "patient.number"),
    ("fug", "generate", "verb:cat:verb,", "verb:cat:verb, verb:tense:given,", "has no value"),
    ("fug", "generate", "verb:cat:verb,", "verb:cat:verb, verb:tense:any,", "has no value"),
    ("fug", "generate", "verb:cat:verb,", "agent:number/patient:number,", '"plural"'),
    ("fug", "generate", "noun:lex/lex,", "control(?lex == john),", 'agent.lex is "John"'),
    ("fug", "generate", "verb:cat:verb,", "pattern:[verb, agent],", "[agent, verb, patient]"),
    ("fug", "generate", "noun:lex/lex,", "noun:lex/lex, fset:[cat, lex, noun],", "agent.kind"),
    ("fuf", "generate", "(agent ((cat np)))", "(agent ((cat pn)))", 'cat is "pn"'),
    ("dcg", "check", "    obj(_, _)/Object,", "    ojb(_, _)/Object,", 'did you mean "obj"'),
    ("dcg", "check", "subj(Number, Person)/Subject", "subj(Number)/Subject", "only subj//3"),
    ("dcg", "check", "main_verb(Form, [Subject", "main_verb(Form, [Subjcet", "stands only once"),
    ("dcg", "check", "    adj([Verb])/S.", "    adj(list(Verb))/S.", "can never apply"),
    ("dcg", "check", "noun(pl, three, _)/", "nuon(pl, three, _)/", "did you mean noun//4"),
    ("dcg", "check", "pnoun(sing, one, su)/i", "pnoun(sign, one, su)/i", 'did you mean "sing"'),
    ("dcg", "check", "/mary --> [mary].", "/mary --> [mary.", "^"),
    ("dcg", "generate", "pnoun(sing, three, ob)", "pnoun(sing, three, acc)", "ob clashes with acc"),
    ("dcg", "generate", "main_verb(pres, [S, O])/see", "main_verb(prs, [S, O])/see", "prs"),
    ("dcg", "generate", "/often(Verb)", "/oftn(Verb)", "no word covers often("),
    ("ale", "check", "name(john, third_singular)", "name(john, third_singlar)", "did you mean"),
    ("ale", "check", "hurry ---> @verb", "hurry ---> @vreb", 'did you mean "verb/3"'),
    ("ale", "check", "up ---> @up.", "up ---> (@up, form:finite).", "nothing satisfies"),
    ("ale", "check", "third_singular lex_rule\n  (vp,", "t lex_rule\n  (s,", "no entry fits"),
    ("ale", "generate", "john ---> @name(john,", "john ---> @name(mary,", "mary and not john"),
    ("ale", "generate", "up ---> @up.", "up ---> adverb, sem:(pred:up, args:[]).", "particle"),
    ("tag", "check", '"folg"+verb, transitive', '"folg"+verb, transitve', "did you mean"),
    ("tag", "check", "[milk(X)], [[agr, gen]", "[milk(X)], [[agr, gne]", 'did you mean "gen"'),
    ("tag", "check", "[anchor(p), subst(np)]", "[anchor(p), subst(nq)]", "nothing can be"),
    ("tag", "generate", "(E, X, Y, dat), [follow", "(E, X, Y, dative), [follow", "dative"),
    ("tag", "generate", "[dog(X)]", "[dgo(X)]", "no word for dog(y)"),
    ("gpsg", "check", "call_id(perfect)", "call_id(prefect)", 'did you mean "perfect"'),
    ("gpsg", "check", "call_lex(and, conj)", "call_lex(adn, conj)", 'did you mean "and"'),
    ("gpsg", "generate", "call_lex(Adjective, a).", "call_lex(Adjective, conj).", 'rule "color"'),
]

# The input, and what the message has to say.
IN_INPUTS = [
    ("fug", GREETS | {"cat": "claus"}, ["input, at cat", 'did you mean "clause"']),
    ("fug", GREETS | {"verb": {"lex": "go", "cat": "noun"}}, ["input, at verb.cat", "g.fug:5"]),
    ("fug", GREETS | {"verb": "greet"}, ["input, at verb", "a description", "g.fug:5"]),
    ("fug", GREETS | {"agent": {"lex": "x", "kind": "nmae"}}, ["input, at agent.kind", '"name"']),
    ("fug", GREETS | {"agent": {"lexx": "x"}}, ["agent.lexx", 'did you mean "lex"']),
    (
        "fug",
        GREETS | {"agent": {"lex": "Ann", "kind": "name"}, "verb": {"lex": "go", "ending": "base",
                                                                    "number": "plural"}},
        ["input, at verb.number", "conflation at", "g.fug:22", "g.fug:15"],
    ),
    ("fuf", '((cat clause) (agent ((lex "x") (number plural))))', ["input, at agent.number"]),
    ("dcg", "ques(askif(often(see(you, hmi))))", ["no word covers hmi", 'did you mean "him"']),
    ("dcg", "ques(askif(often(see(you))))", ["no word covers see(you)", "with 2 arguments"]),
    ("dcg", "ques(askif(often(see(him, you))))", ["su clashes with ob", "g.dcg:40"]),
    ("ale", CALLS_UP.replace(", pred:john", ""), ["no word covers", "call_up", "g.ale:54"]),
    ("ale", "(s, form:finite, sem:(pred:hurry, args:[pred:up]))", ["np clashes with particle"]),
    ("ale", "(np, agr:plural, sem:pred:john)", ["at agr", "plural comes from the input"]),
    ("tag", "semantics:[play(e x) mraia(x)]", ["no word for mraia(x)", 'did you mean "maria"']),
    ("tag", "semantics:[play(e x) maria(x) plural(x)]", ['"agr num"', "g.tag:166"]),
    ("gpsg", SHIPPED | {"event": "shipp"}, ["event", "shipp"]),
]  # fmt: skip


def write_grammar(kind, folder, old="", new=""):
    name, source, meaning = GRAMMARS[kind]
    path = folder / name
    if "\n" in source:
        path.write_text(source)
    else:
        shutil.copy(ROOT / "grammars" / source / f"grammar.{kind}", path)
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")
    return path, meaning


def generate(path, meaning):
    return run(
        "generate", "-g", path, "-i", json.dumps(meaning) if type(meaning) is dict else meaning
    )


@pytest.mark.parametrize("kind", GRAMMARS)
def test_the_grammars_are_sound_before_a_mistake_is_planted(kind, tmp_path):
    path, meaning = write_grammar(kind, tmp_path)
    assert run("check", path) == (0, "")
    assert generate(path, meaning)[0] == 0


@pytest.mark.parametrize(("kind", "command", "old", "new", "words"), IN_GRAMMARS)
def test_a_mistake_in_a_grammar_is_placed(kind, command, old, new, words, tmp_path):
    path, _ = write_grammar(kind, tmp_path)
    planted = line_of(path, old)
    path, meaning = write_grammar(kind, tmp_path, old, new)
    status, said = run("check", path) if command == "check" else generate(path, meaning)
    assert status != 0
    assert re.search(re.escape(planted) + r"\b", said)
    assert words in said


@pytest.mark.parametrize(("kind", "meaning", "pieces"), IN_INPUTS)
def test_a_mistake_in_an_input_is_placed(kind, meaning, pieces, tmp_path):
    status, said = generate(write_grammar(kind, tmp_path)[0], meaning)
    assert status != 0
    assert [piece for piece in pieces if piece not in said] == []
