"""Stress and vertical strain in the ground under long loads, and the undrained squeezing of clay (Bolton, 1991, 6)."""

from collections.abc import Iterable
from math import atan2, cos, log10, pi, sin
from typing import NamedTuple

from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.geometry import line_y
from wallcheck.model.points import Line

BEARING_FACTOR = 5.14
TURN_OVER_STRAIN = 0.75
"""The rotation of the edge of a load, over the axial strain of a triaxial test at the same shear stress (6.1)."""


class Stress(NamedTuple):
    vertical: float
    horizontal: float


class Step(NamedTuple):
    """A pressure on the surface from this x onwards, without end. A strip is two of them."""

    x: float
    pressure: float


def stress_under(steps: Iterable[Step], x: float, depth: float) -> Stress:
    """Boussinesq's, in plane strain."""
    vertical = horizontal = 0.0
    for step in steps:
        angle = atan2(x - step.x, depth)
        vertical += step.pressure / pi * (pi / 2 + angle + sin(angle) * cos(angle))
        horizontal += step.pressure / pi * (pi / 2 + angle - sin(angle) * cos(angle))
    return Stress(vertical, horizontal)


def elastic_strain(stress: Stress, shear_modulus: float, poisson: float) -> float:
    """In plane strain. Soil has the same shear modulus, drained or undrained (6.5)."""
    return ((1 - poisson) * stress.vertical - poisson * stress.horizontal) / (2 * shear_modulus)


def oedometer_modulus(youngs_modulus: float, poisson: float) -> float:
    """Equation 6.3."""
    return youngs_modulus * (1 - poisson) / ((1 + poisson) * max(1 - 2 * poisson, 1e-9))


def immediate_share(poisson: float) -> float:
    """Of the settlement of a footing on deep clay (6.6)."""
    return 0.5 / (1 - poisson)


def strain_by_indices(initial: float, added: float, ocr: float, virgin: float, recompression: float) -> float:
    """In one dimension. The last two are Cc and Cr, each over 1 + e."""
    final, greatest_past = initial + max(added, 0.0), ocr * initial
    return recompression * log10(min(final, greatest_past) / initial) + virgin * log10(max(1.0, final / greatest_past))


def triaxial_strain(curve: Line, shear_stress: float) -> float:
    """A curve is a list of axial strains with their shear stresses. It is straight between them, from the origin."""
    if shear_stress > curve[-1][1]:
        raise NoSolution("the clay must carry more shear stress than its triaxial_curve reaches")
    return line_y(((0.0, 0.0), *((stress, strain) for strain, stress in curve)), shear_stress)


def modulus_between(curve: Line, low: float, high: float) -> float:
    """Undrained Young's modulus between two shear stresses. The deviator stress is twice the shear stress."""
    low = min(low, high - 1e-3)
    return 2 * (high - low) / (triaxial_strain(curve, high) - triaxial_strain(curve, low))
