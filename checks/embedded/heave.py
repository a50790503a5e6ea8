"""Heave of the base of an excavation in clay.

Demand is the difference in total vertical stress between the two sides, with the loads on the ground. Capacity is
5.14·cu, that of a wide excavation with no help from the wall or from shear in the retained soil. Every undrained layer
from the toe to one retained height below it is checked. Deeper ones are left to `global_stability`. Clay can flow
between soldier piles, so with them every layer below the excavation counts too.
"""

import math

from wallcheck.analysis.actions.site import level_at_collapse
from wallcheck.analysis.embedded.load_cases import EmbeddedCase, embedded_cases
from wallcheck.analysis.situations import Situation
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import strips
from wallcheck.mechanics.geometry import surface_y
from wallcheck.mechanics.pressure import total_overburden
from wallcheck.mechanics.working import BLANK, Sheet, greater
from wallcheck.model.code import LimitState
from wallcheck.model.design import Design
from wallcheck.model.ground import Layer
from wallcheck.model.loads import StripLoad
from wallcheck.model.units import PRESSURE
from wallcheck.model.walls import EmbeddedWall


def applies(design: Design[EmbeddedWall]) -> bool:
    return bool(_clays(design))


def cases(situation: Situation[EmbeddedWall]) -> list[EmbeddedCase]:
    undrained = any(situation.fill.undrained(layer.soil) for layer in _clays(situation.design))
    return embedded_cases(situation) if undrained and not situation.quake else []


def verify(case: EmbeddedCase, sheet: Sheet) -> Verdict:
    layers = [layer for layer in _clays(case.design) if case.situation.fill.undrained(layer.soil)]
    return _in(case, max(layers, key=lambda layer: _in(case, layer, BLANK).severity), sheet)


def _in(case: EmbeddedCase, layer: Layer, sheet: Sheet) -> Verdict:
    """Δσv + q ≤ Nc·cu / γR at the top of a layer. The ground on each side counts by its level half a depth away."""
    situation, ground, height = case.situation, case.design.ground, case.design.wall.height
    sheet.describe(f"bearing failure in {layer.soil.name}")
    depth = height - layer.top
    surface_behind = max(height, surface_y(ground.surface, depth / 2))
    surface_in_front = case.excavation - min(ground.front_drop, depth / 2 * math.tan(ground.front_slope))
    free_water = ground.water.unit_weight * max(0.0, ground.water.front - case.excavation)
    behind = sheet.given("stress_behind", total_overburden(situation.site.behind, surface_behind, layer.top), PRESSURE)
    in_front = sheet.given(
        "stress_in_front", total_overburden(situation.site.front, surface_in_front, layer.top) + free_water, PRESSURE
    )
    from_soil = sheet.let("factor_on_earth", case.factor_on_earth) * (behind - in_front)
    demand = greater(0.0, from_soil + sheet.let("loads", _loads(case, depth), PRESSURE))

    strength = sheet.given("N_c", sheet.pi + 2) * sheet.let(
        "undrained_strength", situation.fill.of(layer.soil).c, PRESSURE
    )
    divisor = sheet.let("resistance_divisor", situation.required("heave", situation.combination.resistances.heave))
    return Verdict(demand, strength / divisor, divisor)


def _loads(case: EmbeddedCase, reach: float) -> float:
    """As a design pressure. The part of a strip that is within reach is spread over the retained height at least."""
    total = case.design_surcharge
    for placing in case.placings:
        if isinstance(load := placing.load, StripLoad):
            near = load.force * strips.share_within(load.offset, load.width, reach)
            total += case.factor_on(placing) * near / max(case.design.wall.nominal_height, min(load.width, reach))
    return total


def _clays(design: Design[EmbeddedWall]) -> list[Layer]:
    layers = [layer for layer in design.ground.foundation if layer.top > -design.wall.nominal_height]
    if design.wall.piles:
        level = level_at_collapse(design)
        layers += [each._replace(top=min(each.top, level)) for each in design.ground.retained if each.bottom < level]
    return [layer for layer in layers if layer.soil.undrained_strength]


CHECK = Check(
    id="heave",
    title="Heave",
    manual=__doc__,
    reference="Bjerrum and Eide (1956)",
    quantity=PRESSURE,
    walls=(EmbeddedWall,),
    applies=applies,
    limit_state=LimitState.GROUND,
    cases=cases,
    verify=verify,
)
