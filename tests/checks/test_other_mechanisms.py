"""Failures beside the usual ones, each held against a calculation written out here."""

import math

import numpy as np
import pytest
from pytest import approx

import wallcheck

from support import EMBEDDED, MSE, SLOPE, changed, one, problems, used

WALL = changed(soils__fill={"unit_weight": 19, "friction_angle": 30})
THRUST = 19 * 5**2 / 2


def tan(degrees):
    return math.tan(math.radians(degrees))


def test_a_skin_of_sand_does_not_hide_clay_from_sliding():
    on_clay = changed(WALL, soils__clay={"unit_weight": 19, "friction_angle": 20}, methods__base_friction=0.6)
    layered = changed(on_clay, ground__foundation=[{"soil": "sand", "thickness": 0.1}, {"soil": "clay"}])
    check = one(layered, "sliding")
    block = check.values["vertical_force"].value + 19 * 0.1 * 3.8
    passive, extra = tan(62.5) ** 2 * 19 * 0.1**2 / 2, tan(27.5) ** 2 * 19 * 5.05 * 0.1
    assert check.capacity == approx((block * tan(20) + passive) / 1.5 - extra) and "clay" in check.message
    deep = changed(on_clay, ground__foundation=[{"soil": "sand", "thickness": 3}, {"soil": "clay"}])
    assert one(deep, "sliding").capacity == one(on_clay, "sliding").capacity


@pytest.mark.parametrize(
    ("pressure", "ka", "k"), [("at_rest", 0.3, 0.5), ("at_rest", 0.6, 0.6), ({"fluid_weight": 5}, 0.5, 0.5)]
)
def test_of_two_coefficients_the_higher_holds(pressure, ka, k):
    design = changed(WALL, soils__fill__ka=ka, methods__earth_pressure=pressure)
    assert one(design, "sliding").demand == approx(k * THRUST)


def test_a_coefficient_is_refused_on_soil_with_no_long_term():
    (found,) = problems(changed(WALL, soils__fill={"unit_weight": 20, "undrained_strength": 60, "ka": 0.7}))
    assert found.path == "soils.fill.ka"


@pytest.mark.parametrize(("key", "value", "slope"), [("ka", 0.3, "slope"), ("kp", 3, "front_slope")])
def test_a_prescribed_coefficient_beside_a_slope_draws_a_warning(key, value, slope):
    level = changed(EMBEDDED, **{f"soils__sand__{key}": value})
    sloping = changed(level, **{f"ground__{slope}": 10})
    assert [any(f"{key} is taken to allow" in w for w in wallcheck.load(d).warnings) for d in (level, sloping)] == [
        False,
        True,
    ]


@pytest.mark.parametrize("code", ["aashto-lrfd", "ec7-da1"])
def test_an_allowable_pressure_holds_in_an_earthquake_too(code):
    still = changed(WALL, code=code, methods__bearing={"allowable": 120})
    assert [one(design, "bearing").status for design in (still, changed(still, seismic__kh=0.25))] == ["pass", "fail"]


@pytest.mark.parametrize("gap", [2.8, 2.95, 3.5, 4.5])
def test_a_line_load_pushes_at_least_as_hard_as_on_any_wedge(gap):
    design = changed(WALL, loads=[{"type": "line", "force": 150, "offset": 2.6 + gap, "action": "permanent"}])
    angles = np.radians(np.linspace(31, 89, 60000))
    reach = 5 / np.tan(angles)
    wedge = max((19 * 5 * reach / 2 + 150 * (reach >= gap)) * np.tan(angles - math.radians(30)))
    elastic = THRUST / 3 + 2 * 150 / math.pi / (1 + (gap / 5) ** 2)
    assert one(design, "sliding").demand == approx(max(wedge, elastic), rel=2e-3)


def test_a_strip_pushes_as_hard_under_trial_wedges_as_by_coulomb():
    strip = {"type": "strip", "pressure": 30, "width": 30, "offset": 3, "action": "permanent"}
    endless = changed(WALL, ground__slope=25, loads=[strip])
    assert used(one(changed(endless, ground__slope_height=40), "sliding")) == approx(
        used(one(endless, "sliding")), rel=0.02
    )


def test_a_thin_soft_layer_settles_as_if_confined():
    design = changed(
        WALL,
        soils__soft={"unit_weight": 19, "friction_angle": 30, "youngs_modulus": 1000},
        soils__sand__youngs_modulus=5e6,
        ground__foundation=[{"soil": "soft", "thickness": 0.2}, {"soil": "sand"}],
    )
    check = one(design, "settlement")
    confined = check.values["vertical_force"].value / 3.8 * 0.2 * 1.3 * 0.4 / 0.7  # mm, at 1 MPa
    assert check.demand == approx(confined, rel=0.03)


def test_a_loads_own_factor_does_not_add_to_its_help():
    load = {"type": "wall", "vertical": 100, "action": "permanent"}
    plain, own = (changed(WALL, code="ec7-da2", loads=[load | more]) for more in ({}, {"factor": 1.35}))
    assert used(one(own, "sliding")) == approx(used(one(plain, "sliding")))


