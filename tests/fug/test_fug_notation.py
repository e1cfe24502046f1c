"""Each construct of the .fug notation, in every mode that a grammar is compiled for."""

import pytest

import redraft

W = "pattern:[x]"

# A grammar, an input, and all its texts in order.
CASES = {
    "values": ('[x:"Any text", y:3, pattern:[x, "and", y]]', {}, ["Any text and 3."]),
    "clash": (f"[x:a, {W}]", {"x": "b"}, []),
    "order of alternatives": (f"[x:alt([a, b, c]), {W}]", {}, ["A.", "B.", "C."]),
    "input picks": (f"[x:alt([a, b, c, d, e]), {W}]", {"x": "d"}, ["D."]),
    "opt": ("[opt([x:a]), pattern:[x, \"z\"]]", {}, ["A z.", "Z."]),
    "conflation": ("[x/y, y:a, pattern:[x, y]]", {}, ["A a."]),
    "conflated descriptions": (
        "[cset:[], p:x:a, q:y:b, p/q, pattern:[p:y, q:x]]", {}, ["B a."]),
    "cyclic descriptions": (
        "[p:next/p, q:next/q, p:x:a, p/q, pattern:[q:next:next:x]]", {}, ["A."]),
    "none": (f"[alt([[y:none, x:a], [x:b]]), {W}]", {"y": 1}, ["B."]),
    "null is none": (f"[alt([[y:given, x:a], [y:none, x:b]]), {W}]", {"y": None}, ["B."]),
    "quoted none": (f'[x:"none", x:given, {W}]', {}, ["None."]),
    "given now": (f"[y:given, y:a, x:a, {W}]", {}, []),
    "any later": (f"[x:any, opt([x:a]), {W}]", {}, ["A."]),
    "any never": ("[x:any, y:a, pattern:[y]]", {}, []),
    "subtype wins": (f":- type(pet, [cat, dog]). [x:pet, x:alt([cow, dog]), {W}]", {}, ["Dog."]),
    "common subtype": (
        f":- type(a, [m]). :- type(b, [m]). [x:a, x:b, {W}]", {}, ["M."]),
    "under": (
        f":- type(pet, [dog]). [y:under(pet), x:a, {W}]", {"y": "dog"}, ["A."]),
    "under a supertype": (
        f":- type(pet, [dog]). [y:under(dog), x:a, {W}]", {"y": "pet"}, []),
    "below": (f":- type(pet, [dog]). [y:below(pet), x:a, {W}]", {"y": "pet"}, []),
    "comparable": (
        f":- type(a, [m]). :- type(b, [m]). "
        f"[alt(k, [index(y), comparable], [[y:b, x:one], [x:two]]), {W}]", {"y": "a"}, ["Two."]),
    "fset allows": (f"[p:fset:[y], p:y:a, x/p:y, {W}]", {}, ["A."]),
    "fset forbids": (f"[p:fset:[y], p:z:a, x:a, {W}]", {}, []),
    "use": (f"grammar := [use(word), {W}]. word := x:a.", {}, ["A."]),
    "list": ("[l:list([a, b]), pattern:[each(l)]]", {}, ["A b."]),
    "array": ("[pattern:[l:cdr:car, l:car]]", {"l": ["a", "b"]}, ["B a."]),
    "each": (
        "[l:each([cat:noun, number/ ^number]), pattern:[each(l)]]",
        {"number": "plural", "l": [{"lex": "ox"}, {"lex": "cat"}]}, ["Oxen cats."]),
    "control": (f"[alt([[control(?n > 9), x:many], [x:few]]), {W}]", {"n": 3}, ["Few."]),
    "control on words": (
        f"[alt([[control(\\+ memberchk(?y, [a, b])), x:other], [control(?y == a), x:a]]), {W}]",
        {"y": "a"}, ["A."]),
    "test": (f"[test(?x > 1), x:alt([1, 2, 3]), {W}]", {}, ["2.", "3."]),
    "up and root": (
        "alt([[cat:s, p:cat:n, pattern:[p]], [cat:n, x/ ^y, z/ @w, pattern:[x, z]]])",
        {"cat": "s", "y": "a", "w": "b"}, ["A b."]),
    "dots": (
        "[pattern:[dots, x, dots], pattern:[dots, y, dots], x:a, y:b]", {}, ["A b.", "B a."]),
    "trailing dots": (
        "[pattern:[x, dots], pattern:[dots, y, dots], pattern:[dots, z], x:a, y:b, z:c]",
        {}, ["A b c."]),
    "pound": ("[pattern:[pound, z], pattern:[x, y, z], x:a, y:b, z:c]", {}, []),
    "patterns clash": ("[pattern:[x, y], pattern:[y, x], x:a, y:b]", {}, []),
    "merge": (
        "[f/y, x:a, y:b, pattern:[merge(f), dots], alt([[pattern:[x, y]], [pattern:[y, x]]])]",
        {}, ["B a."]),
    "cset": (
        "alt([[cat:s, p:cat:n, q:cat:n, cset:[p], pattern:[p:x, q:x]], [cat:n, x:a]])",
        {"cat": "s"}, ["A."]),
    "cset plus and minus": (
        "alt([[cat:s, p:cat:n, q:[cat:n, x:b], r:cat:n, cset:plus([r]), cset:minus([q]),"
        " pattern:[p, q:x, r:x], cset:basis([p, q])], [cat:n, x:a, pattern:[x]]])",
        {"cat": "s"}, ["A b a."]),
    "wait": (
        f"[alt(k, [wait([y:given])], [[y:given, x:late], [x:early]]), y:a, {W}]",
        {}, ["Late.", "Early."]),
    "wait is forced": (
        f"[alt(k, [wait([y:given])], [[y:given, x:late], [x:forced]]), {W}]", {}, ["Forced."]),
    "wait adds a constituent": (
        "alt([[cat:s, alt(k, [wait([y:given])], [[p:cat:n]]), pattern:[p]],"
        " [cat:n, x:a, pattern:[x]]])", {"cat": "s"}, ["A."]),
    "ignore_when": (
        f"[alt(k, [ignore_when([y:a])], [[x:b]]), opt([x:c]), {W}]", {"y": "z"}, ["B."]),
    "ignore_unless": (f"[alt(k, [ignore_unless([y:a])], [[x:b]]), x:c, {W}]", {"y": "z"}, ["C."]),
    "depth first": (
        "alt([[cat:s, p:cat:m, q:cat:n, pattern:[p, q, x]], [cat:m, r:cat:k, pattern:[r]],"
        " [cat:k, opt([@x:deep])], [cat:n, opt([@x:wide])]])", {"cat": "s"},
        ["Deep.", "Wide.", ""]),
    "breadth first": (
        ":- option(traversal, breadth_first). "
        "alt([[cat:s, p:cat:m, q:cat:n, pattern:[p, q, x]], [cat:m, r:cat:k, pattern:[r]],"
        " [cat:k, opt([@x:deep])], [cat:n, opt([@x:wide])]])", {"cat": "s"},
        ["Wide.", "Deep.", ""]),
    "categories": (
        ":- option(constituents, categories). "
        "alt([[cat:s, pattern:[p:x]], [cat:n, x:a]])", {"cat": "s", "p": {"cat": "n"}}, ["A."]),
    "empty is present": (f"[p:y:none, p:none, x:a, {W}]", {}, []),
    "empty is absent": (f":- option(empty, absent). [p:y:none, p:none, x:a, {W}]", {}, ["A."]),
    "lexical": (
        ":- lexical([n]). alt([[cat:s, p:[cat:n, lex:a], pattern:[p]], [cat:n, lex:b]])",
        {"cat": "s"}, ["A."]),
    "procedural": (
        ":- use_module(redraft(fug/tpattern)). :- procedural(t, unify_tpatterns). "
        "[t:term([[now, precedes, then]]), alt([[t:term([[then, precedes, now]]), x:past],"
        f" [t:term([[now, precedes, later]]), x:future]]), {W}]", {}, ["Future."]),
    "one_of": (f"[{W}]", {"x": {"one_of": ["a", {"one_of": ["b", "c"]}]}}, ["A.", "B.", "C."]),
    "gap": ("[p:[lex:a, gap:yes], q:lex:b, pattern:[p, q]]", {}, ["B."]),
    "punctuation": (
        '[p:[lex:a, punctuation:[before:"(", after:")"]], q:[lex:b, punctuation:after:","],'
        " pattern:[\"z\", p, q]]", {}, ["Z (a) b."]),
    "glue": ('[p:[lex:s, glue:left], sentence:no, pattern:["cat", p]]', {}, ["cats"]),
    "inflection": (
        "[d:[cat:det, lex:a], j:[cat:adjective, lex:old, degree:comparative], n:[cat:noun, lex:ox],"
        " v:[cat:verb, lex:go, tense:past], pattern:[d, j, n, v]]", {}, ["An older ox went."]),
}  # fmt: skip


