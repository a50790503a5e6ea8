"""The design loads on the heel or the toe beyond a section: what bears down, and what the ground and water push up."""

import math

from wallcheck.analysis.actions.site import Site
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.rigid.above_section import Part
from wallcheck.analysis.rigid.body import pond
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.mechanics.bearing import contact_length, edge_pressures
from wallcheck.mechanics.geometry import Weight, face_x, surface_y, weigh
from wallcheck.mechanics.overhang import Concentrated, Loading, Spread, even, together
from wallcheck.mechanics.pressure import total_overburden
from wallcheck.model.design import Design
from wallcheck.model.loads import StripLoad
from wallcheck.model.walls import CantileverWall

Case = LoadCase[CantileverWall]

_STEP = 1e-4  # m


class Overhang:
    """The heel or the toe in one load case. A positive moment stretches the face that has the main bars."""

    def __init__(self, case: Case, member: str) -> None:
        self._case, self._is_heel = case, member == "heel"
        self._end = case.design.wall.base_width
        self._weights = together([_own_weight(case), _key(case), _loads(case) if self._is_heel else _over_toe(case)])
        self._under, self._drag = _under_base(case), _drag(case) if self._is_heel else 0.0

    def parts(self, x: float) -> list[Part]:
        """Beyond a section."""
        (down, by_down), (up, by_up) = self._bearing_down(x), self._under.beyond(x, self._is_heel)
        if not self._is_heel:
            return [Part("base_pressure", up, by_up), Part("weights", -down, -by_down)]
        thrust = Part("thrust", self._drag, self._drag * (self._end - x))
        return [Part("weights", down, by_down), thrust, Part("base_pressure", -up, -by_up)]

    def forces(self, x: float) -> tuple[float, float]:
        """The shear and the moment that its parts add up to."""
        (down, by_down), (up, by_up) = self._bearing_down(x), self._under.beyond(x, self._is_heel)
        if not self._is_heel:
            return up - down, by_up - by_down
        return down + self._drag - up, by_down + self._drag * (self._end - x) - by_up

    def _bearing_down(self, x: float) -> tuple[float, float]:
        force, moment = self._weights.beyond(x, self._is_heel)
        if not self._is_heel:
            return force, moment
        carried, by_carried = _carried_beyond(self._case, x)
        return force + carried, moment + by_carried


def net_on_heel(case: Case, x: float, spread: float) -> float:
    """The downward pressure at x. Loads on the ground, a key and the thrust's vertical part are spread over a width."""
    wall = case.design.wall
    joint, end = face_x(wall.back, wall.stem.foot), wall.base_width
    slab, under, loads = _own_weight(case), _under_base(case), together([_key(case), _loads(case)])

    def evenly(start: float) -> float:
        return (
            _carried_beyond(case, start)[0] + slab.beyond(start, is_heel=True)[0] - under.beyond(start, is_heel=True)[0]
        )

    def concentrated(start: float) -> float:
        return loads.beyond(start, is_heel=True)[0] + _drag(case) if start < end else 0.0

    spread = min(spread, end - joint)
    near, here = min(max(x - spread / 2, joint), end - spread), min(x, end - 2 * _STEP)
    far = end if near + spread > end - 1e-9 else near + spread
    return (evenly(here) - evenly(here + _STEP)) / _STEP + (concentrated(near) - concentrated(far)) / spread


def _over_toe(case: Case) -> Loading:
    design, water, slab = case.design, case.design.ground.water, case.design.wall.stem.foot
    top = max(slab, case.body.front_level if design.methods.toe_soil else 0.0)
    soil = case.situation.gravity * case.factor_on_soil * total_overburden(case.situation.site.front, top, slab)
    free_water = case.factor_on_water * water.unit_weight * max(0.0, water.front - top)
    return even((soil + free_water) * design.wall.base_width, 0.0, design.wall.base_width)


