"""Bending of the stem, the heel and the toe.

Demand is the design moment at the worst of ten sections of the stem, or twenty of the heel or the toe. It is
reported even with no bars. The stem carries the earth pressure at collapse. The heel and the toe carry what
bears on them, less a linear pressure under the base.

Capacity is that of `wall.bars`, with a rectangular stress block and no help from axial compression. A moment
that stretches the face without bars is held against plain concrete. Under ACI 318 that is 50 mm thinner in a
base that is not cast on blinding.
"""

from functools import partial

from wallcheck.analysis.concrete import members, sections
from wallcheck.analysis.concrete.sections import Section
from wallcheck.analysis.rigid.arrangements import load_cases
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import concrete
from wallcheck.mechanics.working import BLANK, Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.units import MOMENT, MOVEMENT
from wallcheck.model.walls import CantileverWall


def verify(member: str, case: LoadCase[CantileverWall], sheet: Sheet) -> Verdict:
    worst = max(sections.along(case, member), key=lambda section: _at(section, BLANK).severity)
    warnings = sections.show(case, worst, sheet)
    verdict = _at(worst, sheet)
    return verdict._replace(warnings=warnings + verdict.warnings, missing=members.lacking(case.design.wall, member))


def _at(section: Section, sheet: Sheet) -> Verdict:
    """MEd ≤ MRd"""
    forces, slab = section.forces(sheet), section.slab.on(sheet) if section.slab else None
    thickness = sheet.given("thickness", section.thickness, MOVEMENT)
    if forces.moment < 0:
        demand = abs(forces.moment) + forces.tension * thickness / 6
        capacity = concrete.plain_moment(slab, section.member != "stem", sheet) if slab else None
        return Verdict(demand, capacity, note="the moment is reversed, and stretches the face without bars")
    if slab is None:
        return Verdict(forces.on_bars(thickness), None)
    resistance = concrete.bending(slab, sheet)
    brittle = f"the {section.member} has so much steel that it would fail with little warning"
    return Verdict(forces.on_bars(slab.depth), resistance.moment, warnings=() if resistance.ductile else (brittle,))


def check_of(member: str) -> Check[CantileverWall, LoadCase[CantileverWall]]:
    return Check(
        id=f"{member}_bending",
        title=f"{member.title()} bending",
        manual=__doc__,
        reference="EN 1992-1-1, 6.1; or ACI 318-19, 22.2",
        quantity=MOMENT,
        walls=(CantileverWall,),
        applies=partial(members.exists, member),
        limit_state=LimitState.STRUCTURE,
        cases=load_cases,
        verify=partial(verify, member),
    )
