"""The floor that trial wedges put under the thrust of strip and line loads.

The solutions of `strips` take each load alone. Here all the loads of a case ride on the same wedges. Whatever they add
to the greatest thrust beyond those solutions is the *excess*, which joins the case's forces.
"""

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from wallcheck.analysis.actions import strips
from wallcheck.analysis.actions.earth_pressure import EarthPressure
from wallcheck.analysis.keeping import Keeper, kept
from wallcheck.mechanics import loaded_wedges
from wallcheck.mechanics.curve import Curve
from wallcheck.mechanics.geometry import Plane, surface_y
from wallcheck.mechanics.loaded_wedges import Contact, Loads, Reaction, Strip, Wedge, greatest_thrust, worst_over_heel
from wallcheck.mechanics.pressure import NO_FORCE, Force, Push, Strength, add, force
from wallcheck.mechanics.strips import depths
from wallcheck.model.loads import StripLoad
from wallcheck.model.points import Point
from wallcheck.model.walls import MseWall

_FIRST_DEPTH, _GROWTH = 0.1, 1.25  # wedges start at these depths, in m, and at the foot of the plane
_INNER_PLANES = 6
_USUAL_FRICTION = 0.6
"""Wedges over a heel are ranked by H, and by H − 0.6·V, which is what slides a wall on a usual base."""


class Applied(NamedTuple):
    """A load in one case: its thrust taken alone, and the factors on that and on its weight."""

    thrust: strips.StripThrust
    factor: float
    weight: Force = NO_FORCE
    """The design weight of its part over the heel."""


class Heel(NamedTuple):
    """Its top corner, the x at which the flattest plane from there meets the ground, and its roughness."""

    corner: Point
    reach: float
    roughness: float


class Worst(NamedTuple):
    """Of the wedges over a heel. V is all that the wall carries, less the soil over its heel."""

    pushing: float
    """The greatest H."""
    sliding: float
    """The greatest H − 0.6·V."""


