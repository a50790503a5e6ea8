"""Toppling of the blocks above the top layer of reinforcement.

They are a gravity wall that retains the reinforced fill, with the loads on it and any earthquake. Demand and capacity
are the moments about the front of the worst joint. The factor of safety is 1.5 under `asd` and `ibc`, and otherwise
the code's for overturning. Toppling backwards is tried too, as in `joint_overturning`.
"""

from wallcheck.analysis.mse import blocks
from wallcheck.analysis.mse.blocks import Crest
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.scenarios import label
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics.working import BLANK, Sheet, greater
from wallcheck.model.code import LimitState
from wallcheck.model.units import LENGTH, MOMENT
from wallcheck.model.walls import GravityWall, MseWall


def verify(crest: Crest, sheet: Sheet) -> Verdict:
    case = crest.forces
    forces, factors = case.forces(sheet), case.situation.combination.resistances
    sheet.given("height_of_crest", case.design.wall.height, LENGTH)
    divisor = sheet.let("resistance_divisor", factors.crest_toppling or factors.overturning)
    verdict = Verdict(forces.overturning, forces.restoring / divisor, divisor)
    if _backwards(case, divisor, BLANK).severity > verdict.severity:
        verdict = _backwards(case, divisor, sheet)
    return verdict._replace(note=label(crest.name, verdict.note), warnings=blocks.warnings(verdict))


def _backwards(case: LoadCase[GravityWall], divisor: float, sheet: Sheet) -> Verdict:
    tipping, holding = case.about_back_edge(case.design.wall.base_width, sheet)
    return Verdict(tipping, greater(0.0, holding) / divisor, divisor, "backwards")


CHECK = Check(
    id="crest_toppling",
    title="Crest toppling",
    manual=__doc__,
    reference="NCMA, Design manual for segmental retaining walls, 3rd edition",
    quantity=MOMENT,
    walls=(MseWall,),
    applies=blocks.exist,
    limit_state=LimitState.EQUILIBRIUM,
    cases=blocks.crest,
    verify=verify,
)
