"""The force in the props or anchors of an embedded wall, along their axis and per unit length of wall.

Demand comes from the same cases as for `wall_bending`. Capacity is that of one prop over their spacing. Limit
equilibrium leaves out arching onto a stiff prop, temperature and the loss of a neighbour, so allow for those in the
capacity. An anchor's hold in the ground is not checked. Its vertical force is in `vertical_equilibrium`.
"""

from typing import NamedTuple

from wallcheck.analysis.embedded import wall_forces
from wallcheck.analysis.embedded.wall_forces import Loaded
from wallcheck.analysis.situations import Situation
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.working import Sheet, cos, tan
from wallcheck.model.code import LimitState
from wallcheck.model.design import Design
from wallcheck.model.units import ANGLE, FORCE, LENGTH, POINT_FORCE
from wallcheck.model.walls import EmbeddedWall, Prop


class Propped(NamedTuple):
    loaded: Loaded
    prop: Prop

    @property
    def arrangement(self) -> str:
        return self.loaded.arrangement


def applies(design: Design[EmbeddedWall]) -> bool:
    return design.wall.prop is not None


def cases(situation: Situation[EmbeddedWall]) -> list[Propped]:
    prop = situation.design.wall.prop
    return [Propped(loaded, prop) for loaded in wall_forces.cases(situation)] if prop else []


def verify(case: Propped, sheet: Sheet) -> Verdict:
    loaded, prop = case
    if loaded.prop < -1e-6:
        raise NoSolution("the force in the prop is reversed")
    loaded.show(sheet)
    horizontal = sheet.let("horizontal_force", max(0.0, loaded.prop), FORCE)
    inclination = sheet.given("inclination", prop.inclination, ANGLE)
    axial = horizontal / cos(inclination)
    if prop.inclination:
        sheet.let("vertical_force", horizontal * tan(inclination), FORCE)
    if prop.spacing:
        sheet.let("force_in_each", axial * sheet.given("spacing", prop.spacing, LENGTH), POINT_FORCE)

    given = prop.capacity / prop.spacing if prop.capacity and prop.spacing else None
    capacity = wall_forces.design_capacity(given, FORCE, loaded.resistances.prop, sheet)
    return Verdict(axial, capacity, note=loaded.note, missing="wall.props.0.capacity")


CHECK = Check(
    id="prop",
    title="Prop",
    manual=__doc__,
    reference="Engin (2012), 2.3",
    quantity=FORCE,
    walls=(EmbeddedWall,),
    applies=applies,
    limit_state=LimitState.GROUND,
    cases=cases,
    verify=verify,
)
