"""Bending of an embedded wall.

Demand is the largest moment on the shortest wall that just stands under the code's factors. Under `asd` nothing is
factored. Where mobilised strength design covers the wall and finds more in service, that governs. The demand is
reported even with no `wall.moment_capacity`.
"""

from wallcheck.analysis.embedded import wall_forces
from wallcheck.analysis.embedded.wall_forces import Loaded
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.units import LENGTH, MOMENT
from wallcheck.model.walls import EmbeddedWall


def verify(case: Loaded, sheet: Sheet) -> Verdict:
    wall, worst = case.situation.design.wall, max(case.stations, key=lambda station: abs(station.moment))
    case.show(sheet)
    sheet.let("depth_of_section", wall.height - worst.level, LENGTH)
    demand = abs(sheet.let("bending_moment", worst.moment, MOMENT))
    capacity = wall_forces.design_capacity(wall.moment_capacity, MOMENT, case.resistances.wall_bending, sheet)
    return Verdict(demand, capacity, note=case.note, missing="wall.moment_capacity")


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
