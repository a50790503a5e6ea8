"""The `loads` and `compaction` sections."""

import math
from collections import Counter
from typing import Any

from wallcheck.inputs import limits
from wallcheck.inputs.findings import Findings
from wallcheck.inputs.nodes import Path
from wallcheck.mechanics.geometry import surface_y
from wallcheck.model.ground import Ground
from wallcheck.model.loads import Compaction, LateralPressure, Load, StripLoad, Surcharge, Vehicle, WallLoad
from wallcheck.model.units import FOOT, GRAVITY, PCF, UNIT_WEIGHT
from wallcheck.model.walls import BareSlope, CantileverWall, EmbeddedWall, Structure, WallOnBase

# Feet of soil, for walls 5, 10 and 20 ft high (AASHTO LRFD, Tables 3.11.6.4-1 and 3.11.6.4-2).
_ABUTMENT, _AT_THE_FACE = (4.0, 3.0, 2.0), (5.0, 3.5, 2.0)
# The tables suppose ordinary soil. Under a lighter fill the weight for traffic rises to the usual one. In kN/m³.
_USUAL_SOIL, _LIGHTEST_SOIL, _LIGHT_FILL_FADES_OVER = 125 * PCF, 17.0, 2.0

_INFILTRATION = {"wide": 0.05, "narrow": 0.075}
"""The thrust over γw·H²."""


def build(
    entries: list[dict[str, Any]], wall: Structure | None, ground: Ground | None, found: Findings
) -> tuple[Load, ...]:
    kinds = Counter(entry["type"] for entry in entries)
    loads = []
    for index, entry in enumerate(entries):
        kind, path = entry["type"], ("loads", index)
        label = kind if kind in ("surcharge", "traffic", "infiltration") else f"{kind} load"
        if isinstance(wall, BareSlope):
            _check_on_slope(entry, path, wall, found)
        elif isinstance(wall, EmbeddedWall) and "over_heel" in entry:
            found.error((*path, "over_heel"), "this means nothing for an embedded wall; remove it")
        shared = {
            "name": entry.get("name") or (label if kinds[kind] == 1 else f"{label} [{index}]"),
            "variable": entry["action"] == "variable",
            "factor": entry.get("factor"),
            "concrete_factor": entry.get("concrete_factor"),
        }
        if kind in ("wall", "lateral"):
            loads.append(_on_wall(entry, shared, path, wall, found))
        elif kind == "infiltration":
            loads.append(_infiltration(entry, shared, path, wall, ground, found))
        else:
            loads.append(_on_ground(entry, shared, path, wall, ground, found))
    ways = math.prod(map(_ways_to_act, loads))
    if ways > limits.LOAD_ARRANGEMENTS:
        message = f"the loads can be arranged in more than {limits.LOAD_ARRANGEMENTS} ways; merge some of them"
        found.error(("loads",), message)
    return tuple(loads)


def _ways_to_act(load: Load) -> int:
    """On and off, or high and low. A variable surcharge may also stop short of the heel."""
    if isinstance(load, Surcharge):
        return 3 if load.variable else 1
    return 2


def _on_wall(
    entry: dict[str, Any], shared: dict[str, Any], path: Path, wall: Structure | None, found: Findings
) -> Load:
    height, nominal = (wall.height, wall.nominal_height) if wall else (math.nan, math.nan)
    top = height - entry.get("depth", entry.get("from_depth", 0.0))
    bottom = height - entry.get("to_depth", nominal)
    forces = {key: entry[key] for key in ("vertical", "horizontal", "moment") if key in entry}
    if entry["type"] == "wall" and not forces:
        found.error(path, "give vertical, horizontal or moment")
    if top < 0 or bottom < -1e-9:
        found.error(path, f"the load lies below the base, {found.length(height)} down")
    elif entry["type"] == "lateral" and top <= bottom:
        found.error((*path, "to_depth"), "this must be deeper than from_depth")
    if entry["type"] == "wall":
        return WallLoad(**shared, level=top, **forces)
    return LateralPressure(**shared, pressure=entry["pressure"], top=top, bottom=bottom)


def _on_ground(
    entry: dict[str, Any],
    shared: dict[str, Any],
    path: Path,
    wall: Structure | None,
    ground: Ground | None,
    found: Findings,
) -> Load:
    placed = {**shared, "offset": entry.get("offset", 0.0), "over_heel": entry.get("over_heel", True)}
    if entry["type"] == "strip":
        return _strip(entry, placed, path, wall, found)
    if entry["type"] == "line":
        return StripLoad(**placed, force=entry["force"], width=0.0)
    if entry["type"] == "traffic":
        return Surcharge(**placed, pressure=_traffic(entry, path, wall, ground, found) if wall and ground else math.nan)
    return Surcharge(**placed, pressure=entry["pressure"])


