"""Design strengths of the soils, and of their contact with the wall."""

from math import atan, radians, tan
from typing import NamedTuple

from wallcheck.checks.cases import MissingInput
from wallcheck.mechanics.pressure import Strength
from wallcheck.model.code import Code, Materials
from wallcheck.model.design import Design, Soil, Wall

ASSUMED_CRITICAL_ANGLE = radians(30)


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


def interface_friction(design: Design, strengths: Strengths, soil: Soil, ratio: str) -> float:
    """The code's design angle of friction between concrete and soil, as the named ratio of the soil's."""
    rules = design.code.methods
    if rules["interface_angle"] == "critical":
        return float(rules[ratio]) * strengths.angle(critical_angle(soil))
    return float(rules[ratio]) * strengths.friction(soil)


def wall_friction_share(code: Code, wall: Wall) -> float | None:
    """Of the critical-state angle, the most wall friction that the code allows, if it sets a limit."""
    share: float | None = code.methods.get("wall_friction_limit")
    return 1.0 if share and wall.embedded and wall.embedded.cast_in_place else share


def given_wall_friction(design: Design, strengths: Strengths, soil: Soil | None, phi: float) -> float:
    """The design value of `methods.wall_friction_angle`, in a soil whose design friction angle is phi."""
    given, share = design.methods.wall_friction_angle or 0.0, wall_friction_share(design.code, design.wall)
    if share and soil and soil.critical_friction_angle:
        phi = min(phi, strengths.angle(soil.critical_friction_angle))
    delta = strengths.angle(given)
    if design.wall.embedded:  # as in Bond et al. (2013), an angle within the code's usual limit stands
        delta = max(delta, min(given, 2 / 3 * phi))
    return min(delta, (share or 1.0) * phi)


def interface_assumptions(design: Design, soil: Soil) -> tuple[str, ...]:
    if design.code.methods["interface_angle"] != "critical" or soil.critical_friction_angle:
        return ()
    return (assumed_critical_angle(soil),)


def assumed_critical_angle(soil: Soil) -> str:
    return f"soils.{soil.name}.critical_friction_angle is taken as the lesser of friction_angle and 30 degrees"
