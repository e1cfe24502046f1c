"""scripts/wheel reads what to carry from the code. .ci/test_wheel.py tries the wheel itself."""

import runpy
from pathlib import Path

CARRY = Path(__file__).parents[2] / "scripts" / "packaging" / "carry.py"


def test_libraries_are_found_however_the_code_comes_to_use_them(tmp_path):
    files = {
        "prolog/imports.pl": ":- module(imports, []).\n:- use_module(library(heaps)).",
        "prolog/autoloads.pl": ":- module(autoloads, []).\nsafe(A, B) :- xml_quote_cdata(A, B).",
        "prolog/reader.pl": ":- module(reader, []).\nknown(use_module(library(dcg/_))).",
        "grammars/mine/grammar.fug": ":- use_module(library(isub)).\n:- include(library(english)).",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text + "\n")
    carry = runpy.run_path(str(CARRY))
    found = {file.stem: file for file in carry["needs"](["swipl"], tmp_path)}
    assert {"heaps", "sgml", "isub"} <= found.keys() and "socket" not in found
    assert carry["extensions_of"](found["sgml"]) == {"sgml2pl"}
