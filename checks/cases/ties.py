"""A layer of reinforcement as slip surfaces and finite elements take it."""

import math

from wallcheck.checks.cases.layers import friction, gripping_stress, long_term_strength, pullout_factor, rupture_factor
from wallcheck.checks.cases.load_cases import Situation
from wallcheck.mechanics.loading import Tie
from wallcheck.model.design import Reinforcement

_GRIP_POINTS = 16


def tie(situation: Situation, layer: Reinforcement) -> Tie:
    """For slip surfaces: the design strengths, and under global factors the full grip (Kniss et al., 2007, 8.1)."""
    rate = 2 * friction(situation, layer) * layer.scale_factor * layer.coverage
    rate /= 1.0 if situation.design.code.global_factors else pullout_factor(situation, layer)
    grip, step = [0.0], layer.length / _GRIP_POINTS
    for piece in range(_GRIP_POINTS):
        grip.append(
            grip[-1] + rate * step * gripping_stress(situation, layer.start + (piece + 0.5) * step, layer.level)
        )
    strength = layer.allowable or long_term_strength(layer) / rupture_factor(situation, layer)
    connection = layer.connection / rupture_factor(situation, layer) if layer.connection < math.inf else math.inf
    return Tie(layer.level, layer.start, layer.start + layer.length, strength, connection, tuple(grip))
