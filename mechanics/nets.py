"""Bolton's (1991, 1.4 and 2.3.1) nets of stress discontinuities under a strip load, in weightless granular soil.

A fan of discontinuities leaves each edge of the strip. Across each one the greatest stress turns by the same angle, and
falls by the same ratio. The two fans cross in a net of cells, each under a uniform stress. Cell (i, j) lies beyond i
lines from the near edge and j from the far one.

Lengths are in widths of the strip: x from its middle towards the wall, and z downwards. Directions run from the
vertical towards the wall.
"""

from functools import lru_cache
from math import asin, cos, inf, pi, sin
from typing import NamedTuple

from wallcheck.mechanics.coefficients import rankine
from wallcheck.model.points import Point

JUMPS = 12
"""In each fan, which turns the stress through 90°. So each is of 7.5°."""

_FAR = 1e4


class Jump(NamedTuple):
    ratio: float
    """R, of the stresses on the two sides."""
    alpha: float
    beta: float
    """The angles between the discontinuity and the greatest stress, on the side of low and of high stress."""
    delta: float
    """The friction that it mobilises."""


class Piece(NamedTuple):
    """A stretch of the wall under uniform stresses, for a unit of net pressure on the strip."""

    top: float
    bottom: float
    normal: float
    shear: float


class _Cell(NamedTuple):
    i: int
    j: int


class _Edge(NamedTuple):
    """Between two cells. `upper` is above it where it runs towards the wall."""

    start: Point
    end: Point
    upper: _Cell
    lower: _Cell


def jump(phi: float, turn: float) -> Jump:
    """Equations 1.9 to 1.14."""
    omega = pi / 2 - turn
    delta = asin(sin(omega) * sin(phi))
    return Jump(sin(omega + delta) / sin(omega - delta), (pi - omega - delta) / 2, (omega - delta) / 2, delta)


def load_over_surcharge(phi: float, jumps: int = JUMPS) -> float:
    """σb/σr, which tends to Nq as the jumps get smaller (2.10)."""
    return jump(phi, pi / 2 / jumps).ratio ** jumps / rankine(phi)


def on_wall(phi: float, gap: float, height: float) -> list[Piece]:
    """At a gap from the strip. The active pressure of the surcharge σr that the net needs is taken off."""
    turn, active = pi / 2 / JUMPS, rankine(phi)
    ratio, surcharge = jump(phi, turn).ratio, 1 / load_over_surcharge(phi)
    pieces = []
    for top, bottom, (i, j) in _cells_down(phi, 0.5 + max(gap, 1e-9)):
        major, direction = ratio ** -(i + j), (i - j) * turn
        normal = major * (sin(direction) ** 2 + active * cos(direction) ** 2) - active * surcharge
        shear = major * (1 - active) * sin(direction) * cos(direction)
        if top < height:
            pieces.append(Piece(top, min(bottom, height), max(0.0, normal) / (1 - surcharge), shear / (1 - surcharge)))
    return pieces


def _cells_down(phi: float, x: float) -> list[tuple[float, float, _Cell]]:
    """The top and the bottom of each cell on a vertical line."""
    crossings = []
    for (x0, z0), (x1, z1), upper, lower in _edges(phi):
        if (x0 < x) != (x1 < x) and (depth := z0 + (z1 - z0) * (x - x0) / (x1 - x0)) > 0:
            crossings.append((depth, upper, lower) if x0 < x1 else (depth, lower, upper))
    found, top, below = [], 0.0, _Cell(JUMPS, JUMPS)
    for depth, above, beneath in sorted(crossings):
        found.append((top, depth, above))
        top, below = depth, beneath
    return [*found, (top, inf, below)]


@lru_cache(maxsize=64)
def _edges(phi: float) -> list[_Edge]:
    """Each line is straight until it crosses one from the other fan. After the last, it goes on for ever."""
    turn = pi / 2 / JUMPS
    beta, edges = jump(phi, turn).beta, []
    near, far = [(0.5, 0.0)] * JUMPS, [(-0.5, 0.0)] * JUMPS  # how far each line has got
    for i in range(JUMPS):
        for j in range(JUMPS):
            node = _meeting(near[i], (i - j) * turn - beta, far[j], (i - j) * turn + beta)
            edges.append(_Edge(near[i], node, _Cell(i + 1, j), _Cell(i, j)))
            edges.append(_Edge(far[j], node, _Cell(i, j), _Cell(i, j + 1)))
            near[i] = far[j] = node
    for n in range(JUMPS):
        edges.append(
            _Edge(near[n], _along(near[n], (n - JUMPS) * turn - beta, _FAR), _Cell(n + 1, JUMPS), _Cell(n, JUMPS))
        )
        edges.append(
            _Edge(far[n], _along(far[n], (JUMPS - n) * turn + beta, _FAR), _Cell(JUMPS, n), _Cell(JUMPS, n + 1))
        )
    return edges


def _meeting(one: Point, its_direction: float, other: Point, direction: float) -> Point:
    (x0, z0), (x1, z1) = one, other
    distance = ((x1 - x0) * cos(direction) - (z1 - z0) * sin(direction)) / sin(its_direction - direction)
    return _along(one, its_direction, distance)


def _along(start: Point, direction: float, distance: float) -> Point:
    x, z = start
    return x + distance * sin(direction), z + distance * cos(direction)
