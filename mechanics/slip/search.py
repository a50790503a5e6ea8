"""The critical surface of a slope or a wall, with no starting guess; or the factor on a surface that is given."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.curve import spaced
from wallcheck.mechanics.slip import given
from wallcheck.mechanics.slip.circles import Circles
from wallcheck.mechanics.slip.ground import GroundLine
from wallcheck.mechanics.slip.polylines import Polylines
from wallcheck.mechanics.slip.slices import Slicer
from wallcheck.mechanics.slip.trials import Slip, Space, Trials
from wallcheck.model.points import Point

_OUTWARDS = (0.0, 0.02, 0.06, 0.12, 0.2, 0.32, 0.48, 0.7, 1.0)
_AROUND_A_TOE = (-6.0, -2.0, -0.7, 0.0, 0.7, 2.0, 6.0)
"""In sizes of the smallest slip."""
_MOST_CORNERS, _MOST_TOES = 10, 3
_SETTLED = 1.002
_RIVAL_CIRCLE = 0.97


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
    under: tuple[Point, ...] = ()
    over: tuple[Point, ...] = ()
    likely_exits: tuple[Point, ...] = ()
    likely_entries: tuple[float, ...] = ()
    anchor: float | None = None
    """A noncircular surface passes behind this too. In front of it, the wall's support holds the mass."""


class Critical(NamedTuple):
    slip: Slip
    at_edge: bool = False
    """The factor was still falling at the edge of the widest search."""
    rivals: Sequence[Slip] = ()
    """The best surfaces of other mechanisms, which other loads might favour."""


def critical(trials: Trials, bounds: Bounds) -> Critical:
    """Raises NoSolution if no surface is admissible."""
    surface = trials.method.surface
    if not isinstance(surface, str):
        whole, cracked = given.slips(trials, _widest(trials, bounds), bounds.limits[1], surface)
        # Points say where the surface goes. A circle cannot, so it is cut short by its crack.
        return Critical(cracked) if whole.circle else Critical(whole, rivals=[cracked])
    circle = _circles(trials, bounds)
    slips = []
    if surface == "noncircular":
        nearby = _space(trials.slicer, _behind_anchor(bounds), bounds.reach)
        slips = _polylines(trials, bounds).search([circle.slip] if circle else [], nearby)
    return _ranked(trials, bounds, circle, slips)


def near(trials: Trials, bounds: Bounds, known: Critical, circles: bool) -> Critical:
    """For loads that differ from those under which the critical surface and its rivals are `known`.

    A noncircular search is costly, so its surfaces are only tried again. Circles are searched afresh wherever one comes
    near to the most critical, and on request if the ground is not plain.
    """
    if trials.method.surface != "noncircular":
        return critical(trials, bounds)
    slips = [trials.again(slip) for slip in (known.slip, *known.rivals)]
    highest = max(slip.z for slip in slips)
    could_govern = any(slip.circle and slip.z >= _RIVAL_CIRCLE * highest for slip in slips)
    afresh = could_govern or slips[0].z < 0 or (circles and not trials.is_plain)
    return _ranked(trials, bounds, _circles(trials, bounds) if afresh else None, slips)


def polished(trials: Trials, bounds: Bounds, known: Critical) -> Critical:
    """Moves the corners of a surface that `near` has taken over."""
    slips = _polylines(trials, bounds).polish(known.slip)
    return _ranked(trials, bounds, None, [known.slip, *known.rivals, *slips])


def _circles(trials: Trials, bounds: Bounds) -> Critical | None:
    found = [_widening(trials, bounds)]
    for space in _at_toes(trials, bounds):
        found += [Critical(slip) for slip in Circles(trials, space).search(trials.method.method)[:1]]
    return max(filter(None, found), key=lambda each: each.slip.z, default=None)


def _at_toes(trials: Trials, bounds: Bounds) -> list[Space]:
    """Close around the foot of each bare slope, where water can bring out a slip too small for the main grid."""
    ground = trials.slicer.ground
    if bounds.exit is not None or not trials.slicer.problem.section.water:
        return []
    angles = _angles(ground)
    turns = {
        ground.places[i]: after - before
        for i, (before, after) in enumerate(pairwise(angles), 1)
        if after > max(before, 0)
    }
    low, high = (ground.place(x) for x in bounds.limits)
    toes = sorted(turns, key=lambda place: -turns[place])[:_MOST_TOES]
    around = [[toe + trials.smallest * step for step in _AROUND_A_TOE] for toe in toes]
    return [Space(each[:-2], each[2:], floor=bounds.floor) for each in around if low < each[0] and each[-1] < high]


def _angles(ground: GroundLine) -> list[float]:
    return [math.atan2(y1 - y0, x1 - x0) for (x0, y0), (x1, y1) in pairwise(ground.points)]


