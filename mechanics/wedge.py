"""Active pressure under a surface of any shape, by Coulomb's trial wedges."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.curve import clip, spaced
from wallcheck.mechanics.geometry import Plane, Slab
from wallcheck.mechanics.numerics import maximum
from wallcheck.mechanics.pressure import Segment, Strength
from wallcheck.model.ground import Surface
from wallcheck.model.points import Point

_TRIALS = 18
_PIECES = 8
_GRAZING = 1e-6


class Backfill(NamedTuple):
    """The ground behind a plane. `slabs` hold effective unit weights; `surcharge` is per plan area."""

    plane: Plane
    surface: Surface
    slabs: Sequence[Slab]
    surcharge: float
    kh: float = 0.0
    kv: float = 0.0
    masses: Sequence[Slab] = ()
    """The unit weights that kh acts on."""


class Fan:
    """The wedges whose slip planes start at one level of the plane, with their weights in some slabs."""

    def __init__(self, fill: Backfill, level: float, slabs: Sequence[Slab]) -> None:
        (x_foot, y_foot), (x_top, y_top) = fill.plane
        self.x, self.y = x_foot + (x_top - x_foot) * (level - y_foot) / (y_top - y_foot), level
        self._far_slope, self._slabs = fill.surface.far_slope, [_Slab(*slab) for slab in slabs]
        self.corners = [_Corner(x_top, y_top, math.inf, self._along(x_top, y_top, self.x, self.y))]
        """Of the ground, from the top of the plane outwards."""
        for x, y in fill.surface.points:
            if x > x_top:
                last = self.corners[-1]
                angle = min(last.angle, math.atan2(y - level, x - self.x))
                self.corners.append(_Corner(x, y, angle, last.weight + self._along(x, y, last.x, last.y)))

    def angles(self, flattest: float, steepest: float) -> list[float]:
        """Between these two, those of the planes that come out at a corner of the ground."""
        return sorted({corner.angle for corner in self.corners if flattest < corner.angle < steepest})

    def wedge(self, angle: float) -> tuple[float, float, float]:
        """The x and the y at which its plane first meets the ground, and its weight."""
        low, high = 0, len(self.corners)
        while high - low > 1:
            middle = (low + high) // 2
            if self.corners[middle].angle > angle:
                low = middle
            else:
                high = middle
        last, cos, sin = self.corners[low], math.cos(angle), math.sin(angle)
        if high < len(self.corners):
            across, up = self.corners[high].x - last.x, self.corners[high].y - last.y
        else:
            across, up = math.cos(self._far_slope), math.sin(self._far_slope)
        share = ((last.y - self.y) * cos - (last.x - self.x) * sin) / (across * sin - up * cos)
        x, y = last.x + share * across, last.y + share * up
        return x, y, self._along(self.x, self.y, x, y) + self._along(x, y, last.x, last.y) + last.weight

    def _along(self, x0: float, y0: float, x1: float, y1: float) -> float:
        """What one side adds to the weight within an anticlockwise outline, by Green's theorem."""
        weight = 0.0
        for slab in self._slabs:
            start, end = clip(y0, slab.bottom, slab.top), clip(y1, slab.bottom, slab.top)
            if start != end:
                middle = x0 + (x1 - x0) * ((start + end) / 2 - y0) / (y1 - y0)
                weight += slab.unit_weight * (end - start) * middle
        return weight


class _Slab:
    def __init__(self, top: float, bottom: float, unit_weight: float) -> None:
        self.top, self.bottom, self.unit_weight = top, bottom, unit_weight


class _Corner:
    def __init__(self, x: float, y: float, angle: float, weight: float) -> None:
        self.x, self.y = x, y
        self.angle = angle
        """Of the flattest plane that meets the ground here or nearer."""
        self.weight = weight
        """What the outline adds from here back to the foot of the wedge."""


class _Thrusts:
    """Of the wedges from one level, horizontally."""

    def __init__(self, fill: Backfill, level: float, strength: Strength, inclination: float) -> None:
        self.weights = Fan(fill, level, fill.slabs)
        self._masses = Fan(fill, level, fill.masses) if fill.kh else None
        self._surcharge, self._kh, self._kv, self._top_x = fill.surcharge, fill.kh, fill.kv, fill.plane.top_x
        self._phi, self._cohesion, self._inclination = strength.phi, strength.c, inclination

    def at(self, angle: float) -> float:
        x, y, weight = self.weights.wedge(angle)
        load, length = self._surcharge * (x - self._top_x), (x - self.weights.x) * math.cos(angle)
        length += (y - self.weights.y) * math.sin(angle)
        driving = (1 + self._kv) * (weight + load) * math.sin(angle - self._phi)
        if self._masses is not None:
            driving += self._kh * (self._masses.wedge(angle)[2] + load) * math.cos(angle - self._phi)
        holding = self._cohesion * length * math.cos(self._phi)
        return (driving - holding) * math.cos(self._inclination) / math.cos(angle - self._phi - self._inclination)


