"""Shear in the stem, the heel and the toe.

Demand is the design shear at the worst section along the member. In a toe with bars, the ground's push within one
effective depth of the stem is passed over. It is reported even with no bars.

Capacity is that of concrete with no links, and with no help from axial compression. Under
ACI 318-19 the size effect applies to the base as well as the stem.
"""

from wallcheck.checks import formulas
from wallcheck.checks.cases import members
from wallcheck.checks.cases.load_cases import LoadCase
from wallcheck.checks.cases.members import Section
from wallcheck.checks.verdict import DESIGN, Account, Verdict
from wallcheck.mechanics import concrete
from wallcheck.model.units import FORCE, NUMBER, STRENGTH

TITLE = "shear"
QUANTITY = FORCE
LIMIT_STATE = "structure"
REFERENCE = "EN 1992-1-1, 6.2.2; or ACI 318-19, 22.5.5"

applies = members.exists


def verify(case: LoadCase, member: str) -> Verdict:
    sections = members.sections(case, member, for_shear=True)
    section = max(sections, key=lambda s: abs(s.shear) / (max(_strength(s) * s.slab.depth, 1e-9) if s.slab else 1.0))
    method, values, warnings = members.describe(case, member, section)
    slab, capacity = section.slab, None
    if slab:
        capacity, method = _strength(section) * slab.depth, f"{method}; {slab.concrete.code}"
        values.append(("size_factor", concrete.size_factor(slab), NUMBER, DESIGN))
        values.append(("shear_strength", _strength(section), STRENGTH, DESIGN))
    account = Account(method, lambda: values, "", lambda: _formulas(section))
    missing = members.lacking(case.design.wall, member)
    return Verdict(abs(section.shear), capacity, lambda: account, warnings=warnings, missing=missing)


def _bars_count(section: Section) -> bool:
    """Only where they are in tension."""
    return section.moment >= -1e-9


def _formulas(section: Section) -> dict[str, str]:
    found = {**section.formulas(), "demand": "abs(shear_force)"}
    if section.slab:
        found |= formulas.shear_strength(section.slab, _bars_count(section), bool(section.tension))
        found["capacity"] = (
            "max(0, shear_strength) * effective_depth" if _strength(section) < 0 else "shear_strength * effective_depth"
        )
    return found


def _strength(section: Section) -> float:
    """Axial tension costs 0.15 of its stress under either code."""
    slab = section.slab
    assert slab
    ratio = slab.steel / slab.depth if _bars_count(section) else 0.0
    return concrete.shear_stress(slab, ratio) - 0.15 * section.tension / section.thickness
