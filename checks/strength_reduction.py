"""The factor on the soil's strength at collapse, by finite-element limit analysis.

It runs on request: name it in `--only` or under `checks.require`. It needs the extra `[fe]`, and takes some tens of
seconds. Cohesion, undrained strength and tan(phi) are divided together, and any mechanism may form. The soil carries no
tension, unless `methods.tension_crack` is 0.

The factor on a mesh errs on the unsafe side, so meshes are refined until it settles. Capacity is the last factor less
an allowance for the fall that remains, and the check fails if that has not become small. Demand is the code's factor on
strength times its factor for global stability. `methods.finite_elements` has the options.

A field of stress then proves a lower bound, where it can. That is shown, but does not decide the check.
"""

from typing import TYPE_CHECKING

from wallcheck.checks import mobilisation
from wallcheck.checks.cases import MissingInput, mass
from wallcheck.checks.cases.load_cases import Situation
from wallcheck.checks.verdict import CHARACTERISTIC, DESIGN, Account, Line, Verdict, Working
from wallcheck.mechanics import NoSolution
from wallcheck.model.design import Design
from wallcheck.model.units import LENGTH, NUMBER

if TYPE_CHECKING:
    from wallcheck.checks.cases.collapse import Collapse

TITLE = "Finite elements"
QUANTITY = NUMBER
LIMIT_STATE = "ground"
WALLS = ("cantilever", "gravity", "mse", "embedded", "none")
REFERENCE = "Makrodimopoulos and Martin (2007)"
ON_REQUEST = SLOW = True
EXTRA = "fe"

_OPTIMISTIC = 1.15
_FORMULAS = {"demand": "material_factor * resistance_divisor", "capacity": "last_factor - allowance"}


def applies(design: Design) -> bool | str:
    if design.wall.embedded and design.wall.embedded.piles:
        return "soldier piles are not in plane strain"
    if design.ground.slope and design.ground.slope.layers:
        return "finite elements do not model the face of a reinforced slope"
    return True


def cases(situation: Situation) -> list["Collapse"]:
    from wallcheck.checks.cases import collapse

    situations = situation.analysis.situations(LIMIT_STATE, "strength_reduction")
    found = situations[0].once(collapse.of_all)[situations.index(situation)]
    if isinstance(found, NoSolution):
        raise found
    if found.finished and not found.settled:
        raise NoSolution(f"the factor has not settled: {_history(found)}; try methods.finite_elements.mesh: fine")
    return [found]


def verify(case: "Collapse") -> Verdict:
    design, reduction, nominal = case.situation.design, case.reduction, _material_factor(case.situation)
    factor = nominal * (reduction.factor - case.allowance)
    values: list[Working] = []
    for number, (elements, found) in enumerate(reduction.history, 1):
        values += (
            (f"elements_{number}", elements, NUMBER, CHARACTERISTIC),
            (f"factor_{number}", nominal * found, NUMBER, DESIGN),
        )
    values += (
        ("last_factor", nominal * reduction.factor, NUMBER, DESIGN),
        ("allowance", nominal * case.allowance, NUMBER, DESIGN),
        ("material_factor", nominal, NUMBER, DESIGN),
        ("resistance_divisor", case.required, NUMBER, DESIGN),
    )
    remark = _history(case)
    if case.lower_bound:
        values.append(("lower_bound", nominal * case.lower_bound, NUMBER, DESIGN))
        remark += f"; lower bound {nominal * case.lower_bound:.3f}"
    warnings = _against_hand_methods(case.situation, factor)
    if reduction.at_edge:
        warnings += (
            f"the mechanism reaches the edge of the widest mesh; {mass.way_to_give_rock(design)}, "
            "or the height of a slope",
        )
    if reduction.leaves_wall:
        warnings += (
            "in finite elements the ground beside the wall fails by itself, as by a skin slide or under a load; "
            "the wall's own factor is no lower, and is not known",
        )

    def diagrams() -> list[Line]:
        shapes = {
            "mechanism": reduction.shearing(0.97),
            "mechanism_core": reduction.shearing(0.5),
            "movement": reduction.movement(),
        }
        return [(name, points, LENGTH) for name, points in shapes.items() if points]

    options = design.methods.elements
    method = "upper bound on six-node triangles; " + (
        "associated flow" if options.dilation_angle is None else "Davis's reduction"
    )
    account = Account(method, lambda: values, remark, lambda: _FORMULAS, (), diagrams)
    assumptions = mass.assumptions(case.situation)
    if design.wall.front and options.interface is None and design.methods.wall_friction_angle is None:
        assumptions += ("in finite elements, the wall's faces have two thirds of the soil's strength",)
    if reduction.model.tension_cut_off and any(soil.cohesion for soil in reduction.model.problem.materials):
        assumptions += ("in finite elements, the soil carries no tension, and only groundwater fills its cracks",)
    note = "" if case.finished else "not refined further, as it cannot govern"
    return Verdict(nominal * case.required, factor, lambda: account, None, note, warnings, assumptions, safety=factor)


def _material_factor(situation: Situation) -> float:
    """That on tan(phi), unless every soil is undrained. Any other strength keeps its own in proportion."""
    factors, wall = situation.combination.materials, situation.design.wall
    undrained = not wall.fill and all(map(situation.strengths.undrained, situation.design.ground.soils))
    return factors.undrained if undrained else factors.friction


def _history(case: "Collapse") -> str:
    nominal, history = _material_factor(case.situation), case.reduction.history
    factors = ", ".join(f"{nominal * step.factor:.3f}" for step in history)
    return f"{factors} on meshes of {history[0].elements} to {history[-1].elements} triangles"


def _against_hand_methods(situation: Situation, factor: float) -> tuple[str, ...]:
    if situation.quake or situation.design.wall.type not in mobilisation.WALLS:
        return ()
    try:
        by_hand = mobilisation.factor_of_safety(situation.design)[0]
    except (NoSolution, MissingInput):
        return ()
    if by_hand <= _OPTIMISTIC * factor:
        return ()
    return (
        f"the hand methods' factor on strength, {by_hand:.2f}, is over 15% above the {factor:.2f} of finite elements",
    )
