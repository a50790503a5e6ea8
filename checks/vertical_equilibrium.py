"""Vertical equilibrium of an embedded wall.

Inclined anchors, vertical loads and the friction of the retained soil push the wall down. The friction of the passive
zone holds it up. Both frictions are those that `embedment` relies on, on the shortest wall that just stands.

Demand is what is left for the toe, and capacity is `wall.toe_resistance`. Without that key, the wall passes where the
friction in front carries everything. Otherwise the row shows the demand, and is not checked. The wall's own weight is
not known: give it as a load on the wall.
"""

import math

from wallcheck.checks.cases import embedded, support
from wallcheck.checks.cases.embedded import EmbeddedCase
from wallcheck.checks.verdict import DESIGN, Account, Verdict, Working
from wallcheck.mechanics import beam
from wallcheck.model.design import Design
from wallcheck.model.units import FORCE

TITLE = "Vertical load"
QUANTITY = FORCE
LIMIT_STATE = "ground"
WALLS = ("embedded",)
REFERENCE = "EN 1997-1, 9.7.5"

_SUMS = {"downward_force": "force_from_anchors + force_from_loads + friction_behind"}

cases = embedded.cases


def applies(design: Design) -> bool | str:
    parts, methods = design.wall.embedded, design.methods
    assert parts
    smooth = methods.earth_pressure == "rankine" or methods.wall_friction_angle == 0
    smooth = smooth or (methods.earth_pressure == "fluid_weight" and not methods.wall_friction_angle)
    pushed = (parts.prop and parts.prop.inclination) or any(x.type == "wall" and x.vertical for x in design.loads)
    return True if pushed or not smooth else "nothing pushes this smooth wall down"


def verify(case: EmbeddedCase) -> Verdict:
    parts = case.design.wall.embedded
    assert parts
    forces = support.forces(case)
    anchors = max(0.0, forces.prop) * math.tan(parts.prop.inclination) if parts.prop else 0.0
    loads = sum(p.push_factors[case.level] * p.load.vertical for p in case.placings if p.load.type == "wall")
    behind, in_front = _friction(case, forces)
    down = anchors + loads + behind

    values: list[Working] = [
        ("force_from_anchors", anchors, FORCE, DESIGN),
        ("force_from_loads", loads, FORCE, DESIGN),
        ("friction_behind", behind, FORCE, DESIGN),
        ("downward_force", down, FORCE, DESIGN),
        ("friction_in_front", in_front, FORCE, DESIGN),
    ]
    demand, capacity = max(0.0, down - in_front), parts.toe_resistance
    formulas = {**_SUMS, "demand": "max(0, downward_force - friction_in_front)"}
    note = ""
    if capacity:
        values.append(("toe_resistance", capacity, FORCE, DESIGN))
        formulas["capacity"] = "toe_resistance"
    elif not demand and in_front:
        demand, capacity, note = max(0.0, down), in_front, "friction in front carries it all"
        formulas |= {"demand": "max(0, downward_force)", "capacity": "friction_in_front"}
    account = Account(support.describe(case), lambda: values, "", lambda: formulas)
    return Verdict(demand, capacity, lambda: account, note=note, missing="wall.toe_resistance", strict=False)


def _friction(case: EmbeddedCase, forces: support.Forces) -> tuple[float, float]:
    """Down on the back and up on the front, above the pivot. An earthquake leaves none on the passive side."""
    found = case.pressures(forces.toe, built=True)
    strips = case.strip_pushes(forces.toe, found.earth)
    on_passive = 1.0 if case.design.code.global_factors else case.situation.resistance("passive")
    behind = in_front = 0.0
    for row in found.earth.rows:
        top, bottom = row.band.top, max(row.band.bottom, forces.pivot)
        if found.earth.on_back or row.theory == "prescribed":
            own = [push for push in strips if push.level > bottom]
            behind += math.tan(row.delta) * beam.resultant(found.active, own, top, bottom)[0]
        if found.earth.on_back and not case.situation.quake:
            in_front += math.tan(row.delta) * beam.resultant(found.passive, (), top, bottom)[0] / on_passive
    return behind, in_front