def _carried_beyond(case: Case, x: float) -> tuple[float, float]:
    """The weight of the soil and the free water on the heel beyond x, and its moment about there."""
    soil, factor = _soil_beyond(case.situation.site, x), case.situation.gravity * case.factor_on_soil
    force, times_x = (factor * soil.force, factor * soil.times_x) if soil.force > 0 else (0.0, 0.0)
    if case.design.wall.fill_start and (water := _pond_beyond(case.design, x)).force > 0:
        force, times_x = force + case.factor_on_water * water.force, times_x + case.factor_on_water * water.times_x
    return force, times_x - force * x


def _pond_beyond(design: Design[CantileverWall], x: float) -> Weight:
    wall, water = design.wall, design.ground.water
    if wall.fill_level >= wall.stem.foot:
        return pond(design, x, wall.base_width)
    weight = water.unit_weight * max(0.0, water.behind - wall.stem.foot) * (wall.base_width - x)
    return Weight(weight, weight * (x + wall.base_width) / 2, 0.0)


def _drag(case: Case) -> float:
    """The vertical part of all the thrusts on the plane through the heel."""
    drag = case.factor_on_earth * case.thrust.earth.vertical + case.excess.vertical
    drag += sum(p.push_factors.at(case.levels.earth) * p.strip.drag for p in case.placings if p.strip)
    return drag + case.shaking.thrust.vertical if case.shaking else drag


def _loads(case: Case) -> Loading:
    """Those on the ground over the heel."""
    wall, found = case.design.wall, []
    for placing in case.placings:
        if whole := placing.weight.vertical:
            start = wall.crest_x + (placing.load.offset if isinstance(placing.load, StripLoad) else 0.0)
            width = max(0.0, 2 * (placing.weight.restoring / whole - start))
            factor = case.situation.gravity * placing.weight_factors.at(case.levels.weights)
            found.append(even(factor * whole, start, width))
    if shed := case.wedge_over_heel.vertical:
        centre = case.wedge_over_heel.restoring / shed
        half = max(0.0, min(centre - wall.crest_x, wall.base_width - centre))  # as widely spread as the heel allows
        found.append(even(shed, centre - half, 2 * half))
    return together(found)


@kept
def _soil_beyond(site: Site[CantileverWall], x: float) -> Weight:
    wall, surface = site.design.wall, site.design.ground.surface
    end = wall.base_width
    if wall.fill_level < wall.stem.foot:
        return Weight(0.0, 0.0, 0.0)
    outline = [(x, wall.stem.foot), (end, wall.stem.foot), (end, surface_y(surface, end))]
    outline += [(at, y) for at, y in reversed(surface.points) if x < at < end]
    return weigh([*outline, (x, surface_y(surface, x))], [band.slab for band in site.behind])


def _own_weight(case: Case) -> Loading:
    wall = case.design.wall
    return even(_unit_weight(case) * wall.stem.foot * wall.base_width, 0.0, wall.base_width)


def _key(case: Case) -> Loading:
    key = case.design.wall.key
    hanging = [Concentrated(_unit_weight(case) * key.depth * key.width, key.offset + key.width / 2)] if key else []
    return Loading([], hanging)


def _unit_weight(case: Case) -> float:
    return case.situation.gravity * case.factor_on_wall * case.design.wall.unit_weight


def _under_base(case: Case) -> Loading:
    """Upwards, of the water and of the ground.

    Where factored loads would tip the wall, the ground carries it on one edge, which is the worst that it can do.
    """
    width, water, total = case.design.wall.base_width, case.design.ground.water, case.total
    head = case.factor_on_water * water.unit_weight
    uplift = Spread(0.0, width, head * max(water.front, 0.0), head * max(water.behind, 0.0))
    if total.vertical <= 0:
        return Loading([uplift], [])
    offset = width / 2 - (total.restoring - total.overturning) / total.vertical
    offset = math.copysign(min(abs(offset), 0.4999 * width), offset)
    length, (largest, least) = contact_length(width, offset), edge_pressures(total.vertical, width, offset)
    ground = Spread(0.0, length, largest, least) if offset >= 0 else Spread(width - length, width, least, largest)
    return Loading([uplift, ground], [])
