"""The critical surface of a slope or a wall, with no starting guess; or the factor on a surface that is given."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.slip import given
from wallcheck.mechanics.slip.circles import Circles
from wallcheck.mechanics.slip.columns import Array
from wallcheck.mechanics.slip.polylines import Polylines
from wallcheck.mechanics.slip.slices import Slicer
from wallcheck.mechanics.slip.trials import Slip, Space, Trials
from wallcheck.model.design import Point

_OUTWARDS = np.array([0.0, 0.02, 0.06, 0.12, 0.2, 0.32, 0.48, 0.7, 1.0])
_MOST_CORNERS = 10
_SETTLED = 1.002


class Bounds(NamedTuple):
    """Where a surface may go. With no `exit` and `entry`, anywhere between `left` and `right`."""

    left: float
    right: float
    """The x of the outermost features, beyond which the search reaches."""
    reach: float
    widenings: int
    floor: float = -math.inf
    exit: Point | None = None
    """The last place at which it may leave the ground."""
    entry: float | None = None
    """The least x at which it may enter."""
    limits: tuple[float, float] = (-math.inf, math.inf)
    under: Sequence[Point] = ()
    over: Sequence[Point] = ()
    likely_exits: Sequence[Point] = ()
    likely_entries: Sequence[float] = ()


class Critical(NamedTuple):
    slip: Slip
    at_edge: bool = False
    """The factor was still falling at the edge of the widest search."""
    rivals: Sequence[Slip] = ()
    """The best surfaces of other mechanisms, which other loads might favour."""


def critical(trials: Trials, bounds: Bounds, like: Sequence[Slip] | None = None) -> Critical:
    """Raises NoSolution if no surface is admissible.

    A noncircular search is costly. Under loads that differ a little from others, it starts from the surfaces that were
    found for those, which it is `like`.
    """
    surface = trials.method.surface
    with np.errstate(all="ignore"):
        if not isinstance(surface, str):
            return Critical(given.slip(trials, _widest(trials, bounds), bounds.limits[1], surface))
        found = _circles(trials, bounds)
        if surface == "noncircular":
            found = _with_polylines(trials, bounds, found, like)
    if found is None:
        raise NoSolution("no trial surface has an admissible solution")
    return found


def _circles(trials: Trials, bounds: Bounds) -> Critical | None:
    best = None
    for widening in range(bounds.widenings + 1):
        reach = bounds.reach * 2**widening
        slips = Circles(trials, _space(trials.slicer, bounds, reach)).search(trials.method.method)
        if not slips:
            continue
        if best and slips[0].z < _SETTLED * best.z:
            return Critical(max(slips[0], best, key=lambda slip: slip.z))
        best = slips[0]
        if not _at_edge(trials, bounds, reach, best):
            return Critical(best)
    return Critical(best, at_edge=True) if best else None


def _with_polylines(
    trials: Trials, bounds: Bounds, circle: Critical | None, like: Sequence[Slip] | None
) -> Critical | None:
    """Bishop's method holds only for circles, so Spencer's takes over from it."""
    method = "spencer" if trials.method.method == "bishop" else trials.method.method
    polylines, circles = Polylines(trials, _widest(trials, bounds), method), [circle.slip] if circle else []
    if like is None:
        slips = polylines.search(circles, _space(trials.slicer, bounds, bounds.reach))
    else:
        slips = sorted((trials.again(slip) for slip in like if not slip.circle), key=lambda slip: -slip.z)
        slips = [slip for slip in slips if slip.z >= 0]
        if slips:
            slips += polylines.polish(max([slips[0], *circles], key=lambda slip: slip.z))
    ranked = sorted(circles + slips, key=lambda slip: -slip.z)
    if not ranked:
        return None
    at_edge = _at_edge(trials, bounds, bounds.reach * 2**bounds.widenings, ranked[0])
    return Critical(ranked[0], circle.at_edge if circle and ranked[0].circle else at_edge, ranked[1:])


def _at_edge(trials: Trials, bounds: Bounds, reach: float, slip: Slip) -> bool:
    first, last = trials.slicer.point(np.array(slip.ends[:2]))[0]
    return bool(first <= bounds.left - 0.9 * reach or last >= bounds.right + 0.9 * reach)


def _widest(trials: Trials, bounds: Bounds) -> Space:
    return _space(trials.slicer, bounds, bounds.reach * 2**bounds.widenings)


def _space(slicer: Slicer, bounds: Bounds, reach: float) -> Space:
    low, high = max(bounds.left - reach, bounds.limits[0]), min(bounds.right + reach, bounds.limits[1])
    first, last = slicer.place(low), slicer.place(high - 1e-9)
    marks = _marks(slicer, first, last)
    if bounds.exit is None or bounds.entry is None:
        exits = entries = _stations([*marks, *np.linspace(first, last, 9)], first, last)
    else:
        toe, top = slicer.place(min(bounds.exit[0], 0.0) - 1e-9), slicer.place(*bounds.exit)
        heel = min(slicer.place(bounds.entry + 1e-9), last)
        on_face = (slicer.place(*point) for point in bounds.likely_exits)
        exits = _stations([*(toe - (toe - first) * _OUTWARDS), *marks], first, min(toe, top), on_face)
        behind = (slicer.place(x) for x in bounds.likely_entries if bounds.entry < x < high)
        entries = _stations([*(heel + (last - heel) * _OUTWARDS), *marks], heel, last, behind)
    return Space(exits, entries, bounds.under, bounds.over, bounds.floor)


def _marks(slicer: Slicer, first: float, last: float) -> list[float]:
    """The chief corners of the ground and edges of loads, and stations around each slope in proportion to it."""
    s, y = slicer.ground_s, slicer.ground_y
    turn = np.abs(np.diff(np.arctan2(np.diff(y), np.diff(slicer.ground_x))))
    size = turn * np.sqrt(np.minimum(np.diff(s)[1:], np.diff(s)[:-1]))
    corners = [1 + int(i) for i in np.argsort(-size, kind="stable") if first <= s[i + 1] <= last][:_MOST_CORNERS]
    marks = [s[i] for i in corners]
    marks += [slicer.place(x) for pressure in slicer.problem.pressures for x in pressure[:2]]
    marks += [slicer.place(force.x, force.y) + 1e-3 for force in slicer.problem.forces]
    for a, b in pairwise(sorted(corners)):
        if height := abs(y[b] - y[a]):
            marks += [s[a] + (s[b] - s[a]) * share for share in (0.25, 0.5, 0.75)]
            marks += [place for share in (0.3, 0.8) for place in (s[a] - share * height, s[b] + share * height)]
    return marks


def _stations(wanted: Iterable[float], first: float, last: float, also: Iterable[float] = ()) -> Array:
    """The ends, `also`, and in order of preference those wanted that are not crowded."""
    kept = [first, last, *also]
    for place in wanted:
        if first < place < last and min(abs(place - other) for other in kept) > 0.012 * (last - first):
            kept.append(place)
    return np.unique(kept)
