"""The first-order method against closed forms and published cases, and the check that is built on it."""

import math
from concurrent.futures import ThreadPoolExecutor
from statistics import NormalDist

import numpy as np
import pytest
from pytest import approx

import wallcheck
from wallcheck.checks import CHECKS
from wallcheck.checks.reliability import OF_MEMBERS, OF_THE_GROUND
from wallcheck.mechanics import NoSolution
from wallcheck.mechanics.reliability import first_order
from wallcheck.mechanics.reliability.variables import Variables
from wallcheck.model.uncertainty import Variable

from support import changed, one, problems, tan

NORMAL = NormalDist()
WEIGHT, THRUST = 23 * 3 * 1.8, 19 * 3**2 / 2 / 3
BLOCK = {
    "code": "asd",
    "wall": {"type": "gravity", "height": 3, "embedment": 0.5, "base_width": 1.8, "top_width": 1.8, "unit_weight": 23},
    "soils": {"fill": {"unit_weight": 19, "friction_angle": 30}, "gravel": {"unit_weight": 20, "friction_angle": 38}},
    "ground": {"retained": "fill", "foundation": "gravel"},
    "methods": {"base_friction": 0.45},
}
"""It slides where friction × WEIGHT = THRUST."""
FRICTION = "methods.base_friction"


def uncertain(variables, base=BLOCK, **more):
    return changed(
        base, reliability={"target": 3, "checks": ["sliding"], "samples": 300, "variables": variables} | more
    )


def index(design):
    return one(design, "reliability").capacity


def test_a_normal_friction_has_the_index_of_its_own_margin():
    found = one(uncertain({FRICTION: {"sd": 0.06}}), "reliability")
    expected = (0.45 - THRUST / WEIGHT) / 0.06
    assert (found.demand, found.capacity, found.status) == (3, approx(expected, rel=1e-3), "pass")
    assert found.utilisation == approx(3 / expected, rel=1e-3)
    assert found.values["probability_of_failure"].value == approx(NORMAL.cdf(-expected), rel=0.01)
    assert found.values["sampled_index"].value == approx(expected, abs=0.08)
    assert found.values[f"design_point[sliding: {FRICTION}]"].value == approx(THRUST / WEIGHT, rel=1e-3)


def test_two_correlated_lognormals_have_the_closed_form():
    """The ratio of friction to the fill's weight is lognormal too."""
    variables = {FRICTION: {"cov": 0.15}, "soils.fill.unit_weight": {"cov": 0.08}}
    pair = [{"between": list(variables), "value": 0.4}]
    design = uncertain({key: own | {"distribution": "lognormal"} for key, own in variables.items()}, correlations=pair)
    a, b, both = math.log(1 + 0.15**2), math.log(1 + 0.08**2), math.log(1 + 0.4 * 0.15 * 0.08)
    found = one(design, "reliability")
    assert found.capacity == approx(
        (math.log(0.45 * WEIGHT / THRUST) - a / 2 + b / 2) / math.sqrt(a + b - 2 * both), rel=1e-3
    )
    assert found.values[f"share[sliding: {FRICTION}]"].value == approx(a / (a + b), abs=0.005)


def test_a_gumbel_surcharge_and_a_uniform_friction_have_their_own_tails():
    loaded = changed(BLOCK, loads=[{"type": "surcharge", "pressure": 10, "action": "variable"}])
    limit, scale = 0.45 * WEIGHT - THRUST, 3 * math.sqrt(6) / math.pi
    beyond = 1 - math.exp(-math.exp(-(limit - 10 + 0.5772157 * scale) / scale))
    gumbel = uncertain({"loads.0.pressure": {"sd": 3, "distribution": "gumbel"}}, loaded)
    assert index(gumbel) == approx(-NORMAL.inv_cdf(beyond), rel=1e-3)
    below = (THRUST / WEIGHT - 0.2) / 0.5
    assert index(uncertain({FRICTION: {"low": 0.2, "high": 0.7}})) == approx(-NORMAL.inv_cdf(below), rel=1e-3)


@pytest.mark.parametrize("code", ["ec7-da1", "ec7-da2", "ec7-da3", "aashto-lrfd", "ntc2018"])
def test_no_code_puts_a_factor_into_it(code):
    design = changed(uncertain({FRICTION: {"sd": 0.06}}), code=code, methods__earth_pressure="rankine")
    assert index(design) == approx((0.45 - THRUST / WEIGHT) / 0.06, rel=1e-3)


