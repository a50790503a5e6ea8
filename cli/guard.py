"""Keeps `--output` from destroying a file of the user's. Earlier results, and scratch files, may be replaced."""

import os
import re

from wallcheck.cli import console
from wallcheck.inputs import text
from wallcheck.inputs.discovery import reads_like_a_design

_LOOKED_AT = 200_000
"""Bytes at each end of a file."""
_START_OF_RESULTS = re.compile(
    r'\{"format":\d+,"version":"|\{"name":.*"source":.*"governing":|## wallcheck: |::(error|warning|notice) file='
    r'|"?name"?[,;\t]"?source"?[,;\t]"?line"?[,;\t].*governing|<\?xml.*\n<testsuites name="wallcheck"'
    r'|\{"\$schema":"[^"]*sarif.*"name":"wallcheck"|(FAIL  |ERROR )\S'
)
_END_OF_RESULTS = re.compile(r"(^|\n)(PASS|FAIL|ERROR)  \S.*(\n {6}.*)*\s*\Z")
_OF_FACTORS = re.compile(r"""["']?(factors|combinations)["']?\s*[]:=.]|["']?extends["']?\s*[:=]""")
_OF_SCHEDULE = re.compile(r"(?im)(^|[,;\t|])\s*\"?(extends|wall\.\w+)\"?\s*([,;\t|(]|$)")
_OF_DXF = re.compile(r"(\s*999\r?\n.*\n)*\s*0\r?\nSECTION|AutoCAD Binary DXF")
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def require_replaceable(path: str) -> None:
    """Stops the command if results must not be written to this path."""
    try:
        what = _what_is_there(path) if os.path.isfile(path) and os.path.getsize(path) else ""
    except OSError as error:
        console.stop(f"cannot tell what {path} holds, so it is not overwritten: {error.strerror}")
    if what:
        console.stop(f"--output would overwrite {path}, which is {what}; choose another name, or remove that file")


def _what_is_there(path: str) -> str:
    """In a few words; nothing if it may be replaced."""
    with open(path, "rb") as file:
        start = file.read(_LOOKED_AT)
        file.seek(max(0, os.path.getsize(path) - _LOOKED_AT))
        end = file.read().decode("utf-8", "replace")
    if start.startswith(_WORKBOOKS):
        from wallcheck.reports import workbook

        return "" if workbook.is_intact(path) else "a workbook that is not just wallcheck's results"
    source = start.decode(text.marked_encoding(start) or "utf-8", "replace")
    if _START_OF_RESULTS.match(source) or _END_OF_RESULTS.search(end):
        return ""
    suffix = os.path.splitext(os.path.realpath(path))[1].lower()
    if re.match(r"\s*(<!doctype html|<html|<svg|%PDF)", source, re.IGNORECASE) or _OF_DXF.match(source):
        return "a saved page or drawing"
    if suffix in (".yaml", ".yml", ".toml") or reads_like_a_design(source) or _OF_FACTORS.search(source):
        return "a design or a factor file"
    if _OF_SCHEDULE.search(source) or (suffix in (".csv", ".tsv") and re.search(r"[,;\t|]", source)):
        return "a schedule or another table"
    return ""
