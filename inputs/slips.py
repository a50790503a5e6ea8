"""The keys of `methods` that concern slip surfaces."""

import math
from itertools import pairwise
from typing import Any

from wallcheck.inputs.findings import Findings
from wallcheck.model.design import Circle, Ground, Point, SlipMethod, Soil, Wall

_WEAKER = 0.85


def build(values: dict[str, Any], wall: Wall, ground: Ground | None, found: Findings) -> SlipMethod:
    method, written = values.get("slope"), values.get("slip_surface")
    reason = _reason_for_noncircular(wall, ground) if ground else ""
    surface: str | Circle | tuple[Point, ...] = "noncircular" if reason and method != "bishop" else "circular"
    if isinstance(written, dict):
        surface = _given(written, found)
    elif written:
        surface = written
    if reason and surface == "circular":
        found.warnings.append(f"{reason}, so a noncircular slip surface may be more critical than any circle")
    circular = surface == "circular" or isinstance(surface, Circle)
    if method == "bishop" and not circular:
        found.error(("methods", "slope"), "Bishop's method holds only for circles; use spencer or morgenstern_price")

    factor_on = values.get("factor_on", "soil")
    if ground and ground.slope and "factor_on" in values and (factor_on == "reinforcement" or not ground.slope.layers):
        found.error(("methods", "factor_on"), "in a slope this needs wall.reinforcement, and is soil or both")
    for key in ("tension_crack", "least_slip_depth"):
        if values.get(key, 0.0) >= wall.height - wall.embedment > 0:
            found.error(("methods", key), "this must be less than the height of ground that is retained")
    if values.get("least_slip_depth"):
        found.assumptions.append(f"slips less than {found.length(values['least_slip_depth'])} deep are passed over")
    crack, depth = values.get("tension_crack"), values.get("least_slip_depth", 0.0)
    return SlipMethod(method or ("bishop" if circular else "spencer"), surface, factor_on, crack, depth)


def _given(values: dict[str, Any], found: Findings) -> str | Circle | tuple[Point, ...]:
    path = ("methods", "slip_surface")
    found.warnings.append("only the given slip surface is checked, and another may be more critical")
    if values.keys() == {"centre", "radius"}:
        return Circle(values["centre"][0], values["centre"][1], values["radius"])
    if values.keys() != {"points"}:
        found.error(path, "give centre and radius, or points")
        return "circular"
    points = tuple((x, y) for x, y in values["points"])
    points = points[::-1] if points[0][0] > points[-1][0] else points
    if any(x1 <= x0 for (x0, _), (x1, _) in pairwise(points)):
        found.error((*path, "points"), "x must run one way from point to point; for a crack, give tension_crack")
    return points


def _reason_for_noncircular(wall: Wall, ground: Ground) -> str:
    if ground.rock_face or (wall.fill and wall.fill.face):
        return "a stable face stands behind the wall"
    if not ground.slope and ground.bedrock > -wall.base_width:
        return "bedrock is near the base"
    if ground.slope:
        soils = [soil for _, soil in ground.slope.strata]
    else:
        soils = [layer.soil for layer in ground.retained[-1:] + ground.foundation]
    # A weak stratum with no floor takes a deep circle. One between stronger ones takes a block.
    strengths = [_strength(soil, wall.height) for soil in soils] + [math.inf if math.isfinite(ground.bedrock) else 0.0]
    for index, soil in enumerate(soils[1:], 1):
        if strengths[index] < _WEAKER * min(strengths[index - 1], strengths[index + 1]):
            return f"{soil.name} is a weak layer"
    return ""


def _strength(soil: Soil, depth: float) -> float:
    """The lower of its shear strengths at a typical stress."""
    drained = (
        soil.cohesion + soil.unit_weight * depth * math.tan(soil.friction_angle) if soil.friction_angle else math.inf
    )
    return min(drained, soil.undrained_strength or math.inf)
