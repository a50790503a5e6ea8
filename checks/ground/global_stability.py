"""Sliding of the ground as a whole, on a surface that passes beneath the wall, or anywhere in a bare slope.

Capacity is the least factor on the soil's strength that a search finds by `methods.slope`, after the code's factors on
loads and strengths. Demand is the factor that the code then requires. The result carries the critical surface.

A slip in the slope behind or in front that leaves the wall alone does not govern, but draws a warning. So does a slip
of the skin of a reinforced slope, and a strip load that is too heavy for the ground under it.

Nails, and anchors with a bond, pull along their axis where a surface cuts them. Struts give no help. All props are
taken to hold the ground in front of a plane that rises at 30 degrees from the toe, so a noncircular surface enters the
ground behind that plane.
"""

import math
from itertools import pairwise

from wallcheck.analysis.ground import local_failures, slip_verdicts, slips
from wallcheck.analysis.ground.slips import SlipCase
from wallcheck.analysis.ground.surfaces import WIDENINGS
from wallcheck.analysis.situations import Situation, is_of
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import section
from wallcheck.mechanics.geometry import line_y
from wallcheck.mechanics.slip.search import Bounds
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.design import Design
from wallcheck.model.methods import Circle, SlipMethod
from wallcheck.model.units import NUMBER
from wallcheck.model.walls import STRUCTURES, BareSlope, EmbeddedWall, Structure, Wall

_ANCHOR_PLANE = math.radians(30)
"""A prop or anchor is taken to hold the ground in front of a plane that rises from the toe at this angle."""


def applies(design: Design) -> bool | str:
    if all(design.ground.bedrock < y for _, y in section.underside(design.wall)):
        return True
    return "no slip surface can pass between the wall and the bedrock"


def cases(situation: Situation) -> list[SlipCase]:
    design, wall = situation.design, situation.design.wall
    method = slips.method_of(design, beneath=True)
    if isinstance(wall, Wall):
        return slips.cases(situation, _beneath(design, wall), method, reinforced=False)
    bounds, found = slips.whole_ground(design), []
    for mirrored in _directions(design):
        own = bounds._replace(left=-bounds.right, right=-bounds.left) if mirrored else bounds
        found += slips.cases(situation, own, _mirrored(method) if mirrored else method, True, mirrored)
    return found


def verify(case: SlipCase, sheet: Sheet) -> Verdict:
    situation = case.situation
    required = situation.required("global_stability", situation.combination.resistances.global_stability)
    warnings: tuple[str, ...] = ()
    if is_of(situation, BareSlope):
        warnings = local_failures.in_skin(situation, required)
    elif is_of(situation, Wall):
        warnings = local_failures.beside_wall(situation, required)
    assumptions: tuple[str, ...] = ()
    if _is_propped(situation.design.wall) and case.method.surface == "noncircular":
        assumptions = ("the prop or anchor holds the ground in front of a plane rising at 30 degrees from the toe",)
    return slip_verdicts.verdict(case, required, sheet, warnings, assumptions)


def _beneath(design: Design, wall: Wall) -> Bounds:
    """For surfaces that pass under the whole wall, and in front of any stable face."""
    ground, under = design.ground, section.underside(wall)
    face_x, _ = section.stable_face(wall, ground) or (math.inf, math.inf)
    endless = ground.surface.far_slope > 0 or (ground.front_slope and ground.front_drop == math.inf)
    widenings = 1 if endless else WIDENINGS  # any wider, and the slope's own skin slide would govern
    return slips.whole_ground(design)._replace(
        widenings=widenings,
        exit=(min(x for x, _ in under), wall.embedment - design.methods.unplanned_excavation),
        entry=max(x for x, _ in under),
        limits=(-math.inf, face_x),
        under=tuple(under),
        over=tuple(section.sloping_face(wall)[1:-1]),
        anchor=wall.height / math.tan(_ANCHOR_PLANE) if _is_propped(wall) else None,
    )


def _is_propped(wall: Structure) -> bool:
    return isinstance(wall, EmbeddedWall) and bool(wall.props)


def _directions(design: Design) -> list[bool]:
    """Whether to turn the slope round, for each way in which it can slide."""
    surface, points = design.methods.slip.surface, design.ground.surface.points
    if isinstance(surface, Circle):
        points = tuple((x, line_y(points, x)) for x in (surface.x - surface.radius, surface.x + surface.radius))
    elif not isinstance(surface, str):
        points = surface[0], surface[-1]
    return sorted({y1 < y0 for (_, y0), (_, y1) in pairwise(points) if y0 != y1}) or [False]


def _mirrored(method: SlipMethod) -> SlipMethod:
    if isinstance(method.surface, Circle):
        return method._replace(surface=method.surface._replace(x=-method.surface.x))
    return method if isinstance(method.surface, str) else method._replace(surface=section.mirrored(method.surface))


CHECK = Check(
    id="global_stability",
    title="Global stability",
    manual=__doc__,
    reference="Fredlund and Krahn (1977)",
    quantity=NUMBER,
    walls=STRUCTURES,
    applies=applies,
    limit_state=LimitState.GROUND,
    cases=cases,
    verify=verify,
    arranges_own_loads=True,
    slow=True,
)
