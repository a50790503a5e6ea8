"""The design pressures on an embedded wall, for a toe at any level. They are positive towards the excavation."""

import math
from typing import NamedTuple

from wallcheck.analysis.actions import earthquake, passive, seepage, strips, wedges
from wallcheck.analysis.actions.earth_pressure import EarthPressure
from wallcheck.analysis.actions.loads import pushes_of
from wallcheck.analysis.actions.strengths import Strengths
from wallcheck.analysis.actions.theories import UNDRAINED
from wallcheck.analysis.embedded.load_cases import EmbeddedCase, earth_behind, lowest_toe
from wallcheck.analysis.keeping import kept
from wallcheck.mechanics import beam, coefficients, pressure
from wallcheck.mechanics.embedded import Net
from wallcheck.mechanics.pressure import Push, Segment, Stressed, scaled
from wallcheck.model.design import Design
from wallcheck.model.ground import Soil
from wallcheck.model.loads import LateralPressure, Seismic, StripLoad, WallLoad
from wallcheck.model.walls import EmbeddedWall, Piles


class Pressures(NamedTuple):
    """For each metre of wall. Actions have their factors, but passive pressure does not have its divisor."""

    earth: EarthPressure
    active: list[Segment]
    others: list[Segment]
    """Water and loads."""
    passive: list[Segment]
    active_in_front: list[Segment]
    """With any tension left in."""
    passive_behind: list[Segment]
    pushes: list[Push]
    dynamic: list[Segment]
    """The part of `active` that an earthquake adds."""


def on_wall(case: EmbeddedCase, toe: float, weakening: float = 1.0, built: bool = False) -> Pressures:
    """With every strength divided by `weakening`. Without seepage they do not depend on the toe.

    Water flows round `toe`, or with `built` round the toe that is built, where that is the deeper.
    """
    if not case.situation.seepage:
        toe = lowest_toe(case.design)
    elif built:
        toe = min(toe, 0.0)
    return _down_to(case, toe, weakening)


def net(case: EmbeddedCase, toe: float, factor: float, safety_on: str, built: bool = False) -> Net:
    """With a factor of safety by one of its classical definitions (Engin, 2012, 2.3.2)."""
    found = on_wall(case, toe, factor if safety_on == "strength" else 1.0, built)
    top, level, share = case.design.wall.height, case.excavation, 1 / case.passive_divisor
    on_passive = share / factor if safety_on in ("passive", "net_available_passive") else share
    terms = [(1.0, found.active), (1.0, found.others), (-on_passive, found.passive)]
    if safety_on == "net_available_passive":  # Burland, Potts and Walsh (1981)
        terms.append((1 / factor - 1, found.active_in_front))
    forwards = beam.merged(terms, top, toe)
    if safety_on == "net_pressure":
        resisting, _ = pressure.without_tension(beam.merged([(-1.0, forwards)], level, toe))
        forwards = beam.merged(((1.0, forwards), (1 - 1 / factor, resisting)), top, toe)

    backwards: list[Segment] = []
    if case.design.methods.equilibrium == "full":
        in_front, _ = pressure.without_tension(found.active_in_front)
        on_behind, on_front = (share / factor, 1 / factor) if safety_on.startswith("net") else (on_passive, 1.0)
        backwards = beam.merged(
            [(on_behind, found.passive_behind), (-on_front, in_front), (1.0, found.others)], level, toe
        )
    pushes = [push for push in found.pushes if push.level >= toe] + of_strips(case, toe, found.earth)
    return Net(forwards, backwards, pushes, level, toe)


def of_strips(case: EmbeddedCase, toe: float, earth: EarthPressure) -> list[Push]:
    """The thrust of each strip or line load, and the excess of trial wedges that carry them all."""
    strip_loads = [(p.load, case.factor_on(p)) for p in case.placings if p.strip and isinstance(p.load, StripLoad)]
    if not strip_loads:
        return []
    above_toe = earth_behind(case.situation.site, toe, earth.strengths)
    loads = [wedges.Applied(_on_face(above_toe, load), factor) for load, factor in strip_loads]
    pushes = [Push(level, load.factor * size) for load in loads for level, size in load.thrust.points]
    if search := wedges.behind(earth):
        pushes += search.excess(loads, case.factor_on_earth, case.design_surcharge / case.factor_on_earth, toe)
    return pushes


_on_face = kept(strips.on_face)


