"""Surfaces of straight parts, each written as a row of `blocks`.

Every trial is replaced by its convex hull with the wall, so it can slide, and passes beneath what it must.
"""

import math
from typing import Final

from wallcheck.mechanics.curve import Curve, clip
from wallcheck.mechanics.slip.climbing import Family, Move, Row, move
from wallcheck.mechanics.slip.equilibrium import Solution
from wallcheck.mechanics.slip.evolution import Matrix
from wallcheck.mechanics.slip.ground import Ends
from wallcheck.mechanics.slip.seams import Seam
from wallcheck.mechanics.slip.shapes import Vertex
from wallcheck.mechanics.slip.trials import Obstacles, Slip, Space, Trials

_STEEPEST_EXIT: Final = 1.0
_STEEPEST_ENTRY: Final = 200.0
"""As gradients."""
_SLICES: Final = 3
"""Besides those at corners and boundaries. Few are needed where all that acts on a base is linear along it."""
_UNDER_A_SURCHARGE: Final = 5.0
"""The least depth of a surface that ends under one, on a bare slope, in sizes of the smallest slip. Any sand fails at
the very edge of a load."""
_EXIT: Final = 0
_ENTRY: Final = 1
_CRACK: Final = 2
_POINTS: Final = 3
"""Where each stands in a row."""


