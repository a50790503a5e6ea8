"""Failures of the ground beside a wall that leave the wall where it is. They do not govern, but draw warnings."""

import math

from wallcheck.checks.cases import mass, slips
from wallcheck.checks.cases.load_cases import Situation
from wallcheck.mechanics import NoSolution, bearing, section
from wallcheck.mechanics.geometry import surface_y
from wallcheck.mechanics.pressure import Strength
from wallcheck.model.design import BearingFormula, Load

_HANSEN = BearingFormula("hansen", "hansen", "hansen")
_LOADED_DEPTH = 0.1
"""Of the height. Sand fails at the very edge of any load, so shallower slips under a load are passed over."""


def warnings(situation: Situation, required: float) -> tuple[str, ...]:
    """`required` is the factor on the design strengths that the code asks of a slip."""
    design = situation.design
    heaviest = tuple(ways[0] for ways in mass.states(situation))
    found = []
    for side in ("in front of", "behind"):
        factor = _factor_of_slope(situation, mass.unloaded(situation), side, 0.0)
        if side == "behind" and design.loads:
            factor = min(factor, _factor_of_slope(situation, heaviest, side, _LOADED_DEPTH * design.wall.height))
        if factor < required:
            found.append(
                f"the slope {side} the wall can slip by itself, at a factor of {factor:.2f} "
                f"where {required:.3g} is required"
            )
    for load, state in zip(design.loads, heaviest[1:], strict=True):
        if load.type == "strip" and load.width and state.factor * load.pressure > _bearing(situation, load, required):
            found.append(f"the ground under {load.name} can fail by itself, in bearing; check that footing")
    return tuple(found)


def _factor_of_slope(situation: Situation, arrangement: mass.Arrangement, side: str, least_depth: float) -> float:
    """On circles, by Bishop's method. It is infinite where the ground on that side is level."""
    from wallcheck.mechanics.slip import search

    design = situation.design
    wall, ground = design.wall, design.ground
    left, right, height = mass.features(design)
    if side == "behind":
        if ground.surface.far_slope <= 0 and all(y <= wall.height for _, y in ground.surface.points):
            return math.inf
        face = section.stable_face(wall, ground)
        limits = (wall.back[-1][0] + 1e-3, face[0] if face and face[1] == math.inf else math.inf)
        floor = wall.height - 1e-3 * height
    elif ground.front_slope:
        limits, floor = (-math.inf, 0.0), ground.bedrock
    else:
        return math.inf
    method = design.methods.slip._replace(
        method="bishop", surface="circular", factor_on="soil", least_depth=least_depth
    )
    trials = slips.trials(situation, method, reinforced=False, mirrored=False)(arrangement)
    try:
        z = search.critical(trials, search.Bounds(left, right, slips.REACH * height, 0, floor, limits=limits)).slip.z
    except NoSolution:
        return math.inf
    return 1 / z if z > 0 else math.inf


def _bearing(situation: Situation, load: Load, required: float) -> float:
    """Hansen's capacity of the top layer under a strip, with its strength divided by the required factor."""
    design = situation.design
    surface, soil = design.ground.surface, design.ground.retained[0].soil
    near, far = mass.extent(design, load, True)
    if design.wall.fill and near < design.wall.base_width:  # reinforced fill has its own checks
        return math.inf
    phi, c = situation.fill.of(soil)
    paving = sum(other.pressure for other in design.loads if other.type == "surcharge" and not other.variable)
    before = max(design.wall.back[-1][0], near - load.width)
    footing = bearing.Footing(
        width=load.width,
        vertical=load.vertical,
        horizontal=0.0,
        overburden=paving,
        unit_weight=soil.unit_weight,
        depth=0.0,
        slope=abs(math.atan2(surface_y(surface, far) - surface_y(surface, before), far - before)),
        aspect=0.0,
    )
    strength = Strength(math.atan(math.tan(phi) / required), c / required)
    return bearing.capacity(_HANSEN, strength, footing).pressure - paving
