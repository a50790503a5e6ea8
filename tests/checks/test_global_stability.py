import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import wallcheck

import support
from support import CANTILEVER, changed, one, problems

SLOPE = changed(support.SLOPE, methods={"tension_crack": 0, "slip_surface": "circular"})
"""As in the closed forms: on circles, in soil that takes tension."""
CIRCLE = {"centre": [16, 20], "radius": 22}


def factor(design):
    return one(design, "global_stability").factor_of_safety


def bishop(circles, ground, column, load=lambda x: 0.0, kh=0.0, slices=300, m_alpha=0.2):
    """The textbook sums, on circles whose centres lie above the ground. `column` gives weight, c, tan and u."""
    xc, yc, r = (np.array(circles, float).T)[:, :, None]
    angle = np.linspace(-1.5707, 1.5707, slices)
    x, y, width = xc + r * np.sin(angle), yc - r * np.cos(angle), r * np.cos(angle) * (angle[1] - angle[0])
    inside = ground(x) > y
    stress, c, tan, u = column(x, y)
    weight = (stress + load(x)) * width * inside
    driving = (weight * np.sin(angle) + kh * weight * (yc - (y + ground(x)) / 2) / r).sum(axis=1)
    f = np.full(len(driving), 2.0)
    for _ in range(25):
        m = np.cos(angle) + np.sin(angle) * tan / f[:, None]
        f = np.where(inside, (c * width + (weight - u * width) * tan) / m, 0.0).sum(axis=1) / driving
    return np.where((driving > 0) & ~(inside & (angle < 0) & (m < m_alpha)).any(axis=1), f, np.inf)


def slope_ground(x):
    return np.interp(x, [10, 30], [0, 10])


def slope_column(x, y):
    return 20 * (slope_ground(x) - y), 10, math.tan(math.radians(25)), 0


@settings(max_examples=20)
@given(
    st.floats(3, 9), st.floats(0.5, 1.1), st.floats(26, 38), st.floats(18, 36), st.floats(0, 25), st.floats(0, 0.3),
    st.floats(0.2, 1), st.floats(0.5, 1.2), st.floats(0, 30),
)  # fmt: skip
def test_the_search_is_within_one_percent_of_a_dense_grid(h, ratio, phi, phi_below, c, rise, depth, deeper, q):
    b, d, t = ratio * h, 0.15 * h, depth * h
    design = changed(
        wall={"type": "gravity", "height": h, "embedment": d, "base_width": b, "top_width": b, "unit_weight": 23},
        soils={
            "fill": {"unit_weight": 18, "friction_angle": phi},
            "upper": {"unit_weight": 19, "friction_angle": phi_below, "cohesion": c},
            "lower": {"unit_weight": 19, "friction_angle": phi_below * deeper},
        },
        ground={
            "retained": "fill",
            "foundation": [{"soil": "upper", "thickness": t}, {"soil": "lower"}],
            "surface": [[b + h, h + rise * h]],
        },
        loads=[{"type": "surcharge", "pressure": q, "action": "permanent"}],
        methods__slip_surface="circular",
    )

    def ground(x):
        return np.where(x < 0, d, np.interp(x, [b, b + h], [h, h + rise * h]))

    def column(x, y):
        stress = np.where((x > 0) & (x < b), 23, 18) * (ground(x) - np.maximum(y, 0)) - 19 * np.minimum(y, 0)
        angle = np.where(y > 0, phi, np.where(y > -t, phi_below, phi_below * deeper))
        return stress, np.where((y < 0) & (y > -t), c, 0), np.tan(np.radians(angle)), 0

    def least(circles, slices, m_alpha=0.2):
        return bishop(circles, ground, column, lambda x: q * (x > b), slices=slices, m_alpha=m_alpha)

    grid = [
        (x, y, max(math.hypot(x, y), math.hypot(x - b, y)) + extra)
        for x in np.linspace(-0.8 * h, b, 18)
        for y in np.linspace(h + rise * h, 3.2 * h, 14)
        for extra in h * np.linspace(0, 1.1, 12) ** 2
    ]
    brute = least([grid[i] for i in np.argsort(least(grid, 150))[:60]], 4000).min()
    check = one(design, "global_stability")
    assert check.factor_of_safety <= 1.01 * brute
    found = [check.values[name].value for name in ("centre_x", "centre_y", "radius")]
    assert check.factor_of_safety == approx(least([found], 20000, 0.1)[0], rel=3e-3)


