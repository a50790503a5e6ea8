"""The `loads` section."""

import math
from collections import Counter
from typing import Any

from wallcheck.inputs.design import direct_loads
from wallcheck.inputs.findings import Findings
from wallcheck.inputs.nodes import Path
from wallcheck.mechanics.geometry import face_x, surface_y
from wallcheck.model.ground import Ground
from wallcheck.model.loads import Action, LateralPressure, Load, StripLoad, Surcharge, Vehicle
from wallcheck.model.units import FOOT, PCF, UNIT_WEIGHT
from wallcheck.model.walls import BareSlope, CantileverWall, EmbeddedWall, NailedWall, Structure, Wall, WallOnBase

# Feet of soil, for walls 5, 10 and 20 ft high (AASHTO LRFD, Tables 3.11.6.4-1 and 3.11.6.4-2).
_ABUTMENT, _AT_THE_FACE = (4.0, 3.0, 2.0), (5.0, 3.5, 2.0)
# The tables suppose ordinary soil. Under a lighter fill the weight for traffic rises to the usual one. In kN/m³.
_USUAL_SOIL, _LIGHTEST_SOIL, _LIGHT_FILL_FADES_OVER = 125 * PCF, 17.0, 2.0

_INFILTRATION = {"wide": 0.05, "narrow": 0.075}
"""The thrust over γw·H²."""


_PIECES = 4
"""A strip whose pressure varies is cut into so many even ones."""
_PSI = ("psi_0", "psi_1", "psi_2")


def build(
    entries: list[dict[str, Any]], wall: Structure | None, ground: Ground | None, found: Findings
) -> tuple[Load, ...]:
    kinds = Counter(entry["type"] for entry in entries)
    loads: list[Load] = []
    for index, entry in enumerate(entries):
        kind, path = entry["type"], ("loads", index)
        label = kind if kind in ("surcharge", "traffic", "infiltration") else f"{kind} load"
        if isinstance(wall, BareSlope):
            _check_on_slope(entry, path, wall, found)
        elif isinstance(wall, EmbeddedWall) and "over_heel" in entry:
            found.error((*path, "over_heel"), "this means nothing for an embedded wall; remove it")
        if isinstance(wall, Wall) and entry.get("offset", 0.0) < 0:
            found.error(
                (*path, "offset"), "this must not be negative; only a bare slope takes a load in front of its crest"
            )
        _check_action(entry, path, found)
        shared = {
            "name": entry.get("name") or (label if kinds[kind] == 1 else f"{label} [{index}]"),
            "is_named": bool(entry.get("name")),
            "action": Action(entry["action"]),
            **{key: entry.get(key) for key in ("factor", "concrete_factor", *_PSI)},
        }
        if kind == "wall":
            loads.append(direct_loads.on_wall(entry, shared, path, wall, found))
        elif kind == "lateral":
            loads.append(direct_loads.lateral(entry, shared, path, wall, found))
        elif kind == "infiltration":
            loads.append(_infiltration(entry, shared, path, wall, ground, found))
        else:
            loads += _on_ground(entry, shared, path, wall, ground, found)
    return tuple(loads)


def _check_action(entry: dict[str, Any], path: Path, found: Findings) -> None:
    if entry["action"] in ("wind", "seismic") and entry["type"] not in ("lateral", "wall"):
        found.error((*path, "action"), f"a {entry['action']} action is a load of type lateral or wall")
    for key in _PSI:
        if key in entry and entry["action"] not in ("variable", "wind"):
            found.error((*path, key), "only variable loads and wind have this; remove it")


def _on_ground(
    entry: dict[str, Any],
    shared: dict[str, Any],
    path: Path,
    wall: Structure | None,
    ground: Ground | None,
    found: Findings,
) -> list[Load]:
    placed = {**shared, "offset": entry.get("offset", 0.0), "over_heel": entry.get("over_heel", True)}
    if "depth" in entry and isinstance(wall, Wall) and ground:
        placed["level"] = _level_of_footing(entry, path, wall, ground, found)
    if entry["type"] == "strip" and "to_pressure" in entry:
        return _sloping_strip(entry, placed, path, found)
    if entry["type"] == "strip":
        return [_strip(entry, placed, path, wall, found)]
    if entry["type"] == "line" and isinstance(wall, BareSlope):  # on no width at all, it would punch into any soil
        width = wall.nominal_height / 20
        found.assumptions.append(f"{shared['name']} is spread over {found.length(width)}, from its offset back")
        return [StripLoad(**placed, force=entry["force"], width=width)]
    if entry["type"] == "line":
        return [StripLoad(**placed, force=entry["force"], width=0.0)]
    if entry["type"] == "point":
        return [_point(entry, placed, path, found)]
    if entry["type"] == "traffic":
        pressure = _traffic(entry, path, wall, ground, found) if wall and ground else math.nan
        return [Surcharge(**placed, pressure=pressure)]
    return [Surcharge(**placed, pressure=entry["pressure"])]


