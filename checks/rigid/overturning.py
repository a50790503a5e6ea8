"""Overturning about the toe.

Demand is the moment of the horizontal thrusts and of uplift. Capacity is that of the weights, of the
thrust's vertical component and of water in front. Passive resistance is left out. Eurocode 7 checks this
with its EQU factors.
"""

from wallcheck.analysis.rigid.arrangements import load_cases
from wallcheck.analysis.rigid.body import is_pushed
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.units import LENGTH, MOMENT
from wallcheck.model.walls import WallOnBase


def verify(case: LoadCase, sheet: Sheet) -> Verdict:
    """Edst;d ≤ Estb;d (EN 1997-1, 2.4.7.2)."""
    forces = case.forces(sheet)
    sheet.describe("moments about the toe")
    divisor = sheet.let("resistance_divisor", case.situation.combination.resistances.overturning)

    restoring = forces.restoring - forces.vertical * sheet.optional("tolerance", case.tolerance, LENGTH)

    note = ""
    if forces.overturning < restoring:
        case.effective_width()  # the wall may yet float, or topple backwards
    else:
        note = "the resultant falls outside the base"
    return Verdict(forces.overturning, restoring / divisor, divisor, note)


CHECK = Check(
    id="overturning",
    title="Overturning",
    manual=__doc__,
    quantity=MOMENT,
    walls=(WallOnBase,),
    applies=is_pushed,
    limit_state=LimitState.EQUILIBRIUM,
    cases=load_cases,
    verify=verify,
)
