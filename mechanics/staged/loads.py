"""The nodal forces of water and of loads in one stage."""

import numpy as np
from numpy.typing import NDArray

from wallcheck.mechanics import pore_water
from wallcheck.mechanics.elements.mesh import Array
from wallcheck.mechanics.loading import PointLoad, Pressure, Problem
from wallcheck.mechanics.staged.layout import Layout
from wallcheck.mechanics.staged.sides import Sides

_CLEAR = 1e-4
_SHARING = 9
"""A force on the wall is shared by so many of its nodes."""


def open_sides(layout: Layout, in_place: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """The sides at which the soil or the wall ends, with these triangles in place."""
    return np.asarray(np.repeat(in_place, 3) & ~(layout.joined & in_place[layout.neighbour]))


def of_water_outside(layout: Layout, water: Problem, in_place: NDArray[np.bool_], sheet: Sides) -> Array:
    """On every face of the soil and of the wall. The pore pressure within the soil is left to its points."""
    faces, in_wall = open_sides(layout, in_place), np.repeat(layout.in_wall, 3)
    other_face = Sides.of(layout.places, sheet.nodes[:, [1, 0, 2]])
    forces = _pressed(layout.some(faces & ~in_wall), water, -_CLEAR, layout.count)
    for sides in (layout.some(faces & in_wall), sheet, other_face):
        forces += _pressed(sides, water, _CLEAR, layout.count)
    return forces


def of_pressure(layout: Layout, load: Pressure, in_place: NDArray[np.bool_]) -> Array:
    """On the surface of the ground, for each unit of plan."""
    upwards = (layout.sides.normal[:, 1] > 1e-9) & ~layout.on_wall & ~layout.slides_on_rock
    sides = layout.some(open_sides(layout, in_place) & upwards & ~np.repeat(layout.in_wall, 3))
    right, left = sides.start[:, 0], sides.end[:, 0]
    first, last = (np.clip((right - x) / (right - left), 0.0, 1.0) for x in (load.right, load.left))
    return sides.under(lambda _: np.outer(sides.normal[:, 1], (0.0, -load.size)), layout.count, first, last)


def of_force(layout: Layout, load: PointLoad) -> Array:
    """The least forces on the nearest nodes of the wall that have the same sum and the same moment."""
    offsets = layout.places[layout.wall_nodes] - (load.x, load.y)
    nearest = np.argsort(np.linalg.norm(offsets, axis=1), kind="stable")[:_SHARING]
    (dx, dy), nodes = offsets[nearest].T, layout.wall_nodes[nearest]
    one, none = np.ones(len(nodes)), np.zeros(len(nodes))
    sums = np.array([np.r_[one, none], np.r_[none, one], np.r_[-dy, dx]])
    forces = np.zeros(layout.count)
    forces[np.r_[2 * nodes, 2 * nodes + 1]] = np.linalg.pinv(sums) @ (-load.push, -load.down, load.couple)
    return forces


def _pressed(sides: Sides, water: Problem, outwards: float, count: int) -> Array:
    """The pressure is read a little off each side, as it steps at the wall."""

    def traction(points: Array) -> Array:
        return np.asarray(
            -np.array(pore_water.pressures(water, *(points + outwards * sides.normal).T))[:, None] * sides.normal
        )

    return sides.under(traction, count)
