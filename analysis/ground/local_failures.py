"""Failures of the ground that leave a wall or the reinforcement where it is. They do not govern, but draw warnings."""

import math

from wallcheck.analysis.ground import ground_model, slips
from wallcheck.analysis.ground.ground_model import Arrangement
from wallcheck.analysis.ground.surfaces import Surfaces
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.situations import Situation
from wallcheck.mechanics import NoSolution, bearing, section
from wallcheck.mechanics.geometry import surface_y
from wallcheck.mechanics.pressure import Strength
from wallcheck.mechanics.slip import search
from wallcheck.model.loads import StripLoad
from wallcheck.model.methods import BearingFormula
from wallcheck.model.walls import BareSlope, MseWall, NailedWall, Wall

_HANSEN = BearingFormula("hansen", "hansen", "hansen")
_LOADED_DEPTH = 0.1
"""Of the height. Sand fails at the very edge of any load, so shallower slips under a load are passed over."""


@kept
def beside_wall(situation: Situation[Wall], required: float) -> tuple[str, ...]:
    """`required` is the factor on the design strengths that the code asks of a slip."""
    found = [
        f"the slope {side} the wall can slip by itself, at a factor of {factor:.2f} where {required:.3g} is required"
        for side, factor in (("in front of", _slope_in_front(situation)), ("behind", _slope_behind(situation)))
        if factor < required
    ]
    _, *states = ground_model.heaviest(situation)
    for load, state in zip(situation.design.loads, states, strict=True):
        if (
            isinstance(load, StripLoad)
            and load.width
            and state.factor * load.force > _bearing(situation, load, required)
        ):
            found.append(f"the ground under {load.name} can fail by itself, in bearing; check that footing")
    return tuple(found)


@kept
def in_skin(situation: Situation[BareSlope], required: float) -> tuple[str, ...]:
    """The shallow slips in a reinforced slope that the search passes over."""
    design, method = situation.design, situation.design.methods.slip
    is_held = design.wall.layers or (design.wall.nails and not isinstance(design.wall, NailedWall))
    if not (is_held and method.least_depth and isinstance(method.surface, str)):
        return ()
    circles = method._replace(method="bishop", surface="circular", least_depth=0.0)
    trials = Surfaces(situation, circles, reinforced=True).under(ground_model.unloaded(situation))
    try:
        slip = search.critical(trials, slips.whole_ground(design)).slip
    except NoSolution:
        return ()
    if slip.z * required <= 1 or slip.depth >= method.least_depth:
        return ()
    return (
        f"the skin of the slope can slip, at a factor of {1 / slip.z:.2f} where {required:.3g} is required; "
        "it needs a facing, or short layers between the others",
    )


def _slope_in_front(situation: Situation[Wall]) -> float:
    ground = situation.design.ground
    if not ground.front_slope:
        return math.inf
    return _least_factor(situation, ground_model.unloaded(situation), (-math.inf, 0.0), ground.bedrock, 0.0)


def _slope_behind(situation: Situation[Wall]) -> float:
    design, wall, surface = situation.design, situation.design.wall, situation.design.ground.beyond_tiers
    start, level = surface.points[0]
    if surface.far_slope <= 0 and all(y <= level for _, y in surface.points):
        return math.inf
    face_x, face_top = section.stable_face(wall, design.ground) or (math.inf, math.inf)
    limits = (start + 1e-3, face_x if face_top == math.inf else math.inf)
    floor = level - 1e-3 * ground_model.features(design).height
    factor = _least_factor(situation, ground_model.unloaded(situation), limits, floor, 0.0)
    if not design.loads:
        return factor
    return min(
        factor, _least_factor(situation, ground_model.heaviest(situation), limits, floor, _LOADED_DEPTH * wall.height)
    )


def _least_factor(
    situation: Situation, arrangement: Arrangement, limits: tuple[float, float], floor: float, least_depth: float
) -> float:
    """On circles between two values of x, by Bishop's method."""
    design = situation.design
    method = design.methods.slip._replace(
        method="bishop", surface="circular", factor_on="soil", least_depth=least_depth
    )
    trials = Surfaces(situation, method, reinforced=False).under(arrangement)
    try:
        z = search.critical(trials, slips.whole_ground(design)._replace(widenings=0, floor=floor, limits=limits)).slip.z
    except NoSolution:
        return math.inf
    return 1 / z if z > 0 else math.inf


def _bearing(situation: Situation[Wall], load: StripLoad, required: float) -> float:
    """The force that the top layer can carry under a strip, by Hansen, with its strength divided by `required`."""
    design = situation.design
    surface, soil = design.ground.surface, design.ground.retained[0].soil
    near, far = ground_model.extent(design, load)
    if isinstance(design.wall, MseWall) and near < design.wall.block[2][0]:  # reinforced fill has its own checks
        return math.inf
    phi, c = situation.fill.of(soil)
    before = max(design.wall.crest_x, near - load.width)
    cover = soil.unit_weight * max(0.0, surface_y(surface, near) - load.level)
    footing = bearing.Footing(
        width=load.width,
        vertical=load.force,
        horizontal=0.0,
        overburden=design.paving + cover,
        unit_weight=soil.unit_weight,
        slope=abs(math.atan2(surface_y(surface, far) - surface_y(surface, before), far - before)),
    )
    strength = Strength(math.atan(math.tan(phi) / required), c / required)
    return (bearing.capacity(_HANSEN, strength, footing).pressure - footing.overburden) * load.width
