"""A soil-nailed wall. It is described as other walls are, and checked as a steep slope."""

import math
from itertools import pairwise
from typing import Any

from wallcheck.inputs.design import gradients, ground, nails
from wallcheck.inputs.design.water import require_saturated_weight, water_weight
from wallcheck.inputs.findings import Findings
from wallcheck.mechanics import cells
from wallcheck.model.ground import Ground, Soil, Stratum, Surface, Water
from wallcheck.model.points import Line, Point
from wallcheck.model.walls import NailedWall

_WIDEST_GAP, _LONGEST_OVERHANG = 2.0, 1.2
"""Of the facing: between two nails, and beyond the top or the lowest row. More draws a warning."""


def build(
    structure: dict[str, Any], values: dict[str, Any], soils: dict[str, Soil], found: Findings
) -> tuple[NailedWall, Ground] | tuple[None, None]:
    before, height = len(found.problems), structure["height"]
    top = (height * math.tan(structure.get("batter", 0.0)), height)
    layers = gradients.in_layers(
        ground.layers_of(values["retained"], ("ground", "retained"), soils, height, found), height
    )
    surface, water = _surface(values, top, found), _water_line(values, top, found)
    for _, bottom, soil in layers:
        if not soil.has_strength:
            found.error(("soils", soil.name, "friction_angle"), "this key is required, or undrained_strength")
        if water and bottom < water[-1][1]:
            require_saturated_weight(soil, found)
    if values.get("bedrock", 0.0) > 0:
        found.error(("ground", "bedrock"), "this is a level (y), so it is 0 at the toe and negative below")
    if len(found.problems) > before or math.isnan(top[0]):
        return None, None
    wall = NailedWall(
        height=surface[-1][1] - surface[0][1],
        top=top,
        strata=tuple(
            Stratum(((0.0, layer.top if index else cells.FAR / 2),), layer.soil) for index, layer in enumerate(layers)
        ),
        water_line=water,
        crest_x=top[0],
        plateau_x=math.inf,
        nails=nails.rows(structure["nails"], surface, top, 1.0, found),
    )
    _warn_of_bare_facing(wall, found)
    site = Ground(
        retained=(),
        front=(),
        foundation=(),
        soils=ground.each_once(layer.soil for layer in layers),
        surface=Surface(surface),
        front_slope=0.0,
        water=Water(-math.inf, -math.inf, water_weight(values, found)),
        bedrock=values.get("bedrock", -math.inf),
    )
    return wall, site


def _warn_of_bare_facing(wall: NailedWall, found: Findings) -> None:
    levels = [row.head[1] for row in wall.nails]
    gaps = [*(upper - lower for upper, lower in pairwise(levels)), *(row.spacing for row in wall.nails)]
    overhangs = [wall.nominal_height - max(levels, default=0.0), min(levels, default=0.0)]
    for sizes, limit, verb in ((gaps, _WIDEST_GAP, "spans"), (overhangs, _LONGEST_OVERHANG, "overhangs")):
        if (size := max(sizes, default=0.0)) > limit + 1e-6:
            found.warnings.append(
                f"the facing {verb} {found.length(size)} with no nail, and failure there is not checked"
            )


def _surface(values: dict[str, Any], top: Point, found: Findings) -> Line:
    """A slope on either side needs its height."""
    points = [(0.0, 0.0), top]
    for key in ("slope", "front_slope"):
        angle, height = values.get(key, 0.0), values.get(f"{key}_height", 0.0)
        if angle < 0:
            found.error(
                ("ground", key), "the ground behind a nailed wall cannot fall; give it as a bare slope with nails"
            )
        elif bool(angle) != bool(height):
            found.error(
                ("ground", f"{key}_height" if angle else key),
                f"beside a nailed wall, {key} and {key}_height go together",
            )
        elif angle and key == "slope":
            points.append((top[0] + height / math.tan(angle), top[1] + height))
        elif angle:
            points.insert(0, (-height / math.tan(angle), -height))
    (left, low), (right, high) = points[0], points[-1]
    return (left - top[1], low), *points, (right + top[1], high)


def _water_line(values: dict[str, Any], top: Point, found: Findings) -> Line:
    """The water behind stands right up to the facing, which is on the safe side of any drains."""
    if "water" not in values:
        return ()
    (x, height), given = top, values["water"]
    behind, front = height - given["behind"], height - given["front"]
    if front > behind:
        found.error(("ground", "water", "front"), "the water in front of a nailed wall cannot stand above that behind")
    if front <= 0 and values.get("front_slope"):
        fall = min(front, -values.get("front_slope_height", 0.0))
        in_front: Line = (
            (fall / math.tan(values["front_slope"]), fall),
            (front / math.tan(values["front_slope"]), front),
        )
    else:
        in_front = ((-height, front),)
    return (
        *in_front,
        (x * max(front, 0.0) / height, front),
        (x * max(behind, 0.0) / height, behind),
        (x + height, behind),
    )
