"""The `wall` section to a Wall, with the rules of geometry."""

import math
from itertools import pairwise
from typing import Any, NamedTuple

from wallcheck.inputs.findings import Findings
from wallcheck.mechanics.geometry import face_x
from wallcheck.model.points import Line, Point
from wallcheck.model.units import ANGLE, PCF, PRESSURE
from wallcheck.model.walls import CantileverWall, GravityWall, Joints, Key, RigidWall, Stem

_SLACK = 1e-9
_SECTIONS = 10
_LIGHTEST_BONDED = 20.0
"""In kN/m³. A lighter wall is taken to be of gabions, cribs or dry stone."""


class Faces(NamedTuple):
    """Each from the foot up to the crest."""

    front: Line
    back: Line

    @property
    def height(self) -> float:
        return self.back[-1][1]

    @property
    def base_width(self) -> float:
        return self.back[0][0]


def build(values: dict[str, Any], found: Findings) -> RigidWall | None:
    faces = _cantilever(values, found) if values["type"] == "cantilever" else _gravity(values, found)
    if faces is None:
        return None
    height, width = faces.height, faces.base_width

    if values["embedment"] >= height:
        found.error(("wall", "embedment"), f"this must be less than the height, {found.length(height)}")
    if values.get("base_length", math.inf) < width:
        found.error(("wall", "base_length"), "this must be at least the base width")
    key = Key(**values["key"]) if "key" in values else None
    if key and key.offset + key.width > width + _SLACK:
        found.error(("wall", "key"), f"offset plus width reaches beyond the base, {found.length(width)}")
    unit_weight = values.get("unit_weight")
    if unit_weight is None:
        unit_weight, shown = (25.0, "25 kN/m3") if found.system == "SI" else (150 * PCF, "150 pcf")
        found.assumptions.append(f"wall.unit_weight is taken as {shown}")
    shared = {
        "height": height,
        "base_width": width,
        "embedment": values["embedment"],
        "front": faces.front,
        "back": faces.back,
        "unit_weight": unit_weight,
        "key": key,
        "base_length": values.get("base_length"),
    }
    if values["type"] == "gravity":
        return GravityWall(**shared, joints=_joints(values, faces, unit_weight, found))
    return CantileverWall(
        **shared,
        stem=Stem(values["base_thickness"], values["stem_bottom"], values["stem_top"]),
        youngs_modulus=values.get("youngs_modulus"),
        stem_moment_capacity=values.get("stem_moment_capacity"),
    )


def _joints(values: dict[str, Any], faces: Faces, unit_weight: float, found: Findings) -> Joints:
    """Courses are dry-laid unless the file gives them a bond. A monolithic wall has that of weak masonry."""
    height = faces.height
    levels = {y for face in faces for _, y in face}
    if "steps" not in values:
        levels.update(height * step / _SECTIONS for step in range(_SECTIONS))
    jointed = "steps" in values or "joint_friction_angle" in values or unit_weight < _LIGHTEST_BONDED
    defaults = {
        "joint_friction_angle": (math.radians(30), ANGLE),
        "joint_cohesion": (0.0 if jointed else 100.0, PRESSURE),
        "joint_tensile_strength": (0.0 if jointed else 200.0, PRESSURE),
    }
    assumed = [
        f"wall.{key} {quantity.show(size, found.system) if size else 0}"
        for key, (size, quantity) in defaults.items()
        if key not in values
    ]
    angle, cohesion, tension = (values.get(key, size) for key, (size, _) in defaults.items())
    assumptions = (f"the joints have {', '.join(assumed)}",) if assumed else ()
    return Joints(tuple(sorted(y for y in levels if 0 < y < height)), angle, cohesion, tension, assumptions)


