"""The force in the props or anchors of an embedded wall, along their axis and per unit length of wall.

Demand comes from the same cases as for `wall_bending`. Capacity is that of one prop over their spacing. Limit
equilibrium leaves out arching onto a stiff prop, temperature and the loss of a neighbour, so allow for those in the
capacity. An anchor's hold in the ground is not checked. Its vertical force is in `vertical_equilibrium`.
"""

import math

from wallcheck.checks.cases import flexure
from wallcheck.checks.cases.flexure import Loaded
from wallcheck.checks.verdict import CHARACTERISTIC, DESIGN, Verdict, Working
from wallcheck.mechanics import NoSolution
from wallcheck.model.design import Design
from wallcheck.model.units import ANGLE, FORCE, LENGTH, POINT_FORCE

TITLE = "Prop"
QUANTITY = FORCE
LIMIT_STATE = "ground"
WALLS = ("embedded",)
REFERENCE = "Engin (2012), 2.3"

cases = flexure.cases


def applies(design: Design) -> bool:
    return bool(design.wall.embedded and design.wall.embedded.prop)


def verify(case: Loaded) -> Verdict:
    parts = case.situation.design.wall.embedded
    assert parts and parts.prop
    _, inclination, spacing, capacity = parts.prop
    if case.prop < -1e-6:
        raise NoSolution("the force in the prop is reversed")
    axial = max(0.0, case.prop) / math.cos(inclination)
    values: list[Working] = [
        ("horizontal_force", max(0.0, case.prop), FORCE, DESIGN),
        ("inclination", inclination, ANGLE, CHARACTERISTIC),
    ]
    if inclination:
        values.append(("vertical_force", axial * math.sin(inclination), FORCE, DESIGN))
    if spacing:
        values += (
            ("spacing", spacing, LENGTH, CHARACTERISTIC),
            ("force_in_each", axial * spacing, POINT_FORCE, DESIGN),
        )
    given = capacity / spacing if capacity and spacing else None
    return flexure.verdict(
        case, "prop", axial, given, "wall.props.0.capacity", values, "horizontal_force / cos(inclination)"
    )
