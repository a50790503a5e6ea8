"""Numbers and users' text, made fit to show."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Mapping

from wallcheck.model.baseline import Change, Comparison, Standing
from wallcheck.model.results import NOT_CHECKED, CheckResult, FileNote, Value, WallResult, sheet_of

_TALLY = (("pass", "passed"), ("fail", "failed"), ("error", "in error"))
_REORDERING = frozenset("\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\ufffe\uffff")


def printable(text: str) -> str:
    """On one line, with characters that could drive a terminal or reorder the line spelt out."""
    if text.isprintable():
        return text
    return "".join(_harmless(character) for character in text)


def _harmless(character: str) -> str:
    if character in "\t\n\r":
        return " "
    if character in _REORDERING or unicodedata.category(character) in ("Cc", "Cs", "Zl", "Zp"):
        return character.encode("unicode_escape").decode()
    return character


def figure(value: float | None, digits: int = 4) -> str:
    """So many significant figures, without an exponent in the ordinary range."""
    if value is None:
        return "-"
    size = abs(value)
    if size < 1e-9:
        return "0"
    if size >= 1e8:
        return f"{value:.2e}"
    return f"{value:.{min(digits + 2, max(0, digits - 1 - math.floor(math.log10(size))))}f}"


def ratio(utilisation: float | None, failed: bool) -> str:
    """Two decimals, but a narrow failure gets a third and is rounded up, so that it never reads 1.00."""
    if utilisation is None:
        return "inf" if failed else "-"
    if failed and utilisation < 1.00501:
        rounded = math.ceil(round(utilisation * 1000, 6)) / 1000
        return f"{max(rounded, 1.001) if utilisation > 1 else rounded:.3f}"
    return f"{utilisation:.2f}" if utilisation < 100 else ">99"


def failed_check(result: WallResult) -> CheckResult | None:
    """The governing check, if it failed. A wall can also fail on its warnings alone, under --strict."""
    check = result.get(result.governing) if result.governing else None
    return check if check and check.status == "fail" else None


def place(result: WallResult) -> str:
    line = f":{result.line}" if result.line else ""
    return f"{result.source}{line}" + (f" ({sheet_of(result.source)})" if sheet_of(result.source) else "")


def file_notes(result: WallResult) -> list[str]:
    return [note for note in result.assumptions if isinstance(note, FileNote)]


def not_run(check: CheckResult) -> str:
    if check.message.startswith(NOT_CHECKED):
        return check.message
    return f"{'not checked' if check.lacks_input else 'skipped'}: {check.message}"


def conclusion(result: WallResult) -> str:
    """Why a wall has its status, in a few words."""
    if result.status == "error":
        count = len(result.errors)
        return result.errors[0].message if count == 1 else f"{count} errors in the input"
    failed = failed_check(result)
    if failed and failed.utilisation is None:
        return f"{failed.id}: {failed.message}"
    text = f"{result.governing} governs at {ratio(result.utilisation, failed is not None)}"
    if failed and failed.utilisation is not None and failed.utilisation <= 1:
        return f"{text}, above limits.utilisation"
    if result.status == "fail" and not failed:
        return f"--strict allows no warning or missing input; {text}"
    return text


def inert(line: str) -> str:
    """CI runners obey a line of a log that starts with `::`, and `##[` or `##vso[` anywhere."""
    if "::" not in line and "##" not in line:
        return line
    return re.sub(r"#(?=#\w*\[)", "# ", re.sub(r"^(\s*):(?=:)", r"\1: ", line))


def sized(result: WallResult) -> str:
    return ", ".join(f"{key} = {size}" for key, size in sizes(result.sized).items())


def sizes(chosen: Mapping[str, Value]) -> dict[str, str]:
    """Each dimension, and each set of bars as it is usually called: `16 mm at 200 mm`, or `4 x No. 8`."""
    found: dict[str, str] = {}
    for key, (value, unit, _) in chosen.items():
        bars, _, part = key.rpartition(".")
        if part in ("diameter", "size"):
            found[bars] = f"{value:g} {unit}" if unit else f"No. {value:g}"
        elif bars in found and part in ("spacing", "count"):
            found[bars] = f"{found[bars]} at {value:g} {unit}" if unit else f"{value:g} x {found[bars]}"
        else:
            found[key] = f"{value:g} {unit}"
    return found


def standing(value: Standing | None) -> str:
    if value is None:
        return "not run"
    if value.status in ("skipped", "error"):
        return value.status
    return ratio(value.utilisation, value.status == "fail") + (" FAIL" if value.status == "fail" else "")


def change(value: Change) -> str:
    before, after = value.before, value.after
    text = f"{value.check} {standing(before)} -> {standing(after)}"
    if before and after and before.utilisation is not None and after.utilisation is not None:
        step = after.utilisation - before.utilisation
        return f"{text} ({step:+.2f})" if abs(step) >= 0.005 else f"{text} ({step:+.1g})"
    return text


def changes(comparison: Comparison | None) -> list[str]:
    if comparison is None:
        return []
    return [change(value) for value in comparison.changes] if comparison.before else ["new wall"]


def tally(statuses: Counter[str]) -> str:
    total = statuses.total()
    parts = [f"{statuses[key]} {word}" for key, word in _TALLY if statuses[key]]
    return f"{total} wall{'s' * (total != 1)}: {', '.join(parts)}"


def overall(statuses: Counter[str]) -> str:
    return "error" if statuses["error"] or not statuses.total() else "fail" if statuses["fail"] else "pass"