def _cantilever(values: dict[str, Any], found: Findings) -> Faces:
    height, width, slab = values["height"], values["base_width"], values["base_thickness"]
    toe, top, bottom = values["toe"], values["stem_top"], values["stem_bottom"]
    if toe + bottom > width + _SLACK:
        message = f"toe plus stem_bottom, {found.length(toe + bottom)}, exceeds base_width, {found.length(width)}"
        found.error(("wall", "toe"), message)
    if slab >= height:
        found.error(("wall", "base_thickness"), f"this must be less than the height, {found.length(height)}")
    if top > bottom + _SLACK:
        found.error(("wall", "stem_top"), f"this must not exceed stem_bottom, {found.length(bottom)}")
    elif top < bottom - _SLACK and "batter" not in values:
        found.error(("wall", "batter"), "the stem tapers, so say which face slopes: front or back")
    heel = min(toe + bottom, width)
    crest = (heel - top, heel) if values.get("batter") == "front" else (toe, min(toe + top, heel))
    front = ((0.0, 0.0), (0.0, slab), (toe, slab), (crest[0], height))
    return Faces(front, ((width, 0.0), (width, slab), (heel, slab), (crest[1], height)))


def _gravity(values: dict[str, Any], found: Findings) -> Faces | None:
    shape = next((key for key in ("outline", "steps") if key in values), None)
    if shape is None:
        missing = [key for key in ("height", "base_width", "top_width") if key not in values]
        for key in missing:
            found.error(("wall", key), "this key is required, unless the wall is given as steps or an outline")
        if missing:
            return None
        height, lean = values["height"], values.get("front_batter", 0.0)
        return Faces(((0.0, 0.0), (lean, height)), ((values["base_width"], 0.0), (lean + values["top_width"], height)))

    for other in ("steps", "top_width", "front_batter"):
        if other != shape:
            found.at_most_one(("wall",), values, shape, other)
    faces = _outline(values["outline"], found) if shape == "outline" else _steps(values["steps"], found)
    if faces:
        for key, size in (("height", faces.height), ("base_width", faces.base_width)):
            if abs(values.get(key, size) - size) > 1e-3:
                found.error(("wall", key), f"this disagrees with {shape}, which gives {found.length(size)}; remove it")
    return faces


def _steps(steps: list[dict[str, float]], found: Findings) -> Faces:
    front: list[Point] = []
    back: list[Point] = []
    x = y = 0.0
    for index, step in enumerate(steps):
        x += step.get("setback", 0.0)
        if index == 0 and abs(x) > 0:
            found.error(("wall", "steps", 0, "setback"), "the lowest course starts at the toe; remove this")
        elif index and (x >= back[-1][0] or x + step["width"] <= front[-1][0]):
            found.error(("wall", "steps", index), "this course does not rest on the one below")
        top = y + step["height"]
        front += [(x, y), (x, top)]
        back += [(x + step["width"], y), (x + step["width"], top)]
        y = top
    return Faces(tuple(front), tuple(back))


def _outline(corners: list[list[float]], found: Findings) -> Faces | None:
    points = [(x, y) for x, y in corners]
    if any(math.isnan(x + y) for x, y in points):
        return None
    points = [point for point, after in zip(points, points[1:] + points[:1], strict=True) if point != after]
    base = [x for x, y in points if y == 0]
    height = max((y for _, y in points), default=0.0)
    if len(base) < 2 or min(base) != 0 or max(base) < 0.1 or min(y for _, y in points) < 0:
        found.error(
            ("wall", "outline"),
            "the outline needs a level base on y = 0 that starts at [0, 0]; a shear key is wall.key",
        )
        return None
    if not 0.2 <= height <= 60 or max(abs(x) for x, _ in points) > 150:
        found.error(
            ("wall", "outline"),
            f"the outline's size is implausible, {found.length(height)} high; check its units",
        )
        return None

    if sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in pairwise(points + points[:1])) < 0:
        points.reverse()
    heel = points.index((max(base), 0.0))
    around = points[heel:] + points[:heel]
    crest = [index for index, (_, y) in enumerate(around) if y == height]
    toe = around.index((0.0, 0.0))
    back, front = tuple(around[: crest[0] + 1]), tuple(around[toe : crest[-1] - 1 : -1])
    rising = all(y0 <= y1 for face in (front, back) for (_, y0), (_, y1) in pairwise(face))
    whole = crest[-1] - crest[0] + 1 == len(crest) and toe > crest[-1] and all(y == 0 for _, y in around[toe:])
    levels = {y + side for _, y in points for side in (-1e-6, 0.0) if 0 <= y + side < height}
    if not (rising and whole and all(face_x(front, y) < face_x(back, y) for y in levels)):
        found.error(
            ("wall", "outline"),
            "the outline must not cross itself, and a horizontal line may cut it only once",
        )
        return None
    return Faces(front, back)
