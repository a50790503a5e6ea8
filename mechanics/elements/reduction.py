"""The factor on strength at collapse, on meshes that are refined until it settles."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.elements import lower
from wallcheck.mechanics.elements import mesh as meshing
from wallcheck.mechanics.elements.kinematics import Kinematics
from wallcheck.mechanics.elements.mesh import Array
from wallcheck.mechanics.elements.model import Model
from wallcheck.mechanics.elements.upper import Solution, UpperBound
from wallcheck.model.points import Point

LEAST_FACTOR, HIGHEST_FACTOR = 0.1, 20.0

_SMALL_STEP = 0.02
"""Of z. The error that is left after such a step of Newton's method is of the order of its square."""
_MARKED = 0.13
"""The share of the triangles that each refinement splits in four."""
_RIM = 0.15
_IDLE = 0.05
"""A mechanism does next to no work if its margin changes with z by less than this share of another's."""
_AT_REST = 0.005
"""Of the greatest speed in the ground."""


class Step(NamedTuple):
    elements: int
    factor: float


class Reduction:
    """One model, and its factor on each mesh so far. Every method can raise NoSolution."""

    def __init__(self, model: Model, on_solve: Callable[[int], None], guess: float, hold: float = 0.0) -> None:
        self.model, self._on_solve, self._hold = model, on_solve, hold
        self.history: list[Step] = []
        self._fields = [Kinematics(meshing.first(model))]
        self._solve(guess)

    @property
    def _field(self) -> Kinematics:
        return self._fields[-1]

    @property
    def factor(self) -> float:
        return self.history[-1].factor

    @property
    def remaining(self) -> float:
        """The further fall to allow for, if the falls go on shrinking as the last ones did, or more slowly."""
        falls = -np.diff([step.factor for step in self.history[-4:]])
        if len(falls) < 2:
            return self.factor / 2
        ratio = min(0.8, max(0.6, float(falls[-1] / max(falls[-2], 1e-9))))
        return min(self.factor / 2, max(float(abs(falls[-1])), 0.5 * float(falls[-2])) * ratio / (1 - ratio))

    @property
    def at_edge(self) -> bool:
        """Whether the mechanism reaches the sides or the bottom of the mesh."""
        (left, right, bottom), (x, y) = self.model.window, self._field.mesh.at[self._field.soil].mean(axis=1).T
        xs, ys = np.array(self.model.corners).T
        rim = (x < left + _RIM * (xs.min() - left)) | (x > right - _RIM * (right - xs.max()))
        rim |= y < bottom + _RIM * (ys.min() - bottom)
        return bool(self._plastic[rim].sum() > 0.02 * self._plastic.sum())

    @property
    def leaves_wall(self) -> bool:
        """Whether there is a wall, and it stays at rest while the ground beside it moves."""
        field, front = self._field, self.model.structure.front
        if not front:
            return False
        velocities = self._solution.unknowns[: field.count]
        of_wall = max(np.abs(rows @ velocities).max() for rows in field.of_wall(np.array(front)))
        return bool(of_wall < _AT_REST * np.abs(velocities[: field.first_of_wall]).max())

    def refine(self) -> None:
        mesh, shear = self._field.mesh, self._solution.shear
        # Plastic work, and more so where the rate of shear is uneven.
        uneven = mesh.areas[self._field.soil] * np.ptp(shear, axis=1)
        error = (0.3 * self._plastic + uneven) * self._solution.stress.mean(axis=1)
        marked = self._field.soil[np.argsort(-error, kind="stable")[: math.ceil(_MARKED * len(error))]]
        self._fields.append(Kinematics(mesh.refined(marked)))
        self._solve(self.factor)  # from the side of collapse, where the margin is that of the true mechanism

    def factor_under(self, other: Model) -> float:
        """Roughly, for other loads on the same ground and mesh."""
        self._on_solve(len(self._field.mesh))
        z = 1 / self.factor
        return 1 / _stepped(z, *UpperBound(other, self._field, self._hold).solve(z)[:2])

    def load(self, other: Model) -> None:
        """Other loads take over. The history is scaled to them."""
        before, self.model = self.history.pop(), other
        self._solve(before.factor)
        self.history[:-1] = [Step(count, factor * self.factor / before.factor) for count, factor in self.history[:-1]]

    def lower_bound(self, most_elements: int) -> float | None:
        """A factor a little below the likely one that the stresses on an earlier mesh can prove, if there is one."""
        field = next((each for each in self._fields[::-1] if len(each.mesh) <= most_elements), self._fields[0])
        if not lower.covers(self.model, field):
            return None
        program, trial = (
            lower.LowerBound(self.model, Kinematics(field.mesh.fanned())),
            0.975 * (self.factor - self.remaining),
        )
        for _ in range(3):
            self._on_solve(len(field.mesh))
            try:
                margin, slope = program.solve(1 / trial)
                if margin >= -1e-4:
                    return trial
                trial = 0.99 / _stepped(1 / trial, margin, slope)
            except NoSolution:
                break
        return None

    def shearing(self, share: float) -> list[Point]:
        """The corners, three by three, of the most strained triangles that hold this share of the plastic shear."""
        order = np.argsort(-self._solution.shear.mean(axis=1), kind="stable")
        chosen = order[: 1 + np.searchsorted(np.cumsum(self._plastic[order]), share * self._plastic.sum())]
        return _points(self._field.mesh.at[self._field.soil[chosen]])

    def movement(self) -> list[Point]:
        """The tail and the tip of an arrow at each point of a grid that moves."""
        field, mesh = self._field, self._field.mesh
        moving = np.array(self.shearing(0.95))
        spacing = float(np.ptp(moving, axis=0).max()) / 18
        xs, ys = (
            np.arange(low + spacing / 2, high, spacing) for low, high in zip(moving.min(0), moving.max(0), strict=True)
        )
        points = np.array([(x, y) for y in ys for x in xs]).reshape(-1, 2)
        points = points[meshing.locate(self.model, points)[0] >= 0]
        if not len(points):
            return []
        rows = field.velocity(points, mesh.holding(points, np.ones(len(mesh), dtype=bool)))
        velocity = np.array([part @ self._solution.unknowns[: field.count] for part in rows]).T
        speed = np.linalg.norm(velocity, axis=1)
        shown = speed > 0.1 * speed.max()
        return _points(np.stack([points, points + velocity * spacing / max(speed.max(), 1e-12)], axis=1)[shown])

    def _solve(self, guess: float) -> None:
        program = UpperBound(self.model, self._field, self._hold)
        z, low, high = 1 / guess, 0.0, math.inf
        tried: list[tuple[float, Solution]] = []
        for _ in range(20):
            self._on_solve(len(self._field.mesh))
            found = program.solve(z)
            low, high = (low, z) if found.margin > 0 else (z, high)
            before, z = z, _stepped(z, found.margin, found.slope)
            tried.append((z, found))
            if abs(z - before) < _SMALL_STEP * before or high < 1.001 / HIGHEST_FACTOR:
                break
            if high < 1.005 * low:
                z = high
                break
            if low > 0.999 / LEAST_FACTOR:
                raise NoSolution(f"the ground collapses even with {1 / LEAST_FACTOR:g} times its strength")
            z = z if low < z < high else math.sqrt(low * high)
        else:
            raise NoSolution("the factor on strength did not converge")
        # Where only the steering cohesion holds a mechanism, the solver ends on one that does no work. Keep the former.
        held = [each for root, each in tried if root >= z and each.margin < 0 and _IDLE * each.slope > found.slope]
        self._solution = held[-1] if held else found
        self._plastic = self._field.mesh.areas[self._field.soil] * self._solution.shear.mean(axis=1)
        self.history.append(Step(len(self._field.mesh), float(1 / z)))


def _stepped(z: float, margin: float, slope: float) -> float:
    """One step of Newton's method, held within a factor of two and within the range of factors."""
    if not (math.isfinite(margin) and math.isfinite(slope)):
        raise NoSolution("the factor on strength did not converge")
    wanted = z - margin / max(slope, 1e-9)
    return max(z / 2, 1 / HIGHEST_FACTOR, min(wanted, 2 * z, 1 / LEAST_FACTOR))


def _points(array: Array) -> list[Point]:
    return [(x, y) for x, y in array.reshape(-1, 2).round(4).tolist()]
