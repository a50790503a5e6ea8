"""The most main steel that the stem, the heel and the toe may have at their joints.

Demand is the steel that is given. Under ACI 318-19, capacity is the steel at which the section stops being
tension-controlled, with a strain in the bars of fy/Es + 0.003. Under EN 1992-1-1 it is 4% of the section.
"""

from wallcheck.checks.cases import detailing, members
from wallcheck.checks.cases.detailing import Member
from wallcheck.checks.verdict import CHARACTERISTIC, Account, Verdict
from wallcheck.mechanics import concrete
from wallcheck.model.units import NUMBER, STEEL_AREA, STRENGTH

TITLE = "Max. steel"
QUANTITY = STEEL_AREA
LIMIT_STATE = "design"
WALLS = ("cantilever",)
REFERENCE = "EN 1992-1-1, 9.2.1.1; or ACI 318-19, 7.3.3.1"

_TENSION_CONTROLLED = (
    "0.85 * beta_1 * concrete_strength / yield_strength * effective_depth"
    " * 0.003 / (0.006 + yield_strength / steel_modulus)"
)

applies = detailing.has_bars
cases = detailing.cases


def verify(member: Member) -> Verdict:
    slab = member.slab
    values, most = members.slab_values(slab.thickness, slab), "0.04 * thickness"
    if slab.concrete.code == "aci318":
        values.append(("beta_1", concrete.aci_block_ratio(slab.concrete), NUMBER, CHARACTERISTIC))
        values.append(("steel_modulus", concrete.STEEL_MODULUS, STRENGTH, CHARACTERISTIC))
        most = _TENSION_CONTROLLED
    account = Account(slab.concrete.code, lambda: values, "", lambda: {"demand": "steel_area", "capacity": most})
    return Verdict(slab.steel, concrete.maximum_steel(slab), lambda: account, note=f"in the {member.arrangement}")
