"""The movement of the wall in service, by elasto-plastic finite elements that build it in stages.

It runs on request: name it in `--only` or under `checks.require`. It needs the extra `[fe]`, and the stiffness of every
soil, of the wall and of its supports. No load and no strength has a factor. `methods.finite_elements` has the options.

Each limit is a case of its own. `limits.deflection` holds the greatest horizontal movement, and for an embedded wall
does so at every stage of digging. `limits.translation` holds that of the foot, and `limits.rotation` the tilt of a
solid wall, as a movement over its height. `limits.settlement` counts only where the model ends at bedrock or at a depth
that you give, since a deeper model always settles more.

Forces and movements are set beside those of the hand methods, and it warns where the hand method is the lower by a
tenth. A stage that does not converge fails the check.
"""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from wallcheck.analysis.ground.element_scope import beyond_scope
from wallcheck.analysis.scenarios import label
from wallcheck.analysis.situations import Situation
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.design import Design
from wallcheck.model.units import LENGTH, MOVEMENT, ROTATION
from wallcheck.model.walls import CantileverWall, EmbeddedWall, MseWall, RigidWall, Wall, WallOnBase, is_restrained

if TYPE_CHECKING:
    from wallcheck.analysis.movement.simulation import Built
    from wallcheck.analysis.movement.wall_movement import Moved

USUAL_DEFLECTION = {EmbeddedWall.type: 1 / 200, MseWall.type: 1 / 75}
"""Of the retained height. A solid wall is held by its rotation."""


class Case(NamedTuple):
    """One limit, under one arrangement of the loads."""

    built: "Built"
    moved: "Moved"
    kind: str
    size: float
    limit: float

    @property
    def arrangement(self) -> str:
        return label(self.built.arrangement, self.kind)


def applies(design: Design[Wall]) -> bool | str:
    wall = design.wall
    if wall.base_tilt:
        return "the staged finite elements do not model a tilted base"
    if is_restrained(wall):
        return "the staged finite elements do not model a prop or a slab on a wall with a base"
    if isinstance(wall, CantileverWall) and (wall.counterforts or any(each.masonry for each in wall.segments)):
        return "the staged finite elements do not model counterforts or masonry"
    if wall.fill_start:
        return "the staged finite elements do not model a wall that stands above its fill"
    if isinstance(wall, MseWall) and wall.facing:
        return "the staged finite elements do not model a facing of blocks"
    return beyond_scope(design) or True


def cases(situation: Situation[Wall]) -> list[Case]:
    from wallcheck.analysis.movement import simulation, wall_movement

    design, wall, limits, found = situation.design, situation.design.wall, situation.design.limits, []
    for built in simulation.of(situation):
        moved = wall_movement.of(built)
        if deflection := _deflection_limit(design):
            found.append(Case(built, moved, "deflection", moved.greatest, deflection))
            if built.while_digging > moved.greatest:
                found.append(Case(built, moved, "deflection while digging", built.while_digging, deflection))
        if limits.translation:
            found.append(Case(built, moved, "translation", abs(moved.foot), limits.translation))
        if isinstance(wall, RigidWall):
            found.append(Case(built, moved, "rotation", max(abs(moved.tilt), abs(moved.top_slope)), limits.rotation))
        if isinstance(wall, WallOnBase) and _is_founded(design):
            found.append(Case(built, moved, "settlement", abs(moved.settlement), limits.settlement))
    return found


def verify(case: Case, sheet: Sheet) -> Verdict:
    from wallcheck.analysis.movement import working

    if sheet.explains:
        working.show(case.built, case.moved, sheet)
    if case.kind == "rotation":
        height = sheet.given("height", case.built.situation.design.wall.height, LENGTH)
        demand = sheet.given("rotation", case.size, ROTATION) * height
        capacity = sheet.given("limit", case.limit, ROTATION) * height
    else:
        demand, capacity = sheet.given("movement", case.size, MOVEMENT), sheet.given("limit", case.limit, MOVEMENT)
    return Verdict(demand, capacity, note=f"{case.kind} governs", assumptions=tuple(_assumptions(case.built.situation)))


def doubts(case: Case) -> tuple[str, ...]:
    from wallcheck.analysis.movement import simulation, wall_movement, working

    analysis, design = case.built.situation.analysis, case.built.situation.design
    found = list(working.warnings(analysis))
    if isinstance(design.wall, WallOnBase) and not _is_founded(design):
        every = (built for each in analysis.situations(LimitState.SERVICE) for built in simulation.of(each))
        if (settlement := max(wall_movement.of(built).settlement for built in every)) > design.limits.settlement:
            shown = MOVEMENT.show(settlement, design.units)
            found.append(
                f"in finite elements the wall settles {shown}, beyond limits.settlement; "
                "give ground.bedrock or methods.finite_elements.depth to have that checked"
            )
    return tuple(found)


def _deflection_limit(design: Design[Wall]) -> float:
    """It is 0 where there is none."""
    return design.limits.deflection or USUAL_DEFLECTION.get(design.wall.type, 0.0) * design.wall.nominal_height


def _is_founded(design: Design) -> bool:
    """The bottom of the model is bedrock or the user's choice, and not just where the model ends."""
    return design.methods.elements.depth is not None or design.ground.bedrock > -math.inf


def _assumptions(situation: Situation[Wall]) -> Iterator[str]:
    from wallcheck.analysis.movement import materials, plan

    design = situation.design
    yield from materials.assumptions(situation)
    if design.limits.deflection is None and (limit := _deflection_limit(design)):
        yield f"limits.deflection is taken as {MOVEMENT.show(limit, design.units)}"
    if not _is_founded(design):
        depth = LENGTH.show(plan.domain(design).depth, design.units)
        yield f"in movement, the ground is rigid from {depth} below the wall; methods.finite_elements.depth sets that"
    if design.methods.elements.interface is None and design.methods.wall_friction_angle is None:
        yield "in finite elements, the wall's faces have two thirds of the soil's strength"
    if design.compaction:
        yield "movement leaves out compaction"


CHECK = Check(
    id="movement",
    title="Movement",
    manual=__doc__,
    reference="Staged elasto-plastic analysis, after Kniss et al. (2007) and Engin (2012)",
    quantity=MOVEMENT,
    walls=(Wall,),
    applies=applies,
    limit_state=LimitState.SERVICE,
    cases=cases,
    verify=verify,
    arranges_own_loads=True,
    doubts=doubts,
    on_request=True,
    slow=True,
    extra="fe",
)
