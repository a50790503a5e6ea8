"""The part of a gravity wall above each joint, as a wall of its own."""

import math
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from wallcheck.checks.cases.load_cases import Analysis, LoadCase, Situation
from wallcheck.checks.verdict import CHARACTERISTIC, DESIGN, Working
from wallcheck.mechanics.geometry import face_x
from wallcheck.model.design import Design, Joints, Layer, Load, Point
from wallcheck.model.units import LENGTH, MOMENT

_JUST_BELOW = 1e-9  # m


class JointCase(NamedTuple):
    """The forces above one joint. Moments are about the front edge of the contact between its two sides."""

    above: LoadCase
    strength: Joints
    name: str
    depth: float
    overhang: float
    """How far the upper part reaches in front of the contact."""
    width: float
    """Of the contact."""

    @property
    def arrangement(self) -> str:
        return f"{self.name}, {self.above.arrangement}".strip(", ")

    @property
    def restoring(self) -> float:
        return self.above.restoring - self.above.vertical * self.overhang

    @property
    def tensile_strength(self) -> float:
        """The design value. A bond takes the code's factor on cohesion."""
        return self.strength.tensile_strength / self.above.situation.strengths.factors.cohesion

    @property
    def moment_from_bond(self) -> float:
        """What the uncracked joint carries beyond the cracked one, which turns about its edge. The two never add."""
        return max(0.0, self.tensile_strength * self.width**2 / 6 - self.above.vertical * self.width / 3)

    @property
    def length_in_contact(self) -> float:
        """The whole width until the bond breaks in tension, and then the length in compression."""
        normal, moment = self.above.vertical, self.restoring - self.above.overturning
        at_back = (6 * moment / self.width - 2 * normal) / self.width
        if at_back >= -self.tensile_strength:
            return self.width
        return max(0.0, 3 * moment / normal) if normal > 0 else 0.0

    def values(self) -> list[Working]:
        return [
            ("depth_of_joint", self.depth, LENGTH, CHARACTERISTIC),
            ("width_of_joint", self.width, LENGTH, CHARACTERISTIC),
            *self.above.forces(),
            ("restoring_about_edge", self.restoring, MOMENT, DESIGN),
        ]


def exist(design: Design) -> bool:
    return bool(design.wall.joints and design.wall.joints.levels)


def cases(situation: Situation) -> list[JointCase]:
    design = situation.design
    wall = design.wall
    assert wall.joints
    found = []
    for level in wall.joints.levels:
        upper = situation.in_design(situation.analysis.part(level, _above))
        front = max(face_x(wall.front, level), face_x(wall.front, level - _JUST_BELOW))
        back = min(face_x(wall.back, level), face_x(wall.back, level - _JUST_BELOW))
        depth, overhang = wall.height - level, front - face_x(wall.front, level)
        name = f"joint {LENGTH.show(depth, design.units)} down"
        found += [JointCase(case, wall.joints, name, depth, overhang, back - front) for case in upper.cases()]
    return found


def _above(design: Design, level: float) -> Analysis:
    """The design of the part above a level, with its origin at the front of that part's foot."""
    wall, ground = design.wall, design.ground
    origin = face_x(wall.front, level)

    def moved(points: tuple[Point, ...]) -> tuple[Point, ...]:
        return tuple((x - origin, y - level) for x, y in points)

    def face(points: tuple[Point, ...]) -> tuple[Point, ...]:
        higher = (upper for _, upper in pairwise(points) if upper[1] > level)
        return moved(((face_x(points, level), level), *higher))

    def layers(column: tuple[Layer, ...]) -> tuple[Layer, ...]:
        return tuple(Layer(top - level, max(bottom - level, 0.0), soil) for top, bottom, soil in column if top > level)

    back = face(wall.back)
    part = replace(
        wall,
        height=wall.height - level,
        base_width=back[0][0],
        embedment=wall.embedment - level,
        front=face(wall.front),
        back=back,
        key=None,
    )
    around = replace(
        ground,
        retained=layers(ground.retained),
        front=layers(ground.front),
        surface=ground.surface._replace(points=moved(ground.surface.points)),
        water=ground.water._replace(behind=ground.water.behind - level, front=ground.water.front - level),
    )
    loads = tuple(_moved(design, load, level) for load in design.loads if _acts_above(load, level))
    return Analysis(replace(design, wall=part, ground=around, loads=loads))


def _acts_above(load: Load, level: float) -> bool:
    return load.type in ("surcharge", "strip") or load.top > level or math.isclose(load.top, level)


def _moved(design: Design, load: Load, level: float) -> Load:
    heel = design.wall.base_width - design.wall.back[-1][0]
    offset = load.offset if load.over_heel else max(load.offset, heel)
    return replace(load, top=max(load.top - level, 0.0), bottom=max(load.bottom - level, 0.0), offset=offset)
