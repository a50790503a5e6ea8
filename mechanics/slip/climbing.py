"""Moves a trial surface for as long as its z rises: a pattern search, after Hooke and Jeeves (1961).

A surface is a row of numbers. Each way of moving it keeps a step of its own, which grows where it gains and shrinks
where it does not. After a round of them all, the surface goes on in the direction that the round took it.
"""

import math
from typing import Final

from wallcheck.mechanics.slip.equilibrium import Solution

Row = list[float]

_LEAST_GAIN: Final = 1e-7
"""Of z. Otherwise the last bit would steer the search, and differently on each machine."""


class Family:
    """Surfaces of one kind."""

    def placed(self, row: Row) -> Row:
        """The nearest row that is allowed. It may change the one that it is given."""
        raise NotImplementedError

    def solve(self, row: Row, near: Solution | None, to_beat: float) -> Solution:
        """As `Trials.solve` does."""
        raise NotImplementedError


class Move:
    def __init__(self, direction: Row, step: float) -> None:
        self.direction, self.step = direction, step


def move(size: int, step: float, changes: dict[int, float]) -> Move:
    """One that changes a few of the numbers in a row of this size."""
    direction = [0.0] * size
    for index, change in changes.items():
        direction[index] = change
    return Move(direction, step)


class Climber:
    def __init__(self, family: Family, row: Row, near: Solution | None) -> None:
        self.family, self.row = family, family.placed(row.copy())
        self.best = family.solve(self.row, near, 0.0)
        if self.best.z < 0 and near is not None:
            self.best = family.solve(self.row, None, 0.0)

    def climb(self, moves: list[Move], rounds: int, tolerance: float, rival: float = 0.0) -> None:
        """Until no step changes z by this share of it, or it is plain that z will not reach a rival's."""
        for _ in range(rounds):
            start, z_before, change = self.row, self.best.z, 0.0
            for each in moves:
                change = max(change, self._along(each))
            onwards = Move([now - then for now, then in zip(self.row, start, strict=True)], 1.0)
            while self.best.z > z_before and onwards.step < 20 and self._tried(onwards, onwards.step) > 0:
                onwards.step *= 2
            gain = self.best.z - z_before
            if self.best.z >= 0 and gain < tolerance * self.best.z and change < 4 * tolerance * self.best.z:
                return
            if self.best.z + 4 * gain + 2 * change < rival:
                return

    def _along(self, each: Move) -> float:
        """Tries a step either way. Returns how much z still has to lose or gain by it."""
        ahead = self._tried(each, each.step)
        if ahead > 0:
            each.step *= 1.5
            return ahead
        back = self._tried(each, -each.step)
        if back > 0:
            each.step *= -1.0
            return back
        if math.isinf(ahead + back):
            each.step *= 0.5
            return 0.05 * abs(each.step)
        if ahead + back < 0:
            top = each.step * (back - ahead) / (2 * (ahead + back))  # of the parabola through the three
            if abs(top) > 0.1 * abs(each.step) and ahead < 0 and back < 0:
                self._tried(each, top)
        each.step *= 0.4
        return -max(ahead, back) if ahead < 0 and back < 0 else -min(ahead, back) / 10

    def _tried(self, each: Move, step: float) -> float:
        """Takes the step if it gains. Returns the change in z."""
        row = self.row.copy()
        for index, change in enumerate(each.direction):
            if change:
                row[index] += step * change
        row = self.family.placed(row)
        found = self.family.solve(row, self.best if self.best.z >= 0 else None, self.best.z)
        if found.z < 0:
            return -math.inf
        gain = found.z - max(self.best.z, 0.0)
        if gain <= _LEAST_GAIN * found.z:
            return gain if gain < -_LEAST_GAIN * found.z else 0.0
        self.row, self.best = row, found
        return gain
