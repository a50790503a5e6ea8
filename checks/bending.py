"""Bending of the stem, the heel and the toe.

Demand is the design moment at the worst of ten sections of the stem, or twenty of the heel or the toe. It is
reported even with no bars. The stem carries the earth pressure at collapse. The heel and the toe carry what
bears on them, less a linear pressure under the base.

Capacity is that of `wall.bars`, with a rectangular stress block and no help from axial compression. A moment
that stretches the face without bars is held against plain concrete. Under ACI 318 that is 50 mm thinner in a
base that is not cast on blinding.
"""

from wallcheck.checks.cases import members
from wallcheck.checks.cases.load_cases import LoadCase
from wallcheck.checks.cases.members import Section
from wallcheck.checks.verdict import DESIGN, Account, Verdict, Working
from wallcheck.mechanics import concrete
from wallcheck.model.units import MOMENT, MOVEMENT, NUMBER, STRENGTH

TITLE = "bending"
QUANTITY = MOMENT
LIMIT_STATE = "structure"
REFERENCE = "EN 1992-1-1, 6.1; or ACI 318-19, 22.2"

applies = members.exists


def verify(case: LoadCase, member: str) -> Verdict:
    section = max(members.sections(case, member), key=lambda s: _demand(s) / max(_capacity(s, member) or 1.0, 1e-9))
    slab = section.slab
    method, values, warnings = members.describe(case, member, section)
    if slab and section.moment >= 0:
        found = concrete.bending(slab)
        more: list[Working] = [
            ("steel_stress", found.steel_stress, STRENGTH, DESIGN),
            ("neutral_axis", found.neutral_axis, MOVEMENT, DESIGN),
            ("stress_block", found.block, MOVEMENT, DESIGN),
            ("reduction_factor", found.reduction, NUMBER, DESIGN),
        ]
        if not found.ductile:
            warnings += (f"the {member} has so much steel that it would fail with little warning",)
    elif slab:
        more = [
            ("plain_strength", concrete.plain_tension(slab.concrete), STRENGTH, DESIGN),
            ("plain_thickness", concrete.plain_thickness(slab, member != "stem"), MOVEMENT, DESIGN),
        ]
    else:
        more = []
    if slab:
        method += f"; {slab.concrete.code}"
    note = "the moment is reversed, and stretches the face without bars" if section.moment < 0 else ""
    account = Account(method, lambda: values + more, "", lambda: _formulas(section))
    missing = members.lacking(case.design.wall, member)
    return Verdict(_demand(section), _capacity(section, member), lambda: account, None, note, warnings, missing=missing)


def _demand(section: Section) -> float:
    return section.on_bars if section.moment >= 0 else section.tension * section.thickness / 6 - section.moment


def _formulas(section: Section) -> dict[str, str]:
    if section.moment >= 0:
        arm = "effective_depth" if section.slab else "thickness"
        demand = "bending_moment" + f" + axial_tension * {arm}" * bool(section.tension)
        capacity = "reduction_factor * steel_area * steel_stress * (effective_depth - stress_block / 2)"
    else:
        demand = "abs(bending_moment)" + " + axial_tension * thickness / 6" * bool(section.tension)
        capacity = "plain_strength * plain_thickness ** 2 / 6"
    return {**section.formulas(), "demand": demand, **({"capacity": capacity} if section.slab else {})}


def _capacity(section: Section, member: str) -> float | None:
    if section.slab is None:
        return None
    if section.moment >= 0:
        return concrete.bending(section.slab).moment
    return (
        concrete.plain_tension(section.slab.concrete)
        * concrete.plain_thickness(section.slab, member != "stem") ** 2
        / 6
    )
