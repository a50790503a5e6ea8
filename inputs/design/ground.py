"""The `soils` and `ground` sections to a Ground, with the rules of plausibility."""

import math
from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise
from typing import Any

from wallcheck.inputs.findings import Findings
from wallcheck.inputs.nodes import Path, quoted, suggestion
from wallcheck.mechanics import granular
from wallcheck.mechanics.geometry import surface_y
from wallcheck.model.ground import Ground, Hardening, Layer, Soil, Surface, Water
from wallcheck.model.points import Line
from wallcheck.model.units import PCF
from wallcheck.model.walls import EmbeddedWall, MseWall, Wall


def soils(values: dict[str, dict[str, Any]], found: Findings) -> dict[str, Soil]:
    spellings: dict[str, str] = {}
    for name in values:
        if spellings.setdefault(name.casefold(), name) != name:
            found.error(("soils", name), f"this differs from {quoted(spellings[name.casefold()])} only in letter case")
    return {name: _soil(name, dict(given), found) for name, given in values.items()}


def build(values: dict[str, Any], named: dict[str, Soil], wall: Wall | None, found: Findings) -> Ground | None:
    height = wall.height if wall else math.nan
    if isinstance(wall, MseWall) and "retained" not in values:
        values = {**values, "retained": wall.fill.name}
    embedded = isinstance(wall, EmbeddedWall)
    if "retained" not in values or not (embedded or "foundation" in values):
        return None
    retained = _layers(values["retained"], ("ground", "retained"), named, height, found)
    if embedded:
        foundation = tuple(Layer(min(top, 0.0), bottom, soil) for top, bottom, soil in retained if bottom < 0)
        retained = tuple(layer for layer in retained if layer.top > 0)
    else:
        foundation = _layers(values["foundation"], ("ground", "foundation"), named, 0.0, found)
    front = _layers(values["front"], ("ground", "front"), named, height, found) if "front" in values else retained
    if not (wall and retained and foundation and front):
        return None
    if retained[-1].top <= 0:
        message = "this layer starts below the base; the soil under the base is ground.foundation"
        found.error(("ground", "retained", len(retained) - 1), message)

    given = values.get("water", {})
    water = Water(
        height - given.get("behind", math.inf),
        height - given.get("front", math.inf),
        water_weight(values, found),
    )
    behind, before, below = _joined(_above_base(retained)), _joined(_above_base(front)), _joined(foundation)
    ground = Ground(
        retained=behind,
        front=before,
        foundation=below,
        soils=each_once(layer.soil for layer in behind + before + below),
        surface=_surface(values, wall, found),
        front_slope=values.get("front_slope", 0.0),
        water=water,
        rock_face=values.get("rock_face"),
        front_drop=values.get("front_slope_height", math.inf),
        bedrock=values.get("bedrock", -math.inf),
        flow=given.get("flow"),
    )
    if ground.flow == "linear_seepage" and not embedded:
        found.error(
            ("ground", "water", "flow"), "this is only for an embedded wall; under a base, uplift is linear anyway"
        )
    if "front_slope_height" in values and not ground.front_slope:
        found.error(("ground", "front_slope_height"), "this needs ground.front_slope")
    if ground.bedrock > 0:
        found.error(
            ("ground", "bedrock"), "this is a level (y), so it is 0 at the underside of the wall and negative below"
        )
    for soil in each_once(layer.soil for layer in retained + front + foundation if layer.soil.ru):
        found.error(("soils", soil.name, "ru"), "this is only for a bare slope; behind a wall, give ground.water")
    _require_saturated_weights(ground, wall, found)
    lowest = min(y for _, y in (*ground.surface.points, (0.0, surface_y(ground.surface, wall.base_width))))
    if lowest < water.behind - 1e-9:
        found.error(("ground", "water", "behind"), "the water stands above the retained ground, which is not supported")
    return ground


def each_once(in_order: Iterable[Soil]) -> tuple[Soil, ...]:
    return tuple({soil.name: soil for soil in in_order}.values())


def water_weight(values: dict[str, Any], found: Findings) -> float:
    return float(values.get("water", {}).get("unit_weight", 9.81 if found.system == "SI" else 62.4 * PCF))


