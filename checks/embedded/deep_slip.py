"""Sliding of the block of ground between the wall and its anchors, after Kranz (1953).

The block lies on a plane from the toe of the wall to the foot of a deadman, or to the middle of a bond. Capacity is the
anchor force that it can take, along the anchor and per unit length of wall. Demand is the force in this anchor, and in
every other that holds within the same block. It takes the code's factor on passive pressure, or under global factors
that of `global_stability`.

Where that plane is steeper than 45°, flatter ones from higher up the wall are tried too. So an anchor that ends within
the active wedge from the toe holds next to nothing.

On a wall that is longer than it needs to be, the plane starts at 1.2 times the embedment that it needs. Planes from
lower down, as far as the toe, are tried too, with the help of the net passive force on the length between.

The vertical part of the cohesion on the plane counts only where it does harm, and so do strip loads on the block.
"""

import math
from typing import NamedTuple

from wallcheck.analysis.embedded import anchor_ground, surplus, wall_forces
from wallcheck.analysis.embedded.load_cases import EmbeddedCase, earth_behind
from wallcheck.analysis.embedded.wall_forces import Propped
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.scenarios import label
from wallcheck.analysis.situations import Situation
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics.geometry import surface_y
from wallcheck.mechanics.pressure import overburden, total_overburden
from wallcheck.mechanics.working import BLANK, Sheet, cos, greater, sin
from wallcheck.model.code import LimitState
from wallcheck.model.design import Design
from wallcheck.model.points import Point
from wallcheck.model.units import ANGLE, FORCE, LENGTH
from wallcheck.model.walls import EmbeddedWall

_PIECES = 24
_DEEPER_PLANES = 8


class Block(NamedTuple):
    anchor: Propped
    needed: float
    """The level down to which the wall is needed."""

    @property
    def arrangement(self) -> str:
        return self.anchor.arrangement


def applies(design: Design[EmbeddedWall]) -> bool:
    return any(prop.hold for prop in design.wall.props)


def cases(situation: Situation[EmbeddedWall]) -> list[Block]:
    every, found = wall_forces.cases(situation), list[Block]()
    for loaded in every:
        if anchors := [prop for prop in loaded.props if prop.hold]:
            needed = surplus.top(loaded, every)
            found += [Block(Propped(loaded, prop), needed) for prop in anchors]
    return found


def verify(block: Block, sheet: Sheet) -> Verdict:
    case, needed = block
    (loaded, prop), on_wall = case, case.loaded.case
    situation, end = on_wall.situation, prop.hold or (0.0, 0.0)
    within = [each for each in loaded.props if each.hold and each.hold[0] <= end[0] + 1e-9]
    horizontal = sheet.let("horizontal_force", sum(max(0.0, loaded.force_in(each)) for each in within), FORCE)
    dip = sheet.given("inclination", prop.inclination, ANGLE)

    start = _worst_start(on_wall, needed, end, prop.inclination)
    sheet.describe("a block on a plane from " + ("above the toe" if start else "the toe"))
    greatest = _greatest_force(on_wall, needed, start, end, dip, sheet)
    divisor = on_wall.passive_divisor
    if on_wall.design.code.global_factors:
        divisor = situation.required("global_stability", situation.combination.resistances.global_stability)
    note = label(case.note, "the anchor ends too near the wall" if start > needed else "")
    return Verdict(horizontal / cos(dip), greatest / sheet.let("resistance_divisor", divisor), divisor, note)


@kept
def _worst_start(case: EmbeddedCase, needed: float, end: Point, dip: float) -> float:
    """The level at which the weakest plane leaves the wall, which is needed down to the level `needed`.

    Beyond the angle of the active wedge, a steeper plane seems to hold more, though the anchor is inside that wedge.
    """
    run, rise = end
    flatter = (rise - run * math.tan(math.radians(angle)) for angle in range(45, 90, 3))
    deeper = {needed * step / _DEEPER_PLANES for step in range(_DEEPER_PLANES + 1)}
    deeper |= {band.bottom for band in anchor_ground.column(case, rise) if 0 < band.bottom < needed}
    starts = [*sorted(deeper, reverse=True), *(level for level in flatter if level > 0)]
    return min(starts, key=lambda start: _greatest_force(case, needed, start, end, dip, BLANK)) if starts[1:] else 0.0


def _greatest_force(case: EmbeddedCase, needed: float, start: float, end: Point, dip: float, sheet: Sheet) -> float:
    """Along the anchor, on a plane from a level on the wall."""
    situation, (run, rise) = case.situation, end
    sheet.given("angle_of_plane", math.atan2(rise - start, run), ANGLE)
    sheet.given("start_above_toe", start, LENGTH)
    earth = earth_behind(situation.site, start, situation.fill, anchor_ground.column(case, rise))
    of_wall = earth.thrust(anchor_ground.surcharge(case))
    far = anchor_ground.behind(case, end).force
    from_plane, tangent = _on_plane(case, start, end)
    tangent = sheet.let("tangent", tangent)
    spare = sheet.let("thrust_on_wall", of_wall.earth.horizontal + of_wall.crack_water.horizontal, FORCE)
    spare += sheet.optional("drag_on_wall", of_wall.earth.vertical, FORCE) * tangent
    spare += sheet.let("hold_of_plane", from_plane, FORCE) - sheet.let("thrust_on_far_side", far, FORCE)
    if start < needed:
        spare += sheet.let("hold_of_surplus_length", max(0.0, surplus.resistance(case, needed, start).force), FORCE)
    return sheet.let("greatest_force", greater(0.0, spare) / greater(0.1, cos(dip) - tangent * sin(dip)), FORCE)


def _on_plane(case: EmbeddedCase, start: float, end: Point) -> tuple[float, float]:
    """Σ (c·Δx − W·t), less any inertia, and the mean of t = tan(θ − φ)."""
    situation, surface, (run, rise) = case.situation, case.design.ground.surface, end
    column, theta, width = anchor_ground.column(case, rise), math.atan2(rise - start, run), run / _PIECES
    kh, total, tangents = situation.quake.kh if situation.quake else 0.0, 0.0, []
    for piece in range(_PIECES):
        x, y = run * (piece + 0.5) / _PIECES, start + (rise - start) * (piece + 0.5) / _PIECES
        phi, cohesion = situation.fill.of(next(band.soil for band in column if band.bottom < y))
        tangent, top = math.tan(max(theta - phi, -1.4)), surface_y(surface, x)
        load = anchor_ground.surcharge(case) * width
        strips = anchor_ground.strips(case, piece * width, (piece + 1) * width)
        weight = situation.gravity * (overburden(column, top, y) * width + load + (strips if tangent > 0 else 0.0))
        inertia = kh * (total_overburden(column, top, y) * width + load + strips)
        total += cohesion * width * min(1.0, 1 + tangent * math.tan(theta)) - weight * tangent - inertia
        tangents.append(tangent)
    return total, sum(tangents) / _PIECES


CHECK = Check(
    id="deep_slip",
    title="Deep slip",
    manual=__doc__,
    reference="Kranz (1953)",
    quantity=FORCE,
    walls=(EmbeddedWall,),
    applies=applies,
    limit_state=LimitState.GROUND,
    cases=cases,
    verify=verify,
)