@kept
def _down_to(case: EmbeddedCase, toe: float, weakening: float) -> Pressures:
    situation, design, quake = case.situation, case.design, case.situation.quake
    strengths = situation.fill._replace(factors=situation.fill.factors.times(weakening))
    flow = seepage.flow(situation.site, situation.seepage, case.excavation, toe)
    earth = earth_behind(situation.site, toe, strengths, flow.behind)
    behind = earth.pressures(case.design_surcharge / case.factor_on_earth)
    active = scaled(case.factor_on_earth, behind.earth)
    lateral, pushes = _direct_loads(case)
    dynamic: list[Segment] = []
    if quake:
        retained = earth_behind(situation.site, case.excavation, strengths, flow.behind)
        dynamic = _dynamic_pressure(case, quake, retained, earth)
        pushes += [Push(mass.level, quake.kh * mass.force) for mass in earthquake.masses_on_wall(case.placings)]
        pushes += earthquake.hydrodynamic(design, quake, 0.0, case.excavation)

    friction = earth.wall_friction if earth.on_back else passive.smooth
    front = pressure.stresses(flow.front, case.excavation, toe)
    passive_behind: list[Segment] = []
    if design.methods.equilibrium == "full":
        rows = pressure.stresses(flow.behind, design.wall.height, toe)
        passive_behind = passive.diagram(rows, strengths, fall_behind(design, earth.slope), quake, friction)
    found = Pressures(
        earth=earth,
        active=active + dynamic,
        others=scaled(case.factor_on_water, behind.crack_water + flow.net) + lateral,
        passive=passive.diagram(front, strengths, passive.fall_in_front(design.ground), quake, friction),
        active_in_front=scaled(case.factor_on_earth, [_active_in_front(row, strengths, friction) for row in front]),
        passive_behind=passive_behind,
        pushes=pushes,
        dynamic=dynamic,
    )
    return _on_piles(case, design.wall.piles, found, front, toe) if design.wall.piles else found


def _direct_loads(case: EmbeddedCase) -> tuple[list[Segment], list[Push]]:
    """The part of a lateral pressure that is above the wall acts as forces."""
    lateral, pushes = [], []
    for placing in case.placings:
        load, factor = placing.load, case.factor_on(placing)
        if isinstance(load, LateralPressure):
            lateral.append(Segment(load.top, load.bottom, factor * load.at_top, factor * load.at_bottom))
            pushes += [Push(level, factor * size) for level, size, _ in pushes_of(load, case.design.wall.height)]
        elif isinstance(load, WallLoad):
            pushes.append(Push(load.level, factor * load.horizontal, factor * load.moment))
    return lateral, pushes


def _dynamic_pressure(
    case: EmbeddedCase, quake: Seismic, retained: EarthPressure, whole: EarthPressure
) -> list[Segment]:
    """Above the excavation the dynamic thrust acts at the code's height. Below, it grows as the static one does."""
    surcharge, floor, height = case.design_surcharge, case.excavation, retained.plane.height
    thrust = earthquake.dynamic_thrust(retained, quake, earthquake.TOGETHER, surcharge, case.placings)
    mean, lean = thrust.force / height, max(-1.0, min(1.0, 6 * (thrust.level - floor) / height - 3))
    shaken, still = (earthquake.diagram(whole, each, surcharge) for each in (quake.in_full, Seismic(0.0)))
    share = quake.share if quake.earth_thrust else 0.0
    below = beam.merged([(share, shaken), (-share, still)], floor, whole.plane.foot_level)
    return [Segment(retained.plane.top_level, floor, mean * (1 + lean), mean * (1 - lean)), *below]


def fall_behind(design: Design[EmbeddedWall], slope: float) -> passive.Fall:
    surface = design.ground.surface
    drop = math.inf if surface.far_slope else design.wall.height - min(y for _, y in surface.points)
    return passive.Fall(max(0.0, -slope), drop)


def _on_piles(case: EmbeddedCase, piles: Piles, found: Pressures, front: list[Stressed], toe: float) -> Pressures:
    """Below the excavation, pressure acts on the piles' width, and passive pressure on a wider one."""

    def narrow(diagram: list[Segment]) -> list[Segment]:
        above = beam.merged([(1.0, diagram)], case.design.wall.height, case.excavation)
        return above + beam.merged([(piles.width / piles.spacing, diagram)], case.excavation, toe)

    def wide(diagram: list[Segment]) -> list[Segment]:
        parts = []
        for band, _, _ in front:
            share = passive_width(piles, band.soil, found.earth.strengths) / piles.spacing
            parts += beam.merged([(share, diagram)], band.top, band.bottom)
        return parts

    return found._replace(
        active=narrow(found.active),
        others=narrow(found.others),
        dynamic=narrow(found.dynamic),
        passive=wide(found.passive),
        active_in_front=narrow(found.active_in_front),
        passive_behind=wide(found.passive_behind),
    )


def passive_width(piles: Piles, soil: Soil, strengths: Strengths) -> float:
    """By the arching factor of the Caltrans manual, unless it is given."""
    phi = 0.0 if strengths.undrained(soil) else soil.friction_angle or 0.0
    return piles.passive_width or min(piles.spacing, piles.width * max(1.0, min(3.0, 0.08 * math.degrees(phi))))


def _active_in_front(row: Stressed, strengths: Strengths, friction: passive.WallFriction) -> Segment:
    soil = row.band.soil
    if soil.ka is not None and not strengths.undrained(soil):
        k = coefficients.factored(soil.ka, strengths.factors.friction)
        relief = soil.kac * strengths.of(soil).c if soil.kac else 0.0
    else:
        phi, c = strengths.of(soil)
        found = coefficients.annex_c_active(phi, friction(soil, phi), 0.0, 0.0) if phi else UNDRAINED
        k, relief = found.weight, found.cohesion * c
    return Segment(row.band.top, row.band.bottom, k * row.at_top - relief, k * row.at_bottom - relief)
