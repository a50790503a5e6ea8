from math import cos, radians, sin, sqrt, tan

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wallcheck.mechanics import coefficients as k
from wallcheck.mechanics import wedge
from wallcheck.mechanics.geometry import Plane
from wallcheck.mechanics.pressure import Strength
from wallcheck.model.ground import Surface

BOLTON_TABLE_2 = {
    0: (0.333, 0.307, 0.271, 0.217, 0.172),
    1 / 3: (0.305, 0.281, 0.247, 0.197, 0.156),
    2 / 3: (0.285, 0.262, 0.229, 0.182, 0.143),
    1: (0.273, 0.250, 0.218, 0.172, 0.134),
}


@pytest.mark.parametrize("ratio", BOLTON_TABLE_2)
def test_wall_friction_matches_bolton_1991_table_2(ratio):
    ours = [k.annex_c(-radians(phi), -ratio * radians(phi)).k_gamma for phi in (30, 32, 35, 40, 45)]
    assert ours == pytest.approx(BOLTON_TABLE_2[ratio], abs=6e-4)


@pytest.mark.parametrize(
    ("delta", "beta", "expected"),
    [
        (0, 0, (0.3333, 1.1547, 3.0, 3.4641)),
        (20, 0, (0.2852, 1.2380, 4.6327, 6.2920)),
        (20, 10, (0.3216, 1.1577, 6.0015, 8.9861)),
    ],
)
def test_annex_c_matches_a_separate_calculation(delta, beta, expected):
    active, passive = (k.annex_c(s * radians(30), s * radians(delta), radians(beta)) for s in (-1, 1))
    assert (active.k_gamma, active.k_c, passive.k_gamma, passive.k_c) == pytest.approx(expected, abs=1e-4)


def test_textbook_values():
    assert k.rankine(radians(30), radians(10)) == pytest.approx(0.3495, abs=1e-4)
    assert k.coulomb(radians(30), radians(20)) == pytest.approx(0.2973, abs=1e-4)
    assert k.at_rest(radians(30), 4.0, radians(10)) == pytest.approx(1 + sin(radians(10)))


@given(st.floats(25, 45), st.floats(0, 1), st.floats(-0.5, 0.9), st.floats(-10, 25), st.floats(0, 30))
def test_trial_wedges_find_coulombs_closed_form(phi, rough, steep, lean, surcharge):
    phi, theta = radians(phi), radians(lean)
    delta, beta = rough * phi * 0.67, steep * phi
    plane = Plane((0.0, 0.0), (-6 * tan(theta), 6.0))
    fill = wedge.Backfill(plane, Surface((plane.top,), beta), [(1e99, -1e99, 18.0)], surcharge)
    closed = k.coulomb_active(phi, delta, beta, theta)
    expected = closed.weight * 18 * 36 / 2 + closed.surcharge * surcharge * 6
    assert wedge.active_thrust(fill, 0.0, Strength(phi, 0.0), delta) == pytest.approx(expected, rel=1e-4)


def test_trial_wedges_find_rankines_thrust_with_cohesion():
    fill = wedge.Backfill(Plane((0.0, 0.0), (0.0, 6.0)), Surface(((0.0, 6.0),)), [(1e99, -1e99, 18.0)], 0.0)
    thrust = wedge.active_thrust(fill, 0.0, Strength(radians(30), 5.0), 0.0)
    assert thrust == pytest.approx(18 * 36 / 6 - 2 * 5 * 6 / sqrt(3), rel=1e-5)


@given(st.floats(20, 45), st.floats(0, 0.99))
def test_rankine_is_coulomb_with_friction_equal_to_the_slope(phi, steep):
    phi = radians(phi)
    beta = steep * phi
    assert k.rankine_active(phi, beta).weight == pytest.approx(k.coulomb(phi, beta, beta) * cos(beta))
