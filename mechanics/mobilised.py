"""Mobilised strength design of a flexible wall propped at the crest (after Diakoumi, 2007).

Four rigid lengths are joined by rotational springs. Their movement strains four zones of soil behind the wall and two
in front, and each zone presses with the friction angle that its strain mobilises.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from wallcheck.mechanics import NoSolution, beam
from wallcheck.mechanics.coefficients import annex_c
from wallcheck.mechanics.numerics import root
from wallcheck.mechanics.pressure import Push, Segment

_LARGEST_STRAIN = 10.0


class FlexibleWall(NamedTuple):
    """Levels run up from the toe. `behind` and `front` are diagrams of vertical effective stress."""

    height: float
    embedment: float
    rigidity: float
    phi: float
    roughness: float
    """δ/φmob"""
    compliance: float
    """A, of sin φmob = γ/(A + γ/sin φ')."""
    behind: Sequence[Segment]
    front: Sequence[Segment]
    water: Sequence[Segment]

    @property
    def nodes(self) -> tuple[float, ...]:
        """The levels of the crest, the three springs and the toe."""
        return self.height, (self.height + self.embedment) / 2, self.embedment, self.embedment / 2, 0.0


class State(NamedTuple):
    movements: tuple[float, ...]
    """At the nodes below the crest."""
    angles: tuple[float, ...]
    """Of zones 1 to 4 behind from the top down, then 5 and 6 in front from the toe up."""
    pressure: list[Segment]
    prop: float

    def stations(self, spacing: float = math.inf) -> list[beam.Station]:
        return beam.stations(self.pressure, [Push(self.pressure[0].top, -self.prop)], spacing)


def solve(wall: FlexibleWall) -> State:
    """From the rigid wall, which has one unknown, the stiffness is lowered in steps to the true one."""

    def turning(log_rotation: float) -> float:
        rigid = [math.exp(log_rotation) * (wall.height - level) for level in wall.nodes[1:]]
        return _residuals(wall, rigid, 0.0)[3]

    least, most = math.log(1e-6 * wall.compliance), math.log(_LARGEST_STRAIN)
    if not turning(least) > 0 > turning(most):
        raise NoSolution("no movement of the wall brings it into equilibrium in service")
    rotation = math.exp(root(turning, least, most, turning(least), turning(most)))
    movements = [rotation * (wall.height - level) for level in wall.nodes[1:]]

    target, reached = 1 / wall.rigidity, 0.0
    weight = wall.behind[-1].at_bottom / wall.height
    step = min(target, 100 * rotation / (weight * wall.height**4))
    for _ in range(400):
        trial = min(target, reached + step)
        found = _newton(wall, movements, trial)
        if found is None:
            step /= 4
            continue
        movements, reached, step = found, trial, 3 * step
        if reached == target:
            return _state(wall, movements)
    raise NoSolution("the mobilised strength did not converge")


def _state(wall: FlexibleWall, w: Sequence[float]) -> State:
    levels, d = wall.nodes, wall.embedment
    depths = [wall.height - level for level in levels[1:]]
    strains = [2 * movement / depth for movement, depth in zip(w, depths, strict=True)]
    strains.append(2 * w[3] / d)
    strains.append(strains[4] + (strains[2] - strains[3]) * depths[2] / (d / 2))
    angles = tuple(math.asin(strain / (wall.compliance + abs(strain) / math.sin(wall.phi))) for strain in strains)

    def k(angle: float) -> float:
        return annex_c(angle, wall.roughness * angle).k_gamma if abs(angle) > 1e-12 else 1.0

    pressure = []
    for zone, (top, bottom) in enumerate(pairwise(levels)):
        in_front = -k(angles[7 - zone]) if zone > 1 else 0.0
        pressure += beam.merged(
            ((k(-angles[zone]), wall.behind), (in_front, wall.front), (1.0, wall.water)), top, bottom
        )
    return State(tuple(w), angles, pressure, beam.resultant(pressure, (), math.inf, 0.0).force)


def _residuals(wall: FlexibleWall, w: Sequence[float], flexibility: float) -> list[float]:
    """At each spring, its turn less that which the moment asks for; then the moment about the crest."""
    levels, (_, _, pressure, prop) = wall.nodes, _state(wall, w)
    lengths = [upper - lower for upper, lower in pairwise(levels)]
    slopes = [(b - a) / length for (a, b), length in zip(pairwise((0.0, *w)), lengths, strict=True)]
    found = []
    for i, level in enumerate(levels[1:4]):
        force, moment = beam.resultant(pressure, (), math.inf, level)
        sagging = prop * (wall.height - level) - (moment - force * level)
        found.append(slopes[i] - slopes[i + 1] - flexibility * sagging * (lengths[i] + lengths[i + 1]) / 2)
    force, moment = beam.resultant(pressure, (), math.inf, 0.0)
    return [*found, force * wall.height - moment]


def _newton(wall: FlexibleWall, start: list[float], flexibility: float) -> list[float] | None:
    import numpy as np

    w = np.array(start)
    for _ in range(12):
        residuals = np.array(_residuals(wall, w.tolist(), flexibility))
        scale = np.abs(w) + wall.compliance * wall.embedment
        nudged = [_residuals(wall, row.tolist(), flexibility) for row in w + np.diag(1e-7 * scale)]
        try:
            change = np.linalg.solve((np.array(nudged) - residuals).T / 1e-7, -residuals)
        except np.linalg.LinAlgError:
            return None
        w = w + scale * change / max(1.0, np.abs(change).max())
        if np.abs(change).max() < 1e-7:
            return [float(movement) for movement in w]
    return None
