"""The pressure of the groundwater, for slices and finite elements alike."""

import math
from collections.abc import Iterable
from itertools import accumulate

from wallcheck.mechanics.curve import Curve, clip
from wallcheck.mechanics.loading import Barrier, Problem
from wallcheck.model.ground import AQUIFER_STEP, Aquifer
from wallcheck.model.points import Line


def pressures(problem: Problem, xs: Iterable[float], ys: Iterable[float]) -> list[float]:
    water = PoreWater(problem)
    return [water.pressure(x, y) for x, y in zip(xs, ys, strict=True)]


class PoreWater:
    def __init__(self, problem: Problem) -> None:
        line, wall, aquifer = problem.section.water, problem.barrier, problem.aquifer
        self.unit_weight = problem.water_weight
        self.line = Curve(line or [(0.0, -math.inf)])
        self._heads = problem.heads
        self._wall = _RoundAWall(wall, self.line) if wall else None
        self._aquifer = _OverAnAquifer(aquifer, problem.section.ground) if aquifer else None
        self._dry_above = _highest_head(problem) if line else -math.inf

    def pressure(self, x: float, y: float) -> float:
        if y >= self._dry_above:
            return 0.0
        if self._heads is not None:
            head = self._heads.at(x, y)
        elif self._wall is not None:
            head = self._wall.head(x, y)
        else:
            head = self.line.at(x)
        if self._aquifer is not None:
            head = self._aquifer.head(head, x, y)
        return self.unit_weight * max(head - y, 0.0)


def _highest_head(problem: Problem) -> float:
    highest = problem.heads.highest if problem.heads else max(y for _, y in problem.section.water)
    if problem.barrier and problem.barrier.seepage:
        highest += max(max(0.0, in_front, behind) for _, in_front, behind in problem.barrier.seepage)
    return max(highest, problem.aquifer.head) if problem.aquifer else highest


class _RoundAWall:
    """Beside a wall the pressure is that on the wall.

    Under a wall the head changes evenly from toe to heel, and that change fans out with depth.
    """

    def __init__(self, wall: Barrier, line: Curve) -> None:
        seepage = wall.seepage or ((0.0, 0.0, 0.0),)
        self._line, self._step, self._width = line, wall.front[-1][0], wall.base_width
        self._added_in_front = Curve([(level, added) for level, added, _ in seepage])
        self._added_behind = Curve([(level, added) for level, _, added in seepage])
        levels = accumulate([y for _, y in wall.front], max)
        self._face = Curve([(level, x) for level, (x, _) in zip(levels, wall.front, strict=True)])

    def head(self, x: float, y: float) -> float:
        if y > 0:
            return self._behind(x, y) if x > self._face.at(y) else self._in_front(x, y)
        depth = max(-y, 1e-9)
        share = clip((x + depth) / (self._width + 2 * depth), 0.0, 1.0)
        return (1 - share) * self._in_front(x, y) + share * self._behind(x, y)

    def _in_front(self, x: float, y: float) -> float:
        return self._line.at(min(x, self._step - 1e-6)) + self._added_in_front.at(y)

    def _behind(self, x: float, y: float) -> float:
        return self._line.at(max(x, self._step + 1e-6)) + self._added_behind.at(y)


class _OverAnAquifer:
    def __init__(self, aquifer: Aquifer, ground: Line) -> None:
        self._top, self._head, self._ground = Curve(aquifer.top), aquifer.head, Curve(ground)

    def head(self, free: float, x: float, y: float) -> float:
        """It changes evenly from the aquifer's own to the `free` head, at the water table or the ground."""
        top = self._top.at(x)
        roof = max(min(free, self._ground.at(x)), top + AQUIFER_STEP)
        return free + (self._head - free) * clip((roof - y) / (roof - top), 0.0, 1.0)
