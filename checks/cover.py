"""The cover to the main bars of the stem, the heel and the toe, all of which face the soil.

Demand is the least that the code allows against soil that is not aggressive. Under ACI 318-19 that is 1.5 in for bars
up to No. 5, and 50 mm for larger ones. Under EN 1992-1-1 it is 10 mm more than the greater of 20 mm and the bar's
diameter. Chlorides, frost or a long life need more.

The bars of the toe are at the bottom of the base. They need 75 mm if it is cast against the soil, and under EN 1992-1-1
40 mm on blinding. Where `wall.concrete.blinding` does not say which, less than 75 mm is taken to mean that there is
blinding, and the result says so.
"""

from wallcheck.checks.cases import detailing
from wallcheck.checks.cases.detailing import Member
from wallcheck.checks.verdict import CHARACTERISTIC, Account, Verdict, Working, met_exactly
from wallcheck.mechanics import concrete
from wallcheck.model.units import MOVEMENT

TITLE = "Cover"
QUANTITY = MOVEMENT
LIMIT_STATE = "design"
WALLS = ("cantilever",)
REFERENCE = "EN 1992-1-1, 4.4.1; or ACI 318-19, 20.5.1.3"

_FORMULAS = {"demand": "least_cover", "capacity": "cover"}

applies = detailing.has_bars
cases = detailing.cases


def verify(member: Member) -> Verdict:
    slab, underside = member.slab, member.arrangement == "toe"
    least, given = concrete.least_cover(slab, underside), slab.bars.cover
    values: list[Working] = [
        ("least_cover", least, MOVEMENT, CHARACTERISTIC),
        ("cover", given, MOVEMENT, CHARACTERISTIC),
    ]
    account = Account(slab.concrete.code, lambda: values, "", lambda: _FORMULAS)
    return Verdict(met_exactly(least, given), given, lambda: account, note=f"in the {member.arrangement}")
