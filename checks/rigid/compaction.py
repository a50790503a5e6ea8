"""The pressure that compaction locks into the fill, as a service load on the structure.

At each depth the pressure is max(K0·(σv' + q), min(σc, Kp·σv')) + u, with σc = 0.9·√(Q·γ) unless
`compaction.method` says otherwise. Where the fill has a `relative_density`, bending of the uncracked stem
relieves it, but never below the active pressure at the critical-state angle.

The pressure rises towards passive where the wall turns into the fill, by `methods.inward_rotation` or as clay
consolidates under an embankment. The check then runs even with no roller.

For a cantilever wall, demand is the moment at the foot of the stem. Capacity is that of its bars in service,
or `wall.stem_moment_capacity` if lower. Each segment, the span of a propped stem, and a stem between counterforts are
held in the same way. A gravity wall must have no tension in any horizontal section.
Compaction is left out of the collapse checks, because the movement that precedes collapse erases it.
"""

import math

from wallcheck.analysis import MissingInput, compaction
from wallcheck.analysis.actions.strengths import assumed_critical_angle
from wallcheck.analysis.compaction import Section
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.rigid import compacted_fill, inward_rotation, service
from wallcheck.analysis.rigid.above_section import stem_actions
from wallcheck.analysis.rigid.arrangements import load_cases, worst_cases
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.situations import Analysis, is_of
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import NoSolution, granular
from wallcheck.mechanics.numerics import root
from wallcheck.mechanics.pressure import stresses
from wallcheck.mechanics.working import CHARACTERISTIC, Sheet, sqrt
from wallcheck.model.code import HIGH, LimitState
from wallcheck.model.design import Design
from wallcheck.model.ground import Soil
from wallcheck.model.loads import Compaction
from wallcheck.model.units import FORCE, LENGTH, MOMENT, PRESSURE, ROTATION, UNIT_WEIGHT
from wallcheck.model.walls import CantileverWall, RigidWall

_HEAVIEST_ROLLER = 1000.0  # kN/m, several times any that is built


def applies(design: Design[RigidWall]) -> bool:
    wall = design.wall
    return wall.fill_level > (wall.stem.foot if isinstance(wall, CantileverWall) else wall.toe_level) + 1e-3


def verify(case: LoadCase[RigidWall], sheet: Sheet) -> Verdict:
    wall, roller = case.design.wall, case.design.compaction
    inward = inward_rotation.of(case)
    if roller is None and not inward:
        raise MissingInput("compaction.line_load")
    sections = compaction.sections(case, inward)
    intensity = compacted_fill.intensity_of(roller) if roller else 0.0
    worst = max(sections, key=lambda section: section.utilisation(intensity))
    if worst.utilisation(intensity) <= 1:  # a section whose capacity is not known might yet fail
        worst = next((section for section in sections if section.capacity == math.inf), worst)
    soils = [row.band.soil for row in stresses(case.situation.site.behind, wall.fill_level, sections[0].level)]
    relieving = [soil for soil in soils if soil.relative_density is not None and compacted_fill.rigidity(wall)]

    if sheet.explains and inward:
        sheet.describe("pressure raised by rotation into the fill")
        sheet.given("inward_rotation", inward, ROTATION)
    if sheet.explains and roller:
        relief = "relieved by bending of the stem" if relieving else "with no relief by movement"
        sheet.describe(f"{roller.method} locked-in stress, {relief}")
        _show_roller(roller, soils[0], sheet)
        _show_context(case, roller, sections, worst, sheet)
    if sheet.verbose:
        _draw(case, worst.level if worst.level < wall.fill_level else sections[0].level, intensity, inward, sheet)
    demand = abs(
        sheet.given("moment_from_earth", worst.from_earth(intensity), MOMENT)
        + sheet.given("moment_from_all_else", worst.from_all_else, MOMENT)
        + sheet.optional("vehicle_on_locked_in_stress", worst.for_vehicles(intensity), MOMENT, CHARACTERISTIC)
    )

    assumptions = [text for soil in relieving for text in service.fill(case.situation, soil).assumptions]
    assumptions += [assumed_critical_angle(soil) for soil in relieving if not soil.critical_friction_angle]
    unknown = [soil for soil in soils if inward and soil.relative_density is None and soil.void_ratio is None]
    assumptions += [f"soils.{soil.name}.void_ratio is taken as {compacted_fill.DENSEST:.2f}" for soil in unknown]
    if worst.capacity == math.inf:
        return Verdict(demand, None, assumptions=tuple(assumptions), missing="wall.bars or wall.stem_moment_capacity")
    return Verdict(
        demand,
        sheet.given("moment_allowed", worst.allowed(intensity), MOMENT),
        note=worst.name,
        assumptions=tuple(assumptions),
    )


