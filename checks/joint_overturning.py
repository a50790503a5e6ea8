"""Toppling of the upper part of a gravity wall about the front edge of a joint.

The joints are those of `joint_sliding`. The part above is a wall of its own, with the code's factors for overturning.

Demand is the moment of the thrusts and of water in the joint. Capacity is that of the weights. With
`wall.joint_tensile_strength`, it is no less than the moment that cracks the joint. A part that leans on the fill is
held by it, so toppling backwards is not checked.
"""

from wallcheck.checks.cases import joints
from wallcheck.checks.cases.joints import JointCase
from wallcheck.checks.verdict import DESIGN, Account, Verdict, Working
from wallcheck.model.units import MOMENT, NUMBER, PRESSURE

TITLE = "Joint toppling"
QUANTITY = MOMENT
LIMIT_STATE = "equilibrium"
WALLS = ("gravity",)
REFERENCE = "The code's rule for overturning on the base"

_FORMULAS = {
    "moment_from_bond": "max(0, tensile_strength * width_of_joint ** 2 / 6 - vertical_force * width_of_joint / 3)",
    "demand": "overturning_moment",
    "capacity": "max(0, restoring_about_edge + moment_from_bond) / resistance_divisor",
}

applies = joints.exist
cases = joints.cases


def verify(case: JointCase) -> Verdict:
    above = case.above
    factor = above.situation.combination.resistances.get("overturning", 1.0)
    capacity = (case.restoring + case.moment_from_bond) / factor

    def values() -> list[Working]:
        return [
            *case.values(),
            ("tensile_strength", case.tensile_strength, PRESSURE, DESIGN),
            ("moment_from_bond", case.moment_from_bond, MOMENT, DESIGN),
            ("resistance_divisor", factor, NUMBER, DESIGN),
        ]

    def account() -> Account:
        return Account(f"{above.method}; the part above the joint", values, "", lambda: _FORMULAS)

    return Verdict(above.overturning, capacity, account, factor, case.name, (), case.strength.assumptions)
