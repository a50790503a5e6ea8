"""Bolton's (1991) stress discontinuities, against his Table 1 and section 2.3, and against statics."""

import math

import pytest

from wallcheck.mechanics import coefficients, nets, strips


@pytest.mark.parametrize(
    ("turn", "phi", "ratio", "alpha", "beta", "delta"),
    [
        (30, 30, 1.7676, 47.2, 17.2, 25.7),
        (30, 45, 2.6180, 41.1, 11.1, 37.8),
        (15, 32, 1.3800, 37.1, 22.1, 30.8),
        (15, 40, 1.5388, 33.3, 18.3, 38.4),
        (7.5, 32, 1.1770, 32.9, 25.4, 31.7),
        (7.5, 35, 1.2003, 31.4, 23.9, 34.7),
    ],
)
def test_a_jump_is_that_of_table_1(turn, phi, ratio, alpha, beta, delta):
    found = nets.jump(math.radians(phi), math.radians(turn))
    assert found.ratio == pytest.approx(ratio, abs=1e-4)
    assert [math.degrees(angle) for angle in found[1:]] == pytest.approx([alpha, beta, delta], abs=0.06)


def test_the_surcharge_that_a_net_needs():
    """His 20.0 for jumps of 30° comes from R = 1.8324 in the text, where his table rightly has 1.8499."""
    found = [nets.load_over_surcharge(math.radians(32), jumps) for jumps in (3, 6, 12, 600)]
    assert found == pytest.approx([1.8499**3 / 0.3073, 22.5, 23.0, 23.18], rel=2e-3)


def test_the_coefficients_that_he_reads_from_his_charts():
    at_32, at_30 = (strips.by_net(math.radians(phi), 0.0, 2.25, 7.5)[0] for phi in (32, 30))
    assert at_32 == pytest.approx((0.61, 0.38, 0.60), rel=0.02)
    assert at_30[:2] == pytest.approx((0.65, 0.39), rel=0.01)


@pytest.mark.parametrize("phi", [30, 35, 45])
@pytest.mark.parametrize("slenderness", [2, 4, 8, 20])
def test_beside_the_wall_it_is_near_his_fits(phi, slenderness):
    net, _ = strips.by_net(math.radians(phi), 0.0, 1.0, slenderness)
    fit = strips.plastic(coefficients.rankine(math.radians(phi)), slenderness)
    assert net.normal == pytest.approx(fit.normal, rel=0.15)
    assert net.height == pytest.approx(fit.height, rel=0.08)


def test_a_load_that_is_set_back_pushes_less_and_lower():
    found = [strips.by_net(math.radians(35), gap, 1.0, 5.0)[0] for gap in (0.0, 0.5, 1.0, 2.0)]
    assert [each.normal for each in found] == sorted((each.normal for each in found), reverse=True)
    assert [each.height for each in found] == sorted((each.height for each in found), reverse=True)


def test_half_a_width_from_a_low_wall_the_thrust_is_below_the_middle():
    """His third remark on the charts."""
    assert strips.by_net(math.radians(35), 0.5, 1.0, 1.0)[0].height < 0.5
