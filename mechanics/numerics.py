"""One-dimensional roots, maxima and integrals.

The hand checks use these, as the import of SciPy takes longer than a whole run of them.
"""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise

from wallcheck.mechanics import NoSolution

_GAUSS = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18))
_GOLDEN = (math.sqrt(5) - 1) / 2


def root(f: Callable[[float], float], a: float, b: float, f_a: float, f_b: float, tolerance: float = 1e-6) -> float:
    """A zero of f between a and b, where it has opposite signs (Anderson and Björck's method).

    `tolerance` is relative to the larger of f(a) and f(b).
    """
    small = tolerance * max(abs(f_a), abs(f_b))
    if f_a == 0:
        return a
    for step in range(200):
        # Where f has a flat stretch the secant crawls, so later steps take turns with bisection.
        x = (a + b) / 2 if step > 8 and step % 2 else (a * f_b - b * f_a) / (f_b - f_a)
        f_x = f(x)
        if abs(f_x) <= small or (abs(b - a) <= 1e-13 * abs(x) and not math.isnan(f_x)):
            return x
        if (f_x > 0) == (f_b > 0):
            scale = 1 - f_x / f_b
            f_a *= scale if scale > 0 else 0.5
        else:
            a, f_a = b, f_b
        b, f_b = x, f_x
    raise NoSolution("the iteration did not converge")


def threshold(holds: Callable[[float], bool], fails_at: float, holds_at: float, steps: int = 30) -> float:
    """The value nearest to `fails_at` for which a condition still holds, by bisection."""
    for _ in range(steps):
        middle = (fails_at + holds_at) / 2
        fails_at, holds_at = (fails_at, middle) if holds(middle) else (middle, holds_at)
    return holds_at


def maximum(f: Callable[[float], float], a: float, b: float, steps: int = 22) -> float:
    """The largest value of f between a and b, where it has one peak (golden section)."""
    left, right = b - _GOLDEN * (b - a), a + _GOLDEN * (b - a)
    f_left, f_right = f(left), f(right)
    for _ in range(steps):
        if f_left > f_right:
            b, right, f_right = right, left, f_left
            left = b - _GOLDEN * (b - a)
            f_left = f(left)
        else:
            a, left, f_left = left, right, f_right
            right = a + _GOLDEN * (b - a)
            f_right = f(right)
    return max(f_left, f_right)


def gauss_points(breaks: Iterable[float], longest: float = math.inf) -> list[tuple[float, float]]:
    """Positions and weights that integrate a function which is smooth between the ascending `breaks`."""
    points = []
    for start, end in pairwise(breaks):
        if end > start:
            pieces = max(1, math.ceil((end - start) / longest - 1e-9))
            length = (end - start) / pieces
            for piece in range(pieces):
                for position, weight in _GAUSS:
                    points.append((start + (piece + position) * length, weight * length))
    return points
