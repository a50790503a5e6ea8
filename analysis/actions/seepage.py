"""Water on either side of an embedded wall: hydrostatic, or with the head lost evenly along the wall."""

from typing import NamedTuple

from wallcheck.analysis.actions.site import Site
from wallcheck.mechanics.pressure import Band, Segment
from wallcheck.model.ground import Water


class Flow(NamedTuple):
    """The soil's columns with their effective weights, and the net water pressure towards the excavation."""

    behind: list[Band]
    front: list[Band]
    net: list[Segment]


def gradient(water: Water, excavation: float, toe: float) -> float:
    """Downwards behind and upwards in front. It is 0 unless the water on both sides is above the toe."""
    if min(water.behind, water.front, excavation) <= toe:
        return 0.0
    return (water.behind - water.front) / (water.behind + min(water.front, excavation) - 2 * toe)


def flow(site: Site, flowing: bool, excavation: float, toe: float) -> Flow:
    behind, front, weight = water = site.design.ground.water
    i = gradient(water, excavation, toe) if flowing else 0.0
    rates = ((behind, 1 - i), (front, -1.0), (min(front, excavation), -i))
    net = [Segment(level, toe, 0.0, rate * weight * (level - toe)) for level, rate in rates if level > toe and rate]
    if not i:
        return Flow(site.behind, site.front, net)
    return Flow(_seeping(site.behind, behind, i * weight), _seeping(site.front, front, -i * weight), net)


def _seeping(column: list[Band], table: float, gain: float) -> list[Band]:
    """The drag of the water adds to the effective weight of each band below the table."""
    return [b._replace(effective_weight=b.effective_weight + gain) if b.top <= table else b for b in column]
