"""Finite elements, on coarse meshes. The exact factor must lie between the two bounds."""

import math
import re
from types import SimpleNamespace

import clarabel
import numpy as np
import published
import pytest
from pytest import approx

import wallcheck
from wallcheck._batch import unchanged
from wallcheck._report import Reporting
from wallcheck.analysis import activity
from wallcheck.analysis.ground import element_collapse, element_model, ground_model
from wallcheck.analysis.situations import Analysis
from wallcheck.inputs.loader import Loader
from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.elements.cones import Program
from wallcheck.mechanics.elements.kinematics import Rows
from wallcheck.mechanics.elements.lower import LowerBound
from wallcheck.mechanics.elements.reduction import Reduction
from wallcheck.mechanics.elements.upper import UpperBound
from wallcheck.model.code import LimitState

from pages import page
from support import CANTILEVER, EMBEDDED, MSE, ROOT, SLOPE, changed, one

COARSE = {"methods.finite_elements.mesh": "coarse"}
CHECK = "strength_reduction"
SAND = changed(SLOPE, soils__clay__cohesion=None, soils__clay__friction_angle=35, ground__bedrock=-2)


def run(design, **overrides):
    return wallcheck.check(wallcheck.load(design, overrides=COARSE | overrides), only=[CHECK])


def bounds(design):
    values = run(design).get(CHECK).values
    return values["lower_bound"].value, values["last_factor"].value


def brackets(design, exact, within=0.08):
    low, high = bounds(design)
    assert exact * (1 - 2 * within) < low <= exact * 1.002 and exact * 0.998 <= high < exact * (1 + within)


@pytest.mark.parametrize("name", ["prandtl", "vertical-cut"])
def test_the_bounds_bracket_a_closed_form(name):
    brackets(published.FOLDER / "designs" / f"{name}.yaml", 1.0, within=0.1)


CUT = {
    "code": "asd",
    "wall": {"type": "none"},
    "soils": {"clay": {"unit_weight": 20, "saturated_unit_weight": 20, "undrained_strength": 100}},
    "ground": {"surface": [[0, 0], [10, 0], [10, 10], [30, 10]], "strata": [{"soil": "clay"}]},
}
FLOODED = {"ground__water": {"line": [[0, 15], [30, 15]], "unit_weight": 10}}
DRAINED = {"soils__clay__undrained_strength": None, "soils__clay__friction_angle": 30}


@pytest.mark.parametrize(
    ("changes", "exact"),
    [
        ({}, 1.0),
        ({"ground__surface": [[0, 10], [20, 10], [20, 0], [30, 0]]}, 1.0),
        (FLOODED, 2.0),
        (DRAINED | {"soils__clay__cohesion": 100 / math.sqrt(3)}, 1.0),
        (DRAINED | FLOODED | {"soils__clay__cohesion": 50 / math.sqrt(3)}, 1.0),
    ],
    ids=["undrained", "facing right", "undrained under water", "drained", "drained under water"],
)
def test_with_no_tension_a_vertical_cut_stands_as_high_as_an_unconfined_column(changes, exact):
    """γH = 2c·tan(45° + φ/2), with the buoyant weight under water."""
    brackets(changed(CUT, **changes), exact, within=0.04)


def test_a_stiff_fill_does_not_hold_a_slip_together_in_tension():
    soils = {"fill": {"unit_weight": 20, "friction_angle": 28, "cohesion": 8, "undrained_strength": 100}}
    soils["soft"] = {"unit_weight": 17, "friction_angle": 26, "undrained_strength": 18}
    strata = [{"soil": "fill"}, {"soil": "soft", "top": [[0, 0], [70, 0]]}]
    ground = {"surface": [[0, 0], [20, 0], [33, 5], [70, 5]], "strata": strata, "bedrock": -4}
    bank = changed(SLOPE, soils=soils, ground=ground)
    # Slip circles give 1.32 with a dry crack through the fill, and 1.90 with none.
    cracked = run(bank)
    assert cracked.status == "fail" and cracked.get(CHECK).capacity == approx(1.32, rel=0.05)
    assert any("no tension" in line for line in cracked.assumptions)
    assert run(changed(bank, methods={"tension_crack": 0})).get(CHECK).capacity == approx(1.90, rel=0.05)


def first_model(design):
    situation = Analysis(wallcheck.load(design)).situations(LimitState.GROUND)[-1]
    return element_model.model(situation, ground_model.heaviest(situation), 2.0)


def test_soil_with_no_cohesion_pays_nothing_for_the_cut_off():
    model = first_model(CANTILEVER)
    field = Reduction(model, lambda _: None, 2.0)._field
    assert UpperBound(model, field).count == UpperBound(model._replace(tension_cut_off=False), field).count


