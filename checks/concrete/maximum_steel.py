"""The most main steel that the stem, the heel and the toe may have at their joints.

Demand is the steel that is given. Under ACI 318-19, capacity is the steel at which the section stops being
tension-controlled, with a strain in the bars of fy/Es + 0.003. Under EN 1992-1-1 it is 4% of the section.
"""

from wallcheck.analysis.concrete import members
from wallcheck.analysis.concrete.members import Member
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import concrete
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.units import STEEL_AREA
from wallcheck.model.walls import CantileverWall


def verify(member: Member, sheet: Sheet) -> Verdict:
    slab = member.slab.on(sheet)
    sheet.describe(slab.concrete.code)
    return Verdict(slab.steel, concrete.maximum_steel(slab, sheet), note=f"in the {member.arrangement}")


CHECK = Check(
    id="maximum_steel",
    title="Max. steel",
    manual=__doc__,
    reference="EN 1992-1-1, 9.2.1.1; or ACI 318-19, 7.3.3.1",
    quantity=STEEL_AREA,
    walls=(CantileverWall,),
    applies=members.any_has_bars,
    limit_state=LimitState.DESIGN,
    cases=members.with_bars,
    verify=verify,
)
