"""Bishop's, Spencer's and Morgenstern and Price's methods, after Fredlund and Krahn (1977).

The unknown is z = 1/F. A slice with side forces E and X = λ·f·E is in equilibrium when

    ΔE·(cos α + z·tan φ·sin α) + ΔX·(sin α − z·tan φ·cos α) = z·resisting − driving

Bishop takes X = 0 and moments about the centre. The others find z and λ for which both force and moment balance,
with f = 1 (Spencer) or half a sine wave.
"""

import math
from typing import Final

from mypy_extensions import mypyc_attr

from wallcheck.mechanics.curve import clip
from wallcheck.mechanics.slip.mass import Mass, Slice

LEAST_M_ALPHA: Final = 0.2
"""Below this, the normal force on a base near the exit is not to be trusted (Whitman and Bailey, 1967)."""
LEAST_SIDE: Final = -0.18
MOST_SIDE: Final = 4.0
"""The range of λ. A root well below zero has the slices shear each other against their movement."""

_TOLERANCE: Final = 1e-5
_STEP: Final = 1e-6
_LAST_STEP: Final = 1e-3
"""Of Newton's method, which leaves an error of about its square."""
_ITERATIONS: Final = 25
_ITERATIONS_FROM_NEAR: Final = 7
_FIRST_SIDES: Final = (0.15, 0.6, 1.5)


@mypyc_attr(acyclic=True)
class Solution:
    """`z` is minus infinity where there is no admissible root, and `side` is λ."""

    def __init__(self, z: float = -math.inf, side: float = 0.0, is_true: bool = True) -> None:
        self.z, self.side, self.is_true = z, side, is_true
        self.by_forces = False
        """z is that from forces alone, with the shear at the corners."""


class Factoring:
    """What the factor of safety divides: the `soil`, the `reinforcement` or `both`."""

    def __init__(self, factor_on: str) -> None:
        self.takes_soil, self.takes_ties = factor_on != "reinforcement", factor_on != "soil"

    def on_soil(self, z: float) -> float:
        return z if self.takes_soil else 1.0

    def on_ties(self, z: float) -> float:
        return z if self.takes_ties else 1.0


def reserve(piece: Slice, on_soil: float, on_ties: float) -> float:
    """The right side of the equation, with the pull of any reinforcement."""
    held = piece.held_along + on_soil * piece.friction * piece.held_across
    return on_soil * piece.resisting - piece.driving + on_ties * held


def m_alpha(piece: Slice, on_soil: float, lean: float) -> float:
    """The factor on a side force whose shear is `lean` times its thrust."""
    friction = on_soil * piece.friction
    return piece.cos + friction * piece.sin + lean * (piece.sin - friction * piece.cos)


def bishop(mass: Mass, centre_y: float, factoring: Factoring) -> Solution:
    """By the secant method."""
    steepest = 1e-3
    for piece in mass.slices:
        steepest = max(steepest, -piece.friction * piece.sin / piece.cos)
    # Beyond this z, a base near the exit would need an infinite normal force.
    ceiling = 0.99 / steepest if factoring.takes_soil else math.inf
    before, at_before = 0.0, _moment_about_centre(mass, centre_y, factoring, 0.0)
    z = min(0.6, 0.6 * ceiling) if at_before < 0 else 0.0  # or else it stands with no strength at all
    for _ in range(_ITERATIONS):
        if abs(z - before) < _TOLERANCE * (z + 0.01):
            return Solution(z) if _is_trusted(mass, factoring.on_soil(z), 0.0, False) else Solution()
        at_z = _moment_about_centre(mass, centre_y, factoring, z)
        if at_z == at_before:  # nothing that the factor divides holds it
            break
        step = at_z * (before - z) / (at_z - at_before)
        before, at_before, z = z, at_z, clip(z + step, 0.0, min((z + ceiling) / 2, 1e3))
    return Solution()


def _moment_about_centre(mass: Mass, centre_y: float, factoring: Factoring, z: float) -> float:
    on_soil, on_ties = factoring.on_soil(z), factoring.on_ties(z)
    moment = mass.moment + on_ties * mass.held_moment
    for piece in mass.slices:
        moment += reserve(piece, on_soil, on_ties) / m_alpha(piece, on_soil, 0.0) * (centre_y - piece.y)
    return moment


