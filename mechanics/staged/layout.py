"""The nodes of a mesh. Soil and wall have nodes of their own where they meet, and so has each side of a thin wall."""

import numpy as np
from numpy.typing import NDArray

from wallcheck.mechanics.elements.mesh import OUTSIDE, Indices, Mesh, locate
from wallcheck.mechanics.staged.sides import Sides

_SAME = 1e-5
_SOIL, _WALL, _IN_FRONT = 0, 1, 2
_SIDES = np.array([(0, 1, 3), (1, 2, 4), (2, 0, 5)])


class Layout:
    """A thin wall stands on x = 0, from level 0 up to `sheet_top`. Its foot shares a node with the soil.

    There are three sides to each triangle, and side s belongs to triangle s // 3.
    """

    def __init__(self, mesh: Mesh, sheet_top: float = 0.0) -> None:
        self.mesh, model = mesh, mesh.model
        roles = np.array([region.role for region in model.problem.section.regions])
        self.in_wall = roles[mesh.region] == "wall"
        shared = np.hstack([mesh.corners, len(mesh.points) + mesh.edges])
        at = np.hstack([mesh.at, (mesh.at + np.roll(mesh.at, -1, axis=1)) / 2])
        on_sheet = (
            (np.abs(at[..., 0]) < _SAME) & (at[..., 1] > -_SAME) & (at[..., 1] < sheet_top + _SAME) & (sheet_top > 0)
        )
        slit, in_front = on_sheet & (at[..., 1] > _SAME), at[..., 0].mean(axis=1, keepdims=True) < 0
        body = np.where(self.in_wall[:, None], _WALL, np.where(slit & in_front, _IN_FRONT, _SOIL))
        own, of_wall = 3 * shared + body, 3 * shared + np.where(on_sheet & ~slit, _SOIL, _WALL)
        keys = np.union1d(own, of_wall[on_sheet])

        self.triangles: Indices = np.searchsorted(keys, own)
        facing = np.searchsorted(keys, of_wall)
        self.places = np.zeros((len(keys), 2))
        self.places[self.triangles], self.places[facing[on_sheet]] = at, at[on_sheet]
        self.sides = Sides.of(self.places, self.triangles[:, _SIDES].reshape(-1, 3))
        self.facing: Indices = facing[:, _SIDES].reshape(-1, 3)
        """For a side on the wall, the wall's own nodes."""

        self.neighbour: Indices = mesh.neighbour.ravel()
        beyond, _ = locate(model, self.sides.at(0.5) + _SAME * self.sides.normal)
        in_wall, upright = np.repeat(self.in_wall, 3), np.abs(self.sides.normal[:, 0]) > 0.8
        on_rock = (self.neighbour < 0) & (beyond >= 0) & (roles[beyond] == "rock")
        self.on_sheet = on_sheet[:, _SIDES].all(axis=2).ravel()
        self.on_wall = self.on_sheet | (~in_wall & (self.neighbour >= 0) & self.in_wall[self.neighbour])
        self.slides_on_rock = on_rock & (upright | in_wall)
        self.joined = (self.neighbour >= 0) & (in_wall == self.in_wall[self.neighbour]) & ~self.on_sheet
        """The sides across which a body goes on."""

        behind = np.flatnonzero(self.on_sheet & (self.sides.normal[:, 0] < 0))
        pieces = self.facing[behind[np.argsort(self.sides.start[behind, 1])]]
        self.sheet = Sides.of(self.places, pieces[:, [1, 0, 2]])
        """Its pieces, each running upwards."""
        self.wall_nodes: Indices = np.union1d(self.sheet.nodes, self.triangles[self.in_wall])
        sheet_nodes = np.unique(self.sheet.nodes)
        self.turns: Indices = 2 * len(keys) + np.searchsorted(sheet_nodes, self.sheet.nodes)
        self.count = 2 * len(keys) + len(sheet_nodes)

        # The sides of the model are on rollers. Its bottom, and rock beneath soil, hold the soil fast.
        outer = (self.neighbour < 0) & (beyond == OUTSIDE)
        held = self.sides.nodes[(outer | on_rock) & ~upright & ~in_wall]
        self.fixed = np.zeros(self.count, dtype=bool)
        self.fixed[2 * self.sides.nodes[outer]] = self.fixed[2 * held] = self.fixed[2 * held + 1] = True

    def some(self, chosen: NDArray[np.bool_] | Indices) -> Sides:
        return Sides.of(self.places, self.sides.nodes[chosen])

    def wall_node_at(self, level: float) -> int:
        """The nearest one of a thin wall."""
        return int(self.wall_nodes[np.abs(self.places[self.wall_nodes, 1] - level).argmin()])

    def along_layer(self, level: float, length: float) -> Indices:
        """The pieces of a level line from the thin wall into the soil. The first is joined to the wall."""
        (start_x, start_y), (end_x, end_y) = self.sides.start.T, self.sides.end.T
        level_sides = (np.abs(start_y - level) < _SAME) & (np.abs(end_y - level) < _SAME)
        nodes = self.sides.nodes[level_sides & (start_x > -_SAME) & (end_x > start_x) & (end_x < length + _SAME)]
        return np.where(self.places[nodes, 0] < _SAME, self.wall_node_at(level), nodes)