def test_an_infeasible_program_has_no_solution():
    """x is at least 1, and at most 0."""
    program = Program(np.ones(1), Rows(np.array([[1.0], [-1.0]])), np.array([-1.0, 0.0]), 0, 2)
    with pytest.raises(NoSolution, match="no solution"):
        program.solve()


@pytest.mark.parametrize(
    "answer",
    [
        {"status": "PrimalInfeasible", "obj_val": math.nan},
        {"status": "AlmostPrimalInfeasible"},
        {"status": "DualInfeasible"},
        {"status": "Unsolved"},
        {"status": "NumericalError", "obj_val": math.nan},
        {"status": "MaxIterations", "r_dual": math.nan},
        {"status": "InsufficientProgress", "r_prim": 0.1},
        {"x": [math.nan]},
        {"z": [math.inf]},
    ],
    ids=str,
)
def test_only_a_finite_and_converged_answer_is_taken_from_the_solver(monkeypatch, answer):
    found = SimpleNamespace(status="Solved", x=[1.0], z=[1.0], r_prim=0.0, r_dual=0.0, obj_val=1.0, obj_val_dual=1.0)
    monkeypatch.setattr(clarabel, "DefaultSolver", lambda *_: SimpleNamespace(solve=lambda: found))
    program = Program(np.ones(1), Rows(np.ones((1, 1))), -np.ones(1), 0, 1)
    assert program.solve()[0] == [1.0]
    vars(found).update(answer)
    with pytest.raises(NoSolution):
        program.solve()


@pytest.mark.parametrize("part", ["margin", "slope"])
def test_a_step_that_is_not_a_number_fails(monkeypatch, part):
    solve = UpperBound.solve
    monkeypatch.setattr(UpperBound, "solve", lambda self, z: solve(self, z)._replace(**{part: math.nan}))
    check = run(SLOPE).get(CHECK)
    assert (check.status, check.utilisation) == ("fail", None) and "did not converge" in check.message


def test_it_warns_of_a_skin_slide_that_leaves_the_wall_alone():
    banked = changed(wall__base_width=7, ground__slope=30, ground__slope_height=2)
    result = run(banked)
    assert result.get(CHECK).capacity == approx(math.tan(math.radians(32)) / math.tan(math.radians(30)), rel=0.05)
    assert any("fails by itself" in warning for warning in result.warnings)


TAN = math.tan(math.radians(35))


@pytest.mark.parametrize(
    ("changes", "exact"),
    [
        ({}, TAN / 0.5),
        ({"ground__water": {"line": [[0, 15], [50, 15]]}}, TAN / 0.5),
        ({"soils__clay__ru": 0.25}, TAN * (1 - 0.25 * 1.25) / 0.5),
        ({"seismic": {"kh": 0.15}}, TAN * (1 - 0.15 * 0.5) / (0.5 + 0.15)),
    ],
    ids=["dry", "submerged", "ru", "earthquake"],
)
def test_sand_fails_as_an_infinite_slope(changes, exact):
    brackets(changed(SAND, **changes), exact)


def test_a_smooth_block_slides_when_rankines_thrust_uses_up_its_base_friction():
    wall = {"type": "gravity", "height": 4, "base_width": 3, "top_width": 3, "embedment": 0, "unit_weight": 24}
    design = changed(
        wall=wall, methods={"base_friction": 0.3, "wall_friction_angle": 0}, soils__sand__friction_angle=45
    )
    design = changed(design, soils__sand__cohesion=100)

    def surplus(factor):
        phi = math.atan(math.tan(math.radians(32)) / factor)
        return 0.3 * 24 * 12 / factor - 18 * 8 * math.tan(math.pi / 4 - phi / 2) ** 2

    brackets(design, max(step / 1000 for step in range(500, 3000) if surplus(step / 1000) > 0))


def test_a_weak_prop_or_a_weak_wall_lowers_the_factor_to_that_of_limit_equilibrium():
    smooth = changed(EMBEDDED, methods__finite_elements={"interface": 0}, wall__props=[{"depth": 0}])
    by_hand = one(changed(smooth, methods__safety_on="strength"), "embedment").capacity
    # Rankine's stresses are one lower bound. Arching onto the prop gives a better one.
    assert by_hand < bounds(smooth)[0] < 1.15 * by_hand
    cantilever = changed(smooth, wall__props=None)
    assert bounds(cantilever)[0] == approx(
        one(changed(cantilever, methods__safety_on="strength"), "embedment").capacity, rel=0.03
    )
    feeble = changed(smooth, wall__props=[{"depth": 1, "spacing": 10, "capacity": 1}])
    assert bounds(feeble)[1] == approx(bounds(cantilever)[1], rel=0.02)
    # A cantilever with Ka = 1/3 and Kp = 3 has a moment of 486 kNm/m, 3 m below the excavation.
    assert bounds(changed(cantilever, wall__embedment=10, wall__moment_capacity=486))[1] == approx(1.0, abs=0.05)


