"""Elastic settlement of the base under unfactored loads.

The base is rigid and at most 20 widths long. The limit is `limits.settlement`, by default 25 mm. The check
leaves out consolidation, and the weight of the fill beyond the heel.
"""

from wallcheck.analysis.rigid import service
from wallcheck.analysis.rigid.arrangements import load_cases
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import elastic
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.units import FORCE, MOVEMENT, PRESSURE
from wallcheck.model.walls import WallOnBase


def verify(case: LoadCase, sheet: Sheet) -> Verdict:
    ground = service.foundation(case.situation)
    case.effective_width()  # a wall that floats or topples has no settlement
    sheet.describe("rigid base on an elastic half-space")
    sheet.remark("leaves out consolidation and the weight of the fill beyond the heel")

    settlement = elastic.settlement(
        vertical=sheet.given("vertical_force", case.total.vertical, FORCE),
        modulus=sheet.given("youngs_modulus", ground.modulus, PRESSURE),
        poisson=sheet.given("poissons_ratio", ground.poisson),
        aspect=sheet.given("length_over_width", min(ground.aspect, elastic.LONGEST)),
    )
    limit = sheet.given("limit", case.design.limits.settlement, MOVEMENT)
    return Verdict(settlement, limit, assumptions=ground.assumptions)


CHECK = Check(
    id="settlement",
    title="Settlement",
    manual=__doc__,
    reference="Bolton (1991), 6.3",
    quantity=MOVEMENT,
    walls=(WallOnBase,),
    limit_state=LimitState.SERVICE,
    cases=load_cases,
    verify=verify,
)
