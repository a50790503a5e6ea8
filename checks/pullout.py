"""Pullout of each layer of reinforcement from beyond the active zone.

Demand is the layer's tension. Capacity is 2·F*·α·σv'·Rc·Le with the code's factor, where σv' is unfactored and has no
variable load. The active zone is Rankine's for geosynthetics, and 0.3·H wide for steel.

Before a stable face, σv' is cut by the factor βv of Kniss et al. (2007), and a wall with L/H of 0.4 or less takes a
more severe factor. An earthquake leaves 80% of F*.
"""

from wallcheck.checks.cases import layers
from wallcheck.checks.cases.layers import LayerCase
from wallcheck.checks.verdict import CHARACTERISTIC, DESIGN, Account, Verdict, Working
from wallcheck.mechanics import NoSolution
from wallcheck.model.units import FORCE, LENGTH, NUMBER, PRESSURE

TITLE = "Pullout"
QUANTITY = FORCE
LIMIT_STATE = "ground"
WALLS = ("mse",)
REFERENCE = "Berg et al. (2009), 4.4.7"

_FORMULAS = {
    **layers.TENSION_FORMULAS,
    "resisting_length": "length - active_length",
    "demand": "static_tension + dynamic_tension",
    "capacity": "2 * F_star * alpha * gripping_stress * coverage * resisting_length / resistance_divisor",
}

cases = layers.cases


def verify(case: LayerCase) -> Verdict:
    situation, layer, tension = case.situation, case.layer, case.tension()
    factor = layers.pullout_factor(situation, layer)
    active = layers.active_length(situation, layer.type, layer.level)
    if layer.length <= active + 1e-9:
        raise NoSolution(f"{case.name} ends within the active zone")
    friction, stress = layers.friction(situation, layer), layers.mean_stress(situation, layer, active, layer.length)
    grip = 2 * friction * layer.scale_factor * stress * layer.coverage * (layer.length - active)

    values: list[Working] = [
        *tension.values(),
        ("length", layer.length, LENGTH, CHARACTERISTIC),
        ("active_length", active, LENGTH, DESIGN),
        ("resisting_length", layer.length - active, LENGTH, DESIGN),
        ("F_star", friction, NUMBER, DESIGN),
        ("alpha", layer.scale_factor, NUMBER, CHARACTERISTIC),
        ("coverage", layer.coverage, NUMBER, CHARACTERISTIC),
        ("gripping_stress", stress, PRESSURE, CHARACTERISTIC),
        ("resistance_divisor", factor, NUMBER, DESIGN),
    ]
    fill = situation.design.wall.fill
    method = "simplified method" + ("; overburden cut by friction on the stable face" if fill and fill.face else "")
    account = Account(method, lambda: values, "", lambda: _FORMULAS)
    demand, assumptions = tension.static + tension.dynamic, layers.assumptions(situation.design)
    return Verdict(demand, grip / factor, lambda: account, factor, case.name, assumptions=assumptions)