def test_reinforcement_holds_what_slip_surfaces_say_it_does():
    weak = changed(
        MSE,
        wall__reinforcement=[
            {"type": "geogrid", "allowable_tension": 11, "depths": MSE["wall"]["reinforcement"][0]["depths"]}
        ],
    )
    weak = changed(weak, wall__embedment=0, methods__finite_elements={"interface": 0}, ground__bedrock=0)
    # Ten layers of 11 kN/m balance Ka·γ·H²/2 on Rankine's wedge.
    phi = math.pi / 2 - 2 * math.atan(math.sqrt(110 / (19 * 18)))
    found = run(weak).get(CHECK)
    assert 0.8 < found.values["last_factor"].value / (TAN / math.tan(phi)) < 1.03
    assert "lower_bound" not in found.values


@pytest.mark.parametrize("cohesion", [0, 15])
def test_no_field_of_stress_is_found_above_the_upper_bound(cohesion):
    wet = changed(ground__water={"behind": 2, "front": 4.5}, seismic={"kh": 0.1}, soils__fill__cohesion=cohesion)
    model = first_model(wet)
    reduction = Reduction(model, lambda _: None, 2.0)
    reduction.refine()
    assert LowerBound(model, reduction._field).solve(1 / reduction.factor)[0] < 0


def test_davis_reduction_is_the_closed_form():
    found = run(changed(SAND, methods__finite_elements={"dilation_angle": 0})).get(CHECK).values["last_factor"].value
    assert found == approx(TAN / math.tan(math.asin(0.5)), rel=0.05)  # the slope's tangent is then sin(phi)


def test_the_wall_of_the_thesis_that_collapsed_fails_near_one():
    check = run(published.FOLDER / "designs" / "valsson-wall.yaml").get(CHECK)
    history = [value.value for name, value in check.values.items() if re.fullmatch(r"factor_\d", name)]
    assert (check.status, check.demand) == ("fail", approx(1.4)) and check.capacity == approx(1.0, abs=0.07)
    assert history == sorted(history, reverse=True) and check.capacity < history[-1]


def test_it_warns_when_the_hand_methods_are_far_more_hopeful():
    assert any("15% above" in warning for warning in run(ROOT / "examples" / "mse.yaml").warnings)
    assert not any("15% above" in warning for warning in run(CANTILEVER).warnings)


def test_the_ground_is_widened_for_a_deep_mechanism():
    clay = {"unit_weight": 20, "undrained_strength": 50}
    # At unlimited depth the slope is a step in load, so it lies between Prandtl's number and that of Taylor's circle.
    assert 5.14 < bounds(changed(SLOPE, soils={"clay": clay}))[1] * 200 / 50 < 5.52


def test_a_factor_that_has_not_settled_fails(monkeypatch):
    monkeypatch.setitem(element_collapse.EFFORTS, "coarse", element_collapse.Effort(3, 100, 0.0, 1e-4, 0))
    check = run(SLOPE).get(CHECK)
    assert (check.status, check.utilisation) == ("fail", None) and "has not settled" in check.message


def test_a_wall_that_floats_fails():
    lifted = changed(loads=[{"type": "wall", "vertical": -2000, "action": "permanent"}])
    assert run(lifted).get(CHECK).status == "fail"


def test_it_runs_only_on_request_and_refuses_what_it_cannot_model():
    assert CHECK not in {check.id for check in wallcheck.check(SLOPE).checks}
    piles = changed(EMBEDDED, wall__piles={"spacing": 2, "width": 0.6}, checks={"require": [CHECK]})
    assert (one(piles, CHECK).status, "plane strain" in one(piles, CHECK).message) == ("fail", True)


def test_it_tells_of_its_progress_and_the_report_draws_its_mechanism():
    heard = []
    token = activity.listener.set(heard.append)
    result = Reporting(Loader(), unchanged, frozenset({CHECK})).result(wallcheck.load(SLOPE, overrides=COARSE))
    activity.listener.reset(token)
    assert "triangles" in heard[0] and "shearing most" in page(result)
    ends = result.get(CHECK).diagrams["movement"].points
    assert all(tip[0] < tail[0] for tail, tip in zip(ends[::2], ends[1::2], strict=True))
