"""First guesses at a noncircular surface: a block between two wedges.

A surface is a row: the places of its exit and its entry, the depth of its crack as a share of the most that it can be,
then x and y of each inner point. The guesses are spread evenly over all that these can be.
"""

import math
from collections.abc import Sequence
from typing import Final

from wallcheck.mechanics.curve import Curve, clip
from wallcheck.mechanics.loading import Tie
from wallcheck.mechanics.slip.climbing import Row
from wallcheck.mechanics.slip.ground import GroundLine
from wallcheck.mechanics.slip.seams import Seam
from wallcheck.mechanics.slip.trials import Space

_ROOT: Final = 1.0969815577985598
"""x⁸ = x + 1. Multiples of its powers fill a cube of seven dimensions more evenly than random numbers do."""


class _Draw:
    """The choices for one guess. Every other exit is on a station."""

    def __init__(self, number: int, space: "_Stations") -> None:
        self._number, self._step = number, 1.0
        exit_at, entry_at = self.share() * space.last_exit, self.share() * space.last_entry
        one, other = space.exits.at(exit_at if number % 2 else float(round(exit_at))), space.entries.at(entry_at)
        self.exit, self.entry = min(one, other), max(one, other)
        self.crack = clip(3 * self.share() - 1, 0.0, 1.0)
        """A third have none, and a third the deepest."""

    def share(self) -> float:
        """The next choice, from 0 to 1."""
        self._step /= _ROOT
        return (0.5 + self._number * self._step) % 1.0


class _Stations:
    def __init__(self, space: Space) -> None:
        self.exits = Curve([(float(position), place) for position, place in enumerate(space.exits)])
        self.entries = Curve([(float(position), place) for position, place in enumerate(space.entries)])
        self.last_exit, self.last_entry = len(space.exits) - 1.0, len(space.entries) - 1.0


def anywhere(ground: GroundLine, space: Space, count: int) -> list[Row]:
    rows, stations = [], _Stations(space)
    for number in range(count):
        draw = _Draw(number, stations)
        (xa, ya), (xb, yb) = ground.point(draw.exit), ground.point(draw.entry)
        size, first, second = math.hypot(xb - xa, yb - ya), draw.share(), draw.share()
        first, second = 0.5 * first * first, 1 - 0.7 * second * second
        x1, x2, dip = xa + first * (xb - xa), xa + second * (xb - xa), draw.share()
        y1 = ya + first * (yb - ya) - 0.25 * dip * size
        if number % 3 == 0:  # it dips from the exit, however steep the chord
            y1 = ya - (x1 - xa) * math.sqrt(dip)
        y2 = ya + second * (yb - ya) - 0.4 * draw.share() * size if number % 4 else y1  # or a level block
        rows.append([draw.exit, draw.entry, draw.crack, x1, y1, x2, y2])
    return rows


def along(ground: GroundLine, space: Space, seam: Seam, count: int) -> list[Row]:
    """The block lies on the seam. Its wedges rise at 15° to 45° in front, and at 35° to 70° behind."""
    rows, stations = [], _Stations(space)
    for number in range(count):
        draw = _Draw(number, stations)
        one, other = ground.x.at(draw.exit), ground.x.at(draw.entry)
        other -= 0.5 * draw.share() * _cover(ground, seam, other)
        x1, x2 = clip(min(one, other), seam.left, seam.right), clip(max(one, other), seam.left, seam.right)
        exit_x = x1 - _cover(ground, seam, x1) / math.tan(math.radians(15 + 30 * draw.share()))
        entry_x = x2 + _cover(ground, seam, x2) / math.tan(math.radians(35 + 35 * draw.share()))
        corners = [x1, seam.level.at(x1), x2, seam.level.at(x2)]
        rows.append([ground.place(exit_x), ground.place(entry_x), draw.crack, *corners])
    return rows


def _cover(ground: GroundLine, seam: Seam, x: float) -> float:
    return max(ground.level.at(x) - seam.level.at(x), 0.0)


def between_layers(ground: GroundLine, ties: Sequence[Tie], height: float) -> list[Row]:
    """From just above the head of one layer of reinforcement to just behind the tail of another, then up to the ground.

    The pull of the layers changes in steps, so each such wedge may be a minimum of its own.
    """
    clear = 2e-4 * height
    rows, heads = [], [(tie.start, tie.level + clear, 2.5) for tie in ties]
    if ties:  # or from beneath the lowest, after a steep dive from the ground in front
        x, y, _ = min(heads, key=lambda head: head[1])
        heads += [(x, y - share * height, 1.05) for share in (0.06, 0.12, 0.18)]
    for x, y, run in heads:
        cover = ground.level.at(x - 1e-6) - y
        exit_place = ground.place(x - run * cover) if cover > 0 else ground.nearest(x, y)
        for tail in ties:
            if tail.level + clear >= y and tail.end > x:
                x2, y2 = tail.end + clear, max(tail.level - clear, y)
                for gradient in (1.0, 1.6):
                    entry_place = ground.place(x2 + max(ground.level.at(x2) - y2, 0.0) / gradient)
                    rows.append([exit_place, entry_place, 0.5, x, y, x2, y2])
    return rows
