"""Bending of an embedded wall.

Demand is the largest moment on the shortest wall that just stands under the code's factors. Under `asd` nothing is
factored. Where mobilised strength design covers the wall and finds more in service, that governs. The demand is
reported even with no `wall.moment_capacity`.

Every stage on springs is a further case, and so is any apparent pressure. With no stages, so is the cantilever that is
dug to a prop below the top quarter. With `wall.steel`, capacity is that of the corroded section, less what shear and
the vertical load take from it.
"""

from itertools import pairwise

from wallcheck.analysis.embedded import wall_forces
from wallcheck.analysis.embedded.wall_forces import Loaded
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import steel
from wallcheck.mechanics.beam import Station
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.members import Steel
from wallcheck.model.units import LENGTH, MOMENT
from wallcheck.model.walls import EmbeddedWall


def verify(case: Loaded, sheet: Sheet) -> Verdict:
    wall, worst = case.situation.design.wall, max(case.stations, key=lambda station: abs(station.moment))
    case.show(sheet)
    if wall.steel:
        worst, strength = _in_steel(case, wall.steel, sheet)
        capacity: float | None = strength / sheet.let("resistance_divisor", case.resistances.wall_bending)
    else:
        capacity = wall_forces.design_capacity(wall.moment_capacity, MOMENT, case.resistances.wall_bending, sheet)
    sheet.let("depth_of_section", wall.height - worst.level, LENGTH)
    demand = abs(sheet.let("bending_moment", worst.moment, MOMENT))
    case.show_sensitivity("moment", lambda state: float(abs(state.moment).max()), MOMENT, sheet)
    return Verdict(
        demand,
        capacity,
        note=case.note,
        warnings=case.warnings(),
        assumptions=case.assumptions,
        missing="wall.moment_capacity",
    )


def _in_steel(case: Loaded, section: Steel, sheet: Sheet) -> tuple[Station, float]:
    """The worst station, and the strength there. The whole vertical load is taken to reach every level."""
    axial, height = case.from_anchors + case.from_loads, case.situation.design.wall.height
    levels = sorted(prop.level for prop in case.props) or [0.0]
    length = max([2 * (height - levels[-1]), *(upper - lower for lower, upper in pairwise([0.0, *levels]))])
    gamma_m0 = case.situation.design.code.rules.gamma_m0
    stations, half = case.stations, steel.shear(section, gamma_m0) / 2
    sheared = [station for station in stations if abs(station.shear) > half]
    worst = max(
        [max(stations, key=lambda station: abs(station.moment)), *sheared],
        key=lambda at: (
            abs(at.moment) / max(steel.moment(section, abs(at.shear), axial, length, gamma_m0=gamma_m0), 1e-9)
        ),
    )
    sheet.describe("EN 1993-5" if section.european else "AISC 360")
    return worst, steel.moment(section, abs(worst.shear), axial, length, sheet, gamma_m0)


CHECK = Check(
    id="wall_bending",
    title="Wall bending",
    manual=__doc__,
    reference="Engin (2012), 2.3",
    quantity=MOMENT,
    walls=(EmbeddedWall,),
    limit_state=LimitState.GROUND,
    cases=wall_forces.cases,
    verify=verify,
)
