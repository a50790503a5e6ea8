"""A field of velocity on six-node triangles, and its strains and jumps, as sparse rows over the unknowns."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from wallcheck.mechanics.elements.mesh import AIR, OUTSIDE, Array, Indices, Mesh, locate
from wallcheck.mechanics.elements.model import Support

Rows = sparse.csr_array


class Edges(NamedTuple):
    """Edges of triangles. `normal` points out of the triangle."""

    triangle: Indices
    start: Array
    end: Array

    @property
    def length(self) -> Array:
        return np.asarray(np.linalg.norm(self.end - self.start, axis=1))

    @property
    def normal(self) -> Array:
        run = self.end - self.start
        return np.asarray(run[:, ::-1] * (1, -1) / self.length[:, None])

    def at(self, share: float | Array) -> Array:
        return np.asarray(self.start + np.reshape(share, (-1, 1)) * (self.end - self.start))


class Kinematics:
    """The unknowns are the velocities of the free nodes, then the wall's two shifts, its turn, and those of its hinges.

    Soil on the two sides of a sheet has separate nodes.
    """

    def __init__(self, mesh: Mesh) -> None:
        self.mesh, model = mesh, mesh.model
        roles = np.array([region.role for region in model.problem.section.regions])
        self.in_soil = roles[mesh.region] != "wall"
        self.soil: Indices = np.flatnonzero(self.in_soil)
        every = Edges(
            np.repeat(np.arange(len(mesh)), 3), mesh.at.reshape(-1, 2), np.roll(mesh.at, -1, 1).reshape(-1, 2)
        )
        neighbour, own = mesh.neighbour.ravel(), self.in_soil[every.triangle]
        beyond = np.where(neighbour >= 0, mesh.region[neighbour], locate(model, every.at(0.5) + 1e-5 * every.normal)[0])
        role = np.where(beyond >= 0, roles[beyond], "")
        on_sheet = model.structure.sheet & (np.abs(every.start[:, 0]) + np.abs(every.end[:, 0]) < 1e-5)
        on_sheet &= every.at(0.5)[:, 1] > 0

        def chosen(mask: NDArray[np.bool_]) -> Edges:
            return Edges._make(part[mask] for part in every)

        self.exposed = chosen((beyond == AIR) & ~on_sheet)
        self.exposed_sheet = chosen((beyond == AIR) & on_sheet)
        self.on_wall, self.on_rock = chosen(own & ((role == "wall") | on_sheet)), chosen(own & (role == "rock"))
        shared = own & (neighbour > every.triangle) & self.in_soil[neighbour] & ~on_sheet
        self.shared, self.sharing = chosen(shared), neighbour[shared]
        """The edges between two triangles of soil, and the second of each."""
        self.wall_on_rock = chosen(~own & (role == "rock"))

        nodes = np.hstack([mesh.corners, len(mesh.points) + mesh.edges])
        if model.structure.sheet:
            places = np.hstack([mesh.at, (mesh.at + np.roll(mesh.at, -1, 1)) / 2])
            slit = (
                (np.abs(places[..., 0]) < 1e-5) & (places[..., 1] > 1e-5) & (mesh.at[..., 0].mean(axis=1) < 0)[:, None]
            )
            nodes = nodes + slit * (nodes.max() + 1)
        outer = (beyond == OUTSIDE).reshape(-1, 3)
        fixed = nodes[np.hstack([outer | np.roll(outer, 1, axis=1), outer])]
        free = np.setdiff1d(nodes[self.soil], fixed)
        self._node = np.where(np.isin(nodes, free) & self.in_soil[:, None], np.searchsorted(free, nodes), -1)
        self.first_of_wall = 2 * len(free)
        self.count = self.first_of_wall + (3 + len(model.structure.hinges) if model.structure.front else 0)

    def velocity(self, points: Array, triangles: Indices) -> tuple[Rows, Rows]:
        """Along x and y, at a point in each of some triangles."""
        own = self.mesh.coordinates(points, triangles)
        shape = np.hstack([own * (2 * own - 1), 4 * own * np.roll(own, -1, axis=1)])
        along_x, along_y = self.of_wall(points)
        rigid = diagonal(~self.in_soil[triangles])
        return self._rows(triangles, shape, 0) + rigid @ along_x, self._rows(triangles, shape, 1) + rigid @ along_y

    def of_wall(self, points: Array) -> tuple[Rows, Rows]:
        """Turns are anticlockwise, and are scaled by the size of the model."""
        (x, y), model = points.T / self.mesh.model.size, self.mesh.model
        none, one = np.zeros(len(x)), np.ones(len(x))
        arms = [-np.maximum(0.0, y - level / model.size) for level in model.structure.hinges]
        return self._on_wall([one, none, -y, *arms]), self._on_wall([none, one, x, *(none for _ in arms)])

    def turn_of_wall(self, levels: Array) -> Rows:
        model, none = self.mesh.model, np.zeros(len(levels))
        turns = [none, none, none + 1, *(none + (levels > level) for level in model.structure.hinges)]
        return self._on_wall([turn / model.size for turn in turns])

    def against(self, support: Support) -> Rows:
        """The movement that a prop resists."""
        along_x, along_y = self.of_wall(np.array([(0.0, support.level)]))
        return Rows(math.sin(support.inclination) * along_y - math.cos(support.inclination) * along_x)

    def strains(self) -> tuple[Rows, Rows, Rows]:
        """εx + εy, εx − εy and γxy at the three corners of every triangle of soil."""
        slopes = self.mesh.gradients(self.soil)
        here = np.eye(3)[None, :, :, None]
        of_corners = (4 * here - 1) * slopes[:, None]
        of_sides = 4 * (here * np.roll(slopes, -1, axis=1)[:, None] + np.roll(here, -1, axis=2) * slopes[:, None])
        gradient, triangles = np.concatenate([of_corners, of_sides], axis=2).reshape(-1, 6, 2), np.repeat(self.soil, 3)
        (xx, xy), (yx, yy) = ([self._rows(triangles, gradient[..., by], of) for by in (0, 1)] for of in (0, 1))
        return xx + yy, xx - yy, xy + yx

    def jumps(self, edges: Edges, against_wall: bool) -> tuple[Rows, Rows]:
        """Opening and slip at the three control points of each edge, between which the whole jump lies."""

        def at(share: float) -> tuple[Rows, Rows]:
            x, y = self.velocity(edges.at(share), edges.triangle)
            if against_wall:
                wall_x, wall_y = self.of_wall(edges.at(share))
                x, y = x - wall_x, y - wall_y
            n_x, n_y = map(diagonal, edges.normal.T)
            return -(n_x @ x + n_y @ y), n_x @ y - n_y @ x

        opening, slip = (stacked(a, 2 * b - (a + c) / 2, c) for a, b, c in zip(at(0.0), at(0.5), at(1.0), strict=True))
        return opening, slip

    def _rows(self, triangles: Indices, weights: Array, axis: int) -> Rows:
        nodes = self._node[triangles]
        row, column = np.nonzero((nodes >= 0) & (np.abs(weights) > 1e-13))
        return Rows((weights[row, column], (row, 2 * nodes[row, column] + axis)), shape=(len(nodes), self.count))

    def _on_wall(self, columns: list[Array]) -> Rows:
        own = np.array(columns).T[:, : self.count - self.first_of_wall]
        return Rows(sparse.hstack([Rows((len(own), self.first_of_wall)), Rows(own)]))


def diagonal(values: Array) -> Rows:
    return Rows(sparse.diags_array(np.asarray(values, dtype=float), shape=(len(values),) * 2))


def stacked(*parts: Rows) -> Rows:
    return Rows(sparse.vstack(parts))
