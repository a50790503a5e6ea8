"""What the solver needs of anything that carries load."""

from abc import ABC, abstractmethod

import numpy as np
from scipy import sparse

from wallcheck.mechanics.elements.kinematics import Rows
from wallcheck.mechanics.elements.mesh import Array, Indices


class Part(ABC):
    """Some points, at each of which the movement of the nodes gives a few strains, and those give as many stresses."""

    def __init__(self, rows: Rows, sizes: Array) -> None:
        """`rows` gives the strains of each point in turn. `sizes` is the area or length that each point stands for."""
        self.rows, self.sizes = rows, sizes
        self._columns = Rows(rows.T)
        self.active = np.ones(len(sizes), dtype=bool)
        self.stress: Array = np.zeros((len(sizes), rows.shape[0] // len(sizes)))

    @abstractmethod
    def elasticity(self) -> Array:
        """A matrix for each point, at the start of a step."""

    @abstractmethod
    def stress_after(self, strain: Array) -> Array:
        """If the step were to end with this further strain."""

    def accept(self, strain: Array) -> None:
        """End the step."""
        self.stress = self.stress_after(strain)

    def strain(self, movement: Array) -> Array:
        return np.where(self.active[:, None], (self.rows @ movement).reshape(self.stress.shape), 0.0)

    def nodal_forces(self, stress: Array) -> Array:
        """Those that hold these stresses in balance."""
        return np.asarray(self._columns @ (self._weights[:, None] * stress).ravel())

    def stiffness(self) -> Rows:
        blocks, count = self._weights[:, None, None] * self.elasticity(), len(self.sizes)
        return Rows(self._columns @ sparse.bsr_array((blocks, np.arange(count), np.arange(count + 1))) @ self.rows)

    @property
    def _weights(self) -> Array:
        return np.where(self.active, self.sizes, 0.0)


def rows_of(strains: list[list[tuple[Indices, Array]]], count: int) -> Rows:
    """Each strain is a sum of terms. A term gives, for every point, some of `count` unknowns and their multipliers."""
    entries: list[tuple[Array, Indices, Indices]] = []
    for number, terms in enumerate(strains):
        for unknowns, multipliers in terms:
            row = np.broadcast_to(len(strains) * np.arange(len(unknowns))[:, None] + number, unknowns.shape)
            entries.append((np.broadcast_to(multipliers, unknowns.shape).ravel(), row.ravel(), unknowns.ravel()))
    values, rows, columns = (np.concatenate(part) for part in zip(*entries, strict=True))
    points = len(strains[0][0][0])
    return Rows((values, (rows, columns)), shape=(len(strains) * points, count))
