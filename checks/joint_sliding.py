"""Sliding of the upper part of a gravity wall on a joint.

Every joint between `steps` is checked, and in any other gravity wall every corner and every tenth of the height. The
part above is a wall of its own, with its thrust, loads, water and earthquake, and the code's factors for sliding.

Demand is the net horizontal force. Capacity is V'·tan(`wall.joint_friction_angle`), plus `wall.joint_cohesion` over the
length that stays in contact. Below the ground in front, passive resistance counts where `methods.passive` is on.
"""

import math

from wallcheck.checks.cases import joints
from wallcheck.checks.cases.joints import JointCase
from wallcheck.checks.cases.passive import passive_force
from wallcheck.checks.verdict import CHARACTERISTIC, DESIGN, Account, Verdict, Working
from wallcheck.model.units import FORCE, LENGTH, NUMBER, PRESSURE

TITLE = "Joint sliding"
QUANTITY = FORCE
LIMIT_STATE = "ground"
WALLS = ("gravity",)
REFERENCE = "The code's rule for sliding on the base"

_FORMULAS = {
    "demand": "abs(horizontal_force)",
    "capacity": "(normal_force * joint_friction + length_in_contact * joint_cohesion) / resistance_divisor"
    " + passive_resistance",
}

applies = joints.exist
cases = joints.cases


def verify(case: JointCase) -> Verdict:
    above, situation = case.above, case.above.situation
    on_sliding = situation.combination.resistances.get("sliding", 1.0)
    on_passive = situation.combination.resistances.get("passive", on_sliding)

    normal = max(0.0, above.acting.vertical)
    friction = math.tan(situation.strengths.angle(case.strength.friction_angle))
    cohesion = case.strength.cohesion / situation.strengths.factors.cohesion
    passive = 0.0
    if above.design.methods.passive and above.horizontal > 0:
        passive = above.design.methods.passive * passive_force(situation, situation.body.front_level, 0.0) / on_passive
    capacity = (normal * friction + case.length_in_contact * cohesion) / on_sliding + passive

    def values() -> list[Working]:
        return [
            *case.values(),
            ("normal_force", normal, FORCE, CHARACTERISTIC if situation.combination.factor_effects else DESIGN),
            ("joint_friction", friction, NUMBER, DESIGN),
            ("joint_cohesion", cohesion, PRESSURE, DESIGN),
            ("length_in_contact", case.length_in_contact, LENGTH, DESIGN),
            ("resistance_divisor", on_sliding, NUMBER, DESIGN),
            ("passive_resistance", passive, FORCE, DESIGN),
        ]

    def account() -> Account:
        return Account(f"{above.method}; the part above the joint", values, "", lambda: _FORMULAS)

    return Verdict(abs(above.horizontal), capacity, account, on_sliding, case.name, (), case.strength.assumptions)
