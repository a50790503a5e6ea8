"""Weights of polygons in layered ground, and positions on faces and surfaces."""

import math
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from wallcheck.model.ground import Surface
from wallcheck.model.points import Line, Point
from wallcheck.model.walls import BareSlope, CantileverWall, EmbeddedWall, MseWall, RigidWall, Structure, Wall

Slab = tuple[float, float, float]
"""The top, the bottom and the unit weight of a horizontal slab of material."""


class Weight(NamedTuple):
    """A weight, and its first moments: weight times x, and weight times y, of its centroid."""

    force: float
    times_x: float
    times_y: float


class Plane(NamedTuple):
    """A plane on which earth presses, from its foot up to the ground surface."""

    foot: Point
    top: Point

    @property
    def foot_x(self) -> float:
        return self.foot[0]

    @property
    def foot_level(self) -> float:
        return self.foot[1]

    @property
    def top_x(self) -> float:
        return self.top[0]

    @property
    def top_level(self) -> float:
        return self.top[1]

    @property
    def height(self) -> float:
        return self.top[1] - self.foot[1]

    @property
    def lean(self) -> float:
        """θ from the vertical, positive when the soil rests on the plane."""
        return math.atan2(self.foot[0] - self.top[0], self.top[1] - self.foot[1])


def weigh(polygon: Sequence[Point], slabs: Iterable[Slab]) -> Weight:
    """The weight of whatever of `slabs` lies in an anticlockwise polygon, by Green's theorem.

    Parts that the outline circles clockwise count as negative.
    """
    force = times_x = times_y = 0.0
    for top, bottom, unit_weight in slabs:
        x0, y0 = polygon[-1]
        for x1, y1 in polygon:
            if y0 != y1 and (x0 or x1):
                xa, ya, xb, yb = x0, y0, x1, y1
                if not (bottom <= y0 <= top and bottom <= y1 <= top):
                    ya = top if y0 > top else bottom if y0 < bottom else y0
                    yb = top if y1 > top else bottom if y1 < bottom else y1
                    gradient = (x1 - x0) / (y1 - y0)
                    xa, xb = x0 + gradient * (ya - y0), x0 + gradient * (yb - y0)
                strip, both = unit_weight * (yb - ya), xa + xb
                force += strip * both
                times_x += strip * (both * both - xa * xb)
                times_y += strip * (both * (ya + yb) + xa * ya + xb * yb)
            x0, y0 = x1, y1
    return Weight(force / 2.0, times_x / 6.0, times_y / 6.0)


def weight_of(wall: RigidWall, above: float = 0.0) -> Weight:
    """Of the wall's section above a level. A key is left out."""
    return weigh(wall.outline, [(top, max(bottom, above), weight) for top, bottom, weight in wall.slabs if top > above])


def mean_unit_weight(wall: RigidWall) -> float:
    if len(wall.slabs) == 1:
        return wall.unit_weight
    return weight_of(wall).force / weigh(wall.outline, [(math.inf, 0.0, 1.0)]).force


def tilted(points: Iterable[Point], angle: float, toe_level: float) -> Line:
    """Points of an upright wall, once it is turned into the fill about its toe, and that is lifted to a level."""
    sin, cos = math.sin(angle), math.cos(angle)
    return tuple((x * cos + y * sin, toe_level + y * cos - x * sin) for x, y in points)


def material(wall: Structure) -> float:
    """The area of the wall's section, which sizing makes least.

    Of a thin wall it is the length, with that of its anchors or nails for each unit of the wall's run.
    """
    if isinstance(wall, RigidWall):
        key = wall.key.depth * wall.key.width if wall.key else 0.0
        area = weigh(wall.outline, [(math.inf, -math.inf, 1.0)]).force + key
        if isinstance(wall, CantileverWall) and (ribs := wall.counterforts):
            area += weigh(wall.rib, [(math.inf, -math.inf, ribs.thickness / ribs.spacing)]).force
        return area
    if isinstance(wall, MseWall):
        return wall.height * wall.base_width
    if isinstance(wall, EmbeddedWall):
        anchors = [((prop.free_length or 0.0) + (prop.bond_length or 0.0), prop.spacing or 1.0) for prop in wall.props]
        return wall.height + sum(length / spacing for length, spacing in anchors)
    nails = wall.nails if isinstance(wall, BareSlope) else ()
    return wall.height + sum(row.length / row.spacing for row in nails)


def centre_x(wall: Wall, level: float) -> float:
    """The middle of the wall's thickness, where a vertical load on it acts."""
    return (face_x(wall.front, level) + face_x(wall.back, level)) / 2


def face_x(face: Sequence[Point], y: float) -> float:
    """x of a face of the wall just above level y; at or above the crest, x of the crest."""
    for (x0, y0), (x1, y1) in pairwise(face):
        if y0 <= y < y1:
            return x0 + (x1 - x0) * (y - y0) / (y1 - y0)
    return face[-1][0]


def surface_y(surface: Surface, x: float) -> float:
    """The level of the retained surface at x."""
    last_x, last_y = surface.points[-1]
    return last_y + (x - last_x) * math.tan(surface.far_slope) if x > last_x else line_y(surface.points, x)


def steepest_rise(surface: Surface, start: Point, reach: float) -> float:
    """The steepest line from a point of the surface to any further one, or to the surface at `reach` beyond it."""
    x, y = start
    ahead = [point for point in surface.points if point[0] > x + 1e-9] + [(x + reach, surface_y(surface, x + reach))]
    return max(math.atan2(y1 - y, x1 - x) for x1, y1 in ahead)


def mean_slope(surface: Surface, plane: Plane) -> float:
    """Of the ground beyond a plane, over twice its height (the equivalent slope of FHWA-NHI-10-024)."""
    x, y = plane.top
    reach = 2 * (y - plane.foot[1])
    return math.atan2(surface_y(surface, x + reach) - y, reach)


def line_y(line: Sequence[Point], x: float) -> float:
    """The level at x of a line that is level beyond its ends. At a vertical step, it is that on the left."""
    after = bisect_left(line, (x, -math.inf))
    if after == 0 or after == len(line):
        return line[after - 1 if after else 0][1]
    (x0, y0), (x1, y1) = line[after - 1], line[after]
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def lower_of(one: Line, other: Line) -> Line:
    """The lower of two lines at every x. Each is level beyond its ends."""
    xs = sorted({x + side for x, _ in (*one, *other) for side in (-1e-5, 1e-5)})
    gaps = [(x, line_y(one, x) - line_y(other, x)) for x in xs]
    xs += [x0 + (x1 - x0) * gap0 / (gap0 - gap1) for (x0, gap0), (x1, gap1) in pairwise(gaps) if gap0 * gap1 < 0]
    return tuple((x, min(line_y(one, x), line_y(other, x))) for x in sorted(xs))


def higher_of(one: Line, other: Line) -> Line:
    def flipped(line: Line) -> Line:
        return tuple((x, -y) for x, y in line)

    return flipped(lower_of(flipped(one), flipped(other)))


def crosses_itself(outline: Line) -> bool:
    """Or encloses nothing."""

    def side(a: Point, b: Point, c: Point) -> float:
        return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])

    edges = list(pairwise((*outline, outline[0])))
    if abs(sum(side(outline[0], a, b) for a, b in edges)) < 1e-9:
        return True
    return any(
        side(a, b, c) * side(a, b, d) < -1e-12 and side(c, d, a) * side(c, d, b) < -1e-12
        for (a, b), (c, d) in combinations(edges, 2)
    )
