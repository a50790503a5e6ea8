"""The keys `ground.water` and `ground.accidental_water`, and what water asks of the soils."""

import math
from dataclasses import replace
from typing import Any

from wallcheck.inputs.findings import Findings
from wallcheck.mechanics.geometry import surface_y
from wallcheck.model.ground import Ground, Soil, Water
from wallcheck.model.units import PCF
from wallcheck.model.walls import NO_FILL, MseWall, Wall

_DEEPEST = 10
"""In heights of the wall. Deeper water has no effect, so a level above a datum may have been given."""


def usual(values: dict[str, Any], height: float, found: Findings) -> Water:
    given = values.get("water", {})
    if math.inf > given.get("behind", 0.0) > _DEEPEST * height:
        depth = found.length(given["behind"])
        found.warnings.append(
            f"ground.water.behind is a depth and not a level, so the water lies {depth} below the top"
        )
    return Water(
        height - given.get("behind", math.inf), height - given.get("front", math.inf), water_weight(values, found)
    )


def in_accident(values: dict[str, Any], wall: Wall, ground: Ground, found: Findings) -> Water | None:
    """In front it stays at its usual level unless it is given. With no usual water, that is the foot of the wall."""
    if "accidental_water" not in values:
        return None
    given, usual_front = values["accidental_water"], ground.water.front
    front = wall.height - given["front"] if "front" in given else usual_front if usual_front > -math.inf else 0.0
    if "front" not in given:
        found.assumptions.append(f"ground.accidental_water.front is taken as {found.length(wall.height - front)}")
    flood = ground.water._replace(behind=wall.height - given["behind"], front=front)
    check(replace(ground, water=flood), wall, "accidental_water", found)
    return flood


def check(ground: Ground, wall: Wall, key: str, found: Findings) -> None:
    """Water may stand on the retained ground only where the wall rises above that ground to hold it."""
    require_saturated_weights(ground, wall, found)
    lowest = min(y for _, y in (*ground.surface.points, (0.0, surface_y(ground.surface, wall.base_width))))
    if lowest < ground.water.behind - 1e-9 and ground.water.behind <= wall.fill_level + 1e-9:
        advice = "it may only where the wall stands above its fill, by ground.below_crest"
        found.error(("ground", key, "behind"), f"the water stands above the retained ground; {advice}")


def water_weight(values: dict[str, Any], found: Findings) -> float:
    return float(values.get("water", {}).get("unit_weight", 9.81 if found.system == "SI" else 62.4 * PCF))


def require_saturated_weight(soil: Soil, found: Findings) -> None:
    if soil.saturated_unit_weight is None:
        found.error(("soils", soil.name, "saturated_unit_weight"), "this key is required, as the soil lies under water")


def require_saturated_weights(ground: Ground, wall: Wall, found: Findings) -> None:
    """More than a base width down, the lower weight of the dry soil errs on the safe side."""
    behind, front, water_weight = ground.water
    highest = max(behind, front)
    wet = [layer.soil for layer in ground.retained if layer.bottom < min(behind, wall.fill_level - 2 * NO_FILL)]
    wet += [layer.soil for layer in ground.front if layer.bottom < min(front, wall.embedment)]
    wet += [
        soil
        for top, bottom, soil in ground.foundation
        if bottom < highest and (min(top, highest) > -wall.base_width or soil.unit_weight <= water_weight)
    ]
    if isinstance(wall, MseWall) and behind > 0:
        wet.append(wall.fill)
    for soil in wet:
        require_saturated_weight(soil, found)
