"""Design strengths of the soils."""

from math import atan, radians, tan
from typing import NamedTuple

from wallcheck.analysis import MissingInput
from wallcheck.mechanics.pressure import Strength
from wallcheck.model.code import Materials
from wallcheck.model.ground import Soil

ASSUMED_CRITICAL_ANGLE = radians(30)
ASSUMED_POISSONS_RATIO = 0.3


class Strengths(NamedTuple):
    """The factors on strength, and whether soils that can be drained or undrained are undrained."""

    factors: Materials
    short_term: bool
    critical: bool = False
    """Drained soils have softened to their critical state."""
    service: bool = False
    seismic: bool = False

    def undrained(self, soil: Soil) -> bool:
        return soil.undrained_strength is not None and (self.short_term or soil.friction_angle is None)

    def of(self, soil: Soil) -> Strength:
        if soil.undrained_strength is not None and self.undrained(soil):
            return Strength(0.0, soil.undrained_strength / self.factors.undrained)
        return Strength(self.friction(soil), 0.0 if self.critical else soil.cohesion / self.factors.cohesion)

    def friction(self, soil: Soil) -> float:
        """The drained design angle."""
        return self.angle(critical_angle(soil) if self.critical else peak_angle(soil))

    def drained_angle(self, soil: Soil) -> float:
        """The same, but 0 for a soil that has no friction angle."""
        return 0.0 if soil.friction_angle is None else self.friction(soil)

    def angle(self, characteristic: float) -> float:
        divisor = self.factors.friction
        return characteristic if divisor == 1 else atan(tan(characteristic) / divisor)


def peak_angle(soil: Soil) -> float:
    if soil.friction_angle is None:
        raise MissingInput(f"soils.{soil.name}.friction_angle")
    return soil.friction_angle


def critical_angle(soil: Soil) -> float:
    """The critical-state angle; where it is not given, the lesser of the friction angle and 30°."""
    return soil.critical_friction_angle or min(peak_angle(soil), ASSUMED_CRITICAL_ANGLE)


def assumed_critical_angle(soil: Soil) -> str:
    return f"soils.{soil.name}.critical_friction_angle is taken as the lesser of friction_angle and 30 degrees"


def poisson_of(soil: Soil) -> float:
    return ASSUMED_POISSONS_RATIO if soil.poissons_ratio is None else soil.poissons_ratio
