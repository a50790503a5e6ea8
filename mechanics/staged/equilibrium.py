"""Moves the nodes until the parts carry the loads.

Each iteration solves with the elastic stiffness, which is factored once a step, and Anderson's (1965) method combines
the last iterations. Newton's method is not used, as it fails where soil dilates less than its friction angle.

Such soil can also be unstable on a small scale, and the iteration then wanders. When it stops gaining, the soil keeps
the plastic strain of the best iteration, and the search starts again from there, as if the soil crept.
"""

import math
import operator
from collections.abc import Callable, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

from wallcheck.mechanics.elements.mesh import Array, Indices
from wallcheck.mechanics.staged.parts import Part

_MEMORY = 30
_PATIENCE = 15
"""So many iterations that gain nothing end a search."""


class Criteria(NamedTuple):
    energy: float
    """A step has converged when the forces out of balance would store no more elastic energy than this."""
    iterations: int
    runaway: Callable[[Array], bool]
    """Whether a movement is so great that the ground must be collapsing."""


class Unbalanced(Exception):
    """The parts cannot carry the loads, or the iteration cannot find how."""


def solve(parts: Sequence[Part], loads: Array, fixed: NDArray[np.bool_], steps: int, criteria: Criteria) -> Array:
    """The movement from what the parts carry now to these nodal loads, in even steps. Raises Unbalanced."""
    carried = sum(part.nodal_forces(part.stress) for part in parts)
    movement, last = np.zeros(len(loads)), np.zeros(len(loads))
    for step in range(1, steps + 1):
        last = _step(parts, carried + (loads - carried) * step / steps, fixed, last, criteria)
        movement = movement + last
    return movement


class _Search(NamedTuple):
    """Its best iteration."""

    movement: Array
    energy: float
    iterations: int


def _step(parts: Sequence[Part], loads: Array, fixed: NDArray[np.bool_], guess: Array, criteria: Criteria) -> Array:
    """It leaves the parts in their new state."""
    stiffness = sparse.csc_array(reduce(operator.add, (part.stiffness() for part in parts)))
    free = np.flatnonzero((stiffness.diagonal() > 0) & ~fixed)
    if not len(free):
        return guess
    try:
        factors = splu(
            stiffness[free][:, free], "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True}
        )
    except RuntimeError:  # something is held by nothing
        raise Unbalanced from None
    total, iterations = np.zeros(len(loads)), 0
    while iterations < criteria.iterations and not criteria.runaway(total):
        found = _search(parts, loads, free, factors.solve, guess, criteria)
        for part in parts:
            part.accept(part.strain(found.movement))
        total, iterations, guess = total + found.movement, iterations + found.iterations, np.zeros(len(loads))
        if found.energy <= criteria.energy:
            return total
    raise Unbalanced


def _search(
    parts: Sequence[Part],
    loads: Array,
    free: Indices,
    elastic: Callable[[Array], Array],
    guess: Array,
    criteria: Criteria,
) -> _Search:
    """`elastic` gives the movement that forces would cause if nothing yielded."""
    movement, history, best = guess.copy(), _Anderson(len(free)), _Search(guess, math.inf, 0)
    for iteration in range(1, criteria.iterations + 1):
        left = (loads - sum(part.nodal_forces(part.stress_after(part.strain(movement))) for part in parts))[free]
        correction = elastic(left)
        energy = float(left @ correction) / 2
        if not math.isfinite(energy):
            raise Unbalanced
        if energy <= criteria.energy:
            return _Search(movement, energy, iteration)
        if iteration > 1 and energy < 0.98 * best.energy:
            best = _Search(movement.copy(), energy, iteration)
        if iteration - best.iterations >= _PATIENCE or criteria.runaway(best.movement):
            break
        movement[free] = history.next(movement[free], correction, left)
    return best._replace(iterations=iteration)


class _Anderson:
    """Of all the mixes of the last iterations, it goes on from that whose forces out of balance store least energy."""

    def __init__(self, size: int) -> None:
        self._results, self._corrections = np.zeros((2, _MEMORY, size))
        self._products, self._count = np.zeros((_MEMORY, _MEMORY)), 0

    def next(self, movement: Array, correction: Array, force: Array) -> Array:
        slot, self._count = self._count % _MEMORY, self._count + 1
        kept = min(self._count, _MEMORY)
        self._results[slot], self._corrections[slot] = movement + correction, correction
        self._products[slot, :kept] = self._products[:kept, slot] = self._corrections[:kept] @ force
        products = self._products[:kept, :kept]
        shares = np.linalg.solve(products + 1e-8 * np.diag(products.diagonal()), np.ones(kept))
        return np.asarray(shares / shares.sum() @ self._results[:kept])
