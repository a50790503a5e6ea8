"""Straight lines of three nodes: the sides of triangles, and the pieces of a wall or of a layer."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from wallcheck.mechanics.elements.mesh import Array, Indices

GAUSS = (0.5 - 0.5 / 3**0.5, 0.5 + 0.5 / 3**0.5)


class Sides(NamedTuple):
    nodes: Indices
    """A row for each: its start, its end and its middle."""
    start: Array
    end: Array

    @classmethod
    def of(cls, places: Array, nodes: Indices) -> "Sides":
        return cls(nodes, places[nodes[:, 0]], places[nodes[:, 1]])

    @property
    def length(self) -> Array:
        return np.asarray(np.linalg.norm(self.end - self.start, axis=1))

    @property
    def along(self) -> Array:
        return np.asarray((self.end - self.start) / self.length[:, None])

    @property
    def normal(self) -> Array:
        """To the right of the direction of travel, and so out of a triangle."""
        return np.asarray(self.along[:, ::-1] * (1, -1))

    def at(self, share: float | Array) -> Array:
        return np.asarray(self.start + np.reshape(share, (-1, 1)) * (self.end - self.start))

    def under(
        self, traction: Callable[[Array], Array], count: int, first: float | Array = 0.0, last: float | Array = 1.0
    ) -> Array:
        """The nodal forces of a traction, which is given for points, on a share of the length of each side."""
        forces = np.zeros(count)
        for gauss in GAUSS:
            share = np.broadcast_to(first + gauss * (last - first), len(self.nodes))
            load = traction(self.at(share)) * (self.length * (last - first) / 2)[:, None]
            for axis in (0, 1):
                np.add.at(forces, 2 * self.nodes + axis, shape(share) * load[:, axis, None])
        return forces


def shape(share: Array) -> Array:
    """What each of the three nodes counts for, at a share of the way along."""
    return np.column_stack([(1 - share) * (1 - 2 * share), share * (2 * share - 1), 4 * share * (1 - share)])


def shape_slope(share: Array) -> Array:
    return np.column_stack([4 * share - 3, 4 * share - 1, 4 - 8 * share])
