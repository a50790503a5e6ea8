"""The pressure that compaction locks into the fill, as a service load on the structure.

At each depth the pressure is max(K0·(σv' + q), min(σc, Kp·σv')) + u, with σc = 0.9·√(Q·γ) unless
`compaction.method` says otherwise. Where the fill has a `relative_density`, bending of the uncracked stem
relieves it, but never below the active pressure at the critical-state angle.

The pressure rises towards passive where the wall turns into the fill, by `methods.inward_rotation` or as clay
consolidates under an embankment. The check then runs even with no roller.

For a cantilever wall, demand is the moment at the foot of the stem. Capacity is that of its bars in service,
or `wall.stem_moment_capacity` if lower. A gravity wall must have no tension in any horizontal section.
Compaction is left out of the collapse checks, because the movement that precedes collapse erases it.
"""

import math
from typing import NamedTuple

from wallcheck.analysis import MissingInput
from wallcheck.analysis.actions.strengths import assumed_critical_angle
from wallcheck.analysis.keeping import kept
from wallcheck.analysis.rigid import compacted_fill, inward_rotation, service, vehicles
from wallcheck.analysis.rigid.above_section import moment_at, other_pushes, stem_actions, vertical_load
from wallcheck.analysis.rigid.arrangements import load_cases
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.situations import Analysis, is_of
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import NoSolution, concrete, granular
from wallcheck.mechanics.geometry import centre_x, face_x, weigh
from wallcheck.mechanics.numerics import root
from wallcheck.mechanics.pressure import stresses
from wallcheck.mechanics.working import CHARACTERISTIC, Sheet, sqrt
from wallcheck.model.code import HIGH, LimitState
from wallcheck.model.ground import Soil
from wallcheck.model.loads import Compaction
from wallcheck.model.units import FORCE, LENGTH, MOMENT, PRESSURE, ROTATION, UNIT_WEIGHT
from wallcheck.model.walls import CantileverWall, RigidWall

_HEAVIEST_ROLLER = 1000.0  # kN/m, several times any that is built
_SECTIONS = 10


class Section(NamedTuple):
    """A horizontal section."""

    level: float
    other_moment: float
    """Of all but the fill's pressure."""
    capacity: float
    """Infinite where it is not known."""
    inward: float = 0.0
    """The wall's rotation into the fill."""


def verify(case: LoadCase[RigidWall], sheet: Sheet) -> Verdict:
    wall, roller = case.design.wall, case.design.compaction
    inward = inward_rotation.of(case)
    if roller is None and not inward:
        raise MissingInput("compaction.line_load")
    sections = [_foot_of_stem(case, wall)] if isinstance(wall, CantileverWall) else _gravity_sections(case)
    sections = [section._replace(inward=inward) for section in sections] if inward else sections
    intensity = compacted_fill.intensity_of(roller) if roller else 0.0
    worst = max(sections, key=lambda section: abs(_moment(case, section, intensity)) / section.capacity)
    soils = [row.band.soil for row in stresses(case.situation.site.behind, wall.height, sections[0].level)]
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
        _draw(case, worst, intensity, sheet)
    earth = compacted_fill.moment(case.situation, worst.level, case.surcharge, intensity, inward)
    demand = abs(
        sheet.given("moment_from_earth", earth, MOMENT)
        + sheet.given("moment_from_all_else", worst.other_moment, MOMENT)
        + sheet.optional(
            "vehicle_on_locked_in_stress", vehicles.correction(case, worst.level, intensity), MOMENT, CHARACTERISTIC
        )
    )

    assumptions = [text for soil in relieving for text in service.fill(case.situation, soil).assumptions]
    assumptions += [assumed_critical_angle(soil) for soil in relieving if not soil.critical_friction_angle]
    unknown = [soil for soil in soils if inward and soil.relative_density is None and soil.void_ratio is None]
    assumptions += [f"soils.{soil.name}.void_ratio is taken as {compacted_fill.DENSEST:.2f}" for soil in unknown]
    if worst.capacity == math.inf:
        return Verdict(demand, None, assumptions=tuple(assumptions), missing="wall.bars or wall.stem_moment_capacity")
    return Verdict(demand, sheet.given("moment_allowed", worst.capacity, MOMENT), assumptions=tuple(assumptions))


