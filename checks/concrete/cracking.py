"""Cracking of the stem, the heel and the toe in service.

Every load acts in full, and the fill presses at rest. Compaction is left to its own check.

Under EN 1992-1-1, demand is the long-term crack width of the cracked section, against `limits.crack_width`
(default 0.3 mm). Under ACI 318-19, demand is the spacing of the bars, against the widest that their stress
allows. A `limits.crack_width` then adds Frosch's crack width, and the worse of the two governs.
"""

from functools import partial

from wallcheck.analysis.concrete import members, sections
from wallcheck.analysis.concrete.sections import Section
from wallcheck.analysis.rigid.arrangements import load_cases
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.scenarios import label
from wallcheck.analysis.situations import Situation
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import NoSolution, concrete
from wallcheck.mechanics.concrete import Slab
from wallcheck.mechanics.working import BLANK, Sheet, greater
from wallcheck.model.code import LimitState
from wallcheck.model.units import MOVEMENT, STRENGTH
from wallcheck.model.walls import CantileverWall

USUAL_LIMIT = 0.0003


def cases(situation: Situation[CantileverWall]) -> list[LoadCase[CantileverWall]]:
    return load_cases(situation.at_rest)


def verify(member: str, case: LoadCase[CantileverWall], sheet: Sheet) -> Verdict:
    at_joint, limit = members.main_bars(case.design, member)[0].slab, case.design.limits.crack_width
    worst = max(
        sections.for_bending(case, member), key=lambda each: _at(each, each.slab or at_joint, limit, BLANK).severity
    )
    warnings = sections.show(case, worst, sheet)
    verdict = _at(worst, worst.slab or at_joint, limit, sheet)
    face = f"at wall.bars.{members.OTHER_FACE[member]}" if worst.reverse and worst.forces().moment < 0 else ""
    return verdict._replace(note=label(verdict.note, face, sections.where(case.design.wall, worst)), warnings=warnings)


def _at(section: Section, slab: Slab, limit: float | None, sheet: Sheet) -> Verdict:
    forces = section.forces(sheet)
    if forces.moment < 0 and section.reverse:
        forces, slab = forces.reversed, section.reverse
    slab = slab.on(sheet, with_bars=True)
    if -6 * forces.moment / slab.thickness**2 > concrete.tensile_strength(slab.concrete):
        raise NoSolution("the moment is reversed, and cracks the face without bars")
    x, lever_arm = concrete.cracked(slab, sheet)
    stress = sheet.given("steel_stress", greater(0.0, forces.on_bars(slab.depth)) / (slab.steel * lever_arm), STRENGTH)
    if stress > slab.concrete.yield_strength:
        raise NoSolution("the bars yield in service")

    if slab.european:
        return Verdict(
            concrete.crack_width(slab, x, stress, sheet), sheet.given("limit", limit or USUAL_LIMIT, MOVEMENT)
        )
    by_spacing = Verdict(slab.bars.spacing, concrete.widest_spacing(slab, stress, sheet), note="spacing of the bars")
    if limit is None or by_spacing.severity > concrete.frosch_crack_width(slab, x, stress) / limit:
        return by_spacing
    return Verdict(concrete.frosch_crack_width(slab, x, stress, sheet), sheet.given("limit", limit, MOVEMENT))


def check_of(member: str) -> Check[CantileverWall, LoadCase[CantileverWall]]:
    return Check(
        id=f"{member}_cracking",
        title=f"{member.title()} cracking",
        manual=__doc__,
        reference="EN 1992-1-1, 7.3.4; or ACI 318-19, 24.3.2",
        quantity=MOVEMENT,
        walls=(CantileverWall,),
        applies=partial(members.is_reinforced, member),
        limit_state=LimitState.SERVICE,
        cases=cases,
        verify=partial(verify, member),
    )
