"""A section with design strengths and loads: the problem that slices and finite elements both solve.

The ground slides towards lower x.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from wallcheck.mechanics.geometry import line_y
from wallcheck.mechanics.heads import Heads
from wallcheck.mechanics.section import Section, mirrored
from wallcheck.model.ground import Aquifer
from wallcheck.model.points import Line, Point

_POND_PIECES = 16


class Material(NamedTuple):
    unit_weight: float
    saturated_unit_weight: float
    cohesion: float = 0.0
    friction: float = 0.0
    """tan(phi)"""
    ru: float = 0.0


class Pressure(NamedTuple):
    """Downwards on the ground, per unit of plan."""

    left: float
    right: float
    size: float


class PointLoad(NamedTuple):
    """`push` is towards lower x, and `couple` overturns that way."""

    x: float
    y: float
    down: float
    push: float = 0.0
    couple: float = 0.0


class Tie(NamedTuple):
    """A layer of reinforcement. `grip` is the pullout resistance from its start to evenly spaced points along it."""

    level: float
    start: float
    end: float
    strength: float
    connection: float
    grip: tuple[float, ...]


class Nail(NamedTuple):
    """A row of nails or of anchors, with design strengths for each metre of wall. It dips towards higher x."""

    x: float
    y: float
    dip: float
    free_length: float
    length: float
    """In all."""
    bar: float
    head: float
    bond: float
    """For each metre of its bonded length."""
    way: float = 1.0
    """It is -1 where it dips the other way, and so holds only the mirrored slope."""


class Barrier(NamedTuple):
    """A wall, as it parts the water in front from that behind."""

    front: Line
    base_width: float
    seepage: tuple[tuple[float, float, float], ...] = ()
    """From the toe up: a level, and what flow round the toe adds there to the head in front and to that behind."""


class Problem(NamedTuple):
    section: Section
    materials: Sequence[Material]
    """One for each region."""
    water_weight: float
    pressures: Sequence[Pressure] = ()
    forces: Sequence[PointLoad] = ()
    ties: Sequence[Tie] = ()
    kh: float = 0.0
    kv: float = 0.0
    barrier: Barrier | None = None
    nails: Sequence[Nail] = ()
    aquifer: Aquifer | None = None
    heads: Heads | None = None
    """Of a steady flow. They take the place of the section's water line."""

    def mirrored(self) -> "Problem":
        """Without the ties, which hold only the face from which they start."""
        pressures = [Pressure(-right, -left, size) for left, right, size in self.pressures]
        forces = [PointLoad(-x, y, down, -push, -couple) for x, y, down, push, couple in self.forces]
        return self._replace(
            section=self.section.mirrored(),
            pressures=pressures,
            forces=forces,
            ties=(),
            nails=[nail._replace(x=-nail.x, way=-nail.way) for nail in self.nails],
            aquifer=self.aquifer and self.aquifer._replace(top=mirrored(self.aquifer.top)),
            heads=self.heads and self.heads.mirrored(),
        )


class Wetted(NamedTuple):
    """A straight piece of the ground's surface, and the pressures of free water on it."""

    start: Point
    end: Point
    static: float
    shaken: float
    """Westergaard's, which acts towards lower x."""


def free_water(problem: Problem) -> list[Wetted]:
    """All along the surface, if any of that is under water."""
    ground, water, weight = problem.section.ground, problem.section.water, problem.water_weight
    if not water:
        return []
    deepest = max(line_y(water, x) - y for x, y in ground)
    if deepest < 0 and all(y < line_y(ground, x) for x, y in water):
        return []
    found = []
    for a, b in _pieces(ground, [x for x, _ in water], water):
        depth = max(0.0, _head(water, a, b) - (a[1] + b[1]) / 2)
        found.append(Wetted(a, b, weight * depth, 7 / 8 * problem.kh * weight * math.sqrt(max(deepest, depth) * depth)))
    return found


def _head(water: Line, a: Point, b: Point) -> float:
    """The level of the water on the open side of a piece."""
    return line_y(water, (a[0] + b[0]) / 2 + (1e-6 if b[1] < a[1] else -1e-6))


def _pieces(ground: Line, edges: Sequence[float], water: Line) -> list[tuple[Point, Point]]:
    points = [ground[0]]
    for (x0, y0), (x1, y1) in pairwise(ground):
        within = edges[bisect_right(edges, x0 + 1e-6) : bisect_left(edges, x1 - 1e-6)]
        stops = [(x, y0 + (y1 - y0) * (x - x0) / (x1 - x0)) for x in within]
        for end in (*stops, (x1, y1)):
            start = points[-1]
            level = (line_y(water, start[0] + 1e-6), line_y(water, end[0] - 1e-6))
            if end[0] - start[0] < 1e-5:
                level = (_head(water, start, end),) * 2
            d0, d1 = level[0] - start[1], level[1] - end[1]
            if max(d0, d1) > 1e-6 and abs(d0 - d1) > 1e-6:
                shore = min(1.0, max(0.0, d0 / (d0 - d1)))
                low, high = (0.0, shore if d1 < 0 else 1.0) if d0 > 0 else (shore, 1.0)
                shares = (low + (high - low) * step / _POND_PIECES for step in range(_POND_PIECES + 1))
                points += [_between(start, end, share) for share in shares if 1e-9 < share < 1 - 1e-9]
            points.append(end)
    return list(pairwise(points))


def _between(a: Point, b: Point, share: float) -> Point:
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])
