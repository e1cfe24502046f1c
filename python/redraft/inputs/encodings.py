"""Telling a user what a file of rows is, when it is not text in a known encoding.

The first bytes of a workbook give "this is an Excel workbook", and b"Zo\\xeb" names the flag that
would read it as "Zoë".
"""

import codecs
import re
from typing import Any

from redraft.errors import InputError
from redraft.inputs.files import SURROGATE

_SAVE = "save it as CSV UTF-8"
_SIGNATURES = {
    b"PK\x03\x04": f"an Excel or OpenDocument workbook (.xlsx, .ods) or a ZIP archive; {_SAVE}",
    b"\xd0\xcf\x11\xe0": f"an Excel workbook (.xls, or one with a password); {_SAVE}",
    b"\x1f\x8b": "compressed with gzip; pipe it in from zcat",
    b"PAR1\x15": "a Parquet file; read it with pandas, and use generate_many",
    b"SQLite format 3\0": "an SQLite database; pipe rows in from sqlite3 -csv -header",
    b"%PDF-": "a PDF file",
    b"{\\rtf": "a rich text file; save it as plain text",
}
_BLOCK = 1 << 20
_WORD = re.compile(r'[^\s,;"]{0,20}[\udc80-\udcff][^\s,;"]{0,20}')


def checked_encoding(name: str | None) -> str | None:
    try:
        if name is not None:
            "".encode(name)
        return name and codecs.lookup(name).name
    except (LookupError, ValueError):
        raise InputError(f'--encoding: "{name}" is not an encoding; one is cp1252') from None


def check_is_text(source: str, stream: Any, encoding: str | None) -> None:
    """A file in a legacy code page is refused whole. A pipe cannot be read ahead."""
    head = stream.peek(16)
    for signature, what in _SIGNATURES.items():
        if head.startswith(signature):
            raise InputError(f"{source}: this is {what}")
    is_marked = head.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    if encoding or is_marked or b"\0" in head[:4] or not stream.seekable():
        return
    start = stream.tell()
    decode = codecs.getincrementaldecoder("utf-8")("surrogateescape").decode
    good = bad = lines = 0
    first = ""
    while block := stream.read(_BLOCK):
        text = decode(block)
        if not text.isascii():
            undecoded = len(SURROGATE.findall(text))
            bad += undecoded
            good += len(text) - len(text.encode("ascii", "ignore")) - undecoded
            if not first and (found := SURROGATE.search(text)):
                line = lines + _line_ends(text[: found.start()]) + 1
                first = f"{source}, line {line}: {undecoded_reason(text, None)}"
        lines += _line_ends(text)
    stream.seek(start)
    # A few stray bytes in a file of UTF-8 cost only their own rows.
    if bad > good:
        raise InputError(first)


def _line_ends(text: str) -> int:
    return text.count("\n") or text.count("\r")


def undecoded_reason(text: str, encoding: str | None) -> str:
    """Why a text that has surrogates for its bad bytes cannot be read."""
    word = _WORD.search(text)
    if encoding or not word:
        return f"this is not {encoding or 'Unicode'} text"
    western = word[0].encode(errors="surrogateescape").decode("cp1252", "replace")
    return (
        f'this is not UTF-8 text. If it should read "{western}", give --encoding cp1252; other '
        "legacy code pages are cp1250, cp1251, cp932 and mac-roman"
    )
