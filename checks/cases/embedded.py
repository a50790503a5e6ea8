"""The design pressures on an embedded wall, for a toe at any level, in every arrangement of its loads."""

import math
from collections.abc import Callable
from itertools import product
from typing import NamedTuple

from wallcheck.checks.cases import passive, seepage, seismic, strips, wedges
from wallcheck.checks.cases.earth import EarthPressure
from wallcheck.checks.cases.load_cases import Situation, levels_of
from wallcheck.checks.cases.loads import Placing, placings
from wallcheck.checks.cases.strengths import Strengths
from wallcheck.mechanics import beam, coefficients, pressure
from wallcheck.mechanics.embedded import Net
from wallcheck.mechanics.geometry import Plane
from wallcheck.mechanics.pressure import Band, Push, Segment
from wallcheck.model.code import Materials
from wallcheck.model.design import Design, Soil

DEEPEST = 6.0
"""No embedment is sought beyond this many retained heights, or beyond the given one if that is more."""

Diagram = list[Segment]


class Pressures(NamedTuple):
    """Per unit length of wall. Actions have their factors, but passive pressure does not have its divisor."""

    earth: EarthPressure
    active: Diagram
    others: Diagram
    """Water and loads."""
    passive: Diagram
    active_in_front: Diagram
    """With any tension left in."""
    passive_behind: Diagram
    pushes: list[Push]


def excavation_level(design: Design) -> float:
    """At collapse."""
    return design.wall.embedment - design.methods.unplanned_excavation


def lowest_toe(design: Design) -> float:
    return min(0.0, excavation_level(design) - DEEPEST * (design.wall.height - excavation_level(design)))


class EmbeddedCase:
    def __init__(self, situation: Situation, label: str, placed: tuple[Placing, ...], earth: int, water: int) -> None:
        self.situation, self.design, self.arrangement, self.placings = situation, situation.design, label, placed
        self.level = earth  # 0 for high and 1 for low
        self.on_earth, self.on_water = (
            situation.combination.actions.earth[earth],
            situation.combination.actions.water[water],
        )
        self.surcharge = sum(p.push_factors[earth] * p.surcharge for p in placed)
        self.excavation = excavation_level(self.design)
        self._pressures: dict[tuple[float, float], Pressures] = {}

    def pressures(self, toe: float, weakening: float = 1.0, built: bool = False) -> Pressures:
        """With every strength divided by `weakening`. Without seepage they do not depend on the toe.

        Water flows round `toe`, or with `built` round the toe that is built, where that is the deeper.
        """
        if not self.situation.seepage:
            toe = lowest_toe(self.design)
        elif built:
            toe = min(toe, 0.0)
        if (toe, weakening) not in self._pressures:
            own = self.situation.fill
            weakened = own._replace(factors=Materials(*(weakening * factor for factor in own.factors)))
            self._pressures[toe, weakening] = self._build(toe, weakened)
        return self._pressures[toe, weakening]

    def net(self, toe: float, factor: float, safety_on: str, built: bool = False) -> Net:
        """With a factor of safety by one of its classical definitions (Engin, 2012, 2.3.2)."""
        found = self.pressures(toe, factor if safety_on == "strength" else 1.0, built)
        top, level = self.design.wall.height, self.excavation
        share = 1.0 if self.design.code.global_factors else 1 / self.situation.resistance("passive")
        on_passive = share / factor if safety_on in ("passive", "net_available_passive") else share
        terms = [(1.0, found.active), (1.0, found.others), (-on_passive, found.passive)]
        if safety_on == "net_available_passive":  # Burland, Potts and Walsh (1981)
            terms.append((1 / factor - 1, found.active_in_front))
        forwards = beam.merged(terms, top, toe)
        if safety_on == "net_pressure":
            resisting = pressure.without_tension(beam.merged([(-1.0, forwards)], level, toe))[0]
            forwards = beam.merged(((1.0, forwards), (1 - 1 / factor, resisting)), top, toe)

        backwards: Diagram = []
        if self.design.methods.equilibrium == "full":
            on_net = 1 / factor if safety_on.startswith("net") else 1.0
            in_front = pressure.without_tension(found.active_in_front)[0]
            terms = [
                (on_net * share if safety_on.startswith("net") else on_passive, found.passive_behind),
                (-on_net, in_front),
            ]
            backwards = beam.merged([*terms, (1.0, found.others)], level, toe)
        return Net(
            forwards,
            backwards,
            [p for p in found.pushes if p.level >= toe] + self.strip_pushes(toe, found.earth),
            level,
            toe,
        )

    def _build(self, toe: float, strengths: Strengths) -> Pressures:
        design, quake, level = self.design, self.situation.quake, self.excavation
        water = seepage.flow(self.situation, level, toe)
        earth = _earth(self.situation, toe, strengths, water.behind)
        active, in_cracks, _ = earth.diagram(self.surcharge / self.on_earth)
        active = _times(self.on_earth, active)
        others = _times(self.on_water, in_cracks + water.net)
        pushes = []
        for placing in self.placings:
            load, factor = placing.load, placing.push_factors[self.level]
            if load.type == "lateral":
                above = max(load.bottom, design.wall.height)
                others.append(Segment(load.top, load.bottom, factor * load.pressure, factor * load.pressure))
                pushes.append(Push((load.top + above) / 2, factor * load.pressure * max(0.0, load.top - above)))
            elif load.type == "wall":
                pushes.append(Push(load.top, factor * load.horizontal, factor * load.moment))
        if quake:
            retained = _earth(self.situation, level, strengths, water.behind)
            shaking, inertia = seismic.on_embedded(retained, earth, quake, self.surcharge, self.placings)
            active, pushes = active + shaking, pushes + inertia

        friction = earth.wall_friction if earth.on_back else lambda *_: 0.0
        front = pressure.stresses(water.front, level, toe)
        fall = passive.Fall(design.ground.front_slope, design.ground.front_drop)
        resisting = passive.diagram(front, strengths, fall, quake, friction)
        behind: Diagram = []
        if design.methods.equilibrium == "full":
            rows = pressure.stresses(water.behind, design.wall.height, toe)
            surface = design.ground.surface
            drop = math.inf if surface.far_slope else design.wall.height - min(y for _, y in surface.points)
            behind = passive.diagram(rows, strengths, passive.Fall(max(0.0, -earth.slope), drop), quake, friction)
        in_front = _times(self.on_earth, [_active_in_front(row, strengths, friction) for row in front])
        found = Pressures(earth, active, others, resisting, in_front, behind, pushes)
        return (
            self._on_piles(found, strengths, front, toe)
            if design.wall.embedded and design.wall.embedded.piles
            else found
        )

    def _on_piles(
        self, found: Pressures, strengths: Strengths, front: list[tuple[Band, float, float]], toe: float
    ) -> Pressures:
        """Below the excavation, pressure acts on the piles' width, and passive pressure on a wider one."""
        wall = self.design.wall
        assert wall.embedded and wall.embedded.piles
        spacing, width, given = wall.embedded.piles

        def narrow(diagram: Diagram) -> Diagram:
            below = beam.merged([(width / spacing, diagram)], self.excavation, toe)
            return beam.merged([(1.0, diagram)], wall.height, self.excavation) + below

        def wide(diagram: Diagram) -> Diagram:
            parts = []
            for band, _, _ in front:  # the arching factor of the Caltrans manual
                phi = 0.0 if strengths.undrained(band.soil) else band.soil.friction_angle or 0.0
                own = given or min(spacing, width * max(1.0, min(3.0, 0.08 * math.degrees(phi))))
                parts += beam.merged([(own / spacing, diagram)], band.top, band.bottom)
            return parts

        earth, active, others, resisting, in_front, behind, pushes = found
        return Pressures(earth, narrow(active), narrow(others), wide(resisting), narrow(in_front), wide(behind), pushes)

    def strip_pushes(self, toe: float, earth: EarthPressure) -> list[Push]:
        """The thrust of each strip or line load, and the excess of trial wedges that carry them all."""
        loads = []
        for placing in self.placings:
            if placing.strip:
                load, own = placing.load, _earth(self.situation, toe, earth.strengths, self.situation.site.behind)
                thrust = strips.thrust(own, load, load.offset, load.width, load.vertical, on_concrete=True)
                loads.append(wedges.Applied(thrust, placing.push_factors[self.level]))
        pushes = [Push(level, load.factor * force) for load in loads for level, force in load.thrust.points]
        search = wedges.behind(earth) if loads else None
        return pushes + search.excess(loads, self.on_earth, self.surcharge / self.on_earth, toe) if search else pushes


