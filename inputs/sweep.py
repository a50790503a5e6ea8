"""`--sweep KEY=START:STOP:STEP`, or `KEY=A,B,C`."""

import math
import re
from decimal import Decimal

from wallcheck.inputs import limits
from wallcheck.inputs.formats import merge
from wallcheck.inputs.nodes import Origin, quoted, refuse

_NUMBER = r"\s*([-+]?(?:\d{1,12}(?:\.\d{0,12})?|\.\d{1,12})(?:[eE][-+]?\d{1,2})?)\s*"
_RANGE = re.compile(rf"{_NUMBER}:{_NUMBER}:{_NUMBER}([^\d\s:,.][^:,]*)?", re.ASCII)
_ORIGIN = Origin("--sweep")


def axes(written: list[str]) -> dict[str, list[str]]:
    """The values of each swept key. Raises DesignError."""
    found: dict[str, list[str]] = {}
    for text in written:
        key, equals, values = (part.strip() for part in text.partition("="))
        path = merge.parse_path(key)
        if not (path and equals and values):
            refuse(_ORIGIN, f"expected KEY=START:STOP:STEP or KEY=A,B,C, not {quoted(text)}")
        if path in map(merge.parse_path, found):
            refuse(_ORIGIN, f"{quoted(key)} is swept twice")
        found[key] = _values(values)
        _within_limit(math.prod(map(len, found.values())))
    return found


def _values(text: str) -> list[str]:
    found = _RANGE.fullmatch(text)
    if not found:
        values = [value.strip() for value in text.split(",")]
        if not all(values) or any(":" in value and not re.search("[HV]", value, re.IGNORECASE) for value in values):
            refuse(_ORIGIN, f"{quoted(text)} is neither START:STOP:STEP, with decimal points, nor a list A,B,C")
        return values
    start, stop, step = map(Decimal, found.groups()[:3])
    if step == 0 or (stop - start) / step < 0:
        refuse(_ORIGIN, f"steps of {step} never lead from {start} to {stop}")
    count = int((stop - start) / step) + 1
    _within_limit(count)
    return [f"{(start + index * step).normalize():f} {found[4] or ''}".strip() for index in range(count)]


def _within_limit(count: int) -> None:
    if count > limits.SWEEP_POINTS:
        refuse(_ORIGIN, f"the sweep has {count:,} points, more than the limit of {limits.SWEEP_POINTS:,}")
