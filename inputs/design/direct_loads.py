"""Loads that act on the wall itself, and not through the ground."""

import math
from typing import Any

from wallcheck.inputs.findings import Findings
from wallcheck.inputs.nodes import Path
from wallcheck.model.loads import LateralPressure, Load, WallLoad
from wallcheck.model.walls import Structure, Wall

_SHAPES = {"uniform": (1.0, 1.0), "triangular": (0.0, 1.0), "inverted_triangular": (1.0, 0.0)}
"""The share of the pressure at the top, and at the bottom."""


def on_wall(entry: dict[str, Any], shared: dict[str, Any], path: Path, wall: Structure | None, found: Findings) -> Load:
    level = (wall.height if wall else math.nan) - entry.get("depth", 0.0)
    forces = {key: entry[key] for key in ("vertical", "horizontal", "moment") if key in entry}
    if not forces:
        found.error(path, "give vertical, horizontal or moment")
    _require_above_base(level, path, wall, found)
    return WallLoad(**shared, level=level, **forces)


def lateral(entry: dict[str, Any], shared: dict[str, Any], path: Path, wall: Structure | None, found: Findings) -> Load:
    if not isinstance(wall, Wall):
        return LateralPressure(**shared, top=math.nan, bottom=math.nan, at_top=math.nan, at_bottom=math.nan)
    foot = wall.height - wall.nominal_height
    of_earth = entry["action"] == "seismic" or "pressure_per_height" in entry
    top = wall.height - entry["from_depth"] if "from_depth" in entry else wall.fill_level if of_earth else wall.height
    bottom = wall.height - entry["to_depth"] if "to_depth" in entry else foot
    if entry["action"] == "wind" and "to_depth" not in entry:
        bottom = max(wall.fill_level, wall.embedment)
        if top <= bottom:
            advice = "give ground.below_crest, or a negative from_depth for a fence on top"
            found.error(path, f"no part of the wall stands in the wind; {advice}")
    elif top <= bottom and top >= 0:
        found.error((*path, "to_depth"), "this must be deeper than from_depth")
    elif entry["action"] == "wind" and top <= wall.fill_level + 1e-9:
        found.warnings.append("the wind acts only below the retained ground; a fence on top has a negative from_depth")
    _require_above_base(min(top, bottom), path, wall, found)
    at_top, at_bottom = _pressures(entry, wall.fill_level - foot, path, found)
    return LateralPressure(**shared, top=top, bottom=bottom, at_top=at_top, at_bottom=at_bottom)


def _pressures(entry: dict[str, Any], retained_height: float, path: Path, found: Findings) -> tuple[float, float]:
    """At the top, and at the bottom."""
    found.at_most_one(path, entry, "pressure", "pressure_per_height")
    for other in ("shape", "pressure_per_height"):
        found.at_most_one(path, entry, other, "to_pressure")
    pressure = entry.get("pressure", math.nan)
    if "pressure_per_height" in entry:
        pressure = entry["pressure_per_height"] * retained_height
        found.assumptions.append(f"pressure_per_height is multiplied by a height of {found.length(retained_height)}")
    elif "pressure" not in entry:
        found.error((*path, "pressure"), "this key is required, or pressure_per_height")
    upper, lower = _SHAPES[entry.get("shape", "uniform")]
    return upper * pressure, entry.get("to_pressure", lower * pressure)


def _require_above_base(level: float, path: Path, wall: Structure | None, found: Findings) -> None:
    if wall and level < -1e-9:
        found.error(path, f"the load lies below the base, {found.length(wall.height)} down")
