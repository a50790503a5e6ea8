from math import atan, pi, radians, tan

import pytest

from wallcheck.mechanics import NoSolution, bearing
from wallcheck.mechanics.bearing import Footing
from wallcheck.mechanics.pressure import Strength
from wallcheck.model.methods import BearingFormula

ANNEX_D = BearingFormula("annex_d", "annex_d", "annex_d")


def drained(phi, c, divisor):
    return Strength(atan(tan(radians(phi)) / divisor), c / divisor)


def pressure(strength, footing, author="annex_d"):
    return bearing.capacity(BearingFormula(author, author, author), strength, footing).pressure


@pytest.mark.parametrize(
    ("author", "n_gamma"), [("annex_d", 20.09), ("meyerhof", 15.67), ("hansen", 15.07), ("vesic", 22.40)]
)
def test_tabulated_factors_at_30_degrees(author, n_gamma):
    assert bearing.bearing_factors(author, radians(30)) == pytest.approx((30.14, 18.40, n_gamma), abs=0.006)


# Five worked examples of EN 1997-1 Annex D, second-hand: Structville, Sachpazis (two), HTW Dresden, Structural Basics.
@pytest.mark.parametrize(
    ("load", "g", "q", "divisor", "published"), [(1166.0, 1.35, 1.5, 1, 834.0), (889.2, 1, 1.3, 1.25, 474.1)]
)
def test_square_pad_with_two_moments(load, g, q, divisor, published):
    width, length = sorted(1.5 - 2 * (g * dead + q * live) / load for dead, live in ((25, 13), (21, 11)))
    footing = Footing(width, load / length, 0.0, 19.8, 18.0, aspect=width / length)
    assert pressure(drained(25, 15, divisor), footing) == pytest.approx(published, rel=1e-3)


@pytest.mark.parametrize(
    ("load", "g", "q", "divisor", "published"), [(587.4, 1.35, 1.5, 1, 941.9), (466.3, 1, 1.3, 1.25, 534.3)]
)
def test_oblong_pad(load, g, q, divisor, published):
    length = 2.5 - 2 * (15 * g + 10 * q) / load
    footing = Footing(1.5, load / length, 0.0, 12.0, 20.0, aspect=1.5 / length)
    assert pressure(drained(25, 25, divisor), footing) == pytest.approx(published, rel=1e-3)


@pytest.mark.parametrize(
    ("v", "h", "m", "divisor", "recomputed"), [(165.6, 13.5, 89.2, 1, 408.28), (132.1, 10.0, 69.8, 1.25, 242.21)]
)
def test_strip_with_an_inclined_load(v, h, m, divisor, recomputed):
    """The source takes the strip as 1 m long in the exponent m, which adds 3%."""
    footing = Footing(0.8 - 2 * abs(m / v - 0.4), v, h, 8.0, 20.0)
    assert pressure(drained(25, 17, divisor), footing) == pytest.approx(recomputed, rel=1e-3)


def test_undrained_pad_and_strip():
    width, length = 3 - 2 * 200 / 595, 5 - 2 * 150 / 595
    footing = Footing(width, 595 / length, 158.114 / length, 27.0, 18.0, aspect=width / length)
    assert pressure(Strength(0.0, 90.0), footing) * width * length == pytest.approx(5392.046, rel=1e-3)
    assert pressure(Strength(0.0, 50.0), Footing(1.4, 100.0, 0.0, 4.0, 18.0)) * 1.4 == pytest.approx(365.5, rel=1e-3)


@pytest.mark.parametrize(
    ("author", "on_q", "on_weight", "n_gamma"),
    [
        ("hansen", 0.9**5 * 0.875**5, 0.86**5 * 0.875**5, 15.07),
        ("vesic", 0.8**2 * 0.75**2, 0.8**3 * 0.75**2, 22.40),
        ("meyerhof", (1 - 11.31 / 90) ** 2 * 0.875**5, (1 - 11.31 / 30) ** 2 * 0.875**5, 15.67),
    ],
)
def test_inclined_load_above_a_slope_of_one_in_four(author, on_q, on_weight, n_gamma):
    footing = Footing(2.0, 100.0, 20.0, 10.0, 18.0, slope=atan(0.25))
    expected = 10 * 18.40 * on_q + 18 * n_gamma * on_weight
    assert pressure(Strength(radians(30), 0.0), footing, author) == pytest.approx(expected, rel=1e-3)


def test_weightless_clay_beside_a_slope_has_the_slip_line_solution():
    assert pressure(Strength(0.0, 10.0), Footing(2.0, 1.0, 0.0, 0.0, 0.0, slope=0.3)) == pytest.approx(
        10 * (2 + pi - 0.6)
    )


def test_more_shear_than_the_clay_can_carry_has_no_capacity():
    with pytest.raises(NoSolution):
        pressure(Strength(0.0, 10.0), Footing(2.0, 100.0, 20.1, 0.0, 18.0))
