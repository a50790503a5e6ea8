"""Bytes to text, however an editor saved them."""

import codecs
import os
import stat

from wallcheck.inputs import limits
from wallcheck.inputs.nodes import Origin, quoted, refuse
from wallcheck.model.results import FileNote

ENCODING_VARIABLE = "WALLCHECK_ENCODING"
"""The environment variable that names the encoding of files that are not Unicode. `--encoding` sets it."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SPACES = dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f"), " ") | dict.fromkeys(map(ord, "\u200b\ufeff"))
TYPOGRAPHY = str.maketrans("“”„″‘’′−–‐‑", '""""\'\'\'----')
"""What a word processor makes of quotes and minus signs, back to ASCII."""


def size_of(path: str, origin: Origin, most: int) -> int:
    try:
        status = os.stat(path)
    except (OSError, ValueError) as error:
        refuse(origin, f"cannot read the file: {getattr(error, 'strerror', None) or error}")
    if not stat.S_ISREG(status.st_mode):
        refuse(origin, "this is not a regular file")
    if status.st_size > most:
        refuse(origin, f"the file is larger than the limit of {most // 1_000_000} MB")
    return status.st_size


def read(path: str, origin: Origin, most: int = limits.FILE_BYTES) -> str:
    size = size_of(path, origin, most)
    try:
        with open(path, "rb") as file:
            data = file.read(size)
    except OSError as error:
        refuse(origin, f"cannot read the file: {error.strerror}")
    name = marked_encoding(data)
    try:
        text = data.decode(name or "utf-8")
    except UnicodeDecodeError:
        if name:
            refuse(origin, f"the file is marked as {name.removesuffix('-sig')} but is not; save it as UTF-8")
        text = data.decode(legacy_encoding(origin), errors="replace")
    if "\0" in text:
        refuse(origin, "this is not a text file")
    return tidy(text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a"))


def marked_encoding(start: bytes) -> str | None:
    """From a byte-order mark, or from the zero bytes of UTF-16 without one."""
    for mark, name in _MARKS:
        if start.startswith(mark):
            return name
    sample = start[:400]
    for offset, name in ((1, "utf-16-le"), (0, "utf-16-be")):
        if sample[offset::2].count(0) > len(sample) // 4:
            return name
    return None


def legacy_encoding(origin: Origin) -> str:
    """That of a file which is not Unicode. Numbers and keys are ASCII, so a wrong guess can only misspell a name."""
    given = os.environ.get(ENCODING_VARIABLE)
    if not given:
        origin.notes = (FileNote(f"{origin.name} is not UTF-8, and is read as Windows-1252; --encoding names another"),)
        return "cp1252"
    if not is_encoding(given):
        refuse(origin, f"{ENCODING_VARIABLE} is {quoted(given)}, which is not an encoding of text, such as cp1251")
    return given


def is_encoding(name: str) -> bool:
    """Of text, and one that has ASCII as its first half."""
    try:
        return b"wall: 1.5".decode(name) == "wall: 1.5"
    except (LookupError, ValueError):
        return False


def tidy(text: str) -> str:
    return text if text.isascii() else text.translate(_SPACES)


def unquoted(text: str) -> str:
    """Without the typographic quotes that were typed for plain ones."""
    if len(text) > 1 and text[0] in "“„‘" and text[-1] in "”“’" and text.count(text[0]) <= 1 + (text[0] == text[-1]):
        return text[1:-1]
    return text
