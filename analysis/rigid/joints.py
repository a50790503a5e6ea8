"""The part of a gravity wall above each joint, as a wall of its own."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from wallcheck.analysis.keeping import kept
from wallcheck.analysis.rigid.arrangements import load_cases
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.situations import Analysis, Situation, label
from wallcheck.mechanics.geometry import face_x
from wallcheck.mechanics.pressure import Force
from wallcheck.mechanics.working import BLANK, CHARACTERISTIC, Sheet
from wallcheck.model.design import Design
from wallcheck.model.ground import Layer
from wallcheck.model.loads import GroundLoad, LateralPressure, Load, WallLoad
from wallcheck.model.points import Line, Point
from wallcheck.model.units import LENGTH, MOMENT
from wallcheck.model.walls import GravityWall, Joints

_JUST_BELOW = 1e-9  # m


class JointCase(NamedTuple):
    """The forces above one joint."""

    above: LoadCase[GravityWall]
    strength: Joints
    name: str
    depth: float
    overhang: float
    """How far the upper part reaches in front of the contact between the two sides of the joint."""
    width: float
    """Of that contact."""

    @property
    def arrangement(self) -> str:
        return label(self.name, self.above.arrangement)

    @property
    def tensile_strength(self) -> float:
        """The design value. A bond takes the code's factor on cohesion."""
        return self.strength.tensile_strength / self.above.situation.strengths.factors.cohesion

    @property
    def length_in_contact(self) -> float:
        """The whole width until the bond breaks in tension, and then the length in compression."""
        forces = self.forces(BLANK)
        normal, moment = forces.vertical, forces.restoring - forces.overturning
        at_back = (6 * moment / self.width - 2 * normal) / self.width
        if at_back >= -self.tensile_strength:
            return self.width
        return max(0.0, 3 * moment / normal) if normal > 0 else 0.0

    def forces(self, sheet: Sheet) -> Force:
        """The design resultant, with its moments about the front edge of the contact."""
        sheet.given("depth_of_joint", self.depth, LENGTH)
        sheet.given("width_of_joint", self.width, LENGTH)
        forces = self.above.forces(sheet)
        sheet.describe("the part above the joint")
        restoring = forces.restoring - forces.vertical * sheet.optional(
            "overhang", self.overhang, LENGTH, CHARACTERISTIC
        )
        return forces._replace(restoring=sheet.let("restoring_about_edge", restoring, MOMENT))


def exist(design: Design[GravityWall]) -> bool:
    return bool(design.wall.joints.levels)


def cases(situation: Situation[GravityWall]) -> list[JointCase]:
    wall, found = situation.design.wall, []
    for level in wall.joints.levels:
        upper = situation.of_another(_above(situation.analysis, level))
        front = max(face_x(wall.front, level), face_x(wall.front, level - _JUST_BELOW))
        back = min(face_x(wall.back, level), face_x(wall.back, level - _JUST_BELOW))
        depth, overhang = wall.height - level, front - face_x(wall.front, level)
        name = f"joint {LENGTH.show(depth, situation.design.units)} down"
        found += [JointCase(case, wall.joints, name, depth, overhang, back - front) for case in load_cases(upper)]
    return found


@kept
def _above(whole: Analysis[GravityWall], level: float) -> Analysis[GravityWall]:
    """The design of the part above a level, with its origin at the front of that part's foot."""
    design = whole.design
    wall, ground, origin = design.wall, design.ground, (face_x(design.wall.front, level), level)
    front, back = _moved(_face_above(wall.front, level), origin), _moved(_face_above(wall.back, level), origin)
    part = replace(
        wall,
        height=wall.height - level,
        base_width=face_x(wall.back, level) - face_x(wall.front, level),
        embedment=wall.embedment - level,
        front=front,
        back=back,
        key=None,
    )
    around = replace(
        ground,
        retained=_layers_above(ground.retained, level),
        front=_layers_above(ground.front, level),
        surface=ground.surface._replace(points=_moved(ground.surface.points, origin)),
        water=ground.water._replace(behind=ground.water.behind - level, front=ground.water.front - level),
    )
    return Analysis(replace(design, wall=part, ground=around, loads=tuple(_loads_above(design, level))))


def _moved(points: Line, origin: Point) -> Line:
    x0, y0 = origin
    return tuple((x - x0, y - y0) for x, y in points)


def _face_above(face: Line, level: float) -> Line:
    return (face_x(face, level), level), *((x, y) for x, y in face if y > level)


def _layers_above(column: tuple[Layer, ...], level: float) -> tuple[Layer, ...]:
    return tuple(Layer(top - level, max(bottom - level, 0.0), soil) for top, bottom, soil in column if top > level)


def _loads_above(design: Design[GravityWall], level: float) -> Iterator[Load]:
    heel = design.wall.base_width - design.wall.crest_x
    for load in design.loads:
        if isinstance(load, GroundLoad):
            yield load if load.over_heel else replace(load, offset=max(load.offset, heel))
        elif isinstance(load, WallLoad) and _reaches(load.level, level):
            yield replace(load, level=max(load.level - level, 0.0))
        elif isinstance(load, LateralPressure) and _reaches(load.top, level):
            yield replace(load, top=max(load.top - level, 0.0), bottom=max(load.bottom - level, 0.0))


def _reaches(top: float, level: float) -> bool:
    return top > level or math.isclose(top, level)