def _level_of_footing(entry: dict[str, Any], path: Path, wall: Wall, ground: Ground, found: Findings) -> float:
    if not entry["depth"]:
        return math.inf
    near = wall.crest_x + entry["offset"]
    level: float = surface_y(ground.surface, near) - entry["depth"]
    if level <= 0:
        found.error((*path, "depth"), "the footing lies below the wall, and does not push it; remove this load")
    elif near < face_x(wall.back, level) - 1e-9:
        found.error((*path, "depth"), "the footing cuts into the wall; check its depth and offset")
    found.at_most_one(path, entry, "depth", "pavement")
    found.at_most_one(path, entry, "depth", "length")
    return level


def _sloping_strip(entry: dict[str, Any], placed: dict[str, Any], path: Path, found: Findings) -> list[Load]:
    for key in ("pavement", "length", "shared_over", "locked_in"):
        found.at_most_one(path, entry, "to_pressure", key)
    width, near, far = entry["width"] / _PIECES, entry["pressure"], entry["to_pressure"]
    return [
        StripLoad(
            **{**placed, "offset": placed["offset"] + piece * width},
            force=width * (near + (far - near) * (piece + 0.5) / _PIECES),
            width=width,
            follows=piece > 0,
        )
        for piece in range(_PIECES)
    ]


def _point(entry: dict[str, Any], placed: dict[str, Any], path: Path, found: Findings) -> Load:
    """As a line load. Spread over 4/3 of its distance, it presses at every depth as much as Boussinesq's point load."""
    width = entry.get("width", 0.0)
    length = max(width, 4 / 3 * (entry["offset"] + width / 2))
    if length < 0.1:
        found.error((*path, "width"), "a load this near to the wall needs the width of the pad that it stands on")
        length = math.nan
    found.assumptions.append(
        f"{placed['name']} is taken as a line load, spread over {found.length(length)} of the wall"
    )
    return StripLoad(**placed, force=entry["force"] / length, width=width, local=True)


def _strip(entry: dict[str, Any], placed: dict[str, Any], path: Path, wall: Structure | None, found: Findings) -> Load:
    """It spreads through a pavement at 1 horizontal to 2 vertical, but not past the wall (Bolton, 1991, 2.3.2)."""
    spread = entry.get("pavement", 0.0) / 2
    towards_wall, force, vehicle = min(spread, max(0.0, placed["offset"])), entry["pressure"] * entry["width"], None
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
        return LateralPressure(**shared, top=math.nan, bottom=0.0, at_top=math.nan, at_bottom=math.nan)
    height = max(wall.fill_level, surface_y(ground.surface, wall.heel_x))
    pressure = _INFILTRATION[entry.get("fill", "narrow")] * ground.water.unit_weight * height
    return LateralPressure(**shared, top=height, bottom=0.0, at_top=pressure, at_bottom=pressure)


def _check_on_slope(entry: dict[str, Any], path: Path, slope: BareSlope, found: Findings) -> None:
    if entry["type"] in ("wall", "lateral", "point", "infiltration"):
        found.error(
            (*path, "type"), "a bare slope or a nailed wall takes only surcharge, traffic, strip and line loads"
        )
    elif keys := [key for key in ("over_heel", "depth") if key in entry]:
        found.error((*path, keys[0]), "this means nothing for a bare slope; remove it")
    elif entry["type"] not in ("strip", "line") and slope.plateau_x == slope.crest_x:
        found.error((*path, "type"), "there is no level ground behind the crest for this to cover; give a strip")
    if entry.get("offset", 0.0) < 0 and "pavement" in entry:
        found.error((*path, "pavement"), "this is only for a load behind the crest")
    if not isinstance(slope, NailedWall):
        found.assumptions.append(f"loads are placed behind the crest, which is at x = {found.length(slope.crest_x)}")


def _traffic(entry: dict[str, Any], path: Path, wall: Structure, ground: Ground, found: Findings) -> float:
    for key in ("offset", "abutment"):
        found.at_most_one(path, entry, "equivalent_height", key)
    equivalent: float | None = entry.get("equivalent_height")
    if equivalent is None:
        feet = min(20.0, max(5.0, (wall.fill_level if isinstance(wall, WallOnBase) else wall.nominal_height) / FOOT))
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
