"""The properties of a soil or of concrete, as the laws of a solid take them. Units are kN, m and radians."""

from typing import NamedTuple

from wallcheck.model.ground import Hardening

UNDRAINED_POISSON = 0.495
"""Undrained soil keeps its shear modulus, and all but keeps its volume."""


class Properties(NamedTuple):
    """Undrained soil has no friction angle, and its cohesion is cu."""

    shear_modulus: float
    poisson: float
    cohesion: float = 0.0
    friction_angle: float = 0.0
    dilation_angle: float = 0.0
    tensile_strength: float = 0.0
    at_rest: float = 1.0
    """K0 of the ground as it is found."""
    preload: float = 1.0
    """The overconsolidation ratio."""
    hardening: Hardening | None = None
