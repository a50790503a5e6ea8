"""Shear between the courses of a block facing, which would let it bulge.

The facing spans between the layers, so its shear is greatest beside each one. Demand is the greater of the thrusts
above and below the layer, with all the water, loads and inertia that the layer holds. Capacity is
`wall.joint_interlock` plus friction under the weight of the blocks, up to `wall.joint_shear_limit`, with the code's
factor for sliding. Give the values of tests that have the grid in the joint.

Each joint above the top layer is checked too, under the blocks that stand on it, as in `crest_toppling`.
"""

from wallcheck.analysis.mse import blocks, layers, tensions
from wallcheck.analysis.mse.blocks import Crest
from wallcheck.analysis.mse.tensions import LayerCase
from wallcheck.analysis.rigid import joints
from wallcheck.analysis.situations import Situation
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics.working import Sheet, greater
from wallcheck.model.code import LimitState
from wallcheck.model.units import FORCE
from wallcheck.model.walls import MseWall


def cases(situation: Situation[MseWall]) -> list[LayerCase | Crest]:
    return [*tensions.cases(situation), *blocks.higher_joints(situation)]


def verify(case: LayerCase | Crest, sheet: Sheet) -> Verdict:
    verdict = _in_crest(case, sheet) if isinstance(case, Crest) else _at_layer(case, sheet)
    return verdict._replace(warnings=blocks.warnings(verdict))


def _in_crest(crest: Crest, sheet: Sheet) -> Verdict:
    situation, forces = crest.forces.situation, crest.forces.forces(sheet)
    strength = situation.design.wall.joints
    sheet.describe("the part above the joint")
    normal = greater(0.0, crest.forces.normal_force(sheet))
    divisor = sheet.let("resistance_divisor", situation.combination.resistances.sliding)
    capacity = joints.shear_strength(strength, normal, situation.strengths, sheet) / divisor
    return Verdict(abs(forces.horizontal), capacity, divisor, crest.name, assumptions=strength.assumptions)


def _at_layer(case: LayerCase, sheet: Sheet) -> Verdict:
    situation, tension = case.situation, case.tension()
    strength = blocks.facing_of(situation.design.wall).joints
    sheet.describe(layers.method(situation.design))
    others = sheet.let("load_on_facing", tension.direct, FORCE) + sheet.let("dynamic_tension", tension.dynamic, FORCE)
    of_fill = sheet.let("thrust_of_fill", tension.horizontal_stress * tension.spacing, FORCE)
    demand = of_fill * sheet.let("share_on_one_side", max(tension.share_above, 1 - tension.share_above)) + others

    normal = sheet.given("weight_of_blocks", layers.weight_on_joint(situation, case.layer.level), FORCE)
    divisor = sheet.let("resistance_divisor", situation.combination.resistances.sliding)
    capacity = joints.shear_strength(strength, normal, situation.strengths, sheet) / divisor
    return Verdict(demand, capacity, divisor, case.name, assumptions=strength.assumptions)


CHECK = Check(
    id="block_shear",
    title="Block shear",
    manual=__doc__,
    reference="NCMA, Design manual for segmental retaining walls, 3rd edition",
    quantity=FORCE,
    walls=(MseWall,),
    applies=blocks.exist,
    limit_state=LimitState.GROUND,
    cases=cases,
    verify=verify,
)