def test_a_wide_strip_tilts_the_base_about_as_far_as_a_surcharge():
    stiff = changed(WALL, soils__sand__youngs_modulus=20000, wall__youngs_modulus=3e7)
    loads = ({"type": "surcharge"}, {"type": "strip", "width": 30, "offset": 0})
    tilts = [
        one(changed(stiff, loads=[load | {"pressure": 40, "action": "permanent"}]), "sls_rotation")
        .values["base_tilt"]
        .value
        for load in loads
    ]
    assert tilts[1] == approx(tilts[0], rel=0.1)


def test_in_service_the_heel_of_an_l_balances_its_stem_at_rest():
    bars = {name: {"diameter": 0.025, "spacing": 0.1} for name in ("stem", "heel")}
    design = changed(WALL, wall__toe=0, wall__concrete={"strength": 30000})
    design = changed(design, wall__bars={"yield_strength": 5e5, "cover": 0.05, **bars})
    check = one(design, "heel_cracking")
    moment = 0.5 * THRUST * 5 / 3 + 25 * 0.4 * 4.5 * 1.7 - 19 * 3.4 * 4.5 * 0.2
    mean, edge = (25 * (3.8 * 0.5 + 0.4 * 4.5) + 19 * 3.4 * 4.5) / 3.8, 6 * moment / 3.8**2
    upwards = (mean - edge) * 3.4**2 / 2 + 2 * edge / 3.8 * 3.4**3 / 6
    assert check.values["bending_moment"].value == approx((19 * 4.5 + 25 * 0.5) * 3.4**2 / 2 - upwards)


def test_soft_clay_heaves_between_soldier_piles():
    design = changed(
        EMBEDDED,
        wall__retained_height=8,
        wall__embedment=12,
        wall__piles={"spacing": 2.5, "width": 0.6},
        soils__soft={"unit_weight": 18, "undrained_strength": 18},
        ground__retained=[{"soil": "soft", "thickness": 13}, {"soil": "sand"}],
    )
    check = one(design, "heave")
    assert (check.demand, check.capacity) == approx((18 * 8, (2 + math.pi) * 18 / 1.5))


@pytest.mark.parametrize(("cu", "slope", "drop"), [(35, 20, 5), (30, 20, 2), (60, 10, 20), (20, 30, 0.5), (80, 25, 6)])
def test_passive_pressure_under_a_clay_slope_lies_between_level_ground_and_the_best_wedge(cu, slope, drop):
    design = changed(
        wall={"type": "gravity", "height": 12, "embedment": 8, "base_width": 9, "top_width": 9},
        soils__clay={"unit_weight": 20, "undrained_strength": cu},
        ground={
            "retained": "fill",
            "front": "clay",
            "foundation": "sand",
            "front_slope": slope,
            "front_slope_height": drop,
        },
        methods__passive=True,
    )
    x = np.linspace(0, 150, 30001)
    ground = 8 - np.minimum(x * tan(slope), drop)
    area = np.cumsum(ground) * x[1] - x * ground / 2
    rise = ground[1:] / x[1:]
    wedge = min(20 * area[1:] * rise + cu * x[1:] * (1 + rise**2))
    below_foot = max(0, 8 - drop)
    level = 20 * below_foot**2 / 2 + 2 * cu * below_foot
    assert level - 1e-6 <= one(design, "sliding").values["passive_force"].value <= wedge


@pytest.mark.parametrize("method", ["full", "simplified"])
def test_a_cantilever_needs_horizontal_equilibrium_too(method):
    design = changed(
        code="ec7-da3",
        wall={"type": "embedded", "retained_height": 4, "embedment": 21},
        soils={
            "sand": {"unit_weight": 19, "friction_angle": 36},
            "soft": {"unit_weight": 17, "undrained_strength": 23},
        },
        ground={"retained": [{"soil": "sand", "thickness": 7}, {"soil": "soft"}]},
        methods={"unplanned_excavation": 0, "equilibrium": method},
    )
    kp = math.tan(math.pi / 4 + math.atan(tan(36) / 1.25) / 2) ** 2
    clay = 18 if method == "full" else 21 / 1.2 - 3
    active = 19 * 7**2 / 2 / kp + (19 * 7 + 17 * clay / 2 - 2 * 23 / 1.4) * clay
    passive = 19 * 3**2 / 2 * kp + (19 * 3 + 17 * clay / 2 + 2 * 23 / 1.4) * clay
    assert one(design, "embedment").capacity <= passive / active * 1.0001


def test_a_strip_kept_off_the_heel_still_loads_the_reinforcement():
    strip = {"type": "strip", "pressure": 100, "width": 1.5, "offset": 0.5, "action": "permanent"}
    for check in ("rupture", "pullout", "compound_stability"):
        on, off = (used(one(changed(MSE, loads=[strip | {"over_heel": way}]), check)) for way in (True, False))
        assert off == approx(on, rel=0.01) and on > 1.1 * used(one(MSE, check))


@pytest.mark.parametrize("code", ["ec7-da2", "ec7-da2*"])
def test_design_approach_2_factors_the_effect_on_a_slip_surface(code):
    sand = changed(SLOPE, code=code, soils__clay={"unit_weight": 20, "friction_angle": 30})
    assert used(one(sand, "global_stability")) == approx(1.35 * 1.1 * 0.5 / tan(30), rel=2e-3)
