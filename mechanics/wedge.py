"""Active pressure under a surface of any shape, by Coulomb's trial wedges."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.geometry import Plane, Slab, weigh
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


def active_thrust(fill: Backfill, level: float, strength: Strength, delta: float) -> float:
    """The largest horizontal thrust of any wedge whose slip plane starts at `level` on the plane."""
    (x_foot, y_foot), (x_top, y_top) = fill.plane
    if level >= y_top:
        return 0.0
    start = (x_foot + (x_top - x_foot) * (level - y_foot) / (y_top - y_foot), level)
    ground = [fill.plane.top, *(point for point in fill.surface.points if point[0] > x_top)]
    far_slope = fill.surface.far_slope
    phi, cohesion = strength
    lean = fill.plane.lean
    inclination = delta + lean

    def thrust(angle: float) -> float:
        wedge = outline(start, angle, ground, far_slope)
        x_exit, y_exit = wedge[1]
        weight = weigh(wedge, fill.slabs).force + fill.surcharge * (x_exit - x_top)
        holding = cohesion * math.hypot(x_exit - start[0], y_exit - level) * math.cos(phi)
        driving = (1 + fill.kv) * weight * math.sin(angle - phi)
        if fill.kh:
            mass = weigh(wedge, fill.masses).force + fill.surcharge * (x_exit - x_top)
            driving += fill.kh * mass * math.cos(angle - phi)
        return (driving - holding) * math.cos(inclination) / math.cos(angle - phi - inclination)

    flattest = max(far_slope, phi + inclination - math.pi / 2 + 0.01) + _GRAZING
    steepest = min(math.pi / 2 + lean, math.pi / 2 + phi + inclination - 0.01) - _GRAZING
    if flattest >= steepest:
        raise NoSolution("no wedge fits between the back of the wall and the ground")
    corners = (math.atan2(y - level, x - start[0]) for x, y in ground[1:])
    angles = sorted(
        [flattest + (steepest - flattest) * trial / _TRIALS for trial in range(_TRIALS + 1)]
        + [a + side for a in corners for side in (-1e-9, 1e-9) if flattest < a < steepest]
    )
    thrusts = [thrust(angle) for angle in angles]
    if thrusts[0] > 0 and thrusts[0] > 10 * abs(thrust(flattest + 100 * _GRAZING)):
        raise NoSolution("the ground behind the wall cannot stand, so its thrust has no bound")
    best = max(thrusts)
    last = len(angles) - 1
    for i, value in enumerate(thrusts):
        before, after = max(i - 1, 0), min(i + 1, last)
        if value >= thrusts[before] and value >= thrusts[after]:
            best = max(best, maximum(thrust, angles[before], angles[after], steps=16))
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


def outline(start: Point, angle: float, ground: Sequence[Point], far_slope: float) -> list[Point]:
    """The wedge above a slip plane: its start, its exit, then the surface back to the wall."""
    x_start, y_start = start
    along, up = math.cos(angle), math.sin(angle)
    x0, y0 = ground[0]
    above0 = (y0 - y_start) * along - (x0 - x_start) * up
    for i in range(1, len(ground)):
        x1, y1 = ground[i]
        above1 = (y1 - y_start) * along - (x1 - x_start) * up
        if above1 <= 0:
            share = above0 / (above0 - above1)
            return [start, (x0 + share * (x1 - x0), y0 + share * (y1 - y0)), *ground[i - 1 :: -1]]
        x0, y0, above0 = x1, y1, above1
    distance = above0 / math.sin(angle - far_slope)
    return [start, (x0 + distance * math.cos(far_slope), y0 + distance * math.sin(far_slope)), *ground[::-1]]
