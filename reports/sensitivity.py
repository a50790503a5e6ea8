"""What each input does to a wall, as a table for the terminal or as JSON."""

import math
from collections.abc import Iterator
from typing import Any

from wallcheck.model.results import WallResult
from wallcheck.model.uncertainty import Effect, Sensitivity
from wallcheck.reports.table import STYLES, Line, wrapped
from wallcheck.reports.text import conclusion, figure, printable, ratio

_SLIGHT = 0.005
"""A change of utilisation that does not show in two decimals."""


def matters(effect: Effect, found: Sensitivity) -> bool:
    return effect.limit is not None or moves(effect, found)


def moves(effect: Effect, found: Sensitivity) -> bool:
    changed = (each for each in (effect.when_lower, effect.when_higher) if each not in (None, found.utilisation))
    return any(abs(each - found.utilisation) >= _SLIGHT for each in changed if each is not None)


def heading_of_limit(found: Sensitivity) -> str:
    return "Just fails at" if found.passes else "Just passes at"


def cells(effect: Effect) -> tuple[str, str, str, str]:
    """Its value, the two utilisations, and its limit."""
    lower, higher = (
        "-" if each is None else ratio(each if each < math.inf else None, each > 1)
        for each in (effect.when_lower, effect.when_higher)
    )
    return f"{figure(effect.value)} {effect.unit}".rstrip(), lower, higher, figure(effect.limit)


def table(result: WallResult, found: Sensitivity) -> Iterator[Line]:
    def row(key: str, value: str, lower: str, higher: str, limit: str, check: str) -> str:
        return f"{key:<27} {value:>13} {lower:>5} {higher:>5} {limit:>8} {check}".rstrip()

    yield from wrapped("", f"{result.name}   {result.description}", "bold")
    yield Line()
    yield Line(f"{'':<42}{'Utilisation':<13} {heading_of_limit(found)}", "bold")
    yield Line(row("Input", "Value", f"-{found.change:.0%}", f"+{found.change:.0%}", "Value", "Check"), "bold")
    for effect in (each for each in found.effects if matters(each, found)):
        key = printable(effect.key)
        if len(key) > 27:
            yield from wrapped("", key)
        yield Line(row(key if len(key) <= 27 else "", *cells(effect), effect.check[:17]))
    yield Line()
    if idle := [effect.key for effect in found.effects if not matters(effect, found)]:
        yield from wrapped("Little effect: ", ", ".join(idle), "dim")
    for text in result.warnings:
        yield from wrapped("Warning: ", text, "yellow")
    yield from wrapped(f"{result.status.upper()}  ", conclusion(result), STYLES[result.status])


def as_data(result: WallResult, found: Sensitivity) -> dict[str, Any]:
    """For JSON. A utilisation with no bound is the text `inf`, as null stands for a design that is not valid."""

    def plain(value: Any) -> Any:
        return "inf" if value == math.inf else value

    inputs = [{name: plain(value) for name, value in effect._asdict().items()} for effect in found.effects]
    own = {"name": result.name, "source": result.source, "status": result.status, "governing": result.governing}
    return own | {"utilisation": plain(found.utilisation), "change": found.change, "inputs": inputs}