@pytest.fixture
def load(tmp_path):
    def from_source(source, **settings):
        file = tmp_path / "grammar.fug"
        file.write_text(source if source.rstrip().endswith(".") else source + ".")
        return redraft.load(file, **settings)

    return from_source


@pytest.mark.parametrize(("source", "meaning", "texts"), CASES.values(), ids=CASES)
def test_construct(load, source, meaning, texts):
    grammar = load(source)
    if not texts:
        for call in (grammar.generate, grammar.draft, lambda m: list(grammar.paraphrases(m))):
            with pytest.raises(redraft.NoTextError):
                call(meaning)
        return
    assert grammar.generate(meaning).text == texts[0]
    assert list(grammar.paraphrases(meaning)) == texts
    with grammar.draft(meaning) as draft:
        assert draft.text == texts[0]
        for choice in draft.choices:
            draft.revise(choice)
            assert draft.text in texts


def test_ralt_is_repeatable_and_follows_the_seed(load):
    source = f"[x:ralt([a, b, c, d, e, f]), {W}]"
    orders = [list(load(source, seed=seed).paraphrases({})) for seed in range(6)]
    assert list(load(source).paraphrases({})) == orders[0]
    assert {tuple(sorted(order)) for order in orders} == {("A.", "B.", "C.", "D.", "E.", "F.")}
    assert len({order[0] for order in orders}) > 1
    for seed, order in enumerate(orders):
        grammar = load(source, seed=seed)
        with grammar.draft({}) as draft:
            assert grammar.generate({}).text == draft.text == order[0]