def _moment(case: LoadCase[RigidWall], section: Section, intensity: float) -> float:
    earth = compacted_fill.moment(case.situation, section.level, case.surcharge, intensity, section.inward)
    return earth + section.other_moment + vehicles.correction(case, section.level, intensity)


def _foot_of_stem(case: LoadCase, wall: CantileverWall) -> Section:
    capacity = wall.stem_moment_capacity or math.inf
    if wall.concrete and "stem" in wall.concrete.bars:
        slab = concrete.Slab.of(wall.stem.bottom, wall.concrete.bars["stem"], wall.concrete)
        capacity = min(capacity, concrete.service_moment(slab))
    return Section(wall.stem.foot, moment_at(wall.stem.foot, other_pushes(case, wall.stem.foot)), capacity)


def _gravity_sections(case: LoadCase[RigidWall]) -> list[Section]:
    """With no tension, a section of width b under a normal force N carries a moment of N·b/6."""
    wall, column = case.design.wall, case.situation.site.behind
    levels = {wall.height * step / _SECTIONS for step in range(_SECTIONS)} | {y for _, y in wall.outline}
    sections = []
    for level in sorted(levels - {wall.height}):
        front, back = face_x(wall.front, level), face_x(wall.back, level)
        normal, times_x, _ = weigh(wall.outline, [(math.inf, level, wall.unit_weight)])
        on_back = [(back, 0.0), (back, wall.height), *reversed(wall.back)]
        soil = weigh(on_back, [(band.top, max(band.bottom, level), band.weight) for band in column if band.top > level])
        if soil.force > 0:
            normal, times_x = normal + soil.force, times_x + soil.times_x
        moment = normal * centre_x(wall, level) - times_x + moment_at(level, other_pushes(case, level))
        normal += vertical_load(case, level)
        if normal <= 0:
            raise NoSolution("the loads on the wall put a whole section in tension")
        sections.append(Section(level, moment, normal * (back - front) / 6))
    return sections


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
    sheet.given("moment_without_compaction", _moment(case, worst, 0.0), MOMENT)
    if worst.capacity < math.inf:
        heaviest = _heaviest_roller(case, roller, sections)
        if heaviest >= _HEAVIEST_ROLLER:
            sheet.remark("any machine passes")
        elif sheet.given("heaviest_line_load", heaviest, FORCE):
            sheet.remark(f"the heaviest machine that passes applies {FORCE.show(heaviest, units)}")
        else:
            sheet.remark("the wall fails even without compaction")
    if is_of(situation, CantileverWall) and (collapse := _moment_at_collapse(situation.analysis)) is not None:
        sheet.let("moment_at_collapse", collapse, MOMENT)
        if abs(_moment(case, worst, intensity)) > collapse:
            sheet.remark(f"this moment exceeds the design moment at collapse, {MOMENT.show(collapse, units)}")


def _draw(case: LoadCase[RigidWall], section: Section, intensity: float, sheet: Sheet) -> None:
    for name, each, inward in (("pressure", intensity, section.inward), ("pressure_without_compaction", 0.0, 0.0)):
        sheet.draw(name, compacted_fill.diagram(case.situation, section.level, case.surcharge, each, inward), PRESSURE)


def _heaviest_roller(case: LoadCase[RigidWall], roller: Compaction, sections: list[Section]) -> float:
    """The line load, against the wall, that takes this case to its limit."""

    def excess(intensity: float) -> float:
        worst = max(_moment(case, section, intensity) / section.capacity for section in sections)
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
    try:
        cases = [case for situation in analysis.situations(LimitState.STRUCTURE) for case in load_cases(situation)]
        actions = [stem_actions(case, case.design.wall.stem.foot) for case in cases if case.levels.weights is HIGH]
    except NoSolution:
        return None
    return max((sum(part.moment for part in parts) for parts in actions), default=None)


CHECK = Check(
    id="compaction",
    title="Compaction",
    manual=__doc__,
    reference="Bolton (1991), chapter 4",
    quantity=MOMENT,
    walls=(RigidWall,),
    limit_state=LimitState.SERVICE,
    cases=load_cases,
    verify=verify,
)
