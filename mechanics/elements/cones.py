"""Second-order cone programs, solved by Clarabel."""

from typing import NamedTuple

import clarabel
import numpy as np
from scipy import sparse

from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.elements.kinematics import Rows, stacked
from wallcheck.mechanics.elements.mesh import Array

NUDGE = 1e-5
"""Of z, for a rate of change."""

_SOLVED = ("Solved", "AlmostSolved")
_STALLED = ("InsufficientProgress", "MaxIterations", "NumericalError")
_NEAR = 1e-3
"""A solver that has stalled is believed only if both its residuals and its gap are below this."""


class Unbounded(NoSolution):
    pass


class Program(NamedTuple):
    """The least cost·x for which rows·x + constants has so many zeros, then so many positives, then cones of three."""

    cost: Array
    rows: Rows
    constants: Array
    zeros: int
    positives: int

    def solve(self, regularisation: float = 1e-8, tolerance: float = 1e-4) -> tuple[Array, Array]:
        """The unknowns, and the multipliers of the rows. `tolerance` is on the cost. Raises NoSolution."""
        settings = clarabel.DefaultSettings()
        settings.verbose, settings.max_threads, settings.static_regularization_constant = False, 1, regularisation
        settings.tol_gap_abs, settings.tol_gap_rel, settings.tol_feas = tolerance, tolerance, tolerance / 100
        settings.iterative_refinement_reltol = settings.iterative_refinement_abstol = 1e-8
        cones = [clarabel.ZeroConeT(self.zeros), clarabel.NonnegativeConeT(self.positives)]
        cones += [clarabel.SecondOrderConeT(3)] * ((len(self.constants) - self.zeros - self.positives) // 3)
        nothing = sparse.csc_array((len(self.cost),) * 2)
        found = clarabel.DefaultSolver(
            nothing, self.cost, sparse.csc_array(-self.rows), self.constants, cones, settings
        ).solve()
        status, x, multipliers = str(found.status), np.array(found.x), np.array(found.z)
        if "DualInfeasible" in status:
            raise Unbounded
        if "PrimalInfeasible" in status:
            raise NoSolution(f"the cone program has no solution ({status})")
        errors = (found.r_prim, found.r_dual, abs(found.obj_val - found.obj_val_dual))
        converged = status in _SOLVED or (status in _STALLED and all(error < _NEAR for error in errors))
        if not (converged and np.isfinite(x).all() and np.isfinite(multipliers).all()):
            raise NoSolution(f"the cone program did not converge ({status})")
        return x, multipliers

    def lagrangian(self, x: Array, multipliers: Array) -> float:
        """At the optimum, a small change to the program changes the least cost as much as it does this."""
        return float(self.cost @ x - multipliers @ (self.rows @ x + self.constants))


def interleaved(*parts: Rows) -> Rows:
    """The first row of each, then the second of each, and so on."""
    return stacked(*parts)[np.arange(len(parts) * parts[0].shape[0]).reshape(len(parts), -1).T.ravel()]