def named_soil(name: str, path: Path, named: dict[str, Soil], found: Findings) -> Soil | None:
    soil = named.get(name) or next((soil for key, soil in named.items() if key.casefold() == name.casefold()), None)
    if soil is None:
        found.incomplete = True
        found.error(path, f"there is no soil {quoted(name)}; {suggestion(name, named, 'the soils are')}")
    return soil


def require_saturated_weight(soil: Soil, found: Findings) -> None:
    if soil.saturated_unit_weight is None:
        found.error(("soils", soil.name, "saturated_unit_weight"), "this key is required, as the soil lies under water")


def _soil(name: str, values: dict[str, Any], found: Findings) -> Soil:
    path = ("soils", name)
    found.at_most_one(path, values, "cohesion", "attraction")
    if "friction_angle" not in values and {"critical_friction_angle", "relative_density"} <= values.keys():
        peak = granular.peak_angle(
            values["critical_friction_angle"],
            values["relative_density"],
            crushing_strength=values.get("crushing_strength"),
        )
        values.update(friction_angle=peak, peak_from_density=True)
        shown = f"{math.degrees(peak):.1f} degrees"
        found.assumptions.append(f"soils.{name}.friction_angle is taken as {shown}, from relative_density")
    if values.get("friction_angle") == 0:
        del values["friction_angle"]
        if "undrained_strength" not in values:
            found.error(
                (*path, "friction_angle"), "a soil with no friction is undrained: give undrained_strength instead"
            )
    elif "friction_angle" not in values:
        for key in ("cohesion", "attraction", "critical_friction_angle", "relative_density"):
            if values.get(key):
                found.error(
                    (*path, "friction_angle"), f"{key} needs this key; an undrained soil takes undrained_strength"
                )
    phi = values.get("friction_angle", math.nan)
    if "attraction" in values:
        attraction = values.pop("attraction")
        values["cohesion"] = attraction * math.tan(phi) if attraction else 0.0
    if values.get("critical_friction_angle", 0.0) > phi:
        found.error((*path, "critical_friction_angle"), "this must not exceed friction_angle")
    if values.get("saturated_unit_weight", math.inf) < values["unit_weight"] - 1e-9:
        found.error(
            (*path, "saturated_unit_weight"), "this must be at least unit_weight; it is not the submerged weight"
        )
    if values.get("dilation_angle", 0.0) > values.get("friction_angle", 0.0):
        found.error((*path, "dilation_angle"), "this must not exceed friction_angle")
    _check_compression(values, path, found)
    if "triaxial_curve" in values:
        values["triaxial_curve"] = _curve(values, path, found)
    if "hardening" in values:
        values["hardening"] = _hardening(values["hardening"], (*path, "hardening"), found)
    return Soil(name, **values)


def _check_compression(values: dict[str, Any], path: Path, found: Findings) -> None:
    found.at_most_one(path, values, "oedometer_modulus", "compression_index")
    if "compression_index" in values and "void_ratio" not in values:
        found.error((*path, "void_ratio"), "compression_index needs this key too")
    if "compression_index" in values and values.get("ocr", 1) > 1 and "recompression_index" not in values:
        found.error((*path, "recompression_index"), "compression_index needs this key too, as ocr is above 1")
    if values.get("recompression_index", 0.0) > values.get("compression_index", 0.0):
        found.error((*path, "recompression_index"), "this needs a compression_index that is no lower")


def _curve(values: dict[str, Any], path: Path, found: Findings) -> Line:
    points = tuple((point["strain"], point["shear_stress"]) for point in values["triaxial_curve"])
    if any(strain <= before or stress <= lower for (before, lower), (strain, stress) in pairwise(points)):
        found.error((*path, "triaxial_curve"), "strain and shear_stress must both rise from point to point")
    elif points[-1][1] > values.get("undrained_strength", math.inf) * (1 + 1e-9):
        found.error(
            (*path, "triaxial_curve"), "this exceeds undrained_strength; shear_stress is half the deviator stress"
        )
    return points


def _hardening(values: dict[str, float], path: Path, found: Findings) -> Hardening:
    secant = values["secant_modulus"]
    soil = Hardening(**{"oedometer_modulus": secant, "unloading_modulus": 3 * secant, **values})
    if soil.unloading_modulus < 2 * secant * (1 - 1e-9):
        found.error((*path, "unloading_modulus"), "this must be at least twice secant_modulus")
    return soil


