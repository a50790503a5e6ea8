"""Importance sampling: points are drawn where failure is likely, and each is weighted by how likely it truly is."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import special

from wallcheck.mechanics.reliability.variables import Array

_WIDE = 2.5
"""The standard deviation of the points that look for failures anywhere."""


class Estimate(NamedTuple):
    probability: float
    error: float
    """Its standard error."""


class Samples(NamedTuple):
    points: Array
    weights: Array

    def estimate(self, fails: NDArray[np.bool_]) -> Estimate:
        counted = self.weights * fails
        return Estimate(float(counted.mean()), float(counted.std() / math.sqrt(len(counted))))


def anywhere(variables: int, count: int, seed: int) -> Array:
    return _WIDE * np.random.RandomState(seed).standard_normal((count, variables))


def around(centres: Sequence[Array], count: int, seed: int) -> Samples:
    """Equally many round each centre. The stream of `RandomState`, unlike that of newer generators, never changes."""
    each, middles = -(-count // len(centres)), np.array(centres)
    points = np.repeat(middles, each, axis=0)
    points += np.random.RandomState(seed + 1).standard_normal(points.shape)
    drawn = special.logsumexp(-((points[:, None] - middles) ** 2).sum(axis=2) / 2, axis=1) - math.log(len(middles))
    return Samples(points, np.exp(-(points**2).sum(axis=1) / 2 - drawn))
