"""Settlement of the base under unfactored loads.

The base is rigid and at most 20 widths long. The limit is `limits.settlement`, by default 25 mm. On clay, the result
gives the immediate part and the consolidation apart. `methods.settlement: oedometer` takes the long term from an
oedometer modulus, or from Cc and Cr. `methods.embankment` adds the weight of the fill beyond the heel.
"""

from wallcheck.analysis.rigid import ground_movement, service, settlements
from wallcheck.analysis.rigid.arrangements import load_cases
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.units import MOVEMENT
from wallcheck.model.walls import WallOnBase


def verify(case: LoadCase, sheet: Sheet) -> Verdict:
    settlement = settlements.total(case, sheet)
    if case.design.methods.embankment is None:
        sheet.remark("leaves out the weight of the fill beyond the heel")
    return Verdict(
        demand=abs(settlement) if settlement < 0 else settlement,
        capacity=sheet.given("limit", case.design.limits.settlement, MOVEMENT),
        warnings=ground_movement.left_out(case.design),
        assumptions=service.foundation(case.situation).assumptions,
    )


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