def cases(situation: Situation) -> list[EmbeddedCase]:
    return situation.once(_arranged)


def _arranged(situation: Situation) -> list[EmbeddedCase]:
    design, actions = situation.design, situation.combination.actions
    earth = _earth(situation, min(0.0, excavation_level(design) - 1e-3), situation.fill, situation.site.behind)
    situation.warnings, situation.assumptions = earth.warnings, earth.assumptions
    ways = [placings(earth, situation.combination, load) for load in design.loads]
    situation.warnings += tuple(text for way in ways if way[-1].strip for text in way[-1].strip.warnings)
    wet = design.ground.water.behind > -math.inf or (
        design.methods.water_in_crack and any(row.strength.c for row in earth.rows)
    )
    earth_levels = levels_of("earth", [actions.earth, *(way[0].push_factors for way in ways)])
    found = []
    for placed, (e, on_earth), (u, on_water) in product(
        product(*ways), earth_levels, levels_of("water", [actions.water] * wet)
    ):
        names = (p.label.removesuffix(" behind the heel") for p in placed)
        label = ", ".join(filter(None, (f"{situation.arrangement}{on_earth}{on_water}".strip(", "), *names)))
        found.append(EmbeddedCase(situation, label, placed, e, u))
    return found


def _earth(situation: Situation, toe: float, strengths: Strengths, column: list[Band]) -> EarthPressure:
    design = situation.design
    height, level = design.wall.height, excavation_level(design)
    column = pressure.split(column, level)
    if len(design.ground.surface.points) > 1 or design.methods.earth_pressure == "wedge":
        for step in range(1, 12):  # a wedge's diagram has few pieces in a band
            column = pressure.split(column, height - step * (height - level) / 5)
    rough = design.methods.earth_pressure not in ("rankine", "fluid_weight")
    return EarthPressure(situation.site, Plane((0.0, toe), (0.0, height)), rough, strengths, None, column)


def _active_in_front(
    row: tuple[Band, float, float], strengths: Strengths, friction: Callable[[Soil, float], float]
) -> Segment:
    (top, bottom, _, _, soil), above, below = row
    if soil.ka is not None and not strengths.undrained(soil):
        k, relief = coefficients.factored(soil.ka, strengths.factors.friction), 0.0
    else:
        phi, c = strengths.of(soil)
        k, _, k_c = coefficients.annex_c_active(phi, friction(soil, phi), 0.0, 0.0) if phi else (1.0, 1.0, 2.0)
        relief = k_c * c
    return Segment(top, bottom, k * above - relief, k * below - relief)


def _times(factor: float, diagram: Diagram) -> Diagram:
    return [Segment(top, bottom, factor * a, factor * b) for top, bottom, a, b, _ in diagram]