def _strip(entry: dict[str, Any], placed: dict[str, Any], path: Path, wall: Structure | None, found: Findings) -> Load:
    """It spreads through a pavement at 1 horizontal to 2 vertical, but not past the wall (Bolton, 1991, 2.3.2)."""
    spread = entry.get("pavement", 0.0) / 2
    towards_wall, force, vehicle = min(spread, placed["offset"]), entry["pressure"] * entry["width"], None
    for key, other in (("length", "shared_over"), ("shared_over", "length"), ("locked_in", "length")):
        if key in entry and other not in entry:
            found.error((*path, other), f"{key} needs this key too")
    if "length" in entry and "shared_over" in entry:
        if wall and not isinstance(wall, CantileverWall):
            found.error((*path, "length"), "only a cantilever wall can share a load along its length; remove this")
        vehicle = Vehicle(entry["length"] + 2 * spread, entry["shared_over"], entry.get("locked_in", 0.0))
        force *= entry["length"] / vehicle.length
    placed = {**placed, "offset": placed["offset"] - towards_wall}
    return StripLoad(**placed, force=force, width=entry["width"] + spread + towards_wall, vehicle=vehicle)


def _infiltration(
    entry: dict[str, Any],
    shared: dict[str, Any],
    path: Path,
    wall: Structure | None,
    ground: Ground | None,
    found: Findings,
) -> Load:
    """A uniform pressure over the height of the plane through the heel (Bolton, 1991, 2.4)."""
    if isinstance(wall, EmbeddedWall):
        found.error((*path, "type"), "an embedded wall has no drained fill behind it; give ground.water")
    if not (isinstance(wall, WallOnBase) and ground):
        return LateralPressure(**shared, pressure=math.nan, top=math.nan, bottom=0.0)
    height = max(wall.height, surface_y(ground.surface, wall.base_width))
    pressure = _INFILTRATION[entry.get("fill", "narrow")] * ground.water.unit_weight * height
    return LateralPressure(**shared, pressure=pressure, top=height, bottom=0.0)


def _check_on_slope(entry: dict[str, Any], path: Path, slope: BareSlope, found: Findings) -> None:
    if entry["type"] in ("wall", "lateral", "line", "infiltration"):
        found.error((*path, "type"), "a bare slope takes only surcharge, traffic and strip loads")
    elif "over_heel" in entry:
        found.error((*path, "over_heel"), "this means nothing for a bare slope; remove it")
    elif entry["type"] != "strip" and slope.plateau_x == slope.crest_x:
        found.error((*path, "type"), "there is no level ground behind the crest for this to cover; give a strip")
    found.assumptions.append(f"loads are placed behind the crest, which is at x = {found.length(slope.crest_x)}")


def _traffic(entry: dict[str, Any], path: Path, wall: Structure, ground: Ground, found: Findings) -> float:
    for key in ("offset", "abutment"):
        found.at_most_one(path, entry, "equivalent_height", key)
    equivalent: float | None = entry.get("equivalent_height")
    if equivalent is None:
        feet = min(20.0, max(5.0, wall.nominal_height / FOOT))
        low, middle, high = _ABUTMENT if entry.get("abutment") else _AT_THE_FACE
        tabled = low + (middle - low) * (feet - 5) / 5 if feet < 10 else middle + (high - middle) * (feet - 10) / 10
        clear = not entry.get("abutment") and entry.get("offset", 0.0) >= FOOT - 1e-9
        equivalent = FOOT * (high if clear else tabled)
        found.assumptions.append(f"traffic is taken as {found.length(equivalent)} of soil (AASHTO LRFD, 3.11.6.4)")
    soils = ground.soils if isinstance(wall, BareSlope) else [layer.soil for layer in ground.retained]
    own = max(soil.unit_weight for soil in soils)
    lightness = min(1.0, max(0.0, (_LIGHTEST_SOIL - own) / _LIGHT_FILL_FADES_OVER))
    weight = own + lightness * (_USUAL_SOIL - own)
    if lightness:
        shown = UNIT_WEIGHT.show(weight, found.system)
        found.assumptions.append(f"the fill is light but traffic is not, so its equivalent soil weighs {shown}")
    return equivalent * weight


def compaction(values: dict[str, Any], found: Findings) -> Compaction:
    found.at_most_one(("compaction",), values, "line_load", "mass_per_metre")
    line_load = values.get("line_load", math.nan)
    if "mass_per_metre" in values:
        if "dynamic_factor" not in values:
            found.error(("compaction", "dynamic_factor"), "this key is required with mass_per_metre")
        line_load = values["mass_per_metre"] * GRAVITY / 1000 * values.get("dynamic_factor", math.nan)
    elif "line_load" not in values:
        found.error(("compaction", "line_load"), "give this key, or mass_per_metre with dynamic_factor")
    elif "dynamic_factor" in values:
        found.error(("compaction", "dynamic_factor"), "line_load includes the dynamic force already; remove this")
    if values.get("near_wall_line_load", 0.0) > line_load:
        found.error(("compaction", "near_wall_line_load"), "this must not exceed the main machine's line load")
    return Compaction(line_load, values.get("method", "bolton"), values.get("near_wall_line_load"))