def test_units_are_read_as_those_of_the_key():
    written, bare = (
        {"soils.fill.unit_weight": given}
        for given in ({"mean": "120 pcf", "sd": "15 pcf"}, {"mean": 18.8505, "sd": 2.3563})
    )
    assert index(uncertain(written)) == approx(index(uncertain(bare)), rel=1e-3)


def test_a_wall_that_fails_at_its_means_has_a_negative_index():
    found = one(uncertain({FRICTION: {"mean": 0.2, "sd": 0.03}}), "reliability")
    assert (found.status, found.utilisation) == ("fail", None)
    assert found.capacity == approx((0.2 - THRUST / WEIGHT) / 0.03, rel=1e-2)


def test_a_limit_state_that_no_variable_reaches_stops_at_ten():
    assert index(uncertain({FRICTION: {"sd": 0.06}}, checks=["overturning"])) == approx(10)


def test_the_wall_fails_if_either_of_two_independent_limit_states_does():
    variables = {FRICTION: {"sd": 0.08}, "soils.gravel.friction_angle": {"sd": 5}}
    found = one(uncertain(variables, checks=["sliding", "bearing"]), "reliability")
    first, second = (NORMAL.cdf(-row.capacity) for row in found.combinations)
    assert 0.1 < first / second < 10
    assert found.values["probability_of_failure"].value == approx(first + second - first * second, rel=1e-3)


def test_by_default_it_covers_every_check_of_collapse_that_the_wall_has():
    design = uncertain({FRICTION: {"sd": 0.06}}, samples=100)
    del design["reliability"]["checks"]
    names = {row.arrangement for row in wallcheck.check(design).get("reliability").combinations}
    assert names == {"sliding", "bearing", "overturning", "joint_sliding", "joint_overturning", "global_stability"}
    assert {*OF_THE_GROUND, *OF_MEMBERS} <= CHECKS.keys()


def test_it_runs_only_on_request():
    assert "reliability" not in {check.id for check in wallcheck.check(BLOCK).checks}
    assert "reliability.variables" in wallcheck.check(BLOCK, only=["sliding", "reliability"]).get("reliability").message


def test_an_executor_changes_nothing_and_gets_the_samples():
    class Counting(ThreadPoolExecutor):
        jobs = 0

        def submit(self, *arguments):
            self.jobs += 1
            return super().submit(*arguments)

    design = uncertain({FRICTION: {"sd": 0.06}})
    with Counting(2) as executor:
        (spread,) = wallcheck.check_many(design, executor=executor, only=["reliability"])
    assert spread == wallcheck.check(design, only=["reliability"]) and executor.jobs > 5


def test_a_search_that_does_not_converge_fails(monkeypatch):
    monkeypatch.setattr(
        first_order, "_minimise", lambda _, start, **__: type("Lost", (), {"x": start * math.nan, "success": False})
    )
    found = one(uncertain({FRICTION: {"sd": 0.06}}), "reliability")
    assert found.status == "fail" and "did not converge" in found.message


def test_a_limit_state_that_cannot_run_fails():
    found = one(uncertain({FRICTION: {"sd": 0.06}}, checks=["sliding", "rupture"]), "reliability")
    assert found.status == "fail" and "rupture" in found.message


def test_sampling_overrules_a_first_order_index_that_is_too_hopeful():
    """A force on the wall slides it either way, and one design point sees only one of them."""
    design = changed(
        BLOCK,
        wall__height=1.2,
        ground__below_crest=0.6,
        loads=[{"type": "wall", "horizontal": 1, "depth": 1, "action": "permanent"}],
    )
    result = wallcheck.check(
        uncertain({"loads.0.horizontal": {"mean": -1, "sd": 20}}, design, samples=2000), only=["reliability"]
    )
    found = result.get("reliability")
    assert found.capacity < found.values["first_order_index"].value - 0.2
    assert any("sampling gives" in warning for warning in result.warnings)