def test_a_failure_class_skips_the_choices_outside_it(load):
    noise = ", ".join(f"n{number}:alt([a, b])" for number in range(40))
    body = f"[alt(k, [bk_class(said)], [[x:any], [x:late]]), {noise}, {W}]"
    assert load(f":- bk_class(x, said). {body}").generate({}).text == "Late."


FAULTS = {
    "[a:b,\n c d]": "grammar.fug:2:",
    "[a:Word]": 'Word is a Prolog variable; for the word, write "Word"',
    "[a:b,\n alts([c])]": 'grammar.fug:2:2: unknown construct "alts"; did you mean "alt"?',
    "grammar := use(nuon). noun := a:b.": 'unknown definition "nuon"; did you mean "noun"?',
    "grammar := use(a). a := use(a).": '"a" uses itself',
    "grammar := a:b. grammar := a:c.": '"grammar" is defined twice',
    "other := a:b.": "no grammar is defined",
    "alt([a:[], a:[]])": 'two alternatives are named "a"',
    "alt(k, [stylish], [a])": 'did you mean "stylistic"?',
    ":- type(a, [b]). :- type(b, [a]). [x:a]": "is its own subtype",
    ":- include(missing). [x:a]": 'there is no file "missing"',
    ":- option(traversal, sideways). [x:a]": 'unknown value "sideways"',
    ":- revise(avoid, above, voise). alt(voice, [[], []])": 'did you mean "voice"?',
    ":- revise(avoid, over, voice). alt(voice, [[], []])": 'unknown scope "over"',
    "[l:each(alt([a, b]))]": "each(...) cannot hold a disjunction",
    "[t:term(3)]": "term(...) is for a feature that a procedural directive names",
    "[x:a,\n control(undefined_goal(?x))]": "grammar.fug:2:2: ",
    "[x:a, control(?x > 1)]": "grammar.fug:1:7: ",
}


@pytest.mark.parametrize(("source", "message"), FAULTS.items())
def test_a_fault_in_the_grammar_is_named(load, source, message):
    with pytest.raises(redraft.GrammarError) as caught:
        load(source).generate({})
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("meaning", "message"),
    [
        ({"nuber": 1}, 'nuber: unknown feature "nuber"; did you mean "number"?'),
        ({"x": [{"y": 1}]}, 'x[0].y: unknown feature "y"'),
        ({"x": {"one_of": []}}, "x.one_of: expected a list of one or more"),
        ({"x": {"one_of": ["a", {"y": 1}]}}, "x.one_of[1].y: unknown feature"),
        ({"x": {"one_of": ["a"], "number": 1}}, "must be the only key"),
        ("text", "expected an object"),
    ],
)
def test_a_fault_in_the_input_is_named(load, meaning, message):
    with pytest.raises(redraft.InputError) as caught:
        load(f"[{W}]").generate(meaning)
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("alt([[cat:s, p:cat:s, pattern:[p]]])", "the rule for cat:s loops"),
        ("[cat:s, p/[], pattern:[p]]", "loops"),
        ("[cat:s,\n control((repeat, fail))]", "grammar.fug:2:2: the search ran past its limit"),
    ],
)
def test_a_loop_ends_in_an_error_and_the_next_call_works(load, source, message):
    with pytest.raises(redraft.LimitError, match=message):
        load(source).generate({"cat": "s"})
    assert load(f"[x:a, {W}]").generate({}).text == "A."


def test_an_input_is_never_run(load, tmp_path):
    goal = f"open('{tmp_path / 'made'}', write, _)"
    grammar = load(f"[control(atom(?x)), sentence:no, {W}]")
    assert grammar.generate({"x": goal}).text == goal
    assert not (tmp_path / "made").exists()
