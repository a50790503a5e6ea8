"""Vertical equilibrium of an embedded wall.

Inclined anchors, vertical loads and the friction of the retained soil push the wall down. The friction of the passive
zone holds it up. Both frictions are those that `embedment` relies on, on the shortest wall that just stands.

Demand is what is left for the toe, and capacity is `wall.toe_resistance`. Without that key, the wall passes where the
friction in front carries everything. Otherwise the row shows the demand, and is not checked. The wall's own weight is
not known: give it as a load on the wall.
"""

import math

from wallcheck.analysis.actions.loads import loads_on_wall
from wallcheck.analysis.actions.theories import Prescribed
from wallcheck.analysis.embedded import equilibrium, pressures
from wallcheck.analysis.embedded.load_cases import EmbeddedCase, embedded_cases
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import beam
from wallcheck.mechanics.working import Sheet, greater
from wallcheck.model.code import LimitState
from wallcheck.model.design import Design
from wallcheck.model.loads import WallLoad
from wallcheck.model.units import FORCE
from wallcheck.model.walls import EmbeddedWall


def applies(design: Design[EmbeddedWall]) -> bool | str:
    prop, methods = design.wall.prop, design.methods
    smooth = methods.earth_pressure == "rankine" or methods.wall_friction_angle == 0
    smooth = smooth or (methods.earth_pressure == "fluid_weight" and not methods.wall_friction_angle)
    pushed = (prop and prop.inclination) or any(load.vertical for load in design.loads_of(WallLoad))
    return True if pushed or not smooth else "nothing pushes this smooth wall down"


def verify(case: EmbeddedCase, sheet: Sheet) -> Verdict:
    wall, forces = case.design.wall, equilibrium.forces(case)
    if sheet.explains:
        sheet.describe(equilibrium.describe(case))
    anchors = max(0.0, forces.prop) * math.tan(wall.prop.inclination) if wall.prop else 0.0
    loads = sum(factor * load.vertical for load, factor in loads_on_wall(case.placings))
    behind, in_front = _friction(case, forces)
    down = sheet.let(
        "downward_force",
        sheet.let("force_from_anchors", anchors, FORCE)
        + sheet.let("force_from_loads", loads, FORCE)
        + sheet.let("friction_behind", behind, FORCE),
        FORCE,
    )
    up = sheet.let("friction_in_front", in_front, FORCE)

    if wall.toe_resistance:
        return Verdict(greater(0.0, down - up), sheet.let("toe_resistance", wall.toe_resistance, FORCE))
    if up and down <= up:
        return Verdict(greater(0.0, down), up, note="friction in front carries it all")
    return Verdict(greater(0.0, down - up), None, missing="wall.toe_resistance", strict=False)


def _friction(case: EmbeddedCase, forces: equilibrium.Forces) -> tuple[float, float]:
    """Down on the back and up on the front, above the pivot. An earthquake leaves none on the passive side."""
    found = pressures.on_wall(case, forces.toe, built=True)
    from_strips = pressures.of_strips(case, forces.toe, found.earth)
    behind = in_front = 0.0
    for row in found.earth.rows:
        top, bottom = row.band.top, max(row.band.bottom, forces.pivot)
        if found.earth.on_back or isinstance(row.theory, Prescribed):
            own = [push for push in from_strips if push.level > bottom]
            behind += math.tan(row.delta) * beam.resultant(found.active, own, top, bottom).force
        if found.earth.on_back and not case.situation.quake:
            in_front += math.tan(row.delta) * beam.resultant(found.passive, (), top, bottom).force
    return behind, in_front / case.passive_divisor


CHECK = Check(
    id="vertical_equilibrium",
    title="Vertical load",
    manual=__doc__,
    reference="EN 1997-1, 9.7.5",
    quantity=FORCE,
    walls=(EmbeddedWall,),
    applies=applies,
    limit_state=LimitState.GROUND,
    cases=embedded_cases,
    verify=verify,
)
