"""Water on either side of an embedded wall: hydrostatic, with the head lost evenly along the wall, or in 2D flow."""

from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from wallcheck.analysis.actions.site import Site
from wallcheck.analysis.keeping import kept
from wallcheck.mechanics.pressure import Band, Segment, split
from wallcheck.model.design import Design
from wallcheck.model.ground import AQUIFER_STEP, Water
from wallcheck.model.walls import BareSlope

if TYPE_CHECKING:
    from wallcheck.mechanics.flow.net import FlowNet

_SHARES = (0.0, 0.01, 0.03, 0.07, 0.13, 0.21, 0.3, 0.4, 0.5, 0.62, 0.75, 0.88, 1.0)
"""Of the wall's height, the levels at which two-dimensional flow is read. It changes fastest at the toe."""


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
    if site.design.ground.flow == "seepage" or site.design.ground.aquifer:
        return _by_heads(site, excavation, toe)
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


def flow_net(design: Design) -> "FlowNet | None":
    """Where the design asks for one. Raises NoSolution."""
    if design.ground.flow != "seepage":
        return None
    from wallcheck.mechanics.flow import domains

    if isinstance(design.wall, BareSlope):
        return domains.in_slope(design.wall, design.ground)
    return domains.round_wall(design.wall, design.ground, design.methods.unplanned_excavation)


def heads(design: Design, side: float, surface: float, levels: list[float]) -> list[float]:
    """On one face of the wall, at these levels. `side` is 1 behind and -1 in front, where `surface` is the floor."""
    ground = design.ground
    if net := flow_net(design):
        return [net.between_nodes.at(side * 1e-6, level) for level in levels]
    table = ground.water.behind if side > 0 else ground.water.front
    if ground.aquifer is None:
        return [table] * len(levels)
    top = ground.aquifer.top[0][1]
    roof = max(min(table, surface), top + AQUIFER_STEP)
    return [table + (ground.aquifer.head - table) * min(1.0, max(0.0, (roof - y) / (roof - top))) for y in levels]


@kept
def _by_heads(site: Site, excavation: float, toe: float) -> Flow:
    """The water is that round the wall as it is built, wherever the toe is tried."""
    design, water, height = site.design, site.design.ground.water, site.design.wall.height
    marks = {toe, excavation, water.behind, water.front, *(band.top for band in site.behind)}
    if aquifer := design.ground.aquifer:
        marks.add(aquifer.top[0][1] + AQUIFER_STEP)
    else:
        marks |= {way * share * height for share in _SHARES for way in (1, -1)}
    levels = sorted({height, *(level for level in marks if toe <= level < height - 1e-6)}, reverse=True)
    levels = [height, *(lower for upper, lower in pairwise(levels) if upper - lower > 1e-6 or lower == toe)]
    behind, front = (
        [
            water.unit_weight * max(0.0, head - y)
            for head, y in zip(heads(design, side, surface, levels), levels, strict=True)
        ]
        for side, surface in ((1.0, height), (-1.0, excavation))
    )
    differences = [one - other for one, other in zip(behind, front, strict=True)]
    net = [Segment(*ends, *sizes) for ends, sizes in zip(pairwise(levels), pairwise(differences), strict=True)]
    return Flow(_under(site.behind, levels, behind), _under(site.front, levels, front), net)


def _under(column: list[Band], levels: list[float], pressures: list[float]) -> list[Band]:
    """The bands, each with its weight less the gain in pore pressure down it."""
    for level in levels:
        column = split(column, level)
    gains = [
        (bottom, (below - above) / (top - bottom))
        for (top, bottom), (above, below) in zip(pairwise(levels), pairwise(pressures), strict=True)
    ]
    return [
        band._replace(effective_weight=band.weight - next(gain for bottom, gain in gains if bottom <= band.bottom))
        if band.top <= levels[0] and band.bottom >= levels[-1]
        else band
        for band in column
    ]
