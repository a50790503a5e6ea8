"""Rupture of each layer of reinforcement, and of its connection to the facing.

Demand is Tmax = Kr·σv·Sv by the simplified method, plus any water and loads on the facing. A vertical load on the wall
spreads into the fill. Capacity is the yield of the steel that corrosion leaves, or the ultimate strength over its
reductions, with the code's factor. A given `allowable_tension` is held against unfactored loads.

In an earthquake the inertia of the active zone is added. A geosynthetic carries that part without creep.
"""

import math

from wallcheck.checks.cases import layers
from wallcheck.checks.cases.layers import LayerCase
from wallcheck.checks.verdict import CHARACTERISTIC, DESIGN, Account, Verdict, Working
from wallcheck.model.units import FORCE, NUMBER, STEEL_AREA, STRENGTH

TITLE = "Rupture"
QUANTITY = FORCE
LIMIT_STATE = "ground"
WALLS = ("mse",)
REFERENCE = "Berg et al. (2009), 4.4.7"

cases = layers.cases


def verify(case: LayerCase) -> Verdict:
    found = [_in_the_layer(case), *([_at_the_facing(case)] if case.layer.connection < math.inf else [])]
    return max(found, key=lambda verdict: verdict.demand / (verdict.capacity or 1e-12))


def _in_the_layer(case: LayerCase) -> Verdict:
    layer = case.layer
    if layer.allowable:
        given: list[Working] = [("allowable_tension", layer.allowable, FORCE, DESIGN)]
        return _verdict(case, given, "allowable_tension", layer.allowable, None, 1.0)
    if layer.ultimate:
        formula = "ultimate_strength / (creep_reduction * other_reductions)"
        parts: list[Working] = [
            ("ultimate_strength", layer.ultimate, FORCE, CHARACTERISTIC),
            ("other_reductions", layer.damage, NUMBER, DESIGN),
        ]
    else:
        formula = "steel_area * yield_strength"
        parts = [
            ("steel_area", layer.steel_area, STEEL_AREA, DESIGN),
            ("yield_strength", layer.yield_strength, STRENGTH, CHARACTERISTIC),
        ]
    factor = layers.rupture_factor(case.situation, layer)
    return _verdict(case, parts, formula, layers.long_term_strength(layer), factor, layer.creep)


def _at_the_facing(case: LayerCase) -> Verdict:
    given: list[Working] = [("connection_strength", case.layer.connection, FORCE, CHARACTERISTIC)]
    factor = layers.rupture_factor(case.situation, case.layer)
    verdict = _verdict(case, given, "connection_strength", case.layer.connection, factor, 1.0)
    return verdict._replace(note=f"the connection of {case.name}")


def _verdict(
    case: LayerCase, parts: list[Working], formula: str, strength: float, factor: float | None, creep: float
) -> Verdict:
    tension = case.tension(factored=factor is not None)
    values: list[Working] = [
        *tension.values(),
        *parts,
        ("creep_reduction", creep, NUMBER, DESIGN),
        ("resistance_divisor", factor or 1.0, NUMBER, DESIGN),
    ]
    formulas = {
        **layers.TENSION_FORMULAS,
        "demand": "static_tension + dynamic_tension / creep_reduction",
        "capacity": f"{formula} / resistance_divisor",
    }
    method = "simplified method" + ("" if factor else ", with unfactored loads")
    account = Account(f"{method}; {case.layer.type.replace('_', ' ')}", lambda: values, "", lambda: formulas)
    demand, assumptions = tension.static + tension.dynamic / creep, layers.assumptions(case.situation.design)
    return Verdict(demand, strength / (factor or 1.0), lambda: account, factor, case.name, assumptions=assumptions)
