"""The hold of a deadman in the ground, as a horizontal force per unit length of wall.

Capacity is the passive force in front less the active force behind, both from the surface down to its foot, with no
friction on its faces. No more than 4.5 times its own height counts. Separate blocks count for their own length only.
Variable loads push from behind, but do not help in front. It takes the code's factor on passive pressure, or under
global factors that of `embedment`. `deep_slip` checks that it is far enough from the wall.

Demand is the force in its tie, and in that of any other deadman that reaches into its passive wedge.
"""

import math

from wallcheck.analysis.actions import passive
from wallcheck.analysis.embedded import anchor_ground, wall_forces
from wallcheck.analysis.embedded.wall_forces import Propped
from wallcheck.analysis.scenarios import label
from wallcheck.analysis.situations import Situation
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import beam
from wallcheck.mechanics.pressure import Stressed, stresses
from wallcheck.mechanics.working import Sheet, greater
from wallcheck.model.code import LimitState
from wallcheck.model.design import Design
from wallcheck.model.points import Point
from wallcheck.model.units import FORCE
from wallcheck.model.walls import Deadman, EmbeddedWall, Prop

_DEEPEST = 4.5


def applies(design: Design[EmbeddedWall]) -> bool:
    return any(prop.deadman for prop in design.wall.props)


def cases(situation: Situation[EmbeddedWall]) -> list[Propped]:
    return [case for case in wall_forces.of_props(situation) if case.prop.deadman]


def verify(case: Propped, sheet: Sheet) -> Verdict:
    (loaded, prop), situation = case, case.loaded.case.situation
    design, block, foot = situation.design, prop.deadman or Deadman(0.0), prop.hold or (0.0, 0.0)
    sheet.describe("passive less active force")
    earth, active = anchor_ground.behind(loaded.case, foot)
    surface = min(earth.plane.top_level, design.wall.height)  # ground that rises is taken as level with the crest
    paving = design.paving * min(1.0, situation.combination.actions.surcharge.low)
    rows = [
        Stressed(band, top + paving, bottom + paving) for band, top, bottom in stresses(earth.column, surface, foot[1])
    ]
    in_front = passive.diagram(rows, situation.fill, passive.Fall(0.0, math.inf), situation.quake)
    resisting = beam.resultant(in_front, (), foot[1] + _DEEPEST * block.height, foot[1]).force
    net = greater(0.0, sheet.let("passive_force", resisting, FORCE) - sheet.let("active_force", active, FORCE))
    net = sheet.let("net_force", net, FORCE)
    divisor = loaded.case.passive_divisor
    if design.code.global_factors:
        divisor = situation.required("embedment", situation.combination.resistances.embedment)
    share = sheet.given("share_of_length", min(1.0, block.length / (prop.spacing or 1.0)))
    phi = max(row.wedge_strength.phi for row in earth.rows)
    sharing = [each for each in loaded.props if _is_in_wedge(each, foot, phi)]
    demand = sheet.let("horizontal_force", sum(max(0.0, loaded.force_in(each)) for each in sharing), FORCE)
    warnings: tuple[str, ...] = ()
    if earth.plane.height > 2 * block.height:
        warnings = ("a deadman less than half as high as it is deep may hold less than the full wedge that is counted",)
    note = label(case.note, "with another deadman in its wedge" if len(sharing) > 1 else "")
    return Verdict(demand, share * net / sheet.let("resistance_divisor", divisor), divisor, note, warnings)


def _is_in_wedge(prop: Prop, foot: Point, phi: float) -> bool:
    """Whether a prop has a deadman whose top is above the plane that rises from a foot to the wall, at 45° − φ/2."""
    if not (prop.deadman and prop.hold):
        return False
    (x, level), (foot_x, foot_level) = prop.hold, foot
    plane = foot_level + (foot_x - x) * math.tan(math.pi / 4 - phi / 2)
    return x <= foot_x + 1e-9 and level + prop.deadman.height > plane


CHECK = Check(
    id="deadman",
    title="Deadman",
    manual=__doc__,
    reference="Passive less active force on a continuous anchor wall",
    quantity=FORCE,
    walls=(EmbeddedWall,),
    applies=applies,
    limit_state=LimitState.GROUND,
    cases=cases,
    verify=verify,
)
