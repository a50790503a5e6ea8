"""The cover to the main bars of the stem, the heel and the toe, all of which face the soil.

Demand is the least that the code allows against soil that is not aggressive. Under ACI 318-19 that is 1.5 in for bars
up to No. 5, and 50 mm for larger ones. Under EN 1992-1-1 it is 10 mm more than the greater of 20 mm and the bar's
diameter. `wall.concrete.exposure` raises the 20 mm to that of its class. Frost or a long life may need more.

The bars of the toe are at the bottom of the base. They need 75 mm if it is cast against the soil, and under EN 1992-1-1
40 mm on blinding. Where `wall.concrete.blinding` does not say which, less than 75 mm is taken to mean that there is
blinding, and the result says so. Under ACI 318 that is a warning.
"""

from wallcheck.analysis.concrete import members
from wallcheck.analysis.concrete.members import Member
from wallcheck.analysis.verdicts import Verdict, met_exactly
from wallcheck.checks.check import Check
from wallcheck.mechanics import concrete
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.units import MOVEMENT
from wallcheck.model.walls import CantileverWall


def verify(member: Member, sheet: Sheet) -> Verdict:
    sheet.describe(member.slab.concrete.code)
    least = sheet.given(
        "least_cover",
        concrete.least_cover(member.slab, underside=member.key in ("toe", "heel_bottom", "key")),
        MOVEMENT,
    )
    cover = sheet.given("cover", member.slab.bars.cover, MOVEMENT)
    return Verdict(met_exactly(least, cover), cover, note=f"in the {member.arrangement}")


CHECK = Check(
    id="cover",
    title="Cover",
    manual=__doc__,
    reference="EN 1992-1-1, 4.4.1; or ACI 318-19, 20.5.1.3",
    quantity=MOVEMENT,
    walls=(CantileverWall,),
    applies=members.any_has_bars,
    limit_state=LimitState.DESIGN,
    cases=members.with_bars,
    verify=verify,
)