def active_thrust(fill: Backfill, level: float, strength: Strength, delta: float) -> float:
    """The largest horizontal thrust of any wedge whose slip plane starts at `level` on the plane."""
    if level >= fill.plane.top_level:
        return 0.0
    phi, lean = strength.phi, fill.plane.lean
    inclination = delta + lean
    flattest = max(fill.surface.far_slope, phi + inclination - math.pi / 2 + 0.01) + _GRAZING
    steepest = min(math.pi / 2 + lean, math.pi / 2 + phi + inclination - 0.01) - _GRAZING
    if flattest >= steepest:
        raise NoSolution("no wedge fits between the back of the wall and the ground")
    thrust = _Thrusts(fill, level, strength, inclination)
    corners = [angle + side for angle in thrust.weights.angles(flattest, steepest) for side in (-1e-9, 1e-9)]
    angles = sorted(spaced(flattest, steepest, _TRIALS) + corners)
    thrusts = [thrust.at(angle) for angle in angles]
    if thrusts[0] > 0 and thrusts[0] > 10 * abs(thrust.at(flattest + 100 * _GRAZING)):
        raise NoSolution("the ground behind the wall cannot stand, so its thrust has no bound")
    best, last = max(thrusts), len(angles) - 1
    for i, value in enumerate(thrusts):
        before, after = max(i - 1, 0), min(i + 1, last)
        if value >= thrusts[before] and value >= thrusts[after]:
            best = max(best, maximum(thrust.at, angles[before], angles[after], steps=16))
    return best


def active_diagram(fill: Backfill, top: float, bottom: float, strength: Strength, delta: float) -> list[Segment]:
    """Pressure between two levels, as the rate at which the thrust grows with depth.

    The whole wedge takes the strength of the layer in question and the true weights of all layers, which
    is what the layer-by-layer use of a coefficient does.
    """
    height = fill.plane.top[1] - fill.plane.foot[1]
    pieces = max(1, math.ceil(_PIECES * (top - bottom) / height - 1e-9))
    levels = [top + (bottom - top) * piece / pieces for piece in range(pieces + 1)]
    drag = math.tan(delta + fill.plane.lean)
    diagram = []
    above = active_thrust(fill, top, strength, delta)
    for upper, lower in pairwise(levels):
        middle = active_thrust(fill, (upper + lower) / 2, strength, delta)
        below = active_thrust(fill, lower, strength, delta)
        mean = (below - above) / (upper - lower)
        spread = 2 * (above - 2 * middle + below) / (upper - lower)
        if strength.c == 0 and mean >= 0:
            spread = max(-mean, min(mean, spread))
        diagram.append(Segment(upper, lower, mean - spread, mean + spread, drag))
        above = below
    return diagram


def stands(toe: Point, crest: Point, strength: Strength, unit_weight: float) -> bool:
    """Whether a bank between two points stands by its friction, or by its cohesion (Culmann, 1866)."""
    height = crest[1] - toe[1]
    beta, (phi, cohesion) = math.atan2(height, crest[0] - toe[0]), strength
    if beta <= phi + 1e-12:
        return True
    return unit_weight * height * (1 - math.cos(beta - phi)) <= 4 * cohesion * math.sin(beta) * math.cos(phi)


def fallen_banks(points: Sequence[Point], strength: Strength, unit_weight: float) -> list[tuple[Point, Point]]:
    """For each crest of a bank that cannot stand, the toe that makes it steepest."""
    found: list[tuple[Point, Point]] = []
    friction, lowest = math.tan(strength.phi), math.inf
    for index, (x, y) in enumerate(points):
        # Only a crest that is above the line of friction from some earlier point can fall.
        if y - friction * x > lowest:
            toes = [(x0, y0) for x0, y0 in points[:index] if y - y0 > friction * (x - x0)]
            angles = {
                toe: math.atan2(y - toe[1], x - toe[0])
                for toe in toes
                if not stands(toe, (x, y), strength, unit_weight)
            }
            if angles:
                found.append((max(angles, key=angles.__getitem__), (x, y)))
        lowest = min(lowest, y - friction * x)
    return found
