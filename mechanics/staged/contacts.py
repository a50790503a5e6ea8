"""Where soil meets a wall or a face of rock. It can slip there by Coulomb's law, and it can part."""

import numpy as np

from wallcheck.mechanics.elements.mesh import Array, Indices
from wallcheck.mechanics.elements.strength import parting
from wallcheck.mechanics.staged.parts import Part, rows_of
from wallcheck.mechanics.staged.sides import Sides

NORMAL_OVER_SHEAR = 11.0
"""The stiffnesses of a thin layer whose Poisson's ratio is 0.45 (Kniss et al., 2007, 4.1)."""

_SIMPSON = (1 / 6, 1 / 6, 2 / 3)


class Contacts(Part):
    """There is a point at each node of each side. Its strains are the opening and the slip."""

    def __init__(self, sides: Sides, others: Indices, count: int) -> None:
        """`others` are the nodes that face those of the sides, or −1 where that is rock."""
        own, facing = 2 * sides.nodes.reshape(-1, 1), others.reshape(-1, 1)
        moves, facing = np.where(facing >= 0, 1.0, 0.0), 2 * np.maximum(facing, 0)
        self.normal: Array = np.repeat(sides.normal, 3, axis=0)
        self.points: Array = np.stack([sides.start, sides.end, sides.at(0.5)], axis=1).reshape(-1, 2)
        strains = [
            [
                term
                for axis in (0, 1)
                for term in ((facing + axis, moves * way[:, axis, None]), (own + axis, -way[:, axis, None]))
            ]
            for way in (self.normal, np.repeat(sides.along, 3, axis=0))
        ]
        super().__init__(rows_of(strains, count), np.outer(sides.length, _SIMPSON).ravel())
        self.adhesion, self.friction, self.shear_stiffness, self._gap = np.zeros((4, len(self.sizes)))

    @property
    def pressure(self) -> Array:
        """Effective, and positive in compression."""
        return np.where(self.active, -self.stress[:, 0], 0.0)

    def elasticity(self) -> Array:
        return np.asarray(self.shear_stiffness[:, None, None] * np.diag([NORMAL_OVER_SHEAR, 1.0]))

    def stress_after(self, strain: Array) -> Array:
        pressure = np.maximum(-self._unbounded_tension(strain), 0.0)
        strength = np.minimum(
            self.adhesion + self.friction * pressure, parting(self.adhesion, self.friction) * pressure
        )
        return np.column_stack(
            [-pressure, np.clip(self.stress[:, 1] + self.shear_stiffness * strain[:, 1], -strength, strength)]
        )

    def accept(self, strain: Array) -> None:
        gap = np.maximum(self._unbounded_tension(strain), 0.0) / (NORMAL_OVER_SHEAR * self.shear_stiffness)
        super().accept(strain)
        self._gap = gap

    def _unbounded_tension(self, strain: Array) -> Array:
        """A gap must close before the soil presses again."""
        return np.asarray(self.stress[:, 0] + NORMAL_OVER_SHEAR * self.shear_stiffness * (self._gap + strain[:, 0]))
