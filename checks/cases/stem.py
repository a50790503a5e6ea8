"""What bends the stem, or any part of a wall above a horizontal section."""

from typing import NamedTuple

from wallcheck.checks.cases import seismic, strips, wedges
from wallcheck.checks.cases.earth import EarthPressure
from wallcheck.checks.cases.load_cases import LoadCase, Situation
from wallcheck.checks.cases.loads import Placing, centre_x
from wallcheck.mechanics.geometry import Plane, face_x, surface_y
from wallcheck.mechanics.numerics import gauss_points
from wallcheck.mechanics.pressure import Push
from wallcheck.model.design import Load


class Part(NamedTuple):
    """The design shear and moment that one source puts on a section."""

    name: str
    shear: float
    moment: float


def other_pushes(case: LoadCase, section: float, at_rest: bool = True) -> list[Push]:
    """The design actions above a section of all but earth pressure: water, strips, and loads applied directly."""
    wall = case.design.wall
    behind, front, water_weight = case.design.ground.water
    on_water = case.situation.combination.actions.water[case.levels[2]] * water_weight
    pushes = []
    for table, sign in ((behind, on_water), (front, -on_water)):
        if table > section:
            pushes += [Push(y, sign * (table - y) * length) for y, length in gauss_points((section, table))]
    for placing in case.placings:
        load, factor = placing.load, placing.push_factors[case.levels[1]]
        if load.type == "lateral":
            points = gauss_points((max(section, load.bottom), load.top))
            pushes += [Push(y, factor * load.pressure * length) for y, length in points]
        elif load.type == "wall" and load.top >= section:
            couple = load.moment + load.vertical * (centre_x(wall, section) - centre_x(wall, load.top))
            pushes.append(Push(load.top, factor * load.horizontal, factor * couple))
    for placing, thrust in strips_on_stem(case, section, at_rest):
        pushes += [Push(level, placing.push_factors[case.levels[1]] * force) for level, force in thrust.points]
    return pushes


def moment_at(section: float, pushes: list[Push]) -> float:
    return sum([force * (level - section) + couple for level, force, couple in pushes])


def stem_actions(case: LoadCase, section: float, at_rest: bool = False) -> list[Part]:
    """At a level of the stem, from earth pressure on the stem itself and from all else."""
    situation, actions = case.situation, case.situation.combination.actions
    earth = situation.once(_earth_on_stem, section, at_rest)
    thrust = earth.thrust(case.surcharge)
    pushes = other_pushes(case, section, at_rest)
    if not at_rest:
        pushes += wedge_excess(case, section)
    if case.shaking:
        assert situation.quake
        pushes += seismic.on_stem(earth, situation.quake, case.shaking.phase, case.design_surcharge, case.placings)
    parts = [
        Part(name, factor * part.horizontal, factor * (part.overturning - part.horizontal * section))
        for name, factor, part in (
            ("earth", actions.earth[case.levels[1]], thrust.earth),
            ("crack_water", actions.water[case.levels[2]], thrust.crack_water),
        )
    ]
    return [*parts, Part("water_and_loads", sum([push.force for push in pushes]), moment_at(section, pushes))]


def strips_on_stem(case: LoadCase, section: float, at_rest: bool) -> list[tuple[Placing, strips.Thrust]]:
    loaded = (p for p in case.placings if p.strip)
    return [(p, case.situation.once(_strip_on_stem, p.load, section, at_rest)) for p in loaded]


def wedge_excess(case: LoadCase, section: float) -> list[Push]:
    """What trial wedges add to the thrust of strip and line loads on the stem above a section."""
    situation, level = case.situation, case.levels[1]
    loads = [wedges.Applied(thrust, p.push_factors[level]) for p, thrust in strips_on_stem(case, section, False)]
    search = situation.once(_wedges_on_stem) if loads else None
    return search.excess(loads, situation.combination.actions.earth[level], case.surcharge, section) if search else []


def _wedges_on_stem(situation: Situation) -> wedges.Wedges | None:
    wall = situation.design.wall
    crest, foot = wall.back[-1], wall.stem.foot if wall.stem else 0.0
    return wedges.behind(situation.analysis.pressure(Plane((crest[0], foot), crest), False, situation.fill, None))


def _earth_on_stem(situation: Situation, section: float, at_rest: bool) -> EarthPressure:
    """On the vertical plane through the back of the section, which a backslope makes the taller."""
    design = situation.design
    x = max(face_x(design.wall.back, section), design.wall.back[-1][0])
    plane = Plane((x, section), (x, max(design.wall.height, surface_y(design.ground.surface, x))))
    return situation.analysis.pressure(plane, False, situation.fill, "at_rest" if at_rest else None)


def _strip_on_stem(situation: Situation, load: Load, section: float, at_rest: bool) -> strips.Thrust:
    crest = situation.design.wall.back[-1]
    plane = Plane((crest[0], section), crest)
    earth = situation.analysis.pressure(plane, False, situation.fill, "at_rest" if at_rest else None)
    return strips.thrust(earth, load, load.offset, load.width, load.vertical, on_concrete=True)