class Lines(Family):
    """If they have a seam, they run along that wherever they would pass below."""

    def __init__(self, trials: Trials, space: Space, obstacles: Obstacles, method: str, seam: Seam | None) -> None:
        self._trials, self._obstacles, self._method, self._seam = trials, obstacles, method, seam
        self._clear = obstacles.slack
        """How far above the underside of a layer a surface runs."""
        self._first, self._last = (seam.first + self._clear, seam.last - self._clear) if seam else (-math.inf, math.inf)
        self._exits, self._entries = (space.exits[0], space.exits[-1]), (space.entries[0], space.entries[-1])
        problem = trials.slicer.problem
        is_linear = method == "spencer" and not (problem.kh or problem.nails or problem.heads or problem.aquifer)
        self._slices = (_SLICES if trials.is_plain else 2 * _SLICES) if is_linear else 5 * _SLICES

    def placed(self, row: Row) -> Row:
        """Within the bounds, and above the floor and the seam."""
        seam = self._seam
        row[_EXIT] = clip(clip(row[_EXIT], self._first, self._last), self._exits[0], self._exits[1])
        row[_ENTRY] = clip(clip(row[_ENTRY], self._first, self._last), self._entries[0], self._entries[1])
        row[_CRACK] = clip(row[_CRACK], 0.0, 1.0)
        for index in range(_POINTS, len(row), 2):
            lowest = self._obstacles.floor
            if seam is not None and seam.left <= row[index] <= seam.right:
                lowest = max(lowest, seam.level.at(row[index]))
            if row[index + 1] < lowest + self._clear:
                row[index + 1] = lowest + self._clear
        return row

    def solve(self, row: Row, near: Solution | None, to_beat: float) -> Solution:
        ends = self._ends(row)
        if not self._obstacles.allow(ends):
            return Solution()
        line = self._hull(row, ends)
        if not self._is_possible(line):
            return Solution()
        mass = self._trials.slicer.on_line(ends, line, self._slices)
        if mass.depth < _UNDER_A_SURCHARGE * self._trials.smallest and self._is_under_a_surcharge(ends):
            return Solution()
        found = self._trials.solve(mass, self._method, near, to_beat)
        # At a corner, side forces that lean the wrong way would do work on the slide instead of against it.
        return found if found.side >= 0 else Solution()

    def slip(self, row: Row, rough: float) -> Slip:
        ends = self._ends(row)
        return self._trials.slip([(each.x, each.y) for each in self._hull(row, ends)], ends, self._method, rough=rough)

    def is_close(self, row: Row, other: Row) -> bool:
        """Whether two surfaces keep within a small share of their size of each other."""
        lines = [self._hull(each, self._ends(each)) for each in (row, other)]
        one, two = [Curve([(point.x, point.y) for point in line]) for line in lines]
        near = 0.02 * abs(row[_ENTRY] - row[_EXIT])
        if abs(row[_EXIT] - other[_EXIT]) > 3 * near or abs(row[_ENTRY] - other[_ENTRY]) > near:
            return False
        return all(abs(one.at(point.x) - two.at(point.x)) < near for point in lines[0] + lines[1])

    def cut_short(self, row: Row, x: float) -> Row:
        """The same surface as far as x, from where it rises straight to the ground."""
        line = self._hull(row, self._ends(row))
        level = Curve([(point.x, point.y) for point in line]).at(x)
        kept = [value for point in line[1:] if point.x < x for value in (point.x, point.y)]
        entry = self._trials.slicer.ground.place(x + 0.2 * self._trials.smallest)
        return [row[_EXIT], entry, row[_CRACK], *kept, x, level]

    def resampled(self, row: Row, count: int) -> Row:
        """The same surface with so many inner points: long parts are halved, or the slightest corners dropped."""
        line = self._hull(row, self._ends(row))
        while len(line) < count + 2:
            lengths = [round(line[index].distance(line[index + 1]), 7) for index in range(len(line) - 1)]
            index = lengths.index(max(lengths))
            start, end = line[index], line[index + 1]
            line.insert(index + 1, Vertex((start.x + end.x) / 2, (start.y + end.y) / 2))
        while len(line) > count + 2:
            areas = [round(_turn(line[index], line[index + 1], line[index + 2]), 7) for index in range(len(line) - 2)]
            del line[areas.index(min(areas)) + 1]
        return row[:_POINTS] + [value for each in line[1:-1] for value in (each.x, each.y)]

    def moves(self, row: Row, spread: float) -> list[Move]:
        """Each end along the ground, each point across the surface and along it, and neighbouring points together."""
        ends, size = self._ends(row), len(row)
        step = spread * (ends.entry - ends.exit)
        inner = [Vertex(row[index], row[index + 1]) for index in range(_POINTS, size, 2)]
        line = [Vertex(ends.xa, ends.ya), *inner, Vertex(ends.xb, ends.yb)]
        found = [move(size, step, {_EXIT: 1.0}), move(size, step, {_ENTRY: 1.0})]
        if self._trials.slicer.cracks.are_sought:
            found.append(move(size, 6 * spread, {_CRACK: 1.0}))
        for number in range(1, len(line) - 1):
            x = _POINTS + 2 * (number - 1)
            cos, sin = _direction(line[number - 1], line[number + 1])
            found.append(move(size, step / 2, {x: sin, x + 1: -cos}))
            cos, sin = _direction(line[number - 1], line[number])
            found.append(move(size, step, {x: cos, x + 1: sin}))
        for way in (_EXIT, _ENTRY):
            changes = {way: 1.0}
            for number, each in enumerate(inner):
                share = (each.x - ends.xa) / (ends.xb - ends.xa)
                changes[_POINTS + 2 * number] = (1 - share) ** 2 if way == _EXIT else share**2
            found.append(move(size, step, changes))
        deeper = {_POINTS + 2 * number + 1: -1.0 for number in range(len(inner))}
        return [move(size, step / 2, deeper), *found]

    def scatter(self, row: Row, spread: float) -> Matrix:
        """A covariance under which neighbouring points tend to move together, and the ends with their neighbours."""
        count, size = (len(row) - _POINTS) // 2, spread * abs(row[_ENTRY] - row[_EXIT])
        places = [0.0, 1.0, 0.0] + [(1 + index // 2) / (count + 1) for index in range(2 * count)]
        ways = ["along", "along", "crack"] + ["along", "up"] * count
        scales = {"along": size, "up": size / 2, "crack": 6 * spread}

        def covariance(i: int, j: int) -> float:
            together = 1.0 if i == j else 0.9 * math.exp(-(((places[i] - places[j]) / 0.35) ** 2))
            return together * scales[ways[i]] ** 2 if ways[i] == ways[j] else 0.0

        return [[covariance(i, j) for j in range(i + 1)] for i in range(len(row))]

    def sunk(self, row: Row, spread: float) -> Row:
        """With the points that are on the seam below it, so that most trials near it keep them there."""
        row, seam = row.copy(), self._seam
        for index in range(_POINTS, len(row), 2):
            if seam is not None and abs(row[index + 1] - seam.level.at(row[index])) < 2 * self._clear:
                row[index + 1] -= 0.5 * spread * abs(row[_ENTRY] - row[_EXIT])
        return row

    def _is_under_a_surcharge(self, ends: Ends) -> bool:
        problem, widest_strip = self._trials.slicer.problem, 50 * self._trials.smallest
        wide = (each for each in problem.pressures if each.right - each.left > widest_strip)
        return problem.barrier is None and any(each.left < ends.xb < each.right for each in wide)

    def _ends(self, row: Row) -> Ends:
        return self._trials.slicer.ends(row[_EXIT], row[_ENTRY], row[_CRACK])

    def _hull(self, row: Row, ends: Ends) -> list[Vertex]:
        """The lower convex hull of the surface and the obstacles between its ends (Andrew, 1979)."""
        points = []
        for point in self._obstacles.under:
            if self._obstacles.is_between(point.x, ends):
                points.append(point)
        for index in range(_POINTS, len(row), 2):
            y = row[index + 1]
            x = min(row[index], ends.xb - abs(ends.yb - y) / _STEEPEST_ENTRY)
            x = max(x, ends.xa + (ends.ya - y) / _STEEPEST_EXIT)
            if self._obstacles.is_between(x, ends):
                _insert(points, Vertex(x, y))
        points.append(Vertex(ends.xb, ends.yb))
        hull = [Vertex(ends.xa, ends.ya)]
        for point in points:
            while len(hull) > 1 and _turn(hull[-2], hull[-1], point) <= 1e-10:
                hull.pop()
            hull.append(point)
        return hull

    def _is_possible(self, line: list[Vertex]) -> bool:
        """Neither end is too steep, and it passes over what it must."""
        if line[1].y - line[0].y < -1.01 * _STEEPEST_EXIT * (line[1].x - line[0].x):
            return False
        if line[-1].y - line[-2].y > 1.01 * _STEEPEST_ENTRY * (line[-1].x - line[-2].x):
            return False
        for point in self._obstacles.over:
            if point.x < line[-1].x and all(_turn(line[i - 1], line[i], point) > 0 for i in range(1, len(line))):
                return False
        return True


def _insert(points: list[Vertex], point: Vertex) -> None:
    """In order of x."""
    index = len(points)
    while index > 0 and points[index - 1].x > point.x:
        index -= 1
    points.insert(index, point)


def _turn(first: Vertex, second: Vertex, third: Vertex) -> float:
    """Twice the area of their triangle. It is positive where a line through them turns upwards."""
    return (second.x - first.x) * (third.y - second.y) - (second.y - first.y) * (third.x - second.x)


def _direction(start: Vertex, end: Vertex) -> tuple[float, float]:
    length = start.distance(end) + 1e-12
    return (end.x - start.x) / length, (end.y - start.y) / length
