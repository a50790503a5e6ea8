"""A vertical beam under diagrams of pressure and point loads, all positive towards the excavation."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from wallcheck.mechanics.numerics import gauss_points
from wallcheck.mechanics.pressure import Push, Segment


class Station(NamedTuple):
    """Shear and moment are those of everything above. A positive moment stretches the retained face."""

    level: float
    pressure: float
    shear: float
    moment: float


class Resultant(NamedTuple):
    force: float
    moment: float
    """About level zero."""


def merged(terms: Iterable[tuple[float, Sequence[Segment]]], top: float, bottom: float) -> list[Segment]:
    """The sum of diagrams, each times its factor, from the top down between two levels."""
    parts = [(factor, part) for factor, diagram in terms for part in diagram if part.top > bottom and part.bottom < top]
    levels = {top, bottom, *(y for _, part in parts for y in (part.top, part.bottom) if bottom < y < top)}
    total = []
    for upper, lower in pairwise(sorted(levels, reverse=True)):
        at_upper = at_lower = 0.0
        for factor, (start, end, at_start, at_end, _) in parts:
            if start >= upper and end <= lower:
                gradient = (at_end - at_start) / (start - end)
                at_upper += factor * (at_start + gradient * (start - upper))
                at_lower += factor * (at_start + gradient * (start - lower))
        total.append(Segment(upper, lower, at_upper, at_lower))
    return total


def resultant(diagram: Iterable[Segment], pushes: Iterable[Push], top: float, bottom: float) -> Resultant:
    """Of all that acts between two levels."""
    force = moment = 0.0
    for start, end, at_start, at_end, _ in diagram:
        upper, lower = min(start, top), max(end, bottom)
        if upper > lower:
            gradient = (at_end - at_start) / (start - end)
            a, b = at_start + gradient * (start - upper), at_start + gradient * (start - lower)
            area = (a + b) * (upper - lower) / 2
            force, moment = force + area, moment + area * lower + (upper - lower) ** 2 * (2 * a + b) / 6
    for level, push, couple in pushes:
        if bottom <= level <= top:
            force, moment = force + push, moment + push * level + couple
    return Resultant(force, moment)


def work(diagram: Iterable[Segment], pushes: Iterable[Push], shape: Callable[[float], float], kink: float) -> float:
    """Done on a displacement that is at most cubic on either side of the level `kink`."""
    total = sum(push * shape(y) + couple * (shape(y + 1e-6) - shape(y - 1e-6)) / 2e-6 for y, push, couple in pushes)
    for top, bottom, at_top, at_bottom, _ in diagram:
        for y, length in gauss_points((bottom, min(max(kink, bottom), top), top)):
            total += (at_bottom + (at_top - at_bottom) * (y - bottom) / (top - bottom)) * shape(y) * length
    return total


def stations(diagram: Sequence[Segment], pushes: Sequence[Push], spacing: float = math.inf) -> list[Station]:
    """On both sides of every change, at every peak of shear and moment, and no further apart than `spacing`."""
    waiting = sorted(pushes)
    found: list[Station] = []
    shear = moment = 0.0
    for top, bottom, at_top, at_bottom, _ in diagram:
        gradient = (at_bottom - at_top) / (top - bottom)
        within = sorted({push.level for push in waiting if bottom < push.level < top}, reverse=True)
        for upper, lower in pairwise([top, *within, bottom]):
            while waiting and waiting[-1].level >= upper:
                level, push, couple = waiting.pop()
                shear, moment = shear + push, moment + couple + push * (level - upper)
            p, length = at_top + gradient * (top - upper), upper - lower
            count = max(1, math.ceil(length / spacing))
            peaks = (s for s in (*_roots(gradient / 2, p, shear), *_roots(0.0, gradient, p)) if 0 < s < length)
            for s in sorted((*(length * step / count for step in range(count + 1)), *peaks)):
                bending = moment + s * (shear + s * (p / 2 + s * gradient / 6))
                found.append(Station(upper - s, p + gradient * s, shear + s * (p + s * gradient / 2), bending))
            shear, moment = found[-1].shear, found[-1].moment
    return found


def _roots(a: float, b: float, c: float) -> tuple[float, ...]:
    """Of a·s² + b·s + c"""
    if abs(a) < 1e-12:
        return (-c / b,) if b else ()
    square = b * b - 4 * a * c
    return () if square < 0 else ((-b + math.sqrt(square)) / (2 * a), (-b - math.sqrt(square)) / (2 * a))
