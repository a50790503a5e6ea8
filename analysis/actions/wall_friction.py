"""The design angle of friction δ on a wall's back, on a plane through the soil, and under a base."""

import math
from typing import NamedTuple

from wallcheck.analysis.actions.strengths import Strengths, assumed_critical_angle, critical_angle
from wallcheck.model.code import Code
from wallcheck.model.design import Design
from wallcheck.model.ground import Soil
from wallcheck.model.walls import EmbeddedWall, Structure, Wall

SEISMIC_LIMIT = (
    "in the earthquake, wall friction is cut to the limit of EN 1998-5, 7.3.2.3, which is quoted from memory"
)


class Friction(NamedTuple):
    angle: float
    warnings: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()


def on_plane(
    design: Design[Wall], strengths: Strengths, soil: Soil | None, phi: float, on_back: bool, slope: float
) -> Friction:
    """Beside a soil whose design friction angle is phi. In an earthquake the code may allow less on a wall."""
    static = _static(design, strengths, soil, phi, on_back, slope)
    share = design.code.rules.seismic_wall_friction_limit if strengths.seismic else 1.0
    most = max(share * phi, 0.0 if on_back else min(slope, phi))
    if share < 1 and static.angle > most + 1e-9:
        return Friction(most, (SEISMIC_LIMIT,), static.assumptions)
    return static


def under_base(design: Design, strengths: Strengths, soil: Soil) -> Friction:
    """The code's angle between a base and the soil."""
    return _by_the_code(design, strengths, soil, design.code.rules.base_friction_ratio)


def on_concrete(design: Design, strengths: Strengths, soil: Soil) -> Friction:
    """The code's angle between a wall's back and the soil."""
    return _by_the_code(design, strengths, soil, design.code.rules.wall_friction_ratio)


def greatest_share(code: Code, wall: Structure) -> float | None:
    """Of the critical-state angle, the most wall friction that the code allows, if it sets a limit."""
    share = code.rules.wall_friction_limit
    return 1.0 if share and isinstance(wall, EmbeddedWall) and wall.cast_in_place else share


def _static(
    design: Design[Wall], strengths: Strengths, soil: Soil | None, phi: float, on_back: bool, slope: float
) -> Friction:
    """The given angle; else the code's on a wall's back, and the slope's on a plane through soil."""
    methods = design.methods
    if methods.wall_friction_angle is not None and methods.earth_pressure not in ("rankine", "at_rest"):
        return Friction(_given(design, strengths, soil, phi, methods.wall_friction_angle))
    if methods.earth_pressure == "stress_field" and soil and (roughness := _roughness(design, strengths)) is not None:
        return Friction(math.atan(roughness * math.tan(phi)))
    if not on_back and methods.earth_pressure != "arching":
        return Friction(min(max(slope, 0.0), phi))
    return on_concrete(design, strengths, soil) if soil else Friction(0.0)


def _by_the_code(design: Design, strengths: Strengths, soil: Soil, ratio: float) -> Friction:
    if design.code.rules.interface_angle != "critical":
        return Friction(ratio * strengths.friction(soil))
    assumptions = () if soil.critical_friction_angle else (assumed_critical_angle(soil),)
    return Friction(ratio * strengths.angle(critical_angle(soil)), assumptions=assumptions)


def _given(design: Design, strengths: Strengths, soil: Soil | None, phi: float, given: float) -> float:
    """The design value of `methods.wall_friction_angle`."""
    share = greatest_share(design.code, design.wall)
    if share and soil and soil.critical_friction_angle:
        phi = min(phi, strengths.angle(soil.critical_friction_angle))
    delta = strengths.angle(given)
    if isinstance(design.wall, EmbeddedWall):  # as in Bond et al. (2013), an angle within the usual limit stands
        delta = max(delta, min(given, 2 / 3 * phi))
    return min(delta, (share or 1.0) * phi)


def _roughness(design: Design, strengths: Strengths) -> float | None:
    """tan δ / tan φ for the stress field, where the design or the code sets it."""
    if design.methods.wall_roughness is not None or not design.code.rules.roughness_from_material_factor:
        return design.methods.wall_roughness
    still = strengths.service or design.ground.foundation[0].soil.kind == "rock"
    return 0.0 if still else min(1.0, 1 / strengths.factors.friction)
