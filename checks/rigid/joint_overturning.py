"""Toppling of the upper part of a gravity wall about the front edge of a joint.

The joints are those of `joint_sliding`. The part above is a wall of its own, with the code's factors for overturning.

Demand is the moment of the thrusts and of water in the joint. Capacity is that of the weights. With
`wall.joint_tensile_strength`, it is no less than the moment that cracks the joint.

Where the code limits the eccentricity at a joint with no tensile strength, the weights are taken about the furthest
point that the resultant may reach, and not about the edge.

Toppling backwards, about the back edge, is tried too. The fill may hold a part that leans on it, with a coefficient of
up to 1. It gives only its active thrust against wind, or against whatever pushes back a wall that stands above it.
"""

from wallcheck.analysis.rigid import joints
from wallcheck.analysis.rigid.joints import JointCase
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics.working import BLANK, Sheet, greater
from wallcheck.model.code import LimitState
from wallcheck.model.units import LENGTH, MOMENT, PRESSURE
from wallcheck.model.walls import GravityWall

_FROM_MEMORY = "the limit on eccentricity at a dry joint is quoted from memory of the code"


def verify(joint: JointCase, sheet: Sheet) -> Verdict:
    if _backwards(joint, BLANK).severity > _forwards(joint, BLANK).severity:
        return _backwards(joint, sheet)
    return _forwards(joint, sheet)


def _forwards(joint: JointCase, sheet: Sheet) -> Verdict:
    forces = joint.forces(sheet)
    if joint.above.design.code.rules.joint_eccentricity and not joint.tensile_strength:
        return _within_limit(joint, forces.overturning, forces.restoring, sheet)
    return _verdict(joint, forces.overturning, forces.restoring, joint.name, sheet)


def _within_limit(joint: JointCase, tipping: float, holding: float, sheet: Sheet) -> Verdict:
    """The two moments are equal when e is the code's share of the joint's width (AASHTO LRFD, 11.11.4)."""
    limit = joint.above.situation.combination.eccentricity or joint.above.design.code.limits.eccentricity
    margin = (0.5 - sheet.let("greatest_ratio", limit)) * sheet.given("width_of_joint", joint.width, LENGTH)
    normal = greater(0.0, joint.forces(sheet).vertical)
    holding = sheet.let("restoring_about_limit", holding - normal * margin, MOMENT)
    verdict = _verdict(joint, tipping, holding, joint.name, sheet)
    return verdict._replace(warnings=(_FROM_MEMORY,) if verdict.severity > 0.9 else ())


def _backwards(joint: JointCase, sheet: Sheet) -> Verdict:
    tipping, holding = joint.above.about_back_edge(joint.overhang + joint.width, sheet)
    return _verdict(joint, tipping, holding, f"{joint.name}, backwards", sheet)


def _verdict(joint: JointCase, tipping: float, holding: float, note: str, sheet: Sheet) -> Verdict:
    normal, width = joint.forces(sheet).vertical, sheet.given("width_of_joint", joint.width, LENGTH)
    tension = sheet.let("tensile_strength", joint.tensile_strength, PRESSURE)
    # What the uncracked joint carries beyond the cracked one, which turns about its edge. The two never add.
    bond = sheet.let("moment_from_bond", greater(0.0, tension * width**2 / 6 - normal * width / 3), MOMENT)
    divisor = sheet.let("resistance_divisor", joint.above.situation.combination.resistances.overturning)
    capacity = greater(0.0, holding + bond) / divisor
    return Verdict(tipping, capacity, divisor, note, assumptions=joint.strength.assumptions)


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
