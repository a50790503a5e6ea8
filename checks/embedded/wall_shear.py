"""Shear in an embedded wall.

Demand is the largest shear, in the same cases as for `wall_bending`. In the simplified method and in fixed earth
support, it includes the force at the pivot. It is reported even with no `wall.shear_capacity`.
"""

from wallcheck.analysis.embedded import wall_forces
from wallcheck.analysis.embedded.wall_forces import Loaded
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.units import FORCE, LENGTH
from wallcheck.model.walls import EmbeddedWall


def verify(case: Loaded, sheet: Sheet) -> Verdict:
    wall, worst = case.situation.design.wall, max(case.stations, key=lambda station: abs(station.shear))
    case.show(sheet)
    sheet.let("depth_of_section", wall.height - worst.level, LENGTH)
    demand = abs(sheet.let("shear_force", worst.shear, FORCE))
    capacity = wall_forces.design_capacity(wall.shear_capacity, FORCE, case.resistances.wall_shear, sheet)
    return Verdict(demand, capacity, note=case.note, missing="wall.shear_capacity")


CHECK = Check(
    id="wall_shear",
    title="Wall shear",
    manual=__doc__,
    reference="Engin (2012), 2.3",
    quantity=FORCE,
    walls=(EmbeddedWall,),
    limit_state=LimitState.GROUND,
    cases=wall_forces.cases,
    verify=verify,
)
