"""Water on either side of an embedded wall: hydrostatic, or with the head lost evenly along the wall."""

import math
from typing import NamedTuple

from wallcheck.checks.cases.load_cases import Situation
from wallcheck.mechanics.pressure import Band, Segment
from wallcheck.model.design import Design


class Flow(NamedTuple):
    """The soil's columns with their effective weights, and the net water pressure towards the excavation."""

    behind: list[Band]
    front: list[Band]
    net: list[Segment]


def gradient(design: Design, excavation: float, toe: float) -> float:
    """Downwards behind and upwards in front. It is 0 unless the water on both sides is above the toe."""
    behind, front, _ = design.ground.water
    if min(behind, front, excavation) <= toe:
        return 0.0
    return (behind - front) / (behind + min(front, excavation) - 2 * toe)


def excess_head(design: Design, excavation: float) -> float:
    """At the toe, over the water in front. Most of the head is lost near the toe (Bent Hansen's formula)."""
    behind, front, _ = design.ground.water
    depth = min(front, excavation)
    if depth <= 0:
        return 0.0
    return (behind - front) / (1 + math.cbrt(behind / depth))


def flow(situation: Situation, excavation: float, toe: float) -> Flow:
    site = situation.site
    behind, front, weight = site.design.ground.water
    i = gradient(site.design, excavation, toe) if situation.seepage else 0.0
    parts = ((behind, 1 - i), (front, -1.0), (min(front, excavation), -i))
    net = [Segment(level, toe, 0.0, rate * weight * (level - toe)) for level, rate in parts if level > toe and rate]
    if not i:
        return Flow(site.behind, site.front, net)

    def seeping(column: list[Band], table: float, gain: float) -> list[Band]:
        return [b._replace(effective_weight=b.effective_weight + gain) if b.top <= table else b for b in column]

    return Flow(seeping(site.behind, behind, i * weight), seeping(site.front, front, -i * weight), net)