def _widening(trials: Trials, bounds: Bounds) -> Critical | None:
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


def _polylines(trials: Trials, bounds: Bounds) -> Polylines:
    """Bishop's method holds only for circles, so Spencer's takes over from it."""
    method = "spencer" if trials.method.method == "bishop" else trials.method.method
    return Polylines(trials, _widest(trials, _behind_anchor(bounds)), method)


def _behind_anchor(bounds: Bounds) -> Bounds:
    if bounds.anchor is None:
        return bounds
    return bounds._replace(entry=bounds.anchor, right=max(bounds.right, bounds.anchor))


def _ranked(trials: Trials, bounds: Bounds, circle: Critical | None, slips: Sequence[Slip]) -> Critical:
    """The most critical of the searched circle and some other surfaces, with the rest as its rivals."""
    ranked = sorted(
        (slip for slip in [*([circle.slip] if circle else []), *slips] if slip.z >= 0), key=lambda slip: -slip.z
    )
    if not ranked:
        raise NoSolution("no trial surface has an admissible solution")
    if circle and ranked[0] is circle.slip:
        return circle._replace(rivals=ranked[1:])
    return Critical(ranked[0], _at_edge(trials, bounds, bounds.reach * 2**bounds.widenings, ranked[0]), ranked[1:])


def _at_edge(trials: Trials, bounds: Bounds, reach: float, slip: Slip) -> bool:
    first, last = (trials.slicer.ground.x.at(place) for place in slip.ends[:2])
    return first <= bounds.left - 0.9 * reach or last >= bounds.right + 0.9 * reach


def _widest(trials: Trials, bounds: Bounds) -> Space:
    return _space(trials.slicer, bounds, bounds.reach * 2**bounds.widenings)


def _space(slicer: Slicer, bounds: Bounds, reach: float) -> Space:
    ground = slicer.ground
    low, high = max(bounds.left - reach, bounds.limits[0]), min(bounds.right + reach, bounds.limits[1])
    first, last = ground.place(low), ground.place(high - 1e-9)
    marks = _marks(slicer, first, last)
    if bounds.exit is None or bounds.entry is None:
        entries = _stations([*marks, *spaced(first, last, 8)], first, last)
        above_layers = (ground.nearest(tie.start, tie.level) + 1e-3 for tie in slicer.problem.ties)
        exits = sorted({*entries, *(place for place in above_layers if first < place < last)})
    else:
        toe, top = ground.place(min(bounds.exit[0], 0.0) - 1e-9), ground.nearest(*bounds.exit)
        heel = min(ground.place(bounds.entry + 1e-9), last)
        in_front = [toe - (toe - first) * share for share in _OUTWARDS]
        on_face = (ground.nearest(*point) for point in bounds.likely_exits)
        exits = _stations(in_front + marks, first, min(toe, top), on_face)
        behind = [heel + (last - heel) * share for share in _OUTWARDS]
        likely = (ground.place(x) for x in bounds.likely_entries if bounds.entry < x < high)
        entries = _stations(behind + marks, heel, last, likely)
    return Space(exits, entries, bounds.under, bounds.over, bounds.floor)


def _marks(slicer: Slicer, first: float, last: float) -> list[float]:
    """The chief corners of the ground and edges of loads, and stations around each slope in proportion to it."""
    ground = slicer.ground
    s, y = ground.places, [y for _, y in ground.points]
    sizes = {
        i: abs(after - before) * math.sqrt(min(s[i] - s[i - 1], s[i + 1] - s[i]))
        for i, (before, after) in enumerate(pairwise(_angles(ground)), 1)
        if first <= s[i] <= last
    }
    corners = sorted(sizes, key=lambda i: -sizes[i])[:_MOST_CORNERS]
    marks = [s[i] for i in corners]
    marks += [ground.place(x) for pressure in slicer.problem.pressures for x in (pressure.left, pressure.right)]
    marks += [ground.nearest(force.x, force.y) + 1e-3 for force in slicer.problem.forces]
    for a, b in pairwise(sorted(corners)):
        if height := abs(y[b] - y[a]):
            marks += [s[a] + (s[b] - s[a]) * share for share in (0.25, 0.5, 0.75)]
            marks += [place for share in (0.3, 0.8) for place in (s[a] - share * height, s[b] + share * height)]
    return marks


def _stations(wanted: Iterable[float], first: float, last: float, also: Iterable[float] = ()) -> list[float]:
    """The ends, `also`, and in order of preference those wanted that are not crowded."""
    kept = [first, last, *also]
    for place in wanted:
        if first < place < last and min(abs(place - other) for other in kept) > 0.012 * (last - first):
            kept.append(place)
    return sorted(set(kept))
