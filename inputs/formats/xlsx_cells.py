"""A workbook's cell as a person sees it: its value, with any unit that its number format shows."""

import datetime
import re
from typing import Any, NamedTuple

from wallcheck.inputs import text
from wallcheck.inputs.formats.schedule import Number, Spread, SpreadNumber

_PIECE = re.compile(r'"(?P<quoted>[^"]*)"?|\\(?P<escaped>.)|\[(?P<option>[^]]*)\]|[_*].|General|[Ee][-+]|.', re.DOTALL)
_OF_THE_NUMBER = ("0", "#", "?", "@", "General", "E+", "E-", "e+", "e-")


class Fault(str):
    """In place of a cell's text, why it cannot be used. `saved` is the text that is in doubt, if there is one."""

    saved = ""


class _Shown(NamedTuple):
    """What one section of a number format shows besides the digits."""

    before: str = ""
    after: str = ""
    scale: float = 1.0


def as_seen(cell: Any) -> str:
    """A number keeps all its digits, however few are shown."""
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Fault(f"the cell holds the error {value}")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Fault("the spreadsheet made this cell a date or time; format it as text and type it again")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return text.tidy(str(value))
    if cell.number_format == "General":
        return Number(value)
    sections, conditional = _sections(cell.number_format)
    if conditional and len(set(sections)) > 1:
        return Fault("this cell's format shows a unit that depends on the value; type the unit in the cell instead")
    shown = sections[1] if value < 0 and len(sections) > 1 else sections[0]
    digits = str(value) if shown.scale == 1 else f"{value * shown.scale:.12g}"
    # Words before the number are a label, as in "H = 4.5", unless they make it a ratio, as in "1:3".
    before = shown.before if re.search(r"\d", shown.before) else ""
    return Number(f"{before}{digits}{shown.after}")


def spread(cell: str) -> str:
    """The same text, for another cell of a merged block."""
    if isinstance(cell, Fault):
        return cell
    return SpreadNumber(cell) if isinstance(cell, Number) else Spread(cell)


def unconfirmed(saved: str) -> Fault:
    fault = Fault(
        f"the workbook was saved without being calculated, so this formula's value of {saved[:40]} "
        "may be a placeholder; open the workbook and save it again"
    )
    fault.saved = saved
    return fault


def _sections(number_format: str) -> tuple[list[_Shown], bool]:
    """Those for positive and for negative numbers, and whether a condition chooses between them instead."""
    sections: list[list[re.Match[str]]] = [[]]
    conditional = False
    for piece in _PIECE.finditer(number_format):
        if piece[0] == ";":
            sections.append([])
        elif piece["option"] is not None:
            conditional = conditional or piece["option"][:1] in ("<", ">", "=")
        elif piece[0][0] not in "_*":  # padding
            sections[-1].append(piece)
    return [_shown(pieces) for pieces in (sections if conditional else sections[:2])], conditional


def _shown(pieces: list[re.Match[str]]) -> _Shown:
    digits = [index for index, piece in enumerate(pieces) if piece[0] in _OF_THE_NUMBER]
    if not digits:
        return _Shown()
    tail = [piece for piece in pieces[digits[-1] + 1 :] if piece[0] != "."]
    thousands = 0
    while tail and tail[0][0] == ",":  # each comma after the digits divides by a thousand
        thousands, tail = thousands + 1, tail[1:]
    percents = sum(piece[0] == "%" for piece in pieces)

    def literal(part: list[re.Match[str]]) -> str:
        return text.tidy("".join(piece["quoted"] or piece["escaped"] or piece[0].strip('"') for piece in part))

    after = literal(tail).rstrip(" )-")
    return _Shown(
        literal(pieces[: digits[0]]).lstrip(" (-+"), after.replace("(", ""), 100.0**percents / 1000**thousands
    )
