"""The least main steel in the stem, the heel and the toe.

Demand is max(0.26·fctm/fyk, 0.0013)·d under EN 1992-1-1, and 0.0018·h under ACI 318-19. Capacity is the steel
that is given.
"""

from wallcheck.checks.cases import members
from wallcheck.checks.cases.load_cases import Situation
from wallcheck.checks.verdict import CHARACTERISTIC, Account, Verdict
from wallcheck.mechanics import concrete
from wallcheck.model.units import STEEL_AREA, STRENGTH

TITLE = "min. steel"
QUANTITY = STEEL_AREA
LIMIT_STATE = "design"
REFERENCE = "EN 1992-1-1, 9.2.1.1; or ACI 318-19, 7.6.1.1"

applies = members.is_reinforced
cases = Situation.alone


def verify(situation: Situation, member: str) -> Verdict:
    slab = members.reinforced(situation.design.wall, member)
    values, least = members.slab_values(slab.thickness, slab), "0.0018 * thickness"
    if slab.concrete.code == "en1992":
        values.append(("tensile_strength", concrete.tensile_strength(slab.concrete), STRENGTH, CHARACTERISTIC))
        least = "max(0.26 * tensile_strength / yield_strength, 0.0013) * effective_depth"
    account = Account(slab.concrete.code, lambda: values, "", lambda: {"demand": least, "capacity": "steel_area"})
    return Verdict(concrete.minimum_steel(slab), slab.steel, lambda: account)
