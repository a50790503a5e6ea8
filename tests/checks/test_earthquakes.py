from math import atan, cos, radians, sin, sqrt, tan

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import wallcheck
from wallcheck.mechanics import coefficients, wedge
from wallcheck.mechanics.geometry import Plane
from wallcheck.mechanics.pressure import Strength
from wallcheck.model.ground import Surface

from support import changed, entry, problems

BLOCK = changed(
    wall={"type": "gravity", "height": 4, "embedment": 0, "base_width": 4, "top_width": 4},
    soils__fill__friction_angle=30,
)
STATIC = 18 * 16 / 6


def kae(phi, theta):
    """On a smooth vertical wall under level ground."""
    return cos(phi - theta) ** 2 / (cos(theta) * (1 + sqrt(sin(phi) * sin(phi - theta) / cos(theta)))) ** 2


def test_published_coefficients():
    """An EN 1998-5 calculator and Das's example 7.6, both second-hand."""
    phi, tilt = radians(30), atan(0.24 / 1.12)
    assert coefficients.mononobe_okabe(phi, 0, 0, 0, tilt) == approx(0.4856, abs=1e-4)
    assert coefficients.seismic_passive(phi, 0, tilt) == approx(2.600, abs=1e-3)
    assert coefficients.mononobe_okabe(phi, radians(15), 0, 0, atan(0.2)) * 15.5 * 8 == approx(56.05, abs=0.01)


@given(
    st.floats(30, 42),
    st.floats(0, 20),
    st.floats(0, 10),
    st.floats(-10, 15),
    st.floats(0.01, 0.25),
    st.floats(-0.1, 0.1),
)
def test_trial_wedges_find_mononobe_okabe(phi, delta, beta, lean, kh, kv):
    phi, delta, beta, lean = map(radians, (phi, delta, beta, lean))
    plane, slabs = Plane((0.0, 0.0), (-5 * tan(lean), 5.0)), [(1e99, -1e99, 18.0)]
    fill = wedge.Backfill(plane, Surface((plane.top,), beta), slabs, 0.0, kh, kv, slabs)
    k = coefficients.mononobe_okabe(phi, delta, beta, lean, atan(kh / (1 + kv)))
    assert wedge.active_thrust(fill, 0.0, Strength(phi, 0.0), delta) == approx(
        225 * (1 + kv) * k * cos(delta + lean), rel=1e-4
    )


@pytest.mark.parametrize(("label", "kv"), [("kv down", 0.1), ("kv up", -0.1)])
def test_a_block_under_eurocode_8(label, kv):
    result = wallcheck.check(changed(BLOCK, code="ec7-da2", seismic={"kh": 0.2, "kv": 0.1}))
    phi = atan(tan(radians(30)) / 1.25)
    static, total = 144 * kae(phi, 0), 144 * (1 + kv) * kae(phi, atan(0.2 / (1 + kv)))
    sliding, overturning = (entry(result.get(check), "Seismic", label) for check in ("sliding", "overturning"))
    assert (sliding.demand, sliding.capacity) == approx((total + 80, 400 * (1 + kv) * tan(radians(30)) / 1.25))
    assert overturning.demand == approx(static * 4 / 3 + (total - static) * 2 + 80 * 2)


def test_aashto_takes_thrust_and_inertia_out_of_phase():
    result = wallcheck.check(changed(BLOCK, code="aashto-lrfd", seismic={"kh": 0.2}))
    total = 144 * kae(radians(30), atan(0.2))
    assert entry(result.get("sliding"), "Extreme I", "half the inertia").demand == approx(total + 40)
    assert entry(result.get("sliding"), "Extreme I", "half the thrust").demand == approx(STATIC + 80)
    assert entry(result.get("eccentricity"), "Extreme I", "half the thrust").capacity == approx(4 * (1 / 3 + 0.4) / 2)


@pytest.mark.parametrize(("pervious", "mass", "water"), [(False, 20, 0), (True, 18, 7 / 12 * 0.1 * 10 * 16)])
def test_submerged_fill_and_free_water_follow_annex_e(pervious, mass, water):
    design = changed(
        BLOCK, seismic={"kh": 0.1, "pervious": pervious}, ground__water={"behind": 0, "front": 2, "unit_weight": 10}
    )
    earth = 80 * kae(radians(30), atan(0.1 * mass / 10))
    expected = earth + 80 - 20 + 40 + water + 7 / 12 * 0.1 * 10 * 4
    assert entry(wallcheck.check(design).get("sliding"), "Seismic").demand == approx(expected)


def test_the_soil_over_a_heel_and_the_stem_have_inertia():
    result = wallcheck.check(changed(code="aashto-lrfd", seismic={"kh": 0.15}), verbose=True)
    assert entry(result.get("sliding"), "Extreme I", "half the thrust").values["inertia"].value == approx(0.15 * 310.3)
    shear = 9 * 4.5**2 * kae(radians(32), atan(0.15)) + 0.5 * 0.15 * 45
    assert entry(result.get("stem_shear"), "Extreme I", "half the inertia").demand == approx(shear)


def test_passive_resistance_falls():
    design = changed(seismic={"kh": 0.24, "kv": 0.12}, soils__fill__friction_angle=30, methods={"passive": True})
    row = entry(wallcheck.check(design, verbose=True).get("sliding"), "Seismic", "kv down")
    assert row.values["passive_force"].value == approx(9 * 1.12 * 2.600, rel=1e-3)


def test_a_wall_at_rest_takes_the_rigid_increment():
    design = changed(BLOCK, seismic={"kh": 0.1}, methods={"earth_pressure": "at_rest"})
    assert entry(wallcheck.check(design).get("sliding"), "Seismic").demand == approx(72 + 0.1 * 18 * 16 + 40)


def test_with_no_solution_an_endless_slope_fails_and_a_broken_one_takes_wedges():
    steep = changed(BLOCK, ground__slope=25, seismic={"kh": 0.2})
    endless, broken = (wallcheck.check(d).get("sliding") for d in (steep, changed(steep, ground__slope_height=2)))
    assert (endless.status, endless.utilisation) == ("fail", None) and "Mononobe-Okabe" in endless.message
    assert broken.combination == "Seismic" and "trial wedges" in broken.method and broken.utilisation


def test_a_code_without_earthquakes_refuses_one():
    assert problems(changed(code="bolton", seismic={"kh": 0.1}))[0].path == "seismic"
