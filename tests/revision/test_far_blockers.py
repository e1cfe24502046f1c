"""Revision by hand decides a choice that rests on the sentence before, in a text of any length."""

import pytest

import redraft

ENTITIES = {name: {"name": name, "gender": "feminine"} for name in ("Ann", "Eve")}
ANN_SINGS = {"verb": "sing", "subject": {"ref": "Ann"}}
EVE_DANCES = {"verb": "dance", "subject": {"ref": "Eve"}}


def others(count):
    verbs = ["arrive", "stop", "leave", "return"]
    return [
        {"verb": verbs[n % 4], "subject": {"noun": "bus", "det": "the", "ordinal": n + 1}}
        for n in range(count)
    ]


def ann_is_late(tense="present"):
    late = {"adjective": "late"}
    return {"verb": "be", "tense": tense, "subject": {"ref": "Ann"}, "complement": late}


CONTRACTIONS = {
    "no antecedent": ([ann_is_late()], False),
    "a verb with no short form": ([ANN_SINGS, *others(6), ann_is_late("past")], False),
    "a rival in between": ([ANN_SINGS, *others(3), EVE_DANCES, *others(3), ann_is_late()], False),
    "an antecedent that joins bring near": ([ANN_SINGS, *others(6), ann_is_late()], True),
    "a rival that stays behind": ([EVE_DANCES, ANN_SINGS, *others(6), ann_is_late()], True),
}


@pytest.mark.parametrize("padding", [0, 40])
@pytest.mark.parametrize(("text", "works"), CONTRACTIONS.values(), ids=CONTRACTIONS)
def test_a_contraction_that_needs_a_pronoun(text, works, padding):
    meaning = {"entities": ENTITIES, "text": [*others(padding), *text, *others(padding)]}
    with redraft.load("english").draft(meaning) as draft:
        before = draft.text
        [choice] = [choice for choice in draft.choices if choice.name == "contraction"]
        assert draft.revise(choice) == works
        assert "She's late." in draft.text if works else draft.text == before


def reads(student, document):
    return {
        "process": "read",
        "actor": {"concept": "student", "id": student},
        "goal": {"concept": "document", "id": document},
    }


@pytest.mark.parametrize(("document", "works"), [("same", True), ("other", False)])
def test_an_ellipsis_that_needs_both_sentences_in_the_passive(document, works):
    text = reads("first", "first")
    earlier = [reads(f"student{n}", f"document{n}") for n in range(30)]
    for clause in [*earlier, reads("one", "same"), reads("another", document)]:
        text = {"relation": "sequence", "n": text, "s": clause}
    with redraft.load("japanese").draft({"text": text}) as draft:
        choice = [choice for choice in draft.choices if choice.name == "ellipsis"][-1]
        assert draft.revise(choice) == works
        assert draft.text.count("yomaremasu") == (2 if works else 0)


def test_a_statement_that_a_late_condition_holds_cannot_be_dropped():
    results = [ANN_SINGS, {**EVE_DANCES, "optional": True}]
    condition = {"relation": "condition", "nucleus": results, "satellite": ann_is_late()}
    meaning = {"entities": ENTITIES, "text": [*others(30), condition]}
    with redraft.load("english").draft(meaning) as draft:
        assert not draft.revise("optional")
        assert "Eve dances" in draft.text
