"""The Hardening Soil model (Schanz, Vermeer and Bonnier, 1999). Here compression is positive.

Shear hardens along Duncan and Chang's hyperbola until Mohr-Coulomb's surface is reached, with Rowe's dilation. A cap
hardens in compression. It is fitted to give the oedometer modulus, and K0 = 1 − sin φ, in first loading. The cap is
round in the deviatoric plane, where the original has corners. Stiffness follows the stress at the start of each step.
"""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wallcheck.mechanics.elements.mesh import Array
from wallcheck.mechanics.staged import principal
from wallcheck.mechanics.staged.laws import Properties
from wallcheck.mechanics.staged.mohr_coulomb import MohrCoulomb
from wallcheck.mechanics.staged.principal import Elasticity, Principal, Triple
from wallcheck.model.ground import Hardening

LEAST_STRESS = 0.02
"""Of the reference pressure. Stiffness falls no further below it."""

_SWEEPS, _SECANT_STEPS = 2, 6
_WIDEST_CAP = 10.0


class Cap(NamedTuple):
    """√(p² + q²/M²) ≤ pc"""

    aspect: float
    """M"""
    modulus: float
    """The rise of pc with plastic compression, at the reference pressure."""
    fits: bool


@cache
def fitted_cap(soil: Hardening, phi: float, attraction: float) -> Cap:
    """What shear and elasticity leave of the strain in an oedometer, at the reference pressure, is the cap's."""
    k0, reference, poisson = 1 - math.sin(phi), soil.reference_pressure, soil.poissons_ratio
    level = ((k0 * reference + attraction) / (reference + attraction)) ** soil.stress_exponent
    unloading = soil.unloading_modulus * level

    def plastic_shear(vertical: float) -> float:
        lateral, q = k0 * vertical + attraction, (1 - k0) * vertical
        asymptote = 2 * math.sin(phi) / (1 - math.sin(phi)) * lateral / soil.failure_ratio
        initial = 2 * soil.secant_modulus / (2 - soil.failure_ratio)
        scale = math.pow(lateral / (reference + attraction), soil.stress_exponent)
        return 2 * q * (1 / (initial * (1 - q / asymptote)) - 1 / soil.unloading_modulus) / scale

    shear = max(0.0, (plastic_shear(1.001 * reference) - plastic_shear(reference)) / (0.001 * reference))
    axial = 1 / soil.oedometer_modulus - (1 - 2 * poisson * k0) / unloading - shear / 2
    lateral = shear / 4 - (k0 - poisson * (1 + k0)) / unloading
    volume, distortion = max(axial + 2 * lateral, 0.01 / soil.oedometer_modulus), 2 / 3 * (axial - lateral)
    p, q = (1 + 2 * k0) / 3, 1 - k0
    fits = axial + 2 * lateral >= volume and distortion * p * _WIDEST_CAP**2 > q * volume
    aspect = math.sqrt(q * volume / (p * distortion)) if fits else _WIDEST_CAP
    size = math.hypot(p, q / aspect)
    own_level = ((size * reference + attraction) / (reference + attraction)) ** soil.stress_exponent
    return Cap(aspect, size / volume / own_level, fits)


class _Yielded(NamedTuple):
    stress: Array
    shear: Array
    preconsolidation: Array


