"""A layer of reinforcement as slip surfaces and finite elements take it."""

import math
from itertools import pairwise

from wallcheck.analysis.keeping import kept
from wallcheck.analysis.mse.layers import (
    connection_strength,
    gripping_stresses,
    long_term_strength,
    pullout_divisor,
    pullout_factor,
    rupture_divisor,
)
from wallcheck.analysis.situations import Situation
from wallcheck.mechanics.loading import Tie
from wallcheck.model.code import LimitState
from wallcheck.model.design import Design
from wallcheck.model.walls import BareSlope, Reinforcement, reinforcement_of, upper_layers_of

UNFACED, FACED = math.radians(45), math.radians(60)
"""A slope up to the first angle is taken to have no facing. One beyond the second cannot be built without."""

_GRIP_POINTS = 64


@kept
def tie(situation: Situation, layer: Reinforcement) -> Tie:
    """With its design strengths."""
    rate = (
        2 * pullout_factor(situation, layer) * layer.scale_factor * layer.coverage / _divisor_of_grip(situation, layer)
    )
    grip, step = [0.0], layer.length / _GRIP_POINTS
    places = [layer.start + (piece + 0.5) * step for piece in range(_GRIP_POINTS)]
    for stress in gripping_stresses(situation, places, layer.level):
        grip.append(grip[-1] + rate * step * stress)
    strength = layer.allowable or long_term_strength(layer) / rupture_divisor(situation, layer)
    if (at_facing := connection_strength(situation, layer)) < math.inf:
        connection = at_facing / rupture_divisor(situation, layer)
    else:
        connection = strength * anchored_share(situation.design, layer)
    shared = divisor_of_effects(situation)
    return Tie(
        layer.level, layer.start, layer.start + layer.length, strength / shared, connection / shared, tuple(grip)
    )


def anchored_share(design: Design, layer: Reinforcement) -> float:
    """The share of its strength that a layer is taken to have at the face, where no connection is given."""
    if not isinstance(design.wall, BareSlope):
        return 1.0
    pieces = pairwise(design.ground.surface.points)
    angle = next(math.atan2(y1 - y0, x1 - x0) for (x0, y0), (x1, y1) in pieces if y0 <= layer.level < y1)
    return min(1.0, max(0.0, (angle - UNFACED) / (FACED - UNFACED)))


def assumptions(design: Design) -> tuple[str, ...]:
    """How the layers that have no `connection_strength` are taken to hold at the face."""
    layers = reinforcement_of(design.wall) + upper_layers_of(design.wall)
    shares = {anchored_share(design, x) for x in layers if x.connection == math.inf and not x.connection_tests}
    ways = {
        0.0: "holds near the face only by its grip",
        1.0: "is fixed to a facing, or wrapped, with its full strength",
    }
    partly = "holds at the face with part of its strength, as the face is between 45 and 60 degrees"
    return tuple(f"a layer with no connection_strength {ways.get(share, partly)}" for share in sorted(shares))


def divisor_of_effects(situation: Situation) -> float:
    """What divides the strength of layers, props and walls, besides their own factors.

    A combination for slips alone, with one factor on every strength of the soil, stands for that factor on the effect
    of the actions. So it divides every other resistance too. That is Design Approach 2.
    """
    combination = situation.combination
    if LimitState.GROUND in combination.verifies or len(set(combination.materials)) > 1:
        return 1.0
    return combination.materials.friction


def _divisor_of_grip(situation: Situation, layer: Reinforcement) -> float:
    """Under global factors, a wall's layers have their full grip (Kniss et al., 2007, 8.1), as `pullout` checks it.

    A slope has no such check. Its grip takes a factor here, unless the factor of safety divides it already.
    """
    design = situation.design
    if not design.code.global_factors:
        return pullout_divisor(situation, layer)
    if isinstance(design.wall, BareSlope) and design.methods.slip.factor_on == "soil":
        factors = situation.combination.resistances
        return situation.required("global_stability", factors.pullout or factors.global_stability)
    return 1.0
