"""Limit equilibrium of an embedded wall, by the full and simplified methods and by free and fixed earth support."""

import math
from typing import NamedTuple

from wallcheck.mechanics import beam
from wallcheck.mechanics.numerics import root
from wallcheck.mechanics.pressure import Push, Segment

BELOW_PIVOT = 1.2
"""Where a force at the pivot stands for the pressure below it, the embedment is this times the pivot's depth."""


class Net(NamedTuple):
    """The net pressure on a wall down to its toe, positive towards the excavation."""

    forwards: list[Segment]
    """Where the wall moves towards the excavation."""
    backwards: list[Segment]
    """Below the pivot of the full method."""
    pushes: list[Push]
    excavation: float
    toe: float


class Balance(NamedTuple):
    imbalance: float
    """The moment that is left over to turn the wall. It fails if this is positive."""
    pivot: float
    """Or the toe, in free earth support."""
    prop: float = 0.0
    unheld: float = 0.0
    """For a cantilever, the force that is left over to push it forwards. It fails if this is positive too."""


def balance(net: Net, method: str, prop_level: float) -> Balance:
    forwards, _, pushes, excavation, toe = net
    if method == "full":
        return _full(net)
    pivot = toe if method == "free_earth" else excavation - (excavation - toe) / BELOW_PIVOT
    force, moment = beam.resultant(forwards, pushes, math.inf, pivot)
    if method == "free_earth":
        return Balance(force * prop_level - moment, pivot, force)
    if method == "simplified":
        return Balance(moment - force * pivot, pivot, unheld=force)

    # The wall is upright and unmoved at the pivot, and unmoved at the prop. It must need no moment at the pivot.
    span = prop_level - pivot

    def shape(level: float) -> float:
        s = prop_level - level
        return s if s < 0 else max(0.0, s * (1 - (s / span) ** 2))

    above = beam.merged([(1.0, forwards)], forwards[0].top, pivot)
    return Balance(beam.work(above, pushes, shape, prop_level), pivot, (moment - force * pivot) / span)


def _full(net: Net) -> Balance:
    """The pressures reverse in a step, at the level for which the forces balance."""

    def totals(pivot: float) -> beam.Resultant:
        above = beam.resultant(net.forwards, net.pushes, math.inf, pivot)
        below = beam.resultant(net.backwards, (p for p in net.pushes if p.level < pivot), pivot, net.toe)
        return beam.Resultant(above.force + below.force, above.moment + below.moment)

    pivot, at_toe, at_top = net.toe, totals(net.toe).force, totals(net.excavation).force
    if at_toe < 0:
        pivot = net.excavation
        if at_top > 0:
            pivot = root(lambda level: totals(level).force, net.toe, net.excavation, at_toe, at_top, 1e-10)
    force, moment = totals(pivot)
    return Balance(moment - force * net.toe, pivot, unheld=at_toe)


def acting(net: Net, method: str, found: Balance, prop_level: float) -> tuple[list[Segment], list[Push]]:
    """All that acts on a wall in equilibrium, down to where a force at the pivot takes over."""
    diagram = beam.merged([(1.0, net.forwards)], net.forwards[0].top, found.pivot)
    if method == "full" and found.pivot > net.toe:
        diagram += beam.merged([(1.0, net.backwards)], found.pivot, net.toe)
    return diagram, [*net.pushes, Push(prop_level, -found.prop)] if found.prop else net.pushes


def finite_element_estimate(propped: bool, phi: float, cu: float, factor: float) -> float:
    """From the factor on passive pressure in sand, or on cu (kPa) in clay (Engin, 2012, Tables 5.1 to 5.3)."""
    if propped:
        return 0.3872 * factor + 0.9107 if phi else 1.2846 * factor + 0.0044 * cu - 0.0022
    if phi:
        return (1.2159 - 0.8961 * math.tan(phi)) * factor + 0.5152 * math.tan(phi) + 0.314
    return 1.0984 * factor + 0.0049 * cu + 0.0224
