"""Sliding of the upper part of a gravity wall on a joint.

Every joint between `steps` is checked, and in any other gravity wall every corner and every tenth of the height. The
part above is a wall of its own, with its thrust, loads, water and earthquake, and the code's factors for sliding.

Demand is the net horizontal force. Capacity is V'·tan(`wall.joint_friction_angle`), plus `wall.joint_cohesion` over the
length that stays in contact. Below the ground in front, passive resistance counts where `methods.passive` is on.
"""

from wallcheck.analysis.rigid import below_base, joints
from wallcheck.analysis.rigid.joints import JointCase
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics.working import CHARACTERISTIC, DESIGN, Sheet, tan
from wallcheck.model.code import LimitState
from wallcheck.model.units import FORCE, LENGTH, PRESSURE
from wallcheck.model.walls import GravityWall


def verify(joint: JointCase, sheet: Sheet) -> Verdict:
    forces, situation = joint.forces(sheet), joint.above.situation
    strengths, resistances = situation.strengths, situation.combination.resistances
    basis = CHARACTERISTIC if situation.combination.factor_effects else DESIGN

    normal = sheet.let("normal_force", max(0.0, joint.above.acting.vertical), FORCE, basis)
    friction = sheet.let("joint_friction", tan(strengths.angle(joint.strength.friction_angle)))
    cohesion = sheet.let("joint_cohesion", joint.strength.cohesion / strengths.factors.cohesion, PRESSURE)
    length = sheet.let("length_in_contact", joint.length_in_contact, LENGTH)
    divisor = sheet.let("resistance_divisor", resistances.sliding)
    in_front = below_base.passive_down_to(situation, 0.0) if forces.horizontal > 0 else 0.0
    passive = sheet.let("passive_resistance", in_front / resistances.passive_in_sliding, FORCE)

    capacity = (normal * friction + length * cohesion) / divisor + passive
    return Verdict(abs(forces.horizontal), capacity, divisor, joint.name, assumptions=joint.strength.assumptions)


CHECK = Check(
    id="joint_sliding",
    title="Joint sliding",
    manual=__doc__,
    reference="The code's rule for sliding on the base",
    quantity=FORCE,
    walls=(GravityWall,),
    applies=joints.exist,
    limit_state=LimitState.GROUND,
    cases=joints.cases,
    verify=verify,
)