def _layers(
    given: str | list[dict[str, Any]], path: Path, named: dict[str, Soil], top: float, found: Findings
) -> tuple[Layer, ...]:
    entries = [{"soil": given}] if isinstance(given, str) else given
    layers = []
    for index, entry in enumerate(entries):
        here = path if isinstance(given, str) else (*path, index)
        soil = named_soil(entry["soil"], here if isinstance(given, str) else (*here, "soil"), named, found)
        last = index == len(entries) - 1
        if last and "thickness" in entry:
            found.error(
                (*here, "thickness"), "the last layer goes on downwards; remove this, or add the layer below it"
            )
        elif not last and "thickness" not in entry:
            found.error((*here, "thickness"), "this key is required in every layer but the last")
        bottom = -math.inf if last else top - float(entry.get("thickness", math.nan))
        if soil:
            layers.append(Layer(top, bottom, soil))
        top = bottom
    return tuple(layers) if len(layers) == len(entries) else ()


def _joined(layers: tuple[Layer, ...]) -> tuple[Layer, ...]:
    """Neighbours of the same soil are one layer, so that how a log is split changes nothing."""
    joined: list[Layer] = []
    for layer in layers:
        if joined and replace(layer.soil, name="") == replace(joined[-1].soil, name=""):
            joined[-1] = joined[-1]._replace(bottom=layer.bottom)
        else:
            joined.append(layer)
    return tuple(joined)


def _above_base(layers: tuple[Layer, ...]) -> tuple[Layer, ...]:
    """The top layer also fills any slope, and the foundation takes over at the base."""
    return tuple(
        Layer(top if index else math.inf, max(bottom, 0.0), soil) for index, (top, bottom, soil) in enumerate(layers)
    )


def _surface(values: dict[str, Any], wall: Wall, found: Findings) -> Surface:
    crest = wall.back[-1]
    found.at_most_one(("ground",), values, "slope", "surface")
    slope = values.get("slope", 0.0)
    key = "surface" if "surface" in values else "slope"
    if "slope_height" in values and "slope" not in values:
        found.error(("ground", "slope_height"), "this needs ground.slope")
    if "surface" in values:
        points = [(x, y) for x, y in values["surface"]]
        if math.dist(points[0], crest) < 1e-3:
            del points[0]
        if any(x1 <= x0 for (x0, _), (x1, _) in pairwise([crest, *points])):
            start = f"[{found.length(crest[0])}, {found.length(crest[1])}]"
            found.error(
                ("ground", key), f"x must increase from point to point, beyond the back of the crest at {start}"
            )
            points = []
        surface = Surface((crest, *points))
    elif slope and "slope_height" in values:
        rise = math.copysign(values["slope_height"], slope)
        surface = Surface((crest, (crest[0] + rise / math.tan(slope), crest[1] + rise)))
    else:
        surface = Surface((crest,), slope)

    for name in ("slope", "front_slope"):
        degrees = math.degrees(values.get(name, 0.0))
        if (
            0 < degrees < 4.001
            and str(found.root.find(("ground", name)).value).replace(".", "").replace(",", "").isdigit()
        ):
            remedy = f"write {degrees:g} deg to confirm it, or a gradient as 2H:1V"
            found.warnings.append(f"ground.{name} is read as {degrees:g} degrees; {remedy}")
    if any(y0 - y1 > x1 - x0 + 1e-9 for (x0, y0), (x1, y1) in pairwise(surface.points)):
        found.error(("ground", key), "the ground falls more steeply than 45 degrees; y is measured up from the base")
    over_wall = [*wall.back[1:], (wall.base_width, wall.height if isinstance(wall, MseWall) else 0.1 * wall.height)]
    buried = all(not y > surface_y(surface, x) + 1e-9 for x, y in over_wall if x > crest[0])
    low = any(y < 0.1 * wall.height for x, y in surface.points if x < wall.base_width + wall.height)
    if (low or not buried) and not isinstance(wall, EmbeddedWall):
        found.error(("ground", key), "the ground falls too far: it must cover the back of the wall and its heel")
    return surface


def _require_saturated_weights(ground: Ground, wall: Wall, found: Findings) -> None:
    """More than a base width down, the lower weight of the dry soil errs on the safe side."""
    behind, front, water_weight = ground.water
    highest = max(behind, front)
    wet = [layer.soil for layer in ground.retained if layer.bottom < behind]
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
