"""Marks tests `any_prolog` in bulk, so that CI runs them on one Prolog only.

They are the files and tests below, and the later seeds of each random test: a few seeds are enough
to show a fault of one Prolog.
"""

from collections import Counter

import pytest

# So that a failed assertion in a helper shows its values.
pytest.register_assert_rewrite("commands")

SEEDS_EVERYWHERE = 4
# These test Python code, the project itself, or laws of a grammar whose cases run everywhere.
ANY_PROLOG = (
    "project/*.py",
    "report/*.py",
    "revision/test_dropping.py",
    "revision/test_long_texts.py",
    "grammars/test_copies.py",
    "grammars/test_*_locales.py",
    "grammars/test_*_properties.py",
    "grammars/test_*_schema.py",
)
# Long comparisons of one algorithm with another, and readers that are written in Python.
ANY_PROLOG_TESTS = {
    "dcg/test_dcg.py": ["test_chat_80_parses_its_own_questions_as_prolog_does"],
    "fug/test_oracle.py": [
        "test_every_paraphrase_is_listed_and_can_be_reached",
        "test_stylistic_revisions_leave_the_defaults_to_the_grammar",
    ],
    "fug/test_surge.py": [
        "test_a_revised_draft_is_a_fresh_run_with_its_choices_pinned",
        "test_example_grammar",
    ],
    "grammars/test_gpsg_fragments.py": ["test_the_order_of_rules_in_a_file_does_not_matter"],
    "inputs/test_saved_files.py": ["test_bad_yaml_is_refused_with_its_place"],
    "messages/test_agreement.py": [
        "test_only_slots_and_agreeing_words_differ_from_what_was_written",
        "test_real_programs_get_their_authors_own_forms",
    ],
    "tag/test_tag_geni.py": ["test_every_way_agrees_on_genis_suites"],
}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    seen = Counter()
    for item in items:
        named = ANY_PROLOG_TESTS.get(f"{item.path.parent.name}/{item.path.name}", ())
        if item.originalname in named or any(map(item.path.match, ANY_PROLOG)):
            item.add_marker(pytest.mark.any_prolog)
        parameters = dict(item.callspec.params) if hasattr(item, "callspec") else {}
        if parameters.pop("seed", None) is not None:
            test = item.path, item.originalname, repr(parameters)
            seen[test] += 1
            if seen[test] > SEEDS_EVERYWHERE:
                item.add_marker(pytest.mark.any_prolog)
