"""The factor on the soil's strength at collapse, by finite-element limit analysis.

It runs on request: name it in `--only` or under `checks.require`. It needs the extra `[fe]`, and takes some tens of
seconds. Cohesion, undrained strength and tan(phi) are divided together, and any mechanism may form. The soil carries no
tension, unless `methods.tension_crack` is 0.

The factor on a mesh errs on the unsafe side, so meshes are refined until it settles. Capacity is the last factor less
an allowance for the fall that remains, and the check fails if that has not become small. Demand is the code's factor on
strength times its factor for global stability. `methods.finite_elements` has the options.

A field of stress then proves a lower bound, where it can. That is shown, but does not decide the check.
"""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from wallcheck.analysis import MissingInput
from wallcheck.analysis.ground import ground_model
from wallcheck.analysis.ground.element_scope import beyond_scope
from wallcheck.analysis.situations import Situation, is_of
from wallcheck.analysis.verdicts import Verdict
from wallcheck.checks import weakening
from wallcheck.checks.check import Check
from wallcheck.checks.weakening import Collapses
from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.working import Sheet
from wallcheck.model.code import LimitState
from wallcheck.model.design import Design
from wallcheck.model.units import LENGTH, NUMBER
from wallcheck.model.walls import STRUCTURES, BareSlope, EmbeddedWall, MseWall, Structure, Wall, WallOnBase

if TYPE_CHECKING:
    from wallcheck.analysis.ground.element_collapse import Collapse

_OPTIMISTIC = 1.15


def applies(design: Design) -> bool | str:
    if isinstance(design.wall, BareSlope) and design.wall.layers:
        return "finite elements do not model the face of a reinforced slope"
    return beyond_scope(design) or True


def cases(situation: Situation) -> list["Collapse"]:
    from wallcheck.analysis.ground import element_collapse

    situations = situation.analysis.whole.situations(LimitState.GROUND, "strength_reduction")
    found = element_collapse.of_all(situation.analysis.whole)[situations.index(situation)]
    if isinstance(found, NoSolution):
        raise found
    if found.finished and not found.settled:
        raise NoSolution(f"the factor has not settled: {_history(found)}; try methods.finite_elements.mesh: fine")
    return [found]


def verify(by_hand: Collapses, case: "Collapse", sheet: Sheet) -> Verdict:
    """The meshes find a factor on the design strengths. It is shown as one on the characteristic strengths."""
    nominal = _material_factor(case.situation)
    if sheet.explains:
        _show_meshes(case, nominal, sheet)
        if case.situation.design.methods.elements.front_only and is_of(case.situation, EmbeddedWall):
            _show_front_alone(case.situation, nominal, sheet)
    last = sheet.let("last_factor", nominal * case.reduction.factor)
    factor = last - sheet.let("allowance", nominal * case.allowance)
    required = sheet.let("material_factor", nominal) * sheet.let("resistance_divisor", case.required)
    return Verdict(
        demand=required,
        capacity=factor,
        note="" if case.finished else "not refined further, as it cannot govern",
        warnings=(*_against_hand_methods(by_hand, case.situation, factor), *_warnings(case)),
        assumptions=(*ground_model.assumptions(case.situation), *_assumptions(case)),
        safety=factor,
    )


def _material_factor(situation: Situation) -> float:
    """That on tan(phi), unless every soil is undrained. Any other strength keeps its own in proportion."""
    factors, design = situation.combination.materials, situation.design
    undrained = not isinstance(design.wall, MseWall) and all(map(situation.strengths.undrained, design.ground.soils))
    return factors.undrained if undrained else factors.friction


def _history(case: "Collapse") -> str:
    nominal, history = _material_factor(case.situation), case.reduction.history
    factors = ", ".join(f"{nominal * step.factor:.3f}" for step in history)
    return f"{factors} on meshes of {history[0].elements} to {history[-1].elements} triangles"


def _show_meshes(case: "Collapse", nominal: float, sheet: Sheet) -> None:
    reduction, associated = case.reduction, case.situation.design.methods.elements.dilation_angle is None
    sheet.describe("upper bound on six-node triangles")
    sheet.describe("associated flow" if associated else "Davis's reduction")
    sheet.remark(_history(case))
    for number, step in enumerate(reduction.history, 1):
        sheet.given(f"elements_{number}", step.elements)
        sheet.let(f"factor_{number}", nominal * step.factor)
    if case.lower_bound:
        sheet.remark(f"lower bound {sheet.let('lower_bound', nominal * case.lower_bound):.3f}")
    if sheet.verbose:
        shapes = {
            "mechanism": reduction.shearing(0.97),
            "mechanism_core": reduction.shearing(0.5),
            "movement": reduction.movement(),
        }
        for name, points in shapes.items():
            if points:
                sheet.draw(name, points, LENGTH)


def _show_front_alone(situation: Situation, nominal: float, sheet: Sheet) -> None:
    """The soil behind keeps its design strength. It does not decide the check."""
    from wallcheck.analysis.ground import element_collapse

    try:
        factor = sheet.let("factor_in_front", nominal * element_collapse.in_front_alone(situation))
        sheet.remark(f"{factor:.2f} on the soil in front alone")
    except NoSolution as reason:
        sheet.remark(f"no factor on the soil in front alone: {reason}")


def _warnings(case: "Collapse") -> Iterator[str]:
    if case.reduction.at_edge:
        remedy = ground_model.way_to_give_rock(case.situation.design)
        yield f"the mechanism reaches the edge of the widest mesh; {remedy}, or the height of a slope"
    if case.reduction.leaves_wall:
        yield (
            "in finite elements the ground beside the wall fails by itself, as by a skin slide or under a load; "
            "the wall's own factor is no lower, and is not known"
        )


def _assumptions(case: "Collapse") -> Iterator[str]:
    design, model = case.situation.design, case.reduction.model
    if (
        isinstance(design.wall, Wall)
        and design.methods.elements.interface is None
        and design.methods.wall_friction_angle is None
    ):
        yield "in finite elements, the wall's faces have two thirds of the soil's strength"
    if model.tension_cut_off and any(soil.cohesion for soil in model.problem.materials):
        yield "in finite elements, the soil carries no tension, and only groundwater fills its cracks"


def _against_hand_methods(checks: Collapses, situation: Situation, factor: float) -> Iterator[str]:
    if situation.quake or not is_of(situation, WallOnBase):
        return
    try:
        by_hand = weakening.factor_of_safety(situation.design, checks).value
    except (NoSolution, MissingInput):
        return
    if by_hand > _OPTIMISTIC * factor:
        yield (
            f"the hand methods' factor on strength, {by_hand:.2f}, "
            f"is over 15% above the {factor:.2f} of finite elements"
        )


def check_against(by_hand: Collapses) -> Check[Structure, "Collapse"]:
    """It warns where the hand checks of collapse find much more safety than it does."""
    return Check(
        id="strength_reduction",
        title="Finite elements",
        manual=__doc__,
        reference="Makrodimopoulos and Martin (2007)",
        quantity=NUMBER,
        walls=STRUCTURES,
        applies=applies,
        limit_state=LimitState.GROUND,
        cases=cases,
        verify=partial(verify, by_hand),
        arranges_own_loads=True,
        on_request=True,
        slow=True,
        extra="fe",
    )