def test_an_earthquake_and_a_surcharge_on_a_given_circle():
    design = changed(SLOPE, methods__slip_surface=CIRCLE, seismic={"kh": 0.15})
    check = one(design, "global_stability")
    assert (check.combination, check.demand) == ("Seismic", 1.125)
    assert check.capacity == approx(
        bishop([(16, 20, 22)], slope_ground, slope_column, kh=0.15, slices=9000)[0], rel=2e-3
    )

    loads = [{"type": "strip", "pressure": 50, "offset": 1, "width": 3, "action": "variable"}]
    expected = bishop([(16, 20, 22)], slope_ground, slope_column, lambda x: 50 * ((x > 31) & (x < 34)), slices=9000)
    assert factor(changed(SLOPE, methods__slip_surface=CIRCLE, loads=loads)) == approx(expected[0], rel=2e-3)


@pytest.mark.parametrize("method", ["bishop", "spencer", "morgenstern_price"])
def test_dry_sand_fails_as_an_infinite_slope(method):
    design = changed(SLOPE, soils__clay={"unit_weight": 20, "friction_angle": 33}, methods__slope=method)
    assert factor(design) == approx(math.tan(math.radians(33)) / 0.5, rel=2e-3)


def test_a_vertical_cut_in_clay_has_taylors_number():
    design = changed(
        SLOPE,
        soils__clay={"unit_weight": 20, "undrained_strength": 50},
        ground__surface=[[0, 0], [9, 0], [9, 10], [30, 10]],
    )
    assert factor(design) == approx(3.83 * 50 / 200, rel=3e-3)


def test_the_search_widens_towards_taylors_deep_circle():
    design = changed(SLOPE, soils__clay={"unit_weight": 20, "undrained_strength": 50})
    assert factor(design) == approx(5.52 * 50 / 200, rel=5e-3)


def test_a_submerged_slope_is_a_dry_one_of_buoyant_soil():
    wet = changed(SLOPE, ground__water={"line": [[0, 14]]})
    assert factor(wet) == approx(factor(changed(SLOPE, soils__clay__unit_weight=20 - 9.81)), rel=2e-3)


def test_a_submerged_wall_is_a_dry_one_of_buoyant_materials():
    wet = changed(ground__water={"behind": 0, "front": 0})
    dry = changed(wall__unit_weight=25 - 9.81, soils__fill__unit_weight=20 - 9.81, soils__sand__unit_weight=21 - 9.81)
    assert factor(wet) == approx(factor(dry), rel=0.05)  # Spencer's side forces include the water
    wet, dry = (changed(each, methods__slip_surface="circular") for each in (wet, dry))
    assert factor(wet) == approx(factor(dry), rel=3e-3)


@pytest.mark.parametrize("water", [False, True])
def test_a_plane_with_a_tension_crack_is_the_closed_form(water):
    methods = {"slip_surface": {"points": [[10, 0], [42, 8], [50, 10]]}, "tension_crack": 2, "water_in_crack": water}
    weight, alpha, push = 20 * (100 + 120 - 128), math.atan(0.25), 9.81 * 2 * water
    normal = weight * math.cos(alpha) - push * math.sin(alpha)
    expected = (10 * math.hypot(32, 8) + normal * math.tan(math.radians(25))) / (
        weight * math.sin(alpha) + push * math.cos(alpha)
    )
    assert factor(changed(SLOPE, methods=methods)) == approx(expected, rel=2e-3)


def test_a_slope_may_face_either_way_and_the_steeper_side_of_a_bank_governs():
    mirrored = changed(SLOPE, ground__surface=[[-50, 10], [-30, 10], [-10, 0], [0, 0]])
    assert factor(mirrored) == approx(factor(SLOPE), rel=1e-3)
    bank = changed(SLOPE, ground__surface=[[-120, 0], [-60, 10], [-30, 10], [-10, 0], [0, 0]])
    check = one(bank, "global_stability")
    assert check.factor_of_safety == approx(factor(SLOPE), rel=1e-3)
    assert check.diagrams["slip_surface"].points[0][0] == approx(-10, abs=1)