def test_an_impossible_design_counts_as_a_failure_and_says_so():
    result = wallcheck.check(uncertain({"wall.embedment": {"mean": 2.5, "sd": 0.25}}), only=["reliability"])
    assert result.get("reliability").capacity == approx(2, abs=0.02)
    assert any("impossible design" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("variables", "more", "words"),
    [
        ({"soils.clay.friction_angle": {"sd": 1}}, {}, "has no soils.clay"),
        ({"soils.fill.phi": {"sd": 1}}, {}, "did you mean 'friction_angle'"),
        ({"wall.toe": {"mean": 1, "sd": 1}}, {}, "has no wall.toe"),
        ({"wall.type": {"sd": 1}}, {}, "is not a number"),
        ({"limits.rotation": {"sd": 1}}, {}, "only numbers under"),
        ({"soils.fill.cohesion": {"sd": 1}}, {}, "the design gives no"),
        ({FRICTION: {"mean": 0.5}}, {}, "give sd"),
        ({FRICTION: {"sd": 0}}, {}, "more than 0"),
        ({FRICTION: {"sd": 0.1, "cov": 0.1}}, {}, "not both"),
        ({FRICTION: {"low": 0.6, "high": 0.4}}, {}, "more than low"),
        ({FRICTION: {"low": 0.4, "sd": 0.1}}, {}, "go together"),
        ({"wall.height": {"sd": "2 kPa"}}, {}, "not a unit of length"),
        ({"soils.fill.friction_angle": {"mean": 330, "sd": 3}}, {}, "plausible range"),
        ({"wall.embedment": {"mean": 9, "sd": 1}}, {}, "at these means"),
        ({"wall.height": {"sd": 0.1}, "Wall.Height": {"sd": 0.1}}, {}, "twice"),
        ({}, {}, "at least one"),
        ({FRICTION: {"sd": 0.1}}, {"checks": ["slidng"]}, "did you mean 'sliding'"),
        ({FRICTION: {"sd": 0.1}}, {"checks": ["reliability"]}, "cannot be a limit state"),
        (
            {FRICTION: {"sd": 0.1}},
            {"correlations": [{"between": [FRICTION, "wall.height"], "value": 0.5}]},
            "not among",
        ),
    ],
)
def test_a_faulty_section_is_refused(variables, more, words):
    assert words in problems(uncertain(variables, **more))[0].message


def test_correlations_that_contradict_each_other_are_refused():
    keys = [FRICTION, "wall.height", "wall.unit_weight"]
    pairs = [
        {"between": [keys[i], keys[j]], "value": value} for i, j, value in ((0, 1, 0.9), (1, 2, 0.9), (0, 2, -0.9))
    ]
    assert "at once" in problems(uncertain({key: {"cov": 0.1} for key in keys}, correlations=pairs))[0].message


def by_own_formula(margin, variables, correlations):
    random = Variables([Variable(None, *each) for each in variables], correlations)
    found = first_order.design_point(lambda point: margin(*random.at(point)[0]), len(variables))
    return found.beta, random.at(found.point)[0].tolist()


def test_lows_wall_in_sliding():
    """Low (2005), from memory. His adhesion acts on the whole base, so his own margin is used."""

    def margin(phi, delta, adhesion):
        p, d, slope = np.radians([phi, delta, 10])
        root = math.sqrt(math.sin(p + d) * max(math.sin(p - slope), 0) / (math.cos(d) * math.cos(slope)))
        return 1.8 * adhesion / (18 * 6**2 / 2 * math.cos(p) ** 2 / (1 + root) ** 2) - 1

    beta, point = by_own_formula(margin, [("normal", 35, 3.5), ("normal", 20, 2), ("normal", 100, 15)], [(0, 1, 0.8)])
    assert (beta, point) == (approx(3.102, abs=0.002), approx([29.14, 17.21, 60.86], rel=0.005))


@pytest.mark.parametrize(("all_normal", "published"), [(True, 4.073), (False, 4.538)])
def test_cunha_da_silvas_gabion_wall(all_normal, published):
    """With his one fixed wedge."""
    tilt = math.radians(6)
    height = 3 / math.cos(tilt)
    rho = math.atan2(height, 2 + 3 * math.sin(tilt))

    def margin(phi, weight, under, surcharge, stone):
        p, wall = math.radians(phi), 4.5 * 0.7 * stone
        thrust = (weight * height + 2 * surcharge) * math.sin(rho - p) / math.cos(rho - 2 * p)
        holding = (wall * math.cos(tilt) + thrust * math.sin(p)) * tan(under) + wall * math.sin(tilt)
        return (holding - thrust * math.cos(p)) / wall

    given = [("lognormal", 30, 3), ("normal", 18, 0.9), ("lognormal", 30, 3), ("gumbel", 10, 3), ("normal", 25, 0.75)]
    variables = [("normal" if all_normal else kind, mean, sd) for kind, mean, sd in given]
    assert by_own_formula(margin, variables, [(0, 2, 0.5), (0, 1, 0.3)])[0] == approx(published, rel=0.002)


def test_a_design_point_on_a_step_is_found():
    found = first_order.design_point(lambda u: 1 - 0.1 * u[0] if u[0] + u[1] < 4 else -7.0, 2)
    assert found.beta == approx(4 / math.sqrt(2), abs=0.01)
    with pytest.raises(NoSolution):
        first_order.design_point(lambda u: -1.0, 2)
