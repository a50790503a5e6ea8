"""Thrust is never below that of trial wedges that carry the loads. The wedges here are worked out afresh."""

import math
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import wallcheck

from support import EMBEDDED, MSE, changed, entry, one, sample, used

BLOCK = changed(wall={"type": "gravity", "height": 4, "embedment": 0.5, "base_width": 6, "top_width": 6})


def strip(offset, width, pressure):
    return {"type": "strip", "offset": offset, "width": width, "pressure": pressure, "action": "permanent"}


def smooth_wedges(height, weight, phi, loads, cohesion=0.0):
    """The greatest thrust on a smooth vertical plane under level ground."""
    reach = np.concatenate([np.linspace(0.01, 4 * height, 20000), [x["offset"] + x["width"] for x in loads]])
    angle, phi = np.arctan2(height, reach), math.radians(phi)
    riding = sum(x["pressure"] * np.clip(reach - x["offset"], 0, x["width"]) for x in loads)
    holding = cohesion * np.hypot(height, reach) * math.cos(phi) / np.cos(angle - phi)
    return max((weight * height * reach / 2 + riding) * np.tan(angle - phi) - holding)


STRIPS = st.lists(st.builds(strip, st.floats(0.05, 5), st.floats(0.2, 3), st.floats(5, 300)), min_size=1, max_size=3)


def test_a_steep_wedge_under_a_heavy_strip():
    check = one(sample("steep-wedge"), "sliding")
    assert check.demand == approx((19 * 3 * 0.7 / 2 + 90) * math.tan(math.atan2(3, 0.7) - math.radians(32)), rel=1e-3)
    assert (check.status, check.utilisation) == ("fail", approx(1.31, abs=0.01))


@given(STRIPS, st.floats(22, 42), st.sampled_from([0, 0, 8]))
def test_a_gravity_wall_takes_the_worst_wedge_under_all_its_loads(loads, phi, cohesion):
    design = changed(BLOCK, loads=loads, soils__fill__friction_angle=phi, soils__fill__cohesion=cohesion)
    assert one(design, "eccentricity").values["horizontal_force"].value >= 0.998 * smooth_wedges(
        4, 18, phi, loads, cohesion
    )


@given(STRIPS)
def test_so_do_a_stem_and_the_back_of_a_reinforced_block(loads):
    stem = one(changed(loads=loads, code="bolton", soils__fill__critical_friction_angle=28), "stem_shear")
    assert stem.demand >= 0.998 * smooth_wedges(4.5, 18, 28, loads)
    beyond = [{**load, "offset": load["offset"] + 5} for load in loads]
    block = one(changed(MSE, loads=beyond), "eccentricity")
    assert block.values["horizontal_force"].value >= 0.998 * smooth_wedges(6, 18, 32, loads)


@pytest.mark.parametrize("load", [strip(0.1, 0.6, 150), strip(1, 0.5, 300), strip(3, 2, 200)])
def test_so_does_the_shear_in_an_embedded_wall(load):
    design = changed(EMBEDDED, wall={"type": "embedded", "retained_height": 3, "embedment": 12}, loads=[load])
    level, shear = np.array(one(design, "wall_shear").diagrams["shear"].points).T[::-1]
    assert np.interp(3, 15 - level, shear) >= 0.97 * smooth_wedges(3, 18, 30, [load])


def test_two_light_loads_together_can_steepen_the_wedge():
    loads = [strip(0.1, 0.2, 150), strip(0.3, 0.2, 150), strip(0.5, 0.2, 150)]
    design = changed(sample("steep-wedge"), loads=loads)
    assert one(design, "sliding").demand == approx(one(sample("steep-wedge"), "sliding").demand, rel=1e-3)


def test_a_footing_over_the_heel_rides_on_a_wedge_between_two_planes():
    phi, lean = math.atan(math.tan(math.radians(34)) / 1.25), math.atan2(1.05, 3.6)
    angle = np.radians(np.linspace(45, 90, 9000))
    weight = 19 * 3.6 * (1.05 + 3.6 / np.tan(angle)) / 2 + 100
    on_wedge = max(weight / (1 / np.tan(angle - phi) + math.tan(lean + phi)))
    below_corner = math.tan(math.pi / 4 - phi / 2) ** 2 * 19 * (4**2 - 3.6**2) / 2
    check = one(sample("footing-over-heel"), "sliding")
    assert check.demand >= on_wedge + below_corner and check.demand == approx(99.5, rel=5e-3)
    assert (check.status, check.utilisation) == ("fail", approx(1.15, abs=0.01))
    assert "wedge over the heel" in check.arrangement


@pytest.mark.parametrize("load", [{"type": "line", "force": 40, "action": "variable"}, strip(0, 0.8, 60)])
@pytest.mark.parametrize(("design", "tip"), [(changed(), 2.6), (changed(code="ec7-da2*"), 2.6), (MSE, 5), (BLOCK, 0.3)])
def test_the_checks_vary_smoothly_as_a_load_crosses_the_end_of_the_heel(design, tip, load):
    def found(offset):
        result = wallcheck.check(changed(design, loads=[{**load, "offset": offset}]), only=("sliding", "overturning"))
        return [used(check) for check in result.checks]

    steps = [found(tip + 0.02 * step) for step in range(-15, 16)]
    for before, after in pairwise(steps):
        assert after == approx(before, rel=0.05)


def test_a_heel_that_is_all_but_nothing_is_the_same_as_none():
    def found(heel):
        design = changed(wall__toe=3.4 - heel, loads=[strip(0.1, 0.6, 100)])
        return one(design, "eccentricity").values["overturning_moment"].value

    assert found(0.001) == approx(found(0), rel=5e-3)


def test_the_elastic_solution_alone_is_still_there_by_its_key():
    design = changed(sample("steep-wedge"), methods__strip_load="elastic")
    elastic = 2 / math.pi * 150 * 3 * (math.atan2(0.7, 3) - math.atan2(0.1, 3))
    assert entry(one(design, "sliding"), "ASD", "strip load").demand == approx(26.27 + elastic, rel=1e-3)


def test_a_bank_that_no_wedge_reaches_only_draws_a_warning():
    result = wallcheck.check(sample("distant-bank"), skip=["global_stability"])
    assert result.status == "pass" and "too steep to stand" in result.warnings[0]
    assert result.get("sliding").demand == approx(9.457, rel=1e-3)
    assert result.get("sliding").factor_of_safety == approx(2.76, abs=0.01)


def test_a_distant_bank_does_not_raise_the_pressure_at_rest():
    design = changed(sample("distant-bank"), methods__earth_pressure="at_rest")
    assert one(design, "sliding").demand == approx((1 - math.sin(math.radians(32))) * 19 * 1.8**2 / 2, rel=0.02)


def test_a_steep_bank_within_reach_fails_the_wall_unless_its_cohesion_holds_it():
    design = changed(sample("distant-bank"), ground__surface=[[1.5, 1.8], [2, 2.3], [40, 2.3]])
    assert "steeper than the design friction angle" in one(design, "sliding").message
    assert one(changed(design, soils__fill__cohesion=2), "sliding").status == "pass"