def test_each_code_puts_its_factors_on_undrained_clay():
    clay = changed(SLOPE, soils__clay={"unit_weight": 20, "undrained_strength": 50}, ground__bedrock=-2)
    plain = factor(clay)
    for code, needed in {
        "asd": 1.5,
        "ec7-da1": 1.4,
        "ec7-da2": 1.35 * 1.1,
        "ec7-da3": 1.4,
        "aashto-lrfd": 1 / 0.75,
    }.items():
        assert one(changed(clay, code=code), "global_stability").utilisation == approx(needed / plain, rel=1e-3)


def test_the_surface_passes_beneath_the_heel_and_the_key():
    design = changed(wall__key={"depth": 1.5, "width": 0.4, "offset": 3.4})
    for surface in ("circular", "noncircular"):
        x, y = np.array(
            one(changed(design, methods__slip_surface=surface), "global_stability").diagrams["slip_surface"].points
        ).T
        assert (np.interp([0, 3.4, 3.8], x, y) <= np.array([0, -1.5, -1.5]) + 0.01).all()


def test_a_given_surface_that_cuts_the_wall_or_misses_the_ground_fails():
    for circle, reason in (
        ({"centre": [0, 6], "radius": 6.2}, "beneath the wall"),
        ({"centre": [0, 60], "radius": 5}, "both ends"),
    ):
        check = one(changed(methods__slip_surface=circle), "global_stability")
        assert check.status == "fail" and reason in check.message


def test_a_skin_slide_behind_the_wall_warns_and_does_not_govern():
    result = wallcheck.check(changed(ground__slope=28, ground__slope_height=3), only=["global_stability"])
    skin = math.tan(math.radians(32)) / math.tan(math.radians(28))
    assert result.checks[0].factor_of_safety > 1.2 * skin
    assert any(f"can slip by itself, at a factor of {skin:.2f}" in warning for warning in result.warnings)


def test_the_default_search_finds_a_weak_seam_under_a_wall():
    layers = [{"soil": "sand", "thickness": 0.8}, {"soil": "seam", "thickness": 0.2}, {"soil": "sand"}]
    design = changed(soils__seam={"unit_weight": 18, "friction_angle": 8}, ground__foundation=layers)
    circular = wallcheck.check(changed(design, methods__slip_surface="circular"), only=["global_stability"])
    assert any("only circles are searched" in warning for warning in circular.warnings)
    assert factor(design) < 0.95 * circular.checks[0].factor_of_safety


def test_it_runs_by_default_and_gives_the_same_answer_every_time():
    first, second = (
        wallcheck.check(changed(methods__slip_surface="noncircular")).get("global_stability") for _ in "ab"
    )
    assert first == second and first.status == "pass"


def test_a_wall_on_bedrock_has_no_surface():
    assert "bedrock" in one(changed(ground__bedrock=0), "global_stability").message


@pytest.mark.parametrize(
    ("design", "path"),
    [
        (changed(SLOPE, ground__retained="clay"), "ground.retained"),
        (changed(SLOPE, ground__water={"behind": 1, "front": 1}), "ground.water.behind"),
        (changed(SLOPE, methods__bearing="vesic"), "methods.bearing"),
        (changed(SLOPE, ground__bedrock=5), "ground.bedrock"),
        (changed(SLOPE, ground__surface=[[0, 0], [10, 5], [8, 9], [20, 9]]), "ground.surface"),
        (changed(SLOPE, methods={"slope": "bishop", "slip_surface": "noncircular"}), "methods.slope"),
        (changed(SLOPE, loads=[{"type": "wall", "vertical": 5, "action": "variable"}]), "loads[0].type"),
        (changed(CANTILEVER, ground__strata=[{"soil": "fill"}]), "ground.strata"),
        (changed(CANTILEVER, ground__bedrock=8), "ground.bedrock"),
        (changed(CANTILEVER, soils__fill__ru=0.2), "soils.fill.ru"),
    ],
)
def test_input_that_would_be_ignored_or_misread_is_refused(design, path):
    assert path in [problem.path for problem in problems(design)]
