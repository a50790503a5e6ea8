"""A finite fall in front is finite, and a log may be split into any layers."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import wallcheck

from support import changed, one, sample, tan, used

BLOCK = changed(wall={"type": "gravity", "height": 8, "embedment": 4, "base_width": 7, "top_width": 7})


def test_a_small_drop_before_soldier_piles_is_no_worse_than_lower_ground():
    design = sample("small-drop-in-front")
    lower = changed(design, ground={"retained": "sand"}, wall__retained_height=11, wall__embedment=24)
    level = changed(design, ground={"retained": "sand"})
    low, ours, high = (one(each, "embedment") for each in (lower, design, level))
    assert low.factor_of_safety == approx(5.6, abs=0.05) and low.values["required_embedment"].value == approx(
        13.4, abs=0.05
    )
    assert low.factor_of_safety <= ours.factor_of_safety < high.factor_of_safety
    assert ours.values["required_embedment"].value <= 1 + low.values["required_embedment"].value


@given(st.floats(22, 42), st.sampled_from([0, 0, 3, 15]), st.floats(5, 44), st.floats(0.1, 6))
def test_passive_force_lies_between_that_of_lower_ground_and_the_best_wedge(phi, cohesion, slope, drop):
    design = changed(
        BLOCK, soils__fill__friction_angle=phi, soils__fill__cohesion=cohesion, methods__passive=True,
        ground__front_slope=f"{slope} deg", ground__front_slope_height=drop,
    )  # fmt: skip
    x = np.linspace(0, 120, 24001)
    ground = 4 - np.minimum(x * tan(slope), drop)
    area, angle = (
        (np.cumsum(ground) - (ground + 4) / 2) * x[1] - x * ground / 2,
        np.arctan2(ground, x) + math.radians(phi),
    )
    forces = 18 * area * np.tan(angle) + cohesion * np.hypot(x, ground) * math.cos(math.radians(phi)) / np.cos(angle)
    wedge = min(forces[(angle < 1.5) & (ground >= 0)], default=math.inf)
    k, depth = tan(45 + phi / 2), max(0, 4 - drop)
    found = one(design, "sliding").values["passive_force"].value
    assert 18 * (k * depth) ** 2 / 2 + 2 * cohesion * k * depth - 1e-6 <= found <= 1.001 * wedge


@pytest.mark.parametrize("author", ["annex_d", "meyerhof", "vesic", "janbu", "aashto"])
@pytest.mark.parametrize("slope", [20, 40])
def test_bearing_beside_a_small_drop_is_no_worse_than_on_lower_ground(author, slope):
    design = changed(methods={"bearing": author, "toe_soil": False})
    dropped = changed(design, ground__front_slope=slope, ground__front_slope_height=0.3)
    assert one(dropped, "bearing").capacity == approx(one(changed(design, wall__embedment=0.7), "bearing").capacity)


def test_bearing_falls_steadily_to_that_of_an_endless_slope():
    design = changed(ground__front_slope=25)
    found = [one(changed(design, ground__front_slope_height=0.1 * n), "bearing").capacity for n in range(1, 40)]
    assert found == sorted(found, reverse=True) and found[-1] == one(design, "bearing").capacity


def test_a_steep_slope_that_stands_by_its_cohesion_leaves_some_bearing():
    design = changed(ground__front_slope=38, ground__front_slope_height=5)
    assert "steeper than" in one(design, "bearing").message
    assert one(changed(design, soils__sand__cohesion=15), "bearing").capacity > 0


def test_bearing_warns_where_it_needs_soil_that_the_code_would_excavate():
    def warnings(**changes):
        result = wallcheck.check(changed(code="ec7-da1", **changes), only="bearing")
        assert result.status == "pass"
        return " ".join(result.warnings)

    assert "unplanned excavation of 0.4 m" in warnings(wall__base_width=2.5)
    assert (
        one(changed(code="ec7-da1", wall__base_width=2.5, methods__unplanned_excavation=0.4), "bearing").status
        == "fail"
    )
    assert warnings() == warnings(wall__base_width=2.5, methods__unplanned_excavation=0) == ""


def test_bearing_warns_where_it_needs_soil_that_cannot_stand():
    design = changed(
        soils__silt={"unit_weight": 18, "friction_angle": 12}, ground__front="silt", ground__front_slope=14,
        soils__sand__friction_angle=38, wall__base_width=2.6,
    )  # fmt: skip
    result = wallcheck.check(design, only="bearing")
    assert result.status == "pass" and "too steep to stand" in result.warnings[0]


@pytest.mark.parametrize("difference", [0, 1e-3, -1e-3])
def test_splitting_a_layer_changes_nothing(difference):
    split = sample("split-layer")
    whole = changed(split, ground__foundation=[{"soil": "c", "thickness": 1.41}, {"soil": "d"}])
    split["soils"]["e"] = split["soils"]["d"] | {"friction_angle": 25.3 + difference}
    split["ground"]["foundation"][-1]["soil"] = "e"
    for check in ("sliding", "bearing"):
        assert used(one(split, check)) == approx(used(one(whole, check)), rel=1e-3)
    assert used(one(whole, "sliding")) == approx(0.905, abs=1e-3)
