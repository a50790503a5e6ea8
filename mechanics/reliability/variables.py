"""Random variables, as functions of independent standard normal ones (Nataf's model; Liu and Der Kiureghian, 1986)."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, stats

from wallcheck.mechanics import NoSolution
from wallcheck.model.uncertainty import Variable

Array = NDArray[np.float64]
Correlations = Sequence[tuple[int, int, float]]


class Variables:
    """A point `u` has one standard normal number for each. Its origin is where every variable has its median."""

    def __init__(self, variables: Sequence[Variable], correlations: Correlations) -> None:
        self.count, self._distributions = len(variables), [_distribution(each) for each in variables]
        as_normal = [(i, j, self._as_normal(i, j, value)) for i, j, value in correlations]
        if not are_consistent(self.count, as_normal):
            raise NoSolution("variables with these distributions cannot have all these correlations at once")
        self._mixing = np.linalg.cholesky(_matrix(self.count, as_normal))

    def at(self, points: Array) -> Array:
        """Their values. Both have a row for each point."""
        correlated = np.atleast_2d(points) @ self._mixing.T
        return np.column_stack([_value(own, z) for own, z in zip(self._distributions, correlated.T, strict=True)])

    def shares(self, direction: Array) -> Array:
        """Each variable's part in a failure that lies this way, whatever their order (Der Kiureghian, 2005)."""
        weights = np.linalg.solve(self._mixing.T, direction) ** 2
        return np.asarray(weights / weights.sum())

    def _as_normal(self, i: int, j: int, wanted: float) -> float:
        """The correlation between two normal variables that gives these two the one that is wanted."""
        nodes, weights = np.polynomial.hermite_e.hermegauss(24)
        one, other = self._distributions[i], self._distributions[j]
        first = (_value(one, nodes) - one.mean()) / one.std() * weights / weights.sum()

        def excess(normal: float) -> float:
            z = normal * nodes[:, None] + math.sqrt(1 - normal**2) * nodes
            return float(first @ ((_value(other, z) - other.mean()) / other.std()) @ weights / weights.sum()) - wanted

        if excess(-0.9999) > 0 or excess(0.9999) < 0:
            raise NoSolution(f"variables with these distributions cannot have a correlation of {wanted:g}")
        return float(optimize.brentq(excess, -0.9999, 0.9999))


def are_consistent(count: int, correlations: Correlations) -> bool:
    return bool(np.linalg.eigvalsh(_matrix(count, correlations)).min() > 1e-6)


def _matrix(count: int, correlations: Correlations) -> Array:
    matrix = np.eye(count)
    for i, j, value in correlations:
        matrix[i, j] = matrix[j, i] = value
    return matrix


def _distribution(variable: Variable) -> Any:
    mean, sd = variable.mean, variable.sd
    if variable.distribution == "lognormal":
        spread = math.sqrt(math.log(1 + (sd / mean) ** 2))
        return stats.lognorm(spread, scale=mean * math.exp(-(spread**2) / 2))
    if variable.distribution == "gumbel":  # of greatest values
        scale = sd * math.sqrt(6) / math.pi
        return stats.gumbel_r(mean - np.euler_gamma * scale, scale)
    if variable.distribution == "uniform":
        return stats.uniform(mean - math.sqrt(3) * sd, math.sqrt(12) * sd)
    return stats.norm(mean, sd)


def _value(distribution: Any, z: Array) -> Array:
    """Each tail is counted from its own end, where small probabilities keep their digits."""
    tail = stats.norm.sf(np.minimum(np.abs(z), 30.0))
    return np.asarray(np.where(z > 0, distribution.isf(tail), distribution.ppf(tail)))
