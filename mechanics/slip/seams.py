"""The underside of every layer, along which a surface may run however thin the layer is."""

import math
from itertools import pairwise

from wallcheck.mechanics.curve import Curve
from wallcheck.mechanics.slip.ground import GroundLine
from wallcheck.mechanics.slip.slices import Slicer
from wallcheck.model.points import Point


class Seam:
    def __init__(self, ground: GroundLine, line: list[Point]) -> None:
        self.level, self.left, self.right = Curve(line), line[0][0], line[-1][0]
        self.lowest = min(y for _, y in line)
        self.first, self.last = _outcrop(ground, line[0], -1.0), _outcrop(ground, line[-1], 1.0)
        """The places at which its ends come out of the ground, or infinity."""


def of(slicer: Slicer) -> list[Seam]:
    """Layers of the same strength count as one."""
    problem = slicer.problem
    regions, strengths = (
        problem.section.regions,
        [(each.cohesion, each.friction, each.ru) for each in problem.materials],
    )
    lines: list[tuple[tuple[float, float, float], list[Point]]] = []
    for left, right, cells in problem.section.strips:
        for above, cell in pairwise(cells):
            strength, below = strengths[above.region], regions[cell.region]
            other_soil = below.soil is not None and strengths[cell.region] != strength
            if regions[above.region].soil and (other_soil or below.role == "rock"):
                start = left, cell.left
                line = next((line for own, line in lines if own == strength and _same(line[-1], start)), None)
                if line is None:
                    lines.append((strength, [start, (right, cell.right)]))
                else:
                    line.append((right, cell.right))
    return [Seam(slicer.ground, line) for _, line in lines]


def _same(a: Point, b: Point) -> bool:
    return abs(a[0] - b[0]) + abs(a[1] - b[1]) < 1e-5


def _outcrop(ground: GroundLine, end: Point, way: float) -> float:
    x, y = end
    return ground.nearest(x, y) if ground.level.at(x + way * 1e-6) < y + 1e-4 else way * math.inf
