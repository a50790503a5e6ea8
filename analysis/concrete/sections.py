"""The sections along the stem, the heel and the toe, and the design forces on each.

A positive moment stretches the face that has the main bars: the back of the stem, the top of the heel, and
the bottom of the toe.
"""

from typing import NamedTuple

from wallcheck.analysis.concrete import base_loads, members
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.rigid.above_section import Part, stem_actions, strips_on_stem, vertical_load
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.situations import Situation
from wallcheck.mechanics.concrete import Slab
from wallcheck.mechanics.working import BLANK, DESIGN, Sheet
from wallcheck.model.design import Design
from wallcheck.model.loads import GroundLoad, LateralPressure, StripLoad, WallLoad
from wallcheck.model.units import FORCE, LENGTH, MOMENT
from wallcheck.model.walls import CantileverWall

_IN_STEM, _IN_BASE = 10, 20  # evenly spaced sections


class SectionForces(NamedTuple):
    shear: float
    moment: float
    tension: float

    def on_bars(self, depth: float) -> float:
        """The moment, with any axial tension put wholly on bars at this depth."""
        return self.moment + self.tension * depth


class Section(NamedTuple):
    member: str
    place: float
    """A level in the stem, or x in the base."""
    thickness: float
    slab: Slab | None
    """None where the member has no bars."""
    parts: list[Part]
    tension: float = 0.0

    def forces(self, sheet: Sheet = BLANK) -> SectionForces:
        shear = moment = 0.0
        for part in self.parts:
            if sheet.explains and (part.shear or part.moment):
                shear += sheet.let(f"shear_from_{part.name}", part.shear, FORCE)
                moment += sheet.let(f"moment_from_{part.name}", part.moment, MOMENT)
            else:
                shear, moment = shear + part.shear, moment + part.moment
        return SectionForces(
            sheet.let("shear_force", shear, FORCE),
            sheet.let("bending_moment", moment, MOMENT),
            sheet.optional("axial_tension", self.tension, FORCE),
        )


def along(case: LoadCase[CantileverWall], member: str) -> list[Section]:
    """The whole member, from the joint outwards."""
    return _along(case.situation, case, member)


def for_shear(case: LoadCase[CantileverWall], member: str) -> list[Section]:
    """Within d of the stem, shear that presses the toe against it goes straight into the stem, and is passed over."""
    found = along(case, member)
    joint = found[0]
    if member != "toe" or joint.slab is None:
        return found
    nearest = max(0.0, joint.place - joint.slab.depth)
    at_d = joint._replace(place=nearest, parts=base_loads.on_toe(case, nearest))
    return [at_d, *(section for section in found if section.place < nearest or section.forces().shear < 0)]


def show(case: LoadCase[CantileverWall], section: Section, sheet: Sheet) -> tuple[str, ...]:
    """Say where a section is and how its forces were found. This gives back any warnings about that."""
    warnings: tuple[str, ...] = ()
    if section.member == "stem":
        at_rest = case.situation.combination.service
        sheet.given("level_of_section", section.place, LENGTH)
        sheet.describe("pressure on the stem at rest" if at_rest else "pressure on the stem")
        for placing, thrust in strips_on_stem(case, section.place, at_rest):
            sheet.describe(f"{placing.load.name} by {thrust.method}")
            thrust.show(placing.load.name, DESIGN, sheet)
            warnings += thrust.warnings
    elif sheet.explains:
        sheet.given("x_of_section", section.place, LENGTH)
        sheet.describe(f"{case.method}; linear pressure under the base")
    if section.slab:
        sheet.describe(section.slab.concrete.code)
    return warnings


@kept
def _along(situation: Situation[CantileverWall], case: LoadCase[CantileverWall], member: str) -> list[Section]:
    wall = situation.design.wall
    if member == "stem":
        return [_in_stem(case, level) for level in _levels(situation.design)]
    slab = members.slab(wall, member, wall.stem.foot)
    loads_beyond = base_loads.on_heel if member == "heel" else base_loads.on_toe
    return [Section(member, x, wall.stem.foot, slab, loads_beyond(case, x)) for x in _places(situation.design, member)]


def _in_stem(case: LoadCase[CantileverWall], level: float) -> Section:
    wall = case.design.wall
    thickness = members.stem_thickness(wall, level)
    parts = stem_actions(case, level, at_rest=case.situation.combination.service)
    tension = max(0.0, -vertical_load(case, level))
    return Section("stem", level, thickness, members.slab(wall, "stem", thickness), parts, tension)


def _levels(design: Design[CantileverWall]) -> list[float]:
    """Evenly spaced ones, and each at which the load on the stem changes."""
    foot, height = design.wall.stem.foot, design.wall.height
    top = height - 1e-3
    levels = {foot + (height - foot) * step / _IN_STEM for step in range(_IN_STEM)}
    levels.update(layer.bottom for layer in design.ground.retained)
    levels.update(min(load.level, top) for load in design.loads_of(WallLoad))
    levels.update(load.bottom for load in design.loads_of(LateralPressure))
    return sorted(level for level in levels if foot <= level <= top)


def _places(design: Design[CantileverWall], member: str) -> list[float]:
    """Evenly spaced ones, and both sides of each edge of a load over the heel."""
    joint, end = members.span(design.wall, member)
    offsets = [load.offset for load in design.loads_of(GroundLoad)]
    offsets += [load.offset + load.width for load in design.loads_of(StripLoad)]
    edges = [x for x in (design.wall.crest_x + offset for offset in offsets) if joint + 1e-6 < x < end - 1e-6]
    evenly = [joint + (end - joint) * step / _IN_BASE for step in range(_IN_BASE)]
    return evenly + [x + side for x in edges for side in (-1e-6, 1e-6)]
