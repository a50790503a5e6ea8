"""The first-order reliability method (Hasofer and Lind, 1974).

The design point is the nearest to the origin at which the margin is zero, and the index is its distance.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import integrate, optimize, stats

from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.reliability.variables import Array

Margin = Callable[[Array], float]
"""At a point. It is negative where the wall fails, and may jump, as where the resultant leaves the base."""

FURTHEST = 10.0
"""No design point is sought beyond this index, at which the probability is below 1e-23."""
_STEP = 0.02
"""For gradients. It is long, as the searches within a margin leave it slightly rough."""
_NEAR = 0.005
_minimise: Any = optimize.minimize  # its published types lack some of its options


class DesignPoint(NamedTuple):
    point: Array
    beta: float
    """The index. It is negative where the wall fails at the origin."""

    @property
    def direction(self) -> Array:
        """Towards failure."""
        return np.asarray(self.point / self.beta)


def design_point(margin: Margin, count: int, start: Array | None = None) -> DesignPoint | None:
    """None if nothing fails within the furthest index. `start` is a point known to fail. Raises NoSolution."""
    sign = 1.0 if margin(np.zeros(count)) > 0 else -1.0

    def unsigned(point: Array) -> float:
        """It is positive at the origin."""
        return sign * margin(point)

    way = _way_across(unsigned, count) if start is None else start
    if way is None:
        if sign > 0:
            return None
        raise NoSolution("it fails at every likely value of the variables")
    crossing = _crossing(unsigned, way)
    point = _by_gradients(unsigned, crossing)
    point = _by_directions(unsigned, crossing) if point is None else point
    return DesignPoint(point, sign * max(_length(point), 1e-9))


def probability_of_any(points: Sequence[DesignPoint]) -> float:
    """Ditlevsen's (1979) upper bound, which is exact for two."""
    ordered, total = sorted(points, key=lambda each: each.beta), 0.0
    for number, each in enumerate(ordered):
        total += probability(each.beta) - max((_of_both(each, other) for other in ordered[:number]), default=0.0)
    return min(1.0, total)


def probability(index: float) -> float:
    return float(stats.norm.sf(index))


def index_of(chance: float) -> float:
    return float(np.clip(stats.norm.isf(min(max(chance, 0.0), 1.0)), -FURTHEST, FURTHEST))


def _of_both(one: DesignPoint, other: DesignPoint) -> float:
    together = float(np.clip(one.direction @ other.direction, -0.999999, 0.999999))

    def density(x: float) -> float:
        return float(stats.norm.pdf(x)) * probability((other.beta - together * x) / math.sqrt(1 - together**2))

    found = integrate.quad(density, one.beta, max(one.beta, 0.0) + 8, epsabs=0.0, epsrel=1e-4, full_output=True)[0]
    return min(float(found), probability(one.beta))


def _length(point: Array) -> float:
    return float(np.linalg.norm(point))


def _gradient(margin: Margin, point: Array) -> Array:
    return np.array(
        [(margin(point + step) - margin(point - step)) / (2 * _STEP) for step in _STEP * np.eye(len(point))]
    )


def _way_across(margin: Margin, count: int) -> Array | None:
    """A point at which the margin is negative: downhill from the origin, or else along any one variable."""
    point = np.zeros(count)
    for reach in (2.0, 4.0, 7.0, FURTHEST, FURTHEST):
        slope = _gradient(margin, point)
        if not slope.any():
            break
        point = -reach * slope / _length(slope)
        if margin(point) <= 0:
            return point
    ends = FURTHEST * np.vstack([np.eye(count), -np.eye(count)])
    return min((_crossing(margin, end) for end in ends if margin(end) <= 0), key=_length, default=None)


def _crossing(margin: Margin, way: Array) -> Array:
    """Where the margin first changes sign along a direction. If it does not, a point the further out the safer."""
    unit, near = way / (_length(way) or 1.0), 0.0
    for far in (2.0, 4.0, 6.0, 8.0, FURTHEST):
        if (left := margin(far * unit)) <= 0:
            return np.asarray(unit * optimize.brentq(lambda reach: margin(reach * unit), near, far, xtol=1e-4))
        near = far
    return unit * (FURTHEST + left)


def _by_gradients(margin: Margin, start: Array) -> Array | None:
    """None unless it ends on the boundary, with the boundary square to the way from the origin."""
    found = _minimise(
        lambda point: point @ point / 2,
        start,
        jac=lambda point: point,
        method="SLSQP",
        bounds=[(-FURTHEST, FURTHEST)] * len(start),
        constraints={"type": "eq", "fun": margin, "jac": lambda point: _gradient(margin, point)},
        options={"maxiter": 15, "ftol": 1e-4},
    )
    if not np.isfinite(found.x).all():
        return None
    point = _crossing(margin, found.x)
    slope = _gradient(margin, point)
    is_square = -slope @ point > 0.999 * _length(slope) * _length(point)
    return point if is_square and _length(point) <= min(_length(start) + _NEAR, FURTHEST) else None


def _by_directions(margin: Margin, start: Array) -> Array:
    """Slower, but it needs no gradient, and so finds a design point on a corner or a step."""
    unit = start / (_length(start) or 1.0)
    simplex = np.vstack([unit, unit + 0.3 * np.eye(len(unit))])
    found = _minimise(
        lambda way: _length(_crossing(margin, way)),
        unit,
        method="Nelder-Mead",
        options={"initial_simplex": simplex, "xatol": 10.0, "fatol": _NEAR / 5, "maxfev": 100 * len(unit)},
    )
    if not found.success or found.fun > FURTHEST:
        raise NoSolution("the search for the design point did not converge")
    return _crossing(margin, found.x)
