"""Six-node triangles of soil or concrete, with three points of stress in each."""

import numpy as np

from wallcheck.mechanics.elements.mesh import Array, Indices
from wallcheck.mechanics.staged.mohr_coulomb import Elastic
from wallcheck.mechanics.staged.parts import Part, rows_of

_POINTS = np.full((3, 3), 1 / 6) + np.eye(3) / 2
"""Their barycentric coordinates."""
_ISOTROPIC = np.array([1.0, 1.0, 1.0, 0.0])


class Solid(Part):
    """Its strains and stresses are xx, yy, zz and xy. Node n has the unknowns 2n and 2n + 1, along x and y."""

    def __init__(self, places: Array, triangles: Indices, law: Elastic, count: int) -> None:
        """A triangle lists its corners anticlockwise, then the middle of the side that follows each."""
        self.triangles, self.law, corners = triangles, law, places[triangles[:, :3]]
        opposite = np.roll(corners, -2, axis=1) - np.roll(corners, -1, axis=1)
        self.areas: Array = (opposite[:, 0, 0] * opposite[:, 1, 1] - opposite[:, 0, 1] * opposite[:, 1, 0]) / 2
        self.points: Array = (_POINTS @ corners).reshape(-1, 2)

        slopes = (opposite[..., ::-1] * (-1, 1) / (2 * self.areas[:, None, None]))[:, None]
        here = _POINTS[None, :, :, None]
        of_sides = 4 * (here * np.roll(slopes, -1, axis=2) + np.roll(here, -1, axis=2) * slopes)
        by_x, by_y = np.concatenate([(4 * here - 1) * slopes, of_sides], axis=2).reshape(-1, 6, 2).transpose(2, 0, 1)
        x = 2 * np.repeat(triangles, 3, axis=0)
        strains = [[(x, by_x)], [(x + 1, by_y)], [], [(x, by_y), (x + 1, by_x)]]
        super().__init__(rows_of(strains, count), np.repeat(self.areas / 3, 3))

    def elasticity(self) -> Array:
        return self.law.elasticity.matrices()

    def stress_after(self, strain: Array) -> Array:
        return self.law.stress_after(self.stress, strain)

    def accept(self, strain: Array) -> None:
        self.stress = self.law.accept(self.stress, strain)

    def weight(self, unit_weights: Array) -> Array:
        """Nodal forces, from one unit weight for each triangle. All of it goes to the middles of the sides."""
        each = np.where(self.active[::3], unit_weights * self.areas / 3, 0.0)
        return -np.bincount(2 * self.triangles[:, 3:].ravel() + 1, np.repeat(each, 3), self.rows.shape[1]).astype(float)

    def swelling(self, pore_pressure: Array) -> Array:
        """The nodal forces of the pore pressure at each point."""
        return self.nodal_forces(pore_pressure[:, None] * _ISOTROPIC)
