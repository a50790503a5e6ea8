"""Bending of the stem, the heel and the toe.

Demand is the design moment at the worst of ten sections of the stem, or twenty of the heel or the toe. It is
reported even with no bars, and with `wall.concrete` so is the steel that it needs. The stem carries the earth pressure
at collapse. The heel and the toe carry what bears on them, less a linear pressure under the base.

Capacity is that of `wall.bars`, with a rectangular stress block and no help from axial compression. A moment
that stretches the other face, as in the span of a propped stem, is held against the bars there: `stem_front`,
`heel_bottom` or `toe_top`. With none, or with less than the least steel, it is held against plain concrete. Under
ACI 318 that is 50 mm thinner in a base that is not cast on blinding.

Between counterforts, the stem and the heel span along the wall, with p·l²/12 at each counterfort and p·l²/16 midway.
"""

import math
from contextlib import suppress
from functools import partial

from wallcheck.analysis.concrete import members, needs, sections
from wallcheck.analysis.concrete.sections import Section, SectionForces
from wallcheck.analysis.rigid.arrangements import load_cases
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.scenarios import label
from wallcheck.analysis.situations import Analysis
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import NoSolution, concrete
from wallcheck.mechanics.concrete import Slab
from wallcheck.mechanics.working import BLANK, Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.units import MOMENT, MOVEMENT, STEEL_AREA
from wallcheck.model.walls import CantileverWall

_REVERSED = {"stem": "in the front face", "heel": "in the bottom face", "toe": "in the top face"}


def verify(member: str, case: LoadCase[CantileverWall], sheet: Sheet) -> Verdict:
    worst = max(sections.for_bending(case, member), key=lambda section: _at(section, BLANK).severity)
    warnings = sections.show(case, worst, sheet)
    verdict, wall = _at(worst, sheet), case.design.wall
    if sheet.explains and (wall.concrete or wall.prop):
        with suppress(NoSolution):  # the case that has no solution governs, and says so
            _show_needs(case.situation.analysis, member, sheet)
    note = label(verdict.note, sections.where(wall, worst))
    return verdict._replace(note=note, warnings=warnings + verdict.warnings, missing=members.lacking(wall, member))


def _show_needs(analysis: Analysis[CantileverWall], member: str, sheet: Sheet) -> None:
    """The greatest of all load cases, in each face."""
    design, wall, found = analysis.design, analysis.design.wall, needs.of(analysis, member)
    in_span = max((need.moment for need in found if need.reverse), default=0.0)
    if member == "stem" and wall.prop:
        sheet.let(
            "greatest_moment_at_back", max((need.moment for need in found if not need.reverse), default=0.0), MOMENT
        )
        sheet.remark(
            f"the greatest moment in the span is {MOMENT.show(sheet.let('span_moment', in_span, MOMENT), design.units)}"
        )
    if wall.concrete is None:
        return
    main, other = (needs.greatest_steel(found, reverse) for reverse in (False, True))
    if math.inf in (main, other):
        sheet.remark(f"the {member} is too thin for any bars to yield")
        return
    sheet.let("required_steel", main, STEEL_AREA)
    sheet.optional("required_steel_in_other_face", other, STEEL_AREA)
    for segment in wall.segments[1:] if member == "stem" else ():
        steel = needs.greatest_steel(found, False, segment.bottom, segment.top)
        sheet.optional(f"required_steel[{segment.name}]", steel, STEEL_AREA)
    if members.lacking(wall, member):
        least = max(need.least_steel for need in found)
        sheet.remark(
            f"it needs {STEEL_AREA.show(max(main, sheet.let('least_steel', least, STEEL_AREA)), design.units)}"
        )
        if other > 0.1 * least:
            sheet.remark(
                f"{STEEL_AREA.show(max(other, least), design.units)} in the other face, unless plain concrete serves"
            )


def _at(section: Section, sheet: Sheet) -> Verdict:
    """MEd ≤ MRd"""
    forces, thickness = section.forces(sheet), sheet.given("thickness", section.thickness, MOVEMENT)
    if forces.moment >= 0:
        return _on_bars(section, forces, section.slab, sheet)
    if section.slab and section.reverse:
        return _on_bars(section, forces.reversed, section.reverse, sheet)._replace(note=_REVERSED[section.member])
    demand = abs(forces.moment) + forces.tension * thickness / 6
    capacity = concrete.plain_moment(section.slab.on(sheet), section.member != "stem", sheet) if section.slab else None
    note = (
        f"the moment is reversed, and stretches the face without bars (wall.bars.{members.OTHER_FACE[section.member]})"
    )
    return Verdict(demand, capacity, note=note)


def _on_bars(section: Section, forces: SectionForces, slab: Slab | None, sheet: Sheet) -> Verdict:
    if slab is None:
        return Verdict(forces.on_bars(sheet.given("thickness", section.thickness, MOVEMENT)), None)
    slab = slab.on(sheet)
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
