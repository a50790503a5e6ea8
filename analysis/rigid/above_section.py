"""What bends the stem, or any part of a wall above a horizontal section. Each force has its load factor."""

from typing import NamedTuple

from wallcheck.analysis.actions import strips, wedges
from wallcheck.analysis.actions.earth_pressure import EarthPressure, pressure_on
from wallcheck.analysis.actions.loads import Placing, loads_on_wall, pushes_of
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.rigid import backwards, earthquake
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.situations import Situation
from wallcheck.mechanics.geometry import Plane, centre_x, face_x, surface_y
from wallcheck.mechanics.numerics import gauss_points
from wallcheck.mechanics.pressure import NO_FORCE, Force, Push
from wallcheck.model.loads import LateralPressure, StripLoad, WallLoad
from wallcheck.model.walls import NO_FILL, CantileverWall, Wall


class Part(NamedTuple):
    """The design shear and moment that one source puts on a section."""

    name: str
    shear: float
    moment: float


def other_pushes(case: LoadCase, section: float, at_rest: bool = True) -> list[Push]:
    """Above a section, all but the earth's own pressure: water, strips, and loads applied directly."""
    wall, water = case.design.wall, case.design.ground.water
    on_water = case.factor_on_water * water.unit_weight
    pushes = []
    for table, weight in ((water.behind, on_water), (water.front, -on_water)):
        if table > section:
            pushes += [Push(y, weight * (table - y) * length) for y, length in gauss_points((section, table))]
    for placing in case.placings:
        load, factor = placing.load, placing.push_factors.at(case.levels.earth)
        if isinstance(load, LateralPressure):
            pushes += [Push(level, factor * size) for level, size, _ in pushes_of(load, section)]
        elif isinstance(load, WallLoad) and load.level >= section:
            couple = load.moment + load.vertical * (centre_x(wall, section) - centre_x(wall, load.level))
            pushes.append(Push(load.level, factor * load.horizontal, factor * couple))
    if case.from_front != NO_FORCE:
        pushes += [
            push._replace(force=case.factor_on_earth * push.force)
            for push in backwards.of_soil_in_front(case.situation, section)
        ]
    for placing, thrust in strips_on_stem(case, section, at_rest):
        pushes += [Push(level, placing.push_factors.at(case.levels.earth) * size) for level, size in thrust.points]
    return pushes


def vertical_load(case: LoadCase, section: float) -> float:
    """The downward force of the loads on the wall above a section."""
    return sum(factor * load.vertical for load, factor in loads_on_wall(case.placings) if load.level >= section)


def moment_at(section: float, pushes: list[Push]) -> float:
    return sum(push.force * (push.level - section) + push.couple for push in pushes)


def stem_actions(case: LoadCase[CantileverWall], section: float, at_rest: bool = False) -> list[Part]:
    """At a level of the stem, from earth pressure on the stem itself and from all else."""
    earth = earth_on_stem(case.situation.general, section, at_rest)
    thrust, pushes = earth.thrust(case.surcharge), other_pushes(case, section, at_rest)
    if not (at_rest and case.situation.combination.service):
        pushes += wedge_excess(case, section)
    if case.shaking:
        pushes += earthquake.above_section(case.design.wall, earth, case.shaking, case.design_surcharge, case.placings)
    return [
        _part("earth", case.factor_on_earth, thrust.earth, section),
        _part("crack_water", case.factor_on_water, thrust.crack_water, section),
        Part("water_and_loads", sum(push.force for push in pushes), moment_at(section, pushes)),
    ]


def strips_on_stem(case: LoadCase, section: float, at_rest: bool) -> list[tuple[Placing, strips.StripThrust]]:
    return [
        (placing, _strip_on_stem(case.situation.general, placing.load, section, at_rest))
        for placing in case.placings
        if placing.strip and isinstance(placing.load, StripLoad) and section < case.design.wall.fill_level
    ]


def _part(name: str, factor: float, thrust: Force, section: float) -> Part:
    return Part(name, factor * thrust.horizontal, factor * (thrust.overturning - thrust.horizontal * section))


def wedge_excess(case: LoadCase[CantileverWall], section: float) -> list[Push]:
    """What trial wedges add to the thrust of strip and line loads on the stem above a section."""
    on_stem = strips_on_stem(case, section, at_rest=False)
    if not on_stem:
        return []
    loads = [wedges.Applied(thrust, placing.push_factors.at(case.levels.earth)) for placing, thrust in on_stem]
    search = wedges.behind(_earth_below_crest(case.situation, case.design.wall.stem.foot, False))
    if search is None:
        return []
    return [
        push._replace(force=share * push.force)
        for share, present in wedges.sections(loads)
        for push in search.excess(present, case.factor_on_earth, case.surcharge, section)
    ]


@kept
def earth_on_stem(situation: Situation[Wall], section: float, at_rest: bool) -> EarthPressure:
    """On the vertical plane through the back of the section, which a backslope makes the taller."""
    wall, surface = situation.design.wall, situation.design.ground.surface
    x = max(face_x(wall.back, section), wall.crest_x)
    plane = Plane((x, section), (x, max(wall.fill_level, surface_y(surface, x), section + NO_FILL)))
    return pressure_on(situation.site, plane, False, situation.fill, at_rest)


def _earth_below_crest(situation: Situation[Wall], foot: float, at_rest: bool) -> EarthPressure:
    wall = situation.design.wall
    plane = Plane((wall.crest_x, foot), (wall.crest_x, max(wall.fill_level, foot + NO_FILL)))
    return pressure_on(situation.site, plane, False, situation.fill, at_rest)


@kept
def _strip_on_stem(situation: Situation[Wall], load: StripLoad, section: float, at_rest: bool) -> strips.StripThrust:
    return strips.on_face(_earth_below_crest(situation, section, at_rest), load)
