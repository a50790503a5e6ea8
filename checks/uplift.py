"""Uplift by water: of a tight layer in front of the wall, and of a wall on a base.

Under a layer that is tighter than the one below it, the water is taken to have the whole head of that behind the
wall. Demand is that pressure, and capacity the total weight above it in front. A soil's `kind` ranks it: clay, then
silt, sand and gravel. With no `kind`, a soil that has an undrained strength is clay, and any other is sand.

For a wall on a base, the mean water pressure under it is also held against its weight and the soil that it carries.
Neither takes help from friction or cohesion. Eurocode 7 checks both with its UPL factors.
"""

from itertools import pairwise
from typing import NamedTuple

from wallcheck.checks.cases.load_cases import Situation
from wallcheck.checks.cases.loads import usual_factor
from wallcheck.checks.verdict import CHARACTERISTIC, DESIGN, Account, Verdict, Working
from wallcheck.mechanics import pressure
from wallcheck.model.design import Design, Layer, Soil
from wallcheck.model.units import LENGTH, NUMBER, PRESSURE

TITLE = "Uplift"
QUANTITY = PRESSURE
LIMIT_STATE = "uplift"
WALLS = ("cantilever", "gravity", "mse", "embedded")
REFERENCE = "Water pressure against total weight"

_PERMEABILITY = {"clay": 0, "silt": 1, "sand": 2, "rock": 2, "gravel": 3, "rock_fill": 3}
_FORMULAS = {
    "demand": "factor_on_water * water_pressure + pull_of_loads",
    "capacity": "(factor_on_wall * weight_of_wall + factor_on_weight * weight_above) / resistance_divisor",
}


class Place(NamedTuple):
    """The underside of a tight layer, or with none, of the base."""

    situation: Situation
    arrangement: str
    layer: Layer | None


def applies(design: Design) -> bool:
    return _base_is_wet(design) or bool(_tight_layers(design))


def cases(situation: Situation) -> list[Place]:
    design = situation.design
    if not situation.is_first():
        return []
    places = [Place(situation, "the base", None)] if _base_is_wet(design) else []
    for layer in _tight_layers(design):
        depth = LENGTH.show(design.wall.height - layer.bottom, design.units)
        places.append(Place(situation, f"{layer.soil.name} down to {depth}", layer))
    return places


def verify(place: Place) -> Verdict:
    situation, layer = place.situation, place.layer
    if layer is None:
        return _of_base(place)
    design = situation.design
    water = design.ground.water.unit_weight * (design.ground.water.behind - layer.bottom)
    # An excavation that the file names is made. The code's own is for passive resistance, and only draws a warning.
    unplanned = 0.0 if design.methods.excavation_in_code else design.methods.unplanned_excavation
    level = design.wall.embedment - unplanned
    found = _verdict(place, water, 0.0, 0.0, _weight_above(situation, level, layer.bottom))
    level -= design.methods.excavation_in_code
    dug = _verdict(place, water, 0.0, 0.0, _weight_above(situation, level, layer.bottom))
    if (dug.capacity or 0.0) < found.demand <= (found.capacity or 0.0):
        depth = LENGTH.show(design.methods.excavation_in_code, design.units)
        warning = f"uplift would fail after the code's unplanned excavation of {depth}"
        return found._replace(warnings=(f"{warning}; give methods.unplanned_excavation",))
    return found


def _of_base(place: Place) -> Verdict:
    """Water that stands on the wall counts with the soil. A variable load counts only if it lifts the wall."""
    design, body = place.situation.design, place.situation.body
    actions, width = place.situation.combination.actions, design.wall.base_width
    carried = body.soil.vertical + body.water_behind.vertical + body.water_in_front.vertical
    on_wall = [load for load in design.loads if load.type == "wall"]
    pull = sum(max(0.0, -load.vertical) * (load.factor or usual_factor(actions, load)) for load in on_wall)
    wall = body.concrete.vertical + sum(max(0.0, load.vertical) for load in on_wall if not load.variable)
    return _verdict(place, -body.uplift.vertical / width, pull / width, wall / width, carried / width)


def _verdict(place: Place, water: float, pull: float, wall: float, above: float) -> Verdict:
    combination = place.situation.combination
    actions, factor = combination.actions, combination.resistances.get("uplift", 1.0)
    values: list[Working] = [
        ("water_pressure", water, PRESSURE, CHARACTERISTIC),
        ("factor_on_water", actions.water[0], NUMBER, DESIGN),
        ("pull_of_loads", pull, PRESSURE, DESIGN),
        ("weight_of_wall", wall, PRESSURE, CHARACTERISTIC),
        ("factor_on_wall", actions.structure[1], NUMBER, DESIGN),
        ("weight_above", above, PRESSURE, CHARACTERISTIC),
        ("factor_on_weight", actions.soil[1], NUMBER, DESIGN),
        ("resistance_divisor", factor, NUMBER, DESIGN),
    ]
    account = Account("water pressure against total weight", lambda: values, "", lambda: _FORMULAS)
    capacity = (actions.structure[1] * wall + actions.soil[1] * above) / factor
    return Verdict(actions.water[0] * water + pull, capacity, lambda: account, factor, f"under {place.arrangement}")


def _weight_above(situation: Situation, surface: float, level: float) -> float:
    """The total vertical stress in front of the wall, with any free water."""
    water = situation.design.ground.water
    column = (band._replace(effective_weight=band.weight) for band in situation.site.front)
    return pressure.overburden(column, surface, level) + water.unit_weight * max(0.0, water.front - max(surface, level))


def _base_is_wet(design: Design) -> bool:
    return design.wall.base_width > 0 and max(design.ground.water.behind, design.ground.water.front) > 0


def _tight_layers(design: Design) -> list[Layer]:
    """Those in front that lie on a more permeable one, where the water behind stands higher than that in front."""
    ground = design.ground
    return [
        upper
        for upper, lower in pairwise(ground.front + ground.foundation)
        if _permeability(upper.soil) < _permeability(lower.soil)
        and upper.bottom < min(design.wall.embedment, ground.water.behind)
        and ground.water.behind > ground.water.front
    ]


def _permeability(soil: Soil) -> int:
    return _PERMEABILITY[soil.kind or ("clay" if soil.undrained_strength else "sand")]
