"""The ground on vertical sections: its layers from the top down, wherever they are asked for."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wallcheck.mechanics.cells import FAR
from wallcheck.mechanics.loading import Problem

Array = NDArray[np.float64]


class Layers(NamedTuple):
    """A row for each section and a column for each layer. `soil` is 1 in soil, and 0 in a wall or in rock."""

    top: Array
    bottom: Array
    unit_weight: Array
    cohesion: Array
    friction: Array
    ru: Array
    soil: Array

    @property
    def thickness(self) -> Array:
        return self.top - self.bottom


class Columns:
    def __init__(self, problem: Problem) -> None:
        strips, regions = problem.section.strips, problem.section.regions
        self._lefts = np.array([strip.left for strip in strips])
        self._table = np.zeros((7, len(strips), max(len(strip.cells) for strip in strips)))
        self._table[0] = -FAR
        for j, (left, right, cells) in enumerate(strips):
            for k, cell in enumerate(cells):
                dry, wet, *strength = problem.materials[cell.region]
                line = cell.left, (cell.right - cell.left) / (right - left)
                self._table[:, j, k] = *line, wet if cell.wet else dry, *strength, bool(regions[cell.region].soil)

    def above(self, x: Array, level: Array) -> Layers:
        """What lies above a level on each section. Deeper layers have no thickness."""
        strip = np.maximum(np.searchsorted(self._lefts, x) - 1, 0)
        start, gradient, *properties = self._table[:, strip]
        top = np.maximum(start + gradient * (x - self._lefts[strip])[:, None], level[:, None])
        return Layers(top, np.hstack([top[:, 1:], level[:, None]]), *properties)
