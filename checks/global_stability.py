"""Sliding of the ground as a whole, on a surface that passes beneath the wall, or anywhere in a bare slope.

Capacity is the least factor on the soil's strength that a search finds by `methods.slope`, after the code's factors on
loads and strengths. Demand is the factor that the code then requires. The result carries the critical surface.

A slip in the slope behind or in front that leaves the wall alone does not govern, but draws a warning. So does a slip
of the skin of a reinforced slope, and a strip load that is too heavy for the ground under it.

Props and anchors give no help. But they are taken to hold the ground in front of a plane that rises at 30 degrees from
the toe, so a noncircular surface enters the ground behind that plane.
"""

import math
from itertools import pairwise
from typing import TYPE_CHECKING

from wallcheck.checks.cases import beside, mass, slips
from wallcheck.checks.cases.load_cases import Situation
from wallcheck.checks.cases.slips import SlipCase
from wallcheck.checks.verdict import Verdict
from wallcheck.mechanics import NoSolution, section
from wallcheck.mechanics.geometry import line_y
from wallcheck.model.design import Circle, Design, SlipMethod
from wallcheck.model.units import NUMBER

if TYPE_CHECKING:
    from wallcheck.mechanics.slip.search import Bounds

TITLE = "Global stability"
QUANTITY = NUMBER
LIMIT_STATE = "ground"
WALLS = ("cantilever", "gravity", "mse", "embedded", "none")
REFERENCE = "Fredlund and Krahn (1977)"
SLOW = True

_ANCHOR_PLANE = math.radians(30)
"""A prop or anchor is taken to hold the ground in front of a plane that rises from the toe at this angle."""


def applies(design: Design) -> bool | str:
    if design.ground.slope or design.ground.bedrock < min(y for _, y in section.underside(design.wall)):
        return True
    return "no slip surface can pass between the wall and the bedrock"


def cases(situation: Situation) -> list[SlipCase]:
    design = situation.design
    bounds, method = _bounds(design), slips.method_of(design, beneath=True)
    if not design.ground.slope:
        return slips.cases(situation, bounds, method, False)
    found = []
    for mirrored in _directions(design):
        own = bounds._replace(left=-bounds.right, right=-bounds.left) if mirrored else bounds
        found += slips.cases(situation, own, _mirrored(method) if mirrored else method, True, mirrored)
    return found


def verify(case: SlipCase) -> Verdict:
    situation, required = case.situation, case.situation.resistance("global_stability")
    warnings = situation.once(_skin if situation.design.ground.slope else beside.warnings, required)
    assumptions: tuple[str, ...] = ()
    if _propped(situation.design) and case.method.surface == "noncircular":
        assumptions = ("the prop or anchor holds the ground in front of a plane rising at 30 degrees from the toe",)
    return slips.verdict(case, required, warnings, assumptions)


def _bounds(design: Design) -> "Bounds":
    from wallcheck.mechanics.slip.search import Bounds

    wall, ground = design.wall, design.ground
    left, right, height = mass.features(design)
    bounds = Bounds(left, right, slips.REACH * height, slips.WIDENINGS, ground.bedrock)
    if ground.slope:
        return bounds
    under, face = section.underside(wall), section.stable_face(wall, ground)
    endless = ground.surface.far_slope > 0 or (ground.front_slope and ground.front_drop == math.inf)
    return bounds._replace(
        widenings=1 if endless else slips.WIDENINGS,  # any wider, and the slope's own skin slide would govern
        exit=(min(x for x, _ in under), wall.embedment - design.methods.unplanned_excavation),
        entry=max(x for x, _ in under),
        limits=(-math.inf, face[0] if face else math.inf),
        under=under,
        anchor=wall.height / math.tan(_ANCHOR_PLANE) if _propped(design) else None,
    )


def _propped(design: Design) -> bool:
    return design.wall.embedded is not None and design.wall.embedded.prop is not None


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


def _circles(design: Design) -> SlipMethod:
    return design.methods.slip._replace(method="bishop", surface="circular")


def _skin(situation: Situation, required: float) -> tuple[str, ...]:
    """A warning of the shallow slips in a reinforced slope that the search passes over."""
    from wallcheck.mechanics.slip import search

    design = situation.design
    slope, method = design.ground.slope, design.methods.slip
    if not (slope and slope.layers and method.least_depth and isinstance(method.surface, str)):
        return ()
    make = slips.trials(situation, _circles(design)._replace(least_depth=0.0), True, False)
    try:
        slip = search.critical(make(mass.unloaded(situation)), _bounds(design)).slip
    except NoSolution:
        return ()
    if slip.z * required <= 1 or slip.depth >= method.least_depth:
        return ()
    return (
        f"the skin of the slope can slip, at a factor of {1 / slip.z:.2f} where {required:.3g} is required; "
        "it needs a facing, or short layers between the others",
    )
