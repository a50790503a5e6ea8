"""The vertical crack at the head of a slip: how deep it can be, and what presses on its side.

Soil is in tension where Rankine's active pressure under its own effective weight is negative. Loads are left out, as a
crack may open before they come.
"""

import math
from typing import Final, NamedTuple

from mypy_extensions import mypyc_attr

from wallcheck.mechanics.curve import Curve, clip
from wallcheck.mechanics.pore_water import PoreWater
from wallcheck.mechanics.slip.columns import Band, Columns
from wallcheck.mechanics.slip.ground import Ends, GroundLine

_FADE: Final = 4.0
"""Soil that is not in tension presses on the crack with at most this times the tension that the crack lets go.

Where there is next to none, the soil does not part, and a surface through it finds its thrust.
"""
_MOST_STEPS: Final = 16
"""Across a column, between the places at which the depth of tension is found."""


class Crack(NamedTuple):
    """With no `depth`, the search finds the worst one, down to `deepest`."""

    depth: float | None
    wet: bool
    deepest: float


@mypyc_attr(acyclic=True)
class Push:
    """Towards lower x, and its moment about the foot of the crack."""

    def __init__(self) -> None:
        self.force = 0.0
        self.moment = 0.0

    def add(self, upper: float, lower: float, thickness: float, height: float) -> None:
        """The positive part of a pressure that is linear over a thickness, whose top is at a height above the foot."""
        top, bottom = max(upper, 0.0), max(lower, 0.0)
        length = thickness * (top + bottom) / (abs(upper) + abs(lower) + 1e-12)
        start = height if upper > 0 else height - thickness + length
        force = length * (top + bottom) / 2
        self.force += force
        self.moment += force * start - length * length * (top + 2 * bottom) / 6


@mypyc_attr(acyclic=True)
class _Stressed:
    """A band, with the active pressure and the pore pressure at its top and at its bottom."""

    def __init__(self, band: Band, above: float, flood: float, pore_above: float, pore_below: float) -> None:
        self.band, self.pore_above, self.pore_below = band, pore_above, pore_below
        self.total = above + band.layer.unit_weight * band.thickness
        self.upper, self.lower = _active(band, above, flood, pore_above), _active(band, self.total, flood, pore_below)
        self.in_tension = band.thickness * clip(-self.upper / max(self.lower - self.upper, 1e-12), 0.0, 1.0)
        """The thickness that is, from its top."""


def _active(band: Band, total: float, flood: float, pore: float) -> float:
    layer = band.layer
    effective = total + flood - max(pore, layer.ru * total)
    root = math.sqrt(1 + layer.friction * layer.friction) - layer.friction  # of Ka
    return root * (root * max(effective, 0.0) - 2 * layer.cohesion) if layer.is_soil else 0.0


class Cracks:
    """Those that can form in one ground."""

    def __init__(self, crack: Crack, ground: GroundLine, columns: Columns, water: PoreWater) -> None:
        self._ground, self._columns, self._water, self._is_wet = ground, columns, water, crack.wet
        self.are_given, self.given_depth = crack.depth is not None, crack.depth or 0.0
        cohesive = any(layer.cohesion > 0 for column in columns.all for layer in column.layers)
        places = self._places(crack.deepest) if cohesive and not self.are_given else []
        depths = [(place, self._depth_of_tension(place, crack.deepest)) for place in places]
        self.are_sought = any(depth > 0 for _, depth in depths)
        """Whether a search has the depth of the crack to find."""
        self._tension = Curve(depths or [(0.0, 0.0)])

    def depth(self, place: float, share: float) -> float:
        """That which is given, or else a share of the depth to which the ground there is in tension."""
        if not self.are_sought:
            return self.given_depth
        return 0.0 if self._ground.is_on_a_face(place) else share * self._tension.at(place)

    def push(self, ends: Ends) -> Push:
        return self._of_water(ends) if self.are_given else self._where_in_tension(ends)

    def _places(self, deepest: float) -> list[float]:
        places = []
        for column in self._columns.all:
            first, last = self._ground.place(column.left + 1e-5), self._ground.place(column.right - 1e-5)
            steps = min(_MOST_STEPS, 1 + int(200 * abs(last - first) / deepest))
            places += [first + (last - first) * step / steps for step in range(steps + 1)]
        return sorted(places)

    def _depth_of_tension(self, place: float, deepest: float) -> float:
        x, y = self._ground.point(place)
        depth = 0.0
        for each in self._stressed(x, y - deepest):
            if each.in_tension > 1e-9:
                depth = max(depth, y - each.band.top + each.in_tension)
        return depth

    def _of_water(self, ends: Ends) -> Push:
        """Water alone: that which fills it, or the groundwater if that stands higher."""
        full = self._water.unit_weight * ends.crack
        at_foot, push = max(self._water.pressure(ends.xb, ends.yb), full if self._is_wet else 0.0), Push()
        push.add(at_foot - full, at_foot, ends.crack, ends.crack)
        return push

    def _where_in_tension(self, ends: Ends) -> Push:
        """Groundwater, the active pressure of any soil that is not in tension, and water where the soil is."""
        push, earth, tension, weight = Push(), Push(), Push(), self._water.unit_weight
        # Close behind a steep face, water leaks away: it stands no higher than a line at 45° from the exit.
        spills = ends.ya + ends.xb - ends.xa
        bands = self._stressed(ends.xb, ends.yb)
        head = -max(bands[0].band.top - spills, 0.0) if bands else 0.0
        for each in bands:
            thickness, height, opened = each.band.thickness, each.band.top - ends.yb, each.in_tension
            earth.add(each.upper, each.lower, thickness, height)
            tension.add(-each.upper, -each.lower, thickness, height)
            push.add(each.pore_above, each.pore_below, thickness, height)
            if self._is_wet:
                pore = each.pore_above + (each.pore_below - each.pore_above) * opened / (thickness + 1e-12)
                push.add(weight * head - each.pore_above, weight * (head + opened) - pore, opened, height)
                head += opened
        share = min(1.0, _FADE * tension.force / (earth.force + 1e-12))
        push.force += share * earth.force
        push.moment += share * earth.moment
        return push

    def _stressed(self, x: float, level: float) -> list[_Stressed]:
        found: list[_Stressed] = []
        total = flood = 0.0
        for band in self._columns.above(x, level):
            pore_above, pore_below = self._water.pressure(x, band.top), self._water.pressure(x, band.bottom)
            if not found:
                flood = pore_above
            found.append(_Stressed(band, total, flood, pore_above, pore_below))
            total = found[-1].total
        return found
