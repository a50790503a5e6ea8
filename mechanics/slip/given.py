"""The factor on a surface that the design gives."""

from collections.abc import Callable
from itertools import pairwise

import numpy as np

from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.slip.columns import Array
from wallcheck.mechanics.slip.slices import Slicer
from wallcheck.mechanics.slip.trials import Slip, Space, Trials
from wallcheck.model.methods import Circle
from wallcheck.model.points import Point

Level = Callable[[Array], Array]
"""The level of a surface at each x."""

_CRACKS = 12
_HAIR = 0.001
"""A straight part that is this near to a boundary between soils, in m, runs along it."""


def slips(trials: Trials, space: Space, limit: float, surface: Circle | tuple[Point, ...]) -> tuple[Slip, Slip]:
    """The part of it that lies under the ground; and the same, cut short by the worst crack that can form.

    It must not enter the ground beyond `limit`. A part that runs along a boundary lies in the weaker of the two soils.
    """
    whole, cracked = _as_drawn(trials, space, limit, surface)
    if isinstance(surface, Circle):
        return whole, cracked
    for part in _parts_along_boundaries(trials.slicer, surface):
        for moved in [_lifted(surface, part, lift) for lift in (2 * _HAIR, -2 * _HAIR)]:
            try:
                other, other_cracked = _as_drawn(trials, space, limit, moved)
            except NoSolution:  # the hair took it into the rock or the wall
                continue
            if other.z > whole.z:
                surface, whole, cracked = moved, other, other_cracked
    return whole, cracked


def _parts_along_boundaries(slicer: Slicer, points: tuple[Point, ...]) -> list[int]:
    """The number of the first point of each."""
    found = []
    for number, (start, end) in enumerate(pairwise(points)):
        x, y = np.linspace(start, end, 20)[1:-1].T
        boundaries = slicer.columns.above(x, y - 1.0).top[:, 1:]
        if (np.abs(boundaries - y[:, None]) <= _HAIR).any():
            found.append(number)
    return found


def _lifted(points: tuple[Point, ...], part: int, lift: float) -> tuple[Point, ...]:
    return tuple((x, y + lift) if number in (part, part + 1) else (x, y) for number, (x, y) in enumerate(points))


def _as_drawn(trials: Trials, space: Space, limit: float, surface: Circle | tuple[Point, ...]) -> tuple[Slip, Slip]:
    level, span = _profile(surface, space.floor)
    ends = _outcrops(trials.slicer, level, span, 0.1 * trials.smallest)
    first, _, last, _ = (float(value[0]) for value in trials.ends(*ends[:, None]))
    cuts = any(not first <= x <= last or level(np.array(x)) > y + 1e-6 for x, y in space.under)
    if cuts or last > limit + 1e-6 or any(x < last and level(np.array(x)) < y for x, y in space.over):
        raise NoSolution("the given slip surface must pass beneath the wall, and in front of any stable face")

    def up_to(end: float, crack: float) -> Slip:
        own = surface
        if not isinstance(surface, Circle):
            xs = [first, *(x for x, _ in surface if first + 1e-6 < x < end - 1e-6), end]
            own = tuple((x, float(level(np.array(x)))) for x in xs)
        entry_s = ends[1] if end == last else trials.slicer.place(end)
        return trials.slip(own, np.array([ends[0], entry_s, crack]), trials.method.method, space.floor)

    whole = cracked = up_to(last, ends[2])
    if trials.slicer.cracks_freely:
        cracked = _worst_crack(trials.slicer, level, max([first, *(x for x, _ in space.under)]), last, up_to, whole)
    if (cracked if whole.circle else whole).z < 0:
        raise NoSolution("the given slip surface has no admissible solution")
    return whole, cracked


def _profile(surface: Circle | tuple[Point, ...], floor: float) -> tuple[Level, tuple[float, float]]:
    """Its level, and the x of its ends."""
    if isinstance(surface, Circle):
        x0, y0, radius = surface
        span = x0 - radius, x0 + radius
        return lambda x: np.maximum(y0 - np.sqrt(np.maximum(radius**2 - (x - x0) ** 2, 0.0)), floor), span
    xs, ys = np.array(surface).T
    if ys.min() < floor - 1e-6:
        raise NoSolution("the given slip surface enters the bedrock")
    return lambda x: np.interp(x, xs, ys), (xs[0], xs[-1])


def _worst_crack(
    slicer: Slicer, level: Level, first: float, last: float, up_to: Callable[[float, float], Slip], whole: Slip
) -> Slip:
    """Tries cracks back from the entry, for as long as the surface deepens and the ground is in tension."""
    x = np.linspace(last, first, 4001)[1:-1]
    s = np.interp(x, slicer.ground_x, slicer.ground_s)
    depth = slicer.point(s)[1] - level(x)
    too_deep = np.flatnonzero(depth > slicer.crack_depth(s, np.ones(len(s))))
    count = int(np.argmax(depth) if not len(too_deep) else min(np.argmax(depth), too_deep[0]))
    low, high = 0, count - 1
    for _ in range(2 if count else 0):
        tried = np.linspace(low, high, _CRACKS).round().astype(int)
        slips = [up_to(float(x[i]), max(float(depth[i]), 0.0)) for i in tried]
        worst = int(np.argmax([each.z for each in slips]))
        whole = max(whole, slips[worst], key=lambda each: each.z)
        low, high = tried[max(worst - 1, 0)], tried[min(worst + 1, _CRACKS - 1)]
    return whole


def _outcrops(slicer: Slicer, level: Level, span: tuple[float, float], slack: float) -> Array:
    """The places at which a surface leaves and enters the ground, around the last stretch that lies below it.

    With them comes the depth of any crack that is given.
    """
    s = np.linspace(slicer.place(span[0] - 1e-9), slicer.place(span[1] + 1e-9), 4001)
    s = np.union1d(s, slicer.ground_s[(slicer.ground_s > s[0]) & (slicer.ground_s < s[-1])])
    x, y = slicer.point(s)
    depth, crack = y - level(x), slicer.crack.depth or 0.0
    under = np.flatnonzero(depth > crack + 1e-3 * slack)
    if len(under):
        ends = []
        for side, cover in ((slice(under[-1], None, -1), 0.0), (slice(under[-1], None), crack)):
            along, excess = s[side], depth[side] - cover
            out = int(next(iter(np.flatnonzero(excess <= 1e-3 * slack)), len(along) - 1))
            if excess[out] <= slack:
                ends.append(np.interp(0.0, excess[[out, out - 1]], along[[out, out - 1]]) if out else along[0])
        if len(ends) == 2:
            return np.array([*ends, crack])
    raise NoSolution("the given slip surface must meet the ground's surface at both ends")