def _show_roller(roller: Compaction, soil: Soil, sheet: Sheet) -> None:
    line_load = sheet.given("line_load", roller.line_load, FORCE)
    unit_weight = sheet.given("unit_weight", soil.unit_weight, UNIT_WEIGHT)
    coefficient = sheet.given("roller_coefficient", compacted_fill.intensity_of(roller) / math.sqrt(roller.line_load))
    sheet.given("locked_in_stress", coefficient * sqrt(line_load * unit_weight), PRESSURE)


def _show_context(
    case: LoadCase[RigidWall], roller: Compaction, sections: list[Section], worst: Section, sheet: Sheet
) -> None:
    """What compaction adds, the heaviest machine that passes, and how that compares with collapse."""
    situation, units, intensity = case.situation, case.design.units, compacted_fill.intensity_of(roller)
    sheet.given("depth_of_section", case.design.wall.height - worst.level, LENGTH)
    sheet.given("moment_without_compaction", worst.moment(0.0), MOMENT)
    if worst.capacity < math.inf:
        heaviest = _heaviest_roller(case, roller, sections)
        if heaviest >= _HEAVIEST_ROLLER:
            sheet.remark("any machine passes")
        elif sheet.given("heaviest_line_load", heaviest, FORCE):
            sheet.remark(f"the heaviest machine that passes applies {FORCE.show(heaviest, units)}")
        else:
            sheet.remark("the wall fails even without compaction")
    if not is_of(situation, CantileverWall) or worst.name or situation.analysis.design.wall.prop:
        return
    if (collapse := _moment_at_collapse(situation.analysis)) is not None:
        sheet.let("moment_at_collapse", collapse, MOMENT)
        if abs(worst.moment(intensity)) > collapse:
            sheet.remark(f"this moment exceeds the design moment at collapse, {MOMENT.show(collapse, units)}")


def _draw(case: LoadCase[RigidWall], level: float, intensity: float, turned: float, sheet: Sheet) -> None:
    for name, each, inward in (("pressure", intensity, turned), ("pressure_without_compaction", 0.0, 0.0)):
        sheet.draw(name, compacted_fill.diagram(case.situation, level, case.surcharge, each, inward), PRESSURE)


def _heaviest_roller(case: LoadCase[RigidWall], roller: Compaction, sections: list[Section]) -> float:
    """The line load, against the wall, that takes this case to its limit."""

    def excess(intensity: float) -> float:
        worst = max(
            section.utilisation(intensity)
            if section.reversed_capacity
            else section.moment(intensity) / section.allowed(intensity)
            for section in sections
        )
        return worst - case.design.limits.utilisation

    largest = granular.locked_in_stress(roller.method, _HEAVIEST_ROLLER, 1.0)
    unrolled, flattened = excess(0.0), excess(largest)
    if unrolled >= 0:
        return 0.0
    if flattened <= 0:
        return _HEAVIEST_ROLLER
    return _HEAVIEST_ROLLER * (root(excess, 0.0, largest, unrolled, flattened, tolerance=1e-5) / largest) ** 2


@kept
def _moment_at_collapse(analysis: Analysis[CantileverWall]) -> float | None:
    """The greatest design moment at the foot of the stem. The weights do not change it."""

    def moment(case: LoadCase[CantileverWall]) -> float:
        if case.levels.weights is not HIGH:
            return -math.inf
        return sum(part.moment for part in stem_actions(case, case.design.wall.stem.foot))

    try:
        situations = analysis.situations(LimitState.STRUCTURE)
        return max((moment(case) for each in situations for case in worst_cases(each, moment)), default=None)
    except NoSolution:
        return None


CHECK = Check(
    id="compaction",
    title="Compaction",
    manual=__doc__,
    reference="Bolton (1991), chapter 4",
    quantity=MOMENT,
    walls=(RigidWall,),
    applies=applies,
    limit_state=LimitState.SERVICE,
    cases=load_cases,
    verify=verify,
)
