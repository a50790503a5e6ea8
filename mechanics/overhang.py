"""Vertical loads on a slab that stands out from a wall, and the shear and the moment that they put on its sections."""

import math

from mypy_extensions import mypyc_attr


@mypyc_attr(acyclic=True)
class Spread:
    """A pressure that is linear between two values of x."""

    def __init__(self, start: float, end: float, at_start: float, at_end: float) -> None:
        self.start, self.end, self.at_start, self.at_end = start, end, at_start, at_end

    def at(self, x: float) -> float:
        return self.at_start + (self.at_end - self.at_start) * (x - self.start) / (self.end - self.start)


@mypyc_attr(acyclic=True)
class Concentrated:
    def __init__(self, force: float, x: float) -> None:
        self.force, self.x = force, x


class Loading:
    """The loads from one source."""

    def __init__(self, spread: list[Spread], concentrated: list[Concentrated]) -> None:
        self.spread, self.concentrated = spread, concentrated

    def beyond(self, section: float, is_heel: bool) -> tuple[float, float]:
        """The force of all that lies beyond a section of a heel or a toe, and its moment about the section."""
        low, high = (section, math.inf) if is_heel else (-math.inf, section)
        force = moment = 0.0
        for load in self.spread:
            a, b = max(load.start, low), min(load.end, high)
            if b > a:
                near, far = load.at(a) * (b - a) / 2, load.at(b) * (b - a) / 2  # as two triangles
                force += near + far
                moment += near * abs((2 * a + b) / 3 - section) + far * abs((a + 2 * b) / 3 - section)
        for point in self.concentrated:
            if low < point.x <= high:
                force += point.force
                moment += point.force * abs(point.x - section)
        return force, moment


def even(force: float, start: float, width: float) -> Loading:
    """A force that is spread over a width, which may be none."""
    if width <= 1e-9:
        return Loading([], [Concentrated(force, start + 1e-9)])
    return Loading([Spread(start, start + width, force / width, force / width)], [])


def together(loadings: list[Loading]) -> Loading:
    spread = [load for each in loadings for load in each.spread]
    return Loading(spread, [load for each in loadings for load in each.concentrated])