def rigorous(mass: Mass, half_sine: bool, factoring: Factoring, near: Solution | None) -> Solution:
    """Newton's method, from a solution that is `near`, or else from several values of λ in turn.

    Of two roots, the true one is that at which the force's F rises through the moment's. One of the other kind stands
    only where a full search finds no true one, as on a plane, where the force's F is the same at every λ.
    """
    if near is not None:
        root = _root(mass, half_sine, factoring, near.z, near.side, _ITERATIONS_FROM_NEAR)
        return root if root.is_true else Solution()
    other = Solution()
    for side in _FIRST_SIDES:
        root = _root(mass, half_sine, factoring, 0.5, side, _ITERATIONS)
        if root.z >= 0 and root.is_true:
            return root
        if other.z < 0:
            other = root
    return other


def _root(mass: Mass, half_sine: bool, factoring: Factoring, z: float, side: float, iterations: int) -> Solution:
    for _ in range(iterations):
        force, moment = _out_of_balance(mass, half_sine, factoring, z, side)
        force_z, moment_z = _out_of_balance(mass, half_sine, factoring, z + _STEP, side)
        force_side, moment_side = _out_of_balance(mass, half_sine, factoring, z, side + _STEP)
        force_z, moment_z = (force_z - force) / _STEP, (moment_z - moment) / _STEP
        force_side, moment_side = (force_side - force) / _STEP, (moment_side - moment) / _STEP
        determinant = force_z * moment_side - force_side * moment_z
        if determinant == 0:
            break
        dz = (force_side * moment - moment_side * force) / determinant
        d_side = (moment_z * force - force_z * moment) / determinant
        small = _LAST_STEP * (abs(z) + 0.01)
        # Beside a pole of m_α the steps are small too, but the forces do not balance.
        if abs(dz) < small and abs(d_side) < 3 * _LAST_STEP and abs(force) < 2 * small * abs(force_z):
            if force_z > 0 and side > LEAST_SIDE and _is_trusted(mass, factoring.on_soil(z), side, half_sine):
                return Solution(max(z + dz, 0.0), side + d_side, determinant < 0)
            break
        damping = max(1.0, max(abs(dz) / (0.5 * abs(z) + 0.2), abs(d_side) / (0.2 + 0.3 * abs(side))))
        z, side = z + dz / damping, side + d_side / damping
        if not (3 * LEAST_SIDE < side < MOST_SIDE and z > -0.5):
            break
    return Solution()


def _out_of_balance(mass: Mass, half_sine: bool, factoring: Factoring, z: float, side: float) -> tuple[float, float]:
    """The side force that is left over at the entry, and the moment about the last base."""
    on_soil, on_ties, last = factoring.on_soil(z), factoring.on_ties(z), mass.slices[-1]
    thrust, moment, lean = 0.0, mass.moment + on_ties * mass.held_moment, 0.0
    for piece in mass.slices:
        before, lean = lean, side * _sine(mass, piece) if half_sine else side
        share = 1 / m_alpha(piece, on_soil, lean)
        gain = share * reserve(piece, on_soil, on_ties)
        shear = lean * gain
        if half_sine:
            carried = thrust * (share * m_alpha(piece, on_soil, before) - 1)
            gain += carried
            shear += lean * carried + (lean - before) * thrust
        thrust += gain
        moment += shear * (piece.x - last.x) - gain * (piece.y - last.y)
        moment += share * (on_soil * piece.resisting_skew - piece.driving_skew) * (lean * piece.cos - piece.sin)
    return thrust, moment


def _sine(mass: Mass, piece: Slice) -> float:
    """At its right side."""
    return math.sin(math.pi * (piece.right - mass.ends.xa) / (mass.ends.xb - mass.ends.xa))


def _is_trusted(mass: Mass, on_soil: float, side: float, half_sine: bool) -> bool:
    for piece in mass.slices:
        lean = side * _sine(mass, piece) if half_sine else side
        least = LEAST_M_ALPHA * math.sqrt(1 + lean * lean) if piece.sin < 0 else 0.0
        if not m_alpha(piece, on_soil, lean) > least:
            return False
    return True


def hangs_on_a_cliff(mass: Mass, factoring: Factoring, found: Solution) -> bool:
    """Whether a cohesive base is so steep that m_α is near its pole.

    Its cohesion, or any load on it, then moves the side force without bound, and a search would find any factor there.
    """
    on_soil = factoring.on_soil(found.z)
    return any(each.cohesion > 0 and m_alpha(each, on_soil, found.side) < LEAST_M_ALPHA for each in mass.slices)