class HardeningSoil(MohrCoulomb):
    """Undrained soil has no cap, and keeps the stiffness that it starts with."""

    def __init__(self, properties: Sequence[Properties], hardening: Sequence[Hardening]) -> None:
        super().__init__(properties)
        self._drained = self.sin_phi > 0
        self._offset = np.where(self._drained, self.attraction, 0.0)
        secant, _, self._unloading, self._exponent, self._reference, self._failure_ratio, poisson = np.array(
            hardening
        ).T
        self._initial = 2 * secant / (2 - self._failure_ratio)
        self._shear_modulus = self._unloading / (2 * (1 + poisson))
        self._sin_critical = (self.sin_phi - self.sin_dilation) / (1 - self.sin_phi * self.sin_dilation)
        caps = [
            fitted_cap(soil, own.friction_angle, float(offset)) if own.friction_angle else Cap(1.0, 1.0, True)
            for soil, own, offset in zip(hardening, properties, self._offset, strict=True)
        ]
        self._aspect, self._cap_modulus, _ = np.array(caps).T
        self._shear, self._preconsolidation = np.zeros(len(caps)), np.where(self._drained, 0.0, 1e12)
        self._undrained_level = np.ones(len(caps))
        self._set_stiffness(np.zeros((len(caps), 4)))

    def stress_after(self, stress: Array, strain: Array) -> Array:
        return self._yielded(stress, strain).stress

    def accept(self, stress: Array, strain: Array) -> Array:
        stress, self._shear, self._preconsolidation = self._yielded(stress, strain)
        self._set_stiffness(stress)
        return stress

    def begin(self, chosen: NDArray[np.bool_], stress: Array, preload: Array) -> None:
        """Both surfaces pass through the greatest stress that the soil has carried."""
        first, _, third = Principal(stress).values
        self._undrained_level = np.where(chosen, self._level(third), self._undrained_level)
        vertical = -stress[:, 1] * preload
        lateral = np.where(self._drained, (1 - self.sin_phi) * vertical, third)
        q = np.where(self._drained, vertical - lateral, first - third)
        asymptote, level = self._strength(lateral) / self._failure_ratio, self._shear_level(lateral)
        initial = self._initial * np.maximum(1 - q / asymptote, 1 - self._failure_ratio)
        self._shear = np.where(chosen, 2 * q * (1 / initial - 1 / self._unloading) / level, self._shear)
        size = np.hypot((vertical + 2 * lateral) / 3, q / self._aspect)
        self._preconsolidation = np.where(chosen & self._drained, size, self._preconsolidation)
        self._set_stiffness(stress)

    def when_placed(self, vertical: Array) -> Array:
        """At rest already, since soil with no stress would have next to no stiffness."""
        lateral = (1 - self.sin_phi) * vertical
        return -np.column_stack([lateral, vertical, lateral, np.zeros(len(vertical))])

    def _level(self, pressure: Array) -> Array:
        """A modulus over that at the reference pressure."""
        least = np.maximum(pressure, LEAST_STRESS * self._reference)
        return np.asarray(((least + self._offset) / (self._reference + self._offset)) ** self._exponent)

    def _shear_level(self, minor: Array) -> Array:
        return np.where(self._drained, self._level(minor), self._undrained_level)

    def _strength(self, minor: Array) -> Array:
        """qf"""
        frictional = 2 * (self.cohesion * np.sqrt(1 - self.sin_phi**2) + minor * self.sin_phi) / (1 - self.sin_phi)
        return np.maximum(frictional, 1e-6)

    def _set_stiffness(self, stress: Array) -> None:
        first, _, third = Principal(stress).values
        self.elasticity = Elasticity.of(self._shear_modulus * self._shear_level(third), self.poisson)
        self._cap_stiffness = self._cap_modulus * self._level(self._preconsolidation)
        mobilised = np.minimum((first - third) / np.maximum(first + third + 2 * self._offset, 1e-6), self.sin_phi)
        self._sin_flow = np.maximum((mobilised - self._sin_critical) / (1 - mobilised * self._sin_critical), 0.0)

    def _yielded(self, stress: Array, strain: Array) -> _Yielded:
        """The cap and shear take turns, each on the trial stress less what the other has taken from it."""
        trial = Principal(stress + self.elasticity.stress(strain))
        start = values = np.array(trial.values)
        for_cap = start
        for _ in range(_SWEEPS):
            capped, preconsolidation = self._to_cap(for_cap)
            for_shear = start - (for_cap - capped)
            shear = self._to_hyperbola((for_shear[0], for_shear[1], for_shear[2]))
            values = np.array(
                principal.sheared((for_shear[0], for_shear[1], for_shear[2]), self.elasticity, self._sin_flow, shear)
            )
            for_cap = start - (for_shear - values)
        within = principal.within_apex((values[0], values[1], values[2]), self.attraction)
        stress = trial.stress(principal.cracked(within, self.elasticity, self.tensile_strength))
        return _Yielded(stress, self._shear + shear, preconsolidation)

    def _to_hyperbola(self, values: Triple) -> Array:
        """The further plastic shear, which is no less than Mohr-Coulomb's surface asks."""
        elastic = self.elasticity

        def excess(more: Array) -> Array:
            first, _, third = principal.sheared(values, elastic, self._sin_flow, more)
            asymptote = self._strength(third) / self._failure_ratio
            half = (self._shear + more) / 2 * self._shear_level(third)
            linear = 1 / self._initial - 1 / self._unloading + half / asymptote
            allowed = 2 * half / (linear + np.sqrt(linear**2 + 4 * half / (self._unloading * asymptote)))
            return np.asarray(first - third - allowed)

        least = principal.shear_to_failure(values, elastic, self.sin_phi, self.cohesion, self._sin_flow)
        return _root_above(excess, least, 1e-4 / elastic.shear)

    def _to_cap(self, values: Array) -> tuple[Array, Array]:
        """The principal stresses and pc, after associated flow. Tension does not load the cap."""
        mean = values.mean(axis=0)
        deviation, pressure = values - mean, np.maximum(mean, 0.0)
        q = np.sqrt(1.5 * (deviation**2).sum(axis=0))
        on_p, on_q = self.elasticity.bulk, 3 * self.elasticity.shear / self._aspect**2

        def size(flow: Array) -> Array:
            return np.asarray(self._preconsolidation + self._cap_stiffness * flow * pressure / (1 + on_p * flow))

        def excess(flow: Array) -> Array:
            return np.asarray(np.hypot(pressure / (1 + on_p * flow), q / (1 + on_q * flow) / self._aspect) - size(flow))

        flow = np.where(pressure > 0, _root_above(excess, np.zeros(len(mean)), 1e-6 / on_p), 0.0)
        return mean - pressure + pressure / (1 + on_p * flow) + deviation / (1 + on_q * flow), size(flow)


def _root_above(falling: Callable[[Array], Array], least: Array, nudge: Array) -> Array:
    """For each point, where a falling function reaches zero, or `least` if it is not positive there (secant method)."""
    before, now = least, least + nudge
    at_before = falling(before)
    yields = at_before > 0
    for _ in range(_SECANT_STEPS):
        at_now = falling(now)
        fall = at_before - at_now
        step = np.divide(at_now * (now - before), fall, out=np.zeros(len(now)), where=np.abs(fall) > 1e-11)
        before, at_before, now = now, at_now, np.maximum(now + step, least)
    return np.where(yields, now, least)
