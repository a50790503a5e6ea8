"""The factor on a surface that the design gives."""

import math
from collections.abc import Callable
from itertools import pairwise

from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.curve import Curve, spaced
from wallcheck.mechanics.slip.ground import Ends
from wallcheck.mechanics.slip.shapes import Arc
from wallcheck.mechanics.slip.slices import Slicer
from wallcheck.mechanics.slip.trials import Slip, Space, Trials
from wallcheck.model.methods import Circle
from wallcheck.model.points import Point

Level = Callable[[float], float]
"""The level of a surface at each x."""

_CRACKS, _STEPS = 12, 4000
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
        along = list(zip(spaced(start[0], end[0], 19), spaced(start[1], end[1], 19), strict=True))[1:-1]
        if any(abs(band.top - y) <= _HAIR for x, y in along for band in slicer.columns.above(x, y - 1.0)[1:]):
            found.append(number)
    return found


def _lifted(points: tuple[Point, ...], part: int, lift: float) -> tuple[Point, ...]:
    return tuple((x, y + lift) if number in (part, part + 1) else (x, y) for number, (x, y) in enumerate(points))


def _as_drawn(trials: Trials, space: Space, limit: float, surface: Circle | tuple[Point, ...]) -> tuple[Slip, Slip]:
    level, span = _profile(surface, space.floor)
    ends = _outcrops(trials.slicer, level, span, 0.1 * trials.smallest)
    first, last = ends.xa, ends.xb
    cuts = any(not first <= x <= last or level(x) > y + 1e-6 for x, y in space.under)
    if cuts or last > limit + 1e-6 or any(x < last and level(x) < y for x, y in space.over):
        raise NoSolution("the given slip surface must pass beneath the wall, and in front of any stable face")

    def up_to(end: float, crack: float) -> Slip:
        own = surface
        if not isinstance(surface, Circle):
            xs = [first, *(x for x, _ in surface if first + 1e-6 < x < end - 1e-6), end]
            own = tuple((x, level(x)) for x in xs)
        ground = trials.slicer.ground
        entry = ends.entry if end == last else ground.place(end)
        return trials.slip(own, Ends(ground, ends.exit, entry, crack), trials.method.method, space.floor)

    whole = cracked = up_to(last, ends.crack)
    if trials.slicer.cracks.are_sought:
        cracked = _worst_crack(trials.slicer, level, max([first, *(x for x, _ in space.under)]), last, up_to, whole)
    if (cracked if whole.circle else whole).z < 0:
        raise NoSolution("the given slip surface has no admissible solution")
    return whole, cracked


def _profile(surface: Circle | tuple[Point, ...], floor: float) -> tuple[Level, tuple[float, float]]:
    """Its level, and the x of its ends."""
    if isinstance(surface, Circle):
        return Arc(*surface, floor).level, (surface.x - surface.radius, surface.x + surface.radius)
    if min(y for _, y in surface) < floor - 1e-6:
        raise NoSolution("the given slip surface enters the bedrock")
    return Curve(surface).at, (surface[0][0], surface[-1][0])


def _worst_crack(
    slicer: Slicer, level: Level, first: float, last: float, up_to: Callable[[float, float], Slip], whole: Slip
) -> Slip:
    """Tries cracks back from the entry, for as long as the surface deepens and the ground is in tension."""
    xs = spaced(last, first, _STEPS)[1:-1]
    depths = [slicer.ground.level.at(x) - level(x) for x in xs]
    deepest = depths.index(max(depths))
    too_deep = (i for i in range(deepest) if depths[i] > slicer.cracks.depth(slicer.ground.place(xs[i]), 1.0))
    count = next(too_deep, deepest)
    low, high = 0, count - 1
    for _ in range(2 if count else 0):
        tried = [round(index) for index in spaced(low, high, _CRACKS - 1)]
        slips = [up_to(xs[i], max(depths[i], 0.0)) for i in tried]
        worst = max(range(_CRACKS), key=lambda number: slips[number].z)
        whole = max(whole, slips[worst], key=lambda each: each.z)
        low, high = tried[max(worst - 1, 0)], tried[min(worst + 1, _CRACKS - 1)]
    return whole


def _outcrops(slicer: Slicer, level: Level, span: tuple[float, float], slack: float) -> Ends:
    """Where a surface leaves and enters the ground, around the last stretch that lies below it.

    It enters at the foot of any crack that is given.
    """
    ground, crack = slicer.ground, slicer.cracks.given_depth
    first, last = ground.place(span[0] - 1e-9), ground.place(span[1] + 1e-9)
    places = sorted({*spaced(first, last, _STEPS), *(place for place in ground.places if first < place < last)})
    depths = [(place, ground.y.at(place) - level(ground.x.at(place))) for place in places]
    under = [index for index, (_, depth) in enumerate(depths) if depth > crack + 1e-3 * slack]
    if under:
        exit_place = _rises_to(depths[under[-1] :: -1], 0.0, slack)
        entry_place = _rises_to(depths[under[-1] :], crack, slack)
        if not math.isnan(exit_place + entry_place):
            return Ends(ground, exit_place, entry_place, crack)
    raise NoSolution("the given slip surface must meet the ground's surface at both ends")


def _rises_to(depths: list[tuple[float, float]], cover: float, slack: float) -> float:
    """The first of these places at which the surface has only so much cover. With none, it is not a number."""
    for (place_before, before), (place, depth) in pairwise(depths):
        if depth - cover <= 1e-3 * slack:
            return place + (place_before - place) * max(0.0, cover - depth) / (before - depth)
    place, depth = depths[-1]
    return place if depth - cover <= slack else math.nan
