"""A line of straight pieces, whose level is asked for many times."""

from collections.abc import Iterable
from itertools import pairwise

from wallcheck.model.points import Point


def clip(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)


def spaced(first: float, last: float, steps: int) -> list[float]:
    """Evenly, with both ends."""
    return [first + (last - first) * step / steps for step in range(steps)] + [last]


class _Piece:
    def __init__(self, x: float, y: float, gradient: float) -> None:
        self.x, self.y, self.gradient = x, y, gradient


class Curve:
    """Its points ascend in x. It is level beyond its ends, and at a vertical step it has the level on the right."""

    def __init__(self, points: Iterable[Point]) -> None:
        given = list(points)
        self._pieces = [_Piece(x0, y0, (y1 - y0) / (x1 - x0)) for (x0, y0), (x1, y1) in pairwise(given) if x1 > x0]
        self._first_x, self._first_y = given[0]
        self._last_x, self._last_y = given[-1]

    def at(self, x: float) -> float:
        if x >= self._last_x:
            return self._last_y
        if x < self._first_x:
            return self._first_y
        low, high = 0, len(self._pieces)
        while high - low > 1:
            middle = (low + high) // 2
            if self._pieces[middle].x <= x:
                low = middle
            else:
                high = middle
        piece = self._pieces[low]
        return piece.y + piece.gradient * (x - piece.x)
