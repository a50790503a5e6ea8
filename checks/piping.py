"""Loss of weight by upward seepage in front of an embedded wall.

Demand is the excess water pressure at the toe. Its head is Bent Hansen's, H/(1 + (L/d)^(1/3)), where H is the
difference in head, L the wetted length behind and d that in front. That is close to two-dimensional flow in uniform
ground. `methods.piping_head: linear` loses the head evenly along the wall instead, which gives less.

Capacity is the effective weight of the soil above the toe in front. Eurocode 7 checks this with its HYD factors. A
narrow excavation takes more of the head than this allows for, and so does a tighter layer in front, which `uplift`
checks.
"""

from typing import NamedTuple

from wallcheck.checks.cases import embedded, seepage
from wallcheck.checks.cases.load_cases import Situation
from wallcheck.checks.verdict import CHARACTERISTIC, DESIGN, Account, Verdict, Working
from wallcheck.mechanics import NoSolution, pressure
from wallcheck.model.design import Design
from wallcheck.model.units import LENGTH, NUMBER, PRESSURE, UNIT_WEIGHT

TITLE = "Piping"
QUANTITY = PRESSURE
LIMIT_STATE = "piping"
WALLS = ("embedded",)
REFERENCE = "Terzaghi (1943)"


class Place(NamedTuple):
    situation: Situation
    arrangement: str


_HEADS = {
    "hansen": "head_difference / (1 + (length_behind / submerged_depth) ** (1 / 3))",
    "linear": "head_difference * submerged_depth / (length_behind + submerged_depth)",
}
_FORMULAS = {
    "gradient": "excess_head / submerged_depth",
    "demand": "factor_on_water * water_weight * excess_head",
    "capacity": "factor_on_weight * effective_stress / resistance_divisor",
}


def cases(situation: Situation) -> list[Place]:
    """The water is taken to flow, whatever the file says, and no strength plays a part."""
    return [Place(situation, "")] if situation.is_first() else []


def applies(design: Design) -> bool:
    behind, front, _ = design.ground.water
    return behind > max(front, 0.0)


def verify(place: Place) -> Verdict:
    situation = place.situation
    design, actions = situation.design, situation.combination.actions
    behind, front, water_weight = design.ground.water
    level = embedded.excavation_level(design)
    if level <= 0:
        raise NoSolution("the excavation reaches the toe of the wall")
    depth, rule = max(0.0, min(front, level)), design.methods.piping_head
    head = seepage.excess_head(design, level) if rule == "hansen" else seepage.gradient(design, level, 0.0) * depth
    stress, factor = pressure.overburden(situation.site.front, level, 0.0), situation.resistance("piping")
    values: list[Working] = [
        ("head_difference", behind - front, LENGTH, CHARACTERISTIC),
        ("seepage_path", behind + depth, LENGTH, CHARACTERISTIC),
        ("length_behind", behind, LENGTH, CHARACTERISTIC),
        ("excess_head", head, LENGTH, CHARACTERISTIC),
        ("gradient", head / depth if depth else 0.0, NUMBER, CHARACTERISTIC),
        ("water_weight", water_weight, UNIT_WEIGHT, CHARACTERISTIC),
        ("submerged_depth", depth, LENGTH, CHARACTERISTIC),
        ("effective_stress", stress, PRESSURE, CHARACTERISTIC),
        ("factor_on_water", actions.water[0], NUMBER, DESIGN),
        ("factor_on_weight", actions.soil[1], NUMBER, DESIGN),
        ("resistance_divisor", factor, NUMBER, DESIGN),
    ]
    layered = (
        len(
            {layer.soil for layer in design.ground.retained if layer.bottom < behind}
            | {design.ground.foundation[0].soil}
        )
        > 1
    )
    warnings = ("piping takes every layer as equally permeable; a tighter one in front would be worse",) * layered
    if design.wall.embedded and design.wall.embedded.piles and behind > level:
        raise NoSolution("soldier piles do not cut off water; lower the water behind, or use a continuous wall")
    formulas = {"excess_head": _HEADS[rule], **_FORMULAS}
    if not depth:  # the water in front is below the toe
        del formulas["excess_head"], formulas["gradient"]
    account = Account(
        "Bent Hansen's head" if rule == "hansen" else "linear seepage", lambda: values, "", lambda: formulas
    )
    demand = actions.water[0] * water_weight * head
    return Verdict(demand, actions.soil[1] * stress / factor, lambda: account, factor, warnings=warnings)
