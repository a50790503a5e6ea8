"""The surface of the ground, on which slips begin and end. A place on it is a distance along it."""

import math
from itertools import pairwise

from mypy_extensions import mypyc_attr

from wallcheck.mechanics.curve import Curve, clip
from wallcheck.model.points import Line, Point


@mypyc_attr(acyclic=True)
class Ends:
    """Of one surface. It leaves the ground at (xa, ya), and stops at (xb, yb), the foot of any crack."""

    def __init__(self, ground: "GroundLine", exit_place: float, entry_place: float, crack: float) -> None:
        self.exit, self.entry, self.crack = exit_place, entry_place, crack
        self.xa, self.ya = ground.x.at(exit_place), ground.y.at(exit_place)
        self.xb, self.yb = ground.x.at(entry_place), ground.y.at(entry_place) - crack


class GroundLine:
    def __init__(self, points: Line) -> None:
        self.points = points
        self.places = [0.0]
        """Of the points."""
        for (x0, y0), (x1, y1) in pairwise(points):
            self.places.append(self.places[-1] + math.hypot(x1 - x0, y1 - y0))
        self.x = Curve([(place, x) for place, (x, _) in zip(self.places, points, strict=True)])
        self.y = Curve([(place, y) for place, (_, y) in zip(self.places, points, strict=True)])
        self.level = Curve(points)
        """At each x."""
        self._place = Curve([(x, place) for place, (x, _) in zip(self.places, points, strict=True)])

    def point(self, place: float) -> Point:
        return self.x.at(place), self.y.at(place)

    def place(self, x: float) -> float:
        return self._place.at(x)

    def nearest(self, x: float, y: float) -> float:
        """The place that is nearest to a point."""
        found, least = 0.0, math.inf
        for index in range(len(self.points) - 1):
            (x0, y0), (x1, y1) = self.points[index], self.points[index + 1]
            length = self.places[index + 1] - self.places[index]
            share = clip(((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / (length * length), 0.0, 1.0)
            distance = math.hypot(x - x0 - share * (x1 - x0), y - y0 - share * (y1 - y0))
            if distance < least:
                found, least = self.places[index] + share * length, distance
        return found

    def is_on_a_face(self, place: float) -> bool:
        """Whether the ground just before it is vertical."""
        return self.x.at(place) - self.x.at(place - 1e-6) < 1e-11

    def hollows(self) -> list[Point]:
        """The points at which it turns upwards."""
        found = []
        for index in range(1, len(self.points) - 1):
            (x0, y0), (x, y), (x1, y1) = self.points[index - 1], self.points[index], self.points[index + 1]
            if (x - x0) * (y1 - y) > (y - y0) * (x1 - x):
                found.append((x, y))
        return found
