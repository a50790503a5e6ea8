"""The spacing of the main bars of the stem, the heel and the toe, at their joints, where the moment is greatest.

Capacity is the lesser of 2·h and 250 mm under EN 1992-1-1, and of 3·h and 18 in under ACI 318-19. The limit that ACI
318 sets by the stress in the bars is in the checks of cracking.
"""

from wallcheck.checks.cases import detailing
from wallcheck.checks.cases.detailing import Member
from wallcheck.checks.verdict import CHARACTERISTIC, Account, Verdict, Working, met_exactly
from wallcheck.mechanics import concrete
from wallcheck.model.units import MOVEMENT

TITLE = "Bar spacing"
QUANTITY = MOVEMENT
LIMIT_STATE = "design"
WALLS = ("cantilever",)
REFERENCE = "EN 1992-1-1, 9.3.1.1; or ACI 318-19, 7.7.2.3"

_LIMITS = {"en1992": "min(2 * thickness, 250 * mm)", "aci318": "min(3 * thickness, 457.2 * mm)"}

applies = detailing.has_bars
cases = detailing.cases


def verify(member: Member) -> Verdict:
    slab = member.slab
    values: list[Working] = [
        ("bar_spacing", slab.bars.spacing, MOVEMENT, CHARACTERISTIC),
        ("thickness", slab.thickness, MOVEMENT, CHARACTERISTIC),
    ]
    formulas = {"demand": "bar_spacing", "capacity": _LIMITS[slab.concrete.code]}
    account = Account(slab.concrete.code, lambda: values, "", lambda: formulas)
    widest = concrete.maximum_spacing(slab)
    return Verdict(met_exactly(slab.bars.spacing, widest), widest, lambda: account, note=f"in the {member.arrangement}")
