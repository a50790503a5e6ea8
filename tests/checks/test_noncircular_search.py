"""The search among surfaces of straight parts ends near the minimum, and rounding error does not steer it."""

import pytest
from pytest import approx

import wallcheck
from wallcheck.mechanics.slip import polylines
from wallcheck.mechanics.slip.polylines import Stage

from support import ROOT, one


def factor(length):
    design = wallcheck.load(ROOT / "verification/designs/kniss-narrow.yaml", overrides={"wall.length": length})
    return one(design, "compound_stability").factor_of_safety


@pytest.mark.parametrize("length", [15, 21])
def test_the_last_bit_of_an_input_does_not_steer_the_search(length):
    assert factor(length * (1 + 4e-15)) == approx(factor(length), rel=1e-6)


@pytest.mark.parametrize("length", [9, 21])
def test_a_much_longer_search_finds_little_more(length, monkeypatch):
    usual = factor(length)
    longer = [Stage(99, 0.0, 6, 0.06, 40, population=100), *[Stage(1, 0.0, 9, 0.015, 100, population=200)] * 4]
    monkeypatch.setattr(polylines, "THOROUGH", longer)
    assert usual < 1.003 * factor(length)


@pytest.mark.parametrize(("level", "within"), [(26.5, 26.51), (27, 26.99)], ids=["base", "top"])
def test_a_given_surface_along_the_edge_of_a_seam_lies_in_the_seam(level, within):
    def block(y):
        points = [[41.8, 27.75], [43.7, y], [63.3, y], [76.2, 40]]
        design = wallcheck.load(
            ROOT / "verification/designs/acads-3.yaml", overrides={"methods.slip_surface.points": points}
        )
        return one(design, "global_stability").factor_of_safety

    assert block(level) == approx(block(within), rel=0.005)


def test_the_search_finds_no_more_than_the_published_block_on_a_weak_seam():
    """ACADS 3(a), for which the block of three planes gives 1.246."""
    found = one(wallcheck.load(ROOT / "verification/designs/acads-3.yaml"), "global_stability").factor_of_safety
    assert 0.97 * 1.246 < found <= 1.246
