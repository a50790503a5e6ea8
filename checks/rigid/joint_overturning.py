"""Toppling of the upper part of a gravity wall about the front edge of a joint.

The joints are those of `joint_sliding`. The part above is a wall of its own, with the code's factors for overturning.

Demand is the moment of the thrusts and of water in the joint. Capacity is that of the weights. With
`wall.joint_tensile_strength`, it is no less than the moment that cracks the joint. A part that leans on the fill is
held by it, so toppling backwards is not checked.
"""

from wallcheck.analysis.rigid import joints
from wallcheck.analysis.rigid.joints import JointCase
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics.working import Sheet, greater
from wallcheck.model.code import LimitState
from wallcheck.model.units import LENGTH, MOMENT, PRESSURE
from wallcheck.model.walls import GravityWall


def verify(joint: JointCase, sheet: Sheet) -> Verdict:
    forces = joint.forces(sheet)
    width = sheet.given("width_of_joint", joint.width, LENGTH)
    tension = sheet.let("tensile_strength", joint.tensile_strength, PRESSURE)
    # What the uncracked joint carries beyond the cracked one, which turns about its edge. The two never add.
    bond = sheet.let("moment_from_bond", greater(0.0, tension * width**2 / 6 - forces.vertical * width / 3), MOMENT)
    divisor = sheet.let("resistance_divisor", joint.above.situation.combination.resistances.overturning)

    capacity = greater(0.0, forces.restoring + bond) / divisor
    return Verdict(forces.overturning, capacity, divisor, joint.name, assumptions=joint.strength.assumptions)


CHECK = Check(
    id="joint_overturning",
    title="Joint toppling",
    manual=__doc__,
    reference="The code's rule for overturning on the base",
    quantity=MOMENT,
    walls=(GravityWall,),
    applies=joints.exist,
    limit_state=LimitState.EQUILIBRIUM,
    cases=joints.cases,
    verify=verify,
)
