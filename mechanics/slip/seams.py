"""The underside of every layer, along which a surface may run however thin the layer is."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from wallcheck.mechanics.geometry import line_y
from wallcheck.mechanics.slip.columns import Array
from wallcheck.mechanics.slip.slices import Slicer
from wallcheck.model.points import Point


class Seam(NamedTuple):
    x: Array
    y: Array
    outcrops: tuple[float, float]
    """The places at which its ends come out of the ground, or infinity."""


def of(slicer: Slicer) -> list[Seam]:
    """Layers of the same strength count as one."""
    problem = slicer.problem
    regions, strengths = problem.section.regions, [material[2:] for material in problem.materials]
    lines: list[tuple[tuple[float, ...], list[Point]]] = []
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
    return [_seam(slicer, line) for _, line in lines]


def _same(a: Point, b: Point) -> bool:
    return abs(a[0] - b[0]) + abs(a[1] - b[1]) < 1e-5


def _seam(slicer: Slicer, line: list[Point]) -> Seam:
    def outcrop(end: Point, way: float) -> float:
        exposed = line_y(slicer.problem.section.ground, end[0] + way * 1e-6) < end[1] + 1e-4
        return slicer.place(*end) if exposed else way * np.inf

    x, y = np.array(line).T
    return Seam(x, y, (outcrop(line[0], -1.0), outcrop(line[-1], 1.0)))
