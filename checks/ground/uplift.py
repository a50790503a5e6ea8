"""Uplift by water: of a tight layer in front of the wall, and of a wall on a base.

Under a layer that is tighter than the one below it, the water is taken to have the whole head of that behind the
wall. Demand is that pressure, and capacity the total weight above it in front. A soil's `kind` ranks it: clay, then
silt, sand and gravel. With no `kind`, a soil that has an undrained strength is clay, and any other is sand.
An artesian layer has its own head. With `flow: seepage`, the permeabilities rank the layers and the flow net gives it.

For a wall on a base, the mean water pressure under it is also held against its weight and the soil that it carries.
Neither takes help from friction or cohesion. Eurocode 7 checks both with its UPL factors.
"""

import math
from itertools import pairwise
from typing import NamedTuple

from wallcheck.analysis.actions import seepage
from wallcheck.analysis.actions.loads import usual_factor
from wallcheck.analysis.actions.site import level_at_collapse
from wallcheck.analysis.rigid.body import body_of
from wallcheck.analysis.situations import Situation, is_of
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics.pressure import total_overburden
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.design import Design
from wallcheck.model.ground import Layer, Soil
from wallcheck.model.loads import WallLoad
from wallcheck.model.units import LENGTH, PRESSURE
from wallcheck.model.walls import Wall, WallOnBase

_PERMEABILITY = {"clay": 0, "silt": 1, "sand": 2, "rock": 2, "gravel": 3, "rock_fill": 3}


class Place(NamedTuple):
    """The underside of a base or of a tight layer, and the characteristic pressures there."""

    situation: Situation[Wall]
    arrangement: str
    water: float
    above: float
    """The weight of soil and water."""
    wall: float = 0.0
    pull: float = 0.0
    """Of loads that lift the wall, with their factors."""
    above_if_dug: float = math.inf
    """What the code's unplanned excavation would leave of `above`."""


def applies(design: Design[Wall]) -> bool:
    return _base_is_wet(design) or bool(_tight_layers(design))


def cases(situation: Situation[Wall]) -> list[Place]:
    if not situation.is_first:
        return []
    places = [_under_layer(situation, layer) for layer in _tight_layers(situation.design)]
    if is_of(situation, WallOnBase) and _base_is_wet(situation.design):
        places.insert(0, _under_base(situation))
    return places


def verify(place: Place, sheet: Sheet) -> Verdict:
    """Vdst;d ≤ Gstb;d (EN 1997-1, 2.4.7.4), as pressures."""
    combination, actions = place.situation.combination, place.situation.combination.actions
    sheet.describe("water pressure against total weight")
    water = sheet.let("factor_on_water", actions.water.high) * sheet.given("water_pressure", place.water, PRESSURE)
    demand = water + sheet.let("pull_of_loads", place.pull, PRESSURE)

    wall = sheet.let("factor_on_wall", actions.structure.low) * sheet.given("weight_of_wall", place.wall, PRESSURE)
    soil = sheet.let("factor_on_weight", actions.soil.low) * sheet.given("weight_above", place.above, PRESSURE)
    divisor = sheet.let("resistance_divisor", combination.resistances.uplift)
    capacity = (wall + soil) / divisor

    warnings: tuple[str, ...] = ()
    if actions.soil.low * place.above_if_dug / divisor < demand <= capacity:
        depth = LENGTH.show(place.situation.design.methods.excavation_in_code, place.situation.design.units)
        warnings = (
            f"uplift would fail after the code's unplanned excavation of {depth}; give methods.unplanned_excavation",
        )
    return Verdict(demand, capacity, divisor, f"under {place.arrangement}", warnings)


def _under_base(situation: Situation[WallOnBase]) -> Place:
    """Water that stands on the wall counts with the soil. A variable load counts only if it lifts the wall."""
    body, width, loads = body_of(situation), situation.design.wall.heel_x, situation.design.loads_of(WallLoad)
    actions = situation.combination.actions
    carried = body.soil.vertical + body.water_behind.vertical + body.water_in_front.vertical
    pull = sum(max(0.0, -load.vertical) * (load.factor or usual_factor(actions, load)) for load in loads)
    wall = body.concrete.vertical + sum(max(0.0, load.vertical) for load in loads if not load.variable)
    return Place(situation, "the base", -body.uplift.vertical / width, carried / width, wall / width, pull / width)


def _under_layer(situation: Situation[Wall], layer: Layer) -> Place:
    """An excavation that the file names is made. The code's own is for passive resistance, and only draws a warning."""
    design, water = situation.design, situation.design.ground.water
    surface = design.wall.embedment if design.methods.excavation_in_code else level_at_collapse(design)
    return Place(
        situation,
        f"{layer.soil.name} down to {LENGTH.show(design.wall.height - layer.bottom, design.units)}",
        water=water.unit_weight * (_head_under(design, layer) - layer.bottom),
        above=_weight_above(situation, surface, layer.bottom),
        above_if_dug=_weight_above(situation, surface - design.methods.excavation_in_code, layer.bottom),
    )


def _head_under(design: Design[Wall], layer: Layer) -> float:
    """In a flow net it is the greatest anywhere under the excavation."""
    if net := seepage.flow_net(design):
        xs = net.domain.xs[net.domain.xs < 0]
        return max(net.between_nodes.at(x, layer.bottom) for x in xs.tolist())
    aquifer = design.ground.aquifer
    if aquifer and layer.bottom <= aquifer.top[0][1] + 1e-9:
        return aquifer.head
    return design.ground.water.behind


def _weight_above(situation: Situation, surface: float, level: float) -> float:
    """The total vertical stress in front of the wall, with any free water."""
    water = situation.design.ground.water
    free_water = water.unit_weight * max(0.0, water.front - max(surface, level))
    return total_overburden(situation.site.front, surface, level) + free_water


def _base_is_wet(design: Design[Wall]) -> bool:
    return isinstance(design.wall, WallOnBase) and max(design.ground.water.behind, design.ground.water.front) > 0


def _tight_layers(design: Design[Wall]) -> list[Layer]:
    """Those in front that lie on an artesian one, or on a more permeable one while the water behind is the higher."""
    ground = design.ground

    def is_tighter(upper: Soil, lower: Soil) -> bool:
        if ground.flow == "seepage":
            return (upper.vertical_permeability or upper.permeability or 0.0) < (
                lower.permeability or 0.0
            ) and upper.name != lower.name
        return _permeability(upper) < _permeability(lower)

    return [
        upper
        for upper, lower in pairwise(ground.front + ground.foundation)
        if (ground.aquifer and upper.bottom == ground.aquifer.top[0][1])
        or (
            is_tighter(upper.soil, lower.soil)
            and upper.bottom < min(design.wall.embedment, ground.water.behind)
            and ground.water.behind > ground.water.front
        )
    ]


def _permeability(soil: Soil) -> int:
    return _PERMEABILITY[soil.kind or ("clay" if soil.undrained_strength else "sand")]


CHECK = Check(
    id="uplift",
    title="Uplift",
    manual=__doc__,
    reference="Water pressure against total weight",
    quantity=PRESSURE,
    walls=(Wall,),
    applies=applies,
    limit_state=LimitState.UPLIFT,
    cases=cases,
    verify=verify,
)