class Wedges(Keeper):
    """Those behind one plane, for one set of strengths. `on_earth` is the load factor on earth pressure."""

    def __init__(self, earth: EarthPressure) -> None:
        super().__init__()
        self.earth, self.fill = earth, earth.backfill(0.0)
        self.top, self.height = earth.plane.top_level, earth.plane.top_level - earth.floor
        edges = {(x, load.level) for load in earth.design.loads_of(StripLoad) for x in strips.edges(earth, load)}
        self.edges = [(x, min(level, surface_y(self.fill.surface, x))) for x, level in sorted(edges)]
        self.depths = [self.height]
        while (depth := _FIRST_DEPTH * _GROWTH ** (len(self.depths) - 1)) < self.height:
            self.depths.insert(-1, depth)
        self.heel = self._find_heel()

    def excess(self, loads: Sequence[Applied], on_earth: float, surcharge: float, foot: float) -> list[Push]:
        """Above the level `foot`. `surcharge` is such that `on_earth` gives its design value."""
        height = self.top - max(foot, self.earth.floor)
        if height <= 0:
            return []
        added = Curve(self._added(loads, on_earth, surcharge))
        edges = depths(height)
        alone = [0.0] * (len(edges) + 1)  # the thrust of the loads, each taken alone, in the piece above each edge
        for load in loads:
            for y, part in load.thrust.points:
                alone[bisect_left(edges, self.top - y)] += load.factor * part
        # The deepest wedge always counts. Shallow ones do not where Bolton's stress field holds, or over a heel, where
        # the plane is soil and its friction holds them.
        shallow_share = 1 - _mean(loads, [load.thrust.proved for load in loads])
        if self.heel:
            shallow_share *= 1 - self.heel.roughness
        pushes, so_far, lacking = [], 0.0, 0.0
        for (upper, lower), counted in zip(pairwise(edges), list(accumulate(alone))[1:], strict=False):
            lacking = max(0.0, added.at(lower) - counted)
            pushes.append(Push(self.top - (upper + lower) / 2, shallow_share * lacking - so_far))
            so_far = shallow_share * lacking
        pushes.append(Push(self.top - height / 2, lacking - so_far))
        return [push for push in pushes if push.force]

    def on_plane(self, loads: Sequence[Applied], on_earth: float, surcharge: float) -> Force:
        """The excess on the whole plane. It drags the wall down as the earth's own thrust does."""
        pushes = self.excess(loads, on_earth, surcharge, self.earth.plane.foot_level)
        total = sum(push.force for push in pushes)
        drag = total * self.earth.drag
        x = min(self.earth.plane.foot_x, self.earth.plane.top_x)
        return force(total, sum(push.force * push.level for push in pushes), drag, drag * x)

    def over_heel(self, loads: Sequence[Applied], on_earth: float, surcharge: float, on_plane: Force) -> Force:
        """What a wedge between two planes from the heel's corner adds to the thrust, and takes from the weight."""
        if self.heel is None or isinstance(self.earth.design.wall, MseWall):
            return NO_FORCE
        placed = tuple(load.thrust.whole.times(load.factor / on_earth) for load in loads)
        loaded, bare = self._two_planes(self.heel, surcharge, placed), self._two_planes(self.heel, surcharge, ())
        pushing, sliding = on_earth * (loaded.pushing - bare.pushing), on_earth * (loaded.sliding - bare.sliding)

        counted, weight = on_plane, NO_FORCE
        for load in loads:
            counted = add(counted, load.factor, load.thrust.force(self.earth.plane))
            weight = add(weight, 1.0, load.weight)
        more_push = max(0.0, pushing - counted.horizontal)
        more_slide = max(0.0, sliding - counted.horizontal + _USUAL_FRICTION * (counted.vertical + weight.vertical))
        if more_push + more_slide < 1e-9:
            return NO_FORCE
        vertical = (more_push - more_slide) / _USUAL_FRICTION
        x = (self.heel.reach + self.heel.corner[0]) / 2
        level = (self.heel.corner[1] + self.top) / 2
        if vertical < 0 < weight.vertical:  # the wall no longer carries this much of the loads
            x = (weight.restoring - weight.overturning) / weight.vertical
        return Force(more_push, vertical, more_push * level, vertical * x)

    def _added(self, loads: Sequence[Applied], on_earth: float, surcharge: float) -> list[Point]:
        """Against depth, what the loads add to the greatest design thrust above that depth."""
        placed = tuple(load.thrust.beyond.times(load.factor / on_earth) for load in loads if load.thrust.beyond.force)
        if not placed:
            return [(0.0, 0.0)]
        # Bolton's solution, where it holds, has shown that more wall friction acts than the earth's theory takes.
        friction = _mean(loads, [load.thrust.proved * load.thrust.friction for load in loads])
        friction = round(friction, 12)  # so that arrangements with the same mean share their wedges
        loaded, bare = self._thrusts(surcharge, friction, placed), self._thrusts(surcharge, friction, ())
        return [(0.0, 0.0), *((z, on_earth * (a - b)) for z, a, b in zip(self.depths, loaded, bare, strict=True))]

    @kept
    def _thrusts(self, surcharge: float, friction: float, loads: tuple[Strip, ...]) -> list[float]:
        """The greatest thrust of any wedge above each depth."""
        carried = Loads(loads)
        return list(accumulate((greatest_thrust(each, surcharge, carried) for each in self._trials(friction)), max))

    @kept
    def _trials(self, friction: float) -> list[list[Reaction]]:
        """From each depth."""
        found = []
        for depth in self.depths:
            strength, delta = self._strength(depth)
            contact = Contact(max(delta, min(friction, strength.phi)))
            found.append(loaded_wedges.reactions(self._fan(depth), strength, contact))
        return found

    @kept
    def _two_planes(self, heel: Heel, surcharge: float, loads: tuple[Strip, ...]) -> Worst:
        fan, every = self._fan(self.top - heel.corner[1]), Loads(loads)
        if not fan:
            return Worst(0.0, 0.0)
        *widened, own = self._trials_over_heel(heel)
        found = [worst_over_heel(trials, fan, surcharge, every, every, _USUAL_FRICTION) for trials in widened]
        found.append(worst_over_heel(own, fan, surcharge, Loads(()), every, _USUAL_FRICTION))
        return Worst(max(pushing for pushing, _ in found), max(sliding for _, sliding in found))

    @kept
    def _trials_over_heel(self, heel: Heel) -> list[list[Reaction]]:
        """For each inner plane. The last are those of the earth's own theory, in which the wall carries every load."""
        corner, reach, roughness = heel
        fan = self._fan(self.top - corner[1])
        strength, delta = self._strength(self.top - corner[1])
        rough = Contact(delta + roughness * (strength.phi - delta), roughness * strength.c)
        places = {reach + (corner[0] - reach) * step / _INNER_PLANES for step in range(_INNER_PLANES + 1)}
        places.update(x for x, _ in self.edges if reach < x < corner[0])
        fans = [(loaded_wedges.widened(self.fill, fan, corner, near), rough) for near in places]
        return [
            loaded_wedges.reactions(wedges, strength, contact) for wedges, contact in [*fans, (fan, Contact(delta))]
        ]

    @kept
    def _fan(self, depth: float) -> list[Wedge]:
        strength, _ = self._strength(depth)
        return loaded_wedges.behind(self.fill, self.top - depth, strength.phi, self.edges)

    @kept
    def _strength(self, depth: float) -> tuple[Strength, float]:
        """The soil's strength and the friction on the plane, as means over the layers above a depth."""
        friction = cohesion = delta = 0.0
        for row in self.earth.rows:
            share = max(0.0, row.band.top - max(row.band.bottom, self.top - depth)) / depth
            phi, c = row.wedge_strength
            friction += share * math.tan(phi)
            cohesion += share * c
            delta += share * row.delta
        return Strength(math.atan(friction), cohesion), min(delta, math.atan(friction))

    def _find_heel(self) -> Heel | None:
        """A reinforced block has none, as no plane can cross it freely. Its back is soil on soil."""
        design, plane = self.earth.design, self.earth.plane
        wall, x = design.wall, plane.foot_x
        if not wall.base_width or plane.foot_level or not self.earth.rows:
            return None
        if isinstance(wall, MseWall):
            return Heel((x, self.earth.floor), x, 1.0)
        if plane.lean or x <= wall.crest_x + 1e-6:
            return None
        corner = max((point for point in wall.buried_back if point[0] >= x - 1e-9), key=lambda point: point[1])
        if corner[1] >= wall.fill_level:
            return None
        lean = min(Plane(corner, point).lean for point in wall.buried_back if point[1] > corner[1])
        reach = wall.crest_x
        for _ in range(20):  # where that plane meets the ground
            reach = max(wall.crest_x, x - math.tan(lean) * (surface_y(design.ground.surface, reach) - corner[1]))
        phi = self._strength(self.top - corner[1])[0].phi
        return Heel((x, corner[1]), reach, loaded_wedges.roughness(phi, lean))


def _mean(loads: Sequence[Applied], values: Sequence[float]) -> float:
    """Of one value for each load, by the design force that pushes."""
    forces = [load.factor * load.thrust.beyond.force for load in loads]
    return sum(f * value for f, value in zip(forces, values, strict=True)) / (sum(forces) or 1.0)


@kept
def behind(earth: EarthPressure) -> Wedges | None:
    """None where there is no earth to form a wedge, or the design asks for the elastic solution alone."""
    return Wedges(earth) if earth.rows and earth.design.methods.strip_load != "elastic" else None


def sections(loads: Sequence[Applied]) -> list[tuple[float, Sequence[Applied]]]:
    """Each section of the wall, as a share of its length and the loads on it. Loads of finite length stand together."""
    finite = [load.thrust.share for load in loads if load.thrust.share < 1]
    if not finite:
        return [(1.0, loads)]
    in_full = [
        Applied(thrust, factor / thrust.share, add(NO_FORCE, 1 / thrust.share, weight))
        for thrust, factor, weight in loads
    ]
    return [(max(finite), in_full), (1 - max(finite), [load for load in loads if load.thrust.share == 1])]
