"""On a wall with a base, the force in the floor or the struts that prop its stem, per unit length of wall.

The stem is pinned there, and fixed at its foot as far as `methods.base_fixity` lets the ground hold the base. Capacity
is that of one prop over their spacing. A floor that has to pull on the wall is held to the same capacity, and the
result says so.
"""

from contextlib import suppress

from wallcheck.analysis import MissingInput
from wallcheck.analysis.rigid import stem
from wallcheck.analysis.rigid.arrangements import load_cases, worst_cases
from wallcheck.analysis.rigid.load_cases import LoadCase
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks.check import Check
from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.design import Design
from wallcheck.model.units import FORCE, LENGTH, POINT_FORCE
from wallcheck.model.walls import CantileverWall


def applies(design: Design[CantileverWall]) -> bool:
    return design.wall.prop is not None


def verify(case: LoadCase[CantileverWall], sheet: Sheet) -> Verdict:
    prop, reactions = case.design.wall.prop, case.reactions
    if prop is None or reactions is None:
        raise MissingInput("wall.props")
    warnings = stem.show(case, prop.level, sheet)
    force = sheet.let("for_fixed_foot", reactions.prop - reactions.released, FORCE)
    force += sheet.optional("as_the_base_turns", reactions.released, FORCE)
    capacity = None
    if prop.capacity and prop.spacing:
        capacity = sheet.let("capacity_of_one", prop.capacity, POINT_FORCE) / sheet.given(
            "spacing", prop.spacing, LENGTH
        )
        capacity /= sheet.let("resistance_divisor", case.situation.combination.resistances.prop)
    note = "the wall pulls away from the prop, which must be tied to it" if force < 0 else ""
    return Verdict(abs(force), capacity, note=note, warnings=warnings, missing="wall.props.0.capacity")


def _pull(case: LoadCase[CantileverWall]) -> float:
    return -case.reactions.prop if case.reactions else 0.0


def doubts(case: LoadCase[CantileverWall]) -> tuple[str, ...]:
    """A pull matters even where a greater push governs."""
    least = 0.0
    for situation in case.situation.analysis.situations(LimitState.GROUND):
        with suppress(NoSolution):
            least = min(least, -max(map(_pull, worst_cases(situation, _pull))))
    pull = FORCE.show(-least, case.design.units)
    return (
        (f"in some cases the wall pulls away from its prop, with up to {pull}; tie them together",)
        if least < -0.1
        else ()
    )


CHECK = Check(
    id="prop",
    title="Prop",
    manual=__doc__,
    reference="A propped cantilever",
    quantity=FORCE,
    walls=(CantileverWall,),
    applies=applies,
    limit_state=LimitState.GROUND,
    cases=load_cases,
    verify=verify,
    doubts=doubts,
)
