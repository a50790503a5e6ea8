"""The shear within a sliding mass at the corners of its surface, and the factor from forces alone that it gives.

Spencer's side forces all lean one way. On a sharp V he finds no shear between the two wedges, and so Rankine's
Nc of 4. But soil that turns a corner shears in a fan. Across a fan that turns by Δα, with t = tan φ, the mean stress
plus c/t grows by exp(2·t·Δα), as in Prandtl's and Reissner's solutions. In the side force of Janbu's simplified method,

    (E' + c·h/t)·(1 + t·tan α) grows by exp(2·t·Δα)

between the passive and the active directions of slip. Under a strip on undrained clay, the least of all surfaces then
has Nc = 2 + π.
"""

import math
from typing import Final

from mypy_extensions import mypyc_attr

from wallcheck.mechanics.curve import clip
from wallcheck.mechanics.slip.equilibrium import Factoring, m_alpha, reserve
from wallcheck.mechanics.slip.mass import Mass, Slice

_STEPS: Final = 8
_TOLERANCE: Final = 1e-5
_LEAST_TURN: Final = 1e-4


@mypyc_attr(acyclic=True)
class _Fan:
    """At the corner between two slices. Its strength is that of the soil above it, and at most that of the bases."""

    def __init__(self, mass: Mass, before: Slice, after: Slice) -> None:
        self.after = after
        self._first, self._last = math.asin(before.sin), math.asin(after.sin)
        most_cohesion, most_friction = min(before.cohesion, after.cohesion), min(before.friction, after.friction)
        height = soil = cohesion = friction = stress = by_ratio = 0.0
        for band in mass.columns.above(after.left, after.left_level):
            height += band.thickness
            stress += band.layer.unit_weight * band.thickness
            by_ratio += band.layer.ru * band.thickness * stress / 2
            if band.layer.is_soil:
                soil += band.thickness
                cohesion += band.thickness * min(band.layer.cohesion, most_cohesion)
                friction += band.thickness * min(band.layer.friction, most_friction)
        self._cohesion, self._friction = cohesion, friction / (soil + 1e-12)
        pore = mass.water.pressure(after.left, after.left_level)
        wetted = min(height, pore / mass.water.unit_weight)
        self._water = max(wetted * (pore - mass.water.unit_weight * wetted / 2), by_ratio)

    def across(self, thrust: float, on_soil: float) -> float:
        """The side force behind it, from that in front."""
        t = clip(on_soil * self._friction, 1e-6, 100.0)
        passive = math.atan(t) / 2 - math.pi / 4
        active = passive + math.pi / 2
        first, last = clip(self._first, passive, active), clip(self._last, passive, active)
        growth = math.exp(2 * t * (last - first)) * (1 + t * math.tan(first)) / (1 + t * math.tan(last))
        return growth * thrust + (growth - 1) * (on_soil * self._cohesion / t - self._water)


def limit(mass: Mass, z: float, factoring: Factoring) -> float:
    """The lesser of z and that at which the horizontal forces balance, by the secant method."""
    fans = []
    for index in range(1, len(mass.slices)):
        before, after = mass.slices[index - 1], mass.slices[index]
        if after.sin * before.cos - after.cos * before.sin > _LEAST_TURN:
            fans.append(_Fan(mass, before, after))
    previous, at_previous, found = z, _spare_thrust(mass, fans, z, factoring), 0.97 * z
    if not at_previous > 0:
        return z
    for _ in range(_STEPS):
        spare = _spare_thrust(mass, fans, found, factoring)
        if spare == at_previous:
            break
        step = spare * (previous - found) / (spare - at_previous)
        previous, at_previous, found = found, spare, clip(found + step, 0.0, z)
        if abs(found - previous) <= 10 * _TOLERANCE:
            break
    return z if math.isnan(found) else found


def _spare_thrust(mass: Mass, fans: list[_Fan], z: float, factoring: Factoring) -> float:
    """The side force that the mass could still take at its head, with its strengths times z."""
    on_soil, on_ties = factoring.on_soil(z), factoring.on_ties(z)
    thrust, passed = 0.0, 0
    for piece in mass.slices:
        if passed < len(fans) and fans[passed].after is piece:
            thrust = fans[passed].across(thrust, on_soil)
            passed += 1
        thrust += reserve(piece, on_soil, on_ties) / max(m_alpha(piece, on_soil, 0.0), 1e-3)
    return thrust
