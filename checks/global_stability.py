"""Sliding of the ground as a whole, on a surface that passes beneath the wall, or anywhere in a bare slope.

Capacity is the least factor on the soil's strength that a search finds by `methods.slope`, after the code's factors on
loads and strengths. Demand is the factor that the code then requires. The result carries the critical surface.

A slip in the slope behind or in front that leaves the wall alone does not govern, but draws a warning. Props and
anchors give no help.
"""

import math
from itertools import pairwise

from wallcheck.checks.cases import mass, slips
from wallcheck.checks.cases.load_cases import Situation
from wallcheck.checks.cases.slips import SlipCase
from wallcheck.checks.verdict import Verdict
from wallcheck.mechanics import NoSolution, section
from wallcheck.mechanics.geometry import line_y
from wallcheck.model.design import Circle, Design, SlipMethod
from wallcheck.model.units import NUMBER

TITLE = "Global stability"
QUANTITY = NUMBER
LIMIT_STATE = "ground"
WALLS = ("cantilever", "gravity", "mse", "embedded", "none")
REFERENCE = "Fredlund and Krahn (1977)"
SLOW = True


def applies(design: Design) -> bool | str:
    if design.ground.slope or design.ground.bedrock < min(y for _, y in section.underside(design.wall)):
        return True
    return "no slip surface can pass between the wall and the bedrock"


def cases(situation: Situation) -> list[SlipCase]:
    from wallcheck.mechanics.slip.search import Bounds

    design = situation.design
    wall, ground, method = design.wall, design.ground, slips.method_of(design, beneath=True)
    left, right, height = mass.features(design)
    bounds = Bounds(left, right, slips.REACH * height, slips.WIDENINGS, ground.bedrock)
    if ground.slope:
        found = []
        for mirrored in _directions(design):
            own = bounds._replace(left=-right, right=-left) if mirrored else bounds
            found += slips.cases(situation, own, _mirrored(method) if mirrored else method, True, mirrored)
        return found

    under, face = section.underside(wall), section.stable_face(wall, ground)
    endless = ground.surface.far_slope > 0 or (ground.front_slope and ground.front_drop == math.inf)
    bounds = bounds._replace(
        widenings=1 if endless else slips.WIDENINGS,  # any wider, and the slope's own skin slide would govern
        exit=(min(x for x, _ in under), wall.embedment - design.methods.unplanned_excavation),
        entry=max(x for x, _ in under),
        limits=(-math.inf, face[0] if face else math.inf),
        under=under,
    )
    return slips.cases(situation, bounds, method, False)


def verify(case: SlipCase) -> Verdict:
    required = case.situation.resistance("global_stability")
    return slips.verdict(
        case, required, () if case.situation.design.ground.slope else case.situation.once(_beside, required)
    )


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


def _beside(situation: Situation, required: float) -> tuple[str, ...]:
    """Warnings of slips in the slopes on either side of the wall, under their own weight."""
    from wallcheck.mechanics.slip import search

    design = situation.design
    wall, ground = design.wall, design.ground
    left, right, height = mass.features(design)
    sides = {}
    if ground.front_slope:
        sides["in front of"] = (-math.inf, 0.0)
    if ground.surface.far_slope > 0 or any(y > wall.height for _, y in ground.surface.points):
        face = section.stable_face(wall, ground)
        sides["behind"] = (wall.back[-1][0] + 1e-3, face[0] if face and face[1] == math.inf else math.inf)
    warnings, method = [], design.methods.slip._replace(method="bishop", surface="circular", factor_on="soil")
    unloaded = (mass.states(situation)[0][0], *(mass.State("", 0.0) for _ in design.loads))
    for side, limits in sides.items():
        make = slips.trials(situation, method, False, False)
        floor = ground.bedrock if side != "behind" else wall.height - 1e-3 * height
        try:
            bounds = search.Bounds(left, right, slips.REACH * height, 0, floor, limits=limits)
            z = search.critical(make(unloaded), bounds).slip.z
        except NoSolution:
            continue
        if z * required > 1:
            warnings.append(
                f"the slope {side} the wall can slip by itself, at a factor of {1 / z:.2f} "
                f"where {required:.3g} is required"
            )
    return tuple(warnings)
